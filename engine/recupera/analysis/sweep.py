"""Targets over a span of one input, under one rulebook or several."""

import bisect
import itertools
import numbers
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from recupera import limits
from recupera.analysis import line as lines
from recupera.analysis.breaks import MOST_STEPS, Break, find_breaks, value_at
from recupera.analysis.choosing import VariedCase
from recupera.analysis.line import Point
from recupera.analysis.notices import notices_along, notices_json, rules_json
from recupera.answer.choice import outcome_of
from recupera.answer.result import Notice, Result
from recupera.compile.standing import VALID
from recupera.errors import InputError, Problem, RecuperaError, quoted
from recupera.files.whole_case import WholeCase
from recupera.rules.model import Quantity, Value
from recupera.run.calculator import Calculator, Targets
from recupera.words.numbers import json_value

POINTS = 21
SEARCHED = 201  # breaks are looked for, and a chart is drawn, on at least this many points


class Curve:
    """One target under one rulebook. `values` has None, and `errors` the reason by index, where there is no result."""

    def __init__(self, case: VariedCase, varied: Quantity, xs: Sequence[float], suffix: str) -> None:
        self._case, line = case, case.line()
        self._line, self._varied, self._edition, self._suffix = line, varied, line.calculator.edition, suffix
        self.target = line.targets[0]
        self.region, self.date = self._edition.ruleset.region, self._edition.date
        self.name = f"{self.target} {suffix}".rstrip()
        self._quantity = self._edition.quantities[self.target]
        searched = {x: line.at(x) for x in lines.evenly(xs[0], xs[-1], SEARCHED, line.whole)}
        self.values: list[Value]
        self.errors: Mapping[int, RecuperaError]
        if len(xs) > 10 * SEARCHED and not varied.list:
            table = case.at(xs).evaluate_many(self.target)
            self.values = [value if value == value else None for value in table[self.target].tolist()]
            self.errors = table.errors
        else:
            rows = [searched.get(x) or line.at(x) for x in xs]
            self.values = list(map(value_at, rows))
            self.errors = {index: line.error(point) for index, point in enumerate(rows) if point.fault}
            searched |= {point.x: point for point in rows}
        self._points = [searched[x] for x in sorted(searched)]
        line.require_a_result(self._points)
        self._crossings, self._with_steps = find_breaks(line, self._points)
        self.breaks: list[Break] = [crossing.summary for crossing in self._crossings]
        # By the place of a break, the set of inputs that takes over there.
        self.takeovers = {one.summary.at: one.taking_over for one in self._crossings if one.taking_over}

    @cached_property
    def segments(self) -> list[list[tuple[float, Value]]]:
        """The (x, value) pairs of each stretch over which the curve is unbroken."""
        cuts = [crossing for crossing in self._crossings if crossing.summary.kind != "takeover"]
        sides = (point for crossing in self._crossings for point in (crossing.before, crossing.after))
        points = sorted({point.x: point for point in (*self._points, *sides)}.values(), key=lambda point: point.x)
        ends, starts = [cut.before.x for cut in cuts], [cut.after.x for cut in cuts]

        def stretch(point: Point) -> tuple[int, bool]:
            drawable = value_at(point) is not None and value_at(point) != float("inf")
            return bisect.bisect_left(ends, point.x) + bisect.bisect_right(starts, point.x), drawable

        groups = itertools.groupby(points, stretch)
        return [[(point.x, value_at(point)) for point in group] for (_, drawable), group in groups if drawable]

    @property
    def sets_used(self) -> list[tuple[float, float, str, bool]]:
        """From where to where each of the case's sets of inputs is used, and whether the result is valid there."""
        starts = [(self._points[0].x, self._points[0].chosen)]
        starts += (
            (one.summary.at, one.after.chosen) for one in self._crossings if one.after.chosen != one.before.chosen
        )
        ends = [*(x for x, _ in starts[1:]), self._points[-1].x]
        stretches = [
            (start, end, name) for (start, name), end in zip(starts, ends, strict=True) if name and start < end
        ]
        return [(start, end, name, self._is_valid(start / 2 + end / 2)) for start, end, name in stretches]

    def _is_valid(self, x: float) -> bool:
        result = outcome_of(self._line.result, float(round(x)) if self._line.whole else x)
        return isinstance(result, Result) and result.standing[self.target] == VALID

    @cached_property
    def notices(self) -> list[Notice]:
        xs = [point.x for point in self._points]
        sides = [point.x for crossing in self._crossings[:20] for point in (crossing.before, crossing.after)]
        found = notices_along(self._line, self._varied, [[*xs[:: max(len(xs) // 40, 1)], xs[-1], *sides]])
        found += self._case.notices
        if not self._with_steps:
            message = f"A rounding takes more than {MOST_STEPS} steps in this span; they are not shown as breaks."
            found.append(Notice("many-steps", message))
        return found

    def to_json(self) -> dict[str, Any]:
        def plain(value: Value) -> Value:
            return json_value(value, self._quantity)

        breaks = [
            item._asdict()
            | {side: plain(getattr(item, side)) for side in ("before", "value", "after")}
            | ({"chosen": self.takeovers[item.at]} if item.at in self.takeovers else {})
            for item in self.breaks
        ]
        return {
            "target": self.target,
            "unit": self._quantity.unit,
            **rules_json(self._edition),
            "values": plain(self.values),
            "breaks": breaks,
            "errors": [{"index": index, "code": e.code, "message": str(e)} for index, e in self.errors.items()],
            "notices": notices_json(self.notices),
        }


class Sweep(NamedTuple):
    """`x` holds the values of the varied quantity `name`; each curve has a value for each."""

    name: str
    x: list[float]
    curves: list[Curve]

    def to_json(self) -> dict[str, Any]:
        varied = self.curves[0]._varied
        vary = {"name": self.name, "unit": varied.unit, "values": json_value(self.x, varied)}
        return {"vary": vary, "curves": [curve.to_json() for curve in self.curves]}


def sweep(
    cases: Sequence[WholeCase],
    name: str,
    low: Any,
    high: Any,
    targets: Targets = None,
    points: int = POINTS,
) -> Sweep:
    """A curve for each target and each of the `cases`, which are one case under several rules.

    Without targets, those of its results that `name` may influence.
    """
    calculators = [case.calculator for case in cases]
    if not isinstance(points, numbers.Integral) or not 2 <= points <= limits.SWEEP_POINTS:
        raise InputError(Problem("limit", f"A sweep takes 2 to {limits.SWEEP_POINTS:,} points, not {quoted(points)}."))
    varied, *others = (lines.variable(case.calculator.edition, name, case.inputs) for case in cases)
    xs = lines.evenly(*lines.read_span(varied, low, high), int(points), varied.type == "integer")
    names = calculators[0].target_names(targets) or _headlines(cases[0], name, xs)
    lines.require_influence(calculators[0].edition, name, names)
    if any(other.unit != varied.unit for other in others):
        raise InputError(Problem("wrong-unit", f"{name} does not have the same unit in all of these regions."))
    curves = []
    for target, (case, suffix) in itertools.product(names, zip(cases, _suffixes(calculators), strict=True)):
        if case.calculator.edition.quantity(target).list:
            message = f"{target} has a value for each item of a list, which makes no curve."
            raise InputError(Problem("bad-value", message, None, "Choose a quantity with a single value."))
        curves.append(Curve(VariedCase(case, name, [target]), varied, xs, suffix))
    return Sweep(name, xs, curves)


def _headlines(case: WholeCase, name: str, xs: Sequence[float]) -> list[str]:
    errors = []
    for x in (xs[len(xs) // 2], xs[0], xs[-1]):
        try:
            found = list(VariedCase(case, name, ()).at(x).evaluate())
        except RecuperaError as error:
            errors.append(error)
        else:
            return [target for target in found if name in case.calculator.edition.upstream([target])] or found
    raise errors[0]


def _suffixes(calculators: Sequence[Calculator]) -> list[str]:
    """What tells each calculator from the others."""
    editions = [calculator.edition for calculator in calculators]
    facts = [[edition.ruleset.region for edition in editions], [str(edition.date) for edition in editions]]
    telling = [column for column in facts if len(set(column)) > 1]
    suffixes = [" ".join(column[index] for column in telling) for index in range(len(calculators))]
    if len(set(suffixes)) < len(calculators):
        return [f"{suffix} #{number}".lstrip() for number, suffix in enumerate(suffixes, 1)]
    return suffixes
