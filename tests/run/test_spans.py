"""Bounds that are foreseen for an array must hold for every row, or a range or a constraint would go unchecked."""

import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import recupera
from recupera.language.functions import FUNCTIONS

SPANS = st.lists(st.integers(-30, 30).map(lambda n: n / 10), min_size=2, max_size=2).map(sorted).map(tuple)
ROWS = 140_000  # enough for several blocks, each long enough for bounds to be foreseen
RULES = """
quantities:
  a: {unit: "-", label: A, range: "< 100"}
  b: {unit: "-", label: B}
  spare: {unit: "-", label: Spare, range: "> 0"}
  y: {unit: "-", label: Y, range: "< 10"}
equations: [{id: e.1, formula: y = abs(a - 1) / b + (a - 1) * 0.1}]
constraints: [{id: apart, holds: a + b > 0.3, message: Too small}]
"""


@pytest.mark.parametrize("row", [row for row in FUNCTIONS.values() if row.monotone], ids=lambda row: row.name)
@given(SPANS, SPANS)
def test_a_monotone_function_has_its_extremes_at_the_ends(row, one, other):
    ends = (one, other)[: row.arity[0]]
    try:
        corners = [row.floats(*corner) for corner in itertools.product(*ends)] if row.monotone(*ends) else []
    except ValueError:
        return
    inner = itertools.product(*(np.linspace(*span, 7).tolist() for span in ends)) if corners else ()
    assert all(min(corners) - 1e-12 <= row.floats(*point) <= max(corners) + 1e-12 for point in inner)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"b": 0.0}, "undefined"),
        ({"b": 0.01}, "result-out-of-range"),
        ({"a": 0.1, "b": 0.2}, "apart"),  # in floats, 0.1 + 0.2 > 0.3
        ({"a": 100.0}, "out-of-range"),
        ({"a": np.nan}, "missing"),
        ({"spare": -1.0}, "out-of-range"),  # though nothing reads it
    ],
)
def test_one_bad_row_among_many_is_found(small_tree, change, code):
    rng = np.random.default_rng(1)
    columns = {name: rng.uniform(2, 3, ROWS) for name in ("a", "b", "spare")}
    expected = np.abs(columns["a"] - 1) / columns["b"] + (columns["a"] - 1) * 0.1
    expected[100_000] = np.nan
    for name, value in change.items():
        columns[name][100_000] = value
    found = recupera.load("test", rules=small_tree(RULES)).evaluate_many(columns, "y")
    assert {row: error.code for row, error in found.errors.items()} == {100_000: code}
    np.testing.assert_allclose(found["y"], expected, rtol=1e-14)
