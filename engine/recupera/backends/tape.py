"""Runs a formula's kernel on arrays. An intermediate result that is used up is written over."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from recupera.backends import floats, kernels
from recupera.backends.buffers import Array, Buffers, pack
from recupera.backends.values import CANCELLED, Mask
from recupera.compile.operations import Arithmetic
from recupera.language.function_row import Function
from recupera.language.functions import FUNCTIONS


class Run:
    """One run of a kernel. `suspect` gathers the rows whose floats cannot be trusted, if numpy is set to raise."""

    def __init__(self, buffers: Buffers) -> None:
        self.buffers = buffers
        self.suspect: Mask = 0

    def value(self, operation: Arithmetic, operands: list[Array]) -> Array:
        """An array, which may be one of the operands, or a float if it is the same for all rows."""
        if "arrays" not in operation.cache:
            operation.cache["arrays"] = kernels.bound(operation, lambda row: functools.partial(_apply, row), _watch)
        found = operation.cache["arrays"](*(x if type(x) is float else _Numbers(self, x, False) for x in operands))
        return found.array if type(found) is _Numbers else found


def _operator(name: str, swapped: bool = False) -> Callable[[Any, Any], Any]:
    return lambda own, other: _apply(FUNCTIONS[name], *((other, own) if swapped else (own, other)))


class _Numbers:
    """An array inside a kernel. It `is_spare` if it is an intermediate result, which only one operation reads."""

    def __init__(self, run: Run, array: Array, is_spare: bool) -> None:
        self.run, self.array, self.is_spare = run, array, is_spare

    __add__, __sub__, __mul__, __truediv__ = map(_operator, "+-*/")
    __radd__, __rsub__, __rmul__, __rtruediv__ = map(_operator, "+-*/", [True] * 4)


def _apply(function: Function, *operands: Any) -> Any:
    if len(operands) > 2 and function.picks:
        return functools.reduce(functools.partial(_apply, function), operands)
    if any(x - x for x in operands if type(x) is float):
        raise OverflowError
    arrays = [x for x in operands if type(x) is _Numbers]
    if not arrays:
        return function.form("floats")(*operands)
    run, spare = arrays[0].run, [x.array for x in arrays if x.is_spare]
    out = spare[0] if spare else run.buffers.new(len(arrays[0].array))
    try:
        function.form("arrays")(np)(*(x.array if type(x) is _Numbers else x for x in operands), out=out)
    except FloatingPointError:  # raised when all rows are done. A later operation, such as 1/x, may hide the fault.
        run.suspect |= pack(~np.isfinite(out))
    return _Numbers(run, out, True)


def _watch(difference: Any, *terms: Any) -> Any:
    """As `floats.watch`, but marks the rows that have lost their digits."""
    if type(difference) is float:
        return floats.watch(difference, *terms)
    for term in terms:
        least = abs(term) * CANCELLED if type(term) is float else (_apply(FUNCTIONS["abs"], term) * CANCELLED).array
        difference.run.suspect |= pack(
            np.abs(difference.array, difference.run.buffers.new(len(difference.array))) < least
        )
    return difference


def kernel_for_arrays(operation: Arithmetic) -> Callable[..., Any]:
    """On plain arrays and unwatched, for the search for a root."""

    def form(function: Function) -> Callable[..., Any]:
        ufunc = function.form("arrays")(np)
        return lambda *operands: functools.reduce(ufunc, operands) if len(operands) > ufunc.nin else ufunc(*operands)

    return kernels.bound(operation, form, floats.unwatched)
