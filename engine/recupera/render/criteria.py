"""The criteria of a verdict in words."""

from recupera.rules.edition import Edition
from recupera.rules.model import Value
from recupera.run.criteria import Criterion
from recupera.run.numerals import format_number, with_unit
from recupera.run.phrases import phrase
from recupera.run.translation import Translator
from recupera.units import pretty_unit


def _amount(edition: Edition, name: str, value: Value, lang: str) -> str:
    if isinstance(value, bool):
        return phrase("yes" if value else "no", lang)
    return with_unit(value, edition.quantities[name])


def criterion_facts(edition: Edition, criterion: Criterion, lang: str = "en") -> str:
    """Its value against its limit, what it read, or what it lacks."""
    if criterion.missing:
        return f"{phrase('lacks', lang)} {', '.join(criterion.missing)}"
    if criterion.value is None or criterion.limit is None or criterion.margin is None:
        return ", ".join(f"{name} = {_amount(edition, name, x, lang)}" for name, x in criterion.values.items())
    digits = 15 if criterion.margin and format_number(criterion.value) == format_number(criterion.limit) else 6
    value = f"{format_number(criterion.value, digits)} {pretty_unit(criterion.unit)}".rstrip()
    limit = f"{phrase('its limit', lang)} {criterion.operator} {format_number(criterion.limit, digits)}"
    return f"{criterion.subject} = {value}, {limit}, {phrase('margin', lang)} {format_number(criterion.margin)}"


def criterion_line(edition: Edition, criterion: Criterion, lang: str = "en") -> str:
    facts = criterion_facts(edition, criterion, lang)
    return f"{Translator(lang).status(criterion.status)}: {criterion.label}" + (f" ({facts})" if facts else "")
