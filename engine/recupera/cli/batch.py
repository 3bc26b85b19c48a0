"""`batch`."""

import contextlib
import sys
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import click

from recupera.cli import options
from recupera.cli.options import TableOptions
from recupera.cli.output import echo, print_problem, print_warnings
from recupera.cli.selection import RuleOptions, falls_short
from recupera.compile.standing import VALID, worst
from recupera.render.terminal import counted, wrapped
from recupera.rules.model import STANDINGS

if TYPE_CHECKING:
    from recupera.tables.batch import Summary


@click.command(epilog="\b\nExample:\n  recupera batch range.xlsx --base reference.yaml -o results.xlsx")
@click.argument("table_file", metavar="TABLE")
@click.option(
    "-o", "--output", metavar="FILE", help="A .csv, .tsv, .xlsx, .parquet or .jsonl file; else CSV is printed."
)
@options.target_option
@click.option("--best", metavar="NAME", help="Keep only the row of the highest standing with the highest NAME.")
@click.option("--by", multiple=True, metavar="COLUMN", help="With --best: a row for each value in this column.")
@options.reads_table
@options.selects_case
@options.strict_option
@options.min_standing_option
@options.lang_option
def batch(
    selection: RuleOptions,
    table_file: str,
    output: str | None,
    targets: tuple[str, ...],
    best: str | None,
    by: tuple[str, ...],
    reader: TableOptions,
    strict: bool,
    min_standing: str | None,
    lang: str,
) -> None:
    """Compute each row of a CSV, TSV, Excel, ODS or Parquet table.

    The output has the table's columns, then the results, then `error`, `notices` and `standing`. A verdict adds
    `unmet`, and edited or superseded rules add `caveats`. Exit status 1: some rows failed.
    """
    from recupera.tables.batch import run_batch

    table = reader.read(table_file, selection)
    table.check_base()
    options.refuse_overwriting(output, table.base, table_file, reader.map_file)
    try:
        with _progress_bar(shown=sys.stderr.isatty() and bool(output or not sys.stdout.isatty())) as progress:
            sink = output or sys.stdout.buffer
            summary = run_batch(table, sink, targets, best, by, lang, progress, all_skipped=bool(min_standing))
    finally:
        print_warnings(table.warnings)
    for problem in summary.first_errors:
        print_problem(problem)
    for line in (_in_words(summary, output, best), *summary.caveats):
        echo(wrapped(line), err=True)
    below = falls_short(summary.standings, bool(summary.skipped), min_standing)
    if summary.failed or summary.with_error or (strict and summary.broken) or below:
        raise click.exceptions.Exit(1)


@contextlib.contextmanager
def _progress_bar(shown: bool) -> Iterator[Callable[[float], None] | None]:
    if not shown:
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Computing", total=1, visible=False)
        yield lambda done: bar.update(task, completed=done, visible=done < 1 or None, refresh=True)


def _in_words(summary: "Summary", output: str | None, best: str | None) -> str:
    counts = {
        "without a valid row in the group": summary.with_error if best else 0,
        "with notices": summary.with_notices,
        "with an unmet requirement": summary.broken,
        "with an unmet limit, duty or check": summary.unmet,
        "with a skipped result": summary.skipped,
    }
    remarks = "".join(f", {count:,} {what}" for what, count in counts.items() if count)
    read = f"{counted(summary.rows, 'row')}: {summary.rows - summary.failed:,} computed, {summary.failed:,} failed."
    written = f"Wrote {counted(summary.written, 'row')}{f' to {output}' if output else ''}{remarks}."
    return f"{read} {written}{_standing_in_words(summary)}"


def _standing_in_words(summary: "Summary") -> str:
    counts = ", ".join(f"{summary.standings[one]:,} {one}" for one in STANDINGS if one in summary.standings)
    lowest = worst(summary.standings)
    advice = "" if lowest == VALID else f" `recupera explain TABLE --row {summary.first_rows[lowest]}` says why."
    return f" Standing: {counts}.{advice}" if counts else ""
