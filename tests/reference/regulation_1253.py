"""Regulations (EU) 1253/2014 (ecodesign) and 1254/2014 (label) for ventilation units.

This is a model-written second reading, made without seeing the rule files. It imports
nothing from the project. Citations are to 1253/2014 unless they name 1254/2014.

The source is the consolidated English text of 2020-07-30 in legalize-dev/legalize-eu.
That copy drops the displayed equations and the filter corrections. The equations of
Annex VIII are therefore reconstructed from its symbols. They and the corrections come
from the project's source notes, so those two parts are not independent.

Numbers are fractions, and a float stands for the decimal that it prints as. Only
logarithms and non-integer powers are approximated, to 60 digits. Nothing is rounded
before it meets a limit. "Choice" marks a place where the text allows another reading.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Context, Decimal
from fractions import Fraction
from typing import NamedTuple

Number = int | float | str | Decimal | Fraction

_DIGITS = Context(prec=60)


def exact(value: Number) -> Fraction:
    """The number as written: 0.73 becomes 73/100."""
    return Fraction(str(value))


def _decimal(value: Fraction) -> Decimal:
    return _DIGITS.divide(Decimal(value.numerator), Decimal(value.denominator))


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator == 1:
        return base**exponent.numerator
    return Fraction(_DIGITS.power(_decimal(base), _decimal(exponent)))


# Annex VIII, Table 1. 1254/2014 has the same figures, and calls multi-speed "3-speed".
MISC = {True: exact("1.1"), False: exact("1.21")}  # by whether the unit is ducted
CTRL = {
    "manual": exact(1),
    "clock": exact("0.95"),
    "central_demand": exact("0.85"),
    "local_demand": exact("0.65"),
}
X = {
    "single_speed": exact(1),
    "two_speed": exact("1.2"),
    "multi_speed": exact("1.5"),
    "variable_speed": exact(2),
}
CLIMATES = ("cold", "average", "warm")
T_H = {"cold": 6552, "average": 5112, "warm": 4392}
DELTA_T_H = {"cold": exact("14.5"), "average": exact("9.5"), "warm": exact(5)}
# Choice: the printed figures. The table's footnote works out to 5.831 and 0.451.
Q_DEFR = {"cold": exact("5.82"), "average": exact("0.45"), "warm": exact(0)}
C_AIR = exact("0.000344")
Q_NET = exact("1.3")
Q_REF = exact("2.2")
T_A = 8760
PEF = exact("2.5")
ETA_H = exact("0.75")


@dataclass(frozen=True)
class Unit:
    """What is declared of a model. An input left at None raises if a rule needs it."""

    unit_type: str  # unidirectional or bidirectional
    q_maximum: Number | None = None  # m³/h
    residential_only: bool = False
    exchanger: str = "none"  # or recuperative, regenerative, run_around
    eta_t: Number | None = None  # 0 to 1
    drive: str | None = None  # a key of X
    thermal_bypass: bool | None = None
    has_filter: bool | None = None  # fitted with one, or meant for use with one
    visual_filter_warning: bool | None = None
    filter_alarm: bool = False  # raised in the controls, not necessarily visible

    # Residential units
    SPI: Number | None = None  # W/(m³/h)
    ducted: bool | None = None
    one_duct_connection: bool = False  # a duct on the supply or extract side only
    ventilation_control: str | None = None  # a key of CTRL
    L_WA: Number | None = None  # dB

    # Non-residential units
    q_nominal: Number | None = None  # m³/s
    P_nominal: Number | None = None  # kW, of all the fan drives (Annex I, part 2, point 1)
    eta_fan: Number | None = None  # 0 to 1
    SFP_int: Number | None = None  # W/(m³/s)
    fine_filter: bool | None = None  # on the inlet side
    medium_filter: bool | None = None  # on the exhaust side

    # Dual use
    smoke_extraction: bool = False  # designed for fire or smoke extraction as well
    meets_fire_safety: bool = False  # under Regulation 305/2011

    # Scope. The defaults claim no exemption.
    is_ventilation_unit: bool = True  # Article 2(1)
    stream_powers: Sequence[Number] | None = None  # W, one figure for each air stream
    housed_fan_only: bool = False  # axial or centrifugal, under Regulation 327/2011
    explosive_atmosphere_only: bool = False
    short_emergency_use_only: bool = False
    hostile_environment_only: bool = False  # toxic, very corrosive, flammable, abrasive
    air_temperature_range: tuple[Number, Number] | None = None  # °C, as specified
    motor_ambient_range: tuple[Number, Number] | None = None  # °C, as specified
    motor_outside_air_stream: bool = False
    lowest_voltage_ac: Number | None = None  # V
    lowest_voltage_dc: Number | None = None  # V
    heat_pump: bool = False  # recovers heat, or moves heat on top of the exchanger
    heat_pump_for_frost_only: bool = False
    range_hood: bool = False

    def __post_init__(self):
        choices = {
            "unit_type": ("unidirectional", "bidirectional"),
            "exchanger": ("none", "recuperative", "regenerative", "run_around"),
            "drive": (None, *X),
            "ventilation_control": (None, *CTRL),
        }
        for name, allowed in choices.items():
            if getattr(self, name) not in allowed:
                raise ValueError(f"{name} must be one of {allowed}")
        for name in ("eta_t", "eta_fan"):
            if getattr(self, name) is not None and not 0 <= self.number(name) <= 1:
                raise ValueError(f"{name} must lie between 0 and 1")
        streams = 2 if self.bidirectional else 1
        if self.stream_powers is not None and len(self.stream_powers) != streams:
            raise ValueError(f"stream_powers must hold {streams} figure(s)")

    def given(self, name: str):
        value = getattr(self, name)
        if value is None:
            raise ValueError(f"{name} is needed")
        return value

    def number(self, name: str) -> Fraction:
        return exact(self.given(name))

    @property
    def bidirectional(self) -> bool:
        return self.unit_type == "bidirectional"

    @property
    def has_heat_recovery(self) -> bool:
        # Annex I, part 1, point 5 knows heat recovery only in bidirectional units.
        return self.bidirectional and self.exchanger != "none"


# Scope


def is_residential(unit: Unit) -> bool:
    # Article 2(2) and (3). Choice: exactly 1000 m³/h is still in the middle band.
    q = unit.number("q_maximum")
    return q <= 250 or (q <= 1000 and unit.residential_only)


def is_ducted(unit: Unit) -> bool:
    # Choice: Annex I speaks of duct connections in the plural. Annex II.1 and Annex IV.1(p)
    # put a unit with just one among the non-ducted, and that is taken to hold for MISC too.
    return not unit.one_duct_connection and unit.given("ducted")


def is_dual_use(unit: Unit) -> bool:
    # Annex I, part 1, point 34. It lifts the duty on the drive and no other.
    return unit.smoke_extraction and unit.meets_fire_safety


def exemptions(unit: Unit) -> list[str]:
    """The points of Article 1's list that take the unit out of the regulation."""

    def above(value, limit):
        return value is not None and exact(value) > limit

    def below(value, limit):
        return value is not None and exact(value) < limit

    # Choice: each stream is under 30 W on its own, which a sum under 60 W does not
    # ensure. The text names no duty point: take full flow, as in Annex IV, point 1(i).
    small = unit.stream_powers is not None and all(below(p, 30) for p in unit.stream_powers)
    # Point (f) is about exclusive use, so the whole range must lie past the threshold.
    air_low, air_high = unit.air_temperature_range or (None, None)
    motor_range = unit.motor_ambient_range if unit.motor_outside_air_stream else None
    motor_low, motor_high = motor_range or (None, None)
    points = {
        "a": small and not unit.bidirectional,
        "b": small and unit.bidirectional,
        "c": unit.housed_fan_only,
        "d": unit.explosive_atmosphere_only,
        "e": unit.short_emergency_use_only and unit.meets_fire_safety,
        "f(i)": above(air_low, 100),
        "f(ii)": above(motor_low, 65),
        "f(iii)": below(air_high, -40) or below(motor_high, -40),
        "f(iv)": above(unit.lowest_voltage_ac, 1000) or above(unit.lowest_voltage_dc, 1500),
        "f(v)": unit.hostile_environment_only,
        # Choice: it takes both an exchanger and a heat pump, whatever the pump's purpose.
        "g": unit.exchanger != "none" and unit.heat_pump and not unit.heat_pump_for_frost_only,
        "h": unit.range_hood,
    }
    return [point for point, applies in points.items() if applies]


def in_scope(unit: Unit) -> bool:
    """Whether Annex II or Annex III binds the unit."""
    return unit.is_ventilation_unit and not exemptions(unit)


def information_required(unit: Unit) -> bool:
    # Article 1, points (a) and (b): small units still owe Annex IV or Annex V.
    return unit.is_ventilation_unit and set(exemptions(unit)) <= {"a", "b"}


def label_required(unit: Unit) -> bool:
    # 1254/2014, Article 1 has no counterpart of points (b) and (c). Choice: a housed fan
    # that meets the definition of a residential unit is therefore labelled.
    return unit.is_ventilation_unit and is_residential(unit) and set(exemptions(unit)) <= {"b", "c"}


# Annex VIII of both regulations


def _fan_electricity(unit: Unit) -> Fraction:
    """kWh of electricity per m² and year."""
    control = _power(CTRL[unit.given("ventilation_control")], X[unit.given("drive")])
    return T_A * Q_NET * MISC[is_ducted(unit)] * control * unit.number("SPI") / 1000


def _heating_saved(unit: Unit, climate: str) -> Fraction:
    """kWh of fuel per m² and year, against natural ventilation."""
    eta_t = unit.number("eta_t") if unit.has_heat_recovery else 0
    flow = Q_NET * CTRL[unit.given("ventilation_control")] * MISC[is_ducted(unit)]
    return T_H[climate] * DELTA_T_H[climate] / ETA_H * C_AIR * (Q_REF - flow * (1 - eta_t))


def defrost_energy(unit: Unit, climate: str) -> Fraction:
    # Only recuperative exchangers are charged. Choice: run-around coils are among them,
    # since Annex IV, point 1(f) has two kinds and Annex I makes the other one a wheel.
    if unit.has_heat_recovery and unit.exchanger != "regenerative":
        return Q_DEFR[climate]
    return Fraction(0)


def sec(unit: Unit, climate: str = "average") -> Fraction:
    """Specific energy consumption in kWh/(m²·a)."""
    spent = PEF * _fan_electricity(unit) + defrost_energy(unit, climate)
    return spent - _heating_saved(unit, climate)


def aec(unit: Unit, climate: str = "average") -> Fraction:
    """Annual electricity consumption in kWh/a for 100 m² (1254/2014, Annex VIII, point 2)."""
    # Choice: Q_defr goes in whole, as on makers' fiches, though it already contains pef.
    return 100 * (_fan_electricity(unit) + defrost_energy(unit, climate))


def ahs(unit: Unit, climate: str = "average") -> Fraction:
    """Annual heating saved in kWh/a for 100 m² (1254/2014, Annex VIII, point 2)."""
    return 100 * _heating_saved(unit, climate)


# Dates and the label

# 1254/2014, Annex II. A class ends just short of its figure.
CLASS_BOUNDS = {"A+": -42, "A": -34, "B": -26, "C": -23, "D": -20, "E": -10, "F": 0}


def tier(on: date) -> int | None:
    """2016, 2018, or None before any requirement. Choice: `on` is the day of placing on
    the market, and the later tier replaces the earlier one."""
    if on >= date(2018, 1, 1):
        return 2018
    return 2016 if on >= date(2016, 1, 1) else None


def sec_class(sec_average: Number, on: date) -> str | None:
    """The class of an average-climate SEC, or None before labels were due."""
    # 1254/2014, Article 3 starts the label in 2016. Its one scale has not changed since.
    if on < date(2016, 1, 1):
        return None
    value = exact(sec_average)
    return next((name for name, bound in CLASS_BOUNDS.items() if value < bound), "G")


def label_class(unit: Unit, on: date) -> str | None:
    """The class on the unit's label, or None if it needs no label."""
    return sec_class(sec(unit), on) if label_required(unit) else None


# Annex II: point 1 is the tier of 2016, point 2 that of 2018

SEC_LIMIT = {2016: 0, 2018: -20}
L_WA_LIMIT = {2016: 45, 2018: 40}


def _drive_check(unit: Unit) -> dict[str, bool]:
    if is_dual_use(unit):
        return {}
    # Annex I, part 1, point 3: two speeds are too few to be multi-speed.
    return {"drive": unit.given("drive") in ("multi_speed", "variable_speed")}


def annex_ii(unit: Unit, year: int) -> dict[str, bool]:
    """Each requirement that binds a residential unit in that tier, and whether it is met."""
    checks = {"SEC": sec(unit) <= SEC_LIMIT[year]}
    if not is_ducted(unit):
        checks["L_WA"] = unit.number("L_WA") <= L_WA_LIMIT[year]
    checks |= _drive_check(unit)
    # Choice: as worded, this binds even a unit with no exchanger to bypass.
    if unit.bidirectional:
        checks["thermal_bypass"] = unit.given("thermal_bypass")
    # The signal has to be visible here; Annex III also accepts an alarm.
    if year == 2018 and unit.given("has_filter"):
        checks["filter_warning"] = unit.given("visual_filter_warning")
    return checks


# Annex III: point 1 is the tier of 2016, point 2 that of 2018

UVU_SFP_LIMIT = {2016: 250, 2018: 230}


def least_eta_t(unit: Unit, year: int) -> Fraction:
    if unit.exchanger == "run_around":
        return exact({2016: "0.63", 2018: "0.68"}[year])
    return exact({2016: "0.67", 2018: "0.73"}[year])


def efficiency_bonus(unit: Unit, year: int) -> Fraction:
    return max(Fraction(0), 3000 * (unit.number("eta_t") - least_eta_t(unit, year)))


def filter_correction(unit: Unit, year: int) -> int:
    # Annex IX, point 2. With both filters missing, the two figures add up.
    medium, fine = {2016: (160, 200), 2018: (150, 190)}[year]
    return (0 if unit.given("medium_filter") else medium) + (0 if unit.given("fine_filter") else fine)


def least_fan_efficiency(P_nominal: Number, year: int) -> Fraction:
    """For a unidirectional unit of that power in kW."""
    offset, plateau = {2016: ("0.35", "0.561"), 2018: ("0.42", "0.631")}[year]
    power = exact(P_nominal)
    if power <= 0:
        raise ValueError("P_nominal must be positive")
    if power > 30:
        return exact(plateau)
    return exact("0.062") * Fraction(_DIGITS.ln(_decimal(power))) + exact(offset)


def sfp_int_limit(unit: Unit, year: int) -> Fraction | None:
    """In W/(m³/s), or None where the annex sets no limit."""
    if not unit.bidirectional:
        return Fraction(UVU_SFP_LIMIT[year]) if unit.given("has_filter") else None
    if not unit.has_heat_recovery:
        return None
    if unit.exchanger == "run_around":
        small, large = {2016: (1700, 1400), 2018: (1600, 1300)}[year]
    else:
        small, large = {2016: (1200, 900), 2018: (1100, 800)}[year]
    q = unit.number("q_nominal")
    base = small - 300 * q / 2 if q < 2 else large
    return base + efficiency_bonus(unit, year) - filter_correction(unit, year)


def annex_iii(unit: Unit, year: int) -> dict[str, bool]:
    """Each requirement that binds a non-residential unit, and whether it is met."""
    checks = _drive_check(unit)
    if unit.bidirectional:
        checks["heat_recovery"] = unit.has_heat_recovery
        # Choice: bypass, efficiency and SFP_int presuppose heat recovery, so a unit
        # without it fails on that count alone.
        if unit.has_heat_recovery:
            checks["thermal_bypass"] = unit.given("thermal_bypass")
            checks["eta_t"] = unit.number("eta_t") >= least_eta_t(unit, year)
    else:
        # Choice: this binds units with a filter too, on top of their SFP_int limit.
        least = least_fan_efficiency(unit.given("P_nominal"), year)
        checks["eta_fan"] = unit.number("eta_fan") >= least
    limit = sfp_int_limit(unit, year)
    if limit is not None:
        checks["SFP_int"] = unit.number("SFP_int") <= limit
    if year == 2018 and (unit.fine_filter or unit.medium_filter or unit.given("has_filter")):
        checks["filter_warning"] = unit.filter_alarm or unit.given("visual_filter_warning")
    return checks


# The verdict


class Verdict(NamedTuple):
    verdict: str
    failed: list[str]


def ecodesign_verdict(unit: Unit, on: date) -> Verdict:
    """conforms, fails or exempt. The information duties of Annexes IV and V are left out."""
    year = tier(on)
    # Choice: before 2016 nothing binds the unit, which counts as exempt.
    if year is None or not in_scope(unit):
        return Verdict("exempt", [])
    checks = annex_ii(unit, year) if is_residential(unit) else annex_iii(unit, year)
    failed = [name for name, met in checks.items() if not met]
    return Verdict("fails" if failed else "conforms", failed)


# Annex VI: checks by market surveillance authorities


def tolerance_limit(unit: Unit, parameter: str) -> Fraction:
    """The worst test result that still bears out the declared value (Table 1)."""
    residential = is_residential(unit)
    if parameter == ("SPI" if residential else "SFP_int"):
        return exact("1.07") * unit.number(parameter)
    if parameter == "eta_t" or (parameter == "eta_fan" and not residential and not unit.bidirectional):
        # A share of the declared efficiency, not percentage points.
        return exact("0.93") * unit.number(parameter)
    if parameter == "L_WA":
        return unit.number(parameter) + (2 if residential else 5)
    # Choice: SEC has no row, so it is verified only through SPI and eta_t.
    raise ValueError(f"Annex VI has no tolerance on {parameter} for this unit")


def within_tolerance(unit: Unit, parameter: str, determined: Number) -> bool:
    limit = tolerance_limit(unit, parameter)
    if parameter in ("eta_t", "eta_fan"):
        return exact(determined) >= limit
    return exact(determined) <= limit


def verification(
    unit: Unit,
    on: date,
    first: Mapping[str, Number],
    further: Sequence[Mapping[str, Number]] = (),
    *,
    under_five_a_year: bool = False,
    declared_backed_by_tests: bool = True,
    published_no_better: bool = True,
) -> Verdict:
    """conforms, fails, exempt or test_three_more, from the test results by parameter.

    Annex IX of 1254/2014 has the same residential tolerances, but grants the three
    further units to small series too.
    """
    declared = ecodesign_verdict(unit, on)
    if declared.verdict == "exempt":
        return declared
    # Points 2(a), 2(b) and 3: the papers get no tolerance and no second chance.
    failed = list(declared.failed)
    if not declared_backed_by_tests:
        failed.append("declared_values")
    if not published_no_better:
        failed.append("published_values")
    if failed:
        return Verdict("fails", failed)

    # Points 1 and 2(c): one unit, held to the declared values and not to the limits.
    missed = [name for name, value in first.items() if not within_tolerance(unit, name, value)]
    if not missed:
        return Verdict("conforms", [])
    if under_five_a_year:  # point 4(a)
        return Verdict("fails", missed)
    if not further:
        return Verdict("test_three_more", missed)

    # Points 4(b) and 5: the mean leaves out the first unit, and is arithmetic in dB too.
    # Choice: every parameter retested counts, even one that the first unit passed.
    names = dict.fromkeys([*missed, *(name for result in further for name in result)])
    if len(further) != 3 or any(name not in result for result in further for name in names):
        raise ValueError(f"three further units are needed, each with {', '.join(names)}")
    means = {name: sum(exact(result[name]) for result in further) / 3 for name in names}
    failed = [name for name, mean in means.items() if not within_tolerance(unit, name, mean)]
    return Verdict("fails" if failed else "conforms", failed)
