"""Compares two rulesets on every day, and under the other reading of their errata too."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from recupera.analysis.diff.comparison import EarlierFindings, compare_editions, with_witnesses
from recupera.analysis.diff.records import RuleComparison
from recupera.analysis.diff.sides import calculators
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

    def compared(days: Period) -> tuple[Stretch, list[list[Calculator]]]:
        """With the calculators behind each of its comparisons."""
        day = min(max(datetime.date.today(), days.start), days.end)
        pair = calculators([left, right], [day, day], reading)
        comparison = compare_editions(pair[0], pair[1], found)
        if reading or not any(side.edition.readings for side in pair):
            return Stretch(days, comparison), [pair]
        flipped, seen = list(map(_flipped, pair)), {change.identity for change in comparison.changes}
        second = compare_editions(flipped[0], flipped[1], found)
        fresh = tuple(change for change in second.changes if change.identity not in seen)
        return Stretch(days, comparison, second._replace(changes=fresh) if fresh else None), [pair, flipped]

    def witnessed(stretch: Stretch, pairs: list[list[Calculator]]) -> Stretch:
        both = zip(stretch.comparisons, pairs, strict=False)
        comparisons = [with_witnesses(comparison, one, other, cases, found) for comparison, (one, other) in both]
        return Stretch(stretch.period, *comparisons) if comparisons else stretch

    rulesets = {"left": left.ruleset, "right": right.ruleset}
    stretches: list[tuple[Stretch, list[list[Calculator]]]] = []
    for days in Period().split(period for ruleset in rulesets.values() for period in ruleset.periods()):
        sides = [side for side, own in rulesets.items() if own.period.covers(days.start)]
        if not sides:
            continue
        stretch, pairs = compared(days) if len(sides) == 2 else (Stretch(days, None, only=sides[0]), [])
        if stretches and _outline(stretches[-1][0]) == _outline(stretch):
            last = stretches.pop()
            # The day nearest to today stands for them all.
            stretch, pairs = last if days.start > datetime.date.today() else (stretch, pairs)
            stretch = stretch._replace(period=Period(last[0].period.start, days.end))
        stretches.append((stretch, pairs))
    return [witnessed(*one) for one in stretches]


def _flipped(calculator: Calculator) -> Calculator:
    edition = calculator.edition
    readings = {code: other_reading(reading) for code, reading in edition.readings.items()}
    return Calculator(calculator.program, edition.date, readings)


def _outline(stretch: Stretch) -> tuple[Any, ...]:
    return stretch.only, [[change.identity for change in one.changes] for one in stretch.comparisons]
