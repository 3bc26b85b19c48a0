"""The limits and duties behind a verdict, each with its value, limit and margin.

A verdict that says no is a good answer, so its criteria do not touch its standing.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from recupera.compile.question import question_of
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Name
from recupera.rules.model import Branch, Quantity, Value, in_language
from recupera.run.calculation import Calculation
from recupera.run.missing import needs_of
from recupera.run.trace import Trace
from recupera.words.numbers import json_value

_ORDER = ("not_met", "not_checked", "met")


class Criterion(NamedTuple):
    """`status` is met, not_met or not_checked, as for a requirement; `missing` holds what the last lacks.

    For a comparison of numbers, `subject` is `value` and should be `operator` `limit`, all in `unit`; the `margin` is
    negative on the wrong side. For any other, `values` holds the quantities that it read.
    """

    name: str
    status: str
    label: str
    citation: str
    values: dict[str, Value]
    missing: tuple[str, ...] = ()
    subject: str | None = None
    value: float | None = None
    operator: str | None = None
    limit: float | None = None
    margin: float | None = None
    unit: str = ""

    def to_json(self, quantities: Mapping[str, Quantity]) -> dict[str, Any]:
        values = {name: json_value(value, quantities[name]) for name, value in self.values.items()}
        return self._asdict() | {"values": values, "missing": list(self.missing)}


class LimitTest(NamedTuple):
    """A test that `subject` is `operator` `bound`, both in `unit`."""

    subject: Expr
    operator: str
    bound: Expr
    unit: str


def comparison_in(formula: Expr | None, quantities: Mapping[str, Quantity]) -> LimitTest | None:
    """If the formula compares one number with a limit."""
    test = formula and syntax.bare(formula)
    if not (isinstance(test, Compare) and test.ops in (("<",), ("<=",), (">",), (">=",))):
        return None
    unit = next((quantities[name].unit for name in syntax.names(test)), "")
    return LimitTest(test.operands[0], test.ops[0], test.operands[1], unit)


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
    read = ((one, calculation.outcome(Name(one))) for one in syntax.names(branch and branch.right))
    criterion = Criterion(
        name,
        status,
        in_language(edition.quantities[name].label, lang) or name,
        edition.citation(cited.equation, lang) if cited else "",
        {one: value for one, value in read if value is not None and not edition.quantities[one].list},
        needs_of(calculation, [name]).missing if outcome is None else (),
    )
    return _with_limit(criterion, calculation, branch) if branch and outcome is not None else criterion


def _with_limit(criterion: Criterion, calculation: Calculation, branch: Branch) -> Criterion:
    comparison = comparison_in(branch.right, calculation.operations.edition.quantities)
    if not comparison:
        return criterion
    subject, operator, bound, unit = comparison
    value, limit = calculation.outcome(subject), calculation.outcome(bound)
    margin = limit - value if operator.startswith("<") else value - limit
    # Exact arithmetic has decided, and the last bit of a float must not say otherwise.
    may_be_equal = (criterion.status == "met") == operator.endswith("=")
    margin = 0.0 if may_be_equal and abs(margin) <= 1e-14 * abs(limit) else margin
    return criterion._replace(
        subject=syntax.to_text(subject), value=value, operator=operator, limit=limit, margin=margin, unit=unit
    )
