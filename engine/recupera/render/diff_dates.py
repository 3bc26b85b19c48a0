"""A comparison on all dates, of one region or of whole trees, as `diff` prints it. A change is shown once."""

import itertools
from collections.abc import Hashable, Iterator, Sequence

from recupera.analysis.diff.all_dates import Stretch
from recupera.analysis.diff.examples import ExampleChange
from recupera.analysis.diff.trees import TreeComparison
from recupera.render.blocks import Block, Heading, TextLine
from recupera.render.diff import DiffReport, examples_report, with_examples
from recupera.rules.model import Period


def _stretches(
    stretches: Sequence[Stretch], names: Sequence[str], lang: str, shown: set[Hashable], region: str = ""
) -> Iterator[Block]:
    """`shown` gathers the identities of the changes."""
    for stretch in stretches:
        days = str(stretch.period) or "on all dates"
        days = f"{region}, {days}" if region else days.capitalize()
        if stretch.comparison is None:
            yield Heading(f"{days}: only {names[stretch.only == 'right']} is in force.", 1)
        for comparison in stretch.comparisons:
            report = DiffReport(comparison, names, lang)
            other = "" if comparison is stretch.comparison else ", with each erratum read the other way"
            yield Heading(f"{days}{other}: {report.verdict[0].lower()}{report.verdict[1:]}", 1)
            if again := [change.id for change in comparison.changes if change.identity in shown]:
                yield TextLine(f"As shown above: {', '.join(again)}.", "dim")
            yield from report.changes(without=shown)
            shown.update(change.identity for change in comparison.changes)


def _differing_days(stretches: Sequence[Stretch]) -> str:
    runs = (list(run) for differs, run in itertools.groupby(stretches, lambda one: one.differs) if differs)
    return ", and ".join(str(Period(run[0].period.start, run[-1].period.end)) or "on all dates" for run in runs)


def _no_difference(stretches: Sequence[Stretch], where: str) -> str:
    reworded = any(comparison.changes for stretch in stretches for comparison in stretch.comparisons)
    return f"No difference{' of substance' * reworded} {where}."


def all_dates_report(
    stretches: Sequence[Stretch], examples: Sequence[ExampleChange], names: Sequence[str], lang: str
) -> Iterator[Block]:
    """A part for each stretch of days, and the verdict on all of them."""
    yield from _stretches(stretches, names, lang, set())
    yield from examples_report(examples)
    days = _differing_days(stretches)
    verdict = f"The rules differ {days}." if days else _no_difference(stretches, "on any date")
    yield Heading(with_examples(verdict, bool(days), examples), 1)


def trees_report(comparison: TreeComparison, names: Sequence[str], lang: str) -> Iterator[Block]:
    """A part for each region and stretch of days on which anything differs, and the verdict on all of them."""
    shown: set[Hashable] = set()
    differing = []
    for one in comparison.regions:
        stretches = [stretch for stretch in one.stretches if stretch.has_changes]
        sides = [one.extends, one.region] if one.extends else names
        if one.only:
            owner = names[one.only == "right"]
            beside = f" It is set beside {one.extends}, which it extends." if one.extends else ""
            yield Heading(f"{one.region}: only in {owner}.{beside}", 1)
            differing.append(f"{one.region} is only in {owner}")
        elif one.differs:
            differing.append(f"{one.region} {_differing_days(one.stretches)}")
        yield from _stretches(stretches, sides, lang, shown, one.region)
    yield from examples_report(comparison.examples)
    everything = [stretch for one in comparison.regions for stretch in one.stretches]
    same = _no_difference(everything, "in any region on any date")
    verdict = f"The rules differ: {'; '.join(differing)}." if differing else same
    yield Heading(with_examples(verdict, bool(differing), comparison.examples), 1)
