"""Derivatives along the path that a case took. sympy differentiates each formula, and the chain rule joins them.

They are evaluated in 60-digit decimals: next to a removable singularity, a derivative cancels worse than its formula.
"""

import decimal
import functools
import math
from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from typing import Any

import sympy

from recupera.backends.symbolic import to_sympy
from recupera.language import syntax
from recupera.language.syntax import Binary, Call, Expr, Name
from recupera.rules.model import Branch
from recupera.rules.references import free_lists
from recupera.run import exact
from recupera.run.deep import TooDeep, unwound
from recupera.run.scope import Scope

Gradient = dict[str, Decimal]  # by input; one that is absent has no influence
_SMOOTH = ("exp", "ln", "log10", "sqrt")
_CONTEXT = decimal.Context(prec=60, traps=[])


@functools.lru_cache(maxsize=4096)
def _partials(expr: Expr) -> tuple[tuple[Expr, Any, Any], ...]:
    """Each name and each function that is not smooth, with its symbol and the derivative by it."""
    symbols: dict[Expr, Any] = {}

    def leaf(node: Expr) -> Any:
        if isinstance(node, Name) or (isinstance(node, Call) and node.function not in _SMOOTH):
            return symbols.setdefault(node, sympy.Symbol(f"x{len(symbols)}"))
        return None

    form = to_sympy(expr, leaf)
    # powsimp turns x^n / x into x^(n - 1), which has a value at 0.
    return tuple((node, symbol, sympy.powsimp(form.diff(symbol), combine="exp")) for node, symbol in symbols.items())


def _value(form: Any, values: Mapping[Any, Decimal]) -> Decimal:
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
    return Decimal(str(form.evalf(60))) if form.is_number and form.is_real else Decimal("NaN")


def _combined(terms: Iterable[tuple[Decimal, Gradient]]) -> Gradient:
    total: Gradient = {}
    for factor, gradient in terms:
        for name, slope in gradient.items():
            total[name] = total.get(name, 0) + factor * slope
    return total


class Derivatives:
    """`tied` collects the inputs for which a min, max or abs sits exactly on its corner."""

    def __init__(self, scope: Scope, inputs: Collection[str]) -> None:
        self.scope, self.inputs = scope, inputs
        self.quantities = scope.resolvers.edition.quantities
        self.tied: set[str] = set()
        self._known: dict[tuple[int, str], Gradient] = {}

    def of(self, expr: Expr) -> dict[str, float]:
        """The derivative of arithmetic by each input that it depends on; NaN or infinite where there is none."""
        with decimal.localcontext(_CONTEXT):
            gradient = unwound(lambda part: self._gradient(part, self.scope), expr)
            return {name: float(exact.denoised(slope)) for name, slope in gradient.items()}

    def _gradient(self, expr: Expr, scope: Scope) -> Gradient:
        match expr := syntax.bare(expr):
            case Name(name):
                return self._of_quantity(scope.home_of(self.quantities[name]), name)
            case Call(function) if function not in _SMOOTH:
                return self._of_call(expr, scope)
        partials = _partials(expr)
        moving = [(form, gradient) for node, _, form in partials if (gradient := self._gradient(node, scope))]
        values = {symbol: exact.evaluate(node, scope) for node, symbol, _ in partials} if moving else {}
        return _combined((_value(form, values), gradient) for form, gradient in moving)

    def _of_quantity(self, scope: Scope, name: str) -> Gradient:
        key = (id(scope), name)
        if key not in self._known:
            branch = scope.chosen.get(name)
            try:
                if branch is None or branch.right is None:
                    self._known[key] = {name: Decimal(1)} if name in self.inputs else {}
                else:
                    own = self._implicit(branch, scope) if branch.implicit else self._gradient(branch.right, scope)
                    self._known[key] = own
            except RecursionError:
                raise TooDeep(functools.partial(self._of_quantity, scope), name) from None
        return self._known[key]

    def _implicit(self, branch: Branch, scope: Scope) -> Gradient:
        """From F(y, x) = 0, dy/dx is -F_x / F_y. For that, the unknown briefly counts as an input."""
        assert branch.right is not None
        self._known[id(scope), branch.target] = {branch.target: Decimal(1)}
        try:
            residual = dict(self._gradient(Binary("-", branch.left, branch.right), scope))
        finally:
            del self._known[id(scope), branch.target]
        return _combined([(-1 / residual.pop(branch.target, Decimal(0)), residual)])

    def _of_call(self, call: Call, scope: Scope) -> Gradient:
        function, first = call.function, call.operands[0]
        if function in (*syntax.ROUNDINGS, "count"):
            return {}
        options: list[tuple[Expr, Scope]]
        if function in syntax.AGGREGATES:
            (list_name,) = free_lists(first, self.quantities)
            options = [(first, item) for item in scope.items_of(list_name)]
        else:
            operands = (first, syntax.Unary("-", first)) if function == "abs" else call.operands
            options = [(operand, scope) for operand in operands]
        if function == "sum":
            return _combined((Decimal(1), self._gradient(*option)) for option in options)
        values = [exact.evaluate(*option) for option in options]
        best = min(values) if function in ("min", "smallest") else max(values)
        near = Decimal("1e-12") * (abs(best) if best.is_finite() else 0)
        pairs = zip(options, values, strict=True)
        winners = [self._gradient(*option) for option, value in pairs if value == best or abs(value - best) <= near]
        self.tied.update(name for one in winners for name in one if any(o.get(name) != one[name] for o in winners))
        return winners[0]
