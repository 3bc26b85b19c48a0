"""Exact arithmetic on arrays, in fractions of whole numbers that are held in floats.

Typed decimals often land right on a step or a threshold. This settles such rows without a Decimal for each. A row
that it cannot settle, for a long number or a function such as exp, is NaN and is left to the decimals.
"""

import functools
import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from recupera.backends.buffers import Array

_ONE, _NAN = np.float64(1), np.float64("nan")
_WHOLE = 2**52  # below this, floats hold every whole number, with a bit to spare
# A float that is a whole number of at most this size, in at most so many decimals, prints as that decimal.
_TYPED_SIZE, _TYPED_DECIMALS = 1e14, 8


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

    def floats(self) -> Array:
        top, bottom = self.plain()
        return top / bottom + 0.0


UNKNOWN = Ratio(_NAN)


def _whole(number: int) -> Array:
    return _ONE if number == 1 else np.float64(number) if abs(number) < _WHOLE else _NAN


def _below(numbers: Array, limit: float) -> Array:
    """With NaN for those that are not."""
    if not numbers.ndim:
        return numbers if abs(numbers) < limit else _NAN
    if np.fmax.reduce(numbers) < limit and np.fmin.reduce(numbers) > -limit:
        return numbers
    return np.where(np.abs(numbers) < limit, numbers, _NAN)


def _product(a: Array, b: Array) -> Array:
    return b if a is _ONE else a if b is _ONE else _below(a * b, _WHOLE)


def _common(a: Fraction, b: Fraction) -> Fraction:
    return a if a == b else Fraction(math.gcd(a.numerator, b.numerator), math.lcm(a.denominator, b.denominator))


def constant(text: str) -> Ratio:
    if not math.isfinite(float(text)):
        return UNKNOWN
    number = Fraction(text)
    return Ratio(_ONE if number > 0 else np.float64(-1 if number else 0), _ONE, abs(number) or Fraction(1))


def typed(numbers: Array) -> Ratio:
    """The decimals that floats stand for, in as few places as will do."""
    if not isinstance(numbers, np.ndarray):
        return constant(repr(numbers)) if len(repr(numbers)) <= 16 else UNKNOWN

    def in_places(places: int) -> tuple[Array, Array]:
        steps = np.rint(numbers * 10.0**places)
        return steps, steps / 10.0**places == numbers

    texts = [repr(number) for number in numbers[:8].tolist()]
    places = max(len(text.partition(".")[2].rstrip("0")) * (len(text) <= 16) for text in texts)
    steps, short = in_places(places := min(places, _TYPED_DECIMALS))
    if not short.all():
        possible = np.count_nonzero(in_places(_TYPED_DECIMALS)[1] | short)
        while places < _TYPED_DECIMALS and np.count_nonzero(short) < possible:
            steps, short = in_places(places := places + 1)
        steps[(~short).nonzero()] = _NAN
    return Ratio(_below(steps, _TYPED_SIZE), _ONE, Fraction(1, 10**places))


def _over_one_denominator(a: Ratio, b: Ratio, combine: Callable[[Array, Array], Array]) -> Ratio:
    scale = _common(a.scale, b.scale)
    top = combine(_product(a.top_in(scale), b.bottom), _product(b.top_in(scale), a.bottom))
    return Ratio(_below(top, _WHOLE), _product(a.bottom, b.bottom), scale)


def add(a: Ratio, b: Ratio) -> Ratio:
    return _over_one_denominator(a, b, np.add)


def subtract(a: Ratio, b: Ratio) -> Ratio:
    return _over_one_denominator(a, b, np.subtract)


def multiply(a: Ratio, b: Ratio) -> Ratio:
    return Ratio(_product(a.top, b.top), _product(a.bottom, b.bottom), a.scale * b.scale)


def divide(a: Ratio, b: Ratio) -> Ratio:
    if b.top.min() > 0:
        return multiply(a, Ratio(b.bottom, b.top, 1 / b.scale))
    size = np.abs(b.top)
    return multiply(a, Ratio(b.bottom * (b.top / size), size, 1 / b.scale))


def negative(a: Ratio) -> Ratio:
    return a._replace(top=-a.top)


def absolute(a: Ratio) -> Ratio:
    return a._replace(top=np.abs(a.top))


def power(a: Ratio, n: Ratio) -> Ratio:
    is_small_whole = n.top is _ONE and n.bottom is _ONE and n.scale in (1, 2, 3)
    return functools.reduce(multiply, [a] * int(n.scale)) if is_small_whole else UNKNOWN


def sign(a: Ratio, b: Ratio) -> Array:
    """Of a less b."""
    scale = _common(a.scale, b.scale)
    factors = a.top_in(scale), b.bottom, b.top_in(scale), a.bottom
    left, right = factors[0] * factors[1], factors[2] * factors[3]
    if np.fmax.reduce(np.abs(left), axis=None) < _WHOLE:
        return np.sign(left - right)
    # Products that round to the same float differ by so little that their last 64 bits tell.
    p, q, r, s = (np.asarray(factor).astype(np.int64) for factor in factors)
    return np.sign(left - right) + (left == right) * np.sign(p * q - r * s)


def choose(flags: Array, a: Ratio, b: Ratio) -> Ratio:
    scale = _common(a.scale, b.scale)
    bottom = _ONE if a.bottom is b.bottom is _ONE else np.where(flags, a.bottom, b.bottom)
    return Ratio(np.where(flags, a.top_in(scale), b.top_in(scale)), bottom, scale)


def _extreme(direction: int, *operands: Ratio) -> Ratio:
    def better(a: Ratio, b: Ratio) -> Ratio:
        order = sign(a, b)
        best = choose(order == direction, a, b)
        return best._replace(top=best.top + 0 * order)

    return functools.reduce(better, operands)


minimum, maximum = functools.partial(_extreme, -1), functools.partial(_extreme, 1)


def floor(a: Ratio) -> Ratio:
    """At these sizes, a quotient that is not whole does not round to a whole number."""
    return Ratio(np.floor(a.floats()))


def ceil(a: Ratio) -> Ratio:
    return Ratio(np.ceil(a.floats()))


def nearest(a: Ratio) -> Ratio:
    return Ratio(np.sign(a.top) * floor(add(absolute(a), constant("0.5"))).top)


def total(a: Ratio, size: int, starts: Array) -> Ratio:
    """The sums of `size` items, in runs that begin at `starts`."""
    if a.bottom is not _ONE:
        return UNKNOWN
    terms: Any = np.broadcast_to(_below(a.top, _WHOLE / size), size)
    return Ratio(np.add.reduceat(terms, starts), _ONE, a.scale)
