"""A look at a workbook's XML before calamine loads it.

calamine allocates the whole rectangle around a sheet's cells, reads an error such as #DIV/0! as an empty cell, and
does not tell which cells show a percentage or a unit, or which formulas were never calculated. This finds out.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable
from xml.parsers import expat

from recupera.files import limits
from recupera.files.archive import open_part, parts_of
from recupera.files.source import InputFile
from recupera.files.table.grid import AS_CSV, PERCENT_FORMATS, Cell, NumberFormat, Room, SheetFindings
from recupera.files.table.sheet import NO_VALUE, NOT_CALCULATED

Attributes = dict[str, str]
_BEHIND_NUMBER = re.compile(r"[-−+0-9.,'’\s]+(?:E[-+][0-9]+)?(.*)", re.DOTALL)
_YES, _NO = ("1", "true"), ("0", "false")


class Inspection:
    """`run` fills `sheets`, by their titles."""

    def __init__(self, source: InputFile, archive: zipfile.ZipFile) -> None:
        self.source, self.archive, self.parts, self.room = source, archive, parts_of(archive), Room(source)
        self.sheets: dict[str, SheetFindings] = {}
        self.sheet = SheetFindings()
        self.row = self.column = 0
        self.text: list[str] = []

    def run(self) -> None:
        raise NotImplementedError

    def parse(self, part: str, start: Callable[[str, Attributes], None], end: Callable[[str], None] | None) -> None:
        def refuse(*declaration: object) -> None:
            raise zipfile.BadZipFile

        parser = expat.ParserCreate()
        parser.buffer_text, parser.StartDoctypeDeclHandler = True, refuse
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = self.text.append if end else None
        with open_part(self.archive, self.parts[part.casefold()]) as file:
            while data := file.read(1 << 22):
                parser.Parse(data)
            parser.Parse(b"", True)

    def elements(self, part: str, *tags: str) -> list[tuple[str, Attributes]]:
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            tag = tag.rpartition(":")[2]
            if tag in tags:
                found.append((tag, attributes))

        self.parse(part, start, None)
        return found

    def links(self, part: str) -> dict[str, str]:
        """The names of the parts that the workbook refers to."""
        targets = {link["Id"]: link["Target"].replace("\\", "/") for _, link in self.elements(part, "Relationship")}
        return {key: posixpath.normpath(posixpath.join("/xl", target))[1:] for key, target in targets.items()}


def _position(reference: str) -> Cell:
    letters, column = reference.rstrip("0123456789"), 0
    for letter in letters.upper()[:8]:
        column = column * 26 + ord(letter) - 64
    return int(reference[len(letters) :]) - 1, column - 1


class Xlsx(Inspection):
    def run(self) -> None:
        targets = self.links("xl/_rels/workbook.xml.rels")
        self.displays = self._displays() if "xl/styles.xml" in self.parts else {}
        calculation = next((found for _, found in self.elements("xl/workbook.xml", "calcPr")), {})
        # A program that writes formulas but cannot work them out asks the spreadsheet to do so on opening.
        self.uncalculated = calculation.get("fullCalcOnLoad") in _YES or calculation.get("calcCompleted") in _NO
        self.by_hand = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in _NO
        self.lengths: list[int] = []
        if "xl/sharedstrings.xml" in self.parts:
            self.parse("xl/sharedstrings.xml", self._start_string, self._end_string)
        for _, sheet in self.elements("xl/workbook.xml", "sheet"):
            self.sheet = self.sheets[sheet["name"]] = SheetFindings()
            self.row = -1
            link = next((value for key, value in sheet.items() if key.endswith(":id")), "")
            if link in targets:
                self.parse(targets.pop(link), self._start, self._end)
            elif link:
                raise zipfile.BadZipFile

    def _displays(self) -> dict[str, NumberFormat]:
        """The number format of each cell style."""
        formats = {str(key): code for key, code in PERCENT_FORMATS.items()}
        styles: list[str] | None = None
        for tag, attributes in self.elements("xl/styles.xml", "numFmt", "cellXfs", "xf"):
            if tag == "numFmt" and styles is None:
                formats[attributes["numFmtId"]] = attributes["formatCode"]
            elif tag == "cellXfs":
                styles = []
            elif tag == "xf" and styles is not None:
                styles.append(formats.get(attributes.get("numFmtId", ""), ""))
        return {str(index): NumberFormat.of(code) for index, code in enumerate(styles or ())}

    def _start_string(self, tag: str, attributes: Attributes) -> None:
        if int(attributes.get("uniqueCount", 0)) > limits.CELLS:
            raise self.source.past_limit("cells", limits.CELLS, AS_CSV)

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
            length = self.lengths[int(self.value)] if kind == "s" and self.value else 0
            self.room.occupy(self.sheet, self.row + 1, self.column + 1, length)
            if kind == "e" or (self.formula and not self.value and kind not in ("str", "inlineStr")):
                self.sheet.errors[position] = self.value or NO_VALUE
            elif self.formula and self.uncalculated and self.value in ("0", "0.0", "", None):
                self.sheet.errors[position] = NOT_CALCULATED
            else:
                self.sheet.note_display(position, self.displays.get(self.cell.get("s", "")))
                if self.formula and (self.uncalculated or self.by_hand):
                    self.sheet.stale.append(position)


class Ods(Inspection):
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
            self.sheet = self.sheets[attributes.get("table:name", "")] = SheetFindings()
            self.row = 0
        elif tag == "text:s":
            spaces = _count(attributes, "text:c")
            self.room.occupy(self.sheet, 0, 0, spaces)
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
            self.room.occupy(self.sheet, row + self.rows, self.column, length * self.rows * (self.column - first))
            positions = ((r, c) for r in range(row, row + self.rows) for c in range(first, self.column))
            kind, shown = cell.get("office:value-type"), "".join(self.text).strip()
            # A formula that gives "" has no type either, but it has an empty paragraph.
            unsaved = kind is None and "table:formula" in cell and (shown or not self.has_text)
            if unsaved or cell.get("calcext:value-type") == "error":
                self.sheet.errors |= dict.fromkeys(positions, shown or NO_VALUE)
            elif kind == "percentage":
                self.sheet.percent.update(positions)
            elif kind == "float" and (found := _BEHIND_NUMBER.fullmatch(shown)) and found[1]:
                self.sheet.suffixes |= dict.fromkeys(positions, found[1].strip())
            height, width = _count(cell, "table:number-rows-spanned"), _count(cell, "table:number-columns-spanned")
            if height * width > 1:
                self.sheet.merged.append(((row, first), (row + height - 1, first + width - 1)))


def _count(attributes: Attributes, key: str) -> int:
    return max(1, int(attributes.get(key, 1)))
