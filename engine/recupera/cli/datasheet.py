"""`datasheet`."""

import click

from recupera.cli import options
from recupera.cli.selection import Selection
from recupera.errors import InputError, Place, Problem
from recupera.rules.files import write_text


@click.command(epilog="\b\nExample:\n  recupera datasheet unit.yaml -o unit.html --lang nl")
@options.case_argument
@click.option("-o", "--output", required=True, metavar="FILE.html", help="The file to write.")
@click.option("--only", multiple=True, metavar="KEY", help="Write this sheet only.")
@options.set_option
@options.selects_rules
@options.lang_option
def datasheet(
    selection: Selection,
    case_file: str | None,
    output: str,
    only: tuple[str, ...],
    assignments: tuple[str, ...],
    lang: str,
) -> None:
    """Write the data sheets that the rules require for a case, as a page to print.

    What is missing, or is not valid, is marked, and the exit status is then 1.
    """
    from recupera.render.datasheet import datasheets_html, warnings_of
    from recupera.render.terminal import wrapped
    from recupera.run.datasheet import fill_datasheets

    options.refuse_overwriting(output, case_file)
    if not output.lower().endswith((".html", ".htm")):
        hint = "End the name in .html. For a PDF, print that file from a browser."
        raise InputError(Problem("unknown-format", "A data sheet is an HTML file.", Place(output), hint))
    case, calculator, inputs = selection.job(case_file, assignments)
    with case.locating():
        sheets = fill_datasheets(calculator, inputs, only)
    write_text(output, datasheets_html(calculator.edition, sheets, case.text("name"), lang))
    warnings = [f"{sheet.layout.key}: {text}" for sheet in sheets for text in warnings_of(sheet, "en")]
    for line in (*warnings, f"Wrote {output}: {', '.join(sheet.layout.key for sheet in sheets)}."):
        click.echo(wrapped(line, "", "  "), err=True)
    if warnings:
        raise click.exceptions.Exit(1)
