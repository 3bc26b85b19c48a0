"""Whole-tree `diff`, the calendar, unreached rows, the check of one region, and what acts can date."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import recupera
from recupera.rules import layers
from recupera.web.app import create_app
from tests.layers.folders import edit, faults, layer, write

FEE = "equations/tariff/fee.yaml"
ACT = "format: 2\ntitle: Order of 2029\nfrom: 2030-01-01\n"


@pytest.fixture
def copy():
    return Path(shutil.copytree("base", "copy"))


@pytest.fixture
def shipped(monkeypatch):
    """The tariff stands for the shipped rules."""
    shutil.copytree("base", "package/shipped")
    monkeypatch.setattr(layers, "PACKAGE_FOLDER", str(Path("package").resolve()))


def test_whole_trees_are_compared_in_every_region_on_every_date(cli, copy):
    assert cli("diff", "base", copy).stdout.endswith("No difference in any region on any date.\n")
    write(copy, {"regions/port/a.yaml": ACT + "substitute: {number: 70, by: 77, in: fee.2}"})
    write(copy, {"regions/hill.yaml": "extends: town\namend: {rebate: {default: 6}}"})
    done = cli("diff", "base", copy, "-o", "red.html")
    assert done.exit_code == 1 and done.stdout.endswith(
        "The rules differ: port from 2030-01-01; hill is only in copy.\n"
    )
    assert "port: From" in Path("red.html").read_text(encoding="utf-8")
    regions = {one["region"]: one for one in json.loads(cli("diff", "base", copy, "--json").stdout)["regions"]}
    witness = regions["port"]["periods"][-1]["changes"][0]["witness"]
    assert witness["right"] - witness["left"] == 7 and not regions["town"]["differs"]
    assert (regions["hill"]["only"], regions["hill"]["periods"][0]["changes"][0]["equation"]) == ("right", "rebate")
    assert "hill is only in copy" in cli("diff", copy, "base").stdout


def test_a_change_that_lasts_is_shown_once_and_its_witness_has_each_days_values(cli, copy):
    write(copy, {"regions/town/a.yaml": ACT + "substitute: {number: 40, by: 44, in: fee.1}"})
    write(copy, {"regions/town/b.yaml": "title: Later\nfrom: 2031-01-01\nsubstitute: {number: 10, by: 12, in: fee.3}"})
    assert cli("diff", "base", copy).stdout.count("+ fee = 44") == 1
    periods = json.loads(cli("diff", "base:town", "copy:town", "--all-dates", "--json").stdout)["periods"]
    witnesses = [period["changes"][0]["witness"] for period in periods[1:]]
    for day, witness in zip(("2030-01-01", "2031-01-01"), witnesses, strict=True):
        assert recupera.load("town", day, copy).evaluate(witness["inputs"])["total"] == witness["right"]
    assert [witness["right"] - witness["left"] for witness in witnesses] == [4, 6]


@pytest.mark.parametrize(
    ("old", "new", "kind", "left", "right"),
    [
        ("fee: 40, total: 45", "fee: 40", "changed", ["expect total: 45"], []),
        ("total: 149}", "total: 149}, tolerance: 50 %", "changed", [], ["tolerance: 50 %"]),
        (
            "Small home, given: {flow: 250}, expect: {fee: 40",
            "Other, given: {flow: 250}, expect: {fee: 41",
            "changed",
            ["expect fee: 40"],
            ["expect fee: 41"],
        ),
        ("  - {name: Small home", "#", "removed", ["given flow: 250", "expect fee: 40", "expect total: 45"], []),
    ],
)
def test_an_example_that_was_changed_or_deleted_is_reported(cli, copy, old, new, kind, left, right):
    edit(copy / FEE, old, new)
    done = cli("diff", "base", copy, "--json")
    (change,) = json.loads(done.stdout)["examples"]
    assert (done.exit_code, change["kind"], change["left"], change["right"]) == (1, kind, left, right)
    for sides in (["base", copy], ["base:town", "copy:town"], ["base:town", "copy:town", "--all-dates"]):
        assert "The rules give the same results, but the examples differ" in cli("diff", *sides).stdout


def test_an_example_that_has_only_moved_or_another_name_is_the_same(cli, copy):
    edit(copy / FEE, "name: Small home", "name: Little home")
    (copy / FEE).rename(copy / "equations/tariff/moved.yaml")
    assert json.loads(cli("diff", "base", copy, "--json").stdout)["examples"] == []


def test_revisions_of_a_layer_are_read_with_what_it_stood_over_then(cli):
    def commit():
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
        for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Rules"]):
            subprocess.run(["git", *arguments], check=True)

    layer("own", {"equations/a.yaml": "amend: {rebate: {default: 6}}"})
    commit()
    assert cli("diff", "HEAD", "own").exit_code == 0
    edit(f"base/{FEE}", "fee = 40", "fee = 41")
    edit("own/recupera.yaml", '"1"', '"2"')
    commit()
    printed = cli("diff", "HEAD~1", "HEAD", "--rules", "own").stdout
    assert "from revision HEAD~1 (own 1)" in printed and "+ fee = 41" in printed and "rebate" not in printed
    assert cli("diff", "HEAD~1:port", "port", "--rules", "own").exit_code == 1


def test_the_workbench_compares_an_edit_in_any_region_and_in_the_examples(shipped_copy):
    edit(shipped_copy / "regions/wallonia.yaml", "printed: eta_test = 0\n", "printed: eta_test = 0.1\n")
    edit(shipped_copy / "equations/epb/4-tested.yaml", "expect: {eta_test: 0.83697778}", "targets: [eta_test]")
    client = create_app(str(shipped_copy)).test_client()
    answer = client.get("/en/compare/edit.html", follow_redirects=True)
    page = answer.get_data(as_text=True)
    assert "The two differ in substance." in page and "Regions that differ: Wallonia</p>" in page
    assert "expect eta_test: 0.83697778" in page
    redline = client.get(f"{answer.request.full_path}&redline=html").get_data(as_text=True)
    assert "<del>expect eta_test: 0.83697778</del>" in redline and "epb.2" in redline


def test_history_without_a_name_is_a_calendar(cli):
    new = "requirements: [{id: least, label: Least, holds: flow > 2, concerns: total}]"
    changes = f"until: 2030-12-31\nsubstitute: {{number: 40, by: 44, in: fee.1}}\n{new}"
    repeal = "title: Repeal\nfrom: 2033-01-01\nremove: [fee.largest]\namend: {rebate: {default: 0}}"
    layer("own", {"regions/town/a.yaml": ACT + changes, "regions/port/b.yaml": repeal})
    events = json.loads(cli("history", "--rules", "own", "--json").stdout)["calendar"]
    assert [(one["date"][:4], one["change"], one["id"], *one["regions"]) for one in events if one["kind"] != "act"] == [
        ("2020", "starts", "port", "port"),
        ("2020", "starts", "town", "town"),
        ("2030", "amended", "fee.1", "port", "town"),
        ("2030", "added", "least", "port", "town"),
        ("2031", "restored", "fee.1", "port", "town"),
        ("2031", "repealed", "least", "port", "town"),
        ("2033", "repealed", "fee.largest", "port"),
        ("2033", "amended", "rebate", "port"),
    ]
    printed = cli("history", "--rules", "own", "--region", "town").stdout
    assert "2031-01-01\n  town: Order of 2029 (own 1) has ended\n    restored fee.1: Small" in printed
    assert "Repeal" not in printed


def test_a_row_or_a_case_that_no_example_reaches_is_named_and_is_no_fault(cli, copy):
    assert json.loads(cli("check", "--rules", copy, "--json").stdout)["unreached"] == []
    edit(copy / FEE, "flow: 251, use: shop}, expect: {total: 149", "flow: 251}, expect: {total: 95")
    cases = "cases: [{when: flow < 9, formula: fee = 4}, {when: flow >= 9, formula: fee = 40}]}"
    edit(copy / FEE, "formula: fee = 40}", cases)
    done = cli("check", "--rules", copy, "--json")
    unreached = [(one["id"], one["when"], one["line"]) for one in json.loads(done.stdout)["unreached"]]
    assert done.exit_code == 0 and unreached == [("fee.1", "flow < 9", 12), ("fee.3", 'use == "shop"', 15)]
    assert 'fee.yaml:15: levy in fee.3 where use == "shop"' in cli("check", "--rules", copy).stdout


def test_the_check_of_one_region_has_its_faults_and_no_false_ones(cli, copy):
    edit(copy / "regions/port.yaml", "replace:", "amend: {rebate: {default: 4}}\nreplace:")
    edit(copy / "regions/port.yaml", "total: 75", "total: 76")
    assert faults(cli, "--rules", copy, "--region", "port") == []
    edit(copy / "regions/port.yaml", "fee = 70", "fee = 70, when: flow > 260")
    assert [code for code, _ in faults(cli, "--rules", copy, "--region", "port")] == ["guard-gap"]
    assert faults(cli, "--rules", copy, "--region", "town") == []
    assert "Did you mean port?" in cli("check", "--rules", copy, "--region", "prot").stderr


SLIPS = {
    "gap": "replace: [{id: fee.1, when: flow < 250}]",
    "overlap": "equations: [{id: own, when: flow > 800, formula: fee = 1}]",
    "gap by a choice": "amend: {use: {choices: [home, shop, farm]}}",
    "gap by a removal": "remove: [fee.2]",
    "unit": "amend: {rebate: {unit: m}}",
    "foregone": "replace: [{id: fee.largest, holds: flow > 0}]",
    "unreached": "replace: [{id: fee.1, formula: fee = 41}]",
    "example": "examples: [{given: {flow: 1}, expect: {total: 1}, origin: Wrong}]",
}


@pytest.mark.parametrize("slip", SLIPS.values(), ids=SLIPS)
def test_the_quick_check_of_a_layers_region_finds_what_the_whole_one_does(cli, shipped, slip):
    layer("own", {"regions/hill.yaml": f"extends: town\n{slip}"}, over="shipped")
    quick, whole = ({code for code, _ in faults(cli, "--rules", "own", *more)} for more in (["--region=hill"], []))
    assert quick == whole != set()


DATES = """
dates:
  permit_date: {label: Permit, governs: [fee]}
alternatives:
  offers: {label: Offers, highest: total}
"""


def test_an_act_changes_dates_and_alternatives_from_its_own_day(copy):
    law = "quantities: {stamp: {unit: EUR}}\nequations: [{id: stamp.1, until: 2024-12-31, formula: stamp = 1},"
    write(copy, {"equations/tariff/stamp.yaml": law + " {id: stamp.1, from: 2025-01-01, formula: stamp = 2}]"})
    edit(copy / "regions/town.yaml", "sources:", DATES + "sources:")
    changes = "dates: {permit_date: {governs: [fee, stamp]}}\nalternatives: {offers: {highest: fee}}"
    write(copy, {"regions/town/a.yaml": ACT + changes})
    before, after = (recupera.load("town", day, copy) for day in ("2029-12-31", "2030-01-01"))
    assert [book.evaluate({"permit_date": "2024-01-01"}, "stamp")["stamp"] for book in (before, after)] == [2, 1]
    case = {"offers": [{"flow": 100, "use": "shop"}, {"flow": 300}]}  # 40 + 64 - 5 against 90 + 10 - 5
    assert [book.evaluate(case, "total")["total"] for book in (before, after)] == [99, 95]
    assert after.evaluate(case | {"permit_date": "2029-01-01"}, "total")["total"] == 99


def test_alternatives_that_an_act_adds_are_refused_before_it(copy):
    write(copy, {"regions/town/a.yaml": ACT + "alternatives: {offers: {label: Offers, highest: total}}"})
    case = {"offers": [{"flow": 100}, {"flow": 300}]}
    assert recupera.load("town", "2030-01-01", copy).evaluate(case)["total"] == 95
    with pytest.raises(recupera.RecuperaError, match="offers"):
        recupera.load("town", "2029-12-31", copy).evaluate(case)


def test_an_act_amends_a_data_sheet_and_those_that_extend_it(cli, copy):
    edit(
        copy / FEE,
        "datasheets:",
        "datasheets:\n  long: {title: Long bill, extends: bill, rows: [{item: z, show: use}]}",
    )
    change = "datasheets: {bill: {remove: [a], rows: [{item: b, show: levy}, {item: d, show: rebate}]}}"
    write(copy, {"regions/town/a.yaml": ACT + change})

    def labels(day):
        cli("datasheet", "--rules", copy, "--region=town", "--set=flow=1", "--date", day, "-o", "sheet.html")
        return re.findall(r">(Air flow|Fee|Levy|Total|Rebate|Use)<", Path("sheet.html").read_text(encoding="utf-8"))

    assert labels("2029-12-31") == ["Air flow", "Fee", "Total", "Use", "Air flow", "Fee", "Total"]
    assert labels("2030-01-01") == ["Levy", "Total", "Rebate", "Use", "Levy", "Total", "Rebate"]
    assert "datasheet bill" in cli("diff", "town@2029-12-31", "town@2030-01-01", "--rules", copy).stdout
    assert "amended  datasheet bill" in cli("history", "--rules", copy).stdout
    edit(copy / "regions/town/a.yaml", "[a]", "[q]")
    assert faults(cli, "--rules", copy) == [("unknown-id", "This data sheet has no item q.")]
