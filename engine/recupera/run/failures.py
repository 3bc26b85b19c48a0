"""The wording of a calculation that fails: the rule, and the inputs behind it."""

from collections.abc import Iterable

from recupera.errors import CalculationError, InputError, Problem
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.model import Branch, Entry, in_language
from recupera.run.numerals import with_unit
from recupera.run.scope import Item, Scope


def _known(scope: Scope, name: str) -> Scope | None:
    home = scope.home_of(scope.resolvers.edition.quantities[name])
    return home if home.get(name) is not None else None


def values_of(scope: Scope, names: Iterable[str]) -> str:
    quantities = scope.resolvers.edition.quantities
    homes = ((name, _known(scope, name)) for name in names)
    return ", ".join(f"{name} = {with_unit(home[name], quantities[name], 10)}" for name, home in homes if home)


def inputs_behind(scope: Scope, names: Iterable[str]) -> tuple[str, ...]:
    """The given quantities that these values come from, the nearest first."""
    seen = dict.fromkeys(names)
    pending = list(seen)
    for name in pending:
        home = _known(scope, name)
        branch = home.chosen.get(name) if home else None
        fresh = [operand for operand in (branch.operands if branch else ()) if operand not in seen]
        seen |= dict.fromkeys(fresh)
        pending += fresh
    return tuple(name for name in seen if name in scope.given)


def _problem(code: str, scope: Scope, statement: str, names: tuple[str, ...]) -> Problem:
    inputs = inputs_behind(scope, names)
    hint = f"Here {values}." if (values := values_of(scope, names)) else ""
    if deeper := [name for name in inputs if name not in names]:
        hint += f" Inputs behind that: {values_of(scope, deeper)}."
    item = f"In item {scope.number} of {scope.list_name}: " if isinstance(scope, Item) else ""
    return Problem(code, item + statement, None, hint, inputs)


def _cited(scope: Scope, entry_id: str) -> str:
    citation = scope.resolvers.edition.citation(entry_id)
    return entry_id if citation == entry_id else f"{entry_id} ({citation})"


def out_of_range(scope: Scope, branch: Branch, value: float) -> CalculationError:
    quantity = scope.resolvers.edition.quantities[branch.target]
    limit = "a whole number" if quantity.range.low <= value <= quantity.range.high else str(quantity.range) or "finite"
    found = with_unit(value, quantity, 10)
    statement = f"{_cited(scope, branch.equation)} gives {branch.target} = {found}, but it must be {limit}."
    return CalculationError(_problem("result-out-of-range", scope, statement, branch.operands))


def undefined(scope: Scope, entry_id: str, expr: Expr) -> CalculationError:
    cause = "it divides by zero, overflows, or takes a root, a logarithm or an extreme that does not exist"
    where = f"{_cited(scope, entry_id)}: " if entry_id else ""
    statement = f"{where}{syntax.to_text(expr)} has no value; {cause}."
    return CalculationError(_problem("undefined", scope, statement, syntax.names(expr)))


def no_single_root(scope: Scope, branch: Branch, count: int) -> CalculationError:
    limits = scope.resolvers.edition.quantities[branch.target].range
    amount = "more than one solution" if count else "no solution"
    statement = f"{_cited(scope, branch.equation)} has {amount} for {branch.target} {limits}".rstrip() + "."
    return CalculationError(_problem("many-roots" if count else "no-root", scope, statement, branch.operands))


def overlap(scope: Scope, one: Branch, other: Branch) -> CalculationError:
    statement = f"The rules overlap: {one.equation} and {other.equation} both give {one.target}."
    return CalculationError(_problem("guard-overlap", scope, statement, syntax.names(one.when, other.when)))


def no_equation(scope: Scope, name: str) -> CalculationError:
    edition = scope.resolvers.edition
    branches = edition.branches[name]
    entries = [entry for entry in edition.ruleset.entries if name in entry.targets]
    if not branches and not any(entry.period.covers(edition.date) for entry in entries):
        ended = [entry for entry in entries if entry.period.end < edition.date]
        coming = [entry for entry in entries if entry.period.start > edition.date]
        nearest = sorted(ended, key=lambda entry: entry.period.end)[-1:]
        nearest += sorted(coming, key=lambda entry: entry.period.start)[:1]
        periods = ", ".join(f"{entry.id} holds {entry.period}" for entry in nearest)
        message = f"No equation for {name} is in force on {edition.date}: {periods}."
        return CalculationError(Problem("not-in-force", message, None, "", ("date",)))
    names = syntax.names(*(branch.when for branch in branches))
    return CalculationError(_problem("no-equation", scope, f"No equation gives {name} for this case.", names))


def refused(scope: Scope, constraint: Entry) -> InputError:
    statement = f"{in_language(constraint.message).rstrip('.')} [{constraint.id}]."
    return InputError(_problem(constraint.id, scope, statement, syntax.names(constraint.condition, constraint.when)))
