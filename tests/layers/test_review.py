"""What happens when the rules beneath a layer change."""

import json
from pathlib import Path

import pytest

import recupera
from tests.layers.folders import contents, edit, faults, layer, write

FEE = "base/equations/tariff/fee.yaml"
ACT = "format: 2\ntitle: Own order\nfrom: 2030-01-01\n"
NARROWED = ACT + 'replace: [{id: fee.largest, when: use == "home" and flow > 10}]'


def status(cli, *arguments):
    return json.loads(cli("upgrade", "own", "--json", *arguments).stdout)


def recorded(cli, files):
    layer("own", files)
    assert cli("upgrade", "own", "--accept").exit_code == 0


def test_an_act_cannot_undo_a_correction_beneath_it_in_silence(cli):
    layer("own", {"regions/town/act.yaml": NARROWED})
    assert "Recorded what stands beneath 1 override" in cli("check", "--rules", "own").stderr
    edit(FEE, 'when: use == "home", holds', 'when: use == "home" and rebate > 0, holds')
    for _ in range(2):  # neither a check nor a look is a review
        message = "What stands beneath fee.largest has changed since it was last reviewed."
        assert faults(cli, "--rules", "own") == [("unreviewed", message)]
        done = cli("upgrade", "own")
        assert done.exit_code == 1
    assert [line.strip() for line in done.stdout.splitlines() if "when:" in line] == [
        'when: use == "home"',
        'when: use == "home" and rebate > 0',
        'when: use == "home" and flow > 10',
    ]
    calc = "calc", "--rules", "own", "--region", "town", "--set", "flow=1"
    assert "Rules that own 1 overrides have changed" in cli(*calc).stdout
    assert cli("upgrade", "own", "--accept").exit_code == 0
    assert faults(cli, "--rules", "own") == [] and "have changed" not in cli(*calc).stdout


CHANGES = {
    "substitute": ("regions/town/a.yaml", ACT + "substitute: {number: 40, by: 44, in: fee.1}", "<= 250", "<= 250.5"),
    "remove": ("regions/town/a.yaml", ACT + "remove: [fee.largest]", "<= 900", "<= 800"),
    "table": ("regions/town.yaml", "replace: [{id: fee.3, formula: levy = 1}]", "64", "46"),
    "default": ("equations/a.yaml", "amend: {rebate: {default: 6}}", "default: 5", "default: 4"),
    "label": ("equations/a.yaml", "amend: {flow: {label: {nl: Stroom}}}", "nl: Debiet", "nl: Luchtdebiet"),
    "sheet": ("regions/town/a.yaml", ACT + "datasheets: {bill: {remove: b}}", "b, show: fee", "b, show: levy"),
    "own region": ("regions/hill.yaml", "extends: town\namend: {rebate: {default: 6}}", "default: 5", "default: 4"),
}


@pytest.mark.parametrize(("path", "text", "old", "new"), CHANGES.values(), ids=CHANGES)
def test_each_kind_of_override_is_reviewed(cli, path, text, old, new):
    recorded(cli, {path: text})
    assert status(cli)["changed"] == []
    edit(FEE, old, new)
    (change,) = status(cli)["changed"]
    assert change["state"] == "changed" and change["old"] != change["new"]


def test_a_new_act_beneath_is_reviewed_only_if_it_meets_the_days_of_the_override(cli):
    recorded(cli, {"regions/town/act.yaml": NARROWED})
    act = "title: Base\nfrom: 2025-01-01\nuntil: 2029-12-31\nsubstitute: {number: 900, by: 800, in: fee.largest}"
    write("base", {"regions/town/act.yaml": act})
    assert status(cli)["changed"] == []
    edit("base/regions/town/act.yaml", "2029-12-31", "2030-01-01")
    assert [change["name"] for change in status(cli)["changed"]] == ["fee.largest"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("fee = 90", "fee = 91"),
        ("Not too large", "Small enough"),
        ("flow <= 900", "flow<=900"),
        ("fr: Débit", "fr: Flux"),
        ('range: "> 0"', 'range: "> 1"'),
        ("title: Fees\n", "title: Fees\n\n# A comment moves all lines.\n"),
    ],
)
def test_a_change_that_an_override_does_not_hide_needs_no_review(cli, old, new):
    recorded(cli, {"regions/town/act.yaml": NARROWED, "equations/a.yaml": "amend: {flow: {label: {nl: Stroom}}}"})
    edit(FEE, old, new)
    assert cli("upgrade", "own").exit_code == 0


def test_an_override_that_was_never_recorded_is_not_taken_on_trust_after_a_change(cli):
    recorded(cli, {})
    write("own", {"regions/town/act.yaml": NARROWED})
    edit(FEE, "<= 900", "<= 800")
    assert [code for code, _ in faults(cli, "--rules", "own")] == ["unreviewed"]
    assert [(change["state"], change["old"]) for change in status(cli)["changed"]] == [("unrecorded", None)]


def test_what_is_gone_beneath_cannot_be_accepted_away(cli):
    recorded(cli, {"regions/town/act.yaml": NARROWED})
    edit(FEE, "fee.largest", "fee.most")
    assert [change["state"] for change in status(cli)["changed"]] == ["gone"]
    done = cli("upgrade", "own", "--accept")
    assert done.exit_code == 1 and "There is no entry 'fee.largest' to change" in done.stdout


def test_a_layer_beneath_that_awaits_a_review_fails_the_check_above_it(cli):
    recorded(cli, {"regions/town/act.yaml": NARROWED})
    layer("top", over="../own")
    edit(FEE, "<= 900", "<= 800")
    assert [code for code, _ in faults(cli, "--rules", "top")] == ["unreviewed"]
    done = cli("upgrade", "top", "--accept")
    assert done.exit_code == 1 and "run `recupera upgrade own`" in done.stdout


def test_a_damaged_lock_is_a_fault_and_is_not_overwritten(cli):
    recorded(cli, {"regions/town/act.yaml": NARROWED})
    edit("own/recupera.lock", "overrides:", "<<<<<<< HEAD\noverrides:")
    before = contents("own")
    assert faults(cli, "--rules", "own") == [("bad-value", "This record of what was reviewed is damaged.")]
    assert cli("upgrade", "own", "--accept").exit_code == 2 and contents("own") == before


def test_nothing_is_accepted_while_a_file_cannot_be_read(cli):
    recorded(cli, {"regions/town/act.yaml": NARROWED})
    lock = Path("own/recupera.lock").read_bytes()
    edit("own/regions/town/act.yaml", "}]", "")
    assert cli("upgrade", "own", "--accept").exit_code == 2 and Path("own/recupera.lock").read_bytes() == lock


LAW = """
format: 2
# The eta_own of our circular.
quantities:
  eta_own: {unit: "-", default: 0.5, label: The eta_own share}
  h: {unit: h, default: 2, label: Hours}
  kind: {choices: [eta_own, other], default: eta_own, label: Kind}
  share: {unit: EUR, label: Share, details: [eta_own]}
equations:
  - {id: own.1, when: kind == "eta_own", formula: "share = η_own * fee * h / 1[h]"}
  - id: own.10
    when: kind == "other"
    lookup: {by: [kind], gives: [share], rows: [[other, eta_own * fee]]}
requirements:
  - {id: own.most, label: Little, holds: eta_own < 0.9, concerns: [share]}
examples:
  - {given: {flow: 1, eta_own: 0.25, h: 2}, expect: {share: 20}, requirements: {own.most: met}, origin: eta_own of 40}
  - {given: {flow: 1, kind: other}, expect: {share: 20}, origin: Half of 40}
"""
TAKEN = """
quantities: {eta_own: {unit: "-", label: Theirs, default: 0.1}, h: {unit: m, label: Height}}
equations: [{id: own.1, formula: "h = eta_own * 1[m]"}]
requirements: [{id: own.most, label: Low, holds: h < 9, concerns: [h]}]
examples: [{expect: {h: 0.1}, origin: The order}]
"""


def test_names_and_ids_that_the_base_now_has_too_are_reported_and_renamed(cli):
    others = {
        "regions/town/act.yaml": ACT
        + "amend: {eta_own: {default: 0.6}}\nsubstitute: {number: 0.9, by: 0.8, in: own.most}",
        "words/own.yaml": "headings: {eta_own: [eta_own, quota]}",
        "examples/case.yaml": "name: eta_own\nregion: town\nflow: 1\neta_own: 0.75",
        "equations/forms/a.form.yaml": "forms: {f: {label: eta_own, region: town, results: share, change: [eta_own]}}",
    }
    recorded(cli, {"equations/tariff/own.yaml": LAW, **others})
    Path("own/equations/tariff/own.yaml").write_bytes(LAW.replace("\n", "\r\n").encode())
    write("base", {"equations/tariff/new.yaml": TAKEN})
    assert {one["name"] for one in status(cli)["taken"]} == {"eta_own", "h", "own.1", "own.most"}
    assert "--rename h=NEW_NAME" in cli("check", "--rules", "own").stdout
    assert cli("upgrade", "own", "--accept").exit_code == 1
    renames = ["eta_own=quota", "h=hours", "own.1=ours.1", "own.most=ours.most"]
    assert cli("upgrade", "own", *(f"--rename={one}" for one in renames)).exit_code == 0
    assert faults(cli, "--rules", "own") == []
    assert "share = 60 " in cli("calc", "own/examples/case.yaml", "--rules", "own", "-t", "share").stdout
    assert recupera.load("town", "2030-01-01", "own").evaluate({"flow": 1}, "share")["share"] == 0.6 * 40 * 2
    text = b"".join(contents("own").values()).decode()
    for kept in ("# The eta_own of", "The eta_own share", '"eta_own"', "1[h]", "own.10\r\n", "[eta_own, quota]"):
        assert kept in text
    assert "name: eta_own" in text and "label: eta_own" in text


def test_a_region_and_a_source_that_the_base_now_has_too_are_kept_apart(cli):
    own = {"regions/hill.yaml": "extends: town\nsources: {memo: {title: Ours}}", "regions/hill/a.yaml": NARROWED}
    recorded(cli, {**own, "regions/peak.yaml": "extends: hill\nreplace: [{id: fee.1, source: memo}]"})
    write("base", {"regions/hill.yaml": "extends: port"})
    edit("base/regions/town.yaml", "sources:", "sources:\n  memo: {title: Theirs}")
    assert {(one["kind"], one["state"]) for one in status(cli)["changed"]} == {("region", "taken"), ("source", "taken")}
    assert cli("upgrade", "own", "--rename", "hill=ridge", "--rename", "memo=note").exit_code == 0
    books = [recupera.load(region, rules="own") for region in ("hill", "ridge", "peak")]
    assert [book.evaluate({"flow": 300})["total"] for book in books] == [75, 95, 95]
    assert "Ours, Eq. 1" in cli("show", "fee.1", "--region", "peak", "--rules", "own").stdout


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("flow=stream", "declares nothing called 'flow'"),
        ("share=fee", "The rules have 'fee' already"),
        ("share=my share", "Expected a name"),
        ("share", "--rename takes NAME=NEW"),
    ],
)
def test_a_bad_renaming_changes_nothing(cli, typed, words):
    recorded(cli, {"equations/tariff/own.yaml": LAW})
    before, done = contents("own"), cli("upgrade", "own", "--rename", typed)
    assert done.exit_code == 2 and words in done.stderr and contents("own") == before


def test_a_whole_tree_is_told_to_become_a_layer(cli):
    assert "`recupera upgrade base -o NEW`" in cli("upgrade", "base").stderr
