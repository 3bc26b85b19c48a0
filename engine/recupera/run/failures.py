"""Words the error of a calculation that has failed: the rule, and the inputs behind it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from recupera.backends import floats, roots
from recupera.backends.values import FAILED, first_of
from recupera.compile.conditions import over
from recupera.compile.operations import Aggregate, Arithmetic, Check, Operation, Root, Rounding, Selection
from recupera.compile.reading import Where, always, operands_read, reads
from recupera.errors import CalculationError, Problem
from recupera.language import days, syntax
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Value, in_language
from recupera.run.calculation import Calculation
from recupera.words.language import ENGLISH
from recupera.words.numbers import safe_digits


class _Spot(NamedTuple):
    """A case, or one item of its list `level`. Only what has been `read` is worth quoting."""

    values: Calculation
    read: Where
    level: str | None = None
    item: int = 0

    @property
    def edition(self) -> Edition:
        return self.values.operations.edition

    def value(self, name: str) -> Value:
        values, own = self.values, self.edition.quantities[name].list
        if own and own != self.level:
            return values.plain(name) if name in values.given else None
        is_known = name in values.given or values.where(self.read[name]) >> (self.item if own else 0) & 1
        value = values.at(name, self.item, self.level) if is_known else None
        return None if value is FAILED else value

    def quoted(self, names: Iterable[str]) -> str:
        known = ((name, value) for name in names if (value := self.value(name)) is not None)
        return ", ".join(
            f"{name} = {ENGLISH.plain_amount(value, self.edition.quantities[name], 10)}" for name, value in known
        )

    def inputs_behind(self, names: Iterable[str]) -> tuple[str, ...]:
        """The given quantities that these values come from, the nearest first."""
        values, pending = self.values, list(dict.fromkeys(names))
        seen = set(pending)
        for name in pending:
            selection = values.operations[name]
            if isinstance(selection, Selection) and name not in values.given and self.value(name) is not None:
                position = values.branch_at(selection, self.item, self.level)
                assert position is not None
                pending += (operand for operand in selection.branches[position].operands if operand not in seen)
                seen.update(selection.branches[position].operands)
        return tuple(name for name in pending if name in values.given)

    def problem(self, code: str, statement: str, names: tuple[str, ...]) -> Problem:
        inputs, quoted = self.inputs_behind(names), self.quoted(names)
        hint = f"Here {quoted}." if quoted else ""
        deeper = [name for name in inputs if name not in names]
        if deeper:
            hint += f" Inputs behind that: {self.quoted(deeper)}."
        item = f"In item {self.item + 1} of {self.level}: " if self.level else ""
        return Problem(code, item + statement, None, hint, inputs)

    def cited(self, branch: Branch) -> str:
        citation = self.edition.citation(branch.equation)
        return citation if citation == branch.equation else f"{branch.equation} ({citation})"


def checked_value(calculation: Calculation, expr: syntax.Expr) -> Value:
    """An expression's value, as a list if it is over one. Raises a CalculationError if it has failed."""
    key = calculation.operations.key(expr)
    calculation.compute(key)
    value = calculation.plain(key)
    if value is FAILED:
        raise failure_of(calculation, [key])
    return value


def failure_of(values: Calculation, targets: Sequence[str]) -> CalculationError:
    """The error of the last target, from the first operation on its way that has failed by itself."""
    operations = values.operations
    operation, branch = operations[targets[-1]], None
    item = first_of(values.masks(operation.key, operation.list)[2])
    where = operation.list, item
    while True:
        level = operation.over if isinstance(operation, Aggregate) else operation.list
        items = values.converted(1 << item, operation.list, level)
        read = ((key, items & values.where(over(way, level))) for key, way in operands_read(operations, operation.key))
        failing = ((key, rows & values.masks(key, level)[2]) for key, rows in read)
        key, rows = next(((key, rows) for key, rows in failing if rows), ("", 0))
        if not rows:
            return CalculationError(
                _problem(_Spot(values, reads(operations, always(targets)), *where), operation, branch)
            )
        if isinstance(operation, Selection) and operation.branches:
            is_guard = key in operation.guards
            position = operation.guards.index(key) if is_guard else values.branch_at(operation, item, level)
            branch = operation.branches[position or 0]
        operation = values.operations[key]
        item = first_of(rows) if operation.list else 0
        if operation.list or operation.title in operations.edition.branches:  # else it fails in its formula's item
            where = operation.list, item


def _problem(spot: _Spot, operation: Operation, branch: Branch | None) -> Problem:
    if isinstance(operation, Selection):
        return _of_selection(spot, operation)
    if isinstance(operation, Root):
        assert branch is not None
        return _no_single_root(spot, operation, branch)
    assert isinstance(operation, Arithmetic | Rounding | Aggregate)
    cause = "it divides by zero, overflows, or takes a root, a logarithm or an extreme that does not exist"
    rows = [row for row in map(syntax.function_of, syntax.walk(operation.expr)) if row]
    if any(row.gives == "date" for row in rows):
        cause = f"a date moves by whole months or days, and stays between {days.FIRST} and {days.LAST}"
    elif any(row.written in ("tan", "asin", "acos") for row in rows):
        cause += ", or a tangent or an angle that does not"
    statement = f"{spot.cited(branch) + ': ' if branch else ''}{operation.key} has no value; {cause}."
    return spot.problem("undefined", statement, syntax.names(operation.expr))


def _no_single_root(spot: _Spot, operation: Root, branch: Branch) -> Problem:
    count = 0
    try:
        floats.solver(operation)(*(spot.values.at(key, spot.item, spot.level) for key in operation.operands))
    except roots.NoSingleRoot as error:
        count = error.count
    amount = "more than one solution" if count else "no solution"
    statement = f"{spot.cited(branch)} has {amount} for {branch.target} {operation.quantity.range}".rstrip() + "."
    return spot.problem("many-roots" if count else "no-root", statement, branch.operands)


def _of_selection(spot: _Spot, selection: Selection) -> Problem:
    quantity, ways = selection.quantity, zip(selection.branches, selection.guards, selection.formulas, strict=True)
    holding = [
        (branch, formula) for branch, guard, formula in ways if spot.values.at(guard, spot.item, spot.level) is True
    ]
    if len(holding) > 1:
        one, other = holding[0][0], holding[1][0]
        statement = f"The rules overlap: {one.equation} and {other.equation} both give {quantity.name}."
        return spot.problem("guard-overlap", statement, syntax.names(one.when, other.when))
    if not holding:
        names = syntax.names(*(branch.when for branch in selection.branches))
        statement = f"No equation gives {quantity.name} for this case."
        return _not_in_force(spot.edition, quantity.name) or spot.problem("no-equation", statement, names)
    branch, value = holding[0][0], spot.values.at(holding[0][1], spot.item, spot.level)
    limit = "a whole number" if quantity.range.low <= value <= quantity.range.high else str(quantity.range) or "finite"
    bounds = (float(bound) for _, bound in quantity.range.bounds)
    amount = ENGLISH.plain_amount(value, quantity, safe_digits(value, bounds, 10))
    statement = f"{spot.cited(branch)} gives {quantity.name} = {amount}, but it must be {limit}."
    return spot.problem("result-out-of-range", statement, branch.operands)


def _not_in_force(edition: Edition, name: str) -> Problem | None:
    entries = [entry for entry in edition.ruleset.entries if name in entry.targets]
    day = edition.day_for(entries[0].id if entries else "")
    if edition.branches[name] or any(entry.period.covers(day) for entry in entries):
        return None
    ended = [entry for entry in entries if entry.period.end < day]
    coming = [entry for entry in entries if entry.period.start > day]
    nearest = sorted(ended, key=lambda entry: entry.period.end)[-1:]
    nearest += sorted(coming, key=lambda entry: entry.period.start)[:1]
    periods = ", ".join(f"{entry.id} holds {entry.period}" for entry in nearest)
    return Problem(
        "not-in-force", f"No equation for {name} is in force on {day}: {periods}.", None, "", (*edition.dates, "date")
    )


def refusal(values: Calculation, targets: Sequence[str], check: Check) -> Problem:
    """A constraint's message, for the first item that breaks it."""
    entry, item = check.entry, first_of(values.masks(check.broken, check.list)[0])
    statement = f"{in_language(entry.message).rstrip('.')} [{entry.id}]."
    read = reads(values.operations, always([*targets, check.broken]))
    return _Spot(values, read, check.list, item).problem(entry.id, statement, syntax.names(entry.condition, entry.when))
