"""Whoever follows a hint gets the number that was meant."""

import math
import re

import pytest

import recupera

UNITS = {
    "eta": "%",
    "grade": "%",
    "N": "-",
    "share": "-",
    "P_e": "kW",
    "P": "W",
    "Q": "W",
    "t": "s",
    "E": "kWh",
    "out": "kW",
}
INPUTS = {"grade": 50, "N": 50, "share": 0.4, "P_e": 2, "P": 1500, "Q": 500, "t": 7200}
FITTED = 4.56 * math.log(2) - 10.5 + 50


def tree_with(small_tree, entry):
    declared = "".join(f'  {name}: {{unit: "{unit}", label: One}}\n' for name, unit in UNITS.items())
    return small_tree(f"quantities:\n{declared}equations:\n{entry}\n")


def followed(formula, hint):
    if written := re.search("`(.* = .*)`", hint):
        return written[1]
    verb, part, factor = re.match(r"(Multiply|Divide) (.*?) by (\S+\])", hint).groups()
    typed = part[1:-1] if part.startswith("(") else part
    assert typed in formula
    return formula.replace(typed, f"{part} {'*' if verb == 'Multiply' else '/'} {factor}")


@pytest.mark.parametrize(
    ("formula", "meant"),
    [
        ("eta = 4.56 * ln(P_e / 1[kW]) - 10.5 + N", FITTED),
        ("eta = 4.56 * ln(P_e / 1[kW]) - 10.5 + grade", FITTED),
        ("eta = grade - 10.5 + 4.56 * ln(P_e / 1[kW])", FITTED),
        ("eta = 0.9 * max(4.56 * ln(P_e / 1[kW]) - 10.5 + N, 0)", 0.9 * FITTED),
        ("eta = 2.95 * share + 0.2", 138),
        ("eta = 1 - exp(-share)", 100 - 100 * math.exp(-0.4)),
        ("eta = 100 * share", 40),
        ("eta = round(share * 100)", 40),
        ("out = P / 1000", 1.5),
        ("out = 0.001 * P", 1.5),
        ("out = P / 1000 + Q / 1000", 2),
        ("out = P_e + P / 1000", 3.5),
        ("out = P / 1000 + P_e", 3.5),
        ("out = P * 1000", 1.5),
        ("out = P * 1000[W/kW]", 1.5),
        ("out = P / 1000[kW/W]", 1.5),
        ("out = P + Q", 2),
        ("out = 0.5 * P", 0.75),
        ("E = P * t / 3600000", 3),
    ],
)
def test_a_hint_on_scales(small_tree, faults, formula, meant):
    def tree(text):
        return tree_with(small_tree, f"  - id: e\n    formula: {text}")

    (fault,) = faults(tree(formula), "unit")
    mended, target = tree(followed(formula, fault["hint"])), formula.split()[0]
    assert not faults(mended, "unit")
    assert recupera.load("test", rules=mended).evaluate(INPUTS, target)[target] == pytest.approx(meant)


@pytest.mark.parametrize(
    "entry",
    [
        "  - id: e\n    cases:\n      - {when: P > 0, formula: share = P_e / 1[kW]}",
        "  - {id: e, when: P_e > 1[kW], formula: share = P_e / 1[kW], label: 'A, b'}",
        "  - {id: e, formula: share = max(1, 2)}",
        "  - {id: e, formula: share = if(P > 0, 2, 3), section: 5}",
        "  - {id: e,\n     formula: share = P_e / 1[kW]}",
        "  - id: e\n    formula: [share = P_e / 1[kW], out = P_e]",
        "  - id: e\n    lookup:\n      by: [N]\n      gives: [share]\n      rows:\n        - [any, P_e / 1[kW]]",
    ],
)
def test_a_formula_that_needs_quotes(small_tree, faults, entry):
    (fault,) = faults(tree_with(small_tree, entry))
    line, last = re.search("put the formula in quotes: `(.*)`", fault["hint"])[1], entry.rpartition("\n")[2]
    mended = tree_with(small_tree, entry.replace(last.strip(), line))
    assert recupera.load("test", rules=mended).evaluate({"P": 1, "P_e": 2, "N": 1}, "share")["share"] == 2
