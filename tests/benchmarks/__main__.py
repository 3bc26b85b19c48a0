"""Runs each piece of work beside its peer, checks that they agree, and prints the ratios."""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

import numpy as np
import polars as pl

import recupera
from tests.benchmarks import beside, cases, chains, layers, pages, report, rows, texts, years
from tests.benchmarks.measuring import run
from tests.interpreters import Release

WORK = {
    "a year of 8,760 hours, ten years": years.hourly_year,
    "200 units in one year": years.shared_year,
    "20,000 units with 50 bins each": years.own_bins,
    "20,000 units whose bins make a year": years.whole_years,
    "sweep over a year": years.sweep,
    "solve over a year": years.solve,
    "1e6 like rows with standing": rows.like_rows_with_standing,
    "1e6 like rows, bare values": rows.like_rows,
    "1e6 rows with balanced flows": rows.balanced_rows,
    "1e6 mixed rows": rows.mixed_rows,
    "one case with standing": cases.with_standing,
    "one case, bare value": cases.bare_value,
    "one calc process, cached": cases.cached_calc,
    "first calc after an edit": cases.after_an_edit,
    "1e6-row CSV to CSV": rows.csv_to_csv,
    "1e6 Monte Carlo draws": rows.monte_carlo,
    "export of a chain": chains.export,
    "proof and import of a text": texts.proof_and_import,
    "layers: first calc with 100 acts": layers.calc_under_acts,
    "layers: diff of 100 acts": layers.diff_under_acts,
    "layers: check of an own region": layers.own_region,
    "a page beside long work": pages.beside_long_work,
}


class Bench:
    """What all work shares: a folder for its files, this tree as a command, and the time limit of a process."""

    def __init__(self, folder, limit):
        self.folder, self.limit, self.this = folder, limit, Release(None, folder / "cache")

    def run(self, *words):
        return run(self.this.command, *words, environment=self.this.environment)


def parse():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("--only", action="append", metavar="WORD", help="the work with this in its name; repeatable")
    parser.add_argument("--limit", type=float, default=30, metavar="SECONDS", help="when a slow process is stopped")
    parser.add_argument("--list", action="store_true", help="only print the names of the work")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--beside", metavar="PYTHON", help="instead, time and peak memory beside the release it has")
    mode.add_argument("--streaming", action="store_true", help="also stream 1e7 rows; needs 4 GB of temporary files")
    return parser.parse_args()


def chosen(work, words):
    for word in words or ():
        if not any(word.lower() in name.lower() for name in work):
            sys.exit(f"No work has '{word}' in its name. There are:\n  " + "\n  ".join(work))
    return {name: job for name, job in work.items() if not words or any(w.lower() in name.lower() for w in words)}


def main():
    arguments = parse()
    if arguments.list:
        return print(*WORK, sep="\n")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}", end=", ")
    print(f"numpy {np.__version__}, polars {pl.__version__}")
    with tempfile.TemporaryDirectory() as name:
        bench = Bench(Path(name), arguments.limit)
        if arguments.beside:
            other = Release(arguments.beside, bench.folder / "other-cache")
            return beside.compare(bench, other, chosen(beside.all_work(bench, other), arguments.only))
        if not bench.this.package.samefile(recupera.__path__[0]):
            sys.exit(f"This Python imports {recupera.__path__[0]}. Set PYTHONPATH={bench.this.package.parent}.")
        os.environ["RECUPERA_CACHE"] = bench.this.environment["RECUPERA_CACHE"]
        work = chosen(WORK | ({"streaming": rows.streaming} if arguments.streaming else {}), arguments.only)
        print(report.HEAD)
        for job in work.values():
            job(bench)


if __name__ == "__main__":
    main()
