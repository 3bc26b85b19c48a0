"""Implicit equations for many rows. NaN stands for a row without exactly one root."""

from collections.abc import Callable
from typing import Any

import numpy as np

from recupera.run import roots
from recupera.run.arrays.frame import Array

Curve = Callable[..., Array]  # f(x, *parameters)
_CELLS = 16384
_ROWS_WORTH_A_TABLE = 2000
_FEW_ROWS = 40


def bisect(f: Callable[[Array], Array], goal: Array, a: Array, b: Array) -> Array:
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


def solve(f: Curve, goal: Array, parameters: list[Array], low: float, high: float) -> Array:
    """`goal` and the parameters are arrays of one length."""
    crossings = np.zeros(len(goal), int)
    a, b, last_x, last_y = np.full((4, len(goal)), np.nan)
    for x in roots.scan_points(low, high):
        y = f(np.float64(x), *parameters) - goal
        finite = np.isfinite(y)
        crossed = finite & (np.sign(y) * np.sign(last_y) < 0)
        found = crossed | (y == 0)
        crossings += found
        a[found], b[found] = np.where(crossed, last_x, x)[found], x
        last_x[finite], last_y[finite] = x, y[finite]
    result = bisect(lambda x: f(x, *parameters), goal, a, b)
    # All but one of several crossings may be poles.
    several = crossings > 1

    def alone(row_goal: float, *row: float) -> float:
        return roots.solve(lambda x: float(f(np.float64(x), *map(np.float64, row))), row_goal, low, high)

    result[several] = _one_by_one(alone, goal[several], *(parameter[several] for parameter in parameters))
    return result


class Inverse:
    """For an f of the unknown alone. A table of cubics gives each root nearly, and one step of correction proves it."""

    def __init__(self, f: Curve, scalar: roots.Inverse) -> None:
        self.f, self.scalar = f, scalar
        self.xs, self.ys = np.array(scalar.xs), np.array(scalar.ys)
        self.cubics: tuple[Array, ...] = ()

    def __call__(self, goal: Array) -> Array:
        if not self.cubics:
            if len(goal) < _ROWS_WORTH_A_TABLE or len(self.ys) < 2:
                return self._bracketed(goal)
            self._tabulate()
        position = (goal - self.ys[0]) * self.cells_per_unit
        cell = position.astype(np.intp)
        position -= cell
        x, c2, slope, c0 = (coefficients.take(cell, mode="clip") for coefficients in self.cubics)
        for coefficient in (c2, slope, c0):
            x *= position
            x += coefficient
        step = self.f(x) - goal
        step *= slope
        step *= self.cells_per_unit
        x -= step
        step /= x
        proven = np.abs(step, out=step) < 1e-10
        if not proven.all():
            x[~proven] = self._bracketed(goal[~proven])
        return x

    def _tabulate(self) -> None:
        self.cells_per_unit = _CELLS / (self.ys[-1] - self.ys[0])
        x = np.full(_CELLS + 3, np.nan)
        x[2:-2] = self._narrowed(self.ys[0] + np.arange(1, _CELLS) / self.cells_per_unit)
        before, here, after, beyond = x[:-3], x[1:-2], x[2:-1], x[3:]
        c3, c2 = (beyond - before) / 6 + (here - after) / 2, (before + after) / 2 - here
        self.cubics = (c3, c2, after - here - c2 - c3, here.copy())

    def _narrowed(self, goal: Array) -> Array:
        index = np.searchsorted(self.ys, goal).clip(1, len(self.ys) - 1)
        return bisect(self.f, goal, self.xs[index - 1], self.xs[index])

    def _bracketed(self, goal: Array) -> Array:
        if len(goal) <= _FEW_ROWS:
            return _one_by_one(self.scalar, goal)
        result = np.full(len(goal), np.nan)
        inside = (goal > self.ys[0]) & (goal < self.ys[-1]) if len(self.ys) else np.zeros(len(goal), bool)
        if inside.any():
            result[inside] = self._narrowed(goal[inside])
        if (rest := ~inside & ~np.isnan(goal)).any():
            result[rest] = solve(self.f, goal[rest], [], self.scalar.low, self.scalar.high)
        return result
