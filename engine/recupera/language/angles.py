"""Tells from the declared units whether a formula's angles are in degrees. Any other angle is in radians."""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction

from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.functions import FUNCTIONS
from recupera.language.slips import Slip
from recupera.language.syntax import Call, Expr, Name, Number
from recupera.language.tokens import Token
from recupera.units import ANGLE, parse_unit

_CONVERTS = r"(?=.*\b180\b).*\b(?:pi\b|3\.14)|.*\b(?:57\.(?:29|3\b)|0\.017[45])"


def _degrees_in(unit: str) -> Fraction:
    """The power to which a unit holds degrees."""
    found = parse_unit(re.sub(r"\brad(?:ians?)?\b", "1", unit)) if re.search("deg|[°º]", unit) else None
    return dict(found.dimension if found else ()).get(ANGLE, Fraction(0))


def _degrees_of(expr: Expr, units: Mapping[str, str]) -> Fraction:
    expr = syntax.bare(expr)
    function = syntax.function_of(expr)
    if function is None:
        unit = units.get(expr.name) if isinstance(expr, Name) else expr.unit if isinstance(expr, Number) else None
        return _degrees_in(unit or "")
    if function.unit == "fixed":
        return _degrees_in(function.gives)
    powers = [_degrees_of(operand, units) for operand in syntax.children(expr)]
    match function.unit, syntax.children(expr)[-1]:
        case "product" | "quotient", _:
            return powers[0] + powers[1] * (1 if function.unit == "product" else -1)
        case "power", Number(text) if text != "infinity":
            return powers[0] * Fraction(text)
        case "square root", _:
            return powers[0] / 2
        case "plain" | "count" | "compared" | "none", _:
            return Fraction(0)
    return next(filter(None, powers), Fraction(0))


def with_angle_rows(formula: Expr, units: Mapping[str, str]) -> Expr:
    """For a formula that no parser of ours made. An angle that it converts itself, with π, is in radians."""
    has_degrees = any(_degrees_of(one, units) for one in syntax.walk(formula) if isinstance(one, Name | Number))

    def chosen(expr: Expr) -> Expr:
        parts = tuple(map(chosen, syntax.children(expr)))
        if isinstance(expr, Call) and (row := FUNCTIONS.get(f"{expr.function}_deg")):
            is_converted = Number(syntax.PI) in syntax.walk(parts[0])
            if has_degrees if row.gives == "deg" else _degrees_of(parts[0], units) and not is_converted:
                return Call(f"{expr.function}_deg", parts)
        return syntax.with_children(expr, parts)

    return chosen(formula) if has_degrees else formula


def row_for(
    name: str, operand: Expr, offset: int, formula: Sequence[Token], units: Mapping[str, str], gives: str
) -> Function | Slip:
    """The row of a function that has one for degrees. `gives` is the formula's own unit, if it does not name it.

    An inverse gives degrees if anything in its formula is in degrees.
    """
    in_radians, in_degrees = FUNCTIONS[name], FUNCTIONS[f"{name}_deg"]
    typed = syntax.to_text(operand).replace("π", "pi")
    if in_degrees.gives == "deg":
        used = (token.text.strip("[]") if token.kind != "name" else units.get(token.text, "") for token in formula)
        is_degrees = any(map(_degrees_in, (gives, *used))) or "deg" in {token.text for token in formula} - units.keys()
        typed = " ".join(token.text for token in formula)
    else:
        is_degrees = bool(_degrees_of(operand, units))
        if re.fullmatch(r"-?[0-9.]*[1-9][0-9.]*", typed):
            hint = f"Write {name}({typed}°) or {name}({typed}[rad])."
            return Slip(offset, f"The angle {typed} may be in degrees or in radians.", hint)
        if not is_degrees and re.search(r"/ 1\[(?:deg|°)\]", typed) and not re.match(_CONVERTS, typed):
            return Slip(offset, f"{name}() would take those degrees for radians.", "Leave out the division by 1°.")
    if is_degrees and re.match(_CONVERTS, typed):
        message = f"{name}() works in degrees here, so the conversion would be made twice."
        return Slip(offset, message, "Leave out the factor between degrees and radians.")
    return in_degrees if is_degrees else in_radians
