"""The columns of a polars frame that are not floats yet. They are converted block by block."""

import functools
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from recupera.backends.buffers import Array, Buffers
from recupera.inputs.encoded import NAN, LazyColumn
from recupera.rules.model import Quantity

if TYPE_CHECKING:
    import polars as pl

Reader = Callable[[Any], Array]  # a cell as a float
_WIDEST_RANGE = 100  # of whole numbers that stand for choices


def is_polars(column: Any, *types: str) -> bool:
    return type(column).__module__.startswith("polars") and str(column.dtype) in types


def distinct_of(text: "pl.Series") -> tuple[list[str | None], Array]:
    """The different cells of a text column, and for each row which of them it holds."""
    import polars as pl

    if len(text) and not text.has_nulls() and (text == text[0]).all():
        return [text[0]], np.zeros(len(text), np.intp)
    distinct = text.drop_nulls().unique(maintain_order=True)
    positions = text.cast(pl.Enum(distinct)).to_physical().cast(pl.Int64).fill_null(len(distinct))
    return [*distinct, *[None] * text.has_nulls()], positions.to_numpy()


def lazily(quantity: Quantity, cells: Any, read: Reader) -> LazyColumn | None:
    """None for a column that is no polars series, or is better read whole."""
    is_flag = quantity.type == "yes/no" and is_polars(cells, "Boolean")
    if is_flag or (quantity.numeric and is_polars(cells, "Int64")):
        return LazyColumn(cells, _numbers)
    if quantity.choices and is_polars(cells, "String", "Int64") and cells[:100].n_unique() > 1:
        return _words(quantity, cells, read) if is_polars(cells, "String") else _numbered(cells, read)
    return None


def _filled(part: "pl.Series", filler: float) -> Array:
    """As fill_null, without starting a query."""
    return part.zip_with(part.is_not_null(), type(part)([filler], dtype=part.dtype)).to_numpy()


def _numbers(part: "pl.Series", buffers: Buffers) -> Array:
    out = buffers.new(len(part))  # to keep polars' own would take fresh memory for each column, which costs more
    out[:] = _filled(part.cast(float), NAN)
    return out


def _picked(numbers: Array, positions: "pl.Series", buffers: Buffers) -> Array:
    """The last of the numbers is that of an empty cell."""
    return numbers.take(_filled(positions, len(numbers) - 1), mode="clip", out=buffers.new(len(positions)))


def _words(quantity: Quantity, cells: "pl.Series", read: Reader) -> LazyColumn:
    import polars as pl

    words, numbers = pl.Enum(list(quantity.choices)), np.array([*map(read, quantity.choices), NAN])

    def convert(part: pl.Series, buffers: Buffers) -> Array:
        known = part.cast(words, strict=False)
        if known.null_count() == part.null_count():
            return _picked(numbers, known.to_physical(), buffers)
        spellings, which = distinct_of(part)
        return np.array(list(map(read, spellings)))[which]

    return LazyColumn(cells, convert)


def _numbered(cells: Any, read: Reader) -> LazyColumn | None:
    low, high = cells.min(), cells.max()
    if not 0 <= low <= high < _WIDEST_RANGE:
        return None
    numbers = np.array([*[NAN] * low, *map(read, range(low, high + 1)), NAN])
    return LazyColumn(cells, functools.partial(_picked, numbers))
