"""The annual energies and the economics, against Kaup's figures and sums taken hour by hour and year by year."""

import csv
import datetime
import json
import math
from collections import Counter
from fractions import Fraction
from itertools import product

import psychrolib
import pytest

import recupera

psychrolib.SetUnitSystem(psychrolib.SI)

UNIT = {"q_nom": 1.5, "eta_t": 0.78, "dp_hrs": 340, "P_aux": 0.09, "t_extract": 22, "t_supply_set": 19}
CONTROL = {"t_extract_cooling": 25, "t_supply_set_cooling": 22, "t_exhaust_min": 1}
PROFILE = {"load_day": 0.9, "load_night": 0.25, "days_per_week": 5, "weeks_per_year": 48}
ENERGIES = ["W_WRG_heating", "W_WRG_cooling", "W_E", "W_E_cooling", "W_el", "W_potential"]


@pytest.fixture(scope="module")
def book():
    return recupera.load("europe")


@pytest.fixture(scope="module")
def weather():
    """An invented year of (start of the hour, dry bulb, dew point, pressure), from hard frost to a humid summer."""
    records = []
    for hour in range(8760):
        season, day = math.cos(2 * math.pi * hour / 8760), math.cos(2 * math.pi * (hour % 24 - 3) / 24)
        t = round(10 - 13 * season - 5 * day + 6 * math.sin(hour / 37), 1)
        dew = round(t - 6 - 5 * math.sin(hour / 53), 1)
        records.append((datetime.datetime(2019, 1, 1) + datetime.timedelta(hours=hour), t, dew, 96000 + hour % 900))
    return records


def write_epw(path, weather):
    head = [
        "LOCATION,Nowhere,-,BEL,invented,000000,50.9,4.5,1.0,58.0",
        "DESIGN CONDITIONS,0",
        "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,0",
        "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0",
        "COMMENTS 1,",
        "COMMENTS 2,",
        "DATA PERIODS,1,1,Data,Tuesday, 1/ 1,12/31",
    ]
    rows = [
        f"2019,{start.month},{start.day},{start.hour + 1},60,?9?9?9,{t},{dew},70,{pressure}" + ",0" * 25
        for start, t, dew, pressure in weather
    ]
    path.write_bytes("\r\n".join([*head, *rows, ""]).encode())


def hour_by_hour(weather, psi=0, x_extract=0):
    """UNIT under CONTROL and PROFILE. With `psi`, the moist-air properties are PsychroLib's."""
    capacity, totals = 1.5 * 1.2 * 1.01, Counter()
    for start, t, dew, pressure in weather:
        hours = (0.9 if 6 <= start.hour < 18 else 0.25) * 5 / 7 * 48 / 52
        totals["W_el"] += (1.5 * 340 / 0.6 / 1000 + 0.09) * hours
        if 19 <= t <= 22:
            continue
        heating = t < 19
        sign, demand, potential = (1, 19 - t, 22 - t) if heating else (-1, t - 22, max(t - 25, 0))
        change = min(0.78 * potential, demand, 22 - 1 if heating else math.inf)
        power = capacity * change
        if psi and change:
            x = psychrolib.GetHumRatioFromTDewPoint(dew, pressure)
            moved = sign * max(sign * (x_extract / 1000 - x), 0) * psi * change / (0.78 * potential)
            rise = psychrolib.GetMoistAirEnthalpy(t + sign * change, x + moved) - psychrolib.GetMoistAirEnthalpy(t, x)
            power = 1.5 * 1.2 * abs(rise) / 1000
        totals["W_WRG_heating" if heating else "W_WRG_cooling"] += power * hours
        totals["W_E" if heating else "W_E_cooling"] += capacity * (demand - change) * hours
        totals["W_potential"] += capacity * potential * hours
    return dict(totals)


def energies(cli, folder, inputs, names=ENERGIES):
    (folder / "case.json").write_text(json.dumps({"region": "europe"} | UNIT | CONTROL | PROFILE | inputs))
    run = cli("calc", folder / "case.json", "--json", *(f"-t{name}" for name in names))
    assert run.exit_code == 0, run.stderr
    return {name: result["value"] for name, result in json.loads(run.stdout)["results"].items()}


def test_a_year_from_a_weather_file(cli, tmp_path, weather):
    write_epw(tmp_path / "year.epw", weather)
    assert min(t for _, t, _, _ in weather) < 22 - 21 / 0.78, "the frost limit must come into play"
    assert energies(cli, tmp_path, {"bins": "year.epw"}) == pytest.approx(hour_by_hour(weather), rel=1e-10)


def test_a_year_with_moisture(cli, tmp_path, weather):
    sample = weather[::7]
    inputs = {"psi_annual": 0.6, "x_extract": 8, "c_p_air": 1.006, "hours": 1}
    inputs["t_outdoor"] = [t for _, t, _, _ in sample]
    inputs["hour_of_day"] = [start.hour + 1 for start, _, _, _ in sample]
    inputs["x_outdoor"] = [1000 * psychrolib.GetHumRatioFromTDewPoint(dew, pressure) for _, _, dew, pressure in sample]
    totals = hour_by_hour(sample, 0.6, 8)
    expected = {name: totals[name] for name in ("W_WRG_heating", "W_WRG_cooling")}
    assert energies(cli, tmp_path, inputs, expected) == pytest.approx(expected, rel=1e-10)


def test_humidity_from_a_weather_file(cli, tmp_path, weather):
    """Our Magnus formula is not PsychroLib's, which also takes a dew point below 0 °C over ice and not over water."""
    write_epw(tmp_path / "year.epw", weather)
    found = energies(cli, tmp_path, {"bins": "year.epw"}, ["x_outdoor"])["x_outdoor"]
    ratios = [
        x / 1000 / psychrolib.GetHumRatioFromTDewPoint(dew, pressure)
        for x, (_, _, dew, pressure) in zip(found, weather, strict=True)
        if dew > 0
    ]
    assert ratios == pytest.approx([1] * len(ratios), rel=0.003)


@pytest.mark.parametrize("source", ["lists", "table"])
def test_the_same_year_in_bins(cli, tmp_path, weather, source):
    counts = Counter((t, 6 <= start.hour < 18) for start, t, _, _ in weather)
    rows = [(t, counts[t, True], counts[t, False]) for t in sorted({t for t, _ in counts})]
    names = ("t_outdoor", "hours_day", "hours_night")
    with (tmp_path / "bins.csv").open("w", newline="") as file:
        csv.writer(file).writerows([names, *rows])
    inputs = {"bins": "bins.csv"} if source == "table" else dict(zip(names, zip(*rows, strict=True), strict=True))
    assert energies(cli, tmp_path, inputs) == pytest.approx(hour_by_hour(weather), rel=1e-10)


@pytest.mark.parametrize("target", [*ENERGIES, "W_WRG", "Q_heating_peak", "Q_cooling_peak"])
@pytest.mark.parametrize(
    ("t_outdoor", "hours", "message"),
    [
        ([0, 5, 10], [100, 200], "t_outdoor has 3, hours has 2"),
        ([0, 5], [], "t_outdoor has 2, hours has 0"),
        ([], [], "empty or hold no hours"),
        ([0, 5], [0, 0], "empty or hold no hours"),
    ],
)
def test_bins_that_make_no_year(book, t_outdoor, hours, message, target):
    with pytest.raises(recupera.RecuperaError, match=message):
        book.evaluate(UNIT | {"t_outdoor": t_outdoor, "hours": hours}, target)


@pytest.mark.parametrize("idle", [{"t_outdoor": [19]}, {"t_outdoor": [0], "days_per_week": 0}])
def test_a_year_without_recovery_has_no_ratios(book, idle):
    result = book.evaluate(UNIT | {"hours": [8760]} | idle, ["W_WRG", "phi_annual", "eta_annual", "coverage_annual"])
    assert list(result.values()) == [0, None, None, None]


# Kaup 2009, Bild 5, from 16 °C down to -5 °C: below that, condensation raises its efficiency.
# fmt: off
FIGURE_5_COP = [5.0, 6.3, 7.5, 8.8, 10.1, 11.3, 12.6, 13.8, 15.1, 16.4, 17.6, 18.9, 20.2, 21.4, 22.7, 23.9, 25.2, 26.5,
                27.7, 29.0, 30.3, 31.5]
FIGURE_5_ETA = [60.1, 63.1, 65.1, 66.5, 67.6, 68.4, 69.0, 69.6, 70.0, 70.4, 70.7, 71.0, 71.3, 71.5, 71.7, 71.9, 72.0,
                72.2, 72.3, 72.4, 72.5, 72.6]
# fmt: on


def test_figure_5_to_its_last_digit(book):
    unit = {"q_nom": "10000 m3/h", "dp_hrs": 346, "P_aux": 0.4, "phi_t": 0.75, "theta_extract": 20}
    table = book.evaluate_many(unit | {"theta_outdoor": list(range(16, -6, -1))}, ["cop_point", "eta_e_point"])
    assert list(table["cop_point"]) == pytest.approx(FIGURE_5_COP, abs=0.1)
    assert list(100 * table["eta_e_point"]) == pytest.approx(FIGURE_5_ETA, abs=0.1)


def test_the_examples_give_figures_6_and_7(cli, examples):
    def value(case, name):
        return json.loads(cli("calc", examples / case, "-t", name, "--json").stdout)["results"][name]["value"]

    assert value("annual.yaml", "W_WRG_heating") == pytest.approx(275794, rel=0.01)
    assert value("economics.yaml", "net_present_value") == pytest.approx(134464, rel=0.001)


RATES = ["-0.01", "0", "1e-13", "0.03", "0.030000001", "0.08"]


@pytest.mark.parametrize("first_year", [False, True])
def test_net_present_value_and_payback_against_cash_flows(book, first_year):
    """The rates include i = 0, j = 0 and i = j, and come very close to each."""
    for i, j in product(map(Fraction, RATES), repeat=2):
        balances = [Fraction(-21000)]
        for year in range(1, 41):
            balances.append(balances[-1] + 3100 * (1 + j) ** (year - 1 + first_year) / (1 + i) ** year)
        case = {"annual_saving": 3100, "investment": 21000, "lifetime": 15, "prices_rise_in_first_year": first_year}
        case |= {"interest_rate": float(i), "price_rise": float(j)}
        result = book.evaluate(case, ["net_present_value", "payback_rising"])
        assert result["net_present_value"] == pytest.approx(float(balances[15]), rel=1e-10)
        assert math.ceil(result["payback_rising"]) == next(n for n, balance in enumerate(balances) if balance >= 0)


@pytest.mark.parametrize("saving", [840, 0, -50])
def test_never_is_an_answer(cli, saving):
    inputs = [f"annual_saving={saving}", "investment=21000", "interest_rate=4 %"]
    command = ["calc", "--region", "europe", "-t", "payback", *(f"--set={text}" for text in inputs)]
    assert "payback = never" in cli(*command).stdout
    assert json.loads(cli(*command, "--json").stdout)["results"]["payback"]["value"] == "never"
