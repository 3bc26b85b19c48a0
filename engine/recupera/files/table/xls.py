"""The .xls workbooks of Excel 97 to 2003, read with xlrd, which also tells their errors and number formats."""

import contextlib
import datetime
import io
from typing import Any

import xlrd

from recupera.errors import InputError
from recupera.files import limits
from recupera.files.source import InputFile
from recupera.files.table.grid import AS_CSV, ERRORS, Grid, NumberFormat, Room, SheetFindings


def xls_grids(source: InputFile) -> list[Grid]:
    if source.size() > limits.XLS_BYTES:
        raise source.past_limit("bytes", limits.XLS_BYTES, AS_CSV)
    data, room, grids = source.head(limits.XLS_BYTES), Room(source), []
    try:
        options = {"formatting_info": True, "on_demand": True, "ragged_rows": True}
        with xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), **options) as book:
            codes = {key: entry.format_str or "" for key, entry in book.format_map.items()}
            displays = [NumberFormat.of(codes.get(style.format_key, "")) for style in book.xf_list]
            for index in range(book.nsheets):
                grids.append(_grid(book.sheet_by_index(index), book.datemode, displays, room))
                book.unload_sheet(index)
    except InputError:
        raise
    except Exception:  # xlrd meets damage with whatever error comes first
        raise source.unreadable("it is damaged, has a password, or is no workbook", "Save it as .xlsx.") from None
    return grids


def _grid(sheet: Any, date_mode: int, displays: list[NumberFormat], room: Room) -> Grid:
    found, rows = SheetFindings(), []
    found.merged = [((top, left), (below - 1, beside - 1)) for top, below, left, beside in sheet.merged_cells]
    for row in range(sheet.nrows):
        cells = sheet.row_values(row)
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            room.occupy(found, row + 1, len(cells), sum(len(cell) for cell in cells if isinstance(cell, str)))
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == xlrd.XL_CELL_NUMBER:
                found.note_display((row, column), displays[sheet.cell_xf_index(row, column)])
            elif kind == xlrd.XL_CELL_ERROR:
                found.errors[row, column] = ERRORS.get(cells[column], "#N/A")
            elif kind == xlrd.XL_CELL_BOOLEAN:
                cells[column] = bool(cells[column])
            elif kind == xlrd.XL_CELL_DATE:
                cells[column] = _moment(cells[column], date_mode)
        rows.append(cells)
    return Grid(sheet.name, not sheet.visibility, lambda count: rows[: found.height][:count], found)


def _moment(days: float, date_mode: int) -> Any:
    with contextlib.suppress(OverflowError, ValueError):
        moment: datetime.datetime = xlrd.xldate_as_datetime(days, date_mode)
        return moment.time() if 0 <= days < 1 else moment if days % 1 else moment.date()
    return "#date out of range"
