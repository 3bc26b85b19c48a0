"""What cannot be lined up row by row is refused."""

import numpy as np
import polars as pl
import pytest

import recupera
from recupera.answer import table

UNIT = {"method": "tested", "test_object": "hx", "eta_hx_test": 0.8, "q_v11_test": 400, "q_v22_test": 400}


@pytest.fixture(scope="module")
def book():
    return recupera.load("flanders")


@pytest.mark.parametrize("flows", [{300, 700}, frozenset({300, 700}), {1: 300, 2: 700}])
def test_a_set_or_a_mapping_is_no_column(book, flows):
    with pytest.raises(recupera.RecuperaError, match="q_v_proj: Expected one value"):
        book.evaluate_many(UNIT | {"q_v_proj": flows}, "eta_test")


@pytest.mark.parametrize("measured", [{0.61, 0.68}, {0: 0.68, 1: 0.61}])
def test_nor_is_it_the_data_of_a_fit(book, measured):
    with pytest.raises(recupera.RecuperaError, match="measured"):
        book.fit(UNIT | {"q_v_proj": [300, 600], "measured": measured}, "eta_hx_test", "eta_test", "measured")


def test_a_lazy_frame_must_be_collected(book):
    frame = pl.LazyFrame([UNIT | {"q_v_proj": 300, "measured": 0.68}])
    with pytest.raises(recupera.RecuperaError, match="Collect"):
        book.evaluate_many(frame, "eta_test")
    with pytest.raises(recupera.RecuperaError, match="Collect"):
        book.fit(frame, "t22", "eta_test", "measured")


@pytest.mark.parametrize("odd", [5, -1, 1000])
def test_a_frame_of_numbered_choices_and_gaps(small_tree, monkeypatch, odd):
    monkeypatch.setattr(table, "BLOCK_ROWS", 70)
    rules = """
    quantities: {place: {choices: [3, 12]}, x: {unit: m}, n: {type: integer, unit: "-"}, y: {unit: m}}
    equations: [{id: a, when: place == "3", formula: y = x * n}, {id: b, when: place == "12", formula: y = -x}]
    """
    book = recupera.load("test", rules=small_tree(rules.replace("\n    ", "\n")))
    rows = [(3, 1.5, 2)] * 65 + [(12, 1.5, None), (None, 1.5, 2), (odd, 1.5, 2), (3, None, 2), (3, 1.5, None)]
    found = book.evaluate_many(pl.DataFrame(rows * 3, ["place", "x", "n"], orient="row"), "y")
    assert np.array_equal(found["y"], ([3] * 65 + [-1.5] + [np.nan] * 4) * 3, equal_nan=True)
    assert [error.code for error in found.errors.values()] == ["missing", "unknown-choice", "missing", "missing"] * 3
