"""A look at the records of an .xlsb workbook before calamine loads it, as `workbook_xml` does for XML.

The numbers and layouts of the records are those of Microsoft's specification [MS-XLSB].
"""

import struct
from collections.abc import Iterator

from recupera.files.archive import open_part
from recupera.files.table.grid import ERRORS, PERCENT_FORMATS, NumberFormat, SheetFindings
from recupera.files.table.workbook_xml import Inspection

_ROW, _ERROR, _SHARED_TEXT, _FORMULA_ERROR, _TEXT = 0, 3, 7, 11, 19
_CELLS, _NUMBERS = range(2, 12), (2, 5, 9)
_FORMAT, _STYLE, _SHEET, _MERGED, _CELL_STYLES = 44, 47, 156, 176, 617


class Xlsb(Inspection):
    def run(self) -> None:
        targets = self.links("xl/_rels/workbook.bin.rels")
        displays = self._displays() if "xl/styles.bin" in self.parts else {}
        texts = self._records("xl/sharedstrings.bin") if "xl/sharedstrings.bin" in self.parts else ()
        lengths = [len(data) // 2 for kind, data in texts if kind == _TEXT]
        for kind, data in self._records("xl/workbook.bin"):
            if kind == _SHEET and data[8:12] != b"\xff" * 4:
                link = _text(data, 8)
                self.sheet = self.sheets[_text(data, 12 + 2 * len(link))] = SheetFindings()
                self._scan(targets.pop(link), displays, lengths)

    def _scan(self, part: str, displays: dict[int, NumberFormat], lengths: list[int]) -> None:
        row, sheet = 0, self.sheet
        for kind, data in self._records(part):
            if kind == _ROW:
                (row,) = struct.unpack_from("<I", data)
            elif kind in _CELLS:
                column, style = struct.unpack_from("<II", data)
                length = lengths[struct.unpack_from("<I", data, 8)[0]] if kind == _SHARED_TEXT else 0
                self.room.occupy(sheet, row + 1, column + 1, length)
                if kind in (_ERROR, _FORMULA_ERROR):
                    sheet.errors[row, column] = ERRORS.get(data[8], "#N/A")
                elif kind in _NUMBERS:
                    sheet.note_display((row, column), displays.get(style & 0xFFFFFF))
            elif kind == _MERGED:
                top, bottom, left, right = struct.unpack_from("<4I", data)
                sheet.merged.append(((top, left), (bottom, right)))

    def _displays(self) -> dict[int, NumberFormat]:
        formats, codes, of_cells = dict(PERCENT_FORMATS), [], False
        for kind, data in self._records("xl/styles.bin"):
            of_cells = of_cells or kind == _CELL_STYLES
            if kind == _FORMAT:
                formats[struct.unpack_from("<H", data)[0]] = _text(data, 2)
            elif kind == _STYLE and of_cells:
                codes.append(formats.get(struct.unpack_from("<H", data, 2)[0], ""))
        return dict(enumerate(map(NumberFormat.of, codes)))

    def _records(self, part: str) -> Iterator[tuple[int, bytes]]:
        with open_part(self.archive, self.parts[part.casefold()]) as file:
            data = file.read()
        position = 0
        while position < len(data):
            kind, position = _number(data, position)
            size, position = _number(data, position)
            if position + size > len(data):
                raise EOFError
            yield kind, data[position : position + size]
            position += size


def _number(data: bytes, start: int) -> tuple[int, int]:
    """A number of up to four bytes with seven bits each, and the position behind it."""
    number = 0
    for count in range(4):
        number |= (data[start + count] & 0x7F) << 7 * count
        if data[start + count] < 0x80:
            break
    return number, start + count + 1


def _text(data: bytes, start: int) -> str:
    (length,) = struct.unpack_from("<I", data, start)
    return data[start + 4 : start + 4 + 2 * length].decode("utf-16-le")
