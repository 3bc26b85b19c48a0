"""Inputs as floats: yes is 1, a word is its number in `words`, and NaN is missing. A shared value is a numpy scalar."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from recupera.rules.model import Quantity, Value
from recupera.run.arrays.frame import NAN, Array, as_float

UNUSABLE = np.float64("-inf")  # never a valid number, nor the number of a word


def unusable(quantity: Quantity, values: Array) -> Array | None:
    """The rows whose number the quantity cannot have. None if it can have them all, and none is NaN."""
    low, high, _ = quantity.range
    whole = quantity.type == "integer"
    if low <= values.min() and values.max() <= high and not whole:
        return None
    outside = (values < low) | (values > high) | (values > np.floor(values) if whole else False)
    return outside & (values != np.inf) if quantity.infinite else outside


@dataclass
class Encoded:
    quantities: Mapping[str, Quantity]
    size: int
    given: dict[str, Array] = field(default_factory=dict)
    words: dict[str, int] = field(default_factory=dict)

    def encode(self, value: Value) -> Array:
        return as_float(value, self.words)

    def decode(self, name: str, floats: Array, objects: bool = False) -> Array:
        """Numbers stay floats, unless `objects` is set. Among objects, None stands for NaN."""
        if self.quantities[name].numeric:
            return np.where(np.isnan(floats), np.array(None), floats) if objects else floats
        meanings = [False, True] if self.quantities[name].type == "yes/no" else list(self.words)
        return np.array([*meanings, None], object)[np.nan_to_num(floats, nan=-1).astype(int)]

    def take(self, rows: slice | Array) -> "Encoded":
        """Some rows, by a slice or by their indices."""
        size = len(range(self.size)[rows] if isinstance(rows, slice) else rows)
        return replace(self, size=size, given={name: x[rows] if x.ndim else x for name, x in self.given.items()})

    def checked(self) -> tuple[dict[str, Array], set[str], Array]:
        """The values with NaN for each unusable one, the names that may be NaN, and the rows that were unusable."""
        given, holes, failed = dict(self.given), set(), np.zeros(self.size, bool)
        for name, values in self.given.items():
            if (bad := unusable(self.quantities[name], values)) is not None:
                holes.add(name)
                if bad.any():
                    failed |= bad
                    given[name] = np.where(bad, NAN, values)[()]
        return given, holes, failed
