"""Move a case until conditions hold, one input at a time and as little as will do."""

import contextlib
import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from recupera.analysis.diff.goals import Goal, conjuncts, mentioned, negated, turning_points
from recupera.analysis.diff.pair import Inputs
from recupera.analysis.diff.start_cases import MOST_ITEMS, StartCases, item_count
from recupera.analysis.diff.trial_values import along, dates_along, stops
from recupera.compile.graph import nearest_first
from recupera.errors import InputError, MissingInputs
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Given, Logic, Name, Unary
from recupera.proof.algebra import rewritten
from recupera.rules.loading.references import DATE, NUMBER, expression_kind
from recupera.rules.model import Value
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.missing import needs_of

_MOST_LEVELS = 6  # of computed choices behind one condition
_MOST_INPUTS = 30  # that are tried for one move
_USUAL_QUANTITIES = 200  # behind one result


class Exhausted(Exception):
    """The search has used up its evaluations."""


class EvaluationAllowance:
    """Counts evaluations and not seconds, so that every machine finds the same witness.

    One with long lists, or of a calculation with very many `quantities`, counts as several.
    """

    def __init__(self, quantities: int = 0) -> None:
        self.spent, self.limit = 0.0, math.inf
        self._weight = max(1.0, quantities / _USUAL_QUANTITIES)

    def spend(self, inputs: Inputs) -> None:
        self.spent += self._weight * (0.75 + item_count(inputs) / 4)
        if self.spent > self.limit:
            raise Exhausted

    @contextlib.contextmanager
    def suspended(self) -> Iterator[None]:
        limit, self.limit = self.limit, math.inf
        yield
        self.limit = limit


class InputSearch:
    """Conditions are judged by `calculator`; over a list, for its first item. Names in `withheld` are never given."""

    def __init__(self, start_cases: StartCases, calculator: Calculator, budget: EvaluationAllowance) -> None:
        self.pair, self.start_cases, self.calculator, self.budget = start_cases.pair, start_cases, calculator, budget
        self.edition = calculator.edition
        self.withheld: Sequence[str] = ()

    def understands(self, expr: Expr) -> bool:
        names = mentioned(expr)
        return names <= self.edition.quantities.keys() and not names & self.pair.reshaped

    def calculation(self, inputs: Inputs, calculator: Calculator | None = None) -> Calculation | None:
        self.budget.spend(inputs)
        calculator = calculator or self.calculator
        try:
            return calculator.calculation(self.pair.inputs_for(calculator, self.pair.spelt(inputs)))
        except InputError:
            return None

    def value(self, calculation: Calculation | None, expr: Expr) -> Value:
        """None where it cannot be had."""
        return None if calculation is None else calculation.outcome(expr)

    def completed(self, inputs: Inputs, targets: Iterable[str], conditions: Goal) -> Inputs:
        """With all that either side needs for the targets, and this side for the conditions."""
        targets = list(targets)
        for calculator in sorted(self.pair.calculators, key=lambda calculator: calculator is not self.calculator):
            known = [name for name in targets if name in calculator.edition.quantities]
            while (calculation := self.calculation(inputs, calculator)) is not None:
                try:
                    needs = needs_of(calculation, known, conditions if calculator is self.calculator else ())
                except InputError:
                    break
                missing = [name for name in needs.missing if name not in (*self.withheld, *inputs)]
                if not missing:
                    break
                inputs = inputs | self.start_cases.supply(inputs, missing, calculator)
        return inputs

    def steered(self, inputs: Inputs, goal: Goal, kept: Sequence[Expr] = (), level: int = 0) -> Inputs | None:
        """Inputs for which the goal holds, and `kept` still does."""
        kept = list(kept)
        for condition in sorted(goal, key=self._turn):
            if not self._holds(inputs, [condition]):
                tries = self._repairs(inputs, condition, kept, level) if level < _MOST_LEVELS else ()
                repaired = next((new for new in tries if self._holds(new, [condition, *kept])), None)
                if repaired is None:
                    return None
                inputs = repaired
            kept.append(condition)
        return inputs

    def _turn(self, condition: Expr) -> tuple[bool, bool]:
        """Choices come before numbers, and what leaves no alternative before what does."""
        numeric = any(self.edition.quantities[x].type in ("number", "integer", "date") for x in syntax.names(condition))
        return numeric, isinstance(condition, Logic)

    def _holds(self, inputs: Inputs, conditions: Goal) -> bool:
        calculation = self.calculation(inputs)
        return all(self.value(calculation, condition) is True for condition in conditions)

    def _refused(self, inputs: Inputs) -> bool:
        """Whether the constraints of both sides are against it."""

        def refuses(calculator: Calculator) -> bool:
            known = calculator.edition.quantities
            name = next(name for name in (*inputs, *known) if name in known)
            error = self.pair.outcome(calculator, self.pair.spelt(inputs), name).error
            return isinstance(error, InputError) and not isinstance(error, MissingInputs)

        return all(map(refuses, self.pair.calculators))

    def _repairs(self, inputs: Inputs, condition: Expr, kept: Goal, level: int) -> Iterator[Inputs]:
        subject = syntax.bare(condition.operand) if isinstance(condition, Unary) else condition
        if isinstance(condition, Logic):
            options = (self.steered(inputs, conjuncts(option), kept, level) for option in condition.operands)
            yield from (option for option in options if option is not None)
        elif isinstance(subject, Given):
            if subject is not condition:
                yield {name: value for name, value in inputs.items() if name != subject.name}
            elif subject.name not in self.withheld:
                yield inputs | self.start_cases.supply(inputs, [subject.name], self.calculator)
        elif isinstance(subject, Compare) and self._is_ordered(subject):
            inputs = self.completed(inputs, (), [condition])
            yield inputs
            # A case that is refused from the start is on its way to a constraint, or to being mended.
            lenient = self._refused(inputs)
            for moved in self.moves(inputs, syntax.names(condition), turning_points([condition])):
                if self._holds(moved, [condition, *kept]) and (lenient or not self._refused(moved)):
                    yield moved
        else:
            for name in syntax.names(condition):
                yield from self._choices(inputs, name, condition, kept, level)

    def _choices(self, inputs: Inputs, name: str, condition: Expr, kept: Goal, level: int) -> Iterator[Inputs]:
        """Each value of a word or a yes/no: given if it is an input, and else by way of a branch that gives it."""
        if name in self.edition.branches and name not in inputs:
            for branch in (branch for branch in self.edition.branches[name] if branch.right):
                values: dict[Expr, Expr | None] = {Name(name): branch.right}
                goal = conjuncts(rewritten(condition, values.get), branch.when)
                steered = self.steered(inputs, goal, kept, level + 1)
                if steered is not None:
                    yield self.completed(steered, (), [condition])
        elif name not in self.withheld:
            words = [node.text for node in syntax.walk(condition) if isinstance(node, syntax.Word)]
            for value in self._options(name) or [*words, "other"]:
                yield self.completed(inputs | {name: value}, (), [condition])

    def _options(self, name: str) -> list[Value]:
        quantity = self.edition.quantities[name]
        return [True, False] if quantity.type == "yes/no" else list(quantity.choices)

    def _inputs_behind(self, inputs: Inputs, names: Iterable[str]) -> dict[str, Value]:
        """What can be set to move these quantities in this case, the nearest first, with the values that they have."""
        calculation, found = self.calculation(inputs), {}

        def needs(name: str) -> Iterator[str]:
            for branch in () if name in inputs else self.edition.branches.get(name, ()):
                is_live = branch.when is None or self.value(calculation, branch.when) is True
                yield from (*(branch.operands if is_live else ()), *syntax.names(branch.when))

        for name in nearest_first(names, needs):
            if name in inputs or (name in self.edition.quantities and name not in self.edition.branches):
                value = inputs[name] if name in inputs else self.value(calculation, Name(name))
                if value not in (None, []) and name not in self.withheld:
                    found[name] = value[0] if isinstance(value, list) else value
        return dict(list(found.items())[:_MOST_INPUTS])

    def moves(self, inputs: Inputs, names: Iterable[str], watched: Sequence[Expr]) -> Iterator[Inputs]:
        """Cases with one input behind `names` changed, small moves first. They close in where `watched` turns."""
        behind = self._inputs_behind(inputs, names)
        watched = [expr for expr in watched if self._can_watch(expr)]
        numbers = (node for expr in watched for node in syntax.walk(expr) if isinstance(node, syntax.Number))
        constants = [float(number.text) for number in numbers]
        # A rounding turns between any two stops, and would use up the budget before the far ones are tried.
        thresholds: Sequence[Expr] = [expr for expr in watched if isinstance(expr, Compare)]
        passes = [(False, watched), (True, thresholds)]
        if thresholds != watched:
            passes.append((True, watched))
        for far, turning in passes:
            for name, start in behind.items():
                quantity = self.pair.quantities[name]
                if isinstance(start, float) and math.isfinite(start):
                    own = self.edition.quantities.get(name, quantity)
                    if own.type == "number" and name in self.pair.whole:
                        yield _with(inputs, name, start + 0.5)
                    ahead = stops(start, own, self.start_cases.numbers(name), far, constants)
                    points = along(start, ahead, self._state(inputs, name, turning), quantity.type == "integer")
                    yield from (_with(inputs, name, point) for point in points)
                elif quantity.type == "date":
                    dates = dates_along(start, constants, self._state(inputs, name, turning))
                    yield from (_with(inputs, name, date) for date in dates)
                elif far and name in self.edition.quantities:
                    yield from (_with(inputs, name, value) for value in self._options(name) if value != start)
        yield from self._longer_lists(inputs, behind)

    def _longer_lists(self, inputs: Inputs, names: Iterable[str]) -> Iterator[Inputs]:
        """A cap on a sum or a count may show only with more items than any example has."""
        quantities = self.pair.quantities
        for items in dict.fromkeys(quantities[name].list for name in names if isinstance(inputs.get(name), list)):
            columns = {n: v for n, v in inputs.items() if isinstance(v, list) and quantities[n].list == items}
            for times in (2, 3, 4, 6, 10, 20, 50, MOST_ITEMS):
                if times * item_count(columns) <= MOST_ITEMS:
                    yield inputs | {name: values * times for name, values in columns.items()}

    def _can_watch(self, expr: Expr) -> bool:
        return self.understands(expr) and self._is_ordered(expr)

    def _is_ordered(self, expr: Expr) -> bool:
        return expression_kind(syntax.children(expr)[0], self.edition.quantities) in (NUMBER, DATE)

    def _state(self, inputs: Inputs, name: str, watched: Sequence[Expr]) -> Callable[[Value], object]:
        # Both ways round, so that a tie is a state of its own.
        strict = [negated(Compare((">=",), expr.operands)) for expr in watched if isinstance(expr, Compare)]

        def state(point: Value) -> object:
            calculation = self.calculation(_with(inputs, name, point)) if watched else None
            values = [self.value(calculation, expr) for expr in (*watched, *strict)]
            return values if any(value is not None for value in values) else None

        return state


def _with(inputs: Inputs, name: str, value: Value) -> Inputs:
    old = inputs.get(name)
    return inputs | {name: [value, *old[1:]] if isinstance(old, list) else value}
