"""Standing, test points and the law that was applied, as the commands show them."""

import base64
import csv
import io
import json
import pickle
import re

import polars as pl
import pytest

import recupera

OUTSIDE = ("--set", "same_unit_maker=no")
POINTS = "q_v11_test,q_v22_test,t11,t12,t21,t22,t11_dew\n"
PROVEN, UNPROVEN, CONDENSING = "405,398,25,9.5,5,21.8,\n", "405,398,30,13.9,10,27.4,\n", "405,398,30,13,10,28,12\n"
TOO_SMALL = "200,200,25,7.5,5,23.5,\n"


def rows(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))


@pytest.mark.parametrize(
    "command", [["calc"], ["explain"], ["explain", "--format", "markdown"], ["explain", "--format", "dot"]]
)
def test_the_line_of_the_result_has_its_standing(cli, examples, command):
    output = cli(*command, examples / "series-unit.yaml", *OUTSIDE).stdout
    assert re.search(r"eta_test = 0\.788033 +\(invalid\)", output) and "to declare" not in output


def test_json_has_the_values_against_the_limits(cli, examples):
    document = json.loads(
        cli("calc", examples / "series-unit.yaml", "--set", "counterflow_share=20 %", "--json").stdout
    )
    (reason,) = document["results"]["eta_test"]["reasons"]
    assert document["results"]["eta_test"]["standing"] == "invalid"
    assert (reason["citation"], reason["values"]) == ("Flemish Annex XI, § 1", {"counterflow_share": 0.2})
    assert reason["limits"] == [{"subject": "counterflow_share", "value": 0.2, "operator": ">=", "limit": 0.3}]


@pytest.mark.parametrize(
    ("change", "passes"),
    [("q_v_proj=400", 4), ("measured_to_en308=", 3), ("eta_ahu_test=0.9", 2), ("measured_to_en308=no", 1)],
)
def test_a_script_can_gate_on_standing(cli, examples, tmp_path, change, passes):
    unit = examples / "tested-unit.yaml"
    (tmp_path / "one.csv").write_text("t11\n25.1\n")
    commands = [["calc", unit], ["explain", unit], ["batch", tmp_path / "one.csv", "--base", unit]]
    for command in [*commands, ["report", unit, "-o", tmp_path / "report.html"]]:
        levels = ("invalid", "doubtful", "unproven", "valid")
        codes = [cli(*command, "--set", change, "--min-standing", level).exit_code for level in levels]
        assert codes == [0] * passes + [1] * (4 - passes)
        assert cli(*command, "--set", change, "--strict").exit_code == (passes == 1)


def test_explain_takes_a_requirement(cli, examples):
    arguments = ("explain", examples / "series-unit.yaml", "-t", "epb.test-temperatures")
    unmet = cli(*arguments, "--set", "t11=28", "--strict")
    assert "epb.test-temperatures  (not met)" in unmet.stdout and "abs(28 - 5 - 20) <= 0.5" in unmet.stdout
    assert unmet.exit_code == 1
    assert json.loads(cli(*arguments, "--json").stdout)["examined"][0]["status"] == "met"
    assert "Give measured_to_en308" in cli("explain", "--region", "flanders", "-t", "epb.test-standard").stdout


@pytest.mark.parametrize(
    ("points", "t22", "standing", "notice"),
    [
        ([CONDENSING, UNPROVEN, PROVEN], "21.8", "valid", "best: row 1 gives more, but is doubtful."),
        ([CONDENSING, UNPROVEN], "27.4", "unproven", "best: row 1 gives more, but is doubtful."),
        ([TOO_SMALL, UNPROVEN], "27.4", "unproven", ""),
    ],
)
def test_the_best_row_is_of_the_highest_standing(cli, examples, tmp_path, points, t22, standing, notice):
    (tmp_path / "points.csv").write_text(POINTS + "".join(points))
    (row,) = rows(cli("batch", tmp_path / "points.csv", "--base", examples / "tested-unit.yaml", "--best", "eta_test"))
    assert (row["t22"], row["standing"]) == (t22, standing) and row["notices"].endswith(notice)


def test_an_output_can_be_run_again(cli, examples, tmp_path):
    (tmp_path / "points.csv").write_text(POINTS + PROVEN + UNPROVEN)
    base = ("--base", examples / "tested-unit.yaml")
    cli("batch", tmp_path / "points.csv", *base, "-o", tmp_path / "out.csv")
    assert rows(cli("batch", tmp_path / "out.csv", *base)) == rows(cli("batch", tmp_path / "points.csv", *base))


def test_a_case_chooses_among_its_test_points(cli, examples, computed):
    heat = 0.5 * 41 / 0.34
    tested = ((23.0 - heat / 178 - 5) / 20 + (25 - 7.4 + heat / 180) / 20) / 2
    document = json.loads(cli("calc", examples / "test-report.yaml", "--json").stdout)
    assert document["results"]["eta_test"]["value"] == pytest.approx(tested - 0.05 / 0.56 * (250 - 178) / 178)
    outcomes = {one["name"]: one["outcome"] for one in document["choice"]["candidates"]}
    assert outcomes == {"A": "lower", "B": "chosen", "C": "lower", "D": "lower standing"}
    assert "more than 1.56 times the test flow" in cli("calc", examples / "test-report.yaml").stdout
    assert [computed("test-report", q_v_proj=flow).choice.chosen.name for flow in (100, 300)] == ["A", "C"]
    assert computed("test-report", measured_to_en308=None).choice.chosen.name == "D"
    assert pickle.loads(pickle.dumps(computed("test-report"))).choice.chosen.name == "B"


def test_an_impossible_test_point_loses_and_a_mistyped_one_is_an_error(case):
    book, inputs = case("test-report")
    first, second, *_ = inputs["test_points"]
    result = book.evaluate(inputs | {"test_points": [second | {"t22": 35}, second | {"name": "E"}]})
    assert [one.outcome for one in result.choice.candidates] == ["refused", "chosen"]
    for wrong, words in (
        ([first | {"t33": 1}], "test_points, A: "),
        ([first, first], "twice"),
        ("A", "must be a list"),
    ):
        with pytest.raises(recupera.RecuperaError, match=words):
            book.evaluate(inputs | {"test_points": wrong})


def test_an_option_that_the_test_points_would_overrule_is_refused(cli, examples):
    result = cli("calc", examples / "test-report.yaml", "--set", "t11=26")
    assert result.exit_code == 2 and "t11 is given in test_points too" in result.stderr


@pytest.fixture
def amended(shipped_copy):
    """Flanders with a fixed value that changes in 2030."""
    path = shipped_copy / "regions" / "flanders.yaml"
    change = "replace:\n  - {id: epb.default, from: 2030-01-01, formula: eta_test = 0.1}\n"
    path.write_text(path.read_text(encoding="utf-8").replace("replace:\n", change), encoding="utf-8")
    return shipped_copy


def test_each_text_follows_its_own_date(cli, amended, tmp_path):
    (tmp_path / "units.csv").write_text(
        "method,exchanger,Permit date,market_date\n"
        "default,wheel,2031-01-01,2017-06-01\ndefault,wheel,01.06.2017,\ndefault,wheel,,2031-01-01\n"
        "default,wheel,2015-06-01,\n"
    )
    options = ("--region", "flanders", "--rules", amended, "-t", "eta_test", "-t", "eta_t_min", "--date", "2024-01-01")
    written = rows(cli("batch", tmp_path / "units.csv", *options))
    found = [(row["eta_test"], row["eta_t_min"]) for row in written]
    assert found == [("0.1", "0.67"), ("0.0", "0.73"), ("0.0", "0.73"), ("", "")]
    assert "permit_date 2015-06-01" in written[3]["error"]
    assert "permit_date 2031-01-01" in cli("explain", tmp_path / "units.csv", "--row", 1, *options).stdout
    inputs = {"method": "default", "exchanger": "wheel"}
    dates = {"permit_date": "2031-01-01", "market_date": "2017-06-01"}
    answers = [
        recupera.load("flanders", rules=amended).evaluate(inputs | dates, ["eta_test", "eta_t_min"]),
        recupera.load("flanders", rules=amended, dates=dates).evaluate(inputs, ["eta_test", "eta_t_min"]),
    ]
    assert list(map(dict, answers)) == [{"eta_test": 0.1, "eta_t_min": 0.67}] * 2
    sets = [part for pair in (inputs | dates).items() for part in ("--set", "=".join(pair))]
    assert json.loads(cli("calc", *options, *sets, "--json").stdout)["dates"] == dates


@pytest.mark.parametrize(
    ("heading", "least", "warned"),
    [("Date", "0.67", False), ("Lieferdatum", "0.73", True), ("Date sold", "0.73", True)],
)
def test_a_column_of_dates_is_never_ignored_in_silence(cli, tmp_path, heading, least, warned):
    (tmp_path / "units.csv").write_text(f"{heading},exchanger\n2017-05-04,wheel\n")
    result = cli("batch", tmp_path / "units.csv", "--region", "europe", "-t", "eta_t_min")
    assert (rows(result)[0]["eta_t_min"], "does not choose the rules" in result.stderr) == (least, warned)


def test_nor_is_one_in_a_frame(books):
    with pytest.warns(UserWarning, match="'Date' does not choose the rules"):
        books["europe"].evaluate_many(pl.DataFrame({"Date": ["2017-05-04"], "exchanger": ["wheel"]}), "eta_t_min")
    with pytest.raises(recupera.RecuperaError, match="market_date"):
        books["europe"].evaluate_many(pl.DataFrame({"market_date": ["2017-05-04"]}), "eta_t_min")


def test_a_superseded_text_is_not_called_in_force(cli, examples, tmp_path):
    cli("report", examples / "tested-unit.yaml", "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for text in (
        page,
        cli("calc", examples / "tested-unit.yaml").stdout,
        cli("show", "epb.3", "--region", "flanders").stdout,
    ):
        assert "superseded" in text and "in force" not in text.lower()
    assert "superseded" not in cli("calc", examples / "ecodesign.yaml", "--region", "flanders").stdout


def test_edited_rules_are_marked(cli, examples, amended, tmp_path):
    unit = (examples / "series-unit.yaml", *OUTSIDE, "--set", "market_date=2017-06-01")
    shipped, edited = (
        json.loads(cli("calc", *unit, *more, "--json").stdout)["rules"] for more in ((), ("--rules", amended))
    )
    assert (shipped["edited"], edited["edited"]) == (False, True) and shipped["fingerprint"] != edited["fingerprint"]
    assert "Edited rules" in cli("calc", *unit, "--rules", amended).stdout
    cli("report", *unit, "--rules", amended, "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (
        "Edited rules" in page
        and f"--rules {amended}" in page
        and re.search(r'data-standing="eta_test"[^>]*>invalid', page)
    )
    assert b"market_date: 2017-06-01" in base64.b64decode(re.search(r'application/yaml;base64,([^"]*)', page)[1])


def test_inside_an_edited_tree_a_command_says_which_rules_it_uses(cli, examples, shipped_copy, monkeypatch):
    unit = examples / "tested-unit.yaml"
    monkeypatch.chdir(shipped_copy / "equations" / "epb")
    assert cli("calc", unit).stderr == ""
    assert not json.loads(cli("calc", unit, "--rules", shipped_copy, "--json").stdout)["rules"]["edited"]
    with open("4-tested.yaml", "a", encoding="utf-8") as file:
        file.write("# edited\n")
    assert "These are the shipped rules" in cli("calc", unit).stderr
    assert cli("calc", unit, "--rules", shipped_copy).stderr == ""


@pytest.mark.parametrize(
    ("cell", "warned"), [("2017-06-01", True), ("1.6.2017", True), ("2017", False), ("A-1", False)]
)
def test_a_column_of_dates_is_known_by_its_cells_too(cli, tmp_path, cell, warned):
    (tmp_path / "units.csv").write_text(f"Inverkehrbringen,exchanger,q_nom\n{cell},wheel,2\n")
    result = cli("batch", tmp_path / "units.csv", "--region", "europe", "-t", "eta_t_min")
    assert result.stderr.count("'Inverkehrbringen' does not choose the rules") == warned


def test_a_date_column_that_an_option_overrides_is_reported_once(cli, tmp_path):
    (tmp_path / "units.csv").write_text("Date,exchanger\n2017-05-04,wheel\n")
    result = cli("batch", tmp_path / "units.csv", "--region", "europe", "--date", "2020-01-01", "-t", "eta_t_min")
    assert "--date overrides the column date" in result.stderr and "does not choose the rules" not in result.stderr
