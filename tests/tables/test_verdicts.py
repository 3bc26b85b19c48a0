"""A verdict comes with its reasons, and a result with the caveats on its rules, in every file that is written."""

import csv
import html
import io
import json

import polars as pl
import pytest

from recupera.tables.sheet import to_digits
from tests.export import layouts, office

# Annex III.2 of 1253/2014: at least 73 %; from 2 m³/s on, SFP_int at most 800 + E, with E = 3000 (eta_t - 0.73) or 0.
UNITS = """\
model,q_nom,exchanger,filters,eta_t,SFP_int,speed_control,thermal_bypass,filter_warning,exemption
good,2.5,counterflow,both,0.8,1010,yes,yes,yes,
weak,2.5,counterflow,both,0.7,900,yes,no,yes,
close,2.5,counterflow,both,0.8,1010.0001,yes,yes,yes,
exempt,2.5,counterflow,both,0.7,900,yes,no,yes,emergency_use
"""
WEAK = ["eta_t = 0.7, limit >= 0.73", "SFP_int = 900 W/(m³/s), limit <= 800"]
SUPERSEDED, EDITED = "Flemish Annex XI has been superseded by", "Edited rules, not the shipped ones"


def set_from(row):
    cells = list(csv.DictReader(io.StringIO(UNITS)))[row]
    return ["--region=europe", *(f"--set={name}={cell}" for name, cell in cells.items() if cell and name != "model")]


def facts(cell):
    return [part.rpartition(" (")[2].removesuffix(")") for part in cell.split(" | ") if part]


def test_each_unmet_limit_and_duty_is_named_once(batch):
    result = batch(UNITS, "-t", "ecodesign_verdict", region="europe")
    good, weak, close, exempt = (facts(row["unmet"]) for row in result.rows)
    assert (good, exempt, weak) == ([], [], [*WEAK, "thermal_bypass = no"])
    assert close == ["SFP_int = 1010.0001 W/(m³/s), limit <= 1010"]
    assert list(result.rows[0])[-4:] == ["error", "notices", "standing", "unmet"]
    assert result.exit_code == 0 and "2 with an unmet limit" in result.stderr
    both = batch(UNITS, "-t", "ecodesign_compliant", "-t", "ecodesign_verdict", region="europe")
    assert both.rows[1]["unmet"] == result.rows[1]["unmet"]
    assert facts(batch(UNITS, "-t", "ecodesign_compliant", region="europe").rows[1]["unmet"]) == WEAK


def test_a_row_that_is_computed_alone_has_its_reasons_too(batch, small_tree):
    rules = small_tree("""
        lists: {parts: {label: Parts}}
        quantities:
          x: {unit: m, list: parts}
          short: {type: yes/no, label: Short enough}
          fits: {type: yes/no, criteria: [short]}
        equations: [{id: a, formula: "short = sum(x) <= 5[m]"}, {id: b, formula: fits = short}]""")
    rows = batch("x\n[1; 2]\n[3; 4]\n", "-t", "fits", "--rules", rules, region="test").rows
    assert [row["unmet"] for row in rows] == ["", "Short enough (sum(x) = 7 m, limit <= 5)"]


def test_an_audit_gives_its_finding(batch, examples):
    result = batch(examples / "register/list.csv", "--map", examples / "register/map.yaml", region="europe")
    assert not result.rows[0]["unmet"] and "AHS_audit = per_m2: Follows, but per m²" in result.rows[1]["unmet"]
    assert result.exit_code == 0 and "3 with an unmet limit, duty or check" in result.stderr


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_results_can_be_read_in_again(batch, shipped_copy, tmp_path, suffix):
    (shipped_copy / "regions/europe.yaml").write_bytes(
        (shipped_copy / "regions/europe.yaml").read_bytes() + b"# ours\n"
    )
    options = "-t", "ecodesign_verdict", "--rules", shipped_copy
    first = batch(UNITS, *options, region="europe")
    batch(UNITS, *options, "-o", tmp_path / f"out{suffix}", region="europe")
    again = batch(tmp_path / f"out{suffix}", *options, region="europe")
    assert [list(row.items())[-6:] for row in again.rows] == [list(row.items())[-6:] for row in first.rows]
    assert EDITED in first.stderr and all(row["caveats"].startswith(EDITED) for row in first.rows)


def test_only_the_rows_under_a_superseded_text_say_so(batch):
    result = batch("region,method,exchanger\nwallonia,fixed,heat_pipe\nflanders,fixed,heat_pipe\n", region=None)
    assert [row["caveats"][: len(SUPERSEDED)] for row in result.rows] == ["", SUPERSEDED]
    assert result.stderr.count(SUPERSEDED) == 1


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet", ".jsonl"])
def test_numbers_have_no_float_noise(batch, small_tree, tmp_path, suffix):
    rules = small_tree("quantities: {x: {unit: m}, y: {unit: m}}\nequations: [{id: a, formula: y = 3 * x}]")
    batch("x\n0.1\n1.1e-30\n", "-t", "y", "--rules", rules, "-o", path := tmp_path / f"out{suffix}", region="test")
    if suffix == ".xlsx":
        found = [row[1] for row in office.sheets_of(path.read_bytes())[0][1:]]
    elif suffix == ".jsonl":
        found = [json.loads(line)["y"] for line in path.read_text(encoding="utf-8").splitlines()]
    else:
        found = (pl.read_csv if suffix == ".csv" else pl.read_parquet)(path)["y"].to_list()
    assert found == [0.3, 3.3e-30] != [3 * 0.1, 3 * 1.1e-30]


def test_rounding_a_column_is_as_rounding_its_text():
    numbers = [sign * 7**0.5 * 10.0**power for power in range(-40, 5) for sign in (1, -1)] + [float("inf")]
    assert to_digits(pl.Series(numbers), 6).to_list() == [float(f"{number:.6g}") for number in numbers]


def test_the_information_sheet_of_a_unit_that_fails_says_so(cli, tmp_path):
    pages = []
    for row in (0, 1):
        result = cli("datasheet", *set_from(row), "-o", tmp_path / "sheet.html")
        pages.append(html.unescape((tmp_path / "sheet.html").read_text(encoding="utf-8")))
    assert "Fails" not in pages[0]
    assert all(text in shown for text in ("1253/2014: Fails", *WEAK) for shown in (pages[1], result.stderr))


def test_so_does_its_workbook_when_it_is_recalculated(cli, shipped_copy, tmp_path):
    (shipped_copy / "regions/europe.yaml").write_bytes(
        (shipped_copy / "regions/europe.yaml").read_bytes() + b"# ours\n"
    )
    cli("export", *set_from(0), "-t", "ecodesign_verdict", "--rules", shipped_copy, "-o", tmp_path / "live.xlsx")
    weak = layouts.typed_case((tmp_path / "live.xlsx").read_bytes(), {"eta_t": 0.7, "SFP_int": 900})
    sheets = office.recalculated({"weak": weak}, tmp_path)["weak"]
    shown = layouts.case_shown(sheets)
    assert shown["ecodesign_verdict"] == "fails" and all(text in shown["ecodesign_verdict remarks"] for text in WEAK)
    assert [row[5] for row in sheets[0] if row[2] == "not met" and not row[0]] == WEAK
    assert any(row[0].startswith(EDITED) for row in sheets[0][:6])


@pytest.mark.parametrize("command", ["calc", "explain", "report", "batch"])
def test_a_skipped_result_reaches_no_standing(cli, small_tree, tmp_path, command):
    text = """
        quantities: {a: {unit: m}, b: {unit: m}, c: {unit: m}, x: {unit: m}, y: {unit: m}}
        equations: [{id: x, formula: x = 2 * a}, {id: y, formula: y = b + c}]"""
    options = ["--region=test", "--rules", small_tree(text, "results: [x, y]")]
    (tmp_path / "rows.csv").write_text("a,b\n1,\n1,2\n", encoding="utf-8")
    options += [tmp_path / "rows.csv"] if command == "batch" else ["--set=a=1", "--set=b=2"]
    options += ["-o", tmp_path / "report.html"] if command == "report" else []
    flags = [[], ["--min-standing=valid"], ["--min-standing=valid", "-t", "x"]]
    assert [cli(command, *options, *own).exit_code for own in flags] == [0, 1, 0]
