"""Every check of a rule tree, for all of its regions, dates and readings."""

from dataclasses import dataclass, field
from typing import Any

from recupera.errors import Place, Problem
from recupera.files.words import Words
from recupera.rules.forms import Forms
from recupera.rules.layers import inner_path
from recupera.rules.loading.loader import Loader
from recupera.rules.loading.schema import WORDING
from recupera.rules.model import READINGS, Ruleset
from recupera.rules.shapes import Record
from recupera.rules.tree import RuleTree
from recupera.verify import lint, units
from recupera.verify.broken_entries import BrokenEntries
from recupera.verify.coverage import Coverage
from recupera.verify.examples import ExampleOutcome, ExampleRunner
from recupera.verify.guard_faults import guard_faults
from recupera.verify.leftovers import leftovers
from recupera.verify.set_aside import SetAside, examples_set_aside
from recupera.verify.source import SourceLines

_DEPARTURES = ("remove", "equations", "constraints")


@dataclass
class Report:
    """Places are paths inside the tree. `excused` holds the unit faults of printed readings that an erratum corrects.

    `remarks` are no faults, but deserve a look. It is not `complete` if a fault kept other checks from running.
    """

    tree: RuleTree
    source: SourceLines
    faults: list[Problem] = field(default_factory=list)
    excused: list[Problem] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    complete: bool = True
    counts: dict[str, int] = field(default_factory=dict)
    runs: list[tuple[ExampleRunner, list[ExampleOutcome]]] = field(default_factory=list)

    def described(self, problem: Problem) -> dict[str, Any]:
        place = problem.place
        shown = problem._replace(place=place and self.tree.located(place))
        return shown.to_json() | {"source": place and self.source.line(place)}

    def to_json(self) -> dict[str, Any]:
        return {
            "faults": list(map(self.described, self.faults)),
            "excused": list(map(self.described, self.excused)),
            "remarks": list(map(self.described, self.remarks)),
            "set_aside": list(map(self._set_aside_json, self.set_aside)),
            "complete": self.complete,
            "checked": self.counts,
        }

    def _set_aside_json(self, item: SetAside) -> dict[str, Any]:
        def where(place: Place) -> dict[str, Any]:
            return {"file": self.tree.located(place).file, "line": place.line}

        return {
            "example": item.example.name,
            **where(item.example.place),
            "region": item.region,
            "from": item.since and item.since.isoformat(),
            "by": [{"id": name, **where(place)} for name, place in item.causes],
        }


def check_tree(tree: RuleTree) -> Report:
    report, loader = Report(tree, SourceLines(tree)), Loader(tree)
    faults, loaded = report.faults, [loader.ruleset(region) for region in tree.regions]
    # Nobody can tell what an unreadable region includes, uses or proves.
    regions_known = loader.unreadable.isdisjoint(tree.regions.values())
    faulty = BrokenEntries(tree, loader.problems, loader.unreadable)
    for path in loader.unread:
        loader.record(path)
        hint = "Add it to the `include` of a region, or delete it."
        if inner_path(path).startswith("regions/"):
            hint = "Move it to equations/, to regions/ if it is a region, or to regions/REGION/ if it is an act."
        if regions_known:
            faults.append(Problem("unused-file", "No region includes this file.", Place(path, 1, 1), hint))
    faults += (*loader.problems, *lint.unread_files(tree))
    rulesets = []
    for ruleset in loaded:
        standing, cycles = faulty.standing(ruleset)
        rulesets.append(standing)
        faults += (*cycles, *(one for one in lint.missing_labels(ruleset) if faulty.broken.isdisjoint(one.names)))
    _check_units(rulesets, report)
    if regions_known:
        doubtful = faulty.mentioned | faulty.broken
        faults += (problem for problem in lint.unused(loaded) if doubtful.isdisjoint(problem.names))
        departing = {name for name, path in tree.regions.items() if _departs(loader.record(path))}
        departing |= {act.region for ruleset in loaded for act in ruleset.acts}
        reach = Coverage(rulesets, departing, faulty)
        report.runs = reach.runs
        of_guards = guard_faults(rulesets, reach.branches, faulty)
        faults += (*of_guards, *reach.failures(of_guards), *reach.unreached())
    report.complete = not faulty.any
    report.remarks += loader.doubts
    if report.complete:
        faults += Words(tree.root).faults(loaded)
        report.remarks += (problem for ruleset in rulesets for problem in leftovers(ruleset))
        report.set_aside += (item for run in report.runs for item in examples_set_aside(*run))
    if not faults:  # a broken rule would make the forms look wrong too
        faults += Forms(tree.layers).faults({ruleset.region: ruleset for ruleset in loaded})
    report.counts = _counts(loaded, report)
    for problems in (faults, report.excused, report.remarks):
        finished = dict.fromkeys(_finished(problem, report.source) for problem in problems)
        problems[:] = sorted(finished, key=lambda problem: problem.place or Place(""))
    return report


def _departs(region: Record) -> bool:
    """Whether a region's own file removes or adds rules, or amends more than the wording of a quantity."""
    amended = (key for patch in region.get("amend", {}).values() for key in patch)
    return not region.keys().isdisjoint(_DEPARTURES) or any(key not in WORDING for key in amended)


def _counts(rulesets: list[Ruleset], report: Report) -> dict[str, int]:
    return {
        "regions": len(rulesets),
        "quantities": len({quantity.place for ruleset in rulesets for quantity in ruleset.quantities.values()}),
        "entries": len({entry.place for ruleset in rulesets for entry in ruleset.entries}),
        "examples": len({o.example.place for _, outcomes in report.runs for o in outcomes if not o.skipped}),
        "set_aside": len({item.example.place for item in report.set_aside}),
        "acts": len({act.place for ruleset in rulesets for act in ruleset.acts}),
    }


def _finished(problem: Problem, source: SourceLines) -> Problem:
    hint = problem.hint or ("Make it smaller, or split it." if problem.code == "limit" else "Correct it here.")
    return problem._replace(place=problem.place and source.exact(problem.place), hint=hint)


def _check_units(rulesets: list[Ruleset], report: Report) -> None:
    seen = set()
    for ruleset in (stretch for whole in rulesets for stretch in whole.by_declarations()):
        quantities = ruleset.quantities
        report.faults += units.unknown_units(quantities.values())
        corrected = {entry.place: entry for entry in ruleset.entries if entry.reading == READINGS[1]}
        for entry in ruleset.entries:
            key = entry.place, entry.id, entry.reading, *(quantities[n].unit for n in (*entry.targets, *entry.needs))
            if key in seen:
                continue
            seen.add(key)
            problems = units.unit_faults(entry, quantities)
            if any("." in name for name in entry.targets):  # each key has a copy of the typed formula
                problems = list({(one.code, one.place): one for one in reversed(problems)}.values())
            twin = corrected.get(entry.place) if entry.reading == READINGS[0] else None
            mended = problems and twin and not units.unit_faults(twin, quantities)
            (report.excused if mended else report.faults).extend(problems)
