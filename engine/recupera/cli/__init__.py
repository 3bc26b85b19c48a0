"""The command line. Each command turns its arguments into one library call and renders the answer."""

import gc
import importlib
import sys
from typing import Any

from recupera.cli.output import prepare_streams


def __getattr__(name: str) -> Any:
    """`commands` is imported when it is asked for, since a plain `calc` does without click."""
    if name != "commands":
        raise AttributeError(name)
    return importlib.import_module("recupera.cli.group").commands


def main() -> None:
    prepare_streams()
    # Loading rules makes many small objects that all stay in use; searching them for garbage would only cost time.
    gc.set_threshold(250_000)
    try:
        if sys.argv[1:2] == ["calc"]:
            from recupera.cli.plain_calc import try_plain_calc

            try_plain_calc(sys.argv[2:])
        from recupera.cli.group import run

        run()
    finally:
        gc.freeze()
