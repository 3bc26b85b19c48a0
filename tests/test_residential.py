"""Regulations 1253/2014 and 1254/2014 against a second reading, and what users get from them."""

import datetime
import json
import math
import random
from collections import Counter
from fractions import Fraction

import pytest

import recupera
from recupera.errors import InputError
from tests.reference import regulation_1253 as second

DAYS = [datetime.date(2016, 1, 1), datetime.date(2017, 12, 31), datetime.date(2018, 1, 1), datetime.date(2026, 6, 1)]
EXCHANGERS = {"counterflow": "recuperative", "heat_pipe": "recuperative", "wheel": "regenerative"}
EXCHANGERS |= {"twin_coil": "run_around", None: "none"}
EXEMPTIONS = {
    "housed_fan": {"housed_fan_only": True},
    "explosive_atmosphere": {"explosive_atmosphere_only": True},
    "emergency_use": {"short_emergency_use_only": True},
    "hot_air": {"air_temperature_range": (101, 200)},
    "hot_motor": {"motor_outside_air_stream": True, "motor_ambient_range": (66, 90)},
    "extreme_cold": {"air_temperature_range": (-60, -41)},
    "high_voltage": {"lowest_voltage_ac": 1001},
    "hazardous_environment": {"hostile_environment_only": True},
    "heat_pump": {"heat_pump": True},
    "range_hood": {"range_hood": True},
}
CRITERIA = {"SEC_met": "SEC", "sound_met": "L_WA", "drive_met": "drive", "bypass_met": "thermal_bypass"}
CRITERIA |= {"filter_warning_met": "filter_warning", "recovery_met": "heat_recovery", "eta_t_met": "eta_t"}
CRITERIA |= {"SFP_int_met": "SFP_int", "eta_vu_met": "eta_fan"}


@pytest.fixture(scope="module")
def rulebooks():
    return {day: recupera.load("europe", day) for day in DAYS}


def random_unit(rng):
    """One unit as a case, and as the second reading takes it. Many values lie on a limit."""

    def number(low, high, decimals, *edges):
        return rng.choice(edges) if edges and rng.random() < 0.3 else round(rng.uniform(low, high), decimals)

    def mostly(value):
        return value if rng.random() < 0.85 else not value

    two = rng.random() < 0.7
    exchanger = rng.choices(list(EXCHANGERS), [4, 1, 3, 2, 1])[0] if two else None
    flow = number(30, rng.choice([400, 1200, 15000]), 0, 250, 251, 1000, 1001, 7200)
    filters = rng.choice(["both", "fine_only", "medium_only", "none"])
    exemption = rng.choice(list(EXEMPTIONS)) if rng.random() < 0.12 else "none"
    exemption = "none" if exemption == "heat_pump" and not exchanger else exemption
    powers = [number(12, 200, 0, 29.9, 30) for _ in range(1 + two)]
    power, fans = number(0.1, 45, 2, 30), rng.choice([1, 1, 2, 4])
    shared = {
        "q_maximum": flow,
        "residential_only": rng.random() < 0.6,
        "eta_t": number(0.6, 0.95, 3, 0.63, 0.67, 0.68, 0.73),
        "drive": rng.choices(list(second.X), [1, 1, 5, 5])[0],
        "thermal_bypass": mostly(True),
        "SPI": number(0.05, 0.9, 2),
        "ducted": rng.random() < 0.6,
        "one_duct_connection": mostly(False),
        "ventilation_control": rng.choice(list(second.CTRL)),
        "L_WA": number(30, 48, 1, 40, 45),
        "SFP_int": number(100, 1500, 0, 800, 900) if two else number(100, 300, 0, 230, 250),
    }
    own = {
        "unit_type": "bvu" if two else "uvu",
        "exchanger": exchanger,
        "heat_recovery": "none" if two and not exchanger else None,
        "filters": filters,
        "filter_warning": mostly(True),
        "dual_use": mostly(False),
        "exemption": exemption,
        "P_stream": max(powers),
        "q_nom": int(flow / 3.6) / 1000,
        "P_fan": power / fans,
        "P_nominal": power if fans > 1 else None,
        "eta_vu": None if two else number(0.35, 0.7, 3, 0.561, 0.631),
    }
    unit = second.Unit(
        **shared,
        **EXEMPTIONS.get(exemption, {}),
        unit_type="bidirectional" if two else "unidirectional",
        exchanger=EXCHANGERS[exchanger],
        has_filter=filters != "none",
        fine_filter=filters in ("both", "fine_only"),
        medium_filter=filters in ("both", "medium_only"),
        visual_filter_warning=own["filter_warning"],
        smoke_extraction=own["dual_use"],
        meets_fire_safety=True,
        stream_powers=powers,
        q_nominal=own["q_nom"],
        P_nominal=power,
        eta_fan=own["eta_vu"],
    )
    return shared | own, unit


def test_a_second_reading_agrees_on_random_units(rulebooks):
    rng, seen = random.Random(1253), Counter()
    for _ in range(2000):
        (case, unit), day = random_unit(rng), rng.choice(DAYS)
        result = rulebooks[day].evaluate(
            case, ["ecodesign_verdict", "label_required", "SEC_class", "SEC", "AEC", "AHS"]
        )
        verdict, failed = second.ecodesign_verdict(unit, day)
        assert (result["ecodesign_verdict"], result["label_required"]) == (verdict, second.label_required(unit)), case
        for name, figure in (("SEC", second.sec), ("AEC", second.aec), ("AHS", second.ahs)):
            assert result[name] == pytest.approx({key: float(figure(unit, key)) for key in second.CLIMATES}, abs=1e-9)
        assert result["SEC_class"] == second.sec_class(second.sec(unit), day)
        if verdict != "exempt":
            ours = {CRITERIA[one.name] for one in result.criteria("ecodesign_verdict") if one.status != "met"}
            # Our thermal_bypass says that there is heat recovery with a bypass, so we list both where there is none.
            assert ours - ({"thermal_bypass"} if "heat_recovery" in failed else set()) == set(failed), case
        seen.update([verdict, *failed, result["SEC_class"]])
    assert min(seen[key] for key in ("conforms", "fails", "exempt", *CRITERIA.values(), "A+", *"ABCDEFG")) >= 10


def test_a_second_reading_agrees_on_market_surveillance(rulebooks):
    rng, seen = random.Random(6), Counter()
    words = {"conforms": "complies", "fails": "does_not_comply"}
    for _ in range(1500):
        (case, unit), day = random_unit(rng), rng.choice(DAYS)
        names = ["L_WA", "SPI" if second.is_residential(unit) else "SFP_int"]
        names += ["eta_t"] if unit.bidirectional else [] if second.is_residential(unit) else ["eta_fan"]
        names = rng.sample(names, rng.randint(1, len(names)))
        steps = [Fraction(step, 100) for step in (99, 100, 100, 101)]
        first, *further = (
            {name: float(second.tolerance_limit(unit, name) * rng.choice(steps)) for name in names}
            for _ in range(rng.choice([1, 4]))
        )
        small, supported = rng.random() < 0.2, rng.random() < 0.9
        case |= {"small_series": small, "documentation_supported": supported}
        for name in names:
            own = "eta_vu" if name == "eta_fan" else name
            case |= {f"{own}_measured": first[name], f"{own}_further": [one[name] for one in further] or None}
        # What is verified only for the other kind of unit changes nothing.
        case |= {"SFP_int_measured": 3000} if second.is_residential(unit) else {"SPI_measured": 2}
        case |= {"eta_vu_measured": 0.1} if second.is_residential(unit) and not unit.bidirectional else {}
        expected = second.verification(
            unit, day, first, further, under_five_a_year=small, declared_backed_by_tests=supported
        ).verdict
        found = rulebooks[day].evaluate(case, "surveillance_outcome")["surveillance_outcome"]
        assert found == words.get(expected, expected), case
        seen[found] += 1
    assert len(seen) == 4
    assert min(seen.values()) >= 30


def test_a_table_gives_the_verdicts_of_the_second_reading(rulebooks):
    rng = random.Random(3)
    cases, units = zip(*(random_unit(rng) for _ in range(500)), strict=True)
    columns = {name: [case[name] for case in cases] for name in cases[0]}
    table = rulebooks[DAYS[-1]].evaluate_many(columns, ["ecodesign_verdict", "SEC.cold"])
    assert table["ecodesign_verdict"].tolist() == [second.ecodesign_verdict(unit, DAYS[-1]).verdict for unit in units]
    assert table["SEC.cold"] == pytest.approx([float(second.sec(unit, "cold")) for unit in units], abs=1e-9)


def test_a_failing_unit_shows_why(cli, examples):
    arguments = ["calc", examples / "residential.yaml", "-t", "ecodesign_verdict", "--set", "ducted=no"]
    arguments += ["--set", "filter_warning="]
    verdict = json.loads(cli(*arguments, "--json").stdout)["results"]["ecodesign_verdict"]
    sound, warning, *others = verdict["criteria"]
    assert (verdict["value"], verdict["standing"]) == ("fails", "valid")
    assert [sound[key] for key in ("name", "status", "value", "operator", "limit", "margin", "unit")] == [
        *("sound_met", "not_met", 44.6, "<=", 40, pytest.approx(-4.6), "dB")
    ]
    assert (warning["status"], warning["missing"][0]) == ("not_checked", "filter_warning")
    assert {one["status"] for one in others} == {"met"}
    assert "eta_t_met" not in [one["name"] for one in others]
    assert "(L_WA = 44.6 dB, limit <= 40, margin -4.6)" in cli(*arguments).stdout
    assert "niet voldaan: Geluidsvermogensniveau" in cli(*arguments, "--lang", "nl").stdout


def test_an_exempt_unit_shows_only_its_exemption(rulebooks):
    result = rulebooks[DAYS[-1]].evaluate({"P_maximum": 25, "thermal_bypass": False}, "ecodesign_verdict")
    found = [(one.name, one.status, one.margin) for one in result.criteria("ecodesign_verdict")]
    assert found == [("in_scope_by_power", "not_met", -17.5), ("in_scope_by_kind", "met", None)]


def test_a_missing_bypass_is_a_valid_failure(cli, examples):
    answer = cli("calc", examples / "whole-unit.yaml", "--set", "thermal_bypass=no", "--json")
    verdict = json.loads(answer.stdout)["results"]["ecodesign_verdict"]
    assert (verdict["value"], verdict["standing"], verdict["criteria"][0]["name"]) == ("fails", "valid", "bypass_met")


def test_a_total_power_does_not_prove_an_exemption(rulebooks):
    cases = [{"P_maximum": 29}, {"P_maximum": 50}, {"P_maximum": 50, "P_stream": 27}]
    results = [rulebooks[DAYS[-1]].evaluate(case, "ecodesign_verdict") for case in cases]
    assert [one.standing["ecodesign_verdict"] for one in results] == ["valid", "unproven", "valid"]


def test_no_unit_conforms_while_a_duty_is_unknown(rulebooks):
    case = {"q_maximum": 200, "SEC.average": -40, "ducted": True, "drive": "variable_speed", "filter_warning": True}
    with pytest.raises(InputError) as refusal:
        rulebooks[DAYS[-1]].evaluate(case, "ecodesign_verdict")
    assert refusal.value.missing == ("thermal_bypass",)


def test_the_spi_for_the_best_class(cli, examples):
    found = cli("solve", examples / "residential.yaml", "--for", "SPI", "--so-that", "SEC_class = A+").stdout
    saved = 5112 * 9.5 / 0.75 * 0.000344 * (2.2 - 1.3 * 0.85 * 1.1 * 0.12)
    highest = (saved - 0.45 - 42) / (8.76 * 2.5 * 1.3 * 1.1 * 0.85**2)
    assert f"{int(highest * 1e6) / 1e6} W/(m³/h)" in found  # rounded to the side on which it holds


def test_the_example_leaves_nothing_unanswered(cli, examples):
    answer = json.loads(cli("calc", examples / "residential.yaml", "--json").stdout)
    values = {name: result["value"] for name, result in answer["results"].items()}
    assert (values["ecodesign_verdict"], values["SEC_class"], answer["skipped"]) == ("conforms", "A", {})
    assert {result["standing"] for result in answer["results"].values()} == {"valid"}
    assert values["eta_test"] == pytest.approx(0.85 * 17.2 / 20)


def test_the_fan_limit_follows_the_input_of_all_fans(rulebooks):
    case = {"unit_type": "uvu", "q_nom": 4, "filters": "none", "eta_fan_sup": 0.5, "speed_control": True, "P_fan": 1.5}
    names = ["ecodesign_verdict", "eta_vu_min"]
    one, four = (rulebooks[DAYS[-1]].evaluate(case | more, names) for more in ({}, {"P_nominal": 6}))
    assert list(four.values()) == ["fails", pytest.approx(0.062 * math.log(6) + 0.42)]
    assert list(one.values()) == ["conforms", pytest.approx(0.062 * math.log(1.5) + 0.42)]
    assert ["eu1253.one-fan-drive" in [notice.code for notice in x.notices] for x in (one, four)] == [True, False]


def test_one_duct_connection_gains_no_class(cli, examples):
    def answer(*settings):
        arguments = (f"--set={one}" for one in ("SPI=0.145", "one_duct_connection=yes", *settings))
        found = cli("calc", examples / "residential.yaml", "-t", "SEC_class", "--json", *arguments).stdout
        return [json.loads(found)["results"]["SEC_class"][key] for key in ("value", "standing")]

    # By hand from Annex VIII: SEC is −42.02 with ducts, and −41.37 without.
    assert [answer(), answer("ducted=no")] == [["A", "doubtful"], ["A", "valid"]]
