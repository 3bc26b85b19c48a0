"""A sweep as a chart: a panel for each unit, a mark where another equation takes over, and a break at each cliff."""

import io
import itertools
import textwrap
import threading
import warnings
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from recupera.analysis.breaks import value_at
from recupera.analysis.line import TYPED_DIGITS, digits_of, is_number
from recupera.analysis.sweep import Curve, Sweep
from recupera.render.terminal import inert
from recupera.rules.model import Quantity, Value, in_language
from recupera.units import pretty_unit
from recupera.words.language import language
from recupera.words.numbers import format_number, safe_digits

# Okabe and Ito's colours, with dashes as well, so that curves can be told apart in grey and where they coincide.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
_DASHES = ("-", "--", "-.", ":")
_MOST_MARKS = 12
_LIMIT_COLOUR, _OWN_COLOUR = "#b3261e", "#16232e"
_DOUBT_COLOUR = "#f7d9a0"
_BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1}
_STYLE: Any = {
    "text.parse_math": False,  # labels come from rule files, so a dollar sign is just that
    "svg.fonttype": "none",
    "svg.hashsalt": "recupera",
    "font.size": 9.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "grid.color": "#e8e8e8",
    "legend.frameon": False,
}
# matplotlib's settings belong to the process, and a server draws from several threads.
_DRAWING = threading.Lock()


class Marks(NamedTuple):
    """What a chart of one case shows beside its curves. Numbers are in the declared units.

    `own` is the case itself, with its label. `levels` are limits on the result and `edges` limits on the input, each
    with its label. `units` holds the factor and the unit in which to show a quantity, and `citations` what to call an
    equation.
    """

    own: tuple[float, Value, str] | None = None
    levels: Sequence[tuple[float, str]] = ()
    edges: Sequence[tuple[float, str]] = ()
    units: Mapping[str, tuple[float, str]] = {}
    citations: Mapping[str, str] = {}


def chart_bytes(sweep: Sweep, form: str, lang: str = "en", title: str = "", marks: Marks | None = None) -> bytes:
    """`form` is svg or png. With `marks`, the chart is made for a narrow column."""
    from matplotlib import style
    from matplotlib.figure import Figure

    panels: dict[str, list[Curve]] = {}
    for curve in sweep.curves:
        panels.setdefault(curve._quantity.unit or f"values of {curve.target}", []).append(curve)
    with _DRAWING, style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure = Figure(figsize=(5.2, 3.6) if marks else (7.2, 1.8 + 2.5 * len(panels)), layout="constrained")
        column = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
        for axes, curves in zip(column, panels.values(), strict=True):
            _Panel(axes, curves, lang, marks or Marks()).draw(sweep.x[0], sweep.x[-1])
        column[-1].set_xlabel(_axis_label([sweep.curves[0]._varied], lang, 60 if marks else 90, marks or Marks()))
        if title:
            figure.suptitle(textwrap.fill(inert(title), 80, max_lines=2), fontsize=11)
        metadata = dict.fromkeys(("Date", "Creator", "Format", "Type") if form == "svg" else ("Software",))
        output = io.BytesIO()
        figure.savefig(output, format=form, dpi=150, metadata=metadata)
    return output.getvalue()


def _axis_label(quantities: Sequence[Quantity], lang: str, width: int, marks: Marks) -> str:
    first = quantities[0]
    names = list(dict.fromkeys(quantity.name for quantity in quantities))
    subject = ", ".join(filter(None, [in_language(first.label, lang), first.name] if len(names) == 1 else names))
    unit = pretty_unit(first.unit)
    if first.name in marks.units:
        subject, unit = in_language(first.label, lang) or first.name, marks.units[first.name][1]
    unit = f"\u00a0({unit or '–'})" if first.numeric else ""
    return textwrap.fill(inert(subject + unit), width, break_long_words=False).replace("\u00a0", " ")


def _limits_beside_a_pole(curves: Sequence[Curve]) -> tuple[float, float] | None:
    """Right next to a pole, the value would dwarf all the others."""
    usual = [y for curve in curves for y in map(value_at, curve._points) if is_number(y)]
    drawn = [y for curve in curves for segment in curve.segments for _, y in segment if is_number(y)]
    spread = max(usual, default=0) - min(usual, default=0)
    if not spread or max(drawn) - min(drawn) < 3 * spread:
        return None
    return min(usual) - spread / 10, max(usual) + spread / 10


class _Panel:
    def __init__(self, axes: Any, curves: Sequence[Curve], lang: str, marks: Marks) -> None:
        self.axes, self.curves, self.lang, self.t, self.marked = axes, curves, lang, language(lang), marks
        quantity = curves[0]._quantity
        self.x_factor, self.y_factor = (marks.units.get(one.name, (1.0,))[0] for one in (curves[0]._varied, quantity))
        met = (value for curve in curves for segment in curve.segments for _, value in segment)
        declared: list[Value] = [False, True] if quantity.type == "yes/no" else list(quantity.choices)[::-1]
        self.levels = None if quantity.numeric else list(dict.fromkeys([*declared, *met]))
        self.limits = _limits_beside_a_pole(curves)

    def number(self, value: float, digits: int = 6) -> str:
        return self.t.typed(format_number(value, digits)).replace("-", "−")

    def height(self, value: Value) -> Value:
        return value if self.levels is None else self.levels.index(value)

    def draw(self, low: float, high: float) -> None:
        axes = self.axes
        styles = zip(self.curves, itertools.cycle(_COLOURS), itertools.cycle(_DASHES))
        handles = [self.curve(curve, colour, dashes) for curve, colour, dashes in styles]
        axes.set_xlim(low, high)
        axes.margins(y=0.1)
        if self.limits:
            axes.set_ylim(self.limits)
        axes.xaxis.set_major_formatter(lambda x, _: self.number(round(x * self.x_factor, 12), 10))
        if self.levels is None:
            axes.yaxis.set_major_formatter(lambda y, _: self.number(round(y * self.y_factor, 12), 10))
        else:
            words = (inert(self.t.plain_value(level, self.curves[0]._quantity)) for level in self.levels)
            axes.set_yticks(range(len(self.levels)), list(words))
        axes.set_ylabel(_axis_label([curve._quantity for curve in self.curves], self.lang, 38, self.marked))
        self.marks(low, high)
        self.sets_used(low, high)
        self.thresholds(low, high)
        self.own_case(low, high)
        if len(self.curves) > 1:
            axes.legend(handles, [self.legend(curve) for curve in self.curves], fontsize=8.5)

    def legend(self, curve: Curve) -> str:
        several = len({other.target for other in self.curves}) > 1
        label = (in_language(curve._quantity.label, self.lang) or curve.target) if several else ""
        region = in_language(curve._edition.ruleset.label, self.lang) or curve.region
        rules = curve._suffix.replace(curve.region, region, 1)
        return textwrap.fill(inert(", ".join(filter(None, [label, rules]))), 60)

    def curve(self, curve: Curve, colour: str, dashes: str) -> Any:
        line = {"color": colour, "linestyle": dashes, "linewidth": 1.8}
        for segment in curve.segments:
            xs, heights = [x for x, _ in segment], [self.height(value) for _, value in segment]
            self.axes.plot(xs, heights, **line, marker="." if len(segment) == 1 or curve._line.whole else "")
        for item in curve.breaks if len(curve.breaks) <= 3 * _MOST_MARKS else ():
            if item.kind != "takeover" and digits_of(item.at) > TYPED_DIGITS:
                continue  # no decimal lies on this threshold, so neither side owns it
            # As in a textbook: the dot is filled on the side that the point itself belongs to.
            others = () if item.kind == "takeover" else (item.before, item.after)
            for value, face in (*((other, "white") for other in others), (item.value, colour)):
                if value is not None and value != float("inf"):
                    dot = {"markersize": 5, "markerfacecolor": face, "color": colour, "clip_on": bool(self.limits)}
                    self.axes.plot([item.at], [self.height(value)], "o", **dot)
        return self.axes.plot([], [], **line)[0]

    def marks(self, low: float, high: float) -> None:
        """A rule at each change of equation, labelled above the panel where there is room."""
        changes: dict[str, tuple[float, dict[str, None]]] = {}
        for item in (item for curve in self.curves for item in curve.breaks if item.at not in curve.takeovers):
            if item.begins or item.ends:
                own = [self.marked.own[0]] if self.marked.own else []
                text = self.number(item.at * self.x_factor, safe_digits(item.at, own, 5))
                changes.setdefault(text, (item.at, {}))[1].update(dict.fromkeys(item.begins[:1]))
        free_from = -1.0
        for text, (x, ids) in sorted(changes.items(), key=lambda change: change[1][0])[: 3 * _MOST_MARKS]:
            self.axes.axvline(x, color="#999999", linewidth=0.8, linestyle=(0, (2, 3)), zorder=1.6)
            cited = filter(None, (self.marked.citations.get(equation, equation) for equation in list(ids)[:2]))
            lines = [*(f"→ {inert(citation)}" for citation in cited), text]
            half = max(map(len, lines)) * 0.0375 / self.axes.figure.get_figwidth()
            centre = min(max((x - low) / (high - low), half), 1 - half)
            if centre - half > free_from:
                place = {"transform": self.axes.transAxes, "ha": "center", "va": "bottom"}
                self.axes.text(centre, 1.01, "\n".join(lines), fontsize=8, color="#555555", **place)
                free_from = centre + half

    def sets_used(self, low: float, high: float) -> None:
        """A band along the foot, with the set of inputs that each stretch uses; amber where that is not valid."""
        curve, axes = self.curves[0], self.axes
        stretches = curve.sets_used
        if not stretches:
            return
        bottom, top = axes.get_ylim()
        axes.set_ylim(bottom - 0.14 * (top - bottom), top)
        if self.levels is None:  # the room for the band is no part of the scale
            axes.set_yticks([y for y in axes.get_yticks() if bottom <= y <= top])
        place = {"transform": axes.get_xaxis_transform(), "va": "center", "fontsize": 8, "color": _OWN_COLOUR}
        for (start, end, name, is_valid), shade in zip(stretches, itertools.cycle(("#dcebf5", "#bcd9ec"))):
            axes.axvspan(start, end, 0, 0.09, color=shade if is_valid else _DOUBT_COLOUR, linewidth=0, zorder=1.7)
            room = int((end - start) / (high - low) * axes.figure.get_figwidth() * 11)  # in letters
            label = inert(name)
            if start > low:
                axes.axvline(start, color=_COLOURS[0], linewidth=0.6, zorder=1.6)
                dated = f"{label}: {self.number(start * self.x_factor, 5)} →"
                label = dated if len(dated) <= room else label
            axes.text((start + end) / 2, 0.042, label[: max(room, 1)], ha="center", **place)

    def thresholds(self, low: float, high: float) -> None:
        """Limits on the input within the span; limits on the result within the curve's reach, and the nearest one."""
        axes, line = self.axes, {"color": _LIMIT_COLOUR, "linewidth": 1.1, "linestyle": (0, (5, 3))}
        text = {"fontsize": 8, "color": _LIMIT_COLOUR, "textcoords": "offset points", "bbox": _BACKING}
        for x, label in (edge for edge in self.marked.edges if low < edge[0] < high):
            axes.axvline(x, **line)
            place = {"xycoords": axes.get_xaxis_transform(), "rotation": 90, "ha": "right", "va": "bottom"}
            axes.annotate(inert(label), (x, 0), (-3, 4), **place, **text)
        if self.levels is not None or not self.marked.levels:
            return
        bottom, top = axes.get_ylim()
        distances = [max(bottom - y, y - top, 0) for y, _ in self.marked.levels]
        for (y, label), distance in zip(self.marked.levels, distances, strict=True):
            if distance == min(distances) <= 2 * (top - bottom):
                axes.axhline(y, **line)
                axes.annotate(inert(label), (0, y), (4, 3), xycoords=axes.get_yaxis_transform(), **text)

    def own_case(self, low: float, high: float) -> None:
        x, value, label = self.marked.own or (0.0, None, "")
        if low <= x <= high and value not in (None, float("inf")) and (self.levels is None or value in self.levels):
            y = self.height(value)
            dot = {"markersize": 8, "color": _OWN_COLOUR, "markeredgecolor": "white", "zorder": 5, "clip_on": False}
            self.axes.plot([x], [y], "D", **dot)
            # The label goes towards the middle, on the side that the curve leaves free.
            side = 1 if x < (low + high) / 2 else -1
            points = (point for segment in self.curves[0].segments for point in segment)
            ahead = min(points, key=lambda point: abs(point[0] - x - side * (high - low) / 5), default=(x, value))
            offset = (7 * side, 12 if self.height(ahead[1]) < y else -12)
            place = {"ha": "left" if side > 0 else "right", "va": "center"}
            text = {"fontsize": 9, "fontweight": "bold", "color": _OWN_COLOUR, "bbox": _BACKING, "zorder": 6}
            self.axes.annotate(inert(label), (x, y), offset, textcoords="offset points", **place, **text)
