"""The values of one case. Operations are computed in a loop, in the order of the graph."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from recupera.backends.floats import COMPUTE, Items
from recupera.backends.masks import rows_where
from recupera.backends.values import FAILED, Many, Mask, Values, differ
from recupera.compile.conditions import Condition
from recupera.compile.operations import Operation
from recupera.compile.program import Operations
from recupera.errors import InputError, Problem
from recupera.inputs.long_list import LongList
from recupera.inputs.numerals import Figure
from recupera.language.syntax import Expr
from recupera.rules.model import Value
from recupera.run.plan import Plan

if TYPE_CHECKING:
    from recupera.inputs.encoded import Encoded

_PLAIN = frozenset([float, bool, str])


class Calculation(Values):
    """`given` holds checked inputs."""

    bad: Mask = 0  # the rows that have an input which cannot be used

    def __init__(self, operations: Operations, given: Mapping[str, Value]) -> None:
        super().__init__(operations, given)
        self.update(given)
        if not _PLAIN.issuperset(map(type, given.values())):
            self.update({name: float(value) for name, value in given.items() if type(value) is Figure})
            self._add_lists([name for name, value in given.items() if isinstance(value, list)])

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

    def follow(self, plan: Plan) -> None:
        """Adds the values of a plan's operations."""
        constants, operations, settled, _, code = plan.next_schedule(bool(self.counts))
        self.update(constants)
        self.words = self.words if plan.words is None else plan.words
        if code:
            self.truths.update(settled)
            code(self, self.step)
        else:
            self.run(operations)

    def where(self, condition: Condition) -> Mask:
        """The rows, or the items of its list, in which a condition holds. What that takes is computed."""
        found = self.truths.get(condition)
        return rows_where(condition, self, self.compute) if found is None else found

    def restart(self, without: Collection[str] = (), operations: Operations | None = None) -> "Calculation":
        """A new calculation without the named inputs, or under other rules. Each list keeps its length."""
        given = {name: value for name, value in self.given.items() if name not in without}
        calculation = Calculation(self.operations if operations is None else operations, given)
        calculation.counts.update(self.counts)
        return calculation

    def differing(self, other: "Calculation", name: str) -> Mask:
        """The rows in which a quantity has another value in the other calculation."""
        return differ(self.plain(name), other.plain(name))

    def distinct(self, name: str, rows: Any) -> tuple[Any, Any]:
        """The different values of a quantity in the rows at these indices, and for each row which it has."""
        return [self.plain(name)], 0

    def cases(self, rows: Mask) -> Iterator[dict[str, Value]]:
        """The inputs of each of the rows."""
        yield dict(self.given)

    def encoded(self) -> "Encoded":
        """Its inputs as a table."""
        from recupera.inputs.encoded import Encoded

        rows = Encoded(self.operations.edition.quantities, 1)
        for name, value in self.given.items():
            rows.share(name, value)
        return rows

    def outcome(self, expr: Expr, item: int = 0) -> Value:
        """An expression's value, for one item if it is over a list. None where it is missing or has failed."""
        key = self.operations.key(expr)
        self.compute(key)
        level = self.operations[key].list
        value = self.at(key, item, level) if item < self.size(level) else None
        return None if value is FAILED else value
