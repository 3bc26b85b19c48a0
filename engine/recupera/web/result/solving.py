"""The calculator's two uses of `solve`: the question that a user puts, and what to change to meet a limit."""

import math
from collections.abc import Iterator, Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from recupera.analysis.choosing import VariedCase
from recupera.analysis.condition import StatedCondition
from recupera.analysis.line import standing_along
from recupera.analysis.solve import Interval, Nearest, Solution, solve
from recupera.answer.choice import outcome_of
from recupera.answer.result import Result
from recupera.compile.standing import VALID
from recupera.errors import RecuperaError
from recupera.files.whole_case import WholeCase
from recupera.language.parser import parse_expression
from recupera.web.figures import Figures
from recupera.web.result.chart import first_among, inputs_behind
from recupera.web.result.working import Working
from recupera.web.server.job_context import JobContext, Progress
from recupera.words.numbers import scaled

SIGNS = {">=": "≥", "<=": "≤", "==": "="}


class InputSolution(NamedTuple):
    """The intervals of one input that meet a condition, or else the nearest miss.

    `doubts` holds each end at which the set of inputs that is used gives no valid result: its name and the standing.
    """

    name: str
    intervals: tuple[Interval, ...]
    nearest: Nearest | None
    doubts: Sequence[tuple[float, str, str]] = ()


class ShownInterval(NamedTuple):
    """An interval as a page writes it. `pick` is the number in it nearest to the case's own, as a field takes it."""

    text: str
    pick: str


class SolverQuestion:
    """The solver's form: which input to find, so that which result has which value."""

    def __init__(self, working: Working, page: Mapping[str, str], usual: str) -> None:
        self.targets = list(working.single_values)
        self.target = first_among(self.targets, page.get("solve.of"))
        self.inputs = inputs_behind(working.result, self.target) if self.target else {}
        self.unknown = first_among(self.inputs, page.get("solve.for"), usual)
        self.sign = first_among(SIGNS, page.get("solve.is"))
        self.typed = page.get("solve.value", "") if page.get("solve.of", self.target) == self.target else ""
        value, self.error = working.read(self.target, self.typed) if self.unknown and self.typed else (None, "")
        if isinstance(value, bool):
            self.condition = self.target if value else f"not {self.target}"
        elif isinstance(value, str):
            self.condition = f'{self.target} == "{value}"'
        else:
            self.condition = "" if value is None else f"{self.target} {self.sign} {value}"
        if isinstance(value, float) and math.isfinite(value):  # the page's figures now stand beside this target
            working.figures.thresholds.add(parse_expression(self.condition))


def answers(job_context: JobContext, questions: Sequence[tuple[str, str]], progress: Progress) -> list[InputSolution]:
    """Solve for each input and condition. Of several questions, one that cannot be put has no solution."""
    found, case = [], job_context.case()
    for count, (name, condition) in enumerate(questions, 1):
        try:
            solution = solve(case, name, condition)
            found.append(InputSolution(name, solution.intervals, solution.nearest, list(_doubts(case, solution))))
        except RecuperaError:
            if len(questions) == 1:
                raise
            found.append(InputSolution(name, (), None))
        progress(count / len(questions))
    return found


def _doubts(case: WholeCase, solution: Solution) -> Iterator[tuple[float, str, str]]:
    if not case.points:
        return
    names = StatedCondition(case.calculator.edition, solution.condition).names
    line = VariedCase(case, solution.name, names).line()
    ends = (end for one in solution.intervals for end, is_in in zip(one[:2], one[2:], strict=True) if is_in)
    for end in dict.fromkeys(end for end in ends if end is not None):
        result = outcome_of(line.result, float(end))
        if isinstance(result, Result) and result.choice and (standing := standing_along(result)) != VALID:
            yield end, result.choice.chosen.name, standing


def nearest(intervals: Sequence[Interval], value: float) -> Interval:
    def distance(interval: Interval) -> float:
        return min((abs(end - value) for end in interval[:2] if end is not None), default=0)

    return min(intervals, key=distance)


def stretch(interval: Interval, name: str, own: float, figures: Figures) -> ShownInterval:
    """Write an interval. The ends are rounded inward, so that the numbers shown meet the condition too."""
    quantity, t = figures.edition.quantities[name], figures.t
    factor, display = figures.factor(quantity), figures.forms.display(quantity)
    exact = [None if end is None else scaled(float(end), factor) for end in interval[:2]]
    size = max((end.adjusted() for end in exact if end), default=0)
    ends = exact
    for decimals in range(max(3 - size, 0) if display.decimals is None else display.decimals, 13):
        step = Decimal(1).scaleb(-decimals)
        inward = [_inward(exact[side], step, side, bool(interval[2 + side])) for side in (0, 1)]
        if inward[0] is None or inward[1] is None or inward[0] <= inward[1]:
            ends = inward
            break
    # An end that is only the quantity's own range says nothing.
    edges = (quantity.range.low, quantity.range.high)
    low, high = (
        None if end is None or math.isclose(interval[side] or 0, edges[side], abs_tol=1e-300) else end
        for side, end in enumerate(ends)
    )
    if exact[0] == exact[1]:
        low = high = ends[0]
    if low is None and high is None:
        return ShownInterval(t("any value"), "")
    key = "exactly" if low == high else "least" if high is None else "most" if low is None else "between"
    shown = {side: end for side, end in (("low", low), ("high", high)) if end is not None}
    amounts = {side: figures.with_unit(t.number(float(end), 12), quantity) for side, end in shown.items()}
    pick = min(shown.values(), key=lambda end: abs(end - scaled(own, factor)))
    typed = t.typed(f"{pick.normalize():f}") + " %" * (display.unit == "%" and 0 < pick <= 1)
    return ShownInterval(t.term("interval", key, **amounts), typed)


def _inward(end: Decimal | None, step: Decimal, side: int, included: bool) -> Decimal | None:
    if end is None:
        return None
    rounded = (end / step).to_integral_value(ROUND_FLOOR if side else ROUND_CEILING) * step
    return rounded if included or rounded != end else rounded + (-step if side else step)
