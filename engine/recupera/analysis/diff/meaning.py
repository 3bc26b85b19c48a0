"""Proves that two versions of a rule give the same results. False says only that no proof was found.

A proof holds for all values within the declared ranges, since a case may give any quantity. It covers where a formula
has no value too, so x / x is not 1.
"""

import functools
import itertools
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

from recupera.language import syntax
from recupera.language.syntax import Binary, Call, Compare, Expr, Truth, Unary
from recupera.proof.algebra import identical, normal_form, rewritten
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Quantity

if TYPE_CHECKING:
    from recupera.backends.prover import Answer
    from recupera.backends.smt import Theory

ALWAYS = Truth(True)


def _declared(quantity: Quantity) -> object:
    return quantity.type, quantity.list, bool(quantity.infinite)


def reads(branches: Iterable[Branch]) -> set[str]:
    return {name for branch in branches for name in branch.needs}


def outline(branch: Branch) -> tuple[str, str, str]:
    return normal_form(branch.when), normal_form(branch.left), normal_form(branch.right)


class Meaning:
    """Compares the formulas and conditions of two editions by what they compute, not by how they are written.

    `proved` holds the outcomes of proofs, which comparisons of other days may share.
    """

    def __init__(self, left: Edition, right: Edition, proved: dict[Hashable, bool] | None = None) -> None:
        self.left, self.right, self._proved = left, right, {} if proved is None else proved
        # Where the declarations differ, a proof may lean on neither.
        self._alike = {
            name
            for name in left.quantities.keys() & right.quantities.keys()
            if _declared(left.quantities[name]) == _declared(right.quantities[name])
        }

    @functools.cached_property
    def _theories(self) -> "tuple[Theory, Theory]":
        from recupera.backends.prover import Prover
        from recupera.backends.smt import Theory

        prover = Prover()
        return Theory(prover, self.left), Theory(prover, self.right)

    def same_branches(self, ones: Sequence[Branch], others: Sequence[Branch], where: Expr | None = None) -> bool:
        """Whether two sets of branches for one quantity apply to the same cases, and give the same value in each."""
        if sorted(map(outline, ones)) == sorted(map(outline, others)):
            return True
        parts = [part for branch in (*ones, *others) for part in (branch.when, branch.left, branch.right)]
        if not ones or not others or reads(ones) != reads(others) or not self._comparable(where, *parts):
            return False

        def prove() -> bool:
            return self._same_coverage(ones, others, where or ALWAYS) and all(
                self._same_formula(one, other, syntax.conjunction(where, one.when, other.when) or ALWAYS)
                # A difference most likely lies between two versions of one equation.
                for one, other in sorted(
                    itertools.product(ones, others), key=lambda two: two[0].equation != two[1].equation
                )
            )

        return self._once(prove, (len(ones), *(branch.implicit for branch in (*ones, *others))), where, *parts)

    def _once(self, prove: Callable[[], bool], shape: Hashable, *exprs: Expr | None) -> bool:
        """A proof rests on its formulas, and on the declarations of their quantities alone."""
        read = (side.quantities[name] for name in syntax.names(*exprs) for side in (self.left, self.right))
        key = shape, exprs, tuple((_declared(one), one.range, tuple(one.choices)) for one in read)
        if key not in self._proved:
            self._proved[key] = prove()
        return self._proved[key]

    def same_condition(self, one: Expr | None, other: Expr | None, where: Expr | None = None) -> bool:
        one, other = one or ALWAYS, other or ALWAYS
        return normal_form(one) == normal_form(other) or (
            self._comparable(one, other, where)
            and self._once(functools.partial(self._same_value, one, other, where or ALWAYS), None, one, other, where)
        )

    def _comparable(self, *exprs: Expr | None) -> bool:
        return self._alike.issuperset(syntax.names(*exprs))

    def _never(self, *claims: Any) -> bool:
        return self._answer(*claims).status == "unsat"

    def _answer(self, *claims: Any) -> "Answer":
        left, right = self._theories
        prover = left.prover
        ranges = [prover.any_of([left.in_range(name), right.in_range(name)]) for name in left.names_in(*claims)]
        return prover.solve(*claims, *ranges)

    def _same_coverage(self, ones: Sequence[Branch], others: Sequence[Branch], where: Expr) -> bool:
        """Whether both have their gaps, their overlaps and their guards without a value in the same places."""
        theory = self._theories[0]
        prover = theory.prover

        def coverage(branches: Sequence[Branch]) -> list[Any]:
            guards = [branch.when or ALWAYS for branch in branches]
            terms = [theory.term(guard) for guard in guards]
            twice = prover.any_of(map(prover.all_of, itertools.combinations(terms, 2)))
            return [prover.all_of(map(theory.defined, guards)), prover.any_of(terms), twice]

        if sorted(normal_form(branch.when) for branch in ones) == sorted(normal_form(branch.when) for branch in others):
            return True
        one, other = coverage(ones), coverage(others)
        inside = theory.term(where)
        return self._never(inside, one[0] != other[0]) and all(
            self._never(inside, one[0], a != b) for a, b in zip(one[1:], other[1:], strict=True)
        )

    def _same_formula(self, one: Branch, other: Branch, where: Expr) -> bool:
        if outline(one)[1:] == outline(other)[1:] or self._never(self._theories[0].term(where)):
            return True
        if one.right is None or other.right is None:
            return False
        if not (one.implicit or other.implicit):
            return self._same_value(one.right, other.right, where)
        # Equations with the same solutions.
        residual, mirrored = Binary("-", one.left, one.right), Binary("-", one.right, one.left)
        equalities = (Compare(("==",), (one.left, one.right)), Compare(("==",), (other.left, other.right)))
        theirs = Binary("-", other.left, other.right)
        return any(self._same_value(a, b, where) for a, b in (equalities, (residual, theirs), (mirrored, theirs)))

    def _same_value(self, one: Expr, other: Expr, where: Expr) -> bool:
        if set(syntax.names(one)) - set(syntax.names(where)) != set(syntax.names(other)) - set(syntax.names(where)):
            return False
        theory, other = self._theories[0], rewritten(other, functools.partial(self._equal_sum, one))
        inside, defined = theory.term(where), theory.defined(one)
        if not self._never(inside, defined != theory.defined(other)):
            return False
        if not self._never(inside, defined, self._powers_exist(one) != self._powers_exist(other)):
            return False
        answer = self._answer(inside, defined, theory.term(one) != theory.term(other))
        if answer.status == "unsat" or (answer.status == "sat" and answer.exact):
            return answer.status == "unsat"
        return self._identical(one, other)

    def _identical(self, one: Expr, other: Expr) -> bool:
        left, right = self.left.quantities, self.right.quantities
        names = syntax.names(one, other)
        widest = {name: min(left[name], right[name], key=lambda quantity: quantity.range.low) for name in names}
        arithmetic = (Binary, Call, syntax.Name, syntax.Number)
        nodes = (node for expr in (one, other) for node in syntax.walk(expr))
        numeric = all(isinstance(node, arithmetic) or (isinstance(node, Unary) and node.op != "not") for node in nodes)
        return numeric and all(quantity.numeric for quantity in widest.values()) and identical(one, other, widest)

    def _powers_exist(self, expr: Expr) -> Any:
        """A negative number has a power only for a whole exponent, which the theory leaves open for a variable one."""
        theory = self._theories[0]
        prover = theory.prover
        powers = (node for node in syntax.walk(expr) if isinstance(node, Binary) and node.op == "^")
        return prover.all_of(
            prover.any_of([theory.term(power.left) >= 0, prover.unknown("fraction", theory.term(power.right)) == 0])
            for power in powers
            if not isinstance(syntax.bare(power.right), syntax.Number)
        )

    def _equal_sum(self, within: Expr, part: Expr) -> Expr | None:
        """For a sum, an equal one as `within` writes it, since the prover compares sums only by their text."""
        if not syntax.is_call(part, "aggregate"):
            return None
        sums = (node for node in syntax.walk(within) if isinstance(node, Call) and node.function == part.function)
        return next((node for node in sums if self.same_condition(node.operands[0], part.operands[0])), part)
