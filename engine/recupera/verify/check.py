"""Every check of a rule tree, for all of its regions, dates and readings."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from recupera.errors import Place, Problem, RecuperaError
from recupera.files.words import Words
from recupera.proof.records import PROVED, TextProof
from recupera.proof.sheets import own_proofs, sheet_faults
from recupera.rules.forms import Forms
from recupera.rules.layers import SHIPPED, inner_path
from recupera.rules.loading.loader import Loader
from recupera.rules.loading.schema import WORDING
from recupera.rules.model import READINGS, Ruleset
from recupera.rules.review.overrides import Override
from recupera.rules.review.review import Review, rival_overrides
from recupera.rules.shapes import Record
from recupera.rules.tree import RuleTree
from recupera.verify import lint, units
from recupera.verify.broken_entries import BrokenEntries
from recupera.verify.coverage import Coverage
from recupera.verify.examples import ExampleOutcome, ExampleRunner
from recupera.verify.guard_faults import guard_faults
from recupera.verify.leftovers import leftovers
from recupera.verify.scope import OtherRules, scope_of
from recupera.verify.set_aside import SetAside, examples_set_aside
from recupera.verify.source import SourceLines

_DEPARTURES = ("remove", "equations", "constraints")
_UNTIDY = ("unreached", "guard-never", "foregone", "unused-quantity", "unused-list", "unused-erratum")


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
    unreached: list[Problem] = field(default_factory=list)  # rows of tables, and cases
    reviews: list[Review] = field(default_factory=list)  # of the layers, the lowest first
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
            "unreached": [self.described(one) | {**one.values, "names": list(one.names)} for one in self.unreached],
            "layers": [{"name": one.name, "version": one.version} for one in self.tree.layers if one.version],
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


def check_tree(tree: RuleTree, region: str | None = None) -> Report:
    """All regions, or just one."""
    report, loader = Report(tree, SourceLines(tree)), Loader(tree)
    regions = [tree.region_named(region)] if region is not None else list(tree.regions)
    faults, loaded, is_whole = report.faults, list(map(loader.ruleset, regions)), len(regions) == len(tree.regions)
    # Nobody can tell what an unreadable region includes, uses or proves.
    regions_known = loader.unreadable.isdisjoint(tree.regions.values())
    faulty = BrokenEntries(tree, loader.problems, loader.unreadable)
    for path in loader.unread if is_whole else ():
        loader.record(path)
        hint = "Add it to the `include` of a region, or delete it."
        if inner_path(path).startswith("regions/"):
            hint = "Move it to equations/, to regions/ if it is a region, or to regions/REGION/ if it is an act."
        if regions_known:
            faults.append(Problem("unused-file", "No region includes this file.", Place(path, 1, 1), hint))
    faults += (*loader.problems, *lint.unread_files(tree))
    todos = [problem for path in tree.files for problem in lint.todos(loader.record(path))]
    overrides = _review_layers(report, {name for ruleset in loaded for name in ruleset.lineage})
    scope = scope_of(tree, loaded[0]) if region is not None and not faulty.any else None
    rulesets = []
    for ruleset in loaded:
        standing, cycles = faulty.standing(ruleset)
        rulesets.append(standing._replace(examples=scope.examples) if scope else standing)
        faults += (*cycles, *(one for one in lint.missing_labels(ruleset) if faulty.broken.isdisjoint(one.names)))
    _check_units(rulesets, report, scope and scope.names)
    if regions_known:
        doubtful = faulty.mentioned | faulty.broken
        faults += (problem for problem in lint.unused(loaded) if doubtful.isdisjoint(problem.names))
        departing = {name for name in tree.regions for path in tree.files_of(name) if _departs(loader.record(path))}
        departing |= {act.region for ruleset in loaded for act in ruleset.acts}
        reach = Coverage(rulesets, departing, faulty, OtherRules(tree, regions, overrides))
        report.runs = reach.runs
        of_guards = guard_faults(rulesets, reach.branches, faulty, scope and scope.names)
        faults += (*of_guards, *reach.failures(of_guards))
        faults += () if todos else reach.unreached()  # a draft is not yet ready for examples
        report.unreached += reach.unreached_rows()
    _sort_out_untidiness(report, None if is_whole else regions[0], is_scoped=scope is not None)
    report.complete = not faulty.any
    report.remarks += loader.doubts
    faults += todos
    proofs = list(_sheet_proofs(tree, rulesets))
    for problem in (problem for _, problems in proofs for problem in problems):
        # Without its broken entries, the rules lack much that the text prints.
        faults += [problem] if report.complete or (problem.names and faulty.broken.isdisjoint(problem.names)) else []
    if report.complete:
        faults += Words(tree.root).faults(loaded) if is_whole else ()
        report.remarks += leftovers(rulesets)
        report.set_aside += (item for run in report.runs for item in examples_set_aside(*run))
    if not faults:  # a broken rule would make the forms look wrong too
        faults += Forms(tree.layers).faults({ruleset.region: ruleset for ruleset in loaded}, tree.regions)
    report.counts = _counts(loaded, report)
    report.counts["proved"] = sum(one.status in PROVED for proof, _ in proofs for one in proof.verdicts)
    for problems in (faults, report.excused, report.remarks, report.unreached):
        finished = dict.fromkeys(_finished(problem, report.source) for problem in problems)
        problems[:] = sorted(finished, key=lambda problem: problem.place or Place(""))
    return report


def _sheet_proofs(tree: RuleTree, rulesets: list[Ruleset]) -> Iterator[tuple[TextProof, list[Problem]]]:
    """A sheet is held against the rules of its own layer: what a layer above changes is not proved, and no fault.

    The shipped rules are sound, so their sheets are left out under a layer.
    """
    for (rank, layer), ruleset in itertools.product(enumerate(tree.layers), rulesets):
        region, name, own = ruleset.region, layer.name if rank else "", tree
        if not any(sheet.is_of(region, name) for sheet in ruleset.formula_sheets):
            continue
        if layer != tree.layers[-1]:
            if layer.name == SHIPPED or tree.rank_of(tree.regions[region]) > rank:
                continue
            own = tree.up_to(layer)
            loader = Loader(own)
            if region not in own.regions:
                continue
            ruleset, name = loader.ruleset(region), layer.name if layer.beneath else ""
            if loader.problems:
                continue
        for sheet, proof in own_proofs(ruleset, name):
            yield proof, [_placed(problem, own, tree) for problem in sheet_faults(sheet, proof)]


def _placed(problem: Problem, part: RuleTree, tree: RuleTree) -> Problem:
    """A fault of some of the layers, at its path in the tree of all."""
    if not (place := problem.place):
        return problem
    path = tree.path_in(part.layers[part.rank_of(place.file)], inner_path(place.file))
    return problem._replace(place=place._replace(file=path))


def _review_layers(report: Report, regions: set[str]) -> list[Override]:
    """Reports what has changed beneath the layers in these regions, and gives all their overrides."""
    tree = report.tree
    for layer in (layer for layer in tree.layers if layer.beneath):
        try:
            report.reviews.append(Review(tree.up_to(layer)))
        except RecuperaError as error:
            report.faults += error.problems
    report.faults += (fault for review in report.reviews for fault in review.faults(regions))
    report.remarks += rival_overrides(report.reviews)
    return [one for review in report.reviews for one in review.overrides.all]


def _sort_out_untidiness(report: Report, region: str | None, is_scoped: bool) -> None:
    """Some faults say that no region has a use for something.

    A layer cannot mend one in the files beneath it. One region alone cannot tell it of a file that others have too.
    """
    tree, top = report.tree, len(report.tree.layers) - 1

    def is_lower(problem: Problem) -> bool:
        return problem.place is not None and tree.rank_of(problem.place.file) < top

    lower = [fault for fault in report.faults if fault.code in _UNTIDY and is_lower(fault)]
    report.faults[:] = (fault for fault in report.faults if fault not in lower)
    report.remarks += lower if region is None and not is_scoped else ()
    report.unreached[:] = (one for one in report.unreached if not is_lower(one))
    untidy = [fault for fault in report.faults if fault.code in _UNTIDY] if region else []
    loader = Loader(tree)
    shared = {path for other in tree.regions if other != region and untidy for path in loader.overlay(other).included}
    if unsure := [fault for fault in untidy if fault.place and fault.place.file in shared]:
        confirmed = {(fault.code, fault.message) for fault in check_tree(tree).faults}
        report.faults[:] = (one for one in report.faults if one not in unsure or (one.code, one.message) in confirmed)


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


def _check_units(rulesets: list[Ruleset], report: Report, only: set[str] | None) -> None:
    seen = set()
    for ruleset in (stretch for whole in rulesets for stretch in whole.by_declarations()):
        quantities = ruleset.quantities
        report.faults += units.unknown_units(quantities.values())
        corrected = {entry.place: entry for entry in ruleset.entries if entry.reading == READINGS[1]}
        for entry in ruleset.entries:
            key = entry.place, entry.id, entry.reading, *(quantities[n].unit for n in (*entry.targets, *entry.needs))
            if key in seen or (only is not None and only.isdisjoint((*entry.targets, *entry.needs))):
                continue
            seen.add(key)
            problems = units.unit_faults(entry, quantities)
            if any("." in name for name in entry.targets):  # each key has a copy of the typed formula
                problems = list({(one.code, one.place): one for one in reversed(problems)}.values())
            twin = corrected.get(entry.place) if entry.reading == READINGS[0] else None
            mended = problems and twin and not units.unit_faults(twin, quantities)
            (report.excused if mended else report.faults).extend(problems)
