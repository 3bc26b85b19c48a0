"""Mutation testing: runs the examples on each mutant of the rules, and reports the mutants that none notices."""

import contextlib
import datetime
import functools
import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from recupera.backends.prover import Prover
from recupera.backends.smt import Theory
from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.rules.edition import Edition
from recupera.rules.layers import inner_path, layer_of
from recupera.rules.loading.keyed import without_keys
from recupera.rules.model import Branch, Clause, Entry
from recupera.rules.tree import without_extension
from recupera.verify.check import Report
from recupera.verify.counterexamples import CounterexampleSearch
from recupera.verify.examples import ExampleOutcome, ExampleRunner
from recupera.verify.mutation.equivalence import difference
from recupera.verify.mutation.mutants import Mutant, formula_site, mutants_of, sites_of

Holder = tuple[ExampleRunner, list[ExampleOutcome], Entry]  # an entry in one region, with that region's examples
_Slip = tuple[Place, str]


@dataclass
class Mutation:
    """The outcome of a run. Unnoticed mutants are `equivalent` if proved to change no result, and else `survivors`."""

    noticed: int = 0
    equivalent: list[Problem] = field(default_factory=list)
    survivors: list[Problem] = field(default_factory=list)

    @property
    def total(self) -> int:
        return self.noticed + len(self.equivalent) + len(self.survivors)

    def to_json(self, report: Report) -> dict[str, Any]:
        lists = {name: list(map(report.described, getattr(self, name))) for name in ("equivalent", "survivors")}
        return {"total": self.total, "noticed": self.noticed, **lists}


def mutate(
    report: Report, only: Sequence[str] = (), progress: Callable[[list[Mutant]], Iterable[Mutant]] = iter
) -> Mutation:
    """Mutates the highest layer, or the ids, files and folders in `only`. The report must be complete."""
    holders: dict[Clause, list[Holder]] = {}
    for runner, outcomes in report.runs:
        passed = [outcome for outcome in outcomes if not (outcome.problems or outcome.skipped)]
        for entry in runner.ruleset.entries:
            # A caution's thresholds are our own rough ones: there is no printed digit that a slip could miss.
            is_tried = entry.period.overlap(runner.ruleset.period) and entry.kind != "caution"
            for site in sites_of(entry) if is_tried else ():
                holders.setdefault(site, []).append((runner, passed, entry))
    tree = report.tree
    own = [site for site in holders if tree.rank_of(site.place.file) == len(tree.layers) - 1]
    sites = _selected(holders, only, tree.root) if only else own
    mutants = [mutant for site in sorted(sites, key=lambda site: site.place) for mutant in mutants_of(site)]
    trials = functools.lru_cache(1)(lambda site: _trials(site, holders[site]))
    # A formula over fixed keys has a copy for each key, but a slip in it is one slip.
    noticed: set[_Slip] = set()
    unnoticed: dict[_Slip, list[Mutant]] = {}
    for mutant in progress(mutants):
        slip = mutant.place, without_keys(mutant.change.whole)
        if slip in noticed or _is_noticed(mutant, trials(mutant.site)):
            noticed.add(slip)
            unnoticed.pop(slip, None)
        else:
            unnoticed.setdefault(slip, []).append(mutant)
    mutation, prover = Mutation(len(noticed)), Prover()

    @functools.cache
    def search(runner: ExampleRunner, day: datetime.date) -> CounterexampleSearch:
        return CounterexampleSearch(Theory(prover, Edition(runner.ruleset, day), any_reading=True))

    for copies in unnoticed.values():
        # It is equivalent only if each copy is, in every region and on every day.
        differences = (
            (mutant, difference(search(runner, period.start), entry, mutant, runner.upstream))
            for mutant in copies
            for runner, _, entry in holders[mutant.site]
            for period in runner.ruleset.periods()
            if entry.period.covers(period.start)
        )
        mutant, values = next((one for one in differences if one[1] is not None), (copies[0], None))
        reached = values is not None and bool(trials(mutant.site))
        problem = _problem(report, mutant, holders[mutant.site][0][2], values, reached)
        (mutation.equivalent if values is None else mutation.survivors).append(problem)
    return mutation


def _selected(holders: dict[Clause, list[Holder]], only: Sequence[str], root: str) -> list[Clause]:
    by_name: dict[str, list[Clause]] = {}
    for site, held in holders.items():
        parts = without_extension(inner_path(site.place.file)).split("/")
        paths = ("/".join(parts[start:end]) for start in (0, 1) for end in range(start + 1, len(parts) + 1))
        for name in {*paths, layer_of(site.place.file) or parts[0], *(entry.id for _, _, entry in held)}:
            by_name.setdefault(name, []).append(site)
    sites = []
    for typed in only:
        name = typed
        if typed not in by_name and os.path.exists(typed):
            with contextlib.suppress(ValueError):  # on Windows, no path leads to another drive
                name = os.path.relpath(typed, root)
        spellings = (without_extension(text.replace("\\", "/").strip("/")) for text in (typed, name))
        found = next((by_name[text] for text in spellings if text in by_name), None)
        if not found:
            message = f"--only: {quoted(typed)} is no id, file or folder with a formula or a condition."
            raise InputError(Problem("unknown-id", message, None, suggest(typed, by_name)))
        sites += found
    return list(dict.fromkeys(sites))


def _branches_at(site: Clause, entry: Entry) -> list[Branch]:
    return [branch for branch in entry.branches if site in branch.guards or formula_site(branch) == site]


def _trials(site: Clause, holders: list[Holder]) -> list[tuple[Holder, ExampleOutcome]]:
    """The examples that could notice a change at the site, each once, the likeliest first."""
    ranked: dict[Any, tuple[tuple[bool, ...], Holder, ExampleOutcome]] = {}
    for holder in holders:
        runner, outcomes, entry = holder
        own = _branches_at(site, entry)
        is_guard, needs = any(site in branch.guards for branch in own), entry.needs
        for outcome in outcomes:
            example, tried = outcome.example, outcome.tried
            direct = any(branch in tried.get(branch.target, ()) for branch in own)
            direct = direct or entry.id in (example.refused, *example.requirements)
            # A changed constraint may refuse any example.
            touched = direct or entry.kind == "constraint" or (is_guard and any(b.target in tried for b in own))
            if touched and runner.calculator_for(example).edition.entries.get(entry.id) is entry:
                rank = (example.place.file != site.place.file, not direct, example.given.keys().isdisjoint(needs))
                ranked.setdefault(example.place, (rank, holder, outcome))
    return [(holder, outcome) for _, holder, outcome in sorted(ranked.values(), key=lambda item: item[0])]


def _is_noticed(mutant: Mutant, trials: list[tuple[Holder, ExampleOutcome]]) -> bool:
    runners: dict[int, ExampleRunner] = {}
    for index, ((runner, _, entry), outcome) in enumerate(trials):
        if id(entry) not in runners:
            entries = (mutant.applied(entry) if other is entry else other for other in runner.ruleset.entries)
            ruleset = runner.ruleset._replace(entries=tuple(entries))
            runners[id(entry)] = ExampleRunner(runner.program.with_ruleset(ruleset))
        if runners[id(entry)].faults(outcome.example):
            trials.insert(0, trials.pop(index))  # it will likely notice the next one too
            return True
    return False


def _problem(report: Report, mutant: Mutant, entry: Entry, values: str | None, reached: bool) -> Problem:
    place = report.source.after(mutant.place, mutant.text_before)
    if values is None:
        return Problem("equivalent", f"{entry.id}: nothing changes when {mutant.change.words}.", place)
    settings = [f"`date` {entry.period}"] if str(entry.period) else []
    settings += [f"`reading: {entry.erratum}={entry.reading}`"] if entry.erratum and not reached else []
    subject = {"constraint": "that is refused or accepted", "requirement": "with its status under `requirements`"}
    targets = list(dict.fromkeys(branch.target for branch in _branches_at(mutant.site, entry))) or entry.targets
    hint = "Add an example " + subject.get(entry.kind, f"that expects {' or '.join(targets[:3])}")
    if values:
        hint += f", where {values}"
    elif reached:
        hint += " to more decimals, or with values for which this part counts"
    hint += f" ({', '.join(settings)})." if settings else "."
    return Problem("survivor", f"{entry.id}: no example notices when {mutant.change.words}.", place, hint)
