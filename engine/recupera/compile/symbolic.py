"""Arithmetic from a formula's tree as sympy objects. No text is ever handed to sympy's own parser."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy

from recupera.language.syntax import Binary, Call, Expr, Number, Unary, to_text

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "exp": sympy.exp,
    "ln": sympy.log,
    "sqrt": sympy.sqrt,
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
}
# sympy's own versions of these are slow to build, and nothing is gained by them where no algebra follows.
_INERT_WHEN_UNEVALUATED = ("min", "max", "log10")


def to_sympy(expr: Expr, leaf: Callable[[Expr], Any], evaluate: bool = True) -> Any:
    """`leaf` is asked first about every node: it gives a symbol for each name, and None for what it leaves alone.

    Constants become exact rationals. Without `evaluate`, nothing is reordered or cancelled. `round` and the list
    functions become undefined functions of the same name.
    """
    if (special := leaf(expr)) is not None:
        return special

    def convert(operand: Expr) -> Any:
        return to_sympy(operand, leaf, evaluate)

    match expr:
        case Number("infinity"):
            return sympy.oo
        case Number(text):
            return sympy.Rational(*Fraction(text).as_integer_ratio())
        case Unary("()", operand):
            return convert(operand)
        case Unary("-", operand):
            return sympy.Mul(-1, convert(operand), evaluate=evaluate)
        case Binary("^", left, right):
            return _power(convert(left), convert(right), evaluate)
        case Binary("+" | "-" as op, left, right):
            return sympy.Add(convert(left), convert(right if op == "+" else Unary("-", right)), evaluate=evaluate)
        case Binary(op, left, right):
            factor = convert(right) if op == "*" else sympy.Pow(convert(right), -1, evaluate=evaluate)
            return sympy.Mul(convert(left), factor, evaluate=evaluate)
        case Call("log10", (operand,)) if evaluate:
            return sympy.log(convert(operand), 10)
        case Call(function, operands):
            if function in _FUNCTIONS and (evaluate or function not in _INERT_WHEN_UNEVALUATED):
                return _FUNCTIONS[function](*map(convert, operands), evaluate=evaluate)
            return sympy.Function(function)(*map(convert, operands))
    raise TypeError(f"{to_text(expr)} is not arithmetic")


def _power(base: Any, exponent: Any, evaluate: bool) -> Any:
    # sympy would write out every digit of a tower of powers.
    coefficient = base.as_coeff_Mul()[0]
    huge = coefficient.is_Rational and exponent.is_Rational
    huge = huge and max(abs(coefficient.p), coefficient.q).bit_length() * max(abs(exponent.p), exponent.q) > 10_000
    if huge and evaluate:
        return sympy.Pow(base, sympy.Float(exponent, 40))
    return sympy.Pow(base, exponent, evaluate=evaluate)
