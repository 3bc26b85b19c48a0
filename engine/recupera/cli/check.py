"""`check`."""

import click

from recupera.cli import options
from recupera.compile.program import load_program, located
from recupera.rules.tree import RuleTree
from recupera.verify.examples import ExampleRunner


@click.command(epilog="\b\nExample:\n  recupera check --rules my-rules")
@options.rules_option
def check(rules: str | None) -> None:
    """Load a rule tree and run its examples."""
    tree = RuleTree.read(rules)
    outcomes = [outcome for region in tree.regions for outcome in ExampleRunner(load_program(tree, region)).run_all()]
    problems = list(dict.fromkeys(problem for outcome in outcomes for problem in outcome.problems))
    for problem in located(tree, problems):
        click.echo(problem)
    click.echo(f"{len({outcome.example.place for outcome in outcomes})} examples, {len(problems)} faults")
    raise click.exceptions.Exit(bool(problems))
