"""Python source for one piece of arithmetic, printed by sympy.

The source holds only x0, x1, …, float literals, operators and the function names below, so no text from a rule file
can reach it. Bound to `math` it is the scalar code; bound to numpy, the array code.
"""

from typing import Any

import sympy
from sympy.printing.printer import Printer

from recupera.compile.kernels import operands_of
from recupera.compile.symbolic import to_sympy
from recupera.language import syntax
from recupera.language.syntax import Binary, Call, Expr, Number, Unary

_NAMES = {"log": "ln", "Abs": "abs", "min": "least", "max": "most"}
_WATCH = sympy.Function("watch")


def kernel_source(expr: Expr) -> str:
    symbols = {operand: sympy.Symbol(f"x{index}") for index, operand in enumerate(operands_of(expr))}
    watched = {id(part) for node in syntax.walk(expr) for part in _delicate_factors(node)}

    def leaf(node: Expr) -> Any:
        if isinstance(node, syntax.Name | Call) and node in symbols:
            return symbols[node]
        if id(node) not in watched:
            return None
        watched.remove(id(node))
        # If a difference cancels, at least two of its terms are large; the costliest need not be computed again.
        # A logarithm is as delicate as its argument minus 1.
        terms = sorted(_terms(node), key=lambda term: len(list(syntax.walk(term))))[:-1] or [Number("1")]
        return _WATCH(*(to_sympy(part, leaf, evaluate=False) for part in (node, *terms)))

    body = _KernelPrinter().doprint(to_sympy(expr, leaf, evaluate=False))
    return f"lambda {', '.join(map(str, symbols.values()))}: {body}"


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

    Those are a logarithm, a subtraction below the line, and above it a subtraction with a power or a function in it.
    """
    if not (isinstance(node, Binary) and node.op == "/"):
        return []
    above, below = _factors(node.left), _factors(node.right)
    curved = [part for part in above if below and any(map(_is_curved, syntax.walk(part)))]
    return [
        part
        for part in curved + below
        if _is_logarithm(part) or (isinstance(part, Binary) and part.op in "+-" and "-" in syntax.to_text(part))
    ]


def _is_logarithm(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.function in ("ln", "log10")


def _is_curved(expr: Expr) -> bool:
    is_call = isinstance(expr, Call) and expr.function in ("exp", "ln", "log10", "sqrt")
    return is_call or (isinstance(expr, Binary) and expr.op == "^")


class _KernelPrinter(Printer):  # type: ignore[misc]
    """Brackets every operation, so that floats combine in the order of the text."""

    def _print_Symbol(self, symbol: Any) -> str:
        return str(symbol.name)

    def _print_Rational(self, number: Any) -> str:
        return f"({number.p / number.q!r})"

    def _print_Infinity(self, number: Any) -> str:
        return "infinity"

    def _print_Add(self, total: Any) -> str:
        left, right = total.args
        if right.is_Mul and right.args[0] == -1 and not _is_reciprocal(right.args[1]):
            return f"({self._print(left)} - {self._print(right.args[1])})"
        return f"({self._print(left)} + {self._print(right)})"

    def _print_Mul(self, product: Any) -> str:
        left, right = product.args
        if _is_reciprocal(right):
            return f"({self._print(left)} / {self._denominator(right.base)})"
        return f"({self._print(left)} * {self._print(right)})"

    def _denominator(self, expr: Any) -> str:
        """A float product overflows without a word, and dividing by it would give a plausible zero."""
        return (
            f"watch({self._print(expr)})" if (expr.is_Add or expr.is_Mul) and expr.free_symbols else self._print(expr)
        )

    def _print_Pow(self, power: Any) -> str:
        if _is_reciprocal(power):
            return f"(1.0 / {self._denominator(power.base)})"
        return f"power({self._print(power.base)}, {self._print(power.exp)})"

    def _print_Function(self, call: Any) -> str:
        name = type(call).__name__
        function, arguments = _NAMES.get(name, name), [self._print(argument) for argument in call.args]
        return f"{function}({', '.join(arguments)})"

    def emptyPrinter(self, expr: Any) -> str:
        raise TypeError(f"no code for {expr!r}")


def _is_reciprocal(expr: Any) -> bool:
    return bool(expr.is_Pow and expr.exp == -1)
