"""Computes many cases at once, block by block."""

import functools
import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any, cast

import numpy as np

from recupera.answer.choice import REFUSED, outcome_of
from recupera.answer.remarks import ranks_of
from recupera.answer.result import Result, evaluate
from recupera.backends.buffers import Array, Buffers, unpack
from recupera.compile.program import Operations
from recupera.errors import InputError, Problem, RecuperaError
from recupera.inputs.columns import Columns
from recupera.inputs.encoded import Encoded
from recupera.rules.model import STANDINGS
from recupera.run.block import BLOCK_ROWS, Block, blocks_of
from recupera.run.calculator import Calculator, Targets
from recupera.run.constraints import unanswered_rows

_MOST_THREADS = 4
_LONG_BLOCK = 250_000  # rows. In shorter blocks, the threads would mostly wait for each other's Python.


class RowErrors(Mapping[int, RecuperaError]):
    """The error of each failed row. It is worded when it is asked for, by computing that row as a single case."""

    def __init__(self, failed: Array, result: Callable[[int], Result]) -> None:
        self.failed, self._result = failed, result

    def __contains__(self, row: object) -> bool:
        return isinstance(row, int | np.integer) and 0 <= int(row) < len(self.failed) and bool(self.failed[row])

    def __getitem__(self, row: int) -> RecuperaError:
        if row not in self:
            raise KeyError(row)
        error = outcome_of(self._result, row)
        edge = Problem("on-the-edge", "A value lies within a rounding error of the end of its range.")
        return error if isinstance(error, RecuperaError) else InputError(edge)

    def __iter__(self) -> Iterator[int]:
        return iter(np.flatnonzero(self.failed).tolist())

    def __len__(self) -> int:
        return int(np.count_nonzero(self.failed))

    def __repr__(self) -> str:
        return repr(dict(self)) if len(self) <= 20 else f"<errors in {len(self)} rows>"


class TableStanding(Mapping[str, Array]):
    """By target, each row's standing, or None where it failed. A target is judged when it is first looked up."""

    def __init__(self, names: list[str], ranks: Callable[[str], Array]) -> None:
        # Nothing here may refer to self: in a circle, the copy of the inputs would outlive the table.
        known = functools.cache(ranks)
        self._names, self.ranks = names, known
        self._judged = functools.cache(lambda name: np.array([*STANDINGS, None], object).take(known(name)))

    def __getitem__(self, name: str) -> Array:
        if name not in self._names:
            raise KeyError(name)
        return self._judged(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


class Table(Mapping[str, Array]):
    """A numpy array for each target: floats with NaN, or for other kinds objects with None, where a row failed.

    `standing` holds an array of words for each target. `result(row)` is one row as a single case, with its reasons.
    """

    def __init__(
        self, values: dict[str, Array], errors: RowErrors, standing: TableStanding, result: Callable[[int], Result]
    ) -> None:
        self._values = values
        self.errors, self.standing, self.result = errors, standing, result

    def __getitem__(self, name: str) -> Array:
        """A quantity over fixed keys gives a dict of its items by key."""
        if name in self._values:
            return self._values[name]
        items = {item.partition(".")[2]: own for item, own in self._values.items() if item.startswith(f"{name}.")}
        return cast(Array, items) or self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)


def _in_blocks(table: Encoded, operations: Operations, work: Callable[[Block, slice], None]) -> None:
    """numpy lets go of the interpreter while it works, so blocks run side by side."""
    blocks = list(blocks_of(table, max(min(table.size // 4, _LONG_BLOCK), BLOCK_ROWS)))
    pending = iter(blocks)

    def work_on() -> None:
        buffers = Buffers(max(BLOCK_ROWS, blocks[0].stop + 1) if blocks[1:] else 0)
        for rows in pending:
            work(block := Block(operations, table.take(rows), buffers), rows)
            block.clear()

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with ThreadPoolExecutor(_MOST_THREADS) as pool:
        others = [pool.submit(work_on) for _ in range(min(cores, _MOST_THREADS, len(blocks)) - 1)]
        work_on()
        for other in others:
            other.result()


def grouped(keys: Array) -> tuple[list[int], list[Array]]:
    """The different keys, and the rows of each in their order."""
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(np.diff(keys[order])) + 1
    return keys[order[np.r_[0, starts]]].tolist(), np.split(order, starts)


def evaluate_many(calculator: Calculator, inputs: Any, targets: Targets) -> Table:
    names, columns = calculator.target_names(targets), Columns(calculator.inputs, inputs)
    if not names:
        raise InputError(Problem("no-result", "Name at least one quantity to compute."))
    table, irregular = columns.encoded()
    quantities = (calculator.edition.quantities[name] for name in names)
    values = {one.name: np.empty(table.size, float if one.numeric and not one.list else object) for one in quantities}
    failed = np.zeros(table.size, bool)

    def compute(block: Block, rows: slice) -> None:
        block.follow(plan := calculator.plan(block, names))
        unanswered = unanswered_rows(block, plan)
        failed[rows] = unanswered and unpack(unanswered, block.row_count)
        for name in names:
            values[name][rows] = block.column(name)

    def standing(name: str) -> Array:
        ranks = np.zeros(table.size, np.uint8)

        def judge(block: Block, rows: slice) -> None:
            block.follow(calculator.judging_plan(block, [name]))
            ranks[rows] = ranks_of(calculator, block, [name])

        _in_blocks(table, calculator.operations, judge)
        for row in np.flatnonzero(irregular & ~failed).tolist():
            ranks[row] = STANDINGS.index(result(row).standing[name])
        ranks[failed] = REFUSED
        return ranks

    def result(row: int) -> Result:
        return evaluate(calculator, columns.row(row), names)

    _in_blocks(table, calculator.operations, compute)
    for row in np.flatnonzero(irregular).tolist():
        outcome = outcome_of(result, row)
        failed[row] = isinstance(outcome, RecuperaError)
        for name, value in () if isinstance(outcome, RecuperaError) else outcome.items():
            values[name][row] = value
    for column in values.values():
        column[failed.nonzero()] = None
    return Table(values, RowErrors(failed, result), TableStanding(names, standing), result)
