"""Regulation (EU) 2024/1834 (ecodesign of fans): a model-written second reading, made without sight of the first.

Source: legalize-dev/legalize-eu, eu/32024R1834.md, commit beb2740. That copy lacks Articles 1(1), 6 and 9 and the
formulas for the flow angle, jet fan efficiency and specific speed, so those three quantities are inputs and the power
range comes from the title. Of Annex II only point 1 is judged. "READING" marks a choice between two readings.

Input keys. An absent flag is false; an absent optional number triggers nothing. Dates are ISO strings or dates.
Efficiencies, in and out, are fractions.

Always needed
  placed_on               date   when this unit is placed on the market
  pe_kw                   kW     electric input power at the best efficiency point (BEP), or at measured thrust
  category                A-E    measurement category; A and C mean static efficiency, B and D total
Type and performance
  jet, cross_flow         flags  kinds that the angles do not decide
  alpha_deg               deg    flow angle (needed for all other kinds)
  beta2_deg               deg    blade angle (needed for centrifugal fans)
  qv_m3s                  m3/s   flow at BEP (needed except for jet fans)
  dp_pa                   Pa     pressure rise at BEP, static or total to suit the category (likewise)
  jet_efficiency_raw      -      jet fan efficiency BEFORE Cp, Cc and Cguard (needed for jet fans)
  sigma_bep               -      specific speed (needed for centrifugal fans under 10 kW in category B or D)
  speed_rpm               1/min  speed at BEP
Corrections and grade factors
  dc_motor_v              V      rated voltage of a DC motor; absent for other motors
  converter_included      flag   the AC to DC converter belongs to the fan
  vsd, vsd_assessed       flags  has a variable speed drive; the conformity assessment covers that drive
  guard_opening_mm        mm     opening e of the guard; absent without a guard
  guard_permanent         flag   taking the guard off stops the fan from working
  dual_use                flag   made for both everyday ventilation and fire emergencies
  reverse_flow_ratio      -      reverse flow over nominal forward flow
  noise_l_db              dB(A)  characteristic noise value L; if absent, worked out from qv_m3s and the next four
  pwl_db                  dB(A)  impeller sound power level at BEP
  tip_speed_ms            m/s    blade tip speed at BEP
  pfs_pa                  Pa     fan static pressure at BEP
  diameter_m              m      impeller diameter
Scope
  specific_ratio          -      outlet over inlet stagnation pressure at BEP
  outlet_velocity_ms      m/s    output air velocity
  incomplete              flag   lacks an impeller, a motor or a stator
  motor_cooling_only      flag   impeller on a motor's shaft that only cools that motor
  dryer_max_kw            kW     greatest input power of the laundry dryer or washer-dryer that holds the fan
  hood_fans_max_w         W      greatest summed input power of the fans in the kitchen hood that holds the fan
  max_pe_kw               kW     greatest input power of a jet fan (default pe_kw)
  exclusive               flag   specified, designed and marketed only for the special use given by the keys below
  explosive_atmosphere, nuclear, military_or_shelter, hazardous_gas (toxic, highly corrosive or flammable),
  carcinogen_or_mutagen, cordless_or_battery, handheld, hand_guided, air_circulating     flags, one for each use
  emergency_only          flag   for fire emergencies alone
  emergency_hours         h      how long it can run in an emergency
  emergency_temp_c        degC   at what temperature
  gas_max_c, gas_min_c    degC   range of the gas moved
  motor_outside_stream    flag   the motor is outside the gas stream
  ambient_max_c, ambient_min_c   degC, range of the air around the motor
  supply_ac_v, supply_dc_v       V, supply voltage
  solids_mg_m3            mg/m3  concentration of solids carried
  particle_mm             mm     their mean size
  particle_mohs           Mohs   their hardness
  mean_blade_angle_deg    deg    mean blade angle
  biohazard_group         1-4    risk group of agents in the gas
  compressibility         -      compressibility factor of the gas
Transition
  for_integration         flag   built into another product, or sold only to be
  meets_327               flag   meets Annex I of Regulation 327/2011
  model_first_placed_on   date   when the model's first unit was placed on the market
  spare_part              flag   meant to replace a fan that is built into a product
  replaced_placed_on      date   when the replaced fan was placed on the market
  replaced_transitional   flag   the replaced fan met all four criteria of the first-year exception
  compliant_replacement   flag   the supplier's range has a compliant fan that fits
  spare_information       flag   the information of Annex II point 6 is given
  meets_327_at_replaced   flag   meets the 327/2011 limits in force when the replaced fan was placed on the market
Market surveillance
  measured                dict   first unit; any of efficiency (corrected), pe_kw, qv_m3s, dp_pa, speed_rpm,
                                 noise_l_db, alpha_deg, beta2_deg, in the units above
  measured_three          list   three such dicts for the further units
  declared_efficiency     -      declared value (default: the one calculated here)
  part_load               dict   declared efficiency, pe_kw, qv_m3s and dp_pa at a part load point; if given, the
                                 measurements are of that point
  units_per_year          count  yearly production with equivalent models (default 25)
  on_site_test            flag   tested at the supplier's premises or at a witnessed acceptance test

Output keys: applies (Annex II point 1 binds this unit), status, reasons, fan_type, n_table, n_factors, n, cp, cc,
cguard, efficiency, minimum, rule, meets_minimum, verdict, verification. The figures are given even if it does not bind.
"""

import math
import random
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

APPLIES_FROM = date(2026, 7, 24)  # Art. 10
FIRST_YEAR_LAST_DAY = date(2027, 7, 24)  # Annex II opening, criterion (b). READING: the starting day is not counted
SPARE_LAST_DAY = date(2037, 7, 24)  # Annex II opening. READING: the day named is included
EPS = 1e-12  # absorbs float noise only

# Annex II Table 1: (static, total). The static grade of mixed flow fans depends on the flow angle.
GRADES = {"axial": (50, 64), "low centrifugal": (52, 57), "other centrifugal": (64, 67), "mixed flow": (None, 67)}
JET_GRADE = 50
# Annex II 1.6
FACTORS = {"dual use": 0.9, "reversible": 0.85, "low noise": 0.9}
# Annex II 1.1 and 1.2: (slope, offset) under 10 kW, then from 10 kW
CURVES = {"general": ((4.56, -10.5), (1.1, -2.6)), "jet": ((7.32, -21.25), (1.73, -8.35))}
# Art. 1(3): uses that need no figure
USE_FLAGS = {
    "explosive_atmosphere": "a",
    "nuclear": "c",
    "military_or_shelter": "d",
    "hazardous_gas": "h",
    "carcinogen_or_mutagen": "k",
    "cordless_or_battery": "m",
    "handheld": "n",
    "hand_guided": "o",
    "air_circulating": "p",
}
# Annex IV Table 3: least and greatest ratio of determined to declared value
BEP_LIMITS = {
    "efficiency": (0.93, math.inf),
    "pe_kw": (0, 1.07),
    "qv_m3s": (0.95, 1.05),
    "dp_pa": (0.95, 1.05),
    "speed_rpm": (0.95, 1.05),
}
PART_LOAD_LIMITS = {"efficiency": (0.85, math.inf), "pe_kw": (0, 1.10), "qv_m3s": (0.9, 1.1), "dp_pa": (0.9, 1.1)}
CENTRIFUGAL = ("backward curved", "backward inclined", "forward curved")


def _day(value):
    return date.fromisoformat(value) if isinstance(value, str) else value


def _before_application(value):
    return value is not None and _day(value) < APPLIES_FROM


def _round(value, step):
    """READING: a half rounds up."""
    return float(Decimal(str(value)).quantize(Decimal(step), ROUND_HALF_UP))


def _number(fan, key):
    """An optional number; NaN if absent, so that every ordering test on it is false."""
    return math.nan if fan.get(key) is None else fan[key]


def _exclusions(fan):
    def n(key):
        return _number(fan, key)

    tests = {
        "Art. 1(1)": not 0.125 <= fan["pe_kw"] <= 500,  # from the title. READING: both ends are in
        "Art. 2(1)": n("specific_ratio") >= 1.1 or n("outlet_velocity_ms") >= 65 or fan.get("incomplete"),
        "Art. 1(2)(a)": fan.get("motor_cooling_only"),
        "Art. 1(2)(b)": n("dryer_max_kw") <= 3,  # READING: the appliance's power
        "Art. 1(2)(c)": n("hood_fans_max_w") < 280,
        "Art. 1(2)(d)": n("speed_rpm") >= 8000,
        "Art. 1(2)(e)": fan.get("jet") and fan.get("max_pe_kw", fan["pe_kw"]) < 0.75,
    }
    uses = {letter: fan.get(key) for key, letter in USE_FLAGS.items()}
    uses["b"] = (
        fan.get("emergency_only")
        and not fan.get("dual_use")
        and n("emergency_hours") >= 1
        and n("emergency_temp_c") >= 300
    )
    uses["e"] = n("gas_max_c") > 100 or n("gas_min_c") < -40  # READING: the range need only reach past a limit
    uses["f"] = fan.get("motor_outside_stream") and (n("ambient_max_c") > 60 or n("ambient_min_c") < -30)
    uses["g"] = n("supply_ac_v") > 1000 or n("supply_dc_v") > 1500
    uses["i"] = (
        n("solids_mg_m3") > 10
        and n("particle_mm") >= 0.1
        and n("particle_mohs") >= 2
        and 50 <= n("mean_blade_angle_deg") <= 90
    )
    uses["j"] = fan.get("biohazard_group") in (2, 3, 4)
    uses["l"] = fan.get("compressibility") is not None and _round(fan["compressibility"], "0.01") != 1
    if fan.get("exclusive"):  # the opening words of Art. 1(3) govern all its points, (p) too
        tests.update({f"Art. 1(3)({letter})": hit for letter, hit in sorted(uses.items())})
    return [name for name, hit in tests.items() if hit]


def _status(fan):
    reasons, placed = _exclusions(fan), _day(fan["placed_on"])
    if reasons:
        return "out of scope", reasons
    if placed < APPLIES_FROM:  # Art. 10
        return "not yet applicable", ["Art. 10"]
    # Annex II opening, first paragraph: all of (a) to (d)
    if (
        fan.get("for_integration")
        and placed <= FIRST_YEAR_LAST_DAY
        and fan.get("meets_327")
        and _before_application(fan.get("model_first_placed_on"))
    ):
        return "exempt", ["Annex II integrated fan"]
    # Annex II opening, second paragraph: either indent, and all of (a) to (c)
    old = _before_application(fan.get("replaced_placed_on")) or fan.get("replaced_transitional")
    if (
        fan.get("spare_part")
        and placed <= SPARE_LAST_DAY
        and old
        and not fan.get("compliant_replacement")
        and fan.get("spare_information")
        and fan.get("meets_327_at_replaced")
    ):
        return "exempt", ["Annex II spare part fan"]
    return "applies", []


def _fan_type(fan):
    if fan.get("jet"):  # Art. 2(26)
        return "jet"
    if fan.get("cross_flow"):  # Art. 2(25)
        return "cross flow"
    if fan["alpha_deg"] < 70:  # Art. 2(18) to (20). READING: the unrounded angle decides the type
        return "axial" if fan["alpha_deg"] < 20 else "mixed flow"
    beta = fan["beta2_deg"]  # Art. 2(22) to (24)
    if beta <= 0:
        raise ValueError("no centrifugal type has a blade angle of zero or less")
    return "backward curved" if beta <= 50 else "backward inclined" if beta <= 90 else "forward curved"


def _mixed_static_grade(alpha):
    return 57 + 7 * (_round(alpha, "1") - 45) / 25  # Annex II Table 1 and 1.5


def _table_grade(fan, kind):
    """Annex II Table 1; None where it has no entry."""
    if kind == "jet":
        return JET_GRADE if fan["category"] == "E" else None
    if kind == "cross flow" or fan["category"] == "E":
        return None
    if kind in CENTRIFUGAL:  # READING: the 5 kW limit binds forward curved fans only (so Annex V)
        low = kind == "backward inclined" or (kind == "forward curved" and fan["pe_kw"] < 5)
        kind = "low centrifugal" if low else "other centrifugal"
    grade = GRADES[kind][fan["category"] in "BD"]
    return _mixed_static_grade(fan["alpha_deg"]) if grade is None else grade


def _noise(fan):
    """Annex III 7. READING: diameter in metres as there, not in millimetres as in Annex I(41)."""
    if fan.get("noise_l_db") is not None or fan.get("pwl_db") is None:
        return _number(fan, "noise_l_db")
    return (
        fan["pwl_db"]
        - 30 * math.log10(fan["tip_speed_ms"])
        - 10 * math.log10(0.001 * fan["qv_m3s"] * fan["pfs_pa"])
        + 5 * math.log10(fan["diameter_m"])
    )


def _factors(fan, kind):
    has = {
        "dual use": fan.get("dual_use"),  # Annex I(28)
        "reversible": _number(fan, "reverse_flow_ratio") >= 0.8,  # Annex I(29)
        "low noise": kind == "axial" and fan["pe_kw"] >= 10 and _noise(fan) <= 32,  # Annex I(27). READING: no jets
    }
    return {name: FACTORS[name] for name, hit in has.items() if hit}


def _cp(fan):  # Annex III 6.1
    return 0.9 if _number(fan, "dc_motor_v") < 100 and not fan.get("converter_included") else 1.0


def _cc(fan):  # Annex III 6.1. READING: a drive left out of the assessment earns nothing
    if not (fan.get("vsd") and fan.get("vsd_assessed")):
        return 1.0
    return 1.04 if fan["pe_kw"] >= 5 else 1 + 0.0812 / math.sqrt(fan["pe_kw"])


def _cguard(fan):  # Annex III 6.1; optional there, always claimed here
    e = fan.get("guard_opening_mm")
    if e is None or not fan.get("guard_permanent") or e > 30:
        return 1.0
    for above, top, base, slope in ((20, 30, 1, 0.004), (10, 20, 1.04, 0.0035), (8, 10, 1.075, 0.0375)):
        if e > above:
            return base + (top - e) * slope
    return 1.15


def _minimum(fan, kind, grade):
    """The least efficiency as a fraction (None if none is set), and the rule behind it."""
    pe, total = fan["pe_kw"], fan["category"] in "BD"
    if kind == "cross flow":  # Annex II 1.3
        return (0.21, "Annex II 1.3") if total else (None, "wrong category")
    if grade is None:
        return None, "wrong category"
    if kind in CENTRIFUGAL and total and pe < 10 and fan["sigma_bep"] < 0.12:
        return 2.95 * fan["sigma_bep"] + 0.2, "Annex II 1.7"  # READING: a fraction, untouched by the 1.6 factors
    if kind == "jet" and pe < 0.75:  # Annex II 1.2 starts at 750 W, though Art. 1(2)(e) goes by the greatest power
        return None, "no formula"
    slope, offset = CURVES["jet" if kind == "jet" else "general"][pe >= 10]
    return (slope * math.log(pe) + offset + grade) / 100, "Annex II 1.2" if kind == "jet" else "Annex II 1.1"


def _type_holds(fan, kind, found):
    """Annex IV 3(b)(v) with 8(a) to (c)."""
    alpha, beta, pe = _number(found, "alpha_deg"), _number(found, "beta2_deg"), fan["pe_kw"]
    # 8(a). READING: the 5 kW limit binds forward curved fans only
    if (kind == "backward inclined" or (kind == "forward curved" and pe < 5)) and beta < 47:
        return False
    if kind == "backward inclined" and pe >= 5 and beta > 93:  # 8(b)
        return False
    return not (kind == "axial" and fan["category"] in "BD" and alpha > 23)  # 8(c)


def _check_unit(fan, result, found):
    kind, part = result["fan_type"], fan.get("part_load")
    declared = part or {**fan, "efficiency": fan.get("declared_efficiency", result["efficiency"])}
    checks = {}
    for key, (low, high) in (PART_LOAD_LIMITS if part else BEP_LIMITS).items():
        if kind == "jet" and not part and key in ("dp_pa", "speed_rpm"):
            continue  # READING: these rows of Table 3 name the BEP only, not the measured thrust
        if key in found and key in declared:
            checks[key] = low - EPS <= found[key] / declared[key] <= high + EPS
    if "low noise" in result["n_factors"] and "noise_l_db" in found and not part:
        checks["noise_l_db"] = found["noise_l_db"] <= 35 + EPS  # Table 3. READING: 32 + 3, whatever L was declared
    checks["fan_type"] = _type_holds(fan, kind, found)
    out = {"checks": checks, "within_tolerances": all(ok for key, ok in checks.items() if key != "fan_type")}
    # Annex IV 8(d). READING: the declared efficiency must meet the minimum for the grade of the determined angle.
    # The mixed flow line joins the axial grade at 20 degrees and the grade of other centrifugal fans at 70.
    if kind in ("axial", "mixed flow") and fan["category"] in "AC" and "alpha_deg" in found and not part:
        grade = _mixed_static_grade(min(70, max(20, found["alpha_deg"]))) * math.prod(result["n_factors"].values())
        out["n_determined"] = grade
        out["meets_determined_n"] = declared["efficiency"] >= _minimum(fan, kind, grade)[0] - EPS
    return out


def _verification(fan, result):
    if not fan.get("measured"):
        return None
    first = _check_unit(fan, result, fan["measured"])
    out = {**first, "three_units": None}
    declared, minimum = fan.get("declared_efficiency", result["efficiency"]), result["minimum"]
    declared_ok = first.get("meets_determined_n", minimum is None or declared >= minimum - EPS)
    large = _number(fan, "diameter_m") > (1 if result["fan_type"] == "jet" else 0.5)  # Annex IV 12
    if not result["applies"]:
        outcome = "not applicable"
    elif not declared_ok or result["rule"] == "wrong category":  # Annex IV 3(b)(ii) and 4
        outcome = "fails"
    elif all(first["checks"].values()):  # Annex IV 3(b)(iv) and (v)
        outcome = "passes"
    elif fan.get("units_per_year", 25) < 25 or (large and fan.get("on_site_test")):  # Annex IV 5(a) and 14
        outcome = "fails"
    elif not fan.get("measured_three"):  # Annex IV 5(b)
        outcome = "test three more"
    else:  # Annex IV 6 and 7
        units = fan["measured_three"]
        if len(units) != 3:
            raise ValueError("measured_three needs exactly three units")
        mean = {key: round(math.fsum(unit[key] for unit in units) / 3, 12) for key in units[0]}
        out["three_units"] = _check_unit(fan, result, mean)
        outcome = "passes" if all(out["three_units"]["checks"].values()) else "fails"
    return {**out, "outcome": outcome}


def assess(fan: dict) -> dict:
    """Judge one fan; the module docstring lists the keys."""
    if fan["category"] not in tuple("ABCDE") or not fan["pe_kw"] > 0:
        raise ValueError("category must be one of A to E and pe_kw above zero")
    status, reasons = _status(fan)
    kind = _fan_type(fan)
    table, factors = _table_grade(fan, kind), _factors(fan, kind)
    # Annex II 1.6. READING: factors compound, and N stays unrounded although Annex I(22) calls it an integer
    grade = None if table is None else table * math.prod(factors.values())
    cp, cc, cguard = _cp(fan), _cc(fan), _cguard(fan)
    # Annex III 6.2 and 6.1
    raw = fan["jet_efficiency_raw"] if kind == "jet" else fan["qv_m3s"] * fan["dp_pa"] / (1000 * fan["pe_kw"])
    efficiency = cp * cc * cguard * raw
    minimum, rule = _minimum(fan, kind, grade)
    meets = None if minimum is None else efficiency >= minimum - EPS  # READING: neither side is rounded
    verdict = {True: "complies", False: "fails", None: "undetermined"}[meets] if status == "applies" else status
    result = {
        "applies": status == "applies",
        "status": status,
        "reasons": reasons,
        "fan_type": kind,
        "n_table": table,
        "n_factors": factors,
        "n": grade,
        "cp": cp,
        "cc": cc,
        "cguard": cguard,
        "efficiency": efficiency,
        "minimum": minimum,
        "rule": rule,
        "meets_minimum": meets,
        "verdict": verdict,
    }
    return {**result, "verification": _verification(fan, result)}


# For random_fans: groups of keys drawn together, with values on and beside each threshold.
_MOSTLY, _SELDOM = (True,) * 5 + (False,), (False,) * 5 + (True,)
_DATES = (
    "2025-03-01",
    "2026-07-23",
    "2026-07-24",
    "2026-12-01",
    "2027-07-23",
    "2027-07-24",
    "2027-07-25",
    "2030-01-15",
    "2037-07-23",
    "2037-07-24",
    "2037-07-25",
)
_SCOPE_DRAWS = [{key: (True,)} for key in (*USE_FLAGS, "incomplete", "motor_cooling_only")] + [
    {"specific_ratio": (1.02, 1.099, 1.1)},
    {"outlet_velocity_ms": (20, 64.9, 65)},
    {"dryer_max_kw": (2, 3, 3.01)},
    {"hood_fans_max_w": (279, 280, 400)},
    {"speed_rpm": (7999, 8000, 9000)},
    {"emergency_only": _MOSTLY, "emergency_hours": (0.9, 1, 2), "emergency_temp_c": (299, 300, 400)},
    {"gas_max_c": (40, 100, 101), "gas_min_c": (-20, -40, -41)},
    {"motor_outside_stream": _MOSTLY, "ambient_max_c": (40, 60, 61), "ambient_min_c": (-20, -30, -31)},
    {"supply_ac_v": (400, 1000, 1001)},
    {"supply_dc_v": (1500, 1501)},
    {"biohazard_group": (1, 2, 3, 4)},
    {
        "solids_mg_m3": (10, 11, 50),
        "particle_mm": (0.09, 0.1, 1),
        "particle_mohs": (1.9, 2, 5),
        "mean_blade_angle_deg": (49, 50, 70, 90, 91),
    },
    {"compressibility": (0.98, 0.994, 0.995, 1.0, 1.004, 1.005)},
]
_OPTION_DRAWS = [
    {"dc_motor_v": (24, 99, 100, 310), "converter_included": (True, False)},
    {"vsd": (True,), "vsd_assessed": _MOSTLY},
    {"guard_opening_mm": (5, 8, 8.1, 9, 10, 10.1, 15, 20, 20.1, 25, 30, 30.1), "guard_permanent": _MOSTLY},
    {"dual_use": (True,)},
    {"reverse_flow_ratio": (0.5, 0.79, 0.8, 1.0)},
    {"noise_l_db": (28, 32, 32.1)},
    {"for_integration": _MOSTLY, "meets_327": _MOSTLY, "model_first_placed_on": _DATES[:3]},
    {
        "spare_part": _MOSTLY,
        "replaced_placed_on": _DATES[:4],
        "compliant_replacement": _SELDOM,
        "spare_information": _MOSTLY,
        "meets_327_at_replaced": _MOSTLY,
        "replaced_transitional": (True, False),
    },
]


def _draw(rng, group):
    return {key: rng.choice(values) for key, values in group.items()}


def _random_unit(rng, fan, declared):
    unit = {"noise_l_db": rng.choice((31, 33, 35, 35.1))}
    for key, (low, high) in (PART_LOAD_LIMITS if "part_load" in fan else BEP_LIMITS).items():
        edges = [r for r in (low, low - 0.001, high, high + 0.001) if 0 < r < math.inf]
        if key in declared:
            unit[key] = declared[key] * (rng.choice(edges) if rng.random() < 0.3 else rng.uniform(0.97, 1.03))
    if "alpha_deg" in fan:
        edges = (23, 23.1) if fan["alpha_deg"] < 20 else (fan["alpha_deg"] - 2, fan["alpha_deg"] + 2)
        unit["alpha_deg"] = rng.choice((fan["alpha_deg"], *edges))
    if "beta2_deg" in fan:
        unit["beta2_deg"] = rng.choice((fan["beta2_deg"], fan["beta2_deg"], 46.9, 47, 93, 93.1))
    return unit


def _random_fan(rng):
    kind = rng.choice(("axial", "axial", "mixed", "centrifugal", "centrifugal", "centrifugal", "jet", "cross_flow"))
    edges = (0.124, 0.125, 0.749, 0.75, 4.999, 5, 9.999, 10, 500, 500.1)
    pe = rng.choice(edges) if rng.random() < 0.4 else round(0.125 * 4000 ** rng.random(), 3)
    usual = {"jet": "E", "cross_flow": "BD"}.get(kind, "ABCD")
    fan = {
        "placed_on": rng.choice(_DATES),
        "pe_kw": pe,
        "speed_rpm": rng.choice((720, 960, 1450, 2900)),
        "category": rng.choice("ABCDE" if rng.random() < 0.05 else usual),
        "diameter_m": rng.choice((0.3, 0.5, 0.51, 1.0, 1.01, 1.6)),
    }
    if kind in ("jet", "cross_flow"):
        fan[kind] = True
    else:
        fan["alpha_deg"] = rng.choice(
            {
                "axial": (0, 10, 19.5, 19.9),
                "centrifugal": (70, 80, 90),
                "mixed": (20, 20.5, 32.4, 44.5, 45, 58, 69.5, 69.9),
            }[kind]
        )
    if kind == "centrifugal":
        fan.update(_draw(rng, {"beta2_deg": (30, 50, 50.1, 70, 90, 90.1, 150), "sigma_bep": (0.07, 0.119, 0.12, 0.4)}))
    if kind == "jet":
        fan.update(jet_efficiency_raw=0.5, max_pe_kw=pe * rng.choice((1, 1.1)))
    else:
        fan["dp_pa"] = round(rng.uniform(150, 600) * pe**0.25)
        fan["qv_m3s"] = 500 * pe / fan["dp_pa"]
    for group in _OPTION_DRAWS:
        if rng.random() < 0.25:
            fan.update(_draw(rng, group))
    if fan.get("replaced_placed_on", "9") < "2026-07-24":
        fan["replaced_transitional"] = False
    if rng.random() < 0.3:
        fan.update(_draw(rng, rng.choice(_SCOPE_DRAWS)), exclusive=rng.choice(_MOSTLY))
    if kind == "axial" and "noise_l_db" not in fan and rng.random() < 0.3:
        fan.update(
            pwl_db=rng.uniform(85, 110),
            tip_speed_ms=rng.uniform(40, 90),
            pfs_pa=fan["dp_pa"] * (0.8 if fan["category"] in "BD" else 1),
        )
    trial = assess(fan)  # aim the efficiency at the minimum, or near it
    target = (trial["minimum"] or 0.4) * rng.choice((1, 0.9999, 1.0001, rng.uniform(0.8, 1.2), 1.1))
    fan["jet_efficiency_raw" if kind == "jet" else "qv_m3s"] *= target / trial["efficiency"]
    if rng.random() < 0.5:
        declared = {**fan, "efficiency": target}
        if rng.random() < 0.2:
            scales = {"efficiency": 0.8, "pe_kw": 0.125 / 0.8, "qv_m3s": 0.5, "dp_pa": 0.25}
            declared = fan["part_load"] = {key: declared[key] * k for key, k in scales.items() if key in declared}
        elif rng.random() < 0.3:
            declared["efficiency"] = fan["declared_efficiency"] = round(target, 3)
        fan.update(_draw(rng, {"units_per_year": (24, 25, 1000), "on_site_test": _SELDOM}))
        fan["measured"] = _random_unit(rng, fan, declared)
        if rng.random() < 0.6:
            fan["measured_three"] = [_random_unit(rng, fan, declared) for _ in range(3)]
    return fan


def random_fans(count, seed):
    """A repeatable list of fans for assess, many of them on or beside a threshold."""
    rng = random.Random(seed)
    return [_random_fan(rng) for _ in range(count)]
