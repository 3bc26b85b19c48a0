"""Results go to standard output, and all else to standard error."""

import codecs
import contextlib
import errno
import io
import os
import sys
from collections.abc import Iterable, Iterator
from typing import Any, TextIO

import click

from recupera.errors import Problem, RecuperaError
from recupera.render.terminal import inert, unstyled, wrapped
from recupera.rules.files import write_text

_CANNOT_WRITE = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EBADF)
_SIGNS = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "−": "-",
    "→": "->",
    "·": "*",
    "§": "sec. ",
    "°": "deg",
    "€": "EUR",
    "±": "+-",
}


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    """On a console that lacks them, η becomes eta and é becomes e."""
    import unicodedata

    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    words = unicodedata.name(character, "").split()
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    greek = words[-1].lower() if "GREEK" in words else ""
    return _SIGNS.get(character) or plain or greek or "?", error.start + 1


def prepare_streams() -> None:
    codecs.register_error("spelt-out", _spelt_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write a file or a pipe in its old code page, which has no Greek letters.
            is_free = not (stream.isatty() or os.environ.get("PYTHONIOENCODING"))
            stream.reconfigure(encoding="utf-8" if is_free else None, errors="spelt-out")


def echo(text: str | bytes, err: bool = False) -> None:
    """A line, which keeps its styles only on a terminal."""
    click.echo(text, sys.stderr if err else sys.stdout)


@contextlib.contextmanager
def reporting() -> Iterator[None]:
    """Turns an error into its messages and an exit status."""
    try:
        yield
    except RecuperaError as error:
        for problem in error.problems:
            print_problem(problem)
        sys.exit(2)
    except OSError as error:
        # The reader, such as `head`, has all it wants. Windows reports a closed pipe as an invalid argument.
        is_closed = error.errno in (errno.EPIPE, errno.EINVAL) and not sys.stdout.isatty()
        if error.filename or not (is_closed or error.errno in _CANNOT_WRITE):
            raise
        _discard(sys.stdout)
        if not is_closed:
            _last_words(f"error: Cannot write the output: {error.strerror}.")
        sys.exit(0 if is_closed else 2)


@contextlib.contextmanager
def reporting_the_unforeseen() -> Iterator[None]:
    """Gives a fault of the program its own exit status, since Python's 1 would read as a finding."""
    try:
        yield
    except (SystemExit, KeyboardInterrupt):
        raise
    except BaseException:  # a panic in a library's Rust code is no Exception
        import traceback

        _last_words(f"{traceback.format_exc()}error: Recupera did not foresee this. Please report the lines above.")
        sys.exit(70)


def _last_words(text: str) -> None:
    try:
        echo(text, err=True)
    except OSError:
        _discard(sys.stderr)


def _discard(stream: TextIO) -> None:
    """Python would fail again, and change the exit status, when it flushes the stream at exit."""
    with contextlib.suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def print_document(text: str, path: str | None = None) -> None:
    """Text for another program to read. It is UTF-8, except on a terminal."""
    if path:
        write_text(path, unstyled(text) + "\n")
        echo(f"Wrote {inert(path)}.", err=True)
    else:
        echo(text if sys.stdout.isatty() else text.encode(errors="replace"))


def print_json(document: Any, path: str | None = None) -> None:
    import json

    print_document(json.dumps(document, indent=2, allow_nan=False), path)


def print_problem(problem: Problem, severity: str = "error") -> None:
    if not (sys.stderr.isatty() or os.environ.get("COLUMNS")):
        # In a log or an editor's panel, a message is searched for and should stay on its line.
        text = f"{severity}: {problem._replace(hint='')}" + (f"\n  {problem.hint}" if problem.hint else "")
        echo(inert(text), err=True)
        return
    first, *rest = str(problem._replace(hint="")).split("\n")
    lines = [wrapped(first, f"{severity}: ", "  ", "red" if severity == "error" else "yellow")]
    # Further lines form a table, whose last column wraps in place.
    for line in rest:
        lead, gap, text = line.rpartition("  ")
        lines.append(wrapped(text, inert(lead + gap)))
    echo("\n".join([*lines, wrapped(problem.hint, "  ")] if problem.hint else lines), err=True)


def print_warnings(warnings: Iterable[Problem]) -> None:
    for warning in warnings:
        print_problem(warning, "warning")
