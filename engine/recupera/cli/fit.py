"""`fit`."""

import click

from recupera.cli import options
from recupera.cli.options import only
from recupera.cli.output import print_json, print_warnings
from recupera.cli.selection import Selection
from recupera.cli.tables import base_option, decimal_option, sheet_option
from recupera.errors import InputError, Place, Problem, quoted
from recupera.files.case import Case


@click.command(
    epilog="\b\nExample:\n  recupera fit points.csv --base unit.yaml --adjust k_exponent \\\n"
    "    --to phi_model_a=measured --by name"
)
@click.argument("table_file", metavar="TABLE")
@base_option
@click.option(
    "--adjust", multiple=True, metavar="NAME[=START]", help="An input to fit. Without any, the rules are only judged."
)
@click.option(
    "--to", "pairs", required=True, multiple=True, metavar="TARGET=COLUMN", help="A result, and its measured values."
)
@click.option("--by", multiple=True, metavar="COLUMN", help="Groups of rows that weigh the same and are judged apart.")
@options.set_option
@sheet_option
@decimal_option
@options.selects_rules
@options.json_option
@options.lang_option
def fit(
    selection: Selection,
    table_file: str,
    base: str | None,
    adjust: tuple[str, ...],
    pairs: tuple[str, ...],
    by: tuple[str, ...],
    assignments: tuple[str, ...],
    sheet: str | None,
    decimal: str | None,
    as_json: bool,
    lang: str,
) -> None:
    """Fit inputs to a table of measured values, by least squares."""
    from recupera.analysis import fit as fitting
    from recupera.render.fit import fit_lines
    from recupera.render.results import heading
    from recupera.render.terminal import wrapped
    from recupera.tables.cases import read_table
    from recupera.tables.measured import read_measured

    target, _, data = (part.strip() for part in (only(pairs, "--to") or "").partition("="))
    if not (target and data):
        raise InputError(Problem("bad-value", f"{quoted(pairs[0])} is not TARGET=COLUMN.", Place("--to")))
    starts = {name.strip(): start or None for text in adjust for name, _, start in [text.partition("=")]}
    case, group = selection.case(base, assignments), only(by, "--by")
    table = read_table(table_file, selection.tree, case, sheet, decimal)
    measured = read_measured(table, target, data, group)
    print_warnings(measured.warnings)
    with Case().replaced(when_lacking=table.not_understood).locating():
        found = fitting.fit(measured.calculator, measured.columns, starts, target, data, group, measured.places)
    if as_json:
        print_json(found.to_json())
    else:
        title = wrapped(heading(measured.calculator.edition, table_file, lang))
        click.echo("\n".join([title, "", *fit_lines(found, data, group, lang)]))
