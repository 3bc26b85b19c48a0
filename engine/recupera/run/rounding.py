"""Whether a given value and the computed one differ by more than the rounding of the figures can explain."""

import copy
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from recupera.backends.buffers import Array, pack
from recupera.backends.values import Mask
from recupera.rules.model import Value
from recupera.run.block import Block
from recupera.run.encoded import NAN, Encoded
from recupera.run.numerals import Figure

if TYPE_CHECKING:
    from recupera.run.calculator import Calculator


def half_a_digit(numbers: Array) -> Array:
    """Half a unit of each figure's last digit.

    A float has lost its trailing zeros, so a figure counts to the units and to two digits at least. One with more than
    four has mostly been converted from another unit, and counts to four. Zero is exact.

    >>> half_a_digit(np.array([0.9, 25.1, 700, 0.27777, 0])).round(6).tolist()
    [0.005, 0.05, 0.5, 5e-05, 0.0]
    """
    with np.errstate(all="ignore"):
        first = 10 ** np.floor(np.log10(np.abs(numbers)))
        digit = first / 1000
        for coarser in (np.minimum(first / 100, 1), np.minimum(first / 10, 1)):
            steps = numbers / coarser
            digit = np.where(np.abs(steps - np.rint(steps)) < 1e-7, coarser, digit)
        return np.where(np.isfinite(digit), digit / 2, 0.0)


def _as_typed(value: Value) -> float:
    """As `half_a_digit`, but in the unit that it was typed in, and with its trailing zeros. NaN if it was not typed."""
    if not isinstance(value, Figure):
        return math.nan
    number, decimals, factor = value.as_typed()
    half = float(half_a_digit(np.float64(number)))
    if decimals > 0 and number:
        half = min(half, max(10.0**-decimals, 10 ** math.floor(math.log10(abs(number))) / 1000) / 2)
    return factor * half


def rounding_of(rows: Encoded, name: str, numbers: Array) -> Array:
    """How far each of an input's figures may lie from what it stands for."""
    if name not in rows.cells:
        return half_a_digit(numbers)
    values, positions = rows.cells[name](rows.rows_of_the_whole())
    typed = np.array(list(map(_as_typed, values)))[positions]
    return np.where(np.isnan(typed), half_a_digit(numbers), typed)


def block_without(calculator: "Calculator", rows: Encoded, names: Sequence[str]) -> Block:
    """Without some inputs. A list that only they gave keeps its length."""
    part = copy.copy(rows)
    part.given = {name: cells for name, cells in rows.given.items() if name not in names}
    part.lists = {name: column for name, column in rows.lists.items() if name not in names}
    block = Block(calculator, part)
    for name in rows.lists.keys() - part.lists.keys():
        block.count_items(rows.quantities[name].list or "", rows.lists[name].counts)
    return block


def _moved(rows: Encoded, name: str, sign: int) -> Encoded:
    """With one figure at an end of what rounds to it. A default of ours is a rounded figure too."""
    quantity, part = rows.quantities[name], copy.copy(rows)
    numbers = rows.lists[name].numbers if name in rows.lists else rows.given.get(name, NAN)
    if quantity.assumption and quantity.default is not None:
        numbers = np.where(np.isnan(numbers), quantity.default, numbers)
    moved = np.clip(numbers + sign * rounding_of(rows, name, numbers), *quantity.range[:2])
    moved = np.where(np.isinf(numbers), numbers, moved)[()]
    if name in rows.lists:
        part.lists = rows.lists | {name: rows.lists[name]._replace(numbers=moved)}
    else:
        part.given = rows.given | {name: moved}
    return part


def beyond_rounding(calculator: "Calculator", table: Encoded, name: str, figures: Sequence[str], rows: Mask) -> Mask:
    """Those of the `rows` in which the given `name` contradicts the `figures` that it can be computed from.

    Each figure is moved by half a digit, up and down, and the shifts of the computed value are added up. A choice or a
    yes/no is not contradicted if any one such move gives it.
    """
    quantity = table.quantities[name]

    def computed_from(inputs: Encoded) -> Array:
        block = block_without(calculator, inputs, [name])
        block.compute(name)
        return block.floats(name)

    whole = Block(calculator, table)
    whole.compute(name)
    given, computed = whole.floats(name), computed_from(table)
    low = high = computed
    unexplained = given != computed
    own = rounding_of(table, name, given) if quantity.type == "number" else 0
    least, most = quantity.leeway[:2] if quantity.leeway else (0, 0)

    def left() -> Mask:
        with np.errstate(all="ignore"):
            slack = own + 1e-9 * np.abs(computed)
            within = (given >= low + least - slack) & (given <= high + most + slack) if quantity.numeric else False
        return rows & whole.converted(pack(unexplained & ~np.asarray(within)), quantity.list, None)

    for figure in figures:
        if not left():
            return 0
        up, down = (computed_from(_moved(table, figure, sign)) for sign in (1, -1))
        unexplained &= (given != up) & (given != down)
        with np.errstate(all="ignore"):
            low = low + np.fmin(np.fmin(up, down) - computed, 0)
            high = high + np.fmax(np.fmax(up, down) - computed, 0)
    return left()
