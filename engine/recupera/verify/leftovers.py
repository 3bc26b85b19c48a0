"""Finds where a number that an act substitutes still stands in the rules around those that it names."""

from collections.abc import Iterator
from decimal import Decimal

from recupera.errors import Problem
from recupera.rules.edition import Edition
from recupera.rules.model import Act, Entry, Quantity, Ruleset, Substitution
from recupera.rules.numbers import places_of


def leftovers(ruleset: Ruleset) -> Iterator[Problem]:
    """No faults: a decree may well change a number in one equation and leave it in the next."""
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
    # Small whole numbers stand in every other formula.
    is_common = number == number.to_integral_value() and abs(number) < 10
    for name, item in _nearby(substitution, edition, is_common).items():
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
