"""Shows numbers in their usual unit and digits, with more digits wherever rounding would hide which side of a limit."""

import math
from collections.abc import Iterable
from fractions import Fraction

from recupera.rules.edition import Edition
from recupera.rules.forms import Forms
from recupera.rules.model import Quantity, Value
from recupera.run.calculation import Calculation
from recupera.run.thresholds import Thresholds
from recupera.units import conversion
from recupera.words.language import Language
from recupera.words.numbers import MOST_DECIMALS, safe_decimals, scaled, to_decimals


class Figures:
    """Writes the values of one edition. With a `calculation`, limits that depend on the case are known too."""

    def __init__(self, forms: Forms, edition: Edition, t: Language, calculation: Calculation | None = None) -> None:
        self.forms, self.edition, self.t = forms, edition, t
        self.thresholds = Thresholds(edition, calculation)

    def factor(self, quantity: Quantity) -> Fraction:
        return conversion(quantity.unit, self.forms.display(quantity).unit)[0]

    def unit(self, quantity: Quantity) -> str:
        return self.t.unit(self.forms.display(quantity).unit)

    def with_unit(self, number: str, quantity: Quantity) -> str:
        return f"{number}\u00a0{self.unit(quantity)}".rstrip("\u00a0")

    def number(self, value: float, quantity: Quantity, limits: Iterable[float] | None = None) -> str:
        """Write a number in its unit of display, without that unit."""
        factor, least = self.factor(quantity), self.forms.display(quantity).decimals
        number = scaled(value, factor)
        # Zero counts too: a margin must keep its sign.
        limits = [0.0, *self.thresholds.limits(quantity.name, value)] if limits is None else limits
        usual = max(5 - number.adjusted(), 0) if least is None else least
        if usual > MOST_DECIMALS or number.adjusted() > 15:
            return self.t.number(float(number))
        decimals = safe_decimals(number, usual, (scaled(limit, factor) for limit in limits))
        text = f"{to_decimals(number, decimals):f}"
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
        digits = self.thresholds.digits(name, value, digits)
        return self.with_unit(self.t.number(float(scaled(value, self.factor(quantity))), digits), quantity)

    def judged(self, name: str, value: float) -> str:
        """Write a value of a condition: as usual, unless it takes more digits to see how the condition comes out."""
        quantity = self.edition.quantities[name]
        if not math.isfinite(value):
            return self.amount(name, value)
        decimals = self.forms.display(quantity).decimals
        usual = 6 if decimals is None else max(scaled(value, self.factor(quantity)).adjusted() + 1 + decimals, 1)
        digits = self.thresholds.digits(name, value, usual)
        return self.amount(name, value) if digits == usual else self.given(name, value, digits)
