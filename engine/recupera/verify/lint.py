"""Finds what loads but is untidy: missing labels, unused declarations, misnamed files and to-dos."""

import itertools
import os
import re
from collections.abc import Iterator
from typing import Any

from recupera.errors import Place, Problem
from recupera.language import syntax
from recupera.rules.loading.datasheets import names_in
from recupera.rules.model import Ruleset, Text
from recupera.rules.shapes import Record, Typed
from recupera.rules.tree import FOLDERS, RuleTree, is_rule_file

# Notepad and TextEdit add their own extension, and Windows hides it.
_MISNAMED = re.compile(r"(.+\.ya?ml)\.(txt|rtf|docx?)", re.IGNORECASE)


def unread_files(tree: RuleTree) -> Iterator[Problem]:
    """Files on disk that are meant as rules, but have a name under which they are passed over."""
    for root, top in itertools.product((layer.folder for layer in tree.layers if layer.folder), FOLDERS):
        for folder, _, names in os.walk(os.path.join(root, top)):
            for found in filter(None, map(_MISNAMED.fullmatch, names)):
                inside = os.path.relpath(os.path.join(folder, found[1]), root)
                if is_rule_file(inside.replace(os.sep, "/")):
                    place = Place(os.path.join(folder, found[0]), 1, 1)
                    hint = f"Save it as plain text under the name {found[1]}, or delete it."
                    yield Problem("unused-file", f"A file whose name ends in .{found[2]} is not read.", place, hint)


def missing_labels(ruleset: Ruleset) -> Iterator[Problem]:
    """Quantities, lists, errata and requirements without a label. An equation needs none: it shows its citation."""
    labelled: list[tuple[str, Text, Place]] = [
        *((item.name, item.label, item.place) for item in ruleset.quantities.values()),
        *((item.name, item.label, item.place) for item in ruleset.lists.values()),
        *((item.code, item.label, item.place) for item in ruleset.errata.values()),
        *((item.id, item.label, item.place) for item in ruleset.entries if item.kind == "requirement"),
    ]
    for name, label, place in labelled:
        if not any(label.values()):
            yield Problem("missing-label", f"{name} has no label.", place, "Add `label:` with what it is.", (name,))


def unused(rulesets: list[Ruleset]) -> Iterator[Problem]:
    """What is declared, but used in none of the regions that know it."""
    each = [dict(_uses(ruleset)) for ruleset in rulesets]
    used = {problem for uses in each for problem, in_use in uses.items() if in_use}
    return (problem for uses in each for problem in uses if problem not in used)


def _uses(ruleset: Ruleset) -> Iterator[tuple[Problem, bool]]:
    """For each declaration: the fault if it is unused, and whether this region uses it."""
    hint = "Use it, or delete it."
    names = _names_used(ruleset)
    for name, quantity in ruleset.quantities.items():
        yield Problem("unused-quantity", f"No rule uses {name}.", quantity.place, hint, (name,)), name in names
    lists = {quantity.list for quantity in ruleset.quantities.values()}
    for name, items in ruleset.lists.items():
        yield Problem("unused-list", f"No quantity is of the list {name}.", items.place, hint, (name,)), name in lists
    codes = {entry.erratum for entry in ruleset.entries}
    for code, erratum in ruleset.errata.items():
        message = f"No entry names the erratum {code}."
        yield Problem("unused-erratum", message, erratum.place, hint, (code,)), code in codes


def _names_used(ruleset: Ruleset) -> set[str]:
    versions = (version for name in ruleset.quantities for version in ruleset.versions_of(name))
    names = {*ruleset.results, *(name for quantity in versions for name in quantity.details)}
    names.update(*map(names_in, ruleset.datasheets.values()), *(one.criteria for one in ruleset.quantities.values()))
    names |= {name for items in ruleset.lists.values() for name in items.weather.values()}
    for entry in ruleset.entries:
        parts = [entry.when, entry.condition, *(part for b in entry.branches for part in (b.when, b.left, b.right))]
        names.update(syntax.names(*parts), syntax.optional_names(*parts))
    # A quantity over fixed keys is declared once, so any item speaks for all.
    return names.union(*(items for items in ruleset.keyed.values() if names.intersection(items)))


def todos(value: Any) -> Iterator[Problem]:
    """Each `todo` in a file's record."""
    if isinstance(value, Record):
        for one in value.get("todo", ()) if isinstance(value.get("todo"), list) else ():
            if isinstance(one, Typed):
                yield Problem("todo", one.text, one.place, "When it is settled, delete this `todo`.")
        value = [part for key, part in value.items() if key not in ("examples", "printed")]
    for part in value if isinstance(value, list) else ():
        yield from todos(part)
