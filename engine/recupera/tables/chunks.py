"""The rows of a sheet as data frames, so that a long table is computed by the column.

polars parses text fast but promises nothing where it breaks RFC 4180, so the sheet itself parses such a piece.
"""

import datetime
import io
import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import polars as pl

from recupera.files.table.decimal_mark import DECIMAL, UNCLEAR, DecimalMark, Sighting
from recupera.files.table.delimited import DOS_END_OF_FILE, TextSheet
from recupera.files.table.parquet import ParquetSheet
from recupera.files.table.sheet import Percent, Sheet, cell_text
from recupera.rules.model import Quantity
from recupera.tables.sheet import FAULT, LINE, MIXED, chunk_of, split_cells

CHUNK_ROWS = 65_536
_PIECE_LENGTH, _PIECE_CELLS = 24_000_000, 4_000_000
_KINDS: dict[type, Any] = {bool: pl.Boolean, str: pl.String, datetime.date: pl.Date, datetime.datetime: pl.Datetime}


class Chunks:
    """Each pass starts at the first row. With each chunk comes the share of the file that is done."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.keys = [str(position) for position in range(len(sheet.headings))]
        self._whole: pl.DataFrame | None = None

    def __iter__(self) -> Iterator[tuple[pl.DataFrame, float]]:
        sheet = self.sheet
        if isinstance(sheet, TextSheet):
            yield from _Pieces(sheet, self.keys).read()
        elif isinstance(sheet, ParquetSheet):
            for line, cells in sheet.frames():
                cells.columns = self.keys
                yield chunk_of(cells, line), (line - 1 + cells.height) / sheet.height
        else:
            whole = self._whole = self._typed() if self._whole is None else self._whole
            for start in range(0, whole.height, CHUNK_ROWS):
                yield whole.slice(start, CHUNK_ROWS), min(1.0, (start + CHUNK_ROWS) / whole.height)

    def _typed(self) -> pl.DataFrame:
        """A workbook is typed whole, since a column must have one type in all chunks."""
        rows = list(self.sheet.rows())
        columns = [_column(key, [cells[n] for _, cells, _ in rows]) for n, key in enumerate(self.keys)]
        lines = pl.Series(LINE, [line for line, _, _ in rows], pl.Int64)
        return pl.DataFrame([*columns, pl.Series(FAULT, [fault for _, _, fault in rows], pl.String), lines])


def _column(name: str, cells: Sequence[Any]) -> pl.Series:
    kinds = set(map(type, cells)) - {type(None)}
    if kinds == {datetime.date, datetime.datetime}:  # midnight comes as a date
        return pl.Series(name, [cell and datetime.datetime.fromisoformat(cell.isoformat()) for cell in cells])
    if len(kinds) == 1 and kinds <= _KINDS.keys():
        return pl.Series(name, cells, _KINDS[kinds.pop()])
    numbers = pl.Series("number", [float(cell) if isinstance(cell, float) else None for cell in cells], pl.Float64)
    if kinds == {float}:
        whole = ((numbers == numbers.floor()) & (numbers.abs() < 1e15)).all()
        return numbers.cast(pl.Int64 if whole else pl.Float64).alias(name)
    texts = [None if cell is None or isinstance(cell, float) else cell_text(cell) for cell in cells]
    text = pl.Series("text", texts, pl.String)
    if kinds.isdisjoint((float, Percent)):
        return text.alias(name)
    shown = pl.Series("percent", [type(cell) is Percent for cell in cells])
    return pl.DataFrame([numbers, text, shown]).to_struct(name).cast(MIXED)


class _Pieces:
    def __init__(self, sheet: TextSheet, keys: list[str]) -> None:
        self.sheet, self.schema = sheet, dict.fromkeys(keys, pl.String)
        self.most_rows = min(CHUNK_ROWS, _PIECE_CELLS // len(keys))
        self.piece = int(min(_PIECE_LENGTH, 0.95 * self.most_rows * sheet.line_length)) or 1
        between = re.escape(sheet.separator) if sheet.separator == "|" else sheet.separator
        cell = f'(?:"(?:[^"]|"")*"|[^"{between}\\n]*)'
        self.well_formed = f"\\A{cell}(?:[{between}\\n]{cell})*\\z"

    def read(self) -> Iterator[tuple[pl.DataFrame, float]]:
        sheet = self.sheet
        with sheet.body() as (file, underlying):
            size, lines, line = sheet.source.size(), sheet.lines(file), sheet.first_line
            # Our own header also keeps polars from taking a row that starts with `x^` for compressed data.
            header = f"{sheet.separator.join(self.schema)}\n".encode()
            while data := file.read(self.piece):
                rest_of_line = next(lines, "").encode("utf-8", "surrogateescape")
                data = b"".join([header, data, rest_of_line]).removesuffix(DOS_END_OF_FILE.encode())
                cells = self._by_polars(data)
                for part in self._by_sheet(data[len(header) :].decode(), lines, line) if cells is None else [cells]:
                    yield chunk_of(part, line), underlying.tell() / size
                    line += part.height

    def _by_polars(self, data: bytes) -> pl.DataFrame | None:
        if b'"' in data and not pl.Series([data.decode()]).str.contains(self.well_formed)[0]:
            return None
        try:
            cells = pl.read_csv(data, separator=self.sheet.separator, schema=self.schema, n_rows=4 * self.most_rows)
        except pl.exceptions.PolarsError:
            return None
        # Short lines under a wide header would fill the memory.
        return cells if cells.height < 4 * self.most_rows else None

    def _by_sheet(self, text: str, rest: Iterator[str], line: int) -> Iterator[pl.DataFrame]:
        """A quoted cell may run on beyond `text`."""
        pending, rows = io.StringIO(text), []
        for _, cells, fault in self.sheet.parse(itertools.chain(pending, rest), line) if text else ():
            rows.append([*cells, fault])
            done = pending.tell() == len(text)
            if done or len(rows) == self.most_rows:
                yield pl.DataFrame(rows, self.schema | {FAULT: pl.String}, orient="row")
                rows = []
            if done:
                return


class ChunkMark(DecimalMark):
    """Searches for the decimal mark by the column."""

    def __init__(self, chunks: Chunks, columns: Mapping[str, tuple[Quantity, str]], chosen: str | None) -> None:
        self.chunks = chunks
        super().__init__(chunks.sheet, columns, chosen)

    def sightings(self) -> Iterator[list[Sighting]]:
        for chunk, _ in self.chunks:
            for part in (chunk.head(100), chunk.slice(100)):  # the first nearly always has the proof
                yield [found for key in self.columns for found in _firsts(key, part)]


def _firsts(key: str, chunk: pl.DataFrame) -> Iterator[Sighting]:
    text = split_cells(chunk[key])[1]
    for mark in ".,":
        if text is None or not text.str.contains(mark, literal=True).any():
            continue
        unclear = text.str.contains(UNCLEAR[mark])
        for proves, mask in ((False, unclear), (True, text.str.contains(DECIMAL[mark]) & ~unclear)):
            for row in mask.arg_true().head(1):
                yield proves, mark, key, chunk[LINE][row], text[row]
