"""Draws the calculator's chart of one result against one input."""

import math
from collections.abc import Mapping

from markupsafe import Markup

from recupera.analysis.sweep import Sweep, sweep
from recupera.errors import InputError, RecuperaError
from recupera.render.chart import chart_bytes
from recupera.rules.model import Quantity
from recupera.run.calculator import Calculator
from recupera.run.inputs import read_value
from recupera.run.numerals import format_number
from recupera.run.result import Result
from recupera.run.trace import Trace
from recupera.web.answers import unclear_point, with_point
from recupera.web.language import Language
from recupera.web.messages import about_answer

_NO_PICTURE = Markup(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 430">'
    '<text x="360" y="215" text-anchor="middle" font-family="sans-serif">{}</text></svg>'
)


def _near(bound: float, value: float) -> float:
    """An open bound is stored as the float next to it, which has many digits. A chart stays clear of that."""
    return bound if len(repr(bound)) < 12 else value + 0.9 * (bound - value)


def _span(value: float, quantity: Quantity) -> tuple[float, float]:
    """From half to twice the value, but inside the range."""
    low, high = sorted((value / 2, value * 2)) if value else (-1.0, 1.0)
    if low < quantity.range.low:
        low = _near(quantity.range.low, value)
    if high > quantity.range.high:
        high = _near(quantity.range.high, value)
    return (math.ceil(low), math.floor(high)) if quantity.type == "integer" else (low, high)


def _inputs_behind(result: Result, target: str) -> dict[str, float]:
    """The numbers that a result comes from: given ones before defaults, and the nearest first."""
    steps = {step.quantity: step for step in Trace(result.calculation, [target]).steps()}
    reached = [target]
    for name in reached:
        # A curve bends where a guard turns, so what the guard reads comes before the formula's own.
        used = {**steps[name].conditions, **steps[name].inputs}
        reached += [other for other in used if other in steps and other not in reached]
    inputs = sorted((steps[name] for name in reached[1:]), key=lambda step: step.origin != "given")
    numbers = ((step.quantity, step.value) for step in inputs if step.origin != "computed")
    return {name: value for name, value in numbers if isinstance(value, float) and math.isfinite(value)}


class Chart:
    """The result, input and span chosen for a chart. Drawing is slow, so the page fetches `picture` separately."""

    def __init__(self, calculator: Calculator, result: Result, chosen: Mapping[str, str], t: Language) -> None:
        self._calculator, self._given, self._t = calculator, result.calculation.given, t
        self.targets = [name for name in result.shown if not calculator.edition.quantities[name].list]
        self.target = chosen["of"] if chosen.get("of") in self.targets else next(iter(self.targets), "")
        self.inputs = _inputs_behind(result, self.target) if self.target else {}
        self.over = chosen["over"] if chosen.get("over") in self.inputs else next(iter(self.inputs), "")
        # Ends that were typed for another input mean nothing here.
        self.typed = [chosen.get(key, "") if self.over == chosen.get("over") else "" for key in ("from", "to")]
        self.error = ""
        if not self.over:
            return
        varied = calculator.edition.quantities[self.over]
        usual = [format_number(end, 12) for end in _span(self.inputs[self.over], varied)]
        self.usual = list(map(t.typed, usual))
        self._ends = [with_point(text, t) or end for text, end in zip(self.typed, usual, strict=True)]
        if any(self.typed):
            self.error = self._fault(varied)

    def _fault(self, varied: Quantity) -> str:
        for text, end in zip(self.typed, self._ends, strict=True):
            if unclear := unclear_point(text, varied, self._t):
                return unclear
            try:
                read_value(varied, end)
            except InputError as error:
                return about_answer(error.problems[0], varied, self._t)
        return "" if self._curves() else self._t("chart.none")

    def _curves(self) -> Sweep | None:
        try:
            return sweep([self._calculator], self._given, self.over, self._ends[0], self._ends[1], self.target)
        except RecuperaError:
            return None

    def picture(self) -> bytes:
        """An SVG file."""
        if self.over and not self.error and (curves := self._curves()):
            return chart_bytes(curves, "svg", self._t.code, self._t.decimal_mark)
        return _NO_PICTURE.format(self._t("chart.none")).encode()
