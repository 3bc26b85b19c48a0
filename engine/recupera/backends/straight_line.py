"""Writes operations, and conditions on them, as one Python function, for a question that keeps coming up.

Each operation is one line for its ordinary case. At anything else (no value, a near miss) its general form decides. The
source holds only numbered variables: keys, words and numbers are passed in.
"""

import types
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from recupera.backends import floats, kernels, roots
from recupera.backends.values import FAILED, NEAR_ABSOLUTE, NEAR_RELATIVE, Values
from recupera.compile.conditions import ABSENT, FAILURE, OTHER, YES, Condition, Gate, Gives, Is, Not
from recupera.compile.operations import (
    Arithmetic,
    CloseCall,
    Comparison,
    Junction,
    Negation,
    Operation,
    Root,
    Rounding,
    Selection,
)

Code = Callable[[Values, Callable[[Operation], Any]], None]
_NEAR = 2 * NEAR_RELATIVE**2, 2 * NEAR_ABSOLUTE**2  # in squares, which spare two calls, the band is a little wider
_MOST_BRANCHES = 40  # that are written out
_UNUSUAL = (TypeError, ArithmeticError, ValueError, roots.NoSingleRoot)  # the first for a missing or failed operand
_STANDS_FOR = {YES: "True", ABSENT: "None", FAILURE: "FAILED"}


def straight_line(
    operations: Sequence[Operation],
    constants: Mapping[str, Any],
    conditions: Sequence[Condition],
    settled: Mapping[Condition, bool],
    wanted: Sequence[Condition],
) -> Code:
    """A function that completes the values of a case without lists. It takes the general form of an operation too.

    `conditions` are the parts of the `wanted` ones that are not `settled`, each after its operands. One that rests on
    a search is left to whoever asks for it.
    """
    writer = _CodeWriter(constants, settled)
    for operation in operations:
        writer.add(operation)
    for condition in conditions:
        writer.add_condition(condition)
    found = [condition for condition in wanted if condition in writer.truths and condition not in settled]
    ending = [f"values.truths[{writer.passing(condition)}] = {writer.truths[condition]}" for condition in found]
    code = kernels.function_code("\n ".join(["def run(values, step):", *writer.lines, *ending, "pass"]), "exec")
    helpers = {"FAILED": FAILED, "unusual": _UNUSUAL, "abs": abs, "type": type, "plain": (float, bool, str)}
    names = kernels.namespace(code.co_names, floats.float_form, floats.watch)
    return types.FunctionType(code, names | helpers | writer.passed)


class _CodeWriter:
    def __init__(self, constants: Mapping[str, Any], settled: Mapping[Condition, bool]) -> None:
        self.constants = constants
        self.lines: list[str] = []
        self.passed: dict[str, Any] = {}
        self.variables: dict[str, str] = {}
        self.truths = {condition: str(truth) for condition, truth in settled.items()}  # the source of each

    def passing(self, value: Any) -> str:
        name = f"c{len(self.passed)}"
        self.passed[name] = value
        return name

    def variable(self, key: str) -> str:
        if key not in self.variables and key in self.constants:
            self.variables[key] = self.passing(self.constants[key])
        elif key not in self.variables:  # an input, or what only a branch reads that was left out
            self.variables[key] = f"x{len(self.variables)}"
            self.lines.append(f"{self.variables[key]} = values.get({self.passing(key)})")
        return self.variables[key]

    def add(self, operation: Operation) -> None:
        general = f"step({self.passing(operation)})"
        source, test = self.ordinary(operation) or (general, "")
        name = self.variables[operation.key] = f"x{len(self.variables)}"
        self.lines += ["try:", f" {name} = {source}"]
        self.lines += [f" if not ({test.replace('$', name)}): {name} = {general}"] if test else []
        self.lines += [f"except unusual: {name} = {general}", f"values[{self.passing(operation.key)}] = {name}"]

    def add_condition(self, condition: Condition) -> None:
        operands = [self.truths.get(operand, "") for operand in condition.operands]
        if isinstance(condition, Is):
            x, is_listed = self.variable(condition.key), not condition.outcomes & OTHER
            tests = (
                f"{x} is {one}"
                for outcome, one in _STANDS_FOR.items()
                if bool(outcome & condition.outcomes) == is_listed
            )
            self.truths[condition] = f"({'' if is_listed else 'not '}({' or '.join(tests)}))"
        elif isinstance(condition, Gives):
            self.truths[condition] = f"({self.passing(condition.name)} in values.given)"
        elif isinstance(condition, Not) and all(operands):
            self.truths[condition] = f"(not {operands[0]})"
        elif isinstance(condition, Gate) and all(operands):
            name = self.truths[condition] = f"t{len(self.truths)}"
            self.lines.append(f"{name} = {(' or ' if condition.is_any else ' and ').join(operands)}")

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
        if isinstance(operation, CloseCall) and not operation.edges:
            return "False", f"abs({operands[0]} - {operands[1]}) > {CloseCall.BAND} * (abs({operands[1]}) + 1)"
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
