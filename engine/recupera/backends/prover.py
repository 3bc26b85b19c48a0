"""z3 with a fixed budget of work, and the functions that it cannot reason about exactly."""

import contextlib
import functools
import itertools
import math
import operator
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, NamedTuple

import z3

from recupera.language.function_row import Proof
from recupera.language.functions import FUNCTIONS

Term = Any  # a z3 expression

# In z3's own count of steps, which does not depend on the machine or its load. About half a second.
EFFORT = 400_000
# z3 does not count every step. This only ends a search that has escaped the count.
_LAST_RESORT_MS = 30_000
_LARGEST_POWER = 6  # that is multiplied out


class Answer(NamedTuple):
    """`status` is sat, unsat or unknown. Unsat is a proof. A model that is not `exact` must be tried for real."""

    status: str
    model: Any = None
    exact: bool = True


class _Unknown(NamedTuple):
    function: str
    arguments: tuple[Term, ...]
    variable: Term

    @property
    def proof(self) -> Proof:
        return FUNCTIONS[self.function].z3 if self.function in FUNCTIONS and self.arguments else Proof()


class Prover:
    """Owns a z3 context, so it serves one thread. A question that was asked before is not worked out again."""

    def __init__(self) -> None:
        self.context = z3.Context()
        self.true, self.false = z3.BoolVal(True, self.context), z3.BoolVal(False, self.context)
        self._unknowns: dict[str, _Unknown] = {}
        self._by_call: dict[tuple[Any, ...], Term] = {}
        # The terms are kept beside what is known of them, because z3 reuses the id of one that is freed.
        self._variables: dict[int, tuple[Term, frozenset[str]]] = {}
        self._answers: dict[tuple[int, int], tuple[Term, Answer]] = {}

    def number(self, value: Fraction | int | str) -> Term:
        return z3.RealVal(str(Fraction(value)), self.context)

    def all_of(self, terms: Iterable[Term]) -> Term:
        return self._joined(z3.Z3_mk_and, terms, self.true)

    def any_of(self, terms: Iterable[Term]) -> Term:
        return self._joined(z3.Z3_mk_or, terms, self.false)

    def _joined(self, join: Callable[..., Any], terms: Iterable[Term], neutral: Term) -> Term:
        kept = [term for term in terms if term is not neutral]
        if len(kept) < 2:
            return kept[0] if kept else neutral
        # z3.And and z3.Or spend ten times as long on checking their arguments.
        parts = (z3.Ast * len(kept))(*(term.as_ast() for term in kept))
        return z3.BoolRef(join(self.context.ref(), len(kept), parts), self.context)

    def choose(self, condition: Term, if_so: Term, if_not: Term) -> Term:
        return z3.If(condition, if_so, if_not)

    def floor(self, x: Term) -> Term:
        return z3.ToReal(z3.ToInt(x))

    def whole(self, x: Term) -> Term:
        return self.unless_settled(z3.IsInt(x))

    def unless_settled(self, claim: Term) -> Term:
        """The claim, or `true` if it holds whatever the variables are."""
        return self.true if z3.is_true(z3.simplify(claim)) else claim

    def power(self, base: Term, exponent: Term) -> Term:
        """Small whole and half powers are multiplied out."""
        n = _constant(exponent)
        if n is None or n.denominator > 2 or abs(n.numerator) > _LARGEST_POWER:
            return self.unknown("^", base, exponent)
        factor = base if n.denominator == 1 else self.unknown("sqrt", base)
        product = functools.reduce(operator.mul, [factor] * abs(n.numerator) or [self.number(1)])
        return product if n >= 0 else 1 / product

    def power_domain(self, base: Term, exponent: Term) -> Term:
        n = _constant(exponent)
        real = base >= 0 if n is not None and n.denominator > 1 else self.true
        finite = self.true if n is not None and n >= 0 else z3.Or(base != 0, z3.simplify(exponent) >= 0)
        return self.all_of([real, finite])

    def unknown(self, function: str, *arguments: Term) -> Term:
        """A variable for a function's value, the same for the same arguments. Only true things are said of it."""
        arguments = tuple(z3.simplify(argument) for argument in arguments)
        key = (function, *(argument.get_id() for argument in arguments))
        if key not in self._by_call:
            name = f"{function}#{len(self._unknowns)}"
            is_day = function in FUNCTIONS and FUNCTIONS[function].gives == "date"
            self._by_call[key] = z3.ToReal(z3.Int(name, self.context)) if is_day else z3.Real(name, self.context)
            self._unknowns[name] = _Unknown(function, arguments, self._by_call[key])
        return self._by_call[key]

    def variables(self, term: Term) -> frozenset[str]:
        """The names of the variables in a term, those in the arguments of unknown functions included."""
        known, pending = self._variables, [term]
        while pending:
            top = pending[-1]
            if top.get_id() not in known:
                parts, own = top.children(), []
                if not parts and top.decl().kind() == z3.Z3_OP_UNINTERPRETED:
                    own = [top.decl().name()]
                    parts = self._unknowns[own[0]].arguments if own[0] in self._unknowns else ()
                if waiting := [part for part in parts if part.get_id() not in known]:
                    pending += waiting
                    continue
                known[top.get_id()] = (top, frozenset(own).union(*(known[part.get_id()][1] for part in parts)))
            pending.pop()
        return known[term.get_id()][1]

    def solve(self, *facts: Term, effort: int = EFFORT) -> Answer:
        """Whether all the facts can hold at once."""
        claim = self.all_of(facts)
        key = (claim.get_id(), effort)
        if key not in self._answers:
            answer = self._search([claim, *_lemmas(self._unknowns_in(claim))], effort)
            self._answers[key] = (claim, answer._replace(exact=self.is_exact(claim)))
        return self._answers[key][1]

    def _unknowns_in(self, term: Term) -> list[_Unknown]:
        return [self._unknowns[name] for name in sorted(self.variables(term) & self._unknowns.keys())]

    def is_exact(self, term: Term) -> bool:
        return all(unknown.proof.determined for unknown in self._unknowns_in(term))

    def truths_near(self, answer: Answer, *facts: Term) -> list[Term]:
        """Bounds on the functions in the facts, at the points where a model has guessed their values."""
        truths = []
        for unknown in self._unknowns_in(self.all_of(facts)):
            proof, constants = unknown.proof, list(map(_constant, unknown.arguments[1:]))
            if proof.steepest is not None:
                truths += self._cone_at(answer, unknown, proof.steepest)
            if proof.inverse is None or None in constants or math.isnan(proof.inverse(1.0, *constants)):
                continue
            x, y, floats = unknown.arguments[0], unknown.variable, FUNCTIONS[unknown.function].form("floats")
            for guess in (x, y):
                with contextlib.suppress(ArithmeticError, ValueError):
                    guessed = float(fraction_in(answer.model, guess))
                    centre = guessed if guess is x else proof.inverse(guessed, *constants)
                    points = (float(f"{centre * shift:.8g}") for shift in (1 - 1e-6, 1 + 1e-6))
                    for point in (point for point in points if point > proof.rises_above):
                        value = floats(point, *constants)
                        slack = 1e-12 * (abs(value) + 1)
                        at, low, high = (self.number(repr(n)) for n in (point, value - slack, value + slack))
                        truths += [z3.Implies(x >= at, y > low), z3.Implies(_where_rising(proof, x <= at, x), y < high)]
        return truths

    def _cone_at(self, answer: Answer, unknown: _Unknown, steepest: float) -> list[Term]:
        """A function's true value where the model has its operands, and how far from that it can get nearby."""
        (x, *others), (at, *fixed) = unknown.arguments, [fraction_in(answer.model, one) for one in unknown.arguments]
        try:
            value = FUNCTIONS[unknown.function].form("floats")(*map(float, (at, *fixed)))
        except (ArithmeticError, ValueError):
            return []
        distance = z3.If(x >= self.number(at), x - self.number(at), self.number(at) - x)
        reach = distance * self.number(f"{steepest * 1.001:.4g}") + self.number(f"{1e-12 * (abs(float(at)) + 1):.1g}")
        gap, same = unknown.variable - self.number(repr(value)), zip(others, map(self.number, fixed), strict=True)
        return [z3.Implies(self.all_of(a == b for a, b in same), z3.And(gap <= reach, -gap <= reach))]

    def _search(self, facts: list[Term], effort: int) -> Answer:
        # z3's default strategy switches between these two by the clock, which would make answers depend on the load.
        for complete in (False, True):
            solver = z3.Tactic("qfnra-nlsat", self.context).solver() if complete else z3.SimpleSolver(self.context)
            solver.set(rlimit=effort if complete else effort // 4, timeout=_LAST_RESORT_MS)
            solver.set(ctrl_c=False)  # z3 would swallow the signal and answer "unknown"
            solver.add(facts)
            try:
                outcome = solver.check()
            except z3.Z3Exception:
                continue
            if outcome != z3.unknown:
                return Answer("sat", solver.model()) if outcome == z3.sat else Answer("unsat")
        return Answer("unknown")

    def rounded(self, answer: Answer, variables: Iterable[Term], *facts: Term) -> Answer:
        """Another model of the facts, in which as many of the variables as possible are short decimals."""
        fixed: list[Term] = []
        for variable in filter(z3.is_real, variables):
            value = fraction_in(answer.model, variable)
            if abs(value) > 1e300:
                continue
            for digits in (2, 4, 8):
                pinned = variable == self.number(f"{float(value):.{digits}g}")
                holds = z3.is_true(answer.model.eval(pinned, model_completion=True))
                trial = answer if holds else self.solve(*facts, *fixed, pinned, effort=EFFORT // 10)
                if trial.status == "sat":
                    answer = trial
                    fixed.append(pinned)
                    break
        return answer


def fraction_in(model: Any, term: Term) -> Fraction:
    value = model.eval(term, model_completion=True)
    if z3.is_algebraic_value(value):
        value = value.approx(30)
    return Fraction(value.as_string())


def _constant(term: Term) -> Fraction | None:
    simplest = z3.simplify(term)
    return Fraction(simplest.as_string()) if z3.is_rational_value(simplest) else None


def _where_rising(proof: Proof, claim: Term, *operands: Term) -> Term:
    bounds = [x > proof.rises_above for x in operands if proof.rises_above > -math.inf]
    return z3.And(*bounds, claim) if bounds else claim


def _lemmas(unknowns: list[_Unknown]) -> list[Term]:
    """What the table says of each function, that equal arguments give equal values, and that a rising one rises."""
    lemmas = []
    for unknown in unknowns:
        if unknown.proof.facts:
            lemmas += unknown.proof.facts(z3, unknown.variable, *unknown.arguments)
    for one, other in itertools.combinations(unknowns, 2):
        if one.function == other.function and len(one.arguments) == len(other.arguments) > 0:
            same = z3.And([a == b for a, b in zip(one.arguments, other.arguments, strict=True)])
            lemmas.append(z3.Implies(same, one.variable == other.variable))
            if one.proof.inverse and len(one.arguments) == 1:
                (a,), (b,) = one.arguments, other.arguments
                rising = z3.And((a < b) == (one.variable < other.variable), (a > b) == (one.variable > other.variable))
                lemmas.append(z3.Implies(_where_rising(one.proof, z3.BoolVal(True, a.ctx), a, b), rising))
    return lemmas
