"""Writes a list of operations as one Python function, for a question that keeps coming up.

Each operation is one line for its ordinary case. At anything else (no value, a near miss, a list) the line calls the
general form of that operation. The source holds only numbered variables: keys, words and numbers are passed in.
"""

import types
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from recupera.backends import floats, kernels, roots
from recupera.backends.values import NEAR_ABSOLUTE, NEAR_RELATIVE, Values
from recupera.compile.operations import Arithmetic, Comparison, Junction, Operation, Root, Rounding, Selection

_MOST_BRANCHES = 8  # that are written out
_UNUSUAL = (TypeError, ArithmeticError, ValueError, roots.NoSingleRoot)  # the first for a missing or failed operand


def straight_line(
    operations: Sequence[Operation], constants: Mapping[str, Any], general: Callable[[Any, Operation], Any]
) -> Callable[[Values], None]:
    """A function that adds the operations' values to those that hold the `constants` and the inputs."""
    writer = _Writer(constants)
    for operation in operations:
        writer.add(operation)
    code = kernels.function_code("\n ".join(["def run(values):", "pass", *writer.lines]), "exec")
    helpers = {"general": general, "unusual": _UNUSUAL, "abs": abs, "type": type, "plain": (float, bool, str)}
    names = kernels.namespace(code.co_names, floats.float_form, floats.watch)
    return types.FunctionType(code, names | helpers | writer.passed)


class _Writer:
    def __init__(self, constants: Mapping[str, Any]) -> None:
        self.constants = constants
        self.lines: list[str] = []
        self.passed: dict[str, Any] = {}
        self.variables: dict[str, str] = {}

    def passing(self, value: Any) -> str:
        name = f"c{len(self.passed)}"
        self.passed[name] = value
        return name

    def variable(self, key: str) -> str:
        if key not in self.variables and key in self.constants:
            self.variables[key] = self.passing(self.constants[key])
        elif key not in self.variables:
            self.variables[key] = f"x{len(self.variables)}"
            self.lines.append(f"{self.variables[key]} = values[{self.passing(key)}]")
        return self.variables[key]

    def add(self, operation: Operation) -> None:
        general = f"general(values, {self.passing(operation)})"
        ordinary = None if operation.list else self.ordinary(operation)
        name = self.variables[operation.key] = f"x{len(self.variables)}"
        if ordinary is None:
            self.lines.append(f"{name} = {general}")
        else:
            value, test = (part.replace("$", name) for part in ordinary)
            self.lines += ["try:", f" {name} = {value}", f" if not ({test}): {name} = {general}"]
            self.lines.append(f"except unusual: {name} = {general}")
        self.lines.append(f"values[{self.passing(operation.key)}] = {name}")

    def ordinary(self, operation: Operation) -> tuple[str, str] | None:
        """The source of its value, and of the test that this value, `$`, can stand."""
        if isinstance(operation, Selection):
            return self.selection(operation)
        if not isinstance(operation, Arithmetic | Rounding | Root | Comparison | Junction):
            return None
        operands = list(map(self.variable, operation.operands))
        if isinstance(operation, Arithmetic):
            return kernels.kernel_of(operation).source.format(*operands), "$ - $ == 0.0"
        if isinstance(operation, Root):
            return f"{self.passing(floats.solver(operation))}({' + 0.0, '.join(operands)} + 0.0)", "True"
        if isinstance(operation, Rounding):
            whole, scale = self.passing(operation.function.form("floats")), 10.0**operation.decimals
            x = f"{operands[0]} * {scale}"
            band = f"({NEAR_RELATIVE} * abs({x}) + {NEAR_ABSOLUTE})"
            return f"{whole}({x} - {band}) / {scale}", f"$ == {whole}({x} + {band}) / {scale}"
        if isinstance(operation, Comparison):
            a, b = operands
            clear = f"abs({a} - {b}) > {NEAR_RELATIVE} * abs({b}) + {NEAR_ABSOLUTE}"
            return (
                f"{a} {operation.function.name} {b}",
                clear if operation.delicate else f"type({a}) is type({b}) in plain",
            )
        going_on = not operation.deciding
        value = "".join(f"{x} if {x} is not {going_on} else " for x in operands[:-1]) + operands[-1]
        return (value, "$ is not None") if len(operands) <= _MOST_BRANCHES else None

    def selection(self, operation: Selection) -> tuple[str, str] | None:
        ways = zip(operation.guards, operation.formulas, strict=True)
        open_ways = [(guard, formula) for guard, formula in ways if self.constants.get(guard) is not False]
        if not 0 < len(open_ways) <= _MOST_BRANCHES:
            return None
        guards = [self.variable(guard) for guard, _ in open_ways]
        formulas = [self.variable(formula) for _, formula in open_ways]
        value = "".join(f"{x} if {guard} else " for guard, x in zip(guards[:-1], formulas, strict=False)) + formulas[-1]
        # Adding a guard that is undecided raises.
        tests = (
            [] if self.constants.get(open_ways[0][0]) is True and len(guards) == 1 else [f"{' + '.join(guards)} == 1"]
        )
        if operation.type == "number":
            low, high, _ = operation.quantity.range
            tests.append(f"{self.passing(low)} <= $ <= {self.passing(high)}")
        if operation.quantity.type == "integer":
            tests.append("$ % 1 == 0")
        return value, " and ".join(tests) or "True"
