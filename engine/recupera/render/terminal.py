"""Lines for a terminal: wrapped to its width, with styles that vanish in a pipe."""

import os
import re
import sys
import textwrap
from collections.abc import Iterable

_STYLES = {"bold": "1", "dim": "2", "red": "31", "green": "32", "yellow": "33", "cyan": "36"}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def width() -> int:
    """As shutil would tell, which is slow to import."""
    chosen = os.environ.get("COLUMNS", "")
    if chosen.isdecimal() and int(chosen):
        return max(40, int(chosen))
    is_terminal = sys.__stdout__ is not None and sys.__stdout__.isatty()
    return max(40, min((is_terminal and os.get_terminal_size(1).columns) or 100, 120))


def inert(text: str) -> str:
    """Text from a file must not be able to steer the terminal."""
    return _CONTROL.sub("?", text)


def styled(text: str, style: str) -> str:
    """`unstyled` takes the codes out again where the output is not a terminal."""
    if os.environ.get("NO_COLOR") or not style:
        return text
    return "\n".join(f"\x1b[{_STYLES[style]}m{line}\x1b[0m" for line in text.split("\n"))


def unstyled(text: str) -> str:
    return re.sub("\x1b\\[[0-9]+m", "", text)


def counted(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"


def section(title: str, lines: Iterable[str]) -> list[str]:
    """The lines under their title, or nothing if there are none."""
    body = list(lines)
    return [f"\n{title}", *body] if body else []


def wrapped_formula(text: str, first: str = "", rest: str | None = None) -> str:
    """Breaks lines before an operator only."""
    is_long = len(text) + len(first) > width()
    glued = re.sub(r" (?! |[-+*/=] |(?:and|or|en|of|et|ou|und|oder) )", "\u00a0", text) if is_long else text
    fits = all(len(part) + len(rest or first) <= width() for part in glued.split(" "))
    return wrapped(glued if fits else text, first, rest).replace("\u00a0", " ")


def wrapped_guard(guard: str, values: list[str], first: str) -> str:
    """A condition with the values behind it in brackets: beside it if they fit, and else below it."""
    text, listed = wrapped_formula(guard, first), ", ".join(value.replace(" ", "\u00a0") for value in values)
    if not values:
        return text
    beside = len(text.rpartition("\n")[2]) + len(listed) + 4 <= width()
    brackets = f"  ({inert(listed)})" if beside else "\n" + wrapped(f"({listed})", " " * len(first))
    return text + brackets.replace("\u00a0", " ")


def wrapped(text: str, first: str = "", rest: str | None = None, style: str = "") -> str:
    """`first` leads the first line and `rest` the others; by default, as many spaces."""
    indent = " " * len(first) if rest is None else rest
    lines = textwrap.wrap(
        inert(text),
        width(),
        initial_indent=first,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return styled("\n".join(lines) or first.rstrip(), style)
