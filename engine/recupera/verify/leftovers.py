"""Finds where an old number still stands: in the wording of a changed rule, and around a substitution."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from recupera.errors import Problem
from recupera.rules.edition import Edition
from recupera.rules.model import Act, Entry, Quantity, Ruleset, Substitution, in_language
from recupera.rules.numbers import numbers_of, places_of, texts_with


def leftovers(rulesets: Sequence[Ruleset]) -> Iterator[Problem]:
    """No faults: a decree may well change a number in one equation and leave it in the next."""
    by_region = {ruleset.region: ruleset for ruleset in rulesets}
    for ruleset in rulesets:
        around = list(_around_substitutions(ruleset))
        yield from around
        editions = [Edition(ruleset, period.start) for period in ruleset.periods()]
        changes = [(before, after, f" from {after.date}") for before, after in pairwise(editions)]
        for parent in filter(None, map(by_region.get, ruleset.lineage[1:2])):
            shared = (edition for edition in editions if parent.period.covers(edition.date))
            changes += ((Edition(parent, edition.date), edition, f" in {ruleset.region}") for edition in shared)
        told = {(one.names, Decimal(one.values["number"])) for one in around}
        stale: dict[tuple[object, ...], Problem] = {}
        for one in (one for change in changes for one in stale_wording(*change)):
            if (one.names, Decimal(one.values["number"])) not in told:
                stale.setdefault((one.names, *one.values.values()), one)
        yield from stale.values()


def stale_wording(before: Edition, after: Edition, where: str) -> Iterator[Problem]:
    """Each text of a changed rule, or of a neighbour, with a number that the rule has lost."""
    pairs: list[tuple[str, Entry | Quantity, Entry | Quantity | None]] = []
    pairs += ((key, old, after.entries.get(key)) for key, old in before.entries.items())
    pairs += ((key, old, after.quantities.get(key)) for key, old in before.quantities.items())
    for name, old, new in pairs:
        lost = set() if old == new else numbers_of(old) - (numbers_of(new) if new else set())
        holders = [(name, new, lost)] if new and lost else []
        if rare := {number for number in lost if not is_common(number)}:
            holders += ((key, item, rare - live) for key, item, live in _neighbours(old, after))
        for key, item, numbers in holders:
            for number in sorted(number for number in numbers if number <= 0 or -number not in numbers):
                for what, text in texts_with(item, {number}).items():
                    message = (
                        f"{name} no longer has {number}{where}, but the {what} of {key} still does "
                        f"({', '.join(text)}): {in_language(text)}"
                    )
                    hint = f"If it is that number, reword it in `{'replace' if key in after.entries else 'amend'}`."
                    values = {"number": str(number), "text": what}
                    yield Problem("leftover", message, (new or item).place, hint, (key,), values)


def _neighbours(item: Entry | Quantity, edition: Edition) -> Iterator[tuple[str, Entry | Quantity, set[Decimal]]]:
    """What may describe a rule's number, each with the numbers that it still has a right to.

    Those are the entries that read what the rule defines, and the quantities that it gives or tests.
    """
    entries = edition.entries.values()
    defined = set(item.targets) if isinstance(item, Entry) else {item.name}
    for entry in entries:
        if not (isinstance(item, Entry) and entry.id == item.id) and not defined.isdisjoint(entry.needs):
            yield entry.id, entry, numbers_of(entry)
    for name in (item.targets or item.needs) if isinstance(item, Entry) else ():
        if quantity := edition.quantities.get(name):
            yield name, quantity, numbers_of(quantity, *(one for one in entries if name in (one.targets or one.needs)))


def is_common(number: Decimal) -> bool:
    """Small whole numbers stand in every other formula."""
    return number == number.to_integral_value() and abs(number) < 10


def _around_substitutions(ruleset: Ruleset) -> Iterator[Problem]:
    for act in ruleset.acts:
        if act.region == ruleset.region and act.substitutions:
            edition = Edition(ruleset, act.period.start)
            for substitution in act.substitutions:
                yield from _left_by(substitution, act, edition)


def _left_by(substitution: Substitution, act: Act, edition: Edition) -> Iterator[Problem]:
    number, ruleset = Decimal(substitution.number), edition.ruleset
    same_day = (other for other in ruleset.acts if other.period.start == act.period.start)
    # Where a substitution of that day has taken the number out, or has just written it, it is meant.
    settled = {
        name
        for other in same_day
        for one in other.substitutions
        if number in (Decimal(one.number), Decimal(one.by))
        for name in one.ids
    }
    for name, item in _nearby(substitution, edition, is_common(number)).items():
        texts = [] if name in settled else places_of(item, {number})
        if texts:
            message = f"{substitution.number} still stands in {name} on {act.period.start}: {texts[0]}"
            hint = f"If the act changes it too, add {name} to `in` at {substitution.place.file}. If not, all is well."
            place = item.written_at if isinstance(item, Entry) else item.place
            yield Problem("leftover", message, place, hint, (name,), {"number": substitution.number})


def _nearby(substitution: Substitution, edition: Edition, closely: bool) -> dict[str, Entry | Quantity]:
    """The rules for the same quantities; unless `closely`, also all that cite the same source."""
    entries = edition.entries.values()
    named = [entry for entry in entries if entry.id in substitution.ids]
    names = {*substitution.ids, *(name for entry in named for name in entry.targets or entry.concerns)}
    found = [entry for entry in entries if not names.isdisjoint(entry.targets or entry.concerns)]
    if not closely:
        named += [entry for entry in entries if not set(substitution.ids).isdisjoint(entry.needs)]
        sources, headings = {entry.source for entry in named}, [entry.heading for entry in named]
        found += [entry for entry in entries if entry.source in sources or entry.heading in headings]
        names |= {name for entry in found for name in (*entry.targets, *entry.needs)}
    quantities = {name: quantity for name, quantity in edition.quantities.items() if name in names}
    return {**quantities, **{entry.id: entry for entry in found}}
