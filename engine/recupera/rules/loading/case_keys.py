"""What a region lets a case give beside its inputs: a date for each text, and sets of inputs to choose from."""

from collections.abc import Iterator

from recupera.errors import Place, Problem, suggest
from recupera.rules.loading.timeline import Draft, is_whole
from recupera.rules.model import RESERVED, Alternatives, OwnDate, Period, Ruleset


def build_date(draft: Draft, declared: Period, problems: list[Problem]) -> Iterator[tuple[Draft, OwnDate]]:
    """`declared` are the days of the file that first has it."""
    record = draft.record
    if is_whole(draft, ("label", "governs"), problems):
        yield draft, OwnDate(draft.name, record["label"], tuple(record["governs"]), declared, record.place)


def build_alternatives(draft: Draft, problems: list[Problem]) -> Iterator[tuple[Draft, Alternatives]]:
    record = draft.record
    if is_whole(draft, ("label", "highest"), problems):
        yield draft, Alternatives(draft.name, record["label"], record["highest"], record.place)


def case_key_faults(ruleset: Ruleset) -> Iterator[Problem]:
    """Those of every day."""
    for days in Period().split(one.period for one in ruleset.dated_declarations):
        yield from _faults(ruleset.on(days.start))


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
