"""The work: invented counterflow units of a series, from test temperatures to eta_test.

Numbers have the few decimals that people type, so some stacks hold a whole number of channels exactly.
"""

import numpy as np
import polars as pl

from tests.reference.units import random_units

ROWS = 1_000_000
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


def one_case():
    return {name: float(column[0]) for name, column in random_columns(1).items()}


def like_frame(columns):
    return pl.DataFrame(columns).with_columns(**{name: pl.lit(word) for name, word in CHOICES.items()})


def mixed_units(rows):
    """All methods and exchangers, most on a threshold, and a flow that cannot be in every twentieth.

    Gives the units, which of them each row is, and the rows as a frame.
    """
    units = random_units(2000, seed=1)
    for unit in units[::20]:
        unit["q_v_proj"] = -1.0
    drawn = np.random.default_rng(1).integers(len(units), size=rows)
    return units, drawn, pl.DataFrame(units, infer_schema_length=None)[drawn]
