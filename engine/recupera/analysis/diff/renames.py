"""Finds the quantities that were only renamed between two editions, so that their formulas still compare equal."""

from collections.abc import Mapping

from recupera.analysis.diff.aspects import quantity_aspects
from recupera.language.syntax import Expr, Given, Name
from recupera.proof.algebra import rewritten
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Clause, Entry, Quantity


def renames(left: Edition, right: Edition) -> dict[str, str]:
    """The left name of each renamed right one. The two are declared alike, with a label that no other has."""

    def by_label(edition: Edition, other: Edition) -> dict[object, list[Quantity]]:
        found: dict[object, list[Quantity]] = {}
        for name, quantity in edition.quantities.items():
            if quantity.label and name not in other.quantities:
                found.setdefault(frozenset(quantity.label.items()), []).append(quantity)
        return found

    new = by_label(right, left)
    pairs = (
        (ones[0], new[label][0])
        for label, ones in by_label(left, right).items()
        if len(ones) == len(new.get(label, ())) == 1
    )
    return {
        other.name: one.name
        for one, other in pairs
        if (one.name in left.branches) == (other.name in right.branches)
        and all(aspect.kind != "changed" for aspect in quantity_aspects(one, other))
    }


def renamed(edition: Edition, names: Mapping[str, str]) -> Edition:
    """The edition with its quantities renamed. It is fit for comparing formulas, not for running them."""

    nodes: dict[Expr, Expr] = {kind(old): kind(new) for old, new in names.items() for kind in (Name, Given)}

    def expression(expr: Expr) -> Expr:
        return rewritten(expr, nodes.get)

    def clause(old: Clause) -> Clause:
        return old._replace(expr=expression(old.expr))

    def branch(old: Branch) -> Branch:
        return old._replace(
            target=names.get(old.target, old.target),
            guards=tuple(map(clause, old.guards)),
            when=old.when and expression(old.when),
            left=expression(old.left),
            right=old.right and expression(old.right),
        )

    def entry(old: Entry) -> Entry:
        return old._replace(
            guard=old.guard and clause(old.guard),
            holds=old.holds and clause(old.holds),
            branches=tuple(map(branch, old.branches)),
            concerns=tuple(names.get(name, name) for name in old.concerns),
        )

    quantities = {(new := names.get(name, name)): q._replace(name=new) for name, q in edition.quantities.items()}
    ruleset = edition.ruleset._replace(quantities=quantities, entries=tuple(map(entry, edition.ruleset.entries)))
    return Edition(ruleset, edition.date, edition.readings)
