"""Loads every region of a rule tree for the pages, and caches what they derive from it."""

import contextlib
import datetime
import os
from functools import cached_property
from typing import NamedTuple

from recupera.compile.graph import find_cycles
from recupera.compile.program import Program
from recupera.errors import RecuperaError, RuleError
from recupera.rules.loader import Loader
from recupera.rules.model import Period, Ruleset
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from recupera.web.outline import Outline


class Sample(NamedTuple):
    """An example case file that lies beside the rules."""

    path: str
    name: str
    region: str


def day_within(period: Period) -> datetime.date:
    """Today, or the nearest day in force."""
    return min(max(datetime.date.today(), period.start), period.end)


class Library:
    """A rule tree as it was at one moment: each region's program and outline, its calculators and example cases."""

    def __init__(self, tree: RuleTree) -> None:
        """Raises RuleError, with paths inside the tree, if any region does not load."""
        self.tree = tree
        # One loader reads each file once, and arithmetic is compiled when first used, so that an edit shows soon.
        loader, fingerprint = Loader(tree), tree.fingerprint
        rulesets = [loader.ruleset(region) for region in tree.regions]
        if problems := loader.problems or [problem for ruleset in rulesets for problem in find_cycles(ruleset)]:
            raise RuleError(*dict.fromkeys(problems))
        loaded = {ruleset.region: Program(ruleset, fingerprint) for ruleset in rulesets}
        # The most particular regions come first.
        self.programs: dict[str, Program] = dict(sorted(loaded.items(), key=lambda item: -len(item[1].ruleset.lineage)))
        self.outlines = {region: Outline(program) for region, program in self.programs.items()}
        self._calculators: dict[tuple[str, datetime.date, tuple[str, ...]], Calculator] = {}

    def ruleset(self, region: str) -> Ruleset:
        return self.programs[self.tree.region_named(region)].ruleset

    def calculator(self, region: str, date: datetime.date | None = None, reading: tuple[str, ...] = ()) -> Calculator:
        key = (self.tree.region_named(region), date or datetime.date.today(), reading)
        if key not in self._calculators:
            if len(self._calculators) > 50:
                self._calculators.clear()
            self._calculators[key] = Calculator(self.programs[key[0]], *key[1:])
        return self._calculators[key]

    @cached_property
    def samples(self) -> dict[str, Sample]:
        """By file name. A request chooses among these and never names a path."""
        from recupera.analysis.diff import example_cases

        found: dict[str, Sample] = {}
        for case in example_cases(self.tree):
            with contextlib.suppress(RecuperaError):
                file_name, region = os.path.basename(case.file), self.tree.region_named(case.text("region"))
                found.setdefault(file_name, Sample(case.file, case.text("name") or file_name, region))
        order = list(self.programs)
        return dict(sorted(found.items(), key=lambda item: (order.index(item[1].region), item[0] == item[1].name)))
