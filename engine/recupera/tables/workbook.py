"""One sheet of an XLSX or ODS workbook."""

import datetime
import itertools
from collections.abc import Iterator
from typing import Any

import polars as pl
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.files.lists import split_heading
from recupera.tables import limits
from recupera.tables.headings import Header, Names, converts, no_header
from recupera.tables.sheet import CHUNK_ROWS, MIXED, Sheet, Source, chunk_of
from recupera.tables.workbook_xml import Findings, inspect_xml

_KINDS: dict[type, Any] = {
    bool: pl.Boolean,
    str: pl.String,
    datetime.date: pl.Date,
    datetime.datetime: pl.Datetime("us"),
}
_TWO_QUANTITIES = 4  # as a header's score


def read_workbook(source: Source, names: Names, wanted: str | None) -> Sheet:
    findings = inspect_xml(source)
    try:
        with source.open() as file, CalamineWorkbook.from_filelike(file) as workbook:
            title, header, warnings = _choose(source, workbook, names, wanted)
            rows = workbook.get_sheet_by_name(title).to_python(skip_empty_area=False)
    except CalamineError as error:
        raise source.unreadable(str(error).rstrip("."), "Save it as .xlsx or .ods.") from None
    found = findings.get(title, Findings())
    _restore_errors(rows, found)
    inputs = {n for n, heading in enumerate(header.headings) if names.quantity_of(heading)}
    _spread_merged(rows, found, header.first_row, inputs)
    header = _with_units_shown(source, names, header, rows, found)
    percent: dict[int, set[int]] = {}
    for row, column in found.percent:
        percent.setdefault(column, set()).add(row - header.first_row)
    body = rows[header.first_row :]
    width = len(header.headings)
    cells = pl.DataFrame([_column(str(n), [row[n] for row in body], percent.get(n, set())) for n in range(width)])
    chunk = chunk_of(cells, header.first_row + 1)

    def read() -> Iterator[tuple[pl.DataFrame, float]]:
        for start in range(0, chunk.height, CHUNK_ROWS):
            yield chunk.slice(start, CHUNK_ROWS), min(1.0, (start + CHUNK_ROWS) / chunk.height)

    return Sheet(source.name, header.line, list(header.headings), read, None, True, (*warnings, *header.warnings))


def _choose(
    source: Source, workbook: CalamineWorkbook, names: Names, wanted: str | None
) -> tuple[str, Header, list[str]]:
    """The sheet that is asked for, or else the first visible one with a table."""
    sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    titles = [sheet.name for sheet in sheets if wanted or sheet.visible == SheetVisibleEnum.Visible]
    if wanted:
        fits = [title for title in titles if title.strip().casefold() == wanted.strip().casefold()]
        if not (fits := fits or [title for number, title in enumerate(titles, 1) if str(number) == wanted]):
            hint = suggest(wanted, titles, list_all=True)
            raise InputError(Problem("unknown-sheet", f"There is no sheet {quoted(wanted)}.", Place(source.name), hint))
        titles = fits[:1]
    headers = {}
    for title in titles:
        top = workbook.get_sheet_by_name(title).to_python(skip_empty_area=False, nrows=limits.ROWS_ABOVE_HEADER + 2)
        headers[title] = names.find_header([[_text(cell) for cell in row] for row in top])
    if not (best := max((header.score for header in headers.values()), default=0)):
        raise no_header(source.name)
    first, *others = (title for title in titles if headers[title].score >= min(best, _TWO_QUANTITIES))
    warning = f"Only the sheet {quoted(first)} is read; --sheet selects {' or '.join(map(quoted, others))}."
    return first, headers[first], [warning] * bool(others)


def _restore_errors(rows: list[list[Any]], found: Findings) -> None:
    """calamine leaves them empty, and cuts them off at the sheet's edge."""
    width = max(found.width, len(rows[0]))
    rows += [[] for _ in range(found.height - len(rows))]
    for cells in rows:
        cells += [""] * (width - len(cells))
    for (row, column), text in found.errors.items():
        rows[row][column] = text


def _spread_merged(rows: list[list[Any]], found: Findings, first_row: int, inputs: set[int]) -> None:
    """A merged cell holds for each of its rows. Only an input holds for each of its columns too: a caption does not."""
    room = limits.CELLS  # ranges cannot overlap, unless the file is crafted
    for (top, left), (bottom, right) in found.merged:
        if not (first_row <= top < len(rows) and left < len(rows[top])):
            continue
        down = range(top, min(bottom + 1, len(rows)))
        across = range(left, min(right + 1, len(rows[top])) if left in inputs else left + 1)
        if (room := room - len(down) * len(across)) < 0:
            return
        for row, column in itertools.product(down, across):
            rows[row][column] = rows[top][left]
            if (top, left) in found.percent:
                found.percent.add((row, column))
            if (top, left) in found.suffixes:
                found.suffixes[row, column] = found.suffixes[top, left]


def _with_units_shown(source: Source, names: Names, header: Header, rows: list[list[Any]], found: Findings) -> Header:
    """A number format such as `0 "mm"` shows a unit that is not in the cell's value. It goes into the heading."""
    headings, warnings = list(header.headings), list(header.warnings)
    for column in sorted({column for _, column in found.suffixes if column < len(headings)}):
        heading = headings[column].strip()
        if not (quantity := names.quantity_of(heading)) or not quantity.numeric:
            continue
        shown: dict[str, int] = {}  # the first row of each suffix
        for row in range(header.first_row, len(rows)):
            if type(rows[row][column]) in (int, float) and (row, column) not in found.percent:
                shown.setdefault(found.suffixes.get((row, column), ""), row + 1)
        stated = split_heading(heading)[1]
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
    return header._replace(headings=tuple(headings), warnings=tuple(warnings))


def _text(cell: Any) -> str:
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(abs(round(cell.total_seconds())), 60)
        return f"{'-' * (cell.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)


def _as_shown(number: float) -> float:
    """A formula may leave 0.413 as 0.41299999999999992, which no spreadsheet shows."""
    short = float(f"{number:.12g}")
    return short if abs(short - number) <= 5e-16 * abs(number) and abs(number) < 1e12 else float(number)


def _column(name: str, cells: list[Any], percent: set[int]) -> pl.Series:
    cells = [None if cell == "" else _as_shown(cell) if type(cell) in (int, float) else cell for cell in cells]
    kinds = set(map(type, cells)) - {type(None)}
    if kinds == {datetime.date, datetime.datetime}:  # calamine gives midnight as a date
        return pl.Series(name, [cell and datetime.datetime.fromisoformat(cell.isoformat()) for cell in cells])
    if len(kinds) == 1 and (kind := next(iter(kinds))) in _KINDS:
        return pl.Series(name, cells, _KINDS[kind])
    numbers = pl.Series("number", [cell if type(cell) is float else None for cell in cells], pl.Float64)
    if kinds == {float} and not percent:
        whole = ((numbers == numbers.floor()) & (numbers.abs() < 1e15)).all()
        return numbers.cast(pl.Int64 if whole else pl.Float64).alias(name)
    text = pl.Series(
        "text", [None if cell is None or type(cell) is float else _text(cell) for cell in cells], pl.String
    )
    if float not in kinds:
        return text.alias(name)
    shown = pl.Series("percent", [row in percent and type(cell) is float for row, cell in enumerate(cells)])
    return pl.DataFrame([numbers, text, shown]).to_struct(name).cast(MIXED)
