"""Loads every region of a rule tree for the pages, and caches what they derive from it."""

import contextlib
import datetime
import functools
import os
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from recupera.compile.graph import find_cycles
from recupera.compile.program import Program
from recupera.errors import RecuperaError, RuleError
from recupera.pipeline import layers_of, name_origin
from recupera.rules.forms import FormLayout, forms_for
from recupera.rules.layers import shipped_folder
from recupera.rules.loading.loader import Loader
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
    """Return today, or the nearest day of the period."""
    return period.nearest(datetime.date.today())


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
        for program in loaded.values():
            name_origin(program, tree)
        self.layers = layers_of(tree)
        # The most particular regions come first.
        self.programs: dict[str, Program] = dict(sorted(loaded.items(), key=lambda item: -len(item[1].ruleset.lineage)))
        self.outlines = {region: Outline(program) for region, program in self.programs.items()}
        self.forms = forms_for(tree, rulesets)
        self._calculator = functools.lru_cache(50)(lambda region, *rest: Calculator(self.programs[region], *rest))

    def layout_of(self, key: str) -> FormLayout | None:
        """Return a form's layout, if its region is here and has its results."""
        layout = self.forms.layouts.get(key)
        program = self.programs.get(layout.region) if layout else None
        return layout if layout and program and layout.fits(program.ruleset) else None

    def example_file(self, name: str) -> Path | None:
        """Find an example table or act that a job starts with. A request chooses one, and never names a path."""
        starts = [start for job in self.forms.jobs for start in job["starts"]]
        named = {start.get("sheet") for start in starts} | {
            f"acts/{start['act']}" for start in starts if "act" in start
        }
        own = (Path(layer.folder, "examples") for layer in reversed(self.tree.layers))
        folders = (*own, Path(shipped_folder(), "docs", "examples"))
        return next((folder / name for folder in folders if name in named and (folder / name).is_file()), None)

    def ruleset(self, region: str) -> Ruleset:
        return self.programs[self.tree.region_named(region)].ruleset

    def calculator(self, region: str, date: datetime.date | None = None, reading: tuple[str, ...] = ()) -> Calculator:
        return self._calculator(self.tree.region_named(region), date or datetime.date.today(), reading)

    @cached_property
    def samples(self) -> dict[str, Sample]:
        """The example cases by file name. A request chooses among these and never names a path."""
        from recupera.analysis.diff import example_cases

        found: dict[str, Sample] = {}
        for case in example_cases(self.tree):
            with contextlib.suppress(RecuperaError):
                file_name, region = os.path.basename(case.file), self.tree.region_named(case.text("region"))
                found.setdefault(file_name, Sample(case.file, case.text("name") or file_name, region))
        order = list(self.programs)
        return dict(sorted(found.items(), key=lambda item: (order.index(item[1].region), item[0] == item[1].name)))
