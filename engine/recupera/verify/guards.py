"""Proves that the guards of a quantity do not overlap, leave no gap where it is needed, and can each hold."""

from collections.abc import Hashable, Iterator

import z3

from recupera.backends.prover import Term
from recupera.backends.smt import Theory, holds_in
from recupera.errors import Place, Problem
from recupera.language import syntax
from recupera.language.syntax import Expr, Logic, Truth
from recupera.rules.layers import layer_of
from recupera.rules.model import Branch, Entry, Repeal
from recupera.verify.broken_entries import BrokenEntries
from recupera.verify.counterexamples import CounterexampleSearch, Finding
from recupera.verify.need import Need
from recupera.verify.source import near

_SIMPLIFY = "Name the hard part of the guard as a quantity of its own, and test that."


def guard_place(entry: Entry, branch: Branch | None) -> Place:
    clause = branch.guards[-1] if branch and branch.guards else entry.guard
    return clause.place if clause else (branch or entry).place


class GuardProofs:
    """The guard proofs for one region and period, under every mix of readings."""

    def __init__(self, theory: Theory, faulty: BrokenEntries, only: set[str] | None = None) -> None:
        self.theory, self.prover, self.faulty = theory, theory.prover, faulty
        self.search, self.need = CounterexampleSearch(theory), Need(theory, faulty.mentioned)
        self.names = [name for name in theory.branches if only is None or name in only]
        self.entries = [e for e in theory.entries if only is None or layer_of(e.place.file)]

    def context(self, name: str | None, guards: list[Expr], facts: list[Term]) -> list[Term]:
        """The constraints that are tried when these guards of a quantity are."""
        return self.need.accepted({name or "", *syntax.names(*guards)}) + self.need.always_accepted(*facts)

    def _is_unsure(self, *terms: Term) -> bool:
        return not self.faulty.broken.isdisjoint(self.theory.names_in(*terms))

    def faults(self, name: str, partitions: dict[Hashable, bool]) -> list[Problem]:
        """The overlaps and gaps in the guards of one quantity.

        `partitions` caches, across regions and periods, whether the declared ranges alone prove a set of guards sound.
        """
        theory, pairs = self.theory, self.theory.branches[name]
        guards = tuple((entry.erratum, entry.reading, branch.when) for entry, branch in pairs)
        read = (theory.quantities[other] for other in syntax.names(*(branch.when for _, branch in pairs)))
        key = (guards, tuple((q.type, q.range, tuple(q.choices), bool(q.infinite)) for q in read))
        if key not in partitions:
            terms = [theory.applies(*pair) for pair in pairs]
            fault = self.prover.any_of([z3.Not(self.prover.any_of(terms)), *self._clashes(terms)])
            partitions[key] = theory.never(fault)
        return [] if partitions[key] else [*self._overlaps(name), *self._gaps(name)]

    def _clashes(self, terms: list[Term]) -> list[Term]:
        """For each guard, the claim that it holds together with an earlier one."""
        earlier, claims = self.prover.false, []
        for term in terms:
            claims.append(self.prover.all_of([term, earlier]))
            earlier = self.prover.any_of([earlier, term])
        return claims

    def _overlaps(self, name: str) -> Iterator[Problem]:
        theory, prover, pairs = self.theory, self.prover, self.theory.branches[name]
        terms = [theory.applies(*pair) for pair in pairs]
        claims = self._clashes(terms)
        if len(pairs) < 2 or theory.never(prover.any_of(claims[1:])):
            return
        for index, (entry, branch) in enumerate(pairs):
            if not index or self._is_unsure(claims[index]):
                continue
            guards = [other.when for _, other in pairs[: index + 1] if other.when]
            finding = self.search.decide(claims[index], guards, lambda facts: self.context(name, guards, facts))  # noqa: B023
            place = guard_place(entry, branch)
            if finding.status == "undecided":
                message = f"It could not be decided whether {entry.id} overlaps another equation for {name}."
                yield Problem("undecided", message, place, _SIMPLIFY, (name,))
            elif finding.status == "possible":
                first = next(number for number, term in enumerate(terms) if holds_in(finding.answer, term))
                both = z3.And(terms[first], terms[index])
                rival = pairs[first][1]
                finding = finding._replace(facts=(*finding.facts, both))
                values = self.search.described(finding, both, [one.when for one in (rival, branch) if one.when])
                there = near(guard_place(*pairs[first]), place)
                rivals = f"{entry.id} and {rival.equation} ({there})"
                if rival.equation == entry.id:
                    rivals = f"In {entry.id}, this line and {there}"
                message = f"{rivals} both give {name}{_where(values)}."
                yield Problem("guard-overlap", message, place, "Narrow one of the two guards.", (name,))

    def _gaps(self, name: str) -> Iterator[Problem]:
        theory, prover, pairs = self.theory, self.prover, self.theory.branches[name]
        if theory.quantities[name].ask or name in self.faulty.broken:
            return
        if not pairs:
            yield from self._lapse(name)
            return
        guards = [branch.when for _, branch in pairs if branch.when]
        claim = z3.Not(prover.any_of(theory.applies(*pair) for pair in pairs))

        refusing: list[Entry] = []

        def context(facts: list[Term]) -> list[Term]:
            needed = self.need.of(name)
            accepted = [*self.context(name, guards, [*facts, needed]), *map(theory.accepts, refusing)]
            return [needed, z3.Not(theory.given(name)), *accepted]

        # The engine has the last word. If it refuses the values, the search goes on with that constraint as a fact.
        while True:
            finding = self.search.decide(claim, guards, context)
            if finding.status == "impossible" or self._is_unsure(claim, *finding.facts):
                return
            if finding.status == "undecided":
                message = f"It could not be decided whether the guards of {name} leave a gap."
                yield Problem("undecided", message, guard_place(*pairs[-1]), _SIMPLIFY, (name,))
                return
            user, leading = self._user_of(name, finding)
            reached = prover.all_of([claim, *map(theory.term, leading)])
            finding = finding._replace(facts=(*finding.facts, reached))
            values, errors = self.search.reaching(name, finding, reached, [*guards, *leading])
            fresh = [entry for entry in theory.entries if entry.id in errors and entry.holds and entry not in refusing]
            if not fresh:
                break
            refusing += fresh
        if "no-equation" not in errors:
            message = f"The guards of {name} seem to leave a gap, but no case was found that runs into it."
            hint = "Let two neighbouring guards share their boundary, as in `x <= a` and `x > a`."
            yield Problem("undecided", message, guard_place(*pairs[-1]), hint, (name,))
            return
        message = f"No equation gives {name}{_where(values)}{f', though {user} needs it' if user else ''}."
        hint = "Widen a guard, add an equation or a `no_value` entry, or refuse such cases with a constraint."
        if any(entry.replaced_in and entry.branches[1:] for entry, _ in pairs):
            hint += " A table is replaced whole, so repeat the rows that stay."
        place = guard_place(*max(reversed(pairs), key=lambda pair: self._parts_met(pair[1], finding)))
        lapsed = self._out_of_force(name, finding)
        if lapsed:
            repeal = self._repeal_of(lapsed)
            place = (repeal or lapsed).place
            hint = f"{lapsed.id} covers that only {lapsed.period}. Correct that, or add an equation for the rest."
            if repeal:
                hint = f"{lapsed.id} covered that. Add an equation or a `no_value` entry in its place."
        yield Problem("guard-gap", message, place, hint, (name,))

    def _parts_met(self, branch: Branch, finding: Finding) -> int:
        """How many parts of a guard hold before one fails. A gap is reported at the guard with the most."""

        def parts(condition: Expr) -> list[Expr]:
            condition = syntax.as_logic(condition)
            if isinstance(condition, Logic) and condition.op == "and":
                return [part for operand in condition.operands for part in parts(operand)]
            return [condition]

        truths = [holds_in(finding.answer, self.theory.term(part)) for part in parts(branch.when or Truth(True))]
        return [*truths, False].index(False)

    def _out_of_force(self, name: str, finding: Finding) -> Entry | None:
        """An equation that fills the gap on other days, and has no version on these."""
        edition = self.theory.edition
        for entry in (entry for entry in edition.ruleset.entries if entry.id not in edition.entries):
            guards = (branch.when or Truth(True) for branch in entry.branches if branch.target == name)
            if any(holds_in(finding.answer, self.theory.term(guard)) for guard in guards):
                return entry
        return None

    def _repeal_of(self, entry: Entry) -> Repeal | None:
        edition = self.theory.edition
        repeals = (one for one in edition.ruleset.repeals if one.id == entry.id and one.period.covers(edition.date))
        return next(repeals, None)

    def _user_of(self, name: str, finding: Finding) -> tuple[str | None, list[Expr]]:
        """An entry that needs the quantity for these values, and the guard, if any, that leads a case to it."""
        theory = self.theory
        user = next((user for user, term in self.need.uses(name).items() if holds_in(finding.answer, term)), None)
        branches = (b for entry in theory.entries if entry.id == user for b in entry.branches if name in b.operands)
        guards = (branch.when for branch in branches if branch.when and name not in syntax.names(branch.when))
        return user, [guard for guard in guards if holds_in(finding.answer, theory.term(guard))][:1]

    def _lapse(self, name: str) -> Iterator[Problem]:
        """Reports days without an equation for the quantity: between two equations, or while other rules need it."""
        day, entries = self.theory.edition.date, self.theory.edition.ruleset.entries
        own = [entry for entry in entries if name in entry.targets]
        last = max((e for e in own if e.period.end < day), key=lambda entry: entry.period.end, default=None)
        coming = min((e for e in own if e.period.start > day), key=lambda entry: entry.period.start, default=None)
        hint = "Correct `until` or `from`, or add an equation or a `no_value` entry for the days after."
        if last and coming:
            message = (
                f"The last equation for {name} ends on {last.period.end}, but the next starts on {coming.period.start}."
            )
            yield Problem("date-gap", message, last.place, hint, (name,))
            return
        needed = self.prover.any_of(self.need.uses(name).values())
        if self.theory.never(needed):
            return
        if last:
            message = f"The last equation for {name} ends on {last.period.end}, but other rules still need it."
            repeal = self._repeal_of(last)
            hint = f"Add an equation in its place, or put {name} under `amend` with `ask: yes`." if repeal else hint
            yield Problem("date-gap", message, (repeal or last).place, hint, (name,))
        elif coming:
            message = f"The first equation for {name} starts on {coming.period.start}, but other rules need it before."
            hint = "Keep the old equation, with `until`, or let the rules that need it start on that day too."
            yield Problem("date-gap", message, coming.place, hint, (name,))

    def can_hold(self, entry: Entry, branch: Branch | None) -> str:
        """Whether the guard holds for some case: possible, impossible or undecided."""
        when = (branch or entry).when
        # `when: no` is how one reading of an erratum switches an entry off.
        if when is None or (entry.erratum and when == Truth(False)) or self._is_unsure(self.theory.term(when)):
            return "possible"
        target = branch.target if branch else None

        def context(facts: list[Term]) -> list[Term]:
            return [] if entry.kind in ("constraint", "caution") else self.context(target, [when], facts)

        return self.search.decide(self.theory.applies(entry, branch), [when], context).status

    def foregone(self, entry: Entry) -> Problem | None:
        """A constraint or a requirement whose outcome the declared ranges decide, as when 70 is typed for 0.70."""
        theory = self.theory
        if entry.holds is None or isinstance(entry.holds.expr, Truth):
            return None
        holds, applies = theory.term(entry.holds.expr), theory.applies(entry)
        # A constraint may well refuse all that its guard lets through.
        if not self._is_unsure(holds, applies) and not theory.never(applies):
            for outcome, claims in (("never", [holds]), ("always", [applies, z3.Not(holds)])):
                if theory.never(*claims):
                    message = f"The condition of {entry.id} {outcome} holds within the declared ranges."
                    hint = "Correct its numbers or a range. A percentage is written as a fraction."
                    return Problem("foregone", message, entry.holds.place, hint)
        return None


def never_holds(entry: Entry, branch: Branch | None, decided: bool) -> Problem:
    place = guard_place(entry, branch)
    if not decided:
        message = f"It could not be decided whether this guard of {entry.id} can ever hold."
        return Problem("undecided", message, place, "Add an example in which it holds." if branch else _SIMPLIFY)
    message = f"This guard of {entry.id} never holds within the declared ranges and constraints."
    return Problem("guard-never", message, place, "Correct the guard or a range, or delete the entry.")


def _where(values: str) -> str:
    return f" where {values}" if values else " in any case"
