"""Chooses the values of one input that the search for a witness tries. They are round, so they can hit a threshold."""

import datetime
import math
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from recupera.language import days
from recupera.rules.model import Quantity

_NEAR, _FAR = (1.1, 1.3, 2.0), (3.0, 10.0, 100.0, 1e4)
_DIGITS = 13
_MOST_POINTS = 90  # between two stops: enough to close in on two thresholds


def roundest(one: float, other: float, whole: bool = False, finest: float = 0.0) -> float | None:
    """Of the numbers strictly between the two with the fewest decimals, the one nearest to the middle."""
    low, high = sorted(Decimal(repr(end)) for end in (one, other))
    first = max(abs(low), abs(high)).adjusted()
    for power in range(first, first - _DIGITS, -1):
        step = Decimal(1).scaleb(power)
        if step < finest or (whole and power < 0):
            break
        point = ((low + high) / 2 / step).to_integral_value() * step
        if low < point < high:
            return float(point) + 0.0
    return None


def stops(
    start: float, quantity: Quantity, usual: Sequence[float], far: bool, constants: Sequence[float]
) -> list[float]:
    """Values in range around `start`, the nearest first.

    `usual` are those that examples have. `constants` may be thresholds: one that lies far off gets stops beside it.
    """
    scale = abs(start) or max(map(abs, usual), default=0.0) or 1.0
    if start:
        points = [start * factor**power for factor in _NEAR + _FAR * far for power in (1, -1)]
    else:
        points = [sign * scale * factor for factor in (0.1, 1.0, *_FAR * far) for sign in (1, -1)]
    points = [float(f"{point:.2g}") for point in points]
    low, high, bounds = quantity.range
    # Part of the way to each end, since a factor may overshoot it.
    ends = [float(text) for _, text in bounds]
    points += [
        float(f"{end + (start - end) * share:.3g}") for end in ends if end for share in (0.5, 0.01 if far else 1)
    ]
    if far:
        points += [0.0, -start, -10 * scale, *ends, *usual[:1], *usual[-1:]]
        remote = (constant for constant in constants if constant and not scale / 10 < constant < scale * 10)
        points += [float(f"{constant * factor:.2g}") for constant in remote for factor in (0.1, 0.9, 1.1, 10)]
    if quantity.type == "integer":
        points = [float(round(point)) for point in (*points, start - 1, start + 1) if math.isfinite(point)]
    inside = {point for point in points if low <= point <= high and math.isfinite(point) and point != start}
    return sorted(inside, key=lambda x: (abs(math.log(x / start)) if start and x / start > 0 else 50 + abs(x), x))


def dates_along(
    start: datetime.date, constants: Sequence[float], state: Callable[[datetime.date], object]
) -> Iterator[datetime.date]:
    """As `along`, to the days that `constants` may stand for, and up to a century either way."""
    first = days.day_number(start)
    ahead = [*constants, *(first + sign * step for step in (1, 31, 400, 4000, 36_500) for sign in (1, -1))]
    ahead = [number for number in ahead if days.LOWEST <= number <= days.HIGHEST and number.is_integer()]
    return map(days.date_of, along(first, ahead, lambda number: state(days.date_of(number)), True))


def along(start: float, ahead: Sequence[float], state: Callable[[float], object], whole: bool) -> Iterator[float]:
    """Yields each stop, and bisects towards any point on the way at which `state` changes."""
    states = {start: state(start)}
    finest = abs(start or 1.0) * 10.0**-_DIGITS
    for stop in ahead:
        nearer = [point for point in states if min(start, stop) <= point <= max(start, stop)]
        pending = [(min(nearer, key=lambda point: abs(point - stop)), stop)]
        yield stop
        states[stop] = state(stop)
        for _ in range(_MOST_POINTS):
            if not pending:
                break
            near, distant = pending.pop()
            if states[near] == states[distant] or states[near] is None or states[distant] is None:
                continue
            point = roundest(near, distant, whole, finest)
            if point is not None:
                yield point
                states[point] = state(point)
                pending += [part for part in ((point, distant), (near, point)) if states[part[0]] != states[part[1]]]
