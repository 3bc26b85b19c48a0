"""A table of cases with a column of measured values, as the columns that a fit takes."""

import dataclasses
from typing import Any, NamedTuple

from recupera.analysis.fit import fitted_quantity
from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.files.source import at
from recupera.files.table.cells import CellReader, cleaned
from recupera.files.table.headings import TableColumn, split_heading
from recupera.files.table.sheet import BLANKS
from recupera.files.whole_case import WholeCase
from recupera.run.calculator import Calculator
from recupera.tables.cases import CaseRow, CaseTable
from recupera.tables.chunks import ChunkMark


class Measured(NamedTuple):
    case: WholeCase  # with columns as its inputs
    places: list[Place]
    warnings: list[Problem]


def read_measured(table: CaseTable, target: str, data: str, by: str | None) -> Measured:
    """The column `data` is read like one of `target`, so it may carry units; the column `by` is read as text."""
    quantities = table.names.quantities
    own = {name: _column(table, name) for name in filter(None, (data, by))}
    # The measured values often are the only ones with decimals, so they have a say in the decimal mark.
    measured = {own[data].key: (quantities[target], own[data].unit)} if target in quantities else {}
    table.marks = ChunkMark(table.frames, {**table.marks.columns, **measured}, table.marks.chosen)
    table.understood(own.values())
    inputs = {name: column for name, column in table.used.items() if column.key != own[data].key}
    # Under names that no quantity can have, a row carries these cells along without reading them.
    table.used = inputs | {f"#{name}": column for name, column in own.items()}
    rows = list(table.rows())
    calculator = rows[0].calculator()
    for row in rows:
        if _rules(row.calculator()) != _rules(calculator):
            raise InputError(Problem("bad-value", "The rows of a fit must share region, date and reading.", row.place))
    quantity = fitted_quantity(calculator.edition, target)
    with at(table.sheet.header_place):
        reader = CellReader(quantity._replace(name=data), own[data].unit, table.marks)
    cases = [dict(row.case().inputs) for row in rows]
    varying = {name for name in inputs if name in quantities}
    varying |= {name for name, quantity in quantities.items() if quantity.list in inputs}
    columns = {name: [case.get(name) for case in cases] for name in varying if any(name in case for case in cases)}
    columns = cases[0] | columns | {data: [_value(reader, row, f"#{data}") for row in rows]}
    if by and by not in varying:
        columns[by] = [cleaned(row.cells[f"#{by}"][1]) for row in rows]
    warnings = [warning for warning in table.warnings if not warning.values.get("heading", "").startswith((*own,))]
    warnings = list(dict.fromkeys(warnings + table.marks.warnings))
    return Measured(dataclasses.replace(rows[0].case(), inputs=columns), [row.place for row in rows], warnings)


def _rules(calculator: Calculator) -> object:
    edition = calculator.edition
    return edition.ruleset.region, edition.date, edition.readings, edition.dates


def _column(table: CaseTable, name: str) -> TableColumn:
    headings = [heading.strip(BLANKS) for heading in table.sheet.headings]
    found = [
        TableColumn(str(position), name, split_heading(heading)[1])
        for position, heading in enumerate(headings)
        if name.casefold() in (heading.casefold(), split_heading(heading)[0].casefold())
    ]
    if not found and name in table.used:
        return table.used[name]
    if len(found) != 1:
        message = f"There is {'more than one' if found else 'no'} column {quoted(name)}."
        hint = "" if found else suggest(name, filter(None, headings), list_all=True)
        raise InputError(Problem("unknown-column", message, table.sheet.header_place, hint))
    return found[0]


def _value(reader: CellReader, row: CaseRow, key: str) -> Any:
    with at(row.place):
        return row.value(key, reader)
