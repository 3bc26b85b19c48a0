"""The comparison of releases must be able to fail."""

import math
import shlex
import sys

import pytest

from tests.interpreters import ROOT
from tests.releases.__main__ import main
from tests.releases.comparing import by_sort

# A release whose answers pass through `case(result)` and `table(table)`, which may set any attribute.
PLANTED = """
import recupera

load = recupera.load


class Answer(dict):
    def __init__(self, real):
        super().__init__(real)
        self.real = real

    def __getattr__(self, name):
        return getattr(self.real, name)


class Rulebook:
    def __init__(self, **settings):
        self.book = load(**settings)

    def evaluate(self, inputs, targets):
        try:
            answer = Answer(self.book.evaluate(inputs, targets))
        except recupera.RecuperaError as error:
            raise refused(error) from None
        case(answer)
        return answer

    def evaluate_many(self, columns, targets):
        answer = Answer(self.book.evaluate_many(columns, targets))
        table(answer)
        return answer


def refused(error):
    return error


recupera.load = Rulebook
"""
LAST_DIGITS = """
def case(answer):
    if "eta_test" in answer:
        answer["eta_test"] *= 1 + 1e-11

table = case
"""
JUDGEMENT = """
from types import SimpleNamespace

def changed(item, **fields):
    own = {name: getattr(item, name) for name in dir(item) if name[0] != "_"}
    return SimpleNamespace(**own | fields)

def refused(error):
    error.problems = [changed(one, names=()) if one.code == "missing" else one for one in error.problems]
    return error

def case(answer):
    document = answer.to_json()
    answer.to_json = lambda: document
    for result in document["results"].values():
        for reason in result["reasons"]:
            reason |= {"message": reason["message"] + "!", "inputs": []}
    answer.reasons_for = lambda name, lang: answer.real.reasons_for(name, "en")
    answer.standing = dict.fromkeys(answer, "valid")
    answer.skipped = {"eta_sys_heat": ["method"]}
    answer.requirements = [changed(one, missing=()) for one in answer.requirements]
    answer.notices = []
    answer.trace = [changed(step, origin="given") for step in answer.trace]
    if answer.choice:
        answer.choice = changed(answer.choice, chosen=answer.choice.candidates[0])
        document["choice"]["candidates"][-1]["outcome"] = "tied"

def table(answer):
    answer.standing = {name: answer.standing[name][::-1] for name in answer}
    answer.errors = {row: refused(error) for row, error in answer.errors.items()}
"""
CRITERIA = """
def case(answer):
    answer.criteria = lambda name: [one._replace(missing=("other",)) for one in answer.real.criteria(name)]

def table(answer):
    pass
"""
NO_STANDING = """
def hidden(self, name):
    if name in ("standing", "reasons", "choice", "criteria"):
        raise AttributeError(name)
    return getattr(self.real, name)

Answer.__getattr__ = hidden
case = table = len
"""


@pytest.fixture
def planted(tmp_path):
    """`planted(code)` gives the interpreter of such a release."""

    def release(code):
        (tmp_path / "sitecustomize.py").write_text(PLANTED + code)
        python, paths = tmp_path / "python", shlex.quote(f"{tmp_path}:{ROOT}:{ROOT / 'engine'}")
        python.write_text(f'#!/bin/sh\nPYTHONPATH={paths} exec {shlex.quote(sys.executable)} "$@"\n')
        python.chmod(0o755)
        return str(python)

    return release


def sorts_in(capsys):
    return {line[4:] for line in capsys.readouterr().out.splitlines() if line.startswith("===")}


def test_a_planted_difference_is_reported(planted, tmp_path, capsys):
    python = planted(LAST_DIGITS)
    words = [python, "--only", "annex:0", "--keep", str(tmp_path / "kept")]

    assert main(words) == 1
    assert sorts_in(capsys) == {"evaluate: values, last digits", "evaluate_many: values, last digits"}

    assert main([*words, "--this", python]) == 0
    assert "50 cases and 100 rows: no difference." in capsys.readouterr().out


def test_each_part_of_an_answer_is_compared(planted, capsys):
    assert main([planted(JUDGEMENT), "--only", "test-points:0"]) == 1
    of_cases = ["standing", "reasons", "reasons, wording", "translated reasons", "missing inputs", "skipped"]
    of_cases += ["requirements", "notices", "trace", "chosen point", "candidates"]
    of_tables = {"evaluate_many: standing", "evaluate_many: missing inputs"}
    assert sorts_in(capsys) == {f"evaluate: {sort}" for sort in of_cases} | of_tables


def test_what_a_criterion_lacks_is_compared(planted, capsys):
    assert main([planted(CRITERIA), "--only", "ecodesign:0"]) == 1
    assert sorts_in(capsys) == {"evaluate: criteria"}


def test_a_release_may_gain_a_standing_but_not_lose_it(planted, capsys):
    python = planted(NO_STANDING)
    assert main([python, "--only", "annex:0"]) == 0
    assert main([sys.executable, "--this", python, "--only", "annex:0"]) == 1
    assert {"evaluate: standing", "evaluate: reasons", "evaluate_many: standing"} <= sorts_in(capsys)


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
