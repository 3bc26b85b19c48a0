"""The values of a program's operations, by key: what every back end reads and writes.

A value is a float, a bool or a word; None where an input is missing or a rule gives no value; FAILED; or `Many`.
Since a missing or a failed value is just a value, a branch that is not taken can be computed without harm.

A set of rows, or of a list's items, is a *mask*: an int with a bit for each. A single case is row 0.
"""

from collections.abc import Hashable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from recupera.compile.conditions import Condition
from recupera.compile.operations import Aggregate, Selection
from recupera.compile.program import Operations

Mask = int
Masks = tuple[Mask, Mask, Mask]  # where a value is yes; where there is none; and of those, where it has failed
Place = tuple[str, int]  # a key, and the row or the item


class _Failed:
    def __repr__(self) -> str:
        return "FAILED"


FAILED: Any = _Failed()  # the operation, or one that it read, has no usable result
# Floats cannot tell the side of an edge within this band around it. It is far wider than the error of any formula:
# a false alarm only costs time.
NEAR_RELATIVE, NEAR_ABSOLUTE = 1e-9, 1e-7
# A difference smaller than this share of one of its terms has lost too many digits to divide by.
CANCELLED = 1e-5


def near_band(edge: Any) -> Any:
    """Its width around a number, or around each of an array."""
    return NEAR_RELATIVE * abs(edge) + NEAR_ABSOLUTE


def are_close(one: Any, other: Any) -> Any:
    """Whether two numbers, or each pair of two arrays, differ by no more than the rounding of floats."""
    gap = abs(one - other) - 1e-15
    return (one == other) | ((gap <= 1e-12 * abs(one)) & (gap <= 1e-12 * abs(other)))


def differ(one: Any, other: Any) -> bool:
    """Of any two values of a case."""
    if isinstance(one, list) and isinstance(other, list):
        return len(one) != len(other) or any(map(differ, one, other))
    return not (are_close(one, other) if isinstance(one, float) and isinstance(other, float) else one == other)


class Many:
    """A value for each item of `list`, or without one for each row of a table."""

    __slots__ = ()
    list: str | None
    numbers: Any = None  # as an array, if it is one

    def at(self, index: int) -> Any:
        raise NotImplementedError

    def masks(self) -> Masks:
        raise NotImplementedError

    def each(self) -> Sequence[Any]:
        raise NotImplementedError

    def exact_aggregate(self, operation: Aggregate, row: int, values: "Values") -> Decimal | None:
        """A shortcut, if there is one, for the exact value of a sum over these items."""
        return None


class Values(dict[str, Any]):
    """Those of one case. `counts` says how many items each list has; one where the case gives none."""

    buffers: Any = None  # for the arrays of a table

    def __init__(self, operations: Operations, given: Mapping[str, Any]) -> None:
        self.operations, self.given = operations, given
        self.counts: dict[str, int] = {}
        self.words: dict[Any, float] = {}  # the numbers that stand for words in arrays
        self.truths: dict[Condition, Mask] = {}  # where the conditions hold that have been asked about
        self.memo: dict[Hashable, Any] = {}  # for what a back end works out along the way

    def __missing__(self, key: str) -> None:
        """What only a branch reads that is not taken may be left out of a plan."""
        return None

    def size(self, level: str | None) -> int:
        """The number of items of a list, or for None of rows."""
        return self.counts.get(level, 1) if level else 1

    def everything(self, level: str | None = None) -> Mask:
        return (1 << self.size(level)) - 1 if level else 1

    def to_items(self, rows: Mask, level: str) -> Mask:
        return self.everything(level) if rows else 0

    def to_rows(self, items: Mask, level: str) -> Mask:
        """The rows that have any of these items."""
        return 1 if items else 0

    def row_of(self, item: int, level: str) -> int:
        return 0

    def items_of(self, row: int, level: str) -> range:
        return range(self.size(level))

    def starts(self, level: str) -> Any:
        """The first item of each row."""
        return [0]

    def spread(self, numbers: Any, level: str) -> Any:
        """An array over the rows as one over their items."""
        return numbers.repeat(self.size(level))

    def wanted(self, key: str, level: str | None) -> Mask:
        """Where a value may yet be read."""
        return self.everything(level)

    def given_in(self, name: str, level: str | None = None) -> Mask:
        return self.everything(level) if name in self.given else 0

    def converted(self, mask: Mask, level: str | None, to: str | None) -> Mask:
        if level == to or not mask:
            return mask
        rows = self.to_rows(mask, level) if level else mask
        return self.to_items(rows, to) if to else rows

    def masks(self, key: str, level: str | None = None) -> Masks:
        """Over the items of a list, or over the rows. A row counts if any of its items does."""
        value = self[key]
        if isinstance(value, Many):
            yes, gaps, failed = found = value.masks()
            if value.list == level:
                return found
            own = value.list
            return self.converted(yes, own, level), self.converted(gaps, own, level), self.converted(failed, own, level)
        if value is not True and value is not None and value is not FAILED:
            return 0, 0, 0
        own = self.operations[key].list
        whole = self.converted(self.everything(own), own, level) if own else self.everything(level)
        return (whole, 0, 0) if value is True else (0, whole, whole if value is FAILED else 0)

    def place(self, key: str, index: int, level: str | None) -> Place:
        """Where a key's value is for one row, or for one item of the list `level`."""
        value = self[key]
        if not isinstance(value, Many):
            return key, 0
        return key, self.row_of(index, level) if level and not value.list else index

    def level_of(self, key: str) -> str | None:
        value = self[key]
        return value.list if isinstance(value, Many) else None

    def at(self, key: str, index: int = 0, level: str | None = None) -> Any:
        value = self[key]
        return value.at(self.place(key, index, level)[1]) if isinstance(value, Many) else value

    def each(self, key: str) -> list[Any]:
        """In a single case, the value for each item of the key's list; without a list, just the value."""
        value = self[key]
        return list(value.each()) if isinstance(value, Many) else [value] * self.size(self.operations[key].list)

    def plain(self, key: str) -> Any:
        """In a single case, the value as a caller gets it. A list has failed, or is None, if any item is."""
        if not self.operations[key].list:
            return self[key]
        _, gaps, failed = self.masks(key)
        return FAILED if failed else None if gaps else self.each(key)

    def given_value(self, key: str) -> Any:
        """What the case gives for a key, or None."""
        return self[key] if key in self.given else None

    def branch_at(self, selection: Selection, index: int = 0, level: str | None = None) -> int | None:
        """The position of the first branch whose guard holds."""
        holding = (position for position, key in enumerate(selection.guards) if self.at(key, index, level) is True)
        return next(holding, None)


def without(rows: Mask, others: Mask) -> Mask:
    """Every operation on a long mask makes a copy, even one that changes nothing."""
    return rows ^ (rows & others) if others else rows


def first_of(mask: Mask) -> int:
    return (mask & -mask).bit_length() - 1
