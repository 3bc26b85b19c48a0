"""What a text prints, as a rule tree keeps it, and where an entry says that it departs from that."""

import datetime
from collections.abc import Mapping
from typing import NamedTuple

from recupera.errors import Place
from recupera.language.syntax import Expr
from recupera.rules.layers import layer_of

NO_SECTION = "none"  # the key of the numbers that stand before the first numbered heading


class PrintedFormula(NamedTuple):
    """Both are LaTeX. `when` is a condition of this formula alone."""

    latex: str
    when: str | None = None


class PrintedEquation(NamedTuple):
    """The formulas under one number or in one cell of a table, or a formula without a number.

    `when` is the condition that leads up to it, in LaTeX. `in_words` says that the prose states one. A formula in
    `running` text that has no condition may be a mere remark.
    """

    formulas: tuple[PrintedFormula, ...]
    place: Place
    number: str | None = None
    section: str | None = None
    table: str | None = None
    when: str | None = None
    in_words: bool = False
    running: bool = False
    unit: str | None = None


class Printed(NamedTuple):
    """The formulas of a text, and by section the numbers that stand in it. `fingerprint` is its file's SHA-256."""

    equations: tuple[PrintedEquation, ...]
    numbers: Mapping[str, tuple[str, ...]]
    fingerprint: str

    def sections_under(self, section: str | None) -> list[str]:
        """A section and its parts. All, if the text has no such section."""
        return [key for key in self.numbers if f"{key}.".startswith(f"{section}.")] or list(self.numbers)


class FormulaSheet(NamedTuple):
    """What a source prints, as a region holds it from a day on. `act` is the file of the act that brought it."""

    source: str
    printed: Printed
    region: str
    start: datetime.date
    act: str | None
    place: Place

    def is_of(self, region: str, layer: str) -> bool:
        return (self.region, layer_of(self.place.file)) == (region, layer)


class Departure(NamedTuple):
    """One of: a `printed` symbol or term that `means` something else, a `rounding` of the result, a `condition` that
    is not printed, or a `constant` that is not in the prose. With a `reading`, it is the correction of an erratum."""

    reason: Mapping[str, str]
    place: Place
    printed: str | None = None
    means: Expr | None = None
    rounding: str | None = None  # floor, ceil or round
    decimals: int = 0
    condition: Expr | None = None
    constant: str | None = None
    reading: str | None = None
