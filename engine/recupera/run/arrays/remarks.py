"""Notices and unmet requirements for many rows: what `Result` works out from a trace, here from masks."""

import functools
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from recupera.language import syntax
from recupera.rules.model import Entry
from recupera.run.arrays.blocks import array_code, evaluate_block, raising
from recupera.run.arrays.conditions import NO, YES, open_rows
from recupera.run.arrays.encoded import Encoded
from recupera.run.arrays.frame import NAN, Array, Frame
from recupera.run.calculator import Calculator
from recupera.run.deep import unwound
from recupera.run.result import Result, other_reading

_STATUSES = (None, "met", "not_met", "not_checked")
_MET, _NOT_MET, _NOT_CHECKED = map(np.uint8, (1, 2, 3))


class Remark(NamedTuple):
    """`kind` is not_met or notice, with an entry's id as `code`; or erratum.

    Under an erratum's other reading, the quantity or requirement `subject` has the value or status
    `values[positions]`. Without a subject, that reading gives no result.
    """

    kind: str
    code: str
    rows: Array
    subject: str = ""
    values: Any = (None,)
    positions: Array = 0


def remarks_of(calculator: Calculator, result: Result) -> Iterator[Remark]:
    """Those of a single case, as row 0."""
    row = np.zeros(1, int)
    yield from (Remark("not_met", item.id, row) for item in result.requirements if item.status == "not_met")
    for notice in result.notices:
        if notice.reading and not notice.alternatives:
            yield Remark("erratum", notice.code, row)
        elif notice.alternatives:
            yield from (Remark("erratum", notice.code, row, key, [value]) for key, value in notice.alternatives.items())
        elif notice.code in calculator.edition.entries:
            yield Remark("notice", notice.code, row)


class Assessment:
    """A block with all that goes with its results. `doubtful` marks rows whose remarks need the scalar path."""

    def __init__(self, calculator: Calculator, columns: Encoded, names: list[str]) -> None:
        self.calculator, self.columns, self.names, self.code = calculator, columns, names, array_code(calculator)
        self.frame, self.failed, self.unsure = evaluate_block(calculator, columns, names)
        self.block = self.frame.block
        self.doubtful = np.zeros(self.block.size, bool)

    def _mask(self, part: Frame, rows: Array = True) -> Array:
        mask = np.zeros(self.block.size, bool)
        part.mark(mask, rows)
        return mask

    @cached_property
    def shown(self) -> dict[str, Array]:
        """The targets and their details."""
        frame = self.frame
        shown = {name: frame[name] for name in self.names}
        for name in self.names:
            details = self.calculator.edition.quantities[name].details
            if details and (part := frame.where(f"{name} has a value", ~np.isnan(frame[name]))) is not None:
                for detail in details:
                    values = frame.merged(NAN, part, unwound(part.__getitem__, detail))
                    shown[detail] = np.fmax(shown.get(detail, NAN), values)
        return shown

    @cached_property
    def used(self) -> dict[str, Array]:
        """By quantity: the rows that have it in their trace."""
        block, used = self.block, dict[str, Array]()
        nowhere, known, masks = np.zeros(block.size, bool), functools.cache(self._known), dict[int, Array]()
        pending = {name: ~nowhere if name in self.names else ~np.isnan(v) | nowhere for name, v in self.shown.items()}
        while pending:  # once, unless equations of different dates form a loop
            for name in filter(pending.__contains__, reversed(self.calculator.program.order)):
                rows = pending.pop(name)
                used[name] = used.get(name, nowhere) | rows
                for branch, part in block.taken.get(name, ()):
                    if id(part) not in masks:
                        masks[id(part)] = self._mask(part)
                    taken = rows & masks[id(part)]
                    operands = branch.operands
                    for other in (*operands, *syntax.names(branch.when)) if taken.any() else ():
                        pending[other] = pending.get(other, nowhere) | (
                            taken if other in operands else taken & known(other)
                        )
        return used

    def _known(self, name: str) -> Array:
        """A guard with `or` can hold without having read all its names."""
        mask = self._mask(self.frame, ~np.isnan(self.block.given.get(name, NAN)))
        for part in self.block.needed.get(name, ()):
            part.mark(mask, ~np.isnan(part[name]))
        return mask

    def _using(self, names: Iterable[str]) -> Array:
        masks = (self.used[name] for name in names if name in self.used)
        return functools.reduce(np.logical_or, masks, np.False_)

    def status(self, entry: Entry) -> Array:
        """A requirement's place in _STATUSES for each row."""
        concerned = self.frame.where(f"uses {entry.concerns}", self._using(entry.concerns))
        if concerned is None or entry.condition is None:
            return np.uint8(0)
        part, applies = unwound(lambda keys: open_rows(concerned, keys), self.code.parts(entry.when))
        if part is None:
            return np.uint8(0)
        holds = unwound(part.__getitem__, self.code.condition(entry.condition))
        status = np.where(holds == YES, _MET, np.where((holds == NO) & (applies == YES), _NOT_MET, _NOT_CHECKED))
        return self.frame.merged(np.uint8(0), part, status[()])

    def remarks(self, rows: Array) -> list[Remark]:
        """For the rows of a mask, which must have results."""
        edition, found = self.calculator.edition, []
        with raising():
            self.used  # noqa: B018 - before a requirement computes anything
            for entry in edition.requirements:
                if (unmet := self.status(entry) == _NOT_MET).any():
                    found.append(Remark("not_met", entry.id, np.flatnonzero(unmet & rows)))
            reached: dict[str, Array] = {}
            for entry in edition.entries.values():
                if entry.erratum:
                    reached[entry.erratum] = reached.get(entry.erratum, False) | self._using(
                        entry.targets + entry.concerns
                    )
            for code, using in reached.items():
                if (using & rows).any():
                    found += self._under_other_reading(code, using & rows)
        # A step that fails leaves a requirement not checked, whatever its other parts say.
        for remark in found:
            self.doubtful[remark.rows] |= self.block.failed[remark.rows]
        for name in self.used.keys() & self.block.taken.keys():
            for branch, part in self.block.taken[name]:
                if (entry := edition.entries[branch.equation]).message or entry.notice:
                    found.append(Remark("notice", entry.id, np.flatnonzero(self._mask(part) & self.used[name] & rows)))
        return found

    def _under_other_reading(self, code: str, rows: Array) -> Iterator[Remark]:
        edition, index = self.calculator.edition, np.flatnonzero(rows)
        calculator = self.calculator.with_reading(code, other_reading(edition.readings[code]))
        kinds = {entry.kind for entry in edition.ruleset.entries if entry.erratum == code}
        # Requirements change no value, so their other reading can be tried on the same frame.
        other = self if kinds == {"requirement"} else Assessment(calculator, self.columns.take(index), self.names)

        def both(mine: Array, theirs: Array) -> tuple[Array, Array]:
            mine, theirs = np.broadcast_to(mine, len(rows)), np.broadcast_to(theirs, other.block.size)
            return mine[index], theirs[index] if other is self else theirs

        sound = np.True_ if other is self else ~other.failed
        if other is not self:
            self.doubtful[index] |= other.unsure & ~self.unsure[index]
            yield Remark("erratum", code, index[other.failed])
            for name, values in self.shown.items():
                mine, theirs = both(values, other.shown.get(name, NAN))
                changed = sound & _differ(mine, theirs) & (~np.isnan(mine) | (name in self.names))
                distinct, positions = np.unique(theirs[changed], return_inverse=True)
                decoded = self.columns.decode(name, distinct, objects=True)
                yield Remark("erratum", code, index[changed], name, decoded, positions)
        for entry in calculator.edition.requirements:
            if entry.id in edition.entries and (other is not self or entry.erratum == code):
                mine, theirs = both(self.status(edition.entries[entry.id]), other.status(entry))
                changed = sound & (mine != theirs) & (mine > 0) & (theirs > 0)
                yield Remark("erratum", code, index[changed], entry.id, _STATUSES, theirs[changed])
        if other is not self:
            self.doubtful[index] |= other.block.failed & sound
            other.frame.release()


def _differ(one: Array, other: Array) -> Array:
    """As `result.differ`, with NaN for no value."""
    with np.errstate(all="ignore"):
        close = np.abs(one - other) <= 1e-12 * np.minimum(np.abs(one), np.abs(other)) + 1e-15
    return ~(close | (one == other) | (np.isnan(one) & np.isnan(other)))
