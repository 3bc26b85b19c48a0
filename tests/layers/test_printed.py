"""Layers with the proof against a printed text, and with drafts from one."""

import html
import io
import json
import re
from pathlib import Path

import pytest

import recupera
from recupera.proof import sheets
from recupera.web.app import create_app
from tests.layers.folders import contents, edit, faults, layer, write

TEXT = "1 Charge\n\n$$A = 2 d \\tag{1}$$\n\n$$C = 60 A \\tag{2}$$\n\n$$R = C / 4 \\tag{3}$$\n"
CHANGES = "format: 2\nreplace: [{id: north.2, formula: C = 70 * A}]\nremove: [north.3]\namend: {R: {ask: yes}}\n"


@pytest.fixture
def north(cli):
    """The whole tree low/ holds the text as the region north, with its sheet. new.md is a later edition."""
    write(".", {"old.md": TEXT, "new.md": TEXT.replace("60", "70")})
    assert cli("import", "old.md", "--rules", "low", "--region", "north").exit_code == 0


def unproved(cli, rules, *options):
    return [message for code, message in faults(cli, "--rules", rules, *options) if code == "unproved"]


def is_proved(cli, entry, *options, region="north"):
    shown = cli("show", entry, "--rules", "own", "--region", region, "--json", *options).stdout
    return json.loads(shown)["matches"][0]["proof"]["proved"]


def charge(date, rules="own"):
    return recupera.load("north", date, rules).evaluate({"d": 1}, "C")["C"]


@pytest.mark.parametrize("path", ["equations/corrections.yaml", "regions/north.yaml"])
def test_what_a_layer_changes_is_not_proved_and_no_fault(north, cli, path):
    layer("own", {path: CHANGES}, over="../low")
    assert unproved(cli, "own") == []
    assert is_proved(cli, "north.1") and not is_proved(cli, "north.2")
    case = "--rules", "own", "--region", "north", "--set", "d=1", "-t", "C"
    assert cli("explain", *case).stdout.count("Not proved") == 1
    assert cli("report", *case, "-o", "report.html").exit_code == 0
    assert "Not proved" in Path("report.html").read_text(encoding="utf-8")
    edit("low/equations/north/rules.yaml", "2 * d", "3 * d")
    assert [len(unproved(cli, rules)) for rules in ("low", "own")] == [1, 1]


def test_a_layer_over_the_shipped_rules_does_not_prove_those_again(cli, monkeypatch):
    changes = "format: 2\nreplace: [{id: epb.56, formula: n_channels_ref = floor(C_ref / F11_ref)}]"
    layer("own", {"equations/corrections.yaml": changes}, over="shipped")
    assert not is_proved(cli, "epb.56", region="flanders")
    monkeypatch.setattr(sheets, "_proof", lambda *_: pytest.fail("A shipped sheet is proved."))
    assert unproved(cli, "own", "--region", "flanders") == []


def test_a_slip_against_the_sheet_of_the_layer_is_a_fault(north, cli):
    layer("own", {"equations/corrections.yaml": CHANGES.partition("remove")[0]}, over="../low")
    before = contents("low")
    done = cli("check", "--against", "new.md", "--rules", "own", "--region", "north", "--write-sheet", "-o", "p.html")
    assert done.exit_code == 0 and "`include: [printed/north-north]` in a new file" in " ".join(done.stderr.split())
    assert "low + own 1" in Path("p.html").read_text(encoding="utf-8") and contents("low") == before
    write("own", {"regions/north.yaml": "include: [printed/north-north]"})
    assert unproved(cli, "own") == [] and is_proved(cli, "north.2")
    edit("own/equations/corrections.yaml", "70", "71")
    assert len(unproved(cli, "own")) == 1


def test_a_slip_in_an_act_is_a_fault_against_the_sheet_of_its_day(north, cli):
    act = "format: 2\ntitle: Dearer\nfrom: 2030-01-01\nreplace: [{id: north.2, formula: C = 70 * A}]"
    layer("own", {"regions/north/act.yaml": act, "regions/north.yaml": "label: North"}, over="../low")
    cli("check", "--against", "new.md", "--rules", "own", "--region", "north", "--date", "2030-01-01", "--write-sheet")
    write("own", {"regions/north.yaml": "include: [printed/north-north-2030-01-01]"})
    assert unproved(cli, "own") == []
    edit("own/regions/north/act.yaml", "70", "71")
    assert len(unproved(cli, "own")) == 1


def test_a_text_is_imported_into_a_layer_but_never_over_a_name_beneath(cli):
    write(".", {"old.md": TEXT})
    layer("own")
    before = contents("base"), contents("own")
    for taken in ("Town", "tariff"):
        done = cli("import", "old.md", "--rules", "own", "--region", taken)
        assert done.exit_code == 2 and "exists already" in done.stderr and contents("own") == before[1]
    assert cli("import", "old.md", "--rules", "own", "--region", "north").exit_code == 0
    assert charge("2030-01-01") == 120 and contents("base") == before[0]
    edit("own/equations/north/rules.yaml", "60", "61")
    assert len(unproved(cli, "own", "--region", "north")) == 1


def test_an_act_is_drafted_into_the_layer(north, cli):
    layer("own", {"equations/corrections.yaml": "replace: [{id: north.1, formula: A = 5 * d}]"}, over="../low")
    before = contents("low")
    done = cli("amend", "north", "--from", "2030-01-01", "--text", "new.md", "--rules", "own")
    assert "north.1, north.2" in done.stdout and contents("low") == before
    assert (charge("2029-12-31"), charge("2030-01-01")) == (300, 140)
    assert unproved(cli, "own") == [] and is_proved(cli, "north.2", "--date", "2030-01-01")
    edit("own/regions/north/2030-01-01.yaml", "70 * A", "71 * A")
    assert len(unproved(cli, "own")) == 1


def test_the_workbench_proves_and_drafts_on_a_layer(north):
    layer("own", {"equations/corrections.yaml": "replace: [{id: north.1, formula: A = 5 * d}]"}, over="../low")
    client = create_app("own").test_client()

    def download(key, **fields):
        data = {"region": "north", "text_file": (io.BytesIO(TEXT.encode()), "old.md"), **fields}
        page = client.post("/en/compare/text.html", data=data, follow_redirects=True).text
        return client.get(html.unescape(re.findall(f'<a id="{key}"[^>]* href="([^"]+)"', page)[0])).text

    proof = download("proof")
    assert "2 same, 1 differing" in proof and "low + own 1" in proof
    write("own", {"regions/north/act.yaml": download("act-file", draft="1", date="2030-01-01")})
    assert (charge("2029-12-31"), charge("2030-01-01")) == (300, 120)


def test_an_upgrade_keeps_a_drafted_act_and_its_sheet(cli):
    cli("init", "copy")
    order = """
        format: 2
        source: order
        quantities: {d: {unit: "-", label: D}, A_own: {symbol: A, unit: "-", label: A}}
        equations: [{id: order.1, formula: A_own = 2 * d}]
        """
    write(".", {"copy/equations/order.yaml": order, "new.md": "$$A = 3 d \\tag{1}$$"})
    edit("copy/regions/flanders.yaml", "\nsources:\n", "\nsources:\n  order: {title: Order}\n")
    edit("copy/regions/flanders.yaml", "include: [", "include: [order, ")
    options = "--from", "2030-01-01", "--text", "new.md", "--source", "order", "--rules", "copy"
    assert cli("amend", "flanders", *options).exit_code == 0
    assert json.loads(cli("upgrade", "copy", "-o", "own", "--json").stdout)["unplaced"] == []
    act = "regions/flanders/2030-01-01.yaml"
    assert contents("own")[act] == contents("copy")[act]
    assert recupera.load("flanders", "2030-01-01", "own").evaluate({"d": 2}, "A_own")["A_own"] == 6
    assert is_proved(cli, "order.1", "--date", "2030-01-01", region="flanders")
