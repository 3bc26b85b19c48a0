"""Finds an input that misses a jump of a result by a few float steps, as a program's 3 * 1.1 misses 3.3."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from recupera.backends.values import Mask, first_of
from recupera.compile.conditions import NearJump
from recupera.errors import MissingInputs, RecuperaError
from recupera.rules.model import Value
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator

_FLOAT_STEPS = 8
_TYPED_DIGITS = 13  # a number of no more digits is what someone meant
_LEAST_JUMP = 1e-9  # of the value


class Crossing(NamedTuple):
    """With the input `name` at `moved` instead of `given`, the result would be `value`."""

    name: str
    given: float
    moved: float
    value: Value


def crossings(calculation: Calculation, condition: NearJump) -> dict[int, Crossing]:
    """By row, once they have been searched for."""
    found: dict[int, Crossing] = calculation.memo.setdefault(condition, {})
    return found


def search_jumps(calculator: Calculator, calculation: Calculation, condition: NearJump, rows: Mask) -> Mask:
    """Those of the rows, which have a close call, in which the result does jump."""
    pending = rows
    for given in calculation.cases(rows):
        row, pending = first_of(pending), pending & (pending - 1)
        crossing = next(_crossings(calculator, given, condition.name), None)
        if crossing:
            crossings(calculation, condition)[row] = crossing
        else:
            rows ^= 1 << row
    return rows


def _crossings(calculator: Calculator, given: dict[str, Value], target: str) -> Iterator[Crossing]:
    try:
        own = calculator.calculate(given, target).values[target]
    except RecuperaError:
        return
    for name, x in given.items():
        short = float(f"{x:.{_TYPED_DIGITS}g}") if isinstance(x, float) else x
        if short == x or not calculator.operations.may_need([target], [name]):
            continue
        reach = _FLOAT_STEPS * math.ulp(x)
        for moved in (*[short] * (abs(short - x) <= reach), x - reach, x + reach):
            try:
                other = calculator.calculate(given | {name: moved}, target).values[target]
            except RecuperaError as error:
                if not isinstance(error, MissingInputs):  # the end of a range is no jump
                    continue
                other = None
            are_numbers = isinstance(own, float) and isinstance(other, float)
            if not (math.isclose(own, other, rel_tol=_LEAST_JUMP, abs_tol=1e-12) if are_numbers else own == other):
                yield Crossing(name, float(x), moved, other)
