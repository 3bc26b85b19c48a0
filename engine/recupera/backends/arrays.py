"""Computes an operation for all items of a long list, or all rows of a table, in numpy.

Each gives what `floats` gives for the same row. Every branch is computed for all rows, which costs less than sorting
them; the masks say where a number is no value.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from recupera.backends import array_roots, decimals, floats, kernels, ratios, tape
from recupera.backends.buffers import UNPOOLED, Array, bounds_of, indices_of, mask_of, pack, unpack
from recupera.backends.column import Column, decoded, encoded, outside
from recupera.backends.exact_rows import ExactRows, apply, settle
from recupera.backends.values import CANCELLED, FAILED, Mask, Masks, Values, near_band
from recupera.compile.operations import (
    Aggregate,
    Arithmetic,
    Calendar,
    CloseCall,
    Comparison,
    Junction,
    Negation,
    Operation,
    Root,
    Rounding,
    Selection,
)


def raising() -> np.errstate:
    return np.errstate(all="raise", under="ignore")


class _ArrayStep:
    """One operation at work. `gaps` and `failed` gather the masks of its result."""

    def __init__(self, operation: Operation, values: Values, level: str | None) -> None:
        self.operation, self.values, self.level = operation, values, level
        self.size, self.everything = values.size(level), values.everything(level)
        self.buffers = values.buffers or UNPOOLED
        self.gaps = self.failed = 0

    @property
    def valid(self) -> Mask:
        return self.everything ^ self.gaps if self.gaps else self.everything

    def masks(self, key: str) -> Masks:
        """A value that all share counts for every row, though a row's list may have no item to take it."""
        value, whole = self.values[key], self.everything
        if isinstance(value, Column):
            return self.values.masks(key, self.level)
        if value is None or value is FAILED:
            return 0, whole, whole if value is FAILED else 0
        return whole if value is True else 0, 0, 0

    def read_all(self) -> bool:
        """Takes on the gaps of every operand. False if no row is left."""
        for key in self.operation.operands:
            value = self.values[key]
            if type(value) is float or (type(value) is Column and not value.gaps):
                continue
            _, gaps, failed = self.masks(key)
            self.gaps |= gaps
            self.failed |= failed
        return self.gaps != self.everything

    def fail(self, rows: Mask) -> None:
        self.gaps |= rows
        self.failed |= rows

    def numbers(self, value: Any) -> Array:
        """An array, or one float for all rows."""
        if not isinstance(value, Column):
            return encoded(value, self.values.words)
        numbers = value.floats() if value.type == "truth" else value.numbers
        return self.values.spread(numbers, self.level) if self.level and not value.list else numbers

    def operand(self, position: int) -> Array:
        return self.numbers(self.values[self.operation.operands[position]])

    def bounds(self, position: int) -> tuple[float, float]:
        value = self.values[self.operation.operands[position]]
        return bounds_of(value.numbers) if isinstance(value, Column) else (value, value)

    def redo(
        self, out: Array, rows: Mask, in_ratios: Callable[[ExactRows], Array], in_decimals: Callable[[int], float]
    ) -> None:
        """Puts exact values in some rows. Those that have none fail."""
        indices, found = settle(self.operation, self.values, self.level, rows, in_ratios, in_decimals)
        out[indices] = found
        self.fail(mask_of(indices[np.isnan(found)], self.size))

    def result(self, numbers: Array = None, yes: Mask = 0) -> Any:
        """A plain value if it is the same yes, no or gap in all rows."""
        gaps, failed, kind = self.gaps, self.failed, self.operation.type
        if gaps == self.everything and failed in (0, gaps):
            return FAILED if failed else None
        if kind == "truth" and not gaps and yes in (0, self.everything):
            return bool(yes)
        return Column(kind, self.level, self.size, numbers, (yes & self.valid, gaps, failed), self.values.words)


def _arithmetic(step: _ArrayStep, operation: Arithmetic) -> Any:
    if not step.read_all():
        return step.result()
    values, run = step.values, tape.Run(step.buffers)
    operands = [step.numbers(values[key]) for key in operation.operands]
    quantities = values.operations.edition.quantities
    if "infinity" in kernels.kernel_of(operation).source or any(quantities[name].infinite for name in operation.names):
        for numbers in operands:
            run.suspect |= 0 if type(numbers) is float else pack(np.isinf(numbers))
    try:
        out = run.value(operation, operands)
    except (ArithmeticError, ValueError):  # in a part that is the same for all rows
        out = math.nan
    if type(out) is float:
        out, run.suspect = np.empty(step.size), step.everything
    suspect = run.suspect & step.valid
    if suspect:
        out = out.copy()
        step.redo(
            *(out, suspect),
            lambda exact: exact.formula(operation).floats(),
            lambda index: decimals.arithmetic(values, operation, index, step.level),
        )
    return step.result(out)


def _rounding(step: _ArrayStep, operation: Rounding) -> Any:
    if not step.read_all():
        return step.result()
    whole, scale = operation.function.form("arrays")(np), 10.0**operation.decimals
    x, (low, high) = step.operand(0), step.bounds(0)
    out, other = step.buffers.new(step.size), step.buffers.new(step.size)
    with np.errstate(all="ignore"):
        x = x * scale if scale > 1 else x
        extent = max(-low, high) * scale
        band = near_band(extent if extent < 1e5 else x)
        whole(np.subtract(x, band, out), out)
        whole(np.add(x, band, other), other)
        near = pack(out != other) & step.valid
        out = np.divide(out, scale, out) if scale > 1 else out

    def in_ratios(exact: ExactRows) -> Array:
        scaled = ratios.multiply(exact.of(operation.operands[0]), ratios.constant(repr(scale)))
        return apply(operation.function, scaled).top / scale + 0.0

    if near:
        step.redo(out, near, in_ratios, lambda index: decimals.rounded(step.values, operation, index, step.level))
    return step.result(out)


def _aggregate(step: _ArrayStep, operation: Aggregate) -> Any:
    values, items = step.values, _ArrayStep(operation, step.values, operation.over)
    items.read_all()
    step.gaps, step.failed = (values.converted(mask, operation.over, None) for mask in (items.gaps, items.failed))
    filled, out = values.converted(items.everything, operation.over, None), np.full(step.size, np.nan)
    if filled & step.valid:
        terms, rows = np.broadcast_to(items.operand(0), items.size), indices_of(filled, step.size)
        starts = np.asarray(values.starts(operation.over))[rows]
        with np.errstate(all="ignore"):
            out[rows] = operation.function.form("arrays")(np)(terms, starts)
            low, high = items.bounds(0)
            cancels = operation.function.adds and low < 0 < high
            least = CANCELLED * np.fmax.reduceat(np.abs(terms), starts) if cancels else 0
            unsafe = rows[~(np.isfinite(out[rows]) & (np.abs(out[rows]) >= least))]
        for row in indices_of(mask_of(unsafe, step.size) & step.valid, step.size).tolist():
            run = values.items_of(row, operation.over)
            out[row] = encoded(floats.aggregated(operation, terms[run.start : run.stop].tolist()), {})
    if filled != step.everything:
        out[unpack(step.everything ^ filled, step.size)] = encoded(floats.aggregated(operation, []), {})
    step.fail(pack(np.isnan(out)) & step.valid)
    return float(out[0]) if step.size == 1 and not step.gaps else step.result(out)


def _root(step: _ArrayStep, operation: Root) -> Any:
    if not step.read_all():
        return step.result()
    rows = indices_of(step.valid, step.size) if step.gaps else slice(None)
    operands = (np.broadcast_to(step.operand(position), step.size) for position in range(len(operation.operands)))
    with np.errstate(all="ignore"):
        found = array_roots.solver(operation)(*(operand[rows] for operand in operands), buffers=step.buffers)
    out = found
    if step.gaps:
        out = np.full(step.size, found[0])
        out[rows] = found
    if math.isnan(found.min()):
        step.fail(pack(np.isnan(out)) & step.valid)
    return step.result(out)


def _calendar(step: _ArrayStep, operation: Calendar) -> Any:
    """Converts each different value once."""
    if not step.read_all():
        return step.result()
    values, out, rows = step.values, np.zeros(step.size), indices_of(step.valid, step.size)
    distinct, positions = np.unique(np.broadcast_to(step.operand(0), step.size)[rows], return_inverse=True)
    own = decoded(values.operations[operation.operands[0]].type, distinct, values.words).tolist()
    found = [encoded(floats.COMPUTE[Calendar](operation, [x], values, 0), values.words) for x in own]
    out[rows] = np.array(found)[positions]
    return step.result(out)


def _comparison(step: _ArrayStep, operation: Comparison) -> Any:
    if not step.read_all():
        return step.result()
    if not operation.delicate:
        return step.result(yes=pack(operation.function.form("arrays")(np)(step.operand(0), step.operand(1))))
    less, greater, unknown = _signs(step, operation)
    step.fail(unknown & step.valid)
    by_sign = ((less, -1), (step.everything ^ less ^ greater, 0), (greater, 1))
    return step.result(yes=sum(rows for rows, sign in by_sign if operation.function.form("floats")(sign, 0)))


def _signs(step: _ArrayStep, operation: Comparison) -> Masks:
    """Where left is exactly less than right, where it is greater, and where that was not worked out."""
    values, (left, right) = step.values, operation.operands
    a, b, (low, high) = step.operand(0), step.operand(1), step.bounds(1)
    with np.errstate(all="ignore"):
        extent = max(-low, high)
        band = near_band(extent if extent < 1e5 else np.fmin(np.abs(b), 1e308))
        gap = a if type(b) is float and b == 0 else np.subtract(a, b, step.buffers.new(step.size))
        less, greater = pack(gap < -band), pack(gap > band)
    near, unknown = (step.everything ^ less ^ greater) & step.valid, 0
    if near:
        indices, signs = settle(
            *(operation, values, step.level, near),
            lambda exact: ratios.sign(exact.of(left), exact.of(right)),
            lambda index: decimals.sign(values, left, right, index, step.level),
        )
        if signs.any():
            below, above, unknown = (mask_of(indices[f], step.size) for f in (signs < 0, signs > 0, np.isnan(signs)))
            less, greater = less | below, greater | above
    return less, greater, unknown


def _close_call(step: _ArrayStep, operation: CloseCall) -> Any:
    if not step.read_all():
        return False
    x, (left, *right) = step.operand(0), operation.operands
    with np.errstate(all="ignore"):
        edges = step.operand(1) if right else np.rint(x * operation.edges) / operation.edges
        gap = np.subtract(x, edges, step.buffers.new(step.size))
        near = pack(np.abs(gap, gap) < CloseCall.BAND * (np.abs(edges) + 1)) & step.valid
    if not near:
        return False
    indices, signs = settle(
        *(operation.of, step.values, None, near),
        lambda exact: ratios.sign(exact.of(left), exact.of(*right) if right else ratios.typed(edges[exact.indices])),
        lambda index: decimals.side_of_edge(step.values, operation, 0.0 if right else edges[index], index),
    )
    step.gaps = step.failed = 0
    return step.result(yes=mask_of(indices[np.abs(signs) == 1], step.size))


def _junction(step: _ArrayStep, operation: Junction) -> Any:
    still_open, decided, undecided = step.everything, 0, 0
    for key in operation.operands:
        yes, gaps, failed = step.masks(key)
        deciding = still_open & (yes if operation.deciding else step.everything ^ yes ^ gaps)
        step.fail(still_open & failed)
        decided, undecided = decided | deciding, undecided | gaps
        still_open ^= deciding | (still_open & failed)
    step.gaps |= still_open & undecided
    return step.result(yes=decided if operation.deciding else step.valid ^ decided)


def _negation(step: _ArrayStep, operation: Negation) -> Any:
    step.read_all()
    return step.result(yes=step.valid ^ step.masks(operation.operands[0])[0])


def _selection(step: _ArrayStep, operation: Selection) -> Any:
    values, everything = step.values, step.everything
    given, own = values.given_in(operation.key, step.level), values.given_value(operation.key)
    chosen = (key for guard, key in zip(operation.guards, operation.formulas, strict=True) if values[guard] is True)
    if not given and not any(isinstance(values[key], Column) for key in (*operation.guards, *chosen)):
        return floats.COMPUTE[Selection](operation, [values[key] for key in operation.operands], values, 0)
    taken = undecided = failed = truth = 0
    ways: dict[str, Mask] = {}
    for guard, formula in zip(operation.guards, operation.formulas, strict=True):
        yes, gaps, guard_failed = step.masks(guard)
        failed |= guard_failed | (taken & yes)
        taken, undecided = taken | yes, undecided | gaps
        if yes:
            ways[formula] = ways.get(formula, 0) | yes
    step.gaps = everything ^ taken
    step.fail(failed if operation.quantity.ask else failed | (everything ^ (taken | undecided)))
    for formula, rows in ways.items():
        yes, gaps, failed = step.masks(formula)
        step.gaps |= rows & gaps
        step.failed |= rows & failed
        truth |= rows & yes
    step.gaps, step.failed = step.gaps ^ (step.gaps & given), step.failed ^ (step.failed & given)
    computed = step.valid ^ given
    if operation.type == "truth":
        return step.result(yes=(truth & computed) | (values.converted(own.yes, own.list, step.level) if given else 0))
    pieces = [(rows & computed, values[formula]) for formula, rows in ways.items() if rows & computed]
    column = step.result(_merged(step, [*pieces, *([(given, own)] if given else [])]))
    is_checked = operation.type == "number" and computed
    return _within_range(step, operation, column, computed) if is_checked else column


def _merged(step: _ArrayStep, pieces: list[tuple[Mask, Any]]) -> Array:
    """Each value on its own rows."""
    if not pieces:
        return None
    merged = step.numbers(pieces[0][1])
    for rows, value in pieces[1:]:
        merged = np.where(unpack(rows, step.size), step.numbers(value), merged)
    return merged if isinstance(merged, np.ndarray) else np.full(step.size, merged)


def _within_range(step: _ArrayStep, operation: Selection, column: Column, computed: Mask) -> Any:
    """A float that just misses the range may be a rounding error at the very edge, so it gets a second look."""
    quantity, numbers, values = operation.quantity, column.numbers, step.values
    low, high, _ = quantity.range
    whole = quantity.type == "integer"
    beyond = outside(quantity, numbers, bounds_of(numbers), whole) & computed
    if not beyond:
        return column
    with np.errstate(all="ignore"):
        edge = np.rint(numbers) if whole else np.clip(numbers, low, high)
        near = pack(np.abs(numbers - edge) <= near_band(edge)) & beyond
    step.fail(beyond ^ near)

    def in_decimals(index: int) -> float:
        position = values.branch_at(operation, index, step.level)
        assert position is not None
        return decimals.nearest_float(values, operation.formulas[position], index, step.level)

    if near:
        numbers = numbers.copy()
        step.redo(numbers, near, lambda exact: exact.of(operation.key).floats(), in_decimals)
        step.fail(outside(quantity, numbers, bounds_of(numbers), whole) & near)
    return step.result(numbers)


_COMPUTE: dict[type[Operation], Callable[[_ArrayStep, Any], Any]] = {
    Arithmetic: _arithmetic,
    Rounding: _rounding,
    Aggregate: _aggregate,
    Root: _root,
    Calendar: _calendar,
    Comparison: _comparison,
    CloseCall: _close_call,
    Junction: _junction,
    Negation: _negation,
    Selection: _selection,
}


def compute(operation: Operation, operands: Sequence[Any], values: Values) -> Any:
    """Call it with numpy `raising`."""
    sources = (*operands, values.given_value(operation.key))
    over_items = operation.list and any(isinstance(source, Column) and source.list for source in sources)
    return _COMPUTE[type(operation)](_ArrayStep(operation, values, operation.list if over_items else None), operation)
