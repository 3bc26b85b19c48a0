"""Shows that two formulas are equal without the prover: by a normal form, or by sympy for powers and logarithms."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any

from recupera.language import syntax
from recupera.language.function_row import MissingForm
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Call, Expr, Logic, Name, Number, Unary
from recupera.rules.model import Quantity

# Multiplying out takes a time that is exponential in these.
_MOST_NODES, _LARGEST_POWER, _MOST_TERMS = 150, 8, 500


def rewritten(expr: Expr, replacement: Callable[[Expr], Expr | None]) -> Expr:
    """With the outermost parts replaced for which `replacement` gives anything."""
    parts = (rewritten(part, replacement) for part in syntax.children(expr))
    return replacement(expr) or syntax.with_children(expr, tuple(parts))


def normal_form(expr: Expr | None) -> str:
    """The same text for formulas that differ only in brackets, in order, or in how their constants are spelt.

    Nothing is cancelled, so both also have a value for the same inputs.
    """
    if expr is None:
        return ""
    match expr := syntax.as_logic(expr):
        case Number("infinity"):
            return "infinity"
        case Binary("+" | "-"):
            return f"sum[{', '.join(sorted(_product(*term) for term in _terms(expr, 1)))}]"
        case Number() | Binary("*" | "/") | Unary("-"):
            return _product(expr, 1)
        case Logic(op, operands):
            return normal_form(operands[0]) if len(operands) == 1 else f"{op}[{', '.join(map(normal_form, operands))}]"
        case Call(function, operands) if FUNCTIONS[function].picks:
            return f"{function}({', '.join(sorted(map(normal_form, operands)))})"
        case Call(function, operands):  # by its row, since the text does not tell degrees from radians
            return f"{function}({', '.join(map(normal_form, operands))})"
    return syntax.to_text(expr, lambda node: None if node is expr else f"({normal_form(node)})")


def _terms(expr: Expr, sign: int) -> Iterator[tuple[Expr, int]]:
    match expr := syntax.bare(expr):
        case Binary("+" | "-" as op, left, right):
            yield from _terms(left, sign)
            yield from _terms(right, sign if op == "+" else -sign)
        case _:
            yield expr, sign


def _product(expr: Expr, sign: int) -> str:
    constant, factors, pending = Fraction(sign), [], [expr]
    while pending:
        match part := syntax.bare(pending.pop()):
            case Number(text) if text != "infinity":
                constant *= Fraction(text)
            case Unary("-", operand):
                constant = -constant
                pending.append(operand)
            case Binary("*", left, right):
                pending += [left, right]
            case Binary("/", left, right):
                divisor = syntax.bare(right)
                if isinstance(divisor, Number) and 0 < float(divisor.text) < math.inf:
                    constant /= Fraction(divisor.text)
                else:
                    factors.append(f"over({normal_form(divisor)})")
                pending.append(left)
            case _:
                factors.append(normal_form(part))
    # In hexadecimal, because Python refuses to print a very long decimal integer.
    return f"product[{', '.join([f'{constant.numerator:x}/{constant.denominator:x}', *sorted(factors)])}]"


def identical(one: Expr, other: Expr, quantities: Mapping[str, Quantity]) -> bool:
    """Whether sympy reduces the difference to zero. It says nothing of inputs for which a side has no value."""
    nodes = [*syntax.walk(one), *syntax.walk(other)]
    if len(nodes) > _MOST_NODES or Number("infinity") in nodes:
        return False
    import sympy

    from recupera.backends.symbolic import to_sympy

    def leaf(node: Expr) -> Any:
        if syntax.is_call(node, "aggregate", "conditional"):
            return sympy.Symbol(normal_form(node), real=True)
        if not isinstance(node, Name):
            return None
        low = quantities[node.name].range.low
        sign = "positive" if low > 0 else "nonnegative" if low == 0 else "real"
        return sympy.oo if node.name in infinite else sympy.Symbol(node.name, **{sign: True})

    endless = [name for name in syntax.names(one, other) if quantities[name].infinite]
    for flags in itertools.product((False, True), repeat=len(endless)):
        infinite = set(itertools.compress(endless, flags))
        try:
            if not _vanishes(to_sympy(one, leaf) - to_sympy(other, leaf)):
                return False
        except (MissingForm, ValueError, TypeError, sympy.PolynomialError):
            # sympy refuses, for one, the least of two things that are no numbers.
            return False
    return True


def _vanishes(difference: Any) -> bool:
    import sympy

    # A Float stands for a power that was too large to keep exact.
    if difference.has(sympy.nan, sympy.oo, -sympy.oo, sympy.zoo, sympy.Float):
        return False
    numerator = sympy.together(difference).as_numer_denom()[0]
    if numerator == 0:
        return True
    return _size_when_expanded(numerator) <= _MOST_TERMS and bool(sympy.powsimp(sympy.expand(numerator)) == 0)


def _size_when_expanded(expr: Any) -> int:
    sizes = [_size_when_expanded(part) for part in expr.args]
    if expr.is_Pow:
        exponent = max((int(abs(number)) for number in expr.exp.atoms() if number.is_Rational), default=1)
        return _MOST_TERMS + 1 if exponent > _LARGEST_POWER else max(sizes[0] ** max(exponent, 1), sizes[1])
    return min(sum(sizes) if expr.is_Add else math.prod(sizes), _MOST_TERMS + 1)
