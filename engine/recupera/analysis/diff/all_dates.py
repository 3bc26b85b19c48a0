"""Compares two rulesets on every day, and under the other reading of their errata too."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from recupera.analysis.diff.comparison import compare
from recupera.analysis.diff.records import Change, RuleComparison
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
    witnesses: bool = True,
) -> list[Stretch]:
    """The earliest first. Days on which neither side is in force are left out."""

    def compared(days: Period, witnesses: bool) -> Stretch:
        day = min(max(datetime.date.today(), days.start), days.end)
        one, other = calculators([left, right], [day, day], reading)
        comparison = compare(one, other, cases, witnesses)._replace(elsewhere=())
        if reading or not (one.edition.readings or other.edition.readings):
            return Stretch(days, comparison)
        flipped = _flipped(one), _flipped(other)
        seen = set(map(_key, comparison.changes))
        second = compare(*flipped, cases, witnesses=False)
        if seen.issuperset(map(_key, second.changes)):
            return Stretch(days, comparison)
        second = compare(*flipped, cases) if witnesses else second
        fresh = tuple(change for change in second.changes if _key(change) not in seen)
        return Stretch(days, comparison, second._replace(changes=fresh, elsewhere=()))

    rulesets = {"left": left.ruleset, "right": right.ruleset}
    stretches: list[Stretch] = []
    for days in Period().split(period for ruleset in rulesets.values() for period in ruleset.periods()):
        sides = [side for side, own in rulesets.items() if own.period.covers(days.start)]
        if not sides:
            continue
        stretch = compared(days, witnesses=False) if len(sides) == 2 else Stretch(days, None, only=sides[0])
        if stretches and _outline(stretches[-1]) == _outline(stretch):
            stretch = stretch._replace(period=Period(stretches.pop().period.start, days.end))
        stretches.append(stretch)
    return [compared(one.period, True) if witnesses and one.differs and not one.only else one for one in stretches]


def _flipped(calculator: Calculator) -> Calculator:
    edition = calculator.edition
    readings = {code: other_reading(reading) for code, reading in edition.readings.items()}
    return Calculator(calculator.program, edition.date, readings)


def _key(change: Change) -> tuple[Any, ...]:
    """An entry that only one side has shows no aspects, but may have another version."""
    side = None if change.aspects else change.left or change.right
    return change.id, change.subject, change.kind, change.aspects, side and side.place


def _outline(stretch: Stretch) -> tuple[Any, ...]:
    return stretch.only, [list(map(_key, comparison.changes)) for comparison in stretch.comparisons]
