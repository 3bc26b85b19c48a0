"""A caller's columns as floats. None, NaN and empty text are missing; a cell that cannot be used fails its row."""

import contextlib
import copy
import functools
import itertools
import re
import warnings
from collections.abc import Mapping, Set, Sized
from typing import Any

import numpy as np

from recupera import limits
from recupera.backends.buffers import Array
from recupera.errors import InputError, Problem, closest
from recupera.inputs.dates import has_time_zone
from recupera.inputs.encoded import NAN, UNUSABLE, Encoded, ListColumn
from recupera.inputs.frames import distinct_of, is_polars_text
from recupera.inputs.reader import InputReader, read_value
from recupera.rules.model import Quantity, Value

_NO_COLUMNS = (str, bytes, Set, Mapping)


def is_missing(cell: Any) -> bool:
    if isinstance(cell, float | np.floating | np.datetime64):
        return bool(np.isnan(cell))
    return cell is None or (isinstance(cell, str) and not cell.strip()) or type(cell).__name__ in ("NAType", "NaTType")


def looks_like_a_date(heading: str) -> bool:
    """Whether a heading speaks of a date, in English, Dutch, French or German.

    >>> [looks_like_a_date(text) for text in ("Permit date", "Bauantragsdatum", "OrderDate", "Last update")]
    [True, True, True, False]
    """
    return bool(re.search(r"(?i:(?<![a-z])date[ds]?(?![a-z])|datum)|[a-z]Date(?![a-z])", heading))


def _is_column(value: Any) -> bool:
    """A set has no order to line it up with the other columns, and a mapping would give its keys."""
    return isinstance(value, Sized) and not isinstance(value, _NO_COLUMNS) and getattr(value, "ndim", 1) > 0


def require_table(columns: Any) -> None:
    if not (isinstance(columns, Mapping) or (isinstance(columns, Sized) and hasattr(columns, "columns"))):
        hint = "Collect a lazy frame first." if hasattr(columns, "collect") else ""
        raise InputError(Problem("bad-value", "The columns must be a mapping or a data frame.", None, hint))


def _as_array(column: Any) -> Array:
    """A copy: standing and errors are worked out on request, and by then the caller may have changed its own."""
    if is_polars_text(column):
        return column.clone()  # polars copies on writing. Only its numbers may stand on a numpy array's memory.
    if has_time_zone(column):
        column = column.to_list()
    if isinstance(column, np.ma.MaskedArray):
        column = column.tolist()
    if hasattr(column, "__array__"):
        array = np.asarray(column)
        if array.dtype.kind == "f" and array.itemsize < 8:
            return array.astype(str).astype(float)  # 0.413 in 32 bits is 0.41299998…; its shortest spelling was meant
        if array.dtype.kind != "O" or array.ndim > 1:
            return array.copy()
        column = array.tolist()
    cells = list(column)
    types = set(map(type, cells))
    if types <= {float, type(None)}:
        return np.array(cells, float)
    has_lists = any(issubclass(kind, Sized) and not issubclass(kind, str) for kind in types)
    return np.fromiter(map(_copied, cells) if has_lists else cells, object, len(cells))


def _copied(cell: Any) -> Any:
    if hasattr(cell, "to_list"):  # a series
        return cell.to_list()
    return copy.copy(cell)


class Columns:
    """`shared` holds checked values for all rows, and `arrays` a copy of the caller's cell for each row."""

    def __init__(self, reader: InputReader, columns: Any) -> None:
        self.quantities = reader.edition.quantities
        self.arrays: dict[str, Array] = {}
        is_frame = not isinstance(columns, Mapping)
        require_table(columns)
        shared: dict[str, Any] = {}
        for name in columns.columns if is_frame else columns:
            column = columns[name]
            quantity = self.quantities.get(name)
            if quantity is None:
                # A frame may carry columns of its own, but not a near miss of a name, nor another region's rows.
                is_setting = name in ("region", "date", "reading", *reader.edition.ruleset.dates)
                is_dated = looks_like_a_date(str(name)) or "date" in str(getattr(column, "dtype", "")).lower()
                if is_frame and not is_setting and is_dated:
                    warnings.warn(f"The column {name!r} does not choose the rules; load() does.", stacklevel=4)
                elif not is_frame or is_setting or closest(str(name), self.quantities, 0.85):
                    for cell in set(map(str, column)) if _is_column(column) else [column]:
                        reader.quantity_of(name, cell)
            elif not _is_column(column) or (quantity.list and not is_frame and not any(map(_is_column, column))):
                shared[name] = None if is_missing(column) else column
            else:
                self.arrays[name] = _as_array(column)
                if getattr(self.arrays[name], "ndim", 1) > 1 + bool(quantity.list):
                    raise InputError(Problem("bad-value", f"{name} must have one value a row.", None, "", (name,)))
        self.shared = reader.read(shared)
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
        cells = ((name, array[int(index)]) for name, array in self.arrays.items())
        return self.shared | {name: cell for name, cell in cells if not is_missing(cell)}

    def encoded(self) -> tuple[Encoded, Array]:
        """The table, and the rows that it cannot hold, such as those whose lists are empty or differ in length."""
        table, irregular = Encoded(self.quantities, self.size), np.zeros(self.size, bool)
        for name, value in self.shared.items():
            table.share(name, value)
        for name, cells in self.arrays.items() if self.size else ():
            quantity = self.quantities[name]
            if quantity.list and isinstance(cells, np.ndarray) and (cells.ndim > 1 or any(map(_is_column, cells))):
                table.lists[name], odd = _lists(quantity, cells, table)
                irregular |= odd
            else:
                table.given[name] = _floats(quantity, cells, table)
                may_be_text = is_polars_text(cells) or getattr(cells.dtype, "kind", "") in ("O", "U", "T")
                if may_be_text and not quantity.list:
                    table.cells[name] = functools.partial(_as_read, quantity, cells)
        counts: dict[str | None, Array] = {}
        for name, column in table.lists.items():
            irregular |= counts.setdefault(self.quantities[name].list, column.counts) != column.counts
            irregular |= column.counts == 0
        for column in table.lists.values():
            column.counts[irregular] = 0
        return table, irregular


def _as_read(quantity: Quantity, cells: Array, rows: Array) -> tuple[list[Value], Array]:
    texts = [cell if isinstance(cell, str) else "" for cell in cells[rows]]
    distinct, positions = np.unique(np.array(texts, object), return_inverse=True)
    values: list[Value] = [None] * len(distinct)
    for index, text in enumerate(distinct):
        with contextlib.suppress(InputError):
            values[index] = read_value(quantity, text)
    return values, positions


def _lists(quantity: Quantity, cells: Array, table: Encoded) -> tuple[ListColumn, Array]:
    """A column of lists, and the rows that have something else."""
    is_list = (isinstance(cell, list | tuple) or getattr(cell, "ndim", 0) == 1 for cell in cells)
    counts = np.array([len(cell) if own else -1 for cell, own in zip(cells, is_list, strict=True)])
    odd = (counts < 0) | (counts > limits.LIST_LENGTH)
    counts[odd] = 0
    lists = cells[~odd]
    if cells.ndim > 1:
        items = lists.ravel()
    elif len(lists) and all(isinstance(cell, np.ndarray) and cell.dtype == float for cell in lists):
        items = np.concatenate(list(lists))
    else:
        items = _as_array(list(itertools.chain.from_iterable(lists)))
    numbers = np.broadcast_to(_floats(quantity, items, table) if len(items) else NAN, len(items))
    return ListColumn(np.where(np.isnan(numbers), UNUSABLE, numbers), np.cumsum(counts) - counts, counts), odd


def _floats(quantity: Quantity, cells: Array, table: Encoded) -> Array:
    single = quantity._replace(list=None)  # an item is no list itself

    def read(cell: Any) -> Array:
        try:
            return NAN if is_missing(cell) else table.encode(read_value(single, cell))
        except InputError:
            return UNUSABLE

    distinct: Any
    if is_polars_text(cells):
        distinct, positions = distinct_of(cells)
    elif quantity.numeric and cells.dtype.kind in "fiu":
        return cells.astype(float, copy=False)
    elif cells.dtype.kind != "O":
        exact = cells.view(np.int64) if cells.dtype == float else cells  # as floats, 0.0 and -0.0 would be one
        distinct = exact[:1] if _all_alike(cells) else np.unique(exact)
        positions = distinct.searchsorted(exact) if len(distinct) > 1 else 0
        distinct = distinct.view(float) if cells.dtype == float else distinct
    else:
        listed = cells.tolist()
        types = set(map(type, listed)) - {type(None)}
        if types == {str} and listed.count(listed[0]) == len(listed):
            return read(listed[0])
        # True and 1 are equal as keys, as are 0.0 and -0.0, but they are not read alike.
        if not quantity.numeric and any(issubclass(kind, float) for kind in types):
            keys: list[Any] = list(map(repr, listed))
        else:
            keys = listed if len(types) < 2 else list(zip(map(type, listed), listed, strict=True))
        try:
            known = {key: read(cell) for key, cell in dict(zip(keys, listed, strict=True)).items()}
        except TypeError:
            return np.array([read(cell) for cell in listed])
        return known[keys[0]] if len(known) == 1 else np.fromiter(map(known.__getitem__, keys), float, len(keys))
    return np.array([read(cell) for cell in distinct])[positions if len(distinct) > 1 else 0]


def _all_alike(cells: Array) -> bool:
    """Compares bytes, which for text is many times faster than numpy's own comparison."""
    if cells.dtype.kind == "T":
        return bool((cells == cells[0]).all())
    first = cells[:1].tobytes()
    return all(part.tobytes() == first * len(part) for part in np.array_split(cells, 1 + len(cells) // 8192))
