"""What cannot be lined up row by row is refused."""

import polars as pl
import pytest

import recupera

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
