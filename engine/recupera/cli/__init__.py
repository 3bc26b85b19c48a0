"""The command line. Each command turns its arguments into one library call and renders the answer."""

import gc

from recupera.cli.group import commands, run
from recupera.cli.output import prepare_streams, reporting_the_unforeseen

__all__ = ["commands", "main"]


def main() -> None:
    prepare_streams()
    # Loading rules makes many small objects that all stay in use; searching them for garbage would only cost time.
    gc.set_threshold(250_000)
    try:
        with reporting_the_unforeseen():
            run()
    finally:
        gc.freeze()
