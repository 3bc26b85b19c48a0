"""A region's ruleset from a rule tree: its parents first, then its files, then its own differences."""

import datetime

from recupera.errors import Place, Problem, RecuperaError, quoted, suggest
from recupera.rules import schema
from recupera.rules.case_keys import with_case_keys
from recupera.rules.document import Mapping, Scalar, parse_yaml
from recupera.rules.entries import BODIES, Draft, build_entries, period_of
from recupera.rules.model import FORMAT, Erratum, Example, ItemList, Period, Ruleset, Source
from recupera.rules.quantities import build_quantity
from recupera.rules.references import check_references
from recupera.rules.shapes import Record, Typed
from recupera.rules.tree import RuleTree, without_extension

_SOURCE_PATTERNS = {"equation": {"en": "Eq. {}"}, "table": {"en": "Table {}"}, "section": {"en": "§ {}"}}
_ONE_DAY = datetime.timedelta(days=1)


class Loader:
    """Reads each file once, however many regions are built. Faults gather in `problems`, and loading goes on."""

    def __init__(self, tree: RuleTree) -> None:
        self.tree = tree
        self.problems: list[Problem] = []
        self.unreadable: set[str] = set()
        self._records: dict[str, Record] = {}

    def record(self, path: str) -> Record:
        if path not in self._records:
            try:
                self._records[path] = self._read(path)
            except RecuperaError as error:
                self.problems += error.problems
                self.unreadable.add(path)
                self._records[path] = Record(Place(path))
        return self._records[path]

    def _read(self, path: str) -> Record:
        node = parse_yaml(self.tree.files[path], path, self.problems)
        if node is None:
            raise RecuperaError(Problem("empty-file", "The file is empty.", Place(path, 1, 1), "Fill or delete it."))
        version = node.values.get("format") if isinstance(node, Mapping) else None
        if isinstance(version, Scalar) and version.text.isdecimal() and float(version.text) > FORMAT:
            message = f"The file is in rule format {version.text[:20]}, but this Recupera reads up to {FORMAT}."
            raise RecuperaError(Problem("newer-format", message, version.place, "Upgrade Recupera."))
        shape = schema.REGION_FILE if path.startswith("regions/") else schema.RULE_FILE
        return shape.read(node, self.problems)

    def lineage(self, region: str) -> list[str]:
        chain = [region]
        while parent := (record := self.record(self.tree.regions[chain[-1]])).get("extends"):
            place = record.places["extends"]
            if parent not in self.tree.regions:
                hint = suggest(parent, self.tree.regions, list_all=True)
                self.problems.append(Problem("unknown-region", f"There is no region {parent}.", place, hint))
            elif parent in chain:
                message = f"Regions extend each other: {' -> '.join([*chain, parent])}."
                self.problems.append(Problem("cycle", message, place, "Delete one `extends`."))
            else:
                chain.append(parent)
                continue
            self.unreadable.add(place.file)
            break
        return chain

    def ruleset(self, region: str) -> Ruleset:
        overlay = _Overlay(self)
        lineage = self.lineage(region)
        for name in reversed(lineage):
            overlay.apply(name, self.tree.regions[name])
        ruleset = overlay.finish(tuple(lineage))
        if overlay.is_whole:
            self.problems += check_references(ruleset, overlay.result_places)
        files = (self.record(self.tree.regions[name]) for name in reversed(lineage))
        ruleset = with_case_keys(ruleset, files, self.problems)
        self.problems[:] = dict.fromkeys(self.problems)
        return ruleset


class _Overlay:
    def __init__(self, loader: Loader) -> None:
        self.loader, self.problems = loader, loader.problems
        self.included: set[str] = set()
        self.declared: dict[str, Place] = {}
        self.quantities: dict[str, Record] = {}
        self.lists: dict[str, ItemList] = {}
        self.drafts: list[Draft] = []
        self.errata: dict[str, Erratum] = {}
        self.examples: list[Example] = []
        self.sources: dict[str, Record] = {}
        self.result_places: dict[str, Place] = {}
        self.dates = Record(Place(""))

    @property
    def is_whole(self) -> bool:
        """An unreadable file would make every name and id in it unknown, and saying so would mislead."""
        return not self.loader.unreadable & self.included

    def apply(self, region: str, region_file: str) -> None:
        record = self.loader.record(region_file)
        self.included.add(region_file)
        for typed in record.get("include", ()):
            for path in self.files_under(typed):
                if path not in self.included:
                    self.included.add(path)
                    self.add(self.loader.record(path), region)
        for typed in record.get("remove", ()):
            if self.find(typed.text, typed.place):
                self.drafts = [draft for draft in self.drafts if draft.record["id"] != typed.text]
        for patch in record.get("replace", ()):
            self.replace(patch, region)
        self.add(record, region)
        for name, patch in record.get("amend", {}).items():
            if name in self.quantities:
                self.quantities[name] = self.quantities[name].patched(patch)
            elif self.is_whole:
                place, hint = record["amend"].places[name], suggest(name, self.quantities)
                self.problems.append(Problem("unknown-name", f"There is no quantity {name} to amend.", place, hint))
        for key, source in record.get("sources", {}).items():
            self.sources[key] = self.sources.get(key, source).patched(source)
        own_results = dict.fromkeys(record.get("results", ()), record.places.get("results", record.place))
        self.result_places = own_results | self.result_places
        self.dates = self.dates.patched(record)

    def files_under(self, typed: Typed) -> list[str]:
        wanted = without_extension(typed.text.strip("/"))
        stems = {
            path: without_extension(path).removeprefix("equations/")
            for path in self.loader.tree.files
            if path.startswith("equations/")
        }
        paths = [path for path, stem in stems.items() if stem == wanted or stem.startswith(wanted + "/")]
        if not paths:
            hint = suggest(wanted, {part for stem in stems.values() for part in (stem, stem.partition("/")[0])})
            message = f"There is no {quoted(typed.text)} under equations/."
            self.problems.append(Problem("unknown-file", message, typed.place, hint or "Correct or delete it."))
        return paths

    def is_new(self, name: str, place: Place, first: Place | None) -> bool:
        if first:
            message = f"{name} is declared twice, here and at {first}."
            self.problems.append(Problem("duplicate-id", message, place, "Keep one, or rename the other."))
        return first is None

    def add(self, file: Record, region: str) -> None:
        for group in ("quantities", "lists"):
            for name, record in file.get(group, {}).items():
                place = file[group].places[name]
                if not self.is_new(name, place, self.declared.get(name)):
                    continue
                self.declared[name] = place
                if group == "quantities":
                    self.quantities[name] = record
                else:
                    self.lists[name] = ItemList(name, record.get("label", {}), dict(record.get("weather", {})), place)
        for kind in schema.ENTRY_KEYS:
            for record in file.get(kind + "s", ()):
                period = period_of(record, self.problems)
                self.drafts.append(Draft(kind, record, period, file.get("source"), file.get("title", {})))
        for record in file.get("errata", ()):
            code = record["code"]
            if self.is_new(code, record.place, self.errata[code].place if code in self.errata else None):
                self.errata[code] = Erratum(
                    code, record.get("label", {}), record["default"], record["evidence"], record.place
                )
        self.examples += (_example(record, region) for record in file.get("examples", ()) if not record.damaged)

    def find(self, entry_id: str, place: Place) -> bool:
        ids = [draft.record["id"] for draft in self.drafts]
        if entry_id not in ids and self.is_whole:
            hint = suggest(entry_id, ids) or "A new entry goes under `equations`."
            self.problems.append(Problem("unknown-id", f"There is no entry {quoted(entry_id)} to change.", place, hint))
        return entry_id in ids

    def replace(self, patch: Record, region: str) -> None:
        if not self.find(patch["id"], patch.place):
            return
        period = period_of(patch, self.problems)
        drafts = []
        for draft in self.drafts:
            overlap = draft.record["id"] == patch["id"] and draft.period.overlap(period)
            if not overlap:
                drafts.append(draft)
                continue
            if draft.replaced_in == region:
                self.is_new(patch["id"], patch.place, draft.record.place)
            if draft.period.start < overlap.start:
                drafts.append(draft._replace(period=Period(draft.period.start, overlap.start - _ONE_DAY)))
            drafts.append(draft._replace(record=self.patched(draft, patch), period=overlap, replaced_in=region))
            if overlap.end < draft.period.end:
                drafts.append(draft._replace(period=Period(overlap.end + _ONE_DAY, draft.period.end)))
        if drafts == self.drafts:
            message = f"{patch['id']} is not in force {period}, so nothing is replaced."
            self.problems.append(Problem("unknown-id", message, patch.place, "Add it under `equations` instead."))
        self.drafts = drafts

    def patched(self, draft: Draft, patch: Record) -> Record:
        for key in patch.keys() - schema.ENTRY_KEYS[draft.kind].keys():
            message = f"{patch['id']} is among the {draft.kind}s, which have no `{key}`."
            self.problems.append(Problem("unknown-key", message, patch.places[key], "Delete the key."))
        record = draft.record.patched(patch)
        if patch.keys() & BODIES:
            for key in {*BODIES, "gives"} - patch.keys():
                record.pop(key, None)
        # A new single formula also ends the erratum of the one that it replaces.
        parts = [record.get(key) for key in ("formula", "when", "holds")]
        parts += [part for case in record.get("cases", ()) for part in case.values()]
        if "erratum" not in patch and not any(isinstance(part, Record) for part in parts):
            record.pop("erratum", None)
        return record

    def finish(self, lineage: tuple[str, ...]) -> Ruleset:
        quantities = {
            name: build_quantity(name, record, self.declared[name], self.problems)
            for name, record in self.quantities.items()
        }
        versions: dict[str, list[Draft]] = {}
        entries = []
        for draft in self.drafts:
            earlier = versions.setdefault(draft.record["id"], [])
            clash = next((other.record.place for other in earlier if other.period.overlap(draft.period)), None)
            if clash:
                message = f"{draft.record['id']} is also the id of the entry at {clash}, on the same days."
                hint = "Rename one, or part them with `until` and `from`."
                self.problems.append(Problem("duplicate-id", message, draft.record.place, hint))
            else:
                earlier.append(draft)
                entries += build_entries(draft, quantities, self.problems)
        path = self.loader.tree.regions[lineage[0]]
        return Ruleset(
            region=lineage[0],
            lineage=lineage,
            label=self.loader.record(path).get("label", {"en": lineage[0]}),
            period=period_of(self.dates, self.problems),
            sources={key: _source(key, record) for key, record in self.sources.items()},
            results=tuple(self.result_places),
            quantities=quantities,
            lists=self.lists,
            entries=tuple(entries),
            errata=self.errata,
            examples=tuple(self.examples),
            place=Place(path, 1, 1),
        )


def _source(key: str, record: Record) -> Source:
    patterns = {name: record.get(name, default) for name, default in _SOURCE_PATTERNS.items()}
    title = record.get("title") or record.get("short") or {"en": key}
    patterns["superseded"] = record.get("superseded", {})
    return Source(key, title, record.get("short", {}), record.get("note", {}), record.get("date"), **patterns)


def _example(record: Record, region: str) -> Example:
    tolerance = record.get("tolerance")
    return Example(
        name=record.get("name", f"line {record.place.line}"),
        given=dict(record.get("given", {})),
        expect=dict(record.get("expect", {})),
        tolerance=dict(tolerance) if isinstance(tolerance, dict) else tolerance,
        requirements=dict(record.get("requirements", {})),
        cautions=tuple(record["cautions"]) if "cautions" in record else None,
        refused=record.get("refused"),
        targets=tuple(record.get("targets", ())),
        origin=record["origin"],
        date=record.get("date"),
        reading=tuple(record.get("reading", ())),
        region=region,
        place=record.place,
    )
