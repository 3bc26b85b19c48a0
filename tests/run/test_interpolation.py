"""Long arrays may look a costly formula up in a table. That must cost no digits, whatever the formula."""

import math

import numpy as np
import pytest

import recupera
from recupera.backends import arrays, interpolation

RULES = """
quantities:
  x: {unit: "-", label: X, range: "< 1e9"}
  k: {unit: "-", label: K}
  y: {unit: "-", label: Y}
equations: [{id: e, formula: "y = FORMULA"}]
"""
ROWS = 3000


@pytest.fixture
def looked_up(monkeypatch):
    calls, look_up = [], interpolation.look_up
    monkeypatch.setattr(arrays, "_SPANS_FROM", 1)
    monkeypatch.setattr(interpolation, "look_up", lambda *arguments: calls.append(1) or look_up(*arguments))
    return calls


def book_of(small_tree, formula):
    return recupera.load("test", rules=small_tree(RULES.replace("FORMULA", formula)))


def spread(low, high):
    return np.exp(np.random.default_rng(1).uniform(math.log(low), math.log(high), ROWS))


def crossflow(x, k):
    return 1 - math.exp(x**0.22 * (math.exp(-k * x**0.78) - 1))


CROSSFLOW = "1 - exp(x^0.22 * (exp(-k * x^0.78) - 1))"


@pytest.mark.parametrize(
    ("formula", "by_math", "x", "is_tabulated"),
    [
        (CROSSFLOW, crossflow, np.r_[spread(0.05, 500), 0.25, 1, 2, np.nextafter(2, 0)], True),
        # Too steep for a cubic in most cells.
        ("exp(x) * exp(k * x) / exp(1 / x)", lambda x, k: math.exp((1 + k) * x - 1 / x), spread(0.5, 20), True),
        ("ln(x) * exp(-x) * x^0.3", lambda x, k: math.log(x) * math.exp(-x) * x**0.3, spread(0.9, 1.1), True),
        # A peak that lies between the points of a cell.
        (
            "1 + exp(-exp(101320 - x)) * exp(-exp(x - 101322))",
            lambda x, k: 1 + math.exp(-math.exp(101320 - x) - math.exp(x - 101322)),
            spread(101319, 101323),
            True,
        ),
        # A kink, numbers below zero and too wide a range.
        (
            "exp(min(x, k)) + ln(x) + x^0.3",
            lambda x, k: math.exp(min(x, k)) + math.log(x) + x**0.3,
            spread(1, 4),
            False,
        ),
        ("exp(exp(x)) + exp(x)", lambda x, k: math.exp(math.exp(x)) + math.exp(x), spread(0.1, 2) - 1, False),
        ("x^0.3 + x^0.4 + x^0.6", lambda x, k: x**0.3 + x**0.4 + x**0.6, spread(1e-9, 1e8), False),
    ],
)
def test_against_math(small_tree, looked_up, formula, by_math, x, is_tabulated):
    book = book_of(small_tree, formula)
    for k in (1.5, 0.7):  # the table for one must not serve the other
        found = book.evaluate_many({"x": x, "k": k}, "y")["y"]
        assert found == pytest.approx([by_math(one, k) for one in x.tolist()], rel=3e-14, abs=0)
    assert bool(looked_up) == is_tabulated


def test_rows_without_a_value_leave_the_others_alone(small_tree, looked_up):
    book, x = book_of(small_tree, CROSSFLOW), spread(0.5, 50)
    with_gaps = np.where(np.arange(ROWS) % 3 == 0, np.nan, x * 4)
    with_gaps[1] = x[1]
    whole, found = (book.evaluate_many({"x": cells, "k": 1}, "y") for cells in (x, with_gaps))
    assert sorted(found.errors) == list(range(0, ROWS, 3)) and len(looked_up) == 2
    assert found["y"][2::3] == pytest.approx([crossflow(4 * one, 1) for one in x[2::3]], rel=3e-14, abs=0)
    assert found["y"][1] == whole["y"][1]
