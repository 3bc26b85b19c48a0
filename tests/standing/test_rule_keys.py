"""The keys for standing, in rules of another field."""

import json

import pytest

import recupera

RULES = """
quantities:
  side: {unit: m, range: "> 0", label: Side}
  area: {unit: m2, label: Area}
equations:
  - {id: plot.area, formula: area = side^2}
cautions:
  - id: plot.large
    concerns: side
    holds: side <= 100
    instead: side = side / 100
    message: Was it typed in cm?
examples:
  - {given: {side: 200}, expect: {area: 40000}, cautions: [plot.large], origin: By hand}
"""


def standing(tree, **inputs):
    return recupera.load("test", rules=tree).evaluate(inputs, "area").standing["area"]


@pytest.mark.parametrize(
    ("region", "large", "given"),
    [
        ("", "doubtful", "doubtful"),
        ("replace: [{id: plot.large, standing: unproven}]", "unproven", "doubtful"),
        ("replace: [{id: plot.large, holds: side <= 500}, {id: plot.area, fallback: yes}]", "valid", "valid"),
        ("remove: [plot.large]\namend: {area: {leeway: '>= 0 and <= 2'}}", "valid", "valid"),
    ],
)
def test_a_region_can_change_them_and_diff_sees_it(cli, small_tree, region, large, given):
    tree = small_tree(RULES, region)
    assert (standing(tree, side=200), standing(tree, side=2, area=5)) == (large, given)
    compared = cli("diff", f"{small_tree(RULES, name='plain')}:test", f"{tree}:test")
    assert (compared.exit_code, "standing of a result" in compared.stdout) == (bool(region), bool(region))


@pytest.mark.parametrize(
    ("old", "new", "region", "code"),
    [
        ("", "", "", None),
        ("side = side / 100", "size = side / 100", "", "unknown-name"),
        ("side = side / 100", "side = yes", "", "type-mismatch"),
        ("side <= 100", "side <= area", "", "unit-dimension"),
        ("side <= 100", "side <= 300", "", "example"),
        ("cautions: [plot.large], ", "", "", "unreached"),
        ("", "", "dates: {sold: {label: Sold, governs: [plots]}}", "unknown-id"),
        ("", "", "dates: {side: {label: Sold, governs: [plot]}}", "duplicate-id"),
        ("", "", "alternatives: {offers: {label: Offers, highest: aera}}", "unknown-name"),
    ],
)
def test_check_finds_their_faults(cli, small_tree, old, new, region, code):
    report = json.loads(cli("check", "--rules", small_tree(RULES.replace(old, new), region), "--json").stdout)
    codes = [fault["code"] for fault in report["faults"]]
    assert code in codes if code else not codes


def test_show_says_that_a_caution_is_ours(cli, small_tree):
    shown = cli("show", "plot.large", "--region", "test", "--rules", small_tree(RULES)).stdout
    assert "doubtful; this is our own check" in shown and "side = side / 100" in shown
