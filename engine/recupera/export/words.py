"""The workbook's own words, and how it spells values, in one language. The words are data, in words.yaml."""

from importlib import resources

import yaml

from recupera.backends.spreadsheet.entries import in_cell, words_of
from recupera.rules.model import Quantity, Text, in_language
from recupera.units import pretty_unit
from recupera.words.translation import Translator

_SIGNS = {"<=": "≤", ">=": "≥"}


class Words:
    """Call it with a key, and values to fill in. `say` has the words that `calc` uses too."""

    def __init__(self, lang: str) -> None:
        text = resources.files(__package__).joinpath("words.yaml").read_text(encoding="utf-8")
        self.lang, self.say = lang, Translator(lang)
        self._texts: dict[str, Text] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))

    def __call__(self, key: str, /, **values: object) -> str:
        return self._texts[key][self.lang].format(**values)

    def text(self, text: Text | None) -> str:
        return in_language(text, self.lang)

    def number(self, digits: str) -> str:
        return digits.replace(".", self.say.decimal_mark)

    def unit(self, quantity: Quantity) -> str:
        return self.say.unit(pretty_unit(quantity.unit))

    def default(self, quantity: Quantity) -> str:
        """What holds if its cell is empty."""
        value = quantity.default
        shown = self.number(f"{value:.15g}") if isinstance(value, float) else in_cell(value)
        return "" if value is None else self("input.default", value=shown)

    def allowed(self, quantity: Quantity) -> str:
        """What may be typed for it."""
        if not quantity.numeric:
            return ", ".join(words_of(quantity)) or self("text")
        bounds = (f"{_SIGNS.get(sign, sign)}\u00a0{self.number(number)}" for sign, number in quantity.range.bounds)
        return f"{self(quantity.type)} {self.say.formula(' and '.join(bounds))}".strip()
