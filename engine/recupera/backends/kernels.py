"""Compiled arithmetic. A kernel is a formula's Python code; bound to floats or to a tape, it computes with those."""

import marshal
import math
import types
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from recupera.compile.operations import Arithmetic, Operation
from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.functions import FUNCTIONS, identifier


class Kernel(NamedTuple):
    source: str  # with {0}, {1}, … for the operands
    code: bytes


KERNELS: dict[str, Kernel] = {}  # by formula. The cache on disk fills it, which spares importing sympy.


def function_code(source: str, mode: str) -> types.CodeType:
    """The code of the one function that the source defines."""
    return next(code for code in compile(source, "<program>", mode).co_consts if isinstance(code, types.CodeType))


def _text_of(operation: Arithmetic) -> str:
    """Not its key: a copy of an operation has another key and other operands, but the same kernel.

    The text alone does not tell whether an angle is in degrees.
    """
    calls = (node.function for node in syntax.walk(operation.expr) if isinstance(node, syntax.Call))
    return " ".join([syntax.to_text(syntax.bare(operation.expr)), *calls])


def kernel_of(operation: Arithmetic) -> Kernel:
    text = _text_of(operation)
    if text not in KERNELS:
        from recupera.backends.printer import python_source

        source = python_source(operation.expr, operation.leaves)
        parameters = [f"x{index}" for index in range(len(operation.operands))]
        code = function_code(f"lambda {', '.join(parameters)}: {source.format(*parameters)}", "eval")
        KERNELS[text] = Kernel(source, marshal.dumps(code))
    return KERNELS[text]


def namespace(names: tuple[str, ...], form: Callable[[Function], Any], watch: Callable[..., Any]) -> dict[str, Any]:
    """The globals for code that uses these names. `form` gives what stands for a row of the table."""
    rows = (FUNCTIONS[name] for name in FUNCTIONS if identifier(name) in names)
    return {"__builtins__": {}, "watch": watch, "infinity": math.inf} | {identifier(r.name): form(r) for r in rows}


def bound(operation: Arithmetic, form: Callable[[Function], Any], watch: Callable[..., Any]) -> Callable[..., Any]:
    code = marshal.loads(kernel_of(operation).code)
    return types.FunctionType(code, namespace(code.co_names, form, watch))


def compile_all(operations: Iterable[Operation]) -> dict[str, Kernel]:
    """The kernels of all the arithmetic among the operations."""
    formulas = (getattr(operation, "curve", operation) for operation in operations)
    return {_text_of(formula): kernel_of(formula) for formula in formulas if isinstance(formula, Arithmetic)}
