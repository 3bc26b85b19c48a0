"""A list gives the same item by item, as an array, and in the rows of a table. Fractions are the outside check."""

import math
import random
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import polars as pl
import pytest

import recupera
from recupera.inputs import reader as inputs
from recupera.run import block

RULES = """
lists: {items: {label: Items}}
quantities:
  x: {unit: "-", list: items, label: X, range: "<= 50"}
  w: {unit: "-", list: items, label: W}
  kind: {list: items, label: Kind, choices: [plain, steep], default: plain}
  y: {unit: "-", list: items, label: Y}
  steps: {type: integer, unit: "-", list: items, label: Steps}
  inverse: {unit: "-", list: items, label: Inverse}
  a: {unit: "-", label: A}
  spare: {unit: "-", label: Spare}
  total: {unit: "-", label: Total}
  span: {unit: "-", label: Span}
  all_steps: {unit: "-", label: All steps}
  inverses: {unit: "-", label: Inverses}
  balanced: {type: yes/no, label: Balanced}
equations:
  - id: e.1
    cases:
      - {when: kind == "plain" and x + a <= 0.3, formula: y = w * x}
      - {when: kind == "plain" and x + a > 0.3, formula: "y = w * min(x, a)"}
      - {when: kind == "steep", formula: y = spare * x}
  - {id: e.2, formula: total = sum(y)}
  - {id: e.3, formula: span = (largest(x + a) - smallest(x)) / count(x)}
  - {id: e.4, formula: steps = floor((x - a) / 0.1)}
  - {id: e.5, formula: all_steps = sum(steps)}
  - {id: e.6, formula: inverse = w / (x + a - 0.3)}
  - {id: e.7, formula: inverses = sum(inverse)}
  - {id: e.8, formula: balanced = sum(x) == a}
"""
TARGETS = ("y", "total", "span", "all_steps", "inverses", "balanced")


@pytest.fixture
def book(small_tree):
    return recupera.load("test", rules=small_tree(RULES))


def random_case(rng):
    count = rng.choice([0, 1, 2, 3, 9])
    case = {name: [rng.randrange(-6, 7) / 10 for _ in range(count)] for name in "xw"}
    case["kind"] = rng.choices(["plain", "steep"], [12, 1], k=count)
    if count and rng.random() < 0.05:
        case["x"][-1] = 60.0
    return case | {"a": rng.choice([None, *(n / 10 for n in range(-4, 5))]), "spare": rng.choice([None, 2.0])}


def outcome(book, case, target):
    try:
        return book.evaluate(case, target)[target]
    except recupera.RecuperaError as error:
        return error.code, str(error)


def alike(expected):
    return expected if isinstance(expected, tuple | bool) else pytest.approx(expected, rel=1e-12, abs=1e-14)


@pytest.mark.parametrize("target", TARGETS)
def test_an_array_gives_what_single_items_give(book, monkeypatch, target):
    rng = random.Random(target)
    cases = [random_case(rng) for _ in range(200)]
    by_items = [outcome(book, case, target) for case in cases]
    monkeypatch.setattr(inputs, "LONG_LIST", 1)
    for case, expected in zip(cases, by_items, strict=True):
        assert outcome(book, case, target) == alike(expected), case


@pytest.mark.parametrize("rows_in_a_block", [1, 20, 5000])
@pytest.mark.parametrize("target", TARGETS)
def test_rows_with_lists_give_what_single_cases_give(book, monkeypatch, target, rows_in_a_block):
    monkeypatch.setattr(block, "BLOCK_ROWS", rows_in_a_block)
    rng = random.Random(target)
    cases = [random_case(rng) for _ in range(150)]
    table = book.evaluate_many(pl.DataFrame(cases, infer_schema_length=None), target)
    for row, case in enumerate(cases):
        found = (table.errors[row].code, str(table.errors[row])) if row in table.errors else table[target][row]
        assert found == alike(outcome(book, case, target)), case


@pytest.mark.parametrize("lists", [[[], []], [[], [0.1]]])
def test_a_row_without_items_lacks_none_of_their_inputs(book, lists):
    table = book.evaluate_many({"w": lists, "a": [0.1, 0.2]}, "inverses")
    assert table["inverses"][0] == 0
    assert [error.code for error in table.errors.values()] == ["missing"] * len(lists[1])


def test_a_long_list_on_its_steps_and_thresholds(book):
    tenths = [random.Random(n).randrange(-60, 60) for n in range(3000)]
    case = {"x": [n / 10 for n in tenths], "w": 0.5, "a": 0.1}
    found = book.evaluate(case, ["total", "all_steps"])
    assert found["all_steps"] == sum(n - 1 for n in tenths)
    assert found["total"] == pytest.approx(float(sum(Fraction(n if n <= 2 else 1, 20) for n in tenths)), rel=1e-13)
    assert book.evaluate(case | {"a": sum(tenths) / 10}, "balanced")["balanced"] is True


def test_threads_that_share_a_new_plan_agree(book):
    def total(n):
        return book.evaluate({"x": [0.1, n], "w": 2, "a": 0.1}, "total")["total"]

    with ThreadPoolExecutor(8) as pool:
        assert all(math.isclose(found, 0.4) for found in pool.map(total, [1, 2, 3] * 100))


def test_a_bad_item_fails_its_row_alone(book):
    nested = book.evaluate_many({"y": [[1, 2], [[1], 2]]}, "total")
    computed = book.evaluate_many({"steps": [[1, 2, 3], [0.5], [4]], "x": 1, "a": [0.1, 0.2, 0.3]}, "all_steps")
    assert (nested["total"][0], nested.errors[1].code) == (3, "bad-value")
    assert (computed["all_steps"][[0, 2]].tolist(), list(computed.errors)) == ([6, 4], [1])


def test_a_constraint_concerns_a_list_without_items_too(small_tree):
    rules = RULES + "constraints: [{id: small, holds: a < 1, concerns: [steps], message: Too large}]"
    with pytest.raises(recupera.RecuperaError, match="Too large"):
        recupera.load("test", rules=small_tree(rules)).evaluate({"x": [], "a": 2}, "steps")


SHARED_PART = """
lists: {items: {label: Items}}
quantities:
  x: {unit: "-", list: items, label: X}
  a: {unit: "-", label: A}
  y: {unit: "-", list: items, label: Y}
equations: [{id: e.1, formula: y = 1 / a}]
"""


def test_a_row_without_items_has_none_that_could_fail(small_tree):
    book = recupera.load("test", rules=small_tree(SHARED_PART))
    found = book.evaluate_many({"x": [[], [1], [1, 1]], "a": [0, 0, 4]}, "y")
    assert found["y"].tolist() == [[], None, [0.25, 0.25]]
    assert {row: error.code for row, error in found.errors.items()} == {1: "undefined"}
    assert str(found.errors[1]).startswith("In item 1 of items: e.1: 1 / a has no value")


LACKING_PART = """
lists: {items: {label: Items}}
quantities:
  x: {unit: "-", list: items, label: X}
  z: {unit: "-", list: items, label: Z}
  y: {unit: "-", list: items, label: Y}
  a: {unit: "-", label: A}
  total: {unit: "-", label: Total}
equations:
  - {id: e.1, cases: [{when: a > 0, formula: y = a}, {when: a <= 0, formula: y = 2 * z}]}
  - {id: e.2, formula: total = sum(x * y)}
constraints: [{id: small, holds: y < 2.2, message: Too large}]
"""


def test_a_row_without_items_may_take_a_branch_that_lacks_an_input(small_tree):
    book = recupera.load("test", rules=small_tree(LACKING_PART))
    found = book.evaluate_many({"x": [[], [3], [3]], "a": [0, 2, 0]}, "total")
    assert found["total"][:2].tolist() == [0, 6] and list(found.errors) == [2]
