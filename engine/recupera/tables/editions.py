"""The rules that a row's region, date and reading select."""

import contextlib
import datetime
import functools
import re
from typing import Any

from recupera.compile.program import Program
from recupera.errors import InputError, Problem, RecuperaError, quoted
from recupera.files.case import Case
from recupera.pipeline import load_program
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from recupera.run.choice import own_dates

# 18-01-31 may begin with its year, so with hyphens the year must have four digits.
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4}|(?<!-)[0-9]{2})(?: [0-9:]+(?: ?[AP]M)?)?")
_MONTH_IN_WORDS = re.compile(r"([0-9]{1,2})[-. ]+([^\W\d]+)[-. ]+([0-9]{4}|[0-9]{2})")
# How each month begins in English, Dutch, French and German.
_MONTHS = "ja|jä f mar|maa|mrt|mär|mrz ap|av may|mei|mai jun|juin jul|juil au|ao s o n d".split()  # noqa: SIM905


class Editions:
    """Each argument is a cell's text. Where it is empty, the base case decides."""

    def __init__(self, tree: RuleTree, base: Case) -> None:
        self.tree, self.base = tree, base
        self.errata: set[str] = set()  # of all regions that rows may be in
        self.program = functools.cache(self._program)
        self.base_inputs = functools.cache(self._base_inputs)
        self._calculator = functools.lru_cache(256)(self._new_calculator)
        self._periods = functools.cache(lambda region: self.program(region).ruleset.periods())
        self._first_of_period: dict[tuple[Any, ...], Calculator] = {}

    def _program(self, region: str) -> Program:
        return load_program(self.tree, region)

    def _base_inputs(self, region: str) -> dict[str, Any]:
        ruleset = self.program(region).ruleset
        return {key: value for key, value in self.base.inputs(ruleset).items() if key not in ruleset.dates}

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
        ruleset = self.program(region).ruleset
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
        if found := _MONTH_IN_WORDS.fullmatch(text):
            months = (n for n, start in enumerate(_MONTHS, 1) if re.match(start, found[2].casefold()))
            if month := next(months, None):
                with contextlib.suppress(ValueError):
                    return datetime.date(_year(found[3]), month, int(found[1]))
        days = []
        if found := _YEAR_LAST.fullmatch(text):
            first, second, year = int(found[1]), int(found[3]), _year(found[4])
            for day, month in [(first, second), (second, first)][: 1 if found[2] == "." else 2]:
                with contextlib.suppress(ValueError):
                    days.append(datetime.date(year, month, day))
        if len({self._period(region, day) for day in days}) > 1:
            message = f"{key}: {quoted(text)} may be {days[0]} or {days[1]}, and the rules differ."
            raise InputError(Problem("ambiguous", message, None, "Write year-month-day.", (key,)))
        try:
            return days[0] if days else parse_date(text)
        except RecuperaError as error:
            problem = error.problems[0]
            raise InputError(problem._replace(message=f"{key}: {problem.message}", names=(key,))) from None


def _year(digits: str) -> int:
    return datetime.datetime.strptime(digits, "%y").year if len(digits) == 2 else int(digits)


def is_option(case: Case, key: str) -> bool:
    """Whether a value comes from the command line, and so overrides the table too."""
    return key in case.places and case.places[key].file.startswith("--")
