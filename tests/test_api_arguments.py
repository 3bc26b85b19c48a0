"""The library, called with what a Python programmer has at hand."""

import gc
import pickle
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import polars as pl
import pytest
import yaml

import recupera

UNIT = {"method": "tested", "test_object": "hx", "eta_hx_test": 0.8, "q_v11_test": 400, "q_v22_test": 400}
UNIT["q_v_proj"] = 300
YEAR = {"eta_t": 0.5, "q_nom": 1, "t_extract": 20, "t_supply_set": 20}
HEAT = 1.2 * 1.01 * 0.5 * (20 * 10 + 15 * 20)  # 10 h at 0 °C and 20 h at 5 °C


@pytest.fixture(scope="module")
def book():
    return recupera.load("flanders", "2024-01-01")


def test_a_float_of_32_bits_means_its_decimal_at_a_cliff(book):
    edge = UNIT | {"q_v11_test": np.float32(300.4), "q_v_proj": np.float32(468.624)}  # 1.56 times the test flow
    assert book.evaluate(edge)["eta_test"] == pytest.approx(0.85 * 0.8 - 0.05)


@pytest.mark.parametrize("kind", [tuple, np.array, pl.Series, lambda items: list(np.float32(items))])
def test_a_list_may_be_any_sequence(book, kind):
    bins = {"t_outdoor": range(0, 10, 5), "hours": kind([10, 20])}
    assert book.evaluate(YEAR | bins, "W_WRG")["W_WRG"] == pytest.approx(HEAT)


@pytest.mark.parametrize("value", [np.datetime64("2020-01-01", "ns"), np.timedelta64(300, "ns")])
def test_a_date_is_no_number(book, value):
    with pytest.raises(recupera.RecuperaError, match="q_v_proj: Expected a value, but found a date"):
        book.evaluate(UNIT | {"q_v_proj": value})


def test_only_a_path_object_opens_a_file(book, tmp_path):
    (path := tmp_path / "bins.csv").write_text("t_outdoor,hours\n0,10\n5,20\n")
    assert book.evaluate(YEAR | {"bins": path}, "W_WRG")["W_WRG"] == pytest.approx(HEAT)
    table = book.evaluate_many(YEAR | {"bins": path, "q_nom": [1, 2]}, "W_WRG")
    assert table["W_WRG"] == pytest.approx([HEAT, 2 * HEAT])
    with pytest.raises(recupera.RecuperaError, match="in Python a Path"):
        book.evaluate(YEAR | {"bins": str(path)})


def test_a_loaded_case_file_may_name_the_rules_that_were_loaded(book):
    case = UNIT | yaml.safe_load("{name: A, region: Flanders, date: 2024-01-01, reading: [epb-eq23=corrected]}")
    assert book.evaluate(case)["eta_test"] == pytest.approx(0.68)
    curves = book.sweep(case, "q_v_proj", 100, 300, points=np.int64(2), beside=recupera.load("wallonia")).curves
    assert [curve.values for curve in curves] == [pytest.approx([0.68, 0.68]), [0, 0]]


@pytest.mark.parametrize("other", [{"region": "wallonia"}, {"date": "2017-01-01"}, {"date": 1}, {"reading": "printed"}])
def test_a_case_for_other_rules_is_refused(book, other):
    with pytest.raises(recupera.RecuperaError, match="is not what was loaded"):
        book.evaluate(UNIT | other)
    with pytest.raises(recupera.RecuperaError, match="is not what was loaded"):
        book.sweep(UNIT | other, "q_v_proj", 100, 300, beside=[book])


def test_a_point_that_may_part_thousands_is_not_passed_over(book):
    with pytest.warns(UserWarning, match="Write 1200 or 1.2000"):
        book.evaluate(UNIT | {"q_v_proj": "1.200 m3/h"})
    with pytest.raises(recupera.RecuperaError, match="ambiguous"):
        book.evaluate(UNIT | {"q_v_proj": "1.200 m3/h", "eta_hx_test": "0,8"})


@pytest.mark.parametrize(
    "call",
    [
        lambda book: recupera.load(5),
        lambda book: recupera.load("europe", rules=5),
        lambda book: recupera.load("europe", reading=5),
        lambda book: book.evaluate(UNIT, 5),
        lambda book: book.evaluate(UNIT, [["eta_test"]]),
        lambda book: book.solve(None, "q_v_proj", "eta_test > 0"),
        lambda book: book.solve(UNIT, "q_v_proj", "eta_test > 0", within=5),
        lambda book: book.sweep(UNIT, "q_v_proj", 1, 2, beside=["wallonia"]),
        lambda book: book.uncertainty(UNIT | {"uncertainty": {"q_v_proj": {"triangular": 1}}}, ["eta_test"]),
        lambda book: book.fit(None, "eta_hx_test", "eta_test", "y"),
        lambda book: book.fit(UNIT | {"y": [0.6]}, 5, "eta_test", "y"),
        lambda book: book.fit(UNIT, "eta_hx_test", "eta_test", [0.6]),
    ],
)
def test_an_argument_of_the_wrong_type_is_a_recupera_error(book, call):
    with pytest.raises(recupera.RecuperaError):
        call(book)


def test_targets_may_be_an_array(book):
    assert list(book.evaluate(UNIT, np.array(["eta_test", "q_v_test"]))) == ["eta_test", "q_v_test"]


def test_a_rulebook_and_a_result_can_go_to_another_process():
    book = recupera.load("wallonia", "2024-01-01", reading="wallonia-eq2=corrected")
    result = book.evaluate(UNIT | {"interest_rate": 0.03})
    assert result.skipped
    assert pickle.loads(pickle.dumps(book)).evaluate(UNIT)["eta_test"] == pytest.approx(0.68)
    assert pickle.loads(pickle.dumps(result)).to_json(steps=True) == result.to_json(steps=True)


def test_threads_may_share_a_rulebook():
    book, flows = recupera.load("flanders"), range(100, 900, 2)
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(lambda q: book.evaluate(UNIT | {"q_v_proj": q}, "eta_test")["eta_test"], flows))
    assert found == pytest.approx([(q <= 624) * (0.68 - 0.05 / 0.56 * max(q / 400 - 1, 0)) for q in flows])


def test_a_span_may_start_on_an_excluded_bound(book):
    assert book.sweep(UNIT, "q_v_proj", 0, 400, points=3).curves[0].values == [None, *[pytest.approx(0.68)] * 2]
    with pytest.raises(recupera.RecuperaError, match="out of range"):
        book.sweep(UNIT, "q_v_proj", -1, 400)


def test_each_part_of_a_condition_may_carry_a_unit(book):
    so_that = "eta_test >= 60 % and q_v_proj >= 0.1 m3/s or test_object = ahu"
    assert [interval[:2] for interval in book.solve(UNIT, "q_v_proj", so_that).intervals] == [(360, 624)]


def test_columns_of_text_get_the_care_of_the_case_that_they_stand_in(book):
    columns = UNIT | {"eta_hx_test": "0.8", "q_v11_test": ["400,5", "400"], "q_v_proj": ["1.200", "300"]}
    with pytest.raises(recupera.RecuperaError, match="is ambiguous, because q_v11_test"):
        book.evaluate_many(columns, "eta_test")


def test_a_dropped_table_frees_its_copy_of_the_inputs_at_once(book):
    columns = UNIT | {"q_v_proj": np.linspace(100, 900, 200_000)}
    book.evaluate_many(columns, "eta_test").standing["eta_test"]
    gc.disable()
    tracemalloc.start()
    try:
        book.evaluate_many(columns, "eta_test").standing["eta_test"]
        assert tracemalloc.get_traced_memory()[0] < columns["q_v_proj"].nbytes / 2
    finally:
        tracemalloc.stop()
        gc.enable()
