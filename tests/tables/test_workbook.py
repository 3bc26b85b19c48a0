"""XLSX, ODS and Parquet, written by other libraries than those that read them."""

import datetime
import zipfile

import openpyxl
import polars as pl
import pytest
import xlsxwriter
from odf import opendocument, table, text

from recupera.files import limits


@pytest.fixture
def xlsx(tmp_path):
    def write(rows, change=lambda sheet: None):
        workbook = openpyxl.Workbook()
        for row in rows:
            workbook.active.append(row)
        change(workbook.active)
        workbook.save(tmp_path / "table.xlsx")
        return tmp_path / "table.xlsx"

    return write


@pytest.fixture
def ods(tmp_path):
    """A cell may be a dict of its attributes."""

    def cell_of(value):
        if isinstance(value, int | float):
            value = {"valuetype": "float", "value": value}
        if not isinstance(value, str):
            return table.TableCell(**value or {})
        cell = table.TableCell(valuetype="string")
        cell.addElement(text.P(text=value))
        return cell

    def write(rows):
        document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Range")
        for cells in rows:
            sheet.addElement(row := table.TableRow())
            for value in cells:
                row.addElement(cell_of(value))
        # As LibreOffice does, for formats that reach the end of the sheet.
        sheet.addElement(rest := table.TableRow(numberrowsrepeated=1_000_000))
        rest.addElement(table.TableCell(numbercolumnsrepeated=1024))
        document.spreadsheet.addElement(sheet)
        document.save(tmp_path / "table.ods")
        return tmp_path / "table.ods"

    return write


def rewritten(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts[part] = change(parts.get(part))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_titles_gaps_and_numbers_among_text(batch, clean, clean_results, request, kind):
    clean[1][3], clean[2][5] = "1.200 m³/h", "1295,25"
    rows = [["Range 2024"], [], *([None, *row] for row in clean[:2]), [], *([None, *row] for row in clean[2:])]
    assert batch(request.getfixturevalue(kind)(rows)).column("eta_test") == clean_results


@pytest.mark.parametrize("heading", ["eta_hx_test", "eta_hx_test [%]"])
def test_cells_shown_as_per_cent(batch, clean, clean_results, xlsx, ods, heading):
    def per_cent(sheet):
        sheet["G2"].number_format = "0.0%"
        sheet["G3"].number_format = '0.0" %"'

    clean[0][6], clean[2][6] = heading, 80
    assert batch(xlsx(clean, per_cent)).column("eta_test") == clean_results
    clean[2][6] = 80 if "%" in heading else 0.8
    clean[1][6] = {"valuetype": "percentage", "value": 0.853}
    assert batch(ods(clean)).column("eta_test") == clean_results


@pytest.mark.parametrize(("cell", "message"), [("#DIV/0!", "#DIV/0!"), ("=A1*2", "formula without a saved value")])
def test_an_error_cell_is_not_taken_for_an_empty_one(batch, xlsx, tmp_path, cell, message):
    (base := tmp_path / "base.yaml").write_text("q_v22_test: 100")
    result = batch(xlsx([["q_v11_test", "q_v22_test"], [300, None], [300, cell]]), "--base", base, "-t", "q_v_test")
    assert result.column("q_v_test") == [100, None] and message in result.rows[1]["error"]


def test_an_error_cell_in_ods(batch, ods):
    path = ods([["q_v11_test", "q_v22_test"], [300, "#REF!"]])
    error = b'string" office:string-value="" xmlns:calcext="c" calcext:value-type="error"><text:p>#REF'
    rewritten(path, "content.xml", lambda xml: xml.replace(b'string"><text:p>#REF', error))
    assert "'#REF!' is not a number" in batch(path, "-t", "q_v_test").rows[0]["error"]


def test_a_merged_cell_holds_for_all_its_rows(batch, clean, clean_results, xlsx):
    assert batch(xlsx(clean, lambda sheet: sheet.merge_cells("B2:B3"))).column("eta_test") == clean_results


def test_an_input_that_is_merged_across_holds_for_both_columns(batch, xlsx, ods):
    rows = [["model", "q_v11_test", "q_v22_test"], ["Small ones"], ["a", 300]]
    path = xlsx(rows, lambda sheet: [sheet.merge_cells(cells) for cells in ("A2:C2", "B3:C3")])
    result = batch(path, "-t", "q_v_test")
    assert result.column("q_v_test") == [None, 300] and result.rows[0]["q_v11_test"] == ""
    rows[2][1] = {"valuetype": "float", "value": 300, "numbercolumnsspanned": 2}
    assert batch(ods([*rows[:2], [*rows[2], "x"]]), "-t", "q_v_test").column("q_v_test") == [None, 300]


def test_a_formula_in_ods_that_gives_empty_text(batch, ods):
    path = ods([["method", "t11", "t21"], ["default", "empty", "x"], ["default", {"formula": "of:=1"}]])
    empty = b'table:formula="of:=A9"><text:p/>'
    rewritten(path, "content.xml", lambda xml: xml.replace(b'office:value-type="string"><text:p>empty</text:p>', empty))
    rewritten(path, "content.xml", lambda xml: xml.replace(b">x<", b">5<"))
    first, second = batch(path).rows
    assert first["error"] == "" and "without a saved value" in second["error"]


def formatted(*codes):
    def change(sheet):
        for row, code in enumerate(codes, 2):
            sheet.cell(row, 1).number_format = code

    return change


@pytest.mark.parametrize("code", ['0 "l/s"', r"#,##0.0\ \l\/\s_);[Red]-0", 'General" l/s"'])
def test_a_unit_in_the_number_format(batch, xlsx, code):
    result = batch(xlsx([["q_v11_test", "q_v22_test"], [100, 900]], formatted(code)), "-t", "q_v_test")
    assert result.column("q_v_test") == [360] and "q_v11_test [l/s]" in result.stderr


def test_a_unit_that_ods_shows(batch, ods):
    path = ods([["q_v11_test", "q_v22_test"], ["100,0 l/s", 900]])
    rewritten(
        path, "content.xml", lambda xml: xml.replace(b'string"><text:p>100', b'float" office:value="100"><text:p>100')
    )
    assert batch(path, "-t", "q_v_test").column("q_v_test") == [360]


@pytest.mark.parametrize(
    ("heading", "codes", "status", "message"),
    [
        ("q_v11_test", ['0 "m³/h"', "0"], 0, "2 computed"),
        ("q_v11_test", ['0 "max"', "0"], 0, "'max', which is not read"),
        ("q_v11_test", ["0", '0 "l/s"'], 2, "table.xlsx:3: The column 'q_v11_test' shows l/s"),
        ("q_v11_test [m³/h]", ['0 "l/s"'] * 2, 2, "shows l/s"),
    ],
)
def test_number_formats_that_differ(batch, xlsx, heading, codes, status, message):
    result = batch(xlsx([[heading, "q_v22_test"], [100, 900], [100, 900]], formatted(*codes)), "-t", "q_v_test")
    assert result.exit_code == status and message in " ".join(result.stderr.split())


def test_cell_types(batch, xlsx):
    rows = [["method", "date", "exhaust_fan", "same_matrix"], ["default", datetime.date(2018, 1, 31), 12, True]]
    rows.append(["default", datetime.datetime(2015, 1, 31, 12), "11", "nee"])
    first, second = batch(xlsx(rows), "-t", "eta_test").rows
    assert (first["eta_test"], first["exhaust_fan"], first["same_matrix"]) == ("0.0", "12", "yes")
    assert "2015-01-31" in second["error"]


def test_the_rounding_error_of_a_formula_costs_no_channel(batch, xlsx):
    """Excel shows 15 digits, and would save those in a CSV file."""
    path = xlsx([["exchanger", "C_ref", "G_ref", "F11_ref", "F22_ref"], ["counterflow", 0.413, 0.0002, 0.0023, 0.0025]])
    rewritten(path, "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b">0.413<", b">0.41299999999999992<"))
    assert batch(path, "-t", "n_channels_ref").column("n_channels_ref") == [86]


def test_sheets(batch, clean, clean_results, xlsx):
    def more_sheets(sheet):
        sheet.title = "Range"
        sheet.parent.create_sheet("Cover", 0).append(["Prices"])
        other = sheet.parent.create_sheet("Old range")
        other.append(["method", "exchanger"])
        other.append(["fixed", "heat_pipe"])

    path = xlsx(clean, more_sheets)
    result = batch(path)
    assert result.column("eta_test") == clean_results and "--sheet selects 'Old range'" in result.stderr
    assert batch(path, "--sheet", "old range").column("eta_test") == [0.30]
    assert "Cover, Range, Old range" in batch(path, "--sheet", "Units").stderr


@pytest.mark.parametrize("floats", [pl.Float64, pl.Float32, pl.Decimal(10, 4), pl.String])
def test_parquet(batch, clean, clean_results, tmp_path, floats):
    frame = pl.DataFrame(clean[1:], clean[0], orient="row").with_columns(pl.col("method").cast(pl.Categorical))
    frame.with_columns(pl.col(pl.Float64).cast(floats), tags=[1, 2]).write_parquet(tmp_path / "a[1].parquet")
    assert batch(tmp_path / "a[1].parquet").column("eta_test") == clean_results


def assert_past_limit(result, what):
    assert result.exit_code == 2 and "limit" in result.stderr and what in result.stderr


def test_a_workbook_that_unpacks_too_far(batch, clean, xlsx, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    path = rewritten(xlsx(clean), "xl/worksheets/sheet1.xml", lambda xml: xml + b" " * 2_000_000)
    assert_past_limit(batch(path), "unpacked")
    with zipfile.ZipFile(path) as archive:
        size = archive.getinfo("xl/worksheets/sheet1.xml").file_size
    path.write_bytes(path.read_bytes().replace(size.to_bytes(4, "little"), (900).to_bytes(4, "little")))
    assert_past_limit(batch(path), "unpacked")


def test_a_workbook_that_is_packed_too_well(batch, clean, xlsx):
    path = rewritten(xlsx(clean), "xl/worksheets/sheet1.xml", lambda xml: b"<a>" * 10_000_000)
    assert_past_limit(batch(path), "times its size")


def test_a_stray_cell_in_the_far_corner(batch, clean, xlsx):
    assert_past_limit(batch(xlsx(clean, lambda sheet: sheet.cell(1_048_576, 16_384, "x"))), "cells")


def test_a_long_text_that_many_cells_share(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    with xlsxwriter.Workbook(tmp_path / "table.xlsx") as workbook:
        workbook.add_worksheet().write_column(0, 0, ["method", *["x" * 30_000] * 100])
    assert_past_limit(batch(tmp_path / "table.xlsx"), "characters")


def test_repeats_in_ods(batch, clean, ods):
    clean[1][0] = {"valuetype": "float", "value": 1, "numbercolumnsrepeated": 10**9}
    assert_past_limit(batch(ods(clean)), "cells")


@pytest.mark.parametrize("change", [lambda xml: xml[:300], lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml])
def test_a_damaged_workbook(batch, clean, xlsx, change):
    result = batch(rewritten(xlsx(clean), "xl/worksheets/sheet1.xml", change))
    assert result.exit_code == 2 and "damaged" in result.stderr
