"""The outcome of a fit."""

from collections.abc import Iterator

from recupera.analysis.fit import Fit
from recupera.render.analyses.budget import difference_unit, to_digits_of
from recupera.render.columns import aligned, notice_lines
from recupera.render.terminal import wrapped
from recupera.rules.model import in_language
from recupera.units import pretty_unit
from recupera.words.numbers import format_number

_MOST_ROWS = 50


def fit_lines(fit: Fit, data: str, by: str | None, lang: str = "en") -> Iterator[str]:
    for name, (value, u, unit, _) in fit.parameters.items():
        yield wrapped(f"{name} = {format_number(value)} {pretty_unit(unit)}", style="bold")
        error = "" if u is None else f"standard error {format_number(u, 2)} {difference_unit(unit)}".rstrip()
        about = "; ".join(filter(None, [in_language(fit._edition.quantities[name].label, lang), error]))
        if about:
            yield wrapped(about, "  ", style="dim")
    yield wrapped(f"s = {format_number(fit.s, 3)} {difference_unit(fit.unit)}", style="bold")
    groups = f", each {by} weighing the same" if by else ""
    meaning = f"Goodness of fit: the root mean square of {fit.target} less {data}, over {len(fit.rows):,} rows"
    yield wrapped(meaning + groups, "  ", style="dim")
    spelt = to_digits_of(max(fit.s, 1e-7 * max(abs(row.data) for row in fit.rows)))
    if by:
        yield ""
        rows = ([name, str(group.rows), spelt(group.s)] for name, group in fit.groups.items())
        yield from aligned([[by, "rows", "s"]], rows, left=[0])
    worst = sorted(sorted(fit.rows, key=lambda row: -abs(row.residual))[:_MOST_ROWS])
    yield "" if len(worst) == len(fit.rows) else f"\nThe {len(worst)} largest residuals; --json has them all"
    cells = [[str(row.row), row.group or "", *map(spelt, (row.data, row.model, row.residual))] for row in worst]
    yield from aligned([["row", by or "", data, fit.target, "residual"]], cells, left=[1])
    yield from notice_lines(fit.notices)
