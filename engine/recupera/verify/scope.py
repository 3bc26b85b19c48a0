"""What a check of layers, or of one region, leaves out, and what it must look up in the rules that it leaves out."""

import contextlib
import functools
from typing import NamedTuple

import networkx as nx

from recupera.compile.program import Program
from recupera.errors import Place, RecuperaError
from recupera.pipeline import load_program, load_ruleset
from recupera.rules.edition import dependency_graph
from recupera.rules.layers import SHIPPED, inner_path
from recupera.rules.model import Entry, Example, Quantity, Ruleset
from recupera.rules.review.overrides import Override
from recupera.rules.tree import RuleTree
from recupera.verify.examples import ExampleRunner


class Scope(NamedTuple):
    """The `examples` to run, and the `names` of the quantities whose guards and units are to be proved."""

    examples: list[Example]
    names: set[str]


def scope_of(tree: RuleTree, ruleset: Ruleset) -> Scope | None:
    """The part of a region that layers can have changed in the shipped rules, which are sound. None for all of it."""
    if tree.layers[0].name != SHIPPED or len(tree.layers) == 1:
        return None
    parent = next((name for name in ruleset.lineage if not tree.rank_of(tree.regions[name])), None)
    shipped = load_program(tree.up_to(tree.layers[0]), parent).ruleset if parent else None
    if shipped is None or (shipped.lists, shipped.errata) != (ruleset.lists, ruleset.errata):
        return None
    ours, theirs = ({_substance(entry): entry for entry in side.entries} for side in (ruleset, shipped))
    changed = [(ours | theirs)[key] for key in ours.keys() ^ theirs.keys()]
    touched = {name for entry in changed for name in entry.targets or (*entry.concerns, *entry.needs)}
    for name in ruleset.quantities:
        sides = (side.versions_of(name) if name in side.quantities else [] for side in (ruleset, shipped))
        now, before = (list(map(_declared, side)) for side in sides)
        touched |= {name} if now != before else set()
    graph = dependency_graph(ruleset.quantities, [*ruleset.entries, *shipped.entries])
    # What a changed value reaches; and all that this may need, since it may now be needed in other cases.
    reached = {*touched, *(name for layer in nx.bfs_layers(graph, touched & graph.nodes) for name in layer)}
    needed = {name for layer in nx.bfs_layers(graph.reverse(copy=False), reached & graph.nodes) for name in layer}
    ids = {entry.id for entry in changed} | {e.id for e in ruleset.entries if e.holds and reached & {*e.needs}}

    def is_touched(example: Example) -> bool:
        names = {*example.given, *([*example.expect, *example.targets] or ruleset.results)}
        return not (reached.isdisjoint(names) and ids.isdisjoint([*example.requirements, example.refused]))

    known = {example.place for example in shipped.examples}
    return Scope([one for one in ruleset.examples if one.place not in known or is_touched(one)], needed)


def _substance(entry: Entry) -> tuple[object, ...]:
    return entry.id, entry.kind, entry.period, entry.reading, entry.guard, entry.branches, entry.holds, entry.concerns


def _declared(quantity: Quantity) -> Quantity:
    return quantity._replace(label={}, note={}, symbol=None, place=Place(""))


class OtherRules:
    """Tries a failing example on the regions that are not `checked`, and on its own layer without those above."""

    def __init__(self, tree: RuleTree, checked: list[str], overrides: list[Override]) -> None:
        self._tree, self._overrides = tree, overrides
        self._unchecked = [region for region in tree.regions if region not in checked]
        self._runner = functools.cache(self._new_runner)

    def _new_runner(self, rank: int, region: str) -> ExampleRunner | None:
        tree = self._tree.up_to(self._tree.layers[rank])
        with contextlib.suppress(RecuperaError):
            return ExampleRunner(Program(load_ruleset(tree, region))) if region in tree.regions else None
        return None

    def _passes(self, example: Example, rank: int, regions: list[str]) -> bool:
        def key(one: Example) -> tuple[object, ...]:
            return inner_path(one.place.file), one.place.line, one.given

        for runner in filter(None, (self._runner(rank, region) for region in regions)):
            outcomes = (runner.run(one) for one in runner.ruleset.examples if key(one) == key(example))
            if any(not (outcome.problems or outcome.skipped) for outcome in outcomes):
                return True
        return False

    def passes_in_another_region(self, example: Example) -> bool:
        return self._passes(example, len(self._tree.layers) - 1, self._unchecked)

    def passes_beneath(self, example: Example) -> bool:
        rank = self._tree.rank_of(example.place.file)
        return rank < len(self._tree.layers) - 1 and self._passes(example, rank, [example.region, *self._tree.regions])

    def overrides_on(self, example: Example, runner: ExampleRunner) -> tuple[tuple[str, Place], ...]:
        """The layers' changes of substance that may lie on its path."""
        ruleset, names = runner.ruleset, runner.may_need(example)
        names |= {entry.id for entry in ruleset.entries if names.intersection(entry.targets or entry.concerns)}
        names |= {*example.given, *example.requirements, *(example.cautions or ()), example.refused or ""}
        day = example.date or ruleset.period.start
        return tuple(
            (one.thing.name, one.place)
            for one in self._overrides
            if one.is_of_substance and one.region in ("", *ruleset.lineage) and one.period.covers(day)
            if one.thing.name in names or one.thing.kind == "erratum"
        )
