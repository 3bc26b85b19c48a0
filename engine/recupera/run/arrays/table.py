"""Many cases at once."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from recupera.errors import InputError, Problem, RecuperaError
from recupera.run.arrays.blocks import array_code, blocks_of, evaluate_block, has_lists
from recupera.run.arrays.columns import Columns
from recupera.run.arrays.encoded import Encoded
from recupera.run.arrays.frame import NAN, Array
from recupera.run.arrays.plans import plan
from recupera.run.arrays.playing import play
from recupera.run.calculator import Calculator, Targets

ROWS_WORTH_A_PLAN = 30_000


class RowErrors(Mapping[int, RecuperaError]):
    """The error of each failed row. It is worded when it is asked for, by the scalar path."""

    def __init__(self, failed: Array, error_of: Callable[[int], RecuperaError]) -> None:
        self._failed, self._error_of = failed, error_of

    def __contains__(self, row: object) -> bool:
        return isinstance(row, int | np.integer) and 0 <= int(row) < len(self._failed) and bool(self._failed[row])

    def __getitem__(self, row: int) -> RecuperaError:
        if row not in self:
            raise KeyError(row)
        return self._error_of(row)

    def __iter__(self) -> Iterator[int]:
        return iter(np.flatnonzero(self._failed).tolist())

    def __len__(self) -> int:
        return int(np.count_nonzero(self._failed))

    def __repr__(self) -> str:
        return repr(dict(self)) if len(self) <= 20 else f"<errors in {len(self)} rows>"


class Table(Mapping[str, Array]):
    """A numpy array for each target: floats with NaN, or for other kinds objects with None, where a row failed."""

    def __init__(self, values: dict[str, Array], errors: RowErrors) -> None:
        self._values = values
        self.errors = errors

    def __getitem__(self, name: str) -> Array:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)


def _computed(calculator: Calculator, table: Encoded, names: list[str]) -> tuple[Array, Array, Array]:
    """A row of floats for each name; the rows that failed; and those that the scalar path has to decide."""
    floats, (failed, unsure, aside) = np.empty((len(names), table.size)), np.zeros((3, table.size), bool)
    blocks: Iterable[Array] = blocks_of(table.size)
    if table.size >= ROWS_WORTH_A_PLAN and (player := plan(calculator, table, names)):
        play(player, array_code(calculator), table, list(floats), aside)
        if len(rest := np.flatnonzero(aside)) < table.size * 0.9:
            blocks = (rest[block] for block in blocks_of(len(rest)))
    for rows in blocks:
        frame, failed[rows], unsure[rows] = evaluate_block(calculator, table.take(rows), names)
        for name, values in zip(names, floats, strict=True):
            values[rows] = frame[name]
        frame.release()
    return floats, failed, unsure


def evaluate_many(calculator: Calculator, inputs: Any, targets: Targets) -> Table:
    names, columns = calculator.target_names(targets), Columns(calculator, inputs)
    if not names:
        raise InputError(Problem("no-result", "Name at least one quantity to compute."))
    quantities = calculator.edition.quantities
    if has_lists(calculator, [*columns.names, *names]):
        failed, by_scalars = np.zeros(columns.size, bool), np.ones(columns.size, bool)
        table, floats = Encoded(quantities, columns.size), np.empty((len(names), columns.size))
    else:
        table = columns.encoded()
        floats, failed, by_scalars = _computed(calculator, table, names)
    floats[:, np.flatnonzero(failed | by_scalars)] = NAN
    values = {name: table.decode(name, x, bool(quantities[name].list)) for name, x in zip(names, floats, strict=True)}

    def error_of(row: int) -> RecuperaError:
        try:
            calculator.evaluate(columns.row(row), names)
        except RecuperaError as error:
            return error.with_traceback(None)
        return InputError(Problem("on-the-edge", "A value lies within a rounding error of the end of its range."))

    for row in np.flatnonzero(by_scalars).tolist():
        try:
            for name, value in calculator.evaluate(columns.row(row), names).items():
                values[name][row] = value
        except RecuperaError:
            failed[row] = True
    return Table(values, RowErrors(failed, error_of))
