"""The values of one case, each worked out when it is first asked for. None is a value that cannot be had."""

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from typing import Any, Protocol

from recupera.errors import CalculationError, InputError, Problem
from recupera.language.syntax import Call, Name
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Quantity, Value
from recupera.rules.references import free_lists
from recupera.run import exact
from recupera.run.deep import TooDeep


class Resolvers(Protocol):
    edition: Edition

    def __getitem__(self, key: str, /) -> "Callable[[Scope], Value]": ...


class Scope(dict[str, Value]):
    """Keys are quantity names, and the text of roundings and sums."""

    __slots__ = ("_exact", "_items", "chosen", "failures", "given", "resolvers")
    list_name: str | None = None

    def __init__(self, resolvers: Resolvers, given: Mapping[str, Value]) -> None:
        self.resolvers = resolvers
        self.given = given
        self.chosen: dict[str, Branch] = {}
        self.failures: dict[str, CalculationError] = {}
        self._exact: dict[str, Decimal] = {}
        self._items: dict[str, list[Item]] = {}

    def __missing__(self, key: str) -> Value:
        if key in self.failures:
            raise self.failures[key]
        try:
            value = self[key] = self.resolvers[key](self)
        except CalculationError as error:
            self.failures[key] = error
            raise
        except RecursionError:
            raise TooDeep(self.__getitem__, key) from None
        return value

    def home_of(self, quantity: Quantity) -> "Scope":
        """The scope that holds the quantity's value."""
        return self

    def items_of(self, list_name: str) -> "list[Item]":
        """A scope for each item. Where the case gives single values only, the list has one item."""
        if list_name not in self._items:
            quantities = self.resolvers.edition.quantities
            own = {name: value for name, value in self.given.items() if quantities[name].list == list_name}
            columns = {name: value for name, value in own.items() if isinstance(value, list)}
            if len(set(map(len, columns.values()))) > 1:
                sizes = ", ".join(f"{name} has {len(value)}" for name, value in columns.items())
                message = f"The lists of {list_name} differ in length: {sizes}."
                hint = "Give one value for each item, or a single one for all."
                raise InputError(Problem("list-length", message, None, hint, tuple(columns)))
            rows = zip(*columns.values(), strict=True) if columns else [()]
            self._items[list_name] = [
                Item(self, list_name, number, own | dict(zip(columns, row, strict=True)))
                for number, row in enumerate(rows, 1)
            ]
        return self._items[list_name]

    @property
    def has_lists(self) -> bool:
        return bool(self._items)

    def started_items(self) -> "Iterator[Item]":
        return (item for items in self._items.values() for item in items)

    def exact(self, operand: Name | Call) -> Decimal:
        quantities = self.resolvers.edition.quantities
        if isinstance(operand, Name):
            return self.home_of(quantities[operand.name])._exact_value(operand.name)
        (list_name,) = free_lists(operand.operands[0], quantities)
        terms = [exact.evaluate(operand.operands[0], item) for item in self.items_of(list_name)]
        reduce: Any = {"sum": sum, "count": len, "largest": max, "smallest": min}[operand.function]
        return Decimal(reduce(terms))

    def _exact_value(self, name: str) -> Decimal:
        if name not in self._exact:
            value, branch = self[name], self.chosen.get(name)
            try:
                explicit = branch and not branch.implicit and branch.right
                self._exact[name] = exact.evaluate(explicit, self) if explicit else exact.to_decimal(value)
            except RecursionError:
                raise TooDeep(self._exact_value, name) from None
        return self._exact[name]

    def each(self, function: Callable[..., Any], *values: Any) -> Any:
        return function(*values)


class Item(Scope):
    """One item of a list: that list's quantities have a single value here, and all others are the case's."""

    __slots__ = ("case", "list_name", "number")

    def __init__(self, case: Scope, list_name: str, number: int, values: Mapping[str, Value]) -> None:
        super().__init__(case.resolvers, case.given)
        self.update(values)
        self.case, self.list_name, self.number = case, list_name, number

    def __missing__(self, key: str) -> Value:
        quantity = self.resolvers.edition.quantities.get(key)
        if quantity and quantity.list != self.list_name:
            value = self[key] = self.case[key]
            return value
        return super().__missing__(key)

    def home_of(self, quantity: Quantity) -> Scope:
        return self if quantity.list == self.list_name else self.case

    def items_of(self, list_name: str) -> "list[Item]":
        return self.case.items_of(list_name)
