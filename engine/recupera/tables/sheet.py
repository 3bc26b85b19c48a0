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
