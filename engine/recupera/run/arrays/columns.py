"""A caller's columns as floats. None, NaN and empty text are missing; a cell that cannot be used fails its row."""

import copy
from collections.abc import Mapping
from typing import Any

import numpy as np

from recupera.errors import InputError, Problem, closest
from recupera.rules.model import Quantity, Value
from recupera.run.arrays.frame import NAN, Array
from recupera.run.book import Book
from recupera.run.inputs import read_value

_UNUSABLE = -np.inf  # never a valid number, nor the number of a word


def is_missing(cell: Any) -> bool:
    if isinstance(cell, float | np.floating):
        return bool(np.isnan(cell))
    return cell is None or (isinstance(cell, str) and not cell.strip()) or type(cell).__name__ in ("NAType", "NaTType")


class Coded:
    """A column of few different cells: row i holds `cells[positions[i]]`."""

    ndim = 1

    def __init__(self, positions: Array, cells: list[Any]) -> None:
        self.positions, self.cells = positions, cells

    def __len__(self) -> int:
        return len(self.positions)

    def __getitem__(self, rows: Any) -> Any:
        positions = self.positions[rows]
        return Coded(positions, self.cells) if positions.ndim else self.cells[positions]


def unusable(quantity: Quantity, values: Array) -> Array | None:
    """The rows whose number the quantity cannot have. None if it can have them all, and none is NaN."""
    low, high, _ = quantity.range
    whole = quantity.type == "integer"
    if low <= values.min() and values.max() <= high and not whole:
        return None
    outside = (values < low) | (values > high) | (values > np.floor(values) if whole else False)
    return outside & (values != np.inf) if quantity.infinite else outside


def _is_column(value: Any) -> bool:
    return hasattr(value, "__len__") and not isinstance(value, str | bytes) and getattr(value, "ndim", 1) > 0


def _as_array(column: Any) -> Array:
    if isinstance(column, Coded):
        return column
    if isinstance(column, np.ma.MaskedArray):
        column = column.tolist()
    if hasattr(column, "__array__"):
        array = np.asarray(column)
        # 0.413 in 32 bits is 0.41299998…; its shortest spelling is what was meant.
        return array.astype(str).astype(float) if array.dtype.kind == "f" and array.itemsize < 8 else array
    cells = list(column)
    if set(map(type, cells)) <= {float, type(None)}:
        return np.array(cells, float)
    return np.fromiter(cells, object, len(cells))


class Columns:
    """`shared` holds checked values for all rows, and `arrays` a cell for each row, as the caller gave them."""

    def __init__(self, book: Book, columns: Any) -> None:
        self.quantities = book.edition.quantities
        self.words: dict[str, int] = {}
        self.arrays: dict[str, Array] = {}
        is_frame = not isinstance(columns, Mapping)
        if is_frame and not hasattr(columns, "columns"):
            raise InputError(Problem("bad-value", "The columns must be a mapping or a data frame."))
        shared: dict[str, Any] = {}
        for name in columns.columns if is_frame else columns:
            column = columns[name]
            quantity = self.quantities.get(name)
            if quantity is None:
                # A frame may carry columns of its own, but not a near miss of a name, nor another region's rows.
                if not is_frame or name in ("region", "date", "reading") or closest(str(name), self.quantities, 0.85):
                    for cell in set(map(str, column)) if _is_column(column) else [column]:
                        book.inputs.quantity_of(name, cell)
            elif not _is_column(column) or (quantity.list and not is_frame and not any(map(_is_column, column))):
                shared[name] = None if is_missing(column) else column
            else:
                self.arrays[name] = _as_array(column)
                if self.arrays[name].ndim > 1 + bool(quantity.list):
                    raise InputError(Problem("bad-value", f"{name} must have one value a row.", None, "", (name,)))
        self.shared = book.inputs.read(shared)
        sizes = {len(array) for array in self.arrays.values()}
        if len(sizes) > 1:
            lengths = ", ".join(f"{name} has {len(array)}" for name, array in self.arrays.items())
            raise InputError(Problem("column-length", f"The columns differ in length: {lengths}."))
        self.size: int = sizes.pop() if sizes else len(columns) if is_frame else 1

    @property
    def names(self) -> list[str]:
        return [*self.shared, *self.arrays]

    def row(self, index: int) -> dict[str, Any]:
        """One row as the inputs of a single case."""
        cells = ((name, array[index]) for name, array in self.arrays.items())
        return self.shared | {name: cell for name, cell in cells if not is_missing(cell)}

    def encode(self, value: Value) -> Array:
        if value is None:
            return NAN
        return np.float64(self.words.setdefault(value, len(self.words)) if isinstance(value, str) else value)

    def decode(self, quantity: Quantity, floats: Array, objects: bool = False) -> Array:
        """Numbers stay floats, unless `objects` is set. Among objects, None stands for NaN."""
        if quantity.numeric:
            return np.where(np.isnan(floats), None, floats) if objects else floats
        meanings = [False, True] if quantity.type == "yes/no" else list(self.words)
        return np.array([*meanings, None], object)[np.nan_to_num(floats, nan=-1).astype(int)]

    def take(self, rows: slice | Array) -> "Columns":
        """Some rows, by a slice or by their indices."""
        part = copy.copy(self)
        part.arrays = {name: array[rows] for name, array in self.arrays.items()}
        part.size = len(range(self.size)[rows] if isinstance(rows, slice) else rows)
        return part

    def floats(self) -> tuple[dict[str, Array], set[str], Array]:
        """The cells as floats, the names that may be missing in some rows, and the rows with an unusable cell."""
        given = {name: self.encode(value) for name, value in self.shared.items()}
        holes, failed = set(), np.zeros(self.size, bool)
        for name, array in self.arrays.items():
            quantity = self.quantities[name]
            values = self._floats(quantity, array)
            if (bad := unusable(quantity, values)) is not None:
                if bad.any():
                    failed |= bad
                    values = np.where(bad, np.nan, values)[()]
                holes.add(name)
            given[name] = values
        return given, holes, failed

    def _floats(self, quantity: Quantity, cells: Array) -> Array:
        if isinstance(cells, Coded):
            codes = np.array([self._cell(quantity, cell) for cell in cells.cells])
            return codes.take(cells.positions) if len(codes) > 1 else codes[0]
        if quantity.numeric and cells.dtype.kind in "fiu":
            return cells.astype(float, copy=False)
        if cells.dtype.kind != "O":
            if _all_alike(cells):
                return self._cell(quantity, cells[0])
            distinct, positions = np.unique(cells, return_inverse=True)
            return np.array([self._cell(quantity, cell) for cell in distinct])[positions]
        listed = cells.tolist()
        # True and 1 are equal as keys, but only one of them is a number.
        keys = listed if not quantity.numeric else list(zip(map(type, listed), listed, strict=True))
        try:
            known = {key: self._cell(quantity, cell) for key, cell in dict(zip(keys, listed, strict=True)).items()}
        except TypeError:
            return np.array([self._cell(quantity, cell) for cell in listed])
        return known[keys[0]] if len(known) == 1 else np.fromiter(map(known.__getitem__, keys), float, len(keys))

    def _cell(self, quantity: Quantity, cell: Any) -> Array:
        try:
            return NAN if is_missing(cell) else self.encode(read_value(quantity, cell))
        except InputError:
            return np.float64(_UNUSABLE)


def _all_alike(cells: Array) -> bool:
    """Compares bytes, which for text is many times faster than numpy's own comparison."""
    if cells.dtype.kind == "T":
        return bool((cells == cells[0]).all())
    return bool(cells.tobytes() == cells[:1].tobytes() * len(cells))
