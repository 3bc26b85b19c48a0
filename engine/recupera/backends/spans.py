"""Computes on spans: from the least and the greatest of each operand, bounds that all of an array lies within.

That takes no pass over the rows, and often shows that a range or a constraint holds in all of them.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from typing import Any

from recupera.backends import kernels
from recupera.backends.values import CANCELLED, NEAR_ABSOLUTE, NEAR_RELATIVE
from recupera.compile.operations import Arithmetic
from recupera.language.functions import FUNCTIONS, Function

Bounds = tuple[float, float]


class _Span:
    __slots__ = ("high", "low")

    def __init__(self, low: float, high: float) -> None:
        if not math.isfinite(high - low):
            raise OverflowError
        self.low, self.high = low, high


def _ends(value: Any) -> Bounds:
    return (value.low, value.high) if type(value) is _Span else (value, value)


def _span_form(function: Function) -> Callable[..., _Span]:
    """It raises where the row does not say that the extremes lie at the operands' ends."""
    floats, at_ends = function.form("floats"), function.monotone

    def call(*operands: Any) -> _Span:
        ends = list(map(_ends, operands))
        if at_ends is None or len(ends) > 4 or not at_ends(*ends):
            raise ArithmeticError
        corners = list(itertools.starmap(floats, itertools.product(*ends)))
        return _Span(min(corners), max(corners))

    return call


for _sign, _name in (("+", "add"), ("-", "sub"), ("*", "mul"), ("/", "truediv")):
    setattr(_Span, f"__{_name}__", _form := _span_form(FUNCTIONS[_sign]))
    setattr(_Span, f"__r{_name}__", lambda span, other, form=_form: form(other, span))


def _watch(difference: Any, *terms: Any) -> Any:
    low, high = _ends(difference)
    if any(not max(low, -high) > CANCELLED * max(map(abs, _ends(term))) for term in terms):
        raise ArithmeticError
    return difference


def of_formula(operation: Arithmetic, operands: Sequence[Bounds | None]) -> Bounds | None:
    """None if they are not known, or if a row within the operands' bounds might fail or lose its digits."""
    if "spans" not in operation.cache:
        operation.cache["spans"] = kernels.bound(operation, _span_form, _watch)
    try:
        spans = [_Span(*bounds) for bounds in operands if bounds]
        low, high = _ends(operation.cache["spans"](*spans)) if len(spans) == len(operands) else (math.nan, math.nan)
    except (ArithmeticError, ValueError):
        return None
    # numpy's functions may differ from Python's in their last digits.
    return (low - 1e-12 * abs(low), high + 1e-12 * abs(high)) if math.isfinite(high - low) else None


def order(left: Bounds, right: Bounds, delicate: bool) -> int | None:
    """The sign of left less right, if it is the same throughout."""
    band = NEAR_RELATIVE * max(-right[0], right[1]) + NEAR_ABSOLUTE if delicate else 0
    return 1 if left[0] > right[1] + band else -1 if left[1] < right[0] - band else None
