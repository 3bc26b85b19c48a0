"""The notices and unmet requirements of many rows, in the form that a table's column of notices is made from."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from recupera.answer.findings import Findings, Statuses
from recupera.answer.result import Result
from recupera.answer.standing import Ground, other_reading
from recupera.answer.table_standing import BlockJudge
from recupera.backends.buffers import Array, indices_of, pack, unpack
from recupera.backends.column import decoded
from recupera.backends.values import Mask
from recupera.inputs.encoded import Encoded
from recupera.rules.edition import Edition
from recupera.run.block import Block
from recupera.run.calculator import Calculator
from recupera.run.trace import Trace


class Remark(NamedTuple):
    """`kind` is not_met or notice, with an entry's id as `code`; doubt, for a ground of the kind `subject`; or erratum.

    Under an erratum's other reading, the quantity or requirement `subject` has the value or status
    `values[positions]`. Without a subject, that reading gives no result.
    """

    kind: str
    code: str
    rows: Array
    subject: str = ""
    values: Any = (None,)
    positions: Array = 0


def doubts_of(grounds: Iterable[Ground], size: int) -> Iterator[Remark]:
    for one in grounds:
        if not one.is_status:
            yield Remark("doubt", one.code, indices_of(one.rows, size), one.kind, [one.standing])


def remarks_of(edition: Edition, result: Result) -> Iterator[Remark]:
    """Those of a single case, as row 0."""
    row = np.zeros(1, int)
    yield from (Remark("not_met", item.id, row) for item in result.requirements if item.status == "not_met")
    for grounds in result.grounds.values():
        yield from doubts_of(grounds, 1)
    for notice in result.notices:
        if notice.reading and not notice.alternatives:
            yield Remark("erratum", notice.code, row)
        elif notice.alternatives:
            yield from (Remark("erratum", notice.code, row, key, [value]) for key, value in notice.alternatives.items())
        elif notice.code in edition.entries:
            yield Remark("notice", notice.code, row)


class Assessment:
    """A block with its results and their findings. None of the targets or their details belongs to a list.

    `failed` and `void` are as `Block.evaluate` gives them. `unsure` are rows whose remarks need a single case.
    """

    def __init__(self, calculator: Calculator, rows: Encoded, names: Sequence[str]) -> None:
        self.calculator, self.rows, self.names, self.size = calculator, rows, names, rows.size
        self.block, edition = Block(calculator, rows), calculator.edition
        details = [detail for name in names for detail in edition.quantities[name].details]
        behind = edition.upstream([*names, *details])
        cautions = (entry for entry in edition.cautions if not behind.isdisjoint(entry.concerns))
        checks = (calculator.operations.check(entry).broken for entry in (*edition.requirements, *cautions))
        self.failed, self.void = self.block.evaluate(names, [*details, *checks])
        self.findings, self.unsure = Findings(self.block, names), 0

    def _remark(self, kind: str, code: str, rows: Mask, *more: Any) -> Remark:
        return Remark(kind, code, indices_of(rows, self.size), *more)

    def grounds(self, rows: Mask) -> list[Ground]:
        """Of all the targets together, for rows that have results."""
        return BlockJudge(self.block, self.rows).grounds(Trace(self.block, dict.fromkeys(self.names, rows)))

    def remarks(self, rows: Mask) -> Iterator[Remark]:
        """For rows that have results."""
        findings = self.findings
        for entry in self.calculator.edition.requirements:
            unmet = findings.statuses(entry).not_met & rows
            if unmet:
                yield self._remark("not_met", entry.id, unmet)
        for code, reached in findings.errata().items():
            yield from self._under_other_reading(code, reached & rows) if reached & rows else ()
        for entry, using in (*findings.noticed(list(findings.trace.used)), *findings.raised("notice")):
            yield self._remark("notice", entry.id, using & rows)

    def _under_other_reading(self, code: str, rows: Mask) -> Iterator[Remark]:
        edition = self.calculator.edition
        calculator = self.calculator.with_reading(code, other_reading(edition.readings[code]))
        other = self
        # Requirements change no value, so their other reading can be tried on the same block.
        if any(entry.kind != "requirement" for entry in edition.ruleset.entries if entry.erratum == code):
            other = Assessment(calculator, self.rows, self.names)
            self.unsure |= rows & other.void & (other.void ^ self.void)
            yield self._remark("erratum", code, rows & other.failed)
            rows ^= rows & other.failed
            for name, shown in self.findings.trace.targets.items():
                yield self._changed_value(code, name, rows & shown, other)
        else:
            self.block.roots = ()
        for entry in calculator.edition.requirements:
            if entry.id in edition.entries and (other is not self or entry.erratum == code):
                mine, theirs = self.findings.statuses(edition.entries[entry.id]), other.findings.statuses(entry)
                for status, before, after in zip(Statuses._fields, mine, theirs, strict=True):
                    changed = rows & after & (sum(mine) ^ before)
                    if changed:
                        yield self._remark("erratum", code, changed, entry.id, [status])

    def _changed_value(self, code: str, name: str, rows: Mask, other: "Assessment") -> Remark:
        block, kind = other.block, self.block.operations[name].type
        shown = unpack(other.findings.trace.targets.get(name, 0), self.size)
        mine, theirs = self.block.floats(name), np.where(shown, block.floats(name), np.nan)
        if kind == "word":  # each block numbers the words as it meets them
            same = decoded(kind, mine, self.block.words) == decoded(kind, theirs, block.words)
        else:
            with np.errstate(all="ignore"):  # as `result.differ`
                same = np.abs(mine - theirs) <= 1e-12 * np.minimum(np.abs(mine), np.abs(theirs)) + 1e-15
            same |= (mine == theirs) | (np.isnan(mine) & np.isnan(theirs))
        changed = indices_of(rows & pack(~same), self.size)
        distinct, positions = np.unique(theirs[changed], return_inverse=True)
        return Remark("erratum", code, changed, name, decoded(kind, distinct, block.words), positions)
