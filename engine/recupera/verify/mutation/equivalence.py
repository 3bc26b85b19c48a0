"""Proves that a mutant is equivalent to the original rule, so that no example could notice it."""

from collections.abc import Callable, Iterable

import z3

from recupera.backends.prover import Term
from recupera.backends.smt import Theory
from recupera.language import syntax
from recupera.language.syntax import Expr, Given, Logic, Unary
from recupera.rules.model import Entry
from recupera.verify.counterexamples import CounterexampleSearch
from recupera.verify.mutation.mutants import Mutant

_DEPTH = 2


def difference(
    search: CounterexampleSearch, entry: Entry, mutant: Mutant, upstream: Callable[[Iterable[str]], set[str]]
) -> str | None:
    """None if it is proved that the mutant changes nothing. Otherwise values that show it, where some are found."""
    theory, prover, change = search.theory, search.prover, mutant.change
    if theory.never(_differs(theory, change.old, change.new)):
        return None

    def context(facts: list[Term]) -> list[Term]:
        """The constraints that a proof may assume: not those that read the entry's result, which the mutant changes."""
        names = set(theory.names_in(*facts))
        constraints = (other for other in theory.entries if other.kind == "constraint" and entry.kind != "constraint")
        return [
            theory.accepts(other)
            for other in constraints
            if names.intersection(other.needs)
            and (not other.concerns or (entry.targets and set(entry.targets).issubset(other.concerns)))
            and upstream(other.needs).isdisjoint(entry.targets)
        ]

    for old, new, guard in _changed_parts(theory, entry, mutant.applied(entry)):
        where = [theory.term(guard), theory.defined(guard)] if guard else []
        claim = prover.all_of([*where, _differs(theory, old, new)])
        is_condition = z3.is_bool(theory.term(old))
        conditions = [part for part in (guard, old, new) if part] if is_condition else []
        finding = search.decide(claim, conditions, context, _DEPTH, all_defined=False)
        if finding.status != "impossible":
            return search.described(finding, claim, conditions) if conditions and finding.status == "possible" else ""
    return None


def _changed_parts(theory: Theory, entry: Entry, mutated: Entry) -> list[tuple[Expr, Expr, Expr | None]]:
    """Each expression that differs: as it was, as it is, and the guard under which it is worked out."""
    parts = (
        [] if entry.branches else [(entry.when, mutated.when, None), (entry.condition, mutated.condition, entry.when)]
    )
    for old, new in zip(entry.branches, mutated.branches, strict=True):
        parts += [(old.when, new.when, None), (old.left, new.left, old.when), (old.right, new.right, old.when)]
    if entry.kind == "constraint":
        # All that can be seen of a constraint is whether it refuses.
        parts = [(_refusal(entry, theory), _refusal(mutated, theory), None)]
    return [(old, new, guard) for old, new, guard in dict.fromkeys(parts) if old and new and old != new]


def _differs(theory: Theory, old: Expr, new: Expr) -> Term:
    works, still_works = theory.defined(old), theory.defined(new)
    return z3.Or(works != still_works, z3.And(works, theory.term(old) != theory.term(new)))


def _refusal(constraint: Entry, theory: Theory) -> Expr | None:
    """The condition under which a constraint refuses. A comparison that lacks an input is neither true nor false."""
    optional = set(syntax.optional_names(constraint.when)) - theory.branches.keys()

    def known_as(expr: Expr, outcome: bool) -> Expr:
        match expr := syntax.as_logic(expr):
            case Unary("not", operand):
                return known_as(operand, not outcome)
            case Logic(op, operands):
                return Logic("and" if (op == "and") == outcome else "or", tuple(known_as(o, outcome) for o in operands))
        inputs = [name for name in syntax.names(expr) if name in optional and theory.quantities[name].default is None]
        return Logic("and", (*map(Given, inputs), expr if outcome else Unary("not", expr)))

    when, holds = constraint.when, constraint.condition
    return syntax.conjunction(when and known_as(when, True), holds and known_as(holds, False))
