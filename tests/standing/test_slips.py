"""A slipped decimal point or a wrong unit is doubted with its likely cause, and an unusual real figure is not."""

import pytest

VERDICT, ETA, GENERATION, NPV = "ecodesign_verdict", "eta_test", "eta_gen_combi", "net_present_value"
NO_BYPASS = {"thermal_bypass": False}
NO_FANS, NO_STREAMS = dict.fromkeys(("eta_fan_sup", "eta_fan_eha")), dict.fromkeys(("dp_int_sup", "dp_int_eha"))

# base, changes, result, the caution that it gets
SLIPS = [
    ("office-unit", NO_BYPASS | {"P_maximum": 2.5}, VERDICT, "eu1253.small-power"),
    ("office-unit", NO_BYPASS | {"P_maximum": 25}, VERDICT, "eu1253.power-below-specific"),
    ("office-unit", NO_BYPASS | {"P_stream": 1.3}, VERDICT, "eu1253.small-stream-power"),
    ("residential", NO_BYPASS | {"P_maximum": 11.8}, VERDICT, "eu1253.power-below-specific"),
    ("residential", NO_BYPASS | {"P_maximum": 11.8, "q_reference": None}, VERDICT, "eu1253.power-below-specific"),
    ("residential", {"P_stream": 20}, VERDICT, "eu1253.stream-against-total"),
    ("residential", {"ducted": False, "L_WA": 4.46}, VERDICT, "eu1253.quiet"),
    ("residential", {"SPI": 0.024}, "SEC_class", "eu1253.low-spi"),
    ("residential", {"SPI": 0.024, "P_maximum": None}, "SEC_class", "eu1253.low-spi-with-recovery"),
    ("residential", {"SPI": None, "P_effective": 0.054}, "SEC_class", "eu1253.low-spi"),
    ("residential", {"SPI": 2.4}, "SEC_class", "eu1253.power-below-specific"),
    ("residential", {"q_maximum": 3250}, "unit_category", "eu1253.far-below-maximum"),
    ("residential", {"eta_t": 0.088}, "SEC_class", "eu1253.low-efficiency"),
    ("residential", {"leakage_external": 0.9}, "leakage_external", "eu1253.large-leak"),
    ("residential", {"dp_reference": 0.05}, "dp_reference", "eu1253.small-declared-pressure"),
    ("residential", {"L_WA_measured": 4.9}, "tolerance_outcome", "eu1253.far-measured"),
    (
        "residential",
        {"L_WA_measured": 49, "L_WA_further": [49, 4.9, 49]},
        "tolerance_outcome",
        "eu1253.far-further",
    ),
    (
        "office-unit",
        {"exchanger": "twin_coil", "heat_recovery": "regenerative"},
        VERDICT,
        "eu1253.recovery-against-exchanger",
    ),
    ("office-unit", {"dp_hrs": None, "dp_int_sup": 26.5}, VERDICT, "eu1253.unequal-streams"),
    ("office-unit", {"dp_hrs": None, "dp_int_sup": 27, "dp_int_eha": 23}, VERDICT, "eu1253.odd-fan-power"),
    ("office-unit", {"eta_fan_eha": 0.058}, VERDICT, "eu1253.low-fan-efficiency"),
    ("office-unit", {"dp_filter": 0.125}, "dp_hrs_allowed", "eu1253.small-pressure-drop"),
    ("office-unit", {"P_nominal": 900}, "P_nominal", "eu1253.odd-nominal-power"),
    ("office-unit", {"dp_hrs": 34}, "hr_class", "en13053.odd-pressure-drop"),
    ("combilus", {"eta_gen_heat": 9.2, "eta_gen_water": 8.6}, GENERATION, "combilus.odd-generator"),
    ("combilus", {"eta_stock_water": 0.09}, GENERATION, "combilus.odd-generator"),
    ("combilus", {"eta_combi": 0.084}, "eta_sys_heat", "combilus.low-loop"),
    ("combilus", {"eta_em_central": [0.89, 0.087]}, "eta_sys_heat", "combilus.low-heating"),
    ("combilus", {"eta_tubing_bath": 0.083}, "eta_sys_bath", "combilus.low-bath"),
    ("combilus", {"eta_tubing_sink": 0.041}, "eta_sys_sink", "combilus.low-sink"),
    ("combilus", {"Q_heat_gross": [5200000, 4350000]}, GENERATION, "combilus.large-demand"),
    ("combilus", {"Q_water_bath_gross": [410, 450, 0.69]}, GENERATION, "combilus.odd-bath-demand"),
    ("combilus", {"Q_water_sink_gross": [380000, 350]}, GENERATION, "combilus.odd-sink-demand"),
    ("tested-unit", {"t11_wet": 24, "rh11": 0.3, "reported_dry": True}, ETA, "epb.humidities-disagree"),
    ("tested-unit", {"rh11": 0.9}, ETA, "epb.humidities-disagree"),
    ("tested-unit", {"t11_dew": 12}, ETA, "epb.humidities-disagree"),
    ("tested-unit", {"t21_wet": 4.5, "t21_dew": -10}, ETA, "epb.humidities-disagree"),
    ("tested-unit", {"t11_wet": 17.9, "rh11": 0.49, "reported_dry": True}, ETA, "epb.not-dry"),
    ("tested-unit", {"t11_wet": None, "rh11": 0.8}, ETA, "epb.too-humid"),
    ("tested-unit", {"t11_wet": 22}, ETA, "epb.too-humid"),
    ("tested-unit", {"t11_wet": None, "t11_dew": 20}, ETA, "epb.too-humid"),
    ("office-unit", NO_FANS | {"SFP_int": 500}, VERDICT, "eu1253.too-little-fan-power"),
    ("office-unit", NO_FANS | NO_STREAMS | {"SFP_int": 700, "dp_int": 950}, VERDICT, "eu1253.too-little-fan-power"),
    ("tested-unit", {"t11_wet": 1.32}, ETA, "epb.drier-than-dry"),
    ("tested-unit", {"q_v_proj": 45}, ETA, "epb.far-design-flow"),
    ("tested-unit", {"P_elec_ahu_test": 12.8}, ETA, "epb.test-power"),
    ("tested-unit", {"eta_ahu_test": 0.084, "t12": None}, ETA, "epb.low-efficiency"),
    ("series-unit", {"D_ser": "1205 mm"}, ETA, "epb.edge-off-the-plate"),
    ("series-unit", {"G_ref": "2 mm"}, ETA, "epb.thick-plates"),
    ("series-unit", {"E_ref": "26 mm"}, ETA, "epb.plate-sizes"),
    ("series-unit", {"C_ref": "38 mm"}, ETA, "epb.odd-velocity"),
    ("series-unit", {"C_ser": "5000 mm"}, ETA, "epb.far-series-flow"),
    ("series-wheel", {"c_w_ser": 9}, ETA, "epb.odd-material"),
    ("series-wheel", {"N_ref": 0.02}, ETA, "epb.unequal-speeds"),
    ("office-year", {"t_extract": 72}, "W_WRG", "en13053.fahrenheit"),
    ("office-year", {"t_extract_cooling": 75}, "W_WRG", "en13053.fahrenheit"),
    ("office-year", {"t_extract": 2.2}, "W_WRG", "en13053.cold-rooms"),
    ("office-year", {"psi_annual": 0.7, "x_extract": 8, "x_outdoor": 0.004}, "W_WRG", "en13053.dry-air"),
    ("office-year", {"eta_heat_generator": 0.092}, NPV, "economy.odd-generator"),
    ("office-year", {"price_heat": 0.9}, NPV, "economy.high-price"),
    ("office-year", {"price_electricity": 0.027}, NPV, "economy.low-price"),
    ("en13053-class", {"theta_extract": 70, "theta_supply": 59}, "Q_point", "en13053.fahrenheit-point"),
    ("economics", {"W_WRG_heating": 276}, NPV, "economy.energies-far-apart"),
    ("economics", {"avoided_investment": 291200}, NPV, "economy.costs-far-apart"),
    ("economics", {"E_U": 300}, NPV, "economy.water-above-upkeep"),
]

SOUND = [
    ("combilus", {"eta_gen_heat": 5.2, "eta_gen_water": 2.9}, GENERATION),
    ("combilus", {"Q_heat_gross": [0, 1.5], "Q_water_sink_gross": [], "eta_tubing_sink": []}, GENERATION),
    ("combilus", {"eta_combi": 0.2}, "eta_sys_bath"),
    ("residential", {"P_stream": 64}, VERDICT),
    ("residential", {"q_maximum": 60, "q_reference": 0.01, "SPI": 0.05, "P_maximum": 3.8}, VERDICT),
    ("residential", {"q_maximum": 13, "q_reference": 0.01, "SPI": 0.53, "P_maximum": 6}, VERDICT),
    ("office-unit", {"P_maximum": 2500}, VERDICT),
    ("office-unit", {"exchanger": "twin_coil", "heat_recovery": "recuperative"}, VERDICT),
    ("office-unit", {"exchanger": "static_regenerator", "heat_recovery": "recuperative"}, VERDICT),
    # Air of 25.1 °C with a wet bulb of 13.2 °C holds about 720 Pa of vapour, which is 23 % and a dew point of 2 °C.
    ("tested-unit", {"rh11": 0.23, "t11_dew": 2, "reported_dry": True}, ETA),
    ("tested-unit", {"q_v_proj": 75}, ETA),
    ("tested-unit", {"test_category": "IIIb", "t11": 24.5, "t11_wet": 18.5, "t21_wet": 3, "t11_dew": 15.5}, ETA),
    ("office-unit", NO_FANS | {"SFP_int": 700}, VERDICT),
    ("office-year", {"eta_heat_generator": 4.5, "price_heat": 0.4}, NPV),
    ("economics", {"maintenance_cost": 900, "water_cost": 366}, NPV),
    ("economics", {"water_cost": None, "water_use": 77.3, "price_water": 5}, NPV),
]


@pytest.mark.parametrize(("base", "changes", "name", "code"), SLIPS)
def test_a_slip_is_doubted(case, base, changes, name, code):
    book, inputs = case(base, **changes)
    result = book.evaluate(inputs, name)
    assert result.standing[name] == "doubtful"
    languages = ("en", "nl", "fr", "de")
    messages = {one.message for lang in languages for one in result.reasons_for(name, lang) if one.code == code}
    assert len(messages) == 4


@pytest.mark.parametrize(("base", "changes", "name"), SOUND)
def test_an_unusual_figure_raises_no_alarm(computed, base, changes, name):
    assert computed(base, name, **changes).standing[name] == "valid"


def test_the_suspect_input_stands_against_the_limit(computed):
    (reason,) = computed("tested-unit", ETA, q_v_proj=60).reasons[ETA]
    assert reason.limits == (("q_v_proj", 60, ">=", pytest.approx(398 / 6)),)


def test_of_several_limits_the_tightest_is_shown(computed):
    (reason,) = computed("office-unit", VERDICT, **NO_FANS, SFP_int=300).reasons[VERDICT]
    assert reason.limits == (("SFP_int", 300, ">=", pytest.approx((265 + 230) / 0.85)),)


def test_the_upkeep_includes_a_given_cost_of_water(computed):
    """Kaup 2009 defines E_U as maintenance, water and the like. Figure 7 has 900 € and 366 €."""
    assert computed(None, "E_U", maintenance_cost=900, water_cost=366)["E_U"] == 1266
