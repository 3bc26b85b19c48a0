"""Implicit equations for many rows. NaN stands for a row without exactly one root."""

from collections.abc import Callable
from typing import Any

import numpy as np

from recupera.run import roots
from recupera.run.arrays.frame import Array

Curve = Callable[..., Array]  # f(x, *parameters)
_CELLS, _DEGREE = 8192, 5
_TABLE_ERROR = 2e-13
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
    """For an f of the unknown alone. A table holds a polynomial through bisected roots for each short stretch of goals.

    A stretch is used only if its polynomial also meets the roots that were bisected inside it.
    """

    def __init__(self, f: Curve, scalar: roots.Inverse) -> None:
        self.f, self.scalar = f, scalar
        self.xs, self.ys = np.array(scalar.xs), np.array(scalar.ys)
        self.polynomials: Array = None  # a row for each power, from the highest

    def __call__(self, goal: Array) -> Array:
        if len(goal) < _ROWS_WORTH_A_TABLE:
            return self._bracketed(goal)
        x = self.with_table().tabulated(goal)
        if np.isnan(x.min()):
            rest = np.isnan(x) & ~np.isnan(goal)
            x[rest] = self._bracketed(goal[rest])
        return x

    def tabulated(self, goal: Array) -> Array:
        """NaN outside the stretches that can be used."""
        position = goal - self.start
        position *= self.cells_per_unit
        cell = position.astype(np.intp)
        position -= cell
        x, term = self.polynomials[0].take(cell, mode="clip"), np.empty_like(position)
        for coefficients in self.polynomials[1:]:
            x *= position
            x += coefficients.take(cell, mode="clip", out=term)
        return x

    def with_table(self) -> "Inverse":
        if self.polynomials is not None:
            return self
        polynomials = np.full((_DEGREE + 1, _CELLS), np.nan)
        self.start, self.cells_per_unit = 0.0, 1.0
        if len(self.ys) and self.ys[-1] > self.ys[0]:
            self.start, self.cells_per_unit = self.ys[0], _CELLS / (self.ys[-1] - self.ys[0])
            with np.errstate(all="ignore"):
                self._fill(polynomials[:, 3:-3])
        self.polynomials = polynomials
        return self

    def _fill(self, polynomials: Array) -> None:
        def roots_at(positions: Array) -> Array:
            return self._narrowed(self.start + positions / self.cells_per_unit)

        around = np.lib.stride_tricks.sliding_window_view(roots_at(np.arange(1, _CELLS)), _DEGREE + 1).T
        here = around[2]
        polynomials[:] = np.einsum("ij,jk", np.linalg.inv(np.vander(np.arange(-2.0, 4))), around - here)
        polynomials[-1] = here
        for share in (0.25, 0.6):
            error = np.polyval(polynomials, share) / roots_at(np.arange(3, _CELLS - 3) + share) - 1
            polynomials[:, ~(np.abs(error) < _TABLE_ERROR)] = np.nan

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
