"""What batch and template write, read back by other libraries."""

import json
import os

import numpy as np
import openpyxl
import polars as pl
import pytest

from recupera.tables import chunks
from recupera.tables.writing import write_table

FORMULAS = ["=1+1", "+32 475", "-2+3", "@SUM(A1)", " =A1", "{=A1}", "<r>a</r>", "mailto:a"]


def cells_of(path, sheet=0):
    return [[cell.value for cell in row] for row in openpyxl.load_workbook(path).worksheets[sheet].iter_rows()]


@pytest.mark.parametrize("suffix", [".xlsx", ".parquet", ".jsonl"])
def test_formats_with_types(batch, clean, clean_results, as_csv, tmp_path, monkeypatch, suffix):
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 1)
    path = tmp_path / f"out{suffix}"
    assert batch(as_csv(clean, ";", ","), "-o", path).exit_code == 0
    if suffix == ".xlsx":
        header, *rows = cells_of(path)
    else:
        frame = pl.read_parquet(path) if suffix == ".parquet" else pl.read_ndjson(path)
        header, rows = frame.columns, list(map(list, frame.rows()))
    assert header == [*clean[0], "eta_test", "error", "notices", "standing", "caveats"]
    assert [row[:-5] for row in rows] == clean[1:]
    assert [row[-5] for row in rows] == clean_results
    assert sorted(os.listdir(tmp_path)) == [path.name, "table.csv"]


def test_csv_for_excel_has_a_byte_order_mark(batch, clean, as_csv, tmp_path):
    batch(as_csv(clean, ";", ",").encode("cp1252"), "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text(encoding="utf-8").startswith("\ufeffmodel;method")
    batch(as_csv(clean), "-o", tmp_path / "out.tsv")
    assert (tmp_path / "out.tsv").read_text(encoding="utf-8").startswith("\ufeffmodel\tmethod")


def test_text_stays_text(batch, as_csv, tmp_path):
    table = as_csv([["=title", "method", "t21"], *([text, "default", -5.5] for text in [*FORMULAS, "007"])])
    rows = batch(table).rows
    assert [row["'=title"] for row in rows] == [*(f"'{text}" for text in FORMULAS[:5]), *FORMULAS[5:], "007"]
    assert {row["t21"] for row in rows} == {"-5.5"}
    batch(table, "-o", tmp_path / "out.xlsx")
    column = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in column] == [
        (text, "s", None) for text in ["=title", *FORMULAS, "007"]
    ]


def test_the_output_never_replaces_an_input(batch, tmp_path):
    (tmp_path / "link.csv").symlink_to(tmp_path / "table.csv")
    for name in ("table.csv", "link.csv"):
        assert batch("method\ndefault\n", "-o", tmp_path / name).exit_code == 2
    assert (tmp_path / "table.csv").read_text() == "method\ndefault\n"


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_a_late_refusal_leaves_the_old_output(batch, tmp_path, monkeypatch, suffix):
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 5)
    (old := tmp_path / f"out{suffix}").write_text("old")
    result = batch("q_v_proj,method\n" + "1.5,default\n" * 50 + '"open,default\n1,default\n', "-o", old)
    assert (result.exit_code, old.read_text(), len(os.listdir(tmp_path))) == (2, "old", 2)


@pytest.mark.parametrize(("name", "message"), [("out.pdf", "cannot be written"), ("no/out.csv", "Cannot write")])
def test_unusable_outputs(batch, tmp_path, name, message):
    result = batch("method\ndefault\n", "-o", tmp_path / name)
    assert result.exit_code == 2 and message in result.stderr


def test_what_excel_cannot_hold_is_refused(batch, tmp_path, monkeypatch):
    output = ("-o", tmp_path / "out.xlsx")
    assert "32,767 characters" in batch(f"note,method\n{'x' * 40_000},default\n", *output).stderr
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 2**21)  # so that no row is written first
    assert "1,048,576 rows" in batch("method\n" + "default\n" * 2**20, *output).stderr


def test_write_table(tmp_path):
    columns = {"x": np.array([1.5, np.nan]), "verdict": np.array([None, True], object), "name": ["=a", None]}
    write_table(tmp_path / "out.xlsx", columns)
    assert cells_of(tmp_path / "out.xlsx") == [list(columns), [1.5, None, "=a"], [None, True, None]]
    write_table(tmp_path / "out.jsonl", columns)
    assert json.loads((tmp_path / "out.jsonl").read_text().splitlines()[1]) == {
        "x": None,
        "verdict": True,
        "name": None,
    }


def test_a_template_is_filled_in_and_computed(cli, batch, tmp_path):
    path, answers = tmp_path / "sheet.xlsx", ("--set", "method=tested", "--set", "test_object=hx")
    assert cli("template", "--region", "flanders", *answers, "--lang", "nl", "-o", path).exit_code == 0
    workbook = openpyxl.load_workbook(path)
    sheet = workbook.active
    column_of = {cell.value: cell.column_letter for cell in sheet[2]}
    assert sheet[f"{column_of['q_v_proj [m³/h]']}1"].value.startswith("Ontwerp")
    rules = {str(rule.sqref).partition(":")[0]: rule for rule in sheet.data_validations.dataValidation}
    assert len(rules) == len(column_of) - 2 and all(rule.prompt for rule in rules.values())
    title, _, cells = rules[f"{column_of['method']}3"].formula1.partition("!")
    assert {cell.value for (cell,) in workbook[title][cells]} == {"default", "fixed", "tested", "series"}
    assert "q_v_proj" in [row[0] for row in cells_of(path, 1)]
    values = {"q_v_proj": 300, "q_v11_test": 400, "q_v22_test": 400, "t11": 25, "t12": 9, "t21": 5, "t22": 21}
    for heading, letter in column_of.items():
        if (name := heading.split()[0]) in values:
            sheet[f"{letter}3"] = values[name]
    workbook.save(path)
    result = batch(path, region=None)
    assert result.column("eta_test") == [pytest.approx(0.85 * 16 / 20)] and "warning" not in result.stderr


def test_a_template_has_the_columns_for_each_answer_to_an_open_choice(cli, tmp_path):
    cli("template", "--region", "flanders", "--set", "method=series", "-o", tmp_path / "sheet.xlsx")
    names = {heading.split()[0] for heading in cells_of(tmp_path / "sheet.xlsx")[1]}
    assert {"exhaust_fan", "P_elec_ahu_test", "D_ref", "same_matrix", "b_ser"} <= names


@pytest.mark.parametrize("name", ["sheet.xlsx", "unit.yaml"])
def test_a_template_never_replaces_a_file(cli, tmp_path, name):
    (path := tmp_path / name).write_text("filled in")
    assert (cli("template", "--region", "flanders", "-o", path).exit_code, path.read_text()) == (2, "filled in")
