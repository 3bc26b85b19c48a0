"""`solve`."""

import click

from recupera.cli import options
from recupera.cli.options import name_and_span, only
from recupera.cli.output import print_json
from recupera.cli.selection import Selection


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
    from recupera.analysis.condition import Condition
    from recupera.render.results import heading
    from recupera.render.solution import solution_lines
    from recupera.render.terminal import wrapped

    name, span = name_and_span(only(unknowns, "--for") or "", "--for", required=False)
    job = selection.job(case_file, assignments)
    edition = job.calculator.edition
    parts = [Condition(edition, text) for text in conditions]
    condition = parts[0].text if len(parts) == 1 else " and ".join(part.as_operand() for part in parts)
    with job.case.locating():
        solution = solving.solve(job.calculator, job.inputs, name, condition, span)
    if as_json:
        print_json(solution.to_json())
    else:
        title = wrapped(heading(edition, job.case.text("name"), lang))
        click.echo("\n".join([title, "", *solution_lines(solution, lang)]))
    if not solution:
        raise click.exceptions.Exit(1)
