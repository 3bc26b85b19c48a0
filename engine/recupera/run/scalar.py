"""The plain-float path: for each quantity, a function of a Scope that is put together once from its kernels."""

import math
from collections.abc import Callable
from operator import itemgetter
from typing import Any

from recupera.compile.kernels import Kernels, implicit_form, is_operand, operands_of
from recupera.language import syntax
from recupera.language.syntax import Call, Compare, Expr, Given, Logic, Name, Number, Truth, Unary, Word
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Quantity, Value
from recupera.rules.references import NUMBER, expression_kind, free_lists
from recupera.run import exact, failures, roots
from recupera.run.scope import Scope

Resolver = Callable[[Scope], Value]
_AGGREGATES: dict[str, Callable[..., float]] = {"sum": math.fsum, "count": len, "largest": max, "smallest": min}


def _watch(difference: float, *terms: float) -> float:
    if difference - difference:
        raise OverflowError
    for term in terms:
        if abs(difference) < exact.CANCELLED * abs(term):
            raise ArithmeticError
    return difference


FUNCTIONS = {
    **{"exp": math.exp, "ln": math.log, "log10": math.log10, "power": math.pow, "abs": abs},
    **{"least": min, "most": max, "watch": _watch, "infinity": math.inf},
}
# A search for a root passes through points that have no exact value to fall back on.
UNWATCHED = {"watch": lambda difference, *terms: difference}


def is_typed(expr: Expr, edition: Edition) -> bool:
    """Whether the float is the nearest to a decimal that someone typed. Two of those compare exactly as they are."""
    match syntax.bare(expr):
        case Number():
            return True
        case Unary("-", operand):
            return is_typed(operand, edition)
        case Name(name):
            return name not in edition.branches
    return False


def clear_rounding(call: Call) -> Callable[[float], float | None]:
    """The rounding in floats. It gives None for a value too near a step to tell."""
    scale, shift, upward = 10.0 ** exact.decimals_of(call), 0.5 * (call.function == "round"), call.function == "ceil"

    def rounded(value: float) -> float | None:
        whole, part = divmod(value * scale + shift, 1.0)
        clear = 0.5 - abs(part - 0.5) > exact.NEAR_RELATIVE * abs(whole) + exact.NEAR_ABSOLUTE
        return (whole + upward) / scale if clear else None

    return rounded


class ScalarCode(dict[str, Resolver]):
    """Resolvers by key, built on first use. Conditions have three values: True, False, and None for undecided."""

    def __init__(self, edition: Edition, kernels: Kernels) -> None:
        self.edition, self.kernels = edition, kernels
        self.compiled: dict[tuple[Expr, str], Resolver] = {}

    def __missing__(self, name: str) -> Resolver:
        quantity = self.edition.quantities[name]
        single = self._dispatch(quantity) if name in self.edition.branches else lambda scope: quantity.default
        self[name] = resolver = _over_list(quantity, single) if quantity.list else single
        return resolver

    def expression(self, expr: Expr, entry_id: str = "") -> Resolver:
        """`entry_id` is the rule to name if the arithmetic fails."""
        if (resolver := self.compiled.get((expr, entry_id))) is None:
            resolver = self.compiled[expr, entry_id] = self._build(syntax.as_logic(expr), entry_id)
        return resolver

    def _build(self, expr: Expr, entry_id: str) -> Resolver:
        match expr:
            case Number(text):
                number = float(text)
                return lambda scope: number
            case Word(value) | Truth(value):
                return lambda scope: value
            case Given(name):
                return lambda scope: name in scope.given
            case Unary("not", operand):
                inner = self.expression(operand, entry_id)
                return lambda scope: None if (truth := inner(scope)) is None else not truth
            case Logic(op, operands):
                return _logic(op == "or", [self.expression(operand, entry_id) for operand in operands])
            case Compare((op,), (left, right)):
                return self._comparison(op, left, right, entry_id)
        return itemgetter(self._key(expr, entry_id)) if is_operand(expr) else self._arithmetic(expr, entry_id)

    def _key(self, operand: Expr, entry_id: str) -> str:
        key = syntax.to_text(operand)
        if isinstance(operand, Call) and key not in self:
            build = self._rounding if operand.function in syntax.ROUNDINGS else self._aggregate
            self[key] = build(operand, entry_id)
        return key

    def _arithmetic(self, expr: Expr, entry_id: str) -> Resolver:
        kernel = self.kernels.bind(expr, FUNCTIONS)
        keys = [self._key(operand, entry_id) for operand in operands_of(expr)]
        fetch: Any = itemgetter(*keys) if len(keys) > 1 else lambda scope: [scope[key] for key in keys]

        def arithmetic(scope: Scope) -> float | None:
            values = fetch(scope)
            if None in values:
                return None
            try:
                value: float = kernel(*values)
                if value - value == 0:
                    return value
            except (ArithmeticError, ValueError):
                pass
            if math.isnan(value := float(exact.evaluate(expr, scope))):
                raise failures.undefined(scope, entry_id, expr)
            return value

        return arithmetic

    def _comparison(self, op: str, left: Expr, right: Expr, entry_id: str) -> Resolver:
        test = exact.COMPARISONS[op]
        first, second = self.expression(left, entry_id), self.expression(right, entry_id)
        numeric = expression_kind(left, self.edition.quantities) == NUMBER
        delicate = numeric and not (is_typed(left, self.edition) and is_typed(right, self.edition))
        relative, absolute = exact.NEAR_RELATIVE, exact.NEAR_ABSOLUTE
        if isinstance(left, Name) and isinstance(right, Word):
            name, word = left.name, right.text
            return lambda scope: None if (value := scope[name]) is None else test(value, word)

        def comparison(scope: Scope) -> Any:
            a, b = first(scope), second(scope)
            if a is None or b is None:
                return None
            if delicate and abs(a - b) <= relative * abs(b) + absolute:
                return test(exact.sign_of_difference(left, right, scope), 0.0)
            return test(a, b)

        return comparison

    def _rounding(self, call: Call, entry_id: str) -> Resolver:
        inner, if_clear = self.expression(call.operands[0], entry_id), clear_rounding(call)

        def rounding(scope: Scope) -> float | None:
            if (value := inner(scope)) is None:
                return None
            if (rounded := if_clear(value)) is not None:
                return rounded
            if math.isnan(value := float(exact.evaluate(call, scope))):
                raise failures.undefined(scope, entry_id, call)
            return value + 0.0

        return rounding

    def _aggregate(self, call: Call, entry_id: str) -> Resolver:
        inner, reduce = self.expression(call.operands[0], entry_id), _AGGREGATES[call.function]
        (list_name,) = free_lists(call.operands[0], self.edition.quantities)

        def aggregate(scope: Scope) -> float | None:
            terms = [inner(item) for item in scope.items_of(list_name)]
            try:
                return None if None in terms else float(reduce(terms))
            except (ValueError, OverflowError):
                raise failures.undefined(scope, entry_id, call) from None

        return aggregate

    def _dispatch(self, quantity: Quantity) -> Resolver:
        name, numeric, whole = quantity.name, quantity.numeric, quantity.type == "integer"
        low, high, _ = quantity.range
        options = [
            (branch, self.expression(branch.when, branch.equation) if branch.when else None, index)
            for index, branch in enumerate(self.edition.branches[name])
        ]
        formulas: dict[int, Resolver] = {}

        def dispatch(scope: Scope) -> Value:
            taken, undecided = None, False
            for option in options:
                holds = option[1] is None or option[1](scope)
                if holds:
                    if taken:
                        raise failures.overlap(scope, taken[0], option[0])
                    taken = option
                elif holds is None:
                    undecided = True
            if taken is None:
                if undecided or quantity.ask:
                    return None
                raise failures.no_equation(scope, name)
            scope.chosen[name] = taken[0]
            if taken[2] not in formulas:
                formulas[taken[2]] = self._formula(taken[0])
            value = formulas[taken[2]](scope)
            if value is None or not numeric or (low <= value <= high and not (whole and value % 1)):
                return value
            return _second_look(scope, quantity, taken[0], value)

        return dispatch

    def _formula(self, branch: Branch) -> Resolver:
        if branch.right is None:
            return lambda scope: None
        return self._implicit(branch) if branch.implicit else self.expression(branch.right, branch.equation)

    def inverse(self, branch: Branch) -> roots.Inverse:
        """For an implicit equation in which the unknown has one side to itself."""
        kernel = self.kernels.bind(implicit_form(branch)[0], FUNCTIONS | UNWATCHED)
        return roots.Inverse(_curve(kernel), *self.edition.quantities[branch.target].range[:2])

    def solver(self, branch: Branch) -> Callable[..., float]:
        """The root, as a function of the goal and then the other operands of the unknown's side."""
        side = implicit_form(branch)[0]
        operands = operands_of(side)
        if len(operands) == 1:
            return self.inverse(branch)
        kernel, slot = self.kernels.bind(side, FUNCTIONS | UNWATCHED), operands.index(Name(branch.target))
        low, high, _ = self.edition.quantities[branch.target].range

        def solve(goal: float, *known: float) -> float:
            return roots.solve(_curve(lambda x: kernel(*known[:slot], x, *known[slot:])), goal, low, high)

        return solve

    def _implicit(self, branch: Branch) -> Resolver:
        side, other = implicit_form(branch)
        goal_of = self.expression(other, branch.equation)
        keys = [self._key(operand, branch.equation) for operand in operands_of(side) if operand != Name(branch.target)]
        solver = self.solver(branch)

        def implicit(scope: Scope) -> float | None:
            goal, known = goal_of(scope), [scope[key] for key in keys]
            if goal is None or None in known:
                return None
            try:
                return solver(goal, *known)
            except roots.NoSingleRoot as error:
                raise failures.no_single_root(scope, branch, error.count) from None

        return implicit


class OtherReading(ScalarCode):
    """The code for an edition that differs from that of `base` in its readings alone. It borrows what is the same."""

    def __init__(self, edition: Edition, base: ScalarCode) -> None:
        super().__init__(edition, base.kernels)
        self.base = base

    def __missing__(self, key: str) -> Resolver:
        if self.edition.branches.get(key) != self.base.edition.branches.get(key):
            return super().__missing__(key)
        self[key] = resolver = self.base[key]
        return resolver

    def expression(self, expr: Expr, entry_id: str = "") -> Resolver:
        return self.base.expression(expr, entry_id)


def _curve(kernel: Callable[[float], float]) -> roots.Function:
    def f(x: float) -> float:
        try:
            return kernel(x)
        except (ArithmeticError, ValueError):
            return math.nan

    return f


def _logic(deciding: bool, parts: list[Resolver]) -> Resolver:
    def logic(scope: Scope) -> bool | None:
        outcome: bool | None = not deciding
        for part in parts:
            truth = part(scope)
            if truth is None:
                outcome = None
            elif truth == deciding:
                return deciding
        return outcome

    return logic


def _over_list(quantity: Quantity, single: Resolver) -> Resolver:
    def resolver(scope: Scope) -> Value:
        if scope.list_name or not quantity.list:
            return single(scope)
        values = [item[quantity.name] for item in scope.items_of(quantity.list)]
        return None if None in values else values

    return resolver


def _second_look(scope: Scope, quantity: Quantity, branch: Branch, value: float) -> float:
    """A float that misses its range may be a rounding error at the very edge."""
    if value == math.inf and quantity.infinite:
        return value
    if branch.right and not branch.implicit:
        precise = float(exact.denoised(exact.evaluate(branch.right, scope)))
        if quantity.range.low <= precise <= quantity.range.high and (quantity.type == "number" or precise.is_integer()):
            return precise
    raise failures.out_of_range(scope, branch, value)
