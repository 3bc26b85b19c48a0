"""Tables without lists: in memory, from file to file, and as the draws of a Monte Carlo."""

import sys

import numpy as np
import polars as pl
import yaml

import recupera
from tests.benchmarks import by_numpy
from tests.benchmarks.measuring import best_of, measure, openfisca, run, timed
from tests.benchmarks.report import agree, line
from tests.benchmarks.units import CHOICES, ROWS, like_frame, mixed_units, random_columns
from tests.interpreters import ROOT
from tests.reference.annex import annex

MEASUREMENT = ROOT / "docs/examples/measurement.yaml"


def like_rows(bench):
    book, columns, model, folder = recupera.load("flanders"), random_columns(ROWS), openfisca(), bench.folder
    ours = book.evaluate_many(columns | CHOICES, "eta_test")["eta_test"]
    np.savez(folder / "columns.npz", **columns)
    times = best_of(
        9,
        timed(lambda: book.evaluate_many(columns | CHOICES, "eta_test")),
        timed(lambda: by_numpy.eta_test(columns)),
        lambda: float(run(*model, folder / "columns.npz", folder / "theirs.npy")),
    )
    # A row right on the limit of 1.56 times the flow may fall on either side of it in plain floats.
    agree("numpy", ours, by_numpy.eta_test(columns), 1e-10, exceptions=2)
    agree("OpenFisca", ours, np.load(folder / "theirs.npy"), 1e-5, exceptions=10)
    line("1e6 like rows, bare values", times[0], "numpy", times[1], at_least=1.7)
    line("", times[0], "OpenFisca", times[2])


def like_rows_with_standing(bench):
    """The peer gives only the values."""
    book, columns = recupera.load("flanders"), random_columns(ROWS)

    def ours():
        table = book.evaluate_many(columns | CHOICES, "eta_test")
        return table["eta_test"], table.standing["eta_test"]

    values, standing = ours()
    agree("numpy", values, by_numpy.eta_test(columns), 1e-10, exceptions=2)
    for row in range(0, ROWS, ROWS // 50):
        case = {name: float(column[row]) for name, column in columns.items()} | CHOICES
        if book.evaluate(case, "eta_test").standing["eta_test"] != standing[row]:
            sys.exit(f"Row {row} has another standing than its case.")
    times = best_of(9, timed(ours), timed(lambda: by_numpy.eta_test(columns)))
    line("1e6 like rows with standing", times[0], "numpy", times[1], at_least=1)


def balanced_rows(bench):
    """With equal flows, a branch that no row takes is 0/0."""
    book, like = recupera.load("flanders"), random_columns(ROWS) | CHOICES
    balanced = like | {"q_v22_test": like["q_v11_test"]}
    found = book.evaluate_many(balanced, "eta_test")["eta_test"]
    some = range(0, ROWS, ROWS // 50)
    units = (
        {name: cells if name in CHOICES else float(cells[row]) for name, cells in balanced.items()} for row in some
    )
    agree("The reference", found[some], np.array([annex(unit)["eta_test"] for unit in units]), 1e-10)
    times = best_of(5, *(timed(lambda rows=rows: book.evaluate_many(rows, "eta_test")) for rows in (balanced, like)))
    line("1e6 rows with balanced flows", times[0], "like rows", times[1])


def mixed_rows(bench):
    book, like = recupera.load("flanders"), random_columns(ROWS) | CHOICES
    units, drawn, frame = mixed_units(ROWS)
    expected = np.array([np.nan if unit.get("q_v_proj", 1) < 0 else annex(unit)["eta_test"] for unit in units])[drawn]
    bad, table = np.isnan(expected), book.evaluate_many(frame, "eta_test")
    agree("The reference", table["eta_test"][~bad], expected[~bad], 1e-10)
    failed = np.flatnonzero(bad).tolist()
    if sorted(table.errors) != failed or not np.isnan(table["eta_test"][bad]).all():
        sys.exit("The rows that failed are not those with a negative flow.")
    if {table.errors[row].code for row in failed[::100]} != {"out-of-range"}:
        sys.exit("A negative flow was refused for another reason.")
    book.evaluate_many(like, "eta_test")
    times = best_of(5, *(timed(lambda rows=rows: book.evaluate_many(rows, "eta_test")) for rows in (frame, like)))
    line("1e6 mixed rows", times[0], "like rows", times[1])


def batch(source, output):
    return "batch", source, "-o", output, "--region", "flanders"


def csv_to_csv(bench):
    source, output, columns = bench.folder / "in.csv", bench.folder / "out.csv", random_columns(ROWS)
    like_frame(columns).write_csv(source)
    copy = "import polars, sys; polars.read_csv(sys.argv[1]).write_csv(sys.argv[2])"
    peer = timed(lambda: run(sys.executable, "-c", copy, source, bench.folder / "copy.csv"))
    times = best_of(3, timed(lambda: bench.run(*batch(source, output))), peer)
    agree("numpy", pl.read_csv(output, columns=["eta_test"])["eta_test"], by_numpy.eta_test(columns), 1e-10, 2)
    line("1e6-row CSV to CSV", times[0], "polars", times[1])


def monte_carlo(bench):
    book, case = recupera.load("europe"), yaml.safe_load(MEASUREMENT.read_bytes())
    command = ("uncertainty", MEASUREMENT, "--monte-carlo", ROWS, "-t", "phi_reference")
    draws = timed(lambda: book.uncertainty(case, "phi_reference", monte_carlo=ROWS))
    times = best_of(3, draws, timed(lambda: bench.run(*command)))
    line("1e6 Monte Carlo draws", times[0])
    line("the same, as a process", times[1])


def streaming(bench):
    frame, this = like_frame(random_columns(ROWS)), bench.this
    for suffix, sink in ((".csv", pl.LazyFrame.sink_csv), (".parquet", pl.LazyFrame.sink_parquet)):
        source, output = bench.folder / f"long{suffix}", bench.folder / f"results{suffix}"
        for exponent in (6, 7):
            sink(pl.concat([frame.lazy()] * (10**exponent // ROWS)), source)
            seconds, peak, _ = measure(this.command, *batch(source, output), environment=this.environment)
            print(f"{f'1e{exponent} rows, {suffix}':30}{seconds:8.2f} s  peak memory {peak / 1e6:.0f} MB", flush=True)
        source.unlink()
        output.unlink()
