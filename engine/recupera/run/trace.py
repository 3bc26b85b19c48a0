"""The steps behind a result, read back from a finished calculation."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from recupera.backends.values import FAILED, Mask, first_of
from recupera.compile.conditions import Condition, all_of, any_of, in_row
from recupera.compile.operations import operands_first
from recupera.compile.reading import Steps, always, steps_of
from recupera.compile.sides import reaches
from recupera.language import syntax
from recupera.rules.model import Branch, Source, Value
from recupera.run.calculation import Calculation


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
    """What some keys rest on, in one case or in each row of a table."""

    def __init__(self, values: Calculation, targets: Iterable[str] | Steps) -> None:
        self.values, self.edition = values, values.operations.edition
        self.lowered = targets if isinstance(targets, Steps) else steps_of(values.operations, always(targets))
        self._taken: dict[str, list[tuple[Branch, Mask]]] = {}
        self._shown: dict[str, Value] = {}

    def _holding(self, conditions: Mapping[str, Condition]) -> dict[str, Mask]:
        return {key: rows for key, condition in conditions.items() if (rows := self.values.where(condition))}

    @cached_property
    def read(self) -> dict[str, Mask]:
        """By quantity, the rows or items that read it."""
        return self._holding({key: read for key, read in self.lowered.read.items() if key in self.edition.quantities})

    @cached_property
    def used(self) -> dict[str, Mask]:
        """By quantity, the rows that have it among their steps."""
        return self._holding(self.lowered.used)

    def taken(self, name: str) -> list[tuple[Branch, Mask]]:
        """The branches that gave a quantity, each with its rows or items, in the order of the first of those."""
        if name not in self._taken:
            found = ((branch, self.values.where(condition)) for branch, condition in self.lowered.taken(name))
            self._taken[name] = sorted((way for way in found if way[1]), key=lambda way: first_of(way[1]))
        return self._taken[name]

    def branches(self, name: str) -> list[Branch]:
        return [branch for branch, _ in self.taken(name)]

    def _known(self, name: str) -> Mask:
        return self.values.where(self.lowered.known(name))

    def using(self, names: Iterable[str]) -> Mask:
        """The rows that have any of these quantities among their steps."""
        return self.values.where(self.lowered.using(names))

    def superseded(self) -> list[Source]:
        """The texts behind the steps that a later one is known to have replaced."""
        return [source for source, _ in self.resting_on_superseded()]

    def resting_on_superseded(self) -> Iterator[tuple[Source, Mask]]:
        """Each of those texts, with the rows that have a step from it."""
        steps, entries = self.lowered, self.edition.entries
        for source in (source for source in self.edition.ruleset.sources.values() if source.superseded):
            ways = (
                all_of(used, in_row(items))
                for name, used in steps.used.items()
                for branch, items in steps.taken(name)
                if entries[branch.equation].source == source.key
            )
            if rows := self.values.where(any_of(*ways)):
                yield source, rows

    def _needs(self, name: str) -> tuple[list[str], list[str]]:
        """The known names in the formulas taken, and those in their guards."""
        branches = self.branches(name)
        operands = dict.fromkeys(operand for branch in branches for operand in branch.operands)
        conditions = syntax.names(*(branch.when for branch in branches))

        def is_step(need: str) -> bool:
            ways = (reaches(self.values.operations, branch, need) for branch in branches)
            return bool(self._known(need)) and any(map(self.values.where, ways))

        return list(filter(is_step, operands)), list(filter(is_step, conditions))

    def names(self) -> list[str]:
        """Those of a single case's steps, each after those that it needs."""

        def needed(name: str) -> list[str]:
            operands, conditions = self._needs(name)
            return [*conditions, *operands]

        return list(operands_first(self._holding(self.lowered.roots), needed))

    def value(self, name: str) -> Value:
        """In a single case. An item that did not need a list quantity shows None."""
        if name not in self._shown:
            values, level = self.values, self.edition.quantities[name].list
            items, read = values.each(name), values.where(self.lowered.read[name])
            if name not in values.given and read != values.everything(level):
                flags = f"{read:0{len(items)}b}"[::-1]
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
