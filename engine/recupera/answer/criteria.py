"""The limits and duties behind a verdict, each with its value, limit and margin.

A verdict that says no is a good answer, so its criteria do not touch its standing.
"""

import datetime
from collections.abc import Mapping
from typing import Any, NamedTuple

from recupera.compile.question import question_of
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Name
from recupera.rules.loading.references import DATE, expression_kind
from recupera.rules.model import Branch, Quantity, Value, in_language
from recupera.run.calculation import Calculation
from recupera.run.missing import needs_of
from recupera.run.trace import Trace
from recupera.words.numbers import json_value

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_ORDER = ("not_met", "not_checked", "met")


class Criterion(NamedTuple):
    """`status` is met, not_met or not_checked, as for a requirement; `missing` holds what the last lacks.

    For a comparison of numbers, `subject` is `value` and should be `operator` `limit`, all in `unit`; the `margin` is
    negative on the wrong side. Of two limits it is the broken or the nearer one. Between dates the margin is in days.
    For any other, `values` holds the quantities that it read.
    """

    name: str
    status: str
    label: str
    citation: str
    values: dict[str, Value]
    missing: tuple[str, ...] = ()
    subject: str | None = None
    value: Value = None
    operator: str | None = None
    limit: Value = None
    margin: float | None = None
    unit: str = ""

    def to_json(self, quantities: Mapping[str, Quantity]) -> dict[str, Any]:
        values = {name: json_value(value, quantities[name]) for name, value in self.values.items()}
        dates = {"value": str(self.value), "limit": str(self.limit)} if self.of_dates else {}
        return self._asdict() | {"values": values, "missing": list(self.missing)} | dates

    @property
    def of_dates(self) -> bool:
        return isinstance(self.value, datetime.date)


class LimitTest(NamedTuple):
    """A test that `subject` is `operator` `bound`, both in `unit`, or both dates."""

    subject: Expr
    operator: str
    bound: Expr
    unit: str
    of_dates: bool

    @property
    def comparison(self) -> Compare:
        return Compare((self.operator,), (self.subject, self.bound))


def limits_in(formula: Expr | None, quantities: Mapping[str, Quantity]) -> list[LimitTest]:
    """The limits that a formula holds a number or a date against: one, or two as in a <= x <= b. Else none."""
    test = formula and syntax.bare(formula)
    if not (isinstance(test, Compare) and len(test.ops) <= 2 and {"<", "<=", ">", ">="}.issuperset(test.ops)):
        return []
    pairs = list(test.pairs())
    operator, left, right = pairs[0]
    if pairs[1:] or not syntax.names(left):
        pairs[0] = MIRRORED[operator], right, left
    row = syntax.function_of(syntax.bare(pairs[0][1]))
    of_dates = expression_kind(left, quantities) == DATE
    names = syntax.names(pairs[0][1], test)
    unit = row.gives if row and row.gives else next((quantities[name].unit for name in names), "")
    return [LimitTest(subject, sign, bound, "" if of_dates else unit, of_dates) for sign, subject, bound in pairs]


def names_read(branch: Branch | None) -> tuple[str, ...]:
    """What a formula reads. One that just says yes or no was decided by its guard."""
    return (syntax.names(branch.right) or syntax.names(branch.when)) if branch else ()


def criteria_of(calculation: Calculation, name: str, lang: str = "en") -> tuple[Criterion, ...]:
    """Those that the result's equation rests on and that bind this case, the unmet ones first."""
    binding = question_of(calculation.operations, (name,)).criteria(name)
    found = (_criterion(calculation, one, lang) for one, binds in binding.items() if calculation.where(binds))
    return tuple(sorted(found, key=lambda one: _ORDER.index(one.status)))


def _criterion(calculation: Calculation, name: str, lang: str) -> Criterion:
    edition, outcome = calculation.operations.edition, calculation.outcome(Name(name))
    branch = next(iter(Trace(calculation, [name]).branches(name)), None)
    status = "not_checked" if outcome is None else "met" if outcome else "not_met"
    cited = branch or next(iter(edition.branches.get(name, ())), None)
    read = ((one, calculation.outcome(Name(one))) for one in names_read(branch))
    criterion = Criterion(
        name,
        status,
        in_language(edition.quantities[name].label, lang) or name,
        edition.citation(cited.equation, lang) if cited else "",
        {one: value for one, value in read if value is not None and not edition.quantities[one].list},
        needs_of(calculation, [name]).missing if outcome is None else (),
    )
    tests = limits_in(branch.right, edition.quantities) if branch and outcome is not None else ()
    against = filter(None, (_against(criterion, calculation, test) for test in tests))
    return min(against, key=lambda one: one.margin or 0.0, default=criterion)


def _against(criterion: Criterion, calculation: Calculation, test: LimitTest) -> Criterion | None:
    value, limit = calculation.outcome(test.subject), calculation.outcome(test.bound)
    if value is None or limit is None:
        return None
    margin = limit - value if test.operator.startswith("<") else value - limit
    if test.of_dates:
        margin = float(margin.days)
    elif calculation.outcome(test.comparison) == test.operator.endswith("=") and abs(margin) <= 1e-14 * abs(limit):
        margin = 0.0  # exact arithmetic has decided, and the last bit of a float must not say otherwise
    subject, unit = syntax.to_text(test.subject), test.unit
    return criterion._replace(
        subject=subject, value=value, operator=test.operator, limit=limit, margin=margin, unit=unit
    )
