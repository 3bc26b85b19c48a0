"""Find entries and quantities by id, name, printed number or words."""

import re
import unicodedata

from recupera.rules.edition import Edition
from recupera.rules.model import LANGUAGES, Entry, Quantity


def _folded(text: str) -> str:
    """Lower case, without accents, and with Greek letters by name, so that η finds eta."""
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "".join(
        unicodedata.name(c).split()[-1] if "Α" <= c <= "ω" and c.isalpha() else c for c in letters
    ).casefold()


def search(edition: Edition, query: str) -> list[Entry | Quantity]:
    """An exact id or name alone; else the entries with that printed number; else all that hold every word."""
    query = query.strip()
    if exact := edition.entries.get(query) or edition.quantities.get(query):
        return [exact]
    folded, entries = _folded(query), edition.entries.values()
    ids = (folded, re.sub(r"\.0+(?=[0-9])", ".", folded))  # a text may print its numbers as 09
    named: list[Entry | Quantity] = [entry for entry in entries if _folded(entry.id) in ids]
    named += [quantity for quantity in edition.quantities.values() if _folded(quantity.name) == folded]
    if named:
        return named
    if cited := re.fullmatch(r"([^\d\s_]*)\s*0*([0-9]+)", folded):
        word, number = cited[1].rstrip("."), cited[2]
        for entry in entries:
            source = edition.ruleset.sources.get(entry.source or "")
            patterns = [({"": "eq"}, entry.number)]
            patterns += [(dict(source.equation), entry.number), (dict(source.table), entry.table)] if source else []
            for pattern, own in patterns:
                if (
                    own
                    and own.lstrip("0") == number
                    and any(_folded(text).startswith(word) for text in pattern.values())
                ):
                    named.append(entry)
                    break
    words = folded.split()
    candidates: list[Entry | Quantity] = [*edition.quantities.values(), *entries]
    return named or [item for item in candidates if _mentions(edition, item, words)]


def _mentions(edition: Edition, item: Entry | Quantity, words: list[str]) -> bool:
    parts = [*item.label.values(), *item.note.values()]
    if isinstance(item, Quantity):
        parts += [item.name, item.symbol or "", *item.choices]
    else:
        parts += [
            item.id,
            item.erratum or "",
            *item.targets,
            *(edition.ruleset.citation(item, lang) for lang in LANGUAGES),
        ]
    text = _folded(" ".join(parts))
    return all(word in text for word in words)
