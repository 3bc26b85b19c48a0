"""`report` and `datasheet`: pages to print."""

import dataclasses

import click

from recupera.cli import options
from recupera.cli.output import echo
from recupera.cli.selection import RuleOptions, exit_if_unmet
from recupera.errors import InputError, Place, Problem
from recupera.render.terminal import wrapped
from recupera.rules.files import write_text

_output_option = click.option("-o", "--output", required=True, metavar="FILE.html", help="The file to write.")


def _check_output(output: str, case_file: str | None, what: str) -> None:
    options.refuse_overwriting(output, case_file)
    if not output.lower().endswith((".html", ".htm")):
        hint = "End the name in .html. For a PDF, print that file from a browser."
        raise InputError(Problem("unknown-format", f"A {what} is an HTML file.", Place(output), hint))


@click.command(epilog="\b\nExample:\n  recupera report unit.yaml -o unit.html --lang nl")
@options.case_argument
@_output_option
@options.target_option
@options.selects_case
@click.option("--project", default="", metavar="TEXT", help="The project, for the report's heading.")
@click.option("--author", default="", metavar="TEXT", help="Who made the calculation.")
@click.option("--reference", default="", metavar="TEXT", help="The document that the inputs come from.")
@options.strict_option
@options.min_standing_option
@options.lang_option
def report(
    selection: RuleOptions,
    case_file: str | None,
    output: str,
    targets: tuple[str, ...],
    strict: bool,
    min_standing: str | None,
    lang: str,
    **head: str,
) -> None:
    """Write a calculation report: one HTML file that prints on A4.

    For a PDF, open it in a browser and press its button.
    """
    from recupera.rules.forms import forms_for
    from recupera.web.result.report import report_html

    _check_output(output, case_file, "report")
    case = selection.case(case_file)
    heading = {**case.heading, **{key: text for key, text in head.items() if text}}
    with case.source.locating():
        case = dataclasses.replace(case, heading=heading, question=tuple(case.targets(targets)))
        result = case.evaluate()
        page = report_html(case, result, lang, forms_for(selection.tree, [case.calculator.edition.ruleset]))
    write_text(output, page)
    echo(f"Wrote {output}.", err=True)
    exit_if_unmet(result, strict, min_standing)


@click.command(epilog="\b\nExample:\n  recupera datasheet unit.yaml -o unit.html --lang nl")
@options.case_argument
@_output_option
@click.option("--only", multiple=True, metavar="KEY", help="Write this sheet only.")
@options.selects_case
@options.lang_option
def datasheet(selection: RuleOptions, case_file: str | None, output: str, only: tuple[str, ...], lang: str) -> None:
    """Write the data sheets that the rules require for a case, as a page to print.

    What is missing, or is not valid, is marked, and the exit status is then 1. A unit that fails is marked too.
    """
    from recupera.answer.datasheet import fill_datasheets
    from recupera.render.datasheet import datasheets_html, failure_lines, warnings_of
    from recupera.rules.forms import forms_for

    _check_output(output, case_file, "data sheet")
    case = selection.case(case_file)
    with case.source.locating():
        forms = forms_for(selection.tree, [case.calculator.edition.ruleset])
        sheets = fill_datasheets(case.calculator, case.inputs_for_sheets(), forms, only)
    write_text(output, datasheets_html(case.calculator.edition, sheets, case.name, lang))
    warnings = [f"{sheet.layout.key}: {text}" for sheet in sheets for text in warnings_of(sheet, "en")]
    written = f"Wrote {output}: {', '.join(sheet.layout.key for sheet in sheets)}."
    for line in (*failure_lines(sheets[0], "en"), *warnings, written):
        echo(wrapped(line, "", "  "), err=True)
    if warnings:
        raise click.exceptions.Exit(1)
