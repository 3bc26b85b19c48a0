"""One reader: each kind of table means the same to every command, in our names and in the trade's words."""

import csv
import datetime
import io
import json
import re
from pathlib import Path

import polars as pl
import pytest

from recupera.files import limits
from tests.files import samples
from tests.files.samples import DIVISION_BY_ZERO, Shown

WORKBOOKS = [samples.xlsx, samples.xls, samples.xlsb]
KINDS = [*WORKBOOKS, samples.ods, samples.csv, samples.parquet]


@pytest.fixture
def saved(tmp_path):
    def save(content, name="table"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


@pytest.fixture
def batch(cli, saved):
    def run(content, *options, region="europe"):
        result = cli("batch", saved(content), "--region", region, *options)
        separator = result.stdout.partition("\n")[0].rpartition("standing")[0][-1:] or ","
        result.rows = list(csv.DictReader(io.StringIO(result.stdout), delimiter=separator))
        return result

    return run


@pytest.mark.parametrize("kind", KINDS)
def test_a_list_and_a_batch_read_the_same(cli, batch, saved, kind):
    def table(headings, units, *rows):
        if kind is samples.parquet:
            return kind([[f"{heading}, {unit}" for heading, unit in zip(headings, units, strict=True)], *rows])
        return kind([["Title"], headings, units, *rows])

    bins = saved(table(["Buitentemperatuur", "hours"], ["°C", "min"], [-5.5, 90.0], [5.0, 30.6]), "bins")
    result = cli("calc", "--region", "europe", "--set", f"bins={bins}", "-t", "hours_total", "--json")
    assert json.loads(result.stdout)["results"]["hours_total"]["value"] == pytest.approx(2.01)
    assert "'Buitentemperatuur" in result.stderr
    flows = table(["Extract air flow in the test", "q_v22_test"], ["l/s", "m³/h"], [100.5, 900.0])
    assert batch(flows, "-t", "q_v_test", region="flanders").rows[0]["q_v_test"].replace(",", ".") == "361.8"


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_percentages_and_errors_in_each_workbook(batch, kind):
    rows = [["eta_t [%]", "q_nom", "dp_hrs", "P_aux"], [Shown(0.74), 1, 300, 0.8], [74, 1, 300, DIVISION_BY_ZERO]]
    good, bad = batch(kind(rows), "-t", "hr_class").rows
    assert (good["hr_class"], bad["hr_class"]) == ("H2", "") and "#DIV/0!" in bad["error"]


def test_dates_and_booleans_in_xls(batch):
    rows = [["method", "date", "same_matrix"], ["default", datetime.date(2015, 1, 31), True]]
    (row,) = batch(samples.xls(rows), "-t", "eta_test", region="flanders").rows
    assert row["same_matrix"] == "yes" and "2015-01-31" in row["error"]


def as_parquet(frame):
    file = io.BytesIO()
    frame.write_parquet(file)
    return file.getvalue()


def test_text_that_parquet_holds_as_bytes(cli, batch, saved):
    cells = {"model": "Brisé", "method": "fixed", "exchanger": "heat_pipe"}
    table = as_parquet(pl.DataFrame(cells).cast(pl.Binary))
    (row,) = batch(table, "-t", "eta_test", region="flanders").rows
    assert (row["model"], row["eta_test"]) == ("Brisé", "0.3")
    bins = saved(as_parquet(pl.DataFrame({"t_outdoor": [b"-5", b"5"], "hours": [b"90", b"30.5"]})), "bins")
    result = cli("calc", "--region", "europe", "--set", f"bins={bins}", "-t", "hours_total", "--json")
    assert json.loads(result.stdout)["results"]["hours_total"]["value"] == 120.5


@pytest.mark.parametrize("zone", ["UTC", "Europe/Brussels", "America/New_York"])
def test_a_date_with_a_time_zone_is_the_day_on_its_own_clock(batch, zone):
    """The limit on the fans' power fell on 1 January 2018."""
    moments = pl.Series([datetime.datetime(2017, 12, 31, 23, 30), datetime.datetime(2018, 1, 1)])
    unit = {"eta_t": 0.67, "q_nom": 2.0, "exchanger": "wheel", "filters": "both", "unit_type": "bvu"}
    frame = pl.DataFrame({"date": moments.dt.replace_time_zone(zone), **unit})
    for table in (as_parquet(frame), frame.write_csv()):
        assert [row["SFP_int_limit"] for row in batch(table, "-t", "SFP_int_limit").rows] == ["900.0", "800.0"]


@pytest.mark.parametrize("kind", KINDS)
def test_a_date_that_lost_its_format(batch, kind):
    (row,) = batch(kind([["method", "date"], ["default", 45366]]), "-t", "eta_test", region="flanders").rows
    assert "count of days" in row["error"]


def test_a_formula_that_was_never_calculated_is_not_zero(batch):
    parts = samples.parts_of(samples.xlsx([["eta_t", "q_nom", "dp_hrs", "P_aux"], [0.74, 1, 300, "=2*0.4"]]))
    assert "never calculated" in batch(samples.zipped(parts), "-t", "hr_class").rows[0]["error"]
    sheet, book = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
    result = batch(
        samples.zipped(parts | {sheet: parts[sheet].replace(b"<v>0</v></c></row></s", b"<v>0.8</v></c></row></s")})
    )
    assert result.rows[0]["hr_class"] == "H2" and "may be out of date" in result.stderr
    calculated = parts | {book: parts[book].replace(b'fullCalcOnLoad="1"', b"")}
    assert batch(samples.zipped(calculated), "-t", "hr_class").rows[0]["hr_class"] == "H1"


def test_backslashes_in_a_workbook(batch):
    parts = samples.parts_of(samples.xlsx([["eta_t", "q_nom", "dp_hrs", "P_aux"], [0.74, 1, 300, 0.8]]))
    data = samples.zipped({name.replace("/", "\\"): part for name, part in parts.items()})
    assert batch(data, "-t", "hr_class").rows[0]["hr_class"] == "H2"


def test_a_makers_wording(batch):
    header = "Model;Heat exchanger;Thermal efficiency, %;Nominal flow, m³/s;SFPint, W/(m³/s);Filters\n"
    rows = "A;Rotor;81;0,417;723;both\nB;Counter-flow;70;0,556;905;both\nC;Plate;83;0,556;905;both\n"
    result = batch(header + rows, "-t", "ecodesign_compliant")
    assert [row["ecodesign_compliant"] for row in result.rows] == ["yes", "no", ""]
    assert "may be single_crossflow or counterflow" in result.rows[2]["error"]
    assert (
        "'Thermal efficiency, %' is read as eta_t [%]" in result.stderr and "'Rotor' is read as wheel" in result.stderr
    )


@pytest.mark.parametrize("label", ["Design flow", "ONTWERPDEBIET", "Debit de conception", "Auslegungsvolumenstrom"])
@pytest.mark.parametrize("unit", [" [l/s]", " (l/s)", ", l/s", " in l/s", " l/s"])
def test_labels_in_each_language(batch, label, unit):
    assert batch(f"{label}{unit};x\n100;a", "-t", "q_v_proj", region="flanders").rows[0]["q_v_proj"] == "360,0"


def test_what_may_mean_two_things_is_refused(batch, shipped_copy):
    result = batch("Rückwärmzahl;Thermal efficiency\n0,7;0,8")
    assert result.exit_code == 2 and "Two columns give eta_t" in result.stderr
    (shipped_copy / "words").mkdir()
    (shipped_copy / "words/own.yaml").write_text("headings: {eta_t: [Eff], eta_drive: [Eff], q_nom: [Luft]}")
    assert "may be eta_t or eta_drive" in batch("Eff;Luft\n0,7;1", "--rules", shipped_copy).stderr


def test_a_declared_result_does_not_replace_the_computed_one(batch):
    result = batch("eta_t,q_nom,dp_hrs,P_aux,Energy efficiency\n0.74,1,300,0.8,0.9", "-t", "hr_class")
    assert result.rows[0]["hr_class"] == "H2" and "The rules compute eta_e" in result.stderr


def test_missing_inputs_name_the_columns_that_were_not_understood(cli, batch, saved):
    table = "Model;eta_t;Nominal air volume [m³/h];dp_hrs\nA;0,76;7200;380"
    words = "not understood: 'Nominal air volume [m³/h]' (likely q_nom), 'Model'"
    assert words in batch(table, "-t", "hr_class").stderr
    assert words in cli("explain", saved(table), "--row", 1, "--region", "europe", "-t", "hr_class").stderr
    assert "(likely q_nom)" in batch("Model;Nominal air volume [m³/h]\nA;7200").stderr


def test_check_finds_words_for_nothing(cli, small_tree):
    tree = small_tree("quantities: {x: {unit: m, label: X}}")
    (tree / "words").mkdir()
    (tree / "words/own.yaml").write_text("headings: {y: [Length]}\nchoices: {x: {long: [L]}}")
    output = cli("check", "--rules", tree).stdout
    assert "no quantity 'y'" in output and "no choice 'long'" in output


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("headngs: {x: [Length]}", "Did you mean headings?"),
        ("format: 2", "Upgrade Recupera."),
        ("headings: [x]", "own.yaml:1:11"),
        ("headings: {x: [[Length]]}", "own.yaml:1:16"),
        ("[x]", "Expected"),
        ("format: 1\nheadings:\nchoices: {x: }", None),
    ],
)
def test_check_reads_the_shape_of_words(cli, small_tree, text, message):
    tree = small_tree("quantities: {x: {unit: m, label: X}}")
    (tree / "words").mkdir()
    (tree / "words/own.yaml").write_text(text)
    output = cli("check", "--rules", tree).stdout
    assert message in output if message else "own.yaml" not in output


@pytest.mark.parametrize("kind", [samples.xlsx, samples.xlsb, samples.ods])
def test_a_zip_bomb_in_each_workbook(batch, kind):
    bomb = samples.zipped(samples.parts_of(kind([["eta_t"], [0.7]])) | {"xl/sharedStrings.bin": bytes(25_000_000)})
    assert "times its size" in batch(bomb).stderr


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_too_many_cells_in_each_workbook(batch, kind, monkeypatch):
    monkeypatch.setattr(limits, "CELLS", 50)
    assert "limit of 50 cells" in batch(kind([["eta_t"], *[[]] * 10, [None] * 10 + [1]])).stderr


def test_the_manual_states_each_limit():
    page = (Path(__file__).parents[2] / "docs" / "spreadsheets.md").read_text(encoding="utf-8")
    stated = set(re.findall("[0-9][0-9,]*[0-9]", page.partition("## Limits")[2]))
    assert {name for name, value in vars(limits).items() if name.isupper() and f"{value:,}" not in stated} == set()
