"""CSV and TSV, read piece by piece.

polars is fast but promises nothing for text that breaks RFC 4180, so such a piece goes to the standard library.
"""

import codecs
import contextlib
import csv
import functools
import io
import itertools
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, BinaryIO

import polars as pl

from recupera.errors import InputError, Place, Problem, quoted
from recupera.rules.files import decode, marked_encoding
from recupera.tables import limits
from recupera.tables.formats import suffix_of
from recupera.tables.headings import Header, Names, no_header
from recupera.tables.sheet import BLANKS, CHUNK_ROWS, FAULT, Sheet, Source, chunk_of

_PIECE_LENGTH, _PIECE_CELLS = 24_000_000, 4_000_000
_HEAD = 200_000  # bytes in which the header is looked for
_DOS_END_OF_FILE = b"\x1a"
Opened = contextlib.AbstractContextManager[tuple[BinaryIO, BinaryIO]]


def read_delimited(source: Source, names: Names) -> Sheet:
    encoding, plain = _encoding(source)
    opened = functools.partial(_opened, source, None if plain else encoding)
    with opened() as (file, _):
        head = file.read(_HEAD).decode(errors="ignore")
    decode(head[:1000].encode(), source.name)  # refuses what is not text
    if not head.strip(BLANKS):
        raise InputError(Problem("empty-file", "The file is empty.", Place(source.name)))
    # With a single column all separators tie; a comma in it can then only be a decimal mark.
    separators = "\t" * (suffix_of(source.name) == ".tsv") + (";\t,|" if "," in head else ",;\t|")
    headers = {separator: names.find_header(_top_rows(head, separator)) for separator in separators}
    separator = max(headers, key=lambda candidate: (headers[candidate].score, len(headers[candidate].headings)))
    header = headers[separator]
    if not header.score:
        raise no_header(source.name)
    reader = _Reader(source, opened, separator, header, len(head) / (1 + head.count("\n")))
    marked = encoding != "utf-8"
    return Sheet(source.name, header.line, list(header.headings), reader.read, separator, marked, header.warnings)


def _encoding(source: Source) -> tuple[str, bool]:
    """Also whether the file is UTF-8 with Unix line ends. Windows-1252 may show only in the last line."""
    with source.open() as file:
        if marked := marked_encoding(file.read(200)):
            return marked, False
        file.seek(0)
        decoder, plain = codecs.getincrementaldecoder("utf-8")(), True
        try:
            while data := file.read(1 << 18):
                decoder.decode(data)
                plain = plain and b"\r" not in data
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252", False
    return "utf-8", plain


class _Recoded(io.RawIOBase):
    """Text as UTF-8 with Unix line ends."""

    def __init__(self, file: BinaryIO, encoding: str) -> None:
        self.text = io.TextIOWrapper(file, encoding)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self.text.read(min(1 << 16, len(buffer) // 4)).encode()
        buffer[: len(data)] = data
        return len(data)


@contextlib.contextmanager
def _opened(source: Source, encoding: str | None) -> Iterator[tuple[BinaryIO, BinaryIO]]:
    """What to read from, and the file itself."""
    try:
        with source.open() as file:
            yield io.BufferedReader(_Recoded(file, encoding), 1 << 16) if encoding else file, file
    except UnicodeError:
        problem = Problem("encoding", "This is not a text file.", Place(source.name), "Save it as UTF-8.")
        raise InputError(problem) from None


def _records(lines: Iterable[str], separator: str, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _top_rows(head: str, separator: str) -> list[list[str]]:
    rows: list[list[str]] = []
    try:
        for row in itertools.islice(_records(io.StringIO(head), separator), limits.ROWS_ABOVE_HEADER + 2):
            rows.append(row[: limits.COLUMNS + 1])
    except csv.Error:
        pass
    return rows


class _Reader:
    def __init__(
        self, source: Source, opened: Callable[[], Opened], separator: str, header: Header, line_length: float
    ) -> None:
        self.source, self.opened, self.separator, self.skipped = source, opened, separator, header.first_row
        self.schema = {str(position): pl.String for position in range(len(header.headings))}
        self.most_rows = min(CHUNK_ROWS, _PIECE_CELLS // len(self.schema))
        self.piece = int(min(_PIECE_LENGTH, 0.95 * self.most_rows * line_length))
        between = re.escape(separator) if separator == "|" else separator
        cell = f'(?:"(?:[^"]|"")*"|[^"{between}\\n]*)'
        self.well_formed = f"\\A{cell}(?:[{between}\\n]{cell})*\\z"

    def read(self) -> Iterator[tuple[pl.DataFrame, float]]:
        with self.opened() as (file, underlying):
            size = self.source.size()
            lines = self._lines(file)
            line = 1 + sum(1 for _ in itertools.islice(_records(lines, self.separator), self.skipped))
            # Our own header also keeps polars from taking a row that starts with `x^` for compressed data.
            header = f"{self.separator.join(self.schema)}\n".encode()
            while data := file.read(self.piece):
                rest_of_line = next(lines, "").encode("utf-8", "surrogateescape")
                data = b"".join([header, data, rest_of_line]).removesuffix(_DOS_END_OF_FILE)
                cells = self._by_polars(data)
                for part in self._by_csv(data[len(header) :].decode(), lines, line) if cells is None else [cells]:
                    yield chunk_of(part, line), underlying.tell() / size
                    line += part.height

    def _lines(self, file: BinaryIO) -> Iterator[str]:
        while line := file.readline(limits.LINE_LENGTH):
            if len(line) == limits.LINE_LENGTH:
                raise self.source.past_limit("characters in a line", limits.LINE_LENGTH)
            yield line.decode("utf-8", "surrogateescape")  # a piece may end inside a character

    def _by_polars(self, data: bytes) -> pl.DataFrame | None:
        if b'"' in data and not pl.Series([data.decode()]).str.contains(self.well_formed)[0]:
            return None
        try:
            cells = pl.read_csv(data, separator=self.separator, schema=self.schema, n_rows=4 * self.most_rows)
        except pl.exceptions.PolarsError:
            return None
        # Short lines under a wide header would fill the memory.
        return cells if cells.height < 4 * self.most_rows else None

    def _by_csv(self, text: str, rest: Iterator[str], line: int) -> Iterator[pl.DataFrame]:
        """A quoted cell may run on beyond `text`."""
        if not text:
            return
        pending, taken, rows = io.StringIO(text), list[str](), list[list[str | None]]()

        def lines() -> Iterator[str]:
            for one in itertools.chain(pending, rest):
                taken.append(one)
                yield one

        try:
            for record in _records(lines(), self.separator):
                if len(taken) > 1:  # a stray quote must not swallow rows
                    list(_records(taken, self.separator, strict=True))
                taken.clear()
                rows.append(self._fitted(record))
                line += 1
                if (done := pending.tell() == len(text)) or len(rows) == self.most_rows:
                    yield pl.DataFrame(rows, self.schema | {FAULT: pl.String}, orient="row")
                    rows.clear()
                if done:
                    return
        except csv.Error:
            message, hint = "A quotation mark opens a cell that is never closed.", "Close it or remove it."
            raise InputError(Problem("bad-value", message, Place(self.source.name, line), hint)) from None

    def _fitted(self, record: list[str]) -> list[str | None]:
        width, fault = len(self.schema), None
        if surplus := [cell for cell in record[width:] if cell.strip(BLANKS)]:
            fault = f"The row has more cells than the header; {quoted(self.separator.join(surplus))} is left over."
            fault += " With commas between cells, write decimals with a point." * (self.separator == ",")
        return [*(cell or None for cell in record[:width]), *[None] * (width - len(record)), fault]
