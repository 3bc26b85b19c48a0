"""What a region lets a case give beside its inputs: a date for each text, and sets of inputs to choose from."""

from collections.abc import Iterable, Iterator

from recupera.errors import Place, Problem, suggest
from recupera.rules.model import RESERVED, Alternatives, OwnDate, Period, Ruleset
from recupera.rules.shapes import Record


def with_case_keys(ruleset: Ruleset, files: Iterable[Record], problems: list[Problem]) -> Ruleset:
    """`files` are those of the regions and their acts, in the order in which they apply. A later one overrides."""
    dates: dict[str, OwnDate] = {}
    alternatives: dict[str, Alternatives] = {}
    for file in files:
        for name, record in file.get("dates", {}).items():
            period = dates[name].period if name in dates else _days_of(file, ruleset)
            governs = tuple(record.get("governs", ()))
            dates[name] = OwnDate(name, record.get("label", {}), governs, period, file["dates"].places[name])
        for name, record in file.get("alternatives", {}).items():
            place = file["alternatives"].places[name]
            alternatives[name] = Alternatives(name, record.get("label", {}), record.get("highest", ""), place)
    ruleset = ruleset._replace(dates=dates, alternatives=alternatives)
    problems += () if problems else _faults(ruleset)
    return ruleset


def _days_of(file: Record, ruleset: Ruleset) -> Period:
    """A region with days of its own makes law only on those, and so does each that takes its texts over.

    The dates of one without them, such as a union whose texts bind before a member's own do, have no bounds.
    """
    if not (file.get("from") or file.get("until")):
        return Period()
    return Period(file.get("from", Period().start)).overlap(ruleset.period) or ruleset.period


def _faults(ruleset: Ruleset) -> Iterator[Problem]:
    taken = {*RESERVED, *ruleset.quantities, *ruleset.lists}
    keys: list[tuple[str, Place]] = [(one.name, one.place) for one in ruleset.dates.values()]
    for name, place in [*keys, *((one.name, one.place) for one in ruleset.alternatives.values())]:
        if name in taken:
            yield Problem("duplicate-id", f"{name} already means something else in a case.", place, "Rename it.")
        taken.add(name)
    free = {entry.id.partition(".")[0] for entry in ruleset.entries}
    for own in ruleset.dates.values():
        for prefix in own.governs:
            if prefix not in free:
                message = f"No id starts with `{prefix}.`, or another date governs those already."
                yield Problem("unknown-id", message, own.place, suggest(prefix, free) or "Correct `governs`.")
            free.discard(prefix)
    numbers = [name for name, quantity in ruleset.quantities.items() if quantity.numeric and not quantity.list]
    for one in ruleset.alternatives.values():
        if one.highest not in numbers:
            hint = suggest(one.highest, numbers) or "Name the result that decides."
            yield Problem("unknown-name", f"{one.highest} is not a single number.", one.place, hint)
