"""A function is one row of the table: `sine` is added there alone. Expected values come from `math` and by hand."""

import csv
import json
import math
from decimal import Decimal

import numpy as np
import pytest

import recupera
from recupera.language.function_row import Function, Notation, Proof
from recupera.language.functions import FUNCTIONS
from recupera.language.parser import parse_expression
from recupera.render.formulas import latex, mathml

RULES = """
lists:
  legs: {label: Legs}
quantities:
  angle: {unit: "-", label: Angle}
  side: {unit: m, label: Side}
  height: {unit: m, label: Height}
  steep: {type: yes/no, label: Steep}
  ratio: {unit: "-", label: Ratio}
  angles: {unit: "-", list: legs, label: Angles}
  rise: {unit: "-", label: Rise}
equations:
  - {id: height, formula: height = side * sine(angle)}
  - {id: steep, formula: steep = sine(angle) > 0.479425538604203}
  - {id: ratio, formula: ratio = (sine(angle) - angle) / angle^3}
  - {id: rise, formula: rise = sum(sine(angles))}
"""
REGION = "results: [height]"
UNCERTAIN = {"angle": 0.7, "side": 2, "uncertainty": {"angle": {"normal": 0.01, "k": 1}}}


def taylor_sine(x):
    term = total = x
    for n in range(3, 121, 2):
        term = -term * x * x / (n * (n - 1))
        total += term
    return total


SINE = Function(
    "sine",
    "arithmetic",
    unit="plain",
    floats=math.sin,
    arrays=lambda numpy: numpy.sin,
    decimals=taylor_sine,
    sympy=lambda sympy: sympy.sin,
    z3=Proof(domain=lambda prover, x: prover.true, facts=lambda z3, y, x: [y >= -1, y <= 1]),
    notation=Notation(latex=r"\sin"),
)


@pytest.fixture(autouse=True)
def sine(monkeypatch, tmp_path):
    monkeypatch.setitem(FUNCTIONS, "sine", SINE)
    monkeypatch.setenv("RECUPERA_CACHE", str(tmp_path / "cache"))


@pytest.fixture
def tree(small_tree):
    return small_tree(RULES, REGION)


def test_calc(cli, tree):
    done = cli("calc", "--rules", tree, "--region", "test", "--set", "angle=0.7", "--set", "side=2", "--json")
    assert json.loads(done.stdout)["results"]["height"]["value"] == 2 * math.sin(0.7)


def test_a_question_that_keeps_coming_up(tree):
    book = recupera.load("test", rules=tree)
    found = [book.evaluate({"angle": n / 10, "side": 2}, "height")["height"] for n in range(100)]
    assert found == [2 * math.sin(n / 10) for n in range(100)]


@pytest.mark.parametrize("count", [3, 1000])
def test_lists(tree, count):
    angles = [n / count for n in range(count)]
    found = recupera.load("test", rules=tree).evaluate({"angles": angles}, "rise")["rise"]
    assert found == pytest.approx(math.fsum(map(math.sin, angles)), rel=1e-14)


def test_batch(cli, tree, tmp_path):
    (tmp_path / "in.csv").write_text("angle,side\n0.7,2\n-1.25,3\n")
    done = cli("batch", tmp_path / "in.csv", "-o", tmp_path / "out.csv", "--rules", tree, "--region", "test")
    assert done.exit_code == 0
    rows = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert [float(row["height"]) for row in rows] == pytest.approx([2 * math.sin(0.7), 3 * math.sin(-1.25)], rel=1e-14)


def test_exact_arithmetic_decides_what_floats_cannot(tree):
    """sin 0.5 is 0.479425538604203000273…, and its nearest float is that of the limit."""
    assert not math.sin(0.5) > 0.479425538604203
    book = recupera.load("test", rules=tree)
    assert book.evaluate({"angle": 0.5}, "steep")["steep"] is True
    assert book.evaluate_many({"angle": np.array([0.5, 0.4] * 50)}, "steep")["steep"].tolist() == [True, False] * 50


def test_exact_arithmetic_keeps_the_digits_of_a_difference(tree):
    """(sin x - x) / x³ tends to -1/6, where floats give 0."""
    book = recupera.load("test", rules=tree)
    assert book.evaluate({"angle": 1e-9}, "ratio")["ratio"] == pytest.approx(-1 / 6, rel=1e-14)
    assert book.evaluate_many({"angle": [1e-9, 2e-9]}, "ratio")["ratio"] == pytest.approx([-1 / 6] * 2, rel=1e-14)
    assert float(taylor_sine(Decimal(1))) == math.sin(1)


def test_the_unit_check(cli, small_tree, tree):
    assert "unit" not in {problem["code"] for problem in faults(cli, tree)}
    wrong = small_tree(RULES.replace("side * sine(angle)", "sine(side)"), REGION, "wrong")
    assert any("sine" in problem["message"] and "unit" in problem["code"] for problem in faults(cli, wrong))


def faults(cli, tree):
    return json.loads(cli("check", "--rules", tree, "--json").stdout)["faults"]


def test_uncertainty_has_the_slope_of_the_cosine(tree):
    budget = recupera.load("test", rules=tree).uncertainty(UNCERTAIN, "height").to_json()
    assert budget["u"] == pytest.approx(2 * math.cos(0.7) * 0.01, rel=1e-12)


def difference(cli, small_tree, formula):
    trees = small_tree(RULES, REGION, "one"), small_tree(RULES.replace("side * sine(angle)", formula), REGION, "other")
    done = cli("diff", *(f"{tree}:test" for tree in trees), "--json")
    return done.exit_code, json.loads(done.stdout)["changes"]


def test_diff_proves_an_identity(cli, small_tree):
    assert difference(cli, small_tree, "-side * sine(-angle)")[0] == 0


def test_diff_finds_a_case_that_differs(cli, small_tree):
    status, (change,) = difference(cli, small_tree, "side * sine(2 * angle)")
    witness = change["witness"]
    side, angle = witness["inputs"]["side"], witness["inputs"]["angle"]
    assert status == 1
    assert (witness["left"], witness["right"]) == pytest.approx((side * math.sin(angle), side * math.sin(2 * angle)))


def test_typesetting():
    expr = parse_expression("sine(2)")
    assert latex.Typesetter({})(expr) == r"\sin\left(2\right)"
    assert "<mi>sine</mi>" in mathml.MathWriter({})(expr)


@pytest.mark.parametrize(
    ("form", "use"),
    [
        ("floats", lambda book: book.evaluate({"angle": 1, "side": 2}, "height")),
        ("arrays", lambda book: book.evaluate_many({"angle": [1, 2], "side": 2}, "height")),
        ("decimals", lambda book: book.evaluate({"angle": 0.5}, "steep")),
        ("sympy", lambda book: book.uncertainty(UNCERTAIN, "ratio")),
    ],
)
def test_a_form_that_the_row_lacks_raises(monkeypatch, tree, form, use):
    monkeypatch.setitem(FUNCTIONS, "sine", SINE._replace(**{form: None}))
    with pytest.raises(recupera.RecuperaError, match=f"sine has no form for {form}"):
        use(recupera.load("test", rules=tree))


def test_without_a_unit_rule_check_does_not_pass(cli, monkeypatch, tree):
    monkeypatch.setitem(FUNCTIONS, "sine", SINE._replace(unit=None))
    assert any("sine" in fault["message"] and "no rule" in fault["message"] for fault in faults(cli, tree))


def test_without_sympy_and_z3_an_identity_is_not_proved(cli, monkeypatch, small_tree):
    monkeypatch.setitem(FUNCTIONS, "sine", SINE._replace(sympy=None, z3=Proof()))
    status, (change,) = difference(cli, small_tree, "-side * sine(-angle)")
    assert status == 1 and change["witness"] is None
