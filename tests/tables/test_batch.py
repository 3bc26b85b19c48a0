"""Rows, the base case, options, and what batch says about each row."""

import json
import os
import subprocess
import sys

import pytest

from recupera.errors import InputError
from recupera.rules.tree import RuleTree
from recupera.tables import chunks, computing
from recupera.tables.cases import parse_table, read_table

TESTED = ("--set", "method=tested", "--set", "test_object=hx", "--set", "q_v11_test=400", "--set", "q_v22_test=400")
DATED = """
quantities:
  x: {unit: "-", label: X}
  y: {unit: "-", label: Y}
equations:
  - {id: old, until: 2020-02-29, formula: y = x}
  - {id: new, from: 2020-03-01, formula: y = 2 * x}
"""
LISTED = """
lists: {items: {label: Items}}
quantities:
  part: {list: items, unit: "-", label: Part}
  factor: {unit: "-", label: Factor}
  total: {unit: "-", label: Total}
equations:
  - {id: total, formula: total = factor * sum(part)}
"""


def test_a_bad_row_fails_alone(batch):
    table = "q_v_proj,eta_hx_test\n300,0.8\n,0.8\nabc,80\n300,nan\n300,0.9\n"
    result = batch(table, *TESTED)
    assert (result.exit_code, result.column("eta_test")) == (1, [0.85 * 0.8, None, None, None, 0.85 * 0.9])
    errors = [row["error"] for row in result.rows]
    assert errors[1] == "eta_test lacks 1 input: q_v_proj."
    assert "'abc' is not a number" in errors[2] and "If you mean per cent" in errors[2]
    assert "'nan' is not a number" in errors[3]
    assert "table.csv:3: row 2" in result.stderr and "5 rows: 2 computed, 3 failed" in result.stderr


def test_an_option_overrides_a_cell_and_a_cell_the_base(batch, tmp_path):
    (base := tmp_path / "base.yaml").write_text("region: flanders\nq_v11_test: 100\nq_v22_test: 500")
    table, options = "model,q_v11_test\nA,200\nB,\n", ("--base", base, "-t", "q_v_test")
    assert batch(table, *options, region=None).column("q_v_test") == [200, 100]
    result = batch(table, *options, "--set", "q_v11_test=300")
    assert result.column("q_v_test") == [300, 300] and "overrides the column q_v11_test" in result.stderr


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--set", "t11=warm"), "not a number"),
        (("-t", "eta_tset"), "Did you mean eta_test?"),
        (("--by", "method"), "--by needs --best"),
        (("--best", "eta_test", "--by", "unit"), "no column 'unit'"),
        (("--best", "method"), "not a single number"),
        (("--sheet", "A"), "Only a workbook"),
        (("--date", "2001-01-01"), "in force"),
    ],
)
def test_unusable_options(batch, options, message):
    result = batch("method\ndefault\n", *options)
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr


def test_no_region_is_assumed(batch):
    assert "No region is given" in batch("method\ndefault\n", region=None).stderr


def test_rows_differ_in_region_and_reading(batch):
    rows = ["flanders,", "Wallonia,", "wallonia,corrected", "brussels,", ",", "europe,"]
    table = "region,reading,q_v_proj,eta_hx_test\n" + "".join(f"{row},300,0.8\n" for row in rows)
    result = batch(table, *TESTED, region=None)
    assert result.column("eta_test") == [0.85 * 0.8, 0, 0.85 * 0.8, None, None, None]
    assert result.rows[1]["notices"] == "wallonia-eq2: the corrected reading gives eta_test = 0.68"
    assert result.rows[2]["notices"] == "wallonia-eq2: the printed reading gives eta_test = 0"
    assert "no region 'brussels'" in result.rows[3]["error"] and "No region" in result.rows[4]["error"]
    assert "europe has no quantity" in result.rows[5]["error"]
    result = batch(table, *TESTED, "--reading", "wallonia-eq2=corrected", region=None)
    assert result.column("eta_test")[:3] == [0.85 * 0.8] * 3


def test_rows_differ_in_date(batch, small_tree):
    dates = ["2020-02-29", "2020-03-01", "01.03.2020", "13/02/2020", "4/13/2020", "5/6/2020", "1/3/2020", "soon"]
    dates += ["29-Feb-2020", "1. März 2020", "1 mrt 2020", "2 février 2020"]
    table = "date,x\n" + "".join(f"{date},1\n" for date in dates)
    result = batch(table, "--rules", small_tree(DATED), "-t", "y", region="test")
    assert result.column("y") == [1, 2, 2, 1, 2, 2, None, None, 1, 2, 2, 1]
    assert "2020-03-01 or 2020-01-03" in result.rows[6]["error"] and "not a date" in result.rows[7]["error"]


def test_each_row_gets_the_headline_results_that_it_allows(batch):
    result = batch(
        "method,annual_saving,investment\ndefault,,\n,100,500\n,0,500\n,,\nfixed,,\n", "--set", "interest_rate=0"
    )
    assert result.column("eta_test") == [0, None, None, None]
    assert [row["payback"] for row in result.rows] == ["", "5", "never", ""]
    assert [bool(row["error"]) for row in result.rows] == [False, False, False, True]


def test_lists_in_cells_and_in_files(batch, small_tree, tmp_path):
    rules = small_tree(LISTED, "results: [total]")
    (tmp_path / "parts.csv").write_text("part\n1\n2\n4\n")
    table = "factor;part;items\n2;[1, 2];\n0,5;;parts.csv\n1;;none.csv\n"
    assert batch(table, "--rules", rules, region="test").column("total") == [6, 3.5, None]
    (base := tmp_path / "base.yaml").write_text("items: parts.csv")
    result = batch("factor\n1\n", "--rules", rules, "--base", base, "-o", tmp_path / "parts.csv", region="test")
    assert "would replace an input" in result.stderr
    upload = parse_table(
        f"region,factor,items\ntest,1,{tmp_path / 'parts.csv'}".encode(), "a.csv", RuleTree.read(rules)
    )
    for read in (upload.row(1).source, upload.row(1).case):
        with pytest.raises(InputError, match="only be named in a table on disk"):
            read()


def test_best_valid_row_of_each(batch, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 2)
    rows = ["B,0.7,", "A,0.8,", "B,0.9,no", "C,0.9,no", "A,oops,", "B ,0.75,", ",0.6,", ",0.5,", "A,0.8,yes"]
    table = "unit,eta_hx_test,measured_to_en308\n" + "\n".join(rows)
    result = batch(table, *TESTED, "--set", "q_v_proj=300", "--best", "eta_test", "--by", "unit")
    assert [",".join(list(row.values())[:3]) for row in result.rows] == [rows[n] for n in (5, 1, 3, 6, 7)]
    assert result.column("eta_test") == [0.85 * 0.75, 0.85 * 0.8, None, 0.85 * 0.6, 0.85 * 0.5]
    assert result.exit_code == 1 and "No row of this group is valid" in result.rows[2]["error"]


def test_strict(batch, clean, as_csv):
    assert [batch(as_csv(clean), *option).exit_code for option in ((), ("--strict",))] == [0, 1]


def test_an_output_can_be_edited_and_run_again(batch):
    first = batch("q_v_proj,eta_hx_test\n300,0.8\n", *TESTED).stdout
    second = batch(first.replace(",0.8,", ",0.9,"), *TESTED)
    assert second.column("eta_test") == [0.85 * 0.9]
    assert second.stdout.splitlines()[0] == first.splitlines()[0]
    assert "may have computed it: eta_hx_test" in second.stderr


def test_many_rows_that_fail_alike_point_to_the_first(batch, monkeypatch):
    monkeypatch.setattr(computing, "WORDED_IN_FULL", 4)
    rows = "".join(
        f"25,9,5,21\n{20 + n / 1000},9,{20 + n / 1000},21\n25,,5,21\n25,9,-{300 + n},21\n" for n in range(500)
    )
    result = batch("t11,t12,t21,t22\n" + rows, *TESTED, "-t", "eta_hx_test")
    assert result.column("eta_hx_test") == [0.8, None, None, None] * 500
    assert "t11 = 20.001" in result.rows[5]["error"]
    assert result.rows[-3]["error"].startswith("As in row 2: ") and "[epb.inlets-differ]" in result.rows[-3]["error"]
    assert "t12" in result.rows[-2]["error"] and "-799" in result.rows[-1]["error"]


def test_explain_traces_one_row(cli, examples):
    table = (examples / "range.csv", "--base", examples / "range-base.yaml")
    row = json.loads(cli("explain", *table, "--row", 2, "--json").stdout)
    case = json.loads(cli("explain", examples / "series-unit.yaml", "--json").stdout)
    assert row["steps"] == case["steps"]
    assert "Aria 600 (row 2)" in cli("explain", *table, "--row", 2).stdout
    assert "from 1 to 5" in cli("explain", *table, "--row", 6).stderr
    assert "--row" in cli("explain", *table).stderr and "recupera batch" in cli("calc", table[0]).stderr


def test_a_table_as_columns(tmp_path):
    def columns():
        table = read_table(path, RuleTree.read())
        rows = [row.values() for row in table.rows()]
        return {name: [row.get(name) for row in rows] for name in table.used}

    (path := tmp_path / "table.csv").write_text("Title\nmodel;C_ref [mm];method\nA;2,3;Series\nB;;\n")
    assert columns() == {"C_ref": [0.0023, None], "method": ["series", None]}
    path.write_text("C_ref\n1\n\nx\n")
    with pytest.raises(InputError, match=r"table\.csv:4: C_ref"):
        columns()


def test_the_reader_of_a_pipe_may_stop_early(tmp_path):
    (table := tmp_path / "table.csv").write_text("method\n" + "default\n" * 50_000)
    command = [sys.executable, "-m", "recupera", "batch", table, "--region", "flanders"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"method,eta_test,error,notices,standing,caveats\n"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_long_run_shows_progress_on_a_terminal(tmp_path):
    (table := tmp_path / "table.csv").write_text("method\n" + "default\n" * 150_000)
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "recupera", "batch", table, "--region", "flanders", "-o", tmp_path / "out.csv"]
    with subprocess.Popen(command, stderr=terminal, env=os.environ | {"TERM": "xterm"}) as process:
        shown = b""
        while b"150,000 rows" not in shown and process.poll() is None:
            shown += os.read(screen, 4096)
    os.close(terminal)
    os.close(screen)
    assert b"Computing" in shown and b"%" in shown
