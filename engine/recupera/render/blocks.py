"""A short document that reads as well in a terminal as in a review comment."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from recupera.render.columns import aligned
from recupera.render.explain import markdown_text
from recupera.render.terminal import inert, wrapped


class Heading(NamedTuple):
    text: str
    level: int


class TextLine(NamedTuple):
    text: str
    style: str = ""


class Versions(NamedTuple):
    """The lines of the left side and of the right, under a name."""

    name: str
    left: Sequence[str]
    right: Sequence[str]


class CaseFile(NamedTuple):
    text: str


class TextTable(NamedTuple):
    """The first row holds the headings."""

    rows: Sequence[Sequence[str]]


Block = Heading | TextLine | Versions | CaseFile | TextTable


def as_text(blocks: Iterable[Block]) -> str:
    lines: list[str] = []
    indent = ""
    for block in blocks:
        match block:
            case Heading(text, level):
                lines += ["", wrapped(text, "", "    ", "bold" if level < 3 else "cyan")]
                lines += ["-" * min(len(text), 40)] * (level == 2)
                indent = "  " * (level == 3)
            case TextLine(text, style):
                lines.append(wrapped(text, indent, indent + "  ", style))
            case Versions(name, left, right):
                lines += [wrapped(name, indent)] * bool(name)
                lines += (wrapped(line, f"{indent}  - ", f"{indent}      ", "red") for line in left)
                lines += (wrapped(line, f"{indent}  + ", f"{indent}      ", "green") for line in right)
            case CaseFile(text):
                # Only a list may be folded: in any other value a line break could change what is read.
                for line in text.splitlines():
                    lines.append(wrapped(line, " " * 6, " " * 8) if line.endswith("]") else " " * 6 + inert(line))
            case TextTable(rows):
                lines += (indent + line for line in aligned(rows[:1], rows[1:], left=range(len(rows[0]))))
    return "\n".join(lines).lstrip("\n")


def _fenced(language: str, lines: Iterable[str]) -> str:
    body = inert("\n".join(lines))
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", body))])
    return f"{fence}{language}\n{body}\n{fence}"


def as_markdown(blocks: Iterable[Block]) -> str:
    parts = []
    for block in blocks:
        match block:
            case Heading(text, level):
                parts.append(f"{'#' * (level + 1)} {markdown_text(text)}")
            case TextLine(text):
                parts.append(markdown_text(text))
            case Versions(name, left, right):
                marked = [*(f"- {line}" for line in left), *(f"+ {line}" for line in right)]
                parts.append(_fenced("diff", [f"@@ {name} @@"] * bool(name) + marked))
            case CaseFile(text):
                parts.append(_fenced("yaml", text.splitlines()))
            case TextTable(rows):
                head, *body = (f"| {' | '.join(map(markdown_text, row))} |" for row in rows)
                parts.append("\n".join([head, "|---" * len(rows[0]) + "|", *body]))
    return "\n\n".join(filter(None, parts))
