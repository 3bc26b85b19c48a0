"""Writes messages, numbers, values and dates in one language."""

import datetime
import functools
import math
import re

from recupera.catalogue import gettext
from recupera.errors import MissingInputs, RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.model import Period, Quantity, Text, Value, in_language
from recupera.units import pretty_unit
from recupera.words.numbers import format_number
from recupera.words.terms import TERMS

LIST_ITEMS_SHOWN = 6
_KEYWORD = r"""("[^"]*"|'[^']*')|(\[[^]]*\])|(?<![\w.])(?:not in|and|or|not|in|yes|no|given)\b"""
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _uniform(value: Value) -> bool:
    return isinstance(value, list) and len(value) > 1 and value.count(value[0]) == len(value)


class Language:
    """Call it with an English message and its fields. It must be named `t`, for the message to be extracted.

    A plain value has a decimal point, so that it can be typed back in. A typeset one is for a page.

    >>> t = language("fr")
    >>> t("Give {names}.", names="x"), t.term("status", "not_met"), t.number(-0.5)
    ('Indiquez x.', 'non respecté', '−0,5')
    >>> t.period(Period(datetime.date(2030, 1, 1))), t.formula('kind == "and" and not given(x)')
    ('à partir du 1er janvier 2030', 'kind == "and" et non fourni(x)')
    """

    def __init__(self, code: str) -> None:
        self.code, t = code, self
        self.name = t("English", context="name of this language")
        self.decimal_mark = t(".", context="decimal mark")
        self.separator = "; " if self.decimal_mark == "," else ", "
        self.keywords = {"and": t("and"), "or": t("or"), "not": t("not"), "in": t("in"), "not in": t("not in")}
        self.keywords |= {"yes": t("yes"), "no": t("no"), "given": t("given"), "year": t("year")}

    def gettext(self, english: str, /, *, context: str = "", **fields: object) -> str:
        return gettext(english, self.code, context=context).format(**fields)

    __call__ = gettext

    def term(self, group: str, code: str, /, *, otherwise: str = "", **fields: object) -> str:
        """Return the wording of a code, such as a standing. One that `TERMS` lacks gives `otherwise`, or itself."""
        english = TERMS[group].get(code)
        return self.gettext(english, context=group, **fields) if english else otherwise or code

    def text(self, text: Text | None) -> str:
        """Pick this language from a text of the rules."""
        return in_language(text, self.code)

    def formula(self, text: str) -> str:
        """Translate a formula's keywords. Names and choices stay as a case gives them."""
        return re.sub(_KEYWORD, lambda one: one[1] or self.unit_words(one[2] or "") or self.keywords[one[0]], text)

    def unit_words(self, text: str) -> str:
        """Translate those units in a text that are words, not symbols."""
        return text.replace("year", self.keywords["year"])

    def unit(self, unit: str) -> str:
        """Return a unit as a page shows it."""
        return self.gettext("years") if unit == "year" else pretty_unit(unit)

    def digits(self, text: str) -> str:
        """Typeset digits: with the decimal mark, a true minus, and thin spaces between thousands from 10 000 on."""
        spaced = re.sub(r"^-?[0-9]{5,}", lambda whole: f"{int(whole[0]):,}".replace(",", "\u202f"), text)
        return spaced.replace(".", self.decimal_mark).replace("-", "−")

    def number(self, number: float, digits: int = 6) -> str:
        if math.isinf(number):
            return "∞"
        mantissa, _, power = format_number(number, digits).partition("e")
        return self.digits(mantissa) + (f"·10{power.translate(_RAISED)}" if power else "")

    def typed(self, text: str) -> str:
        """Give a number as it was typed this language's decimal mark."""
        return re.sub(r"^([-+]?[0-9]*)\.(?=[0-9]*(?![0-9.,]))", rf"\1{self.decimal_mark}", text)

    def plain_value(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        """Write a value without its unit. A long list shows its ends."""
        if isinstance(value, list):
            is_long = len(value) > LIST_ITEMS_SHOWN
            items = [*value[:3], "...", value[-1]] if is_long else value
            # Only a trace has None in a list, for an item that did not need the quantity.
            shown = (self.gettext("unused") if x is None else self.plain_value(x, quantity, digits) for x in items)
            return f"[{', '.join(shown)}]" + (f" ({len(value)})" if is_long else "")
        if isinstance(value, str | datetime.date):
            return str(value)
        return self._word(value, quantity) or format_number(value, digits)

    def plain_amount(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        unit = pretty_unit(quantity.unit) if value not in (None, math.inf) else ""
        return f"{self.plain_value(value, quantity, digits)} {self.unit_words(unit)}".rstrip()

    def typeset_value(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        """Write a value without its unit. A long list shows its ends, or its one value."""
        if isinstance(value, list):
            value = value[:1] if _uniform(value) else value
            cut = len(value) > LIST_ITEMS_SHOWN
            shown = [self.typeset_value(item, quantity, digits) for item in (value[:3] + value[-1:] if cut else value)]
            return self.separator.join([*shown[:3], "…", shown[3]] if cut else shown)
        if isinstance(value, datetime.date):
            return self.day(value)
        return self._word(value, quantity) or (value if isinstance(value, str) else self.number(value, digits))

    def typeset_amount(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        """Write a value with its unit, and a long list with its length."""
        unit = self.unit(quantity.unit) if value not in (None, math.inf) else ""
        text = self.typeset_value(value, quantity, digits) + (f"\u00a0{unit}" if unit else "")
        if _uniform(value):
            return f"{text} ({self.gettext('each of {count}', count=len(value))})"
        is_long = isinstance(value, list) and len(value) > LIST_ITEMS_SHOWN
        return f"{text} ({self.gettext('{count} values', count=len(value))})" if is_long else text

    def _word(self, value: Value, quantity: Quantity) -> str:
        """Return the word for no value, a truth or a named infinity, and nothing for any other value."""
        if value is None or isinstance(value, bool):
            return self.gettext("no value") if value is None else self.keywords["yes" if value else "no"]
        return self.text(quantity.infinite) if value == math.inf else ""

    def meaning(self, value: Value, quantity: Quantity) -> str:
        """Return the text of a choice, where it says more than the word."""
        text = self.text(quantity.choices.get(value)) if isinstance(value, str) else ""
        return "" if text == value else text

    def bounds(self, quantity: Quantity) -> str:
        signs = {"<=": "≤", ">=": "≥"}
        parts = (f"{signs.get(op, op)}\u00a0{self.typed(text).replace('-', '−')}" for op, text in quantity.range.bounds)
        return f" {self.keywords['and']} ".join(parts)

    def failure(self, error: RecuperaError, edition: Edition) -> str:
        """Say why a case has no result. Only English has the details of a formula that fails."""
        if isinstance(error, MissingInputs):
            return self.gettext("it needs {names}.", names=", ".join(dict.fromkeys(error.missing)))
        if self.code == "en":
            return error.problems[0].message
        if error.code == "result-out-of-range":
            return self.gettext("a value falls outside its range.")
        constraint = edition.entries.get(error.code)
        return self.text(constraint.message) if constraint else self.gettext("It cannot be computed from these inputs.")

    def day(self, day: datetime.date) -> str:
        months = self.gettext("January February March April May June July August September October November December")
        number = self.gettext("1", context="first day of a month") if day.day == 1 else day.day
        return self.gettext("{day} {month} {year}", day=number, month=months.split()[day.month - 1], year=day.year)

    def period(self, period: Period) -> str:
        """Write a period's first and last day. One without ends gives nothing."""
        start = self.gettext("from {day}", day=self.day(period.start)) if period.start > datetime.date.min else ""
        end = self.gettext("until {day}", day=self.day(period.end)) if period.end < datetime.date.max else ""
        return f"{start} {end}".strip()


language = functools.cache(Language)
ENGLISH = language("en")
