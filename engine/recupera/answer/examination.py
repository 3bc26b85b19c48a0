"""One requirement, constraint or caution, looked at by itself."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from recupera.answer.judging import status_of
from recupera.answer.reasons import Reason, Wording
from recupera.answer.result import Choice, Result
from recupera.backends.values import FAILED
from recupera.compile.conditions import TRUE
from recupera.compile.standing import INVALID, UNPROVEN, StandingReason, marginal_passes, statuses_of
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
    calculator: Calculator,
    inputs: Mapping[str, Any],
    targets: Sequence[str],
    entries: Sequence[Entry],
    choice: Choice | None,
) -> Result:
    """The targets, and each quantity that the entries read and that has a value."""
    calculation, names = calculator.calculation(inputs), calculator.target_names(targets)
    values = calculator.complete(calculation, names).values if names else {}
    for name in (name for entry in entries for name in entry.needs):
        calculation.compute(name)
        value = calculation.plain(name)
        if value is not None and value is not FAILED:
            values[name] = value
    return Result(calculator, Calculated(values, calculation), choice)


def examine(result: Result, entry: Entry, lang: str = "en") -> Examination:
    calculation, operations = result.calculation, result.calculator.operations
    status = status_of(calculation, statuses_of(operations, entry.id)) or "not_applicable"
    reasons = [one for one in marginal_passes(operations, entry.id) if status == "met" and calculation.where(one.holds)]
    if status in ("not_met", "not_checked"):
        kind = "caution" if status == "not_met" and entry.kind == "caution" else status
        reasons = [StandingReason(entry.standing or INVALID if status == "not_met" else UNPROVEN, kind, entry.id, TRUE)]
    return Examination(entry, status, list(map(Wording(result.calculator, calculation, [], lang).reason, reasons)))
