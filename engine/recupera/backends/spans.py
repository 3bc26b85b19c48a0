"""From the least and the greatest of each operand, bounds that all of a formula's values lie within.

That takes no pass over the rows, and often shows that a range or a constraint holds in all of them.
"""

import itertools
import math
from collections.abc import Mapping
from typing import Any

from recupera.backends.tape import Term, term_of
from recupera.backends.values import CANCELLED, near_band
from recupera.compile.operations import Arithmetic

Bounds = tuple[float, float]


def _span(term: Any, known: Mapping[str, Bounds | None]) -> Bounds:
    """Raises where a function's row does not say that its extremes lie at the ends of its operands."""
    if type(term) is not Term:
        return term, term
    if not term.operands:
        low, high = known[term.key] or (math.nan, math.nan)
    else:
        ends, function = [_span(operand, known) for operand in term.operands], term.function
        if function is None:
            low, high = ends[0]
            if any(not max(low, -high) > CANCELLED * max(-least, most) for least, most in ends[1:]):
                raise ArithmeticError
        elif function.monotone and len(ends) <= 4 and function.monotone(*ends):
            corners = list(itertools.starmap(function.form("floats"), itertools.product(*ends)))
            low, high = min(corners), max(corners)
        else:
            raise ArithmeticError
    if not math.isfinite(high - low):
        raise OverflowError
    return low, high


def of_formula(operation: Arithmetic, operands: Mapping[str, Bounds | None]) -> Bounds | None:
    """None if they are not known, or if a row within the operands' bounds might fail or lose its digits."""
    try:
        low, high = _span(term_of(operation), operands)
    except (ArithmeticError, ValueError):
        return None
    # numpy's functions may differ from Python's in their last digits.
    return (low - 1e-12 * abs(low), high + 1e-12 * abs(high)) if math.isfinite(high - low) else None


def order(left: Bounds, right: Bounds, delicate: bool) -> int | None:
    """The sign of left less right, if it is the same throughout."""
    band = near_band(max(-right[0], right[1])) if delicate else 0
    return 1 if left[0] > right[1] + band else -1 if left[1] < right[0] - band else None
