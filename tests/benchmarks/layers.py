"""A layer with many acts, and the check of a small one."""

import itertools
import json

from tests.benchmarks.cases import calc
from tests.benchmarks.measuring import best_of, measure, timed
from tests.benchmarks.report import agree, line

# What the acts change in turn: formulas, a requirement, a default and a limit. NUMBER is a little more in each act.
CHANGES = [
    "replace: [{id: epb.2, formula: eta_test = 0.85NUMBER * eta_hx_test}]",
    "replace: [{id: epb.6, formula: eta_test = eta_ser - 0.05NUMBER / (1.56 - 1) * (q_v_proj - q_v_ser) / q_v_ser}]",
    "replace: [{id: epb.counterflow-share, holds: counterflow_share >= 0.30NUMBER}]",
    "replace: [{id: epb.1, formula: eta_test = eta_ahu_test - 0.00NUMBER}]",
    "amend: {t_tolerance: {default: 0.5NUMBER}}",
    "substitute: {number: 1.56BEFORE, by: 1.56NUMBER, in: [epb.3, epb.4, epb.tested-beyond]}",
]
REGION = """
extends: flanders
label: Northland
replace: [{id: epb.2, formula: eta_test = 0.80 * eta_hx_test}]
examples:
  - given: {method: tested, test_object: hx, eta_hx_test: 0.90, q_v_test: 400, q_v_proj: 350}
    expect: {eta_test: 0.720}
    origin: 0.80 times 0.90
"""
_VERSIONS = itertools.count(1)


def layer(folder, acts):
    """A function that gives the layer a new version, so that nothing of it is in the cache, and gives its folder."""
    (folder / "regions/flanders").mkdir(parents=True)
    for number, change in zip(range(1, acts + 1), itertools.cycle(CHANGES)):
        before = f"{number - len(CHANGES):03}1" if number > len(CHANGES) else ""
        own = change.replace("NUMBER", f"{number:03}1").replace("BEFORE", before)
        text = f"title: Act {number}\nfrom: {2030 + number}-01-01\n{own}\n"
        (folder / f"regions/flanders/{number}.yaml").write_text(f"format: 2\n{text}")

    def edited():
        (folder / "recupera.yaml").write_text(f"name: own\nversion: {next(_VERSIONS)}\nover: shipped\n")
        return folder

    return edited


def calc_under_acts(bench):
    few, many = (layer(bench.folder / f"calc-{acts}", acts) for acts in (10, 100))
    inputs = "method=tested", "test_object=hx", "eta_hx_test=0.9", "q_v_test=400", "q_v_proj=350"
    words = "calc", "--region=flanders", "--date=2200-01-01", "--json", *(f"--set={one}" for one in inputs)
    printed = json.loads(bench.run(*words, "--rules", many()))["results"]["eta_test"]["value"]
    agree("Act 97", printed, 0.850971 * 0.9, 1e-12)
    command = calc(bench.folder)
    times = best_of(3, *(timed(lambda own=own: bench.run(*command, "--rules", own())) for own in (many, few)))
    line("first calc with 100 acts", times[0], "10 acts", times[1], at_most=4)


def diff_under_acts(bench):
    def seconds(edited):
        words = "diff", "flanders", f"{edited()}:flanders", "--all-dates"
        return measure(bench.this.command, *words, environment=bench.this.environment, status=1).seconds

    layers = [layer(bench.folder / f"diff-{acts}", acts) for acts in (1, 100)]
    one, many = best_of(3, *(lambda own=own: seconds(own) for own in layers))
    line("diff, each of 99 further acts", (many - one) / 99, "the first", one, at_most=0.1)


def own_region(bench):
    folder = layer(bench.folder / "small", 0)()
    (folder / "regions/northland.yaml").write_text(REGION)
    whole = "check", "--rules", folder
    times = best_of(3, timed(lambda: bench.run(*whole, "--region", "northland")), timed(lambda: bench.run(*whole)))
    line("check of a layer's region", times[0], "whole check", times[1], at_most=0.25)
