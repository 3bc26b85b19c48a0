"""Shows numbers in their usual unit and digits, with more digits wherever rounding would hide which side of a limit."""

import math
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Name
from recupera.rules.edition import Edition
from recupera.rules.forms import Forms
from recupera.rules.model import Entry, Quantity, Value
from recupera.run.calculation import Calculation
from recupera.units import conversion
from recupera.web.outline import nodes_of
from recupera.words.language import Language

_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)
_MOST_DECIMALS = 20


def scaled(number: float | Fraction, factor: Fraction) -> Decimal:
    """Multiply exactly. A float counts as the shortest decimal that gives it, so that 0.0022 m is just 2.2 mm."""
    exact = (Fraction(repr(number)) if isinstance(number, float) else number) * factor
    return Context(prec=34).divide(Decimal(exact.numerator), exact.denominator)


def _rounded(number: Decimal, decimals: int) -> Decimal:
    return _EXACT.quantize(number, Decimal(1).scaleb(-decimals))


def safe_decimals(number: Decimal, least: int, limits: Iterable[Decimal]) -> int:
    """The fewest decimals at which a number stays on its side of each limit, and of each limit as that is rounded.

    >>> safe_decimals(Decimal("72.96"), 1, [Decimal(73)]), safe_decimals(Decimal("72.94"), 1, [Decimal(73)])
    (2, 1)
    """
    limits = list(limits)
    for decimals in range(least, _MOST_DECIMALS):
        shown = _rounded(number, decimals)
        if all(
            shown.compare(_rounded(limit, decimals)) == number.compare(limit)
            and (number == limit or shown.compare(limit) == number.compare(limit))
            for limit in limits
        ):
            return decimals
    return _MOST_DECIMALS


def compared_with(entries: Iterable[Entry]) -> dict[str, list[Expr]]:
    """Map each quantity to what these entries compare it with."""
    found: dict[str, dict[Expr, None]] = {}
    comparisons = (node for entry in entries for node in nodes_of(entry) if isinstance(node, Compare))
    for left, right in (pair for node in comparisons for pair in pairwise(node.operands)):
        for one, other in ((left, right), (right, left)):
            if isinstance(one, Name):
                found.setdefault(one.name, {})[other] = None
    return {name: list(others) for name, others in found.items()}


class Figures:
    """Writes the values of one edition. With a `calculation`, limits that depend on the case are known too."""

    def __init__(self, forms: Forms, edition: Edition, t: Language, calculation: Calculation | None = None) -> None:
        self.forms, self.edition, self.t, self.calculation = forms, edition, t, calculation

    @cached_property
    def _compared(self) -> dict[str, list[Expr]]:
        return compared_with(self.edition.entries.values())

    def factor(self, quantity: Quantity) -> Fraction:
        return conversion(quantity.unit, self.forms.display(quantity).unit)[0]

    def unit(self, quantity: Quantity) -> str:
        return self.t.unit(self.forms.display(quantity).unit)

    def with_unit(self, number: str, quantity: Quantity) -> str:
        return f"{number}\u00a0{self.unit(quantity)}".rstrip("\u00a0")

    def limits(self, name: str, value: float) -> list[float]:
        """List the numbers that the rules compare a quantity with. Zero is one: a margin must keep its sign."""
        found = [0.0]
        for other in self._compared.get(name, ()):
            limit = self.calculation.outcome(other) if self.calculation is not None else _constant(other)
            if isinstance(limit, float) and math.isfinite(limit):
                # Floats may differ in their last digits where the exact values, which decide, are equal.
                near = limit != value and math.isclose(limit, value, rel_tol=1e-12, abs_tol=1e-15)
                equal = Compare(("==",), (Name(name), other))
                found.append(value if near and self.calculation and self.calculation.outcome(equal) else limit)
        return found

    def number(self, value: float, quantity: Quantity, limits: Iterable[float] | None = None) -> str:
        """Write a number in its unit of display, without that unit."""
        factor, least = self.factor(quantity), self.forms.display(quantity).decimals
        number = scaled(value, factor)
        limits = self.limits(quantity.name, value) if limits is None else limits
        usual = max(5 - number.adjusted(), 0) if least is None else least
        if usual > _MOST_DECIMALS or number.adjusted() > 15:
            return self.t.number(float(number))
        decimals = safe_decimals(number, usual, (scaled(limit, factor) for limit in limits))
        text = f"{_EXACT.plus(_rounded(number, decimals)):f}"
        return self.t.digits(text.rstrip("0").rstrip(".") if least is None and "." in text else text)

    def amount(self, name: str, value: Value, limits: Iterable[float] | None = None) -> str:
        """Write a value with its unit. A choice shows its meaning, unless its word is a short code."""
        quantity = self.edition.quantities[name]
        if isinstance(value, str):
            return value if len(value) <= 3 else self.t.meaning(value, quantity) or value
        if not (isinstance(value, float) and math.isfinite(value)):
            return self.t.typeset_amount(value, quantity)
        return self.with_unit(self.number(value, quantity, limits), quantity)

    def given(self, name: str, value: Value, digits: int = 12) -> str:
        """Write an input with its unit, and with all the digits that were typed."""
        quantity = self.edition.quantities[name]
        if not (isinstance(value, float) and math.isfinite(value)):
            return self.t.typeset_amount(value, quantity, 12)
        return self.with_unit(self.t.number(float(scaled(value, self.factor(quantity))), digits), quantity)

    def digits(self, name: str, value: Value) -> int:
        """Count the significant digits for a step: six, or as many as keep the value on its side of a limit."""
        if not (isinstance(value, float) and math.isfinite(value) and value and name in self._compared):
            return 6
        number = Decimal(repr(value))
        limits = (Decimal(repr(limit)) for limit in self.limits(name, value))
        return min(max(safe_decimals(number, 5 - number.adjusted(), limits) + number.adjusted() + 1, 6), 17)


def _constant(expr: Expr) -> float | None:
    if isinstance(expr, syntax.Unary) and expr.op == "-" and isinstance(expr.operand, syntax.Number):
        return -float(expr.operand.text)
    return float(expr.text) if type(expr) is syntax.Number else None
