"""The values of a block of a table's rows, computed as arrays."""

import copy
import functools
import hashlib
import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from recupera.backends import arrays
from recupera.backends.buffers import Array, Buffers, bounds_of, indices_of, pack, unpack
from recupera.backends.column import Column, decoded, encoded, outside
from recupera.backends.floats import COMPUTE
from recupera.backends.masks import rows_where
from recupera.backends.values import Mask, are_close
from recupera.compile.conditions import over
from recupera.compile.operations import Aggregate, Check, Operation, type_of
from recupera.compile.program import Operations
from recupera.compile.reading import always, reads
from recupera.inputs.encoded import Encoded
from recupera.rules.model import Quantity
from recupera.run.calculation import Calculation
from recupera.run.plan import Plan

BLOCK_ROWS = 65536  # where a block keeps all its values, as it does for notices and lists


def blocks_of(table: Encoded, most: int = 0) -> Iterator[slice]:
    """Stretches of about equal work. Without lists they have `most` rows; else an item counts as a row."""
    weights = table.weights()
    if weights is None:
        count = -(-table.size // (most or BLOCK_ROWS))
        ends = [table.size * number // count for number in range(1, count + 1)]
    else:
        numbers = np.cumsum(np.maximum(weights, 1)) // BLOCK_ROWS
        ends = [*(np.flatnonzero(np.diff(numbers)) + 1).tolist(), table.size][: table.size]
    return map(slice, [0, *ends], ends)


class Block(Calculation):
    """One with `buffers` follows a single plan, and drops each number after its last use."""

    def __init__(self, operations: Operations, rows: Encoded, buffers: Buffers | None = None) -> None:
        self.inputs: dict[str, Any] = {}
        super().__init__(operations, self.inputs)
        self.rows, self.buffers, self.words = rows, buffers, rows.words.copy()
        self.row_count, self.bad = rows.size, 0
        self._everything: dict[str | None, Mask] = {None: (1 << rows.size) - 1}
        self._roots: Sequence[str] = ()  # while it follows a plan: all that it is computed for
        self._counts: dict[str, Array] = {}
        for name, column in rows.lists.items():
            quantity = rows.quantities[name]
            assert quantity.list is not None
            self.count_items(quantity.list, column.counts)
            self._add(quantity, column.items(), quantity.list)
        for name, cells in rows.given.items():
            self._add(rows.quantities[name], np.asarray(cells), None)

    def count_items(self, level: str, counts: Array) -> None:
        self._counts[level], self.counts[level] = counts, int(counts.sum())

    def _add(self, quantity: Quantity, numbers: Array, level: str | None) -> None:
        name, kind, everything = quantity.name, type_of(quantity), self.everything(level)
        if not numbers.size:
            self[name] = self.inputs[name] = None
            return
        bounds, gaps = (float(numbers.min()), float(numbers.max())), 0
        is_shared = not numbers.ndim or (kind != "number" and bounds[0] == bounds[1])
        numbers = np.atleast_1d(numbers)[: 1 if is_shared else None]
        if math.isnan(bounds[0]):
            bounds, gaps = bounds_of(numbers), pack(np.isnan(numbers))
        bad = outside(quantity, numbers, bounds, quantity.type == "integer")
        column = Column.of(kind, level, numbers, gaps | bad, self.words)
        self.bad |= self.converted(everything if bad and is_shared else bad, level, None)
        if column.gaps == everything or (is_shared and column.gaps):
            return
        self.inputs[name] = column.at(0) if is_shared else column
        if column.gaps:
            self[f"given({name})"] = Column("truth", level, column.size, None, (everything ^ column.gaps, 0, 0), {})
        if not column.gaps or (name not in self.operations.edition.branches and quantity.default is None):
            self[name] = self.inputs[name]
        elif quantity.default is not None:
            default = encoded(quantity.default, self.words)
            filled = np.where(unpack(column.gaps, column.size), default, numbers)
            self[name] = Column.of(kind, level, filled, 0, self.words)

    def size(self, level: str | None) -> int:
        return self.counts.get(level, self.row_count) if level else self.row_count

    def everything(self, level: str | None = None) -> Mask:
        if level not in self._everything:
            self._everything[level] = (1 << self.size(level)) - 1
        return self._everything[level]

    def starts(self, level: str) -> Array:
        if ("starts", level) not in self.memo:
            counts = self._counts.get(level, np.ones(self.row_count, int))
            self.memo["starts", level] = np.cumsum(counts) - counts
        return self.memo["starts", level]

    def spread(self, numbers: Array, level: str) -> Array:
        return numbers.repeat(self._counts[level]) if level in self._counts else numbers

    def to_items(self, rows: Mask, level: str) -> Mask:
        if rows == self.everything():
            return self.everything(level)
        return pack(self.spread(unpack(rows, self.row_count), level))

    def to_rows(self, items: Mask, level: str) -> Mask:
        if level not in self._counts:
            return items
        flags = self._counts[level] > 0
        if items != self.everything(level):
            flags[flags] = np.logical_or.reduceat(unpack(items, self.size(level)), self.starts(level)[flags])
        return pack(flags)

    def row_of(self, item: int, level: str) -> int:
        return int(np.searchsorted(self.starts(level), item, "right")) - 1

    def items_of(self, row: int, level: str) -> range:
        start = int(self.starts(level)[row])
        return range(start, start + (int(self._counts[level][row]) if level in self._counts else 1))

    def given_value(self, key: str) -> Any:
        return self.inputs.get(key)

    def given_in(self, name: str, level: str | None = None) -> Mask:
        if name not in self.inputs:
            return 0
        value = self.inputs[name]
        gaps = value.gaps if isinstance(value, Column) and not value.list else 0
        return self.converted(self.everything() ^ gaps, None, level)

    def wanted(self, key: str, level: str | None) -> Mask:
        if not self._roots:
            return self.everything(level)
        return rows_where(over(reads(self.operations, always(self._roots))[key], level), self, None)

    def restart(self, without: Collection[str] = (), operations: Operations | None = None) -> "Block":
        return block_without(self.operations if operations is None else operations, self.encoded(), without)

    def differing(self, other: Calculation, name: str) -> Mask:
        assert isinstance(other, Block)
        mine, theirs = self.floats(name), other.floats(name)
        if self.operations[name].type == "word":  # each block numbers the words as it meets them
            return pack(decoded("word", mine, self.words) != decoded("word", theirs, other.words))
        with np.errstate(all="ignore"):
            return pack(~(are_close(mine, theirs) | (np.isnan(mine) & np.isnan(theirs))))

    def distinct(self, name: str, rows: Array) -> tuple[Array, Array]:
        numbers, positions = np.unique(self.floats(name)[rows], return_inverse=True)
        return decoded(self.operations[name].type, numbers, self.words), positions

    def cases(self, rows: Mask) -> Iterator[dict[str, Any]]:
        part = self.rows.take(indices_of(rows, self.row_count))
        cells = {name: part.decode(name, np.broadcast_to(own, part.size), True) for name, own in part.given.items()}
        for row in range(part.size):
            lists = part.take(slice(row, row + 1)).lists.items() if part.lists else ()
            items = {name: part.decode(name, column.items(), True).tolist() for name, column in lists}
            yield {name: own[row] for name, own in cells.items() if own[row] is not None} | items

    def encoded(self) -> Encoded:
        return self.rows.take(slice(None))

    def step(self, operation: Operation) -> Any:
        operands = [self[key] for key in operation.operands]
        if Column in map(type, operands) or operation.key in self.inputs or isinstance(operation, Aggregate):
            return arrays.compute(operation, operands, self)
        return COMPUTE[type(operation)](operation, operands, self, 0)

    def run(self, operations: Iterable[Operation]) -> None:
        with arrays.raising():
            super().run(operations)

    def follow(self, plan: Plan) -> None:
        schedule = plan.pruned()
        self.update(schedule.constants)
        self.truths |= {one: self.everything(one.list) if truth else 0 for one, truth in schedule.settled.items()}
        self._roots = plan.purposes
        with arrays.raising():
            for operation, spent in plan.for_arrays:
                self[operation.key] = self.step(operation)
                # Exact arithmetic starts from the inputs, roundings and roots, so those stay.
                for key in spent if self.buffers else ():
                    if type(self[key]) is Column and self[key] is not self.inputs.get(key):
                        self[key].numbers = None
        self._roots = ()

    def floats(self, key: str) -> Array:
        """A value for each row, or for each item if it belongs to a list, with NaN where there is none."""
        value, level = self[key], self.operations[key].list
        if not isinstance(value, Column):
            return np.full(self.size(level), encoded(value, self.words))
        return self.spread(value.floats(), level) if level and not value.list else value.floats()

    def column(self, name: str) -> Array:
        """A target for each row: floats with NaN, or else objects with None."""
        operation, floats = self.operations[name], self.floats(name)
        if not operation.list:
            return floats if operation.type == "number" else decoded(operation.type, floats, self.words)
        items, lists = decoded(operation.type, floats, self.words).tolist(), np.empty(self.row_count, object)
        for row in np.flatnonzero(~unpack(self.masks(name)[1], self.row_count)).tolist():
            run = self.items_of(row, operation.list)
            lists[row] = items[run.start : run.stop]
        return lists

    def kinds(self, names: Sequence[str], checks: Iterable[Check]) -> Array:
        """A 64-bit hash for each row, the same for rows that must fail alike or lack the same inputs.

        It covers the inputs that the row has, the truth of each guard and what fails. The block must be new.
        """
        self.compute(*(keys := [*names, *(check.broken for check in checks)]))
        weights: dict[Mask, int] = {self.bad: _weights("bad input")[0]}
        for operation in self.operations.in_order(keys):
            yes, gaps, failed = self.masks(operation.key)
            for mask, weight in zip(
                (yes, gaps, failed, self.given_in(operation.key)), _weights(operation.key), strict=True
            ):
                weights[mask] = weights.get(mask, 0) + weight
        kinds = np.zeros(self.row_count, np.uint64)
        for mask, weight in weights.items():
            kinds += unpack(mask, self.row_count) * np.uint64(weight % 2**64)
        return kinds


def block_without(operations: Operations, rows: Encoded, names: Collection[str]) -> Block:
    """A new block without the named inputs. A list that only they gave keeps its length."""
    part = copy.copy(rows)
    part.given = {name: cells for name, cells in rows.given.items() if name not in names}
    part.lists = {name: column for name, column in rows.lists.items() if name not in names}
    block = Block(operations, part)
    for name in rows.lists.keys() - part.lists.keys():
        block.count_items(rows.quantities[name].list or "", rows.lists[name].counts)
    return block


@functools.lru_cache(1 << 14)
def _weights(key: str) -> list[int]:
    """A random number for each of four facts about the key."""
    return list(np.frombuffer(hashlib.blake2b(key.encode(), digest_size=32).digest(), np.uint64).tolist())
