"""`report`."""

import click

from recupera.cli import options
from recupera.cli.selection import Selection, exit_if_unmet
from recupera.errors import InputError, Place, Problem
from recupera.rules.files import write_text


@click.command(epilog="\b\nExample:\n  recupera report unit.yaml -o unit.html --lang nl")
@options.case_argument
@click.option("-o", "--output", required=True, metavar="FILE.html", help="The file to write.")
@options.target_option
@options.set_option
@options.selects_rules
@click.option("--project", default="", metavar="TEXT", help="The project, for the report's heading.")
@click.option("--author", default="", metavar="TEXT", help="Who made the calculation.")
@click.option("--reference", default="", metavar="TEXT", help="The document that the inputs come from.")
@options.strict_option
@options.min_standing_option
@options.lang_option
def report(
    selection: Selection,
    case_file: str | None,
    output: str,
    targets: tuple[str, ...],
    assignments: tuple[str, ...],
    strict: bool,
    min_standing: str,
    lang: str,
    **head: str,
) -> None:
    """Write a calculation report: one HTML file that prints on A4.

    For a PDF, open it in a browser and press its button.
    """
    from recupera.rules.forms import forms_for
    from recupera.web.report import report_html

    options.refuse_overwriting(output, case_file)
    if not output.lower().endswith((".html", ".htm")):
        hint = "End the name in .html. For a PDF, print that file from a browser."
        raise InputError(Problem("unknown-format", "A report is an HTML file.", Place(output), hint))
    job = selection.job(case_file, assignments, targets=targets)
    result = job.evaluated(targets)
    with job.case.locating():
        names, forms = job.calculator.target_names(targets), forms_for(selection.tree, [job.calculator.edition.ruleset])
        page = report_html(job.calculator, job.case, result, names, lang, forms, head)
    write_text(output, page)
    click.echo(f"Wrote {output}.", err=True)
    exit_if_unmet(result, strict, min_standing)
