"""Arithmetic, rounding and comparison as formulas.

A spreadsheet has no decimals to fall back on at a cliff. There, numbers that agree to 12 digits count as equal: that is
more than a person types, and fewer than floats get right.
"""

import decimal
from collections.abc import Mapping, Sequence

from recupera.backends.spreadsheet import terms
from recupera.backends.spreadsheet.terms import Term, all_of, any_of, call, combined, infix, term, unless_error, when
from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.syntax import Binary, Expr, Number, Unary

DIGITS = 12
TIE = 10.0**-DIGITS
INFINITY = 1e300  # stands for it, since a cell cannot hold the real one


def applied(function: Function, operands: Sequence[Term]) -> Term:
    """A row of the language's table on these operands."""
    if function.kind == "comparison":
        binding, least = terms.COMPARISON, [terms.JOIN, terms.JOIN]
    elif function.name in terms.BINDING:
        binding = terms.BINDING[function.name]
        least = [binding, binding + 1]
    else:
        binding, least = terms.ATOM, [terms.COMPARISON if function.name != "negative" else terms.ATOM] * len(operands)
    text = function.form("spreadsheet")(*map(Term.bracketed, operands, least))
    return combined(text, function.form("floats"), operands, binding)


def is_infinite(x: Term) -> Term:
    return infix(call("ABS", x), ">=", INFINITY)


class Formula:
    """Writes arithmetic, given the cell of each leaf. `endless` holds the leaves that may be infinite."""

    def __init__(self, leaves: Mapping[Expr, Term], endless: Sequence[Expr] = ()) -> None:
        self.leaves, self.endless = leaves, {*endless, Number("infinity")}

    def _may_be_infinite(self, expr: Expr) -> bool:
        expr = syntax.bare(expr)
        return expr in self.endless or (
            _keeps_infinity(expr) and any(map(self._may_be_infinite, syntax.children(expr)))
        )

    def written(self, expr: Expr, snap: bool = False) -> Term:
        """With `snap`, a difference of equal numbers is 0, not a rounding error that a guard would take for a sign."""
        expr = syntax.bare(expr)
        if isinstance(expr, Number):
            return term(min(float(expr.text), INFINITY))
        if expr in self.leaves:
            return self.leaves[expr]
        function, children = syntax.function_of(expr), syntax.children(expr)
        assert function is not None
        keeps_zero = function.name in ("*", "/") or _keeps_infinity(expr)
        operands = [self.written(child, snap and keeps_zero) for child in children]
        made = applied(function, operands)
        infinite = [
            is_infinite(x) if self._may_be_infinite(c) else False for c, x in zip(children, operands, strict=True)
        ]
        if function.name == "/":
            made, infinite = when(infinite[1], 0, made), infinite[:1]
        if not _keeps_infinity(expr):  # rather no value than arithmetic with the stand-in
            made = when(any_of(*infinite), call("NA"), made)
        return self._snapped(made, expr) if snap else made

    def _snapped(self, made: Term, expr: Expr) -> Term:
        """If a sum cancels, two of its terms are large, so the longest need not be written again."""
        parts = _summands(expr)
        if len(parts) < 2 or "-" not in syntax.to_text(expr):
            return made
        sizes = [call("ABS", part) for part in sorted(map(self.written, parts), key=lambda part: len(part.text))[:-1]]
        size = call("MAX", *sizes) if sizes[1:] else sizes[0]
        return when(infix(call("ABS", made), "<=", infix(TIE, "*", size)), 0, made)


def _keeps_infinity(expr: Expr) -> bool:
    """Whether its value is one of its operands, but for the sign."""
    function = syntax.function_of(expr)
    return isinstance(expr, Unary) or bool(function and function.picks and function.kind == "arithmetic")


def _summands(expr: Expr) -> list[Expr]:
    expr = syntax.bare(expr)
    if isinstance(expr, Binary) and expr.op in "+-":
        return _summands(expr.left) + _summands(expr.right)
    return [expr]


def _denoised(x: Term) -> Term:
    whole_digits = call("INT", call("LOG10", call("MAX", call("ABS", x), 1)))
    return call("ROUND", x, call("MAX", infix(DIGITS - 1, "-", whole_digits), 2))


def rounded(function: Function, x: Term, decimals: int) -> Term:
    scale, exact = 10.0**decimals, function.form("decimals")
    operand = _denoised(infix(x, "*", scale) if decimals else x)
    text = function.form("spreadsheet")(operand.text)
    whole = combined(text, lambda number: float(exact(decimal.Decimal(repr(number)))) + 0.0, [operand])
    return infix(whole, "/", scale) if decimals else whole


def tied(a: Term, b: Term) -> Term:
    if a.is_fixed:
        a, b = b, a
    if b.fixed == 0:
        return infix(a, "=", 0)
    return infix(call("ABS", infix(a, "-", b)), "<=", infix(TIE, "*", call("ABS", b)))


def compared(function: Function, a: Term, b: Term, delicate: bool = True) -> Term:
    """Typed numbers need no care: equal decimals give equal floats."""
    plain = applied(function, [a, b])
    if not delicate or 0 in (a.fixed, b.fixed):
        return plain
    if function.form("floats")(0, 0):
        return any_of(plain, tied(a, b))
    return all_of(plain, call("NOT", tied(a, b)))


def significant(number: Term, digits: int) -> Term:
    """Rounded to so many digits, but with all of its whole part. Zero, or a text, stays as it is."""
    decimals = call("MAX", infix(digits - 1, "-", call("INT", call("LOG10", abs(number)))), 0)
    return when(call("ISNUMBER", number), when(infix(number, "=", 0), 0, call("ROUND", number, decimals)), number)


def is_noisy(x: Term) -> Term:
    """Whether a cell holds a number that is a few float steps off one of DIGITS digits.

    A spreadsheet takes so small a difference for 0, so a number nearby is taken from both first.
    """
    clean = call("ROUND", x, infix(DIGITS - 1, "-", call("INT", call("LOG10", abs(x)))))
    noise = abs((x - x * 0.999999) - (clean - x * 0.999999))
    return unless_error(when(call("ISNUMBER", x), all_of(infix(noise, ">", 0), noise <= abs(x) * 2e-15), False), False)
