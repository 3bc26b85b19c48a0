"""Keeps the worst rows of a table while it is computed, for the spreadsheet page to show."""

import contextlib
import dataclasses
import math
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from recupera.answer.result import Result
from recupera.errors import RecuperaError
from recupera.inputs.numerals import read_number
from recupera.rules.forms import Forms
from recupera.rules.model import STANDINGS, Value
from recupera.web.figures import Figures
from recupera.web.form.answers import FormAnswers
from recupera.web.result.margins import margins
from recupera.words.language import Language
from recupera.words.numbers import format_number

if TYPE_CHECKING:
    import polars as pl

    from recupera.tables.cases import CaseRow, CaseTable

# From the best to the worst: a standing, no value for any result, a verdict that fails, or an error.
GRADES = (*STANDINGS[:-1], "void", STANDINGS[-1], "failing", "error")
ROWS_SHOWN = 200
_GRADE = "grade"


class Shown(NamedTuple):
    """A row as the page shows it. `query` opens it in the calculator, and is None if it cannot be read.

    `standings` holds those of single results, where the row's grade does not say them.
    """

    number: int
    line: int
    title: str
    values: dict[str, Value]
    grade: str
    standings: dict[str, str]
    error: str | None
    notices: list[str]
    query: dict[str, str] | None
    unmet: list[str]  # the limits and duties for which a verdict fails


class WorstRows:
    """Collects the worst rows of a table, and in `counts` how many rows there are of each grade."""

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
        grades.append(pl.all_horizontal(pl.col(*map(result_key, targets)).is_null()) * GRADES.index("void"))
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

    def shown(self, table: "CaseTable", targets: list[str], base: FormAnswers, t: Language) -> list[Shown]:
        from recupera.tables.cases import ERROR, NOTICES, UNMET
        from recupera.tables.computing import result_key
        from recupera.tables.notes import SEPARATOR

        assert self._kept is not None
        found = []
        for row, cells in zip(table.rows_of(self._kept), self._kept.iter_rows(named=True), strict=True):
            values = {name: cells[result_key(name)] for name in targets}
            values = {name: float(value) if type(value) is int else value for name, value in values.items()}
            notices = (
                [re.sub(r"^\S+: ", "", notice) for notice in cells[NOTICES].split(SEPARATOR)] if cells[NOTICES] else []
            )
            grade, standings, unmet = GRADES[cells[_GRADE]], {}, []
            names = [name for name, value in values.items() if value is not None]
            if grade == "failing" or (grade in STANDINGS[1:] and names[1:]):
                with contextlib.suppress(RecuperaError):
                    result = row.case().evaluate(names)
                    standings, unmet = _standings(result, self.forms), list(_unmet(result, self.forms, t))
            if cells[UNMET] and not unmet:  # a verdict without criteria has no margins to typeset
                unmet = cells[UNMET].split(SEPARATOR)
            place, query = (row.number, row.place.line, row.name), _query(row, base)
            found.append(Shown(*place, values, grade, standings, cells[ERROR], notices, query, unmet))
        return found


def _standings(result: Result, forms: Forms) -> dict[str, str]:
    """Return the standings that are not valid. Once a valid verdict fails, others that fail too are left out."""
    failing = [name for name, value in result.items() if forms.tone(name, value) == "bad"]
    settled = failing if any(result.standing[name] == "valid" for name in failing) else []
    return {name: standing for name, standing in result.standing.items() if standing != "valid" and name not in settled}


def _unmet(result: Result, forms: Forms, t: Language) -> Iterator[str]:
    edition = result.calculator.edition
    figures = Figures(forms, edition, t, result.calculation)
    failing = (name for name, value in result.items() if forms.tone(name, value) == "bad")
    for margin in (margin for name in failing for margin in margins(result, name, figures)):
        criterion = margin.criterion
        if criterion.status == "not_met" and margin.numbers:
            quantity = edition.quantities[criterion.subject or ""]
            value, limit = (figures.with_unit(number, quantity) for number in margin.numbers[:2])
            yield f"{t.text(quantity.label)}: {value} ({t('limit {value}', value=limit)})"
        elif criterion.status == "not_met":
            yield f"{criterion.label}: {t.term('status', 'not_met')}"


def _as_headed(row: "CaseRow", name: str, value: Value) -> Value:
    """Write a value in its column's unit, so that 7000 m³/h does not come back as 1.9444444444444444 m³/s."""
    unit = row.table.used[name].unit
    if not (unit and isinstance(value, float) and math.isfinite(value)):
        return value
    declared = row.table.names.quantities[name].unit
    text = f"{format_number(read_number(repr(value), unit, '.', declared), 14)} {unit}"
    return text if read_number(text, declared) == value else value


def _query(row: "CaseRow", base: FormAnswers) -> dict[str, str] | None:
    with contextlib.suppress(RecuperaError):
        edition = row.calculator().edition
        typed = {name: _as_headed(row, name, value) for name, value in row.values().items()}
        own = FormAnswers.from_case(row.source(), edition.ruleset, {**typed, **edition.dates})
        rules: dict[str, Any] = {key: getattr(own, key) for key in ("region", "date", "dates", "readings")}
        replaced = {edition.quantities[name].list for name in typed}
        files = {key: text for key, text in base.files.items() if key not in replaced}
        name, values = row.name or own.name, base.values | own.values
        return dataclasses.replace(base, name=name, values=values, files=files, **rules).query()
    return None
