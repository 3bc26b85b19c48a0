"""Many cases at once."""

import weakref
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from recupera.errors import InputError, Problem, RecuperaError
from recupera.rules.model import Entry
from recupera.run.arrays.code import NO, YES, ArrayCode
from recupera.run.arrays.columns import Columns
from recupera.run.arrays.frame import NAN, Array, Block, Frame
from recupera.run.book import Book, Targets
from recupera.run.deep import unwound

# Small enough for a block's arrays to stay in the processor's cache, large enough to outweigh Python's share.
BLOCK_ROWS = 32768
_CODE: "weakref.WeakKeyDictionary[Book, ArrayCode]" = weakref.WeakKeyDictionary()


class RowErrors(Mapping[int, RecuperaError]):
    """The error of each failed row. It is worded when it is asked for, by the scalar path."""

    def __init__(self, failed: Array, error_of: Callable[[int], RecuperaError]) -> None:
        self._failed, self._error_of = failed, error_of

    def __contains__(self, row: object) -> bool:
        return isinstance(row, int | np.integer) and 0 <= row < len(self._failed) and bool(self._failed[row])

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


def array_code(book: Book) -> ArrayCode:
    if book not in _CODE:
        _CODE[book] = ArrayCode(book.code)
    return _CODE[book]


def evaluate_many(book: Book, inputs: Any, targets: Targets) -> Table:
    names, columns = book.target_names(targets), Columns(book, inputs)
    if not names:
        raise InputError(Problem("no-result", "Name at least one quantity to compute."))
    quantities = book.edition.quantities
    failed, by_scalars = np.zeros((2, columns.size), bool)
    floats = {name: np.empty(columns.size) for name in names}
    if any(quantities[name].list for name in (*columns.names, *names)):
        by_scalars[:] = True
    else:
        for start in range(0, columns.size, BLOCK_ROWS):
            rows = slice(start, min(start + BLOCK_ROWS, columns.size))
            frame = evaluate_block(book, columns, rows, names)
            failed[rows], by_scalars[rows] = frame.block.failed, frame.block.unsure
            for name in names:
                floats[name][rows] = frame[name]
    values = {name: _decoded(book, name, floats[name], failed | by_scalars, columns) for name in names}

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


def evaluate_block(book: Book, columns: Columns, rows: slice, names: list[str]) -> Frame:
    """The frame that holds the targets. Its block says which rows failed, and which the scalar path must decide."""
    code = array_code(book)
    refused = np.zeros(rows.stop - rows.start, bool)
    given, holes = columns.block(rows, refused)
    block = Block(code, len(refused), given, columns.words)
    block.holes |= holes
    frame = Frame(block)
    # A given column stands as it is, unless a default or an equation has to fill its gaps.
    fillable = (
        name for name in holes if name in book.edition.branches or book.edition.quantities[name].default is not None
    )
    frame.update(given)
    for name in fillable:
        del frame[name]
    with np.errstate(all="raise", under="ignore"):
        results = [unwound(frame.__getitem__, name) for name in names]
        lacking = np.zeros(block.size, bool)
        for values in results:
            lacking |= np.isnan(values)
        failed = refused | block.failed | (lacking & ~block.unsure)
        unsure = lacking & block.unsure
        constraints = [(entry, _concerned(frame, entry)) for entry in book.constraints_for(given)]
        # What goes wrong inside a constraint leaves it undecided; it does not fail the row.
        block.failed = np.zeros(block.size, bool)
        for entry, concerned in constraints:
            refused |= unwound(lambda part, entry=entry: _violations(code, part, entry), concerned)  # type: ignore[misc]
    block.failed, block.unsure = failed | (refused & ~block.failed), (unsure | refused & block.failed) & ~failed
    block.unsure &= ~block.failed
    return frame


def _concerned(frame: Frame, entry: Entry) -> Frame | None:
    block = frame.block
    needed = [part for name in entry.concerns for part in block.needed.get(name, ())]
    if not entry.concerns or any(part is frame for part in needed):
        return frame
    mask = np.zeros(block.size, bool)
    for part in needed:
        part.mark(mask)
    for name in block.given.keys() & entry.concerns:
        mask |= ~np.isnan(block.given[name])
    return frame.where(f"concerns {entry.id}", mask)


def _violations(code: ArrayCode, frame: Frame | None, entry: Entry) -> Array:
    if frame is None or entry.condition is None:
        return False
    part, applies = code.open_rows(frame, code.parts(entry.when))
    if part is None or not (broken := (applies == YES) & (part[code.condition(entry.condition)] == NO)).any():
        return False
    mask = np.zeros(frame.block.size, bool)
    part.mark(mask, broken)
    return mask


def _decoded(book: Book, name: str, floats: Array, blank: Array, columns: Columns) -> Array:
    quantity = book.edition.quantities[name]
    floats[blank] = NAN
    if quantity.numeric and not quantity.list:
        return floats
    meanings = [False, True] if quantity.type == "yes/no" else list(columns.words)
    return np.array([*meanings, None], object)[np.where(blank, -1, floats).astype(int)]
