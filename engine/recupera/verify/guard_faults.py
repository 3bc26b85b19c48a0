"""Runs the guard proofs for every region and period, and reports each fault once."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from recupera.backends.prover import Prover
from recupera.backends.smt import Theory
from recupera.errors import Problem
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Entry, Ruleset
from recupera.verify.broken_entries import BrokenEntries
from recupera.verify.coverage import only_in
from recupera.verify.guards import GuardProofs, guard_place, never_holds


class _RegionDays(NamedTuple):
    """A region, and a stretch of days on which the same entries are in force."""

    region: str
    days: str


def guard_faults(
    rulesets: list[Ruleset], reached: set[Branch], faulty: BrokenEntries, only: set[str] | None = None
) -> list[Problem]:
    """Gaps, overlaps, guards that never hold and foregone conditions. An example has taken each branch in `reached`.

    With `only`, just the guards of those quantities are proved, and the entries that layers have written.
    """
    prover = Prover()
    proofs = {
        _RegionDays(ruleset.region, str(period)): GuardProofs(
            Theory(prover, Edition(ruleset, period.start), any_reading=True), faulty, only
        )
        for ruleset in rulesets
        for period in ruleset.periods()
    }
    each = list(proofs.values())
    return [*_gaps_and_overlaps(proofs), *_idle_guards(each, reached), *_foregone_conditions(each)]


def _gaps_and_overlaps(proofs: dict[_RegionDays, GuardProofs]) -> Iterator[Problem]:
    partitions: dict[Hashable, bool] = {}
    found: dict[Hashable, tuple[Problem, list[_RegionDays]]] = {}
    for setting, proof in proofs.items():
        for name in proof.names:
            for problem in proof.faults(name, partitions):
                # One set of values is enough for a fault, though each region may find another.
                kind = problem.message if problem.code == "undecided" else problem.code
                found.setdefault((kind, problem.place, name), (problem, []))[1].append(setting)
    for problem, some in found.values():
        every = [setting for setting, proof in proofs.items() if proof.theory.branches.get(problem.names[0])]
        yield problem if problem.code == "date-gap" or some == every else only_in(problem, _in_words(some, every))


def _idle_guards(proofs: list[GuardProofs], reached: set[Branch]) -> Iterator[Problem]:
    """Guards that hold in no region. A shared rule that only one region has no use for is no fault."""
    guards: dict[Hashable, tuple[Entry, Branch | None, set[str]]] = {}
    for proof in proofs:
        for entry in proof.entries:
            for branch in entry.branches or (None,):
                *_, statuses = guards.setdefault((guard_place(entry, branch), entry.reading), (entry, branch, set()))
                if "possible" not in statuses:
                    statuses.add("possible" if branch in reached else proof.can_hold(entry, branch))
    for entry, branch, statuses in guards.values():
        if "possible" not in statuses:
            yield never_holds(entry, branch, decided="undecided" not in statuses)


def _foregone_conditions(proofs: list[GuardProofs]) -> Iterator[Problem]:
    """Conditions that always or never hold, in every region: a single one may have narrowed a range."""
    verdicts: dict[Hashable, Problem | None] = {}
    for proof in proofs:
        for entry in proof.entries:
            key = entry.holds and (entry.holds.place, entry.reading)
            if key and (key not in verdicts or verdicts[key]):
                verdicts[key] = proof.foregone(entry)
    return filter(None, verdicts.values())


def _in_words(some: list[_RegionDays], every: list[_RegionDays]) -> list[str]:
    """Regions by name, with their days only where the fault is not there on all."""
    partly = {setting.region for setting in every if setting not in some}
    return list(dict.fromkeys(f"{region} {days}" if region in partly else region for region, days in some))
