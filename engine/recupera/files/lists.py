"""The items of a list from a small CSV file whose columns are its quantities."""

import csv
import io
import re
from collections.abc import Mapping

from recupera import limits
from recupera.errors import InputError, Place, Problem, closest, quoted
from recupera.files.weather import read_weather
from recupera.rules.files import decode, read_bytes
from recupera.rules.model import ItemList, Quantity, Value
from recupera.run.inputs import read_value
from recupera.run.numerals import either_reading, may_be_thousands, shows_decimals

_HEADING = re.compile(r"\s*(.*?)\s*(?:\[(.*)\]|\((.*)\))?\s*", re.DOTALL)
Row = tuple[int, list[str]]  # the line, and the cells


def split_heading(heading: str) -> tuple[str, str]:
    """A column's name, and the unit in brackets behind it."""
    found = _HEADING.fullmatch(heading[:200])
    return (found[1], (found[2] or found[3] or "").strip()) if found else (heading, "")


def read_list_file(
    path: str, item_list: ItemList, quantities: Mapping[str, Quantity], warnings: list[Problem]
) -> dict[str, list[Value]]:
    text = decode(read_bytes(path, limits.LIST_FILE_BYTES), path)
    if path.lower().endswith(".epw") or text.startswith("LOCATION,"):
        return read_weather(text, path, item_list, quantities)
    members = {name: quantity for name, quantity in quantities.items() if quantity.list == item_list.name}
    (line, header), rows = _find_table(text, path, members)
    columns = _columns(header, members, Place(path, line))
    if unused := [quoted(heading) for index, heading in enumerate(header) if heading and index not in columns]:
        message = f"Not used, because {item_list.name} has no such quantity: {', '.join(unused)}."
        warnings.append(Problem("unknown-name", message, Place(path, line)))
    cells = [row[index] for _, row in rows for index in columns if index < len(row)]
    marks = [mark for mark in ".," if any(shows_decimals(cell, mark) for cell in cells)]
    decimal_mark = marks[0] if len(marks) == 1 else None
    points_in_doubt = not decimal_mark and (bool(marks) or (len(header) > 1 and "," not in text.split("\n")[line - 1]))
    values: dict[str, list[Value]] = {quantity.name: [] for quantity, _ in columns.values()}
    for line, row in rows:
        if any(row[len(header) :]):
            hint = "With commas between cells, write decimals with a point."
            raise InputError(Problem("bad-value", "The row has more cells than the header.", Place(path, line), hint))
        for index, (quantity, unit) in columns.items():
            cell = "".join(row[index : index + 1])
            if points_in_doubt and (digits := may_be_thousands(cell, quantity, unit)):
                message = f"{quantity.name}: {quoted(cell)} is ambiguous: the point may mark thousands or decimals."
                raise InputError(Problem("ambiguous", message, Place(path, line), either_reading(digits)))
            try:
                values[quantity.name].append(read_value(quantity, cell or None, decimal_mark, unit))
            except InputError as error:
                raise InputError(error.problems[0]._replace(place=Place(path, line))) from None
    return values


def _named(heading: str, members: Mapping[str, Quantity]) -> Quantity | None:
    name = split_heading(heading)[0]
    fits = [name] if name in members else [member for member in members if member.casefold() == name.casefold()]
    return members[fits[0]] if len(fits) == 1 else None


def _find_table(text: str, path: str, members: Mapping[str, Quantity]) -> tuple[Row, list[Row]]:
    """The header is the row, under any separator, that names the most quantities."""
    best: tuple[int, Row, list[Row]] = (0, (0, []), [])
    for separator in ";\t,|":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader if "".join(row).strip()]
        except csv.Error as error:
            raise InputError(Problem("bad-value", f"This is not a CSV file: {error}.", Place(path))) from None
        for index, row in enumerate(rows[:20]):
            if (score := sum(_named(cell, members) is not None for cell in row[1])) > best[0]:
                best = (score, row, rows[index + 1 :])
    if not best[0]:
        hint = f"Head each column with one of: {', '.join(members)}."
        raise InputError(Problem("no-header", "No column is named after a quantity of the list.", Place(path, 1), hint))
    if len(best[2]) > limits.LIST_LENGTH:
        raise InputError(Problem("limit", f"The list has more than {limits.LIST_LENGTH:,} items.", Place(path)))
    return best[1], best[2]


def _columns(header: list[str], members: Mapping[str, Quantity], place: Place) -> dict[int, tuple[Quantity, str]]:
    columns: dict[int, tuple[Quantity, str]] = {}
    for index, heading in enumerate(header):
        name, unit = split_heading(heading)
        if quantity := _named(heading, members):
            if any(quantity.name == other.name for other, _ in columns.values()):
                raise InputError(Problem("duplicate-key", f"Two columns give {quantity.name}.", place, "Keep one."))
            columns[index] = (quantity, unit)
        elif close := closest(name, members, cutoff=0.8):
            message = f"The column {quoted(name)} is not a quantity of the list."
            raise InputError(Problem("unknown-name", message, place, f"Did you mean {close[0]}?"))
    return columns
