"""Lays regions and their acts over the shared text: what each adds, replaces, amends and repeals."""

import datetime
import functools
import itertools
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple

from recupera.errors import Place, Problem, quoted, suggest
from recupera.rules import numbers
from recupera.rules.layers import inner_path
from recupera.rules.loading import patches, schema
from recupera.rules.loading.corrections import Corrections
from recupera.rules.loading.entries import period_of
from recupera.rules.loading.printed import sheet_from
from recupera.rules.loading.timeline import Draft, Edit, hint_for_twins, once, with_edit, wording_of
from recupera.rules.model import ONE_DAY, Act, Example, Period, Repeal
from recupera.rules.printed import FormulaSheet
from recupera.rules.shapes import Record, Typed
from recupera.rules.tree import RuleTree, without_extension

DECLARATIONS = ("sources", "dates", "alternatives", "datasheets", "lists", "errata")


class RegionFile(NamedTuple):
    """A region's own file, or one of its acts. A layer's correction of the shared text has no `region`."""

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
        self.corrections = Corrections(tree, read)
        self.declared: dict[str, Place] = {}
        self.declared_twice: list[tuple[str, Place, Place]] = []
        self.entries: list[Draft] = []
        self.quantities: list[Draft] = []
        self.declarations: dict[str, list[Draft]] = {group: [] for group in DECLARATIONS}
        self.acts: list[Act] = []
        self.removals: dict[str, Place] = {}
        self.examples: list[Example] = []
        self.formula_sheets: list[FormulaSheet] = []
        self.repeals: list[Repeal] = []
        self.result_places: dict[str, Place] = {}
        self.dated_results: dict[str, Period] = {}
        self.dates = Record(Place(""))
        # These mislead if a file could not be read, as all that it holds is then unknown.
        self.unknown: list[Problem] = []

    def apply_region(self, file: RegionFile) -> None:
        self.include(file)
        self.change([file])
        self.add(file.record, file)
        self.amend(file)
        self.dates = self.dates.patched(file.record)

    def apply_acts(self, files: list[RegionFile]) -> None:
        """In the order of their dates. Those of one day all change the text of the day before."""
        for _, group in itertools.groupby(sorted(files, key=_first_day), key=_first_day):
            of_one_day = list(group)
            self.acts += filter(None, (file.act for file in of_one_day))
            self.change(of_one_day)
            for file in of_one_day:
                self.amend(file)
            for file in of_one_day:
                self.include(file)
                self.add(file.record, file)

    def change(self, files: list[RegionFile]) -> None:
        for file in files:
            for removal in file.record.get("remove", ()):
                if isinstance(removal, Typed):
                    self.remove(removal.text, file.period, file, removal.place)
                else:
                    self.remove(removal["id"], self.days_of(removal, file), file, removal.place)
        for file in files:
            self.substitute(file)
            for patch in sorted(file.record.get("replace", ()), key=lambda one: one.get("from", datetime.date.min)):
                self.replace(patch, file)

    def report(self, code: str, message: str, place: Place, hint: str) -> None:
        self.problems.append(Problem(code, message, place, hint))

    def days_of(self, record: Record, file: RegionFile) -> Period:
        """An entry in an act may start later than the act, or end sooner."""
        own = period_of(record, self.problems)
        days = own.overlap(file.period)
        if days is None or ("from" in record and own.start < file.period.start):
            place = record.places.get("from") or record.places["until"]
            self.report("bad-date", f"The act is in force only {file.period}.", place, "Correct or delete this date.")
        return days or file.period

    def include(self, file: RegionFile) -> None:
        for typed in file.record.get("include", ()):
            self.include_files(self.files_under(typed), file)

    def include_files(self, paths: list[str], file: RegionFile) -> None:
        for path in paths:
            if path not in self.included:
                self.included.add(path)
                self.add(self.read(path), file)

    def files_under(self, typed: Typed) -> list[str]:
        wanted = without_extension(typed.text.strip("/"))
        stems = {
            path: without_extension(inner_path(path)).removeprefix("equations/")
            for path in self.tree.files
            if inner_path(path).startswith("equations/")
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
            hint = hint_for_twins(name, place, first) or hint or "Keep one, or rename the other."
            self.report("duplicate-id", message, place, hint)
        return first is None

    def add(self, content: Record, file: RegionFile) -> None:
        """What a file declares: the region's file itself, or one that it includes."""
        hint = "To change a quantity, put it under `amend`." if file.act else ""
        for group in ("quantities", "lists"):
            for name, record in content.get(group, {}).items():
                place = content[group].places[name]
                if group == "lists" and self.overrides(group, name, record, file):
                    continue
                if not self.is_new(name, place, self.declared.get(name), hint):
                    self.declared_twice.append((name, place, self.declared[name]))
                    continue
                self.declared[name] = place
                if group == "quantities":
                    self.quantities.append(Draft("quantity", name, record, added_by=file.act))
                else:
                    self.declarations[group].append(Draft(group, name, record))
        for kind in schema.ENTRY_KEYS:
            for record in content.get(kind + "s", ()):
                is_own = content is file.record
                days = self.days_of(record, file) if is_own else period_of(record, self.problems).overlap(file.period)
                if days:
                    source, heading = content.get("source"), content.get("title", {})
                    self.entries.append(Draft(kind, record["id"], record, days, file.act, source, heading))
        errata = self.declarations["errata"]
        for record in content.get("errata", ()):
            code = record["code"]
            first = next((draft.record.place for draft in errata if draft.name == code), None)
            if not self.overrides("errata", code, record, file) and self.is_new(code, record.place, first):
                errata.append(Draft("errata", code, record))
        self.declare("datasheets", content, file)
        if "printed" in content:
            self.formula_sheets.append(sheet_from(content, file.region, file.act))
        self.examples += (_example(record, file) for record in content.get("examples", ()) if not record.damaged)
        for correction in self.corrections.due_after(content):
            self.change([RegionFile("", correction)])
            self.amend(RegionFile("", correction))
        self.include_files(self.corrections.made, file)

    def overrides(self, group: str, name: str, record: Record, file: RegionFile) -> bool:
        """A list or an erratum changes a lower layer's of the same name."""
        drafts = self.declarations[group]
        if not any(draft.name == name and self.is_beneath(draft.record.place, record.place) for draft in drafts):
            return False
        edit = self.edit_by(file._replace(act=None), Period(), record.place, record, patches.laid_over)
        drafts[:] = with_edit(drafts, name, edit)
        return True

    def is_beneath(self, place: Place, other: Place) -> bool:
        return self.tree.rank_of(place.file) < self.tree.rank_of(other.file)

    def declare(self, group: str, content: Record, file: RegionFile) -> None:
        """Sources, dates, alternatives or data sheets. One of a key that is known already changes that one."""
        apply = patches.relaid if group == "datasheets" else patches.laid_over
        if group == "sources" and (file.act or content.place.file == self.tree.regions.get(file.region)):
            apply = patches.rewritten  # it is another text, and no correction of the one beneath
        for key, patch in content.get(group, {}).items():
            drafts, edit = self.declarations[group], self.edit_by(file, file.period, patch.place, patch, apply)
            known = [draft.period for draft in drafts if draft.name == key]
            # A source is cited on all days, and a case may give a date on all.
            days = Period() if group in ("sources", "dates") else file.period
            fresh = [part for part in days.split(known) if not any(map(part.overlap, known))]
            drafts = self.edited(drafts, key, edit) if file.act else with_edit(drafts, key, edit)
            drafts += (Draft(group, key, patch, part, file.act, content.get("source")) for part in fresh)
            self.declarations[group] = drafts

    def edit_by(
        self, file: RegionFile, days: Period, place: Place, patch: Record, apply: Callable[[Record, Record], Record]
    ) -> Edit:
        return Edit(file.region, file.act, days, place, once(functools.partial(apply, patch)), patches.keys_of(patch))

    def amend(self, file: RegionFile) -> None:
        """Quantities, sources and headline results."""
        record = file.record
        names = [draft.name for draft in self.quantities]
        for name, patch in record.get("amend", {}).items():
            place = record["amend"].places[name]
            if name in names:
                edit = self.edit_by(file, file.period, place, patch, patches.amended)
                self.quantities = self.edited(self.quantities, name, edit)
                continue
            is_entry = any(draft.name == name for draft in self.entries)
            hint = "An entry is changed under `replace`." if is_entry else suggest(name, names)
            self.unknown.append(Problem("unknown-name", f"There is no quantity {name} to amend.", place, hint))
        for group in ("sources", "dates", "alternatives"):
            self.declare(group, record, file)
        results = record.get("results", ())
        if file.act:
            self.dated_results |= {name: file.period for name in results if name not in self.result_places}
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

    def in_force(self, entry_id: str, days: Period, file: RegionFile, place: Place) -> list[Draft]:
        """The versions of an entry that a change reaches. If there are none, that is a fault."""
        versions = [draft for draft in self.entries if draft.name == entry_id]
        reached = [draft for draft in versions if draft.period.overlap(days)]
        if entry_id in self.removals and self.is_beneath(place, self.removals[entry_id]):
            return reached  # the rules beneath a layer cannot know what it takes out
        repeal = next((one for one in self.repeals if one.id == entry_id and one.period.covers(days.start)), None)
        of_same_day = repeal and repeal.act and repeal.act.region == file.region and repeal.period.start == days.start
        if repeal and of_same_day:
            self.conflict(entry_id, place, repeal.place, days)
            return []
        if versions and not reached:
            since = f" It was repealed {repeal.period}, at {repeal.place}." if repeal else ""
            message = f"{entry_id} is not in force {days}, so nothing is changed.{since}"
            self.report("unknown-id", message, place, "Correct the date, or add it under `equations` instead.")
        elif not versions:
            hint = self.hint_for(entry_id, file)
            self.unknown.append(Problem("unknown-id", f"There is no entry {quoted(entry_id)} to change.", place, hint))
        return reached

    def hint_for(self, entry_id: str, file: RegionFile) -> str:
        if not self.entries and not file.act:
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

    def remove(self, entry_id: str, days: Period, file: RegionFile, place: Place) -> None:
        again = file.act and any(one.id == entry_id and one.period == days for one in self.repeals)
        if again or not self.in_force(entry_id, days, file, place):
            return
        parts = (draft.outside(days) if draft.name == entry_id else [draft] for draft in self.entries)
        self.entries = list(itertools.chain.from_iterable(parts))
        self.removals[entry_id] = place
        if days != Period():
            self.repeals.append(Repeal(entry_id, days, file.act, place))

    def replace(self, patch: Record, file: RegionFile) -> None:
        entry_id, days = patch["id"], self.days_of(patch, file)
        if patch.keys() == {"id", "until"} and not patch.damaged and days.end < file.period.end:
            self.remove(entry_id, Period(days.end + ONE_DAY, file.period.end), file, patch.place)
            return
        if patch.keys() <= {"id", "from", "until"} and not patch.damaged:
            hint = f"To repeal it, put {{id: {entry_id}, from: …}} under `remove`. Otherwise add the keys that differ."
            self.report("ambiguous", f"This changes nothing in {entry_id}.", patch.place, hint)
        for kind in {draft.kind for draft in self.in_force(entry_id, days, file, patch.place)}:
            for key in patch.keys() - schema.ENTRY_KEYS[kind].keys() - {"drop"}:
                message = f"{entry_id} is among the {kind}s, which have no `{key}`."
                self.report("unknown-key", message, patch.places[key], "Delete the key.")
        edit = self.edit_by(file, days, patch.place, patch, patches.replaced)
        self.entries = self.edited(self.entries, entry_id, edit)

    def substitute(self, file: RegionFile) -> None:
        """All substitutions of an act are made at once, so that one never changes what another has written."""
        for name, wanted in self.substitutions_in(file):
            place = next(iter(wanted.values()))[1]
            replacements = {number: by for number, (by, _) in wanted.items()}
            apply = once(functools.partial(numbers.replaced, replacements=replacements, place=place))
            edit = Edit(file.region, file.act, file.period, place, apply, is_substitution=True)
            is_quantity = name in self.declared and not any(draft.name == name for draft in self.entries)
            declared = [one for one in self.quantities if one.name == name and one.period.overlap(file.period)]
            reached = declared if is_quantity and declared else self.in_force(name, file.period, file, place)
            if not reached:
                continue
            first = min(reached, key=lambda draft: draft.period.start)
            text = first.as_found_by(edit)
            is_overridden = any(self.is_beneath(place, other.place) for other in first.edits)
            for number, (_, own_place) in wanted.items():
                if not (text.damaged or is_overridden) and numbers.replaced(text, {number: "987654321"}, place) == text:
                    self.no_match(number, first, own_place, file.period)
            if is_quantity:
                self.quantities = self.edited(self.quantities, name, edit)
            else:
                self.entries = self.edited(self.entries, name, edit)

    def substitutions_in(self, file: RegionFile) -> Iterator[tuple[str, dict[Decimal, tuple[str, Place]]]]:
        """For each entry or quantity: the new text for each number, and where that is asked for."""
        by_name: dict[str, dict[Decimal, tuple[str, Place]]] = {}
        records = {record.place: record for record in file.record.get("substitute", ())}
        for number, by, _, place in file.act.substitutions if file.act else ():
            for name, own_place in records[place]["in"]:
                first = by_name.setdefault(name, {}).setdefault(Decimal(number), (by, own_place))
                if Decimal(first[0]) != Decimal(by):
                    self.conflict(name, own_place, first[1], file.period)
        return iter(by_name.items())

    def no_match(self, number: Decimal, draft: Draft, place: Place, days: Period) -> None:
        earlier = [edit.place for edit in draft.edits if edit.period.start < days.start]
        since = f" It was last changed at {earlier[-1]}." if earlier else ""
        message = f"{number} does not stand in {draft.name} on {max(days.start, draft.period.start)}.{since}"
        hint = f"`recupera show {number}` gives the ids for `in`, and `recupera history {draft.name}` each day's text."
        self.report("no-match", message, place, hint)


def _first_day(file: RegionFile) -> datetime.date:
    return file.period.start


def _example(record: Record, file: RegionFile) -> Example:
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
        date=record.get("date", file.act and file.period.start),
        reading=tuple(record.get("reading", ())),
        region=file.region,
        place=record.place,
    )
