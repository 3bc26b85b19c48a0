"""`template`."""

import os

import click

from recupera.cli import options
from recupera.cli.output import print_document
from recupera.cli.selection import RuleOptions
from recupera.errors import InputError, Place, Problem
from recupera.render.case_file import settings_of, template_text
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
    case = selection.case(case_file)
    with case.source.locating():
        names = case.targets(targets) or case.targets(case.calculator.edition.ruleset.results[:1])
        needs = case.calculator.needs(case.inputs_of(case.choice(names)), names)
    if not output:
        print_document(template_text(case, needs, lang))
        return
    options.refuse_overwriting(output, case.source)
    if os.path.isfile(output) and os.path.getsize(output):
        message = "The file exists, and may have been filled in."
        raise InputError(Problem("same-file", message, Place(output), "Choose another name, or delete it first."))
    if is_table(output):
        from recupera.tables.template import write_template

        write_template(output, case, settings_of(case), names, lang)
    else:
        write_text(output, template_text(case, needs, lang) + "\n")
