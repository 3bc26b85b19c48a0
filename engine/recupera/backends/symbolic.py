"""Turns arithmetic into sympy expressions, for algebra and derivatives. No text reaches sympy's own parser."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy

from recupera.language import syntax
from recupera.language.syntax import Expr, Number


def rational(number: Number) -> Any:
    return sympy.oo if number.text == "infinity" else sympy.Rational(*Fraction(number.text).as_integer_ratio())


def to_sympy(expr: Expr, symbol: Callable[[Expr], Any]) -> Any:
    """`symbol` is asked first about every node. It must stand in for names and sums, and gives None to pass.

    >>> from recupera.language.parser import parse_expression
    >>> x = sympy.Symbol("x")
    >>> to_sympy(parse_expression("0.5 * ln(x^2)"), lambda node: x if node == syntax.Name("x") else None).diff(x)
    1/x
    """
    expr = syntax.bare(expr)
    special = symbol(expr)
    if special is not None:
        return special
    if isinstance(expr, Number):
        return rational(expr)
    function = syntax.function_of(expr)
    if function is None:
        raise TypeError(f"{syntax.to_text(expr)} is not arithmetic")
    operands = [to_sympy(operand, symbol) for operand in syntax.children(expr)]
    if function.name == "^" and _has_too_many_digits(*operands):
        operands[1] = sympy.Float(operands[1], 40)
    return function.form("sympy")(sympy)(*operands)


def _has_too_many_digits(base: Any, exponent: Any) -> bool:
    """sympy would write out every digit of a tower of powers."""
    factor = base.as_coeff_Mul()[0]
    if not (factor.is_Rational and exponent.is_Rational):
        return False
    return bool(max(abs(factor.p), factor.q).bit_length() * max(abs(exponent.p), exponent.q) > 10_000)
