"""Solves an implicit equation. A scan of the unknown's range finds a bracket, which then only ever shrinks."""

import bisect
import functools
import itertools
import math
from collections.abc import Callable

Function = Callable[[float], float]  # NaN where it has no value
TOLERANCE = 1e-14
MOST_STEPS = 200
UNBOUNDED = 1e300


class NoSingleRoot(Exception):
    def __init__(self, count: int) -> None:
        self.count = count


def total(f: Function) -> Function:
    """The function with NaN in place of its errors."""

    def curve(x: float) -> float:
        try:
            return f(x)
        except (ArithmeticError, ValueError):
            return math.nan

    return curve


@functools.cache
def scan_points(low: float, high: float, density: int = 1) -> tuple[float, ...]:
    """Rising points over a range: evenly spread if it is bounded, otherwise by orders of magnitude."""
    if low > -UNBOUNDED and high < UNBOUNDED:
        edge = [10.0**power for power in (-12, -9, -6, -3)]
        shares = [*edge, *(step / (24 * density) for step in range(1, 24 * density)), *(1 - share for share in edge)]
        points = [low, high, *(low + (high - low) * share for share in shares)]
    else:
        anchor = low if low > -UNBOUNDED else high if high < UNBOUNDED else 0.0
        distances = [10 ** (step / (2 * density)) for step in range(-24 * density, 30 * density + 1)]
        points = [anchor, *(anchor + sign * distance for distance in distances for sign in (-1, 1))]
    return tuple(sorted({point for point in points if low <= point <= high}))


def narrow(f: Function, goal: float, a: float, fa: float, b: float, fb: float) -> float | None:
    """Chandrupatla's method between two points with residuals of opposite sign. None if they enclose a pole."""
    start = max(abs(fa), abs(fb))
    t = min(max(fa / (fa - fb), 0.001), 0.999)
    for _ in range(MOST_STEPS):
        x = a + t * (b - a)
        fx = f(x) - goal
        if fx == 0:
            return x
        if fx != fx:
            return None
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        least = TOLERANCE * abs(a) / abs(b - a) if a != b else 1.0
        if least > 0.5:
            break
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            t = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            t = least if t < least else 1 - least if t > 1 - least else t
        else:
            t = 0.5
    best, residual = (a, fa) if abs(fa) < abs(fb) else (b, fb)
    return best if abs(residual) <= 1e-6 * start + 1e-12 * abs(goal) else None


def solve(f: Function, goal: float, low: float, high: float) -> float:
    """The one x in the range with f(x) = goal."""
    samples = [(x, y) for x in scan_points(low, high) if math.isfinite(y := f(x) - goal)]
    roots = [x for x, y in samples if y == 0]
    for (a, fa), (b, fb) in itertools.pairwise(samples):
        if (fa < 0 < fb or fb < 0 < fa) and (root := narrow(f, goal, a, fa, b, fb)) is not None:
            roots.append(root)
    if len(roots) != 1:
        raise NoSingleRoot(len(roots))
    return roots[0]


class Inverse:
    """For an f of the unknown alone, the scan is done once. `ys` rise; they are empty if f is not monotonic."""

    def __init__(self, f: Function, low: float, high: float) -> None:
        self.f, self.low, self.high = f, low, high
        samples = [(x, y) for x in scan_points(low, high, 8) if math.isfinite(y := f(x))]
        if samples and samples[0][1] > samples[-1][1]:
            samples.reverse()
        monotonic = all(one[1] <= other[1] for one, other in itertools.pairwise(samples))
        self.xs = [x for x, _ in samples] if monotonic else []
        self.ys = [y for _, y in samples] if monotonic else []

    def __call__(self, goal: float) -> float:
        xs, ys = self.xs, self.ys
        index = bisect.bisect_left(ys, goal)
        if 0 < index < len(ys) and ys[index] != goal:
            root = narrow(self.f, goal, xs[index - 1], ys[index - 1] - goal, xs[index], ys[index] - goal)
            if root is not None:
                return root
        return solve(self.f, goal, self.low, self.high)
