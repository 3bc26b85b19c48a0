"""The public face of the library. What is named here is promised; docs/python-api.md describes it."""

import datetime
import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from recupera.compile.program import load_program
from recupera.rules.edition import Reading
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree
from recupera.run.book import Book, Targets
from recupera.run.result import Result

if TYPE_CHECKING:
    from recupera.run.arrays.table import Table


class Rulebook:
    """The rules of one region on one day. `recupera.load` makes one."""

    def __init__(self, book: Book) -> None:
        self._book = book

    @property
    def region(self) -> str:
        return self._book.edition.ruleset.region

    @property
    def date(self) -> datetime.date:
        return self._book.edition.date

    def __repr__(self) -> str:
        return f"<Rulebook {self.region} on {self.date}>"

    def evaluate(self, inputs: Mapping[str, Any], targets: Targets = None) -> Result:
        """One case. `targets` is a name or several; without it, each headline result that the inputs allow."""
        return self._book.evaluate(inputs, targets)

    def evaluate_many(self, columns: Any, targets: Targets) -> "Table":
        """Many cases: a data frame, or a mapping of arrays and of values that all rows share."""
        from recupera.run.arrays.table import evaluate_many

        return evaluate_many(self._book, columns, targets)


def load(
    region: str,
    date: datetime.date | str | None = None,
    rules: str | os.PathLike[str] | None = None,
    reading: Reading = None,
) -> Rulebook:
    """A region's rules as in force on `date` (today), from the folder `rules` (the shipped ones).

    `reading` is "printed", "corrected", "CODE=corrected", a list of those, or a mapping by erratum code.
    """
    day = None if date is None else parse_date(str(date)[:10] if isinstance(date, datetime.date) else str(date))
    return Rulebook(Book(load_program(RuleTree.read(rules), region), day, reading))
