"""Carries a number that a new edition changes into the wording, and into the rules that it gives in words."""

import difflib
import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal

from recupera.draft.writing import Keys
from recupera.language import syntax
from recupera.proof.document import parts_of
from recupera.proof.records import Guarded
from recupera.rules.edition import Edition
from recupera.rules.model import Entry
from recupera.rules.numbers import Replacements, numbers_of, replaced_in_prose, texts_with
from recupera.rules.printed import Printed
from recupera.verify.leftovers import is_common, stale_wording

_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")


def _tokens(statements: Iterable[Guarded]) -> list[str]:
    return re.findall(r"[\w.]+|\S", " ; ".join(syntax.to_text(expr) for one in statements for expr in one if expr))


def successors(entry: Entry, statements: list[Guarded]) -> dict[Decimal, str]:
    """For each number that the entry loses, the one that stands in its place, where that is clear."""
    old, new = _tokens(part.statement for part in parts_of(entry)), _tokens(statements)
    kept = {Decimal(token) for token in new if _NUMBER.fullmatch(token)}
    pairs = [
        (Decimal(was), now)
        for kind, start, end, first, last in difflib.SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
        if kind == "replace" and end - start == last - first
        for was, now in zip(old[start:end], new[first:last], strict=True)
        if _NUMBER.fullmatch(was) and _NUMBER.fullmatch(now)
    ]
    return _agreed((was, now) for was, now in pairs if was not in kept and not is_common(was))


def _agreed(pairs: Iterable[tuple[Decimal, str]]) -> dict[Decimal, str]:
    found: dict[Decimal, dict[Decimal, str]] = {}
    for was, now in pairs:
        found.setdefault(was, {})[Decimal(now)] = now
    return {was: own.popitem()[1] for was, own in found.items() if len(own) == 1}


def reworded(entry: Entry, changes: Replacements) -> Keys:
    """The keys for `replace`, each with all its languages. An equation's message has no single key."""
    keys = [key for key in texts_with(entry, set(changes)) if key != "message" or entry.kind != "equation"]
    return {
        key: {lang: replaced_in_prose(words, lang, changes) for lang, words in getattr(entry, key).items()}
        for key in keys
    }


def substitutions(
    in_words: Iterable[tuple[Entry, str | None]], changes: Iterable[Replacements], printed: Printed
) -> list[Keys]:
    """For each rule in words whose section, given beside it, has lost the old number and has the new one."""
    agreed = _agreed(pair for own in changes for pair in own.items())
    ids: dict[Decimal, list[str]] = {}
    for entry, section in in_words:
        found = {Decimal(number) for key in printed.sections_under(section) for number in printed.numbers[key]}
        ours = {Decimal(one.constant) for one in entry.departures if one.constant}
        for was in sorted((numbers_of(entry) & agreed.keys()) - found - ours):
            if Decimal(agreed[was]) in found:
                ids.setdefault(was, []).append(entry.id)
    return [{"number": _plain(str(was)), "by": _plain(agreed[was]), "in": tuple(own)} for was, own in ids.items()]


def _plain(number: str) -> str:
    """An act refuses 1.500 for having two meanings."""
    return number.rstrip("0").rstrip(".") if re.fullmatch(r"[0-9]+\.[0-9]{2}0", number) else number


def left_behind(before: Edition, after: Edition, changed: Iterable[str], compared: Mapping[str, object]) -> list[str]:
    """The texts, and the rules on the same quantities that were not `compared`, that keep a lost number."""

    def rules() -> Iterator[str]:
        for old, new in ((before.entries[key], after.entries[key]) for key in changed if key in after.entries):
            lost = {number for number in numbers_of(old) - numbers_of(new) if not is_common(number)}
            names = {name for name in (*old.targets, *old.needs) if name in after.quantities}
            names = {name for name in names if after.quantities[name].numeric}
            for entry in after.entries.values() if lost else ():
                if entry.id not in compared and not names.isdisjoint((*entry.targets, *entry.needs)):
                    yield from (f"the rule {entry.id} ({number})" for number in sorted(lost & numbers_of(entry)))

    stale = stale_wording(before, after, "")
    texts = (f"the {one.values['text']} of {one.names[0]} ({one.values['number']})" for one in stale)
    return list(dict.fromkeys([*texts, *rules()]))
