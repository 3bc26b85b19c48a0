"""The examples that no longer hold in a region, each with the edit that set it aside."""

import datetime
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from recupera.errors import Place
from recupera.rules.model import ONE_DAY, Example, Quantity, Ruleset
from recupera.verify.examples import ExampleOutcome, ExampleRunner


class SetAside(NamedTuple):
    """`since` is the day from which an act sets it aside, or None if it holds on no day.

    `causes` are the ids or names that were edited on its path, each with the place of the edit.
    """

    example: Example
    region: str
    since: datetime.date | None
    causes: tuple[tuple[str, Place], ...]


def examples_set_aside(runner: ExampleRunner, outcomes: list[ExampleOutcome]) -> Iterator[SetAside]:
    """An example runs on one day. To see what each act does to it, it runs again on the act's first day."""
    ruleset = runner.ruleset
    for outcome in outcomes:
        if outcome.skipped and (outcome.example.date is None or ruleset.period.covers(outcome.example.date)):
            yield SetAside(outcome.example, ruleset.region, None, outcome.causes)
    standing = [outcome.example for outcome in outcomes if not (outcome.skipped or outcome.problems)]
    for day, edits in _edits_by_day(ruleset).items():
        for example in list(standing):
            if (example.date or ruleset.period.start) >= day:
                continue
            names = runner.may_need(example) | set(example.given)
            causes = {edit: None for edit, touched in edits if not names.isdisjoint(touched)}
            if causes and runner.faults(example._replace(date=day)):
                standing.remove(example)
                if not runner.faults(example._replace(date=day - ONE_DAY)):
                    yield SetAside(example, ruleset.region, day, tuple(causes))


_Edits = list[tuple[tuple[str, Place], Iterable[str]]]  # each id and place, with the quantities that it bears on


def _edits_by_day(ruleset: Ruleset) -> dict[datetime.date, _Edits]:
    days: dict[datetime.date, _Edits] = {}
    for entry in ruleset.entries:
        touched = (*entry.targets, *entry.concerns) or entry.needs
        if (entry.replaced_in and not entry.reworded) or entry.added_by:
            days.setdefault(entry.period.start, []).append(((entry.id, entry.place), touched))
        for repeal in (repeal for repeal in ruleset.repeals if repeal.id == entry.id):
            days.setdefault(repeal.period.start, []).append(((entry.id, repeal.place), touched))
    for version in ruleset.versions:
        if isinstance(version, Quantity) and version.acts:
            days.setdefault(version.period.start, []).append(((version.name, version.place), [version.name]))
    return {day: days[day] for day in sorted(days) if ruleset.period.start < day <= ruleset.period.end}
