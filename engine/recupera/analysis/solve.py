"""The values of one input at which a condition holds."""

import bisect
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from recupera.analysis import line as lines
from recupera.analysis.choosing import VariedCase
from recupera.analysis.condition import StatedCondition, holds
from recupera.analysis.line import TYPED_DIGITS, Point, digits_of
from recupera.analysis.notices import notices_along, notices_json, rules_json
from recupera.analysis.scan import DECADES, Scan
from recupera.answer.result import Notice
from recupera.errors import InputError, Problem
from recupera.files.whole_case import WholeCase
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Compare
from recupera.rules.edition import Edition, as_list
from recupera.rules.model import Quantity, Value
from recupera.words.language import ENGLISH
from recupera.words.numbers import json_value


class Interval(NamedTuple):
    """An end is None where there is none. A single value has `low` equal to `high`."""

    low: float | None
    high: float | None
    includes_low: bool
    includes_high: bool

    def holds(self, x: float) -> bool:
        above = self.low is None or x > self.low or (x == self.low and self.includes_low)
        return above and (self.high is None or x < self.high or (x == self.high and self.includes_high))


class Nearest(NamedTuple):
    """`results` holds the condition's quantities at `value`. Without `attained`, that is only approached.

    `reason` is then `end` (of what was searched) or `jump`.
    """

    value: float
    results: dict[str, Value]
    attained: bool
    reason: str | None = None


@dataclass(frozen=True)
class Solution:
    """Without `intervals` there is no solution; `nearest` then says how close a comparison of numbers gets."""

    name: str
    unit: str
    condition: str
    intervals: tuple[Interval, ...]
    nearest: Nearest | None
    notices: tuple[Notice, ...]
    _edition: Edition = field(repr=False)

    def __bool__(self) -> bool:
        return bool(self.intervals)

    def to_json(self) -> dict[str, Any]:
        nearest = None
        if self.nearest:
            results = self.nearest.results.items()
            plain = {name: json_value(value, self._edition.quantities[name]) for name, value in results}
            nearest = self.nearest._asdict() | {"results": plain}
        return rules_json(self._edition) | {
            **{key: getattr(self, key) for key in ("name", "unit", "condition")},
            "intervals": [interval._asdict() for interval in self.intervals],
            "nearest": nearest,
            "notices": notices_json(self.notices),
        }


def solve(case: WholeCase, name: str, condition: str, within: Sequence[Any] | None = None) -> Solution:
    """`within` is a (low, high) to search instead of the quantity's whole range."""
    calculator = case.calculator
    quantity, wanted = (
        lines.variable(calculator.edition, name, case.inputs),
        StatedCondition(calculator.edition, condition),
    )
    lines.require_influence(calculator.edition, name, wanted.names)
    ends = as_list(within)
    if within is not None and len(ends) != 2:
        raise InputError(Problem("bad-value", "`within` must be a pair: the low end and the high end."))
    span = lines.read_span(quantity, *ends) if ends else None
    varied = VariedCase(case, name, wanted.names)
    try:
        usual = calculator.inputs.read({name: varied.present}).get(name, quantity.default)
    except InputError:
        usual = None  # the case's own value is only a hint, and may well be a placeholder such as "?"
    scan = Scan(varied, quantity, wanted, span, usual)
    answer = _Verdicts(scan, quantity, span, usual)
    intervals = tuple(answer.interval(*run) for verdict, run in answer.runs if verdict is True)
    nearest = None if intervals else answer.nearest()
    along = notices_along(scan.line, quantity, answer.witnesses(nearest))
    notices = (*varied.notices, *answer.notices(intervals, nearest), *along)
    return Solution(name, quantity.unit, wanted.text, intervals, nearest, notices, calculator.edition)


class _Verdicts:
    """`runs` holds each stretch of points with one verdict, as the verdict and the first and the last index."""

    def __init__(self, scan: Scan, quantity: Quantity, span: tuple[float, float] | None, usual: Value) -> None:
        self.scan, self.points, self.quantity, self.span, self.usual = scan, scan.points, quantity, span, usual
        groups = itertools.groupby(range(len(self.points)), lambda index: self.verdict(self.points[index]))
        runs = ((verdict, list(group)) for verdict, group in groups)
        self.runs = [(verdict, (run[0], run[-1])) for verdict, run in runs]

    def truth(self, point: Point, index: int) -> bool | None:
        atom, outcome = self.scan.condition.atoms[index], point.values[index].outcome
        if outcome is None or not (isinstance(atom, Compare) and index in self.scan.numeric):
            return None if outcome is None else bool(outcome)
        touches = atom.ops[0] in ("==", "!=") and (point.x, index) in self.scan.touching
        return bool(FUNCTIONS[atom.ops[0]].form("floats")(0 if touches else outcome, 0))

    def verdict(self, point: Point) -> bool | str:
        """True, False, or the code of the reason why the condition has no outcome."""
        if point.fault:
            return point.fault
        condition = self.scan.condition
        truths = {atom: self.truth(point, index) for index, atom in enumerate(condition.atoms)}
        open_atoms = [atom for atom, truth in truths.items() if truth is None]
        guesses = itertools.product((False, True), repeat=len(open_atoms[:8]))
        filled = (truths | dict(zip(open_atoms, itertools.cycle(guess))) for guess in guesses)
        found = {holds(condition.expr, guessed.__getitem__) for guessed in filled}
        return found.pop() if len(found) == 1 else "no-value"

    def end(self, index: int, outward: int) -> tuple[float | None, bool]:
        """An end that was typed in a rule is given as typed, even if it is itself excluded."""
        x = self.points[index].x
        if 0 <= index + outward < len(self.points):
            beyond = self.points[index + outward].x
            typed = digits_of(beyond) <= TYPED_DIGITS < digits_of(x) or (beyond == 0 and abs(x) < 1e-20)
            return (beyond, False) if typed and abs(beyond - x) <= max(2 * math.ulp(x), 1e-20) else (x, True)
        if self.span or (self.scan.line.whole and abs(x) < 10.0 ** (DECADES[1] - 1)):
            return x, True
        for op, number in self.quantity.range.bounds:
            if (op[0] == "<") == (outward > 0):
                return float(number), "=" in op
        return None, False

    def interval(self, first: int, last: int) -> Interval:
        low, high = self.points[first].x, self.points[last].x
        if high - low <= 1e-13 * abs(high):
            x = min((point.x for point in self.points[first : last + 1]), key=digits_of)
            return Interval(x, x, True, True)
        (start, includes_low), (stop, includes_high) = self.end(first, -1), self.end(last, 1)
        return Interval(start, stop, includes_low, includes_high)

    def miss(self, point: Point) -> float:
        """By how much the comparisons that fail are missed, together."""
        if self.verdict(point) is not False:
            return math.inf
        failing = [index for index in self.scan.numeric if not self.truth(point, index)]
        return sum(self.scan.distance(point, [index]) for index in failing or self.scan.numeric)

    def nearest(self) -> Nearest | None:
        misses = [self.miss(point) for point in self.points]
        least = min(misses)
        if not self.scan.numeric or least == math.inf:
            return None
        usual = self.usual if lines.is_number(self.usual) else 1.0
        equal = (index for index, miss in enumerate(misses) if miss <= least * (1 + 1e-14))
        index = min(equal, key=lambda index: abs(self.points[index].x - usual))
        x, line = self.points[index].x, self.scan.line
        results = dict(line.result(x))
        for outward in (-1, 1):
            end, included = self.end(index, outward)
            if not included and not 0 <= index + outward < len(misses):
                return Nearest(x, results, False, "end")
            if not included and end is not None:
                if misses[index + outward] > least * (1 + 1e-9):
                    return Nearest(end, results, False, "jump")
                x = end
        return Nearest(x, results, True)

    def witnesses(self, nearest: Nearest | None) -> Iterator[list[float]]:
        """The points at which requirements and notices are looked at: the ends of each interval and some between."""
        for first, last in [run for verdict, run in self.runs if verdict is True][:20]:
            inner = [point.x for point in self.points[first : last + 1]]
            plain = [x for x in inner if x == 0 or 1e-6 < abs(x) < 1e9] or inner
            pairs = itertools.pairwise(self.points[first : last + 1])
            handovers = (point.x for a, b in pairs if a.chosen != b.chosen for point in (a, b))
            yield [*plain[:: max(len(plain) // 12, 1)], plain[-1], *handovers]
        if nearest:
            yield [nearest.value]

    def shown(self, x: float) -> str:
        return ENGLISH.plain_amount(x, self.quantity)

    def notices(self, intervals: Sequence[Interval], nearest: Nearest | None) -> Iterator[Notice]:
        name, decided = self.quantity.name, [point for point in self.points if point.values]
        if all(_alike(point, decided[0]) for point in decided):
            yield Notice("no-influence", f"In this case, {name} makes no difference to the condition.")
        if not intervals:
            yield from itertools.islice(self.jumps(), 3)
        undecided = [(verdict, run) for verdict, run in self.runs if isinstance(verdict, str)]
        # A stretch matters where it borders on the answer, where more inputs would decide it, or if there is none.
        limiting = {index + side for verdict, run in self.runs if verdict is True for index in run for side in (-1, 1)}
        if nearest:
            index = bisect.bisect_left(self.points, nearest.value, key=lambda point: point.x)
            limiting = {index - 1, index + 1}
        telling = [run for code, run in undecided if not limiting or code == "missing" or limiting.intersection(run)]
        for first, last in telling[:5]:
            stretch = self.interval(first, last)
            low = "" if stretch.low is None else f" from {self.shown(stretch.low)}"
            high = " upward" if stretch.high is None else f" up to {self.shown(stretch.high)}"
            where = f" = {self.shown(self.points[first].x)}" if first == last else low + high
            yield Notice(
                "no-result", f"There is no result for {name}{where}. {self.reason(self.points[(first + last) // 2])}"
            )

    def reason(self, point: Point) -> str:
        if not point.fault:
            return "The rules give no value there."
        problems = self.scan.line.error(point).problems
        if point.fault == "missing":
            quantities = self.scan.line.calculator.edition.quantities
            names = (name for one in problems for name in one.names if name in quantities)
            return f"It would need {', '.join(dict.fromkeys(names))}."
        return f"For example: {problems[0].message}"

    def jumps(self) -> Iterator[Notice]:
        line, about = self.scan.line, self.scan.line.calculator.edition.quantities
        for a, b in self.scan.pairs():
            for index in self.scan.numeric if a.values and b.values else ():
                crosses = {a.values[index].outcome, b.values[index].outcome} == {-1, 1}
                if crosses and not self.scan.touching & {(a.x, index), (b.x, index)}:
                    before, after = (line.result(p.x) for p in (a, b))
                    moves = ", ".join(
                        f"{name} jumps from {ENGLISH.plain_amount(before[name], about[name])} "
                        f"to {ENGLISH.plain_amount(after[name], about[name])}"
                        for name in line.targets
                        if lines.jumps(before[name], after[name])
                    )
                    where = f"{self.quantity.name} = {self.shown(b.x)}"
                    yield Notice("jump", f"At {where}, {moves}. A jump across a value does not attain it.")


def _alike(one: Point, other: Point) -> bool:
    readings = zip(one.values, other.values, strict=True)
    same = (a.outcome == b.outcome and not abs(a.margin - b.margin) > 1e-12 * a.size for a, b in readings)
    return one.path == other.path and all(same)
