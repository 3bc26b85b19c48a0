"""What a row in the table of operators and functions holds: its forms for each back end, and its notation."""

import math
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from recupera.errors import Problem, RuleError

Form = Callable[..., Any]
Kind = Literal[
    "arithmetic",  # numbers to a number
    "rounding",  # a number to a whole number; a second operand says after how many decimals
    "aggregate",  # a number for each item of a list to one number
    "comparison",  # two values to yes or no
    "logic",  # conditions to yes or no
    "conditional",  # a condition and two values to one of those
]
UnitRule = Literal[
    "sum",  # the operands share a unit, and temperatures add
    "difference",  # the same, but temperatures subtract
    "product",
    "quotient",
    "power",
    "square root",
    "plain",  # plain numbers in and out
    "common",  # the operands and the result share a unit
    "kept",  # that of the first operand
    "size",  # the same, but a temperature does not stay one
    "count",  # any unit in, a plain number out
    "compared",  # the operands share a unit, and the result has none
    "fixed",  # as the row's `takes` and `gives` say
    "chosen",  # the operands after the first share a unit with the result
    "none",
]


class Notation(NamedTuple):
    """How it is typeset. Without any of this, a function shows as its name and its arguments in brackets."""

    sign: str = ""  # in place of the name, or between the operands
    latex: str = ""  # the same for LaTeX
    subscript: str = ""
    fences: tuple[str, str] | None = None  # around the argument, in place of name and brackets
    latex_fences: tuple[str, str] | None = None
    radical: bool = False


class Proof(NamedTuple):
    """What z3 may know. Without `term`, the value is a variable of which only the `facts` are known."""

    term: Form | None = None  # (prover, *operands)
    domain: Form | None = None  # (prover, *operands): where it has a value; not known if absent
    facts: Form | None = None  # (z3, value, *operands): a list of true statements
    determined: bool = False  # the facts leave just one value
    inverse: Form | None = None  # (value, *further operands) in floats, if it rises with its first operand
    rises_above: float = -math.inf
    steepest: float | None = None  # the most that it moves for each 1 of its first operand


class Function(NamedTuple):
    """A row of the table. A stage that needs a form that the row lacks raises, or says that it has no proof."""

    name: str
    kind: Kind
    arity: tuple[int, int] = (1, 1)  # the least and the most operands
    unit: UnitRule | None = None
    floats: Form | None = None  # raises ArithmeticError or ValueError where there is no value
    arrays: Form | None = None  # numpy -> a ufunc; for an aggregate, a function of the items and where each row starts
    decimals: Form | None = None  # gives NaN where there is no value
    ratios: Form | None = None  # backends.ratios -> a function of its fractions; a shortcut for the decimals
    sympy: Form | None = None  # sympy -> a function of its expressions
    spreadsheet: Form | None = None  # the operands' text -> a formula that both Excel 2016 and LibreOffice compute
    z3: Proof = Proof()
    notation: Notation = Notation()
    picks: Form | None = None  # min or max, if the value is one of the operands; of one operand, x or -x
    adds: bool = False  # an aggregate whose slope is the sum of its items' slopes
    flat: bool = False  # its slope is zero wherever it has one
    cancels: bool = False  # near zero, its value has lost digits as a difference does
    slips: tuple[str, ...] = ()  # what `check --mutate` puts in its place
    takes: tuple[str, ...] = ()  # the unit of each operand, or "date"
    gives: str = ""

    @property
    def written(self) -> str:
        """Its name in a formula. The parser tells from the units where the row for degrees is meant."""
        return self.name.removesuffix("_deg")

    def form(self, which: Literal["unit", "floats", "arrays", "decimals", "sympy", "spreadsheet"]) -> Any:
        """The form for one back end."""
        found = getattr(self, which)
        if found is None:
            message = f"The function {self.name} has no form for {which}."
            raise MissingForm(Problem("unsupported", message, None, "Add it to the function's row in the table."))
        return found


class MissingForm(RuleError):
    """A row of the table lacks what a back end needs."""
