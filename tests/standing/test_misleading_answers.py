"""Answers that look right and are not, and real ones that must raise no alarm."""

import pytest

DUTIES = {"speed_control": True, "thermal_bypass": True, "filter_warning": True}
WARM = {"t11": 30, "t12": 13.9, "t21": 10, "t22": 27.4}
YEAR = {"eta_t": 0.75, "q_nom": 2, "t_extract": 20, "t_supply_set": 20, "t_outdoor": [-5, 5, 15]}
WHEEL = {"exchanger": "wheel", "eta_t": 0.78, "q_nom": 1.5, "filters": "both"}
ONE_FAN = {"unit_type": "uvu", "q_nom": 0.2, "filters": "none", "eta_fan_sup": 0.45}
ECO, ETA = "ecodesign_compliant", "eta_test"

# base, changes, result, its value, standing, the worst reason's code, words in its message, the result instead
CASES = [
    ("series-unit", {"same_unit_maker": False}, ETA, 0.788, "invalid", "epb.same-unit-maker", "§ 5 does not apply", 0),
    (
        "series-unit",
        {"counterflow_share": "20 %"},
        ETA,
        0.788,
        "invalid",
        "epb.counterflow-share",
        "0.2, where it must be >= 0.3",
        0,
    ),
    ("tested-unit", WARM, ETA, 0.826, "unproven", "epb.no-condensate", "Give t11_dew; or reported_dry; or", ...),
    (
        "tested-unit",
        {"eta_ahu_test": 0.90},
        ETA,
        0.888,
        "doubtful",
        "eta_ahu_test",
        "0.9, but its other inputs give 0.8356",
        0.824,
    ),
    (
        "ecodesign",
        {"SFP_int": 700, "dp_int_sup": 480, "dp_int_eha": 470, **DUTIES},
        ECO,
        True,
        "doubtful",
        "SFP_int",
        "1597",
        False,
    ),
    ("ecodesign", {"dp_hrs": 900, **DUTIES}, ECO, True, "doubtful", "eu1253.parts-exceed-whole", "495 Pa", ...),
    ("economics", {"maintenance_cost": 5000}, "net_present_value", ..., "doubtful", "E_U", "give 5386.5", ...),
    ("series-wheel", {"S_free_ser": 5.4}, ETA, 0.607, "doubtful", "epb.free-area", "<= 1.13 m²", ...),
    ("ecodesign", {"q_nom": 180, **DUTIES}, ECO, True, "doubtful", "en13053.large-flow", "m³/h instead of m³/s", ...),
    (None, WHEEL | {"SFP_int": 1.6}, ECO, True, "doubtful", "eu1253.small-fan-power", "SFP_int = 1600", False),
    (None, ONE_FAN | {"P_fan": 160}, ECO, False, "doubtful", "eu1253.large-fan", "P_fan = 0.16", True),
    ("en13053-class", {"P_aux": 90}, "hr_class", "H6", "doubtful", "en13053.large-auxiliary", "W instead of kW", "H1"),
    (
        "annual",
        {"psi_annual": 0.7, "x_extract": 45, "x_outdoor": 5},
        "W_WRG",
        ...,
        "doubtful",
        "en13053.humid-extract",
        "holds 15",
        ...,
    ),
    ("tested-unit", {"t12": 22.4, "t22": 8.9}, ETA, 0.152, "doubtful", "epb.outlets-swapped", "swapped", 0.824),
    (
        "tested-unit",
        {"t11": 28, "t12": 8.6, "t21": 4, "t22": 25, "t_tolerance": 5},
        ETA,
        ...,
        "doubtful",
        "epb.no-condensate",
        "t_tolerance = 5 K",
        ...,
    ),
    (
        "tested-unit",
        WARM | {"t11_dew": 12},
        ETA,
        0.826,
        "doubtful",
        "epb.no-condensate",
        "printed reading of epb-dew-point",
        ...,
    ),
    (
        None,
        {"exchanger": "twin_coil", "eta_t": 0.75, "q_nom": 2.78, "dp_hrs": 346},
        "hr_class",
        "H1",
        "unproven",
        "en13053.auxiliary-unknown",
        "Give P_aux",
        ...,
    ),
    (
        None,
        {"exchanger": "wheel", "eta_t": 0.75, "q_nom": 2.78, "dp_hrs": 346},
        "hr_class",
        "H1",
        "unproven",
        "en13053.auxiliary-unknown",
        "Give P_aux",
        ...,
    ),
]


def about(value):
    return pytest.approx(value, abs=5e-4) if isinstance(value, float) else value


@pytest.mark.parametrize(("base", "changes", "name", "value", "standing", "code", "words", "instead"), CASES)
def test_a_misleading_answer_keeps_its_value_and_says_why(
    case, base, changes, name, value, standing, code, words, instead
):
    book, inputs = case(base, **changes)
    result = book.evaluate(inputs, name)
    reason = result.reasons[name][0]
    assert (result.standing[name], reason.standing, reason.code) == (standing, standing, code)
    assert words in reason.message
    assert value is ... or result[name] == about(value)
    assert instead is ... or reason.instead[name] == about(instead)
    assert book.evaluate_many(inputs, name).standing[name].tolist() == [standing]
    assert len({result.reasons_for(name, lang)[0].message for lang in ("en", "nl", "fr", "de")}) == 4


def test_unmet_duties_void_the_verdict_but_not_the_pressure_drop(computed):
    result = computed("ecodesign", **dict.fromkeys(DUTIES, False))
    assert (result[ECO], result["ecodesign_verdict"]) == (True, "fails")
    assert result.standing == {ECO: "invalid", "dp_hrs_allowed": "valid", "ecodesign_verdict": "valid"}
    assert [reason.values for reason in result.reasons[ECO]] == [{duty: False} for duty in DUTIES]


def test_a_caution_says_that_it_is_ours(computed):
    (reason,) = computed("en13053-class", P_aux=90).reasons["hr_class"]
    assert reason.citation == "Our own check, not the law's"


def test_priced_moisture_gets_a_notice_with_the_sensible_part(computed):
    dry = computed("whole-unit", "net_present_value")["net_present_value"]
    result = computed("whole-unit", "net_present_value", psi_annual=0.7, x_extract=8, x_outdoor=4)
    (message,) = [notice.message for notice in result.notices if notice.code == "economy.moisture-priced"]
    assert "humidified" in message and f"would be {dry:.6g}" in message
    assert result["net_present_value"] > dry and result.standing == {"net_present_value": "valid"}


@pytest.mark.parametrize("column", ["hours", "hours_day"])
def test_part_of_a_year_gets_a_notice_with_its_hours(computed, column):
    result = computed(None, "W_WRG", **YEAR, **{column: [400, 2000, 1600]})
    assert ["hours_total = 4000 h" in notice.message for notice in result.notices] == [True]
    assert result.standing == {"W_WRG": "valid"}


def test_the_shipped_examples_raise_no_alarm(computed, examples):
    names = {path.stem for path in examples.glob("*.yaml")} - {"range-base"}
    found = {(name, key): standing for name in names for key, standing in computed(name).standing.items()}
    assert len(found) > 20
    # That one leaves its filter warning unstated.
    assert {key: standing for key, standing in found.items() if standing != "valid"} == {("ecodesign", ECO): "unproven"}


@pytest.mark.parametrize(
    ("base", "name", "given", "standing"),
    [
        # 265 / 0.61 + 230 / 0.58 = 831; with each figure at an end of its rounding, 822.4 to 839.8
        *(("ecodesign", "SFP_int", value, "valid") for value in (823, 831, 840)),
        *(("ecodesign", "SFP_int", value, "doubtful") for value in (820, 842)),
        *(("tested-unit", "eta_ahu_test", value, "valid") for value in (0.84, 0.836, 0.8356)),
        ("tested-unit", "eta_ahu_test", 0.87, "doubtful"),
        # The limit is 1025, and moves by 15 with the rounding of eta_t. Only a stricter one has leeway beyond that.
        ("ecodesign", "SFP_int_limit", 995, "valid"),
        ("ecodesign", "SFP_int_limit", 1055, "doubtful"),
        ("ecodesign", "eta_t_min", 0.6, "doubtful"),
        ("ecodesign", "run_around", True, "doubtful"),
        ("ecodesign", "ecodesign_compliant", False, "doubtful"),
        ("ecodesign", "ecodesign_compliant", True, "valid"),
        ("ecodesign", "q_maximum", 7000, "valid"),
        ("series-unit", "n_channels_ser", 150, "doubtful"),
        ("combilus", "eta_em_heat", [0.89, 0.87], "valid"),
        ("combilus", "eta_em_heat", [0.89, 0.97], "doubtful"),
        ("part-load", "k_exponent", 0.5, "valid"),
    ],
)
def test_a_given_value_is_compared_with_the_computed_one(case, base, name, given, standing):
    book, inputs = case(base, **{name: given}, **DUTIES)
    result = book.evaluate(inputs)
    first = next(iter(result))
    assert result.standing[first] == standing
    assert book.evaluate_many(inputs, first).standing[first].tolist() == [standing]


def test_every_computed_number_is_compared(case):
    """Each step of two long traces is given as it is, and then at half its value."""
    for base in ("series-unit", "series-wheel"):
        book, inputs = case(base)
        steps = [step for step in book.evaluate(inputs, ETA).trace if step.origin == "computed" and step.value]
        assert len(steps) > 20
        for step in steps:
            name = step.quantity
            assert not [r for r in book.evaluate(inputs | {name: step.value}, name).reasons[name] if r.code == name]
            if name != "D_h_star":  # half of it is out of range
                assert (
                    book.evaluate(inputs | {name: step.value // 2 or step.value / 2}, name).standing[name] == "doubtful"
                ), name


def test_a_value_that_rests_on_no_test_needs_no_proof_of_one(computed):
    assert computed("tested-unit", measured_to_en308=False).standing[ETA] == "invalid"
    assert computed("tested-unit", measured_to_en308=False, q_v_proj=900).standing[ETA] == "valid"
    assert computed("tested-unit", "q_v_test", measured_to_en308=False).standing == {"q_v_test": "valid"}


def test_an_assumption_that_decides_nothing_raises_no_doubt(computed):
    assert computed("tested-unit", t_tolerance=5).standing[ETA] == "valid"


def test_a_tolerance_that_waives_a_constraint_is_doubted(computed):
    reasons = computed("tested-unit", test_object="hx", t12=4, t22=22, t_tolerance=2).reasons[ETA]
    assert [(reason.code, reason.kind) for reason in reasons] == [("epb.outlets-hx", "assumption")]
