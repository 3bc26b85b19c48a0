"""Derivatives along the branches that a case took. sympy differentiates each formula, and the chain rule joins them.

They are evaluated in 60-digit decimals: next to a removable singularity, a derivative cancels worse than its formula.
"""

import decimal
import functools
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

import sympy

from recupera.backends import decimals
from recupera.backends.symbolic import to_sympy
from recupera.backends.values import Place, Values
from recupera.compile.operations import Aggregate, Arithmetic, Root, Rounding, Selection, operands_first
from recupera.errors import Problem
from recupera.language import syntax
from recupera.language.function_row import Function, MissingForm
from recupera.language.functions import NAN
from recupera.language.syntax import Expr

Gradient = dict[str, Decimal]  # by input; one that is absent has no influence
_UNKNOWN = "the unknown"  # of an implicit equation, which briefly counts as an input


def _has_corners(expr: Expr) -> bool:
    function = syntax.function_of(expr)
    return bool(function and function.kind == "arithmetic" and function.picks)


def _is_flat(expr: Expr) -> bool:
    function = syntax.function_of(expr)
    return bool(function and function.flat)


@functools.lru_cache(maxsize=4096)
def _partials(expr: Expr) -> tuple[tuple[Expr, Any, Any], ...]:
    """Each name and each function that is not smooth, with its symbol and the derivative by it."""
    symbols: dict[Expr, Any] = {}

    def symbol(node: Expr) -> Any:
        is_leaf = isinstance(node, syntax.Name) or syntax.is_call(node, "rounding", "aggregate", "conditional")
        if is_leaf or _has_corners(node) or _is_flat(node):
            return symbols.setdefault(node, sympy.Symbol(f"x{len(symbols)}"))
        return None

    form = to_sympy(expr, symbol)
    # powsimp turns x^n / x into x^(n - 1), which has a value at 0.
    return tuple((node, x, sympy.powsimp(form.diff(x), combine="exp")) for node, x in symbols.items())


def _value(form: Any, values: Mapping[Any, Decimal]) -> Decimal:
    """NaN where it is no real number."""
    if form.is_Symbol:
        return values[form]
    if form.is_Rational:
        return Decimal(form.p) / Decimal(form.q)
    parts: list[Decimal] = [_value(part, values) for part in form.args]
    if form.is_Add or form.is_Mul:
        return Decimal(sum(parts) if form.is_Add else math.prod(parts))
    if form.is_Pow:
        return parts[0] ** parts[1] if parts[1] else Decimal(1)
    if isinstance(form, sympy.exp | sympy.log):
        return parts[0].exp() if isinstance(form, sympy.exp) else parts[0].ln()
    if not all(part.is_finite() for part in parts):
        return NAN
    number = (form.func(*(sympy.Rational(*part.as_integer_ratio()) for part in parts)) if parts else form).evalf(60)
    return Decimal(str(number)) if number.is_Number and number.is_real else NAN


def _combined(terms: Iterable[tuple[Decimal, Gradient]]) -> Gradient:
    total: Gradient = {}
    for factor, gradient in terms:
        for name, slope in gradient.items():
            total[name] = total.get(name, 0) + factor * slope
    return total


def _no_slope(function: Function) -> MissingForm:
    return MissingForm(Problem("unsupported", f"The function {function.name} has no rule for its slope."))


class Derivatives:
    """By the given `inputs`. `tied` collects those for which a min, max or abs sits exactly on its corner."""

    def __init__(self, values: Values, inputs: Collection[str]) -> None:
        self.values, self.inputs = values, inputs
        self.tied: set[str] = set()
        self._known: dict[Place, Gradient] = {}

    def of(self, expr: Expr) -> dict[str, float]:
        """The derivative of arithmetic by each input that it depends on; NaN or infinite where there is none."""
        root = (self.values.operations.key(expr), 0)
        with decimal.localcontext(decimals.CONTEXT):
            for place in operands_first([root], self._operands_of, self._known):
                self._known[place] = self._gradient(place, self._operands_of(place))
            return {name: float(decimals.denoised(slope)) for name, slope in self._known[root].items()}

    def _operands_of(self, place: Place) -> list[Place]:
        values, (key, index) = self.values, place
        operation, level = values.operations[key], values.level_of(key)
        keys: Sequence[str] = operation.operands if isinstance(operation, Arithmetic | Root) else ()
        if isinstance(operation, Aggregate) and not operation.function.flat:
            items = values.items_of(0, operation.over)
            return [values.place(operation.operands[0], item, operation.over) for item in items]
        if isinstance(operation, Selection) and key not in values.given:
            keys = [operation.formulas[values.branch_at(operation, index, level) or 0]]
        return [values.place(operand, index, level) for operand in keys]

    def _exact(self, place: Place) -> Decimal:
        return decimals.exact(self.values, *place, self.values.level_of(place[0]))

    def _gradient(self, place: Place, operands: list[Place]) -> Gradient:
        operation, gradients = self.values.operations[place[0]], [self._known[operand] for operand in operands]
        if isinstance(operation, Rounding) and not operation.function.flat:
            raise _no_slope(operation.function)
        if not any(gradients):
            return {operation.key: Decimal(1)} if operation.key in self.inputs and not operands else {}
        if isinstance(operation, Arithmetic):
            return self._of_formula(operation, operands, gradients)
        if isinstance(operation, Root):
            # From curve(y, x) = goal, dy is (d goal - curve_x dx) / curve_y.
            at, known = operation.position, operands[1:]
            with_unknown = [*gradients[1 : at + 1], {_UNKNOWN: Decimal(1)}, *gradients[at + 1 :]]
            curve = dict(self._of_formula(operation.curve, [*known[:at], place, *known[at:]], with_unknown))
            steepness = curve.pop(_UNKNOWN, Decimal(0))
            return _combined([(1 / steepness, gradients[0]), (-1 / steepness, curve)])
        if not isinstance(operation, Aggregate):
            return gradients[0]
        if operation.function.adds:
            return _combined((Decimal(1), gradient) for gradient in gradients)
        return self._of_winner(operation.function, list(map(self._exact, operands)), gradients)

    def _of_formula(self, operation: Arithmetic, operands: list[Place], gradients: list[Gradient]) -> Gradient:
        numbers = dict(zip(operation.leaves, map(self._exact, operands), strict=True))
        of_leaves = dict(zip(operation.leaves, gradients, strict=True))

        def gradient(expr: Expr) -> Gradient:
            expr = syntax.bare(expr)
            if expr in of_leaves:
                return of_leaves[expr]
            if _is_flat(expr):
                return {}
            function, options = syntax.function_of(expr), syntax.children(expr)
            if function and _has_corners(expr):
                options = options if options[1:] else (*options, syntax.Unary("-", *options))
                values = [_exact(option, numbers) for option in options]
                return self._of_winner(function, values, list(map(gradient, options)))
            partials = _partials(expr)
            moving = [(form, own) for node, _, form in partials if (own := gradient(node))]
            symbols = {symbol: _exact(node, numbers) for node, symbol, _ in partials} if moving else {}
            return _combined((_value(form, symbols), own) for form, own in moving)

        return gradient(operation.expr)

    def _of_winner(self, function: Function, values: list[Decimal], gradients: list[Gradient]) -> Gradient:
        if function.picks is None:
            raise _no_slope(function)
        best = function.picks(values)
        near = Decimal("1e-12") * (abs(best) if best.is_finite() else 0)
        winners = [
            own for own, value in zip(gradients, values, strict=True) if value == best or abs(value - best) <= near
        ]
        self.tied.update(name for one in winners for name in one if any(o.get(name) != one[name] for o in winners))
        return winners[0]


def _exact(expr: Expr, numbers: Mapping[Expr, Decimal]) -> Decimal:
    return decimals.formula_of(expr, list(numbers))(list(numbers.values()))
