"""The command line. Each command turns its arguments into one library call and renders the answer.

>>> from click.testing import CliRunner
>>> CliRunner().invoke(commands, ["calc", "--region", "nowhere"]).exit_code
2
"""

import contextlib
import errno
import gc
import importlib
import os
import signal
import sys

import click

from recupera.cli.output import prepare_streams, print_error
from recupera.errors import RecuperaError

# Each command is imported only when it runs, so that `calc` starts quickly.
_MODULES = {
    "calc": "calc",
    "explain": "calc",
    "template": "template",
    "show": "show",
    "batch": "batch",
    "export": "export",
    "report": "report",
    "datasheet": "datasheet",
    "serve": "serve",
    "solve": "solve",
    "sweep": "sweep",
    "uncertainty": "uncertainty",
    "fit": "fit",
    "init": "init",
    "amend": "amend",
    "check": "check",
    "history": "history",
    "diff": "diff",
    "site": "site",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = getattr(importlib.import_module(f"recupera.cli.{_MODULES[cmd_name]}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except RecuperaError as error:
            print_error(error)
            ctx.exit(2)
        except OSError as error:
            # Windows reports a closed pipe as an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL) or error.filename or sys.stdout.isatty():
                raise
            # The reader, such as `head`, has all it wants. Python would complain again when it flushes at exit.
            with contextlib.suppress(OSError, ValueError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="\b\nExample:\n  recupera init my-rules\n  recupera calc my-rules/examples/series-unit.yaml",
)
@click.version_option(package_name="recupera", message="recupera %(version)s")
def commands() -> None:
    """Compute from regulation written as YAML, and show every step.

    Exit status: 0 done, 1 findings, 2 unusable input.
    """


def main() -> None:
    prepare_streams()
    # Being told to stop must unwind as Ctrl+C does, or a half-written temporary file would stay behind.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    if sys.argv[1:2] in (["check"], ["diff"]):
        from recupera.cli.interrupt import stop_at_once

        stop_at_once()
    # Loading rules makes many small objects that all stay in use; searching them for garbage would only cost time.
    gc.set_threshold(100_000)
    try:
        commands(prog_name="recupera")
    finally:
        gc.freeze()
