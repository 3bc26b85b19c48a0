"""`template`."""

import click

from recupera.cli import options
from recupera.cli.options import Selection
from recupera.render.case_file import template_text
from recupera.rules.files import write_text


@click.command(epilog="\b\nExample:\n  recupera template --region flanders --set method=tested -o unit.yaml")
@options.case_argument
@options.target_option
@options.set_option
@click.option("-o", "--output", metavar="FILE", help="Write to a file instead of standard output.")
@options.selects_rules
@options.lang_option
def template(
    selection: Selection,
    case_file: str | None,
    targets: tuple[str, ...],
    assignments: tuple[str, ...],
    output: str | None,
    lang: str,
) -> None:
    """Write a commented case file with just the inputs needed.

    It is for the region's first headline result, unless -t names another. Answers so far come from --set or a case.
    """
    case, book, inputs = selection.job(case_file, assignments)
    edition = book.edition
    with case.locating():
        needs = book.needs(inputs, targets or edition.ruleset.results[:1])
    settings = {
        "name": case.text("name"),
        "region": edition.ruleset.region,
        "date": case.date,
        "reading": case.reading or None,
    }
    given = {name: value for name, value in inputs.items() if value is not None}
    text = template_text(edition, settings, given, needs, lang)
    if output:
        options.refuse_overwriting(output, case_file)
        write_text(output, text + "\n")
    else:
        click.echo(text)
