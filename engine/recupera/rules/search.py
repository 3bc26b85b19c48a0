"""Finds entries and quantities by id, name, citation, number or words, and finds what depends on them."""

import datetime
import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from recupera.catalogue import LANGUAGES
from recupera.language.tokens import latin
from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Quantity, Ruleset
from recupera.rules.numbers import meanings, places_of

Item = Entry | Quantity

# How the four languages name an equation and a table, without accents. A source may add its own word.
_CITING = {
    "number": ("equation", "eqn", "formula", "vergelijking", "vgl", "formule", "gleichung", "formel"),
    "table": ("table", "tabel", "tableau", "tabelle"),
}
_CITATION = re.compile(r"(?<![\w.])([a-z]+)\.? ?(?:n[or°]\.? ?)?[(\[]?0*([0-9]+[a-z]*)[)\]]?(?![\w]|[.,][0-9])")
_NUMBER = re.compile(r"([-−–]?)([0-9][0-9., ]{0,30}?(?:e[-+]?[0-9]{1,2})?|[.,][0-9]{1,30}) ?(%?)")


class Dependents(NamedTuple):
    """All that may change with a rule: `quantities` the nearest first, and the headline `results` among them."""

    quantities: list[str]
    equations: list[str]
    conditions: list[str]  # the ids of requirements and constraints
    results: list[str]


def search(edition: Edition, query: str) -> list[Item]:
    """An exact id or name alone; else the entries so cited; else all that hold that number, or every word."""
    query = " ".join(query.split())
    exact = edition.entries.get(query) or edition.quantities.get(query)
    if exact:
        return [exact]
    folded, entries = _folded(query), edition.entries.values()
    ids = (folded, re.sub(r"\.0+(?=[0-9])", ".", folded))  # a text may print its numbers as 09
    named: list[Item] = [entry for entry in entries if _folded(entry.id) in ids]
    named += [quantity for quantity in edition.quantities.values() if _folded(quantity.name) == folded]
    found = named or _cited(edition, folded)
    if found:
        return found
    citation = _CITATION.fullmatch(folded)
    if citation and len(citation[1]) > 1 and any(word.startswith(citation[1]) for word in _CITING["number"]):
        # No entry has this number now. As words, it would find any whose id has these digits.
        return [
            e for e in entries if any(_is_cited(edition, old, *citation.groups()) for old in renumbered(edition, e))
        ]
    if numbers_in(query):
        sections = [entry for entry in entries if f"{entry.section}.".startswith(f"{query}.")]
        holders = [item for item, _ in holding(edition, query)]
        return [*holders, *(entry for entry in sections if entry not in holders)]
    candidates: list[Item] = [*edition.quantities.values(), *entries]
    return [item for item in candidates if _mentions(edition, item, folded.split())]


def search_all_dates(ruleset: Ruleset, query: str) -> list[Item]:
    """What `search` finds on any day, each in the matching version that is nearest to today."""
    items: dict[tuple[bool, str], Item] = {}
    today = datetime.date.today()
    for period in sorted(ruleset.periods(), key=lambda days: abs(days.nearest(today) - today)):
        for item in search(Edition(ruleset, period.start), query):
            items.setdefault((isinstance(item, Entry), name_of(item)), item)
    return [item for (_, name), item in items.items() if name == query.strip()] or list(items.values())


def renumbered(edition: Edition, entry: Entry) -> list[Entry]:
    """The last earlier version under each other number that the entry has had, the earliest first."""
    earlier = (one for one in edition.ruleset.entries if one.id == entry.id and one.period.end < entry.period.start)
    by_number = {one.number: one for one in sorted(earlier, key=lambda one: one.period.end)}
    return [one for number, one in by_number.items() if number and number != entry.number]


def name_of(item: Item) -> str:
    return item.id if isinstance(item, Entry) else item.name


def numbers_in(query: str) -> set[Decimal]:
    """What a query that is one number may mean; nothing for any other query.

    >>> sorted(map(str, numbers_in("0,95") | numbers_in("30 %")))
    ['0.30', '0.95', '30']
    """
    found = _NUMBER.fullmatch(_folded(query.strip()))
    if not found:
        return set()
    sign, digits, percent = found.groups()
    mantissa, _, power = digits.strip().partition("e")
    values = {value.scaleb(int(power or 0)) for value in meanings("0" * (mantissa[0] in ".,") + mantissa)}
    values |= {value.scaleb(-2) for value in values if percent}
    return {-value for value in values} if sign else values


def holding(edition: Edition, query: str, lang: str = "en") -> list[tuple[Item, list[str]]]:
    """Each entry and quantity in which a number stands, with the formulas and texts that hold it."""
    values = numbers_in(query)
    items: list[Item] = [*edition.entries.values(), *edition.quantities.values()] if values else []
    found = []
    for item in items:
        readings: list[Item] = [item]
        if isinstance(item, Entry) and item.erratum:
            readings += (one for one in edition.ruleset.entries if (one.id, one.period) == (item.id, item.period))
        texts = list(dict.fromkeys(text for one in readings for text in places_of(one, values, lang)))
        found += [(item, texts)] if texts else []
    return found


def dependents(edition: Edition, item: Item) -> Dependents:
    """A requirement or a constraint changes no value, but bears on the results that use what it concerns."""
    own = (item.name,) if isinstance(item, Quantity) else item.targets
    start = own or (item.concerns or item.needs if isinstance(item, Entry) else ())
    below = edition.downstream(start)
    results = [name for name in edition.ruleset.results if name in (*start, *below)]
    if not own:
        return Dependents([], [], [], results)
    moved = {*own, *below}
    readers = [entry for entry in edition.entries.values() if moved & (set(entry.needs) - set(entry.targets))]
    ranks = {name: rank for rank, name in enumerate(below)}
    equations = sorted((e for e in readers if e.branches), key=lambda e: min(ranks.get(n, 0) for n in e.targets))
    return Dependents(below, [e.id for e in equations], [e.id for e in readers if not e.branches], results)


def _folded(text: str) -> str:
    """Lower case, without accents, and with Greek letters by name, so that η finds eta."""
    return "".join(c for c in unicodedata.normalize("NFKD", latin(text)) if not unicodedata.combining(c)).casefold()


def _cited(edition: Edition, query: str) -> list[Item]:
    """For "23", "Eq. 23", "équation (23)" or "Tabelle [4]". Other words choose among several such entries."""
    query = f"eq {query}" if query.isdecimal() else query
    for found in _CITATION.finditer(query):
        cited: list[Item] = [entry for entry in edition.entries.values() if _is_cited(edition, entry, *found.groups())]
        words = re.findall(r"\w[\w.]*\w", query[: found.start()] + " " + query[found.end() :])
        scores = [sum(_mentions(edition, entry, [word]) for word in words) for entry in cited]
        if cited:
            return [entry for entry, score in zip(cited, scores, strict=True) if score == max(scores)]
    return []


def _is_cited(edition: Edition, entry: Entry, word: str, number: str) -> bool:
    source = edition.ruleset.sources.get(entry.source or "")
    patterns = {"number": source.equation, "table": source.table} if source else {}
    for key, own in (("number", entry.number), ("table", entry.table)):
        if own and _folded(own).lstrip("0") == number:
            words = (*_CITING[key], *_folded(" ".join(patterns.get(key, {}).values())).split())
            if len(word) > 1 and any(known.startswith(word) for known in words):
                return True
    return False


def _mentions(edition: Edition, item: Item, words: list[str]) -> bool:
    texts = [item.label, item.note]
    if isinstance(item, Quantity):
        texts += item.choices.values()
        parts = [item.name, item.symbol or "", *item.choices]
    else:
        texts += [item.notice, item.message]
        citations = (edition.ruleset.citation(item, lang) for lang in LANGUAGES)
        parts = [item.id, item.erratum or "", *item.targets, *citations]
    text = _folded(" ".join([*parts, *(words for text in texts for words in text.values())]))
    # A number is found with either decimal mark.
    text = re.sub("(?<=[0-9]),(?=[0-9])", ".", text)
    return all(re.sub("(?<=[0-9]),(?=[0-9])", ".", word) in text for word in words)
