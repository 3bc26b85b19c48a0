"""The peer in OpenFisca: a variable for each quantity of the path. It runs in the benchmark's own environment.

python by_openfisca.py CASE.json               prints eta_test
python by_openfisca.py CASE.json REPEATS       prints the seconds for one warm case
python by_openfisca.py COLUMNS.npz OUT.npy     saves eta_test, and prints the seconds that it took
"""

import json
import sys
import time

import numpy as np
from by_numpy import crossflow_ntu
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit, period
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

UNIT = build_entity("unit", "units", "A ventilation unit", is_person=True)
YEAR = period("2020")


def side_formulas(side):
    def of(v, *names):
        return (v(f"{name}_{side}") for name in names)

    def channels(v):
        c, g, f11, f22 = of(v, "C", "G", "F11", "F22")
        return np.floor((c - g) / (f11 + f22) + 1e-3)  # OpenFisca keeps 32-bit floats

    def surface(v):
        a, b, e = of(v, "A", "B", "E")
        return b * e + (a - e) * b / 2

    return {f"n_channels_{side}": channels, f"S_{side}": surface}


def series_flow(v, duct):
    def opening(side):
        return (v(f"F{duct}_{side}") - v(f"G_{side}")) * v(f"n_channels_{side}")

    edge = np.maximum(v("B_ser") / v("B_ref"), v("D_ser") / v("D_ref"))
    return v(f"q_v{duct}_test") * edge * opening("ser") / opening("ref")


def ntu_scale(v):
    above = v("S_ser") * (v("n_channels_ser") * 2 - 2) * np.minimum(v("q_v11_test"), v("q_v22_test"))
    return above / (v("S_ref") * (v("n_channels_ref") * 2 - 2) * v("q_v_ser"))


def declared(v):
    excess = v("q_v_proj") / v("q_v_ser") - 1
    return np.where(excess <= 0.56, v("eta_ser") - 0.05 / 0.56 * np.maximum(excess, 0), 0)


FORMULAS = {
    "dt12": lambda v: 0.5 * v("P_elec_ahu_test") / (0.34 * v("q_v11_test")),
    "dt22": lambda v: 0.5 * v("P_elec_ahu_test") / (0.34 * v("q_v22_test")),
    "eta_sup": lambda v: (v("t22") - v("dt22") - v("t21")) / (v("t11") - v("t21")),
    "eta_eha": lambda v: (v("t11") - v("t12") + v("dt12")) / (v("t11") - v("t21")),
    "eta_ahu_ref": lambda v: (v("eta_sup") + v("eta_eha")) / 2,
    **side_formulas("ref"),
    **side_formulas("ser"),
    "q_v11_ser": lambda v: series_flow(v, 11),
    "q_v22_ser": lambda v: series_flow(v, 22),
    "q_v_ser": lambda v: np.maximum(v("q_v11_ser"), v("q_v22_ser")),
    "NTU_ref1": lambda v: crossflow_ntu(v("eta_ahu_ref"), tolerance=1e-7),
    "NTU_ref2": lambda v: v("eta_ahu_ref") / (1 - v("eta_ahu_ref")),
    "NTU_ser1": lambda v: v("NTU_ref1") * ntu_scale(v),
    "NTU_ser2": lambda v: v("NTU_ref2") * ntu_scale(v),
    "eta_ser1": lambda v: 1 - np.exp(v("NTU_ser1") ** 0.22 * (np.exp(-(v("NTU_ser1") ** 0.78)) - 1)),
    "eta_ser2": lambda v: v("NTU_ser2") / (1 + v("NTU_ser2")),
    "eta_ser": lambda v: 0.95 * np.minimum(v("eta_ahu_ref"), (v("eta_ser1") + v("eta_ser2")) / 2),
    "eta_test": declared,
}


def build_system(inputs):
    def variable(name, formula):
        members = {"value_type": float, "entity": UNIT, "definition_period": DateUnit.YEAR}
        if formula:
            members["formula"] = lambda unit, when: formula(lambda other: unit(other, when))
        return type(name, (Variable,), members)

    system = TaxBenefitSystem([UNIT])
    system.add_variables(*(variable(name, FORMULAS.get(name)) for name in (*inputs, *FORMULAS)))
    return system


def eta_test(system, columns):
    simulation = SimulationBuilder().build_default_simulation(system, len(columns["t11"]))
    for name, values in columns.items():
        simulation.set_input(name, YEAR, values)
    return simulation.calculate("eta_test", YEAR)


def main(path, second=None):
    many = path.endswith(".npz")
    with open(path, "rb") as file:
        columns = dict(np.load(file)) if many else {name: np.array([x]) for name, x in json.load(file).items()}
    system = build_system(columns)
    result = eta_test(system, columns)
    if second is None:
        return float(result[0])
    if many:
        np.save(second, result)
    repeats, start = 1 if many else int(second), time.perf_counter()
    for _ in range(repeats):
        eta_test(system, columns)
    return (time.perf_counter() - start) / repeats


if __name__ == "__main__":
    print(main(*sys.argv[1:]))
