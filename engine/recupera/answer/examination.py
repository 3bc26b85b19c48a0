"""One requirement, constraint or caution, looked at by itself."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from recupera.answer.findings import statuses_of
from recupera.answer.reasons import Reason, Wording
from recupera.answer.result import Result
from recupera.answer.standing import INVALID, UNPROVEN, Ground, Judge
from recupera.backends.values import FAILED
from recupera.language import syntax
from recupera.rules.model import Entry
from recupera.run.calculator import Calculated, Calculator


class Examination(NamedTuple):
    """`status` is met, not_met, not_checked or not_applicable."""

    entry: Entry
    status: str
    reasons: list[Reason]

    def to_json(self) -> dict[str, Any]:
        when, holds = (part and syntax.to_text(part) for part in (self.entry.when, self.entry.condition))
        messages = [reason.message for reason in self.reasons]
        return {"id": self.entry.id, "status": self.status, "when": when, "holds": holds, "messages": messages}


def with_needs_of(
    calculator: Calculator, inputs: Mapping[str, Any], targets: Sequence[str], entries: Sequence[Entry]
) -> Result:
    """The targets, and each quantity that the entries read and that has a value."""
    calculation, names = calculator.calculation(inputs), calculator.target_names(targets)
    values = calculator.complete(calculation, names).values if names else {}
    for name in (name for entry in entries for name in entry.needs):
        calculation.compute(name)
        value = calculation.plain(name)
        if value is not None and value is not FAILED:
            values[name] = value
    return Result(calculator, Calculated(values, lambda: calculation))


def examine(result: Result, entry: Entry, lang: str = "en") -> Examination:
    judge, statuses = Judge(result.calculator, result.calculation), statuses_of(result.calculation, entry, 1)
    status = statuses._fields[statuses.index(1)] if any(statuses) else "not_applicable"
    grounds = [ground for ground in judge.only_just(entry, 1) if ground.rows] if statuses.met else []
    if statuses.not_met or statuses.not_checked:
        kind = "caution" if statuses.not_met and entry.kind == "caution" else status
        grounds = [Ground(entry.standing or INVALID if statuses.not_met else UNPROVEN, kind, entry.id, 1)]
    return Examination(entry, status, list(map(Wording(judge, [], lang).reason, grounds)))
