"""From the least and the greatest of each operand, bounds that all of a formula's values lie within.

That takes no pass over the rows, and often shows that a range or a constraint holds in all of them.
"""

import itertools
import math
from collections.abc import Mapping
from typing import Any

from recupera.backends.tape import Term
from recupera.backends.values import CANCELLED, near_band

Bounds = tuple[float, float]


def _span(term: Any, known: Mapping[str, Bounds | None]) -> Bounds:
    """Raises where a function's row does not say that its extremes lie at the ends of its operands."""
    if type(term) is not Term:
        return term, term
    function, operands = term.function, term.operands
    if not operands:
        low, high = known[term.key] or (math.nan, math.nan)
    elif function is None:
        low, high = _span(operands[0], known)
        for least, most in (_span(operand, known) for operand in operands[1:]):
            if not max(low, -high) > CANCELLED * max(-least, most):
                raise ArithmeticError
    else:
        ends = list(map(_span, operands, itertools.repeat(known)))
        if not (function.floats and function.monotone and len(ends) <= 4 and function.monotone(*ends)):
            raise ArithmeticError
        corners = sorted(itertools.starmap(function.floats, itertools.product(*ends)))
        low, high = corners[0], corners[-1]
    if not high - low < math.inf:
        raise OverflowError
    return low, high


def of_term(term: Any, operands: Mapping[str, Bounds | None]) -> Bounds | None:
    """None if they are not known, or if a row within the operands' bounds might fail or lose its digits."""
    try:
        low, high = _span(term, operands)
    except (ArithmeticError, ValueError):
        return None
    # numpy's functions may differ from Python's in their last digits.
    return (low - 1e-12 * abs(low), high + 1e-12 * abs(high)) if math.isfinite(high - low) else None


def order(left: Bounds, right: Bounds, delicate: bool) -> int | None:
    """The sign of left less right, if it is the same throughout."""
    band = near_band(max(-right[0], right[1])) if delicate else 0
    return 1 if left[0] > right[1] + band else -1 if left[1] < right[0] - band else None
