"""What long work is given: the rules to compute under, and a way to tell how far it is."""

import datetime
import functools
from collections.abc import Callable
from dataclasses import dataclass, field

from recupera.pipeline import load_calculator
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

Progress = Callable[[float], None]


@dataclass(frozen=True)
class JobContext:
    """The rules that a job computes under, in a form that a worker can be sent. Its `repr` is unique to them."""

    tree: RuleTree = field(compare=False, repr=False)
    fingerprint: str
    region: str
    date: datetime.date
    readings: tuple[tuple[str, str], ...]
    dates: tuple[tuple[str, datetime.date], ...]

    @classmethod
    def of(cls, tree: RuleTree, calculator: Calculator) -> "JobContext":
        edition = calculator.edition
        readings, dates = tuple(edition.readings.items()), tuple(edition.dates.items())
        return cls(tree, calculator.program.fingerprint, edition.ruleset.region, edition.date, readings, dates)

    @functools.lru_cache(8)  # noqa: B019 - each order brings an equal context
    def calculator(self) -> Calculator:
        return load_calculator(self.tree, self.region, self.date, dict(self.readings)).with_dates(dict(self.dates))
