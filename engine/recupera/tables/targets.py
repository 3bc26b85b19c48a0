"""Which results a table gets columns for."""

import contextlib
from collections.abc import Iterable

import polars as pl

from recupera.errors import InputError, Problem, RecuperaError, quoted, suggest
from recupera.tables.cases import CaseTable, Row
from recupera.tables.sheet import as_text, is_blank

_MOST_TRIED = 200


def checked_targets(table: CaseTable, names: Iterable[str]) -> list[str]:
    known = table.names.quantities
    for name in (names := list(dict.fromkeys(names))):
        if name not in known:
            raise InputError(
                Problem("unknown-name", f"There is no quantity {quoted(name)}.", None, suggest(name, known))
            )
    return names


def headline_targets(table: CaseTable, chunk: pl.DataFrame) -> list[str]:
    """The headline results that rows of the chunk have all inputs for. A row of each make-up is tried."""
    make_up = {}
    for name, column in table.used.items():
        quantity = table.names.quantities.get(name)
        if name == "region" or (quantity and quantity.choices):
            make_up[name] = as_text(chunk[column.key])
        elif quantity or name in table.names.lists:
            make_up[name] = is_blank(chunk[column.key])
    # Columns that are alike in all rows tell no row from another.
    varying = [cells for cells in make_up.values() if cells.null_count() or not (cells == cells[0]).all()]
    rows = pl.DataFrame(varying).to_struct().arg_unique() if varying else pl.Series([0])
    rows = pl.concat(
        [
            rows.gather_every(1 + len(rows) // _MOST_TRIED).cast(pl.Int64),
            pl.int_range(min(20, chunk.height), eager=True),
        ]
    )
    found: set[str] = set()
    for row in table.rows_of(chunk[rows.unique(maintain_order=True)]):
        with contextlib.suppress(RecuperaError):
            found |= _complete_in(table, row, found)
    if found:
        return [name for name in table.names.results if name in found]
    given = {*table.used, *table.base.values}
    programs = map(table.books.program, table.names.regions)
    shares = {name: len(given & feeds) for program in programs for name, feeds in program.feeds.items()}
    if not any(shares.values()):
        hint = "Name the quantity that you want with -t."
        raise InputError(Problem("no-result", "No headline result uses these columns.", None, hint))
    return [max(shares, key=shares.__getitem__)]


def _complete_in(table: CaseTable, row: Row, found: set[str]) -> set[str]:
    book, inputs = row.book(), row.inputs()
    try:
        result = book.evaluate(inputs)
    except RecuperaError:
        begun = (name for name, feeds in book.program.feeds.items() if name not in found and inputs.keys() & feeds)
        return {name for name in begun if not book.needs(inputs, name).missing}
    for name, missing in result.skipped.items():
        table.skipped.setdefault(name, f"{name} is skipped: row {row.number} lacks {', '.join(missing)}.")
    return set(result)
