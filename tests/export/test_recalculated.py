"""Random units are typed into exported workbooks. LibreOffice recalculates them, and finds the results of `calc`."""

import collections
from fractions import Fraction

import pytest
import yaml

import recupera
from tests.export import cases, layouts, office
from tests.reference.annex import FLOW_LIMIT

PART_LOAD = ["phi_model_a", "phi_model_b", "phi_model_c"]
RESIDENTIAL = ["SEC.cold", "SEC.average", "SEC_class", "ecodesign_verdict"]
ECONOMICS = ["net_present_value", "payback", "payback_rising"]
# The region, the date, the targets, the cases, and how many of them go in rows and in workbooks of their own.
FAMILIES = [
    ("flanders", None, ["eta_test"], cases.annex, 45, 5),
    ("wallonia", None, ["eta_test"], cases.annex, 30, 2),
    ("europe", None, ["ecodesign_compliant", "ecodesign_verdict"], cases.ecodesign, 30, 2),
    ("europe", None, RESIDENTIAL, cases.residential, 30, 2),
    ("europe", "2017-06-01", ["ecodesign_compliant"], cases.first_tier, 10, 0),
    ("europe", None, ["hr_class", "eta_e"], cases.heat_recovery_class, 25, 2),
    ("europe", None, PART_LOAD, cases.part_load, 25, 2),
    ("europe", None, ECONOMICS, cases.economics, 30, 2),
]
# Computed quantities that the random units may give, so that a row has columns for them.
GIVEN = {"eta_ahu_ref": 0.8, "eta_ahu_test": 0.8, "eta_hx_test": 0.8, "Cr_ref": 2}
GIVEN |= {"n_channels_ref": 50, "n_channels_ser": 50}


def units_of(position):
    *_, family, in_rows, alone = FAMILIES[position]
    units = cases.cases(family, in_rows + alone, seed=position)
    return units[:in_rows], units[in_rows:]


def test_a_unit_on_each_row(tmp_path):
    workbooks, books = {}, {}
    for position, (region, date, targets, family, count, _) in enumerate(FAMILIES):
        books[position] = recupera.load(region, date)
        workbook = books[position].export(GIVEN if family is cases.annex else {}, targets, rows=count + 2)
        workbooks[position] = layouts.typed_rows(workbook, units_of(position)[0])
    outcomes, count = collections.Counter(), 0
    for position, sheets in office.recalculated(workbooks, tmp_path).items():
        _, *rows, empty = layouts.rows_shown(sheets)
        assert set(empty.values()) == {""}
        for shown, unit in zip(rows, units_of(position)[0], strict=True):
            outcomes.update(layouts.assert_as_calc(shown, books[position], unit, FAMILIES[position][2]))
            count += 1
    assert count >= 200
    assert {"valid", "unproven", "doubtful", "invalid", "error"} <= outcomes.keys()


def test_a_workbook_for_each_unit(tmp_path):
    workbooks, books = {}, {}
    for position, (region, date, targets, *_, count) in enumerate(FAMILIES):
        books[position] = recupera.load(region, date)
        workbook = books[position].export({}, targets) if count else b""
        workbooks |= {(position, n): layouts.typed_case(workbook, unit) for n, unit in enumerate(units_of(position)[1])}
    for (position, n), sheets in office.recalculated(workbooks, tmp_path).items():
        unit = units_of(position)[1][n]
        layouts.assert_as_calc(layouts.case_shown(sheets), books[position], unit, FAMILIES[position][2])


def test_some_of_those_units_are_exactly_on_a_cliff():
    units = [unit for position in (0, 1) for unit in units_of(position)[0] if "much" not in unit.values()]
    tested = [unit for unit in units if unit.get("method") == "tested" and "q_v_proj" in unit]
    flows = (
        [Fraction(repr(unit.get(name, 1.0))) for name in ("q_v_proj", "q_v11_test", "q_v22_test")] for unit in tested
    )
    assert sum(design / min(both) in (1, FLOW_LIMIT) for design, *both in flows) >= 2
    assert sum(map(cases.floats_miscount_channels, units)) >= 5


def test_every_saved_value_is_what_recalculation_gives(tmp_path, examples):
    book = recupera.load("flanders")
    unit = yaml.safe_load((examples / "series-unit.yaml").read_bytes())
    workbooks = {
        "case": book.export(unit, "eta_test", lang="nl"),
        "rows": book.export([unit, unit | {"q_v_proj": None}], "eta_test", rows=3, lang="fr"),
    }
    stripped = {key: office.typed_into(workbook, {}) for key, workbook in workbooks.items()}
    assert layouts.case_shown(office.sheets_of(stripped["case"]))["eta_test"] == ""
    for key, sheets in office.recalculated(stripped, tmp_path).items():
        for found, saved in zip(sheets, office.sheets_of(workbooks[key]), strict=True):
            for found_row, saved_row in zip(found, saved, strict=True):
                assert found_row == [
                    pytest.approx(x, rel=1e-11, abs=1e-14) if type(x) is float else x for x in saved_row
                ]
    saved = office.sheets_of(workbooks["case"])
    assert layouts.case_shown(saved)["eta_test"] == pytest.approx(book.evaluate(unit)["eta_test"], rel=1e-12)
    (residual,) = [row[2] for row in saved[1] if row[1].startswith("Restfout")]
    assert abs(residual) < 1e-14


ACT = """
format: 2
title: Decree on the flow limit
from: 2030-01-01
substitute:
  - {number: 1.56, by: 1.60, in: [epb.3, epb.4, epb.tested-beyond, epb.6, epb.series-beyond]}
"""


def test_an_act_shows_in_the_next_export(tmp_path, shipped_copy):
    (shipped_copy / "regions" / "flanders").mkdir(exist_ok=True)
    (shipped_copy / "regions" / "flanders" / "2030-flow-limit.yaml").write_text(ACT)
    unit = {"method": "tested", "test_object": "ahu", "eta_ahu_test": 0.8}
    unit |= {"q_v11_test": 100, "q_v22_test": 100, "q_v_proj": 160}
    books = {date: recupera.load("flanders", date, shipped_copy) for date in ("2029-12-31", "2030-01-01")}
    workbooks = {date: layouts.typed_case(book.export({}, "eta_test"), unit) for date, book in books.items()}
    before, after = office.recalculated(workbooks, tmp_path).values()
    assert layouts.case_shown(before)["eta_test"] == 0
    assert layouts.case_shown(after)["eta_test"] == pytest.approx(0.8 - 0.05, rel=1e-12)
    assert any(row[0].startswith("Edited rules, not the shipped ones") for row in after[0][:6])
    (step,) = [row for row in after[1] if row[0] == "eta_test" and row[2] != ""]
    assert "1.60" in step[4]
    assert "Decree on the flow limit" in step[6]
