"""An uncertainty budget."""

from collections.abc import Callable, Iterator

from recupera.analysis.monte_carlo import MonteCarlo
from recupera.analysis.uncertainty import Budget
from recupera.render.columns import aligned, notice_lines
from recupera.render.results import remark_lines
from recupera.render.terminal import wrapped
from recupera.rules.edition import Edition
from recupera.rules.model import in_language
from recupera.units import parse_unit, pretty_unit
from recupera.words.numbers import format_number


def to_digits_of(uncertainty: float, digits: int = 2) -> Callable[[float], str]:
    """Spells numbers down to the last of the uncertainty's significant digits, as JCGM 100 § 7.2.6 asks."""
    decimals = digits - 1 - int(f"{uncertainty:.{digits - 1}e}".partition("e")[2])
    if not uncertainty or decimals > 15:
        return format_number
    return lambda number: f"{round(number, decimals) + 0.0:.{max(decimals, 0)}f}"


def difference_unit(unit: str) -> str:
    """The unit of an uncertainty: a difference of degrees Celsius is in kelvin."""
    return "K" if parse_unit(unit) == parse_unit("degC") else pretty_unit(unit)


def budget_lines(edition: Edition, budget: Budget, lang: str = "en") -> Iterator[str]:
    spelt, unit = to_digits_of(budget.U), pretty_unit(budget.unit)
    amount = f"{spelt(budget.value)} ± {spelt(budget.U)}"
    amount = f"({amount}) {unit}" if unit else amount
    yield wrapped(f"{budget.target} = {amount} (k = {format_number(budget.k)})", style="bold")
    label = in_language(edition.quantities[budget.target].label, lang)
    if label:
        yield wrapped(label, "  ", style="dim")
    if choice := budget.result.choice:
        each = " Each draw chooses again." if budget.monte_carlo else ""
        yield wrapped(f"Of the {choice.among.name}, this budget is that of {choice.chosen.name}.{each}", "  ")
    u, expanded = (f"{format_number(x, 4)} {difference_unit(budget.unit)}".rstrip() for x in (budget.u, budget.U))
    yield wrapped(f"value {f'{format_number(budget.value, 8)} {unit}'.rstrip()}, u = {u}, U = {expanded}", "  ")
    yield ""
    rows = (
        [
            *(item.name, format_number(item.value, 10), pretty_unit(item.unit), item.distribution),
            *(format_number(number, 3) for number in (item.u, item.sensitivity)),
            f"{round(100 * item.share, 1) + 0.0:.1f} %",
        ]
        for item in budget.inputs
    )
    yield from aligned([["input", "value", "", "distribution", "u", "sensitivity", "share"]], rows, left=(0, 2, 3))
    if budget.correlations:
        pairs = "; ".join(f"{one} and {other}, {format_number(r)}" for one, other, r in budget.correlations)
        yield wrapped(f"Correlated: {pairs}", "", "  ")
    if budget.monte_carlo:
        yield from _monte_carlo_lines(budget, budget.monte_carlo)
    yield from notice_lines(budget.warnings, "Warnings", "yellow")
    yield from remark_lines(edition, budget.result, lang)


def _monte_carlo_lines(budget: Budget, found: MonteCarlo) -> Iterator[str]:
    spelt, unit = to_digits_of(found.u, 3), f" {pretty_unit(budget.unit)}".rstrip()
    yield f"\nMonte Carlo: {found.draws:,} draws, seed {found.seed}"
    yield wrapped(f"mean {spelt(found.mean)}{unit}, u = {spelt(found.u)} {difference_unit(budget.unit)}", "  ")
    linear = f"{spelt(budget.value - budget.U)} to {spelt(budget.value + budget.U)}"
    interval = f"{format_number(100 * found.coverage, 4)} % lie from {spelt(found.low)} to {spelt(found.high)}{unit}"
    yield wrapped(f"{interval}; the budget's {linear} {'agrees' if found.agrees else 'does not agree'}", "  ")
    if found.probability is not None:
        # Rounding must not turn a few draws into none.
        met, short = round(found.probability * found.draws), f"{100 * found.probability:.1f}"
        share = format_number(100 * found.probability, 7) if short in ("0.0", "100.0") else short
        yield wrapped(f"{found.limit} is met with probability {share} % ({met:,} draws)", "  ", style="bold")
