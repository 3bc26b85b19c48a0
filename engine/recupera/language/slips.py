"""What people type in a formula that could be misread, each with the text that they probably mean."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from recupera.errors import quoted
from recupera.language.tokens import Token, ends_a_value, tokens
from recupera.units import conversion, parse_unit, pretty_unit

_DAY, _MONTH, _YEAR = "(?:0?[1-9]|[12][0-9]|3[01])", "(?:0?[1-9]|1[0-2])", "(?:19|20|21)[0-9]{2}"
_DATE = re.compile(
    rf"(?<![\w.\"'“„‘])(?:{_YEAR}([-–/.]){_MONTH}\1{_DAY}|{_DAY}([-–/.]){_DAY}\2{_YEAR})(?![0-9\"']|\.[0-9])"
    # With spaces it is arithmetic, unless a leading zero gives it away.
    rf"|(?<![\w.]){_YEAR} [-–] (?:0[1-9] [-–] {_DAY}|{_MONTH} [-–] 0[1-9])(?![0-9.])"
)
_BARE_UNIT = re.compile(r"[^\s,;<>=≤≥+\[\]]+")
_WORD = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


class Slip(NamedTuple):
    offset: int
    message: str
    hint: str
    typed: str = ""


def mended(text: str, start: int, end: int, new: str) -> str:
    """The formula with a part replaced, in backticks. Of a long one, only what lies around that part."""
    before, after = text[:start], text[end:]
    before = before if len(before) <= 60 else "… " + before[-40:].partition(" ")[2]
    after = after if len(after) <= 60 else after[:40].rpartition(" ")[0] + " …"
    return f"`{' '.join((before + new + after).split())}`"


def date_in(text: str) -> Slip | None:
    """A date would otherwise be worked out as a subtraction or a division."""
    found = _DATE.search(text) if re.search("[0-9]{4}", text) else None
    if not found:
        return None
    parts = re.findall("[0-9]+", found[0])
    year, month, day = map(int, parts if len(parts[0]) == 4 else parts[::-1])
    if month > 12:
        month, day = day, month
    meant = f"{year}-{month:02}-{day:02}"
    literal = f'"{meant}"' if re.search(r"(?i)\bdate\s*\(\s*$", text[: found.start()]) else f'date("{meant}")'
    hint = (
        f"For a quantity of `type: date`, write {mended(text, *found.span(), literal)}. "
        f"For the days on which a rule is in force, give the entry or its act a line `from: {meant}`, or `until`."
    )
    return Slip(found.start(), f"{found[0]} is a date, which would be worked out as arithmetic.", hint)


def unclear_points(text: str) -> Iterator[Slip]:
    """Numbers such as 1.500, whose last zero suggests thousands. 1.013 and 0.500 have one meaning."""
    for token in tokens(text) if re.search(r"\.[0-9][0-9]0", text) else ():
        if token.kind == "number" and re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9][0-9]0", token.text):
            meanings = token.text.replace(".", ""), token.text.rstrip("0").rstrip(".")
            whole, decimal = (mended(text, token.offset, token.end, meaning) for meaning in meanings)
            message = f"The point in {token.text} may mark thousands or decimals."
            yield Slip(token.offset, message, f"Write {whole} or {decimal}.", token.text)


def comma_hint(text: str) -> str:
    """For a comma between digits."""
    grouped = re.search(r"(?<![\w.])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])", text)
    if grouped:
        whole = mended(text, *grouped.span(), grouped[0].replace(",", ""))
        return f"Write decimals with a point, and thousands without a mark: {whole}."
    commas = [found.start() for found in re.finditer("(?<=[0-9]),(?=[0-9])", text)]
    if not commas:
        return "Write decimals with a point."
    pointed = re.sub(r"(?<![\w.])([0-9]+),(?=[0-9])", r"\1.", text)
    return f"Write decimals with a point: {mended(pointed, commas[0], commas[0], '')}."


def operator_hint(text: str, before: Token, token: Token, after: Token) -> str:
    """For a token that stands where an operator should."""
    if token.text == ",":
        return comma_hint(text)
    if token.text == "%" and before.kind == "number":
        fraction = f"{Decimal(before.text).scaleb(-2):f}"
        return f"Write a percentage as a fraction: {mended(text, before.offset, token.end, fraction)}."
    if token.kind == before.kind == "number" and re.fullmatch(r"\.?[0-9]{3}(\.[0-9]+)?", token.text):
        whole = (before.text if token.text[0] != "." else before.text.replace(".", "")) + token.text.lstrip(".")
        return f"Write thousands without a mark: {mended(text, before.offset, token.end, whole)}."
    starts_a_value = after.kind in ("name", "number") or after.text == "("
    if token.text in ("x", "X", ".", ":") and starts_a_value and after.text not in ("and", "or", "in", "not"):
        action, sign = ("Divide", "/") if token.text == ":" else ("Multiply", "*")
        return f"{action} with {sign}: {mended(text, token.offset, token.end, f' {sign} ')}."
    if ends_a_value(before) and (token.kind in ("name", "number", "unit") or token.text == "("):
        return f"Is an operator such as * missing, as in {mended(text, token.offset, token.offset, ' * ')}?"
    return ""


def is_arithmetic(unit: str, units: Mapping[str, str]) -> bool:
    """Whether the square brackets behind a number hold a sum or quantities, and not its unit."""
    names_quantity = not units.keys().isdisjoint(_WORD.findall(unit))
    return bool(re.search(r"\+|\S\s+[-−–]\s", unit)) or (names_quantity and parse_unit(unit) is None)


def bare_unit(text: str, number: Token, offset: int, units: Mapping[str, str]) -> str | Slip | None:
    """The unit that follows a number without brackets, as in 1500 m3/h. `units` are those of the quantities.

    A formula never converts, so a unit counts only if it is the one that the formula's quantities have.
    """
    found = _BARE_UNIT.match(text, offset)
    typed = found[0] if found else ""
    angle = re.match(r"[°º](?! ?[CFcf]\b|\w|/s\b)|(?:deg|rad)\b(?!/s\b)", text[offset:])
    typed = angle[0] if angle else typed
    while typed.count(")") > typed.count("("):
        typed = typed.rpartition(")")[0]
    words = _WORD.findall(typed)
    unit = None if words and units.keys() >= set(words) else parse_unit(typed)
    if unit is None:
        return None
    end = offset + len(typed)
    names = (token.text for token in tokens(text[:offset] + " " + text[end:]) if token.text in units)
    declared = {name: parse_unit(units[name]) for name in names}
    alike = {name: own for name, own in declared.items() if own and own.dimension == unit.dimension}
    rival = next((name for name, own in alike.items() if own != unit), None)
    if units.keys().isdisjoint(words) and not rival and (alike or angle or (units and "/" in typed)):
        return typed
    if typed == "%" or not (units or len(typed) > 1):
        return None
    if rival and unit not in alike.values() and not (unit.offset or alike[rival].offset):
        value = float(Decimal(number.text)) * float(conversion(typed, units[rival])[0])
        message = f"{rival} is in {pretty_unit(units[rival]) or 'no unit'}, and a formula never converts {typed}."
        return Slip(offset, message, f"Write {mended(text, number.offset, end, f'{value:.12g}[{units[rival]}]')}.")
    hint = f"If it is one, write {mended(text, number.end, end, f'[{typed}]')}; if not, put * before it."
    return Slip(offset, f"It is unclear whether {quoted(typed)} is the unit of {number.text}.", hint)
