"""A case along a line: what the targets come to at each x, and the points at which that changes in kind."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from recupera.answer.result import Result
from recupera.compile.graph import nearest_first
from recupera.compile.operations import Rounding, Selection
from recupera.compile.standing import DOUBTFUL, worst
from recupera.errors import InputError, Problem, RecuperaError
from recupera.inputs.long_list import LongList
from recupera.inputs.numerals import split_number
from recupera.inputs.reader import read_value
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Quantity, Value
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.constraints import refused_rows
from recupera.run.plan import Plan
from recupera.words.language import ENGLISH

TYPED_DIGITS = 12  # a number of more digits was found, not typed


class Path(NamedTuple):
    """Between two cases with the same path, a value follows the same formulas. Items of lists are left out."""

    branches: dict[str, Branch]
    roundings: dict[str, Value]  # and the condition of each `if`


def path_of(calculation: Calculation, targets: Sequence[str]) -> Path:
    """The branches come in order of their distance from the targets."""
    path = Path({}, {})

    @functools.cache
    def taken(name: str) -> list[tuple[Branch, str]]:
        selection = calculation.operations[name]
        if not isinstance(selection, Selection) or name in calculation.given:
            return []
        ways = zip(selection.branches, selection.guards, selection.formulas, strict=True)
        return [(branch, formula) for branch, guard, formula in ways if calculation.masks(guard, selection.list)[0]]

    for name in nearest_first(targets, lambda name: [x for branch, _ in taken(name) for x in branch.operands]):
        for branch, formula in () if calculation.operations[name].list else taken(name):
            path.branches[name] = branch
            parts = () if formula in branch.operands else calculation.operations[formula].parts
            path.roundings.update({x.key: calculation[x.key] for x in parts if type(x) is Rounding and not x.list})
            sides = (x.guards[0] for x in parts if type(x) is Selection and not x.list)
            path.roundings.update({key: calculation[key] is True for key in sides})
    return path


class Point(NamedTuple):
    """`values` is empty where there is no result. `fault` then holds the code that `InputLine.error` words.

    `chosen` names the set of inputs that is used, if the case has several and that one claims more than 0.
    """

    x: float
    values: tuple[Value, ...] = ()
    path: Path = Path({}, {})
    fault: str | None = None
    chosen: str = ""

    @property
    def rules(self) -> object:
        """Equal for points that the same equations give from one set of inputs, or that fail for the same reason."""
        return self.fault or (self.chosen, self.path.branches)


Reader = Callable[[Calculation], tuple[Value, ...]]


class InputLine:
    """`case_at` gives the inputs at x. A point holds the targets' values, or what `read` takes in their place."""

    def __init__(
        self,
        calculator: Calculator,
        case_at: Callable[[float], Mapping[str, Any]],
        targets: Sequence[str],
        whole: bool = False,
        read: Reader | None = None,
    ) -> None:
        self.calculator, self.case_at, self.targets, self.whole = calculator, case_at, targets, whole
        self._read = read or (lambda calculation: tuple(map(calculation.plain, targets)))
        self._varied: str | None = None  # if no other input changes along the line
        self._plan: Plan | None = None
        self.has_long_list = False

    @classmethod
    def varying(
        cls,
        calculator: Calculator,
        inputs: Mapping[str, Any],
        name: str,
        targets: Sequence[str],
        read: Reader | None = None,
    ) -> "InputLine":
        given = calculator.inputs.read({key: value for key, value in inputs.items() if key != name})
        is_whole = calculator.edition.quantities[name].type == "integer"
        line = cls(calculator, lambda x: given | {name: x}, targets, is_whole, read)
        line._varied, line.has_long_list = name, any(isinstance(value, LongList) for value in given.values())
        return line

    def _computed(self, x: float) -> tuple[Calculation, Plan]:
        calculation = self.calculator.calculation(self.case_at(x))
        plan = self._plan or self.calculator.plan(calculation, self.targets)
        calculation.follow(plan)
        if self._varied and not self._plan:
            self._plan = plan.varying(self._varied, calculation)
        return calculation, plan

    def _result(self, calculation: Calculation, plan: Plan) -> Result:
        return Result(self.calculator, self.calculator.checked(calculation, self.targets, plan))

    def result(self, x: float) -> Result:
        return self._result(*self._computed(x))

    def keep(self, result: Result) -> None:
        """Spares later points what was worked out for this one and does not change along the line."""
        if self._plan:
            self._plan.keep(result.calculation)

    def at(self, x: float) -> Point:
        try:
            calculation, plan = self._computed(x)
            # To word a refusal takes longer than to compute the case, and few of them are ever shown.
            refusing = [check.entry.id for check, _ in refused_rows(calculation, self.targets, plan.checks)]
            if refusing:
                return Point(x, fault=refusing[0])
            self._result(calculation, plan)
            return Point(x, self._read(calculation), path_of(calculation, self.targets))
        except RecuperaError as error:
            return Point(x, fault=error.code)

    def error(self, point: Point) -> RecuperaError:
        """Why a point with a fault has no result."""
        try:
            self._read(self.result(point.x).calculation)
        except RecuperaError as error:
            return type(error)(*error.problems)  # a copy holds on to no frames
        raise ValueError(f"{point.x} has a result")

    def require_a_result(self, points: Sequence[Point], usual: object = None) -> None:
        """If no point has a result, raise the error of the one nearest to `usual`, or else of the middle one."""
        if all(point.fault for point in points):
            x = usual if isinstance(usual, float) else points[len(points) // 2].x
            raise self.error(min(points, key=lambda point: (point.fault != "missing", abs(point.x - x))))

    def middle(self, a: float, b: float) -> float | None:
        """None between neighbours. Zero comes first, because halving would never arrive at it.

        Over a long list, neighbours have 13 digits: closer ones would each need the whole list in decimals.
        """
        x = 0.0 if a < 0 < b else a / 2 + b / 2
        x = float(math.floor(x)) if self.whole else float(f"{x:.{TYPED_DIGITS}e}") if self.has_long_list else x
        return x if a < x < b and b - a > 1e-24 else None

    def edges(self, a: Point, b: Point, kind: Callable[[Point], object], most: int) -> Iterator[tuple[Point, Point]]:
        """The neighbours at each change of kind from a to b, found by halving."""
        for _ in range(most):
            first, after = kind(a), b
            if first == kind(b):
                return
            while (x := self.middle(a.x, after.x)) is not None:
                point = self.at(x)
                a, after = (point, after) if kind(point) == first else (a, point)
            yield a, after
            a = after


def standing_along(result: Result) -> str:
    """The worst, but for the doubt beside a jump: the search for an edge ends right there, and nobody typed that x."""
    standing = worst(result.standing.values())
    if standing != DOUBTFUL:
        return standing
    return worst(one.standing for name in result for one in result.standing_reasons(name) if one.kind != "near_jump")


def is_number(value: Value) -> bool:
    return isinstance(value, float) and math.isfinite(value)


def jumps(before: Value, after: Value, around: Iterable[Value] = ()) -> bool:
    """Whether values at neighbouring points differ, seen against their size and the values `around` them."""
    if not (is_number(before) and is_number(after)):
        return bool(before != after)
    spread = max((abs(value - before) for value in around if is_number(value)), default=0.0)
    return bool(abs(after - before) > 1e-7 * spread + 1e-10 * abs(before))


def digits_of(x: float) -> int:
    """How many significant digits it takes to type x."""
    return len(repr(abs(x)).partition("e")[0].replace(".", "").strip("0"))


def evenly(low: float, high: float, count: int, whole: bool = False) -> list[float]:
    """Spaced in decimals, so that a point such as 0.3 is the float that typing 0.3 gives."""
    start, width = Fraction(repr(low)), Fraction(repr(high)) - Fraction(repr(low))
    points = (start + width * Fraction(step, count - 1) for step in range(count))
    return list(dict.fromkeys(float(round(x) if whole else x) for x in points))


def variable(edition: Edition, name: str, inputs: Mapping[str, Any]) -> Quantity:
    """The quantity that a user wants varied."""
    quantity = edition.quantity(name)
    if not quantity.numeric:
        what = "a date" if quantity.type == "date" else "not a number"
        raise InputError(Problem("bad-value", f"{name} is {what}, so it cannot be varied."))
    if isinstance(inputs.get(name), list | tuple):
        message = f"{name} has a value for each item of a list, so it cannot be varied as one number."
        raise InputError(Problem("bad-value", message, None, "", (name,)))
    return quantity


def require_influence(edition: Edition, name: str, targets: Sequence[str]) -> None:
    if name not in edition.upstream(targets):
        message = f"No equation leads from {name} to {' or '.join(targets)}."
        raise InputError(Problem("no-influence", message, None, f"`recupera show {name}` lists what uses it."))


def read_span(quantity: Quantity, low: Any, high: Any) -> tuple[float, float]:
    """Two checked ends. A unit behind the second holds for a bare first one too.

    An end may lie on a bound that the range excludes, as in 0:900 for a flow. That point has no result.
    """
    low_bound, high_bound, _ = quantity.range
    closed = quantity.range._replace(
        low=math.nextafter(low_bound, -math.inf), high=math.nextafter(high_bound, math.inf)
    )
    quantity = quantity._replace(range=closed)
    try:
        unit = split_number(high)[1] if isinstance(high, str) else ""
        ends = read_value(quantity, low, bare_unit=unit), read_value(quantity, high)
    except InputError as error:
        # The ends were not typed where the case gives this quantity.
        problem = error.problems[0]
        raise InputError(problem._replace(message=f"In the span of {problem.message}", names=())) from None
    if not (is_number(ends[0]) and is_number(ends[1]) and ends[0] < ends[1]):
        found = " to ".join(ENGLISH.plain_amount(end, quantity) for end in ends)
        raise InputError(Problem("bad-value", f"{quantity.name}: the span from {found} must rise, and be finite."))
    return ends
