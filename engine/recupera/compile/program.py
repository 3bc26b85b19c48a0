"""The program of a region: its rules as operations, in an order in which each comes after all that it reads."""

import functools
from collections.abc import Container, Iterable, Mapping
from typing import Any, NamedTuple

from recupera.compile.lowering import Lowering
from recupera.compile.operations import ALWAYS, Operation
from recupera.language import syntax
from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Ruleset


class Program:
    """For all dates and readings. The ruleset must have loaded without faults.

    `feeds` holds, by headline result, itself and all that it may need; `triggers`, the inputs with which it is tried.

    >>> from recupera.rules.loader import Loader
    >>> from recupera.rules.tree import RuleTree
    >>> text = b'''
    ... quantities: {x: {unit: m}, y: {unit: m}}
    ... equations: [{id: a, when: x > 0, formula: y = 2 * x}]'''
    >>> ruleset = Loader(RuleTree({"regions/here.yaml": text})).ruleset("here")
    >>> Operations(Program(ruleset), Edition(ruleset, ruleset.period.start)).in_order(["y"])
    [Input('x'), Constant('0'), Comparison('x > 0'), Arithmetic('2 * x'), Selection('y')]
    """

    edited_in: str | None = None  # the folder of its rules, if they differ from the shipped ones

    def __init__(self, ruleset: Ruleset, fingerprint: str = "") -> None:
        from recupera.compile import graph

        needs = graph.dependency_graph(ruleset.quantities, ruleset.entries)
        self.ruleset, self.fingerprint = ruleset, fingerprint
        self.feeds = {name: graph.upstream_of(needs, name) for name in ruleset.results}
        self.triggers = {
            name: frozenset([name, *own]) if (own := ruleset.quantities[name].offered_with) else feeds
            for name, feeds in self.feeds.items()
        }
        self._ranks = graph.evaluation_order(needs)
        self._lowerings: dict[tuple[int, frozenset[str]], Lowering] = {}

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_lowerings": {}}

    def with_entries(self, entries: Iterable[Entry]) -> "Program":
        """With other versions of its entries, which must need no other quantities. What is the same is lowered once."""
        other = object.__new__(Program)
        vars(other).update(vars(self), ruleset=self.ruleset._replace(entries=tuple(entries)))
        return other

    def ranks(self, edition: Edition) -> Mapping[str, int]:
        """Each quantity's place in the order of evaluation."""
        if self._ranks is not None:
            return self._ranks
        from recupera.compile import graph

        # Equations of different dates form a loop, so only one edition's can be ordered.
        ranks = graph.evaluation_order(graph.dependency_graph(edition.quantities, edition.entries.values()))
        assert ranks is not None
        return ranks

    def lowering(self, edition: Edition) -> Lowering:
        """Editions that declare the same quantities share one."""
        computed = frozenset(edition.branches)
        declarations = (id(edition.quantities), computed)  # the lowering keeps the quantities alive
        if declarations not in self._lowerings:
            if len(self._lowerings) > 50:
                self._lowerings.clear()
            self._lowerings[declarations] = Lowering(edition.quantities, computed)
        return self._lowerings[declarations]


class Check(NamedTuple):
    """A constraint or a requirement, by the keys of its conditions. `broken` is: it applies and does not hold."""

    entry: Entry
    applies: str
    holds: str
    broken: str
    list: str | None


class Operations(dict[str, Operation]):
    """The operations of one edition, by key. A quantity is lowered when it is first looked up."""

    def __init__(self, program: Program, edition: Edition) -> None:
        self.edition, self.ranks, self._lowering = edition, program.ranks(edition), program.lowering(edition)
        self.key = self._lowering.key
        self.upstream = functools.lru_cache(maxsize=256)(self.in_order)
        self._checks: dict[int, Check] = {}

    def __missing__(self, key: str) -> Operation:
        lowering = self._lowering
        operation = self[key] = lowering.operations.get(key) or lowering.quantity(key, self.edition.branches.get(key))
        return operation

    def check(self, entry: Entry) -> Check:
        if id(entry) not in self._checks:
            when, holds = entry.when or syntax.Truth(True), entry.condition or syntax.Truth(True)
            fails = syntax.Unary("not", holds)
            broken = self.key(syntax.Logic("and", (when, fails)) if entry.when else fails)
            applies = self.key(when) if entry.when else ALWAYS
            self._checks[id(entry)] = Check(entry, applies, self.key(holds), broken, self[broken].list)
        return self._checks[id(entry)]

    def in_order(self, keys: Iterable[str], known: Container[str] = ()) -> list[Operation]:
        """All that the keys may read and that is not `known`, and the keys themselves, each after its operands."""
        roots = [self[key] for key in keys if key not in known]
        names = [name for root in roots for name in ((root.key,) if root.key in self.ranks else root.names)]
        needed: set[str] = set()
        for name in names:
            if name not in needed and name not in known:
                needed.add(name)
                names += self[name].names
        ordered: dict[str, Operation] = {}
        for operation in (*map(self.__getitem__, sorted(needed, key=self.ranks.__getitem__)), *roots):
            ordered.update(operation.parts)
        return [operation for key, operation in ordered.items() if key not in known]
