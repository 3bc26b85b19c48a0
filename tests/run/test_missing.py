"""The inputs that a case with lists lacks."""

import pytest

import recupera
from recupera.run import missing

RULES = """
    lists: {rows: {}}
    quantities:
      x: {unit: "-", list: rows}
      y: {unit: "-", list: rows}
      total: {unit: "-"}
      a: {unit: "-"}
      b: {unit: "-"}
      c: {unit: "-"}
    equations:
      - {id: sum, formula: total = sum(y)}
      - id: each
        cases:
          - {when: x < 0, formula: y = a}
          - {when: (0 <= x < 10 and b > 0) or (x >= 10 and c > 0), formula: y = 1}
"""


def lacking(book, xs):
    with pytest.raises(recupera.RecuperaError) as caught:
        book.evaluate({"x": xs}, "total")
    return set(caught.value.problems[0].names)


@pytest.mark.parametrize(("xs", "names"), [([1, 2], "b"), ([1, 2, -1], "ab"), ([1, 20], "bc"), ([20, -1, 1], "abc")])
def test_each_item_asks_for_what_its_own_way_needs(small_tree, xs, names):
    assert lacking(recupera.load("test", rules=small_tree(RULES)), xs) == set(names)


def test_items_that_go_the_same_way_are_looked_into_once(small_tree, monkeypatch):
    book, looked, original = recupera.load("test", rules=small_tree(RULES)), [], missing._Walk.live_names
    monkeypatch.setattr(missing._Walk, "live_names", lambda *arguments: looked.append(1) or original(*arguments))
    lacking(book, [-1, 1, 20])
    few = len(looked)
    lacking(book, list(range(-500, 500)))
    assert len(looked) == 2 * few
