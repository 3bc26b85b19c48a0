"""Keeps the worst rows of a table while it is computed, for the spreadsheet page to show."""

import contextlib
import dataclasses
import math
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from recupera.errors import RecuperaError
from recupera.rules.forms import Forms
from recupera.rules.model import STANDINGS, Value
from recupera.run.numerals import format_number, read_number
from recupera.web.answers import Answers
from recupera.web.figures import Figures
from recupera.web.language import Language
from recupera.web.margins import margins

if TYPE_CHECKING:
    import polars as pl

    from recupera.tables.cases import CaseTable, Row

# From the best to the worst: a standing, a verdict that fails, or no result at all.
GRADES = (*STANDINGS[:-1], "failing", STANDINGS[-1], "error")
ROWS_SHOWN = 200
_GRADE = "grade"


class Shown(NamedTuple):
    """`query` opens the row in the calculator; it is None if the row cannot be read."""

    number: int
    line: int
    title: str
    values: dict[str, Value]
    standing: str | None
    error: str | None
    notices: list[str]
    query: dict[str, str] | None
    unmet: list[str]  # the limits and duties for which a verdict fails


class WorstRows:
    """`counts` holds how many rows there are of each grade."""

    def __init__(self, forms: Forms) -> None:
        self.forms = forms
        self.counts = dict.fromkeys(reversed(GRADES), 0)
        self._kept: pl.DataFrame | None = None

    def add(self, chunk: "pl.DataFrame", targets: list[str]) -> None:
        import polars as pl

        from recupera.tables.cases import ERROR, NUMBER
        from recupera.tables.computing import RANK, result_key

        grades = [pl.col(RANK).replace_strict({n: GRADES.index(word) for n, word in enumerate(STANDINGS)}, default=0)]
        grades.append(pl.col(ERROR).is_not_null() * GRADES.index("error"))
        for name in (name for name in targets if name in self.forms.verdicts):
            words = pl.col(result_key(name)).cast(pl.String)
            if chunk.schema[result_key(name)] == pl.Boolean:
                words = words.replace({"true": "yes", "false": "no"})
            grades.append(words.is_in(self.forms.verdicts[name].get("bad", [])) * GRADES.index("failing"))
        graded = chunk.with_columns(pl.max_horizontal(grades).cast(pl.Int64).alias(_GRADE))
        for grade, count in graded[_GRADE].value_counts().iter_rows():
            self.counts[GRADES[grade]] += count
        both = graded if self._kept is None else pl.concat([self._kept, graded])
        self._kept = both.top_k(ROWS_SHOWN, by=[_GRADE, NUMBER], reverse=[False, True]).sort(
            _GRADE, NUMBER, descending=[True, False]
        )

    def shown(self, table: "CaseTable", targets: list[str], base: Answers, t: Language) -> list[Shown]:
        from recupera.tables.cases import ERROR, NOTICES
        from recupera.tables.computing import RANK, result_key

        assert self._kept is not None
        found = []
        for row, cells in zip(table.rows_of(self._kept), self._kept.iter_rows(named=True), strict=True):
            values = {name: cells[result_key(name)] for name in targets}
            found.append(
                Shown(
                    row.number,
                    row.place.line,
                    row.title.removesuffix(f" (row {row.number})") if row.title != f"Row {row.number}" else "",
                    {name: float(value) if type(value) is int else value for name, value in values.items()},
                    None if cells[RANK] is None else STANDINGS[cells[RANK]],
                    cells[ERROR],
                    [re.sub(r"^\S+: ", "", notice) for notice in cells[NOTICES].split(" | ")] if cells[NOTICES] else [],
                    _query(row, base),
                    [
                        text
                        for name, value in values.items()
                        if self.forms.tone(name, value) == "bad"
                        for text in _unmet(row, name, self.forms, t)
                    ],
                )
            )
        return found


def _unmet(row: "Row", verdict: str, forms: Forms, t: Language) -> Iterator[str]:
    with contextlib.suppress(RecuperaError):
        calculator = row.calculator()
        result = calculator.evaluate(row.inputs(), verdict)
        figures = Figures(forms, calculator.edition, t, result.calculation)
        for criterion, _, _, numbers, unit, _ in margins(result, verdict, figures):
            if criterion.status == "not_met" and numbers:
                label, (value, limit) = (
                    t.text(calculator.edition.quantities[criterion.subject or ""].label),
                    (f"{number}\u00a0{unit}".rstrip() for number in numbers[:2]),
                )
                yield f"{label}: {value} ({t('chart.limit', value=limit)})"
            elif criterion.status == "not_met":
                yield f"{criterion.label}: {t('status.not_met')}"


def _as_headed(row: "Row", name: str, value: Value) -> Value:
    """In the unit of its column, so that 7000 m³/h does not come back as 1.9444444444444444 m³/s."""
    unit = row.table.used[name].unit
    if not (unit and isinstance(value, float) and math.isfinite(value)):
        return value
    declared = row.table.names.quantities[name].unit
    text = f"{format_number(read_number(repr(value), unit, '.', declared), 14)} {unit}"
    return text if read_number(text, declared) == value else value


def _query(row: "Row", base: Answers) -> dict[str, str] | None:
    with contextlib.suppress(RecuperaError):
        case, edition = row.case(), row.calculator().edition
        typed = {name: _as_headed(row, name, value) for name, value in row.values().items()}
        own = Answers.from_case(case, edition.ruleset, typed)
        name = own.name.removesuffix(f" (row {row.number})")
        values = base.values | own.values
        return dataclasses.replace(own, name=name, values=values, target=base.target, form=base.form).query()
    return None
