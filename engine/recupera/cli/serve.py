"""`serve`."""

import contextlib

import click

from recupera.cli import options
from recupera.cli.output import echo


@click.command(epilog="\b\nExample:\n  recupera serve --rules my-rules --lang nl")
@options.rules_option
@click.option("--port", type=click.IntRange(0, 65535), default=8308, show_default=True, help="0 takes a free one.")
@click.option("--open/--no-open", "opens", default=None, help="Open a browser; by default, if run from a terminal.")
@options.lang_option
def serve(rules: str | None, port: int, opens: bool | None, lang: str) -> None:
    """Read, calculate and compare in the browser.

    The workbench answers this machine only, and follows each edit of the rules.
    """
    import sys
    import threading
    import webbrowser

    from recupera.web.app import HOST, create_server

    server = create_server(rules, lang, port)
    address = f"http://{HOST}:{server.effective_port}/"
    echo(address)
    echo("The workbench is running. Press Ctrl+C to stop it.", err=True)
    if opens or (opens is None and sys.stdout.isatty()):
        # A browser that runs in the terminal would otherwise wait for a server that waits for it.
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    with contextlib.closing(server):
        server.run()
