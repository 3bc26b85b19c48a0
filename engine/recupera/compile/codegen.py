"""Python source for one piece of arithmetic, printed by sympy.

The source holds only x0, x1, …, float literals, operators and the function names below, so no text from a rule file
can reach it. Bound to `math` it is the scalar code; bound to numpy, the array code.
"""

from typing import Any

import sympy
from sympy.printing.printer import Printer

from recupera.compile.kernels import operands_of
from recupera.compile.symbolic import to_sympy
from recupera.rules import syntax
from recupera.rules.syntax import Binary, Expr, Unary

_NAMES = {"log": "ln", "Abs": "abs", "min": "least", "max": "most"}
_WATCH = sympy.Function("watch")


def kernel_source(expr: Expr) -> str:
    symbols = {operand: sympy.Symbol(f"x{index}") for index, operand in enumerate(operands_of(expr))}
    watched = {id(part) for node in syntax.walk(expr) for part in _differences_below(node)}

    def leaf(node: Expr) -> Any:
        if isinstance(node, syntax.Name | syntax.Call):
            return symbols.get(node)
        if id(node) not in watched:
            return None
        watched.remove(id(node))
        # If a difference cancels, at least two of its terms are large; the costliest need not be computed again.
        terms = sorted(_terms(node), key=lambda term: len(list(syntax.walk(term))))[:-1]
        return _WATCH(*(to_sympy(part, leaf, evaluate=False) for part in (node, *terms)))

    body = _KernelPrinter().doprint(to_sympy(expr, leaf, evaluate=False))
    return f"lambda {', '.join(map(str, symbols.values()))}: {body}"


def _terms(expr: Expr) -> list[Expr]:
    expr = syntax.bare(expr)
    if isinstance(expr, Binary) and expr.op in "+-":
        return _terms(expr.left) + _terms(expr.right)
    return [expr]


def _differences_below(node: Expr) -> list[Expr]:
    """The factors of a denominator that hold a subtraction."""
    pending = [node.right] if isinstance(node, Binary) and node.op == "/" else []
    found = []
    while pending:
        match part := pending.pop():
            case Unary(_, inner) | Binary("^", inner):
                pending.append(inner)
            case Binary("*", left, right):
                pending += [left, right]
            case Binary("+" | "-") if "-" in syntax.to_text(part) and syntax.names(part):
                found.append(part)
    return found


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
            return f"({self._print(left)} / {self._print(right.base)})"
        return f"({self._print(left)} * {self._print(right)})"

    def _print_Pow(self, power: Any) -> str:
        if _is_reciprocal(power):
            return f"(1.0 / {self._print(power.base)})"
        return f"power({self._print(power.base)}, {self._print(power.exp)})"

    def _print_Function(self, call: Any) -> str:
        name = type(call).__name__
        function, arguments = _NAMES.get(name, name), [self._print(argument) for argument in call.args]
        return f"{function}({', '.join(arguments)})"

    def emptyPrinter(self, expr: Any) -> str:
        raise TypeError(f"no code for {expr!r}")


def _is_reciprocal(expr: Any) -> bool:
    return bool(expr.is_Pow and expr.exp == -1)
