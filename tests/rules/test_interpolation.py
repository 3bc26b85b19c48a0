"""Tables that interpolate, against numpy and scipy."""

import numpy as np
import pytest
from scipy.interpolate import interp1d

import recupera
from recupera.rules.tree import RuleTree
from recupera.verify.check import check_tree

RULES = """
    quantities:
      t: {unit: degC, label: T}
      kind: {choices: [a, b], label: Kind}
      dp: {unit: Pa, label: Drop}
    equations:
      - id: table
        lookup:
          by: [kind, t]
          gives: dp
          interpolate: t
          outside: %s
          rows:
            - [a, -10, 30.1]
            - [a, 0.3, -5]
            - [a, 20, 70.7]
            - [b, 10, 2]
            - [b, 0, 1]
    examples:
      - {given: {kind: b, t: 5}, expect: {dp: 1.5}, origin: Half way}
"""
XS, YS = [-10, 0.3, 20], [30.1, -5, 70.7]
GRID = np.array([*np.linspace(-30, 30, 41), *XS])


@pytest.mark.parametrize(
    ("outside", "expected"),
    [("nearest", np.interp(GRID, XS, YS)), ("extrapolate", interp1d(XS, YS, fill_value="extrapolate")(GRID))],
)
def test_single_cases_and_tables_agree_with_an_outside_package(small_tree, outside, expected):
    book = recupera.load("test", rules=small_tree(RULES % outside))
    singles = [book.evaluate({"kind": "a", "t": float(t)}, "dp")["dp"] for t in GRID]
    assert singles == pytest.approx(expected, rel=1e-12)
    assert singles[-3:] == YS
    assert list(book.evaluate_many({"kind": "a", "t": GRID}, "dp")["dp"]) == pytest.approx(expected, rel=1e-12)


def test_each_side_has_its_own_behaviour(small_tree):
    book = recupera.load("test", rules=small_tree(RULES % "{below: nearest, above: no_value}"))
    below, last, above = (book.evaluate({"kind": "b", "t": t}, "dp") for t in (-1, 10, 10.1))
    assert (below["dp"], last["dp"], above["dp"]) == (1, 2, None)
    assert (last.notices, above.notices[0].message) == ((), "The table gives no value outside its rows.")


@pytest.mark.parametrize(
    ("outside", "codes"), [("nearest", []), ("extrapolate", []), ("no_value", []), ("other_equation", ["guard-gap"])]
)
def test_check_proves_its_units_and_guards(small_tree, outside, codes):
    assert [fault.code for fault in check_tree(RuleTree.read(small_tree(RULES % outside))).faults] == codes


@pytest.mark.parametrize(
    ("right", "wrong", "words"),
    [
        ("          outside: nearest\n", "", "go together"),
        ("[a, 0.3,", "[a, 30,", "must all rise or all fall"),
        ("[a, 20,", '[a, "> 20",', "between single numbers"),
        ("interpolate: t", "interpolate: kind", "not a number"),
        ("            - [b, 0, 1]\n", "", "no row to interpolate to"),
    ],
)
def test_a_faulty_table_is_refused(small_tree, right, wrong, words):
    with pytest.raises(recupera.RecuperaError, match=words):
        recupera.load("test", rules=small_tree((RULES % "nearest").replace(right, wrong)))


def test_an_act_changes_a_cell(small_tree):
    act = "title: A\nfrom: 2030-01-01\nsubstitute: {number: 2, by: 3, in: table}"
    book = recupera.load("test", "2030-01-01", small_tree(RULES % "nearest", regions={"test/a": act}))
    assert book.evaluate({"kind": "b", "t": 5}, "dp")["dp"] == 2
