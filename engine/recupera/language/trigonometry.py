"""The forms of sin, cos and tan and of their inverses, for angles in degrees or in radians.

>>> ratio("sin", True, 30.0), ratio("cos", False, math.pi / 2)
(0.5, 0.0)
"""

import functools
import itertools
import math
from decimal import Decimal
from typing import Any

_NOISE = 4e-15  # what the rounding of an angle of up to one turn does to its ratio
_POLE = 1e12  # floats cannot tell a larger tangent from one that does not exist
# Where each ratio is positive and where it is negative, in half turns; and its rational values, by degrees.
_SIGNS = {"sin": ((0, 1), (-1, 0)), "cos": ((-0.5, 0.5), (0.5, 1.5)), "tan": ((0, 0.5), (-0.5, 0))}
_RATIONAL: dict[str, dict[int, float]] = {
    "sin": {0: 0, 30: 0.5, 90: 1, 150: 0.5, 180: 0},
    "cos": {0: 1, 60: 0.5, 90: 0, 120: -0.5, 180: -1},
    "tan": {0: 0, 45: 1, 135: -1, 180: 0},
}


def ratio(name: str, degrees: bool, angle: float) -> float:
    """A value that only the rounding of the angle keeps from a whole or a half is that whole or half."""
    value: float = getattr(math, name)(math.radians(math.fmod(angle, 360)) if degrees else angle)
    if abs(value) > _POLE:
        raise ValueError
    half = round(2 * value) / 2
    return half if abs(value - half) < _NOISE and abs(angle) > 0.5 else value


def ratio_arrays(name: str, degrees: bool, numpy: Any, angle: Any) -> tuple[Any, Any]:
    """The values, and where they are valid."""
    value = getattr(numpy, name)(numpy.radians(numpy.fmod(angle, 360)) if degrees else angle)
    half = numpy.rint(2 * value) / 2
    return numpy.where((abs(value - half) < _NOISE) & (abs(angle) > 0.5), half, value), abs(value) <= _POLE


def ratio_in_sheet(name: str, degrees: bool, angle: str) -> str:
    """A comparison with 0 allows for no rounding error, so none is left there."""
    value = f"{name.upper()}(RADIANS(MOD({angle},360)))" if degrees else f"{name.upper()}({angle})"
    value = f"IF(AND(ABS({value})<{_NOISE:G},ABS({angle})>0.5),0,{value})"
    return f"IF(ABS({value})>{_POLE:G},NA(),{value})" if name == "tan" else value


def inverse(name: str, degrees: bool, x: float) -> float:
    angle: float = getattr(math, name)(x) * (180 / math.pi if degrees else 1)
    return float(round(angle)) if degrees and abs(angle - round(angle)) < _NOISE * abs(angle) else angle


def inverse_arrays(name: str, degrees: bool, numpy: Any, x: Any) -> tuple[Any, Any]:
    angle = getattr(numpy, f"arc{name[1:]}")(x) * (180 / math.pi if degrees else 1)
    is_whole = degrees & (abs(angle - numpy.rint(angle)) < _NOISE * abs(angle))
    return numpy.where(is_whole, numpy.rint(angle), angle), ~numpy.isnan(angle)


@functools.cache
def _mpmath() -> Any:
    import mpmath

    context = mpmath.MPContext()
    context.dps = 70
    return context


def exactly(name: str, degrees: bool, x: Decimal) -> Decimal:
    """A ratio or an inverse. NaN where there is no value."""
    if not x.is_finite():
        return Decimal("NaN")
    mp, is_inverse = _mpmath(), name.startswith("a")
    if is_inverse and abs(abs(x) - 1) < Decimal("1e-45"):  # the last digit must not put it beyond 1
        x = Decimal(1).copy_sign(x)
    scale = mp.pi / 180 if degrees else 1
    value = getattr(mp, name)(mp.mpf(str(x)) * (1 if is_inverse else scale)) / (scale if is_inverse else 1)
    if not isinstance(value, mp.mpf) or abs(value) > 1e45:
        return Decimal("NaN")
    return Decimal(0) if abs(value) < 1e-55 * min(abs(float(x)), 1) else +Decimal(str(value))


def ratio_facts(name: str, degrees: bool, z3: Any, y: Any, x: Any) -> list[Any]:
    """Its bounds and signs. In degrees, also on which side of each of its rational values it lies in half a turn."""
    facts = [] if name == "tan" else [y >= -1, y <= 1]
    half_turn, margin = (180, 0) if degrees else (math.pi, 1e-9)
    for (low, high), claim in zip(_SIGNS[name], (y > 0, y < 0), strict=True):
        inside = x > low * half_turn + margin * bool(low), x < high * half_turn - margin * bool(high)
        facts.append(z3.Implies(z3.And(*inside), claim))
    points = list(_RATIONAL[name].items())[: None if degrees else 1]
    facts += [z3.Implies(x == angle, y == value) for angle, value in points]
    for (start, one), (end, other) in itertools.pairwise(points):
        if (name, start) != ("tan", 45):
            facts.append(z3.Implies(z3.And(x > start, x < end), z3.And(y > min(one, other), y < max(one, other))))
    beside_the_pole = [z3.Implies(z3.And(x > 45, x < 90), y > 1), z3.Implies(z3.And(x > 90, x < 135), y < -1)]
    return facts + beside_the_pole if name == "tan" and degrees else facts


def inverse_facts(name: str, degrees: bool, z3: Any, y: Any, x: Any) -> list[Any]:
    """Its bounds, and on which side of each of its rational values it lies."""
    quarter, falls = 90 if degrees else 1.5707964, name == "acos"
    facts = [y >= 0, y <= 2 * quarter] if falls else [y >= -quarter, y <= quarter]
    for angle, value in list(_RATIONAL[name[1:]].items())[: None if degrees else 1]:
        if falls or angle <= 90:
            facts += [(x == value) == (y == angle), (x > value) == (y < angle if falls else y > angle)]
    return facts if name == "atan" else [z3.Implies(z3.And(x >= -1, x <= 1), z3.And(*facts))]
