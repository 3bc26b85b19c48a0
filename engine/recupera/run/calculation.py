"""The values of one case. Operations are computed in a loop, in the order of the graph."""

from collections.abc import Iterable, Mapping
from typing import Any

from recupera.backends.floats import COMPUTE, Items
from recupera.backends.values import FAILED, Many, Values
from recupera.compile.operations import Operation
from recupera.compile.program import Operations
from recupera.errors import InputError, Problem
from recupera.inputs.long_list import LongList
from recupera.inputs.numerals import Figure
from recupera.language.syntax import Expr
from recupera.rules.model import Value
from recupera.run.failures import failure_of


class Calculation(Values):
    """`given` holds checked inputs; `lists` names those of them that belong to a list."""

    def __init__(self, operations: Operations, given: Mapping[str, Value], lists: Iterable[str] = ()) -> None:
        super().__init__(operations, given)
        self.update({name: float(value) if type(value) is Figure else value for name, value in given.items()})
        if lists:
            self._add_lists([name for name in given if name in lists and isinstance(given[name], list)])

    def _add_lists(self, names: list[str]) -> None:
        for name in names:
            items, operation = self.given[name], self.operations[name]
            assert operation.list is not None
            if self.counts.setdefault(operation.list, len(items)) != len(items):
                own = tuple(other for other in names if self.operations[other].list == operation.list)
                sizes = ", ".join(f"{other} has {len(self.given[other])}" for other in own)
                message = f"The lists of {operation.list} differ in length: {sizes}."
                hint = "Give one value for each item, or a single one for all."
                raise InputError(Problem("list-length", message, None, hint, own))
            self[name] = items.column(self.words) if isinstance(items, LongList) else Items(operation.list, items)

    def step(self, operation: Operation) -> Any:
        """The value of an operation whose operands have been computed."""
        operands = list(map(self.__getitem__, operation.operands))
        for operand in operands if self.counts else ():
            if type(operand) is Items:
                return operand.compute(operation, operands, self)
            if isinstance(operand, Many):
                from recupera.backends import arrays

                with arrays.raising():
                    return arrays.compute(operation, operands, self)
        return COMPUTE[type(operation)](operation, operands, self, 0)

    def run(self, operations: Iterable[Operation]) -> None:
        step = self.step
        for operation in operations:
            self[operation.key] = step(operation)

    def compute(self, *keys: str) -> None:
        """Adds these values, and all that they may read."""
        if not all(map(self.__contains__, keys)):
            self.run(self.operations.in_order(keys, self))

    def checked(self, expr: Expr) -> Value:
        """An expression's value, as a list if it is over one. Raises a CalculationError if it has failed."""
        key = self.operations.key(expr)
        self.compute(key)
        value = self.plain(key)
        if value is FAILED:
            raise failure_of(self, [key])
        return value

    def outcome(self, expr: Expr, item: int = 0) -> Value:
        """An expression's value, for one item if it is over a list. None where it is missing or has failed."""
        key = self.operations.key(expr)
        self.compute(key)
        level = self.operations[key].list
        value = self.at(key, item, level) if item < self.size(level) else None
        return None if value is FAILED else value
