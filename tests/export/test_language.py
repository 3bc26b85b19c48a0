"""Each function of the language, and each way to have no value, means in a workbook what it means to `calc`."""

import io
import re
import zipfile

import openpyxl
import pytest

import recupera
from recupera.language.functions import FUNCTIONS
from tests.export import layouts, office

FORMULAS = {
    "signs": "-x^2 - -y + 2^-x - (x - y) / (x * y)",
    "tower": "x^y^2",
    "odd_root": "x^0.2",
    "any_power": "x^(1 / y)",
    "logs": "ln(x) + log10(y) + exp(-x) + sqrt(y)",
    "extremes": "min(x, y, 1) + max(x, y) * abs(x - 7)",
    "down": "floor(x / y)",
    "up": "ceil(x / y)",
    "cents": "round(x * y, 2)",
    "waves": "sin(x * 1[rad]) + cos(y * 1[rad]) + tan(x * 1[rad])",
    "waves_in_degrees": "sin(x * 1°) + cos(y * 1°) + tan(x * 1°)",
    "arcs": "(asin(x) + 2 * acos(x / 2) + atan(y)) / 1[rad]",
    "arcs_in_degrees": "(asin(x) + 2 * acos(x / 2) + atan(y)) / 1°",
    "waited": 'days_between(date("2026-01-31"), add_days(add_months(add_years(date("2026-01-31"), 2), 1), y)) / 1[day]',
    "chosen": "if(x > y, x / y, 1 / x)",
    "pole": "1 / (x * 3 - y)",
    "overflow": "exp(1000 * x)",
    "share": "1 - 1 / endless",
    "capped": "min(endless, 5)",
}
RULES = (
    """
quantities:
  x: {unit: "-", label: 'A "FILTER(" and =1+1'}
  y: {unit: "-", range: "> 0"}
  t11: {unit: "-", default: 2}
  B_ref: {unit: "-", default: 3}
  b_ref: {unit: "-", default: 5}
  R1C1: {unit: "-"}
  endless: {unit: "-", infinite: never}
  root: {unit: "-", range: "> -3 and < 10"}
  whole: {type: integer, unit: "-"}
  band: {unit: "-"}
  word: {type: text, default: "=1+1"}
  greeting: {type: text}
  either: {type: yes/no}
  flag: {type: yes/no}
"""
    + "".join(f'  {name}: {{unit: "-"}}\n' for name in FORMULAS)
    + """
equations:
  - {id: names, formula: R1C1 = t11 + 10 * B_ref + 100 * b_ref}
  - {id: endless.1, when: x >= y, formula: endless = infinity}
  - {id: endless.2, when: x < y, formula: endless = y - x}
  - {id: root, solve_for: root, formula: root^2 = y + 7}
  - {id: whole, formula: whole = y / x}
  - {id: either, formula: either = flag or x * 3 <= y and not x == 0.7}
  - {id: greeting.1, when: word == "a*", formula: 'greeting = "SORT(A1)"', notice: 'See "SORT(A1)" & more'}
  - {id: greeting.2, when: word != "a*", formula: greeting = word}
"""
    + "".join(f"  - {{id: band.{n}, when: {n} / 10 <= x < {n + 1} / 10, formula: band = {n}}}\n" for n in range(45))
    + "".join(f"  - {{id: {name}, formula: '{name} = {formula}'}}\n" for name, formula in FORMULAS.items())
)
TARGETS = [*FORMULAS, "R1C1", "endless", "root", "whole", "band", "greeting", "either"]
CASES = [
    {"x": 0.1, "y": 0.3, "word": "a*"},  # 0.1 * 3 is more than 0.3 in floats
    {"x": 0.7, "y": 0.1, "word": "abc"},  # and 0.7 / 0.1 is less than 7
    {"x": 2.1, "y": 0.7, "word": "A*", "flag": False},
    {"x": 1.005, "y": 1, "flag": True},  # half a cent
    {"x": -1.005, "y": 1, "b_ref": 7},
    {"x": -8, "y": 3, "t11": 0},
    {"x": 4.4, "y": 200},
    {"x": 0, "y": 2},
    {"y": 9, "flag": True},
    {"x": 1, "y": 0},
    {"x": "1,5,", "y": 1},
    {"x": True, "y": 1},
    {"x": 1, "y": 1, "flag": "perhaps"},
]


def test_the_rules_here_use_every_function_that_has_a_form():
    named = [row.written for row in FUNCTIONS.values() if row.spreadsheet and row.name.isidentifier()]
    assert [name for name in named if f"{name}(" not in RULES] == ["negative"]
    assert all(row.spreadsheet for row in FUNCTIONS.values() if row.kind not in ("logic", "conditional", "aggregate"))


def test_libreoffice_agrees_with_calc(small_tree, tmp_path):
    book = recupera.load("test", rules=small_tree(RULES))
    workbooks = {
        "rows": layouts.typed_rows(book.export([], TARGETS, rows=len(CASES) + 1), CASES),
        "case": layouts.typed_case(book.export({}, TARGETS), CASES[0]),
    }
    sheets = office.recalculated(workbooks, tmp_path)
    rows, alone = layouts.rows_shown(sheets["rows"])[1:], layouts.case_shown(sheets["case"])
    for shown, case in zip([*rows, alone], [*CASES, CASES[0]], strict=True):
        for name in TARGETS:
            layouts.assert_as_calc(shown, book, case, [name])
    assert (alone["R1C1"], alone["either"], alone["pole"]) == (532, "yes", "cannot be computed")
    assert (rows[1]["down"], rows[2]["up"], rows[3]["cents"], rows[4]["cents"]) == (7, 3, 1.01, -1.01)
    assert (rows[8]["root"], rows[3]["root"]) == (pytest.approx(4, rel=1e-14), "cannot be computed")
    assert (alone["greeting"], alone["greeting remarks"]) == ("SORT(A1)", 'See "SORT(A1)" & more')
    assert rows[3]["greeting"] == "=1+1"


def test_users_text_stays_text(small_tree):
    book = recupera.load("test", rules=small_tree(RULES))
    case = {"name": "=HYPERLINK(1)", "word": "=2+2"}
    for workbook in (book.export(case, "greeting"), book.export([case], "greeting")):
        sheet = openpyxl.load_workbook(io.BytesIO(workbook)).worksheets[0]
        kinds = {cell.value: cell.data_type for row in sheet for cell in row if cell.value in case.values()}
        assert kinds == {"=HYPERLINK(1)": "s", "=2+2": "s"}


# Those of Excel 2007, which every later one and LibreOffice have.
PLAIN = (
    "ABS AND CHOOSE COUNT COUNTA EXACT EXP FIND IF IFERROR INT ISLOGICAL ISNUMBER LEN LN LOG10 MAX MID MIN NA NOT OR"
)
PLAIN += " POWER ROUND SIGN SQRT SUBSTITUTE TRIM ACOS ASIN ATAN COS SIN TAN DEGREES RADIANS PI MOD EDATE"


@pytest.mark.parametrize("rows", [None, 1])
def test_formulas_keep_to_what_excel_2016_has(small_tree, rows):
    own = recupera.load("test", rules=small_tree(RULES)).export({}, TARGETS, rows=rows)
    for workbook in (own, recupera.load("flanders").export({}, "eta_test", rows=rows, lang="de")):
        book = openpyxl.load_workbook(io.BytesIO(workbook))
        formulas = [cell.value for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
        assert len(formulas) > 300
        for formula in formulas:
            assert len(formula) <= 8192
            assert all(len(text) <= 257 for text in re.findall(r'"[^"]*"', formula))
            assert set(re.findall(r"([\w.]+)\(", re.sub(r'"[^"]*"', "", formula))) <= set(PLAIN.split())
        assert all(name.startswith("_") for name in book.defined_names)
        assert len({name.lower() for name in book.defined_names}) == len(book.defined_names)
        assert not book.calculation.iterate
        assert not [
            name for name in zipfile.ZipFile(io.BytesIO(workbook)).namelist() if not name.endswith(("xml", "rels"))
        ]
