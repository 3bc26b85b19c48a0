"""z3 with a fixed budget of work, and the functions that it cannot reason about exactly."""

import contextlib
import itertools
import math
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, NamedTuple

import z3

Term = Any  # a z3 expression

# In z3's own count of steps, which does not depend on the machine or its load. About half a second.
EFFORT = 400_000
# z3 does not count every step. This only ends a search that has escaped the count.
_LAST_RESORT_MS = 30_000
_Curve = tuple[Callable[[float], float], Callable[[float], float]]  # a function and its inverse
_RISING: dict[str, _Curve] = {
    "exp": (math.exp, math.log),
    "ln": (math.log, math.exp),
    "log10": (math.log10, lambda y: math.pow(10, y)),
}


class Answer(NamedTuple):
    """`status` is sat, unsat or unknown. Unsat is a proof. A model that is not `exact` must be tried for real."""

    status: str
    model: Any = None
    exact: bool = True


class _Unknown(NamedTuple):
    function: str
    arguments: tuple[Term, ...]
    variable: Term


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

    def unknown(self, function: str, *arguments: Term) -> Term:
        """A variable for a function's value, the same for the same arguments. Only true things are said of it."""
        arguments = tuple(z3.simplify(argument) for argument in arguments)
        key = (function, *(argument.get_id() for argument in arguments))
        if key not in self._by_call:
            name = f"{function}#{len(self._unknowns)}"
            self._by_call[key] = z3.Real(name, self.context)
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
        return all(unknown.function == "sqrt" for unknown in self._unknowns_in(term))

    def truths_near(self, answer: Answer, *facts: Term) -> list[Term]:
        """Bounds on the rising functions in the facts, at the points where a model has guessed their values."""
        truths = []
        for function, arguments, y in self._unknowns_in(self.all_of(facts)):
            if not (curve := _rising(function, arguments)):
                continue
            x, (forward, backward) = arguments[0], curve
            for guess, to_point in ((x, float), (y, backward)):
                with contextlib.suppress(ArithmeticError, ValueError):
                    centre = to_point(float(fraction_in(answer.model, guess)))
                    for point in (float(f"{centre * shift:.8g}") for shift in (1 - 1e-6, 1 + 1e-6)):
                        if point <= 0 and function != "exp":
                            continue
                        value = forward(point)
                        slack = 1e-12 * (abs(value) + 1)
                        at, low, high = (self.number(repr(n)) for n in (point, value - slack, value + slack))
                        below = x <= at if function == "exp" else z3.And(x > 0, x <= at)
                        truths += [z3.Implies(x >= at, y > low), z3.Implies(below, y < high)]
        return truths

    def _search(self, facts: list[Term], effort: int) -> Answer:
        # z3's default strategy switches between these two by the clock, which would make answers depend on the load.
        for complete in (False, True):
            solver = z3.Tactic("qfnra-nlsat", self.context).solver() if complete else z3.SimpleSolver(self.context)
            solver.set(rlimit=effort if complete else effort // 4, timeout=_LAST_RESORT_MS)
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


def _rising(function: str, arguments: tuple[Term, ...]) -> _Curve | None:
    if function == "power" and z3.is_rational_value(arguments[1]) and 0 < (n := arguments[1].as_fraction()) <= 100:
        return lambda x: math.pow(x, n), lambda y: math.pow(y, 1 / n)
    return _RISING.get(function)


def _lemmas(unknowns: list[_Unknown]) -> list[Term]:
    lemmas = []
    for function, arguments, y in unknowns:
        x = arguments[0] if arguments else None
        if x is None:
            continue
        if function == "exp":
            lemmas += [y > 0, y >= 1 + x, (x < 0) == (y < 1), (x == 0) == (y == 1)]
        elif function in ("ln", "log10"):
            lemmas.append(z3.Implies(x > 0, z3.And((x < 1) == (y < 0), (x == 1) == (y == 0))))
            lemmas += [z3.Implies(x > 0, y <= x - 1)] if function == "ln" else []
        elif function == "sqrt":
            lemmas.append(z3.Implies(x >= 0, z3.And(y >= 0, y * y == x)))
        elif function == "power":
            n = arguments[1]
            lemmas += [z3.Implies(x > 0, y > 0), z3.Implies(z3.And(x == 0, n > 0), y == 0), z3.Implies(n == 1, y == x)]
            lemmas.append(z3.Implies(x > 0, (y == 1) == z3.Or(x == 1, n == 0)))
            lemmas.append(z3.Implies(x > 0, (y > 1) == z3.Or(z3.And(x > 1, n > 0), z3.And(x < 1, n < 0))))
    for one, other in itertools.combinations(unknowns, 2):
        if one.function == other.function and one.arguments:
            same = z3.And([a == b for a, b in zip(one.arguments, other.arguments, strict=True)])
            lemmas.append(z3.Implies(same, one.variable == other.variable))
            if one.function in _RISING:
                (a,), (b,) = one.arguments, other.arguments
                rising = z3.And((a < b) == (one.variable < other.variable), (a > b) == (one.variable > other.variable))
                lemmas.append(rising if one.function == "exp" else z3.Implies(z3.And(a > 0, b > 0), rising))
    return lemmas
