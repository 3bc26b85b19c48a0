"""Many cases at once."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from recupera.errors import InputError, Problem, RecuperaError
from recupera.run.arrays.blocks import blocks_of, evaluate_block, has_lists
from recupera.run.arrays.columns import Columns
from recupera.run.arrays.frame import NAN, Array
from recupera.run.book import Book, Targets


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


def evaluate_many(book: Book, inputs: Any, targets: Targets) -> Table:
    names, columns = book.target_names(targets), Columns(book, inputs)
    if not names:
        raise InputError(Problem("no-result", "Name at least one quantity to compute."))
    quantities = book.edition.quantities
    failed, by_scalars = np.zeros((2, columns.size), bool)
    floats = {name: np.empty(columns.size) for name in names}
    if has_lists(book, [*columns.names, *names]):
        by_scalars[:] = True
    else:
        for rows in blocks_of(columns.size):
            frame, failed[rows], by_scalars[rows] = evaluate_block(book, columns.take(rows), names)
            for name in names:
                floats[name][rows] = frame[name]
            frame.release()
    for name in names:
        floats[name][failed | by_scalars] = NAN
    values = {name: columns.decode(quantities[name], floats[name], bool(quantities[name].list)) for name in names}

    def error_of(row: int) -> RecuperaError:
        try:
            book.evaluate(columns.row(row), names)
        except RecuperaError as error:
            return error.with_traceback(None)
        return InputError(Problem("on-the-edge", "A value lies within a rounding error of the end of its range."))

    for row in np.flatnonzero(by_scalars).tolist():
        try:
            for name, value in book.evaluate(columns.row(row), names).items():
                values[name][row] = value
        except RecuperaError:
            failed[row] = True
    return Table(values, RowErrors(failed, error_of))
