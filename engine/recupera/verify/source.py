"""Finds the line and column of a fault in a rule file, to show the line beside the message."""

import re

from recupera.errors import Place, RecuperaError
from recupera.rules.files import decode
from recupera.rules.tree import RuleTree

_BLOCK_START = re.compile(r"(?<=[:-] )[>|][-+0-9]*\s*(#.*)?$")


def near(place: Place, seen_from: Place) -> str:
    """How a fault at `seen_from` refers to another place."""
    return f"line {place.line}" if place.file == seen_from.file else f"{place.file}:{place.line}"


class SourceLines:
    """The lines of a tree's files, each file decoded when it is first asked for."""

    def __init__(self, tree: RuleTree) -> None:
        self._tree = tree
        self._lines: dict[str, list[str]] = {}

    def _of(self, path: str) -> list[str]:
        if path not in self._lines:
            try:
                self._lines[path] = decode(self._tree.files.get(path, b""), path).split("\n")
            except RecuperaError:
                self._lines[path] = []
        return self._lines[path]

    def line(self, place: Place) -> str | None:
        lines = self._of(place.file)
        return lines[place.line - 1] if 0 < place.line <= len(lines) else None

    def exact(self, place: Place) -> Place:
        """The true line and column of a place inside a formula, whose columns count as if it stood on one line."""
        lines, line = self._of(place.file), self.line(place)
        if line is None:
            return place
        block = _BLOCK_START.search(line)
        beyond = place.column - 1 - (block.start() if block else len(line.rstrip()) + 1)
        for number in range(place.line, len(lines)) if beyond >= 0 else ():
            text = lines[number].strip()
            if beyond <= len(text):
                return Place(place.file, number + 1, lines[number].find(text) + beyond + 1)
            beyond -= len(text) + 1
        return place

    def after(self, place: Place, text: str) -> Place:
        """The place behind `text`, if that is what stands at `place` but for the spaces; otherwise `place`."""
        start, wanted = self.exact(place), "".join(text.split())
        for number, line in enumerate(self._of(start.file)[start.line - 1 :], start.line):
            for column, character in enumerate(line, 1):
                if character.isspace() or (number == start.line and column < start.column):
                    continue
                if not wanted.startswith(character):
                    return start if wanted else Place(start.file, number, column)
                wanted = wanted[1:]
        return start
