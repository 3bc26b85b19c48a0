"""The answer of `solve`."""

import decimal
import math
from collections.abc import Iterator
from decimal import Decimal

from recupera.analysis.condition import StatedCondition
from recupera.analysis.solve import Interval, Nearest, Solution
from recupera.render.columns import notice_lines
from recupera.render.terminal import wrapped
from recupera.rules.model import Value, in_language
from recupera.run.thresholds import Thresholds
from recupera.units import pretty_unit
from recupera.words.language import ENGLISH
from recupera.words.numbers import format_number, safe_digits


def solution_lines(solution: Solution, lang: str = "en") -> Iterator[str]:
    quantity = solution._edition.quantities[solution.name]
    if solution.intervals:
        yield wrapped(f"{solution.condition} holds for")
        for interval in solution.intervals:
            yield wrapped(interval_text(interval, solution.name, pretty_unit(solution.unit)), "  ", style="bold")
        label = in_language(quantity.label, lang)
        if label:
            yield wrapped(f"({label})", "  ", style="dim")
    else:
        yield wrapped(f"No value of {solution.name} gives {solution.condition}.", style="bold")
        if solution.nearest:
            yield wrapped(_nearest_text(solution, solution.nearest), "  ")
    yield from notice_lines(solution.notices)


def _nearest_text(solution: Solution, nearest: Nearest) -> str:
    quantities = solution._edition.quantities
    thresholds = Thresholds(solution._edition)
    thresholds.add(StatedCondition(solution._edition, solution.condition).expr)
    numbers = [x for x in nearest.results.values() if isinstance(x, float)]

    def stated(name: str, x: Value) -> str:
        others = (one for one in numbers if not math.isclose(one, x, rel_tol=1e-12))
        digits = safe_digits(x, others, thresholds.digits(name, x)) if isinstance(x, float) else 6
        return f"{name} = {ENGLISH.plain_amount(x, quantities[name], digits)}"

    results = ", ".join(stated(*pair) for pair in nearest.results.items())
    where = f"{solution.name} = {ENGLISH.plain_amount(nearest.value, quantities[solution.name])}"
    remark = {"end": ", where the search ends", "jump": " and approached, but not attained"}
    return f"The nearest is {results}, at {where}{remark.get(nearest.reason or '', '')}."


def interval_text(interval: Interval, name: str, unit: str) -> str:
    """The ends are rounded inward, so that the numbers shown meet the condition too."""
    low, high = interval.low, interval.high
    if low is not None and low == high:
        return f"{name} = {format_number(low, 12)} {unit}".rstrip()
    for digits in range(6, 18):
        start, stop = _rounded(low, digits, decimal.ROUND_CEILING), _rounded(high, digits, decimal.ROUND_FLOOR)
        if start is None or stop is None or stop - start > 0.9 * ((high or 0) - (low or 0)):
            break
    lower, upper = ("" if end is None else f"{format_number(end, digits)} {unit}".rstrip() for end in (start, stop))
    above, below = ("<=" if included else "<" for included in interval[2:])
    if lower and upper:
        return f"{format_number(start or 0.0, digits)} {above} {name} {below} {upper}"
    return (
        f"{name} {below} {upper}" if upper else f"{name} {above.replace('<', '>')} {lower}" if lower else f"any {name}"
    )


def _rounded(x: float | None, digits: int, mode: str) -> float | None:
    if x is None:
        return None
    number = Decimal(repr(x))
    return float(decimal.Context(prec=max(digits, min(number.adjusted() + 1, 17)), rounding=mode).plus(number))
