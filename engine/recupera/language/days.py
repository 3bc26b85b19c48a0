"""Arithmetic on dates. Inside a formula a date is its day number, which is the one that a spreadsheet gives it.

>>> date_of(shifted("months", day_number(datetime.date(2028, 1, 31)), 1))
datetime.date(2028, 2, 29)
"""

import datetime
from decimal import Decimal
from typing import Any

# Spreadsheets disagree about earlier days, since Excel counts a 29 February 1900.
FIRST, LAST = datetime.date(1900, 3, 1), datetime.date.max
_ZERO = datetime.date(1899, 12, 30)
_MONTHS_IN = {"years": 12, "months": 1}


def day_number(day: datetime.date) -> float:
    return float((day - _ZERO).days)


def date_of(number: float) -> datetime.date:
    return _ZERO + datetime.timedelta(days=number)


LOWEST, HIGHEST = int(day_number(FIRST)), int(day_number(LAST))


def shifted(step: str, day: float, count: float) -> float:
    """By `count` years, months or days. A day that the month lacks becomes the month's last."""
    count *= _MONTHS_IN.get(step, 1)
    if count % 1:
        raise ValueError
    found = day + count
    if step in _MONTHS_IN:
        import calendar

        start = date_of(day)
        year, month = divmod(start.year * 12 + start.month - 1 + int(count), 12)
        found = day_number(datetime.date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1])))
    if not LOWEST <= found <= HIGHEST:
        raise ValueError
    return found


def shifted_exactly(step: str, day: Decimal, count: Decimal) -> Decimal:
    """A third of a year is four months, though no decimal holds a third."""
    steps = count * _MONTHS_IN.get(step, 1)
    try:
        return Decimal(shifted("months" if step in _MONTHS_IN else step, float(day), float(steps)))
    except (ValueError, OverflowError):
        return Decimal("NaN")


def shifted_arrays(step: str, numpy: Any, day: Any, count: Any) -> tuple[Any, Any]:
    """The day numbers, and where they are valid."""
    count = count * _MONTHS_IN.get(step, 1)
    valid = (count % 1 == 0) & (abs(count) <= HIGHEST) & (abs(day) <= HIGHEST)
    found = day + count
    if step in _MONTHS_IN:
        zero = numpy.datetime64(_ZERO)
        start = zero + numpy.where(valid, day, 0).astype("timedelta64[D]")
        month = start.astype("datetime64[M]")
        goal = month + numpy.where(valid, count, 0).astype("timedelta64[M]")
        last = (goal + 1).astype("datetime64[D]") - 1
        found = (numpy.minimum(goal + (start - month), last) - zero).astype(float)
    return found, valid & (found >= LOWEST) & (found <= HIGHEST)


def shifted_in_sheet(step: str, day: str, count: str) -> str:
    steps = f"12*({count})" if step == "years" else f"({count})"
    whole = f"ROUND({steps},0)"
    found = f"EDATE({day},{whole})" if step in _MONTHS_IN else f"({day})+{whole}"
    return f"IF(AND(ABS({steps}-{whole})<1E-12,ABS(2*({found})-{LOWEST + HIGHEST})<={HIGHEST - LOWEST}),{found},NA())"


def month_facts(z3: Any, y: Any, day: Any, months: Any) -> list[Any]:
    """Any run of months is within five days of as many mean ones, and twelve are 365 or 366 days."""
    drift = y - day - months * 146_097 / 4800
    lengths = ((0, 0, 0), (1, 28, 31), (12, 365, 366), (-1, -31, -28), (-12, -366, -365))
    known = (z3.Implies(months == n, z3.And(y - day >= least, y - day <= most)) for n, least, most in lengths)
    return [drift >= -5, drift <= 5, *known]
