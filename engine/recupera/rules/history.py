"""The versions of an entry or a quantity over time, each with its days and the acts that made it.

>>> from recupera.rules.loading.loader import Loader
>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({
...     "regions/here.yaml": b"{quantities: {y: {unit: EUR}}, equations: [{id: fee, formula: y = 40}]}",
...     "regions/here/free.yaml": b"{title: Repeal Act, from: 2030-01-01, remove: [fee]}",
... })
>>> (history,) = histories(Loader(tree).ruleset("here"), "fee")
>>> [(str(one.period), one.item is None, [act.title["en"] for act in one.acts]) for one in history.versions]
[('until 2029-12-31', False, []), ('from 2030-01-01', True, ['Repeal Act'])]
"""

import datetime
import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from recupera.errors import Place
from recupera.rules.edition import Reading, choose_readings
from recupera.rules.model import ONE_DAY, READINGS, Act, Entry, Period, Quantity, Ruleset, Source, Text


class Version(NamedTuple):
    """`item` is None on days when the rule is repealed or has lapsed.

    `acts` made this version on its first day. `expired` are those that ended the day before.
    """

    period: Period
    item: Entry | Quantity | None
    acts: tuple[Act, ...]
    expired: tuple[Act, ...]
    place: Place | None


class History(NamedTuple):
    """`kind` is equation, constraint, requirement or quantity. The earliest version comes first."""

    name: str
    kind: str
    versions: tuple[Version, ...]


def histories(ruleset: Ruleset, name: str, reading: Reading = None) -> list[History]:
    """That of an entry; or that of a quantity's declaration, and then those of the equations that ever give it."""
    readings = choose_readings(ruleset, reading)
    entries = [entry for entry in ruleset.entries if entry.reading == readings.get(entry.erratum or "")]
    found = []
    if name in ruleset.quantities:
        found.append(History(name, "quantity", tuple(_versions(ruleset, name, [*_declarations(ruleset, name)]))))
    for entry_id in dict.fromkeys(entry.id for entry in entries if name in (entry.id, *entry.targets)):
        own = [entry for entry in entries if entry.id == entry_id]
        found.append(History(entry_id, own[0].kind, tuple(_versions(ruleset, entry_id, [*own]))))
    return [history for history in found if history.versions]


def acts_behind(item: Entry | Quantity) -> list[Act]:
    """The act that added it, if any, and those that have amended it."""
    return [act for act in (item.added_by, *item.acts) if act]


def _declarations(ruleset: Ruleset, name: str) -> Iterator[Quantity]:
    """A quantity that an act adds is known on all days, so that one case file serves all, but it is law only then."""
    for version in ruleset.versions_of(name):
        days = version.period.overlap(version.added_by.period) if version.added_by else version.period
        if days:
            yield version._replace(period=days)


def _versions(ruleset: Ruleset, name: str, items: list[Entry | Quantity]) -> Iterator[Version]:
    previous: Version | None = None
    seen: list[Act] = []
    for days in ruleset.period.split(item.period for item in items):
        item = next((item for item in items if item.period.covers(days.start)), None)
        if item is None and previous is None:
            continue
        repeal = next((one for one in ruleset.repeals if one.id == name and one.period.covers(days.start)), None)
        behind = acts_behind(item) if item else [repeal.act] if repeal and repeal.act else []
        acts = tuple(act for act in behind if act not in seen)
        expired = tuple(act for act in seen if act.period.end == days.start - ONE_DAY)
        if item and not (acts or expired):  # one act may change a rule in several steps
            acts = tuple(act for act in behind if act.place.file == item.place.file)
        previous = Version(days, item, acts, expired, item.place if item else repeal.place if repeal else None)
        seen += (act for act in acts if act not in seen)
        yield previous


class Event(NamedTuple):
    """Something that happens to a region's rules on a day.

    `change` is `starts` or `ends` for the region itself or an act, and otherwise `added`, `amended`, `restored` or
    `repealed`. `kind` is region, act, the kind of an entry, quantity, source, result, date, alternatives or datasheet.
    """

    day: datetime.date
    change: str
    kind: str
    name: str
    label: Text
    act: Act | None
    place: Place


class _Dated(NamedTuple):
    """One version of anything. `acts` are those behind it."""

    period: Period
    label: Text
    acts: Sequence[Act]
    place: Place


_KINDS = {"dates": "date", "alternatives": "alternatives", "datasheets": "datasheet"}


def calendar(ruleset: Ruleset) -> list[Event]:
    """All that changes while the region is in force, by date. What ends has the first day without it."""
    spans: list[tuple[str, str, Text, Act | None, Place, Period]] = [
        ("region", ruleset.region, ruleset.label, None, ruleset.place, ruleset.period)
    ]
    spans += (("act", "", act.title, act, act.place, act.period) for act in ruleset.acts)
    events = []
    for kind, name, label, act, place, days in spans:
        events += [Event(days.start, "starts", kind, name, label, act, place)] if days.start > Period().start else []
        events += [Event(days.end + ONE_DAY, "ends", kind, name, label, act, place)] if days.end < Period().end else []
    for (kind, name), versions in _dated(ruleset).items():
        events += _changes(ruleset, kind, name, sorted(versions, key=lambda version: version.period))
    first, last = ruleset.period

    def is_shown(event: Event) -> bool:
        return event.kind == "region" or first < event.day <= last or (event.kind == "act" and event.day == first)

    return sorted(filter(is_shown, events), key=lambda event: event.day)


def _dated(ruleset: Ruleset) -> dict[tuple[str, str], list[_Dated]]:
    """The versions of each thing, by its kind and name."""
    found: dict[tuple[str, str], list[_Dated]] = {}
    items: list[tuple[str, str, Entry | Quantity]] = [
        (e.kind, e.id, e) for e in ruleset.entries if e.reading != READINGS[1]
    ]
    items += (("quantity", name, version) for name in ruleset.quantities for version in _declarations(ruleset, name))
    for kind, name, item in items:
        found.setdefault((kind, name), []).append(_Dated(item.period, item.label, acts_behind(item), item.place))
    for source in (one for one in ruleset.versions if isinstance(one, Source)):
        found.setdefault(("source", source.key), []).append(_Dated(source.period, source.title, (), ruleset.place))
    for group, key, days, value, acts in ruleset.dated_declarations:
        label = value.title if group == "datasheets" else value.label
        found.setdefault((_KINDS[group], key), []).append(_Dated(days, label, acts, value.place))
    for name, days in ruleset.dated_results:
        found["result", name] = [_Dated(days, ruleset.quantities[name].label, (), ruleset.place)]
    return found


def _changes(ruleset: Ruleset, kind: str, name: str, versions: list[_Dated]) -> Iterator[Event]:
    for before, version in itertools.pairwise([None, *versions, None]):
        follows = before is not None and version is not None and (version.period.start - before.period.end).days == 1
        if before and not follows and before.period.end < Period().end:
            day = before.period.end + ONE_DAY
            repeal = next((one for one in ruleset.repeals if one.id == name and one.period.start == day), None)
            ended = next((act for act in before.acts if act.period.end == before.period.end), None)
            yield Event(
                day, "repealed", kind, name, before.label, repeal.act if repeal else ended, (repeal or before).place
            )
        if version is None:
            continue
        day, earlier = version.period.start, before.acts if before else ()
        fresh = [act for act in version.acts if act not in earlier]
        ended_acts = [act for act in earlier if act not in version.acts and act.period.end < day]
        # A version also starts where only the days or a neighbour's declaration change.
        if (
            not follows
            or fresh
            or ended_acts
            or kind in ("source", "datasheet")
            or (before and before.place != version.place)
        ):
            change = "added" if before is None else "amended" if follows and (fresh or not ended_acts) else "restored"
            causes: list[Act | None] = [*(fresh or ended_acts)]
            for act in causes or [None]:
                yield Event(day, change, kind, name, version.label, act, version.place)
