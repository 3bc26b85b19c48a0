"""`init` and `amend`: files for an expert to edit."""

import os
import shlex

import click

from recupera.cli import options
from recupera.cli.output import echo
from recupera.errors import Place
from recupera.render.terminal import inert, wrapped
from recupera.rules.layers import MANIFEST
from recupera.rules.model import in_language
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree


def as_typed(folder: str) -> str:
    """A folder as it is typed in a shell."""
    shown = inert(os.path.normpath(folder))
    return shown if shlex.quote(shown) == shown else f'"{shown}"'


@click.command(epilog="\b\nExample:\n  recupera init my-rules --layer")
@click.argument("folder", metavar="DIR")
@click.option("--layer", is_flag=True, help="Start a layer: only your own rules, over the shipped ones.")
@click.option("--example", metavar="NAME", help="Copy a worked example of a layer; a wrong name lists them.")
def init(folder: str, layer: bool, example: str | None) -> None:
    """Start a layer for your own rules, or make a whole copy of the shipped ones with example cases.

    Nothing that is in DIR already is replaced.
    """
    from recupera.verify.starter import example_layer_files, layer_files, shipped_files, write_new

    if example is not None:
        files, layer = example_layer_files(example), True
    else:
        files = layer_files(folder) if layer else shipped_files()
    write_new(folder, files)
    option, shown = f"--rules {as_typed(folder)}", inert(os.path.normpath(folder))
    if layer:
        echo(wrapped(f"Wrote a layer over the shipped rules in {shown}. Its name and version are in {MANIFEST}."))
    else:
        echo(f"Wrote equations/, regions/, words/ and examples/ in {shown}.")
    echo(f"Commands use this {'layer' if layer else 'copy'} only with {option}. After an edit, run:")
    echo(f"  recupera check {option}")


@click.command(
    epilog='\b\nExample:\n  recupera amend flanders --from 2030-01-01 --title "Decree of 2029" --rules my-rules'
)
@click.argument("region")
@click.option("--from", "start", required=True, metavar="YYYY-MM-DD", help="The act's first day in force.")
@click.option("--title", metavar="TEXT", help="How results cite the act.")
@options.own_rules_option
def amend(region: str, start: str, title: str | None, rules: str) -> None:
    """Start an amending act: a file of changes that hold from a day on.

    Earlier days stay as they are, and so do regions that do not extend this one.
    """
    from recupera.pipeline import load_ruleset
    from recupera.rules.new_act import start_act

    tree, day = RuleTree.read(rules), parse_date(start, Place("--from"))
    ruleset = load_ruleset(tree, tree.region_named(region))
    path = start_act(tree, ruleset, day, title)
    echo(f"Wrote {inert(os.path.normpath(path))}.")
    for act in (act for act in ruleset.acts if act.period.start == day):
        echo(wrapped(f"{in_language(act.title)} ({tree.located(act.place).file}) starts on the same day."))
    echo(f"Write {'the' if title else 'its title and the'} changes in it, then run:")
    echo(f"  recupera check --rules {as_typed(rules)}")
