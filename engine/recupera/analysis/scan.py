"""The points at which a condition is tried: enough that its outcome changes only between neighbouring numbers."""

import heapq
import itertools
import math
import operator
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from recupera.analysis.choosing import VariedCase
from recupera.analysis.condition import StatedCondition
from recupera.analysis.line import TYPED_DIGITS, Point, digits_of, evenly, is_number
from recupera.backends.roots import UNBOUNDED
from recupera.backends.values import NEAR_ABSOLUTE, NEAR_RELATIVE
from recupera.language.syntax import Compare, Expr, children
from recupera.rules.model import Quantity, Value
from recupera.run.calculation import Calculation
from recupera.run.failures import checked_value

DECADES = (-9, 12)  # distances from a bound, or from zero, at which a range without an end is tried
STEP_POINTS = 2_000  # spent on the steps of roundings, those nearest to the condition first
_TURNS = 8
_RULES = operator.attrgetter("rules")


class Reading(NamedTuple):
    """One atom at one point. For a comparison of numbers, `outcome` is the exact sign of `margin`, left less right."""

    outcome: Value
    margin: float = math.nan
    size: float = 0.0


def outcomes(point: Point) -> object:
    return point.fault or tuple(reading.outcome for reading in point.values)


def grid(quantity: Quantity, span: tuple[float, float] | None, usual: Value, density: int) -> list[float]:
    """Even points over what is bounded, and points by orders of magnitude as well."""
    low, high = span or quantity.range[:2]
    whole = quantity.type == "integer"
    ends = list(span) if span else [float(number) for _, number in quantity.range.bounds]
    points = [*ends, 0.0]
    if len(ends) == 2 and low > -UNBOUNDED and high < UNBOUNDED:
        points += evenly(min(ends), max(ends), 100 * density + 1)
    if is_number(usual) and 0 < abs(usual) < 10.0 ** DECADES[1]:
        points += [
            usual,
            *evenly(0.0, 4 * abs(usual), 50 * density + 1),
            *evenly(-4 * abs(usual), 0.0, 25 * density + 1),
        ]
    for anchor in [end for end in ends if not span] or [0.0]:
        distances = (
            float(f"{10 ** (step / 16):.2g}") for step in range(16 * DECADES[0], 16 * DECADES[1] + 1, 4 // density)
        )
        points += [anchor + sign * distance for distance in distances for sign in (-1, 1)]
    if whole:
        points = [float(round(x) + shift) for x in points for shift in ((-1, 0, 1) if x in ends else (0,))]
    return sorted({x + 0.0 for x in points if low <= x <= high})


class Scan:
    """`points` holds a Reading for each atom. `touching` has the (x, atom) pairs at which two sides meet in between."""

    def __init__(
        self,
        varied: VariedCase,
        quantity: Quantity,
        condition: StatedCondition,
        span: tuple[float, float] | None,
        usual: Value,
    ) -> None:
        self.name, self.condition, self.numeric = quantity.name, condition, condition.numeric
        self.line = varied.line(self._read)
        self.touching: set[tuple[float, int]] = set()
        self.points = [self.line.at(x) for x in grid(quantity, span, usual, 1 if self.line.has_long_list else 4)]
        self.line.require_a_result(self.points, usual)
        self._add(side for a, b in self.pairs() for edge in self.line.edges(a, b, _RULES, 20) for side in edge)
        self._add(self._inside_steps())
        self._add([point for index in self.numeric for point in self._turns(index)])
        self._add(side for a, b in self.pairs() for side in self._changes(a, b))

    def pairs(self) -> Iterator[tuple[Point, Point]]:
        return itertools.pairwise(self.points)

    def _add(self, points: Iterable[Point]) -> None:
        self.points = sorted({point.x: point for point in (*self.points, *points)}.values(), key=lambda point: point.x)

    def _read(self, calculation: Calculation) -> tuple[Reading, ...]:
        return tuple(
            self._comparison(atom, calculation) if index in self.numeric else Reading(checked_value(calculation, atom))
            for index, atom in enumerate(self.condition.atoms)
        )

    def _comparison(self, atom: Expr, calculation: Calculation) -> Reading:
        left, right = (checked_value(calculation, side) for side in children(atom))
        if left is None or right is None:
            return Reading(None)
        margin, size = 0.0 if left == right else left - right, max(abs(left), abs(right))
        if self.line.has_long_list:  # which takes long in decimals
            may_tie = abs(margin) <= 1e-14 * size and digits_of(calculation[self.name]) <= TYPED_DIGITS
        else:
            may_tie = abs(margin) <= NEAR_RELATIVE * size + NEAR_ABSOLUTE
        above, below = left > right, left < right
        if may_tie:
            above, below = (checked_value(calculation, Compare((op,), children(atom))) for op in "><")
        return Reading(above - below, margin, size)

    def distance(self, point: Point, indices: Iterable[int]) -> float:
        """How far the two sides of the nearest of these comparisons lie apart."""
        margins = (abs(point.values[index].margin) for index in indices if point.values)
        return min((margin for margin in margins if margin == margin), default=math.inf)

    def _inside_steps(self) -> Iterator[Point]:
        """Between two points, a value that goes in steps may cross a threshold and come back."""
        order = itertools.count()
        queue: list[tuple[float, int, Point, Point]] = []

        def offer(a: Point, b: Point) -> None:
            if a.path.roundings != b.path.roundings and b.x - a.x > 1e-6 * abs(a.x) and a.rules == b.rules:
                heapq.heappush(queue, (min(self.distance(p, self.numeric) for p in (a, b)), next(order), a, b))

        for pair in self.pairs():
            offer(*pair)
        for _ in range(STEP_POINTS):
            if not queue:
                return
            _, _, a, b = heapq.heappop(queue)
            x = self.line.middle(a.x, b.x)
            if x is not None:
                point = self.line.at(x)
                yield point
                offer(a, point)
                offer(point, b)

    def _turns(self, index: int) -> Iterator[Point]:
        """Where the two sides draw near and part again, they may cross twice between points, or just touch."""
        turns = []
        for a, b, c in zip(self.points, self.points[1:], self.points[2:], strict=False):
            left, middle, right = (self.distance(point, [index]) for point in (a, b, c))
            dips = middle <= min(left, right) < math.inf and max(left, right) - middle > 1e-11 * b.values[index].size
            if dips and _step(a) == _step(b) == _step(c):
                turns.append((middle, max(left, right), a, b, c))
        for _, depth, a, b, c in sorted(turns, key=lambda turn: turn[0])[:_TURNS]:
            closest = self._closest(index, a, b, c)
            yield closest
            reading = closest.values[index]
            if reading.outcome == b.values[index].outcome and abs(reading.margin) <= 1e-13 * (reading.size + depth):
                self.touching.add((closest.x, index))

    def _closest(self, index: int, a: Point, b: Point, c: Point) -> Point:
        sign = b.values[index].outcome
        for _ in range(100):
            x = self.line.middle(a.x, b.x) if b.x - a.x > c.x - b.x else self.line.middle(b.x, c.x)
            if x is None or b.values[index].outcome != sign:
                break
            point = self.line.at(x)
            if point.values and sign * point.values[index].margin < sign * b.values[index].margin:
                a, b, c = (a, point, b) if x < b.x else (b, point, c)
            else:
                a, c = (point, c) if x < b.x else (a, point)
        return b

    def _changes(self, a: Point, b: Point) -> Iterator[Point]:
        for before, after in self.line.edges(a, b, outcomes, 50):
            yield from (before, after)
            for index in self.numeric if before.values and after.values else ():
                one, other = before.values[index], after.values[index]
                if {one.outcome, other.outcome} == {-1, 1} and self._runs_through(before, after, index):
                    self.touching.add((before.x if abs(one.margin) <= abs(other.margin) else after.x, index))

    def _runs_through(self, before: Point, after: Point, index: int) -> bool:
        """A jump is not a root. Across a root, the gap between neighbours is a sliver of that a little further out."""
        gap = abs(after.values[index].margin - before.values[index].margin)
        if self.line.whole or not math.isfinite(gap):
            return False
        wide = 1e6 * (after.x - before.x)
        further = [self.distance(self.line.at(x), [index]) for x in (before.x - wide, after.x + wide)]
        return bool(gap <= 1e-12 * before.values[index].size or any(100 * gap < far < math.inf for far in further))


def _step(point: Point) -> object:
    return point.chosen, point.path, outcomes(point)
