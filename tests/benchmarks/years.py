"""Lists: an hourly year in a case, in the rows of a table, and under `sweep` and `solve`."""

import json
import math
import sys

import numpy as np
from scipy.optimize import brentq

import recupera
from tests.benchmarks import weather
from tests.benchmarks.by_numpy import recovered_energy
from tests.benchmarks.measuring import best_of, measure, timed
from tests.benchmarks.report import agree, line

GOAL = 85_000  # kWh
CALC = ("calc", "-t", "W_WRG", "--json")
SWEEP = ("sweep", "--vary", "eta_t=0.5:0.9", "-t", "W_WRG", "--json")
SOLVE = ("solve", "--for", "eta_t", "--so-that", f"W_WRG >= {GOAL}", "--json")


def _agree(ours, theirs, tolerance=1e-11):
    agree("numpy", ours, theirs, tolerance * np.abs(theirs))


def _repeated(function):
    """A clock for a function that may be quick: it runs for about 50 ms at a time."""
    function()
    return timed(function, repeats=math.ceil(0.05 / timed(function)()))


def hourly_year(bench):
    book, one, ten = recupera.load("europe"), weather.hourly_case(), weather.hourly_case(years=10)

    def ours(case):
        return book.evaluate(case, "W_WRG")["W_WRG"]

    times = best_of(9, *map(_repeated, (lambda: ours(one), lambda: recovered_energy(one), lambda: ours(ten))))
    _agree([ours(one), ours(ten)], [recovered_energy(one), recovered_energy(ten)])
    line("a year of 8,760 hours", times[0], "numpy", times[1], at_most=4)
    line("ten years", times[2], "one year", times[0])


def _table(work, shared, columns):
    book, found = recupera.load("europe"), {}

    def ours():
        found["ours"] = book.evaluate_many(shared | columns, "W_WRG")["W_WRG"]

    def theirs():
        units = {name: np.array(cells).reshape(len(cells), -1) for name, cells in columns.items()}
        found["theirs"] = recovered_energy(shared | units)

    times = best_of(5, timed(ours), timed(theirs))
    _agree(found["ours"], found["theirs"])
    line(work, times[0], "numpy", times[1])


def shared_year(bench):
    _table("200 units in one year", *weather.units_in_one_year())


def own_bins(bench):
    _table("20,000 units with 50 bins each", *weather.units_with_own_bins())


def whole_years(bench):
    """Each row's hours add up to a limit of the rules exactly, which floats cannot decide."""
    shared, columns = weather.units_with_own_bins()
    hours = np.array(columns["hours"]) / 2
    hours[:, -1] = 8760 - hours[:, :-1].round(1).sum(axis=1)
    book, found = recupera.load("europe"), []
    for cells in (hours.round(1), hours.round(1) / 2):
        rows = shared | columns | {"hours": cells.tolist()}
        found.append(timed(lambda rows=rows: book.evaluate_many(rows, "W_WRG").standing["W_WRG"]))
    times = best_of(3, *found)
    line("the same with standing, 8,760 h each", times[0], "half the hours", times[1])


def _beside_calc(bench, work, command):
    """Prints its line, and gives its answer, or None if it ran out of time."""
    case, this, answers = weather.write_case(bench.folder), bench.this, []
    _agree(json.loads(bench.run(*CALC, case))["results"]["W_WRG"]["value"], _energy(weather.UNIT["eta_t"]))

    def process(words, limit):
        measured = measure(this.command, *words, case, environment=this.environment, limit=limit)
        if words is command and measured.output:
            answers.append(json.loads(measured.output))
        return measured.seconds

    times = best_of(5, lambda: process(command, bench.limit), lambda: process(CALC, 3600), patience=bench.limit)
    line(work, times[0], "one calc", times[1], limit=bench.limit)
    return answers[-1] if answers else None


def _energy(eta):
    return recovered_energy(weather.hourly_case() | {"eta_t": eta})


def sweep(bench):
    answer = _beside_calc(bench, "sweep over a year", SWEEP)
    if answer:
        points = np.linspace(0.5, 0.9, 21)
        _agree(answer["vary"]["values"], points)
        _agree(answer["curves"][0]["values"], _energy(points[:, None]))
        if any(point["kind"] == "cliff" for point in answer["curves"][0]["breaks"]):
            sys.exit("The sweep finds a cliff in a continuous curve.")


def solve(bench):
    answer = _beside_calc(bench, "solve over a year", SOLVE)
    if answer:
        # The energy rises with the efficiency, so the answer is one interval, up to the end of its range.
        if len(answer["intervals"]) != 1:
            sys.exit(f"The solve gives {len(answer['intervals'])} intervals, and numpy one.")
        low = brentq(lambda eta: _energy(eta) - GOAL, 0, 1, xtol=1e-14)
        _agree([answer["intervals"][0][end] for end in ("low", "high")], [low, 1], 1e-9)
