"""`report`."""

import click

from recupera.cli import options
from recupera.cli.options import Selection
from recupera.errors import InputError, Place, Problem
from recupera.rules.files import write_text


@click.command(epilog="\b\nExample:\n  recupera report unit.yaml -o unit.html --lang nl")
@options.case_argument
@click.option("-o", "--output", required=True, metavar="FILE.html", help="The file to write.")
@options.target_option
@options.set_option
@options.selects_rules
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
) -> None:
    """Write a calculation report: one HTML file that prints on A4.

    For a PDF, open it in a browser and print to a file.
    """
    from recupera.web.report import report_html

    options.refuse_overwriting(output, case_file)
    if not output.lower().endswith((".html", ".htm")):
        hint = "End the name in .html. For a PDF, print that file from a browser."
        raise InputError(Problem("unknown-format", "A report is an HTML file.", Place(output), hint))
    job = selection.job(case_file, assignments, targets=targets)
    result = job.evaluated(targets)
    with job.case.locating():
        page = report_html(job.calculator, job.case, result, job.calculator.target_names(targets), lang)
    write_text(output, page)
    click.echo(f"Wrote {output}.", err=True)
    options.exit_if_unmet(result, strict, min_standing)
