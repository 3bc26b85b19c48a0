"""A table that interpolates, as the guarded formulas that a text would print: one between each two rows."""

import itertools
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from recupera.errors import Place, Problem, RuleError, quoted
from recupera.language import syntax
from recupera.language.parser import parse_expression
from recupera.language.syntax import Binary, Compare, Expr, Name, Number, Unary
from recupera.rules.model import Clause
from recupera.rules.shapes import Record, Typed


class TablePoint(NamedTuple):
    """A row: where it lies on the axis, and its value cells."""

    position: Decimal
    key: Expr
    place: Place
    values: list[Clause]

    @classmethod
    def read(cls, cell: list[Typed], values: list[Clause], units: Mapping[str, str]) -> "TablePoint":
        typed = cell[0]
        key = parse_expression(*typed, units) if typed.text.lstrip()[:1] not in "<>≤≥" else None
        number = _unsigned(key) if key and len(cell) == 1 else None
        if key is None or number is None or number.text == "infinity":
            message = f"A table interpolates between single numbers, and {quoted(typed.text)} is none."
            raise RuleError(Problem("bad-value", message, typed.place, "`outside` says what holds beyond the rows."))
        return cls(Decimal(number.text) * (1 if key is number else -1), key, typed.place, values)


class Segment(NamedTuple):
    span: Clause
    target: str
    formula: Expr | None  # None for no value
    place: Place


def pieces(table: Record, points: list[TablePoint], units: Mapping[str, str]) -> Iterator[Segment]:
    """For the rows that share their other keys. On a row, the value is exactly that of its cell."""
    points = _in_order(points)
    axis, outside = Name(table["interpolate"]), table["outside"]
    below, above = (outside["below"], outside["above"]) if isinstance(outside, dict) else (outside, outside)
    first, last = points[0], points[-1]

    def row(
        span: Expr, point: TablePoint, other: TablePoint | None = None, has_value: bool = True
    ) -> Iterator[Segment]:
        for index, target in enumerate(table["gives"]):
            value, place = point.values[index]
            if other:
                rise = _difference(other.values[index].expr, value, units.get(target, "-"))
                run = _difference(other.key, point.key, units.get(axis.name, "-"))
                value = Binary("+", value, Binary("/", Binary("*", rise, _difference(axis, point.key)), run))
            yield Segment(Clause(span, point.place), target, value if has_value else None, place)

    if below != "other_equation":
        slope = points[1] if below == "extrapolate" else None
        yield from row(Compare(("<",), (axis, first.key)), first, slope, below != "no_value")
    for low, high in itertools.pairwise(points):
        yield from row(Compare(("<=", "<"), (low.key, axis, high.key)), low, high)
    if above in ("nearest", "extrapolate"):
        yield from row(Compare((">=",), (axis, last.key)), last, points[-2] if above == "extrapolate" else None)
        return
    yield from row(Compare(("==",), (axis, last.key)), last)
    if above == "no_value":
        yield from row(Compare((">",), (axis, last.key)), last, has_value=False)


def _in_order(points: list[TablePoint]) -> list[TablePoint]:
    """Rows may rise or fall. One that breaks the order is most likely mistyped."""
    if len(points) < 2:
        raise RuleError(Problem("bad-value", "There is no row to interpolate to.", points[0].place, "Add one."))
    rising = points[0].position < points[-1].position
    for one, other in itertools.pairwise(points):
        if one.position == other.position or (one.position < other.position) != rising:
            message = f"{other.position} follows {one.position}, but the rows must all rise or all fall."
            raise RuleError(Problem("bad-value", message, other.place, "Correct the number, or move the row."))
    return points if rising else points[::-1]


def _unsigned(expr: Expr) -> Number | None:
    number = expr.operand if isinstance(expr, Unary) and expr.op == "-" else expr
    return number if isinstance(number, Number) else None


def _difference(left: Expr, right: Expr, unit: str = "-") -> Expr:
    """In brackets. Bare numbers get their column's unit, without which the units of the quotient would not cancel."""

    def measured(expr: Expr) -> Expr:
        number = _unsigned(expr)
        if number is None or number.unit or unit in ("-", ""):
            return expr
        return Number(number.text, unit) if expr is number else Unary("-", Number(number.text, unit))

    needs_brackets = syntax.binding(right) in (syntax.NEGATION, syntax.binding(Binary("-", left, right)))
    return Unary("()", Binary("-", measured(left), Unary("()", measured(right)) if needs_brackets else measured(right)))
