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

from collections.abc import Iterator
from typing import NamedTuple

from recupera.errors import Place
from recupera.rules.edition import Reading, choose_readings
from recupera.rules.model import ONE_DAY, Act, Entry, Period, Quantity, Ruleset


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
