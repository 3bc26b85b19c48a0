"""`init`."""

import os
import shlex

import click

from recupera.render.terminal import inert


@click.command(epilog="\b\nExample:\n  recupera init my-rules")
@click.argument("folder", metavar="DIR")
def init(folder: str) -> None:
    """Make an editable copy of the rules, with example cases.

    Nothing that is in DIR already is replaced.
    """
    from recupera.verify.starter import copy_shipped

    copy_shipped(folder)
    shown = inert(os.path.normpath(folder))
    option = "--rules " + (f'"{shown}"' if shlex.quote(shown) != shown else shown)
    click.echo(f"Wrote equations/, regions/, words/ and examples/ in {shown}.")
    click.echo(f"Commands use this copy only with {option}. After an edit, run:\n  recupera check {option}")
