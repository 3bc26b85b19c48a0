"""Fills in the data sheets that apply to a case, and finds what they lack."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from recupera.answer.result import Result, evaluate
from recupera.errors import InputError, Problem, RecuperaError, quoted, suggest
from recupera.language import syntax
from recupera.language.syntax import Name
from recupera.rules.forms import Forms
from recupera.rules.model import Clause, Datasheet, DatasheetRow, Value
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.failures import checked_value
from recupera.run.missing import missing_error, needs_of


class Line(NamedTuple):
    """One quantity of a row. `state` is filled, missing, not_applicable or left_out; `missing` holds inputs."""

    row: DatasheetRow
    name: str
    state: str
    value: Value = None
    missing: tuple[str, ...] = ()


class FilledSheet(NamedTuple):
    """`result` holds the values that the sheet shows, with their standing and notices; None if it shows none.

    `failed` holds each verdict that the case fails, as a result of its own.
    """

    layout: Datasheet
    lines: tuple[Line, ...]
    result: Result | None
    failed: tuple[Result, ...] = ()

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for line in self.lines for name in line.missing))


def fill_datasheets(
    calculator: Calculator, inputs: Mapping[str, Any], forms: Forms, keys: Sequence[str] = ()
) -> list[FilledSheet]:
    """The sheets with these keys; without any, all that apply. The `forms` say which outcomes of a verdict are bad."""
    edition, calculation = calculator.edition, calculator.calculation(inputs)
    layouts = edition.ruleset.datasheets
    for key in keys:
        if key not in layouts:
            message = f"{edition.ruleset.region} has no data sheet {quoted(key)}."
            raise InputError(Problem("unknown-id", message, None, suggest(key, layouts, list_all=True)))
    asked = [layouts[key] for key in dict.fromkeys(keys or layouts)]
    for layout in asked:
        if layout.when and _holds(calculation, layout.when) is None:
            raise missing_error(
                edition, {f"The data sheet {layout.key}": needs_of(calculation, (), [layout.when.expr])}
            )
    applying = [layout for layout in asked if _holds(calculation, layout.when)]
    if not applying or (keys and len(applying) < len(asked)):
        raise InputError(_none_applies([layout for layout in asked if layout not in applying]))
    failed = tuple(_failed(calculator, calculation.given, forms))
    return [_filled(calculator, calculation, layout)._replace(failed=failed) for layout in applying]


def _failed(calculator: Calculator, given: Mapping[str, Value], forms: Forms) -> Iterator[Result]:
    for name, quantity in calculator.edition.quantities.items():
        if quantity.criteria and name in forms.verdicts:
            with contextlib.suppress(RecuperaError):  # a sheet does not need the inputs of a verdict
                result = evaluate(calculator, given, name)
                if forms.tone(name, result[name]) == "bad":
                    yield result


def _none_applies(layouts: list[Datasheet]) -> Problem:
    conditions = (f"{layout.key} needs {syntax.to_text(layout.when.expr)}." for layout in layouts if layout.when)
    which = f"The data sheet {layouts[0].key} does not apply" if len(layouts) == 1 else "No data sheet applies"
    return Problem("no-result", f"{which} to this case.", None, " ".join(conditions))


def _holds(calculation: Calculation, condition: Clause | None) -> Value:
    return True if condition is None else checked_value(calculation, condition.expr)


def _filled(calculator: Calculator, calculation: Calculation, layout: Datasheet) -> FilledSheet:
    lines = [line for row in layout.rows for line in _lines(calculation, row)]
    # Rows of one item may be alternatives, and those that do not apply are then only in the way.
    answered = {line.row.item for line in lines if line.state != "not_applicable" and line.row.item}
    lines = [line for line in lines if line.state != "not_applicable" or line.row.item not in answered]
    names = [line.name for line in lines if line.state == "filled"]
    return FilledSheet(layout, tuple(lines), evaluate(calculator, calculation.given, names) if names else None)


def _lines(calculation: Calculation, row: DatasheetRow) -> Iterator[Line]:
    applies = _holds(calculation, row.when)
    for name in row.names:
        value = None if applies is False else checked_value(calculation, Name(name))
        if applies and value is not None:
            yield Line(row, name, "filled", value)
            continue
        undecided = [row.when.expr] if row.when and applies is None else []
        missing = () if applies is False else needs_of(calculation, [name] * (value is None), undecided).missing
        if not missing:
            yield Line(row, name, "not_applicable")
        else:
            yield Line(row, name, "left_out") if row.optional else Line(row, name, "missing", None, missing)
