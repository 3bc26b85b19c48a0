"""The program of a region: its rules as operations, in an order in which each comes after all that it reads."""

import functools
from collections.abc import Container, Iterable, Mapping

from recupera.compile.lowering import Lowering
from recupera.compile.operations import IsGiven, Operation
from recupera.rules.edition import Edition, dependency_graph
from recupera.rules.model import Ruleset


class Program:
    """For all dates and readings. The ruleset must have loaded without faults.

    `feeds` holds, by headline result, itself and all that it may need; `triggers`, the inputs with which it is tried.

    >>> from recupera.rules.loading.loader import Loader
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

        needs = dependency_graph(ruleset.quantities, ruleset.entries)
        self.ruleset, self.fingerprint = ruleset, fingerprint
        self.feeds = {name: graph.upstream_of(needs, name) for name in ruleset.results}
        self.triggers = {
            name: frozenset([name, *own]) if (own := ruleset.quantities[name].offered_with) else feeds
            for name, feeds in self.feeds.items()
        }
        self._ranks = graph.evaluation_order(needs)
        self._lowerings: list[Lowering] = []

    def with_ruleset(self, ruleset: Ruleset) -> "Program":
        """For other rules that the same order of evaluation fits. What is the same is lowered once."""
        other = object.__new__(Program)
        vars(other).update(vars(self), ruleset=ruleset)
        return other

    def ranks(self, edition: Edition) -> Mapping[str, int]:
        """Each quantity's place in the order of evaluation."""
        if self._ranks is not None:
            return self._ranks
        from recupera.compile import graph

        # Equations of different dates form a loop, so only one edition's can be ordered.
        ranks = graph.evaluation_order(dependency_graph(edition.quantities, edition.entries.values()))
        assert ranks is not None
        return ranks

    def lowering(self, edition: Edition) -> Lowering:
        """Editions that declare the same quantities share one."""
        computed = frozenset(edition.branches)
        for lowering in self._lowerings:
            if lowering.quantities == edition.quantities and lowering.computed == computed:
                return lowering
        self._lowerings[:] = [lowering := Lowering(edition.quantities, computed), *self._lowerings[:50]]
        return lowering


class Operations(dict[str, Operation]):
    """The operations of one edition, by key. A quantity is lowered when it is first looked up."""

    def __init__(self, program: Program, edition: Edition) -> None:
        self.edition, self.ranks, self._lowering = edition, program.ranks(edition), program.lowering(edition)
        self.key, self.check = self._lowering.key, self._lowering.check
        self._bits = {name: 2 * place for place, name in enumerate(edition.quantities)}
        self._sources: dict[str, int] = {}
        self.upstream = functools.lru_cache(maxsize=256)(self.in_order)

    def __missing__(self, key: str) -> Operation:
        lowering = self._lowering
        operation = self[key] = lowering.operations.get(key) or lowering.quantity(key, self.edition.branches.get(key))
        return operation

    def in_order(self, keys: Iterable[str], known: Container[str] = ()) -> list[Operation]:
        """All that the keys may read and that is not `known`, and the keys themselves, each after its operands."""
        roots = [self[key] for key in keys if key not in known]
        names = [name for root in roots for name in ((root.key,) if root.key in self.ranks else root.names)]
        needed: set[str] = set()
        for name in names:
            if name not in needed and name not in known:
                needed.add(name)
                names += self[name].names
        wholes = (*map(self.__getitem__, sorted(needed, key=self.ranks.__getitem__)), *roots)
        ordered = dict.fromkeys([part for whole in wholes for part in whole.parts])
        return [operation for operation in ordered if operation.key not in known]

    def may_need(self, keys: Iterable[str], names: Iterable[str], or_test: bool = False) -> bool:
        """Whether any of the quantities is among the keys or behind them. `or_test` counts `given(name)` too.

        This takes neither a search nor networkx, which a `calc` from the cache does not import.
        """
        wanted = sum((3 if or_test else 1) << self._bits[name] for name in set(names))
        return any(self._sources_of(key) & wanted for key in keys)

    def _sources_of(self, key: str) -> int:
        """Two bits for each quantity: whether the key rests on its value, and on its being given."""
        if key not in self._sources:
            for operation in self.in_order([key], self._sources):
                bits = 2 << self._bits[operation.name] if isinstance(operation, IsGiven) else 0
                bits |= 1 << self._bits[operation.key] if operation.key in self._bits else 0
                for operand in operation.operands:
                    bits |= self._sources[operand]
                self._sources[operation.key] = bits
        return self._sources[key]
