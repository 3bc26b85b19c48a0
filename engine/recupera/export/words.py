"""Tells what may be typed in an input's cell, and what holds if it is empty."""

from recupera.backends.spreadsheet.entries import in_cell, words_of
from recupera.rules.model import Quantity
from recupera.units import pretty_unit
from recupera.words.language import Language


def unit_text(quantity: Quantity, t: Language) -> str:
    return t.unit_words(pretty_unit(quantity.unit))


def default_text(quantity: Quantity, t: Language) -> str:
    value = quantity.default
    shown = t.typed(f"{value:.15g}") if isinstance(value, float) else in_cell(value)
    shown = str(value) if quantity.type == "date" else shown
    return "" if value is None else t("if empty: {value}", value=shown)


def allowed_text(quantity: Quantity, t: Language) -> str:
    if quantity.type == "date":
        return t("a date")
    if not quantity.numeric:
        return ", ".join(words_of(quantity)) or t("a text")
    return f"{t('a whole number') if quantity.type == 'integer' else t('a number')} {t.bounds(quantity)}".strip()


def demand_text(quantity: Quantity, t: Language) -> str:
    return t("{name} must be: {allowed}.", name=quantity.name, allowed=allowed_text(quantity, t))
