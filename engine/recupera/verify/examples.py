"""Run the examples that a ruleset carries."""

import datetime
import functools
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from recupera.answer.result import Result
from recupera.compile.graph import upstream_of
from recupera.compile.program import Program
from recupera.compile.question import question_of
from recupera.errors import InputError, MissingInputs, Place, Problem, RecuperaError, suggest
from recupera.inputs.numerals import read_number, split_number
from recupera.inputs.reader import read_value
from recupera.rules.edition import Edition, dependency_graph
from recupera.rules.layers import inner_path
from recupera.rules.model import Branch, Example, Quantity, Value
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.trace import Trace
from recupera.words.language import ENGLISH

RULE_OR_EXAMPLE = "Correct the rule, or the example if the law has changed."


class ExampleOutcome(NamedTuple):
    """One that is `skipped` does not speak for this region; `causes` are the edits on its path.

    `branches` are those behind what the example expects. `tried` holds each quantity that was worked out for any
    reason, with the branches taken for it. `error` is the code of the error that stopped it unexpectedly.
    """

    example: Example
    problems: list[Problem]
    branches: list[Branch]
    tried: Mapping[str, list[Branch]]
    skipped: bool = False
    error: str | None = None
    causes: tuple[tuple[str, Place], ...] = ()


class ExampleRunner:
    def __init__(self, program: Program) -> None:
        self.program, self.ruleset = program, program.ruleset
        self._calculators: dict[tuple[datetime.date, tuple[str, ...]], Calculator] = {}

    def calculator_for(self, example: Example) -> Calculator:
        key = (example.date or self.ruleset.period.start, example.reading)
        if key not in self._calculators:
            self._calculators[key] = Calculator(self.program, *key)
        return self._calculators[key]

    def faults(self, example: Example) -> list[Problem]:
        """Under the code of the error that stopped it, or else under `example`."""
        return self._attempt(example)[0]

    def _attempt(self, example: Example) -> tuple[list[Problem], Calculation | None, Result | None]:
        """The faults, and the calculation and the result as far as it came."""
        calculation = result = None
        try:
            calculator = self.calculator_for(example)
            names = calculator.target_names([*example.expect, *example.targets])
            calculation = calculator.calculation(example.given)
            result = Result(calculator, calculator.complete(calculation, names))
            faults = list(_mismatches(calculator, example, result))
        except RecuperaError as error:
            expected = any(problem.code == example.refused for problem in error.problems)
            return [] if expected else [_as_fault(error, example)], calculation, result
        if example.refused:
            faults.append(f"it should be refused by {example.refused}, but is not.")
        return [Problem("example", fault, None, RULE_OR_EXAMPLE) for fault in faults], calculation, result

    def _tried(self, example: Example, calculation: Calculation, result: Result | None) -> dict[str, list[Branch]]:
        """The quantities that the targets, the constraints and the expected requirements read, with their branches."""
        calculator, check = self.calculator_for(example), calculation.operations.check
        keys = [*example.expect, *example.targets] or calculator.headlines_for(calculation.given)
        constraints, question = (
            calculator.constraints_for(calculation.given),
            question_of(calculation.operations, tuple(keys)),
        )
        keys += [one.broken for one in constraints if calculation.where(question.is_tried(one.entry))]
        if result is not None and example.requirements:
            requirements = calculator.edition.requirements
            keys += result.shown
            keys += [check(entry).broken for entry in requirements if result.shown_trace.using(entry.concerns)]
        trace, computed = Trace(calculation, keys), calculator.edition.branches
        return {name: trace.branches(name) for name in trace.read if name in computed and name not in calculation.given}

    def run(self, example: Example) -> ExampleOutcome:
        inherited = example.region != self.ruleset.region
        if inherited and example.date and not self.ruleset.period.covers(example.date):
            return ExampleOutcome(example, [], [], {}, skipped=True)
        faults, calculation, result = self._attempt(example)
        tried = self._tried(example, calculation, result) if calculation is not None else {}
        calculator = self._calculators.get((example.date or self.ruleset.period.start, example.reading))
        causes = tuple(self._changed_rules(example, calculator.edition, tried)) if faults and calculator else ()
        if causes:
            return ExampleOutcome(example, [], [], {}, skipped=True, causes=causes)
        nameless = example.name == f"line {example.place.line}"
        subject = "This example" if nameless else f'The example "{example.name}"'
        problems = [
            Problem("example", f"{subject} fails: {fault.message}", example.place, fault.hint) for fault in faults
        ]
        error = next((fault.code for fault in faults if fault.code != "example"), None)
        behind: Iterable[str] = tried
        if calculation is not None and not faults and not example.refused:
            asked = self._asked(example)
            behind = Trace(calculation, [name for name in asked if name in tried]).names()
        branches = [branch for name in behind for branch in tried.get(name, ())]
        return ExampleOutcome(example, problems, branches, tried, error=error)

    def _asked(self, example: Example) -> list[str]:
        """The quantities whose values the example is about."""
        ids = _ids_in(example)
        judged = (name for entry in self.ruleset.entries if entry.id in ids for name in entry.needs)
        return [*([*example.expect, *example.targets] or self.ruleset.results), *judged]

    def upstream(self, names: Iterable[str]) -> set[str]:
        """These quantities, and all that they may need on any day and under any reading."""
        known = self._graph.nodes
        return set().union(*(upstream_of(self._graph, name) for name in names if name in known))

    @functools.cached_property
    def _graph(self) -> Any:
        return dependency_graph(self.ruleset.quantities, self.ruleset.entries)

    def may_need(self, example: Example) -> set[str]:
        return self.upstream(self._asked(example))

    def _changed_rules(
        self, example: Example, edition: Edition, tried: Mapping[str, list[Branch]]
    ) -> Iterator[tuple[str, Place]]:
        """The rules on this example's path that a region has changed. The example then speaks of the shared text."""
        ids, shared = _ids_in(example), inner_path(example.place.file).startswith("equations/")
        for entry in edition.entries.values():
            if entry.replaced_in and not entry.reworded and (shared or entry.replaced_in != example.region):
                taken = ([branch.equation for branch in tried[name]] for name in entry.targets if name in tried)
                # A changed guard may have turned the example away from the entry, or left it with none.
                if entry.id in ids or any(not own or entry.id in own for own in taken):
                    yield entry.id, entry.place


def _ids_in(example: Example) -> set[str | None]:
    return {*example.requirements, *(example.cautions or ()), example.refused}


def _as_fault(error: RecuperaError, example: Example) -> Problem:
    if isinstance(error, MissingInputs):
        hint = "Add that under `given`, unless the rule should not need it."
        return Problem(error.code, f"it lacks {', '.join(dict.fromkeys(error.missing))}.", None, hint)
    if error.code == "unknown-name":
        problem = error.problems[0]
        return problem._replace(hint=problem.hint or "Correct the name, or declare it under `quantities`.")
    undated = error.code == "not-in-force" and not example.date
    hint = "Correct `from`, or give the example a `date`." if undated else RULE_OR_EXAMPLE
    return Problem(error.code, str(error), None, hint)


def _mismatches(calculator: Calculator, example: Example, result: Result) -> Iterator[str]:
    if not (example.expect or example.requirements or example.refused or example.cautions is not None):
        yield "it expects nothing."
    for name, expected in example.expect.items():
        quantity = calculator.edition.quantities[name]
        tolerance = example.tolerance.get(name) if isinstance(example.tolerance, Mapping) else example.tolerance
        if not _agrees(quantity, result[name], expected, tolerance):
            found = "has no value" if result[name] is None else f"is {ENGLISH.plain_value(result[name], quantity, 10)}"
            yield f"{name} {found}, where {expected} is expected."
    if example.cautions is not None:
        raised = sorted(entry.id for entry in result.cautions)
        if raised != sorted(example.cautions):
            found, expected = (", ".join(ids) or "no caution" for ids in (raised, example.cautions))
            yield f"it raises {found}, where {expected} is expected."
    statuses = {item.id: item.status for item in result.requirements} if example.requirements else {}
    known = [entry.id for entry in calculator.edition.ruleset.entries if entry.kind == "requirement"]
    for requirement, status in example.requirements.items():
        found = statuses.get(requirement, "not_reported")
        if requirement not in known:
            yield f"there is no requirement {requirement}. {suggest(requirement, known)}".rstrip()
        elif found != status:
            yield f"{requirement} is {found}, where {status} is expected."


def _agrees(quantity: Quantity, found: Value, expected: Any, tolerance: str | None) -> bool:
    if found is None or expected is None or (expected == "none" and "none" not in quantity.choices):
        return found is None and expected in (None, "none")
    if isinstance(found, list):
        wanted = expected if isinstance(expected, list) else [expected] * max(len(found), 1)
        pairs = zip(found, wanted, strict=False)
        return len(found) == len(wanted) and all(_agrees(quantity, *pair, tolerance) for pair in pairs)
    value = read_value(quantity, expected, ".")
    if not isinstance(value, float) or math.isinf(value):
        return bool(found == value)
    return bool(abs(found - value) <= _margin(quantity, expected, value, tolerance) + 4 * math.ulp(value))


def _margin(quantity: Quantity, expected: str, value: float, tolerance: str | None) -> float:
    if tolerance is not None:
        number, unit = split_number(tolerance, ".")
        if unit not in ("", "%"):
            raise InputError(Problem("bad-value", f"the tolerance {tolerance} must be a bare number or a percentage."))
        return float(number) * abs(value) / 100 if unit else float(number)
    decimals = re.search(r"\.[0-9]+", expected)
    if not decimals:
        return 1e-9
    half_a_digit_more = expected[: decimals.end()] + "5" + expected[decimals.end() :]
    return abs(read_number(half_a_digit_more, quantity.unit, ".") - value)
