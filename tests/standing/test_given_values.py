"""A value that is given over one that can be computed hides nothing, and counts with the digits that were typed."""

import csv
import io
import pickle

import numpy as np
import polars as pl
import pytest

import recupera
from recupera.inputs.reader import read_value

# Eq. 59 to 61: (16 / 20 + 16 / 20) / 2 = 0.8. Each temperature moves that by at most 0.04 a kelvin.
EXCHANGER = {"t11": "25.0", "t12": "9.0", "t21": "5.0", "t22": "21.0"}
DOUBLED = """
quantities: {flow: {unit: m3/s, label: Flow}, twice: {unit: m3/s, label: Twice}}
equations: [{id: e.1, formula: twice = 2 * flow}]
"""


def kinds(result, name):
    return [(reason.standing, reason.kind, reason.code) for reason in result.reasons[name]]


def test_typing_the_result_does_not_hide_an_unmet_requirement(computed):
    (unmet,) = kinds(computed("series-unit", "eta_test", same_unit_maker=False), "eta_test")
    result = computed("series-unit", "eta_test", same_unit_maker=False, eta_test=0.788)
    assert kinds(result, "eta_test") == [unmet] and unmet[:2] == ("invalid", "not_met")
    assert "Giving eta_test does not change this" in result.reasons["eta_test"][0].message


def test_nor_a_likely_slip(computed):
    result = computed("tested-unit", "eta_test", t12=22.4, t22=8.9, eta_test=0.152)
    assert [kind[:2] for kind in kinds(result, "eta_test")] == [("doubtful", "caution")]


def test_nor_what_is_still_to_be_shown(computed):
    (unchecked,) = kinds(computed("series-unit", "eta_test", same_unit_maker=None), "eta_test")
    result = computed("series-unit", "eta_test", same_unit_maker=None, eta_test=0.788)
    assert kinds(result, "eta_test") == [unchecked] and unchecked[:2] == ("unproven", "not_checked")


def test_a_result_that_is_only_typed_in_proves_nothing(computed, books):
    result = computed(None, "eta_test", region="flanders", method="tested", test_object="hx", eta_test=0.95)
    assert kinds(result, "eta_test") == [("unproven", "not_compared", "eta_test")]
    assert "Give q_v_proj, t11" in result.reasons["eta_test"][0].message
    rows = {"method": [None, "default", "default"], "eta_test": [0.95, 0, None]}
    assert books["flanders"].evaluate_many(rows, "eta_test").standing["eta_test"].tolist() == [
        "unproven",
        *["valid"] * 2,
    ]


def test_a_figure_that_the_result_does_not_use_is_not_compared(computed):
    assert computed("tested-unit", "eta_test", eta_hx_test=0.88).standing["eta_test"] == "valid"


# 621 m³/h is just beyond 1.56 * 398, where § 4 gives 0. Just short of it, Eq. 3 gives 0.8356 - 0.05, and the rounding
# of the temperatures moves that by less than 0.006.
BESIDE_THE_LIMIT = {0: "valid", 0.7856: "valid", 0.788: "valid"} | dict.fromkeys(
    (0.01, 0.4, 0.77, 0.8, 0.97), "doubtful"
)


def test_rounding_reaches_either_side_of_a_jump_and_nothing_between(case):
    book, inputs = case("tested-unit", q_v_proj=621)
    alone = {x: book.evaluate(inputs | {"eta_test": x}, "eta_test").standing["eta_test"] for x in BESIDE_THE_LIMIT}
    rows = book.evaluate_many(inputs | {"eta_test": list(BESIDE_THE_LIMIT)}, "eta_test").standing["eta_test"]
    assert alone == dict(zip(BESIDE_THE_LIMIT, rows, strict=True)) == BESIDE_THE_LIMIT


@pytest.mark.parametrize(
    ("step", "reached"), [(0, [0, 0.051, 0.151, 0.2]), (1, [0, 1.051, 1.2]), (-1, [0, -0.951, -0.8])]
)
def test_a_bend_is_no_jump(small_tree, step, reached):
    rules = f"""quantities: {{x: {{unit: "-"}}, y: {{unit: "-"}}}}
equations:
  - {{id: a, when: x <= 1.14, formula: y = 0}}
  - {{id: b, when: x > 1.14, formula: y = 20 * (x - 1.14) + {step}}}"""
    given = [0, 0.051, 0.151, 0.2, 0.251, 1.051, 1.2, 1.301, -0.951, -0.8, -0.5]
    book = recupera.load("test", rules=small_tree(rules))
    standing = book.evaluate_many({"x": 1.1, "y": given}, "y").standing["y"]
    assert [y for y, own in zip(given, standing, strict=True) if own == "valid"] == reached


def test_a_category_is_asked_only_for_its_own_wet_bulbs(computed):
    def asked(category):
        result = computed("tested-unit", "eta_test", t11_wet=None, test_category=category)
        return {name for reason in result.reasons["eta_test"] for name in reason.inputs if name.endswith("_wet")}

    assert (asked("I"), asked("IIIb")) == ({"t11_wet"}, {"t11_wet", "t21_wet"})


@pytest.mark.parametrize("x", [10, "10"])
@pytest.mark.parametrize(
    ("formulas", "reached", "missed"),
    [
        (("0", "0", "100 + 100 * (x - 10)"), [0, 121, 150], [50, 110, 158, 195]),
        (("1", "5", "9"), [1, 5, 9], [3, 7]),
    ],
)
def test_a_figure_is_moved_across_a_jump_only_as_far_as_it_rounds(small_tree, x, formulas, reached, missed):
    branches = zip(("x < 9.8", "9.8 <= x <= 10.2", "x > 10.2"), formulas, strict=True)
    entries = ", ".join(f"{{id: e.{n}, when: {when}, formula: y = {y}}}" for n, (when, y) in enumerate(branches))
    book = recupera.load(
        "test", rules=small_tree(f"quantities: {{x: {{unit: '-'}}, y: {{unit: '-'}}}}\nequations: [{entries}]")
    )
    standings = [book.evaluate({"x": x, "y": y}, "y").standing["y"] for y in reached + missed]
    assert standings == ["valid"] * len(reached) + ["doubtful"] * len(missed)


@pytest.mark.parametrize("column", [np.asarray, pl.Series])
def test_a_column_that_is_filled_again_changes_nothing(case, column):
    book, inputs = case("tested-unit")
    wet_bulbs = np.r_[-99, np.full(1000, 20.0)]
    table = book.evaluate_many(inputs | {"t11_wet": column(wet_bulbs)}, "eta_test")
    wet_bulbs[:] = 13.2
    assert set(table.standing["eta_test"][1:]) == {table.result(1).standing["eta_test"]} == {"doubtful"}
    assert table.errors[0].code == "out-of-range"


def test_columns_that_stay_or_are_copied_are_judged(case):
    book, inputs = case("tested-unit")
    flows, wet_bulbs = np.full(600, "450.00000000 m3/h", np.dtypes.StringDType()), pl.Series([22.0] * 600)
    table = book.evaluate_many(inputs | {"q_v_proj": flows, "t11_wet": wet_bulbs}, "eta_test")
    wet_bulbs[0] = 13.2
    assert set(table.standing["eta_test"]) == {"doubtful"}


def test_a_result_that_cannot_be_compared_is_doubtful_beside_a_broken_requirement(computed):
    inputs = {"region": "flanders", "method": "tested", "test_object": "hx", "t11": 35, "t21": 5, "eta_test": 0.9}
    flows = dict.fromkeys(("q_v_proj", "q_v11_test", "q_v22_test"), 300)
    assert [kind[:2] for kind in kinds(computed(None, "eta_test", **inputs, **flows), "eta_test")] == [
        ("doubtful", "not_met"),
        ("unproven", "not_compared"),
    ]


def test_a_value_that_only_a_requirement_reads_is_compared_too(computed):
    result = computed("tested-unit", "eta_test", t11=35, t12=11, t22=31, at_table_temperatures=True)
    assert ("doubtful", "contradiction", "at_table_temperatures") in kinds(result, "eta_test")


def test_rows_have_the_same_grounds(case):
    book, inputs = case("series-unit")
    rows = {"same_unit_maker": [True, False, False, False], "eta_test": [0.788, 0.788, 0.7, None]}
    standing = book.evaluate_many(inputs | rows, "eta_test").standing["eta_test"]
    assert standing.tolist() == ["valid", "invalid", "doubtful", "invalid"]


@pytest.mark.parametrize(
    ("inputs", "standing"),
    [
        (EXCHANGER, "doubtful"),
        ({name: text.replace(".", ",") + " °C" for name, text in EXCHANGER.items()}, "doubtful"),
        ({name: text.removesuffix(".0") for name, text in EXCHANGER.items()}, "valid"),
        ({name: float(text) for name, text in EXCHANGER.items()}, "valid"),
    ],
)
def test_trailing_zeros_count(books, inputs, standing):
    book, inputs = books["flanders"], inputs | {"eta_hx_test": "0.820"}
    result = book.evaluate(inputs, ["eta_hx_test", "t11"])
    assert type(result["t11"]) is float

    def is_contradicted(result):
        return "contradiction" in [reason.kind for reason in result.reasons["eta_hx_test"]]

    assert is_contradicted(result) == is_contradicted(pickle.loads(pickle.dumps(result))) == (standing == "doubtful")


@pytest.mark.parametrize("column", [list, np.array, pl.Series])
def test_a_figure_is_rounded_in_the_unit_that_it_was_typed_in(small_tree, column):
    book = recupera.load("test", rules=small_tree(DOUBLED))
    # 400.5 m³/h is 0.11125 m³/s, and 400.05 m³/h is 0.111125.
    flows, standings = ["400 m3/h", "400.0 m3/h", "0.1111"], ["valid", "doubtful", "doubtful"]
    assert [book.evaluate({"flow": flow, "twice": 0.2225}, "twice").standing["twice"] for flow in flows] == standings
    assert book.evaluate_many({"flow": column(flows), "twice": 0.2225}, "twice").standing["twice"].tolist() == standings


@pytest.mark.parametrize(
    ("text", "decimals"), [("1 200,50 m3/h", 2), ("1,200.0", 1), ("2.50e-1", 3), ("12e2", -2), (".50", 2), ("7.", 0)]
)
def test_the_decimals_of_a_figure(books, text, decimals):
    quantity = books["flanders"]._calculator.edition.quantities["q_v_proj"]
    assert read_value(quantity, text).as_typed()[1] == decimals


def test_a_batch_counts_typed_digits_too(cli, small_tree, tmp_path):
    (tmp_path / "rows.csv").write_text("flow [m3/h];twice\n400;0,2225\n400,0;0,2225\n;0,2225\nx;1\n400;0,2225\n")
    (tmp_path / "base.yaml").write_text("region: test\nflow: 400.0 m3/h")
    options = ("--base", tmp_path / "base.yaml", "--rules", small_tree(DOUBLED), "-t", "twice")
    written = csv.DictReader(io.StringIO(cli("batch", tmp_path / "rows.csv", *options).stdout), delimiter=";")
    assert [row["standing"] for row in written] == ["valid", "doubtful", "doubtful", "", "valid"]


def test_a_batch_says_what_is_unmet_behind_a_typed_result(cli, examples, tmp_path):
    (tmp_path / "rows.csv").write_text("same_unit_maker,eta_test\nno,0.788\n")
    output = cli("batch", tmp_path / "rows.csv", "--base", examples / "series-unit.yaml", "-t", "eta_test").stdout
    (row,) = csv.DictReader(io.StringIO(output))
    assert row["standing"] == "invalid" and "not met by the inputs behind a given value" in row["notices"]
