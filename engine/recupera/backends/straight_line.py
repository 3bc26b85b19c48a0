"""Writes a list of operations as one Python function, for a question that keeps coming up.

Each operation is one line for its ordinary case. At anything else (no value, a near miss) the line gives FAILED, which
here means that the general form of the operation must decide. The source holds only numbered variables: keys, words
and numbers are passed in.
"""

import types
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from recupera.backends import floats, kernels, roots
from recupera.backends.values import FAILED, NEAR_ABSOLUTE, NEAR_RELATIVE
from recupera.compile.operations import Arithmetic, Comparison, Junction, Negation, Operation, Root, Rounding, Selection

Code = Callable[[Mapping[str, Any]], tuple[tuple[Any, ...], tuple[Any, ...] | None]]
_NEAR = 2 * NEAR_RELATIVE**2, 2 * NEAR_ABSOLUTE**2  # in squares, which spare two calls, the band is a little wider
_MOST_BRANCHES = 40  # that are written out
_UNUSUAL = (TypeError, ArithmeticError, ValueError, roots.NoSingleRoot)  # the first for a missing or failed operand


def straight_line(
    operations: Sequence[Operation], constants: Mapping[str, Any], targets: Sequence[str], refusals: Sequence[str]
) -> Code:
    """A function of the inputs, which hold no lists, that gives the value of each operation and of each target.

    The second is None unless all targets have a value and none of the `refusals` may hold.
    """
    writer = _Writer(constants)
    for operation in operations:
        writer.add(operation)
    found, wanted = (list(map(writer.variable, keys)) for keys in ([one.key for one in operations], targets))
    tests = [f"{x} is not None and {x} is not FAILED" for x in wanted]
    tests += [f"not {writer.variable(key)}" for key in refusals]
    ending = (
        f"return ({', '.join([*found, ''])}), ({', '.join([*wanted, ''])}) if {' and '.join([*tests, '1'])} else None"
    )
    code = kernels.function_code("\n ".join(["def run(given):", *writer.lines, ending]), "exec")
    helpers = {"FAILED": FAILED, "unusual": _UNUSUAL, "abs": abs, "type": type, "plain": (float, bool, str)}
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
        elif key not in self.variables:  # an input, or what only a branch reads that was left out
            self.variables[key] = f"x{len(self.variables)}"
            self.lines.append(f"{self.variables[key]} = given.get({self.passing(key)})")
        return self.variables[key]

    def add(self, operation: Operation) -> None:
        source, test = self.ordinary(operation) or ("FAILED", "")
        name = self.variables[operation.key] = f"x{len(self.variables)}"
        self.lines += ["try:", f" {name} = {source}"]
        self.lines += [f" if not ({test.replace('$', name)}): {name} = FAILED"] if test else []
        self.lines.append(f"except unusual: {name} = FAILED")

    def ordinary(self, operation: Operation) -> tuple[str, str] | None:
        """The source of its value, and of the test that this value, `$`, can stand."""
        if isinstance(operation, Selection):
            return self.selection(operation)
        if isinstance(operation, Junction):
            going_on = not operation.deciding
            *others, last = (self.variable(k) for k in operation.operands if self.constants.get(k) is not going_on)
            source = "".join(f"{x} if {x} is not {going_on} else " for x in others) + last
            return (source, "$ is not None" * bool(others)) if len(others) < _MOST_BRANCHES else None
        operands = list(map(self.variable, operation.operands))
        if isinstance(operation, Arithmetic):
            return kernels.kernel_of(operation).source.format(*operands), "$ - $ == 0.0"
        if isinstance(operation, Negation):
            return f"{operands[0]} is False", f"$ or {operands[0]} is True"
        if isinstance(operation, Root):
            return f"{self.passing(floats.solver(operation))}({' + 0.0, '.join(operands)} + 0.0)", ""
        if isinstance(operation, Rounding):
            whole, scale = self.passing(operation.function.form("floats")), 10.0**operation.decimals
            x = f"{operands[0]} * {scale}"
            band = f"({NEAR_RELATIVE} * abs({x}) + {NEAR_ABSOLUTE})"
            return f"{whole}({x} - {band}) / {scale}", f"$ == {whole}({x} + {band}) / {scale}"
        if isinstance(operation, Comparison):
            (a, b), sign = operands, operation.function.name
            if operation.delicate:
                return f"{a} {sign} {b}", f"({a} - {b}) * ({a} - {b}) > {_NEAR[0]} * {b} * {b} + {_NEAR[1]}"
            return f"{a} {sign} {b}", f"type({a}) is type({b}) in plain" * (sign in ("==", "!="))
        return None

    def selection(self, operation: Selection) -> tuple[str, str] | None:
        ways = zip(operation.guards, operation.formulas, strict=True)
        open_ways = [(guard, formula) for guard, formula in ways if self.constants.get(guard) is not False]
        if not 0 < len(open_ways) <= _MOST_BRANCHES:
            return None
        guards = [self.variable(guard) for guard, _ in open_ways]
        formulas = [self.variable(formula) for _, formula in open_ways]
        value = "".join(f"{x} if {guard} else " for guard, x in zip(guards[:-1], formulas, strict=False)) + formulas[-1]
        is_certain = len(guards) == 1 and self.constants.get(open_ways[0][0]) is True
        tests = [] if is_certain else [f"{' + '.join(guards)} == 1"]  # adding a guard that is undecided raises
        if operation.type == "number":
            low, high, _ = operation.quantity.range
            tests.append(f"{self.passing(low)} <= $ <= {self.passing(high)}")
        if operation.quantity.type == "integer":
            tests.append("$ % 1 == 0")
        return value, " and ".join(tests)
