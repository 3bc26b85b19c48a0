"""A look at a workbook's XML before calamine loads it.

calamine unpacks without a bound, allocates the whole rectangle around a sheet's cells, reads an error such as #DIV/0!
as an empty cell, and does not tell which cells show a percentage or a unit. This finds out all four.
"""

import copy
import posixpath
import re
import sys
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from recupera.tables import limits
from recupera.tables.sheet import Source

Cell = tuple[int, int]  # row and column, from 0
Attributes = dict[str, str]
_NO_VALUE = "#formula without a saved value"
# In a number format, text in quotes or behind a backslash is only shown; `_` and `*` pad with the next character.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^]]*\]')
_BEHIND_NUMBER = re.compile(r"[-−+0-9.,'’\s]+(?:E[-+][0-9]+)?(.*)", re.DOTALL)
_AS_CSV = "Remove stray cells and sheets, or save the sheet as CSV, which may have any size."


@dataclass
class Findings:
    """Of one sheet. `suffixes` holds the text that a format shows behind a number; `merged`, first and last cells."""

    errors: dict[Cell, str] = field(default_factory=dict)
    percent: set[Cell] = field(default_factory=set)
    suffixes: dict[Cell, str] = field(default_factory=dict)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    height: int = 0
    width: int = 0


def inspect_xml(source: Source) -> dict[str, Findings]:
    """By sheet name."""
    try:
        with source.open() as file, zipfile.ZipFile(file) as archive:
            _weigh(source, archive)
            reader = _Ods(source, archive) if "content.xml" in archive.namelist() else _Xlsx(source, archive)
            reader.run()
            return reader.sheets
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError, RuntimeError, OSError):
        raise source.unreadable("it is damaged, encrypted or not a workbook", "Save it as .xlsx or .ods.") from None


def _weigh(source: Source, archive: zipfile.ZipFile) -> None:
    """The sizes that an archive states may be false, so each part is unpacked and counted."""
    unpacked, packed = 0, source.size()
    if len({info.filename.casefold() for info in archive.infolist()}) < len(archive.infolist()):
        raise zipfile.BadZipFile
    for info in map(copy.copy, archive.infolist()):
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        info.file_size = sys.maxsize
        with archive.open(info) as part:
            while data := part.read(1 << 20):
                if (unpacked := unpacked + len(data)) > max(limits.FREELY_PACKED_BYTES, limits.PACKING * packed):
                    raise source.past_limit("times its size when unpacked", limits.PACKING, _AS_CSV)
                if unpacked > limits.UNPACKED_BYTES:
                    raise source.past_limit("bytes when unpacked", limits.UNPACKED_BYTES, _AS_CSV)


class _Reader:
    def __init__(self, source: Source, archive: zipfile.ZipFile) -> None:
        self.source, self.archive = source, archive
        self.parts = {name.casefold(): name for name in archive.namelist()}
        self.sheets: dict[str, Findings] = {}
        self.sheet = Findings()
        self.row = self.column = self.cells = self.characters = 0
        self.text: list[str] = []

    def parse(self, part: str, start: Callable[[str, Attributes], None], end: Callable[[str], None] | None) -> None:
        def refuse(*declaration: object) -> None:
            raise expat.ExpatError

        parser = expat.ParserCreate()
        parser.buffer_text, parser.StartDoctypeDeclHandler = True, refuse
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = self.text.append if end else None
        with self.archive.open(self.parts[part.casefold()]) as file:
            while data := file.read(1 << 22):
                parser.Parse(data)
            parser.Parse(b"", True)

    def occupy(self, height: int, width: int, characters: int) -> None:
        """Note a cell that holds something. Repeats and shared strings make a few bytes stand for many."""
        sheet = self.sheet
        if height > sheet.height or width > sheet.width:
            self.cells -= sheet.height * sheet.width
            sheet.height, sheet.width = max(height, sheet.height), max(width, sheet.width)
            self.cells += sheet.height * sheet.width
            if self.cells > limits.CELLS:
                raise self.source.past_limit("cells, up to the last row and column in use", limits.CELLS, _AS_CSV)
        self.characters += characters
        if self.characters > limits.UNPACKED_BYTES:
            raise self.source.past_limit("characters", limits.UNPACKED_BYTES, _AS_CSV)


def _position(reference: str) -> Cell:
    letters, column = reference.rstrip("0123456789"), 0
    for letter in letters.upper()[:8]:
        column = column * 26 + ord(letter) - 64
    return int(reference[len(letters) :]) - 1, column - 1


def _suffix(code: str) -> str:
    """What a number format shows behind the digits of a positive number."""
    masked = _LITERAL.sub(lambda found: " " * len(found[0]), code).partition(";")[0]
    digits = re.match(r".*(?:[0#?]|General)", masked)
    tail = code[digits.end() : len(masked)] if digits else ""
    return _LITERAL.sub(lambda found: found[1] or found[2] or "", tail).strip()


class _Xlsx(_Reader):
    def run(self) -> None:
        links = self.elements("xl/_rels/workbook.xml.rels", "Relationship")
        targets = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for _, link in links}
        formats = self._formats() if "xl/styles.xml" in self.parts else {}
        self.percent_styles = {style for style, code in formats.items() if "%" in _LITERAL.sub("", code)}
        self.suffixes = {style: suffix for style, code in formats.items() if (suffix := _suffix(code))}
        self.lengths: list[int] = []
        if "xl/sharedstrings.xml" in self.parts:
            self.parse("xl/sharedstrings.xml", self._start_string, self._end_string)
        for _, sheet in self.elements("xl/workbook.xml", "sheet"):
            self.sheet = self.sheets[sheet["name"]] = Findings()
            self.row = -1
            link = next((value for key, value in sheet.items() if key.endswith(":id")), "")
            if link in targets:
                self.parse(targets.pop(link), self._start, self._end)
            elif link:
                raise zipfile.BadZipFile

    def elements(self, part: str, *tags: str) -> list[tuple[str, Attributes]]:
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            if (tag := tag.rpartition(":")[2]) in tags:
                found.append((tag, attributes))

        self.parse(part, start, None)
        return found

    def _formats(self) -> dict[str, str]:
        """The number format of each cell style."""
        formats = {"9": "0%", "10": "0.00%"}
        styles: list[str] | None = None
        for tag, attributes in self.elements("xl/styles.xml", "numFmt", "cellXfs", "xf"):
            if tag == "numFmt" and styles is None:
                formats[attributes["numFmtId"]] = attributes["formatCode"]
            elif tag == "cellXfs":
                styles = []
            elif tag == "xf" and styles is not None:
                styles.append(formats.get(attributes.get("numFmtId", ""), ""))
        return {str(index): code[:255] for index, code in enumerate(styles or ())}

    def _start_string(self, tag: str, attributes: Attributes) -> None:
        if int(attributes.get("uniqueCount", 0)) > limits.CELLS:
            raise self.source.past_limit("cells", limits.CELLS, _AS_CSV)

    def _end_string(self, tag: str) -> None:
        if tag.rpartition(":")[2] == "si":
            self.lengths.append(sum(map(len, self.text)))
            self.text.clear()

    def _start(self, tag: str, attributes: Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            reference = attributes.get("r")
            self.row, self.column = _position(reference) if reference else (self.row, self.column + 1)
            self.cell, self.formula = attributes, False
            self.value: str | None = None
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.sheet.merged.append((_position(first), _position(last or first)))
        self.text.clear()

    def _end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("v", "t"):
            self.value = "".join(self.text)
        elif tag == "f":
            self.formula = True
        elif tag == "c" and (self.value is not None or self.formula or "t" in self.cell):
            kind, position = self.cell.get("t"), (self.row, self.column)
            self.occupy(
                self.row + 1, self.column + 1, self.lengths[int(self.value)] if kind == "s" and self.value else 0
            )
            if kind == "e" or (self.formula and not self.value and kind not in ("str", "inlineStr")):
                self.sheet.errors[position] = self.value or _NO_VALUE
            elif self.cell.get("s") in self.percent_styles:
                self.sheet.percent.add(position)
            elif suffix := self.suffixes.get(self.cell.get("s", "")):
                self.sheet.suffixes[position] = suffix


class _Ods(_Reader):
    CELLS = ("table:table-cell", "table:covered-table-cell")

    def run(self) -> None:
        self.rows = 1
        self.parse("content.xml", self._start, self._end)

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag in self.CELLS:
            self.cell, self.has_text = attributes, False
            self.text.clear()
        elif tag == "text:p":
            self.has_text = True
        elif tag == "table:table-row":
            self.column, self.rows = 0, _count(attributes, "table:number-rows-repeated")
        elif tag == "table:table":
            self.sheet = self.sheets[attributes.get("table:name", "")] = Findings()
            self.row = 0
        elif tag == "text:s":
            self.occupy(0, 0, spaces := _count(attributes, "text:c"))
            self.text.append(" " * spaces)

    def _end(self, tag: str) -> None:
        if tag == "table:table-row":
            self.row += self.rows
        elif tag == "office:annotation":  # a comment, which comes before the cell's own text
            self.has_text = False
            self.text.clear()
        elif tag in self.CELLS:
            cell, row, first = self.cell, self.row, self.column
            self.column += _count(cell, "table:number-columns-repeated")
            if not any(key.startswith("office:") or key == "table:formula" for key in cell):
                return
            length = sum(map(len, self.text)) + len(cell.get("office:string-value", ""))
            self.occupy(row + self.rows, self.column, length * self.rows * (self.column - first))
            positions = ((r, c) for r in range(row, row + self.rows) for c in range(first, self.column))
            kind, shown = cell.get("office:value-type"), "".join(self.text).strip()
            # A formula that gives "" has no type either, but it has an empty paragraph.
            unsaved = kind is None and "table:formula" in cell and (shown or not self.has_text)
            if unsaved or cell.get("calcext:value-type") == "error":
                self.sheet.errors |= dict.fromkeys(positions, shown or _NO_VALUE)
            elif kind == "percentage":
                self.sheet.percent.update(positions)
            elif kind == "float" and (found := _BEHIND_NUMBER.fullmatch(shown)) and found[1]:
                self.sheet.suffixes |= dict.fromkeys(positions, found[1].strip())
            height, width = _count(cell, "table:number-rows-spanned"), _count(cell, "table:number-columns-spanned")
            if height * width > 1:
                self.sheet.merged.append(((row, first), (row + height - 1, first + width - 1)))


def _count(attributes: Attributes, key: str) -> int:
    return max(1, int(attributes.get(key, 1)))
