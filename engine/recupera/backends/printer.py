"""Has sympy print a formula's arithmetic as Python source.

The source holds only numbered operands, float literals, operators and the names of the table's rows, so no text from
a rule file can reach it.
"""

from collections.abc import Sequence
from typing import Any

import sympy
from sympy.printing.printer import Printer

from recupera.backends.symbolic import Form, applied, form_of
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

    def stand_in(node: Expr) -> Form | None:
        if node in symbols or id(node) not in watched:
            return symbols.get(node)
        watched.remove(id(node))
        # If a difference cancels, two of its terms are large, so the costliest need not be computed again.
        # ln(x) loses digits near x = 1 as x - 1 does, so such a function is weighed against 1.
        terms = sorted(_terms(node), key=lambda term: len(list(syntax.walk(term))))[:-1] or [Number("1")]
        return _WATCH(*(form_of(part, stand_in) for part in (node, *terms)))

    return str(_Printer().doprint(form_of(expr, stand_in)))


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

    def _print_Expr(self, form: Form) -> str:
        if form.func == _WATCH:
            return f"watch({', '.join(map(self._print, form.args))})"
        function, operands = applied(form)
        name, texts, below = function.name, list(map(self._print, operands)), operands[-1]
        if name == "/" and (below.is_Add or below.is_Mul) and below.free_symbols:
            # A float product overflows without a word, and dividing by it would give a plausible zero.
            texts[1] = f"watch({texts[1]})"
        if name == "negative":
            return f"((-1.0) * {texts[0]})"
        return (
            f"({f' {name} '.join(texts)})"
            if name in ("+", "-", "*", "/")
            else f"{identifier(name)}({', '.join(texts)})"
        )
