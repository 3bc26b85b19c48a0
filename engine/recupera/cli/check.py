"""`check`."""

import click

from recupera.cli import options
from recupera.cli.output import print_json
from recupera.rules.tree import RuleTree


@click.command(epilog="\b\nExample:\n  recupera check --rules my-rules")
@options.rules_option
@options.json_option
def check(rules: str | None, as_json: bool) -> None:
    """Prove a rule tree sound: shape, units, guards and examples."""
    from recupera.render.check import check_text
    from recupera.verify.check import check_tree

    report = check_tree(RuleTree.read(rules))
    if as_json:
        print_json(report.to_json())
    else:
        click.echo(check_text(report))
    raise click.exceptions.Exit(bool(report.faults))
