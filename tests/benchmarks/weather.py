"""The work with lists: an invented year of hourly temperatures, and units that run through it."""

import datetime
import json

import numpy as np

HOURS = 8760
UNIT = {
    "q_nom": 1.5,
    "eta_t": 0.78,
    "t_extract": 21.0,
    "t_supply_set": 19.0,
    "t_extract_cooling": 25.0,
    "t_supply_set_cooling": 22.0,
    "t_exhaust_min": 1.0,
}
EPW_HEAD = """\
LOCATION,Nowhere,-,BEL,invented,000000,50.9,4.5,1.0,58.0
DESIGN CONDITIONS,0
TYPICAL/EXTREME PERIODS,0
GROUND TEMPERATURES,0
HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
COMMENTS 1,
COMMENTS 2,
DATA PERIODS,1,1,Data,Tuesday, 1/ 1,12/31
"""


def hourly_case(years=1):
    """Temperatures to 0.1 K, so that some lie on each set point. Several years share the hours of one."""
    rng, hour = np.random.default_rng(1), np.arange(HOURS * years)
    seasons, days = -10 * np.cos(2 * np.pi * (hour - 400) / HOURS), -4 * np.cos(2 * np.pi * (hour - 3) / 24)
    spells = np.interp(hour, hour[::72], rng.normal(0, 4.5, len(hour[::72])))
    outdoor = (10 + seasons + days + spells + rng.normal(0, 0.4, len(hour))).round(1)
    lists = {"t_outdoor": outdoor.tolist(), "hours": [1 / years] * len(hour), "hour_of_day": (hour % 24 + 1).tolist()}
    return UNIT | {"load_night": 0.4} | lists


def _units(rng, count):
    ranges = {"q_nom": (0.2, 4, 2), "eta_t": (0.55, 0.9, 3)}
    return {name: rng.uniform(low, high, count).round(places).tolist() for name, (low, high, places) in ranges.items()}


def units_in_one_year(count=200):
    """What the units share, and the columns in which they differ."""
    return hourly_case(), _units(np.random.default_rng(2), count)


def units_with_own_bins(count=20_000, bins=50):
    rng = np.random.default_rng(3)
    outdoor = (np.arange(bins) - 15 + rng.uniform(-3, 3, (count, 1))).round(1)
    hours = rng.uniform(0, 300, (count, bins)).round(1)
    return UNIT, _units(rng, count) | {"t_outdoor": outdoor.tolist(), "hours": hours.tolist()}


def write_case(folder):
    """The hourly case as a case file that names a weather file."""
    case, lines = hourly_case(), []
    for index, outdoor in enumerate(case["t_outdoor"]):
        start = datetime.datetime(2019, 1, 1) + datetime.timedelta(hours=index)
        weather = f"{outdoor},{outdoor - 4:.1f},76,101300"
        lines.append(f"2019,{start.month},{start.day},{start.hour + 1},60,?9?9?9,{weather}{',0' * 25}\n")
    (folder / "year.epw").write_text(EPW_HEAD + "".join(lines))
    single = {name: value for name, value in case.items() if not isinstance(value, list)}
    (folder / "year.json").write_text(json.dumps({"region": "europe", "bins": "year.epw"} | single))
    return folder / "year.json"
