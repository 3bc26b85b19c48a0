"""Decimal arithmetic for the steps that floats cannot be trusted with. The scalar and the array path share it.

A float result is kept unless it is `near` a threshold or a denominator has cancelled. Then the step is redone here,
from the inputs as typed, in 60 digits. Values are Decimals, or numpy arrays of them.
"""

import decimal
import operator
from collections.abc import Callable
from decimal import Decimal
from typing import Any, Protocol

from recupera.language.syntax import AGGREGATES, ROUNDINGS, Binary, Call, Expr, Name, Number, Unary

# Far wider than the error of any float formula; a false alarm only costs time.
NEAR_RELATIVE, NEAR_ABSOLUTE = 1e-9, 1e-7
# A difference smaller than this share of one of its terms has lost too many digits to divide by.
CANCELLED = 1e-5
COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}

# Nothing traps: what has no value becomes NaN and stays NaN.
_CONTEXT = decimal.Context(prec=60, Emax=10**12, Emin=-(10**12), traps=[])
_TIE = Decimal("1e-45")
_NAN = Decimal("NaN")
_ROUNDING_MODES = {"floor": decimal.ROUND_FLOOR, "ceil": decimal.ROUND_CEILING, "round": decimal.ROUND_HALF_UP}
_without_noise = decimal.Context(prec=45, Emax=_CONTEXT.Emax, traps=[]).plus


class Source(Protocol):
    """Where the exact values of names and sums come from."""

    def exact(self, operand: Name | Call) -> Any: ...

    def each(self, function: Callable[..., Any], *values: Any) -> Any:
        """Apply a function of Decimals to values of this source."""


def to_decimal(number: float) -> Decimal:
    """The decimal that a float stands for; or the simple fraction, as for 250 m³/h held in m³/s."""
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
                return _CONTEXT.divide(top, bottom)
    return Decimal(text)


def evaluate(expr: Expr, source: Source) -> Any:
    with decimal.localcontext(_CONTEXT):
        return _value(expr, source)


def sign_of_difference(left: Expr, right: Expr, source: Source) -> Any:
    """-1.0, 0.0 or 1.0; NaN if a side has no value."""
    with decimal.localcontext(_CONTEXT):
        return source.each(_sign, _value(left, source), _value(right, source))


def decimals_of(rounding: Call) -> int:
    digits = rounding.operands[-1]
    return int(digits.text) if len(rounding.operands) == 2 and isinstance(digits, Number) else 0


def _value(expr: Expr, source: Source) -> Any:
    match expr:
        case Name():
            return source.exact(expr)
        case Number(text):
            return Decimal(text)
        case Unary(op, operand):
            return -_value(operand, source) if op == "-" else _value(operand, source)
        case Binary(op, left, right):
            return source.each(_FUNCTIONS[op], _value(left, source), _value(right, source))
        case Call(function, operands):
            if function in AGGREGATES:
                return source.exact(expr)
            if function in ROUNDINGS:
                step, mode = Decimal(1).scaleb(-decimals_of(expr)), _ROUNDING_MODES[function]
                return source.each(lambda x: denoised(x).quantize(step, mode), _value(operands[0], source))
            return source.each(_FUNCTIONS[function], *(_value(operand, source) for operand in operands))
    raise TypeError(f"{expr} is not arithmetic")


def denoised(x: Decimal) -> Decimal:
    """1/3 * 3 is 0.999…9 in any number of digits."""
    return Decimal(0) if x.adjusted() < -45 else _without_noise(x)


def _sign(a: Decimal, b: Decimal) -> float:
    if a.is_finite() and b.is_finite() and abs(a - b) <= _TIE * (abs(b) + 1):
        return 0.0
    return float(a.compare(b))


def _finite(x: Decimal) -> Decimal:
    return x if x.is_finite() else _NAN


def _extreme(pick: Callable[..., Decimal]) -> Callable[..., Decimal]:
    return lambda *values: _NAN if any(value.is_nan() for value in values) else pick(values)


def _without_overflow(operation: Callable[[Decimal, Decimal], Decimal]) -> Callable[..., Decimal]:
    """An overflow must not pass for infinity: dividing by it would give a plausible zero."""

    def checked(a: Decimal, b: Decimal) -> Decimal:
        value = operation(a, b)
        return _NAN if value.is_infinite() and a.is_finite() and b.is_finite() else value

    return checked


_FUNCTIONS: dict[str, Callable[..., Decimal]] = {
    "+": _without_overflow(operator.add),
    "-": _without_overflow(operator.sub),
    "*": _without_overflow(operator.mul),
    "/": _without_overflow(lambda a, b: a / b if abs(b) > _TIE else _NAN),
    "^": lambda a, b: Decimal(1) if a == b == 0 else _finite(a**b),
    "exp": lambda x: _finite(x.exp()),
    "ln": lambda x: _finite(x.ln()),
    "log10": lambda x: _finite(x.log10()),
    "sqrt": Decimal.sqrt,
    "abs": abs,
    "min": _extreme(min),
    "max": _extreme(max),
}
