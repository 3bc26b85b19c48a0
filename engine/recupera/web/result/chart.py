"""Draws the calculator's chart of one result against one input, with the case itself and the rules' limits on it."""

import math
from collections.abc import Collection, Mapping
from typing import Any

from markupsafe import Markup

from recupera.analysis.sweep import sweep
from recupera.answer.result import Result
from recupera.compile.graph import nearest_first
from recupera.errors import RecuperaError
from recupera.language import syntax
from recupera.render.analyses.chart import Marks, chart_bytes
from recupera.rules.model import Quantity
from recupera.run.thresholds import Thresholds
from recupera.run.trace import Trace
from recupera.web.form.answers import in_shown_unit
from recupera.web.result.working import Working
from recupera.web.server.job_context import JobContext, Progress
from recupera.words.numbers import format_number

NO_PICTURE = Markup(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 520 360">'
    '<text x="260" y="180" text-anchor="middle" font-family="sans-serif">{}</text></svg>'
)


def _near(bound: float, value: float) -> float:
    """Return a chart's end at a bound. An open one is stored as the float next to it, so the end stops short."""
    return bound if len(repr(bound)) < 12 else value + 0.9 * (bound - value)


def _span(value: float, quantity: Quantity) -> tuple[float, float]:
    """Choose a chart's ends: from half to twice the value, but inside the range."""
    low, high = sorted((value / 2, value * 2)) if value else (-1.0, 1.0)
    if low < quantity.range.low:
        low = _near(quantity.range.low, value)
    if high > quantity.range.high:
        high = _near(quantity.range.high, value)
    return (math.ceil(low), math.floor(high)) if quantity.type == "integer" else (low, high)


def inputs_behind(result: Result, target: str) -> dict[str, float]:
    """Return the numbers that a result comes from: given ones before defaults, and the nearest first."""
    steps = {step.quantity: step for step in Trace(result.calculation, [target]).steps()}
    # A curve bends where a guard turns, so what the guard reads comes before the formula's own.
    reached = nearest_first([target], lambda x: filter(steps.__contains__, (*steps[x].conditions, *steps[x].inputs)))
    inputs = sorted((steps[name] for name in reached if name != target), key=lambda step: step.origin != "given")
    numbers = ((step.quantity, step.value) for step in inputs if step.origin != "computed")
    return {name: value for name, value in numbers if isinstance(value, float) and math.isfinite(value)}


def first_among(names: Collection[str], *wanted: str | None) -> str:
    """Return the first wanted name that is on offer, or else the first on offer."""
    return next((name for name in (*wanted, *names) if name and name in names), "")


class Chart:
    """The result, input and span chosen for a chart. `order` holds what `picture` needs to draw it in a worker."""

    def __init__(self, working: Working, page: Mapping[str, str], usual: Mapping[str, str]) -> None:
        self._working, self.targets = working, list(working.single_values)
        self.target = first_among(self.targets, page.get("chart.of"), usual.get("of"))
        self.inputs = inputs_behind(working.result, self.target) if self.target else {}
        self.over = first_among(self.inputs, page.get("chart.over"), usual.get("over"))
        # Ends that were typed for another input mean nothing here.
        self.typed = [page.get(key, "") * (self.over == page.get("chart.over")) for key in ("chart.from", "chart.to")]
        self.error = ""
        if self.over:
            varied = working.edition.quantities[self.over]
            unit, ends = working.figures.forms.display(varied).unit, _span(self.inputs[self.over], varied)
            self.usual = [working.t.typed(in_shown_unit(format_number(end, 12), varied, unit)) for end in ends]
            read = [working.read(self.over, text or end) for text, end in zip(self.typed, self.usual, strict=True)]
            self._ends, self.error = [end for end, _ in read], read[0][1] or read[1][1]

    def _limits(self, name: str) -> list[tuple[syntax.Expr, float, str]]:
        """List what the applied rules compare a quantity with: each limit, its value in this case and a label."""
        w, found = self._working, []
        own = [one for one in [w.result.calculation.get(name)] if isinstance(one, float) and math.isfinite(one)]
        for limit in Thresholds(w.edition, entries=w.entries_on_the_way).compared_with(name):
            value = w.result.calculation.outcome(limit)
            if isinstance(value, float) and math.isfinite(value) and (value or syntax.names(limit)):
                apart = [one for one in own if not math.isclose(one, value, rel_tol=1e-12)]
                found.append((limit, value, w.t("limit {value}", value=w.figures.amount(name, value, apart))))
        return found

    @property
    def order(self) -> tuple[Any, ...]:
        w, quantities = self._working, self._working.edition.quantities

        def moves(limit: syntax.Expr, name: str) -> bool:
            return name in w.edition.upstream(syntax.names(limit))

        on_result, on_input = self._limits(self.target), self._limits(self.over)
        # A limit that moves with the input is a curve of its own.
        named = (limit.name for limit, *_ in on_result if isinstance(limit, syntax.Name) and moves(limit, self.over))
        curves = [self.target, *(name for name in named if quantities[name].unit == quantities[self.target].unit)]
        # Where a guard turns, the curve has a mark already.
        equations = [
            entry for entry in w.entries_on_the_way if not w.edition.upstream([self.target]).isdisjoint(entry.targets)
        ]
        in_guards = Thresholds(w.edition, entries=equations).compared_with(self.over)
        value = w.single_values[self.target]
        marks = Marks(
            own=(self.inputs[self.over], value, f"{w.t('Your case')}: {w.figures.amount(self.target, value)}"),
            levels=[(y, label) for limit, y, label in on_result if not moves(limit, self.over)],
            edges=[
                (x, label) for limit, x, label in on_input if not moves(limit, self.over) and limit not in in_guards
            ],
            units={
                name: (float(w.figures.factor(quantities[name])), w.figures.unit(quantities[name]))
                for name in (self.over, *curves)
            },
            citations={entry.id: w.rules.number(entry) for entry in w.edition.entries.values() if entry.branches},
        )
        return self.over, self._ends, curves, marks, w.t.code


def picture(job_context: JobContext, order: tuple[Any, ...], progress: Progress) -> bytes | None:
    """Draw a chart as an SVG file. Return None if the span has no curve."""
    over, (low, high), targets, marks, lang = order
    try:
        curves = sweep([job_context.case()], over, low, high, targets)
    except RecuperaError:
        return None
    return chart_bytes(curves, "svg", lang, marks=marks)
