"""A sweep as a table, with its breaks."""

from collections.abc import Iterator

from recupera.analysis.breaks import Break
from recupera.analysis.sweep import Curve, Sweep
from recupera.render.columns import aligned, notice_lines
from recupera.render.terminal import wrapped
from recupera.rules.model import Value
from recupera.run.thresholds import Thresholds
from recupera.units import pretty_unit
from recupera.words.language import ENGLISH
from recupera.words.numbers import format_number, json_value, safe_digits

_MOST_BREAKS = 20


def table_lines(sweep: Sweep) -> Iterator[str]:
    quantities = [sweep.curves[0]._varied, *(curve._quantity for curve in sweep.curves)]
    head = [
        [sweep.name, *(curve.target for curve in sweep.curves)],
        ["", *(curve._suffix for curve in sweep.curves)],
        [pretty_unit(quantity.unit) for quantity in quantities],
    ]
    digits = next((n for n in range(6, 17) if len({format_number(x, n) for x in sweep.x}) == len(sweep.x)), 17)
    jumps = [item.at for curve in sweep.curves for item in curve.breaks[:_MOST_BREAKS]]
    columns = [[format_number(x, safe_digits(x, jumps, digits)) for x in sweep.x], *map(_cells, sweep.curves)]
    return aligned(head, zip(*map(_on_the_point, columns), strict=True))


def sheet_columns(sweep: Sweep) -> dict[str, list[Value]]:
    """The table for a file: each heading has its unit, and `error` says why a cell is empty."""

    curves = ((curve.name, curve._quantity, curve.values) for curve in sweep.curves)
    columns = {}
    for name, quantity, values in ((sweep.name, sweep.curves[0]._varied, sweep.x), *curves):
        unit = pretty_unit(quantity.unit)
        columns[f"{name} [{unit}]" if unit else name] = json_value(values, quantity)
    reasons = (
        (c.errors[row].problems[0].message for c in sweep.curves if row in c.errors) for row in range(len(sweep.x))
    )
    return columns | {"error": [" ".join(" ".join(dict.fromkeys(row)).split()) or None for row in reasons]}


def _cells(curve: Curve) -> list[str]:
    digits = Thresholds(curve._edition).digits
    cells = (ENGLISH.plain_value(y, curve._quantity, digits(curve.target, y)) for y in curve.values)
    return ["-" if index in curve.errors else cell for index, cell in enumerate(cells)]


def _on_the_point(cells: list[str]) -> list[str]:
    """Padded so that the decimal points of a column line up."""
    tails = [len(cell) - cell.index(".") if "." in cell else 0 for cell in cells]
    longest = max(tails)
    return [cell + " " * (longest - tail) * cell[-1].isdigit() for cell, tail in zip(cells, tails, strict=True)]


def remark_lines(sweep: Sweep) -> Iterator[str]:
    for curve in sweep.curves:
        if curve.breaks:
            yield "\n" + wrapped(f"Breaks in {curve.name}")
        for item in curve.breaks[:_MOST_BREAKS]:
            near = min(sweep.x, key=lambda x: abs(x - item.at))
            at = ENGLISH.plain_amount(item.at, curve._varied, safe_digits(item.at, [near]))
            yield wrapped(_told(curve, item), f"  {at}: ", "    ")
        if len(curve.breaks) > _MOST_BREAKS:
            yield f"  and {len(curve.breaks) - _MOST_BREAKS} more, which --json lists"
        failed = list(curve.errors)
        sample = ((index, curve.errors[index]) for index in failed[:: len(failed) // 200 + 1][::-1])
        firsts = {error.code: (index, error) for index, error in sample}
        if firsts:
            yield "\n" + wrapped(f"No result for {curve.name} at {len(curve.errors):,} of {len(sweep.x):,} points")
        for index, error in sorted(firsts.values(), key=lambda first: first[0]):
            at = ENGLISH.plain_amount(sweep.x[index], curve._varied)
            yield wrapped(error.problems[0].message, f"  {at}: ", "    ")
        yield from notice_lines(curve.notices, f"Notices on {curve.name}")


def _told(curve: Curve, item: Break) -> str:
    def shown(value: Value) -> str:
        return ENGLISH.plain_amount(value, curve._quantity)

    change = f"{item.begins[0]} takes over" if item.begins else f"{item.ends[0]} ends" if item.ends else ""
    if item.begins and item.ends:
        within = item.begins[0] == item.ends[0]
        change = f"another case of {change}" if within else f"{change} from {item.ends[0]}"
    if item.at in curve.takeovers:
        change = f"point {curve.takeovers[item.at]} takes over" + (f", with {item.begins[0]}" if item.begins else "")
    if item.kind == "takeover":
        return f"{change}, at {shown(item.value)}"
    apart = shown(item.value) not in (shown(item.before), shown(item.after)) or shown(item.before) == shown(item.after)
    move = f"from {shown(item.before)} to {shown(item.after)}" + f", and {shown(item.value)} at the point" * apart
    return "; ".join(filter(None, [f"{item.kind} {move}", change]))
