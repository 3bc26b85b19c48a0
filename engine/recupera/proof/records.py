"""What a proof finds."""

import datetime
from collections.abc import Mapping
from typing import NamedTuple

from recupera.language.syntax import Expr
from recupera.rules.model import NO_TEXT, Branch, Entry, Ruleset, Text
from recupera.rules.printed import Departure, Printed, PrintedEquation

PROVED = ("same", "declared")
FAILING = ("differs", "not_entered", "not_printed", "unread")
NOT_COMPARED = "not_compared"  # a formula without a number that is no part of the document


class Guarded(NamedTuple):
    """An equality or a condition that must hold, and where it applies."""

    expr: Expr
    when: Expr | None


class Refutation(NamedTuple):
    """Values at which the print and the rule give these different results.

    Where they do not give the same quantity, the results are each one's left side less its right (`of_sides`).
    """

    values: Mapping[str, float]
    printed: float | bool
    ruled: float | bool
    of_sides: bool = False


class Discrepancy(NamedTuple):
    """`kind` is formula, condition, symbol, unit, only_printed or only_ruled. Without a witness, a formula or a
    condition could be proved neither the same nor different. `subject` is the symbol, unit or quantity at fault."""

    kind: str
    witness: Refutation | None = None
    subject: str = ""
    reading: str | None = None


class Pairing(NamedTuple):
    """A printed statement beside the rule's. Its names are symbols as `printed`, and quantities as `meant`.

    `unproved` is the part of the guard that the text has only in words.
    """

    printed: Guarded | None
    meant: Guarded | None
    ruled: Guarded | None
    entry: Entry | None = None
    branch: Branch | None = None
    discrepancies: tuple[Discrepancy, ...] = ()
    departures: tuple[Departure, ...] = ()
    unproved: Expr | None = None


class Verdict(NamedTuple):
    """On a printed equation, or on an entry that the text lacks. `cause` says why it is unread or undecided."""

    status: str
    equation: PrintedEquation | None
    entries: tuple[Entry, ...] = ()
    pairings: tuple[Pairing, ...] = ()
    cause: Text = NO_TEXT

    @property
    def number(self) -> str | None:
        return self.equation.number if self.equation else self.entries[0].number

    @property
    def departures(self) -> tuple[Departure, ...]:
        return tuple({one.place: one for pairing in self.pairings for one in pairing.departures}.values())

    @property
    def discrepancies(self) -> tuple[Discrepancy, ...]:
        return tuple(one for pairing in self.pairings for one in pairing.discrepancies)


class ProseRule(NamedTuple):
    """A rule that the text gives in words: its constants, those that its section lacks, and those declared as ours."""

    entry: Entry
    constants: tuple[str, ...]
    missing: tuple[str, ...]
    departures: tuple[Departure, ...]


class TextProof(NamedTuple):
    """Where the text has other numbers than the rules, `by_meaning` holds for a verdict's index the verdict against
    the entry that its equation continues, or None if it is settled by another. No equation continues the `dropped`."""

    ruleset: Ruleset
    date: datetime.date
    source: str
    printed: Printed
    verdicts: tuple[Verdict, ...]
    prose: tuple[ProseRule, ...]
    by_meaning: Mapping[int, Verdict | None] = {}
    dropped: tuple[Entry, ...] = ()

    @property
    def failed(self) -> bool:
        return any(verdict.status in FAILING for verdict in self.verdicts)


def document_of(entry: Entry, ruleset: Ruleset) -> str:
    """The key of the source whose text prints it."""
    source = ruleset.sources.get(entry.source or "")
    return source.numbered_as if source and source.numbered_as and entry.number else entry.source or ""
