"""The kinds of operation that a program is made of. Every formula, guard, table and list is lowered to these.

An operation has a key, under which its value is kept: a quantity's name, or the text of a part of a formula.
"""

from collections.abc import Callable, Container, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeVar

from recupera.language.function_row import Function
from recupera.language.syntax import Expr
from recupera.rules.model import Branch, Entry, Quantity, Value

Type = Literal["number", "truth", "word"]  # a date is a word: back ends only hand it on
T = TypeVar("T", bound=Hashable)
ALWAYS, NO_VALUE = "yes", "no value"  # the keys of two constants


def type_of(quantity: Quantity) -> Type:
    return "number" if quantity.numeric else "truth" if quantity.type == "yes/no" else "word"


class Operation:
    """`operands` are the keys that it may read, in the order of reading.

    With a `list`, it has a value for each item of that list. `parts` are the operations of its own formula, itself
    last, and `names` the quantities that those read. A back end keeps what it has made of the operation in `cache`.
    """

    copied_after: tuple[str, ...] | None = None

    def __init__(self, key: str, type: Type, operands: Sequence[str] = (), list: str | None = None) -> None:
        self.key, self.type, self.operands, self.list = key, type, tuple(operands), list
        self.parts: tuple[Operation, ...] = (self,)
        self.names: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        """Its key; for a copy, that of the original."""
        return self.key if self.copied_after is None else self.key.partition(" @ ")[0]

    @property
    def follows(self) -> tuple[str, ...]:
        """The quantities that come before its parts; for a copy, other copies too."""
        return self.names if self.copied_after is None else self.copied_after

    @cached_property
    def cache(self) -> dict[str, Any]:
        return {}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "cache"}

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.key!r})"


class Constant(Operation):
    """`text` is a number as it was typed."""

    def __init__(self, key: str, type: Type, value: Value, text: str = "") -> None:
        super().__init__(key, type)
        self.value, self.text = value, text


class Input(Operation):
    """A quantity without equations. Unless the case gives it, it has its default or no value."""

    def __init__(self, quantity: Quantity) -> None:
        super().__init__(quantity.name, type_of(quantity), (), quantity.list)
        self.quantity = quantity


class IsGiven(Operation):
    def __init__(self, name: str) -> None:
        super().__init__(f"given({name})", "truth")
        self.name = name


class Arithmetic(Operation):
    """A formula of its operands. `leaves` are the names, roundings and sums in it, one for each operand."""

    def __init__(self, key: str, operands: Sequence[str], list: str | None, expr: Expr, leaves: Sequence[Expr]) -> None:
        super().__init__(key, "number", operands, list)
        self.expr, self.leaves = expr, tuple(leaves)


class Rounding(Operation):
    def __init__(self, key: str, operand: str, list: str | None, expr: Expr, function: Function, decimals: int) -> None:
        super().__init__(key, "number", (operand,), list)
        self.expr, self.function, self.decimals = expr, function, decimals


class Aggregate(Operation):
    """One number from the operand's value for each item of the list `over`."""

    def __init__(self, key: str, operand: str, over: str, expr: Expr, function: Function) -> None:
        super().__init__(key, "number", (operand,))
        self.over, self.expr, self.function = over, expr, function


class Root(Operation):
    """The value of `quantity` at which `curve` equals the first operand. The others are the curve's known operands."""

    def __init__(self, key: str, goal: str, list: str | None, curve: Arithmetic, quantity: Quantity) -> None:
        super().__init__(key, "number", (goal, *(key for key in curve.operands if key != quantity.name)), list)
        self.curve, self.quantity, self.position = curve, quantity, curve.operands.index(quantity.name)


class Calendar(Operation):
    """A date as its day number, which is what formulas compute with; or, as a word, the date of a day number."""

    def __init__(self, key: str, type: Type, operand: str, list: str | None) -> None:
        super().__init__(key, type, (operand,), list)


class Comparison(Operation):
    """It is `delicate` if a side is a computed number, so that floats may put it on the wrong side."""

    def __init__(self, key: str, operands: Sequence[str], list: str | None, function: Function, delicate: bool) -> None:
        super().__init__(key, "truth", operands, list)
        self.function, self.delicate = function, delicate


class CloseCall(Operation):
    """Whether a comparison or a rounding, `of`, is decided by no more than the last digits of a float.

    A number that lies exactly on the edge is no close call. A rounding has an edge at each multiple of 1 / `edges`.
    """

    BAND = 1e-12

    def __init__(self, of: Comparison | Rounding) -> None:
        super().__init__(f"close({of.key})", "truth", of.operands)
        self.of, self.edges = of, 2 * 10.0**of.decimals if isinstance(of, Rounding) else 0.0


class Junction(Operation):
    """`and` or `or`. It reads its operands until one is `deciding`; failing that, a gap leaves it undecided."""

    def __init__(self, key: str, operands: Sequence[str], list: str | None, deciding: bool) -> None:
        super().__init__(key, "truth", operands, list)
        self.deciding = deciding


class Negation(Operation):
    def __init__(self, key: str, operand: str, list: str | None) -> None:
        super().__init__(key, "truth", (operand,), list)


class Selection(Operation):
    """A computed quantity: the formula of the one branch whose guard holds, if that lies in the quantity's range.

    An `if` is one too. It has no `branches`, and its quantity is named after its text.
    """

    def __init__(
        self, quantity: Quantity, branches: Sequence[Branch], guards: Sequence[str], formulas: Sequence[str]
    ) -> None:
        super().__init__(quantity.name, type_of(quantity), (*guards, *formulas), quantity.list)
        self.quantity, self.branches = quantity, tuple(branches)

    @property
    def guards(self) -> tuple[str, ...]:
        return self.operands[: len(self.operands) // 2]

    @property
    def formulas(self) -> tuple[str, ...]:
        return self.operands[len(self.operands) // 2 :]


class Check(NamedTuple):
    """A condition of the rules, by the keys of its parts. `broken` is: it applies and does not hold.

    It cannot be broken in a case that lacks one of the `required` inputs.
    """

    entry: Entry
    applies: str
    holds: str
    broken: str
    list: str | None
    required: frozenset[str]


def operands_first(roots: Iterable[T], operands_of: Callable[[T], Sequence[T]], done: Container[T] = ()) -> Iterator[T]:
    """Each node that is not `done`, once, after its operands in their order. Chains may have any length.

    This is the walk for what is found only as it is followed, and for a `calc` from the cache, which has no networkx.
    """
    entered: set[T] = set()
    pending = [(root, False) for root in roots][::-1]
    while pending:
        node, is_ready = pending.pop()
        if is_ready:
            yield node
        elif node not in entered and node not in done:
            entered.add(node)
            pending.append((node, True))
            pending += [(operand, False) for operand in reversed(operands_of(node))]
