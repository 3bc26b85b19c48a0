"""Finds the rows that get no answer, and the constraints that refuse them."""

from collections.abc import Iterable, Sequence

from recupera.backends.values import Mask, without
from recupera.compile.operations import Check
from recupera.compile.question import question_of
from recupera.errors import InputError
from recupera.run.calculation import Calculation
from recupera.run.failures import refusal
from recupera.run.plan import Plan


def refused_rows(calculation: Calculation, targets: Sequence[str], checks: Iterable[Check]) -> list[tuple[Check, Mask]]:
    """The constraints have been computed."""
    found = []
    for check in (check for check in checks if calculation[check.broken]):
        rows = calculation.masks(check.broken)[0]
        rows = rows and rows & calculation.where(
            question_of(calculation.operations, tuple(targets)).is_tried(check.entry)
        )
        found += [(check, rows)] if rows else []
    return found


def enforce(calculation: Calculation, targets: Sequence[str], checks: Sequence[Check]) -> None:
    """Raises if a constraint refuses the case."""
    refusing = refused_rows(calculation, targets, checks)
    if refusing:
        raise InputError(*(refusal(calculation, targets, check) for check, _ in refusing))


def unanswered_rows(calculation: Calculation, plan: Plan, dropped: Mask = 0) -> Mask:
    """After the plan: the rows with a bad input, that are refused, or in which a target has failed or lacks inputs.

    Rows that are `dropped` anyway need not be among them.
    """
    rows, gaps = calculation.bad, 0
    for name in plan.targets:
        _, own_gaps, failed = calculation.masks(name)
        rows, gaps = rows | failed, gaps | own_gaps
    for _, refused in refused_rows(calculation, plan.targets, plan.checks):
        rows |= refused
    if without(gaps, rows | dropped):
        question = question_of(calculation.operations, tuple(plan.targets))
        whole = calculation.restart()  # a block keeps only what its plan reads
        for name in plan.targets:
            rows |= whole.where(question.lacks_inputs(name))
    return rows
