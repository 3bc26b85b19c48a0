"""Least squares: the values of some inputs at which a target comes closest to measured data."""

import contextlib
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from recupera.analysis import line as lines
from recupera.analysis.distributions import Array
from recupera.analysis.notices import notices_json, remarks_of, rules_json
from recupera.answer.result import Notice
from recupera.backends.roots import UNBOUNDED
from recupera.errors import CalculationError, InputError, Place, Problem, RecuperaError, quoted, suggest
from recupera.files.whole_case import WholeCase
from recupera.inputs.columns import Columns, is_missing
from recupera.inputs.reader import read_value
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity, Value

_REMARKED_ROWS = 2_000


class Parameter(NamedTuple):
    """`u` is the standard error that the scatter of the residuals gives; None if there are no rows to spare."""

    value: float
    u: float | None
    unit: str
    start: float


class FitGroup(NamedTuple):
    """`s` is the root of the mean squared residual."""

    rows: int
    s: float


class FitRow(NamedTuple):
    """`residual` is the model less the data."""

    row: int
    group: str | None
    data: float
    model: float
    residual: float


@dataclass(frozen=True)
class Fit:
    """`s` is what was minimised: the root of the mean of each group's s², or without groups that of all rows."""

    target: str
    unit: str
    parameters: dict[str, Parameter]
    s: float
    groups: dict[str, FitGroup]
    rows: tuple[FitRow, ...] = field(repr=False)
    notices: tuple[Notice, ...]
    _edition: Edition = field(repr=False)

    def to_json(self) -> dict[str, Any]:
        return rules_json(self._edition) | {
            "target": self.target,
            "unit": self.unit,
            "parameters": {name: parameter._asdict() for name, parameter in self.parameters.items()},
            "s": self.s,
            "groups": {name: group._asdict() for name, group in self.groups.items()},
            "rows": [row._asdict() for row in self.rows],
            "notices": notices_json(self.notices),
        }


def fit(
    case: WholeCase,
    adjust: str | Iterable[str] | Mapping[str, Any] | None,
    target: str,
    data: str,
    by: str | None = None,
    places: Sequence[Place] | None = None,
) -> Fit:
    """The case's inputs are columns, of which `data` and `by` name two. `adjust` may give start values.

    With `places`, rows count from 1, not 0.
    """
    calculator, model = case.calculator, _Model(case, target, data, by, places)
    asked = adjust if isinstance(adjust, Mapping) else dict.fromkeys(calculator.target_names(adjust))
    starts = {name: model.start(name, start) for name, start in asked.items()}
    model.require_results(starts)
    found, us, notices = _minimise(model, starts) if starts else ({}, {}, [])
    values = model.values(found)
    residuals = values - model.data
    labels = np.array(model.labels)
    by_group = {name: residuals[labels == name] for name in dict.fromkeys(filter(None, model.labels))}
    groups = {name: FitGroup(len(own), math.sqrt(np.mean(own**2))) for name, own in by_group.items()}
    quantities = calculator.edition.quantities
    return Fit(
        target=target,
        unit=quantities[target].unit,
        parameters={name: Parameter(found[name], us[name], quantities[name].unit, starts[name]) for name in starts},
        s=float(np.linalg.norm(model.weights * residuals)),
        groups=groups,
        rows=tuple(map(FitRow, model.numbers, model.labels, model.data.tolist(), values.tolist(), residuals.tolist())),
        notices=(*notices, *model.remarks(found)),
        _edition=calculator.edition,
    )


def fitted_quantity(edition: Edition, target: str) -> Quantity:
    quantity = edition.quantity(target)
    if not quantity.numeric or quantity.list:
        raise InputError(Problem("bad-value", f"{target} is not a single number, so it cannot be fitted."))
    return quantity


class _Model:
    def __init__(
        self,
        case: WholeCase,
        target: str,
        data: str,
        by: str | None,
        places: Sequence[Place] | None,
    ) -> None:
        calculator = case.calculator
        columns: Any = case.inputs
        self.case, self.calculator, self.target = case, calculator, target
        quantity = fitted_quantity(calculator.edition, target)
        names = list(getattr(columns, "columns", columns))
        for name in filter(None, (data, by)):
            if name not in names or np.ndim(columns[name]) != 1:
                hint = suggest(name, map(str, names), list_all=True)
                raise InputError(Problem("unknown-column", f"There is no column {quoted(name)}.", None, hint))
        if target in names and target != data:
            message = f"{target} is given, so the rules would not compute it."
            raise InputError(Problem("bad-value", message, None, "Leave it out, or name it as the data."))
        spent = {data} | ({by} - calculator.edition.quantities.keys())
        kept = [name for name in names if name not in spent]
        inputs = {name: columns[name] for name in kept} if isinstance(columns, Mapping) else columns[kept]
        self.columns = Columns(calculator.inputs, inputs)
        cells = list(columns[data])
        self.places, self.numbers = places, [row + bool(places) for row in range(len(cells))]
        if not cells:
            raise InputError(Problem("empty-file", "There are no rows to fit."))
        if (self.columns.arrays and self.columns.size != len(cells)) or (by and len(columns[by]) != len(cells)):
            raise InputError(Problem("column-length", "The columns differ in length."))
        self.data = np.array([self._cell(row, data, cell, quantity) for row, cell in enumerate(cells)])
        self.labels = [self._cell(row, by, cell) for row, cell in enumerate(columns[by])] if by else [None] * len(cells)
        _, group, sizes = np.unique(list(map(str, self.labels)), return_inverse=True, return_counts=True)
        self.weights = 1 / np.sqrt(len(sizes) * sizes[group])

    def _cell(self, row: int, column: str, cell: Any, quantity: Quantity | None = None) -> Value:
        try:
            if is_missing(cell):
                raise InputError(Problem("missing", f"{column} is empty.", None, "Fill it in, or remove the row."))
            if quantity:
                return read_value(quantity._replace(name=column, infinite=None), cell)
        except InputError as error:
            raise InputError(self._in_row(row, error.problems[0]._replace(names=()))) from None
        return cell.strip() if isinstance(cell, str) else str(cell).removesuffix(".0")

    def _in_row(self, row: int, problem: Problem) -> Problem:
        if self.places:
            return problem._replace(place=self.places[row])
        return problem._replace(message=f"Row {row}: {problem.message}")

    def start(self, name: str, start: Any) -> float:
        """As given; else as the case or the rules have it; else a plain value within the range."""
        quantity = lines.variable(self.calculator.edition, name, {})
        lines.require_influence(self.calculator.edition, name, [self.target])
        if quantity.type != "number" or name == self.target or name in (*self.columns.arrays, *self.case.own_names):
            message = f"{name} cannot be adjusted: it must be a continuous input that all rows share, and no column."
            raise InputError(Problem("bad-value", message))
        if start is not None:
            return float(read_value(quantity._replace(list=None, infinite=None), start))
        with contextlib.suppress(RecuperaError):
            value = replace(self.case, inputs=self.columns.row(0)).evaluate(name)[name]
            if lines.is_number(value):
                return float(value)
        low, high, _ = quantity.range
        if low > -UNBOUNDED and high < UNBOUNDED:
            return (low + high) / 2
        return max(low + 1, min(high - 1, 1.0))

    def _table(self, parameters: Mapping[str, float]) -> Any:
        columns = {**self.columns.shared, **self.columns.arrays, **parameters}
        return replace(self.case, inputs=columns).evaluate_many([self.target])

    def values(self, parameters: Mapping[str, float]) -> Array:
        return np.broadcast_to(self._table(parameters)[self.target], self.data.shape)

    def require_results(self, parameters: Mapping[str, float]) -> None:
        table = self._table(parameters)
        bad = np.flatnonzero(~np.isfinite(table[self.target])).tolist()
        void = Problem("no-result", f"{self.target} has no finite value.")
        problems = [
            self._in_row(row, table.errors[row].problems[0] if row in table.errors else void) for row in bad[:3]
        ]
        if len(bad) > 3:
            problems[1:] = [Problem("no-result", f"{len(bad):,} rows have no result, and a fit leaves none out.")]
        if problems:
            raise InputError(*problems)

    def remarks(self, parameters: Mapping[str, float]) -> Iterable[Notice]:
        rows: dict[tuple[str, str], list[int]] = {}
        for row, number in enumerate(self.numbers[:_REMARKED_ROWS]):
            result = replace(self.case, inputs={**self.columns.row(row), **parameters}).evaluate([self.target])
            for remark in dict.fromkeys(remarks_of(self.calculator.edition, result)):
                rows.setdefault(remark, []).append(number)
        among = f" of the first {_REMARKED_ROWS:,}" * (len(self.numbers) > _REMARKED_ROWS)
        for (code, text), found in rows.items():
            listed = f"{len(found):,} rows" if len(found) > 8 else f"row{'s' * (len(found) > 1)} {str(found)[1:-1]}"
            yield Notice(code, f"{text} ({listed}{among}).")


def _minimise(
    model: _Model, starts: dict[str, float]
) -> tuple[dict[str, float], dict[str, float | None], list[Notice]]:
    from scipy.optimize import least_squares

    names, spare = list(starts), len(model.data) - len(starts)
    if spare < 0:
        raise InputError(Problem("underdetermined", f"{len(names)} parameters need at least as many rows."))
    ranges = np.array([model.calculator.edition.quantities[name].range[:2] for name in names]).T
    bounds = np.where(np.abs(ranges) < UNBOUNDED, ranges, np.copysign(np.inf, ranges))
    # In these scales the parameters and the data are near 1, which the solver's steps and tolerances assume.
    scales = np.array([2.0 ** round(math.log2(abs(start))) if start else 1.0 for start in starts.values()])
    size = float(np.abs(model.data).max()) or 1.0

    def named(x: Array) -> dict[str, float]:
        return dict(zip(names, np.clip(x * scales, *ranges).tolist(), strict=True))

    def weighted(x: Array) -> Array:
        return model.weights * (model.values(named(x)) - model.data) / size

    hint = "Try another start, as in NAME=VALUE."
    try:
        with np.errstate(all="ignore"):
            options = {"ftol": 1e-14, "xtol": 1e-14, "gtol": 1e-14, "max_nfev": 500 * len(names), "x_scale": "jac"}
            end = least_squares(weighted, list(starts.values()) / scales, "3-point", bounds / scales, **options)
    except ValueError:  # a derivative was taken across the edge of what has a result
        end = None
    if end is None or not end.success or not np.isfinite(end.jac).all():
        message = "The fit does not settle, or it runs to where a row has no result."
        raise CalculationError(Problem("no-convergence", message, None, hint))
    lengths = np.linalg.norm(end.jac, axis=0)
    if (lengths < 1e-9).any() or np.linalg.svd(end.jac / lengths, compute_uv=False)[-1] < 1e-6:
        idle = [name for name, length in zip(names, lengths, strict=True) if length < 1e-9]
        message = f"These rows do not determine {', '.join(idle) or ' apart from '.join(names)}."
        raise CalculationError(Problem("underdetermined", message, None, "Add rows that differ, or adjust less."))
    found, notices = named(end.x), []
    for name, x, scale, *ends in zip(names, found.values(), scales, *bounds, strict=True):
        if min(abs(x - bound) for bound in ends) <= 1e-7 * scale:
            message = f"{name} stops at the end of its range. The data would take it further, so its u means little."
            notices.append(Notice("at-bound", message))
    # The weights balance the groups and say nothing of precision, so every row counts as equally noisy.
    influence = np.linalg.pinv(end.jac) * model.weights
    variance = np.sum((end.fun / model.weights) ** 2) / max(spare, 1)
    us = scales * np.sqrt(variance * np.sum(influence**2, axis=1))
    return found, {name: float(u) if spare else None for name, u in zip(names, us, strict=True)}, notices
