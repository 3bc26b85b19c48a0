"""Reads numbers as people type them."""

import math
import re
from fractions import Fraction

from recupera import limits
from recupera.errors import InputError, Problem, quoted
from recupera.rules.model import Quantity
from recupera.units import conversion

_GAPS = " \u00a0\u202f\u2009'’"
_BARE = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")
# These are compiled when they are first used, as many cases need none of them.
_NUMBER_AND_UNIT = (
    rf"(?s)([-+]?)\s*((?:[0-9]{{1,3}}(?:[{_GAPS}][0-9]{{3}})+(?![0-9]))?[0-9.,]*)(?:[eE]([-+]?[0-9]+))?\s*(.*)"
)
_POINT_OR_THOUSANDS = r"\s*(?:€|EUR)?\s*[-+−–]?\s*([1-9][0-9]{0,2}\.[0-9]{3})(?![0-9,.]|[eE][-+]?[0-9])"
_DECIMALS = {mark: rf"(?<![0-9.,])(0[{mark}][0-9]|[0-9]+[{mark}]([0-9]{{1,2}}|[0-9]{{4,}})(?![0-9]))" for mark in ".,"}
_GROUPED = {mark: rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+" for mark in ".,"}


def _refusal(code: str, message: str, hint: str = "", **values: str) -> InputError:
    return InputError(Problem(code, message, None, hint, values=values))


def split_number(text: str, decimal_mark: str | None = None) -> tuple[Fraction, str]:
    """The exact number at the start of a text, and the unit behind it.

    Without `decimal_mark`, a lone point is a decimal point, and so is a lone comma unless it could part thousands.
    """
    typed = text.strip()
    plain = re.sub(r"^(€|EUR)\s*(.*)", r"\2 \1", typed.replace("−", "-").replace("–", "-"))
    found = re.fullmatch(_NUMBER_AND_UNIT, plain)
    if not found or not found[2].strip(".,") or re.match(r"[0-9_.,+-](?!\s*/)", found[4]):
        raise _refusal("not-a-number", f"{quoted(typed)} is not a number.", text=typed)
    sign, digits, power, unit = found.groups()
    if len(typed) > limits.NUMBER_LENGTH or abs(int(power or 0)) > 400:
        raise _refusal("limit", f"{quoted(typed)} is too long, too large or too small for a number.", text=typed)
    digits = re.sub(f"[{_GAPS}]", "", digits)
    mark = decimal_mark or _decimal_mark(digits, typed)
    whole, _, decimals = digits.partition(mark)
    separator = "," if mark == "." else "."
    if (separator in whole and not re.fullmatch(_GROUPED[separator], whole)) or not (decimals or "0").isdigit():
        raise _refusal("not-a-number", f"{quoted(typed)} is not a number.", "Check its points and commas.", text=typed)
    number = Fraction(int(sign + whole.replace(separator, "") + decimals), 10 ** len(decimals))
    return number * Fraction(10) ** int(power or 0), unit.strip()


def _decimal_mark(digits: str, typed: str) -> str:
    if digits.count(",") == 1 and re.fullmatch(_GROUPED[","], digits):
        whole, fraction = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        message = f"{quoted(typed)} is ambiguous: the comma may mark thousands or decimals."
        raise _refusal(
            "ambiguous", message, f"Write {whole} or {fraction}.", text=typed, whole=whole, fraction=fraction
        )
    last = "," if digits.rfind(",") > digits.rfind(".") else "."
    return last if digits.count(last) <= 1 else "," if last == "." else "."


def shows_decimals(text: str, mark: str) -> bool:
    """Whether the text holds a number in which this mark cannot part thousands."""
    return mark in text and bool(re.search(_DECIMALS[mark], text))


def may_be_thousands(text: str, quantity: Quantity, bare_unit: str = "") -> str | None:
    """The digits of a text such as 1.200 mm, if twelve hundred would lie in the quantity's range too."""
    if not (quantity.numeric and (found := re.match(_POINT_OR_THOUSANDS, text))):
        return None
    try:
        number = read_number(text, quantity.unit, ",", bare_unit)
    except InputError:
        return None
    return found[1] if quantity.range.low <= number <= quantity.range.high else None


def either_reading(digits: str) -> str:
    """How to write what `may_be_thousands` found, so that it is clear."""
    return f"Write {digits.replace('.', '')} or {digits}0."


def read_number(text: str, unit: str, decimal_mark: str | None = None, bare_unit: str = "") -> float:
    """A number in `unit`. The text may name another unit; if it names none, it is in `bare_unit` or else in `unit`."""
    if decimal_mark != "," and not bare_unit and _BARE.fullmatch(text):
        return float(text) + 0.0
    number, typed_unit = split_number(text, decimal_mark)
    factor, offset = conversion(typed_unit or bare_unit or unit, unit)
    try:
        return float(number * factor + offset)
    except OverflowError:
        raise _refusal("limit", f"{quoted(text)} is too large for a number.", text=text) from None


class Figure(float):
    """A number that remembers how it was typed: the arguments of `read_number`."""

    typed: tuple[str, str, str | None, str]

    def as_typed(self) -> tuple[float, int, float]:
        """The number before any conversion, how many decimals it shows, and the factor that converts it.

        >>> figure = Figure(0.025)
        >>> figure.typed = "25,0 mm", "m", None, ""
        >>> figure.as_typed()
        (25.0, 1, 0.001)
        """
        text, unit, decimal_mark, bare_unit = self.typed
        number, typed_unit = split_number(text, decimal_mark)
        digits = re.search(rf"[0-9.,](?:[0-9.,]|[{_GAPS}](?=[0-9]{{3}}))*", text)
        assert digits is not None
        # All of its digits, read as a whole number, are the number times a power of ten.
        whole = int(re.sub("[^0-9]", "", digits[0]))
        decimals = round(math.log10(whole / abs(number))) if number else 0
        return float(number), decimals, float(conversion(typed_unit or bare_unit or unit, unit)[0])
