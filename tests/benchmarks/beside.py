"""The time and peak memory of this tree and of another release, which take turns at the same work."""

import functools
import math
import time

from tests.benchmarks import cases, in_process, rows, weather, years
from tests.benchmarks.measuring import measure
from tests.benchmarks.report import shown
from tests.benchmarks.units import ROWS, like_frame, mixed_units, random_columns

ROUNDS, PATIENCE = 7, 12
# Smaller differences come and go between runs of one release.
SLOWER, LARGER = 1.1, 1.05


def commands(folder, shipped):
    """By name, a function that gives a command's words, and the exit status that it must have."""
    examples, output = shipped / "docs/examples", folder / "out.csv"

    def fixed(*words):
        return lambda: words

    @functools.cache
    def table(kind):
        frame = like_frame(random_columns(ROWS)) if kind == "like" else mixed_units(100_000)[2]
        frame.write_csv(folder / f"{kind}.csv")
        return rows.batch(folder / f"{kind}.csv", output)

    year = functools.cache(lambda: weather.write_case(folder))
    edit = functools.cache(lambda: cases.editing(folder, shipped))
    short = (examples / "range.csv", "--base", examples / "range-base.yaml", "-o", output)
    draws = ("--monte-carlo", ROWS, "-t", "phi_reference")
    return {
        "calc, cached": (lambda: cases.calc(folder), 0),
        "calc series-unit.yaml": (fixed("calc", examples / "series-unit.yaml"), 0),
        "calc annual.yaml": (fixed("calc", examples / "annual.yaml"), 0),
        "calc whole-unit.yaml": (fixed("calc", examples / "whole-unit.yaml"), 0),
        "calc after an edit": (lambda: edit()(), 0),
        "explain series-unit.yaml": (fixed("explain", examples / "series-unit.yaml"), 0),
        "calc of a year": (lambda: (*years.CALC, year()), 0),
        "sweep over a year": (lambda: (*years.SWEEP, year()), 0),
        "solve over a year": (lambda: (*years.SOLVE, year()), 0),
        "Monte Carlo as a process": (fixed("uncertainty", examples / "measurement.yaml", *draws), 0),
        "batch of range.csv": (fixed("batch", *short), 0),
        "batch of 1e6 like rows": (lambda: table("like"), 0),
        "batch of 1e5 mixed rows": (lambda: table("mixed"), 1),
        "check": (fixed("check", "--rules", shipped), 0),
        "diff flanders wallonia": (fixed("diff", "flanders", "wallonia", "--rules", shipped), 1),
    }


def _in_process(name, limit, release):
    command = (release.python, "-m", "tests.benchmarks.in_process", name)
    measured = measure(*command, environment=release.environment, limit=limit)
    return measured._replace(seconds=float(measured.output)) if measured.output else measured


def _as_command(words, status, limit, release):
    return measure(release.command, *words(), environment=release.environment, limit=limit, status=status)


def _in_turns(work, releases):
    """The least time and the least peak of each release."""
    start, rounds = time.perf_counter(), []
    while len(rounds) < ROUNDS and time.perf_counter() - start < PATIENCE:
        rounds.append([work(release) for release in releases])
    return [(min(one.seconds for one in runs), min(one.peak for one in runs)) for runs in zip(*rounds, strict=True)]


def _line(name, ours, theirs, limit):
    """A process that was stopped might have grown further, so its peak is a lower bound."""

    def ratio(mine, other):
        return f"{mine / other:7.2f}" if math.isfinite(ours[0] + theirs[0]) else " " * 7

    def memory(seconds, peak):
        return f"{'> ' * math.isinf(seconds)}{peak / 1e6:.0f} MB"

    worse = ["SLOWER"] * (ours[0] > SLOWER * theirs[0])
    worse += ["LARGER"] * (ours[1] > LARGER * theirs[1] and math.isfinite(theirs[0]))
    text = f"{name:30}{shown(ours[0], limit):>10}{shown(theirs[0], limit):>11}{ratio(ours[0], theirs[0])}"
    print(f"{text}{memory(*ours):>12}{memory(*theirs):>11}{ratio(ours[1], theirs[1])}", *worse, sep="  ", flush=True)


def all_work(bench, other):
    work = {name: functools.partial(_in_process, name, bench.limit) for name in in_process.WORK}
    for name, (words, status) in commands(bench.folder, other.shipped).items():
        work[name] = functools.partial(_as_command, words, status, bench.limit)
    return work


def compare(bench, other, work):
    releases = (bench.this, other)
    print(f"this:  {bench.this.package}\nother: {other.package}")
    for release in releases:  # so that work which is done only once does not pay for an empty cache
        for example in ("series-unit.yaml", "annual.yaml"):
            measure(release.command, "calc", other.shipped / "docs/examples" / example, environment=release.environment)
    print(f"{'work':30}{'this':>10}{'other':>11}{'ratio':>7}{'peak, this':>12}{'other':>11}{'ratio':>7}")
    for name, function in work.items():
        _line(name, *_in_turns(function, releases), bench.limit)
