"""Compiled arithmetic. A kernel is a pure function of a formula's operands.

Comparisons, roundings and sums are not part of it: the run stage does those, because they may need exact arithmetic.
"""

import marshal
import types
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from recupera.language import syntax
from recupera.language.syntax import Binary, Call, Expr, Name, Number, Unary
from recupera.rules.model import Branch, Ruleset

Kernel = Callable[..., Any]


def is_operand(expr: Expr) -> bool:
    return isinstance(expr, Name) or (syntax.is_call(expr, "rounding", "aggregate"))


def operands_of(expr: Expr) -> tuple[Expr, ...]:
    """The names, roundings and sums whose values a kernel takes, in order."""
    if is_operand(expr):
        return (expr,)
    return tuple(dict.fromkeys(operand for child in syntax.children(expr) for operand in operands_of(child)))


def implicit_form(branch: Branch) -> tuple[Expr, Expr]:
    """An implicit equation as (f, goal), where only f holds the unknown."""
    assert branch.right is not None
    for side, other in ((branch.left, branch.right), (branch.right, branch.left)):
        if branch.target not in syntax.names(other):
            return side, other
    return Binary("-", branch.left, branch.right), Number("0")


def _arithmetic_in(expr: Expr | None, outermost: bool = True) -> Iterator[Expr]:
    if expr is None:
        return
    expr = syntax.bare(expr)
    computes = isinstance(expr, Binary | Call) or (isinstance(expr, Unary) and expr.op == "-")
    computes = computes and not is_operand(expr)
    if computes and outermost:
        yield expr
    for child in syntax.children(expr):
        yield from _arithmetic_in(child, not computes)


class Kernels:
    """Code by formula text. What is not there yet is compiled on first use."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def compile_all(self, ruleset: Ruleset) -> None:
        for entry in ruleset.entries:
            parts = [entry.when, entry.condition]
            for branch in entry.branches:
                parts += [branch.when, *(implicit_form(branch) if branch.implicit else [branch.right])]
            for part in parts:
                for expr in _arithmetic_in(part):
                    self._compiled(expr)

    def _compiled(self, expr: Expr) -> bytes:
        text = syntax.to_text(syntax.bare(expr))
        if text not in self._code:
            from recupera.compile.codegen import kernel_source

            module = compile(kernel_source(expr), "<formula>", "eval")
            self._code[text] = marshal.dumps(next(c for c in module.co_consts if isinstance(c, types.CodeType)))
        return self._code[text]

    def bind(self, expr: Expr, functions: Mapping[str, Any]) -> Kernel:
        """`functions` holds exp, ln, log10, power, abs, least, most, watch and infinity."""
        if is_operand(syntax.bare(expr)):
            return lambda value: value
        return types.FunctionType(marshal.loads(self._compiled(expr)), {"__builtins__": {}, **functions})
