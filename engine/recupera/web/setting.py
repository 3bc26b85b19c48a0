"""What long work is given: the rules to compute under, and a way to tell how far it is."""

import datetime
import functools
from collections.abc import Callable
from typing import Any, NamedTuple

from recupera.pipeline import load_calculator
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

Progress = Callable[[float], None]


class Setting(NamedTuple):
    """A calculator in a form that can be sent to a worker."""

    tree: RuleTree
    region: str
    date: datetime.date
    reading: tuple[str, ...] = ()
    dates: tuple[tuple[str, datetime.date], ...] = ()

    @property
    def identity(self) -> tuple[Any, ...]:
        return self.tree.fingerprint, *self[1:]

    def calculator(self) -> Calculator:
        loaded = _loaded(self.identity)
        if not loaded:
            loaded.append(load_calculator(self.tree, self.region, self.date, self.reading).with_dates(dict(self.dates)))
        return loaded[0]


@functools.lru_cache(8)
def _loaded(identity: tuple[Any, ...]) -> list[Calculator]:
    return []
