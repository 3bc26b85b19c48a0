"""CSV and TSV in any usual encoding, with any usual separator."""

import contextlib
import csv
import io
import itertools
from collections.abc import Iterable, Iterator
from typing import Any, BinaryIO

from recupera.errors import InputError, Place, Problem, quoted
from recupera.files import limits
from recupera.files.source import InputFile
from recupera.files.table.header import Header, no_header
from recupera.files.table.headings import Headings
from recupera.files.table.sheet import BLANKS, Sheet, SheetRow, is_empty
from recupera.rules.files import decode

_HEAD = 200_000  # bytes in which the header is looked for
DOS_END_OF_FILE = "\x1a"


def read_delimited(source: InputFile, names: Headings) -> "TextSheet":
    encoding, plain = source.encoding()
    recoded = None if plain else encoding
    with _opened(source, recoded) as (file, _):
        head = file.read(_HEAD).decode(errors="ignore")
    decode(head[:1000].encode(), source.name)  # refuses what is not text
    if not head.strip(BLANKS):
        raise InputError(Problem("empty-file", "The file is empty.", Place(source.name)))
    if head.lstrip(BLANKS).lower().startswith(("<?xml", "<html", "<!doctype", "<table", "<meta")):
        hint = "Open it in a spreadsheet and save it as .xlsx."
        raise source.unreadable("it is a web page or XML, not a table", hint)
    # With a single column all separators tie; a comma in it can then only be a decimal mark.
    separators = "\t" * source.name.lower().endswith(".tsv") + (";\t,|" if "," in head else ",;\t|")
    tops, headers = {}, {}
    for separator in sorted(separators, key=lambda candidate: candidate not in head):
        tops[separator] = _top_rows(head, separator)
        header = headers[separator] = Header(tops[separator], names)
        if header.named == len(header.headings) > 1:
            break
    tried = [separator for separator in separators if separator in headers]
    separator = max(tried, key=lambda candidate: (headers[candidate].rank, len(headers[candidate].headings)))
    if not headers[separator].score:
        raise no_header(source.name, names, tops.values())
    sheet = TextSheet(source, recoded, separator, headers[separator])
    sheet.bom, sheet.line_length = encoding != "utf-8", len(head) / (1 + head.count("\n"))
    return sheet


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
def _opened(source: InputFile, encoding: str | None) -> Iterator[tuple[BinaryIO, BinaryIO]]:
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
    with contextlib.suppress(csv.Error):
        for row in itertools.islice(_records(io.StringIO(head), separator), limits.ROWS_ABOVE_HEADER + 2):
            rows.append(row[: limits.COLUMNS + 1])
    return rows


class TextSheet(Sheet):
    """It is read anew from the file each time, so it may have any length. `line_length` is that of its first lines."""

    separator: str
    line_length = 1.0

    def __init__(self, source: InputFile, encoding: str | None, separator: str, header: Header) -> None:
        super().__init__(source.name, header.line, header.headings, header.warnings)
        self.source, self.encoding, self.separator, self.first_line = source, encoding, separator, header.first_row + 1

    @contextlib.contextmanager
    def body(self) -> Iterator[tuple[BinaryIO, BinaryIO]]:
        """What follows the header as UTF-8 with Unix line ends; and the file itself, which tells how far that is."""
        with _opened(self.source, self.encoding) as (file, underlying):
            with contextlib.suppress(csv.Error):
                list(itertools.islice(_records(self.lines(file), self.separator), self.first_line - 1))
            yield file, underlying

    def lines(self, file: BinaryIO) -> Iterator[str]:
        while line := file.readline(limits.LINE_LENGTH):
            if len(line) == limits.LINE_LENGTH:
                raise self.source.past_limit("characters in a line", limits.LINE_LENGTH)
            # A caller may have stopped reading inside a character.
            yield line.decode("utf-8", "surrogateescape").removesuffix(DOS_END_OF_FILE)

    def rows(self) -> Iterator[SheetRow]:
        with self.body() as (file, _):
            yield from (row for row in self.parse(self.lines(file), self.first_line) if not is_empty(row[1]) or row[2])

    def parse(self, lines: Iterable[str], line: int) -> Iterator[SheetRow]:
        """The rows in lines of text, empty ones too. No line is taken before it is needed."""
        taken: list[str] = []

        def noted() -> Iterator[str]:
            for one in lines:
                taken.append(one)
                yield one

        try:
            for record in _records(noted(), self.separator):
                if len(taken) > 1:  # a stray quote must not swallow rows
                    list(_records(taken, self.separator, strict=True))
                taken.clear()
                yield self._fitted(line, record)
                line += 1
        except csv.Error:
            message, hint = "A quotation mark opens a cell that is never closed.", "Close it or remove it."
            raise InputError(Problem("bad-value", message, Place(self.name, line), hint)) from None

    def _fitted(self, line: int, record: list[str]) -> SheetRow:
        width, fault = len(self.headings), None
        surplus = [cell for cell in record[width:] if cell.strip(BLANKS)]
        if surplus:
            fault = f"The row has more cells than the header; {quoted(self.separator.join(surplus))} is left over."
            fault += " With commas between cells, write decimals with a point." * (self.separator == ",")
        return line, [*(cell or None for cell in record[:width]), *[None] * (width - len(record))], fault
