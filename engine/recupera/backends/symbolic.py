"""The one sympy form of a formula. Kernels, slopes and proofs all start from it. No text reaches sympy's own parser."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy

from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Expr, Number

Form = Any  # a sympy expression in which nothing is reordered, cancelled or worked out
# A number of the text is never negative, so in a form this always marks a sign or a division.
MINUS_ONE = sympy.S.NegativeOne


def form_of(expr: Expr, stand_in: Callable[[Expr], Form | None]) -> Form:
    """`stand_in` is asked first about every node. It must give a symbol for names and sums, and gives None to pass.

    A function keeps the name of its row, so that it needs no meaning in sympy to be compiled.
    """
    expr = syntax.bare(expr)
    if (special := stand_in(expr)) is not None:
        return special
    if isinstance(expr, Number):
        return sympy.oo if expr.text == "infinity" else sympy.Rational(*Fraction(expr.text).as_integer_ratio())
    function = syntax.function_of(expr)
    if function is None:
        raise TypeError(f"{syntax.to_text(expr)} is not arithmetic")
    name, operands = function.name, [form_of(operand, stand_in) for operand in syntax.children(expr)]
    a, b = operands[0], operands[-1]
    if name in ("+", "-"):
        return sympy.Add(a, b if name == "+" else sympy.Mul(MINUS_ONE, b, evaluate=False), evaluate=False)
    if name in ("*", "/"):
        return sympy.Mul(a, b if name == "*" else sympy.Pow(b, MINUS_ONE, evaluate=False), evaluate=False)
    if name == "^":
        return sympy.Pow(a, b, evaluate=False)
    return sympy.Mul(MINUS_ONE, a, evaluate=False) if name == "negative" else sympy.Function(name)(*operands)


def applied(form: Form) -> tuple[Function, tuple[Form, ...]]:
    """The row of the outermost operator or function, and its operands."""
    a, b = form.args[0], form.args[-1]
    if form.is_Add and b.is_Mul and b.args[0] is MINUS_ONE:
        return FUNCTIONS["-"], (a, b.args[1])
    if form.is_Mul and b.is_Pow and b.exp is MINUS_ONE:
        return FUNCTIONS["/"], (a, b.base)
    if a is MINUS_ONE:
        return FUNCTIONS["negative"], (b,)
    return FUNCTIONS["+" if form.is_Add else "*" if form.is_Mul else "^" if form.is_Pow else form.name], form.args


def to_sympy(expr: Expr, symbol: Callable[[Expr], Any]) -> Any:
    """The form as sympy works it out, for algebra and derivatives. `symbol` may give any expression for a node.

    >>> from recupera.language.parser import parse_expression
    >>> x = sympy.Symbol("x")
    >>> to_sympy(parse_expression("0.5 * ln(x^2)"), lambda node: x if node == syntax.Name("x") else None).diff(x)
    1/x
    """
    values: dict[Form, Any] = {}

    def stand_in(node: Expr) -> Form | None:
        if (value := sympy.pi if node == Number(syntax.PI) else symbol(node)) is None:
            return None
        values[key := sympy.Symbol(f"x{len(values)}")] = value
        return key

    def worked_out(form: Form) -> Any:
        if form.is_Atom:
            return values.get(form, form)
        function, parts = applied(form)
        operands = list(map(worked_out, parts))
        if function.name == "^" and _has_too_many_digits(*operands):
            operands[1] = sympy.Float(operands[1], 40)
        return function.form("sympy")(sympy)(*operands)

    return worked_out(form_of(expr, stand_in))


def _has_too_many_digits(base: Any, exponent: Any) -> bool:
    """sympy would write out every digit of a tower of powers."""
    factor = base.as_coeff_Mul()[0]
    if not (factor.is_Rational and exponent.is_Rational):
        return False
    return bool(max(abs(factor.p), factor.q).bit_length() * max(abs(exponent.p), exponent.q) > 10_000)
