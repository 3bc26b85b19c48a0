"""A long list of a case, kept as an array too."""

import math
import operator
import struct
from collections.abc import Sequence
from typing import Any

from recupera.compile.operations import type_of
from recupera.rules.model import Quantity, Value

LONG_LIST = 256  # items. From here on, computing them as an array makes up for importing numpy.


class LongList(list[Value]):
    """Checked values that are computed as an array. Passed in again, they are not checked or converted twice."""

    def __init__(self, quantity: Quantity) -> None:
        self.quantity = quantity
        self._column: Any = None

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)

    @classmethod
    def of_numbers(cls, quantity: Quantity, raw: Sequence[Any]) -> "LongList | None":
        """None unless all are Python's own numbers and within the range."""
        import numpy as np

        from recupera.backends.buffers import bounds_of
        from recupera.backends.column import Column, outside

        kinds = {type(raw[0])} if operator.countOf(map(type, raw), type(raw[0])) == len(raw) else set(map(type, raw))
        try:
            numbers = np.frombuffer(struct.Struct(f"{len(raw)}d").pack(*raw)) if kinds <= {float, int} else None
        except (OverflowError, struct.error):
            return None
        if numbers is None or math.isnan(numbers.min()):
            return None
        found = cls(quantity)
        found._column = Column.of("number", quantity.list, numbers, 0, {})
        found += numbers.tolist() if int in kinds else raw
        return None if outside(quantity, numbers, bounds_of(numbers), quantity.type == "integer") else found

    def column(self, words: dict[Any, float]) -> Any:
        if self._column is not None:
            return self._column
        import numpy as np

        from recupera.backends.column import Column, encoded

        numbers = np.array([encoded(value, words) for value in self])
        column = Column.of(type_of(self.quantity), self.quantity.list, numbers, 0, words)
        self._column = column if self.quantity.numeric else None
        return column
