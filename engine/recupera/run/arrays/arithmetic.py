"""Kernels bound to numpy, and exact arithmetic on the few rows that need it.

Blocks are evaluated with numpy set to raise. Only a formula that trips is run again to find the rows at fault.
"""

import functools
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import numpy as np

from recupera.compile.kernels import Kernel
from recupera.language.syntax import Call, Expr, Name
from recupera.run import exact
from recupera.run.arrays.frame import NAN, Array, Frame
from recupera.run.arrays.ratios import Partition, Ratios
from recupera.run.deep import TooDeep


def _watch(difference: Array, *terms: Array) -> Array:
    for term in terms:
        if not isinstance(difference, _Watched):
            term = np.float64(term) if isinstance(term, float) else term
            if difference.min() > exact.CANCELLED * term.max() and term.min() >= 0:
                continue
        cancelled = np.abs(difference) < exact.CANCELLED * np.abs(term)
        if isinstance(difference, _Watched):
            difference.suspect |= np.asarray(cancelled)
        elif cancelled.any():
            raise FloatingPointError
    return difference


FUNCTIONS = {
    **{"exp": np.exp, "ln": np.log, "log10": np.log10, "power": np.power, "abs": np.abs},
    "least": lambda *values: functools.reduce(np.minimum, values),
    "most": lambda *values: functools.reduce(np.maximum, values),
    **{"watch": _watch, "infinity": np.float64("inf")},
}


class _Watched(np.ndarray[Any, Any]):
    """Notes each row in which any step is not finite: a later step, such as 1/x or min, may hide that."""

    suspect: Array

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        result = getattr(ufunc, method)(*(np.asarray(value) for value in inputs), **options)
        self.suspect |= ~np.isfinite(result)
        return _watched(result, self.suspect)


def _watched(values: Array, suspect: Array) -> _Watched:
    view: _Watched = np.broadcast_to(values, suspect.shape).view(_Watched)
    view.suspect = suspect
    return view


def run_carefully(kernel: Kernel, values: list[Array], size: int) -> tuple[Array, Array]:
    """The result, NaN where an operand is; and the other rows whose float result cannot be trusted."""
    suspect, lacking = np.zeros((2, size), bool)
    for value in values:
        lacking |= np.isnan(value)
    with np.errstate(all="ignore"):
        try:
            result = np.asarray(kernel(*(_watched(value, suspect) for value in values)))
        except ArithmeticError:  # constants alone, which are plain floats
            result = np.asarray(NAN)
    return np.where(lacking, np.nan, result), (suspect | ~np.isfinite(result)) & ~lacking


def near_band(edge: Array) -> Array:
    """Within this distance of an edge, floats cannot tell on which side a value lies."""
    return exact.NEAR_RELATIVE * np.abs(edge) + exact.NEAR_ABSOLUTE


def exact_floats(frame: Frame, partition: Partition, expr: Expr) -> Array:
    """NaN where it has no value."""
    return _exactly(frame, partition, lambda source: source.floats(expr))


def exact_sign(frame: Frame, partition: Partition, left: Expr, right: Expr) -> Array:
    return _exactly(frame, partition, lambda source: source.sign_of_difference(left, right))


def _exactly(frame: Frame, partition: Partition, work_out: "Callable[[Ratios | ExactRows], Array]") -> Array:
    """Each kind of arithmetic takes the rows that the quicker one before it left."""
    values = work_out(Ratios(frame, partition))
    for source in (functools.partial(Ratios, reducing=True), ExactRows):
        if (rest := frame.where(f"left over {len(frame.parts)}", np.isnan(values))) is None:
            break
        values = frame.merged(values, rest, work_out(source(rest, partition)))
    return values


class ExactRows:
    """The exact values of a frame's rows."""

    def __init__(self, frame: Frame, partition: Partition) -> None:
        self.frame, self.partition = frame, partition

    def floats(self, expr: Expr) -> Array:
        return as_floats(self.each(exact.denoised, exact.evaluate(expr, self)))

    def sign_of_difference(self, left: Expr, right: Expr) -> Array:
        return as_floats(exact.sign_of_difference(left, right, self))

    def each(self, function: Callable[..., Any], *values: Any) -> Any:
        with np.errstate(all="ignore"):
            return np.frompyfunc(function, len(values), 1)(*values)

    def exact(self, operand: Name | Call) -> Any:
        return self._of(operand.name) if isinstance(operand, Name) else Decimal("NaN")

    def _of(self, name: str) -> Any:
        frame = self.frame
        if name not in frame.decimals:
            result: Any = np.array(Decimal("NaN"))
            try:
                for branch, part in self.partition(frame, name):
                    if branch and branch.right and not branch.implicit:
                        value = exact.evaluate(branch.right, ExactRows(part, self.partition))
                    else:
                        value = _decimals(part[name])
                    result = frame.merged(result, part, value)
            except RecursionError:
                raise TooDeep(self._of, name) from None
            frame.decimals[name] = result[()] if isinstance(result, np.ndarray) else result
        return frame.decimals[name]


def as_floats(values: Any) -> Array:
    return np.asarray(values, float)[()] + 0.0


def _decimals(values: Array) -> Any:
    if not values.ndim:
        return exact.to_decimal(values)
    distinct, positions = np.unique(values, return_inverse=True)
    return np.array([exact.to_decimal(value) for value in distinct.tolist()], object)[positions]
