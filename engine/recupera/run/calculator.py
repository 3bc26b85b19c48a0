"""Computes cases under the rules of one region, on one day and with one set of readings."""

import datetime
import functools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from recupera.backends.values import FAILED, Many
from recupera.compile.conditions import Condition
from recupera.compile.operations import Check
from recupera.compile.program import Operations, Program
from recupera.compile.question import question_of
from recupera.errors import CalculationError, InputError, Problem
from recupera.inputs.reader import InputReader
from recupera.rules.edition import Dates, Edition, Reading, as_list
from recupera.rules.model import Value
from recupera.run import constraints
from recupera.run.calculation import Calculation
from recupera.run.failures import failure_of
from recupera.run.missing import Needs, foreseen_needs, missing_error, needs_of
from recupera.run.plan import Plan

Targets = str | Iterable[str] | None
_PLANS_KEPT = 256


class Calculated(NamedTuple):
    """The values that were asked for, and the calculation behind them.

    Of the headline results that were tried, `skipped` holds those that lack inputs, and `not_in_force` those that have
    no equation on this day.
    """

    values: dict[str, Value]
    calculation: Calculation
    skipped: Mapping[str, list[str]] = {}
    not_in_force: Mapping[str, CalculationError] = {}


class Calculator:
    """
    >>> from recupera.rules.loading.loader import Loader
    >>> from recupera.rules.tree import RuleTree
    >>> text = b'''
    ... quantities: {x: {unit: m}, y: {unit: m}, spare: {unit: m}}
    ... equations: [{id: a, when: x > 0, formula: y = 2 * x}, {id: b, when: x <= 0, formula: y = spare}]'''
    >>> calculator = Calculator(Program(Loader(RuleTree({"regions/here.yaml": text})).ruleset("here")))
    >>> calculator.calculate({"x": "30 cm"}, "y").values
    {'y': 0.6}
    >>> calculator.needs({"x": 0}, "y").missing
    ('spare',)
    """

    def __init__(
        self, program: Program, date: datetime.date | None = None, reading: Reading = None, dates: Dates | None = None
    ) -> None:
        self.program = program
        self.edition = Edition(program.ruleset, date or datetime.date.today(), reading, dates)
        self._choices_among: dict[tuple[str, ...], list[str]] = {}
        self._plans: dict[tuple[Any, ...], Plan] = {}
        self._variants: dict[tuple[Any, ...], Calculator] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """Generated code cannot be pickled, so another process makes its own."""
        return Calculator, (self.program, self.edition.date, self.edition.readings, self.edition.dates)

    @functools.cached_property
    def inputs(self) -> InputReader:
        return InputReader(self.edition)

    @functools.cached_property
    def operations(self) -> Operations:
        return Operations(self.program, self.edition)

    def with_other_reading(self, code: str) -> "Calculator":
        if (code,) not in self._variants:
            operations = self.operations.with_other_reading(code)
            other = Calculator(self.program, self.edition.date, operations.edition.readings, self.edition.dates)
            other.operations = operations
            self._variants[code,] = other
        return self._variants[code,]

    def with_dates(self, dates: Dates) -> "Calculator":
        edition, key = self.edition, tuple(sorted(dates.items()))
        if dates.items() <= edition.dates.items():
            return self
        if key not in self._variants:
            _make_room(self._variants)
            self._variants[key] = Calculator(self.program, edition.date, edition.readings, {**edition.dates, **dates})
        return self._variants[key]

    def target_names(self, targets: Targets) -> list[str]:
        """The checked names; none stands for the headline results."""
        if isinstance(targets, str) and targets in self.edition.quantities:
            return [targets]
        keyed = self.edition.ruleset.keyed
        names = (keyed.get(name, [name]) if isinstance(name, str) else [name] for name in as_list(targets))
        return list(dict.fromkeys(self.edition.quantity(item).name for items in names for item in items))

    def constraints_for(self, given: Iterable[str]) -> list[Check]:
        """The constraints that could refuse a case that gives just these names."""
        names = set(given)
        return [check for check in map(self.operations.check, self.edition.constraints) if check.required <= names]

    def calculation(self, inputs: Mapping[str, Any]) -> Calculation:
        """The checked inputs, with nothing computed yet."""
        return Calculation(self.operations, self.inputs.read(inputs))

    def plan(self, start: Calculation, names: Sequence[str], conditions: tuple[Condition, ...] = ()) -> Plan:
        """For a calculation that holds only its inputs yet."""
        keys = tuple(start)
        choices = self._choices_among.get(keys)
        if choices is None:
            _make_room(self._choices_among)
            quantities = (self.edition.quantities[name] for name in keys if name in self.edition.quantities)
            choices = self._choices_among[keys] = [q.name for q in quantities if q.choices or q.type == "yes/no"]
        words = [None if isinstance(start[name], Many) else start[name] for name in choices]
        question = (keys, *names, conditions, *words)
        plan = self._plans.get(question)
        if plan is None:
            _make_room(self._plans)
            checks = self.constraints_for(start.given)
            made = {name: word for name, word in zip(choices, words, strict=True) if word is not None}
            plan = self._plans[question] = Plan(self.operations, names, checks, dict.fromkeys(keys), made, conditions)
        return plan

    def judging_plan(self, start: Calculation, names: Sequence[str]) -> Plan:
        """One for the standing of the targets too."""
        standing = question_of(self.operations, tuple(names)).standing(start.given)
        return self.plan(start, names, tuple(standing.levels.values()))

    def needs(self, inputs: Mapping[str, Any], targets: Targets) -> Needs:
        """What the targets ask for, given the answers so far."""
        return foreseen_needs(self.calculation(inputs), self.target_names(targets))

    def calculate(self, inputs: Mapping[str, Any], targets: Targets = None) -> Calculated:
        names = self.target_names(targets)
        return self.complete(self.calculation(inputs), names)

    def complete(self, calculation: Calculation, names: Sequence[str]) -> Calculated:
        """Computes the targets in a new calculation; without any, each headline result that the inputs allow."""
        if not names:
            return self._headlines(calculation)
        plan = self.plan(calculation, names)
        calculation.follow(plan)
        return self.checked(calculation, names, plan)

    def checked(self, calculation: Calculation, names: Sequence[str], plan: Plan) -> Calculated:
        """Of a plan that has run. Raises if the case is refused, or a target has failed or lacks inputs."""
        values = {}
        for name in names:
            values[name] = value = calculation.plain(name)
            if value is FAILED:
                constraints.enforce(calculation, list(values), plan.checks)  # a constraint says better what is wrong
                raise failure_of(calculation, list(values))
        constraints.enforce(calculation, names, plan.checks)
        if None in values.values():
            unanswered = (name for name in names if values[name] is None)
            needs = {name: foreseen_needs(calculation, [name]) for name in unanswered}
            lacking = {name: need for name, need in needs.items() if need.missing}
            if lacking:
                raise missing_error(self.edition, lacking)
        return Calculated(values, calculation)

    def headlines_for(self, given: Iterable[str]) -> list[str]:
        """The headline results that are tried for a case with these inputs."""
        return [name for name, own in self.program.triggers.items() if not own.isdisjoint(given)]

    def _headlines(self, calculation: Calculation) -> Calculated:
        names = self.headlines_for(calculation.given)
        plan = self.plan(calculation, names)
        calculation.follow(plan)
        values: dict[str, Value] = {}
        errors: dict[str, CalculationError] = {}
        lacking: dict[str, Needs] = {}
        for index, name in enumerate(names):
            value = calculation.plain(name)
            needs = needs_of(calculation, [name]) if value is None or value is FAILED else None
            if needs and needs.missing:
                lacking[name] = needs
            elif value is FAILED:
                errors[name] = failure_of(calculation, names[: index + 1])
            else:
                values[name] = value
        constraints.enforce(calculation, names, plan.checks)
        for failure in errors.values():
            if failure.code != "not-in-force" or not values:
                raise failure
        begun = self._begun(calculation, lacking, list(values))
        if not values:
            named = self._worth_naming(calculation, begun or lacking)
            raise missing_error(self.edition, {n: foreseen_needs(calculation, [n]) for n in named})
        skipped = {name: list(need.missing) for name, need in begun.items()}
        return Calculated(values, calculation, skipped, errors)

    def _begun(self, calculation: Calculation, lacking: dict[str, Needs], finished: list[str]) -> dict[str, Needs]:
        """The unfinished results that have a number which no finished one uses, or that lack very little."""
        given = calculation.given.keys()
        spare = {name for need in lacking.values() for name in need.asked if name in given}
        if finished:
            spare = {name for name in spare if self.edition.quantities[name].numeric}
            spare.difference_update(needs_of(calculation, finished).asked if spare else ())
        return {
            name: need
            for name, need in lacking.items()
            if spare.intersection(need.asked) or len(need.missing) <= min(2, (len(given & set(need.asked)) - 1) // 2)
        }

    def _worth_naming(self, calculation: Calculation, begun: dict[str, Needs]) -> list[str]:
        """Of the unfinished results, those that the case has given most for."""
        feeds = self.program.feeds
        names = list(begun) or [name for name in feeds if needs_of(calculation, [name]).missing][:1]
        if not names:
            message = f"No headline result of {self.edition.ruleset.region} uses these inputs."
            raise InputError(Problem("no-result", message, None, "Name the quantity that you want with -t."))
        progress = {name: len(calculation.given.keys() & feeds[name]) for name in names}
        return [name for name in names if progress[name] == max(progress.values())]


def _make_room(cache: dict[Any, Any]) -> None:
    if len(cache) >= _PLANS_KEPT:
        for key in list(cache)[: _PLANS_KEPT // 2]:
            cache.pop(key, None)
