"""Ecodesign, class and part load over whole ranges, against ht, the articles and separate calculations."""

import json
import math
from fractions import Fraction
from itertools import product

import ht
import mpmath
import numpy as np
import pytest

import recupera

FLOWS = ("m1_te", "m2_te", "m1_cor", "m2_cor")


@pytest.fixture(scope="module")
def book():
    return recupera.load("europe", date="2018-01-01")


@pytest.fixture(params=["one by one", "as a table"])
def compute(request):
    """`compute(book, cases, name)` gives a value for each case, on the scalar or on the array path."""

    def one_by_one(book, cases, name):
        return [book.evaluate(case, name)[name] for case in cases]

    def as_a_table(book, cases, name):
        table = book.evaluate_many({key: [case[key] for case in cases] for key in cases[0]}, name)
        assert not table.errors
        return list(table[name])

    return one_by_one if request.param == "one by one" else as_a_table


# Regulation (EU) 1253/2014: least efficiency and base of the limit (run-around, other), and F by filters.
TIERS = {
    "2017-12-31": (("0.63", "0.67"), (1700, 1200), {"both": 0, "fine_only": 160, "medium_only": 200, "none": 360}),
    "2018-01-01": (("0.68", "0.73"), (1600, 1100), {"both": 0, "fine_only": 150, "medium_only": 190, "none": 340}),
}


@pytest.mark.parametrize("date", TIERS)
def test_verdict_on_and_just_above_every_limit(compute, date):
    least, base, correction = TIERS[date]
    efficiencies = ["0.629", "0.63", "0.669", "0.67", "0.679", "0.68", "0.729", "0.73", "0.82"]
    cases, verdicts = [], []
    for exchanger, eta_t, q_nom, filters, excess in product(
        ["twin_coil", "wheel"], efficiencies, ["0.278", "1.999", "2", "7.3"], correction, [0, Fraction(1, 1000)]
    ):
        kind = exchanger != "twin_coil"
        above = Fraction(eta_t) - Fraction(least[kind])
        limit = base[kind] + 3000 * max(above, 0) - 150 * min(Fraction(q_nom), 2) - correction[filters]
        half = float((limit + excess) / 2 * Fraction("0.57"))
        unit = {"exchanger": exchanger, "eta_t": float(eta_t), "q_nom": float(q_nom), "filters": filters}
        cases.append(unit | {"dp_int_sup": half, "dp_int_eha": half, "eta_fan_sup": 0.57, "eta_fan_eha": 0.57})
        verdicts.append(above >= 0 and not excess)
    assert compute(recupera.load("europe", date=date), cases, "ecodesign_compliant") == verdicts


@pytest.mark.parametrize(
    ("date", "limit", "compliant"),
    [("2017-06-01", 1200 + 90 - 225, True), ("2018-01-01", 1100 - 225, False)],
)
def test_the_date_selects_the_tier(cli, examples, date, limit, compliant):
    run = cli("calc", examples / "ecodesign.yaml", "--set", "eta_t=0.70", "--date", date, "--json")
    verdict = json.loads(run.stdout)["results"]["ecodesign_compliant"]
    assert verdict["value"] is compliant
    assert verdict["details"]["SFP_int_limit"]["value"] == pytest.approx(limit)


def test_no_verdict_before_the_regulation(cli, examples):
    run = cli("calc", examples / "ecodesign.yaml", "-t", "ecodesign_compliant", "--date", "2015-12-31")
    assert run.exit_code == 2
    assert "2016-01-01" in run.stderr


def curve_and_formula(compute, book, flows):
    cases = [{"q_nom": float(q_nom), "eta_t": 0.73, "filters": "both"} for q_nom in flows]
    return (np.array(compute(book, cases, name)) for name in ("dp_hrs_fit", "dp_hrs_estimate"))


def test_formula_13_equals_formula_11(compute, book):
    curve, formula = curve_and_formula(compute, book, np.geomspace(2, 200, 50))
    assert curve == pytest.approx(formula, rel=1e-12)


def test_formula_12_stays_within_4_pa_of_formula_09(compute, book):
    curve, formula = curve_and_formula(compute, book, np.linspace(0.1001, 1.9999, 400))
    assert 3.8 < max(abs(curve - formula)) < 4


@pytest.mark.parametrize("exchanger", ["wheel", "twin_coil"])
@pytest.mark.parametrize("date", TIERS)
def test_the_permitted_pressure_drop_is_where_the_verdict_turns(date, exchanger):
    book = recupera.load("europe", date=date)
    for q_nom, known in product([0.4, 3], [{}, {"eta_fan_sup": 0.64, "eta_fan_eha": 0.5, "dp_filter": 95}]):
        unit = {"exchanger": exchanger, "eta_t": 0.76, "q_nom": q_nom, "filters": "fine_only"} | known
        allowed = book.evaluate(unit, "dp_hrs_allowed")["dp_hrs_allowed"]
        results = [book.evaluate(unit | {"dp_hrs": allowed + step}, "ecodesign_compliant") for step in (-1e-6, 1e-6)]
        assert [result["ecodesign_compliant"] for result in results] == [True, False]


def model_a_by_ht(case):
    """ht refers NTU and effectiveness to the smaller stream, the article to the supply air."""
    m1_te, m2_te, m1_cor, m2_cor = (case[name] for name in FLOWS)
    small_te, small_cor = min(m1_te, m2_te), min(m1_cor, m2_cor)
    ntu = ht.NTU_from_effectiveness(case["phi_te"] * m2_te / small_te, small_te / max(m1_te, m2_te), "counterflow")
    conductance = ntu * small_te * (m1_cor / m1_te * m2_cor / m2_te) ** case["k_exponent"]
    effectiveness = ht.effectiveness_from_NTU(conductance / small_cor, small_cor / max(m1_cor, m2_cor), "counterflow")
    return effectiveness * small_cor / m2_cor


def test_model_a_against_ht(compute, book):
    cases = [
        dict(zip(("phi_te", "k_exponent", *FLOWS), values, strict=True))
        for values in product([0.3, 0.62, 0.81], [0, 0.18, 0.48], [1.1, 1.3, 2.6], [1.3], [0.5, 0.8, 1.9], [0.8, 1.4])
    ]
    assert compute(book, cases, "phi_model_a") == pytest.approx([model_a_by_ht(case) for case in cases], rel=1e-12)


@pytest.mark.parametrize("flow", [1.0, 1.2, 0.37])
def test_model_a_one_float_step_from_equal_flows(compute, book, flow):
    """ht is sound only at a ratio of exactly 1, from which one float step cannot move the result by 1e-12."""
    equal = {"phi_te": 0.73, "k_exponent": 0.35, "m1_te": flow, "m2_te": flow, "m1_cor": flow / 2, "m2_cor": flow / 2}
    cases = [equal | {name: math.nextafter(equal[name], side)} for name in FLOWS for side in (0, math.inf)]
    assert compute(book, cases, "phi_model_a") == pytest.approx([model_a_by_ht(equal)] * 8, rel=1e-12)


@mpmath.workdps(50)
def test_counterflow_on_the_way_to_equal_flows(compute, book):
    ratios = [1 + sign * 10.0**-digits for digits in range(1, 16) for sign in (1, -1)]
    growth = [mpmath.exp((mpmath.mpf(ratio) - 1) * 3) for ratio in ratios]
    exact = [float((1 - e) / (1 - ratio * e)) for ratio, e in zip(ratios, growth, strict=True)]
    model_a = [{"phi_te": 0.75, "k_exponent": 0, "m1_te": 1, "m2_te": 1, "m1_cor": 1 / r, "m2_cor": 1} for r in ratios]
    kaup = [{"eta_t": 0.75, "flow_ratio": ratio} for ratio in ratios]
    assert compute(book, model_a, "phi_model_a") == pytest.approx(exact, rel=1e-10)
    assert compute(book, kaup, "phi_unbalanced") == pytest.approx(exact, rel=1e-10)


def test_model_c_finds_the_balanced_state_again(compute, book):
    states = list(product([0.4, 0.68, 0.77], [0.85, 0.97, 1.2]))
    cases = [
        {"exchanger": "wheel", "phi_te": phi * m1 ** (1.05 * 0.5 * phi), "m1_te": m1, "m2_te": 1} for phi, m1 in states
    ]
    assert compute(book, cases, "phi_balanced_c") == pytest.approx([phi for phi, _ in states], rel=1e-11)


@pytest.mark.parametrize(("reading", "low", "high"), [("corrected", 0.006, 0.016), ("printed", 0.03, 0.07)])
def test_models_a_and_c_at_the_edges_of_table_1(reading, low, high):
    """The table promises 0.01. This is the evidence for the erratum model-a-ratio."""
    book = recupera.load("europe", reading=reading)
    rows = {0.7: ([0.8, 1.25], [0.8, 1.25]), 0.8: ([0.85, 1.2], [0.9, 1.25]), 0.9: ([0.9, 1.1], [0.9, 1.1])}
    for phi, (extract, supply) in rows.items():
        known = {"exchanger": "counterflow", "phi_te": phi, "m1_te": 1, "m2_te": 1, "m1_cor": 1, "m2_cor": 1}
        edges = [{"m1_cor": m1} for m1 in extract] + [{"m2_cor": m2} for m2 in supply]
        results = [book.evaluate(known | edge) for edge in edges]
        assert low < max(abs(result["phi_model_a"] - result["phi_model_c"]) for result in results) < high


def test_a_type_that_table_2_lacks_asks_for_its_parameters(book):
    case = {"exchanger": "heat_pipe", "phi_te": 0.6, "m1_te": 1, "m2_te": 1, "m1_cor": 1, "m2_cor": 2}
    assert book.evaluate(case)["phi_model_b"] == pytest.approx(0.4)
    with pytest.raises(recupera.RecuperaError) as refusal:
        book.evaluate(case, ["phi_model_a", "phi_model_c"])
    assert set(refusal.value.missing) == {"k_exponent", "f_u1", "f_u2"}


def test_one_file_answers_everything(cli, examples):
    results = json.loads(cli("calc", examples / "whole-unit.yaml", "--json").stdout)["results"]
    values = {name: result["value"] for name, result in results.items()}
    rated = {"phi_te": 0.78, "k_exponent": 0.18, "m1_te": 1.8, "m2_te": 1.8, "m1_cor": 1.6, "m2_cor": 1.67}
    assert values["eta_test"] == pytest.approx(0.85 * 15.6 / 20)
    assert (values["ecodesign_compliant"], values["hr_class"]) == (True, "H1")
    assert values["phi_model_a"] == pytest.approx(model_a_by_ht(rated))
    assert values.keys() >= {"dp_hrs_allowed", "W_WRG", "net_present_value", "payback"}
