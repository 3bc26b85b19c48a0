"""What can go wrong, and where. Every stage reports through these types."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple


class Place(NamedTuple):
    """A position in a file, counted from 1. Line 0 means the file as a whole."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)

    def shifted(self, columns: int) -> "Place":
        return self._replace(column=self.column + columns) if self.column else self


class Problem(NamedTuple):
    """One fault. `names` are the quantities behind it, so that a caller can point at where they were typed.

    `message` and `hint` are English for people. Code that translates or rewords a fault reads `code` and `values`.
    """

    code: str
    message: str
    place: Place | None = None
    hint: str = ""
    names: tuple[str, ...] = ()
    values: Mapping[str, Any] = {}

    def __hash__(self) -> int:
        return hash(self[:-1])  # a dict has no hash

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return f"{where}{self.message} {self.hint}".rstrip()

    def to_json(self) -> dict[str, Any]:
        file, line, column = self.place or (None, None, None)
        position = {"file": file, "line": line or None, "column": column or None}
        return {"code": self.code, "message": self.message, "hint": self.hint, **position}


class RecuperaError(Exception):
    """The base of every error that Recupera raises. `problems` holds each fault found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    @property
    def code(self) -> str:
        return self.problems[0].code

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class RuleError(RecuperaError):
    """The rule tree cannot be used."""


class InputError(RecuperaError):
    """A case, a table or an option cannot be used."""


class MissingInputs(InputError):
    """A case lacks inputs. There is a problem for each result that they hold up."""

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(name for problem in self.problems for name in problem.names)


class CalculationError(RecuperaError):
    """The inputs are each valid, but an equation has no usable result for them."""


def closest(word: str, known: Iterable[str], cutoff: float = 0.7) -> list[str]:
    """The known words that `word` may be a misspelling of, the likeliest first."""
    import difflib

    by_folded: dict[str, list[str]] = {}
    for candidate in known:
        by_folded.setdefault(candidate.casefold(), []).append(candidate)
    matches = difflib.get_close_matches(word.casefold()[:100], by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else []


def suggest(word: str, known: Iterable[str], list_all: bool = False) -> str:
    """A did-you-mean sentence; with `list_all`, the known words where none is close."""
    known = list(known)
    if matches := closest(word, known):
        return f"Did you mean {' or '.join(matches)}?"
    return f"Choose from: {', '.join(known)}." if list_all and known else ""


def quoted(value: object) -> str:
    """A user's value, fit for a one-line message."""
    try:
        text = repr(value)
    except ValueError:  # Python refuses to print an integer of thousands of digits
        return "a huge number"
    return text if len(text) <= 60 else text[:57] + "..."
