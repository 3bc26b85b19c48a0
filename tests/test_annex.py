"""The shipped Belgian rules against a separate transcription of the annex, and against the ht package."""

import math
from collections import Counter
from functools import cache
from itertools import product

import ht
import pytest

import recupera
from tests.reference.annex import FLOW_LIMIT, PLATES, REGENERATORS, REGIONS, Worksheet, annex, crossflow_ntu, typed
from tests.reference.units import SIDES, last_digit, random_units

COUNT, SEED = 5000, 2015
TOLERANCE = 1e-10
# With equal capacity flows, this correlation in ht is the annex's Eq. 13 and 15.
CROSSFLOW = {"Cr": 1, "subtype": "crossflow approximate"}
EFFICIENCIES = [0.05, 0.3, 0.5, 0.65, 0.8, 0.9, 0.95, 0.99]


@pytest.fixture(scope="module")
def units():
    return random_units(COUNT, SEED)


@pytest.fixture(scope="module")
def expected(units):
    return cache(lambda region: [annex(unit, region) for unit in units])


@pytest.fixture(scope="module", params=REGIONS)
def region(request):
    return request.param


@pytest.fixture(scope="module")
def book(region):
    return recupera.load(region)


def evaluate(book, unit, name):
    try:
        return book.evaluate(unit, name)[name]
    except recupera.RecuperaError as error:
        error.add_note(f"Asked for {name} of {unit}")
        raise


def assert_agree(units, found, expected):
    wrong = [
        f"{value} instead of {reference['eta_test']} for {unit}"
        for unit, value, reference in zip(units, found, expected, strict=True)
        if value != pytest.approx(reference["eta_test"], rel=0, abs=TOLERANCE)
    ]
    assert not wrong, f"{len(wrong)} of {len(units)} units differ:\n" + "\n".join(wrong[:5])


def test_units_one_by_one(book, region, units, expected):
    assert_agree(units, [evaluate(book, unit, "eta_test") for unit in units], expected(region))


def test_units_as_a_table(book, region, units, expected):
    names = sorted({name for unit in units for name in unit})
    table = book.evaluate_many({name: [unit.get(name) for unit in units] for name in names}, "eta_test")
    assert not table.errors
    assert_agree(units, table["eta_test"], expected(region))


def test_intermediate_quantities(book, region, units, expected):
    """A min() further on can hide a wrong step from eta_test."""
    for unit, reference in zip(units[:500], expected(region), strict=False):
        found = {name: evaluate(book, unit, name) for name in reference}
        assert found == pytest.approx(reference, rel=TOLERANCE), unit


@pytest.mark.parametrize("ntu", [0.01, 0.3, 1, 2.5, 8.8641, 40, 1035])
def test_equation_13_against_ht(book, ntu):
    efficiency = ht.effectiveness_from_NTU(ntu, **CROSSFLOW)
    assert evaluate(book, {"NTU_ser1": ntu}, "eta_ser1") == pytest.approx(efficiency, rel=TOLERANCE)


@pytest.mark.parametrize("efficiency", EFFICIENCIES)
def test_equation_15_against_ht(book, efficiency):
    ntu = ht.NTU_from_effectiveness(efficiency, **CROSSFLOW)
    assert evaluate(book, {"eta_ahu_ref": efficiency}, "NTU_ref1") == pytest.approx(ntu, rel=TOLERANCE)


@pytest.mark.parametrize("efficiency", EFFICIENCIES)
def test_reference_bisection_against_ht(efficiency):
    assert crossflow_ntu(efficiency) == pytest.approx(ht.NTU_from_effectiveness(efficiency, **CROSSFLOW), rel=TOLERANCE)


# The comparison is only as good as the units, so the rest pins down what they hold.


def assert_enough(found, kinds, least=10):
    counts = Counter(found)
    assert not {kind: counts[kind] for kind in kinds if counts[kind] < least}


def series(units, exchangers):
    """Series units with their worksheets, but for those whose design flow makes the result 0 anyway."""
    pairs = [
        (unit, Worksheet(unit)) for unit in units if unit["method"] == "series" and unit["exchanger"] in exchangers
    ]
    return [(unit, sheet) for unit, sheet in pairs if sheet.q_v_proj <= FLOW_LIMIT * sheet.q_v_ser]


def test_units_follow_from_the_seed(units):
    assert random_units(50, SEED) == units[:50]
    assert random_units(50, SEED + 1) != units[:50]


def test_units_are_plausible_and_short_to_type(region, units, expected):
    assert all(0 <= reference["eta_test"] < 1 for reference in expected(region))
    assert sum(reference["eta_test"] > 0 for reference in expected(region)) > 0.75 * COUNT
    assert all(0 < sheet.c_f <= 1 for _, sheet in series(units, REGENERATORS))
    assert all(last_digit(typed(value)) for unit in units for value in unit.values() if isinstance(value, float))


def test_units_hold_every_choice(units):
    def choices(*names):
        return [tuple(unit.get(name) for name in names) for unit in units]

    measured = ("tested", "series")
    assert_enough(choices("method", "exchanger"), [("default", None), ("fixed", "twin_coil"), ("fixed", "heat_pipe")])
    assert_enough(
        choices("method", "exchanger", "test_object"), product(measured, PLATES + REGENERATORS, ("ahu", "hx"))
    )
    assert_enough(choices("method", "exhaust_fan", "supply_fan"), product(measured, (11, 12), (21, 22)))
    assert_enough(
        choices("exchanger", "matrix", "same_matrix", "Cr_ref_method"),
        product(REGENERATORS, ("corrugated", "flat"), (True, False), ("default", "detailed", None)),
    )
    given = ("eta_ahu_test", "eta_hx_test", "eta_ahu_ref", "n_channels_ref", "n_channels_ser", "Cr_ref")
    assert_enough((name for unit in units for name in unit), given)


def test_units_hold_stacks_that_fit_exactly(units):
    found = []
    for (unit, sheet), side in product(series(units, PLATES), SIDES):
        if f"C_{side}" in unit:
            c, g, f11, f22 = (unit[f"{name}_{side}"] for name in ("C", "G", "F11", "F22"))
            stack = sheet.stack(side)
            if stack.denominator == 1:
                kind = "exact" if math.floor((c - g) / (f11 + f22)) == stack else "float64 loses a channel"
                found.append((unit["exchanger"], side, kind))
            elif stack % 1 > 0.97:
                found.append((unit["exchanger"], side, "just short"))
    assert_enough(found, product(PLATES, SIDES, ("exact", "float64 loses a channel", "just short")))


def test_units_hold_design_flows_on_and_beside_each_threshold(units):
    found, misjudged = [], []
    for unit in (unit for unit in units if "q_v_proj" in unit):
        sheet = Worksheet(unit)
        path = unit["exchanger"] if unit["method"] == "series" else unit["test_object"]
        for factor in (1, FLOW_LIMIT):
            threshold = factor * sheet.valid_flow
            if step := last_digit(threshold):
                found.append((path, factor, (sheet.q_v_proj - threshold) / step))
        if sheet.q_v_proj == FLOW_LIMIT * sheet.valid_flow and unit["q_v_proj"] > 1.56 * float(sheet.valid_flow):
            misjudged.append(unit["method"])
    assert_enough(found, product(("ahu", "hx", *PLATES, *REGENERATORS), (1, FLOW_LIMIT), (-1, 0, 1)))
    assert_enough(misjudged, ("tested", "series"), least=5)


def test_units_hold_counterflow_plates_scaled_alike(units):
    found = []
    for unit, sheet in series(units, ["counterflow"]):
        if sheet.ratio("B") != sheet.ratio("D"):
            found.append("B grows more" if sheet.ratio("B") > sheet.ratio("D") else "D grows more")
        elif unit["B_ser"] / unit["B_ref"] == unit["D_ser"] / unit["D_ref"]:
            found.append("alike")
        else:
            found.append("alike, but not in float64")
    assert_enough(found, ("B grows more", "D grows more", "alike", "alike, but not in float64"))


def float_phi_star(unit):
    """Eq. 28 as float64 gives it."""
    solid = {}
    for side in SIDES:
        b, delta = unit[f"b_{side}"], unit[f"delta_{side}"]
        solid[side] = 1 - (b / (b + delta) if unit["matrix"] == "flat" else 4 * b**2 / (2 * b + 3 * delta) ** 2)
    return solid["ser"] / solid["ref"] * (unit["c_w_ser"] / unit["c_w_ref"]) * (unit["rho_w_ser"] / unit["rho_w_ref"])


def test_units_hold_different_matrices_of_equal_heat_capacity(units):
    # Only where Eq. 20 applies and Eq. 10 takes eta_ser3 is the result sure to hang on φ* = 1.
    found = [
        (unit["matrix"], float_phi_star(unit) == 1)
        for unit, sheet in series(units, REGENERATORS)
        if not unit["same_matrix"] and sheet.phi_star == 1 and sheet.c_f == 1 and sheet.eta_ser3 < sheet.eta_ahu_ref
    ]
    assert_enough(found, product(("corrugated", "flat"), (True, False)), least=5)


def test_units_hold_results_that_hang_on_equation_23(units):
    found = [
        (unit["matrix"], unit["same_matrix"])
        for unit, sheet in series(units, REGENERATORS)
        if unit.get("Cr_ref_method") == "detailed" and sheet.c_f < 1 and sheet.eta_ser3 < sheet.eta_ahu_ref
    ]
    assert_enough(found, product(("corrugated", "flat"), (True, False)))
