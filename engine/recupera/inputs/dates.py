"""Dates as a spreadsheet saves them: in its own order and language."""

import contextlib
import datetime
import re

from recupera.errors import InputError, Problem, RecuperaError, quoted
from recupera.rules.shapes import parse_day

# 18-01-31 may begin with its year, so with hyphens the year must have four digits.
_YEAR_LAST = r"([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4}|(?<!-)[0-9]{2})(?: [0-9:]+(?: ?[AP]M)?)?"
_MONTH_IN_WORDS = r"([0-9]{1,2})[-. ]+([^\W\d]+)[-. ]+([0-9]{4}|[0-9]{2})"
_ZONE = r"(?<=:[0-9]{2})(\.[0-9]+)? ?[-+][0-9]{2}(:?[0-9]{2})?$"  # behind a time; the day is that of its own clock
_DAY_COUNT = r"[1-7][0-9]{4}([.,][0-9]+)?"
# How each month begins in English, Dutch, French and German.
_MONTHS = "ja|jä f mar|maa|mrt|mär|mrz ap|av may|mei|mai jun|juin jul|juil au|ao s o n d".split()  # noqa: SIM905


def months_named(word: str) -> list[int]:
    return [month for month, start in enumerate(_MONTHS, 1) if re.match(start, word.casefold())]


def days_meant(text: str) -> list[datetime.date]:
    """What a date that ends in its year may be, with the day first and then with the month first.

    >>> [str(day) for text in ("01/02/18", "3 mei 2018") for day in days_meant(text)]
    ['2018-02-01', '2018-01-02', '2018-05-03']
    """
    worded, numbered = re.fullmatch(_MONTH_IN_WORDS, text), re.fullmatch(_YEAR_LAST, text)
    if worded:
        year, orders = worded[3], [(month, int(worded[1])) for month in months_named(worded[2])]
    elif numbered:
        year, first, second = numbered[4], int(numbered[1]), int(numbered[3])
        orders = [(second, first)] if numbered[2] == "." else [(second, first), (first, second)]
    else:
        return []
    full_year = datetime.datetime.strptime(year, "%y").year if len(year) == 2 else int(year)
    days = []
    for month, day in orders:
        with contextlib.suppress(ValueError):
            days.append(datetime.date(full_year, month, day))
    return days


def read_days(text: str) -> list[datetime.date]:
    """The one or two days that a text may mean."""
    try:
        return [parse_day(str(day)) for day in dict.fromkeys(days_meant(text))] or [parse_day(re.sub(_ZONE, "", text))]
    except RecuperaError as error:
        problem = error.problems[0]
        if re.fullmatch(_DAY_COUNT, text):  # workbooks count from 1900 or from 1904, so it is not converted
            problem = problem._replace(hint="If it is a spreadsheet's count of days, format the column as dates.")
        raise InputError(problem) from None


def read_day(text: str) -> datetime.date:
    """The value of a quantity. Any day may lie at a cliff, so a text that has two meanings is refused."""
    day, *others = read_days(text)
    if others:
        message = f"{quoted(text)} may be {day} or {others[0]}."
        raise InputError(Problem("ambiguous", message, None, "Write year-month-day."))
    return day


def has_time_zone(column: object) -> bool:
    """Whether it is a polars series that numpy would move to UTC, and so perhaps to another day."""
    return bool(getattr(getattr(column, "dtype", None), "time_zone", None))


def is_a_date(text: str) -> bool:
    """
    >>> [is_a_date(text) for text in ("2017-06-01", "1 juin 2017", "2017", "1200-45-10")]
    [True, True, False, False]
    """
    return bool(re.match(r"(19|20)[0-9]{2}([-/.])[01]?[0-9]\2[0-3]?[0-9]($|[ T])", text) or days_meant(text))
