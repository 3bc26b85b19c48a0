"""Cases as people type them, templates for the European parts, and traces on paper."""

import json
import re
import shutil
import subprocess

import pytest
import yaml
from click.testing import CliRunner

from recupera.cli import commands


def value(cli, name, *more):
    done = cli("calc", "--region", "flanders", "-t", name, "--json", *more)
    return json.loads(done.stdout)["results"][name]["value"]


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        ("c_w_ref", "900 J/kgK", 0.9),
        ("SFP_int", "0.7 kW/m3/s", 700),
        ("SFP_int", "700 Ws/m³", 700),
        ("t11", "25º C", 25),
        ("t11", "25 °c", 25),
        ("P_el", "500 Watt", 0.5),
    ],
)
def test_units_as_data_sheets_spell_them(cli, name, typed, expected):
    assert value(cli, name, "--set", f"{name}={typed}") == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["A_ser=1.200 mm", "q_nom=10.000 m3/h", "investment=€ 1.200", "q_v_proj=+1.234"])
def test_a_point_that_may_part_thousands_whatever_the_unit_or_the_sign(cli, typed):
    asked = ("calc", "--region", "flanders", "--set", typed, "-t", typed.partition("=")[0])
    assert "is read as a decimal point" in cli(*asked).stderr
    refused = cli(*asked, "--set", "F11_ser=2,3 mm")
    assert refused.exit_code == 2
    assert "is ambiguous, because F11_ser" in refused.stderr


@pytest.mark.parametrize("typed", [["A_ser=1.200 m"], ["q_v_proj=1.200e3"], ["m1_te=1.234", "phi_te=0.75"]])
def test_a_point_that_is_clear_gets_no_warning(cli, typed):
    done = cli("calc", "--region", "flanders", "-t", typed[0].partition("=")[0], *(f"--set={one}" for one in typed))
    assert (done.exit_code, done.stderr) == (0, "")


def test_a_list_file_is_judged_in_the_unit_of_its_heading(cli, tmp_path):
    (tmp_path / "bins.csv").write_text("t_outdoor;hours [min]\n5;60.000\n")
    done = cli("calc", "--region", "europe", "--set", f"bins={tmp_path / 'bins.csv'}", "-t", "hours")
    assert "bins.csv:2: hours: '60.000' is ambiguous" in done.stderr


@pytest.mark.parametrize(
    ("text", "said"),
    [("Region: flanders", "unit.yaml:1:1: No region is given: 'Region'"), ("region: europe\ndat: 1", "mean date?")],
)
def test_a_misspelt_reserved_key(cli, tmp_path, text, said):
    (tmp_path / "unit.yaml").write_text(text)
    assert said in cli("calc", tmp_path / "unit.yaml").stderr


def test_json_with_a_character_in_two_halves(cli, tmp_path):
    (tmp_path / "unit.json").write_text(json.dumps({"name": "Unit 🙂", "region": "flanders", "method": "default"}))
    assert cli("calc", tmp_path / "unit.json").stdout.startswith("Unit 🙂")


def test_uncertainties_may_be_set_as_an_option(cli):
    stated = "uncertainty={eta_t: {normal: 0.02, k: 2}}"
    done = cli(
        "uncertainty", "--region", "europe", "--set=eta_t=0.8", "--set", stated, "-t", "efficiency_bonus", "--json"
    )
    assert json.loads(done.stdout)["u"] == pytest.approx(3000 * 0.01)


def test_an_id_may_keep_the_zero_that_its_text_prints(cli):
    assert cli("show", "eu1253.09", "--region", "europe").stdout.startswith("eu1253.9 ")


@pytest.mark.parametrize(
    ("target", "answers"),
    [
        ("ecodesign_compliant", {"dp_int_sup": 200, "dp_int_eha": 200, "eta_fan_sup": 0.6, "eta_fan_eha": 0.6}),
        ("W_WRG", {"t_outdoor": [0, 5], "hours": [10, 20], "t_extract": 20, "t_supply_set": 20}),
    ],
)
def test_one_round_of_a_template_is_enough(cli, tmp_path, target, answers):
    form = yaml.safe_load(cli("template", "--region", "europe", "-t", target).stdout)
    known = answers | {"q_nom": 1, "eta_t": 0.8, "filters": "both"}
    (tmp_path / "unit.json").write_text(json.dumps({name: known.get(name, form[name]) for name in form}))
    assert cli("calc", tmp_path / "unit.json", "-t", target).exit_code == 0


def test_a_template_offers_what_the_rules_use_if_it_is_given(cli):
    assert "\n# exchanger:\n" in cli("template", "--region", "europe").stdout + "\n"
    assert "\n# bins: FILE" in cli("template", "--region", "europe", "-t", "W_WRG").stdout


def test_a_narrow_trace_keeps_each_name_with_its_value(examples):
    text = CliRunner().invoke(commands, ["explain", str(examples / "tested-unit.yaml")], env={"COLUMNS": "80"}).stdout
    assert "(q_v_test = 398, q_v_proj = 450)" in text
    assert max(map(len, text.split("\n"))) <= 80


def test_a_trace_over_a_list_says_what_it_holds(cli, examples):
    text = cli("explain", examples / "annual.yaml", "-t", "W_WRG_heating").stdout
    assert "t_extract = 20 °C" in text
    assert "together: bin_mode = [cooling" in text
    assert "no value" not in text


def test_latex_holds_only_characters_that_pdflatex_knows(cli, examples):
    text = cli("explain", examples / "tested-unit.yaml", "--format", "latex", "--set", "name=CO₂ é 中 η").stdout
    assert r"\section*{CO2 é ? $\eta$ (" in text


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize("case", ["whole-unit", "combilus"])
def test_latex_compiles_and_fits_the_page(cli, examples, tmp_path, case):
    text = cli("explain", examples / f"{case}.yaml", "--format", "latex", "--lang", "de").stdout
    (tmp_path / "trace.tex").write_text(text, encoding="utf-8")
    done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "trace.tex"], cwd=tmp_path, capture_output=True)
    assert (done.returncode, re.findall(b"Overfull .hbox.*", done.stdout)) == (0, [])


def test_a_sweep_may_read_an_erratum_that_only_one_region_has(cli, examples):
    case = (examples / "tested-unit.yaml", "--set=test_object=hx", "--vary=q_v_proj=100:300", "--points=2", "--json")
    both = ("--region=flanders", "--region=wallonia")
    curves = json.loads(cli("sweep", *case, *both, "--reading=wallonia-eq2=corrected").stdout)["curves"]
    declared = 0.85 * ((22.4 - 5) + (25.1 - 8.9)) / 2 / (25.1 - 5)
    assert [curve["values"] for curve in curves] == [pytest.approx([declared] * 2)] * 2
    assert "has no erratum 'wallonia-eq3'" in cli("sweep", *case, *both, "--reading=wallonia-eq3=corrected").stderr


@pytest.mark.parametrize(
    ("text", "line", "hint"),
    [
        ("```yaml\nregion: flanders\n```\n", 1, "Delete the lines with ```"),
        ('// from the test report\n{\n  "region": "flanders"\n}\n', 3, "start it with #"),
        ('{\n  // from the test report\n  "region": "flanders"\n}\n', 3, "start it with #"),
        ('{\n  "region": "flanders", /* or wallonia */\n  "t11": 25\n}\n', 3, "start it with #"),
        ('name: "see // below" https://example.org\n', 1, "line it up"),
    ],
)
def test_marks_of_another_notation_are_named(cli, tmp_path, text, line, hint):
    (tmp_path / "case.yaml").write_text(text)
    done = cli("calc", tmp_path / "case.yaml")
    assert done.exit_code == 2 and f"case.yaml:{line}:" in done.stderr and hint in done.stderr
