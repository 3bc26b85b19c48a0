"""Splits sums over a list, such as a year's energies, by the month of each item, for a bar chart and its table."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from recupera.answer.result import Result
from recupera.errors import RecuperaError
from recupera.language import syntax
from recupera.run.failures import checked_value
from recupera.run.trace import Trace

MONTHS = range(1, 13)


class Months(NamedTuple):
    """Sums by month: twelve for each quantity. `ticks` run from 0 to the top of the tallest stack of them."""

    sums: dict[str, list[float]]
    ticks: list[float]


def by_month(result: Result, wanted: Mapping[str, Any]) -> Months | None:
    """Split by month each quantity that is `sum(…)` and nothing more. Return None unless each item has a month."""
    calculation = result.calculation
    months = calculation.given.get(wanted["month"]) if wanted else None
    if not isinstance(months, list):
        return None
    sums = {}
    for name in (name for name in wanted["sums"] if name in result.calculator.edition.quantities):
        calculation.compute(name)
        branch = next(iter(Trace(calculation, [name]).branches(name)), None)
        formula = syntax.bare(branch.right) if branch and branch.right else None
        if not (isinstance(formula, syntax.Call) and formula.function == "sum"):
            continue
        try:
            terms = checked_value(calculation, formula.operands[0])
        except RecuperaError:
            continue
        if isinstance(terms, list) and len(terms) == len(months) and None not in terms:
            grouped: dict[float, list[float]] = {month: [] for month in MONTHS}
            for month, term in zip(months, terms, strict=True):
                grouped.setdefault(month, []).append(term)
            sums[name] = [math.fsum(grouped[month]) for month in MONTHS]
    top = max(map(sum, zip(*sums.values(), strict=True)), default=0)
    if top <= 0:
        return None
    power = 10.0 ** math.floor(math.log10(top / 5))
    step = next(power * factor for factor in (1, 2, 5, 10) if top <= 5 * power * factor)
    return Months(sums, [step * count for count in range(math.ceil(top / step) + 1)])
