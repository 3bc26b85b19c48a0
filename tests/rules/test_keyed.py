"""Lists with fixed keys, on a tariff with three seasons. Expected values are worked out by hand."""

import csv
import io
import json
import math

import pytest

import recupera
from recupera.errors import InputError
from recupera.render.formulas.latex import Typesetter
from recupera.rules.loading.loader import Loader
from recupera.rules.tree import RuleTree

RULES = """
    lists:
      season:
        label: Seasons
        keys: {winter: in winter, spring: in spring, summer: in summer}
    quantities:
      days: {list: season, unit: day, label: Length}
      rate: {unit: EUR/day, range: "> 0 and <= 100", label: Rate}
      rebate: {list: season, unit: EUR, default: 0, label: Rebate}
      bill: {list: season, unit: EUR, symbol: B_s, label: Bill, details: days}
      total: {unit: EUR, label: Total}
      dearest: {unit: EUR, label: Dearest}
      mean: {unit: EUR, label: Mean}
      band: {choices: [low, high], label: Band}
    equations:
      - id: days
        lookup: {by: [season], gives: [days], rows: [[winter, 120], [[spring, summer], 90]]}
      - id: bill
        cases:
          - {when: season != "summer", formula: bill = rate * days - rebate}
          - {when: season == "summer", formula: bill = rate * days / 2 - rebate}
      - id: totals
        formula: [total = sum(bill), dearest = largest(bill), mean = sum(bill) / count(bill)]
      - id: band
        lookup: {by: [bill.winter], gives: [band], rows: [["< 300", low], [">= 300", high]]}
    constraints:
      - {id: rebates, when: given(rebate), holds: rebate <= 50, message: Too much.}
    examples:
      - given: {rate: 2.5, rebate: {winter: 50, summer: 5}}
        expect: {bill: [250, 225, 107.5], total: 582.5, dearest: 250, mean: 194.1667, band: low}
        origin: By hand
      - {given: {rate: 2.5}, expect: {bill.winter: 300, band: high}, origin: By hand}
      - {given: {rate: 2.499}, expect: {band: low}, origin: By hand}
      - {given: {rate: 3, rebate.spring: 50.01}, refused: rebates, targets: bill, origin: By hand}
"""


@pytest.fixture
def tree(small_tree):
    return small_tree(RULES, "results: [bill, band]\n")


@pytest.fixture
def run(cli, tree):
    return lambda *arguments: cli(*arguments, "--rules", tree, "--region", "test")


def test_an_item_or_the_whole_is_a_target(run):
    one = json.loads(run("calc", "--set", "rate=2", "-t", "bill.spring", "--json").stdout)["results"]
    assert {name: found["value"] for name, found in one.items()} == {"bill.spring": 180}
    assert list(one["bill.spring"]["details"]) == ["days.spring"]
    whole = json.loads(run("calc", "--set", "rate=2", "-t", "bill", "--json").stdout)["results"]
    assert {name: found["value"] for name, found in whole.items()} == {
        "bill.winter": 240,
        "bill.spring": 180,
        "bill.summer": 90,
    }


@pytest.mark.parametrize(
    "rebate",
    [{"rebate": [10, 0, 0]}, {"rebate": {"winter": "10 EUR"}}, {"rebate.winter": 10}, {"rebate": [10, None, None]}],
)
def test_python(tree, rebate):
    rules = recupera.load("test", rules=tree)
    assert rules.evaluate({"rate": 2, **rebate}, "bill")["bill"] == {"winter": 230, "spring": 180, "summer": 90}
    table = rules.evaluate_many({"rate": [1, 2], "rebate.summer": [5, 0]}, ["bill", "total"])
    assert (table["bill"]["summer"].tolist(), table["total"].tolist()) == ([40, 90], [250, 510])


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"rebate": [1, 2]}, "list-mismatch"),
        ({"rebate": {"autumn": 1}}, "unknown-name"),
        ({"rebate.autumn": 1}, "unknown-name"),
        ({"rebate": 1, "rebate.winter": 2}, "duplicate-key"),
        ({"rebate.summer": 51}, "rebates"),
    ],
)
def test_bad_inputs(tree, given, code):
    with pytest.raises(InputError) as refusal:
        recupera.load("test", rules=tree).evaluate({"rate": 2, **given}, "total")
    assert refusal.value.code == code


def test_an_option_overrides_one_item_of_the_file(run, tmp_path):
    (tmp_path / "case.yaml").write_text("rate: 2\nrebate: [1, 2, 3]\n")
    result = run("calc", tmp_path / "case.yaml", "--set", "rebate.spring=20", "-t", "total", "--json")
    assert json.loads(result.stdout)["results"]["total"]["value"] == 510 - 24


def test_the_whole_is_given_if_any_item_is(small_tree):
    text = RULES.replace("band: {", "any: {type: yes/no, label: Any}\n      band: {")
    rules = recupera.load("test", rules=small_tree(text.replace("[total =", "[any = given(rebate), total =")))
    assert [rules.evaluate(given, "any")["any"] for given in ({}, {"rebate.summer": 1})] == [False, True]


def test_a_table_has_a_column_for_each_item(run, tmp_path):
    (tmp_path / "rows.csv").write_text("rate,rebate.summer [EUR]\n1,5\n2,\n")
    rows = list(csv.DictReader(io.StringIO(run("batch", tmp_path / "rows.csv", "-t", "bill").stdout)))
    summer = next(heading for heading in rows[0] if heading.startswith("bill.summer"))
    assert [float(row[summer]) for row in rows] == [40, 90]


def test_analysis(tree):
    rules = recupera.load("test", rules=tree)
    assert "1.5" in json.dumps(rules.solve({}, "rate", "bill.winter <= 180 EUR").to_json())
    assert "120.0" in json.dumps(rules.sweep({}, "rate", 1, 2, "bill.winter", points=3).to_json())
    spreads = {"rate": {"normal": 0.1, "k": 1}, "rebate.winter": {"normal": 5, "k": 1}}
    budget = rules.uncertainty({"rate": 2, "rebate": 1, "uncertainty": spreads}, "bill.winter")
    assert budget.u == pytest.approx(math.hypot(12, 5))
    with pytest.raises(InputError, match=r"Name one: bill\.winter"):
        rules.solve({}, "rate", "bill <= 180")


def test_the_trace_and_print_name_the_item(run, tree):
    trace = run("explain", "--set", "rate=2", "-t", "bill.summer").stdout
    assert "bill.summer = rate * days.summer / 2 - rebate.summer" in trace
    assert "Bill, in summer" in trace
    ruleset = Loader(RuleTree.read(tree)).ruleset("test")
    assert Typesetter(ruleset.quantities)(ruleset.entries[1].branches[0].left) == r"B_{s,\mathrm{winter}}"


def test_check_counts_a_slip_once_and_finds_a_wrong_unit(cli, tree, small_tree):
    report = json.loads(cli("check", "--rules", tree, "--mutate", "--only", "bill", "--json").stdout)
    assert (report["faults"], report["mutants"]["total"], report["mutants"]["survivors"]) == ([], 6, [])
    wrong = small_tree(RULES.replace("rate * days - rebate", "rate - rebate"), name="wrong")
    codes = [fault["code"] for fault in json.loads(cli("check", "--rules", wrong, "--json").stdout)["faults"]]
    assert codes.count("unit-dimension") == 1


def test_an_act_amends_every_item(tree):
    (tree / "regions" / "test").mkdir()
    act = "format: 2\ntitle: Act\nfrom: 2030-01-01\nsubstitute: {number: 90, by: 100, in: days}\n"
    (tree / "regions" / "test" / "act.yaml").write_text(act + "amend: {rebate: {default: 10}}\nresults: days\n")
    before, after = (
        recupera.load("test", day, tree).evaluate({"rate": 2}, "bill") for day in ("2029-12-31", "2030-01-01")
    )
    assert (list(before.values()), list(after.values())) == ([240, 180, 90], [230, 190, 90])


def test_diff_finds_a_changed_row(cli, tree, small_tree):
    other = small_tree(RULES.replace("[winter, 120]", "[winter, 121]"), "results: [bill, band]\n", name="other")
    result = cli("diff", f"{tree}:test", f"{other}:test")
    assert result.exit_code == 1
    assert "days.winter" in result.stdout


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("total = sum(bill)", "total = bill", "list-mismatch"),
        ("total = sum(bill)", "total = bill.autumn", "unknown-name"),
        ('season != "summer"', 'season != "sumer"', "unknown-choice"),
        ("[[spring, summer], 90]", "[spring, 90]", "missing-key"),
        ("{winter: in winter, spring: in spring, summer: in summer}", "[winter, winter]", "bad-value"),
    ],
)
def test_faults(cli, small_tree, old, new, code):
    faults = json.loads(cli("check", "--rules", small_tree(RULES.replace(old, new)), "--json").stdout)["faults"]
    assert code in [fault["code"] for fault in faults]
