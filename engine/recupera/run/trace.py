"""The steps behind a result, read back from a finished calculation."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from recupera.backends.values import FAILED, Mask, Values, first_of
from recupera.compile.operations import Selection
from recupera.language import syntax
from recupera.rules.model import Branch, Source, Value
from recupera.run.demand import reads


class Step(NamedTuple):
    """One quantity of a trace. `origin` is given, default or computed.

    `inputs` are the values in the formula, and `conditions` those that the guard read. The items of a list may take
    different branches; `equation`, `citation`, `when` and `formula` are then those of the first.
    """

    quantity: str
    value: Value
    unit: str
    origin: str
    equation: str | None
    citation: str | None
    when: str | None
    formula: str | None
    inputs: Mapping[str, Value]
    conditions: Mapping[str, Value]


class Trace:
    """What some computed values rest on, in one case or in each row of a table.

    `targets` are keys, or a mapping from each to the rows that ask for it.
    """

    def __init__(self, values: Values, targets: Iterable[str] | Mapping[str, Mask]) -> None:
        self.values, self.edition = values, values.operations.edition
        self.targets = targets if isinstance(targets, Mapping) else dict.fromkeys(targets, values.everything())
        self.read = reads(values, self.targets)
        self._taken: dict[str, list[tuple[Branch, Mask]]] = {}
        self._shown: dict[str, Value] = {}

    def taken(self, name: str) -> list[tuple[Branch, Mask]]:
        """The branches that gave a quantity, each with its rows or items, in the order of the first of those."""
        if name not in self._taken:
            values, selection, found = self.values, self.values.operations[name], []
            if isinstance(selection, Selection) and self.read.get(name):
                rows = self.read[name] ^ (self.read[name] & values.given_in(name, selection.list))
                for branch, guard in zip(selection.branches, selection.guards, strict=True):
                    found.append((branch, rows & values.masks(guard, selection.list)[0]))
            self._taken[name] = sorted((way for way in found if way[1]), key=lambda way: first_of(way[1]))
        return self._taken[name]

    def branches(self, name: str) -> list[Branch]:
        return [branch for branch, _ in self.taken(name)]

    def _known(self, name: str) -> Mask:
        """The rows in which a trace has something to say of a quantity. A guard with `or` need not read them all."""
        values, level = self.values, self.edition.quantities[name].list
        read = self.read.get(name, 0)
        rows = values.given_in(name) | values.converted(read ^ (read & values.masks(name, level)[1]), level, None)
        if level:
            return rows | (values.everything() ^ values.converted(values.everything(level), level, None))
        for _, taken in self.taken(name):
            rows |= taken
        return rows

    @cached_property
    def used(self) -> dict[str, Mask]:
        """By quantity, the rows that have it among their steps."""
        values, used = self.values, dict(self.targets)
        for operation in reversed(values.operations.upstream(tuple(self.targets))):
            for branch, items in self.taken(operation.key) if used.get(operation.key) else ():
                rows = used[operation.key] & values.converted(items, operation.list, None)
                for name in branch.needs if rows else ():
                    used[name] = used.get(name, 0) | (rows & self._known(name))
        return {name: rows for name, rows in used.items() if rows}

    def using(self, names: Iterable[str]) -> Mask:
        """The rows that have any of these quantities among their steps."""
        rows = 0
        for name in names:
            rows |= self.used.get(name, 0)
        return rows

    def superseded(self) -> list[Source]:
        """The texts behind the steps that a later one is known to have replaced."""
        used = {self.edition.entries[branch.equation].source for name in self.used for branch in self.branches(name)}
        return [source for key, source in self.edition.ruleset.sources.items() if key in used and source.superseded]

    def _needs(self, name: str) -> tuple[list[str], list[str]]:
        """The known names in the formulas taken, and those in their guards."""
        branches = self.branches(name)
        operands = dict.fromkeys(operand for branch in branches for operand in branch.operands)
        conditions = syntax.names(*(branch.when for branch in branches))
        return list(filter(self._known, operands)), list(filter(self._known, conditions))

    def names(self) -> list[str]:
        """Those of a single case's steps, each after those that it needs."""
        ordered: dict[str, None] = {}
        entered: set[str] = set()
        pending = list(self.targets)[::-1]
        while pending:
            name = pending[-1]
            if name in entered:
                ordered.setdefault(pending.pop())
                continue
            entered.add(name)
            operands, conditions = self._needs(name)
            pending += [other for other in reversed([*conditions, *operands]) if other not in entered]
        return list(ordered)

    def value(self, name: str) -> Value:
        """In a single case. An item that did not need a list quantity shows None."""
        if name not in self._shown:
            values, level = self.values, self.edition.quantities[name].list
            items = values.each(name)
            if name not in values.given and self.read.get(name, 0) != values.everything(level):
                flags = f"{self.read.get(name, 0):0{len(items)}b}"[::-1]
                items = [item if flag == "1" else None for item, flag in zip(items, flags, strict=False)]
            if values.masks(name)[2]:
                items = [None if item is FAILED else item for item in items]
            is_known = not items or items.count(None) < len(items)
            self._shown[name] = (items if is_known else None) if level else items[0]
        return self._shown[name]

    def step(self, name: str, lang: str = "en") -> Step:
        edition, first = self.edition, next(iter(self.branches(name)), None)
        operands, conditions = self._needs(name)
        return Step(
            quantity=name,
            value=self.value(name),
            unit=edition.quantities[name].unit,
            origin="given" if name in self.values.given else "computed" if name in edition.branches else "default",
            equation=first.equation if first else None,
            citation=edition.citation(first.equation, lang) if first else None,
            when=syntax.to_text(first.when) if first and first.when else None,
            formula=first.formula if first else None,
            inputs={other: self.value(other) for other in operands},
            conditions={other: self.value(other) for other in conditions},
        )

    def steps(self, lang: str = "en") -> tuple[Step, ...]:
        return tuple(self.step(name, lang) for name in self.names())
