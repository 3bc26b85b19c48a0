"""A table as the items of a list: a row for each item, and a column for each of the list's quantities."""

from collections.abc import Mapping

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted
from recupera.files.source import InputFile, at
from recupera.files.table import open_sheet
from recupera.files.table.cells import CellReader
from recupera.files.table.decimal_mark import DecimalMark
from recupera.files.table.headings import Headings, TableColumn
from recupera.files.table.sheet import Sheet, is_number
from recupera.files.words import Words
from recupera.rules.model import Quantity, Value

_MARKS = {"point": ".", "comma": ","}


class _ListMark(DecimalMark):
    hint = "Add #decimal=point or #decimal=comma to the file's name."


def read_items(
    source: InputFile,
    options: Mapping[str, str],
    members: Mapping[str, Quantity],
    list_name: str,
    rules: str | None,
    warnings: list[Problem],
) -> dict[str, list[Value]]:
    names = Headings(members, Words(rules))
    names.no_header_hint = f"Head each column with one of: {', '.join(names.quantities)}."
    names.sheet_option = "#sheet= behind the file's name"
    sheet = open_sheet(source, names, options.get("sheet"))
    columns, matched = names.columns(sheet)

    def report(message: str) -> None:
        warning = Problem("table", message, Place(sheet.name))
        if warning not in warnings:
            warnings.append(warning)

    for message in sheet.warnings:
        report(message)
    warnings += matched + _unused(sheet, columns, names, list_name)
    decimal = options.get("decimal")
    marks = _ListMark(sheet, names.numeric(columns), decimal and _MARKS.get(decimal.lower(), decimal))
    readers = [
        (int(key), CellReader(names.quantities[name]._replace(list=None), unit, marks, names, report), list[Value]())
        for key, name, unit in columns.values()
    ]
    for count, (line, cells, fault) in enumerate(sheet.rows()):
        if count == limits.LIST_LENGTH:
            message = f"The list has more than {limits.LIST_LENGTH:,} items."
            raise InputError(Problem("limit", message, Place(sheet.name)))
        with at(Place(sheet.name, line)):
            if fault:
                raise InputError(Problem("bad-value", fault))
            for position, reader, values in readers:
                values.append(reader.value(cells[position], is_number(cells[position])))
                if values[-1] is None:
                    message = f"{reader.quantity.name}: The cell is empty, but each item needs a value."
                    raise InputError(Problem("bad-value", message))
    if readers and not readers[0][2]:
        report(f"The table has no rows below its header, so {list_name} has no items.")
    warnings += marks.warnings
    return {reader.quantity.name: values for _, reader, values in readers}


def _unused(sheet: Sheet, columns: Mapping[str, TableColumn], names: Headings, list_name: str) -> list[Problem]:
    """A misspelt name is refused, since a default would take the column's place."""
    place, used = sheet.header_place, {int(column.key) for column in columns.values()}
    others = [heading for position, heading in enumerate(sheet.headings) if position not in used and heading.strip()]
    for heading in others:
        close = names.misspelt(heading)
        if close and close[0] not in columns:
            message = f"The column {quoted(heading)} is not a quantity of the list."
            raise InputError(Problem("unknown-name", message, place, f"Did you mean {close[0]}?"))
    if not others:
        return []
    message = f"Not used, because {list_name} has no such quantity: {names.with_guesses(others, given=columns)}."
    return [Problem("unknown-name", message, place)]
