"""A caller's columns: what cannot be lined up row by row is refused, and the rest is copied."""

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


class SeriesOn:
    """As a pandas series, it hands numpy the memory that it was made from."""

    ndim = 1

    def __init__(self, numbers):
        self.numbers = numbers

    def __array__(self, dtype=None, copy=None):
        return self.numbers

    def __len__(self):
        return len(self.numbers)

    def to_list(self):
        return self.numbers.tolist()


@pytest.mark.parametrize(
    ("kind", "column_on"),
    [
        *((kind, np.asarray) for kind in (float, int, object, "U3")),
        *((kind, pl.Series) for kind in (np.float64, np.int64, np.int32)),
        (float, lambda numbers: pl.concat([pl.Series(numbers[:9]), pl.Series(numbers[9:])], rechunk=False)),
        (float, SeriesOn),
    ],
)
def test_cells_that_change_later_do_not_reach_the_table(book, kind, column_on):
    flows = np.full(1000, 300).astype(kind)
    flows[3] = -1
    found = book.evaluate_many(UNIT | {"q_v_proj": column_on(flows)}, "eta_test")
    flows[1], flows[3] = 700, 300
    alone = book.evaluate(UNIT | {"q_v_proj": 300}, "eta_test")
    assert found["eta_test"][1] == found.result(1)["eta_test"] == pytest.approx(0.85 * 0.8)
    assert found.standing["eta_test"][1] == alone.standing["eta_test"] == "unproven"  # at 700 it would be valid
    assert {row: error.code for row, error in found.errors.items()} == {3: "out-of-range"}


@pytest.mark.parametrize(
    ("column_on", "as_lists"),
    [
        (lambda rows: rows, True),
        (lambda rows: np.fromiter(rows, object), True),
        (lambda rows: rows[1], True),  # one list for all rows
        (lambda rows: rows[1], False),
        (lambda rows: rows, False),
        (list, False),
        (pl.Series, False),
        (lambda rows: list(map(pl.Series, rows)), False),
        (lambda rows: list(map(SeriesOn, rows)), False),
    ],
)
@pytest.mark.parametrize("length", [2, 300])
def test_nor_do_the_items_of_lists(small_tree, column_on, as_lists, length):
    rules = """
    lists: {legs: {label: Legs}}
    quantities: {x: {unit: m, list: legs}, k: {unit: "-"}, y: {unit: m}}
    equations: [{id: a, formula: y = k * sum(x)}]
    """
    book = recupera.load("test", rules=small_tree(rules.replace("\n    ", "\n")))
    rows = np.ones((3, length)).tolist() if as_lists else np.ones((3, length))
    found = book.evaluate_many({"x": column_on(rows), "k": [1, 2, 3]}, "y")
    rows[1][0] = 5.0
    assert found["y"][1] == found.result(1)["y"] == 2 * length
