"""Invented ventilation units for the Belgian annex, many of them on a threshold where float64 goes astray.

They are built in fractions and handed out as floats whose shortest form is the decimal that a person would type.
"""

import random
from fractions import Fraction

from tests.reference.annex import FLOW_LIMIT, PLATES, REGENERATORS, Worksheet

SIDES = ("ref", "ser")
# Density in kg/m³ and heat capacity in kJ/(kg·K), near those of aluminium, steel and plastics.
MATERIALS = (("2700", "0.9"), ("2710", "0.88"), ("7900", "0.47"), ("1380", "1.2"), ("910", "1.7"))
# Different materials with the same heat capacity per volume.
TWIN_MATERIALS = (
    (("2700", "0.9"), ("2250", "1.08")),
    (("2700", "0.88"), ("2640", "0.9")),
    (("1400", "1.1"), ("1100", "1.4")),
    (("7800", "0.47"), ("7050", "0.52")),
)


def random_units(count: int, seed: int) -> list[dict]:
    """The same seed gives the same units, and a longer list begins with the shorter one."""
    rng = random.Random(seed)
    return [
        {name: float(value) if isinstance(value, Fraction) else value for name, value in _unit(rng).items()}
        for _ in range(count)
    ]


def last_digit(number):
    """One in the last place of a decimal, at most 0.1; None if it takes more than six places to type."""
    return next((Fraction(1, 10**places) for places in range(1, 7) if (number * 10**places).denominator == 1), None)


def _between(rng, low, high, step):
    """A multiple of `step`, from about `low` to about `high`."""
    step = Fraction(step)
    return rng.randint(round(Fraction(low) / step), round(Fraction(high) / step)) * step


def _near(rng, value, low, high, step):
    return _between(rng, value * Fraction(low), value * Fraction(high), step)


def _unit(rng):
    (method,) = rng.choices(("default", "fixed", "tested", "series"), (1, 2, 27, 70))
    if method == "default":
        return {"method": method}
    if method == "fixed":
        return {"method": method, "exchanger": rng.choice(("twin_coil", "heat_pipe"))}
    unit = {"method": method} | _test_report(rng, method)
    if method == "series":
        unit["exchanger"] = rng.choice(PLATES + REGENERATORS)
        # Scaling by whole tenths keeps q_v_ser a short decimal, so that q_v_proj can be typed right on it.
        scaled = rng.random() < 0.5
        if unit["exchanger"] in PLATES:
            unit |= _plates(rng, unit["exchanger"] == "counterflow", scaled)
        else:
            unit |= _regenerator(rng, unit["q_v11_test"], scaled)
            if Worksheet(unit).c_f < 0.5:  # Eq. 21 goes negative for too light a matrix
                return _unit(rng)
    elif rng.random() < 0.5:
        unit["exchanger"] = rng.choice((*PLATES, *REGENERATORS, "twin_coil", "heat_pipe"))
    return unit | {"q_v_proj": _design_flow(rng, Worksheet(unit).valid_flow)}


def _test_report(rng, method):
    exhaust = _between(rng, 150, rng.choice((600, 6000)), "0.1")
    supply = exhaust if rng.random() < 0.15 else _near(rng, exhaust, "0.93", "1.07", "0.1")
    report = {"q_v11_test": exhaust, "q_v22_test": supply}
    efficiency = _between(rng, "0.50", "0.90", "0.001")
    if method == "series" and rng.random() < 0.05:
        return report | {"eta_ahu_ref": efficiency}
    tested = report["test_object"] = rng.choice(("ahu", "hx"))
    if rng.random() < 0.15:
        return report | {f"eta_{tested}_test": efficiency}
    if tested == "ahu":
        report["exhaust_fan"], report["supply_fan"] = rng.choice((11, 12)), rng.choice((21, 22))
        report["P_elec_ahu_test"] = _near(rng, exhaust, "0.15", "0.55", 1)
    outdoor = Fraction(5) if rng.random() < 0.6 else _between(rng, 1, 11, "0.1")
    return report | {
        "t11": outdoor + 20,
        "t12": outdoor + 20 - _near(rng, 20 * efficiency, "0.95", 1, "0.01"),
        "t21": outdoor,
        "t22": outdoor + _near(rng, 20 * efficiency, 1, "1.03", "0.01"),
    }


def _design_flow(rng, valid_flow):
    threshold = valid_flow * rng.choice((1, FLOW_LIMIT))
    step = last_digit(threshold)
    if step and rng.random() < 0.6:
        return threshold + rng.choice((-1, 0, 0, 1)) * step
    return _near(rng, valid_flow, "0.5", "1.65", 1)


def _plates(rng, counterflow, scaled):
    ref = {"A": _between(rng, "0.45", "0.9", "0.001"), "B": _between(rng, "0.25", "0.45", "0.001")} | _pitches(rng)
    if counterflow:
        ref["D"] = _near(rng, ref["B"], "0.6", "0.7", "0.001")
    edges = [edge for edge in "ABD" if edge in ref]
    if scaled:
        ser = ref | {edge: ref[edge] * _between(rng, 1, "1.4", "0.1") for edge in edges}
        ref["n_channels"] = 10 * rng.randint(5, 20)
        ser["n_channels"] = ref["n_channels"] // 10 * rng.randint(6, 18)
    else:
        ser = {edge: _near(rng, ref[edge], "0.9", "1.25", "0.001") for edge in edges} | _pitches(rng)
        ref["n_channels"] = rng.randint(40, 200)
        ser["n_channels"] = round(ref["n_channels"] * rng.uniform(0.6, 1.8))
    if counterflow and rng.random() < 0.3:
        factor = _between(rng, "0.7", "1.4", "0.1")
        ser["B"], ser["D"] = ref["B"] * factor, ref["D"] * factor
    for plates in (ref, ser):
        if counterflow:
            plates["E"] = _near(rng, plates["A"], "0.35", "0.65", "0.001")
        if rng.random() < 0.95:
            plates["C"] = _stack_height(rng, plates, plates.pop("n_channels"))
    return _both(ref, ser)


def _pitches(rng):
    pitches = {name: _between(rng, "0.002", "0.004", "0.0001") for name in ("F11", "F22")}
    return pitches | {"G": _between(rng, "0.0001", "0.0003", "0.0001")}


def _stack_height(rng, plates, channels):
    """A height that holds just that many channels: exactly, one digit short of one more, or with room to spare."""
    pair, step = plates["F11"] + plates["F22"], Fraction("0.0001")
    spare = rng.choice((0, 0, pair - step, _between(rng, step, pair - step, step)))
    return plates["G"] + channels * pair + spare


def _regenerator(rng, flow, scaled):
    # A face velocity of 1.5 to 3 m/s through half of the front.
    ref = {"A_fr": _near(rng, flow / 1800, "1/3", "2/3", "0.001")}
    ref["S_free"] = _near(rng, ref["A_fr"], "0.42", "0.47", "0.0001")
    if scaled:
        factor = _between(rng, "0.6", 2, "0.1")
        ser = {name: area * factor for name, area in ref.items()}
    else:
        ser = {"A_fr": _near(rng, ref["A_fr"], "0.6", 2, "0.001")}
        ser["S_free"] = _near(rng, ser["A_fr"], "0.42", "0.47", "0.0001")
    for name, low, high in (("L", "0.15", "0.3"), ("N", "0.12", "0.25")):
        ref[name] = _between(rng, low, high, "0.01")
        ser[name] = ref[name] if rng.random() < 0.5 else _near(rng, ref[name], "0.7", "1.4", "0.01")

    choices = {"same_matrix": rng.random() < 0.35}
    (capacity,) = rng.choices(("default", "detailed", "absent", "given"), (3, 4, 2, 1))
    if capacity == "given":
        choices["Cr_ref"] = _between(rng, 2, 8, "0.1")
    elif capacity != "absent":
        choices["Cr_ref_method"] = capacity
    # Eq. 27 needs no description of the matrix, unless Eq. 23 does.
    if not choices["same_matrix"] or capacity == "detailed" or rng.random() < 0.5:
        choices["matrix"] = rng.choice(("corrugated", "flat"))
        matrix_ref, matrix_ser = _matrices(rng, choices["same_matrix"])
        ref, ser = ref | matrix_ref, ser | matrix_ser
    return choices | _both(ref, ser)


def _matrices(rng, same):
    ref = _channel(rng) | _material(rng.choice(MATERIALS))
    if same:
        return ref, ref
    kind = rng.random()
    if kind < 0.25:  # φ* = 1, since an enlarged channel keeps its porosity
        factor = Fraction(rng.choice(("0.9", "1.1", "1.2", "1.3")))
        return ref, ref | {"b": ref["b"] * factor, "delta": ref["delta"] * factor}
    if kind < 0.45:  # φ* = 1, since density and heat capacity make up for each other
        one, other = rng.sample(rng.choice(TWIN_MATERIALS), 2)
        return ref | _material(one), ref | _material(other)
    ser = ref
    while ser == ref:
        ser = ref | _channel(rng) | (_material(rng.choice(MATERIALS)) if rng.random() < 0.4 else {})
    return ref, ser


def _channel(rng):
    return {"b": _between(rng, "0.0014", "0.0022", "0.0001"), "delta": _between(rng, "0.00007", "0.00011", "0.00001")}


def _material(properties):
    return dict(zip(("rho_w", "c_w"), map(Fraction, properties), strict=True))


def _both(ref, ser):
    return {
        f"{name}_{side}": value for side, part in zip(SIDES, (ref, ser), strict=True) for name, value in part.items()
    }
