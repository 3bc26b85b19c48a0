"""What was written in rule format 2 still works. The files under version_2/ are never edited."""

import json
from pathlib import Path

import pytest

import recupera

RULES = Path(__file__).parent / "version_2" / "rules"


def test_the_rule_tree_opens_whole_and_passes_its_examples(cli):
    report = json.loads(cli("check", "--rules", RULES, "--json").stdout)
    assert (report["faults"], report["remarks"], report["complete"], report["checked"]["acts"]) == ([], [], True, 3)


@pytest.mark.parametrize(
    ("region", "day", "bill"),
    [
        ("valley", "2019-12-31", (4 * 20 + 2.5 * 100) * 1.05**2 + 50),
        ("valley", "2021-07-01", 4 * 20 + 3 * 100 + 50),
        ("hills", "2021-07-01", 4 * 20 + 6 * 100 + 50),
        ("hills", "2021-09-01", 4 * 20 + 3 * 100 + 50),
        ("hills", "2022-01-01", (4 * 20 + 3 * 100) * 1.1 + 50),
    ],
)
def test_each_period(region, day, bill):
    assert recupera.load(region, day, RULES).evaluate({"volume": 120})["bill"] == pytest.approx(bill, rel=1e-14)


def test_citations_name_the_acts():
    trace = recupera.load("valley", "2022-01-01", RULES).evaluate({"volume": 1}, "levy").trace
    assert [step.citation for step in trace if step.citation] == [
        "Tariff, Formula 1, changed by Price Act; Levy Act",
        "Tariff, Formula 1, added by Levy Act",
    ]
