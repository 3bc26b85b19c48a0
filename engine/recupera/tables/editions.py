"""The rules that a row's region, date and reading select."""

import datetime
import functools
from typing import Any

from recupera.errors import InputError, Problem, quoted
from recupera.files.case import Case
from recupera.files.whole_case import WholeCase, own_dates, whole_case
from recupera.inputs.dates import read_days
from recupera.pipeline import load_program
from recupera.rules.model import Ruleset
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator


class Editions:
    """Each argument is a cell's text. Where it is empty, the base case decides."""

    def __init__(self, tree: RuleTree, base: Case) -> None:
        self.tree, self.base = tree, base
        self.errata: set[str] = set()  # of all regions that rows may be in
        self.program = functools.cache(functools.partial(load_program, tree))
        self.base_case = functools.cache(self._base_case)
        self._calculator = functools.lru_cache(256)(self._new_calculator)
        self._periods = functools.cache(lambda region: self.ruleset(region).periods())
        self._first_of_period: dict[tuple[Any, ...], Calculator] = {}

    def ruleset(self, region: str) -> Ruleset:
        return self.program(region).ruleset

    def _base_case(self, region: str) -> WholeCase:
        """On the region's first day and without its own dates, since each row has its own calculator."""
        program = self.program(region)
        inputs = {
            key: value for key, value in self.base.inputs(program.ruleset).items() if key not in program.ruleset.dates
        }
        return whole_case(Calculator(program, program.ruleset.period.start), self.base, inputs)

    def _new_calculator(
        self, region: str, day: datetime.date, reading: str, *own: tuple[str, datetime.date]
    ) -> Calculator:
        # A blanket reading replaces that of the base case; one for a single erratum adds to it.
        kept = self.base.reading if "=" in reading or not reading else []
        program = self.program(region)
        elsewhere = self.errata - program.ruleset.errata.keys()
        parts = [part for text in (*kept, reading) if text for part in text.split(",")]
        known = [part for part in parts if part.partition("=")[0].strip() not in elsewhere]
        return Calculator(program, day, known, dict(own))

    def _own_dates(self, region: str, cells: dict[str, str]) -> list[tuple[str, datetime.date]]:
        """The days that govern single texts. A column that the row's region does not know takes no part."""
        ruleset = self.ruleset(region)
        typed = {key: self._day(region, text, key) for key, text in cells.items() if text and key in ruleset.dates}
        return sorted((own_dates(ruleset, self.base.values) | typed).items())

    def calculator(self, region: str = "", date: str = "", reading: str = "", **dates: str) -> Calculator:
        region = self.tree.region_named(region or self.base.text("region"))
        return self._calculator(region, self._day(region, date), reading, *self._own_dates(region, dates))

    def alike(self, region: str = "", date: str = "", reading: str = "", **dates: str) -> Calculator:
        """One calculator for all the days on which the same rules are in force."""
        region = self.tree.region_named(region or self.base.text("region"))
        day, own = self._day(region, date), self._own_dates(region, dates)
        periods = ((name, self._period(region, one), one) for name, one in own)
        key = (region, self._period(region, day), reading, *(x[:2] if x[1] is not None else x for x in periods))
        if key not in self._first_of_period:
            self._first_of_period[key] = self._calculator(region, day, reading, *own)
        return self._first_of_period[key]

    def _period(self, region: str, day: datetime.date) -> int | None:
        return next((index for index, period in enumerate(self._periods(region)) if period.covers(day)), None)

    def _day(self, region: str, text: str, key: str = "date") -> datetime.date:
        """A spreadsheet saves dates in its own order. Day first is taken unless month first gives other rules."""
        if not text:
            return self.base.date or datetime.date.today()
        try:
            days = read_days(text)
        except InputError as error:
            problem = error.problems[0]
            raise InputError(problem._replace(message=f"{key}: {problem.message}", names=(key,))) from None
        if len({self._period(region, day) for day in days}) > 1:
            message = f"{key}: {quoted(text)} may be {days[0]} or {days[1]}, and the rules differ."
            raise InputError(Problem("ambiguous", message, None, "Write year-month-day.", (key,)))
        return days[0]
