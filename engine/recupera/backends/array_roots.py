"""Solves an implicit equation for many rows. NaN stands for a row without exactly one root."""

from collections.abc import Callable
from typing import Any

import numpy as np

from recupera.backends import floats, roots, tape
from recupera.backends.buffers import Array, Buffers
from recupera.compile.operations import Root

Curve = Callable[..., Array]  # f(x, *parameters)
_CELLS = 32768
_TABLE_ERROR = 2e-13
_ROWS_WORTH_A_TABLE = 4000
_FEW_ROWS = 40


def solver(operation: Root) -> Callable[..., Array]:
    """The roots as a function of the operands, which are arrays of one length, and of `buffers`."""
    if "arrays" not in operation.cache:
        kernel, alone = tape.kernel_for_arrays(operation.curve), floats.solver(operation)
        position, (low, high, _) = operation.position, operation.quantity.range

        def by_scanning(goal: Array, *known: Array, buffers: Buffers) -> Array:
            return _scan(lambda x: kernel(*known[:position], x, *known[position:]), alone, [goal, *known], low, high)

        operation.cache["arrays"] = _RootTable(kernel, alone) if isinstance(alone, roots.Inverse) else by_scanning
    found: Callable[..., Array] = operation.cache["arrays"]
    return found


def _bisect(f: Curve, goal: Array, a: Array, b: Array) -> Array:
    """Between points that enclose a change of sign. NaN where that is a pole."""
    fa, fb = f(a) - goal, f(b) - goal
    rising = fa < fb
    for _ in range(roots.MOST_STEPS):
        middle = 0.5 * (a + b)
        if not (np.abs(b - a) > roots.TOLERANCE * np.abs(middle)).any():
            break
        beyond = (f(middle) > goal) == rising
        a, b = np.where(beyond, a, middle), np.where(beyond, middle, b)
    settled = np.abs(f(middle) - goal) <= 1e-6 * np.maximum(np.abs(fa), np.abs(fb)) + 1e-12 * np.abs(goal)
    return np.where(settled, middle, np.nan)


def _one_by_one(solve: Callable[..., float], *columns: Array) -> Array:
    def attempt(*values: Any) -> float:
        try:
            return solve(*values)
        except roots.NoSingleRoot:
            return np.nan

    return np.array([attempt(*row) for row in zip(*(column.tolist() for column in columns), strict=True)], float)


def _scan(f: Curve, alone: Callable[..., float], operands: list[Array], low: float, high: float) -> Array:
    goal = operands[0]
    crossings = np.zeros(len(goal), int)
    a, b, last_x, last_y = np.full((4, len(goal)), np.nan)
    for x in roots.scan_points(low, high):
        y = f(np.float64(x)) - goal
        finite = np.isfinite(y)
        crossed = finite & (np.sign(y) * np.sign(last_y) < 0)
        found = crossed | (y == 0)
        crossings += found
        a[found], b[found] = np.where(crossed, last_x, x)[found], x
        last_x[finite], last_y[finite] = x, y[finite]
    result = _bisect(f, goal, a, b)
    several = crossings > 1  # all but one of them may be poles
    result[several] = _one_by_one(alone, *(operand[several] for operand in operands))
    return result


def _cubics(values: Array) -> Array:
    """A cubic for each cell, from 0 to 1, with a row for each power from the highest. NaN if it misses the middle.

    `values` are half a cell apart, from one cell before the first to one cell after the last.
    """
    around = np.lib.stride_tricks.sliding_window_view(values[::2], 4).T
    found = np.einsum("ij,jk", np.linalg.inv(np.vander(np.arange(-1.0, 3))), around - around[1])
    found[-1] = around[1]
    found[:, ~(np.abs(np.polyval(found, 0.5) / values[3:-2:2] - 1) < _TABLE_ERROR)] = np.nan
    return found


def _look_up(table: Array, cells: Array, positions: Array, buffers: Buffers) -> Array:
    out, term = buffers.new(len(cells)), buffers.new(len(cells))
    table[0].take(cells, mode="clip", out=out)
    for coefficients in table[1:]:
        out *= positions
        out += coefficients.take(cells, mode="clip", out=term)
    return out


class _RootTable:
    """For an f of the unknown alone. Long arrays look their roots up in a table of cubics."""

    def __init__(self, f: Curve, scalar: roots.Inverse) -> None:
        self.f, self.scalar = f, scalar
        self.xs, self.ys = np.array(scalar.xs), np.array(scalar.ys)
        self.cubics: Array = None

    def __call__(self, goal: Array, buffers: Buffers) -> Array:
        if len(goal) < _ROWS_WORTH_A_TABLE or not (len(self.ys) and self.ys[-1] > self.ys[0]):
            return self._bracketed(goal)
        if self.cubics is None:
            self.cubics = self._table()
        position, x = buffers.new(len(goal)), buffers.new(len(goal))
        np.multiply(np.subtract(goal, self.ys[0], position), _CELLS / (self.ys[-1] - self.ys[0]), position)
        cell = buffers.new(len(goal)).view(np.int64)
        cell[:] = np.floor(position, x)
        position -= x
        del x
        x = _look_up(self.cubics, cell, position, buffers)
        if np.isnan(x.min()):
            rest = np.isnan(x).nonzero()
            x[rest] = self._bracketed(goal[rest])
        return x

    def _table(self) -> Array:
        goals = self.ys[0] + np.arange(2, 2 * _CELLS - 1) * ((self.ys[-1] - self.ys[0]) / (2 * _CELLS))
        coarse = self._narrowed(goals[::32])
        found = np.interp(goals, goals[::32], coarse)
        for _ in range(4):  # Newton's method
            y = self.f(found)
            found = found - (y - goals) * (1e-6 * found) / (self.f(found * (1 + 1e-6)) - y)
        is_root = (self.f(found * (1 - _TABLE_ERROR / 2)) - goals) * (
            self.f(found * (1 + _TABLE_ERROR / 2)) - goals
        ) < 0
        found[~is_root] = np.nan
        return np.pad(_cubics(found), ((0, 0), (2, 2)), constant_values=np.nan)

    def _narrowed(self, goal: Array) -> Array:
        index = np.searchsorted(self.ys, goal).clip(1, len(self.ys) - 1)
        return _bisect(self.f, goal, self.xs[index - 1], self.xs[index])

    def _bracketed(self, goal: Array) -> Array:
        if len(goal) <= _FEW_ROWS:
            return _one_by_one(self.scalar, goal)
        result = np.full(len(goal), np.nan)
        inside = (goal > self.ys[0]) & (goal < self.ys[-1]) if len(self.ys) else np.zeros(len(goal), bool)
        if inside.any():
            result[inside] = self._narrowed(goal[inside])
        if not inside.all():
            result[~inside] = _scan(self.f, self.scalar, [goal[~inside]], self.scalar.low, self.scalar.high)
        return result
