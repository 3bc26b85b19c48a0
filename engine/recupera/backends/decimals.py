"""Exact values in 60-digit decimals, from the inputs as typed, for where floats cannot be trusted.

That is near a threshold or a step, at the edge of a range, and where a denominator has cancelled.
"""

import decimal
import operator
from collections.abc import Callable, Sequence
from decimal import Decimal

from recupera.backends.values import Many, Place, Values
from recupera.compile.operations import (
    Aggregate,
    Arithmetic,
    Calendar,
    CloseCall,
    Constant,
    Input,
    Root,
    Rounding,
    Selection,
    operands_first,
)
from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.functions import TIE
from recupera.language.syntax import Expr, Number

Formula = Callable[[Sequence[Decimal]], Decimal]
# Nothing traps: what has no value becomes NaN and stays NaN.
CONTEXT = decimal.Context(prec=60, Emax=10**12, Emin=-(10**12), traps=[])
_without_noise = decimal.Context(prec=45, Emax=CONTEXT.Emax, traps=[]).plus


def to_decimal(number: float) -> Decimal:
    """The decimal that a float stands for; or the simple fraction, as for 250 m³/h held in m³/s.

    >>> to_decimal(0.1), round(to_decimal(250 / 3600), 20)
    (Decimal('0.1'), Decimal('0.06944444444444444444'))
    """
    text = repr(float(number))
    if len(text) > 16 and abs(number) < 1e9:
        # The convergents of its continued fraction.
        rest, divisor = float(number).as_integer_ratio()
        top, bottom, last_top, last_bottom = 1, 0, 0, 1
        while divisor:
            whole, rest, divisor = rest // divisor, divisor, rest % divisor
            top, bottom, last_top, last_bottom = whole * top + last_top, whole * bottom + last_bottom, top, bottom
            if bottom > 1_000_000:
                break
            if top / bottom == number:
                return CONTEXT.divide(top, bottom)
    return Decimal(text)


def denoised(x: Decimal) -> Decimal:
    """Without its last digits: 1/3 * 3 is 0.999…9 in any number of them."""
    return Decimal(0) if x.adjusted() < -45 else _without_noise(x)


def formula_of(expr: Expr, leaves: Sequence[Expr]) -> Formula:
    """Arithmetic as a function of the values of its leaves. Call that within CONTEXT."""

    def leaf(node: Expr) -> Formula:
        number = Decimal(node.text) if isinstance(node, Number) else None
        return operator.itemgetter(leaves.index(node)) if number is None else lambda values: number

    def applied(function: Function, operands: list[Formula]) -> Formula:
        form = function.form("decimals")
        return lambda values: form(*[operand(values) for operand in operands])

    return syntax.fold(expr, leaf, applied)


def _formula_value(operation: Arithmetic, operands: Sequence[Decimal]) -> Decimal:
    if "decimals" not in operation.cache:
        operation.cache["decimals"] = formula_of(operation.expr, operation.leaves)
    return Decimal(operation.cache["decimals"](operands))


def exact(values: Values, key: str, index: int = 0, level: str | None = None) -> Decimal:
    """The exact value of a number that has been computed, for one row or one item of the list `level`."""
    known: dict[Place, Decimal] = values.memo.setdefault("decimals", {})
    root = values.place(key, index, level)
    if root not in known:
        sources: dict[Place, list[Place] | Decimal] = {}

        def operands_of(place: Place) -> list[Place]:
            found = sources[place] = _sources(values, *place)
            return found if isinstance(found, list) else []

        with decimal.localcontext(CONTEXT):
            for place in operands_first([root], operands_of, known):
                found = sources.pop(place)
                known[place] = _combined(values, place, [known[p] for p in found]) if isinstance(found, list) else found
    return known[root]


def _sources(values: Values, key: str, index: int) -> list[Place] | Decimal:
    """The places that a value is made of, or the value itself."""
    operation, level = values.operations[key], values.level_of(key)
    typed = values.given_value(key)
    if isinstance(typed, Many):
        typed = typed.at(index if typed.list or not level else values.row_of(index, level))
    if typed is not None:
        return to_decimal(typed)
    match operation:
        case Constant():
            return Decimal(operation.text)
        case Input() | Rounding() | Root() | Calendar():
            return to_decimal(values.at(key, index, level))
        case Arithmetic():
            return [values.place(operand, index, level) for operand in operation.operands]
        case Selection():
            position = values.branch_at(operation, index, level)
            if position is None:  # the value was put in from outside
                return to_decimal(values.at(key, index, level))
            return [values.place(operation.formulas[position], index, level)]
        case Aggregate():
            (operand,), items = operation.operands, values.items_of(index, operation.over)
            terms = values[operand]
            if not items or operation.function.flat:
                return to_decimal(values.at(key, index))
            if not (isinstance(terms, Many) and terms.list):
                return [values.place(operand, index, None)]
            shortcut = terms.exact_aggregate(operation, index, values)
            return [(operand, item) for item in items] if shortcut is None else shortcut
    raise TypeError(f"{operation} is not a number")


def _combined(values: Values, place: Place, operands: list[Decimal]) -> Decimal:
    operation = values.operations[place[0]]
    if isinstance(operation, Arithmetic):
        return _formula_value(operation, operands)
    if not isinstance(operation, Aggregate):
        return operands[0]
    alike = len(values.items_of(place[1], operation.over)) // len(operands)
    if operation.function.adds:
        return Decimal(operation.function.form("decimals")(operands) * alike)
    return Decimal(operation.function.form("decimals")(operands * alike))


def arithmetic(values: Values, operation: Arithmetic, index: int, level: str | None) -> float:
    """NaN where it has no value."""
    operands = [exact(values, key, index, level) for key in operation.operands]
    with decimal.localcontext(CONTEXT):
        return float(_formula_value(operation, operands))


def rounded(values: Values, operation: Rounding, index: int, level: str | None) -> float:
    x, places = denoised(exact(values, operation.operands[0], index, level)), operation.decimals
    with decimal.localcontext(CONTEXT):
        return float(operation.function.form("decimals")(x.scaleb(places)).scaleb(-places)) + 0.0


def sign(values: Values, left: str, right: str, index: int, level: str | None) -> float:
    """Of left less right: -1.0, 0.0 or 1.0; NaN if a side has no value."""
    return _sign_of(exact(values, left, index, level), exact(values, right, index, level))


def side_of_edge(values: Values, operation: CloseCall, edge: float, index: int) -> float:
    """As `sign`. A rounding has no operand for its edge."""
    left, *right = (exact(values, key, index) for key in operation.operands)
    return _sign_of(left, right[0] if right else to_decimal(edge))


def _sign_of(a: Decimal, b: Decimal) -> float:
    with decimal.localcontext(CONTEXT):
        tied = a.is_finite() and b.is_finite() and abs(a - b) <= TIE * (abs(b) + 1)
        return 0.0 if tied else float(a.compare(b))


def nearest_float(values: Values, key: str, index: int, level: str | None) -> float:
    return float(denoised(exact(values, key, index, level)))
