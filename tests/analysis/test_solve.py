import json
import math
import random
import re

import numpy as np
import pytest
from pytest import approx

from recupera import RecuperaError
from recupera.render.analyses.solution import interval_text

CLIFF = ("y = 10 - x if x <= 4", "y = 1 if x > 4")


def spans(solution):
    return [tuple(interval) for interval in solution.intervals]


def test_an_inequality_ends_at_the_root_or_at_the_cliff(rules):
    book = rules("y", *CLIFF, x={"range": "> 0"})
    assert spans(book.solve({}, "x", "y >= 7")) == [(0, 3, False, True)]
    assert spans(book.solve({}, "x", "y > 7")) == [(0, 3, False, False)]
    assert spans(book.solve({}, "x", "y >= 2")) == [(0, 4, False, True)]
    assert spans(book.solve({}, "x", "y < 2")) == [(4, None, False, False)]
    assert spans(book.solve({}, "x", "y < 7 or y > 9")) == [(0, 1, False, False), (3, None, False, False)]
    assert spans(book.solve({}, "x", "7 <= y <= 8", within=(2.5, 9))) == [(2.5, 3, True, True)]


def test_a_jump_is_not_a_root(rules):
    solution = rules("y", *CLIFF, x={"range": "> 0"}).solve({}, "x", "y = 5")
    assert not solution
    assert solution.nearest[:3] == (4, {"y": 6}, True)
    assert "y jumps from 6 to 1" in solution.notices[0].message


def test_a_small_jump_and_a_pole_are_no_roots_either(rules):
    step = rules("x y", "y = x if x < 1", "y = x + 0.000001 if x >= 1")
    assert not step.solve({}, "x", "y == 1.0000005")
    assert not rules("x y", "y = 1 / (x^2 - 2)").solve({}, "x", "y == 0", within=(1, 2))


def test_the_nearest_value_may_be_only_approached(rules):
    book = rules("y", "y = x if x < 2", "y = 0 if x >= 2", x={"range": ">= 0"})
    nearest = book.solve({}, "x", "y >= 3").nearest
    assert (nearest.value, nearest.results["y"], nearest.attained, nearest.reason) == (2, approx(2), False, "jump")
    assert rules("y", "y = 1 - 1 / x", x={"range": ">= 1"}).solve({}, "x", "y > 2").nearest.reason == "end"


def test_an_equality_gives_every_root_and_every_plateau(rules):
    roots = rules("x y", "y = x^3 - 2 * x").solve({}, "x", "y = 0").intervals
    assert [root.low for root in roots] == approx([-math.sqrt(2), 0, math.sqrt(2)], rel=1e-14)
    assert all(root.low == root.high for root in roots)
    assert spans(rules("x y", "y = floor(x / 0.1)").solve({}, "x", "y = 3")) == [(0.3, 0.4, True, False)]
    assert spans(rules("x y", "y = x^2").solve({}, "x", "y = 2 and x < 0"))[0][0] == approx(-math.sqrt(2))


def test_what_lies_between_two_scanned_points_is_found(rules):
    peak = rules("x y", "y = 5 - (x - 1234.5678)^2")
    assert spans(peak.solve({}, "x", "y >= 4.9999"))[0][:2] == approx((1234.5578, 1234.5778), rel=1e-12)
    assert [root.low for root in peak.solve({}, "x", "y = 5").intervals] == [approx(1234.5678, rel=1e-8)]
    nearest = peak.solve({}, "x", "y >= 6").nearest
    assert (nearest.value, nearest.results["y"]) == approx((1234.5678, 5))
    window = rules("x y", "y = 0 if x < 777.01", "y = 1 if 777.01 <= x < 777.02", "y = 0 if x >= 777.02")
    assert spans(window.solve({}, "x", "y = 1")) == [(777.01, 777.02, True, False)]


def test_a_sawtooth_crosses_many_times(rules):
    book = rules("y", "y = x - 2 * (x - floor(x))", x={"range": "> 0"})
    # On [n, n + 1), y is 2n - x.
    assert spans(book.solve({}, "x", "y >= 500.5")) == [(501, 501.5, True, True), (502, None, True, False)]


def test_whole_numbers_stay_whole(rules):
    book = rules("y", "y = n^2", n={"type": "integer", "range": "> 0"})
    assert spans(book.solve({}, "n", "y <= 1000000007")) == [(1, 31622, True, True)]
    assert book.solve({}, "n", "y = 50").nearest[:2] == (7, {"y": 49})


def test_a_stretch_that_needs_another_input_is_named(rules):
    solution = rules("x y z", "y = x if x < 5", "y = z if x >= 5").solve({}, "x", "y > 1")
    assert spans(solution) == [(1, 5, False, False)]
    assert solution.notices[0].message == "There is no result for x from 5 upward. It would need z."


def test_an_input_that_is_not_on_the_live_branch_is_pointed_out(rules):
    solution = rules("x y z", "y = x if z > 0", "y = 1 if z <= 0").solve({"z": 0}, "x", "y > 0")
    assert [notice.code for notice in solution.notices] == ["no-influence"]


def test_the_highest_design_flow_follows_from_equation_3(shipped):
    case = {"method": "tested", "test_object": "ahu", "eta_ahu_test": 0.78, "q_v11_test": 400, "q_v22_test": 400}
    (interval,) = shipped("flanders").solve(case, "q_v_proj", "eta_test >= 75 %").intervals
    assert interval.high == approx(400 * (1 + 0.03 * 0.56 / 0.05), rel=1e-14)


@pytest.mark.parametrize(
    ("name", "low", "high"), [("q_v_proj", 200, 1500), ("F11_ser", 0.001, 0.006), ("C_ser", 0.2, 0.6)]
)
def test_answers_put_back_in_meet_the_condition_and_none_is_missed(shipped, example, name, low, high):
    book, case, goal = shipped("flanders"), example("series-unit"), round(random.Random(name).uniform(0.74, 0.77), 4)
    solution = book.solve(case, name, f"eta_test >= {goal}", within=(low, high))
    xs = np.linspace(low, high, 4_001)
    meets = book.evaluate_many(case | {name: xs}, "eta_test")["eta_test"] >= goal
    assert 0 < meets.sum() < len(xs)
    assert [any(interval.holds(x) for interval in solution.intervals) for x in xs] == meets.tolist()
    for interval in solution.intervals:
        printed = map(float, re.findall(r"(?<!\w)[0-9.]+", interval_text(interval, name, "")))
        for x in filter(interval.holds, (*interval[:2], *printed)):
            assert book.evaluate(case | {name: x}, "eta_test")["eta_test"] >= goal - 1e-15


def test_a_root_put_back_in_gives_the_value(shipped, example):
    book, case = shipped("europe"), example("part-load")
    (root,) = book.solve(case, "m2_cor", "phi_model_a = 0.7").intervals
    assert book.evaluate(case | {"m2_cor": root.low}, "phi_model_a")["phi_model_a"] == approx(0.7, rel=1e-13)


def test_printed_ends_are_rounded_inward(rules):
    (interval,) = rules("x y", "y = x^2").solve({}, "x", "y <= 7").intervals
    assert interval_text(interval, "x", "m") == "-2.64575 <= x <= 2.64575 m"  # the root is 2.6457513
    (interval,) = rules("y", "y = x^2", x={"range": "> 0"}).solve({}, "x", "y >= 7").intervals
    assert interval_text(interval, "x", "") == "x >= 2.64576"


@pytest.mark.parametrize("condition", ["y >= 0.5 km", "y ≥ 500", "y >= 500,0 m", "not y < 500"])
def test_a_condition_may_be_typed_like_a_value(rules, condition):
    book = rules("", "y = 2 * x", x={"unit": "m"}, y={"unit": "m"})
    assert spans(book.solve({"x": "?"}, "x", condition)) == [(250, None, True, False)]


@pytest.mark.parametrize(
    ("name", "condition", "told"),
    [
        ("q_v_proj", "eta_tset > 0.7", "Did you mean eta_test?"),
        ("q_v_proj", "eta_test", "Write a comparison"),
        ("q_v_proj", "eta_test > 7 Pa", "cannot be converted"),
        ("q_v_proj", "q_v_proj > 1[m3/s]", "not converted"),
        ("q_v_proj", "1 > 0", "names no quantity"),
        ("q_v_proj", "", "the formula ends"),
        ("q_v_proj", "__import__('os')", "Expected"),
        ("method", "eta_test > 0.7", "not a number"),
        ("dp_hrs", "eta_test > 0.7", "No equation leads from dp_hrs"),
        ("q_v_proj=900:100", "eta_test > 0.7", "must rise"),
        ("q_v_proj=900", "eta_test > 0.7", "NAME=LOW:HIGH"),
    ],
)
def test_bad_questions_are_refused(cli, examples, name, condition, told):
    done = cli("solve", examples / "tested-unit.yaml", "--for", name, "--so-that", condition)
    assert (done.exit_code, done.stdout) == (2, "")
    assert told in done.stderr


def test_a_case_that_never_has_a_result_gives_its_error(shipped):
    with pytest.raises(RecuperaError, match="lacks"):
        shipped("flanders").solve({"method": "tested"}, "q_v_proj", "eta_test > 0.5")


def test_the_command_joins_conditions_and_exits_with_1_without_a_solution(cli, examples):
    asked = ("solve", examples / "tested-unit.yaml", "--for", "q_v_proj", "--json", "--so-that")
    found = cli(*asked, "eta_test > 0", "--so-that", "q_v_proj >= 0,1 m³/s")
    interval = {"low": 360, "high": 620.88, "includes_low": True, "includes_high": True}  # 1.56 × 398
    assert (found.exit_code, json.loads(found.stdout)["intervals"]) == (0, [interval])
    none = cli(*asked, "eta_test = 0.5")
    assert (none.exit_code, json.loads(none.stdout)["nearest"]["value"]) == (1, 620.88)
