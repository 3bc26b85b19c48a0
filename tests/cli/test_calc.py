import json
import re

import pytest

UNIT = """\
region: flanders
method: tested
test_object: hx
q_v_proj: 300
q_v11_test: 400
q_v22_test: 400
t11: 25 °C
t12: 9
t21: 5
t22: 21
"""
# Both sides reach 16 of 20 K, and Eq. 2 takes 0.85 of that.
ETA_TEST = 0.85 * 16 / 20


@pytest.fixture
def calc(cli, tmp_path):
    def run(content, *options, command="calc"):
        (tmp_path / "unit.yaml").write_bytes(content.encode() if isinstance(content, str) else content)
        return cli(command, tmp_path / "unit.yaml", *options)

    return run


def document(result):
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def test_the_json_form(calc):
    answer = document(calc(UNIT, "--json", "--date", "2020-02-03"))
    assert (answer["region"], answer["date"], answer["skipped"]) == ("flanders", "2020-02-03", {})
    assert {reason["kind"] for reason in answer["results"]["eta_test"].pop("reasons")} == {"not_checked"}
    described = {"value": pytest.approx(ETA_TEST), "unit": "-", "equation": "epb.2", "standing": "unproven"}
    assert answer["results"] == {"eta_test": described}
    assert {item["status"] for item in answer["requirements"]} == {"met", "not_checked"}


@pytest.mark.parametrize(
    "content",
    [
        UNIT.encode("utf-8-sig"),
        UNIT.encode("utf-16"),
        UNIT.encode("utf-16-be"),
        UNIT.encode("cp1252"),
        UNIT.replace("\n", "\r\n").encode("cp1252"),
        UNIT.replace("\n", "\r"),
        UNIT.replace("tested", "Tested").replace("hx", "HX").replace("flanders", "Flanders"),
        UNIT.replace(": ", ":\u00a0"),
        UNIT.replace("t12: 9", "t12: 282,15 K").replace("300", "0.1 m³/s"),
        UNIT.replace("q_v11_test: 400", "q_v11_test: 4e2") + "eta_hx_test:\n",
        json.dumps(dict(line.split(": ") for line in UNIT.splitlines()), indent="\t"),
    ],
    ids=range(11),
)
def test_a_file_as_people_save_it(calc, content):
    assert document(calc(content, "--json"))["results"]["eta_test"]["value"] == pytest.approx(ETA_TEST, abs=1e-15)


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (UNIT.replace("q_v_proj", "q_v_prj"), 4, ["q_v_prj", "Did you mean q_v_proj?"]),
        (UNIT + "eta_ahu_test: 85", 11, ["eta_ahu_test", "0.85", '"85 %"']),
        (UNIT.replace("300", "300 kg"), 4, ["q_v_proj", "kg cannot be converted to m³/h"]),
        (UNIT.replace("300", "1,200"), 4, ["q_v_proj", "ambiguous", "1200 or 1.2"]),
        (UNIT.replace("300", "1.200").replace("t12: 9", "t12: 9,5"), 4, ["q_v_proj", "ambiguous", "t12"]),
        (UNIT.replace("300", "-300"), 4, ["q_v_proj", "must be > 0"]),
        (UNIT.replace("300", ".nan"), 4, ["q_v_proj", "not a number"]),
        (UNIT.replace("300", "NaN"), 4, ["q_v_proj", "not a number"]),
        (UNIT.replace("300", "[300, 400]"), 4, ["q_v_proj", "a list"]),
        (UNIT.replace("t21: 5", "t21: 25"), 7, ["t11", "t21", "equally warm"]),
        (UNIT.replace("tested", "testd"), 2, ["method", "Did you mean tested?"]),
        (UNIT.replace("flanders", "flandres"), 1, ["Did you mean flanders?"]),
        (UNIT + "t11: 24", 11, ["t11", "twice", "line 7"]),
        (UNIT + "date: 2015-12-31", 11, ["date", "from 2016-01-01"]),
        (UNIT + "date: 01/02/2020", 11, ["year-month-day"]),
        (UNIT + "reading: best", 11, ["not a reading"]),
        (UNIT + "C_ref: 380", 11, ["C_ref", "A bare number is in m"]),
        (UNIT.replace("t12", "\tt12"), 8, ["not tabs"]),
        ("# nothing yet\n", 1, ["empty"]),
        ("", 1, ["empty"]),
    ],
    ids=lambda value: value[-1] if isinstance(value, list) else "",
)
def test_bad_input_is_refused_with_its_place(calc, content, line, words):
    result = calc(content)
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"unit.yaml:{line}" in result.stderr
    assert [word for word in words if word not in result.stderr] == []


def test_plates_thicker_than_their_pitch(calc, examples):
    lines = (examples / "series-unit.yaml").read_text(encoding="utf-8").splitlines()
    line = next(number for number, text in enumerate(lines, 1) if text.startswith("G_ref"))
    lines[line - 1] = "G_ref: 2,3 mm"
    result = calc("\n".join(lines))
    assert result.exit_code == 2
    assert re.search(rf"unit.yaml:{line}:1: .*thinner than their pitch.*G_ref = 0.0023 m", result.stderr, re.DOTALL)


def test_all_faults_come_in_one_run(calc):
    assert calc(UNIT.replace("400", "-1") + "t13: 4").stderr.count("error:") == 3


def test_a_point_that_may_mark_thousands_gets_a_warning(calc):
    result = calc(UNIT.replace("300", "1.200"))
    assert result.exit_code == 0
    assert re.search(r"warning: .*unit.yaml:4.* read as a decimal point", result.stderr)


@pytest.mark.parametrize(
    ("answers", "asked"),
    [
        ([], {"method"}),
        (
            ["method=tested", "test_object=ahu", "t11=25", "t12=9", "t21=5", "t22=21", "q_v11_test=9", "q_v22_test=9"],
            {"q_v_proj", "exhaust_fan", "supply_fan", "P_elec_ahu_test"},
        ),
        (
            ["method=tested", "test_object=hx", "t11=25", "t21=5"],
            {"q_v_proj", "q_v11_test", "q_v22_test", "t12", "t22"},
        ),
        (
            ["method=tested", "test_object=hx", "eta_hx_test=0.8", "q_v_test=400"],
            {"q_v_proj", "q_v11_test", "q_v22_test"},
        ),
    ],
)
def test_only_live_branches_ask_for_inputs(cli, answers, asked):
    result = cli("calc", "--region", "flanders", *(f"--set={answer}" for answer in answers))
    assert result.exit_code == 2
    assert set(re.findall(r"^  (\w+)  ", result.stderr, re.MULTILINE)) == asked


def test_a_missing_input_comes_with_meaning_and_unit(calc):
    assert re.search(r"q_v_proj +Design flow \[m³/h\]", calc(UNIT.replace("q_v_proj: 300", "")).stderr)


def test_no_region_is_assumed(calc):
    result = calc(UNIT.replace("region: flanders", ""))
    assert result.exit_code == 2
    assert "--region" in result.stderr


def test_a_result_that_was_begun_is_named(calc):
    assert "eta_t" in document(calc(UNIT + "dp_hrs: 200", "--json"))["skipped"]["hr_class"]


def test_a_shared_choice_begins_nothing(cli, examples):
    answer = document(cli("calc", examples / "part-load.yaml", "--set", "exchanger=heat_pipe", "--json"))
    assert answer["skipped"] == {"phi_model_a": ["k_exponent"], "phi_model_c": ["f_u1", "f_u2"]}


def test_strict_fails_on_an_unmet_requirement(calc):
    content = UNIT + "measured_to_en308: no"
    assert [calc(content).exit_code, calc(content, "--strict").exit_code, calc(UNIT, "--strict").exit_code] == [0, 1, 0]


def test_an_erratum_gives_both_values(calc):
    printed = document(calc(UNIT, "--region", "wallonia", "--json"))
    (notice,) = printed["notices"]
    assert printed["results"]["eta_test"]["value"] == 0
    assert (notice["code"], notice["alternatives"]) == ("wallonia-eq2", {"eta_test": pytest.approx(ETA_TEST)})
    corrected = document(calc(UNIT, "--region", "wallonia", "--reading", "wallonia-eq2=corrected", "--json"))
    assert corrected["results"]["eta_test"]["value"] == pytest.approx(ETA_TEST)


def test_an_edit_of_the_yaml_changes_the_next_result_and_trace(calc, shipped_copy):
    assert "0.85 * 0.8" in calc(UNIT, "--rules", shipped_copy, command="explain").stdout
    path = shipped_copy / "equations" / "epb" / "4-tested.yaml"
    path.write_bytes(path.read_bytes().replace(b"0.85 * eta_hx_test", b"0.75 * eta_hx_test"))
    output = calc(UNIT, "--rules", shipped_copy, command="explain").stdout
    assert "0.75 * 0.8" in output
    assert "eta_test = 0.6  (unproven)\n" in output
