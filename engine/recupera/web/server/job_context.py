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
class Setting:
    """A calculator in a form that can be sent to a worker. Its `repr` tells it from any other."""

    tree: RuleTree = field(compare=False, repr=False)
    fingerprint: str
    region: str
    date: datetime.date
    readings: tuple[tuple[str, str], ...]
    dates: tuple[tuple[str, datetime.date], ...]

    @classmethod
    def of(cls, tree: RuleTree, calculator: Calculator) -> "Setting":
        edition = calculator.edition
        readings, dates = tuple(edition.readings.items()), tuple(edition.dates.items())
        return cls(tree, calculator.program.fingerprint, edition.ruleset.region, edition.date, readings, dates)

    @functools.lru_cache(8)  # noqa: B019 - each order brings an equal setting
    def calculator(self) -> Calculator:
        return load_calculator(self.tree, self.region, self.date, dict(self.readings)).with_dates(dict(self.dates))
