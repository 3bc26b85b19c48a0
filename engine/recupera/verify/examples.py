"""Run the examples that a ruleset carries."""

import datetime
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from recupera.compile.program import Program
from recupera.errors import InputError, Problem, RecuperaError, suggest
from recupera.rules.model import Branch, Example, Quantity, Value
from recupera.run.book import Book
from recupera.run.inputs import read_value
from recupera.run.numerals import format_value, read_number, split_number
from recupera.run.result import Result
from recupera.run.trace import branches_taken

_HINT = "Correct the rule, or the example if the law has changed."


class Outcome(NamedTuple):
    """`branches` are those that the example passed through. One that is `skipped` does not speak for this region."""

    example: Example
    problems: list[Problem]
    branches: list[Branch]
    skipped: bool = False


class ExampleRunner:
    def __init__(self, program: Program) -> None:
        self.program, self.ruleset = program, program.ruleset
        self._books: dict[tuple[datetime.date, tuple[str, ...]], Book] = {}

    def book_for(self, example: Example) -> Book:
        key = (example.date or self.ruleset.period.start, example.reading)
        if key not in self._books:
            self._books[key] = Book(self.program, *key)
        return self._books[key]

    def run_all(self) -> list[Outcome]:
        return [self.run(example) for example in self.ruleset.examples]

    def run(self, example: Example) -> Outcome:
        inherited = example.region != self.ruleset.region
        if inherited and example.date and not self.ruleset.period.covers(example.date):
            return Outcome(example, [], [], skipped=True)
        faults: list[str] = []
        branches: list[Branch] = []
        try:
            book = self.book_for(example)
            result = book.evaluate(example.given, [*example.expect, *example.targets])
            scope = result._scope
            branches = [branch for step in result.trace for branch in branches_taken(scope, step.quantity)]
            faults += _mismatches(book, example, result)
            if example.refused:
                faults.append(f"it should be refused by {example.refused}, but is not")
        except RecuperaError as error:
            if example.refused not in (problem.code for problem in error.problems):
                faults.append(str(error).rstrip("."))
        if faults and self._meets_replaced_entry(example):
            return Outcome(example, [], [], skipped=True)
        problems = [
            Problem("example", f'The example "{example.name}" fails: {fault}.', example.place, _HINT)
            for fault in faults
        ]
        return Outcome(example, problems, branches)

    def _meets_replaced_entry(self, example: Example) -> bool:
        """Whether a region has changed a rule on this example's path. The example then speaks of the shared text."""
        try:
            book = self.book_for(example)
            scope = book.scope(example.given)
        except RecuperaError:
            return False
        targets = [name for name in (*example.expect, *example.targets) if name in book.edition.quantities]
        for name in targets or self.ruleset.results:
            try:
                scope[name]
            except RecuperaError:
                continue
        homes = [scope, *scope.started_items()]
        ids = {branch.equation for home in homes for branch in home.chosen.values()} | {
            *example.requirements,
            example.refused,
        }
        entries = (book.edition.entries.get(entry_id or "") for entry_id in ids)
        shared = example.place.file.startswith("equations/")
        return any(entry and entry.replaced_in and (shared or entry.replaced_in != example.region) for entry in entries)


def _mismatches(book: Book, example: Example, result: Result) -> Iterator[str]:
    if not (example.expect or example.requirements or example.refused):
        yield "it expects nothing"
    for name, expected in example.expect.items():
        quantity = book.edition.quantities[name]
        tolerance = example.tolerance.get(name) if isinstance(example.tolerance, Mapping) else example.tolerance
        if not _agrees(quantity, result[name], expected, tolerance):
            yield f"{name} is {format_value(result[name], quantity, 10)}, where {expected} is expected"
    statuses = {item.id: item.status for item in result.requirements} if example.requirements else {}
    known = [entry.id for entry in book.edition.ruleset.entries if entry.kind == "requirement"]
    for requirement, status in example.requirements.items():
        if requirement not in known:
            yield f"there is no requirement {requirement}. {suggest(requirement, known)}".rstrip(" .")
        elif (found := statuses.get(requirement, "not_reported")) != status:
            yield f"{requirement} is {found}, where {status} is expected"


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
            raise InputError(Problem("bad-value", f"the tolerance {tolerance} must be a bare number or a percentage"))
        return float(number) * abs(value) / 100 if unit else float(number)
    if not (decimals := re.search(r"\.[0-9]+", expected)):
        return 1e-9
    half_a_digit_more = expected[: decimals.end()] + "5" + expected[decimals.end() :]
    return abs(read_number(half_a_digit_more, quantity.unit, ".") - value)
