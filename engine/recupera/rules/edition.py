"""A ruleset on one day, under one reading of each erratum."""

import datetime
import functools
from collections.abc import Iterable, Mapping
from typing import Any

from recupera.errors import InputError, Problem, quoted, suggest
from recupera.rules.model import READINGS, Branch, DatedDeclaration, Entry, Quantity, Ruleset

Reading = str | Iterable[str] | Mapping[str, str] | None
Dates = Mapping[str, datetime.date]


def as_list(one_or_several: Any) -> list[Any]:
    """An argument that may be None, one word or several."""
    if isinstance(one_or_several, Iterable) and not isinstance(one_or_several, str):
        return list(one_or_several)
    return [] if one_or_several is None else [one_or_several]


def requests_in(reading: Reading) -> list[tuple[str, str]]:
    """Each erratum's code with the reading asked for. The code of a blanket reading is empty."""
    parts = [f"{code}={value}" for code, value in reading.items()] if isinstance(reading, Mapping) else as_list(reading)
    requests = (request.rpartition("=") for part in parts for request in str(part).split(","))
    return [(code.strip(), value.strip().lower()) for code, _, value in requests]


def choose_readings(ruleset: Ruleset, reading: Reading) -> dict[str, str]:
    """The reading of each erratum. One that is named wins over a blanket `printed` or `corrected`."""
    chosen = {code: erratum.default for code, erratum in ruleset.errata.items()}
    for code, value in sorted(requests_in(reading), key=lambda request: bool(request[0])):
        if value not in READINGS:
            message, hint = f"{quoted(value)} is not a reading.", "Write printed, corrected or CODE=corrected."
        elif code and code not in chosen:
            message = f"{ruleset.region} has no erratum {quoted(code)}."
            hint = suggest(code, chosen, list_all=True)
        else:
            chosen.update(dict.fromkeys([code] if code else chosen, value))
            continue
        raise InputError(Problem("unknown-reading", message, None, hint, ("reading",)))
    return chosen


def _days_by_prefix(ruleset: Ruleset, dates: Dates) -> Dates:
    for key, day in dates.items():
        if key not in ruleset.dates:
            hint = suggest(str(key), ruleset.dates, list_all=True)
            raise InputError(Problem("unknown-name", f"{ruleset.region} has no date {quoted(key)}.", None, hint))
        if not ruleset.dates[key].period.covers(day):
            message = f"{key} {day}: the rules that it governs apply {ruleset.dates[key].period}."
            raise InputError(Problem("not-in-force", message, None, "", (key,)))
    return {prefix: day for key, day in dates.items() for prefix in ruleset.dates[key].governs}


def _on_own_days(ruleset: Ruleset, date: datetime.date, days: Dates) -> Ruleset:
    """The ruleset on a day, but with each amended quantity and source on the day of the text that it belongs to.

    A quantity belongs to the text that computes it, or else to the one that reads it. One that several texts share
    follows `date`.
    """
    current = ruleset.on(date)
    if not (days and (ruleset.versions or ruleset.dated_declarations)):
        return current
    quantities, sources = dict(current.quantities), dict(current.sources)
    entries = [entry for entry in ruleset.entries if entry.kind != "caution"]

    def day_of(declaration: DatedDeclaration) -> datetime.date:
        """Alternatives belong to the text that computes what decides them, and a data sheet to its source."""
        group, value = declaration.group, declaration.value
        users = [entry for entry in entries if group == "alternatives" and value.highest in entry.targets]
        users += [entry for entry in entries if group == "datasheets" and entry.source == value.source]
        own = {days.get(entry.id.partition(".")[0], date) for entry in users}
        return own.pop() if len(own) == 1 else date

    for version in ruleset.versions:
        if isinstance(version, Quantity):
            givers = [entry for entry in entries if version.name in entry.targets]
            users = givers or [entry for entry in entries if version.name in entry.needs]
        else:
            users = [entry for entry in entries if entry.source == version.key]
        own = {days.get(entry.id.partition(".")[0], date) for entry in users}
        if len(own) == 1 and version.period.covers(own.pop()):
            if isinstance(version, Quantity):
                quantities[version.name] = version
            else:
                sources[version.key] = version
    return current._replace(quantities=quantities, sources=sources).declaring(day_of)


def dependency_graph(quantities: Iterable[str], entries: Iterable[Entry]) -> Any:
    """A networkx DiGraph. An edge leads from a quantity to one that needs it, and holds a `branch` that causes it."""
    import networkx as nx

    graph = nx.DiGraph()
    graph.add_nodes_from(quantities)
    for entry in entries:
        for branch in entry.branches:
            graph.add_edges_from(((name, branch.target) for name in branch.needs), branch=branch)
    return graph


def _layers(graph: Any, names: Iterable[str]) -> Iterable[list[str]]:
    """The names, then those one edge further, and so on. A name that the graph lacks leads nowhere."""
    import networkx as nx

    names = list(dict.fromkeys(names))
    yield [name for name in names if name not in graph]
    yield from nx.bfs_layers(graph, [name for name in names if name in graph])


class Edition:
    """`dates` holds, by key, the days that govern some texts instead of `date`."""

    def __init__(
        self, ruleset: Ruleset, date: datetime.date, reading: Reading = None, dates: Dates | None = None
    ) -> None:
        if not ruleset.period.covers(date):
            message = f"date {date}: the rules of {ruleset.region} are in force {ruleset.period}."
            raise InputError(Problem("not-in-force", message, None, "", ("date",)))
        self.dates = dates = dates or {}
        self._days = _days_by_prefix(ruleset.on(date) if dates else ruleset, dates)
        self.ruleset = ruleset = _on_own_days(ruleset, date, self._days)
        self.date = date
        self.quantities = ruleset.quantities
        self.readings = choose_readings(ruleset, reading)
        self.entries: dict[str, Entry] = {
            entry.id: entry
            for entry in ruleset.entries
            if entry.period.covers(self.day_for(entry.id) if dates else date)
            and entry.reading == self.readings.get(entry.erratum or "", entry.reading)
        }
        self.constraints = [entry for entry in self.entries.values() if entry.kind == "constraint"]
        self.requirements = [entry for entry in self.entries.values() if entry.kind == "requirement"]
        self.cautions = [entry for entry in self.entries.values() if entry.kind == "caution"]
        # A quantity whose equations are all out of force has an empty list; an input has none.
        self.branches: dict[str, list[Branch]] = {
            branch.target: [] for entry in ruleset.entries for branch in entry.branches
        }
        for entry in self.entries.values():
            for branch in entry.branches:
                self.branches[branch.target].append(branch)
        for name in (one.name for one in ruleset.versions if isinstance(one, Quantity)):
            if self.quantities[name].is_input and self.branches.get(name) == []:
                del self.branches[name]

    @functools.cached_property
    def assumptions(self) -> list[str]:
        """The inputs that have a default of ours."""
        return [name for name, one in self.quantities.items() if one.assumption and one.default is not None]

    @functools.cached_property
    def disputed(self) -> list[Entry]:
        """The entries that have an erratum."""
        return [entry for entry in self.entries.values() if entry.erratum]

    def day_for(self, entry_id: str) -> datetime.date:
        return self._days.get(entry_id.partition(".")[0], self.date)

    def quantity(self, name: object, also: Iterable[str] = ()) -> Quantity:
        """The quantity that a user named. `also` holds other words that may have been meant."""
        if isinstance(name, str) and name in self.ruleset.keyed:
            hint = f"Name one: {', '.join(self.ruleset.keyed[name])}."
            raise InputError(Problem("list-mismatch", f"{name} has a value for each key.", None, hint, (name,)))
        if not (isinstance(name, str) and name in self.quantities):
            message = f"{self.ruleset.region} has no quantity {quoted(name)}."
            hint = suggest(str(name), [*self.quantities, *also])
            raise InputError(Problem("unknown-name", message, None, hint, (str(name),)))
        return self.quantities[name]

    @functools.cached_property
    def graph(self) -> Any:
        return dependency_graph(self.quantities, self.entries.values())

    def upstream(self, targets: Iterable[str]) -> set[str]:
        """The targets, and all that any of their branches may need."""
        return {name for layer in _layers(self.graph.reverse(copy=False), targets) for name in layer}

    def downstream(self, names: Iterable[str]) -> list[str]:
        """All that may need these quantities, the nearest first."""
        users = {user for name in names if name in self.graph for user in self.graph[name]}
        places = {name: place for place, name in enumerate(self.branches)}
        return [name for layer in _layers(self.graph, users) for name in sorted(layer, key=places.__getitem__)]

    def as_declared(self, names: Iterable[str]) -> list[str]:
        """Names of one file together, in its order. The files come as the names first mention them."""
        places = {name: self.quantities[name].place for name in names}
        files = {file: rank for rank, file in enumerate(dict.fromkeys(place.file for place in places.values()))}
        return sorted(places, key=lambda name: (files[places[name].file], places[name]))

    def citation(self, entry_id: str, lang: str = "en") -> str:
        return self.ruleset.citation(self.entries[entry_id], lang)
