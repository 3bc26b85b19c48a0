"""Translates the pages' words, and formats numbers, units and dates. The words are data, under words/."""

import datetime
import functools
import math
import re
from collections.abc import Collection, Mapping
from importlib import resources

import yaml

from recupera.render.formulas.mathml import LIST_ITEMS_SHOWN, MathWriter, grouped
from recupera.rules.model import Period, Quantity, Text, Value, in_language
from recupera.units import pretty_unit
from recupera.words.numbers import format_number
from recupera.words.translation import Translator

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _uniform(value: Value) -> bool:
    return isinstance(value, list) and len(value) > 1 and value.count(value[0]) == len(value)


class Language:
    """The words and formats of one language. Call it with a key, and values to fill in, for a translated text."""

    def __init__(self, code: str) -> None:
        self.code = code
        text = resources.files(__package__).joinpath("words", f"{code}.yaml").read_text(encoding="utf-8")
        self.words: dict[str, str] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self.decimal_mark = self.words["decimal_mark"]
        self.separator = "; " if self.decimal_mark == "," else ", "

    def __call__(self, key: str, /, **values: object) -> str:
        return self.words[key].format(**values)

    def text(self, text: Text | None) -> str:
        return in_language(text, self.code)

    def math(
        self,
        quantities: Mapping[str, Quantity],
        values: Mapping[str, Value] | None = None,
        marked: Collection[int] = (),
    ) -> MathWriter:
        return MathWriter(quantities, self.decimal_mark, self.words, values, marked)

    def number(self, number: float, digits: int = 6) -> str:
        if math.isinf(number):
            return "∞"
        mantissa, _, power = format_number(number, digits).partition("e")
        return grouped(mantissa, self.decimal_mark) + (f"·10{power.translate(_RAISED)}" if power else "")

    def value(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        """Without the unit. A choice shows as it is typed, and a long list shows its ends or its one value."""
        if isinstance(value, list):
            value = value[:1] if _uniform(value) else value
            cut = len(value) > LIST_ITEMS_SHOWN
            shown = [self.value(item, quantity, digits) for item in (value[:3] + value[-1:] if cut else value)]
            return self.separator.join([*shown[:3], "…", shown[3]] if cut else shown)
        if value is None or isinstance(value, bool):
            return self("no_value" if value is None else "yes" if value else "no")
        if isinstance(value, str):
            return value
        return self.text(quantity.infinite) if value == math.inf and quantity.infinite else self.number(value, digits)

    def unit(self, unit: str) -> str:
        """A unit that is a word, not a symbol, is translated."""
        return self.words.get(f"units.{unit}") or pretty_unit(unit)

    def amount(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        """With the unit, and for a long list its length."""
        unit = self.unit(quantity.unit) if value not in (None, math.inf) else ""
        long = isinstance(value, list) and len(value) > LIST_ITEMS_SHOWN
        counted = "items.same" if _uniform(value) else "items" if long else ""
        length = f" ({self(counted, count=len(value))})" if counted else ""
        return self.value(value, quantity, digits) + (f"\u00a0{unit}" if unit else "") + length

    def meaning(self, value: Value, quantity: Quantity) -> str:
        """The text of a choice, where it says more than the word."""
        text = self.text(quantity.choices.get(value)) if isinstance(value, str) else ""
        return "" if text == value else text

    def typed(self, text: str) -> str:
        """A number as it was typed, with this language's decimal mark."""
        return re.sub(r"^([-+]?[0-9]*)\.(?=[0-9]*(?![0-9.,]))", rf"\1{self.decimal_mark}", text)

    def bounds(self, quantity: Quantity) -> str:
        signs = {"<=": "≤", ">=": "≥"}
        parts = (f"{signs.get(op, op)}\u00a0{self.typed(text).replace('-', '−')}" for op, text in quantity.range.bounds)
        return f" {self('and')} ".join(parts)

    def day(self, day: datetime.date) -> str:
        return Translator(self.code).day(day)

    def period(self, period: Period) -> str:
        """Nothing for one without ends."""
        return "" if period == Period() else Translator(self.code).period(period)


@functools.cache
def language(code: str) -> Language:
    return Language(code)
