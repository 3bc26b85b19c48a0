"""Runs a formula's kernel on arrays. Where it can, an operation writes over a result that it has used up."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from recupera.backends import kernels
from recupera.backends.buffers import Array, Buffers, bounds_of, pack
from recupera.backends.floats import unwatched
from recupera.backends.values import CANCELLED, Mask
from recupera.compile.operations import Arithmetic
from recupera.language.functions import FUNCTIONS, Function


class Run:
    """One run of a kernel, with numpy set to raise. `suspect` gathers the rows whose floats cannot be trusted."""

    def __init__(self, buffers: Buffers, size: int) -> None:
        self.buffers, self.size = buffers, size
        self.suspect: Mask = 0

    def apply(self, ufunc: Any, *operands: Any) -> "Term":
        out, arguments = None, []
        for operand in operands:
            if type(operand) is Term:
                out = operand.numbers if operand.spare else out
                operand = operand.numbers
            elif operand - operand:
                raise OverflowError
            arguments.append(operand)
        if out is None:
            out = self.buffers.new(self.size)
        try:
            ufunc(*arguments, out=out)
        except FloatingPointError:  # raised when all rows are done. A later operation, such as 1/x, may hide the fault.
            self.suspect |= pack(~np.isfinite(out))
        return Term(self, out, spare=True)


def _operator(name: str, neutral: float | None, swapped: bool = False) -> Callable[["Term", Any], "Term"]:
    ufunc = FUNCTIONS[name].form("arrays")(np)

    def operator(term: "Term", other: Any) -> "Term":
        if swapped:
            return term.run.apply(ufunc, other, term)
        return term if type(other) is float and other == neutral else term.run.apply(ufunc, term, other)

    return operator


class Term:
    """An array inside a kernel. A `spare` one is a result that only the next operation reads."""

    __slots__ = ("bounds", "logarithm", "numbers", "power", "run", "spare")

    def __init__(self, run: Run, numbers: Array, spare: bool, bounds: Callable[[], tuple[float, float]] | None = None):
        self.run, self.numbers, self.spare, self.bounds = run, numbers, spare, bounds
        # Kept for the next power of it.
        self.logarithm: Term | None = None
        self.power: tuple[float, Term] | None = None

    def kept(self) -> "Term":
        self.spare = False
        return self

    __add__ = __radd__ = _operator("+", 0.0)
    __mul__ = __rmul__ = _operator("*", 1.0)
    __sub__, __rsub__ = _operator("-", 0.0), _operator("-", None, swapped=True)
    _divided, __rtruediv__ = _operator("/", 1.0), _operator("/", None, swapped=True)

    def __truediv__(self, other: Any) -> "Term":
        halves = type(other) is float and other == 2.0
        return self * 0.5 if halves else self._divided(other)


def _array_form(function: Function) -> Callable[..., Any]:
    ufunc, floats = function.form("arrays")(np), function.form("floats")

    def call(*operands: Any) -> Any:
        term = next((operand for operand in operands if type(operand) is Term), None)
        if term is None:
            return floats(*operands)
        if len(operands) > ufunc.nin:
            return functools.reduce(call, operands)
        if ufunc is np.power and type(operands[1]) is float:
            return _power(term, operands[1])
        return term.run.apply(ufunc, *operands)

    return call


def _power(base: Term, exponent: float) -> Term:
    """numpy takes several times as long over a power as over these."""
    run = base.run
    if exponent in (0.5, 2):
        return run.apply(np.sqrt if exponent == 0.5 else np.square, base)
    if exponent % 1 and (base.logarithm or (base.bounds() if base.bounds else bounds_of(base.numbers))[0] > 0):
        if base.power and base.power[0] + exponent == 1:
            return run.apply(np.divide, base, base.power[1])
        base.logarithm = base.logarithm or run.apply(np.log, Term(run, base.numbers, False)).kept()
        base.power = exponent, run.apply(np.exp, base.logarithm * exponent).kept()
        return base.power[1]
    return run.apply(np.power, base, exponent)


def _watch(difference: Any, *terms: Any) -> Any:
    if type(difference) is not Term:
        if not math.isfinite(difference) or any(abs(difference) < CANCELLED * abs(term) for term in terms):
            raise ArithmeticError
        return difference
    least = np.fmin.reduce(difference.numbers) if terms else 0
    for term in terms:
        is_array = type(term) is Term
        low, high = (term.bounds() if term.bounds else bounds_of(term.numbers)) if is_array else (term, term)
        if not least > CANCELLED * max(-low, high):
            sizes = np.abs(term.numbers if is_array else term)
            difference.run.suspect |= pack(np.abs(difference.numbers) < CANCELLED * sizes)
    return difference


def kernel_for_terms(operation: Arithmetic, watched: bool) -> Callable[..., Any]:
    if "tape" not in operation.cache:
        operation.cache["tape"] = [kernels.bound(operation, _array_form, watch) for watch in (unwatched, _watch)]
    found: Callable[..., Any] = operation.cache["tape"][watched]
    return found


def kernel_for_arrays(operation: Arithmetic) -> Callable[..., Any]:
    """On plain arrays and unwatched, for the search for a root."""

    def form(function: Function) -> Callable[..., Any]:
        ufunc = function.form("arrays")(np)
        return lambda *operands: functools.reduce(ufunc, operands) if len(operands) > ufunc.nin else ufunc(*operands)

    return kernels.bound(operation, form, unwatched)
