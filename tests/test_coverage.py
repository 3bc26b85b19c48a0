"""docs/sources.md and docs/errata.md say what the shipped rules hold: no more and no less."""

import re
from pathlib import Path

import pytest

from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree

ROOT = Path(__file__).parent.parent
SOURCES, ERRATA = ((ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("sources.md", "errata.md"))


@pytest.fixture(scope="module")
def rulesets():
    tree = RuleTree.read(None)
    return {path.stem: load_program(tree, path.stem).ruleset for path in (ROOT / "regions").glob("*.yaml")}


@pytest.fixture(scope="module")
def ids(rulesets):
    return {entry.id for ruleset in rulesets.values() for entry in ruleset.entries}


def ids_in(text):
    return re.findall(r"`([a-z][a-z0-9-]*\.[\w.-]+)`", text)


def rows(page, heading):
    """The cells of the table rows under a heading, without the header."""
    section = page.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    lines = re.findall(r"^\| (.*) \|$(?!\n\|-)", section, re.MULTILINE)
    return [line.split(" | ") for line in lines]


@pytest.mark.parametrize("page", [SOURCES, ERRATA], ids=["sources", "errata"])
def test_every_id_named_exists(page, ids):
    named = set(ids_in(page))
    assert named
    fans = load_program(RuleTree.read(str(ROOT / "docs" / "examples" / "fans")), "fans").ruleset
    assert named - ids - {entry.id for entry in fans.entries} == set()


def test_every_entry_is_listed(rulesets, ids):
    """Cautions come from no source."""
    cautions = {entry.id for ruleset in rulesets.values() for entry in ruleset.entries if entry.kind == "caution"}
    assert ids - cautions - set(ids_in(SOURCES)) == set()


def test_a_row_without_an_id_says_why():
    held = [line for table in re.findall(r"held by \|\n\|-.*\n((?:\|.*\n)+)", SOURCES) for line in table.splitlines()]
    assert held
    assert [row for row in held if not ids_in(row) and not re.search(r"\| none: \w", row)] == []


@pytest.mark.parametrize(
    ("region", "heading"),
    [("flanders", "The Belgian annex"), ("wallonia", "The Belgian annex"), ("flanders", "The Flemish combilus rules")],
)
def test_the_decrees_are_listed_as_the_rules_cite_them(rulesets, region, heading):
    entries = {entry.id: entry for entry in rulesets[region].entries}
    for section, printed, _, held_by in rows(SOURCES, heading):
        held = [entries[entry_id] for entry_id in ids_in(held_by)]
        assert all(entry.section == section for entry in held), held_by
        assert [int(entry.number) for entry in held if entry.number] == numbers("Eq.", printed), held_by
        assert [int(entry.table) for entry in held if entry.table] == numbers("Table", printed), held_by


def numbers(kind, printed):
    span = re.fullmatch(re.escape(kind) + r" (\d+)(?:–(\d+))?", printed)
    return list(range(int(span[1]), int(span[2] or span[1]) + 1)) if span else []


@pytest.mark.parametrize(("kind", "last"), [("Eq.", 63), ("Table", 4)])
def test_the_annex_is_listed_in_full(kind, last):
    listed = [number for row in rows(SOURCES, "The Belgian annex") for number in numbers(kind, row[1])]
    assert listed == list(range(1, last + 1))


def test_every_erratum_is_listed_with_its_entries_and_default(rulesets):
    shipped = {}
    for ruleset in rulesets.values():
        for code, erratum in ruleset.errata.items():
            held = {entry.id for entry in ruleset.entries if entry.erratum == code}
            shipped[f"`{code}`"] = (held, erratum.default)
    listed = {row[0]: (set(ids_in(row[1])), row[4]) for row in rows(ERRATA, "Errata with two readings")}
    assert listed == shipped
