"""Compares two regions or dates for the Compare pages."""

import datetime
import itertools
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from recupera.files.whole_case import WholeCase
from recupera.render.case_file import unusual_readings
from recupera.rules.edition import Edition
from recupera.rules.model import READINGS
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from recupera.web.form.answers import FormAnswers
from recupera.web.library import Library, day_within
from recupera.web.server.job_context import JobContext, Progress

if TYPE_CHECKING:
    from recupera.analysis.diff.records import RuleComparison, Witness

# With more regions than this, each is set only beside the one that it extends and its first sibling.
_ALL_PAIRS_UP_TO = 4


class ComparedSides(NamedTuple):
    """The two sides to compare. An empty date is today, or the nearest day on which the region is in force."""

    left: str
    right: str
    left_date: str = ""
    right_date: str = ""
    reading: str = ""

    @property
    def right_day(self) -> datetime.date:
        return parse_date(self.right_date)

    @property
    def path(self) -> str:
        sides = ((self.left, self.left_date), (self.right, self.right_date))
        return f"compare/{'/'.join('@'.join(filter(None, side)) for side in sides)}.html"


class Comparisons:
    """Makes comparisons on demand, and keeps them."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self._found: dict[tuple[JobContext, ...], RuleComparison] = {}

    @cached_property
    def usual(self) -> list[ComparedSides]:
        """List the pairs on offer: the regions against each other, and each region across each change of date."""
        rulesets = {region: program.ruleset for region, program in self.library.programs.items()}
        pairs = list(itertools.combinations(rulesets, 2))
        if len(rulesets) > _ALL_PAIRS_UP_TO:
            first = {ruleset.lineage[1:2]: region for region, ruleset in reversed(rulesets.items())}
            related = ((rulesets[region].lineage[1:2], region) for region in rulesets)
            pairs = [(other, own) for parent, own in related for other in (*parent, first[parent]) if other != own]
        found = [ComparedSides(*pair) for pair in pairs]
        for region, ruleset in rulesets.items():
            inherited = {period.start for parent in ruleset.lineage[1:] for period in rulesets[parent].periods()}
            own = {entry.period for entry in ruleset.entries}
            own -= {entry.period for parent in ruleset.lineage[1:] for entry in rulesets[parent].entries}
            for before, after in itertools.pairwise(ruleset.periods()):
                if after.start not in inherited or any(period.start == after.start for period in own):
                    found.append(ComparedSides(region, region, str(before.end), str(after.start)))
        return found

    def context(self, pair: ComparedSides, outcome: Callable[..., Any] | None = None) -> dict[str, Any]:
        """Return a comparison for the template. The server passes `outcome`, to have it made in a worker."""
        library, reading = self.library, (pair.reading,) if pair.reading in READINGS else ()
        left, right = (
            library.calculator(region, parse_date(day) if day else day_within(library.ruleset(region).period), reading)
            for region, day in ((pair.left, pair.left_date), (pair.right, pair.right_date))
        )
        sides = JobContext.of(library.tree, WholeCase(left)), JobContext.of(library.tree, WholeCase(right))
        if sides not in self._found:
            found = outcome(sides, _compared_apart, *sides) if outcome else _compared(left, right, library.tree)
            self._found[sides] = found
        return {"shown": self._found[sides], "pair": pair, **change_helpers()}


def _compared(left: Calculator, right: Calculator, tree: RuleTree) -> "RuleComparison":
    from recupera.analysis.diff import compare, example_cases

    return compare(left, right, example_cases(tree))


def _compared_apart(left: JobContext, right: JobContext, progress: Progress) -> "RuleComparison":
    return _compared(left.case().calculator, right.case().calculator, left.tree)


def change_helpers() -> dict[str, Any]:
    """Return the names that change.html needs."""
    from recupera.analysis.diff.records import ONE_SIDED

    return {"witness_answers": witness_answers, "one_sided": ONE_SIDED}


def witness_answers(witness: "Witness", edition: Edition) -> FormAnswers:
    """Turn the inputs that show a difference into answers for the calculator page of one side."""
    ruleset = edition.ruleset
    known = {name: value for name, value in witness.inputs.items() if name in ruleset.quantities}
    readings = unusual_readings(ruleset, edition.readings)
    return FormAnswers.from_values(known, ruleset, date=str(edition.date), target=witness.result, readings=readings)
