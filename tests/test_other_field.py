"""The engine knows nothing of heat recovery: rules on home loans run on it."""

import re
from pathlib import Path

import numpy as np
import pytest

import recupera
from recupera.cache import PACKAGE_FOLDER
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree

RULES = Path(__file__).parent / "other_field"


@pytest.mark.parametrize(
    ("region", "date", "duty"),
    [("south", "2025-01-01", 4000), ("south", "2024-12-31", 6000), ("north", "2025-01-01", 6000)],
)
def test_a_region_amends_a_rule_from_a_date(region, date, duty):
    assert recupera.load(region, date, RULES).evaluate({"price": "200 000 €", "first_home": "ja"})["duty"] == duty


def test_half_a_cent_rounds_up():
    # 3 % of 100000.50 is 3000.015, which floats hold as a little less.
    book = recupera.load("north", rules=RULES)
    assert book.evaluate({"price": 100000.5, "first_home": True}, "duty")["duty"] == 3000.02
    assert book.evaluate_many({"price": [100000.5, 250001], "first_home": True}, "duty")["duty"].tolist() == [
        3000.02,
        30000.12,
    ]


def test_the_rate_of_an_annuity_is_solved():
    rates = np.array([0.001, 0.004, 0.02])
    loans = {"principal": 200000, "months": 240, "instalment": 200000 * rates / (1 - (1 + rates) ** -240)}
    book = recupera.load("north", rules=RULES)
    assert book.evaluate_many(loans, "rate")["rate"] == pytest.approx(rates, rel=1e-11)
    result = book.evaluate(loans | {"instalment": loans["instalment"][1], "wage": [1500, 1200]})
    assert result["rate"] == pytest.approx(0.004, rel=1e-11)
    assert [(item.id, item.status) for item in result.requirements] == [("act.affordable", "not_met")]


def test_the_commands_cite_its_articles(cli):
    output = cli("explain", "--rules", RULES, "--region", "north", "--set", "price=300000").stdout
    assert "Loans Act, Article 1" in output
    assert "round(0.12 * 300000, 2)" in output
    assert re.search(r"first_home = no +default", output)
    assert cli("check", "--rules", RULES).exit_code == 0


def test_the_engine_names_nothing_of_the_shipped_rules():
    tree = RuleTree.read()
    rulesets = [load_program(tree, region).ruleset for region in tree.regions]
    words = {entry.id for ruleset in rulesets for entry in ruleset.entries} | {"flanders", "wallonia"}
    words |= {name for ruleset in rulesets for name in ruleset.quantities if "_" in name}
    words -= {"relative_humidity"}  # a field of EPW files
    for path in Path(PACKAGE_FOLDER).rglob("*"):
        if path.suffix in (".py", ".html", ".js"):
            # An example of a command may use real names.
            code = re.sub(r"(?s:epilog=.*?[,)]\n)|\n  recupera .*", "", path.read_text(encoding="utf-8"))
            assert words & set(re.findall(r"\w+", code) + re.findall(r"\w[\w.-]*\w", code)) == set(), path
