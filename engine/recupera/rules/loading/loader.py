"""A region's ruleset from a rule tree: its parents first, then its files, its own differences and its acts.

>>> tree = RuleTree({
...     "regions/here.yaml": b"{quantities: {fee: {unit: EUR}}, equations: [{id: fee, formula: fee = 40}]}",
...     "regions/here/dearer.yaml": b"{title: Fees Act, from: 2030-01-01, substitute: {number: 40, by: 45, in: fee}}",
... })
>>> [(str(entry.period), entry.branches[0].formula) for entry in Loader(tree).ruleset("here").entries]
[('until 2029-12-31', 'fee = 40'), ('from 2030-01-01', 'fee = 45')]
"""

import functools
import itertools
import re
from collections.abc import Iterable
from typing import Any

from recupera.catalogue import in_all_languages
from recupera.errors import Place, Problem, RecuperaError, closest, suggest
from recupera.rules.document import Mapping, Scalar, parse_yaml
from recupera.rules.items import items_of
from recupera.rules.layers import inner_path, layer_of
from recupera.rules.loading import schema, versions
from recupera.rules.loading.case_keys import build_alternatives, build_date, case_key_faults
from recupera.rules.loading.datasheets import build_datasheets
from recupera.rules.loading.entries import period_of
from recupera.rules.loading.keyed import KeyedLists
from recupera.rules.loading.overlay import Overlay, RegionFile
from recupera.rules.loading.patches import laid_over
from recupera.rules.loading.quantities import build_list
from recupera.rules.loading.references import check_references
from recupera.rules.loading.timeline import Draft, is_whole, voided_substitutions
from recupera.rules.model import (
    FORMAT,
    Act,
    DatedDeclaration,
    Entry,
    Erratum,
    Period,
    Quantity,
    Ruleset,
    Source,
    Substitution,
)
from recupera.rules.numbers import number_from
from recupera.rules.shapes import Record
from recupera.rules.tree import RuleTree

_OF_ERRATA = ("default", "evidence")


class Loader:
    """Reads each file once, however many regions are built. Faults gather in `problems`, and loading goes on.

    What is `ambiguous` in a file of format 1 goes to `doubts` instead: such a file has always opened, and still does.
    So does an act that a layer above it has made void.
    """

    def __init__(self, tree: RuleTree) -> None:
        self.tree = tree
        self.problems: list[Problem] = []
        self.doubts: list[Problem] = []
        self.unreadable: set[str] = set()
        self._records: dict[str, Record] = {}
        self._used: set[str] = set()

    def record(self, path: str) -> Record:
        if path not in self._records:
            record, problems = _read(path, self.tree.files[path])
            self.problems += problems
            self._records[path] = Record(Place(path)) if record is None else record
            self.unreadable.update([path] if record is None else [])
        return self._records[path]

    @property
    def unread(self) -> list[str]:
        """The files that no region built so far has a use for."""
        return [path for path in self.tree.files if path not in self._used]

    def region_record(self, region: str) -> Record:
        """A region's file, with the name, the parent and the days that higher layers give it."""
        record, *later = map(self.record, self.tree.files_of(region))
        for patch in later:
            record = laid_over(patch.only("label", "extends", "from", "until"), record)
        return record

    def lineage(self, region: str) -> list[str]:
        chain = [region]
        record = self.region_record(region)
        while "extends" in record:
            parent, place = record["extends"], record.places["extends"]
            if parent not in self.tree.regions:
                hint = suggest(parent, self.tree.regions, list_all=True)
                self.problems.append(Problem("unknown-region", f"There is no region {parent}.", place, hint))
            elif parent in chain:
                message = f"Regions extend each other: {' -> '.join([*chain, parent])}."
                self.problems.append(Problem("cycle", message, place, "Delete one `extends`."))
            else:
                chain.append(parent)
                record = self.region_record(parent)
                continue
            self.unreadable.add(place.file)
            break
        return chain

    def overlay(self, region: str) -> Overlay:
        """All that the files say of a region, before any formula is parsed."""
        overlay = Overlay(self.tree, self.record, self.problems)
        for name in reversed(self.lineage(region)):
            paths = [*self.tree.files_of(name), *self.tree.acts_of(name)]
            overlay.included.update(paths)
            for _, group in itertools.groupby(sorted(paths, key=self.tree.rank_of), key=self.tree.rank_of):
                act_paths = []
                for path in group:
                    if self.tree.region_of_act(path):
                        act_paths.append(path)
                    else:
                        overlay.apply_region(RegionFile(name, self.record(path)))
                in_force = period_of(overlay.dates, [])
                acts = [RegionFile(name, self.record(one), self._act(one, name, in_force)) for one in act_paths]
                overlay.apply_acts([file for file in acts if file.act])
        overlay.unknown += overlay.corrections.unknown()
        self._used.update(overlay.included, overlay.corrections.without_rules)
        return overlay

    def ruleset(self, region: str) -> Ruleset:
        overlay = self.overlay(region)
        self._find_stray_acts()
        ruleset = self._built(overlay, self.lineage(region))
        drafts = overlay.declarations
        # An unreadable file would make every name and id in it unknown, and saying so would mislead.
        if self.unreadable.isdisjoint(overlay.included):
            self.problems += overlay.unknown + check_references(ruleset, overlay.result_places)
            ruleset = _declaring(ruleset, "datasheets", build_datasheets(drafts["datasheets"], ruleset, self.problems))
        days = ((draft, self._days_of(draft, ruleset.period)) for draft in drafts["dates"])
        dates = [one for draft, declared in days for one in build_date(draft, declared, self.problems)]
        among = (one for draft in drafts["alternatives"] for one in build_alternatives(draft, self.problems))
        ruleset = _declaring(_declaring(ruleset, "dates", dates), "alternatives", among)
        self.problems += () if self.problems else case_key_faults(ruleset)
        self._set_doubts_apart()
        self.doubts += voided_substitutions([*overlay.entries, *overlay.quantities]) if self.tree.layers[1:] else ()
        return ruleset._replace(entries=tuple(map(self._with_doubts, ruleset.entries))) if self.doubts else ruleset

    def _days_of(self, date: Draft, of_region: Period) -> Period:
        """A region with days of its own makes law only on those, and so does each that takes its texts over.

        The dates of one without them, such as a union whose texts bind before a member's own do, have no bounds.
        """
        file = self.record(date.original.place.file)
        if not (file.get("from") or file.get("until")):
            return Period()
        return Period(file.get("from", Period().start)).overlap(of_region) or of_region

    def _set_doubts_apart(self) -> None:
        def is_doubt(problem: Problem) -> bool:
            if problem.code != "ambiguous" or not problem.place or self.tree.region_of_act(problem.place.file):
                return False
            return int(self._records[problem.place.file].get("format", 1)) < 2

        self.doubts[:] = dict.fromkeys([*self.doubts, *filter(is_doubt, self.problems)])
        self.problems[:] = (problem for problem in dict.fromkeys(self.problems) if not is_doubt(problem))

    def _with_doubts(self, entry: Entry) -> Entry:
        """A result that rests on a number such as 1.500 says so."""
        places = [place for b in entry.branches for place in (b.place, *(guard.place for guard in b.guards))]
        lines = {place[:2] for place in places}
        for doubt in self.doubts:
            if doubt.place and doubt.place[:2] in lines and "number" in doubt.values:
                warning = f"{doubt.place}: {doubt.message} It is read as a decimal point."
                texts = entry.notice or {"en": ""}
                entry = entry._replace(notice={lang: f"{text} {warning}".strip() for lang, text in texts.items()})
        return entry

    def _act(self, path: str, region: str, in_force: Period) -> Act | None:
        """None for an act that cannot be given a place in time."""
        record = self.record(path)
        period = period_of(record, self.problems)
        if path in self.unreadable:
            return None
        for key, hint in (("from", "Add `from:` with its first day in force."), ("title", "Add `title:` to cite it.")):
            if key not in record and key not in record.faulty:
                self.problems.append(Problem("missing-key", f"This act lacks `{key}`.", record.place, hint))
        if "from" in record and period != Period() and not in_force.covers(period.start):
            message = f"The act starts on {period.start}, but the rules of {region} are in force {in_force}."
            self.problems.append(Problem("bad-date", message, record.places["from"], "Correct the date."))
        if "from" not in record or period == Period() or not in_force.covers(period.start):
            self.unreadable.add(path)
            return None
        title, note = record.get("title", {"en": path}), record.get("note", {})
        substitutions = tuple(filter(None, map(self._substitution, record.get("substitute", ()))))
        return Act(region, title, note, record.get("date"), record.get("url"), period, substitutions, Place(path, 1, 1))

    def _substitution(self, record: Record) -> Substitution | None:
        try:
            number, by = number_from(record["number"]), number_from(record["by"])
        except RecuperaError as error:
            self.problems += error.problems
            return None
        if not record["in"]:
            message, hint = f"{number} is replaced in nothing.", f"`recupera show {number}` lists where it stands."
            self.problems.append(Problem("no-match", message, record.places["in"], hint))
        ids = tuple(one.text for one in record["in"])
        return None if record.damaged else Substitution(number, by, ids, record.place)

    def _find_stray_acts(self) -> None:
        """An act in a misspelt folder would be passed over. Format 1 had no acts, and let any folder be."""
        for path, data in self.tree.files.items():
            top, folder, *rest = inner_path(path).split("/")
            if top != "regions" or not rest or self.tree.region_of_act(path):
                continue
            is_like_an_act = b"\nfrom:" in b"\n" + data and closest(folder, self.tree.regions)
            if is_like_an_act or re.search(rb"format: *[2-9]", data.replace(b"\0", b"")):
                hint = suggest(folder, self.tree.regions, list_all=True)
                message = f"This act is in the folder {folder}, but there is no such region."
                self.problems.append(Problem("unknown-region", message, Place(path, 1, 1), hint))
                self._records[path] = Record(Place(path))
                self.unreadable.add(path)
                self._used.add(path)

    def _built(self, overlay: Overlay, lineage: list[str]) -> Ruleset:
        declared = versions.quantity_versions(overlay.quantities, overlay.declared, self.problems)
        named = {
            draft.name: build_list(draft.name, draft.record, overlay.declared[draft.name], self.problems)
            for draft in overlay.declarations["lists"]
        }
        lists = KeyedLists(named, declared, self.problems)
        quantities = lists.quantities(declared)
        entries = lists.entries(versions.entry_versions(overlay.entries, declared | quantities, self.problems))
        quantities = versions.with_origins(quantities, entries, overlay.repeals)
        sources: dict[str, list[Source]] = {}
        for draft in overlay.declarations["sources"]:
            sources.setdefault(draft.name, []).append(_source(draft))
        dated: list[Quantity | Source] = [one for own in quantities.values() if len(own) > 1 for one in own]
        dated += [one for own in sources.values() if len(own) > 1 for one in own]
        path, errata = self.tree.regions[lineage[0]], overlay.declarations["errata"]
        period, added = period_of(overlay.dates, self.problems), overlay.dated_results.items()
        return Ruleset(
            region=lineage[0],
            lineage=tuple(lineage),
            label=self.region_record(lineage[0]).get("label", {"en": lineage[0]}),
            period=period,
            sources={key: own[0] for key, own in sources.items()},
            results=items_of(lists.keyed, overlay.result_places),
            quantities={name: own[0] for name, own in quantities.items()},
            lists=lists.other_lists,
            entries=tuple(entries),
            errata={one.name: _erratum(one.record) for one in errata if is_whole(one, _OF_ERRATA, self.problems)},
            examples=tuple(map(lists.example, overlay.examples)),
            place=Place(path, 1, 1),
            acts=tuple(sorted(overlay.acts, key=lambda act: act.period.start)),
            repeals=tuple(overlay.repeals),
            versions=tuple(dated),
            dated_results=tuple((one, days) for name, days in added for one in items_of(lists.keyed, [name])),
            keyed=lists.keyed,
            formula_sheets=tuple(overlay.formula_sheets),
            fingerprint=self.tree.fingerprint if overlay.formula_sheets else "",
            layers={one.name if rank else "": str(one) for rank, one in enumerate(self.tree.layers) if one.version},
        )


@functools.lru_cache(maxsize=1000)
def _read(path: str, data: bytes) -> tuple[Record | None, list[Problem]]:
    """None for a file that cannot be read. Trees that are compared or stacked share most files, and their records."""
    problems: list[Problem] = []
    shape = schema.LAYER_RULE_FILE if layer_of(path) else schema.RULE_FILE
    if inner_path(path).startswith("regions/"):
        shape = schema.REGION_FILE if path.count("/") == 1 else schema.ACT_FILE
    try:
        node = parse_yaml(data, path, problems)
        if node is None:
            raise RecuperaError(Problem("empty-file", "The file is empty.", Place(path, 1, 1), "Fill or delete it."))
        version = node.values.get("format") if isinstance(node, Mapping) else None
        if isinstance(version, Scalar) and version.text.isdecimal() and float(version.text) > FORMAT:
            message = f"The file is in rule format {version.text[:20]}, but this Recupera reads up to {FORMAT}."
            raise RecuperaError(Problem("newer-format", message, version.place, "Upgrade Recupera."))
        return shape.read(node, problems), problems
    except RecuperaError as error:
        return None, [*problems, *error.problems]


def _declaring(ruleset: Ruleset, group: str, versions: Iterable[tuple[Draft, Any]]) -> Ruleset:
    """With the first version of each in its `group`, and all versions of those that are not the same on all days."""
    by_key: dict[str, list[DatedDeclaration]] = {}
    for draft, value in sorted(versions, key=lambda version: version[0].period):
        own, days = by_key.setdefault(draft.name, []), draft.period
        if own and own[-1].value == value and (days.start - own[-1].period.end).days == 1:
            days = Period(own.pop().period.start, days.end)
        own.append(DatedDeclaration(group, draft.name, days, value, (*filter(None, [draft.added_by]), *draft.acts)))
    dated = (one for own in by_key.values() for one in own if one.period != Period())
    firsts: dict[str, Any] = {group: {key: own[0].value for key, own in by_key.items()}}
    return ruleset._replace(**firsts, dated_declarations=(*ruleset.dated_declarations, *dated))


def _erratum(record: Record) -> Erratum:
    return Erratum(record["code"], record.get("label", {}), record["default"], record["evidence"], record.place)


def _source(draft: Draft) -> Source:
    record = {key: value for key, value in draft.record.items() if key != "drop"}
    title = record.get("title") or record.get("short") or {"en": draft.name}
    defaults = {"short": {}, "note": {}, "date": None, "superseded": {}, "section": {"en": "§ {}"}}
    defaults |= {"equation": in_all_languages("Eq. {}"), "table": in_all_languages("Table {}")}
    defaults["article"] = {"en": "Art. {}"}
    return Source(**{**defaults, **record, "key": draft.name, "title": title, "period": draft.period})
