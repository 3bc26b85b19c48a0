"""`upgrade`."""

from typing import Any

import click

from recupera.cli import options
from recupera.cli.editing import as_typed
from recupera.cli.output import echo, print_json
from recupera.errors import InputError, Problem
from recupera.render.terminal import wrapped

_EXAMPLES = """\b
Examples:
  recupera upgrade my-rules
  recupera upgrade my-rules --rename leakage=own_leakage
  recupera upgrade my-rules --accept
  recupera upgrade old-copy -o my-rules"""


@click.command(epilog=_EXAMPLES)
@click.argument("folder", metavar="DIR")
@click.option("--accept", is_flag=True, help="Record that you have reviewed what it shows.")
@click.option("--rename", "renames", multiple=True, metavar="NAME=NEW", help="Rename what the layer declares.")
@click.option("-o", "--output", metavar="NEW", help="DIR is a whole copy: write a layer of just its changes.")
@options.json_option
def upgrade(folder: str, accept: bool, renames: tuple[str, ...], output: str | None, as_json: bool) -> None:
    """Show what has changed beneath a layer, or make a layer of a whole copy.

    The exit status is 1 if something is left to review or to mend, or could not be placed in the layer.
    """
    from recupera.render.upgrade import conversion_text, status_text
    from recupera.rules.review.lock import write_lock
    from recupera.upgrade.conversion import convert
    from recupera.upgrade.renaming import rename
    from recupera.upgrade.status import review_of, status_of

    pairs = [typed.partition("=")[::2] for typed in renames]
    if not all(old.strip() and new.strip() for old, new in pairs):
        raise click.UsageError("--rename takes NAME=NEW.")
    paragraphs, document = [], dict[str, Any]()
    conversion = convert(folder, output) if output is not None else None
    if conversion and output:
        paragraphs.append(conversion_text(conversion, folder, output))
        unplaced = [problem.to_json() for problem in conversion.unplaced]
        document |= {"release": conversion.release or None, "files": conversion.files, "unplaced": unplaced}
    layer = output or folder
    for old, new in pairs:
        files = ", ".join(rename(review_of(layer), old.strip(), new.strip()))
        echo(wrapped(f"Renamed {old} to {new} in {files}. Do so in other cases, tables and layers too."), err=True)
    status = status_of(layer)
    if accept and not status.review.overrides.is_complete:
        message = "A file cannot be read, so nobody can tell what the layer overrides. Nothing was recorded."
        raise InputError(Problem("unreadable", message, None, f"Run `recupera check --rules {as_typed(layer)}`."))
    if accept:
        write_lock(layer, status.review.lock_as_reviewed)
    if as_json:
        print_json(document | status.to_json() | {"accepted": accept})
    else:
        echo("\n\n".join([*paragraphs, status_text(status, as_typed(layer), accept)]))
    is_open = (status.review.shifts and not accept) or (conversion and conversion.unplaced)
    raise click.exceptions.Exit(bool(is_open or not status.is_sound))
