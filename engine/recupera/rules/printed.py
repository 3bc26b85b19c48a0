"""What a text prints, as a rule tree keeps it, and where an entry says that it departs from that."""

from collections.abc import Mapping
from typing import NamedTuple

from recupera.errors import Place
from recupera.language.syntax import Expr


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


class Departure(NamedTuple):
    """One of: a printed `symbol` that `means` something else, a `rounding` of the result, a `condition` that is not
    printed, or a `constant` that is not in the prose."""

    reason: Mapping[str, str]
    place: Place
    symbol: str | None = None
    means: Expr | None = None
    rounding: str | None = None  # floor, ceil or round
    decimals: int = 0
    condition: Expr | None = None
    constant: str | None = None
