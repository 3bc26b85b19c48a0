"""Which results a table gets columns for."""

import contextlib
from collections.abc import Iterable

import polars as pl

from recupera.answer.result import evaluate
from recupera.backends.values import FAILED
from recupera.errors import InputError, Problem, RecuperaError, quoted, suggest
from recupera.rules.items import items_of
from recupera.run.missing import needs_of
from recupera.tables.cases import CaseRow, CaseTable
from recupera.tables.sheet import as_text

_MOST_TRIED = 200


def checked_targets(table: CaseTable, names: Iterable[str]) -> list[str]:
    known = table.names.quantities
    keyed = {name: own for r in table.names.regions for name, own in table.editions.ruleset(r).keyed.items()}
    names = list(items_of(keyed, names))
    for name in names:
        if name not in known:
            hint = suggest(name, known)
            raise InputError(Problem("unknown-name", f"There is no quantity {quoted(name)}.", None, hint))
    return names


def headline_targets(table: CaseTable, chunk: pl.DataFrame) -> list[str]:
    """The headline results for which some row of the chunk has all inputs. Failing that, the nearest one."""
    feeds: dict[str, frozenset[str]] = {}
    triggers: dict[str, frozenset[str]] = {}
    for program in map(table.editions.program, table.names.regions):
        feeds |= {name: feeds.get(name, frozenset()) | names for name, names in program.feeds.items()}
        triggers |= {name: triggers.get(name, frozenset()) | names for name, names in program.triggers.items()}
    given = {*table.used, *table.base.values}
    for region in table.names.regions:
        with contextlib.suppress(RecuperaError):
            given.update(table.editions.base_case(region).own_names)
    lists = given & table.names.lists
    given |= {name for name, quantity in table.names.quantities.items() if quantity.list in lists}
    shares = {name: len(given & feeds[name]) for name in table.names.results if given & triggers[name]}
    if not shares:
        hint = f"Name the quantity that you want with -t. {table.not_understood(())}".strip()
        raise InputError(Problem("no-result", "No headline result uses these columns.", None, hint))
    make_up = _make_up(table, chunk)
    found = []
    for name in shares:
        telling = [cells for key, cells in make_up.items() if key in feeds[name] or key not in table.names.quantities]
        if any(_is_complete(row, name) for row in table.rows_of(chunk[_one_of_each(telling, chunk.height)])):
            found.append(name)
    with contextlib.suppress(RecuperaError):
        row = next(table.rows_of(chunk.head(1)))
        for name, missing in row.case().evaluate().skipped.items():
            if name not in found:
                table.warn(f"{name} is skipped: row 1 lacks {', '.join(missing)}.")
    return found or [max(shares, key=shares.__getitem__)]


def _make_up(table: CaseTable, chunk: pl.DataFrame) -> dict[str, pl.Series]:
    """What tells rows apart in the inputs that they need: their choices, and which cells are empty."""
    found = {}
    for name, column in table.used.items():
        quantity, cells = table.names.quantities.get(name), chunk[column.key]
        is_choice = name == "region" or (quantity and not quantity.numeric)
        cells = as_text(cells) if is_choice else cells.is_null()
        if cells.has_nulls() or not (cells == cells[0]).all():
            found[name] = cells
    return found


def _one_of_each(columns: list[pl.Series], height: int) -> list[int]:
    """With the first and the last rows, in case one has a bad cell."""
    firsts = pl.DataFrame(columns).to_struct().arg_unique().to_list() if columns else []
    return sorted({*firsts[:: 1 + len(firsts) // _MOST_TRIED], 0, min(1, height - 1), height - 1})


def _is_complete(row: CaseRow, name: str) -> bool:
    try:
        calculator, (inputs, _) = row.calculator(), row.case().chosen(name)
        calculation = calculator.calculation(inputs)
        calculation.compute(*calculator.target_names(name))
        if calculation.plain(name) in (None, FAILED) and needs_of(calculation, [name]).missing:
            return False
    except RecuperaError:
        return False
    try:
        evaluate(calculator, inputs, name)
    except RecuperaError as error:
        return error.code != "not-in-force"
    return True
