"""One sheet of an XLSX, XLSB, XLS or ODS workbook."""

import collections
import contextlib
import functools
import itertools
import math
from collections.abc import Iterator
from typing import Any

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.files import limits
from recupera.files.archive import open_archive, parts_of, unpacked
from recupera.files.source import ZIP_MARK, InputFile
from recupera.files.table.grid import AS_CSV, Grid, SheetFindings
from recupera.files.table.header import TWO_QUANTITIES, Header, no_header
from recupera.files.table.headings import Headings, converts
from recupera.files.table.sheet import Percent, Sheet, SheetRow, cell_text, is_empty
from recupera.files.table.workbook_binary import Xlsb
from recupera.files.table.workbook_xml import Ods, Xlsx

_PLAIN = (int, float)  # a number that is no Percent


class WorkbookSheet(Sheet):
    bom = True

    def __init__(self, name: str, header: Header, rows: list[list[Any]]) -> None:
        super().__init__(name, header.line, header.headings, header.warnings)
        self._rows, self._first = rows, header.first_row

    def rows(self) -> Iterator[SheetRow]:
        for line, row in enumerate(self._rows[self._first :], self._first + 1):
            cells = [None if cell == "" else _as_shown(cell) if type(cell) in _PLAIN else cell for cell in row]
            if not is_empty(cells):
                yield line, cells, None


def read_workbook(source: InputFile, names: Headings, wanted: str | None) -> Sheet:
    with _grids(source) as grids:
        grid, header = _choose(source, grids, names, wanted)
        rows, found = grid.rows(None), grid.findings
    _restore(rows, found)
    header.headings += [""] * (len(rows[0]) - len(header.headings))
    inputs = {n for n, heading in enumerate(header.headings) if names.quantity_of(heading)}
    _spread_merged(rows, found, header.first_row, inputs)
    _take_units_shown(source, names, header, rows, found)
    stale = [row + 1 for row, column in found.stale if column in inputs and row >= header.first_row]
    if stale:
        header.warnings.append(
            f"The saved values of formulas, as in line {stale[0]}, may be out of date: "
            "the workbook was not calculated when it was saved."
        )
    return WorkbookSheet(source.name, header, rows)


@contextlib.contextmanager
def _grids(source: InputFile) -> Iterator[list[Grid]]:
    if not source.head(4).startswith(ZIP_MARK):
        from recupera.files.table.xls import xls_grids

        yield xls_grids(source)
        return
    with open_archive(source) as archive:
        parts = parts_of(archive)
        # calamine unpacks without a bound.
        collections.deque(unpacked(source, archive, list(parts.values()), limits.UNPACKED_BYTES, AS_CSV), 0)
        inspection = (Ods if "content.xml" in parts else Xlsb if "xl/workbook.bin" in parts else Xlsx)(source, archive)
        inspection.run()
    try:
        with source.open() as file, CalamineWorkbook.from_filelike(file) as workbook:

            def rows(title: str, count: int | None) -> list[list[Any]]:
                return workbook.get_sheet_by_name(title).to_python(skip_empty_area=False, nrows=count)

            yield [
                Grid(sheet.name, sheet.visible == SheetVisibleEnum.Visible, functools.partial(rows, sheet.name), found)
                for sheet in workbook.sheets_metadata
                if sheet.typ == SheetTypeEnum.WorkSheet
                for found in [inspection.sheets.get(sheet.name, SheetFindings())]
            ]
    except BaseException as error:
        # A panic in calamine comes as a class that cannot be imported.
        panicked = type(error).__name__ == "PanicException"
        if not (panicked or isinstance(error, CalamineError | ValueError | OverflowError | OSError)):
            raise
        cause = str(error).rstrip(".") if isinstance(error, CalamineError) else "it is damaged"
        raise source.unreadable(cause, "Save it as .xlsx or .ods.") from None


def _choose(source: InputFile, grids: list[Grid], names: Headings, wanted: str | None) -> tuple[Grid, Header]:
    """The sheet that is asked for, or else the first visible one with a table."""
    if wanted:
        fits = [grid for grid in grids if grid.title.strip().casefold() == wanted.strip().casefold()]
        fits += [grid for number, grid in enumerate(grids, 1) if str(number) == wanted]
        if not fits:
            hint = suggest(wanted, (grid.title for grid in grids), list_all=True)
            raise InputError(Problem("unknown-sheet", f"There is no sheet {quoted(wanted)}.", Place(source.name), hint))
    grids = fits[:1] if wanted else [grid for grid in grids if grid.visible]
    tops = [[list(map(cell_text, row)) for row in grid.rows(limits.ROWS_ABOVE_HEADER + 2)] for grid in grids]
    headers = [Header(top, names) for top in tops]
    enough = min(TWO_QUANTITIES, max((header.score for header in headers), default=0))
    if not enough:
        raise no_header(source.name, names, tops)
    tables = [(grid, header) for grid, header in zip(grids, headers, strict=True) if header.score >= enough]
    # A cover sheet may well hold two labels, but hardly two names.
    grid, header = next((pair for pair in tables if pair[1].named > 1), tables[0])
    others = " or ".join(quoted(other.title) for other, _ in tables if other is not grid)
    if others:
        warning = f"Only the sheet {quoted(grid.title)} is read; {names.sheet_option} selects {others}."
        header.warnings.insert(0, warning)
    return grid, header


def _restore(rows: list[list[Any]], found: SheetFindings) -> None:
    """Puts in percentages and errors. calamine leaves an error empty, and cuts it off at the sheet's edge."""
    width = max(found.width, *map(len, rows))
    rows += [[] for _ in range(found.height - len(rows))]
    for cells in rows:
        cells += [""] * (width - len(cells))
    for (row, column), text in found.errors.items():
        rows[row][column] = text
    for row, column in found.percent:
        if type(rows[row][column]) in _PLAIN:
            shown = _as_shown(rows[row][column])
            rows[row][column] = shown if isinstance(shown, str) else Percent(shown)


def _spread_merged(rows: list[list[Any]], found: SheetFindings, first_row: int, inputs: set[int]) -> None:
    """A merged cell holds for each of its rows. Only an input holds for each of its columns too: a caption does not."""
    room = limits.CELLS  # ranges cannot overlap, unless the file is crafted
    for (top, left), (bottom, right) in found.merged:
        if not (first_row <= top < len(rows) and left < len(rows[top])):
            continue
        down = range(top, min(bottom + 1, len(rows)))
        across = range(left, min(right + 1, len(rows[top])) if left in inputs else left + 1)
        room -= len(down) * len(across)
        if room < 0:
            return
        for row, column in itertools.product(down, across):
            rows[row][column] = rows[top][left]
            if (top, left) in found.suffixes:
                found.suffixes[row, column] = found.suffixes[top, left]


def _take_units_shown(
    source: InputFile, names: Headings, header: Header, rows: list[list[Any]], found: SheetFindings
) -> None:
    """A number format such as `0 "mm"` shows a unit that is not in the cell's value. It goes into the heading."""
    headings, warnings = header.headings, header.warnings
    for column in sorted({column for _, column in found.suffixes if column < len(headings)}):
        heading = headings[column].strip()
        quantity = names.quantity_of(heading)
        if not quantity or not quantity.numeric:
            continue
        shown: dict[str, int] = {}  # the first row of each suffix
        for row in range(header.first_row, len(rows)):
            if type(rows[row][column]) in _PLAIN:
                shown.setdefault(found.suffixes.get((row, column), ""), row + 1)
        stated = names.match(heading).unit
        for suffix, line in shown.items():
            if not suffix or converts(suffix, stated or quantity.unit, unchanged=True):
                continue
            if not converts(suffix, quantity.unit):
                warnings.append(f"The column {quoted(heading)} shows {quoted(suffix)}, which is not read as its unit.")
            elif len(shown) == 1 and not stated:
                headings[column] = f"{heading} [{suffix}]"
                warnings.append(f"The cells' number format was read as a unit: {headings[column]}.")
            else:
                message = f"The column {quoted(heading)} shows {suffix} here, unlike its heading or its other cells."
                hint = "Give the column one unit, or type the unit into the cell."
                raise InputError(Problem("ambiguous", message, Place(source.name, line), hint))


def _as_shown(number: float) -> float | str:
    """A formula may leave 0.413 as 0.41299999999999992, which no spreadsheet shows."""
    if not math.isfinite(number):
        return "#NUM!"
    short = float(f"{number:.12g}")
    return short if abs(short - number) <= 5e-16 * abs(number) and abs(number) < 1e12 else float(number)
