"""Has sympy print a formula's arithmetic as Python source.

The source holds only numbered operands, float literals, operators and the names of the table's rows, so no text from
a rule file can reach it.
"""

from collections.abc import Sequence
from typing import Any

import sympy
from sympy.printing.printer import Printer

from recupera.backends.symbolic import rational
from recupera.language import syntax
from recupera.language.functions import identifier
from recupera.language.syntax import Binary, Expr, Number, Unary

_WATCH = sympy.Function("watch")


def python_source(expr: Expr, leaves: Sequence[Expr]) -> str:
    """With {0}, {1}, … for the leaves. A part that may lose its digits is wrapped in `watch(part, *its terms)`.

    >>> from recupera.language.parser import parse_expression
    >>> python_source(parse_expression("2 / (a - 1)"), [syntax.Name("a")])
    '((2.0) / watch(({0} - (1.0)), {0}))'
    """
    symbols = {leaf: sympy.Symbol(f"{{{index}}}") for index, leaf in enumerate(leaves)}
    watched = {id(part) for node in syntax.walk(expr) for part in _delicate_factors(node)}

    def unevaluated(node: Expr) -> Any:
        """Nothing is reordered or cancelled."""
        node = syntax.bare(node)
        if node in symbols:
            return symbols[node]
        if id(node) in watched:
            watched.remove(id(node))
            # If a difference cancels, two of its terms are large, so the costliest need not be computed again.
            # ln(x) loses digits near x = 1 as x - 1 does, so such a function is weighed against 1.
            terms = sorted(_terms(node), key=lambda term: len(list(syntax.walk(term))))[:-1] or [Number("1")]
            return _WATCH(*map(unevaluated, (node, *terms)))
        if isinstance(node, Number):
            return rational(node)
        function = syntax.function_of(node)
        assert function is not None
        return _applied(function.name, *map(unevaluated, syntax.children(node)))

    return str(_Printer().doprint(unevaluated(expr)))


def _applied(name: str, *operands: Any) -> Any:
    a, b = operands[0], operands[-1]
    if name in ("+", "-"):
        return sympy.Add(a, b if name == "+" else sympy.Mul(-1, b, evaluate=False), evaluate=False)
    if name in ("*", "/"):
        return sympy.Mul(a, b if name == "*" else sympy.Pow(b, -1, evaluate=False), evaluate=False)
    return sympy.Mul(-1, a, evaluate=False) if name == "negative" else sympy.Function(identifier(name))(*operands)


def _terms(expr: Expr) -> list[Expr]:
    expr = syntax.bare(expr)
    if isinstance(expr, Binary) and expr.op in "+-":
        return _terms(expr.left) + _terms(expr.right)
    return [expr]


def _factors(expr: Expr) -> list[Expr]:
    match expr:
        case Unary(_, inner) | Binary("^", inner):
            return _factors(inner)
        case Binary("*", left, right):
            return _factors(left) + _factors(right)
    return [expr] if syntax.names(expr) else []


def _delicate_factors(node: Expr) -> list[Expr]:
    """The factors of a quotient that may lose their digits where it tends to 0/0.

    Those are a function that cancels, a subtraction below the line, and above it one with a power or a function in it.
    """
    if not (isinstance(node, Binary) and node.op == "/"):
        return []
    above, below = _factors(node.left), _factors(node.right)
    curved = [part for part in above if below and any(map(_is_curved, syntax.walk(part)))]
    return list(filter(_may_cancel, curved + below))


def _may_cancel(expr: Expr) -> bool:
    if isinstance(expr, Binary):
        return expr.op in "+-" and "-" in syntax.to_text(expr)
    function = syntax.function_of(expr)
    return bool(function and function.cancels)


def _is_curved(expr: Expr) -> bool:
    function = syntax.function_of(expr)
    is_smooth_call = syntax.is_call(expr, "arithmetic") and function is not None and not function.picks
    return is_smooth_call or (isinstance(expr, Binary) and expr.op == "^")


class _Printer(Printer):  # type: ignore[misc]
    """Brackets every operation, so that floats combine in the order of the text."""

    def _print_Symbol(self, symbol: Any) -> str:
        return str(symbol.name)

    def _print_Rational(self, number: Any) -> str:
        return f"({number.p / number.q!r})"

    def _print_Infinity(self, number: Any) -> str:
        return "infinity"

    def _print_Add(self, total: Any) -> str:
        left, right = total.args
        if right.is_Mul and right.args[0] == -1:
            return f"({self._print(left)} - {self._print(right.args[1])})"
        return f"({self._print(left)} + {self._print(right)})"

    def _print_Mul(self, product: Any) -> str:
        left, right = product.args
        if not right.is_Pow:
            return f"({self._print(left)} * {self._print(right)})"
        below = self._print(right.base)
        # A float product overflows without a word, and dividing by it would give a plausible zero.
        may_overflow = (right.base.is_Add or right.base.is_Mul) and right.base.free_symbols
        return f"({self._print(left)} / {f'watch({below})' if may_overflow else below})"

    def _print_Function(self, call: Any) -> str:
        return f"{type(call).__name__}({', '.join(map(self._print, call.args))})"

    def emptyPrinter(self, expr: Any) -> str:
        raise TypeError(f"no code for {expr!r}")
