"""Sheets of printed formulas, and departures from them, from their records."""

import datetime
import re
from collections.abc import Mapping

from recupera.errors import Problem, RuleError
from recupera.language.parser import parse_expression
from recupera.rules.loading.schema import ROUNDINGS
from recupera.rules.model import Act
from recupera.rules.printed import Departure, FormulaSheet, Printed, PrintedEquation, PrintedFormula
from recupera.rules.shapes import Record, Typed

_KINDS = (
    *({"printed", "means", "reason"}, {"printed", "means", "reading"}, {"printed", "means", "reading", "reason"}),
    *({"rounded", "reason"}, {"rounded", "decimals", "reason"}, {"when", "reason"}, {"constant", "reason"}),
)


def departure_from(record: Record, units: Mapping[str, str]) -> Departure:
    if set(record) not in _KINDS and not record.damaged:
        message = "A departure has a `reason` and one of: `printed` with `means`, `rounded`, `when` or `constant`."
        raise RuleError(Problem("missing-key", message, record.place, "Write each as an item of its own."))
    typed: dict[str, Typed] = {key: record[key] for key in ("means", "when") if key in record}
    parsed = {key: parse_expression(*text, units) for key, text in typed.items()}
    return Departure(
        reason=record.get("reason", {}),
        place=record.place,
        printed=record.get("printed"),
        means=parsed.get("means"),
        rounding=ROUNDINGS.get(record.get("rounded", "")),
        decimals=int(record.get("decimals", 0)),
        condition=parsed.get("when"),
        constant=record.get("constant"),
        reading=record.get("reading"),
    )


def sheet_from(file: Record, region: str, act: Act | None) -> FormulaSheet:
    record = file["printed"]
    numbers = {
        section: tuple(re.findall(r"[0-9]{1,30}(?:\.[0-9]{1,30})?", typed))
        for section, typed in record.get("numbers", {}).items()
    }
    equations = tuple(_equation(one) for one in record.get("equations", ()) if one.get("formula"))
    start = max(record.get("from", datetime.date.min), act.period.start if act else datetime.date.min)
    printed = Printed(equations, numbers, record.get("fingerprint", ""))
    return FormulaSheet(file.get("source", ""), printed, region, start, act.place.file if act else None, record.place)


def _equation(record: Record) -> PrintedEquation:
    formulas = tuple(
        PrintedFormula(one) if isinstance(one, str) else PrintedFormula(one.get("formula", ""), one.get("when"))
        for one in record["formula"]
    )
    return PrintedEquation(formulas, record.place, **{key: value for key, value in record.items() if key != "formula"})
