"""A compiled region on one day and under one set of readings: the thing that evaluates."""

import datetime
import functools
import itertools
import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from recupera.compile.program import Program
from recupera.errors import CalculationError, InputError, Problem
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.edition import Edition, Reading, as_list
from recupera.rules.model import Entry, Value
from recupera.rules.references import free_lists
from recupera.run import failures
from recupera.run.deep import unwound
from recupera.run.inputs import InputReader
from recupera.run.missing import Needs, missing_error, needs_of
from recupera.run.result import Notice, Result
from recupera.run.routes import Routes
from recupera.run.scalar import OtherReading, Resolver, ScalarCode
from recupera.run.scope import Scope

Targets = str | Iterable[str] | None
_MOST_COMBINATIONS = 16


class Calculator:
    def __init__(self, program: Program, date: datetime.date | None = None, reading: Reading = None) -> None:
        self.program = program
        self.edition = Edition(program.ruleset, date or datetime.date.today(), reading)
        self.code = ScalarCode(self.edition, program.kernels)
        self.inputs = InputReader(self.edition)
        self._list_of = {name: quantity.list for name, quantity in self.edition.quantities.items() if quantity.list}
        self._constraints = [(entry, self._inputs_to_refuse(entry)) for entry in self.edition.constraints]
        self._tests: dict[str, tuple[str | None, Resolver, Resolver]] = {}
        self._triable = functools.lru_cache(maxsize=1000)(
            lambda given: [entry for entry, required in self._constraints if required.issubset(given)]
        )
        self._routes = functools.lru_cache(maxsize=256)(lambda targets, given: Routes())
        self._variants: dict[tuple[str, str], Calculator] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """Generated code cannot be pickled, so another process makes its own."""
        return Calculator, (self.program, self.edition.date, self.edition.readings)

    def with_reading(self, code: str, reading: str) -> "Calculator":
        if (code, reading) not in self._variants:
            calculator = Calculator(self.program, self.edition.date, self.edition.readings | {code: reading})
            calculator.code = OtherReading(calculator.edition, self.code)
            self._variants[code, reading] = calculator
        return self._variants[code, reading]

    def target_names(self, targets: Targets) -> list[str]:
        """The checked names; none stands for the headline results."""
        if isinstance(targets, str):
            return [self.edition.quantity(targets).name]
        return list(dict.fromkeys(self.edition.quantity(name).name for name in as_list(targets)))

    def scope(self, inputs: Mapping[str, Any]) -> Scope:
        """The checked inputs, with nothing computed yet."""
        return self._scope_of(self.inputs.read(inputs))

    def _scope_of(self, given: dict[str, Value]) -> Scope:
        scope = Scope(self.code, given)
        scope.update(given)
        for name in self._list_of.keys() & given.keys():
            scope[name] = [item[name] for item in scope.items_of(self._list_of[name])]
        return scope

    def needs(self, inputs: Mapping[str, Any], targets: Targets) -> Needs:
        """What the targets ask for, given the answers so far."""
        return self._foreseen(self.scope(inputs), self.target_names(targets))

    def _foreseen(self, scope: Scope, names: list[str]) -> Needs:
        """The needs, and what is lacking too however a few open choices are made."""
        needs, quantities = needs_of(self.code, scope, names), self.edition.quantities
        choices = {name: quantities[name].choices for name in needs.missing if quantities[name].choices}
        if not 1 < math.prod(map(len, choices.values())) <= _MOST_COMBINATIONS:
            return needs
        answers = (dict(zip(choices, words, strict=True)) for words in itertools.product(*choices.values()))
        each = [needs_of(self.code, self._scope_of({**scope.given, **one}), names).missing for one in answers]
        always = [name for name in each[0] if all(name in missing for missing in each)]
        asked = tuple(self.edition.as_declared([*needs.asked, *always]))
        return needs._replace(asked=asked, missing=tuple(name for name in asked if name in (*needs.missing, *always)))

    def evaluate(self, inputs: Mapping[str, Any], targets: Targets = None) -> Result:
        names, given = self.target_names(targets), self.inputs.read(inputs)
        if not names:
            return self._headlines(self._scope_of(given))
        routes = self._routes(tuple(names), tuple(given))
        if found := routes.follow(given):
            return Result(self, dict(zip(names, found, strict=True)), lambda: self._worked_out(given, names)[0])
        scope, constraints = self._worked_out(given, names)
        routes.learn(self.code, scope, constraints, names)
        return Result(self, {name: scope[name] for name in names}, lambda: scope)

    def _worked_out(self, given: dict[str, Value], names: list[str]) -> tuple[Scope, list[Entry]]:
        """A scope that holds the targets, and the constraints that it passed."""
        scope = self._scope_of(given)
        try:
            values = {name: unwound(scope.__getitem__, name) for name in names}
        except CalculationError:
            self._enforce_constraints(scope)  # a constraint says better what is wrong
            raise
        constraints = self._enforce_constraints(scope)
        if None in values.values():
            needs = {name: self._foreseen(scope, [name]) for name in names if values[name] is None}
            if lacking := {name: need for name, need in needs.items() if need.missing}:
                raise missing_error(self.code, lacking)
        return scope, constraints

    def _headlines(self, scope: Scope) -> Result:
        feeds, given = self.program.feeds, scope.given.keys()
        values: dict[str, Value] = {}
        errors: dict[str, CalculationError] = {}
        lacking: dict[str, Needs] = {}
        for name in (name for name in feeds if given & feeds[name]):
            try:
                values[name] = unwound(scope.__getitem__, name)
            except CalculationError as error:
                errors[name] = error
            if values.get(name) is None and (need := needs_of(self.code, scope, [name])).missing:
                lacking[name] = need
                values.pop(name, None)
                errors.pop(name, None)
        self._enforce_constraints(scope)
        for failure in errors.values():
            if failure.code != "not-in-force" or not values:
                raise failure
        begun = self._begun(scope, lacking, values)
        if not values:
            named = self._worth_naming(scope, begun or lacking)
            raise missing_error(self.code, {name: self._foreseen(scope, [name]) for name in named})
        result = Result(self, values, lambda: scope)
        result.skipped = {name: list(need.missing) for name, need in begun.items()}
        result._set_aside = [Notice(error.code, f"{name}: {error}") for name, error in errors.items()]
        return result

    def _begun(self, scope: Scope, lacking: dict[str, Needs], finished: Collection[str]) -> dict[str, Needs]:
        """The unfinished results that have a number which no finished one uses, or that lack very little."""
        given = scope.given.keys()
        spare = {name for need in lacking.values() for name in need.asked if name in given}
        if finished:
            spare = {name for name in spare if self.edition.quantities[name].numeric}
            spare.difference_update(needs_of(self.code, scope, finished).asked if spare else ())
        return {
            name: need
            for name, need in lacking.items()
            if spare.intersection(need.asked) or len(need.missing) <= min(2, (len(given & set(need.asked)) - 1) // 2)
        }

    def _worth_naming(self, scope: Scope, begun: dict[str, Needs]) -> dict[str, Needs]:
        """Of the unfinished results, those that the case has given most for."""
        if not begun:
            needs = {name: needs_of(self.code, scope, [name]) for name in self.program.feeds}
            begun = dict([(name, need) for name, need in needs.items() if need.missing][:1])
        if not begun:
            message = f"No headline result of {self.edition.ruleset.region} uses these inputs."
            raise InputError(Problem("no-result", message, None, "Name the quantity that you want with -t."))
        progress = {name: len(scope.given.keys() & self.program.feeds[name]) for name in begun}
        return {name: need for name, need in begun.items() if progress[name] == max(progress.values())}

    def judge(self, entry: Entry, scope: Scope) -> Iterator[tuple[Scope, bool | None, bool | None]]:
        """Whether a constraint or a requirement applies and whether it holds; for each item if it is over a list."""
        if entry.id not in self._tests:
            parts = (entry.when or syntax.Truth(True), entry.condition or syntax.Truth(True))
            lists = free_lists(syntax.conjunction(*parts), self.edition.quantities)
            when, holds = (self.code.expression(part, entry.id) for part in parts)
            self._tests[entry.id] = (min(lists, default=None), when, holds)
        list_name, when, holds = self._tests[entry.id]
        for home in scope.items_of(list_name) if list_name else (scope,):
            try:
                applies = unwound(when, home)
                verdict = None if applies is False else unwound(holds, home)
            except CalculationError:
                applies = verdict = None
            yield home, applies, verdict

    def _inputs_to_refuse(self, entry: Entry) -> frozenset[str]:
        """The inputs without which a constraint can never refuse."""

        def required(expr: Expr | None, outcome: bool) -> frozenset[str]:
            if expr is None:
                return frozenset()
            expr = syntax.as_logic(expr)
            if isinstance(expr, syntax.Unary) and expr.op == "not":
                return required(expr.operand, not outcome)
            if isinstance(expr, syntax.Logic):
                each = [required(operand, outcome) for operand in expr.operands]
                return frozenset.union(*each) if (expr.op == "and") == outcome else frozenset.intersection(*each)
            inputs = (self.edition.quantities[name] for name in syntax.names(expr) if name not in self.edition.branches)
            return frozenset(quantity.name for quantity in inputs if quantity.default is None and not quantity.list)

        return required(entry.when, True) | required(entry.condition, False)

    def constraints_for(self, given: Iterable[str]) -> list[Entry]:
        """The constraints that could refuse a case that gives just these names."""
        return self._triable(tuple(given))

    def _was_needed(self, scope: Scope, name: str) -> bool:
        if name in scope or name in scope.failures:
            return True
        return name in self._list_of and any(name in item or name in item.failures for item in scope.started_items())

    def _enforce_constraints(self, scope: Scope) -> list[Entry]:
        relevant = [
            entry
            for entry in self.constraints_for(scope.given)
            if not entry.concerns or any(self._was_needed(scope, name) for name in entry.concerns)
        ]
        problems: list[Problem] = []
        for entry in relevant:
            for home, applies, holds in self.judge(entry, scope):
                if applies and holds is False:
                    problems += failures.refused(home, entry).problems
                    break
        if problems:
            raise InputError(*problems)
        return relevant
