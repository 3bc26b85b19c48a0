"""The public face of the library. What is named here is promised; docs/python-api.md describes it."""

import datetime
import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from recupera.answer.result import Result, evaluate
from recupera.catalogue import LANGUAGES
from recupera.errors import InputError, Problem, quoted
from recupera.files.case import Case, note_keys
from recupera.files.whole_case import WholeCase, whole_case
from recupera.pipeline import load_calculator
from recupera.rules.edition import Reading, as_list
from recupera.rules.model import RESERVED
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator, Targets

if TYPE_CHECKING:
    from recupera.analysis.fit import Fit
    from recupera.analysis.solve import Solution
    from recupera.analysis.sweep import Sweep
    from recupera.analysis.uncertainty import Budget
    from recupera.answer.table import Table


class Rulebook:
    """The rules of one region on one day. `recupera.load` makes one."""

    def __init__(self, calculator: Calculator, folder: str | None = None) -> None:
        self._calculator, self._folder = calculator, folder
        ruleset = calculator.program.ruleset
        self._case_keys = {*ruleset.dates, *ruleset.alternatives, *ruleset.lists, *note_keys(ruleset)}

    @property
    def region(self) -> str:
        return self._calculator.edition.ruleset.region

    @property
    def date(self) -> datetime.date:
        return self._calculator.edition.date

    def __repr__(self) -> str:
        return f"<Rulebook {self.region} on {self.date}>"

    def _case(self, inputs: Any) -> WholeCase:
        """With the files of lists read, and with a case file's care about a text such as 1.200."""
        _require(hasattr(inputs, "items"), "The inputs must be a mapping of names to values")
        source = Case(values=dict(inputs.items()))
        source.rules = self._folder
        case = whole_case(self._calculator, source)
        for problem in source.warnings:
            warnings.warn(str(problem), stacklevel=3)
        return case

    def _is_bare(self, inputs: Mapping[str, Any]) -> bool:
        """Whether there is nothing for `_case` to read or to doubt."""
        texts = [value for value in inputs.values() if type(value) is str]
        return inputs.keys().isdisjoint(self._case_keys) and "." not in "".join(texts)

    def _columns(self, columns: Any) -> WholeCase:
        """A mapping is read as a case. A column of dates must agree with the rules that were loaded."""
        if not isinstance(columns, Mapping) or self._is_bare(columns):
            return WholeCase(self._calculator, columns)
        ruleset = self._calculator.edition.ruleset
        single = {*ruleset.dates, "name", *(name for name, one in ruleset.quantities.items() if not one.list)}
        varying = [key for key, value in columns.items() if key in single and _is_column(value)]
        kept = {key: columns[key] for key in varying if key not in ruleset.quantities}
        case = self._case({key: value for key, value in columns.items() if key not in kept})
        case.refuse_overridden(dict.fromkeys(varying, "column"))
        return case.with_inputs(kept)

    def evaluate(self, inputs: Mapping[str, Any], targets: Targets = None) -> Result:
        """One case. `targets` is a name or several; without it, each headline result that the inputs allow."""
        if type(inputs) is dict and self._is_bare(inputs):
            return evaluate(self._calculator, inputs, targets)
        return self._case(inputs).evaluate(targets)

    def evaluate_many(self, columns: Any, targets: Targets) -> "Table":
        """Many cases: a data frame, or a mapping of arrays and of values that all rows share."""
        return self._columns(columns).evaluate_many(targets)

    def symbolic(self, name_or_id: str) -> Any:
        """The rule for a quantity, or the entry with this id, as a sympy expression in the quantities' names."""
        from recupera.analysis.expressions import rule_in_sympy

        _require(isinstance(name_or_id, str), f"The name or id must be a text, not {quoted(name_or_id)}")
        return rule_in_sympy(self._calculator.edition, name_or_id)

    def solve(
        self, inputs: Mapping[str, Any], name: str, so_that: str, *, within: Sequence[Any] | None = None
    ) -> "Solution":
        """The values of the input `name` at which a condition holds, in its whole range or `within` (low, high)."""
        from recupera.analysis.solve import solve

        return solve(self._case(inputs), name, so_that, within)

    def sweep(
        self,
        inputs: Mapping[str, Any],
        name: str,
        low: Any,
        high: Any,
        targets: Targets = None,
        *,
        points: int = 21,
        beside: Iterable["Rulebook"] = (),
    ) -> "Sweep":
        """A curve for each target over a span of the input `name`, under this rulebook and those `beside` it."""
        from recupera.analysis.sweep import sweep

        rulebooks = [self, *as_list(beside)]
        _require(
            all(isinstance(rulebook, Rulebook) for rulebook in rulebooks),
            "`beside` must hold rulebooks from load()",
        )
        cases = [self._case(inputs)]
        if rulebooks[1:]:  # the rules that a case names are those of this rulebook, not of the others
            shared = {key: value for key, value in inputs.items() if key not in RESERVED}
            cases += (rulebook._case(shared) for rulebook in rulebooks[1:])
        return sweep(cases, name, low, high, targets, points)

    def uncertainty(
        self,
        inputs: Mapping[str, Any],
        target: str | None = None,
        *,
        k: float = 2.0,
        monte_carlo: int | None = None,
        seed: int = 1,
        limit: str | None = None,
    ) -> "Budget":
        """The GUM budget. `inputs` holds `uncertainty` and `correlations` as a case file does.

        `monte_carlo` is a number of draws, and `limit` a condition whose probability they give.
        """
        from recupera.analysis.uncertainty import budget

        return budget(self._case(inputs), target, k, monte_carlo, seed, limit)

    def fit(
        self,
        columns: Any,
        adjust: str | Iterable[str] | Mapping[str, Any] | None,
        target: str,
        data: str,
        *,
        by: str | None = None,
    ) -> "Fit":
        """The inputs in `adjust` that bring `target` closest to the column `data`; a mapping gives their start values.

        `columns` is as for `evaluate_many`. The groups in the column `by` weigh the same.
        """
        from recupera.analysis.fit import fit
        from recupera.inputs.columns import require_table

        require_table(columns)
        _require(isinstance(data, str) and isinstance(by, str | None), "`data` and `by` must be names of columns")
        return fit(self._columns(columns), adjust, target, data, by)

    def export(
        self,
        inputs: Mapping[str, Any] | Iterable[Mapping[str, Any]] | None = None,
        targets: Targets = None,
        *,
        rows: int | None = None,
        lang: str = "en",
    ) -> bytes:
        """An XLSX workbook whose cells are the rules as formulas, filled in with `inputs`.

        With a list of cases, or a number of `rows`, it has a case on each row.
        """
        from recupera.export.workbook import case_workbook, rows_workbook

        _require(lang in LANGUAGES, f"`lang` must be one of {', '.join(LANGUAGES)}")
        _require(rows is None or type(rows) is int, "`rows` must be a whole number")
        is_one = hasattr(inputs, "items")
        cases = [self._case(one) for one in as_list([inputs] if is_one else inputs)]
        first = cases[0] if cases else WholeCase(self._calculator)
        if rows is None and (is_one or inputs is None):
            return case_workbook(first, first.targets(targets), lang)
        in_force = first.calculator.edition.entries
        _require(
            all(case.calculator.edition.entries == in_force for case in cases),
            "The dates of these cases select different rules, and a workbook holds one set of them",
        )
        return rows_workbook(first.calculator, cases, first.targets(targets), lang, rows)


def _is_column(value: Any) -> bool:
    return isinstance(value, list | tuple | range) or bool(getattr(value, "shape", ()))


def _require(holds: bool, demand: str) -> None:
    if not holds:
        raise InputError(Problem("bad-value", f"{demand}."))


def load(
    region: str,
    date: datetime.date | str | None = None,
    rules: str | os.PathLike[str] | None = None,
    reading: Reading = None,
    *,
    dates: Mapping[str, datetime.date | str] | None = None,
) -> Rulebook:
    """A region's rules as in force on `date` (today), from the folder `rules` (the shipped ones).

    `reading` is "printed", "corrected", "CODE=corrected", a list of those, or a mapping by erratum code.
    `dates` holds the days that govern single texts instead, by the keys that the region declares.
    """
    _require(isinstance(region, str | None), f"The region must be a name, not {quoted(region)}")
    _require(isinstance(rules, str | os.PathLike | None), f"`rules` must be a folder, not {quoted(rules)}")
    _require(isinstance(dates, Mapping | None), f"`dates` must be a mapping, not {quoted(dates)}")
    tree = RuleTree.read(rules)
    calculator = load_calculator(tree, region, None if date is None else _day(date), reading)
    return Rulebook(calculator.with_dates({key: _day(day) for key, day in (dates or {}).items()}), tree.root)


def _day(date: datetime.date | str) -> datetime.date:
    return parse_date(str(date)[:10] if isinstance(date, datetime.date) else str(date))
