"""The calculator's two uses of `solve`: the question that a user puts, and what to change to meet a limit."""

import math
from collections.abc import Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from recupera.analysis.solve import Interval, Nearest, solve
from recupera.errors import InputError, RecuperaError
from recupera.rules.model import Value
from recupera.run.inputs import read_value
from recupera.web.answers import unclear_point, with_point, with_shown_unit
from recupera.web.chart import inputs_behind
from recupera.web.figures import Figures, scaled
from recupera.web.messages import about_answer
from recupera.web.setting import Progress, Setting
from recupera.web.working import Working

SIGNS = {">=": "≥", "<=": "≤", "==": "="}


class Answer(NamedTuple):
    name: str
    intervals: tuple[Interval, ...]
    nearest: Nearest | None


class Stretch(NamedTuple):
    """An interval as a page writes it. `pick` is the number in it nearest to the case's own, as a field takes it."""

    text: str
    pick: str


class Question:
    """The solver's form: which input to find, so that which result has which value."""

    def __init__(self, working: Working, page: Mapping[str, str], usual: str) -> None:
        quantities, t = working.edition.quantities, working.t
        self.targets = list(working.single_values)
        self.target = page["solve.of"] if page.get("solve.of") in self.targets else next(iter(self.targets), "")
        self.inputs = inputs_behind(working.result, self.target) if self.target else {}
        self.unknown = next((name for name in (page.get("solve.for"), usual, *self.inputs) if name in self.inputs), "")
        self.sign = page["solve.is"] if page.get("solve.is") in SIGNS else ">="
        self.typed = page.get("solve.value", "") if page.get("solve.of", self.target) == self.target else ""
        self.condition = self.error = ""
        if not (self.unknown and self.typed):
            return
        quantity, text = quantities[self.target], self.typed
        if quantity.numeric:
            text, doubt = with_shown_unit(text, quantity, working.figures.forms.display(quantity).unit, t)
            self.error, text = doubt or unclear_point(text, quantity, t), with_point(text, t)
        try:
            value = read_value(quantity, text)
        except InputError as error:
            self.error = self.error or about_answer(
                error.problems[0], quantity, t, working.figures.forms.display(quantity).unit
            )
            return
        if isinstance(value, bool):
            self.condition = self.target if value else f"not {self.target}"
        elif not self.error:
            self.condition = (
                f'{self.target} == "{value}"' if isinstance(value, str) else f"{self.target} {self.sign} {value!r}"
            )


def answers(
    setting: Setting, given: Mapping[str, Value], questions: Sequence[tuple[str, str]], progress: Progress
) -> list[Answer]:
    """For each input and condition. Of several questions, one that cannot be put counts as one without a solution."""
    found = []
    for count, (name, condition) in enumerate(questions, 1):
        try:
            solution = solve(setting.calculator(), given, name, condition)
            found.append(Answer(name, solution.intervals, solution.nearest))
        except RecuperaError:
            if len(questions) == 1:
                raise
            found.append(Answer(name, (), None))
        progress(count / len(questions))
    return found


def nearest(intervals: Sequence[Interval], value: float) -> Interval:
    def distance(interval: Interval) -> float:
        return min((abs(end - value) for end in interval[:2] if end is not None), default=0)

    return min(intervals, key=distance)


def stretch(interval: Interval, name: str, own: float, figures: Figures) -> Stretch:
    """The ends are rounded inward, so that the numbers shown meet the condition too."""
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
    unit = figures.unit(quantity)
    lower, upper = (
        "" if end is None else f"{t.number(float(end), 12)}\u00a0{unit}".rstrip("\u00a0") for end in (low, high)
    )
    key = (
        "any"
        if low is high is None
        else "exactly"
        if low == high
        else "least"
        if high is None
        else "most"
        if low is None
        else "between"
    )
    pick = min(
        (end for end in (low, high) if end is not None), key=lambda end: abs(end - scaled(own, factor)), default=None
    )
    typed = "" if pick is None else t.typed(f"{pick.normalize():f}") + " %" * (display.unit == "%" and 0 < pick <= 1)
    return Stretch(t(f"solve.{key}", low=lower, high=upper), typed)


def _inward(end: Decimal | None, step: Decimal, side: int, included: bool) -> Decimal | None:
    if end is None:
        return None
    rounded = (end / step).to_integral_value(ROUND_FLOOR if side else ROUND_CEILING) * step
    return rounded if included or rounded != end else rounded + (-step if side else step)
