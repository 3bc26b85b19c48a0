"""The standing, notices and unmet requirements of a case or of many rows, for the columns of a table."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from recupera.answer.errata import other_readings
from recupera.answer.judging import reasons_holding, rows_by_standing
from recupera.answer.jumps import crossings
from recupera.backends.buffers import Array, indices_of, unpack
from recupera.backends.values import Mask, without
from recupera.compile.conditions import NearJump
from recupera.compile.question import question_of
from recupera.rules.model import STANDINGS
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator


class Remark(NamedTuple):
    """`kind` is not_met or notice, with an entry's id as `code`; doubt, for a reason of the kind `subject`; or erratum.
    For jump, `code` is a result and `values[positions]` the crossing that it just misses.

    Under an erratum's other reading, the quantity or requirement `subject` has the value or status
    `values[positions]`. Without a subject, that reading gives no result.
    """

    kind: str
    code: str
    rows: Array
    subject: str = ""
    values: Any = (None,)
    positions: Array = 0


def ranks_of(calculator: Calculator, calculation: Calculation, names: Sequence[str]) -> Array:
    """For each row, the position of the worst standing of these results among the STANDINGS."""
    standing = question_of(calculation.operations, tuple(names)).standing(calculation.given)
    ranks = np.zeros(calculation.size(None), np.uint8)
    for level, rows in rows_by_standing(calculator, calculation, standing).items():
        if rows:
            ranks += unpack(rows, len(ranks)) * np.uint8(STANDINGS.index(level))
    return ranks


def remarks_of(calculator: Calculator, calculation: Calculation, names: Sequence[str], rows: Mask) -> Iterator[Remark]:
    """About all the results together, for rows that have them."""
    question, edition = question_of(calculation.operations, tuple(names)), calculator.edition

    def remark(kind: str, code: str, own: Mask, *more: Any) -> Iterator[Remark]:
        if rows & own:
            yield Remark(kind, code, indices_of(rows & own, calculation.size(None)), *more)

    for key, statuses in question.statuses.items():
        if edition.entries[key].kind == "requirement":
            yield from remark("not_met", key, calculation.where(statuses.not_met))
        elif edition.entries[key].standing == "notice":
            yield from remark("notice", key, calculation.where(statuses.not_met))
    for reason, own in reasons_holding(calculator, calculation, question.standing(calculation.given)):
        if isinstance(reason.holds, NearJump):
            for jump in remark("jump", reason.code, own):
                found = list(map(crossings(calculation, reason.holds).__getitem__, jump.rows.tolist()))
                yield jump._replace(values=found, positions=np.arange(len(found)))
        elif not reason.is_status:
            yield from remark("doubt", reason.code, own, reason.kind, [reason.standing])
    for entry, is_shown in (notice for name in question.shown.used for notice in question.notices_of(name)):
        yield from remark("notice", entry.id, calculation.where(is_shown))
    for other in other_readings(calculator, calculation, question):
        yield from remark("erratum", other.code, other.unanswered)
        for key, status, own in other.statuses:
            yield from remark("erratum", other.code, own, key, [status])
        for name, own in other.values.items():
            yield from remark("erratum", other.code, without(own, other.shown[name]), name)
            for changed in remark("erratum", other.code, own & other.shown[name], name):
                values, positions = other.calculation.distinct(name, changed.rows)
                yield changed._replace(values=values, positions=positions)
