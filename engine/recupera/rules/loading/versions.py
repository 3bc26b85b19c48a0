"""Builds each version of the quantities and the entries from its draft."""

from collections.abc import Iterator, Mapping

from recupera.errors import Place, Problem
from recupera.rules.loading.entries import build_entries
from recupera.rules.loading.quantities import build_quantity
from recupera.rules.loading.timeline import Draft, distinct_versions, hint_for_twins
from recupera.rules.model import ONE_DAY, Entry, Period, Quantity, Repeal, units_of

Versions = dict[str, list[Quantity]]  # by name, the earliest first


def quantity_versions(drafts: list[Draft], declared: Mapping[str, Place], problems: list[Problem]) -> Versions:
    versions: Versions = {}
    for draft in distinct_versions(drafts):
        place = draft.edits[-1].place if draft.acts else declared[draft.name]
        quantity = build_quantity(draft.name, draft.record, place, problems)
        dated = quantity._replace(period=draft.period, added_by=draft.added_by, acts=draft.acts)
        versions.setdefault(draft.name, []).append(dated)
    return versions


def entry_versions(drafts: list[Draft], quantities: Versions, problems: list[Problem]) -> list[Entry]:
    """How a table is read depends on its quantities, so an entry gets a new version where they make it differ."""
    stretches = Period().split(version.period for versions in quantities.values() for version in versions)
    declarations = {days: {name: _on(versions, days) for name, versions in quantities.items()} for days in stretches}
    units = {days: units_of(own) for days, own in declarations.items()}
    entries: list[Entry] = []
    for draft in _without_clashes(distinct_versions(drafts), problems):
        built: list[Entry] = []
        earlier: dict[str, Quantity] = {}
        dated: list[str] = []  # those of its quantities that have several versions
        for days, declared in declarations.items():
            if built and not dated:
                break
            overlap = days.overlap(draft.period)
            if not overlap or (built and all(declared[name] is earlier[name] for name in dated)):
                continue
            fresh = build_entries(draft, declared, units[days], problems)
            names = (name for entry in fresh for name in (*entry.targets, *entry.needs))
            earlier, dated = declared, [name for name in names if quantities.get(name, ())[1:]]
            if [entry._replace(period=draft.period) for entry in built] != fresh:
                entries += (entry._replace(period=entry.period.split([overlap])[0]) for entry in built)
                built = [entry._replace(period=Period(overlap.start, draft.period.end)) for entry in fresh]
        entries += built
    return entries


def _on(versions: list[Quantity], days: Period) -> Quantity:
    return next(version for version in versions if version.period.covers(days.start))


def _without_clashes(drafts: list[Draft], problems: list[Problem]) -> Iterator[Draft]:
    by_id: dict[str, list[Draft]] = {}
    for draft in drafts:
        earlier = by_id.setdefault(draft.name, [])
        clash = next((other.record.place for other in earlier if other.period.overlap(draft.period)), None)
        if clash:
            message = f"{draft.name} is also the id of the entry at {clash}, on the same days."
            hint = "Rename one, or part them with `until` and `from`."
            if draft.added_by:
                hint = "To change that entry, put this one under `replace`. Otherwise rename it."
            hint = hint_for_twins(draft.name, draft.record.place, clash) or hint
            problems.append(Problem("duplicate-id", message, draft.record.place, hint))
        else:
            earlier.append(draft)
            yield draft


def with_origins(quantities: Versions, entries: list[Entry], repeals: list[Repeal]) -> Versions:
    """Says on which days a quantity that acts compute, or no longer compute, is an input.

    An input stays one, with its default, on the days when no act gives it an equation. A computed quantity whose
    equations are out of force has no value, unless an act has given it a default or marked it `ask`.
    """
    givers: dict[str, list[Entry]] = {}
    for entry in entries:
        for name in entry.targets:
            givers.setdefault(name, []).append(entry)
    repealed = {repeal.id for repeal in repeals}
    result = dict(quantities)
    for name in givers.keys() & quantities.keys():
        own, versions = givers[name], quantities[name]
        was_input = all(entry.acts or entry.added_by != versions[0].added_by for entry in own)
        if was_input or any(version.acts for version in versions) or repealed & {entry.id for entry in own}:
            parts = (
                _with_origin(version._replace(period=days), versions, own, was_input)
                for version in versions
                for days in version.period.split(entry.period for entry in own)
            )
            result[name] = _joined(parts)
    return result


def _with_origin(version: Quantity, versions: list[Quantity], givers: list[Entry], was_input: bool) -> Quantity:
    if not any(entry.period.overlap(version.period) for entry in givers):
        return version._replace(is_input=was_input or version.ask or version.default is not None)
    # A default that comes with the equation, or after it, stays, and is then reported as a fault.
    first_day = min(entry.period.start for entry in givers)
    earlier = next(one for one in versions if one.period.covers(max(first_day, Period().start + ONE_DAY) - ONE_DAY))
    return version._replace(default=None) if was_input and version.default == earlier.default else version


def _joined(parts: Iterator[Quantity]) -> list[Quantity]:
    """Neighbours that differ in nothing but their days become one."""
    joined = [next(parts)]
    for part in parts:
        last = joined[-1]
        if part._replace(period=last.period) == last:
            joined[-1] = last._replace(period=Period(last.period.start, part.period.end))
        else:
            joined.append(part)
    return joined
