"""One case without lists: in a running program, and as a process."""

import itertools
import json
import shutil
import sys

import recupera
from tests.benchmarks.measuring import best_of, openfisca, run, timed
from tests.benchmarks.report import agree, line
from tests.benchmarks.units import CHOICES, one_case
from tests.interpreters import ROOT

REPEATS = 2000
EDIT = """
quantities: {edited: {unit: "-", label: Edited}}
equations: [{id: edit.1, formula: edited = NUMBER * eta_test}]
"""


def calc(folder):
    (folder / "ours.json").write_text(json.dumps({"region": "flanders", **one_case(), **CHOICES}))
    return "calc", folder / "ours.json", "-t", "eta_test"


def _peer(folder):
    (folder / "theirs.json").write_text(json.dumps(one_case()))
    return *openfisca(), folder / "theirs.json"


def _warm(bench, work, read, at_least):
    """`read` takes from a result what is asked of it. The peer gives only the value."""
    book, inputs, peer = recupera.load("flanders"), one_case() | CHOICES, _peer(bench.folder)
    warm = timed(lambda: read(book.evaluate(inputs, "eta_test")), repeats=REPEATS)
    times = best_of(5, warm, lambda: float(run(*peer, 100)))
    agree("OpenFisca", book.evaluate(inputs, "eta_test")["eta_test"], float(run(*peer)), 1e-5)
    line(work, times[0], "OpenFisca", times[1], at_least=at_least)


def bare_value(bench):
    _warm(bench, "one case, bare value", lambda result: result["eta_test"], at_least=10)


def with_standing(bench):
    _warm(bench, "one case with standing", lambda result: (result["eta_test"], result.standing["eta_test"]), at_least=2)


def cached_calc(bench):
    command, peer = calc(bench.folder), _peer(bench.folder)
    printed = json.loads(bench.run(*command, "--json"))["results"]["eta_test"]["value"]
    agree("OpenFisca", printed, float(run(*peer)), 1e-5)
    times = best_of(9, timed(lambda: bench.run(*command)), timed(lambda: run(*peer)))
    line("one calc process, cached", times[0], "OpenFisca", times[1], at_most=0.6)


def editing(folder, shipped=ROOT):
    """A function that edits a copy of the rules, and gives the `calc` that reads them."""
    for part in ("equations", "regions"):
        shutil.copytree(shipped / part, folder / "rules" / part)
    command, edits = (*calc(folder), "--rules", folder / "rules"), itertools.count(2)

    def edit():
        (folder / "rules/equations/epb/edit.yaml").write_text(EDIT.replace("NUMBER", str(next(edits))))
        return command

    return edit


def after_an_edit(bench):
    edit = editing(bench.folder)
    imports = timed(lambda: run(sys.executable, "-c", "import sympy, networkx, numpy, yaml"))
    times = best_of(5, timed(lambda: bench.run(*edit())), imports)
    line("first calc after an edit", times[0], "imports", times[1])
