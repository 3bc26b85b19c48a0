"""The columns `unmet` and `caveats`, worded for many rows at a time."""

from datetime import date

import numpy as np
import polars as pl

from recupera.answer.caveats import caveats, superseded_text
from recupera.answer.criteria import limits_in
from recupera.answer.unmet import UnmetTest, unmet_tests
from recupera.backends.buffers import Array, indices_of
from recupera.backends.values import Mask
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.model import Value
from recupera.run.block import Block
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.trace import Trace
from recupera.tables.notes import SEPARATOR, Texts, joined
from recupera.tables.sheet import as_text, to_digits
from recupera.units import pretty_unit
from recupera.words.language import Language


class VerdictNotes:
    """Of the rows of a chunk that have one calculator."""

    def __init__(self, calculator: Calculator, size: int, t: Language) -> None:
        self.calculator, self.quantities, self.size, self.t = calculator, calculator.edition.quantities, size, t
        self._unmet: list[tuple[Array, pl.Series]] = []
        self._superseded: dict[str, Texts] = {}

    def add(self, calculation: Calculation, names: list[str], index: Array, rows: Mask) -> None:
        """`index` says where the calculation's rows are in the chunk, and `rows` which of them have results."""
        size, t = calculation.size(None), self.t
        for one in unmet_tests(calculation.operations, tuple(names)):
            if not one.is_scope and (failing := rows & calculation.where(one.rows)):
                own, label = indices_of(failing, size), t.text(self.quantities[one.name].label).rstrip(".") or one.name
                facts = self._facts(calculation, one, own)
                self._unmet.append((index[own], (f"{label} (" + facts + ")").fill_null(label)))
        for source, resting in Trace(calculation, names).resting_on_superseded():
            texts = self._superseded.setdefault(source.key, Texts(self.size))
            texts.put(index[indices_of(rows & resting, size)], [superseded_text(source, t)])

    def _facts(self, calculation: Calculation, unmet: UnmetTest, rows: Array) -> pl.Series:
        """Its value against its limit, or else what it read."""
        if limits := limits_in(unmet.test, self.quantities):
            ((subject, operator, bound, unit, of_dates),) = limits
            if of_dates:
                value, limit = (_dates(calculation, side, rows) for side in (subject, bound))
            else:
                value, limit = _told_apart(*(_numbers(calculation, side, rows) for side in (subject, bound)))
            stated = f"{syntax.to_text(subject)} = " + value + f" {pretty_unit(unit)}".rstrip()
            return stated + f", {self.t('limit')} {operator} " + limit
        single = (name for name in unmet.read if not self.quantities[name].list)
        return joined(len(rows), [self._stated(calculation, name, rows) for name in single], ", ")

    def _stated(self, calculation: Calculation, name: str, rows: Array) -> pl.Series:
        t, quantity = self.t, self.quantities[name]

        def stated(value: Value) -> str:
            return ": ".join(filter(None, [f"{name} = {t.plain_amount(value, quantity)}", t.meaning(value, quantity)]))

        values, positions = calculation.distinct(name, rows)
        texts = [stated(value) if isinstance(value, bool | int | float | str | date) else None for value in values]
        return Texts(len(rows)).put(slice(None), texts, positions).series()

    def unmet(self) -> pl.Series:
        column = pl.repeat(None, self.size, dtype=pl.String, eager=True)
        if not self._unmet:
            return column
        rows, texts = zip(*self._unmet, strict=True)
        found = pl.DataFrame({"row": np.concatenate(rows), "text": pl.concat(texts)})
        found = found.group_by("row").agg(pl.col("text").str.join(SEPARATOR)).sort("row")
        return column.scatter(found["row"], found["text"])

    def caveats(self) -> pl.Series:
        edited = [pl.repeat(text, self.size, eager=True) for text in caveats(self.calculator.program, (), self.t)]
        superseded = [self._superseded[key].series() for key in sorted(self._superseded)]
        return joined(self.size, [*edited, *superseded], SEPARATOR)


def _numbers(calculation: Calculation, expr: Expr, rows: Array) -> pl.Series:
    if not isinstance(calculation, Block):
        return pl.Series([calculation.outcome(expr)], dtype=pl.Float64)
    calculation.compute(key := calculation.operations.key(expr))
    return pl.Series(calculation.floats(key)[rows])


def _dates(calculation: Calculation, expr: Expr, rows: Array) -> pl.Series:
    calculation.compute(key := calculation.operations.key(expr))
    days, positions = calculation.distinct(key, rows)
    return Texts(len(rows)).put(slice(None), list(map(str, days)), positions).series()


def _told_apart(value: pl.Series, limit: pl.Series) -> list[pl.Series]:
    """As text, with more digits where six would make them look equal."""
    look_equal = to_digits(value, 6) == to_digits(limit, 6)
    return [as_text(to_digits(side, 15).zip_with(look_equal, to_digits(side, 6))) for side in (value, limit)]
