"""`sweep`."""

import itertools
import os
from typing import TYPE_CHECKING

import click

from recupera.cli import options
from recupera.cli.options import name_and_span, only
from recupera.cli.output import print_json
from recupera.cli.selection import Selection
from recupera.errors import InputError, Place, Problem

if TYPE_CHECKING:
    from recupera.analysis.sweep import Sweep

_CHARTS, _TABLES = ("svg", "png"), ("csv", "xlsx")


@click.command(
    epilog="\b\nExample:\n  recupera sweep unit.yaml --vary q_v_proj=100:900 -t eta_test \\\n"
    "    --region flanders --region wallonia -o efficiency.svg"
)
@options.case_argument
@click.option("--vary", required=True, multiple=True, metavar="NAME=LOW:HIGH", help="The input to vary, and its span.")
@click.option("--points", type=int, default=21, metavar="N", help="The number of rows; 21 if absent.")
@options.target_option
@click.option("-o", "--output", metavar="FILE", help="A chart (.svg, .png) or a table (.csv, .xlsx) to write.")
@options.set_option
@click.option("--region", "regions", multiple=True, metavar="NAME", help="The region; repeat it for a curve each.")
@click.option("--date", "dates", multiple=True, metavar="YYYY-MM-DD", help="The day; repeat it for a curve each.")
@options.rules_option
@options.reading_option
@options.json_option
@options.lang_option
def sweep(
    case_file: str | None,
    vary: tuple[str, ...],
    points: int,
    targets: tuple[str, ...],
    output: str | None,
    assignments: tuple[str, ...],
    regions: tuple[str, ...],
    dates: tuple[str, ...],
    rules: str | None,
    reading: tuple[str, ...],
    as_json: bool,
    lang: str,
) -> None:
    """Tabulate or chart results over a span of one input."""
    from recupera.analysis import sweep as sweeping
    from recupera.render.results import heading
    from recupera.render.sweep import remark_lines, table_lines
    from recupera.render.terminal import wrapped

    name, span = name_and_span(only(vary, "--vary") or "", "--vary", required=True)
    assert span is not None
    form = os.path.splitext(output or "")[1][1:].lower()
    if output is not None and form not in _CHARTS + _TABLES:
        raise InputError(Problem("bad-value", "The name must end in .svg, .png, .csv or .xlsx.", Place(output)))
    chosen = itertools.product(dict.fromkeys(regions or [None]), dict.fromkeys(dates or [None]))
    selections = [Selection(region, date, rules, reading) for region, date in chosen]
    jobs = [selection.job(case_file, assignments, beside=regions) for selection in selections]
    case = jobs[0].case
    if output:
        options.refuse_overwriting(output, case_file, *(place.file for place in case.places.values()))
    with case.locating():
        found = sweeping.sweep([job.calculator for job in jobs], jobs[0].inputs, name, *span, targets, points)
    rules_named = " and ".join(heading(job.calculator.edition, None, lang) for job in jobs)
    title = f"{case.text('name')} ({rules_named})" if case.text("name") else rules_named
    if output:
        _write(found, output, form, lang, title)
    if as_json:
        print_json(found.to_json())
    else:
        body = [wrapped(f"Wrote {output}")] if output else [wrapped(title), "", *table_lines(found)]
        click.echo("\n".join([*body, *remark_lines(found)]))


def _write(found: "Sweep", output: str, form: str, lang: str, title: str) -> None:
    from recupera.render.chart import chart_bytes
    from recupera.rules.files import replacing

    if form in _CHARTS:
        with replacing(output) as temporary, open(temporary, "wb") as file:
            file.write(chart_bytes(found, form, lang, "." if lang == "en" else ",", title))
    else:
        from recupera.render.sweep import sheet_columns
        from recupera.tables.writing import write_table

        write_table(output, sheet_columns(found))
