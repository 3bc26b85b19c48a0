import json
import math
import random

import GTC
import psychrolib
import pytest
from pytest import approx

from recupera import RecuperaError

TEMPERATURES = ("theta_22_s", "theta_11_s", "theta_21_s", "d_theta_22", "d_theta_11", "d_theta_21")


def standard(**us):
    return {"uncertainty": {name: {"normal": u, "k": 1} for name, u in us.items()}}


def slopes(budget):
    return {item.name: item.sensitivity for item in budget.inputs}


def codes(budget):
    return [warning.code for warning in budget.warnings]


@pytest.mark.parametrize(("name", "temperatures"), [("measurement", 0.63), ("measurement-variant", 0.59)])
def test_table_3_of_huber_and_kaup(shipped, example, name, temperatures):
    budget = shipped("europe").uncertainty(example(name))
    assert (budget.target, budget.U, budget.warnings) == ("phi_reference", approx(0.022, abs=0.001), ())
    assert sum(item.share for item in budget.inputs if item.name in TEMPERATURES) == approx(temperatures, abs=0.006)
    assert sum(item.share for item in budget.inputs) == approx(1)


def test_the_correlated_budget_agrees_with_gtc(shipped, example):
    case, x = example("measurement"), {}
    for name, stated in case["uncertainty"].items():
        u = float(stated["normal"]) / 2 if "normal" in stated else GTC.type_b.uniform(float(stated["rectangular"]))
        x[name] = GTC.ureal(float(case[name]), u, independent=name not in ("q_v1", "q_v2"))
    GTC.set_correlation(0.3, x["q_v1"], x["q_v2"])

    def density(t, rh, p):
        return (p - 0.378 * rh * 611.2 * GTC.exp(17.62 * t / (243.12 + t))) / (287.042 * (t + 273.15))

    m1 = density(x["theta_11_s"], x["rh_11"], x["p_ambient"] - x["dp_11"]) * (x["q_v1"] - x["q_leak_1"])
    m2 = density(x["theta_22_s"], x["rh_22"], x["p_ambient"] + x["dp_22"]) * (x["q_v2"] + x["q_leak_2"])
    outdoor = x["theta_21_s"] + x["d_theta_21"]
    phi = (x["theta_22_s"] + x["d_theta_22"] - outdoor) / (x["theta_11_s"] - x["d_theta_11"] - outdoor)
    ntu = GTC.log((1 - m2 / m1 * phi) / (1 - phi)) / (1 - m2 / m1) * m2 / 1.2 * (1.44 / m1 / m2) ** x["k_exponent"]
    theirs, ours = ntu / (1 + ntu), shipped("europe").uncertainty(case)
    assert (ours.value, ours.u) == approx((theirs.x, theirs.u), rel=1e-11)
    assert slopes(ours) == approx({name: GTC.reporting.sensitivity(theirs, x[name]) for name in x}, rel=1e-9)


@pytest.mark.parametrize("t", [1, 10, 19.2, 25, 35])
def test_the_density_of_moist_air_agrees_with_psychrolib(shipped, t):
    psychrolib.SetUnitSystem(psychrolib.SI)
    for rh, p in ((0.0, 101325), (0.3, 101325), (1.0, 85000)):
        case = {"theta_11_s": t, "theta_22_s": t, "rh_11": rh, "rh_22": rh, "p_ambient": p, "dp_11": 200, "dp_22": 300}
        ours = shipped("europe").evaluate(case, ["rho_11", "rho_22"])
        for name, own in (("rho_11", p - 200), ("rho_22", p + 300)):
            theirs = psychrolib.GetMoistAirDensity(t, psychrolib.GetHumRatioFromRelHum(t, rh, own), own)
            assert ours[name] == approx(theirs, rel=1e-4)


def test_the_end_gauge_of_jcgm_100_h1(rules):
    model = ("l = l_s + d + d1 + d2 - l_s * (d_alpha * theta + alpha_s * d_theta)", "theta = theta_mean + cycle")
    values = {"l_s": 50000623, "d": 215, "alpha_s": 11.5e-6, "theta_mean": -0.1}
    values |= dict.fromkeys(("d1", "d2", "d_alpha", "d_theta", "cycle"), 0)
    stated = standard(d=5.8, d1=3.9, theta_mean=0.2, cycle=0.5 / math.sqrt(2))["uncertainty"] | {
        "l_s": {"normal": 75, "k": 3},
        "d2": {"normal": 6.7, "k": 1},
        "alpha_s": {"rectangular": 2e-6},
        "d_alpha": {"rectangular": 1e-6},
        "d_theta": {"rectangular": 0.05},
    }
    budget = rules(" ".join(["l", "theta", *values]), *model).uncertainty(values | {"uncertainty": stated}, "l")
    assert (budget.value, budget.u) == (50000838, approx(31.66, abs=0.005))
    parts = {item.name: abs(item.contribution) for item in budget.inputs}
    assert (parts["l_s"], parts["d_alpha"], parts["d_theta"]) == approx((25, 2.9, 16.6), abs=0.05)


@pytest.mark.parametrize("unit", ["series-unit", "series-wheel", "tested-unit", "part-load", "economics"])
def test_sensitivities_agree_with_finite_differences_on_random_units(shipped, example, unit):
    target = {"part-load": "phi_model_c", "economics": "payback"}.get(unit, "eta_test")
    book, dice = shipped("flanders" if target == "eta_test" else "europe"), random.Random(unit)
    steps = book.evaluate(example(unit), target).trace
    numbers = {step.quantity: step.value for step in steps if step.origin == "given" and type(step.value) is float}
    numbers = {name: x for name, x in numbers.items() if x and name != "lifetime"}  # that is a whole number
    for _ in range(3):
        case = example(unit) | {name: x * dice.uniform(0.98, 1.02) for name, x in numbers.items()}
        budget = book.uncertainty(case | standard(**{name: 1e-7 * abs(x) for name, x in numbers.items()}), target)
        assert sum(map(bool, slopes(budget).values())) >= 4
        for name, slope in slopes(budget).items():
            up, down = (book.evaluate(case | {name: case[name] * f}, target)[target] for f in (1 + 1e-6, 1 - 1e-6))
            assert slope * case[name] == approx((up - down) / 2e-6, rel=1e-5, abs=1e-8), name


@pytest.mark.parametrize("m2", [1.3, math.nextafter(1.3, 2), 1.3 + 1e-10])
def test_equal_flows_keep_their_sensitivity(shipped, m2):
    case = {"phi_measured": 0.75, "m1_measured": 1.3, "m2_measured": m2} | standard(m1_measured=0.01, m2_measured=0.01)
    budget = shipped("europe").uncertainty(case, "NTU_measured")
    # Around μ = 1, NTU = N + N² (μ - 1) / 2 with N = Φ / (1 - Φ) = 3.
    assert slopes(budget) == approx({"m1_measured": -4.5 / 1.3, "m2_measured": 4.5 / 1.3}, rel=1e-8)
    assert budget.warnings == ()


def test_derivatives_pass_through_implicit_equations_sums_and_extremes(rules):
    lambert = rules("x z", {"formula": "x = y * exp(max(y, 0.1))", "solve_for": "y"}, "z = y^2", y={"range": "> 0"})
    assert slopes(lambert.uncertainty({"x": math.e} | standard(x=0.1), "z")) == approx({"x": 1 / math.e})
    listed = {"list": "items"}
    formulas = ("part = abs(w * x^2)", "y = sum(part) + largest(part) + log10(x) + floor(x)")
    book = rules("x y", *formulas, w=listed, part=listed, more={"lists": {"items": {"label": "Items"}}})
    budget = book.uncertainty({"x": 1.5, "w": [1, -4, 2]} | standard(x=0.01), "y")
    assert slopes(budget)["x"] == approx(3 * (7 + 4) + 1 / (1.5 * math.log(10)))


@pytest.mark.parametrize("formulas", [["y = max(-x, 3 * x)"], ["y = -x if x <= 0", "y = 3 * x if x > 0"]])
def test_at_a_corner_the_steeper_side_counts(rules, formulas):
    budget = rules("x y", *formulas).uncertainty({"x": 0} | standard(x=1), "y")
    assert (budget.u, codes(budget)) == (3, ["corner"])


def test_a_result_without_a_derivative_or_a_sensitivity_is_not_passed_off(rules):
    with pytest.raises(RecuperaError, match="no finite derivative by x"):
        rules("x y", "y = sqrt(x)").uncertainty({"x": 0} | standard(x=1), "y")
    assert codes(rules("x y", "y = x^2").uncertainty({"x": 0} | standard(x=1), "y")) == ["no-sensitivity"]


def test_a_default_may_be_uncertain_unless_giving_it_changes_the_rule(rules):
    assert rules("y", "y = 2 * x", x={"default": 3}).uncertainty(standard(x=1), "y").u == 2
    with pytest.raises(RecuperaError, match="whether the case gives x"):
        rules("y", "y = x if given(x)", "y = 0 if not given(x)", x={"default": 3}).uncertainty(standard(x=1), "y")


def test_a_cliff_within_reach_is_reported(rules):
    book = rules("a b y", "y = a if a + b <= 10", "y = 0 if a + b > 10")

    def warned(a, **more):
        return codes(book.uncertainty({"a": a, "b": 0} | standard(a=1, b=1) | more, "y"))

    assert warned(10) == warned(9) == ["cliff"]
    assert warned(7.3) == ["cliff"]  # neither input reaches it alone, but 2 √2 does
    assert warned(7) == []
    assert warned(7, correlations=[["a", "b", 0.5]]) == ["cliff"]
    assert warned(8.9, uncertainty={"a": {"rectangular": 1}}) == []  # 2u is beyond the half-width
    assert book.uncertainty({"a": 10, "b": 0} | standard(a=1), "y").u == 1


def test_a_step_and_the_end_of_a_range_within_reach_are_reported(rules):
    assert codes(rules("x y", "y = x + floor(x)").uncertainty({"x": 2.9} | standard(x=0.1), "y")) == ["cliff"]
    assert codes(rules("y", "y = x", x={"range": "< 3"}).uncertainty({"x": 2.9} | standard(x=0.1), "y")) == ["edge"]


@pytest.mark.parametrize(
    ("name", "stated", "u"),
    [
        ("t11", {"normal": "0,2 °C", "k": 2}, 0.1),
        ("t11", {"normal": "0.9 °F", "k": 1}, 0.5),
        ("t11", {"triangular": "± 0.3 K"}, 0.3 / math.sqrt(6)),
        ("q_v_proj", {"rectangular": "1 l/s"}, 3.6 / math.sqrt(3)),
        ("q_v_proj", {"normal": "3 %", "k": 2}, 6.75),
        ("eta_ahu_test", {"normal": "2 %", "k": 1}, 0.02),
        ("eta_ahu_test", {"normal": "2 % of value", "k": 1}, 0.016),
    ],
)
def test_amounts_may_carry_units(shipped, example, name, stated, u):
    case = example("tested-unit") | {"eta_ahu_test": 0.8, "uncertainty": {name: stated}}
    assert shipped("flanders").uncertainty(case, "eta_test").inputs[0].u == approx(u)


THREE = "".join(f"  {name}: {{normal: 0.1, k: 1}}\n" for name in ("t11", "t21", "t22")) + "correlations:\n"


@pytest.mark.parametrize(
    ("text", "line", "told"),
    [
        ("  t11: {normal: 0,25, k: 2}", 1, "write decimals with a point"),
        ("  t11: {normal: 0.25}", 1, "needs its coverage factor"),
        ("  t11: 0.25", 1, "exactly one distribution"),
        ("  t11: {rectangle: 1}", 1, "Did you mean rectangular?"),
        ("  t11: {rectangular: 1, k: 2}", 1, "no k"),
        ("  t11:\n    k: 2\n    normal: -1", 3, "negative"),
        ("  t11: {normal: 1, k: 0}", 1, "above 0"),
        ("  t11: {normal: 1 Pa, k: 2}", 1, "cannot be converted"),
        ("  t11: {normal: 1 %, k: 2}", 1, "no true zero"),
        ("  t11: {normal: [1], k: 2}", 1, "not a number"),
        ("  q_v_prj: {rectangular: 1}", 1, "Did you mean q_v_proj?"),
        ("  method: {rectangular: 1}", 1, "not a single number"),
        ("  eta_ahu_test: {rectangular: 1}", 1, "gives it no value"),
        (THREE + "  - [t11, t21, 0.3]\n  - [t21, t11, 0.3]", 6, "twice"),
        (THREE + "  - [t11, t21, 0,3]", 5, "write decimals with a point"),
        (THREE + "  - [t11, t21, 1.2]", 5, "from -1 to 1"),
        (THREE + "  - [t11, t12, 0.3]", 5, "no entry under uncertainty"),
        (THREE + "  - [t11, t21, 0.9]\n  - [t11, t22, 0.9]", 5, "t11, t21, t22 cannot all hold"),
    ],
)
def test_a_bad_statement_is_refused_at_its_line(cli, examples, tmp_path, text, line, told):
    start = (examples / "tested-unit.yaml").read_text(encoding="utf-8") + "uncertainty:\n"
    (path := tmp_path / "case.yaml").write_text(start + text, encoding="utf-8")
    done = cli("uncertainty", path)
    assert done.exit_code == 2
    assert f"case.yaml:{len(start.splitlines()) + line}:" in done.stderr
    assert told in done.stderr


def test_the_command_gives_json_and_takes_a_coverage_factor(cli, examples):
    document = json.loads(cli("uncertainty", examples / "measurement.yaml", "-k", 3, "--json").stdout)
    assert (document["U"], document["monte_carlo"]) == (approx(0.033, abs=0.0015), None)
    assert [notice["code"] for notice in document["notices"]] == ["model-a-ratio"]
    assert "states no uncertainties" in cli("uncertainty", examples / "tested-unit.yaml").stderr
