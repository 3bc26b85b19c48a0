"""XLSX out. Each cell is written by its type, so text never turns into a formula, a link or a number."""

import contextlib
import datetime
import math
import tempfile
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import polars as pl
import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_range_abs

from recupera.errors import InputError, Place, Problem
from recupera.files.table.sheet import Percent
from recupera.tables.sheet import MIXED, as_text

# Excel's own limits. Past them XlsxWriter drops the rest and says so only in a return value.
_ROWS, _CELL_LENGTH = 1_048_576, 32_767
_LINE_HEIGHT, _HIGHEST_ROW = 15, 409  # points
HEADING = {"bold": True, "bottom": 1, "bg_color": "#DDE6F0"}
DATE_STYLE = {"num_format": "yyyy-mm-dd"}


@contextlib.contextmanager
def new_workbook(path: str, **options: Any) -> Iterator[Any]:
    with tempfile.TemporaryDirectory() as scratch:
        workbook = xlsxwriter.Workbook(path, {"tmpdir": scratch, "use_zip64": True, **options})
        try:
            yield workbook
            workbook.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in workbook.worksheets():
                if sheet.row_data_fh:
                    sheet.row_data_fh.close()


def write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take this for its own XML
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], *style)
    else:
        sheet.write_string(row, column, text, *style)


def fit_row(sheet: Any, row: int, texts: Sequence[str], widths: Sequence[float], least: int = 1) -> None:
    """LibreOffice does not fit a row to its text on opening."""
    lines = (
        sum(len(textwrap.wrap(line, int(width) - 1)) for line in text.splitlines())
        for text, width in zip(texts, widths, strict=False)
    )
    sheet.set_row(row, min(_LINE_HEIGHT * max(least, *lines) + 1, _HIGHEST_ROW))


class Validations:
    """XlsxWriter leaves out a rule whose texts or list are longer than Excel allows, so lists go on a hidden sheet."""

    def __init__(self, title: str) -> None:
        self.title = title
        self._columns: dict[tuple[str, ...], int] = {}

    def rule(self, name: str, choices: Sequence[str], **messages: str) -> dict[str, Any]:
        """With a drop-down list, if there are choices."""
        rule = {key: text if len(text) <= 240 else text[:239] + "…" for key, text in messages.items()}
        rule |= {"input_title": name[:32], "validate": "list" if choices else "any"}
        if choices:
            column = self._columns.setdefault(tuple(choices), len(self._columns))
            rule["source"] = f"={quote_sheetname(self.title)}!{xl_range_abs(0, column, len(choices) - 1, column)}"
        return rule

    def write(self, workbook: Any) -> None:
        sheet = workbook.add_worksheet(self.title)
        for column, choices in enumerate(self._columns):
            for row, word in enumerate(choices):
                write_text(sheet, row, column, word)
        sheet.hide()


def write_xlsx(path: str, name: str, headings: list[str], chunks: Iterable[pl.DataFrame]) -> None:
    def too_much(what: str) -> InputError:
        return InputError(Problem("limit", f"Excel holds {what} at most.", Place(name), "Write CSV or Parquet."))

    with new_workbook(path, constant_memory=True) as workbook:
        sheet, bold = workbook.add_worksheet("Results"), workbook.add_format(HEADING)
        codes = {datetime.date: DATE_STYLE["num_format"], datetime.datetime: "yyyy-mm-dd hh:mm:ss", Percent: "0.0#%"}
        formats = {kind: workbook.add_format({"num_format": code}) for kind, code in codes.items()}
        for position, heading in enumerate(headings):
            write_text(sheet, 0, position, heading, bold)
        count = 0
        for chunk in chunks:
            if count + chunk.height >= _ROWS:
                raise too_much(f"{_ROWS:,} rows")
            for position, column in enumerate(() if count else chunk.head(200)):
                longest = 10 if column.dtype.is_float() else as_text(column).str.len_chars().max() or 0
                sheet.set_column(position, position, min(60, 3 + max(len(headings[position]), longest)))  # type: ignore[operator]
            for cells in zip(*map(_values, chunk), strict=True):
                count += 1
                for position, cell in enumerate(cells):
                    if (kind := type(cell)) is str:
                        if len(cell) > _CELL_LENGTH:
                            raise too_much(f"{_CELL_LENGTH:,} characters in a cell")
                        write_text(sheet, count, position, cell)
                    elif cell is not None:
                        write = sheet.write_number if isinstance(cell, float) else sheet.write
                        write(count, position, cell, formats.get(kind))
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, count, len(headings) - 1)


def _values(cells: pl.Series) -> list[Any]:
    """What Excel cannot hold as it is, such as infinity, a 16-digit serial number or a time zone, becomes text."""
    kind = cells.dtype
    if kind == MIXED:
        rows = cells.struct.unnest().iter_rows()
        return [text if number is None else Percent(number) if percent else number for number, text, percent in rows]
    if kind.is_float():
        return [None if x is None or math.isnan(x) else x if math.isfinite(x) else str(x) for x in cells.to_list()]
    if kind.is_integer():
        return [x if x is None or abs(x) < 1e15 else str(x) for x in cells.to_list()]
    if kind in (pl.Boolean, pl.Date) or kind.is_decimal() or (isinstance(kind, pl.Datetime) and not kind.time_zone):
        return cells.to_list()
    return as_text(cells).to_list()
