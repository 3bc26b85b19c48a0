"""Compares two rulesets on every day, and under the other reading of their errata too."""

import copy
import datetime
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from recupera.analysis.diff.comparison import EarlierFindings, compare_editions, with_witnesses
from recupera.analysis.diff.pair import Pair, starting_points
from recupera.analysis.diff.records import RuleComparison
from recupera.analysis.diff.sides import check_readings, readings_for
from recupera.compile.program import Program
from recupera.files.case import Case
from recupera.rules.model import Period, other_reading
from recupera.run.calculator import Calculator


class Stretch(NamedTuple):
    """Days on which two sides differ in the same way. `comparison` is None where `only` one side is in force.

    `other_reading` holds what differs only if each erratum is read the other way.
    """

    period: Period
    comparison: RuleComparison | None
    other_reading: RuleComparison | None = None
    only: str | None = None  # left or right

    @property
    def comparisons(self) -> list[RuleComparison]:
        return [one for one in (self.comparison, self.other_reading) if one]

    @property
    def differs(self) -> bool:
        return self.comparison is None or any(one.differs for one in self.comparisons)

    @property
    def has_changes(self) -> bool:
        """Of substance or not."""
        return self.comparison is None or any(one.changes for one in self.comparisons)

    def to_json(self) -> dict[str, Any]:
        start, end = (None if day in Period() else day.isoformat() for day in self.period)
        changes = self.comparison.to_json()["changes"] if self.comparison else []
        others = self.other_reading.to_json()["changes"] if self.other_reading else []
        days = {"from": start, "until": end, "only": self.only}
        return {**days, "differs": self.differs, "changes": changes, "other_reading": others}


def compare_all_dates(
    left: Program,
    right: Program,
    reading: Sequence[str] = (),
    cases: Sequence[Case | Mapping[str, Any]] | None = None,
    earlier: EarlierFindings | None = None,
) -> list[Stretch]:
    """The earliest first. Days on which neither side is in force are left out."""
    found = earlier or EarlierFindings()

    sides = {"left": _Days(left), "right": _Days(right)}
    check_readings([left, right], reading)

    def compared(days: Period) -> tuple[Stretch, list[Pair]]:
        """With the pair behind each of its comparisons."""
        day = min(max(datetime.date.today(), days.start), days.end)
        pair = Pair(*(side.calculator(day, reading) for side in sides.values()))
        comparison = _dated(compare_editions(pair, found), day)
        if reading or not _may_differ_by_reading(pair, comparison):
            return Stretch(days, comparison), [pair]
        flipped, seen = Pair(*map(_flipped, pair.calculators)), {change.identity for change in comparison.changes}
        second = _dated(compare_editions(flipped, found), day)
        fresh = tuple(change for change in second.changes if change.identity not in seen)
        return Stretch(days, comparison, second._replace(changes=fresh) if fresh else None), [pair, flipped]

    def witnessed(stretch: Stretch, pairs: list[Pair]) -> Stretch:
        own = [with_witnesses(*both, cases, found) for both in zip(stretch.comparisons, pairs, strict=False)]
        return Stretch(stretch.period, own[0], own[1] if own[1:] else None) if own else stretch

    stretches: list[tuple[Stretch, list[Pair]]] = []
    for days in Period().split(period for side in sides.values() for period in side.periods):
        in_force = [name for name, side in sides.items() if side.program.ruleset.period.covers(days.start)]
        if not in_force:
            continue
        stretch, pairs = compared(days) if len(in_force) == 2 else (Stretch(days, None, only=in_force[0]), [])
        if stretches and _outline(stretches[-1][0]) == _outline(stretch):
            last = stretches.pop()
            # The day nearest to today stands for them all.
            stretch, pairs = last if days.start > datetime.date.today() else (stretch, pairs)
            stretch = stretch._replace(period=Period(last[0].period.start, days.end))
        stretches.append((stretch, pairs))
    return [witnessed(*one) for one in stretches]


class _Days:
    """One side. Its calculator serves for as long as its own rules stay the same, with all that it has compiled."""

    def __init__(self, program: Program) -> None:
        self.program, self.periods = program, program.ruleset.periods()
        self._calculators: dict[Period, Calculator] = {}

    def calculator(self, day: datetime.date, reading: Sequence[str]) -> Calculator:
        period = next(period for period in self.periods if period.covers(day))
        if period not in self._calculators:
            self._calculators[period] = Calculator(self.program, day, readings_for([self.program], reading))
        return self._calculators[period]


def _dated(comparison: RuleComparison, day: datetime.date) -> RuleComparison:
    left, right = copy.copy(comparison.left), copy.copy(comparison.right)
    left.date = right.date = day
    return comparison._replace(left=left, right=right)


def _may_differ_by_reading(pair: Pair, comparison: RuleComparison) -> bool:
    """Only if the sides have other errata, or an equation has changed for a quantity that has one."""
    editions = [side.edition for side in pair.calculators]
    ours, theirs = ([e for e in one.ruleset.entries if e.erratum and e.period.covers(one.date)] for one in editions)
    disputed = {name for entry in ours for name in entry.targets}
    changed = (
        name for change in comparison.changes if change.subject == "equation" for name in starting_points(change)
    )
    return ours != theirs or editions[0].readings != editions[1].readings or not disputed.isdisjoint(changed)


def _flipped(calculator: Calculator) -> Calculator:
    edition = calculator.edition
    readings = {code: other_reading(reading) for code, reading in edition.readings.items()}
    return Calculator(calculator.program, edition.date, readings)


def _outline(stretch: Stretch) -> tuple[Any, ...]:
    return stretch.only, [[change.identity for change in one.changes] for one in stretch.comparisons]
