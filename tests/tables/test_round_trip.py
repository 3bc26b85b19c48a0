"""What passes through a batch, and what happens when its output is run again."""

import datetime

import openpyxl
import pytest

TESTED = [f"--set={one}" for one in ("method=tested", "test_object=hx", "q_v11_test=2000", "q_v22_test=2000")]


@pytest.mark.parametrize("header", ["method,error,notices", "notices,method,error"])
def test_the_users_own_error_and_notices_are_kept(batch, header):
    cells = {"method": "default", "error": "2 K", "notices": "call Jan"}
    (row,) = batch(f"{header}\n{','.join(cells[name] for name in header.split(','))}\n").rows
    assert (row["input error"], row["input notices"], row["error"]) == ("2 K", "call Jan", "")


@pytest.mark.parametrize("heading", ["eta_test", "eta_test [-]", "ETA_TEST"])
def test_a_given_target_is_still_given_in_a_second_run(batch, heading):
    first = batch(f"q_v_proj,eta_hx_test,{heading}\n300,0.8,0.5\n300,0.8,\n", *TESTED)
    second = batch(first.stdout, *TESTED)
    assert second.column("eta_test") == pytest.approx([0.5, 0.85 * 0.8]) and second.stdout == first.stdout


def test_a_column_put_behind_an_old_result_does_not_make_it_an_input(batch):
    result = batch("eta_hx_test,q_v_proj,eta_test,checked,error,notices\n0.9,300,0.68,JV,,\n", *TESTED)
    assert result.column("eta_test") == pytest.approx([0.85 * 0.9]) and result.rows[0]["checked"] == "JV"


def test_numbers_are_numbers_in_xlsx(batch, tmp_path):
    table = "q_v_proj;eta_hx_test;price;margin;article\n1.200;0,8;12,50;-3,10;1.10\n1 300;80 %;7;-1;007\n"
    batch(table, *TESTED, "-o", path := tmp_path / "out.xlsx")
    rows = [row[:5] for row in openpyxl.load_workbook(path).active.iter_rows(min_row=2, values_only=True)]
    assert rows == [(1200, 0.8, 12.5, -3.1, "1.10"), (1300, "80 %", 7, -1, "007")]
    assert batch(path, *TESTED).column("eta_test") == pytest.approx([0.68, 0.68])


def test_times_pass_through_a_workbook(batch, tmp_path):
    times = [datetime.datetime(2020, 2, 1, 10, 30), datetime.datetime(2020, 2, 2)]
    workbook = openpyxl.Workbook()
    for row in [["method", "made", "ran"], *(["default", time, datetime.timedelta(hours=30)] for time in times)]:
        workbook.active.append(row)
    workbook.save(tmp_path / "in.xlsx")
    batch(tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx")
    rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows(min_row=2, values_only=True)
    assert [row[1:3] for row in rows] == [(time, "30:00:00") for time in times]


def test_with_both_marks_the_separator_decides_that_of_the_results(batch):
    assert batch("q_v_proj;eta_hx_test\n300;0,8\n300;0.8\n", *TESTED).rows[0]["eta_test"] == "0,68"


@pytest.mark.parametrize(
    ("table", "warning"),
    [
        ("t11,25\nmethod,exchanger\nfixed,heat_pipe\n", "line 2 is not read: t11"),
        ("t11,t21\n25,5\n\nt11,t21,method\n25,5,default\n", "line 4 is not read: t11, t21"),
        ("t11,t21,method\n25,5,default\nt21,t11,method\n5,25,default\n", "Line 3 looks like another header"),
        ("method,Débit de projet q_v_proj [l/s]\ndefault,3\n", "Did you mean q_v_proj?"),
        ("method,Débit (q_v_proj)\ndefault,3\n", "Did you mean q_v_proj?"),
    ],
)
def test_inputs_that_are_not_read_are_named(batch, table, warning):
    assert warning in " ".join(batch(table).stderr.split())


@pytest.mark.parametrize("cell", ["31.01.15", "31/01/15", "31-Jan-15"])
def test_years_of_two_digits(batch, cell):
    assert "2015-01-31" in batch(f"method,date\ndefault,{cell}\n").rows[0]["error"]


@pytest.mark.parametrize("cell", ["18-01-20", "31 Feb 2018", "Q3"])
def test_a_bad_date_is_quoted_with_its_column(batch, cell):
    assert f"date: '{cell}' is not a date" in batch(f"method,date\ndefault,{cell}\n").rows[0]["error"]
