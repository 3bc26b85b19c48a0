"""The sheets of printed formulas that a tree holds."""

import json

import pytest

from recupera.pipeline import load_program
from recupera.proof.sheets import own_proofs
from recupera.rules.tree import RuleTree

ACT = (
    "format: 2\ntitle: Dearer\nfrom: 2030-01-01\nsubstitute: {number: 1.15, by: 1.2, in: order.2}\nremove: [order.3]\n"
)


@pytest.fixture
def sheeted(order, cli):
    """`sheeted(old, new)` gives a tree that holds its sheet, with that edit to its rules."""

    def write(*edit):
        path, tree = order()
        said = cli("check", "--against", path, "--rules", tree, "--region", "test", "--write-sheet").stderr
        assert "Add printed/test-order to the `include`" in said
        order(rules=edit)
        region = tree / "regions" / "test.yaml"
        region.write_text(region.read_text().replace("[main]", "[main, printed/test-order]"))
        return tree

    return write


def unproved(cli, tree):
    faults = json.loads(cli("check", "--rules", tree, "--json").stdout)["faults"]
    return [fault["source"].strip() for fault in faults if fault["code"] == "unproved"]


def test_a_sheet_has_no_sentence_and_proves_the_rules(sheeted, cli):
    tree = sheeted()
    assert "price" not in (tree / "equations" / "printed" / "test-order.yaml").read_text()
    assert unproved(cli, tree) == []


@pytest.mark.parametrize(
    "edit",
    [("max(0.7,", "max(0.6,"), ("most <= 2", "most < 2"), ("share = 0.30", "share = 0.35"), ("0.7 * f", "f * f")],
)
def test_a_slip_is_a_fault_at_its_line(sheeted, cli, edit):
    (line,) = unproved(cli, sheeted(*edit))
    assert edit[1] in line


def test_what_an_act_or_a_further_region_replaces_is_not_proved_and_no_fault(sheeted, cli):
    tree = sheeted()
    (tree / "regions" / "test").mkdir()
    (tree / "regions" / "test" / "act.yaml").write_text(ACT)
    (tree / "regions" / "north.yaml").write_text("extends: test\nreplace: [{id: order.1, formula: area = 3 * d * h}]")
    assert unproved(cli, tree) == []

    def proved(entry, region, date):
        shown = cli("show", entry, "--rules", tree, "--region", region, "--date", date, "--json").stdout
        return json.loads(shown)["matches"][0]["proof"]["proved"]

    assert proved("order.2", "test", "2029-12-31") and not proved("order.2", "test", "2030-01-01")
    assert proved("order.1", "test", "2030-01-01") and not proved("order.1", "north", "2020-01-01")


def test_the_shipped_rules_are_proved_against_all_their_sheets():
    tree = RuleTree.read()
    counts = {}
    for region in tree.regions:
        for _, proof in own_proofs(load_program(tree, region).ruleset):
            assert not proof.failed and not any(rule.missing for rule in proof.prose)
            counts[region, proof.source] = [int(one.number) for one in proof.verdicts if one.number]
    annex = list(range(1, 64))
    assert counts == {
        ("europe", "hoval"): list(range(1, 14)),
        ("flanders", "annex"): annex,
        ("wallonia", "annex"): annex,
    }


def test_show_explain_and_the_report_give_the_printed_formula(cli, examples, tmp_path):
    shown = cli("show", "epb.56", "--region", "flanders").stdout
    assert "n_channels,ref = (C_ref - G_ref)/(F_11,ref + F_22,ref)" in shown and "rounded down" in shown
    explained = cli("explain", examples / "series-unit.yaml").stdout
    assert "Proved against the printed text. It prints:\n      η_ser2 = NTU_ser2/(1 + NTU_ser2)" in explained
    cli("report", examples / "series-unit.yaml", "-o", tmp_path / "report.html", "--lang", "nl")
    assert "Bewezen tegen de gedrukte tekst." in (tmp_path / "report.html").read_text(encoding="utf-8")
