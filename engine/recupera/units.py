"""Units as an exact scale and a dimension.

A rule file may declare any unit that pint knows. Beside a value, only those of a list are read, because pint finds a
meaning for nearly any letters: to it, `gr` is grains. Products and powers are read here too,
because pint's expression parser would work out `9**9**9`.
"""

import functools
import math
import re
from fractions import Fraction
from typing import Any, NamedTuple

from recupera.cache import cached
from recupera.errors import InputError, Problem, quoted

_USUAL = (
    "m mm cm dm km um µm μm in inch ft l L s min h hr hour day d year a kg g mg t K W kW MW J kJ MJ GJ Wh kWh MWh "
    "Pa hPa kPa mbar bar Hz cfm EUR kEUR degC degF delta_degC"
)
# What else may be typed. Left out are those that one wrong letter case turns into another, such as mWh and Mg.
_LISTED = (
    "yd mi ml mL cl dl hl ha ms sec week month yr µg μg lb oz tonne GW TJ GWh TWh cal kcal Mcal Gcal Btu BTU kBtu "
    "MPa daPa atm psi torr mmHg inHg N kN kHz MHz V mV kV A mA kA VA kVA Ah mAh ohm mol kmol USD GBP CHF MEUR cEUR "
    "delta_degF degK degR millimeter centimeter meter kilometer millimetre centimetre metre kilometre foot feet inches "
    "liter litre second minute gram kilogram pound kelvin celsius fahrenheit watt kilowatt joule kilojoule megajoule "
    "dB dBA kilowatt_hour watt_hour pascal kilopascal millibar hertz volt ampere newton "
    "degree_Celsius degree_Fahrenheit"
)
_CURRENCIES = ("EUR", "USD", "GBP", "CHF")
# A revolution counts as 1, where pint takes 2π; `u` is the Dutch hour, not the atomic mass.
_SPELLINGS = {
    **dict.fromkeys(("rpm", "RPM", "tpm"), "1/min"),
    **dict.fromkeys(("U", "rev", "tr", "omw", "-"), "1"),
    **dict.fromkeys(("u", "uur", "Std"), "h"),
    **dict.fromkeys(("jaar", "Jahr", "Jahre", "an", "ans"), "year"),
    **dict.fromkeys(("€", "euro", "Euro", "eur"), "EUR"),
    **dict.fromkeys(("°C", "°c", "℃", "C"), "degC"),
    **{"kgK": "kg*K", "Ws": "W*s", "Watt": "W"},
    **dict.fromkeys(("ct", "cent"), "cEUR"),
    **{"pa": "Pa", "rps": "1/s", "°F": "degF", "k€": "kEUR", "cfm": "ft3/min"},
}
# pint reads these in one way and many people in another: nm³ is a normal cubic metre, and tons and gallons vary.
_AMBIGUOUS = ("nm", "ton", "tons", "gal", "gallon", "gallons", "mt")
_TYPED_AMBIGUOUS = (*_AMBIGUOUS, "gr", "MBtu", "MBTU", "mBtu", "hp", "Nm", "Mm", "Mg", "MG", "Ml", "ML", "mW", "mWh")
# What the trade writes, with its meaning. Grains occur only per pound.
_TRADE = {
    **{"gr/kg": "g/kg", "gr/lb": "grain/lb", "MMBtu": "megaBtu", "MBH": "kBtu/h", "Btuh": "Btu/h", "F": "degF"},
    **{"cbm/h": "m3/h", "cmh": "m3/h", "CMH": "m3/h", "m3h": "m3/h", "lps": "l/s", "lpm": "l/min"},
}
# Pressures as the height of a column of water, by convention 9.80665 Pa a millimetre.
_WATER_COLUMNS = {
    **dict.fromkeys(("mmH2O", "mmWS", "mmWK", "mmCE", "mmwg"), Fraction("9.80665")),
    **dict.fromkeys(("inH2O", "inwg", "in.w.g.", "inwc"), Fraction("9.80665") * Fraction("25.4")),
}
_RATIOS = {"%": Fraction(1, 100), "‰": Fraction(1, 1000), "ppm": Fraction(1, 10**6)}
ANGLE = "[angle]"  # a dimension of its own, so that no angle passes for a plain number or a temperature
_ANGLES = {
    **dict.fromkeys(("deg", "°", "degree", "degrees"), Fraction(1)),
    **dict.fromkeys(("rad", "radian", "radians"), 180 / Fraction(math.pi)),
}
_LEVELS = ("dB", "dB(A)", "dB (A)", "dBA")  # logarithms, which add and compare but convert to nothing
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–", "0123456789---")
_WORD = "[A-Za-zµμ_°℃€%‰]+"
_TOKEN = rf"\s*(?:([()*/·.⋅])|(1|{_WORD}))(?:(?:\^|\*\*)?(-?[0-9]))?(?![0-9])\s*"


class Unit(NamedTuple):
    """In base units, a value is `scale * value + offset`."""

    scale: Fraction
    dimension: tuple[tuple[str, Fraction], ...] = ()
    offset: Fraction = Fraction(0)

    def times(self, other: "Unit", power: Fraction | int = 1) -> "Unit":
        exponents = dict(self.dimension)
        for name, exponent in other.dimension:
            exponents[name] = exponents.get(name, Fraction(0)) + exponent * power
        dimension = tuple(sorted(item for item in exponents.items() if item[1]))
        return Unit(self.scale * Fraction(other.scale**power), dimension)


ONE = Unit(Fraction(1))


@functools.cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(non_int_type=Fraction)
    for currency in _CURRENCIES:
        registry.define(f"{currency} = [{currency}]")
    return registry


def _from_pint(name: str) -> Unit | None:
    # pint parses what it is given as an expression, and fails in many ways on anything but a word.
    if not re.fullmatch("[°µμ]?[A-Za-z][A-Za-z_]*", name):
        return None
    import pint

    try:
        zero, one = (_registry().Quantity(Fraction(value), _registry().Unit(name)).to_base_units() for value in (0, 1))
    except (pint.PintError, ValueError, TypeError, ArithmeticError, AttributeError):
        return None
    dimension = tuple(sorted((key, Fraction(power)) for key, power in one.dimensionality.items()))
    # To pint, angles and words such as `pi` are plain numbers.
    return Unit(Fraction(one.magnitude - zero.magnitude), dimension, Fraction(zero.magnitude)) if dimension else None


@functools.cache
def usual_units() -> dict[str, Unit | None]:
    return cached("units", lambda: {name: _from_pint(name) for name in _USUAL.split() if name not in _SPELLINGS})


def _single(name: str) -> Unit | None:
    if name == "1" or name in _RATIOS:
        return Unit(_RATIOS.get(name, Fraction(1)))
    if name in _ANGLES:
        return Unit(_ANGLES[name], ((ANGLE, Fraction(1)),))
    if name in _SPELLINGS:
        return parse_unit(_SPELLINGS[name])
    return None if name in _AMBIGUOUS else usual_units().get(name) or _from_pint(name)


def _plain(text: str) -> str:
    return text.strip().translate(_SUPERSCRIPTS).replace("º", "°").replace("° ", "°")


@functools.lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit | None:
    """None if the text is not a unit. Only a temperature that stands alone keeps its offset."""
    text = _plain(text)
    if text == "-":
        return ONE
    if text in _LEVELS:
        return Unit(Fraction(1), (("[level]", Fraction(1)),))
    tokens = list(re.finditer(_TOKEN, text[:80]))
    if not tokens or "".join(token[0] for token in tokens) != text:
        return None
    if len(tokens) == 1 and tokens[0][2] and not tokens[0][3]:
        return _single(tokens[0][2])
    outer: list[tuple[Unit, int]] = []
    unit, sign, complete = ONE, 1, False
    for token in tokens:
        mark, name, power = token.groups()
        factor = _single(name) if name else None
        if mark == ")" and outer and complete:
            factor, (unit, sign) = unit, outer.pop()
        if factor:
            # In kJ/kg K, people mean the K to be below the line too, so the sign stays until the next operator.
            unit, complete = unit.times(factor, sign * int(power or 1)), True
            if unit.scale.numerator.bit_length() + unit.scale.denominator.bit_length() > 600:
                return None
        elif name or power or mark == ")":
            return None
        elif mark == "(":
            outer.append((unit, sign))
            unit, sign, complete = ONE, 1, False
        else:
            sign, complete = {"/": -1, "*": 1}.get(mark, sign), False
    return unit if complete and not outer else None


_TYPED = frozenset((*_USUAL.split(), *_LISTED.split(), *_SPELLINGS, *_RATIOS, *_ANGLES))
# KW and M3/H stand for kW and m3/h. A wrong case is never taken to mean mega, which might as well be milli.
_USUAL_CASE = {name.lower(): name for name in reversed(_USUAL.split()) if not name.startswith("M")}


@functools.lru_cache(maxsize=1024)
def typed_unit(text: str, declared: str = "") -> Unit | None:
    """The unit beside a value, if it is made of listed units and of those in the quantity's `declared` one.

    >>> typed_unit("gr/kg") == typed_unit("G/KG"), typed_unit("MBtu")
    (True, None)
    """
    text = _plain(text)
    joined = text.replace(" ", "").replace("₂", "2")
    if joined in _TRADE:
        return parse_unit(_TRADE[joined])
    if joined in _WATER_COLUMNS:
        return Unit(_WATER_COLUMNS[joined]).times(parse_unit("Pa") or ONE)
    own, goal = re.findall(_WORD, declared), parse_unit(declared)
    words = [word for word in re.findall(_WORD, text) if word not in own]
    if any(word in _TYPED_AMBIGUOUS for word in words):
        return None
    listed = all(word in _TYPED or (len(word) > 3 and word.removesuffix("s") in _TYPED) for word in words)
    unit = parse_unit(text) if listed else None
    if unit and (not goal or unit.dimension == goal.dimension):
        return unit
    recased = re.sub(_WORD, lambda word: _USUAL_CASE.get(word[0].lower(), word[0]), text)
    return (parse_unit(recased) if _TYPED.union(own).issuperset(re.findall(_WORD, recased)) else None) or unit


def conversion(source: str, target: str, difference: bool = False, declared: bool = False) -> tuple[Fraction, Fraction]:
    """The factor and the offset that take a value from one unit to another.

    A target in kelvin is a temperature difference, so 2 °C is 2 K there; `difference` makes any target one.
    With `declared`, the source too comes from a rule file.
    """
    if source == target or source == pretty_unit(target):
        return Fraction(1), Fraction(0)
    origin, goal = parse_unit(source) if declared else typed_unit(source, target), parse_unit(target)
    if goal and origin and origin.dimension != goal.dimension and source.count("/") == 2:
        origin = typed_unit(source.replace("/", "/(", 1) + ")", target) or origin  # W/m3/s for W/(m3/s)
    if origin is None or goal is None:
        message = f"{quoted(target if origin else source)} is not a known unit."
        if not origin and any(word in _TYPED_AMBIGUOUS for word in re.findall(_WORD, source)):
            message = f"{quoted(source)} is not read as a unit, because it is ambiguous."
        raise InputError(Problem("unknown-unit", message, None, _expected(target)))
    # 50 % is never meant as 500 g/kg.
    if origin.dimension != goal.dimension or (source in _RATIOS and target != "-" and target not in _RATIOS):
        message = f"{source} cannot be converted to {pretty_unit(target) or 'a plain number'}."
        raise InputError(Problem("wrong-unit", message, None, _expected(target)))
    offset = (origin.offset - goal.offset) / goal.scale if goal.offset and not difference else Fraction(0)
    return origin.scale / goal.scale, offset


def _expected(target: str) -> str:
    return "Write a bare number or a percentage." if target == "-" else f"Give it in {pretty_unit(target)}."


def pretty_unit(unit: str) -> str:
    """A unit as it is printed; empty for a plain number."""
    for plain, pretty in (("degC", "°C"), ("EUR", "€"), ("*", "·")):
        unit = unit.replace(plain, pretty)
    unit = re.sub(r"\bdeg\b", "°", unit)
    return "" if unit == "-" else re.sub(r"(?<=[A-Za-z])\^?([23])\b", lambda found: "²³"[int(found[1]) - 2], unit)
