"""What the other reading of an erratum would change, in one case or in each row of a table."""

from collections.abc import Iterator
from typing import NamedTuple

from recupera.backends.values import Mask, without
from recupera.compile.question import Question, question_of
from recupera.compile.standing import Statuses, statuses_of
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.constraints import unanswered_rows


class OtherReading(NamedTuple):
    """`calculation` holds its values. The rows that it leaves `unanswered` have no further changes.

    `values` holds, by result or detail, the rows in which it differs, and `shown` those in which it is shown at all.
    `statuses` holds a requirement's id with another status, and the rows that get that.
    """

    code: str
    calculation: Calculation
    unanswered: Mask
    values: dict[str, Mask]
    shown: dict[str, Mask]
    statuses: list[tuple[str, str, Mask]]


def other_readings(calculator: Calculator, calculation: Calculation, question: Question) -> Iterator[OtherReading]:
    """For each erratum that some of the rows rest on."""
    for code, is_reached in question.errata.items():
        if rows := calculation.where(is_reached):
            yield _other_reading(calculator.with_other_reading(code), calculation, question, code, rows)


def _other_reading(
    calculator: Calculator, mine: Calculation, question: Question, code: str, rows: Mask
) -> OtherReading:
    theirs, steps, unanswered, values, shown = mine, question.shown, 0, {}, {}
    # Requirements change no value, so their other reading needs no new calculation.
    if any(entry.kind != "requirement" for entry in calculator.edition.ruleset.entries if entry.erratum == code):
        theirs = mine.restart(operations=calculator.operations)
        theirs.follow(plan := calculator.judging_plan(theirs, question.targets))
        unanswered, steps = rows & unanswered_rows(theirs, plan), question_of(theirs.operations, question.targets).shown
        rows = without(rows, unanswered)
        for name, is_shown in question.shown.roots.items():
            own, shown[name] = rows & mine.where(is_shown), theirs.where(steps.roots[name])
            values[name] = own and without(own, shown[name]) | (own & mine.differing(theirs, name))
    statuses = []
    for entry in calculator.edition.requirements:
        if entry.id in question.statuses and (theirs is not mine or entry.erratum == code):
            before = list(map(mine.where, question.statuses[entry.id]))
            after = statuses_of(calculator.operations, entry.id).within(steps.using(entry.concerns))
            for status, was, condition in zip(Statuses._fields, before, after, strict=True):
                changed = rows & (sum(before) ^ was)
                statuses.append((entry.id, status, changed and changed & theirs.where(condition)))
    changes = {name: own for name, own in values.items() if own}
    return OtherReading(code, theirs, unanswered, changes, shown, [status for status in statuses if status[2]])
