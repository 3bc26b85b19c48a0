"""An input that misses a jump by a few float steps. The values are worked out by hand from § 4 of the annex."""

import math
from fractions import Fraction

import numpy as np
import pytest

import recupera
from recupera.web.app import create_app
from tests.export import layouts, office
from tests.standing import ways

UNIT = {"method": "tested", "test_object": "hx", "eta_hx_test": 0.8, "q_v11_test": 60.0, "q_v22_test": 60.0}
AT_THE_LIMIT = 0.85 * 0.8 - 0.05  # Eq. 3 at 1.56 times the test flow
RULES = """
quantities:
  x: {unit: "-"}
  w: {unit: "-"}
  count: {unit: "-", type: integer}
  y: {unit: "-"}
equations:
  - {id: e.1, formula: count = floor(w / 0.1)}
  - {id: e.2, when: x <= 0.3, formula: y = count + x}
  - {id: e.3, when: 0.3 < x <= 5, formula: y = count + x + 1}
  - {id: e.4, when: x > 5, formula: y = count + 6}
"""
# The case, its value and standing, and the value on the other side.
CASES = [
    ({"x": 0.3, "w": 0.3}, 3.3, "valid", None),
    ({"x": 0.1 + 0.2, "w": 0.3}, 4.3, "doubtful", 3.3),
    ({"x": math.nextafter(0.3, 0), "w": 0.3}, 3.3, "doubtful", 4.3),
    ({"x": 0.3000000001, "w": 0.3}, 4.3000000001, "valid", None),
    ({"x": 1.0, "w": 0.7 - 0.4}, 4.0, "doubtful", 5.0),
    ({"x": math.nextafter(5, 6), "w": 0.3}, 9.0, "valid", None),  # another equation takes over, without a jump
    ({"x": 1 / 3, "w": 0.3}, 4 + 1 / 3, "valid", None),
]


@pytest.fixture
def folder(small_tree):
    return small_tree(RULES, "results: [y]")


def test_the_flow_that_a_program_computes(books):
    result = books["flanders"].evaluate(UNIT | {"q_v_proj": 1.56 * 60}, "eta_test")
    (reason,) = result.reasons["eta_test"]
    assert (result["eta_test"], result.standing["eta_test"], reason.kind) == (0, "doubtful", "near_jump")
    assert reason.instead == pytest.approx({"q_v_proj": 93.6, "eta_test": AT_THE_LIMIT})
    assert "93.60000000000001" in reason.message and "would be 0.63." in reason.message


def test_only_a_flow_that_is_off_the_limit_is_doubted(books):
    tested = np.arange(600, 1000) / 10
    flows = UNIT | {"q_v11_test": tested, "q_v22_test": tested, "q_v_proj": 1.56 * tested}
    is_off = [Fraction(repr(1.56 * flow)) != Fraction("1.56") * Fraction(repr(flow)) for flow in tested.tolist()]
    standing = books["flanders"].evaluate_many(flows, "eta_test").standing["eta_test"]
    assert 0 < sum(is_off) < len(is_off) and (standing == "doubtful").tolist() == is_off


@pytest.mark.parametrize("times", [1, 40], ids=["first", "repeated"])
def test_one_case(folder, times):
    book = recupera.load("test", rules=folder)
    for inputs, value, standing, other in CASES * times:
        result = book.evaluate(inputs, "y")
        assert (result["y"], result.standing["y"]) == (pytest.approx(value), standing)
        assert [reason.instead["y"] for reason in result.reasons["y"]] == ([pytest.approx(other)] if other else [])


def test_tables_and_the_form(folder, cli, tmp_path):
    book, rows, expected = recupera.load("test", rules=folder), [case[0] for case in CASES], [case[2] for case in CASES]
    client = create_app(str(folder)).test_client()
    assert [one.standing for one in ways.table(book, rows, "y")] == expected
    assert [one.standing for one in ways.batch(cli, tmp_path, book, rows, "y", ("--rules", folder))] == expected
    assert [ways.form(client, book, row, "y").standing for row in rows] == expected
    lines = cli("batch", tmp_path / "rows.csv", "--region", "test", "--rules", folder).stdout.splitlines()
    assert "y would be 3.3." in lines[2] and "y would be 5." in lines[5]


def test_the_workbook(folder, books, tmp_path):
    """It takes such a number for one on the edge, so there the other side is that of `calc`."""
    workbooks = {
        "rows": recupera.load("test", rules=folder).export([case[0] for case in CASES], "y"),
        "case": books["flanders"].export(UNIT | {"q_v_proj": 1.56 * 60}, "eta_test"),
        "on it": books["flanders"].export(UNIT | {"q_v_proj": 93.6}, "eta_test"),
    }
    sheets = office.recalculated({key: office.typed_into(one, {}) for key, one in workbooks.items()}, tmp_path)
    rows = layouts.rows_shown(sheets["rows"])[: len(CASES)]
    assert [ways.workbook(row, "y").standing for row in rows] == [case[2] for case in CASES]
    assert "y would be 4.3." in str(rows[1]) and "count would be 2." in str(rows[4])
    near, on_it = (layouts.case_shown(sheets[name]) for name in ("case", "on it"))
    assert ways.workbook(near, "eta_test")[:2] == (pytest.approx(AT_THE_LIMIT), "doubtful")
    assert "eta_test would be 0." in str(near) and ways.workbook(on_it, "eta_test").standing != "doubtful"
