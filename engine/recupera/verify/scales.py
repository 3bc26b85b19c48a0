"""Advises on two sides of a formula that differ in scale.

Asking for a factor would spoil a formula whose numbers are right already, so that is the last advice, not the first.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from recupera.language import syntax
from recupera.language.syntax import Binary, Expr, Number, Unary

_MOST_FACTORS = 6
_SHARES = ("%", "‰", "ppm")
_LARGEST_FRACTION = 1.5  # a term that is larger than this is no share of a whole


def factor(decades: float) -> str:
    return f"{10**decades:.10g}" if abs(decades) < 300 else f"10^{decades:.0f}"


def shown(expr: Expr, instead: str = "") -> str:
    text = syntax.to_text(syntax.bare(expr))
    return text if len(text) <= 40 else instead or text[:36].rstrip() + " …"


def _replaced(expr: Expr, new: Mapping[int, Expr], turned: bool = False) -> Expr:
    """With other nodes, by `id`. With `turned`, those divide where they multiplied, and the other way round."""
    if id(expr) in new:
        return new[id(expr)]
    parts = tuple(_replaced(child, new, turned) for child in syntax.children(expr))
    if turned and isinstance(expr, Binary) and expr.op in "*/":
        if id(expr.right) in new:
            return Binary("/" if expr.op == "*" else "*", *parts)
        if id(expr.left) in new and expr.op == "*":
            return Binary("/", parts[1], parts[0])
    return syntax.with_children(expr, parts)


def _is_large(expr: Expr) -> bool:
    return isinstance(expr, Number) and not expr.unit and _LARGEST_FRACTION < float(expr.text) < math.inf


def _is_no_fraction(expr: Expr) -> bool:
    """Whether its numbers show that it counts in larger figures: a term such as 10.5, or such as 4.56 * ln(x)."""
    expr = syntax.bare(expr)
    function, parts = syntax.function_of(expr), syntax.children(expr)
    if function is None or function.unit not in ("sum", "difference", "product", "common", "kept", "size", "chosen"):
        return False
    if function.unit == "product":
        is_fitted = any(syntax.is_call(syntax.bare(part), "arithmetic") for part in parts)
        return (is_fitted and any(map(_is_large, parts))) or any(map(_is_no_fraction, parts))
    terms = parts[:1] if function.kind == "rounding" else parts
    return any(_is_large(part) or _is_no_fraction(part) for part in terms)


class ScaleAdvice:
    """`units` holds the size, in decades, of each unit that a factor could have. `fit` tries two mended sides."""

    def __init__(self, whole: Expr, units: Mapping[str, float], fit: Callable[[Expr, Expr], bool]) -> None:
        self.whole, self.units, self.fit = whole, units, fit

    def _unit(self, decades: float) -> str | None:
        return next((text for text, size in self.units.items() if abs(size - decades) < 1e-9), None)

    def _factors(self, sides: Sequence[Expr]) -> Iterator[dict[int, Number]]:
        """Each set of the numbers that could be conversions, with the units that would make them so."""
        numbers = [node for side in sides for node in syntax.walk(side) if type(node) is Number]
        found: dict[int, Number] = {}
        for number in (number for number in numbers if 0 < float(number.text) < math.inf and float(number.text) != 1):
            if unit := self._unit(-math.log10(float(number.text))):
                found[id(number)] = Number(number.text, unit)
        yield found
        for count in range(1, min(len(found), _MOST_FACTORS + 1)):
            yield from map(dict, itertools.combinations(list(found.items())[:_MOST_FACTORS], count))

    def hint(self, left: Expr, right: Expr, decades: float, plain: Expr | None) -> str:
        """The unit of `right` is so many `decades` larger. `plain` is the side that has none, if it may change."""
        for turned in (False, True):
            for new in filter(None, self._factors((left, right))):
                if self.fit(_replaced(left, new, turned), _replaced(right, new, turned)):
                    numbers = " and ".join(dict.fromkeys(number.text for number in new.values()))
                    cause = "works the wrong way round" if turned else "needs only its unit"
                    mended = syntax.to_text(_replaced(self.whole, new, turned))
                    return f"A conversion by {numbers} {cause}: write `{mended}`."
        if plain is left:
            right, decades = left, -decades
        unit = self._unit(-abs(decades))
        is_share = plain is not None and unit in _SHARES
        if is_share and _is_no_fraction(right):
            marked = Binary("*", Unary("()", syntax.bare(right)), Number("1", unit))
            mended = syntax.to_text(_replaced(self.whole, {id(right): marked}))
            return f"Its numbers count in {unit} already, so write `{mended}`. Only a fraction takes a factor."
        subject = shown(right, "it")
        is_sum = subject != "it" and syntax.binding(syntax.bare(right)) < syntax.binding(Binary("*", left, right))
        subject = f"({subject})" if is_sum else subject
        action = f"{'Multiply' if decades > 0 else 'Divide'} {subject} by {factor(abs(decades))}"
        action += f"[{unit}]." if unit else ", with that factor's unit in brackets, as in 1000[W/kW]."
        has_numbers = any(
            type(node) is Number and float(node.text) != 1 for side in (left, right) for node in syntax.walk(side)
        )
        return (
            f"{action} If its numbers allow for that already, by 1[{unit or 'unit'}] instead."
            if has_numbers or is_share
            else action
        )
