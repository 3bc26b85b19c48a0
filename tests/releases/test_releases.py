"""The comparison of releases must be able to fail."""

import math
import shlex
import sys

import pytest

from tests.interpreters import ROOT
from tests.releases.__main__ import main
from tests.releases.comparing import by_sort

# A release whose efficiencies are off in the eleventh digit, in cases and in tables.
PLANTED = """
import recupera

load = recupera.load


class Result(dict):
    def __init__(self, real):
        super().__init__(real)
        if "eta_test" in self:
            self["eta_test"] *= 1 + 1e-11
        self.real = real

    def __getattr__(self, name):
        return getattr(self.real, name)


class Rulebook:
    def __init__(self, **settings):
        self.book = load(**settings)

    def evaluate(self, inputs, targets):
        return Result(self.book.evaluate(inputs, targets))

    def evaluate_many(self, columns, targets):
        table = self.book.evaluate_many(columns, targets)
        if "eta_test" in targets:
            table["eta_test"][:] *= 1 + 1e-11
        return table


recupera.load = Rulebook
"""


def test_a_planted_difference_is_reported(tmp_path, capsys):
    (tmp_path / "sitecustomize.py").write_text(PLANTED)
    python, paths = tmp_path / "python", shlex.quote(f"{tmp_path}:{ROOT}:{ROOT / 'engine'}")
    python.write_text(f'#!/bin/sh\nPYTHONPATH={paths} exec {shlex.quote(sys.executable)} "$@"\n')
    python.chmod(0o755)
    words = [str(python), "--only", "annex:0", "--keep", str(tmp_path / "kept")]

    assert main(words) == 1
    sorts = [line for line in capsys.readouterr().out.splitlines() if line.startswith("===")]
    assert sorts == ["=== evaluate: values, last digits", "=== evaluate_many: values, last digits"]

    assert main([*words, "--this", str(python)]) == 0
    assert "50 cases and 100 rows: no difference." in capsys.readouterr().out


@pytest.mark.parametrize(
    ("ours", "theirs", "sorts"),
    [
        ({"x": 1 + 1e-13}, {"x": 1.0}, []),
        ({"x": [math.nan, math.inf]}, {"x": [math.nan, math.inf]}, []),
        ({"n": 86 - 1e-13}, {"n": 86.0}, ["values, last digits"]),
        ({"x": 1.0}, {"x": True}, ["values"]),
        ({"x": math.nan}, {"x": 0.0}, ["values"]),
        ({"x": [1.0]}, {"x": [1.0, 1.0]}, ["values"]),
        ({"x": None}, {}, ["values"]),
    ],
)
def test_what_counts_as_a_difference(ours, theirs, sorts):
    answers = [{"outcome": "computed", "values": values} for values in (ours, theirs)]
    assert list(by_sort(*answers, integers={"n"})) == sorts
