"""The points along a line at which another equation takes over, the value jumps, or there stops being one."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from recupera.analysis.line import InputLine, Point, digits_of, is_number, jumps
from recupera.rules.model import Value

MOST_STEPS = 100


class Break(NamedTuple):
    """`kind` is takeover (the value runs on), cliff (it jumps) or edge (one side has no value).

    `before` and `after` are the values just below and above `at`, and `value` is that at the point itself.
    `ends` and `begins` are the ids of the equations that differ between the two sides, the nearest to the target first.
    """

    at: float
    kind: str
    before: Value
    value: Value
    after: Value
    ends: tuple[str, ...]
    begins: tuple[str, ...]


class Straddle(NamedTuple):
    """A break with the points on its two sides."""

    summary: Break
    before: Point
    after: Point

    @property
    def taking_over(self) -> str:
        """The set of inputs that is used from here on, if it is another."""
        return self.after.chosen if self.after.chosen != self.before.chosen else ""


def value_at(point: Point) -> Value:
    return point.values[0] if point.values else None


def _piece(point: Point) -> object:
    value = value_at(point)
    return point.rules, None if is_number(value) else value


def _step(point: Point) -> object:
    return _piece(point), point.path.roundings


def find_breaks(line: InputLine, points: Sequence[Point]) -> tuple[list[Straddle], bool]:
    """The breaks of the first target between rising points, and whether the steps of roundings are among them."""
    pairs = list(itertools.pairwise(points))
    with_steps = sum(_steps_between(a, b) for a, b in pairs) <= MOST_STEPS
    kind = _step if with_steps else _piece
    rises = [_rise(a, b) for a, b in pairs]
    crossings: list[Straddle] = []
    sides: list[Point] = []
    for index, (a, b) in enumerate(pairs):
        edges = list(line.edges(a, b, kind, MOST_STEPS))
        if with_steps and not edges and not line.whole and _stands_out(rises, index):
            edges = _hidden_jump(line, a, b)
        for before, after in edges:
            # An equation for a single point, such as one under `x == 1`, makes two edges that are one break.
            if sides and sides[-1].x == before.x and not line.whole:
                crossings.pop()
                sides.append(after)
            else:
                sides = [before, after]
            crossings.append(_crossing(sides, [value_at(a), value_at(b)], line.whole))
    return [crossing for crossing in crossings if crossing.summary.kind], with_steps


def _steps_between(a: Point, b: Point) -> float:
    both = ((value, b.path.roundings.get(key)) for key, value in a.path.roundings.items())
    return max(
        (max(abs(one - other), 1) for one, other in both if None not in (one, other) and one != other), default=0
    )


def _rise(a: Point, b: Point) -> float:
    low, high = value_at(a), value_at(b)
    return high - low if is_number(low) and is_number(high) and jumps(low, high) else 0.0


def _stands_out(rises: Sequence[float], index: int) -> bool:
    rise, others = rises[index], [*rises[max(index - 1, 0) : index], *rises[index + 1 : index + 2]]
    steep = all(abs(rise) > 2 * abs(other) for other in others)
    return steep or all(rise * other < 0 for other in others)


def _hidden_jump(line: InputLine, a: Point, b: Point) -> list[tuple[Point, Point]]:
    """A pole, or a jump in the items of a list: a rise that does not shrink as its stretch is halved."""
    least = abs(_rise(a, b)) / 4
    while abs(_rise(a, b)) > least:
        x = line.middle(a.x, b.x)
        point = None if x is None else line.at(x)
        if point is None or not is_number(value_at(point)):
            return [(a, b)]
        a, b = (a, point) if abs(_rise(a, point)) > abs(_rise(point, b)) else (point, b)
    return []


def _crossing(sides: Sequence[Point], around: Sequence[Value], whole: bool) -> Straddle:
    """The kind is empty if there is nothing to tell."""
    first, last = sides[0], sides[-1]
    own = sides[1] if len(sides) > 2 or whole else min(sides, key=lambda point: digits_of(point.x))
    values = [value_at(point) for point in sides]
    ends, begins = _only_in(first, last), _only_in(last, first)
    if None in values:
        kind = "edge" if values.count(None) < len(values) else ""
    elif not (whole and is_number(values[0])) and any(jumps(values[0], value, around) for value in values[1:]):
        kind = "cliff"
    else:
        kind = "takeover" if ends or begins or first.chosen != last.chosen else ""
    return Straddle(Break(own.x, kind, values[0], value_at(own), values[-1], ends, begins), first, last)


def _only_in(point: Point, other: Point) -> tuple[str, ...]:
    theirs = other.path.branches
    own = (branch for name, branch in point.path.branches.items() if theirs.get(name) is not branch)
    return tuple(dict.fromkeys(branch.equation for branch in own))
