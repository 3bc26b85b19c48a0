"""The work: invented counterflow units of a series, from test temperatures to eta_test.

Numbers have the few decimals that people type, so some stacks hold a whole number of channels exactly.
"""

import numpy as np

CHOICES = {
    "method": "series",
    "exchanger": "counterflow",
    "test_object": "ahu",
    "exhaust_fan": "12",
    "supply_fan": "22",
}


def random_columns(rows, seed=1):
    rng = np.random.default_rng(seed)

    def between(low, high, decimals, of=1):
        return (of * rng.uniform(low, high, rows)).round(decimals)

    efficiency, flow = rng.uniform(0.7, 0.9, rows), between(150, 600, 1)
    units = {"t11": between(24.6, 25.4, 1), "t21": between(4.6, 5.4, 1)}
    units["t12"] = (units["t11"] - between(18.5, 19.5, 1, efficiency)).round(1)
    units["t22"] = (units["t21"] + between(20, 20.6, 1, efficiency)).round(1)
    units |= {"q_v11_test": flow, "q_v22_test": between(0.95, 1.05, 1, flow), "q_v_proj": between(0.8, 2.6, 0, flow)}
    units["P_elec_ahu_test"] = between(0.2, 0.4, 0, flow)
    for name, low, high in (("A", 0.45, 0.6), ("B", 0.25, 0.35), ("C", 0.3, 0.5), ("D", 0.16, 0.22), ("E", 0.2, 0.3)):
        units[f"{name}_ref"] = between(low, high, 3)
        units[f"{name}_ser"] = between(1, 1.3, 3, units[f"{name}_ref"])
    for side in ("ref", "ser"):
        units |= {f"{name}_{side}": between(0.002, 0.003, 4) for name in ("F11", "F22")}
        units[f"G_{side}"] = between(0.0001, 0.0003, 4)
    return units
