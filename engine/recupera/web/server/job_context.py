"""What long work is given: the case, the rules to compute under, and a way to tell how far it is."""

import datetime
import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from recupera.files.whole_case import WholeCase
from recupera.pipeline import load_calculator
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

Progress = Callable[[float], None]


@dataclass(frozen=True)
class JobContext:
    """A whole case in a form that a worker can be sent: all its `parts` but the calculator, which the worker loads.

    Its `repr` is unique to the rules.
    """

    tree: RuleTree = field(compare=False, repr=False)
    fingerprint: str
    region: str
    date: datetime.date
    readings: tuple[tuple[str, str], ...]
    dates: tuple[tuple[str, datetime.date], ...]
    parts: Mapping[str, Any] = field(compare=False, repr=False)

    @classmethod
    def of(cls, tree: RuleTree, case: WholeCase) -> "JobContext":
        edition, fingerprint = case.calculator.edition, case.calculator.program.fingerprint
        readings, dates = tuple(edition.readings.items()), tuple(edition.dates.items())
        parts = {key: part for key, part in vars(case).items() if key != "calculator"}
        return cls(tree, fingerprint, edition.ruleset.region, edition.date, readings, dates, parts)

    def case(self) -> WholeCase:
        return WholeCase(self._calculator(), **self.parts)

    @functools.lru_cache(8)  # noqa: B019 - each order brings an equal context
    def _calculator(self) -> Calculator:
        return load_calculator(self.tree, self.region, self.date, dict(self.readings)).with_dates(dict(self.dates))
