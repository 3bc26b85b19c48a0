"""A table's inputs as floats: yes is 1, a word is its number in `words`, and NaN is missing."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from recupera.backends.buffers import Array
from recupera.backends.column import decoded, encoded
from recupera.compile.operations import type_of
from recupera.inputs.numerals import Figure
from recupera.rules.model import Quantity, Value

NAN = np.float64("nan")
UNUSABLE = np.float64("-inf")  # never a valid number, nor the number of a word


class ListColumn(NamedTuple):
    """A list for each row: its items are `counts` numbers from `starts` on. Rows may share them."""

    numbers: Array
    starts: Array
    counts: Array

    def items(self) -> Array:
        """Those of all rows, one row after the other."""
        firsts = np.cumsum(self.counts) - self.counts
        shifts = self.starts - firsts
        if (shifts == shifts[0]).all():
            return self.numbers[shifts[0] : shifts[0] + self.counts.sum()]
        if not self.starts.any() and (self.counts == len(self.numbers)).all():
            return np.tile(self.numbers, len(self.counts))
        return self.numbers[np.repeat(shifts, self.counts) + np.arange(self.counts.sum())]


class Encoded:
    """`given` holds an array over the rows, or a numpy scalar that all rows share. `lists` holds the items of lists.

    `cells` gives, for numbers that may have been typed, the values of some rows of the whole table as they were read.
    `origin` says which of those rows these are.
    """

    def __init__(self, quantities: Mapping[str, Quantity], size: int) -> None:
        self.quantities, self.size = quantities, size
        self.given: dict[str, Array] = {}
        self.lists: dict[str, ListColumn] = {}
        self.words: dict[Any, float] = {}
        self.cells: dict[str, Callable[[Array], tuple[Sequence[Value], Array]]] = {}  # the values, and which is whose
        self.origin: Any = range(size)

    def encode(self, value: Value) -> Array:
        return np.float64(encoded(value, self.words))

    def share(self, name: str, value: Value) -> None:
        """Gives all rows the same checked value, which may be a list."""
        if isinstance(value, list):
            items = np.array(value, float) if self.quantities[name].numeric else np.array(list(map(self.encode, value)))
            self.lists[name] = ListColumn(items, np.zeros(self.size, int), np.full(self.size, len(value)))
        else:
            self.given[name] = self.encode(value)
            self.cells |= {name: lambda rows: ([value], 0)} if isinstance(value, Figure) else {}

    def decode(self, name: str, floats: Array, objects: bool = False) -> Array:
        """Numbers stay floats, unless `objects` is set. Among objects, None stands for NaN."""
        kind = type_of(self.quantities[name])
        return floats if kind == "number" and not objects else decoded(kind, floats, self.words)

    def take(self, rows: slice | Array) -> "Encoded":
        """Some rows, by a slice or by their indices."""
        part = Encoded(self.quantities, len(range(self.size)[rows] if isinstance(rows, slice) else rows))
        part.given = {name: column[rows] if column.ndim else column for name, column in self.given.items()}
        part.lists = {name: ListColumn(x.numbers, x.starts[rows], x.counts[rows]) for name, x in self.lists.items()}
        part.words, part.cells = self.words, self.cells
        is_picked = isinstance(self.origin, range) and not isinstance(rows, slice)
        part.origin = self.origin.start + np.asarray(rows, int) if is_picked else self.origin[rows]
        return part

    def rows_of_the_whole(self) -> Array:
        return np.arange(self.origin.start, self.origin.stop) if isinstance(self.origin, range) else self.origin

    def weights(self) -> Array | None:
        """How many items each row has in its longest list; None without lists."""
        return np.maximum.reduce([column.counts for column in self.lists.values()]) if self.lists else None
