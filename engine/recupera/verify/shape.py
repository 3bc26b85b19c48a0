"""What the loader lets pass, but no finished tree should hold: things unlabelled, and things unused."""

from collections.abc import Iterator

from recupera.errors import Place, Problem
from recupera.rules import syntax
from recupera.rules.model import Ruleset, Text
from recupera.rules.syntax import Given, Name


def missing_labels(ruleset: Ruleset) -> Iterator[Problem]:
    """Of all that a user is shown by its label. An equation is shown by its citation."""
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
    declared: dict[Place, Problem] = {}
    used: set[Place] = set()
    for ruleset in rulesets:
        names = _names_used(ruleset)
        lists = {quantity.list for quantity in ruleset.quantities.values()}
        errata = {entry.erratum for entry in ruleset.entries}
        for name, place, in_use, code, message in (
            *((n, q.place, n in names, "unused-quantity", "No rule uses {}.") for n, q in ruleset.quantities.items()),
            *(
                (n, i.place, n in lists, "unused-list", "No quantity is of the list {}.")
                for n, i in ruleset.lists.items()
            ),
            *(
                (n, e.place, n in errata, "unused-erratum", "No entry names the erratum {}.")
                for n, e in ruleset.errata.items()
            ),
        ):
            declared[place] = Problem(code, message.format(name), place, "Use it, or delete it.", (name,))
            used |= {place} if in_use else set()
    return (problem for place, problem in declared.items() if place not in used)


def _names_used(ruleset: Ruleset) -> set[str]:
    names = {*ruleset.results, *(name for quantity in ruleset.quantities.values() for name in quantity.details)}
    for entry in ruleset.entries:
        parts = [entry.when, entry.condition, *(part for b in entry.branches for part in (b.when, b.left, b.right))]
        names |= {node.name for part in parts for node in syntax.walk(part) if isinstance(node, Name | Given)}
    return names
