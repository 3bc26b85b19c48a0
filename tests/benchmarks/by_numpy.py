"""The peer in numpy: the same equations on whole arrays, with no check of inputs or results."""

import numpy as np


def crossflow_ntu(eta, tolerance=1e-12):
    """Eq. 15 by Newton's method in x = ln NTU, in which it is nearly straight."""
    goal = -np.log(1 - eta)
    x = np.log(goal * (1 + goal**3.5))
    for _ in range(50):
        power, small = np.exp(0.78 * x), np.exp(0.22 * x)
        decay = np.exp(-power)
        step = (small * (1 - decay) - goal) / (small * (0.22 * (1 - decay) + 0.78 * power * decay))
        x -= step
        if np.abs(step).max() ** 2 < tolerance:  # the error left is about the square of the step
            break
    return np.exp(x)


def eta_test(u):
    q11, q22 = u["q_v11_test"], u["q_v22_test"]
    heat = 0.5 / 0.34 * u["P_elec_ahu_test"]
    eta_ref = (u["t22"] - heat / q22 - u["t21"] + u["t11"] - u["t12"] + heat / q11) / (2 * (u["t11"] - u["t21"]))

    def exchanger(side):
        a, b, c, e, f11, f22, g = (u[f"{name}_{side}"] for name in ("A", "B", "C", "E", "F11", "F22", "G"))
        channels = np.floor((c - g) / (f11 + f22) + 1e-9)
        return (f11 - g) * channels, (f22 - g) * channels, (b * e + (a - e) * b / 2) * (channels * 2 - 2)

    (open11_ref, open22_ref, area_ref), (open11_ser, open22_ser, area_ser) = exchanger("ref"), exchanger("ser")
    edge = np.maximum(u["B_ser"] / u["B_ref"], u["D_ser"] / u["D_ref"])
    q_ser = edge * np.maximum(q11 * open11_ser / open11_ref, q22 * open22_ser / open22_ref)
    scale = area_ser * np.minimum(q11, q22) / (area_ref * q_ser)
    ntu1, ntu2 = crossflow_ntu(eta_ref) * scale, eta_ref / (1 - eta_ref) * scale
    eta1 = 1 - np.exp(ntu1**0.22 * (np.exp(-(ntu1**0.78)) - 1))
    eta_ser = 0.95 * np.minimum(eta_ref, (eta1 + ntu2 / (1 + ntu2)) / 2)
    excess = u["q_v_proj"] / q_ser - 1
    return np.where(excess <= 0.56, eta_ser - 0.05 / 0.56 * np.maximum(excess, 0), 0)


def recovered_energy(unit):
    """W_WRG, from Python lists. The bins are the last axis, so a column of units or a row of bins for each will do."""

    def array(name):
        return np.asarray(unit[name], dtype=float)

    outdoor, hours, eta, extract = array("t_outdoor"), array("hours"), array("eta_t"), array("t_extract")
    set_point, set_point_cooling = array("t_supply_set"), array("t_supply_set_cooling")
    frost_limit = np.maximum(extract - array("t_exhaust_min"), 0)
    warmed = np.minimum(np.minimum(eta * np.maximum(extract - outdoor, 0), frost_limit), set_point - outdoor)
    cooled = np.minimum(eta * np.maximum(outdoor - array("t_extract_cooling"), 0), outdoor - set_point_cooling)
    change = np.where(outdoor < set_point, warmed, np.maximum(cooled, 0))
    if "hour_of_day" in unit:
        clock = array("hour_of_day")
        hours = hours * np.where((clock > 6) & (clock <= 18), 1, array("load_night"))
    return (1.2 * 1.01 * array("q_nom") * (change * hours).sum(axis=-1, keepdims=True))[..., 0]
