"""Witnesses: valid on both sides, complete, and owed to the change that they stand under."""

import datetime
from decimal import Decimal

import pytest

from recupera.analysis.diff import compare
from recupera.answer.result import evaluate
from recupera.compile.program import Program
from recupera.rules.loading.loader import Loader
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from tests.analysis.diff.edits import shipped
from tests.analysis.diff.test_meaning import formula, pieces


def edited(path, old, new):
    files = RuleTree.read().files
    path = f"equations/{path}.yaml"
    assert old.encode() in files[path]
    tree = RuleTree(files | {path: files[path].replace(old.encode(), new.encode())})
    return Calculator(Program(Loader(tree).ruleset("flanders")))


def confirmed(witness, left, right):
    results = [evaluate(book, witness.inputs) for book in (left, right)]
    assert [result[witness.target] for result in results] == [witness.left, witness.right]
    assert witness.left != witness.right
    assert not [item for result in results for item in result.requirements if item.status == "not_met"]
    return results


@pytest.mark.parametrize(("path", "flow"), [("epb/4-tested", "q_v_test"), ("epb/5-1-series", "q_v_ser")])
def test_a_threshold_that_moves_by_a_hair(path, flow):
    right = edited(path, f"1.56 * {flow}", f"1.5601 * {flow}")
    changes = compare(shipped(), right).changes
    assert len(changes) >= 2
    for change in changes:
        witness = change.witness
        _, result = confirmed(witness, shipped(), right)
        own_flow = next(step.value for step in result.trace if step.quantity == flow)
        assert 1.56 < witness.inputs["q_v_proj"] / own_flow <= 1.5601 + 1e-12
        assert (witness.target, witness.left) == ("eta_test", 0)
        assert {"t11", "t22"} <= witness.inputs.keys()
        assert flow not in witness.inputs
    assert len({change.witness.inputs["test_object"] for change in changes}) == (2 if flow == "q_v_test" else 1)


@pytest.mark.parametrize(
    ("path", "old", "new", "equation"),
    [
        ("epb/5-2-series-efficiency", "0.90 * min(", "0.91 * min(", "epb.8"),
        ("epb/5-9-channels", "floor((C_ser", "ceil((C_ser", "epb.57"),
        ("epb/5-7-series-flow", "q_v22_ref * S_free_ser", "1.1 * q_v22_ref * S_free_ser", "epb.49"),
        ("epb/5-6-3-porosity", "b_ref / (b_ref + delta_ref)", "b_ref / (b_ref + 2 * delta_ref)", "epb.36"),
    ],
)
def test_a_change_deep_in_the_series_method_reaches_the_result_from_raw_inputs(path, old, new, equation):
    right = edited(path, old, new)
    (change,) = compare(shipped(), right).changes
    assert (change.id, change.downstream, change.witness.target) == (equation, ("eta_test",), "eta_test")
    result, _ = confirmed(change.witness, shipped(), right)
    assert equation in {step.equation for step in result.trace}
    assert not change.witness.inputs.keys() & shipped().edition.branches.keys()
    assert change.witness.inputs.keys() <= {step.quantity for step in result.trace}


def test_each_change_between_the_two_tiers_that_reaches_a_result_has_a_witness():
    left, right = (Calculator(shipped().program, datetime.date(year, 6, 1)) for year in (2016, 2018))
    changes = [change for change in compare(left, right).changes if change.kind == "changed"]
    assert {"eu1253.1", "eu1253.3", "eu1253.4"} <= {change.id for change in changes}
    for change in changes:
        witness = change.witness
        values = [evaluate(book, witness.inputs, witness.target)[witness.target] for book in (left, right)]
        assert values == [witness.left, witness.right]
        assert witness.left != witness.right


def test_a_boundary_that_changes_sides_is_hit_exactly(compared):
    one = pieces(("flow <= 1.37 * x", 1), ("flow > 1.37 * x", 0))
    other = pieces(("flow < 1.37 * x", 1), ("flow >= 1.37 * x", 0))
    inputs = compared(one, other).changes[0].witness.inputs
    assert Decimal(repr(inputs["flow"])) == Decimal("1.37") * Decimal(repr(inputs["x"]))


def test_a_witness_is_not_borrowed_from_another_change(compared):
    old = [*formula("y = min(s, 700) + rate"), "  - {id: t.2, formula: s = 2 * x}"]
    new = [*formula("y = min(s, 701) + rate"), "  - {id: t.2, formula: s = 2 * x}"]
    changes = {change.id: change for change in compared(old, new, swap=("default: 0.2", "default: 0.3")).changes}
    assert changes["t.1"].witness.inputs["x"] > 350
    assert "rate" not in changes["rate"].witness.inputs


def test_a_default(compared):
    (change,) = compared(formula("y = rate"), swap=("default: 0.2", "default: 0.25")).changes
    assert change.aspects == (("default", "changed", "0.2", "0.25"),)
    assert change.witness[:4] == ({}, "total", 0.4, 0.5)
    (change,) = compared(formula("y = rate"), swap=("default: 0.2, ", "")).changes
    assert (change.witness.left, change.witness.right) == (0.4, None)
    assert "lacks" in change.witness.right_error


@pytest.mark.parametrize(("limit", "refusing"), [(899.9, "right_error"), (900.1, "left_error")])
def test_a_range(compared, limit, refusing):
    (change,) = compared(formula("y = flow"), swap=("<= 900", f"<= {limit}")).changes
    assert min(limit, 900) < change.witness.inputs["flow"] <= max(limit, 900)
    assert "out of range" in getattr(change.witness, refusing)


def test_a_unit_shows_in_an_input_that_names_its_own(compared):
    (change,) = compared(formula("y = flow"), swap=("unit: m3/h", "unit: m3/s")).changes
    number, unit = change.witness.inputs["flow"].split()
    assert (unit, change.witness.left) == ("m3/h", 2 * float(number))
    assert change.witness.right == pytest.approx(2 * float(number) / 3600)


def test_a_new_choice_and_its_equation(compared):
    old = pieces(('kind in ("a", "b", "c")', 1))
    changes = compared(old, [*old, *pieces(('kind == "d"', 5), ids="2")], swap=("[a, b, c]", "[a, b, c, d]")).changes
    assert {change.id: (change.witness.inputs, change.witness.right) for change in changes} == {
        "kind": ({"kind": "d"}, 10),
        "t.2": ({"kind": "d"}, 10),
    }


def test_a_new_input_is_given_to_the_side_that_knows_it(compared):
    swap = ("  y: {", '  extra: {unit: "-", range: "> 1", label: Extra}\n  y: {')
    (change,) = compared(formula("y = x"), formula("y = x * extra"), swap=swap).changes
    inputs = change.witness.inputs
    assert (change.witness.left, change.witness.right) == (2 * inputs["x"], 2 * inputs["x"] * inputs["extra"])


def test_a_constraint(compared):
    rules = [*formula("y = x + flow"), "constraints:", "  - {id: t.fit, holds: x < 3 * flow, message: Too large.}"]
    (change,) = compared(rules, swap=("3 * flow", "2.99 * flow")).changes
    witness = change.witness
    assert (change.subject, change.downstream, witness.target) == ("constraint", ("total",), "total")
    assert 2.99 <= witness.inputs["x"] / witness.inputs["flow"] < 3
    assert "Too large" in witness.right_error


def test_a_requirement(compared):
    rules = [*formula("y = x"), "requirements:", "  - {id: t.enough, concerns: [y], holds: flow >= 30, label: Enough}"]
    (change,) = compared(rules, swap=("flow >= 30", "flow > 30")).changes
    assert change.witness[1:5] == ("t.enough", "met", "not_met", "total")
    assert change.witness.inputs["flow"] == 30


def test_a_change_that_no_result_can_show_stops_at_its_own_quantity(compared):
    rules = [*formula("y = 0 * s"), "  - {id: t.2, formula: s = 2 * x}"]
    (change,) = compared(rules, swap=("s = 2 * x", "s = 3 * x")).changes
    assert change.witness[1:4] == ("s", 2 * change.witness.inputs["x"], 3 * change.witness.inputs["x"])


def test_equations_that_trade_places_do_not_loop(compared):
    old = [*formula("y = 2 * s"), "  - {id: t.2, formula: s = x}"]
    new = [*formula("y = 3 * x"), "  - {id: t.2, formula: s = y}"]
    assert [bool(change.witness) for change in compared(old, new).changes] == [True, True]
