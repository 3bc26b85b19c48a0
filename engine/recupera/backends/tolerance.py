"""How far the rounding of typed figures reaches. It is written once, for arrays and for a spreadsheet's formulas.

`numbers` is numpy, or what stands for it in a workbook.
"""

from typing import Any

from recupera.rules.model import Quantity

_LARGEST, _SMALLEST = 1e300, 1e-300  # a cell holds no infinity, nor the float next to an open bound of 0


def half_a_digit(numbers: Any, x: Any) -> Any:
    """Half a unit of the last digit of a figure that is finite and not 0.

    A float has lost its trailing zeros, so a figure counts to the units and to two digits at least. One with more than
    four has mostly been converted from another unit, and counts to four.

    >>> import numpy
    >>> half_a_digit(numpy, numpy.array([0.9, 25.1, 700, 0.27777])).round(6).tolist()
    [0.005, 0.05, 0.5, 5e-05]
    """
    first = numbers.power(10, numbers.floor(numbers.log10(abs(x))))
    digit = first / 1000
    for coarser in (numbers.fmin(first / 100, 1), numbers.fmin(first / 10, 1)):
        digit = numbers.where(abs(x / coarser - numbers.rint(x / coarser)) < 1e-7, coarser, digit)
    return digit / 2


def widened(numbers: Any, low: Any, high: Any, computed: Any, up: Any, down: Any) -> tuple[Any, Any]:
    """With what moving one more figure up or down does to the computed value. A move that gives none does nothing."""
    return (
        low + (numbers.fmin(numbers.fmin(up, computed), down) - computed),
        high + (numbers.fmax(numbers.fmax(up, computed), down) - computed),
    )


def is_explained(quantity: Quantity, given: Any, rounding: Any, computed: Any, low: Any, high: Any) -> Any:
    """Whether a given number lies from `low` to `high`, allowing for its own `rounding` and the quantity's leeway."""
    leeway = quantity.leeway[:2] if quantity.leeway else (0.0, 0.0)
    least, most = (max(-_LARGEST, min(x, _LARGEST)) if abs(x) > _SMALLEST else 0.0 for x in leeway)
    slack = abs(computed) * 1e-9 + rounding
    return (given >= low + least - slack) & (given <= high + most + slack)
