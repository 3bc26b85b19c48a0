"""Asks the prover whether a claim about guards can be true, and finds example values for which it is."""

import functools
from collections.abc import Callable
from typing import NamedTuple

import z3

from recupera.answer.result import evaluate
from recupera.backends.prover import EFFORT, Answer, Term
from recupera.backends.smt import Theory, holds_in
from recupera.compile.program import Operations, Program
from recupera.errors import RecuperaError
from recupera.language import syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Expr
from recupera.rules.model import READINGS, Value
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.words.language import ENGLISH

# How many equations deep a computed quantity is followed. Beyond that it may have any value in its range.
_DEPTHS = (0, 1, 2, 4, 8)
_REFINEMENTS = 12
_DIGITS = 12


class Finding(NamedTuple):
    """The outcome of a search. `status` is impossible (proved), possible (`answer` has the values) or undecided."""

    status: str
    answer: Answer = Answer("unknown")
    facts: tuple[Term, ...] = ()


class _Fact(NamedTuple):
    """A part of a counterexample: for the prover, and as a case would give it."""

    term: Term
    given: dict[str, Value]


def _typed(value: Value) -> Value:
    """As it is printed, and so as a user would type it again."""
    return float(f"{value:.{_DIGITS}g}") if isinstance(value, float) else value


class CounterexampleSearch:
    """Looks for values that make a claim true, and words them for the author of the rules."""

    def __init__(self, theory: Theory) -> None:
        self.theory, self.prover = theory, theory.prover

    @functools.cached_property
    def _program(self) -> Program:
        return Program(self.theory.edition.ruleset)

    @functools.cached_property
    def _operations(self) -> Operations:
        return Operations(self._program, self.theory.edition)

    def decide(
        self,
        claim: Term,
        conditions: list[Expr],
        context: Callable[[list[Term]], list[Term]],
        deepest: int = _DEPTHS[-1],
        all_defined: bool = True,
    ) -> Finding:
        """Whether the claim can be true.

        `conditions` are those that it is made of. `context` gives what else must hold beside some facts. The cheapest
        proof is tried first. Values found at any depth are real, as a case may give a computed quantity.
        """
        theory = self.theory
        if theory.never(claim):
            return Finding("impossible")
        finding, before = Finding("undecided"), 0
        core = [claim, *map(theory.defined, conditions if all_defined else ())]
        for depth in (depth for depth in _DEPTHS if depth <= deepest):
            facts = [*core, *context([*core, *theory.background(*core, depth=depth)])]
            facts += theory.background(*facts, depth=depth)
            if len(facts) == before:
                break
            before = len(facts)
            deeper = self._confirmed(facts, conditions)
            if deeper.status == "impossible":
                return deeper
            if deeper.status == "possible":
                finding = deeper
            elif finding.status == "possible":
                break
        return finding

    def _confirmed(self, facts: list[Term], conditions: list[Expr]) -> Finding:
        """Solves the facts, and checks the values by computing with them, since the prover guesses some functions."""
        for attempt in range(_REFINEMENTS):
            answer = self.prover.solve(*facts)
            if answer.status != "sat":
                return Finding("impossible" if answer.status == "unsat" else "undecided")
            if self._is_real(answer, conditions):
                return Finding("possible", answer, tuple(facts))
            single = [] if attempt else self._one_item(conditions)
            if single:
                trial = self.prover.solve(*facts, *single)
                if trial.status == "sat" and self._is_real(trial, conditions):
                    return Finding("possible", trial, (*facts, *single))
            truths = self.prover.truths_near(answer, *facts)
            if not truths:
                break
            facts = facts + truths
        return Finding("undecided")

    def _one_item(self, conditions: list[Expr]) -> list[Term]:
        nodes = (node for condition in conditions for node in syntax.walk(condition))
        sums = [node for node in nodes if syntax.is_call(node, "aggregate")]
        term = self.theory.term
        facts = [
            term(node) == (1 if FUNCTIONS[node.function].unit == "count" else term(node.operands[0])) for node in sums
        ]
        return facts + self.theory.background(*facts)

    def _is_real(self, answer: Answer, conditions: list[Expr]) -> bool:
        theory = self.theory
        if all(self.prover.is_exact(theory.term(condition)) for condition in conditions):
            return True
        values = theory.values(answer, syntax.names(*conditions))
        flags = self._flags(answer, "given", *map(theory.term, conditions))
        given = {name: values.get(name) for name in [*values, *flags] if flags.get(name, True)}
        calculation = Calculation(self._operations, given)
        calculation.update(values)
        return all(calculation.outcome(one) == holds_in(answer, theory.term(one)) for one in conditions)

    def _flags(self, answer: Answer, kind: str, *terms: Term) -> dict[str, bool]:
        """The given(…) or corrected(…) variables of the terms, by what stands in their brackets."""
        labels = sorted(
            label for term in terms for label in self.prover.variables(term) if label.startswith(kind + "(")
        )
        return {label[len(kind) + 1 : -1]: holds_in(answer, z3.Bool(label, self.prover.context)) for label in labels}

    def described(self, finding: Finding, claim: Term, conditions: list[Expr]) -> str:
        """The values that make the claim true, without those that make no difference."""
        return ", ".join(self._essential(self._statements(finding, claim, conditions), claim))

    def reaching(self, name: str, finding: Finding, claim: Term, conditions: list[Expr]) -> tuple[str, list[str]]:
        """Values in a gap of a quantity's guards, and the codes of the errors that a case with them really meets."""
        statements = self._statements(finding, claim, conditions)
        flags = self._flags(finding.answer, "corrected", claim)
        readings = {code: READINGS[flag] for code, flag in flags.items()}
        calculator = Calculator(self._program, self.theory.edition.date, readings)
        for chosen in (self._essential(statements, claim), statements):
            try:
                evaluate(calculator, {key: value for one in chosen.values() for key, value in one.given.items()}, name)
                codes = []
            except RecuperaError as error:
                codes = [problem.code for problem in error.problems]
            if "no-equation" in codes:
                break
        return ", ".join(chosen), codes

    def _statements(self, finding: Finding, claim: Term, conditions: list[Expr]) -> dict[str, _Fact]:
        """By their text."""
        theory, names = self.theory, syntax.names(*conditions)
        answer = self._typable(finding, names, conditions)
        flags = self._flags(answer, "given", claim)
        values = theory.values(answer, [*names, *flags])
        typed = {name: [_typed(one)] if theory.quantities[name].list else _typed(one) for name, one in values.items()}
        parts = {}
        for name in (name for name in names if flags.get(name, True)):
            term = theory.variable(name) == answer.model.eval(theory.variable(name), model_completion=True)
            text = f"{name} = {ENGLISH.plain_amount(values[name], theory.quantities[name], _DIGITS)}"
            parts[text] = _Fact(term, {name: typed[name]})
        for name, flag in flags.items():
            statement = _Fact(theory.given(name) == flag, {name: typed[name]} if flag else {})
            parts[f"{name} is {'' if flag else 'not '}given"] = statement
        for code, flag in self._flags(answer, "corrected", claim).items():
            parts[f"{code} is read as {READINGS[flag]}"] = _Fact(theory.corrected(code) == flag, {})
        return parts

    def _typable(self, finding: Finding, names: tuple[str, ...], conditions: list[Expr]) -> Answer:
        """With short decimals. On a boundary such as a = 1.25 * b, both are short only if b is rounded first."""
        theory, first = self.theory, None
        for start in range(len(names)):
            variables = map(theory.variable, (*names[start:], *names[:start]))
            answer = self.prover.rounded(finding.answer, variables, *finding.facts)
            if self._is_real(answer, conditions):
                if all(_typed(value) == value for value in theory.values(answer, names).values()):
                    return answer
                first = first or answer
        return first or finding.answer

    def _essential(self, statements: dict[str, _Fact], claim: Term) -> dict[str, _Fact]:
        kept, ranges = dict(statements), self.theory.background(claim)
        for text in reversed(statements):
            others = [one.term for other, one in kept.items() if other != text]
            if self.prover.solve(z3.Not(claim), *others, *ranges, effort=EFFORT // 10).status == "unsat":
                del kept[text]
        return kept
