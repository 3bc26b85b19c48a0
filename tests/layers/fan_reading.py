"""Puts a fan of the second reading of Regulation (EU) 2024/1834 to the fan layer, and lists where the two differ."""

import copy
import math
import re

import recupera
from tests.reference import regulation_1834 as second

_USES = """explosive emergency nuclear shelter gas_temperature motor_temperature high_voltage hazardous_gas solids
biohazard carcinogens compressibility cordless handheld hand_guided circulating"""
USES = dict(zip("abcdefghijklmnop", _USES.split(), strict=True))
SAME = {
    "placed_on": "placed",
    "pe_kw": "P_e",
    "category": "measurement_category",
    "alpha_deg": "flow_angle",
    "beta2_deg": "blade_angle",
    "qv_m3s": "q_bep",
    "dp_pa": "dp_bep",
    "sigma_bep": "specific_speed",
    "speed_rpm": "fan_speed",
    "guard_opening_mm": "guard_opening",
    "guard_permanent": "fixed_guard",
    "dual_use": "dual_use_fan",
    "noise_l_db": "noise_value",
    "pwl_db": "PWL",
    "tip_speed_ms": "u_tip",
    "pfs_pa": "p_fs",
    "diameter_m": "D_impeller",
    "specific_ratio": "specific_ratio",
    "outlet_velocity_ms": "outlet_velocity",
    "max_pe_kw": "P_e_max",
    "model_first_placed_on": "model_placed",
    "meets_327": "meets_327",
}
SPARE = {
    "replaced_placed_on": "replaced_placed",
    "replaced_transitional": "replaced_exempt",
    "compliant_replacement": "compliant_fan_fits",
    "spare_information": "spare_marked",
    "meets_327_at_replaced": "meets_327",
}
STATED = {"efficiency": "eta_stated", "pe_kw": "P_stated", "qv_m3s": "q_stated", "dp_pa": "dp_stated"}
FOUND = {key: name.replace("stated", "found") for key, name in STATED.items()} | {
    "speed_rpm": "speed_found",
    "noise_l_db": "noise_found",
    "alpha_deg": "flow_angle_found",
    "beta2_deg": "blade_angle_found",
}
VERDICTS = {"complies": "conforms", "exempt": "transitional", "not yet applicable": "not_yet"}
REFUSED = "refused"


def off_the_ties(fan):
    """The second reading forgives float noise at a limit, where the engine is exact. Both get a fan just inside it."""
    fan = copy.deepcopy(fan)
    fan["jet_efficiency_raw" if fan.get("jet") else "qv_m3s"] *= 1 + 1e-10
    declared = fan.get("part_load") or fan | {
        "efficiency": fan.get("declared_efficiency", second.assess(fan)["efficiency"])
    }
    for unit in filter(None, [fan.get("measured"), *fan.get("measured_three", ())]):
        for key in unit.keys() & declared.keys() & second.BEP_LIMITS.keys():
            unit[key] += (declared[key] - unit[key]) * 1e-6
    if fan.get("spare_part") and fan.get("for_integration"):  # the layer takes one way of supply
        del fan["for_integration"]
    return fan


def _renamed(values, names):
    found = {name: values[key] for key, name in names.items() if key in values}
    return {name: float(f"{100 * x:.14g}") if name.startswith("eta") else x for name, x in found.items()}


def inputs_of(fan, theirs):
    """The layer takes a use of Article 1(3), the declared type and a jet fan's corrected efficiency as inputs."""
    inputs = _renamed(fan, SAME) | {
        "fan_type": theirs["fan_type"].replace(" ", "_"),
        "fan_complete": not fan.get("incomplete"),
        "low_voltage_dc": fan.get("dc_motor_v", 100) < 100 and not fan.get("converter_included"),
        "vsd_assessed": bool(fan.get("vsd_assessed")),
        "reversible": fan.get("reverse_flow_ratio", 0) >= 0.8,
        "low_noise_claimed": "noise_l_db" in fan or "pwl_db" in fan,
        **dict.fromkeys(("information_given", "part_load_given", "repair_duties_met"), True),
    }
    if fan.get("jet"):
        inputs |= _renamed(theirs, {"efficiency": "eta_jet"})
    if fan.get("spare_part"):
        inputs |= _renamed(fan, SPARE) | {"supplied_as": "spare_part"}
    elif fan.get("for_integration"):
        inputs["supplied_as"] = "built_in"
    if letters := re.findall(r"1\(3\)\((.)\)", " ".join(theirs["reasons"])):
        inputs["fan_use"] = USES[letters[0]]
    elif fan.get("motor_cooling_only"):
        inputs["fan_use"] = "motor_cooling"
    elif "dryer_max_kw" in fan and not fan.get("jet"):
        inputs |= {"fan_use": "laundry", "P_e_max": fan["dryer_max_kw"]}
    elif "hood_fans_max_w" in fan and not fan.get("jet"):
        inputs |= {"fan_use": "kitchen_hood", "P_e_max": fan["hood_fans_max_w"] / 1000}
    return inputs


def is_plausible(fan):
    """No jet fan sits in a dryer or a hood, and no fan gives the air more power than it draws."""
    if fan.get("jet"):
        return fan.keys().isdisjoint(("dryer_max_kw", "hood_fans_max_w"))
    return fan["qv_m3s"] * fan["dp_pa"] < 1000 * fan["pe_kw"]


def expected(fan, theirs):
    """By the layer's names. The second reading judges the efficiency alone, and gives no verdict without a minimum."""
    found = {"fan_in_scope": theirs["status"] != "out of scope", "fan_efficiency": 100 * theirs["efficiency"]}
    found |= {"C_p": theirs["cp"], "C_c": theirs["cc"], "C_guard": theirs["cguard"]}
    if "alpha_deg" in fan:
        found["type_by_angles"] = theirs["fan_type"].replace(" ", "_")
    is_unfit = theirs["rule"] == "wrong category"
    if not is_unfit:
        found |= {"N_min": theirs["n"], "fan_efficiency_min": theirs["minimum"] and 100 * theirs["minimum"]}
    verdict = VERDICTS.get(theirs["verdict"], theirs["verdict"].replace(" ", "_"))
    if verdict == "undetermined":
        verdict = REFUSED if is_unfit else "conforms"
    # Of a fan that is both too early and out of scope, the layer names the first.
    found["fan_verdict"] = "not_yet" if fan["placed_on"] < "2026-07-24" else verdict
    if theirs["verification"] and verdict != REFUSED:
        found["fan_test_outcome"] = theirs["verification"]["outcome"].replace("applicable", "bound").replace(" ", "_")
    return found


def _answer(book, inputs, name):
    try:
        return book.evaluate(inputs, name)[name]
    except recupera.RecuperaError as error:
        return REFUSED if error.code == "fans.category" else f"error: {error}"


def _test_outcome(book, inputs, fan):
    """That of the first unit, and then that of the mean of three more."""
    is_on_site = fan["on_site_test"] and fan["diameter_m"] > (1 if fan.get("jet") else 0.5)
    inputs = inputs | {"made_yearly": fan["units_per_year"], "units_tested": "on_site" if is_on_site else "first"}
    inputs["low_noise_claimed"] = _answer(book, inputs, "low_noise")  # only such a fan may be declared so
    if "part_load" in fan:
        inputs |= _renamed(fan["part_load"], STATED) | {"tested_at": "part_load"}
    inputs |= _renamed(fan, {"declared_efficiency": "eta_stated"})
    if fan.get("jet"):  # the second reading draws no flow for it
        inputs |= {"q_stated": 1, "q_found": 1}
    outcome = _answer(book, inputs | _renamed(fan["measured"], FOUND), "fan_test_outcome")
    if outcome == "test_three_more" and (units := fan.get("measured_three")):
        mean = {key: round(math.fsum(unit[key] for unit in units) / 3, 12) for key in units[0]}
        return _answer(book, inputs | _renamed(mean, FOUND) | {"units_tested": "three_more"}, "fan_test_outcome")
    return outcome


def differences(book, fan):
    """By quantity, what the layer gives and what the second reading does."""
    theirs, found = second.assess(fan), {}
    inputs = inputs_of(fan, theirs)
    for name, value in expected(fan, theirs).items():
        ours = _test_outcome(book, inputs, fan) if name == "fan_test_outcome" else _answer(book, inputs, name)
        is_close = isinstance(ours, float) and value is not None and math.isclose(ours, value, rel_tol=1e-9)
        if not (is_close or ours == value):
            found[name] = ours, value
    return found
