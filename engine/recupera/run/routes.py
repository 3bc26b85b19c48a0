"""Straight-line code for cases that go the same way as an earlier one.

Which equations and constraints a case meets depends only on the names that it gives and on how its comparisons come
out. A route repeats a finished case's arithmetic and confirms each comparison. At anything else (another outcome, a
near miss, a value out of range) it gives up, and the general path decides. Its source holds only numbered variables:
names, words and constants of the rules are passed in as values.
"""

import types
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from recupera.compile.kernels import implicit_form, is_operand, operands_of
from recupera.errors import CalculationError
from recupera.language import syntax
from recupera.language.syntax import Call, Compare, Expr, Logic, Name, Unary
from recupera.rules.model import Branch, Entry, Value
from recupera.rules.references import NUMBER, expression_kind
from recupera.run import exact
from recupera.run.roots import NoSingleRoot
from recupera.run.scalar import FUNCTIONS, ScalarCode, clear_rounding, is_typed
from recupera.run.scope import Scope

Route = Callable[[Mapping[str, Value]], tuple[Value, ...] | None]
# Writing a route costs as much as dozens of evaluations, so a question must have come up that often.
_MISSES_PER_ROUTE = 32
_MOST_ROUTES = 6


class Routes:
    """The routes for one set of targets and given names."""

    def __init__(self) -> None:
        self.known: list[Route] = []
        self.misses = 0

    def follow(self, given: Mapping[str, Value]) -> tuple[Value, ...] | None:
        for route in self.known:
            try:
                if values := route(given):
                    return values
            except (ArithmeticError, ValueError, NoSingleRoot):
                continue
        return None

    def learn(self, code: ScalarCode, scope: Scope, constraints: list[Entry], targets: list[str]) -> None:
        """`scope` has given the targets and passed the constraints."""
        self.misses += 1
        due = self.misses % _MISSES_PER_ROUTE == 0 and self.misses <= _MISSES_PER_ROUTE * _MOST_ROUTES
        if due and (route := write_route(code, scope, constraints, targets)):
            self.known = [*self.known, route]


def write_route(code: ScalarCode, scope: Scope, constraints: list[Entry], targets: list[str]) -> Route | None:
    """None if the case used a list, or met a step that failed."""
    if scope.failures or scope.has_lists:
        return None
    writer = _Writer(code, scope)
    try:
        # A scope holds each value after those that it needs.
        for name in [key for key in scope if key in code.edition.quantities]:
            writer.quantity(name)
        for entry in constraints:
            if entry.when is None or writer.condition(entry.when) is not False:
                writer.condition(entry.condition or syntax.Truth(True))
    except CalculationError:
        return None
    return writer.finished(targets)


class _Writer:
    def __init__(self, code: ScalarCode, scope: Scope) -> None:
        self.code, self.scope, self.edition = code, scope, code.edition
        self.lines: list[str] = []
        self.constants: dict[str, Any] = {"__builtins__": {}, "abs": abs}
        self.variables: dict[Expr, str] = {}
        self.outcomes: dict[Expr, Value] = {}

    def finished(self, targets: Iterable[str]) -> Route:
        self.lines.append(f"return {''.join(self.variables[Name(name)] + ',' for name in targets)}")
        module = compile("\n ".join(["def route(given):", *self.lines]), "<route>", "exec")
        return types.FunctionType(next(c for c in module.co_consts if isinstance(c, types.CodeType)), self.constants)

    def constant(self, value: Any) -> str:
        self.constants[variable := f"c{len(self.constants)}"] = value
        return variable

    def assign(self, source: str) -> str:
        self.lines.append(f"{(variable := f'v{len(self.lines)}')} = {source}")
        return variable

    def require(self, source: str) -> None:
        self.lines.append(f"if not ({source}): return")

    def quantity(self, name: str) -> None:
        quantity, value = self.edition.quantities[name], self.scope[name]
        variable = self.constant(value)
        if name in self.scope.given:
            source = f"given[{self.constant(name)}]"
            if quantity.numeric:
                variable = self.assign(source)
            else:
                self.lines.insert(0, f"if {source} != {variable}: return")
        elif name in self.edition.branches:
            for branch in self.edition.branches[name]:
                if branch.when:
                    self.condition(branch.when)
            taken = self.scope.chosen.get(name)
            if taken and taken.right and not quantity.numeric:
                self.condition(taken.right)
            elif taken and taken.right and value is None:
                self.known_parts(taken.left, taken.right)
            elif taken and taken.right:
                variable = self.root(taken) if taken.implicit else self.number(taken.right)
                self.require(
                    f"{self.constant(quantity.range.low)} <= {variable} <= {self.constant(quantity.range.high)}"
                )
                if quantity.type == "integer":
                    self.require(f"{variable} % 1 == 0")
        self.variables[Name(name)] = variable

    def root(self, branch: Branch) -> str:
        side, goal = implicit_form(branch)
        known = [operand for operand in operands_of(side) if operand != Name(branch.target)]
        return self.assign(f"{self.constant(self.code.solver(branch))}({', '.join(map(self.number, [goal, *known]))})")

    def number(self, expr: Expr) -> str:
        expr = syntax.bare(expr)
        if expr not in self.variables:
            if not syntax.names(expr):
                variable = self.constant(self.code.expression(expr)(self.scope))
            elif isinstance(expr, Call) and is_operand(expr):
                variable = self.assign(f"{self.constant(clear_rounding(expr))}({self.number(expr.operands[0])})")
                self.require(f"{variable} is not None")
            else:
                kernel = self.constant(self.code.kernels.bind(expr, FUNCTIONS))
                variable = self.assign(f"{kernel}({', '.join(map(self.number, operands_of(expr)))})")
                self.require(f"{variable} - {variable} == 0")
            self.variables[expr] = variable
        return self.variables[expr]

    def known_parts(self, *sides: Expr) -> None:
        """Of a step that lacks an input, the parts that have a value are computed all the same, and so may fail."""
        for side in sides:
            if all(self.scope.get(name) is not None and Name(name) in self.variables for name in syntax.names(side)):
                self.number(side)
            else:
                self.known_parts(*(part.operands[0] for part in operands_of(side) if isinstance(part, Call)))

    def condition(self, expr: Expr) -> Value:
        """Its outcome in the finished case, which the route is made to confirm."""
        expr = syntax.as_logic(expr)
        if expr in self.outcomes:
            return self.outcomes[expr]
        outcome = self.outcomes[expr] = self.code.expression(expr)(self.scope)
        match expr:
            case Unary("not", operand):
                self.condition(operand)
            case Logic(op, operands):
                for operand in operands:
                    if self.condition(operand) is (op == "or"):
                        break
            case Compare(_, (left, right)) if expression_kind(left, self.edition.quantities) != NUMBER:
                self.condition(left)
                self.condition(right)
            case Compare(_, sides) if outcome is None:
                self.known_parts(*sides)
            case Compare((op,), (left, right)):
                a, b = self.number(left), self.number(right)
                self.require(f"{'' if outcome else 'not '}{a} {op} {b}")
                if not (is_typed(left, self.edition) and is_typed(right, self.edition)):
                    self.require(f"abs({a} - {b}) > {exact.NEAR_RELATIVE} * abs({b}) + {exact.NEAR_ABSOLUTE}")
        return outcome
