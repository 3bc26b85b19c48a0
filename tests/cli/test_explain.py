"""`explain`, `show` and `template`."""

import json
import re

import pytest


@pytest.fixture
def explain(cli, examples):
    return lambda *options: cli("explain", examples / "tested-unit.yaml", *options).stdout


def test_a_step_reads_like_a_hand_calculation(explain):
    text = " ".join(explain().split())
    heat = 0.5 * 128 / (0.34 * 398)
    assert f"= (0.5 * 128) / (0.34 * 398) = {heat:.6f} K" in text
    assert re.search(
        r"§ 4, Eq\. 3 \[epb\.3\] because .*q_v_test < q_v_proj <= 1\.56 \* q_v_test .*q_v_proj = 450", text
    )
    assert "q_v_proj = 450 m³/h given: Design flow" in text
    assert "§ 4, Gleichung 3" in explain("--region", "wallonia", "--lang", "de")


def test_steps_come_once_and_after_their_inputs(cli, examples):
    steps = json.loads(cli("explain", examples / "series-unit.yaml", "--json").stdout)["steps"]
    seen = {}
    for step in steps:
        assert step["quantity"] not in seen
        assert step["inputs"].items() <= seen.items()
        assert (
            bool(step["equation"]) == bool(step["citation"]) == bool(step["formula"]) == (step["origin"] == "computed")
        )
        seen[step["quantity"]] = step["value"]
    assert steps[-1]["quantity"] == "eta_test"


def test_a_computed_quantity_may_be_given(explain):
    steps = {step["quantity"]: step for step in json.loads(explain("--json", "--set", "eta_ahu_test=80 %"))["steps"]}
    assert (steps["eta_ahu_test"]["origin"], steps["eta_ahu_test"]["value"]) == ("given", 0.8)
    assert "t22" not in steps


def test_depth_and_target_narrow_the_trace(explain):
    steps = json.loads(explain("--json", "-t", "eta_ahu_test", "--depth", 1))["steps"]
    assert [step["equation"] for step in steps if step["equation"]] == ["epb.59", "epb.60", "epb.58"]


@pytest.mark.parametrize(
    ("form", "part"),
    [
        ("markdown", r"\frac{0.05}{1.56 - 1}"),
        ("latex", r"\frac{0.5 \cdot 128}{0.34 \cdot 398}"),
        ("dot", '"eta_ahu_test" -> "eta_test";'),
    ],
)
def test_other_forms(explain, form, part):
    assert part in explain("--format", form)


def test_a_name_stays_text(explain):
    name = "name=<b>\\input{x} $5 \x1b[2J"
    assert "\x1b" not in explain("--set", name)
    assert r"\input{" not in explain("--set", name, "--format", "latex")
    assert r"\<b\>\\input{x} \$5" in explain("--set", name, "--format", "markdown")


def test_show_gives_an_equation_with_its_neighbours(cli):
    (shown,) = json.loads(cli("show", "epb.15", "--region", "flanders", "--json").stdout)["matches"]
    assert (shown["gives"], shown["uses"], shown["used_by"]) == (["NTU_ref1"], ["eta_ahu_ref"], ["epb.14"])


def test_show_gives_both_regions_and_both_readings(cli):
    text = " ".join(cli("show", "epb.2").stdout.split())
    assert "§ 4, Eq. 2" in text
    assert "printed eta_test = 0 corrected eta_test = 0.85 * eta_hx_test" in text


def test_show_finds_words_and_suggests_names(cli):
    assert "G_ref" in cli("show", "plate", "thickness").stdout
    result = cli("show", "eta_tset")
    assert result.exit_code == 2
    assert "Did you mean eta_test?" in result.stderr


def test_a_filled_in_template_computes(cli, tmp_path):
    path = tmp_path / "unit.yaml"
    cli("template", "--region", "flanders", "--set", "method=tested", "--set", "test_object=hx", "-o", path)
    answers = {"q_v_proj": 300, "q_v11_test": 400, "q_v22_test": 400, "t11": 25, "t12": 9, "t21": 5, "t22": 21}
    text = path.read_text(encoding="utf-8")
    assert set(re.findall(r"^(\w+):$", text, re.MULTILINE)) == answers.keys()
    path.write_text(re.sub(r"(?m)^(\w+):$", lambda found: f"{found[0]} {answers[found[1]]}", text), encoding="utf-8")
    assert "eta_test = 0.68  (unproven)\n" in cli("calc", path).stdout
