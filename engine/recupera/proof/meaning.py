"""Whether two formulas, or two conditions, mean the same. Only algebra or z3 says yes; a no comes with values."""

import contextlib
import decimal
import functools
import math
import random
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING

from recupera.language import syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Call, Compare, Expr, Logic, Name, Number, Truth, Unary
from recupera.proof.algebra import identical, normal_form, rewritten
from recupera.proof.records import Refutation
from recupera.rules.edition import Edition

if TYPE_CHECKING:
    from recupera.backends.smt import Theory

Values = Mapping[str, float]
_CONTEXT = decimal.Context(prec=60, Emax=9999, Emin=-9999, traps=[])
_NOISE = Decimal("1e-40")
_FIRST_DRAWS, _ALL_DRAWS = 6, 150


def _value(expr: Expr, values: Values) -> Decimal:
    """NaN where it has none. A sum runs over two like items."""

    def leaf(node: Expr) -> Decimal:
        if not isinstance(node, Call):
            return Decimal(node.text if isinstance(node, Number) else repr(values.get(syntax.to_text(node), math.nan)))
        function = FUNCTIONS[node.function]
        if function.kind == "conditional":
            return _value(node.operands[1 if _holds(node.operands[0], values) else 2], values)
        inner = _value(node.operands[0], values)
        if function.kind == "aggregate":
            return Decimal(function.form("decimals")([inner, inner]))
        scale = 10 ** syntax.decimals_of(node)
        return Decimal(function.form("decimals")(round(inner * scale, 30)) / scale)

    with decimal.localcontext(_CONTEXT), contextlib.suppress(ArithmeticError):
        return syntax.fold(expr, leaf, lambda function, operands: function.form("decimals")(*operands))
    return Decimal("NaN")


def _holds(expr: Expr | None, values: Values) -> bool:
    match expr and syntax.as_logic(expr):
        case Logic(op, operands):
            return (all if op == "and" else any)(_holds(one, values) for one in operands)
        case Unary("not", operand):
            return not _holds(operand, values)
        case Compare((op,), operands):
            return bool(FUNCTIONS[op].form("floats")(*(float(_value(one, values)) for one in operands)))
    return expr != Truth(False)


class Arbiter:
    """Decides within the quantities' declared ranges. Each method gives whether they are the same, and a witness."""

    def __init__(self, edition: Edition) -> None:
        self.edition, self.quantities = edition, edition.quantities
        self.formulas = functools.cache(self._formulas)
        self.conditions = functools.cache(self._conditions)

    @functools.cached_property
    def _theory(self) -> "Theory":
        from recupera.backends.prover import Prover
        from recupera.backends.smt import Theory

        return Theory(Prover(), self.edition)

    def equalities(self, printed: Compare, ruled: Compare, where: Expr | None) -> tuple[bool, Refutation | None]:
        """One may be the other solved for another quantity, or have terms on the other side."""
        (left, right), (own_left, own_right) = (map(syntax.bare, one.operands) for one in (printed, ruled))
        if left == own_left:
            return self.formulas(right, own_right, where)
        gap, own_gap = Binary("-", left, right), Binary("-", own_left, own_right)
        if self.formulas(left, right, where)[0] or self.formulas(own_left, own_right, where)[0]:
            return False, None  # it holds for all values, and so would agree with anything
        for name, value, other in ((own_left, own_right, printed), (left, right, ruled)):
            if isinstance(name, Name) and name.name in syntax.names(other) and name.name not in syntax.names(value):
                one, two = (_with(side, name, value) for side in other.operands)
                is_same, witness = self.formulas(one, two, where and _with(where, name, value))
                gaps = (witness.printed - witness.ruled, 0.0)[:: 1 if other is printed else -1] if witness else (0, 0)
                return is_same, witness and Refutation(witness.values, gaps[0], gaps[1], of_sides=True)
        if self.formulas(gap, Unary("-", own_gap), where)[0]:
            return True, None
        is_same, witness = self.formulas(gap, own_gap, where)
        return is_same, witness and witness._replace(of_sides=True)

    def _formulas(self, printed: Expr, ruled: Expr, where: Expr | None) -> tuple[bool, Refutation | None]:
        if normal_form(printed) == normal_form(ruled):
            return True, None

        def witness_at(values: Values) -> Refutation | None:
            one, other = _value(printed, values), _value(ruled, values)
            if not (one.is_finite() and other.is_finite() and _holds(where, values)):
                return None
            is_apart = abs(one - other) > _NOISE * (abs(one) + abs(other) + 1)
            return Refutation(values, float(one), float(other)) if is_apart else None

        draws = self._draws(syntax.names(printed, ruled, where))
        can_draw = all(self.quantities[name].numeric for name in syntax.names(printed, ruled))  # no choice, no date
        for count in (_FIRST_DRAWS, _ALL_DRAWS):
            if witness := next(filter(None, (witness_at(next(draws)) for _ in range(count * can_draw))), None):
                return False, witness
            if count == _FIRST_DRAWS and identical(printed, ruled, self.quantities):
                return True, None
        differ = Compare(("!=",), (printed, ruled))
        return self._never(syntax.conjunction(where, differ) or differ, witness_at)

    def _conditions(self, printed: Expr | None, ruled: Expr | None) -> tuple[bool, Refutation | None]:
        if normal_form(printed) == normal_form(ruled):
            return True, None
        one, other = printed or Truth(True), ruled or Truth(True)

        def witness_at(values: Values) -> Refutation:
            return Refutation(values, _holds(one, values), _holds(other, values))

        either = Logic("or", tuple(Logic("and", (a, Unary("not", b))) for a, b in ((one, other), (other, one))))
        is_same, witness = self._never(either, witness_at)
        return is_same, witness if witness and witness.printed != witness.ruled else None

    def _never(self, claim: Expr, witness_at: Callable[[Values], Refutation | None]) -> tuple[bool, Refutation | None]:
        """Values at which a formula has none do not count. A claim that has a value nowhere proves nothing."""
        theory, names = self._theory, syntax.names(claim)
        term = theory.term(claim)
        sides = (side for one in syntax.walk(claim) if isinstance(one, Compare) for side in one.operands)
        facts = [*map(theory.defined, dict.fromkeys(sides)), *theory.background(term)]
        answer = theory.prover.solve(term, *facts)
        if answer.status != "sat":
            return answer.status == "unsat" and theory.prover.solve(*facts).status != "unsat", None
        numbers = [name for name in names if self.quantities[name].numeric]
        answer = theory.prover.rounded(answer, map(theory.variable, numbers), term, *facts)
        return False, witness_at(theory.values(answer, numbers)) if len(numbers) == len(names) else None

    def _draws(self, names: tuple[str, ...]) -> Iterator[Values]:
        """Short decimals within the ranges: near 1 at first, and then ever further out."""
        generator = random.Random(0)
        for index in range(_FIRST_DRAWS + _ALL_DRAWS):
            values = {}
            for name in names:
                quantity = self.quantities[name]
                low, high = quantity.range.low, quantity.range.high
                size = 10 ** generator.uniform(-0.5 - index / 40, 0.5 + index / 25)
                if max(-low, high) < 1e300 and (index < _FIRST_DRAWS or index % 2):
                    value = generator.uniform(low, high)
                else:
                    value = low + size if low > -1e300 and low >= 0 else -size if index % 3 == 2 else size
                value = float(math.ceil(value) if quantity.type == "integer" else f"{value:.2g}")
                values[name] = value if low <= value <= high else min(max(value, low), high)
            yield values


def _with(expr: Expr, name: Name, value: Expr) -> Expr:
    return rewritten(expr, lambda node: value if node == name else None)
