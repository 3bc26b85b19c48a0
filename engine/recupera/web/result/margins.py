"""Prepares the limits and duties behind a verdict for a page: each with its margin and the fields that bear on it."""

from typing import NamedTuple

from recupera.answer.criteria import Criterion
from recupera.answer.result import Result
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.run.trace import Trace
from recupera.web.figures import Figures
from recupera.web.result.reasons import fields_behind

_SIGNS = {"<=": "≤", ">=": "≥"}


class Margin(NamedTuple):
    """A limit or duty. A limit's `test` is its comparison, and `numbers` are value, limit and margin, in `unit`."""

    criterion: Criterion
    fields: list[str]
    test: Expr | None = None
    numbers: tuple[str, ...] = ()
    unit: str = ""
    is_scope: bool = False


def margins(result: Result, verdict: str, figures: Figures) -> list[Margin]:
    """List a verdict's limits, then its duties, the unmet first. What only decides the scope shows if it fails."""
    branch = result.branch(verdict)
    scope = syntax.names(figures.edition.entries[branch.equation].when) if branch else ()
    criteria = (one for one in result.criteria(verdict, figures.t.code) if one.name not in scope or one.status != "met")
    # Where the rules do not apply at all, no number is a margin.
    found = (Margin(one, [], is_scope=True) if one.name in scope else _margin(result, one, figures) for one in criteria)
    return sorted(found, key=lambda margin: not margin.numbers)


def _margin(result: Result, criterion: Criterion, figures: Figures) -> Margin:
    fields = list(criterion.missing) or fields_behind(result, list(criterion.values) or [criterion.name])
    quantity = figures.edition.quantities.get(criterion.subject or "")
    value, limit, margin = criterion.value, criterion.limit, criterion.margin
    if not quantity or value is None or limit is None or margin is None or not abs(margin) < float("inf"):
        return Margin(criterion, fields)
    if not limit and len(criterion.values) == 1:  # x > 0 asks whether there is any x
        return Margin(criterion, fields)
    if criterion.of_dates:
        shown = [str(value), str(limit), f"{figures.t.digits(f'{margin:.0f}')}\u00a0d"]
    else:
        limit = limit if margin else value
        pairs = ((value, limit), (limit, value), (margin, 0.0))
        shown = [figures.number(number, quantity, [beside]) for number, beside in pairs]
    sign = _SIGNS.get(criterion.operator or "", criterion.operator)
    numbers = shown[0], f"{sign}\u00a0{shown[1]}", "+" * (margin > 0) + shown[2]
    test = Trace(result.calculation, [criterion.name]).branches(criterion.name)[0].right
    return Margin(criterion, fields, test, numbers, figures.unit(quantity))
