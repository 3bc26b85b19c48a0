"""What `check` proves and tells of a tree with acts."""

import json
import re

import pytest

import recupera
from recupera.rules.tree import RuleTree
from recupera.verify.check import check_tree
from recupera.verify.mutation.mutate import mutate

RULES = """
    quantities:
      q: {unit: m3/h, range: "> 0", label: Flow}
      q_test: {unit: m3/h, range: "> 0", label: Test flow}
      y: {unit: "-", label: Y}
    equations:
      - {id: low, when: q <= 1.56 * q_test, formula: y = 0.8}
      - {id: high, when: q > 1.56 * q_test, formula: y = 0, label: Beyond 1.56}
    examples:
      - {name: Low, given: {q: 100, q_test: 100}, expect: {y: 0.8}, origin: The text}
      - {name: Just beyond, given: {q: 157, q_test: 100}, expect: {y: 0}, origin: The text}
"""
ACT = "title: A\nfrom: 2030-01-01\n"
BOTH = "substitute: {number: 1.56, by: 1.60, in: [low, high]}\n"


def checked(small_tree, act, region=""):
    return check_tree(RuleTree.read(small_tree(RULES, region, regions={"test/a": ACT + act})))


def test_a_whole_substitution_is_sound_and_names_the_example_that_it_outdates(small_tree):
    report = checked(small_tree, BOTH)
    assert (report.faults, report.remarks) == ([], [])
    assert [(one["example"], one["from"]) for one in report.to_json()["set_aside"]] == [("Just beyond", "2030-01-01")]
    assert any("1.60 becomes" in survivor.message for survivor in mutate(report).survivors)


def test_half_a_substitution_is_a_fault_of_its_period_only_and_the_rest_is_listed(small_tree):
    report = checked(small_tree, "until: 2030-12-31\nsubstitute: {number: 1.56, by: 1.60, in: high}")
    (fault,), (remark,) = report.faults, report.remarks
    assert (fault.code, remark.code, remark.names) == ("guard-gap", "leftover", ("low",))
    assert fault.message.endswith("This is so in test from 2030-01-01 until 2030-12-31.")


def test_a_repeal_that_leaves_a_gap_is_reported_in_the_act(small_tree):
    (fault,) = checked(small_tree, "remove: [high]").faults
    assert (fault.code, fault.place.file) == ("guard-gap", "regions/test/a.yaml")


def test_units_are_checked_as_an_act_declares_them(small_tree):
    assert "unit-scale" in {fault.code for fault in checked(small_tree, "amend: {q: {unit: m3/s}}").faults}


def test_a_new_formula_needs_an_example_and_one_in_the_act_runs_on_its_first_day(small_tree):
    replace = "replace: [{id: low, formula: y = 0.7}]\n"
    example = "examples: [{given: {q: 1, q_test: 1}, expect: {y: %s}, origin: A}]"
    outcomes = [checked(small_tree, replace + more).faults for more in ("", example % 0.7, example % 0.8)]
    assert [[fault.code for fault in faults] for faults in outcomes] == [["unreached"], [], ["example"]]


def test_a_slip_in_an_act_is_one_fault(small_tree):
    for slip in ("substitute: {number: 1.65, by: 1.6, in: low}", "replace: [{id: low, formula: y = = 1}]", "a: [b"):
        assert len(checked(small_tree, slip).faults) == 1, slip


def test_a_forgotten_date_in_a_region_shows_in_the_examples_set_aside(cli, small_tree):
    region = (
        "replace: [{id: low, formula: y = 0.7}]\nexamples: [{given: {q: 1, q_test: 1}, expect: {y: 0.7}, origin: A}]"
    )
    folder = small_tree(RULES, region)
    assert re.search(
        r"in test, on all dates, by the change to low in .*\n.*: Low\n", cli("check", "--rules", folder).stdout
    )
    counts = json.loads(cli("check", "--rules", folder, "--json").stdout)["checked"]
    assert (counts["examples"], counts["set_aside"]) == (2, 1)


@pytest.mark.parametrize(
    "edit",
    [
        ("q <= 1.56", "q < 1.56"),
        ("q > 1.56", "q > 1.60"),
        (
            "    examples:",
            "      - {id: half, formula: h = q_test / 2}\n"
            "    constraints: [{id: c, concerns: q, holds: q > 500 and h > 400, message: Too small}]\n    examples:",
            "q > 1.56",
            "q > 1.60",
            "      y:",
            "      h: {unit: m3/h, label: H}\n      y:",
        ),
    ],
)
def test_the_values_of_a_gap_run_into_it_as_printed(small_tree, edit):
    rules = RULES
    for old, new in zip(edit[::2], edit[1::2], strict=True):
        rules = rules.replace(old, new)
    folder = small_tree(rules)
    (gap,) = [fault for fault in check_tree(RuleTree.read(folder)).faults if fault.code == "guard-gap"]
    with pytest.raises(recupera.RecuperaError) as caught:
        recupera.load("test", rules=folder).evaluate(dict(re.findall(r"(\w+) = (\S+ m³/h)", gap.message)), "y")
    assert caught.value.code == "no-equation"


def test_a_gap_that_no_typed_number_reaches_is_not_given_false_values(faults):
    (fault,) = faults("equations: [{id: a, when: 3 * x < 1, formula: y = 1}, {id: b, when: 3 * x > 1, formula: y = 2}]")
    assert fault == "undecided: The guards of y seem to leave a gap, but no case was found that runs into it."


SHARE = """
    quantities:
      share: {unit: "-", label: Share, note: {en: Of the area, de: Mindestens 30 Prozent}}
      least: {unit: "-", default: 0.25, label: "Least share, 0.25 if unknown"}
      y: {unit: "-", label: Y}
    equations:
      - {id: rest, formula: y = share - least, note: What exceeds 25 %}
    requirements:
      - id: enough
        concerns: [y]
        holds: share >= 0.30
        label: {en: At least 30 % of it, nl: Genoeg, fr: "Au moins 30\u00a0%"}
        message: {en: Too little (§ 0.3), nl: "Minder dan 0,3"}
    examples:
      - {given: {share: 0.5, least: 0.25}, expect: {y: 0.25}, requirements: {enough: met}, origin: The text}
"""
OF_ENOUGH = {("label", "enough", "en, fr"), ("message", "enough", "nl"), ("note", "share", "de")}


@pytest.mark.parametrize(
    ("region", "act", "expected"),
    [
        ("", "replace: [{id: enough, holds: share >= 0.40}]", OF_ENOUGH),
        ("replace: [{id: enough, holds: share >= 0.40}]", "", OF_ENOUGH),
        ("", "replace: [{id: enough, holds: share >= 0.4, label: More, message: Less}]", {("note", "share", "de")}),
        ("", "replace: [{id: enough, holds: share > 0.3}]", set()),
        ("", "amend: {least: {default: 0.2}}", {("label", "least", "en"), ("note", "rest", "en")}),
    ],
)
def test_wording_with_a_number_that_its_rule_has_lost_is_named(small_tree, region, act, expected):
    files = {"child": f"extends: test\n{region}"} | ({"test/a": ACT + act} if act else {})
    remarks = check_tree(RuleTree.read(small_tree(SHARE, regions=files))).remarks
    found = [re.search(r"the (\w+) of (\w+) still does \((.*?)\)", one.message).groups() for one in remarks]
    assert sorted(found) == sorted(expected)
