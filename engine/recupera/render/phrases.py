"""The engine's own words in a trace or a redline. They are written in English here, and translated in phrases.yaml."""

import datetime
import functools
import os

from recupera.rules.model import Period


@functools.cache
def catalogue() -> dict[str, dict[str, str]]:
    """By the English text, its translations."""
    import yaml

    with open(os.path.join(os.path.dirname(__file__), "phrases.yaml"), encoding="utf-8") as file:
        phrases: dict[str, dict[str, str]] = yaml.load(file, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return phrases


class Phrases:
    """Call it with an English text, and the values to fill in. English never opens the catalogue.

    >>> Phrases("fr")("from {day}", day=Phrases("fr").day(datetime.date(2030, 1, 1)))
    'à partir du 1er janvier 2030'
    """

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def __call__(self, english: str, /, **values: object) -> str:
        text = english if self.lang == "en" else catalogue().get(english, {}).get(self.lang, english)
        return text.format(**values) if values else text

    @property
    def decimal_mark(self) -> str:
        return "." if self.lang == "en" else ","

    def day(self, day: datetime.date) -> str:
        months = self("January February March April May June July August September October November December")
        number = "1er" if self.lang == "fr" and day.day == 1 else day.day
        return self("{day} {month} {year}", day=number, month=months.split()[day.month - 1], year=day.year)

    def period(self, period: Period) -> str:
        start = self("from {day}", day=self.day(period.start)) if period.start > datetime.date.min else ""
        end = self("until {day}", day=self.day(period.end)) if period.end < datetime.date.max else ""
        return f"{start} {end}".strip() or self("on all dates")
