"""`solve`."""

import click

from recupera.cli import options
from recupera.cli.options import Selection
from recupera.cli.output import print_json
from recupera.errors import InputError, Place, Problem, quoted


def name_and_span(text: str, option: str, required: bool) -> tuple[str, tuple[str, str] | None]:
    """NAME=LOW:HIGH."""
    name, equals, span = text.partition("=")
    low, colon, high = span.partition(":")
    if not (equals or required):
        return name.strip(), None
    if not colon or ":" in high:
        raise InputError(Problem("bad-value", f"{quoted(text)} is not NAME=LOW:HIGH.", Place(option)))
    return name.strip(), (low, high)


def only(values: tuple[str, ...], option: str, hint: str = "") -> str | None:
    """click would keep the last of several without a word."""
    if len(values) > 1:
        raise InputError(Problem("bad-value", "This option can be given only once.", Place(option), hint))
    return next(iter(values), None)


@click.command(epilog='\b\nExample:\n  recupera solve unit.yaml --for q_v_proj --so-that "eta_test >= 0.75"')
@options.case_argument
@click.option(
    "--for",
    "unknowns",
    required=True,
    multiple=True,
    metavar="NAME[=LOW:HIGH]",
    help="The input to find; within its whole range unless a span is given.",
)
@click.option(
    "--so-that",
    "conditions",
    required=True,
    multiple=True,
    metavar="CONDITION",
    help="What must hold; all, if several.",
)
@options.set_option
@options.selects_rules
@options.json_option
@options.lang_option
def solve(
    selection: Selection,
    case_file: str | None,
    unknowns: tuple[str, ...],
    conditions: tuple[str, ...],
    assignments: tuple[str, ...],
    as_json: bool,
    lang: str,
) -> None:
    """Find the values of an input at which a condition holds.

    Exits with 1 if there are none.
    """
    from recupera.analysis import solve as solving
    from recupera.analysis.conditions import Condition
    from recupera.render.results import heading
    from recupera.render.solution import solution_lines
    from recupera.render.terminal import wrapped

    name, span = name_and_span(only(unknowns, "--for") or "", "--for", required=False)
    job = selection.job(case_file, assignments)
    edition = job.book.edition
    parts = [Condition(edition, text) for text in conditions]
    condition = parts[0].text if len(parts) == 1 else " and ".join(part.as_operand() for part in parts)
    with job.case.locating():
        solution = solving.solve(job.book, job.inputs, name, condition, span)
    if as_json:
        print_json(solution.to_json())
    else:
        title = wrapped(heading(edition, job.case.text("name"), lang))
        click.echo("\n".join([title, "", *solution_lines(solution, lang)]))
    if not solution:
        raise click.exceptions.Exit(1)
