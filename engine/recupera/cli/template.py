"""`template`."""

import os

import click

from recupera.cli import options
from recupera.cli.output import print_document
from recupera.cli.selection import RuleOptions
from recupera.errors import InputError, Place, Problem
from recupera.render.case_file import template_text
from recupera.rules.files import write_text
from recupera.tables.formats import is_table


@click.command(epilog="\b\nExample:\n  recupera template --region flanders --set method=tested -o unit.yaml")
@options.case_argument
@options.target_option
@click.option("-o", "--output", metavar="FILE", help="A case file, or FILE.xlsx for a sheet; else it is printed.")
@options.selects_case
@options.lang_option
def template(
    selection: RuleOptions, case_file: str | None, targets: tuple[str, ...], output: str | None, lang: str
) -> None:
    """Write a case file or an Excel sheet to fill in.

    It has just the inputs for the region's first headline result, unless -t names another. Answers so far come from
    --set or a case.
    """
    case, calculator, inputs = selection.job(case_file)
    edition = calculator.edition
    targets = targets or tuple(edition.ruleset.results[:1])
    with case.locating():
        needs = calculator.needs(inputs, targets)
    settings = {
        "name": case.text("name"),
        "region": edition.ruleset.region,
        "date": case.date,
        "reading": case.reading or None,
    }
    given = {name: value for name, value in inputs.items() if value is not None}
    if not output:
        print_document(template_text(edition, settings, given, needs, lang))
        return
    options.refuse_overwriting(output, case)
    if os.path.isfile(output) and os.path.getsize(output):
        message = "The file exists, and may have been filled in."
        raise InputError(Problem("same-file", message, Place(output), "Choose another name, or delete it first."))
    if is_table(output):
        from recupera.tables.template import needs_of_any_choice, write_template

        write_template(output, edition, settings, given, needs_of_any_choice(calculator, given, targets), lang)
    else:
        write_text(output, template_text(edition, settings, given, needs, lang) + "\n")
