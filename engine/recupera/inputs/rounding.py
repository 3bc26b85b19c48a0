"""How far a figure may lie from what it stands for, going by its digits."""

import math

import numpy as np

from recupera.backends import tolerance
from recupera.backends.buffers import Array
from recupera.inputs.encoded import Encoded
from recupera.inputs.numerals import Figure
from recupera.rules.model import Value


def half_a_digit(numbers: Array) -> Array:
    """Half a unit of each figure's last digit. Zero is exact."""
    with np.errstate(all="ignore"):
        return np.nan_to_num(tolerance.half_a_digit(np, numbers), posinf=0.0)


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
