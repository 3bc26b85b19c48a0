"""The commands, as click's group.

>>> from click.testing import CliRunner
>>> CliRunner().invoke(commands, ["calc", "--region", "nowhere"]).exit_code
2
"""

import importlib
import keyword
import signal
import sys

import click

from recupera.cli.output import reporting

# Each command is imported only when it runs.
_MODULES = {
    **dict.fromkeys(("calc", "explain"), "calc"),
    **{name: name for name in ("template", "show", "batch", "export")},
    **dict.fromkeys(("report", "datasheet"), "documents"),
    "serve": "serve",
    **dict.fromkeys(("solve", "sweep", "uncertainty", "fit"), "analyses"),
    **dict.fromkeys(("init", "import", "amend"), "editing"),
    **{name: name for name in ("check", "upgrade", "history", "diff", "site")},
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        module = importlib.import_module(f"recupera.cli.{_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name + "_" * keyword.iskeyword(cmd_name))
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with reporting():  # --help and --version print here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        with reporting():
            return super().invoke(ctx)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="\b\nExample:\n  recupera init my-rules\n  recupera calc my-rules/examples/series-unit.yaml",
)
@click.version_option(package_name="recupera", message="recupera %(version)s")
def commands() -> None:
    """Compute from regulation written as YAML, and show every step.

    Exit status: 0 done, 1 findings, 2 unusable input or output, 70 an unforeseen error.
    """


def run() -> None:
    # Being told to stop must unwind as Ctrl+C does, or a half-written temporary file would stay behind.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    if sys.argv[1:2] in (["check"], ["diff"]):
        from recupera.cli.interrupt import stop_at_once

        stop_at_once()
    commands(prog_name="recupera")
