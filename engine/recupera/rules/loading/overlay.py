"""Lays regions and their acts over the shared text: what each adds, replaces, amends and repeals."""

import datetime
import functools
import itertools
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple

from recupera.errors import Place, Problem, quoted, suggest
from recupera.rules import numbers
from recupera.rules.loading import schema
from recupera.rules.loading.entries import BODIES, period_of
from recupera.rules.loading.printed import sheet_from
from recupera.rules.loading.quantities import build_list
from recupera.rules.loading.timeline import Draft, Edit, with_edit, wording_of
from recupera.rules.model import ONE_DAY, Act, Erratum, Example, ItemList, Period, Repeal
from recupera.rules.printed import FormulaSheet
from recupera.rules.shapes import Record, Typed
from recupera.rules.tree import RuleTree, without_extension

# What a quantity loses when it gets another type.
_OF_THE_TYPE = ("type", "choices", "unit", "range", "default", "infinite")


class Layer(NamedTuple):
    """A region's own file, or one of its acts."""

    region: str
    record: Record
    act: Act | None = None

    @property
    def period(self) -> Period:
        return self.act.period if self.act else Period()


class Overlay:
    """`read` gives a file's record. Faults gather in `problems`, and the work goes on."""

    def __init__(self, tree: RuleTree, read: Callable[[str], Record], problems: list[Problem]) -> None:
        self.tree, self.read, self.problems = tree, read, problems
        self.included: set[str] = set()
        self.files: list[Record] = []  # in the order in which they apply
        self.declared: dict[str, Place] = {}
        self.entries: list[Draft] = []
        self.quantities: list[Draft] = []
        self.sources: list[Draft] = []
        self.lists: dict[str, ItemList] = {}
        self.errata: dict[str, Erratum] = {}
        self.examples: list[Example] = []
        self.formula_sheets: list[FormulaSheet] = []
        self.repeals: list[Repeal] = []
        self.result_places: dict[str, Place] = {}
        self.dated_results: dict[str, Period] = {}
        self.dates = Record(Place(""))
        # These mislead if a file could not be read, as all that it holds is then unknown.
        self.unknown: list[Problem] = []

    def apply_region(self, layer: Layer) -> None:
        self.include(layer)
        self.change([layer])
        self.add(layer.record, layer)
        self.amend(layer)
        self.dates = self.dates.patched(layer.record)

    def apply_acts(self, layers: list[Layer]) -> None:
        """In the order of their dates. Those of one day all change the text of the day before."""
        for _, group in itertools.groupby(sorted(layers, key=_first_day), key=_first_day):
            of_one_day = list(group)
            self.change(of_one_day)
            for layer in of_one_day:
                self.amend(layer)
            for layer in of_one_day:
                self.include(layer)
                self.add(layer.record, layer)

    def change(self, layers: list[Layer]) -> None:
        for layer in layers:
            for removal in layer.record.get("remove", ()):
                if isinstance(removal, Typed):
                    self.remove(removal.text, layer.period, layer, removal.place)
                else:
                    self.remove(removal["id"], self.days_of(removal, layer), layer, removal.place)
        for layer in layers:
            self.substitute(layer)
            for patch in sorted(layer.record.get("replace", ()), key=lambda one: one.get("from", datetime.date.min)):
                self.replace(patch, layer)

    def report(self, code: str, message: str, place: Place, hint: str) -> None:
        self.problems.append(Problem(code, message, place, hint))

    def days_of(self, record: Record, layer: Layer) -> Period:
        """An entry in an act may start later than the act, or end sooner."""
        own = period_of(record, self.problems)
        days = own.overlap(layer.period)
        if days is None or ("from" in record and own.start < layer.period.start):
            place = record.places.get("from") or record.places["until"]
            self.report("bad-date", f"The act is in force only {layer.period}.", place, "Correct or delete this date.")
        return days or layer.period

    def include(self, layer: Layer) -> None:
        for typed in layer.record.get("include", ()):
            for path in self.files_under(typed):
                if path not in self.included:
                    self.included.add(path)
                    self.add(self.read(path), layer)

    def files_under(self, typed: Typed) -> list[str]:
        wanted = without_extension(typed.text.strip("/"))
        stems = {
            path: without_extension(path).removeprefix("equations/")
            for path in self.tree.files
            if path.startswith("equations/")
        }
        paths = [path for path, stem in stems.items() if stem == wanted or stem.startswith(wanted + "/")]
        if not paths:
            hint = suggest(wanted, {part for stem in stems.values() for part in (stem, stem.partition("/")[0])})
            message = f"There is no {quoted(typed.text)} under equations/."
            self.report("unknown-file", message, typed.place, hint or "Correct or delete it.")
        return paths

    def is_new(self, name: str, place: Place, first: Place | None, hint: str = "") -> bool:
        if first:
            message = f"{name} is declared twice, here and at {first}."
            self.report("duplicate-id", message, place, hint or "Keep one, or rename the other.")
        return first is None

    def add(self, file: Record, layer: Layer) -> None:
        self.files.append(file)
        hint = "To change a quantity, put it under `amend`." if layer.act else ""
        for group in ("quantities", "lists"):
            for name, record in file.get(group, {}).items():
                place = file[group].places[name]
                if not self.is_new(name, place, self.declared.get(name), hint):
                    continue
                self.declared[name] = place
                if group == "quantities":
                    self.quantities.append(Draft("quantity", name, record, added_by=layer.act))
                else:
                    self.lists[name] = build_list(name, record, place, self.problems)
        for kind in schema.ENTRY_KEYS:
            for record in file.get(kind + "s", ()):
                is_own = file is layer.record
                days = self.days_of(record, layer) if is_own else period_of(record, self.problems).overlap(layer.period)
                if days:
                    source, heading = file.get("source"), file.get("title", {})
                    self.entries.append(Draft(kind, record["id"], record, days, layer.act, source, heading))
        for record in file.get("errata", ()):
            code = record["code"]
            if self.is_new(code, record.place, self.errata[code].place if code in self.errata else None):
                self.errata[code] = Erratum(
                    code, record.get("label", {}), record["default"], record["evidence"], record.place
                )
        if "printed" in file:
            self.formula_sheets.append(sheet_from(file, layer.region, layer.act))
        self.examples += (_example(record, layer) for record in file.get("examples", ()) if not record.damaged)

    def amend(self, layer: Layer) -> None:
        """Quantities, sources and headline results."""
        record = layer.record
        names = [draft.name for draft in self.quantities]
        for name, patch in record.get("amend", {}).items():
            place = record["amend"].places[name]
            if name in names:
                edit = Edit(layer.region, layer.act, layer.period, place, functools.partial(_amended, patch))
                self.quantities = self.edited(self.quantities, name, edit)
                continue
            is_entry = any(draft.name == name for draft in self.entries)
            hint = "An entry is changed under `replace`." if is_entry else suggest(name, names)
            self.unknown.append(Problem("unknown-name", f"There is no quantity {name} to amend.", place, hint))
        for key, patch in record.get("sources", {}).items():
            if any(draft.name == key for draft in self.sources):
                edit = Edit(layer.region, layer.act, layer.period, patch.place, functools.partial(_laid_over, patch))
                self.sources = self.edited(self.sources, key, edit)
            else:
                self.sources.append(Draft("source", key, patch))
        results = record.get("results", ())
        if layer.act:
            self.dated_results |= {name: layer.period for name in results if name not in self.result_places}
        else:
            self.dated_results = {name: days for name, days in self.dated_results.items() if name not in results}
        self.result_places = dict.fromkeys(results, record.places.get("results", record.place)) | self.result_places

    def edited(self, drafts: list[Draft], name: str, edit: Edit) -> list[Draft]:
        touched = (draft for draft in drafts if draft.name == name and draft.period.overlap(edit.period))
        rival = next(filter(None, (draft.conflict_with(edit) for draft in touched)), None)
        if rival and edit.period.start == datetime.date.min:
            self.is_new(name, edit.place, rival.place)
        elif rival:
            self.conflict(name, edit.place, rival.place, edit.period)
        return with_edit(drafts, name, edit)

    def conflict(self, name: str, place: Place, other: Place, days: Period) -> None:
        message = f"From {days.start}, {name} is changed in one way here, and in another at {other}."
        self.report("conflict", message, place, "Make one change of the two, or give them different dates.")

    def in_force(self, entry_id: str, days: Period, layer: Layer, place: Place) -> list[Draft]:
        """The versions of an entry that a change reaches. If there are none, that is a fault."""
        versions = [draft for draft in self.entries if draft.name == entry_id]
        reached = [draft for draft in versions if draft.period.overlap(days)]
        repeal = next((one for one in self.repeals if one.id == entry_id and one.period.covers(days.start)), None)
        of_same_day = repeal and repeal.act and repeal.act.region == layer.region and repeal.period.start == days.start
        if repeal and of_same_day:
            self.conflict(entry_id, place, repeal.place, days)
            return []
        if versions and not reached:
            since = f" It was repealed {repeal.period}, at {repeal.place}." if repeal else ""
            message = f"{entry_id} is not in force {days}, so nothing is changed.{since}"
            self.report("unknown-id", message, place, "Correct the date, or add it under `equations` instead.")
        elif not versions:
            hint = self.hint_for(entry_id, layer)
            self.unknown.append(Problem("unknown-id", f"There is no entry {quoted(entry_id)} to change.", place, hint))
        return reached

    def hint_for(self, entry_id: str, layer: Layer) -> str:
        if not self.entries and not layer.act:
            return "A region needs `extends` or `include`. An act goes in a folder that is named after its region."
        if entry_id in self.declared:
            givers = [
                draft.name for draft in self.entries if f"'{entry_id}=" in str(wording_of(draft.record.get("formula")))
            ]
            return "That is a quantity. Name an entry" + (f", such as {givers[0]}." if givers else " by its id.")
        number = "".join(filter(str.isdigit, entry_id)) if entry_id.isdigit() or " " in entry_id else None
        numbered = dict.fromkeys(draft.name for draft in self.entries if draft.name.rpartition(".")[2] == number)
        if numbered:
            return f"Name it by its id: {' or '.join(numbered)}."
        return suggest(entry_id, (draft.name for draft in self.entries)) or "A new entry goes under `equations`."

    def remove(self, entry_id: str, days: Period, layer: Layer, place: Place) -> None:
        again = layer.act and any(one.id == entry_id and one.period == days for one in self.repeals)
        if again or not self.in_force(entry_id, days, layer, place):
            return
        parts = (draft.outside(days) if draft.name == entry_id else [draft] for draft in self.entries)
        self.entries = list(itertools.chain.from_iterable(parts))
        if days != Period():
            self.repeals.append(Repeal(entry_id, days, layer.act, place))

    def replace(self, patch: Record, layer: Layer) -> None:
        entry_id, days = patch["id"], self.days_of(patch, layer)
        if patch.keys() == {"id", "until"} and not patch.damaged and days.end < layer.period.end:
            self.remove(entry_id, Period(days.end + ONE_DAY, layer.period.end), layer, patch.place)
            return
        if patch.keys() <= {"id", "from", "until"} and not patch.damaged:
            hint = f"To repeal it, put {{id: {entry_id}, from: …}} under `remove`. Otherwise add the keys that differ."
            self.report("ambiguous", f"This changes nothing in {entry_id}.", patch.place, hint)
        for kind in {draft.kind for draft in self.in_force(entry_id, days, layer, patch.place)}:
            for key in patch.keys() - schema.ENTRY_KEYS[kind].keys() - {"drop"}:
                message = f"{entry_id} is among the {kind}s, which have no `{key}`."
                self.report("unknown-key", message, patch.places[key], "Delete the key.")
        edit = Edit(layer.region, layer.act, days, patch.place, functools.partial(_replaced, patch))
        self.entries = self.edited(self.entries, entry_id, edit)

    def substitute(self, layer: Layer) -> None:
        """All substitutions of an act are made at once, so that one never changes what another has written."""
        for name, wanted in self.substitutions_in(layer):
            place = next(iter(wanted.values()))[1]
            replacements = {number: by for number, (by, _) in wanted.items()}
            apply = functools.partial(numbers.replaced, replacements=replacements, place=place)
            edit = Edit(layer.region, layer.act, layer.period, place, apply, is_substitution=True)
            is_quantity = name in self.declared and not any(draft.name == name for draft in self.entries)
            declared = [one for one in self.quantities if one.name == name and one.period.overlap(layer.period)]
            reached = declared if is_quantity and declared else self.in_force(name, layer.period, layer, place)
            if not reached:
                continue
            first = min(reached, key=lambda draft: draft.period.start)
            text = first.as_found_by(edit)
            for number, (_, own_place) in wanted.items():
                if not text.damaged and numbers.replaced(text, {number: "987654321"}, place) == text:
                    self.no_match(number, first, own_place, layer.period)
            if is_quantity:
                self.quantities = self.edited(self.quantities, name, edit)
            else:
                self.entries = self.edited(self.entries, name, edit)

    def substitutions_in(self, layer: Layer) -> Iterator[tuple[str, dict[Decimal, tuple[str, Place]]]]:
        """For each entry or quantity: the new text for each number, and where that is asked for."""
        by_name: dict[str, dict[Decimal, tuple[str, Place]]] = {}
        records = {record.place: record for record in layer.record.get("substitute", ())}
        for number, by, _, place in layer.act.substitutions if layer.act else ():
            for name, own_place in records[place]["in"]:
                first = by_name.setdefault(name, {}).setdefault(Decimal(number), (by, own_place))
                if Decimal(first[0]) != Decimal(by):
                    self.conflict(name, own_place, first[1], layer.period)
        return iter(by_name.items())

    def no_match(self, number: Decimal, draft: Draft, place: Place, days: Period) -> None:
        earlier = [edit.place for edit in draft.edits if edit.period.start < days.start]
        since = f" It was last changed at {earlier[-1]}." if earlier else ""
        message = f"{number} does not stand in {draft.name} on {max(days.start, draft.period.start)}.{since}"
        hint = f"`recupera show {number}` gives the ids for `in`, and `recupera history {draft.name}` each day's text."
        self.report("no-match", message, place, hint)


def _first_day(layer: Layer) -> datetime.date:
    return layer.period.start


def _laid_over(patch: Record, record: Record) -> Record:
    return record.patched(patch)


def _replaced(patch: Record, old: Record) -> Record:
    record = old.patched(patch)
    if patch.keys() & BODIES:
        for key in {*BODIES, "gives"} - patch.keys():
            record.pop(key, None)
    # A new single formula also ends the erratum of the one that it replaces.
    parts = [record.get(key) for key in ("formula", "when", "holds")]
    parts += [part for case in record.get("cases", ()) for part in case.values()]
    if "erratum" not in patch and not any(isinstance(part, Record) for part in parts):
        record.pop("erratum", None)
    return record


def _amended(patch: Record, old: Record) -> Record:
    def kind(record: Record) -> str:
        return "choice" if "choices" in record else record.get("type", "number").replace("integer", "number")

    record = old.patched(patch)
    if patch.keys() & {"type", "choices"} and kind(patch) != kind(old):
        for key in _OF_THE_TYPE - patch.keys():
            record.pop(key, None)
    return record


def _example(record: Record, layer: Layer) -> Example:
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
        date=record.get("date", layer.act and layer.period.start),
        reading=tuple(record.get("reading", ())),
        region=layer.region,
        place=record.place,
    )
