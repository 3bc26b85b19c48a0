"""docs/sources.md and docs/errata.md say what the shipped rules hold: no more and no less."""

import re
from pathlib import Path

import pytest

from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree
from tests.coverage_tables import updated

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


def test_the_tables_of_the_proof_are_up_to_date():
    """If not, run `python -m tests.coverage_tables`."""
    assert "| 5.7 | Eq. 41–49 |" in SOURCES
    assert updated(SOURCES) == SOURCES


def test_the_combilus_rules_are_listed_as_they_cite_the_decree(rulesets):
    entries = {entry.id: entry for entry in rulesets["flanders"].entries}
    for section, _, _, held_by in rows(SOURCES, "The Flemish combilus rules"):
        assert all(entries[entry_id].section == section for entry_id in ids_in(held_by)), held_by


def test_every_erratum_is_listed_with_its_entries_and_default(rulesets):
    shipped = {}
    for ruleset in rulesets.values():
        for code, erratum in ruleset.errata.items():
            held = {entry.id for entry in ruleset.entries if entry.erratum == code}
            shipped[f"`{code}`"] = (held, erratum.default)
    listed = {row[0]: (set(ids_in(row[1])), row[4]) for row in rows(ERRATA, "Errata with two readings")}
    assert listed == shipped
