"""Regions, dates and damaged trees. Each fault's own message is tested with `check`."""

import datetime
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import recupera
from recupera.answer.result import evaluate
from recupera.compile.graph import find_cycles
from recupera.compile.program import Program
from recupera.rules.loading.loader import Loader
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

RULES = """
    quantities:
      x: {unit: "-"}
      y: {unit: "-"}
    equations:
      - id: r.1
        section: 5.10
        formula: y = 1e-4 * x
"""


def test_a_replacement_holds_for_its_days_only(small_tree):
    folder = small_tree(RULES, "replace: [{id: r.1, from: 2020-01-01, until: 2020-12-31, formula: y = 2 * x}]")
    days = ["2019-12-31", "2020-01-01", "2020-12-31", "2021-01-01"]
    assert [recupera.load("test", day, folder).evaluate({"x": 1}, "y")["y"] for day in days] == [1e-4, 2, 2, 1e-4]


def test_loading_one_region_never_alters_another():
    alone = Loader(RuleTree.read()).ruleset("flanders")
    loader = Loader(RuleTree.read())
    loader.ruleset("wallonia")
    assert loader.ruleset("flanders") == alone


def test_a_section_number_stays_as_typed(small_tree):
    book = recupera.load("test", rules=small_tree("\n    source: s" + RULES, "sources: {s: {title: Act}}"))
    assert book.evaluate({"x": 1}, "y").trace[-1].citation == "Act, § 5.10, Eq. 1"


def test_a_cycle_is_refused_with_its_path(small_tree):
    with pytest.raises(recupera.RecuperaError, match=r"main.yaml:\d+.* x \(r.2\) -> y \(r.1\) -> x"):
        recupera.load("test", rules=small_tree(RULES + "      - {id: r.2, formula: x = y}"))


def test_a_newer_format_is_refused(small_tree):
    with pytest.raises(recupera.RecuperaError, match=r"main.yaml:1:9: .*format 3.*Upgrade"):
        recupera.load("test", rules=small_tree("\n    format: 3\n    novelty: 1" + RULES))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_rule_file_as_windows_saves_it(small_tree, encoding):
    path = small_tree("\n    title: Débit" + RULES) / "equations" / "main.yaml"
    path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert recupera.load("test", rules=path.parent.parent).evaluate({"x": 1}, "y")["y"] == 1e-4


LOANS = RuleTree.read(Path(__file__).parent.parent / "other_field").files
LOAN = {"price": 1e5, "principal": 100, "instalment": 60, "months": 2, "wage": [200, 240]}
WORDS = sorted({word for data in LOANS.values() for word in data.split()} | {b"", b"[]", b"{}", b"~", b"\n", b"-1"})


@st.composite
def damaged_trees(draw):
    files = dict(LOANS)
    for path in draw(st.lists(st.sampled_from(sorted(files)), min_size=1, max_size=2)):
        lines = files[path].split(b"\n")
        index = draw(st.integers(0, len(lines) - 1))
        words = lines[index].split(b" ")
        words[-draw(st.integers(1, len(words)))] = draw(st.sampled_from(WORDS))
        lines[index] = draw(st.sampled_from([b" ".join(words), b"", draw(st.sampled_from(lines))]))
        files[path] = b"\n".join(lines)
    return RuleTree(files)


@given(damaged_trees())
def test_a_damaged_tree_is_refused_with_a_place_or_runs(tree):
    loader = Loader(tree)
    ruleset = loader.ruleset("south")
    problems = loader.problems or find_cycles(ruleset)
    assert all(problem.place for problem in problems)
    if not problems:
        try:
            assert evaluate(Calculator(Program(ruleset), datetime.date(2025, 1, 1)), LOAN).to_json(steps=True)["steps"]
        except recupera.RecuperaError as error:
            assert error.problems
