"""`uncertainty`."""

import click

from recupera.cli import options
from recupera.cli.options import only
from recupera.cli.output import print_json
from recupera.cli.selection import Selection


@click.command(
    epilog="\b\nExample:\n  recupera uncertainty measurement.yaml -t phi_reference \\\n"
    '    --monte-carlo 1000000 --limit "phi_reference >= 0.70"'
)
@options.case_argument
@click.option("-t", "--target", "targets", multiple=True, metavar="NAME", help="The result that the budget is for.")
@click.option("-k", "k", type=float, default=2.0, metavar="FACTOR", help="The coverage factor; 2 if absent.")
@click.option("--monte-carlo", "draws", type=float, metavar="N", help="Also propagate the distributions, with N draws.")
@click.option("--seed", type=int, default=1, metavar="S", help="The seed of the draws; 1 if absent.")
@click.option("--limit", "limits", multiple=True, metavar="CONDITION", help="Give the probability that this holds.")
@options.set_option
@options.selects_rules
@options.json_option
@options.lang_option
def uncertainty(
    selection: Selection,
    case_file: str | None,
    targets: tuple[str, ...],
    k: float,
    draws: float | None,
    seed: int,
    limits: tuple[str, ...],
    assignments: tuple[str, ...],
    as_json: bool,
    lang: str,
) -> None:
    """Give the measurement uncertainty of a result, by the GUM.

    \b
    The case file states what is uncertain:
      uncertainty:
        a: {normal: 0.25, k: 2}
        b: {rectangular: 0.1}
      correlations:
        - [a, b, 0.3]
    """
    from recupera.analysis.uncertainty import budget_of_case
    from recupera.render.budget import budget_lines
    from recupera.render.results import heading
    from recupera.render.terminal import wrapped

    target, limit = only(targets, "--target"), only(limits, "--limit", "Join the conditions with `and`.")
    job = selection.job(case_file, assignments)
    budget = budget_of_case(job.calculator, job.case, target, k=k, draws=draws, seed=seed, limit=limit)
    if as_json:
        print_json(budget.to_json())
    else:
        title = wrapped(heading(job.calculator.edition, job.case.text("name"), lang))
        click.echo("\n".join([title, "", *budget_lines(job.calculator.edition, budget, lang)]))
