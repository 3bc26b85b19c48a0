"""The columns of a chunk of rows, before their cells mean anything.

A chunk is a data frame with the columns "0", "1", … for the cells, LINE for the row's number in the file, and FAULT
for what is wrong with the row's shape.
"""

from typing import NamedTuple

import numpy as np
import polars as pl

from recupera.files.table.sheet import BLANKS, Percent, cell_text

LINE, FAULT = "line", "fault"
# A workbook's column that holds numbers and text, or numbers that are shown as percentages.
MIXED = pl.Struct({"number": pl.Float64, "text": pl.String, "percent": pl.Boolean})
_TRUE_DIGITS = 14  # beyond these, a computed float shows only how it was rounded on the way
_EXACT_POWER = 22  # the highest power of ten that a float holds exactly


class Style(NamedTuple):
    """How CSV is written. With `bom`, a file gets a byte-order mark even if it is all ASCII."""

    separator: str = ","
    mark: str = "."
    bom: bool = False


def chunk_of(cells: pl.DataFrame, first_line: int) -> pl.DataFrame:
    """Cells with their line numbers, without the rows that are empty."""
    empty = np.ones(cells.height, bool)
    for column in cells:
        if empty.any():
            empty &= _is_blank(column).to_numpy()
    if FAULT not in cells.columns:
        cells = cells.with_columns(pl.lit(None, pl.String).alias(FAULT))
    cells = cells.with_columns(pl.Series(LINE, np.arange(first_line, first_line + cells.height)))
    return cells.filter(~empty) if empty.any() else cells


def _is_blank(cells: pl.Series) -> pl.Series:
    if cells.dtype == pl.String:
        return (cells.str.strip_chars(BLANKS) == "").fill_null(True)
    return (cells.fill_nan(None) if cells.dtype.is_float() else cells).is_null()


def split_cells(cells: pl.Series) -> tuple[pl.Series | None, pl.Series | None]:
    """What the file stores as numbers, which no decimal mark applies to; and all else, as text."""
    if cells.dtype == MIXED:
        numbers = _number_text(cells) if cells.struct["percent"].any() else cells.struct["number"]
        return numbers, cells.struct["text"]
    if cells.dtype.is_numeric():
        return cells.fill_nan(None) if cells.dtype.is_float() else cells, None
    return None, as_text(cells)


def as_text(cells: pl.Series, mark: str = ".") -> pl.Series:
    """Any column as a person would type it."""
    kind = cells.dtype
    if kind == pl.String:
        return cells
    if kind == MIXED or kind.is_numeric():
        text = _number_text(cells)
        text = text if mark == "." else text.str.replace(".", mark, literal=True)
        return text.fill_null(cells.struct["text"]) if kind == MIXED else text
    if kind == pl.Boolean:
        return pl.Series(cells.name, ["no", "yes"]).gather(cells.cast(pl.UInt8))
    if kind.is_nested() or kind in (pl.Binary, pl.Duration):
        return pl.Series(cells.name, [None if cell is None else cell_text(cell) for cell in cells.to_list()], pl.String)
    text = cells.cast(pl.String)
    return text.str.replace(r"\.0+$", "") if kind.is_temporal() else text


def _number_text(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_float():
        return cells.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    if cells.dtype != MIXED:
        return cells.cast(pl.String)
    numbers, percent = cells.struct["number"].alias(cells.name), cells.struct["percent"].arg_true()
    text = _number_text(numbers)
    return text.scatter(percent, [cell_text(Percent(number)) for number in numbers[percent]]) if len(percent) else text


def mixed(numbers: pl.Series, text: pl.Series, is_number: pl.Series) -> pl.Series:
    chosen = is_number.fill_null(False)
    number, rest = pl.when(chosen).then(numbers), pl.when(~chosen).then(text)
    return pl.select(number=number, text=rest, percent=pl.lit(False)).to_struct(numbers.name)


def to_digits(numbers: pl.Series, digits: int) -> pl.Series:
    """Each becomes the float that is written with so many digits. As in `format_number`, its whole part stays.

    >>> to_digits(pl.Series([0.1 + 0.2, -1234567.8, 1.23456789e-30, 0.0, None]), 3).to_list()
    [0.3, -1234568.0, 1.23e-30, 0.0, None]
    """
    exact = numbers.to_numpy()
    with np.errstate(all="ignore"):
        decimals = np.maximum(digits - 1 - np.floor(np.log10(np.abs(np.where(exact == 0, 1, exact)))), 0)
        scale = 10.0**decimals
        rounded = np.rint(exact * scale) / scale + 0.0
    for row in np.flatnonzero(decimals > _EXACT_POWER):
        rounded[row] = float(f"{exact[row]:.{digits}g}")
    return pl.Series(numbers.name, rounded, nan_to_null=True)


def without_noise(cells: pl.Series) -> pl.Series:
    """A column of any type, in which 1250.0000000000002 has become 1250."""
    if cells.dtype == pl.List(pl.Float64):
        lists = [None if items is None else without_noise(items) for items in cells]
        return pl.Series(cells.name, lists, cells.dtype)
    return to_digits(cells, _TRUE_DIGITS) if cells.dtype == pl.Float64 else cells
