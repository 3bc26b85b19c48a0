"""What was written for release 1.1, in rule format 2, still works. The files under version_2/ are never edited."""

import json

import pytest

import recupera
from tests.promised import VERSION_2, promised_names

RULES = VERSION_2 / "rules"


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


def calc(cli, case):
    return json.loads(cli("calc", VERSION_2 / "cases" / case, "--json").stdout)["results"]


def test_the_case_files(cli):
    tested, home = calc(cli, "points.yaml")["eta_test"], calc(cli, "home.yaml")
    assert (tested["value"], tested["standing"]) == (pytest.approx(0.85 * 16 / 20), "unproven")
    saved = 5112 * 9.5 / 0.75 * 0.000344 * (2.2 - 1.3 * 1.1 * 0.2)
    assert home["SEC.average"]["value"] == pytest.approx(8760 * 2.5 * 1.3 * 1.1 * 0.0003 - saved + 0.45)
    assert (home["SEC_class"]["value"], home["ecodesign_verdict"]["value"]) == ("B", "fails")


def test_no_command_flag_key_or_quantity_has_gone():
    assert set((VERSION_2 / "names.txt").read_text(encoding="utf-8").splitlines()) - promised_names() == set()
