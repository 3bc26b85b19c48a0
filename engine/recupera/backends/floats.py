"""Computes an operation for one case, or one item, in Python's floats. This defines what each operation means."""

import math
from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any

from recupera.backends import decimals, kernels, roots
from recupera.backends.values import CANCELLED, FAILED, Many, Masks, Values, near_band
from recupera.compile.operations import (
    Aggregate,
    Arithmetic,
    Calendar,
    CloseCall,
    Comparison,
    Constant,
    Input,
    IsGiven,
    Junction,
    Negation,
    Operation,
    Root,
    Rounding,
    Selection,
)
from recupera.language import days
from recupera.language.function_row import Function
from recupera.rules.model import Quantity

Operands = Sequence[Any]


def float_form(function: Function) -> Any:
    return function.form("floats")


def watch(difference: float, *terms: float) -> float:
    """Raises if the value has overflowed, or has lost its digits against one of the terms."""
    if difference - difference:
        raise OverflowError
    for term in terms:
        if abs(difference) < CANCELLED * abs(term):
            raise ArithmeticError
    return difference


def unwatched(difference: Any, *terms: Any) -> Any:
    """For the search for a root, which passes through points that have no exact value to fall back on."""
    return difference


def _gap(operands: Operands) -> Any:
    return FAILED if FAILED in operands else None


def _arithmetic(operation: Arithmetic, operands: Operands, values: Values, item: int) -> Any:
    if None in operands or FAILED in operands:
        return _gap(operands)
    cache = operation.cache
    kernel = cache.get("floats") or cache.setdefault("floats", kernels.bound(operation, float_form, watch))
    try:
        value = kernel(*operands)
        if value - value == 0:
            return value
    except (ArithmeticError, ValueError):
        pass
    value = decimals.arithmetic(values, operation, item, operation.list)
    return FAILED if math.isnan(value) else value


def _rounding(operation: Rounding, operands: Operands, values: Values, item: int) -> Any:
    (x,) = operands
    if x is None or x is FAILED:
        return x
    whole, scale = operation.function.form("floats"), 10.0**operation.decimals
    band = near_band(x * scale)
    if band < 1 and whole(x * scale - band) == whole(x * scale + band):
        return whole(x * scale) / scale
    value = decimals.rounded(values, operation, item, operation.list)
    return FAILED if math.isnan(value) else value


def _aggregate(operation: Aggregate, operands: Operands, values: Values, item: int) -> Any:
    """Of a value that is the same for all items."""
    return aggregated(operation, [*operands] * values.size(operation.over))


def aggregated(operation: Aggregate, terms: Operands) -> Any:
    if None in terms or FAILED in terms:
        return _gap(terms)
    try:
        return float(operation.function.form("floats")(terms))
    except (ValueError, OverflowError):
        return FAILED


def solver(operation: Root) -> Callable[..., float]:
    """The root as a function of the operands. It raises NoSingleRoot."""
    if "floats" not in operation.cache:
        kernel = kernels.bound(operation.curve, float_form, unwatched)
        position, (low, high, _) = operation.position, operation.quantity.range

        def solve(goal: float, *known: float) -> float:
            return roots.solve(roots.total(lambda x: kernel(*known[:position], x, *known[position:])), goal, low, high)

        operation.cache["floats"] = solve if operation.operands[1:] else roots.Inverse(roots.total(kernel), low, high)
    found: Callable[..., float] = operation.cache["floats"]
    return found


def _root(operation: Root, operands: Operands, values: Values, item: int) -> Any:
    if None in operands or FAILED in operands:
        return _gap(operands)
    try:
        return solver(operation)(*operands)
    except roots.NoSingleRoot:
        return FAILED


def _calendar(operation: Calendar, operands: Operands, values: Values, item: int) -> Any:
    (x,) = operands
    if x is None or x is FAILED:
        return x
    return days.day_number(x) if operation.type == "number" else days.date_of(x)


def _comparison(operation: Comparison, operands: Operands, values: Values, item: int) -> Any:
    a, b = operands
    if a is None or b is None or a is FAILED or b is FAILED:
        return _gap(operands)
    if operation.delicate and abs(a - b) <= near_band(b):
        left, right = operation.operands
        a, b = decimals.sign(values, left, right, item, operation.list), 0.0
    return operation.function.form("floats")(a, b)


def _close_call(operation: CloseCall, operands: Operands, values: Values, item: int) -> Any:
    if None in operands or FAILED in operands or not math.isfinite(sum(operands) * (operation.edges or 1)):
        return False
    edge = round(operands[0] * operation.edges) / operation.edges if operation.edges else operands[1]
    is_near = abs(operands[0] - edge) <= CloseCall.BAND * (abs(edge) + 1)
    return is_near and abs(decimals.side_of_edge(values, operation, edge, 0)) == 1


def _junction(operation: Junction, operands: Operands, values: Values, item: int) -> Any:
    deciding = operation.deciding
    for truth in operands:
        if truth is deciding or truth is FAILED:
            return truth
    return None if None in operands else not deciding


def _negation(operation: Negation, operands: Operands, values: Values, item: int) -> Any:
    (truth,) = operands
    return not truth if isinstance(truth, bool) else truth


def fits(quantity: Quantity, value: float) -> bool:
    low, high, _ = quantity.range
    if low <= value <= high:
        return quantity.type == "number" or not value % 1
    return value == math.inf and bool(quantity.infinite)


def _selection(operation: Selection, operands: Operands, values: Values, item: int) -> Any:
    count = len(operation.guards)
    truths = operands[:count]
    holding = truths.count(True)
    if holding > 1 or FAILED in truths:
        return FAILED
    if not holding:
        return None if None in truths or operation.quantity.ask else FAILED
    position = truths.index(True)
    value = operands[count + position]
    if value is None or value is FAILED or operation.type != "number" or fits(operation.quantity, value):
        return value
    # A float that misses its range may be a rounding error at the very edge.
    value = decimals.nearest_float(values, operation.formulas[position], item, operation.list)
    return value if math.isfinite(value) and fits(operation.quantity, value) else FAILED


COMPUTE: dict[type[Operation], Callable[[Any, Operands, Values, int], Any]] = {
    Constant: lambda operation, operands, values, item: operation.value,
    Input: lambda operation, operands, values, item: operation.quantity.default,
    IsGiven: lambda operation, operands, values, item: operation.name in values.given,
    Arithmetic: _arithmetic,
    Rounding: _rounding,
    Aggregate: _aggregate,
    Root: _root,
    Calendar: _calendar,
    Comparison: _comparison,
    CloseCall: _close_call,
    Junction: _junction,
    Negation: _negation,
    Selection: _selection,
}


class Items(Many):
    """The values of a short list. Importing numpy would take longer than computing them one by one."""

    __slots__ = ("_masks", "list", "values")

    def __init__(self, list_name: str | None, values: Sequence[Any]) -> None:
        self.list, self.values = list_name, values
        self._masks: Masks | None = None

    def at(self, index: int) -> Any:
        return self.values[index]

    def each(self) -> Sequence[Any]:
        return self.values

    def masks(self) -> Masks:
        if self._masks is None:
            yes = gaps = failed = 0
            for index, value in enumerate(self.values):
                if value is True:
                    yes |= 1 << index
                elif value is None or value is FAILED:
                    gaps |= 1 << index
                    failed |= (value is FAILED) << index
            self._masks = yes, gaps, failed
        return self._masks

    def compute(self, operation: Operation, operands: Operands, values: Values) -> Any:
        """The value of an operation that has this among its operands."""
        if type(operation) is Aggregate:
            return aggregated(operation, self.values)
        compute, size = COMPUTE[type(operation)], len(self.values)
        columns = [operand.values if type(operand) is Items else [operand] * size for operand in operands]
        found = list(map(compute, repeat(operation), zip(*columns, strict=True), repeat(values), range(size)))
        return None if found.count(None) == size else Items(self.list, found)
