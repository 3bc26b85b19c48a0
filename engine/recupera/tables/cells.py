"""Cells as values. A cell means what the same text means in a case file: only plain numbers are read here, by the
column, and every other cell goes to `CellReader`."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np
import polars as pl

from recupera.backends.buffers import Array, unpack
from recupera.backends.column import outside
from recupera.errors import InputError
from recupera.files.table.cells import CellReader, cleaned
from recupera.files.table.sheet import BLANKS
from recupera.inputs.encoded import Encoded
from recupera.inputs.frames import distinct_of
from recupera.rules.model import Value
from recupera.tables.notes import Texts, in_one_line
from recupera.tables.sheet import as_text, split_cells


def plain_numbers(text: pl.Series, mark: str, power: int = 0) -> pl.Series:
    """The cells that are nothing but a number, times 10 to a power; null for the others."""
    if mark == ",":
        text = text.str.replace(".", "_", literal=True).str.replace(",", ".", literal=True)
    # Multiplying floats would round twice, and 2.3 mm would not be 0.0023 m. An exponent in the text is exact.
    exponent = f"e{power}" if power else ""
    numbers = (text + exponent if power else text).cast(pl.Float64, strict=False)
    if numbers.null_count() > text.null_count() + len(text) // 100:
        numbers = (text.str.strip_chars(BLANKS) + exponent).cast(pl.Float64, strict=False)
    return numbers


class ColumnReader(CellReader):
    @functools.cached_property
    def _outcome(self) -> Callable[[Any, bool], tuple[Value, str | None]]:
        return functools.lru_cache(1 << 14)(self._value_or_fault)

    @functools.cached_property
    def _power(self) -> int | None:
        """The power of ten that takes a plain number to the quantity's unit, if that is all it takes."""
        power = round(math.log10(self.factor))
        return power if self.factor == type(self.factor)(10) ** power and not self.offset else None

    def _value_or_fault(self, cell: Any, stored_as_number: bool) -> tuple[Value, str | None]:
        if self.quantity.numeric and not stored_as_number:
            self.marks.for_cell(cleaned(cell))  # what this raises is a fault of the file, not of the row
        try:
            return self.value(cell, stored_as_number), None
        except InputError as error:
            return None, in_one_line(error)

    def floats(self, cells: pl.Series, table: Encoded) -> tuple[Array, list[pl.Series]]:
        """The values in the table's code, NaN for an empty cell; and what is wrong with each bad one."""
        if self.quantity.numeric:
            return self.numbers(cells)
        distinct, positions = distinct_of(as_text(cells))
        values, faults = zip(*(self._outcome(cell, False) for cell in distinct), strict=True)
        codes = np.array([table.encode(value) for value in values])[positions if len(values) > 1 else 0]
        return codes, [Texts(len(cells)).put(slice(None), faults, positions).series()] if any(faults) else []

    def as_read(self, cells: pl.Series, otherwise: Value, rows: Array) -> tuple[list[Value], Array]:
        """The values of some rows, each with its digits, and which is whose. `otherwise` is an empty cell's."""
        values: list[Value] = [otherwise]
        chosen = np.zeros(len(rows), int)
        for part, is_stored in zip(split_cells(cells.gather(rows)), (True, False), strict=True):
            if part is not None:
                distinct, positions = distinct_of(as_text(part))
                own = [self._outcome(cell, is_stored)[0] for cell in distinct]
                is_filled = np.array([value is not None for value in own])[positions]
                chosen, values = np.where(is_filled, len(values) + positions, chosen), values + own
        return values, chosen

    def numbers(self, cells: pl.Series) -> tuple[Array, list[pl.Series]]:
        faults: list[pl.Series] = []
        stored, typed = split_cells(cells)
        parts = [self._numbers(part, part is stored, faults) for part in (stored, typed) if part is not None]
        return functools.reduce(np.fmax, parts), faults

    def _numbers(self, cells: pl.Series, stored: bool, faults: list[pl.Series]) -> Array:
        numbers = self._plain(cells, "." if stored else self.marks.mark).to_numpy()
        bounds = float(numbers.min()), float(numbers.max())
        odd = outside(self.quantity, numbers, bounds, self.quantity.type == "integer")
        if not odd and math.isfinite(bounds[1] - bounds[0]):
            return numbers
        rows = np.flatnonzero((unpack(odd, len(numbers)) | ~np.isfinite(numbers)) & cells.is_not_null().to_numpy())
        if len(rows):
            distinct, positions = distinct_of(as_text(cells.gather(rows)))
            values, texts = zip(*(self._outcome(cell, stored) for cell in distinct), strict=True)
            numbers = numbers.copy()
            numbers[rows] = np.array(values, float)[positions]
            if any(texts):
                faults.append(Texts(len(cells)).put(rows, texts, positions).series())
        return numbers

    def _plain(self, cells: pl.Series, mark: str) -> pl.Series:
        if self._power is None:
            return pl.repeat(None, len(cells), dtype=pl.Float64, eager=True)
        if self._power == 0 and (cells.dtype == pl.Float64 or cells.dtype.is_integer()):
            return cells.cast(pl.Float64)
        return plain_numbers(cells.cast(pl.String), mark, self._power)
