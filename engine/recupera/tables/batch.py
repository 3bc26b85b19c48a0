"""A table in, the same table with its results out."""

import contextlib
import itertools
import os
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import BinaryIO, TypeVar

import polars as pl

from recupera.errors import InputError, Place, Problem
from recupera.rules.model import STANDINGS
from recupera.tables.best import Best
from recupera.tables.cases import CAVEATS, ERROR, NOTICES, NUMBER, UNMET, CaseTable
from recupera.tables.computing import BROKEN, RANK, SKIPPED, Computation
from recupera.tables.formats import output_format
from recupera.tables.layout import OutputLayout
from recupera.tables.notes import SEPARATOR
from recupera.tables.sheet import LINE
from recupera.tables.targets import checked_targets, headline_targets
from recupera.tables.writing import write_chunks, write_csv

_ERRORS_SHOWN = 5
T = TypeVar("T")


@dataclass
class Summary:
    """`rows` and `failed` count the rows that were read; the other counts, those that were written."""

    targets: list[str]
    warnings: list[Problem]
    rows: int = 0
    failed: int = 0
    written: int = 0
    with_error: int = 0
    with_notices: int = 0
    broken: int = 0  # with a requirement that is not met
    unmet: int = 0  # with a limit, a duty or a check of a verdict that is not met
    skipped: int = 0
    caveats: list[str] = field(default_factory=list)
    standings: dict[str, int] = field(default_factory=dict)  # how many rows have each
    first_rows: dict[str, int] = field(default_factory=dict)  # by standing, the number of the first row that has it
    first_errors: list[Problem] = field(default_factory=list)


def run_batch(
    table: CaseTable,
    output: str | os.PathLike[str] | BinaryIO,
    targets: Sequence[str] = (),
    best: str | None = None,
    by: Sequence[str] = (),
    lang: str = "en",
    progress: Callable[[float], None] | None = None,
    observer: Callable[[pl.DataFrame, list[str]], None] | None = None,
    all_skipped: bool = False,
) -> Summary:
    """An open file gets CSV. Without targets, the first chunk of rows decides which headline results have a column.

    With `all_skipped`, a skipped result is noticed even if it has no column, which takes longer.
    """
    suffix = output_format(os.fspath(output)) if isinstance(output, str | os.PathLike) else ".csv"
    if by and not best:
        raise InputError(Problem("bad-value", "--by needs --best, which says what to compare."))
    names = checked_targets(table, [*targets, *filter(None, [best])] or table.question)
    table.drop_old_results(names)
    table.check_base()
    selection = Best(table, best, by) if best else None
    chunks = table.chunks()
    first = next(chunks)
    asked, names = bool(names), names or headline_targets(table, first[0])
    headlines = not asked and len(names) > 1
    _warn_of_results_given(table, names)
    computation = Computation(table, names, headlines, lang, all_skipped and not asked)
    layout = OutputLayout(table, names, suffix, lang)
    summary = Summary(names, table.warnings)

    def computed() -> Iterator[pl.DataFrame]:
        for chunk, done in _ahead(itertools.chain([first], chunks)):
            chunk = chunk.hstack(computation.results(chunk))
            _count_read(summary, chunk, table.sheet.name)
            if observer:  # it sees each computed chunk, and the targets
                observer(chunk, names)
            yield chunk
            if progress:
                progress(done)

    def arranged() -> Iterator[pl.DataFrame]:
        for chunk in selection.of(computed(), names) if selection else computed():
            summary.written += chunk.height
            summary.with_error += chunk[ERROR].count()
            summary.with_notices += chunk[NOTICES].count()
            summary.broken += int(chunk[BROKEN].sum())
            summary.skipped += int(chunk[SKIPPED].sum())
            summary.unmet += chunk[UNMET].count()
            said = (text for cell in chunk[CAVEATS].drop_nulls().unique().sort() for text in cell.split(SEPARATOR))
            summary.caveats = list(dict.fromkeys([*summary.caveats, *said]))
            _count_standings(summary, chunk)
            yield layout.arranged(chunk)

    with contextlib.closing(_ahead(arranged())) as rows:
        if isinstance(output, str | os.PathLike):
            write_chunks(os.fspath(output), layout.headings, rows, table.style)
        else:
            write_csv(output, layout.headings, rows, table.style)
    return summary


def _ahead(items: Iterator[T]) -> Generator[T, None, None]:
    """Makes the next item while the last one is used, so that reading, computing and writing overlap."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, items, None)
        while (item := coming.result()) is not None:
            coming = pool.submit(next, items, None)
            yield item


def _warn_of_results_given(table: CaseTable, targets: list[str]) -> None:
    for name in targets:
        if name in table.used and name in table.names.computed:
            table.warn(f"{name} is not computed in the rows where the table gives it.")


def _count_standings(summary: Summary, chunk: pl.DataFrame) -> None:
    for rank, standing in enumerate(STANDINGS):
        rows = chunk[RANK] == rank
        if rows.any():
            summary.standings[standing] = summary.standings.get(standing, 0) + int(rows.sum())
            summary.first_rows.setdefault(standing, chunk[NUMBER][rows.arg_max() or 0])


def _count_read(summary: Summary, chunk: pl.DataFrame, name: str) -> None:
    failed, room = chunk[ERROR].count(), _ERRORS_SHOWN - len(summary.first_errors)
    summary.rows += chunk.height
    summary.failed += failed
    if failed and room:
        for number, line, text in chunk.select(NUMBER, LINE, ERROR).drop_nulls().head(room).iter_rows():
            summary.first_errors.append(Problem("bad-row", f"row {number}: {text}", Place(name, line)))
