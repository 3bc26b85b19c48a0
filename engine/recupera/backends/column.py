"""A value for each row of a table, or each item of a long list, as an array with masks."""

import datetime
import math
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np

from recupera.backends import decimals
from recupera.backends.buffers import Array, pack, unpack
from recupera.backends.exact_rows import ExactRows, apply
from recupera.backends.values import FAILED, Many, Mask, Masks, Values
from recupera.compile.operations import Aggregate, Type
from recupera.rules.model import Quantity


class Column(Many):
    """A yes/no has only its masks. A word is its number in `words`. In the `gaps`, the numbers mean nothing."""

    __slots__ = ("failed", "gaps", "list", "numbers", "size", "type", "words", "yes")

    def __init__(
        self, type: Type, level: str | None, size: int, numbers: Array, masks: Masks, words: dict[Any, float]
    ) -> None:
        self.type, self.list, self.size, self.numbers, self.words = type, level, size, numbers, words
        self.yes, self.gaps, self.failed = masks

    @classmethod
    def of(cls, type: Type, level: str | None, numbers: Array, gaps: Mask, words: dict[Any, float]) -> "Column":
        """From floats, in which yes is 1."""
        yes = pack(numbers == 1) if type == "truth" else 0
        return cls(
            type, level, len(numbers), None if type == "truth" else numbers, (yes ^ (yes & gaps), gaps, 0), words
        )

    def masks(self) -> Masks:
        return self.yes, self.gaps, self.failed

    def at(self, index: int) -> Any:
        if self.gaps >> index & 1:
            return FAILED if self.failed >> index & 1 else None
        if self.type == "truth":
            return bool(self.yes >> index & 1)
        number = float(self.numbers[index])
        return [*self.words][int(number)] if self.type == "word" else number

    def floats(self) -> Array:
        """With NaN in the gaps."""
        if self.type == "truth" or self.numbers is None:
            return np.where(unpack(self.gaps, self.size), np.nan, unpack(self.yes, self.size))
        return np.where(unpack(self.gaps, self.size), np.nan, self.numbers) if self.gaps else self.numbers

    def each(self) -> Sequence[Any]:
        if self.type == "number" and not self.gaps:
            return list(self.numbers.tolist())
        found = decoded(self.type, self.floats(), self.words)
        found[unpack(self.failed, self.size)] = FAILED
        return list(found.tolist())

    def exact_aggregate(self, operation: Aggregate, row: int, values: Values) -> Decimal | None:
        (key,), run = operation.operands, values.items_of(row, operation.over)
        items = ExactRows(values, operation.over, np.arange(run.start, run.stop))
        with np.errstate(all="ignore"):
            ratio = apply(operation.function, items.of(key), len(run), np.zeros(1, int))
            top, bottom = (float(np.ravel(x)[0]) for x in ratio.plain())
        if not math.isnan(top + bottom):
            return Decimal(top) / Decimal(bottom)
        firsts, groups = items.alike(np.arange(len(run)))
        terms = [decimals.exact(values, key, run[first], operation.over) for first in firsts.tolist()]
        return Decimal(operation.function.form("decimals")([terms[group] for group in groups.tolist()]))


def encoded(value: Any, words: dict[Any, float]) -> float:
    """A value as a float: yes is 1, and no value is NaN. A word that is new is added to `words`."""
    if value is None or value is FAILED:
        return math.nan
    return words.setdefault(value, float(len(words))) if isinstance(value, str | datetime.date) else float(value)


def decoded(type: Type, numbers: Array, words: dict[Any, float]) -> Array:
    """Floats as objects, with None for NaN."""
    if type == "number":
        return np.where(np.isnan(numbers), np.array(None), numbers)
    meanings = [False, True] if type == "truth" else list(words)
    return np.array([*meanings, None], object)[np.nan_to_num(numbers, nan=-1).astype(int)]


def outside(quantity: Quantity, numbers: Array, bounds: tuple[float, float], whole: bool) -> Mask:
    """The rows whose number the quantity cannot have. NaN is not among them."""
    low, high, _ = quantity.range
    found = 0 if bounds[0] >= low else pack(numbers < low)
    if not bounds[1] <= high:
        found |= pack((numbers > high) & (numbers != np.inf) if quantity.infinite else numbers > high)
    return found | pack(numbers > np.floor(numbers)) if whole else found
