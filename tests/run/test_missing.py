"""The inputs that a case with lists lacks."""

import pytest

import recupera
from tests.work import calls_of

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


def test_more_items_that_go_the_same_ways_take_no_more_work(small_tree):
    book = recupera.load("test", rules=small_tree(RULES))
    short, long = ([-1.0, 1.0, 20.0] * count for count in (500, 5000))
    assert lacking(book, short) == lacking(book, long) == set("abc")
    assert calls_of(lambda: lacking(book, long)) < 1.5 * calls_of(lambda: lacking(book, short))
