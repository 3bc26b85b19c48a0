"""Exact arithmetic on whole numbers held in floats.

Typed decimals often land right on a step or a threshold. This settles such rows without a Decimal for each. A row
that it cannot settle, for a long number or a function such as exp, is NaN and is left to the Decimals.
"""

import functools
import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from recupera.language.syntax import ROUNDINGS, Binary, Call, Expr, Name, Number, Unary
from recupera.rules.model import Branch
from recupera.run import exact
from recupera.run.arrays.frame import NAN, Array, Frame

Partition = Callable[[Frame, str], list[tuple[Branch | None, Frame]]]
_ONE = np.float64(1)
_WHOLE = 2**52  # below this, floats hold every whole number, with a bit to spare
# A float that is a whole number of these steps, up to this size, prints as that decimal.
_STEPS, _LARGEST = 10**8, 1e6


class Ratio(NamedTuple):
    """The value is scale * top / bottom, with scale and bottom above zero."""

    top: Array
    bottom: Array = _ONE
    scale: Fraction = Fraction(1)

    def top_in(self, scale: Fraction) -> Array:
        """`scale` must divide this ratio's own."""
        return self.top if scale == self.scale else _product(self.top, _whole(int(self.scale / scale)))

    def plain(self) -> tuple[Array, Array]:
        return _product(self.top, _whole(self.scale.numerator)), _product(self.bottom, _whole(self.scale.denominator))


def _whole(number: int) -> Array:
    return _ONE if number == 1 else np.float64(number) if abs(number) < _WHOLE else NAN


def _held(values: Array) -> Array:
    size = np.abs(values)
    return values if size.max() < _WHOLE else np.where(size < _WHOLE, values, NAN)[()]


def _product(a: Array, b: Array) -> Array:
    return b if a is _ONE else a if b is _ONE else _held(a * b)


def _common(a: Fraction, b: Fraction) -> Fraction:
    return a if a == b else Fraction(math.gcd(a.numerator, b.numerator), math.lcm(a.denominator, b.denominator))


def _combined(a: Ratio, b: Ratio, how: Callable[[Array, Array], Array]) -> Ratio:
    """Over one denominator: a sum, a difference, the lesser or the greater."""
    scale = _common(a.scale, b.scale)
    top = how(_product(a.top_in(scale), b.bottom), _product(b.top_in(scale), a.bottom))
    return Ratio(_held(top), _product(a.bottom, b.bottom), scale)


def _times(a: Ratio, b: Ratio) -> Ratio:
    return Ratio(_product(a.top, b.top), _product(a.bottom, b.bottom), a.scale * b.scale)


def _inverse(a: Ratio) -> Ratio:
    if a.top.min() > 0:
        return Ratio(a.bottom, a.top, 1 / a.scale)
    return Ratio(a.bottom * np.where(a.top == 0, NAN, np.sign(a.top))[()], np.abs(a.top), 1 / a.scale)


def _typed(values: Array) -> Ratio:
    steps = np.rint(values * _STEPS)
    short = (steps / _STEPS == values) & (np.abs(values) < _LARGEST)
    if not short.all():
        steps = np.where(short, steps, NAN)[()]
    step = int(np.gcd.reduce(np.fmax(np.abs(steps), 0).astype(np.int64), axis=None)) or 1
    return Ratio(steps / step, _ONE, Fraction(step, _STEPS))


def _in_lowest_terms(a: Ratio) -> Ratio:
    top, bottom = a.plain()
    divisor = np.gcd(*(np.fmax(np.abs(part), 0).astype(np.int64) for part in (top, bottom)))
    return Ratio(top / divisor, bottom / divisor)


def _rounded(a: Ratio, call: Call) -> Ratio:
    step = Fraction(1, 10 ** exact.decimals_of(call))
    top, bottom = a._replace(scale=a.scale / step).plain()
    if call.function == "round":
        whole = np.sign(top) * np.floor(_held(2 * np.abs(top) + bottom) / (2 * bottom))
    else:
        # At these sizes, a quotient that is not whole does not round to a whole number.
        whole = (np.floor if call.function == "floor" else np.ceil)(top / bottom)
    return Ratio(whole, _ONE, step)


_COMBINATIONS = {"+": np.add, "-": np.subtract, "min": np.minimum, "max": np.maximum}


class Ratios:
    """The exact values of a frame's rows, where whole numbers can hold them. `reducing` is slower and holds more."""

    def __init__(self, frame: Frame, partition: Partition, reducing: bool = False) -> None:
        self.frame, self.partition, self.reducing = frame, partition, reducing

    def floats(self, expr: Expr) -> Array:
        top, bottom = self._attempt(expr).plain()
        return top / bottom + 0.0

    def sign_of_difference(self, left: Expr, right: Expr) -> Array:
        difference = self._attempt(Binary("-", left, right))
        return np.sign(difference.top) + 0 * difference.bottom

    def _attempt(self, expr: Expr) -> Ratio:
        try:
            with np.errstate(all="ignore"):
                return self._of(expr)
        except (NotImplementedError, RecursionError):
            return Ratio(NAN)

    def _of(self, expr: Expr) -> Ratio:
        return _in_lowest_terms(self._unreduced(expr)) if self.reducing else self._unreduced(expr)

    def _unreduced(self, expr: Expr) -> Ratio:
        match expr:
            case Name(name):
                if (key := (name, self.reducing)) not in self.frame.ratios:
                    self.frame.ratios[key] = self._of_name(name)
                return self.frame.ratios[key]  # type: ignore[no-any-return]
            case Number(text) if math.isfinite(float(text)):
                return Ratio(_ONE, _ONE, number) if (number := Fraction(text)) else Ratio(np.float64(0))
            case Unary(op, operand):
                inner = self._of(operand)
                return inner._replace(top=-inner.top) if op == "-" else inner
            case Binary("+" | "-" as op, left, right):
                return _combined(self._of(left), self._of(right), _COMBINATIONS[op])
            case Binary("*", left, right):
                return _times(self._of(left), self._of(right))
            case Binary("/", left, right):
                return _times(self._of(left), _inverse(self._of(right)))
            case Binary("^", base, Number("2" | "3" as power)):
                return functools.reduce(_times, [self._of(base)] * int(power))
            case Call("min" | "max" as op, operands):
                return functools.reduce(lambda a, b: _combined(a, b, _COMBINATIONS[op]), map(self._of, operands))
            case Call("abs", (operand,)):
                return (inner := self._of(operand))._replace(top=np.abs(inner.top))
            case Call(function, operands) if function in ROUNDINGS:
                return _rounded(self._of(operands[0]), expr)
        raise NotImplementedError

    def _of_name(self, name: str) -> Ratio:
        frame, result = self.frame, Ratio(NAN)
        for branch, part in self.partition(frame, name):
            if branch and (branch.implicit or not branch.right):
                continue
            piece = (
                Ratios(part, self.partition, self.reducing)._of(branch.right)
                if branch and branch.right
                else _typed(part[name])
            )
            if part is frame:
                return piece
            scale = _common(result.scale, piece.scale)
            top = frame.merged(result.top_in(scale), part, piece.top_in(scale))
            result = Ratio(top, frame.merged(result.bottom, part, piece.bottom), scale)
        if result.scale.numerator.bit_length() + result.scale.denominator.bit_length() > 500:
            raise NotImplementedError
        return result
