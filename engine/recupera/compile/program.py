"""The program of a region: its rules as operations, in an order in which each comes after all that it reads."""

import functools
import itertools
from collections.abc import Callable, Container, Hashable, Iterable, Iterator, Mapping
from typing import Any, TypeVar, TypeVarTuple

from recupera.compile.lowering import Lowering
from recupera.compile.operations import IsGiven, Operation, operands_first
from recupera.rules.edition import Edition, dependency_graph
from recupera.rules.layers import Layer
from recupera.rules.model import Ruleset, other_reading

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")
_MOST_LOWERED = 50_000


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
    layers: tuple[Layer, ...] = ()  # the lowest first, if its rules are layered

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

    def __init__(self, program: Program, edition: Edition, lowering: Lowering | None = None) -> None:
        self.program, self.edition, self._lowering = program, edition, lowering or program.lowering(edition)
        self.key, self.check, self.close_call = self._lowering.key, self._lowering.check, self._lowering.close_call
        self.lowered: dict[Hashable, Any] = {}  # see `lowered_once`
        self._ranks = dict(program.ranks(edition))  # and, later, those of the copies
        self._later_ranks = itertools.count(len(self._ranks))
        self._names = list(edition.quantities)
        self._bits = {name: 2 * place for place, name in enumerate(self._names)}
        self._sources: dict[str, int] = {}
        self._wanted = functools.lru_cache(256)(lambda names: sum(1 << self._bits[name] for name in names))

    def __missing__(self, key: str) -> Operation:
        lowering = self._lowering
        operation = self[key] = lowering.operations.get(key) or lowering.quantity(key, self.edition.branches.get(key))
        return operation

    def with_other_reading(self, code: str) -> "Operations":
        """Those under the other reading of one erratum. A key that is no quantity means the same in both."""
        if ("reading", code) not in self.lowered:
            edition = self.edition
            readings = edition.readings | {code: other_reading(edition.readings[code])}
            other = Edition(self.program.ruleset, edition.date, readings, edition.dates)
            self.lowered["reading", code] = Operations(self.program, other, self._lowering)
        found: Operations = self.lowered["reading", code]
        return found

    def add_copy(self, copy: Operation, key: str) -> str:
        """Keeps it under a key of its own. Like a quantity, it is a whole that comes after all that it reads."""
        operands = [self[operand] for operand in copy.operands]
        inner = [operand for operand in operands if operand.key not in self._ranks]
        wholes = (operand.key for operand in operands if operand.key in self._ranks)
        copy.key, copy.parts = key, (*(part for operand in inner for part in operand.parts), copy)
        copy.copied_after = (*wholes, *(name for operand in inner for name in operand.names))
        self.setdefault(key, copy)
        self._ranks.setdefault(key, next(self._later_ranks))
        return key

    def in_order(self, keys: Iterable[str], known: Container[str] = ()) -> list[Operation]:
        """All that the keys may read and that is not `known`, and the keys themselves, each after its operands."""
        roots = [self[key] for key in keys if key not in known]
        names = (name for root in roots for name in ((root.key,) if root.key in self._ranks else root.follows))
        needed = sorted(operands_first(names, lambda name: self[name].follows, known), key=self._ranks.__getitem__)
        ordered = dict.fromkeys([part for whole in (*map(self.__getitem__, needed), *roots) for part in whole.parts])
        return [operation for operation in ordered if operation.key not in known]

    def may_need(self, keys: Iterable[str], names: Iterable[str], or_test: bool = False) -> bool:
        """Whether any of the quantities is among the keys or behind them. `or_test` counts `given(name)` too.

        This takes neither a search nor networkx, which a `calc` from the cache does not import.
        """
        wanted = self._wanted(frozenset(names)) * (3 if or_test else 1)
        return any(self._sources_of(key) & wanted for key in keys)

    def needed_among(self, key: str, names: Iterable[str]) -> Iterator[str]:
        """Those of the quantities that the key may need."""
        bits = self._sources_of(key) & self._wanted(frozenset(names))
        while bits:
            yield self._names[bits.bit_length() // 2]
            bits ^= 1 << bits.bit_length() - 1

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


def lowered_once(lower: Callable[[Operations, *Arguments], T]) -> Callable[[Operations, *Arguments], T]:
    """Keeps what a function makes of an edition's operations, for as long as those are kept."""

    @functools.wraps(lower)
    def kept(operations: Operations, *arguments: *Arguments) -> T:
        key, known = (lower, arguments), operations.lowered
        found: T | None = known.get(key)
        if found is None:
            if len(known) > _MOST_LOWERED:
                known.clear()
            found = known[key] = lower(operations, *arguments)
        return found

    return kept
