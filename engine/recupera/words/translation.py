"""Puts values, formulas, days and failures into one language."""

import datetime
import math
import re

from recupera.errors import MissingInputs, RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.model import Period, Quantity, Value, in_language
from recupera.units import pretty_unit
from recupera.words.numbers import format_value
from recupera.words.phrases import PHRASES, phrase

_KEYWORD = r"""("[^"]*"|'[^']*')|(\[[^]]*\])|(?<![\w.])(?:not in|and|or|not|in|yes|no|given)\b"""


class Translator:
    """Call it with an English text or a key of `phrase`, and the parts to fill in. An unknown word stays as it is.

    >>> t = Translator("fr")
    >>> t.period(Period(datetime.date(2030, 1, 1))), t.formula('kind == "and" and not given(x)')
    ('à partir du 1er janvier 2030', 'kind == "and" et non fourni(x)')
    """

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.decimal_mark = "." if lang == "en" else ","

    def __call__(self, english: str, *parts: object) -> str:
        return phrase(english, self.lang, *parts) if english in PHRASES else english

    def status(self, status: str) -> str:
        return self(status.replace("_", " "))

    def formula(self, text: str) -> str:
        """With its keywords translated. Names and choices stay as a case gives them."""
        return re.sub(_KEYWORD, lambda found: found[1] or self.unit(found[2] or "") or self(found[0]), text)

    def unit(self, unit: str) -> str:
        """One that is a word, not a symbol, is translated."""
        return unit.replace("year", self("year"))

    def value(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        """Without the unit."""
        text = format_value(value, quantity, digits, self.lang)
        words = r"\b(?:no value|unused|yes|no)\b" if quantity.type == "yes/no" else r"\b(?:no value|unused)\b"
        return text if isinstance(value, str) else re.sub(words, lambda found: self(found[0]), text)

    def amount(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        unit = pretty_unit(quantity.unit) if value not in (None, math.inf) else ""
        return f"{self.value(value, quantity, digits)} {self.unit(unit)}".rstrip()

    def failure(self, error: RecuperaError, edition: Edition) -> str:
        """Why a case has no result. Only English has the details of a formula that fails."""
        if isinstance(error, MissingInputs):
            return self("it needs {}.", ", ".join(dict.fromkeys(error.missing)))
        if self.lang == "en":
            return error.problems[0].message
        if error.code == "result-out-of-range":
            return self("a value falls outside its range.")
        constraint = edition.entries.get(error.code)
        return in_language(constraint.message, self.lang) if constraint else self("incomputable")

    def day(self, day: datetime.date) -> str:
        months = self("January February March April May June July August September October November December")
        number = "1er" if self.lang == "fr" and day.day == 1 else day.day
        return self("{0} {1} {2}", number, months.split()[day.month - 1], day.year)

    def period(self, period: Period) -> str:
        start = self("from {0}", self.day(period.start)) if period.start > datetime.date.min else ""
        end = self("until {0}", self.day(period.end)) if period.end < datetime.date.max else ""
        return f"{start} {end}".strip() or self("on all dates")
