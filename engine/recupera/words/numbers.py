"""Numbers and values as they are written in no particular language: as digits, and in JSON."""

import datetime
import math
import re
from collections.abc import Callable, Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from recupera.rules.model import Quantity, Value, in_language

ALL_DIGITS = 17  # they tell any two floats apart
MOST_DECIMALS = 20
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)


def format_number(number: float, digits: int = 6) -> str:
    """To `digits` significant digits, but a large number keeps all of its whole part."""
    if 10**digits - 0.5 <= abs(number) < 1e15:
        return f"{number:.0f}"
    while digits > 15 and float(f"{number:.{digits - 1}g}") == number:  # 9.3 is not 9.300000000000001
        digits -= 1
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{number + 0.0:.{digits}g}")


def scaled(number: float | Fraction, factor: Fraction) -> Decimal:
    """Multiply exactly. A float counts as the shortest decimal that gives it, so that 0.0022 m is just 2.2 mm."""
    exact = (Fraction(repr(number)) if isinstance(number, float) else number) * factor
    return Context(prec=34).divide(Decimal(exact.numerator), exact.denominator)


def to_decimals(number: Decimal, decimals: int) -> Decimal:
    """A half goes away from zero, and zero has no sign."""
    return _EXACT.plus(_EXACT.quantize(number, Decimal(1).scaleb(-decimals)))


def safe_decimals(number: Decimal, least: int, limits: Iterable[Decimal]) -> int:
    """The fewest decimals at which a number stays on its side of each limit, and of each limit as that is rounded.

    >>> safe_decimals(Decimal("72.96"), 1, [Decimal(73)]), safe_decimals(Decimal("72.94"), 1, [Decimal(73)])
    (2, 1)
    """
    return _fewest(number, list(limits), to_decimals, least, MOST_DECIMALS)


def safe_digits(number: float, limits: Iterable[float], least: int = 6) -> int:
    """The same in significant digits, for `format_number`.

    >>> format_number(-42.000004, safe_digits(-42.000004, [-42.0]))
    '-42.000004'
    """

    def rounded(one: Decimal, digits: int) -> Decimal:
        return Decimal(format_number(float(one), digits))

    exact = [Decimal(repr(float(one))) for one in limits if math.isfinite(one)]
    return _fewest(Decimal(repr(float(number))), exact, rounded, least, ALL_DIGITS) if math.isfinite(number) else least


def _fewest(
    number: Decimal, limits: list[Decimal], rounded: Callable[[Decimal, int], Decimal], least: int, most: int
) -> int:
    for count in range(least, most):
        shown = rounded(number, count)
        if all(
            shown.compare(rounded(limit, count)) == number.compare(limit)
            and (number == limit or shown.compare(limit) == number.compare(limit))
            for limit in limits
        ):
            return count
    return max(least, most)


def json_value(value: Value, quantity: Quantity) -> Value:
    """JSON has no infinity, so the quantity's word stands for it."""
    if isinstance(value, list):
        return [json_value(item, quantity) for item in value]
    if value == math.inf:
        return in_language(quantity.infinite)
    if not isinstance(value, float):
        return str(value) if isinstance(value, datetime.date) else value
    return int(value) if quantity.type == "integer" else value + 0.0  # and no negative zero
