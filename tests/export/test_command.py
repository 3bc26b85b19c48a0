"""`recupera export` as a user meets it. These read the values that a workbook is saved with."""

import re

import openpyxl
import pytest

import recupera
from recupera.language.functions import FUNCTIONS
from recupera.rules.tree import RuleTree
from tests.export import layouts, office

TESTED = ["--set=method=tested", "--set=test_object=ahu", "--set=q_v11_test=100", "--set=q_v22_test=100"]
TESTED += ["--region=flanders", "--set=eta_ahu_test=0.8", "-t", "eta_test"]


@pytest.fixture
def export(cli, tmp_path):
    def run(*arguments):
        result = cli("export", *arguments, "-o", tmp_path / "live.xlsx")
        assert result.exit_code == 0, result.output
        return office.sheets_of((tmp_path / "live.xlsx").read_bytes())

    return run


def test_the_first_sheet_names_its_rules_and_offers_ranges_and_lists(export, examples, tmp_path):
    sheets = export(examples / "tested-unit.yaml", "--date=2020-02-03", "--lang=nl")
    head = " ".join(row[0] for row in sheets[0][:8])
    assert "Vlaanderen (flanders), regels van 2020-02-03" in head
    assert RuleTree.read().fingerprint in head
    assert ["q_v_proj", "m³/h", "een getal >\u00a00"] in [[row[0], row[3], row[4]] for row in sheets[0]]
    assert any("Vlaamse bijlage XI" in row[6] and "NTU_ref1^0.22" in row[4] for row in sheets[1])
    book = openpyxl.load_workbook(tmp_path / "live.xlsx")
    sheet = book.worksheets[0]
    rules = {
        sheet.cell(rule.sqref.ranges.copy().pop().min_row, 1).value: rule
        for rule in sheet.data_validations.dataValidation
    }
    title, _, cells = rules["method"].formula1.partition("!")
    assert [cell.value for (cell,) in book[title.strip("'")][cells]] == ["default", "fixed", "tested", "series"]
    assert (rules["q_v_proj"].operator, rules["q_v_proj"].formula1) == ("greaterThan", "0.0")


def test_it_says_what_is_missing_or_impossible(export):
    shown = layouts.case_shown(export(*TESTED))
    assert (shown["eta_test"], shown["eta_test remarks"]) == ("input missing", "Give: q_v_proj")
    assert (shown["q_v_proj remarks"], shown["A_ser remarks"]) == ("needed", "not used")
    sheets = export(*TESTED, "--set=q_v_proj=100", "--set=t11=20", "--set=t21=20")
    assert layouts.case_shown(sheets)["eta_test"] == "impossible input"
    assert "[epb.inlets-differ]" in layouts.case_shown(sheets)["eta_test remarks"]
    assert {row[2] for row in sheets[1][1:]} == {""}


@pytest.mark.parametrize(("typed", "standing"), [(0.85, "unproven"), (0.86, "unproven"), (0.87, "doubtful")])
def test_a_typed_value_is_compared_with_the_computed_one_within_rounding(export, typed, standing):
    # The temperatures give 17.1 / 20 = 0.855, and their rounding moves that by about 0.005.
    case = {"test_object": "hx", "t11": 25.1, "t12": 8.0, "t21": 5.1, "t22": 22.2, "eta_hx_test": typed, "q_v_proj": 90}
    case |= {"method": "tested", "q_v11_test": 100, "q_v22_test": 100}
    arguments = [f"--set={name}={value}" for name, value in case.items()]
    shown = layouts.case_shown(export("--region=flanders", "-t", "eta_test", *arguments))
    layouts.assert_as_calc(shown, recupera.load("flanders"), case, ["eta_test"])
    assert ("eta_hx_test: the given value" in shown["eta_test remarks"]) == (standing == "doubtful")


@pytest.mark.parametrize(
    ("base", "changes", "standing"),
    [
        ("series-unit", {"same_unit_maker": False, "eta_test": 0.788}, "invalid"),
        ("tested-unit", {"t12": 22.4, "t22": 8.9, "eta_test": 0.152}, "doubtful"),
        ("tested-unit", {"t11": 35, "t12": 11, "t22": 31, "at_table_temperatures": True}, "doubtful"),
        ("tested-unit", {"eta_test": 0.824}, "valid"),
        ("tested-unit", {"measured_to_en308": "", "eta_test": 0.824}, "unproven"),
        ("tested-unit", {"q_v_proj": "", "eta_test": 0.95}, "unproven"),
    ],
)
def test_a_typed_value_hides_nothing(export, examples, base, changes, standing):
    arguments = [f"--set={name}={value}" for name, value in changes.items()]
    shown = layouts.case_shown(export(examples / f"{base}.yaml", "-t", "eta_test", *arguments))
    assert shown["eta_test standing"] == standing


def test_a_table_becomes_a_unit_on_each_row(export, cli, examples):
    table = [examples / "range.csv", "--base", examples / "range-base.yaml", "-t", "eta_test"]
    rows = layouts.rows_shown(export(*table, "--rows=7"))
    header, *lines = [line.split(";") for line in cli("batch", *table).stdout.splitlines()]
    expected = [float(line[header.index("eta_test")].replace(",", ".")) for line in lines]
    assert [row["eta_test"] for row in rows] == [*(pytest.approx(value, rel=1e-9) for value in expected), "", ""]
    assert [row["name"] for row in rows[:5]] == [line[0] for line in lines]


def test_rows_under_different_rules_are_refused(cli, tmp_path):
    (tmp_path / "units.csv").write_text("region,method\nflanders,default\nwallonia,default\n")
    result = cli("export", tmp_path / "units.csv", "-o", tmp_path / "live.xlsx")
    assert result.exit_code == 2
    assert "units.csv:3: This row has other rules" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--region=flanders", "-t", "eta_sys_heat"], "eta_sys_heat cannot be exported: it needs the list sectors"),
        (["--region=europe", "-t", "W_el"], "W_el cannot be exported: it needs the list bins"),
        (["--region=flanders", "-t", "Q_water_final"], "Q_water_final cannot be exported: it needs the list"),
        (["--region=europe", "--date=2015-01-01", "-t", "eta_t_min"], "No equation for eta_t_min is in force"),
        (["annual.yaml", "-t", "net_present_value"], "belongs to the list bins.*give what you need of .*W_el"),
        (["--region=europe", "-t", "hr_clas"], "Did you mean hr_class"),
        (["--region=europe", "--set=eta_t=78"], "out of range"),
        (["--region=europe", "--rows=501"], "1 to 500 rows"),
    ],
)
def test_what_cannot_be_exported_is_refused_by_name(cli, examples, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(examples)
    result = cli("export", *arguments, "-o", tmp_path / "live.xlsx")
    assert result.exit_code == 2
    assert re.search(message, result.stderr, re.DOTALL)
    assert not list(tmp_path.iterdir())


def test_a_function_without_a_spreadsheet_form_is_refused_by_name(small_tree, monkeypatch):
    rules = small_tree('{quantities: {x: {unit: "-"}, y: {unit: "-"}}, equations: [{id: a, formula: y = exp(x)}]}')
    monkeypatch.setitem(FUNCTIONS, "exp", FUNCTIONS["exp"]._replace(spreadsheet=None))
    with pytest.raises(recupera.RecuperaError, match=r"exp\(x\) cannot be exported. The function exp has no form"):
        recupera.load("test", rules=rules).export({}, "y")


def test_only_an_untouched_export_is_replaced(export, cli, tmp_path):
    arguments = ["--region=europe", "-t", "hr_class"]
    export(*arguments)
    assert layouts.case_shown(export(*arguments, "--set=eta_t=0.7"))["eta_t"] == 0.7
    openpyxl.load_workbook(tmp_path / "live.xlsx").save(tmp_path / "live.xlsx")
    saved = (tmp_path / "live.xlsx").read_bytes()
    assert "may have been filled in" in cli("export", *arguments, "-o", tmp_path / "live.xlsx").stderr
    assert (tmp_path / "live.xlsx").read_bytes() == saved


def test_an_input_that_has_no_cell_is_named(cli, tmp_path):
    result = cli("export", "--region=europe", "-t", "hr_class", "--set=lifetime=10", "-o", tmp_path / "live.xlsx")
    assert "Left out, since no target needs it: lifetime." in result.stderr
