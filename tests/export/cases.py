"""Random cases for each family of results. Many lie exactly on a threshold, where floats go astray."""

import math
import random
from decimal import Decimal
from fractions import Fraction

from tests.reference.units import random_units

_SERIES_DUTIES = ("same_unit_maker", "same_exchanger_maker", "same_exchanger_type", "same_orientation", "same_casing")
_TEST_DUTIES = ("same_fan_positions", "same_contact", "measured_to_en308", "tested_unmodified", "reported_dry")


def _between(rng, low, high, places):
    return round(rng.uniform(low, high), places)


def _exact(*factors):
    product = Decimal(1)
    for factor in factors:
        product *= Decimal(str(factor))
    return float(product)


def _stated(rng, *names):
    """Mostly all are met; otherwise one is not, or is left out."""
    duties = dict.fromkeys(names, True)
    return duties | rng.choice(({}, {}, {rng.choice(names): False}, {rng.choice(names): None}))


def floats_miscount_channels(unit):
    """Whether a stack holds a whole number of channels exactly, and one less in plain floats."""
    stacks = ([unit.get(f"{name}_{side}") for name in ("C", "G", "F11", "F22")] for side in ("ref", "ser"))
    for stack in (stack for stack in stacks if all(isinstance(length, float) for length in stack)):
        counts = {math.floor((c - g) / (f + h)) for c, g, f, h in (stack, [Fraction(repr(x)) for x in stack])}
        if len(counts) > 1:
            return True
    return False


def annex(rng):
    (unit,), wants_cliff = random_units(1, rng.random()), rng.random() < 0.15
    while wants_cliff and not floats_miscount_channels(unit):
        (unit,) = random_units(1, rng.random())
    unit |= _stated(rng, *_SERIES_DUTIES, *_TEST_DUTIES)
    return unit | {"rh11": rng.choice((0.4, 0.4, 0.5, 0.55)), "crossflow_share": 0.8, "counterflow_share": 0.3}


def ecodesign(rng):
    flow = rng.choice((2, 2, _between(rng, 0.05, 0.3, 3), _between(rng, 0.3, 4, 2), _between(rng, 0.3, 4, 2)))
    unit = {"q_nom": flow, "filters": rng.choice(("both", "both", "fine_only", "medium_only", "none"))}
    unit |= _stated(rng, "speed_control", "thermal_bypass", "filter_warning") | {"residential_only": False}
    fan = _between(rng, 0.45, 0.7, 2)
    if rng.random() < 0.2:
        power = rng.choice((30, _between(rng, 0.2, 40, 1)))
        return unit | {"unit_type": "uvu", "P_fan": power, "eta_fan_sup": fan, "dp_int_sup": _exact(230, fan)}
    efficiency = rng.choice((0.73, _between(rng, 0.66, 0.85, 2), _between(rng, 0.73, 0.85, 2)))
    unit |= {"eta_t": efficiency, "exchanger": rng.choice(("wheel", "counterflow", "twin_coil"))}
    if rng.random() < 0.2:
        return unit | {"dp_hrs": rng.randint(150, 500)}
    # With both filters and no run-around system, this is the limit of Annex III.
    limit = round(1100 - 150 * min(flow, 2) + max(0, efficiency - 0.73) * 3000, 6)
    total = _exact(limit, fan) + rng.choice((0, 0, 0.01, -0.01, rng.randint(-100, 100)))
    return unit | {"eta_fan_sup": fan, "eta_fan_eha": fan, "dp_int_sup": 200, "dp_int_eha": round(total - 200, 8)}


def first_tier(rng):
    """Before 2018, no filter warning is asked for."""
    return ecodesign(rng) | {"filter_warning": None}


def residential(rng):
    unit = {"q_maximum": rng.choice((120, 250, 325, 1000)), "residential_only": True, "ducted": rng.random() < 0.7}
    unit |= {"P_maximum": rng.choice((59, 60, 118, 200)), "L_WA": rng.choice((40, 38.5, 44.6))}
    unit |= _stated(rng, "thermal_bypass", "filter_warning") | {"exchanger": rng.choice(("counterflow", "wheel"))}
    unit |= {"eta_t": _between(rng, 0.5, 0.93, 2), "SPI": _between(rng, 0.15, 0.7, 2)}
    unit["ventilation_control"] = rng.choice(("manual", "clock", "central_demand", "local_demand"))
    return unit | {"drive": rng.choice(("single_speed", "two_speed", "multi_speed", *["variable_speed"] * 3))}


def heat_recovery_class(rng):
    if rng.random() < 0.5:  # without electric power, the efficiency is rounded as typed: half a per cent goes up
        return {"eta_t": rng.choice((0.705, 0.635, 0.545, 0.445, 0.355, 0.7049)), "q_nom": 1.3, "dp_hrs": 0}
    return {"eta_t": _between(rng, 0.35, 0.85, 3), "q_nom": _between(rng, 0.3, 5, 2), "dp_hrs": rng.randint(50, 700)}


def part_load(rng):
    known, wanted = _between(rng, 0.3, 3, 2), _between(rng, 0.3, 3, 2)
    return {
        "exchanger": rng.choice(("counterflow", "wheel", "twin_coil")),
        "phi_te": _between(rng, 0.45, 0.88, 2),
        "m1_te": known,
        "m2_te": _exact(known, rng.choice((1, 0.4, 0.9, 1.1, _between(rng, 0.7, 1.2, 2)))),
        "m1_cor": wanted,
        "m2_cor": _exact(wanted, rng.choice((1, 1, 0.4, 1.6, _between(rng, 0.7, 1.2, 2)))),
    }


def economics(rng):
    interest, investment = rng.choice((0, 0.03, 0.07, _between(rng, 0.01, 0.09, 3))), rng.randint(50, 900) * 100
    case = {"interest_rate": interest, "investment": investment, "lifetime": rng.randint(5, 30)}
    case |= {"price_rise": rng.choice((0, interest, 0.02)), "prices_rise_in_first_year": rng.random() < 0.5}
    if rng.random() < 0.5:  # a saving that just pays the interest never pays back
        return case | {"annual_saving": rng.choice((_exact(investment, interest), rng.randint(1000, 20000)))}
    energy = {"W_WRG_heating": rng.randint(10**4, 3 * 10**5), "W_WRG_cooling": rng.choice((0, 9000)), "W_el": 8000}
    prices = {"price_heat": _between(rng, 0.03, 0.1, 3), "price_electricity": _between(rng, 0.1, 0.3, 2)}
    return case | energy | prices | {"eta_heat_generator": 0.9, "cop_chiller": 3, "maintenance_cost": 400}


def cases(family, count, seed):
    """One in ten lacks an input, or has one that is impossible."""
    rng, found = random.Random(seed), []
    for _ in range(count):
        case = family(rng)
        if rng.random() < 0.1:
            case[rng.choice(list(case))] = rng.choice((None, None, -1e6, "much"))
        found.append({name: value for name, value in case.items() if value is not None})
    return found
