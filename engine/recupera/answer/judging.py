"""Finds which of the lowered reasons for a standing hold, in one case or in each row of a table."""

from recupera.answer.jumps import search_jumps
from recupera.backends.values import Mask, without
from recupera.compile.conditions import NearJump
from recupera.compile.standing import VALID, Standing, StandingReason, Statuses
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator


def _search(calculator: Calculator, calculation: Calculation, standing: Standing) -> None:
    """Supplies the conditions that take a search."""
    for condition in standing.searches:
        if condition not in calculation.truths:
            rows = calculation.where(condition.is_possible)
            if rows and isinstance(condition, NearJump):
                rows = search_jumps(calculator, calculation, condition, rows)
            elif rows:
                from recupera.answer.contradiction import beyond_rounding

                rows = beyond_rounding(calculation, condition.name, rows)
            calculation.truths[condition] = rows


def rows_by_standing(calculator: Calculator, calculation: Calculation, standing: Standing) -> dict[str, Mask]:
    """Each row under its worst standing."""
    _search(calculator, calculation, standing)
    found, rest = {}, calculation.everything()
    for level, condition in standing.levels.items():
        found[level] = rest and rest & calculation.where(condition)
        rest ^= found[level]
    return found | {VALID: rest}


def reasons_holding(
    calculator: Calculator, calculation: Calculation, standing: Standing
) -> list[tuple[StandingReason, Mask]]:
    """The worst first. A condition that stands behind several values is named once."""
    _search(calculator, calculation, standing)
    found, said = [], dict[tuple[str, str], Mask]()
    for reason in standing.reasons:
        if rows := calculation.where(reason.holds):
            before = said.get((reason.kind, reason.code), 0)
            said[reason.kind, reason.code] = before | rows
            found.append((reason, without(rows, before) if reason.behind else rows))
    return [(reason, rows) for reason, rows in found if rows]


def status_of(calculation: Calculation, statuses: Statuses | None) -> str | None:
    """In one case: met, not_met or not_checked, or None if it does not apply."""
    named = zip(Statuses._fields, statuses or (), strict=False)
    return next((status for status, condition in named if calculation.where(condition)), None)
