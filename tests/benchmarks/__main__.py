"""Runs each piece of work beside its peer, checks that they agree, and prints the ratios."""

import argparse
import itertools
import json
import os
import platform
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
import polars as pl
import yaml

import recupera
from tests.benchmarks import by_numpy
from tests.benchmarks.measuring import RECUPERA, ROOT, best_of, openfisca, run, seconds_and_peak, timed
from tests.benchmarks.units import CHOICES, random_columns
from tests.reference.units import random_units

ROWS = 1_000_000
CASE = {name: float(column[0]) for name, column in random_columns(1).items()}
EDIT = """
quantities: {edited: {unit: "-", label: Edited}}
equations: [{id: edit.1, formula: edited = NUMBER * eta_test}]
"""


def line(work, ours, peer="", theirs=None, at_least=None, at_most=None):
    def shown(seconds):
        return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1e3:.3g} ms"

    text = f"{work:25}{shown(ours):>9}"
    if theirs:
        ratio = theirs / ours if at_least else ours / theirs
        met = ratio >= at_least if at_least else ratio <= at_most
        goal = f"speed >= {at_least}" if at_least else f"time <= {at_most}"
        text += f"  {peer:10}{shown(theirs):>9}{ratio:7.2f}  {goal:13}{'met' if met else 'MISSED'}"
    print(text, flush=True)


def agree(peer, ours, theirs, tolerance, exceptions=0):
    differing = np.count_nonzero(~(np.abs(np.asarray(ours) - theirs) <= tolerance))
    if differing > exceptions:
        sys.exit(f"{peer} gives another result in {differing} rows.")


def in_memory(folder, book, columns, model):
    ours = book.evaluate_many(columns | CHOICES, "eta_test")["eta_test"]
    np.savez(folder / "columns.npz", **columns)
    times = best_of(
        5,
        timed(lambda: book.evaluate_many(columns | CHOICES, "eta_test")),
        timed(lambda: by_numpy.eta_test(columns)),
        lambda: float(run(*model, folder / "columns.npz", folder / "theirs.npy")),
    )
    # A row right on the limit of 1.56 times the flow may fall on either side of it in plain floats.
    agree("numpy", ours, by_numpy.eta_test(columns), 1e-10, exceptions=2)
    agree("OpenFisca", ours, np.load(folder / "theirs.npy"), 1e-5, exceptions=10)
    line("1e6 rows in memory", times[0], "numpy", times[1], at_least=1.5)
    line("", times[0], "OpenFisca", times[2], at_least=3)


def one_case(folder, book, model):
    inputs, theirs, ours = CASE | CHOICES, folder / "theirs.json", folder / "ours.json"
    theirs.write_text(json.dumps(CASE))
    ours.write_text(json.dumps({"region": "flanders", **inputs}))
    calc = (RECUPERA, "calc", ours, "-t", "eta_test")
    printed = json.loads(run(*calc, "--json"))["results"]["eta_test"]["value"]
    agree("OpenFisca", [book.evaluate(inputs, "eta_test")["eta_test"], printed], float(run(*model, theirs)), 1e-5)

    warm = timed(lambda: book.evaluate(inputs, "eta_test")["eta_test"], repeats=2000)
    times = best_of(5, warm, lambda: float(run(*model, theirs, 100)))
    line("one case, warm", times[0], "OpenFisca", times[1], at_least=20)
    times = best_of(9, timed(lambda: run(*calc)), timed(lambda: run(*model, theirs)))
    line("one calc process, cached", times[0], "OpenFisca", times[1], at_most=0.4)

    for part in ("equations", "regions"):
        shutil.copytree(ROOT / part, folder / "rules" / part)
    edits = itertools.count(2)

    def after_an_edit():
        (folder / "rules" / "equations" / "epb" / "edit.yaml").write_text(EDIT.replace("NUMBER", str(next(edits))))
        run(*calc, "--rules", folder / "rules")

    imports = timed(lambda: run(sys.executable, "-c", "import sympy, networkx, numpy, yaml"))
    times = best_of(5, timed(after_an_edit), imports)
    line("first calc after an edit", times[0], "imports", times[1], at_most=3)


def batch(source, output):
    return RECUPERA, "batch", source, "-o", output, "--region", "flanders"


def csv_to_csv(folder, columns, frame):
    source, output = folder / "in.csv", folder / "out.csv"
    frame.write_csv(source)
    copy = "import polars, sys; polars.read_csv(sys.argv[1]).write_csv(sys.argv[2])"
    peer = timed(lambda: run(sys.executable, "-c", copy, source, folder / "copy.csv"))
    times = best_of(3, timed(lambda: run(*batch(source, output))), peer)
    agree("numpy", pl.read_csv(output, columns=["eta_test"])["eta_test"], by_numpy.eta_test(columns), 1e-10, 2)
    line("1e6-row CSV to CSV", times[0], "polars", times[1], at_most=2)


def mixed_methods(book):
    """All methods and exchangers, most rows on a threshold, and a flow that cannot be in every twentieth."""
    units = random_units(2000, seed=1)
    for unit in units[::20]:
        unit["q_v_proj"] = -1.0
    frame = pl.DataFrame(units, infer_schema_length=None).sample(ROWS, with_replacement=True, seed=1)
    line("1e6 mixed rows in memory", *best_of(2, timed(lambda: book.evaluate_many(frame, "eta_test"))))


def monte_carlo():
    path, book = ROOT / "docs/examples/measurement.yaml", recupera.load("europe")
    case = yaml.safe_load(path.read_bytes())
    command = (RECUPERA, "uncertainty", path, "--monte-carlo", ROWS, "-t", "phi_reference")
    draws = timed(lambda: book.uncertainty(case, "phi_reference", monte_carlo=ROWS))
    times = best_of(3, draws, timed(lambda: run(*command)))
    line("1e6 Monte Carlo draws", times[0])
    line("the same, as a process", times[1])


def streaming(folder, frame):
    for suffix, sink in ((".csv", pl.LazyFrame.sink_csv), (".parquet", pl.LazyFrame.sink_parquet)):
        source, output = folder / f"long{suffix}", folder / f"results{suffix}"
        for exponent in (6, 7):
            sink(pl.concat([frame.lazy()] * (10**exponent // ROWS)), source)
            seconds, peak = seconds_and_peak(*batch(source, output))
            print(f"{f'1e{exponent} rows, {suffix}':25}{seconds:7.2f} s  peak memory {peak / 1e6:.0f} MB", flush=True)
        source.unlink()
        output.unlink()


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("--streaming", action="store_true", help="also stream 1e7 rows; needs 4 GB of temporary files")
    arguments, model = parser.parse_args(), openfisca()
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}", end=", ")
    print(f"numpy {np.__version__}, polars {pl.__version__}")
    print(f"{'work':25}{'Recupera':>9}  {'peer':10}{'its time':>9}{'ratio':>7}  target")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["RECUPERA_CACHE"] = str(folder / "cache")
        book, columns = recupera.load("flanders"), random_columns(ROWS)
        frame = pl.DataFrame(columns).with_columns(**{name: pl.lit(word) for name, word in CHOICES.items()})
        in_memory(folder, book, columns, model)
        one_case(folder, book, model)
        csv_to_csv(folder, columns, frame)
        mixed_methods(book)
        monte_carlo()
        if arguments.streaming:
            streaming(folder, frame)


if __name__ == "__main__":
    main()
