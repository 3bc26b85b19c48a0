"""evaluate_many: its inputs and outputs, and that arrays agree with one case at a time."""

import math
import random
from fractions import Fraction

import ht
import numpy as np
import polars as pl
import pytest

import recupera
from recupera.answer import table
from tests.benchmarks import by_numpy
from tests.benchmarks.units import CHOICES, random_columns

RULES = """
quantities:
  a: {unit: "-", label: A, range: ">= -50 and <= 50"}
  b: {unit: "-", label: B}
  c: {unit: "-", label: C, default: 0.3}
  spare: {unit: "-", label: Spare}
  n: {type: integer, unit: "-", label: N}
  kind: {label: Kind, choices: [plain, steep]}
  flag: {type: yes/no, label: Flag}
  steps: {type: integer, unit: "-", label: Steps}
  rounded: {unit: "-", label: Rounded}
  ratio: {unit: "-", label: Ratio, range: "< 20"}
  hidden: {unit: "-", label: Hidden}
  root: {unit: "-", label: Root, range: "> 0 and < 3"}
  tiered: {unit: "-", label: Tiered}
  overlapping: {unit: "-", label: Overlapping}
  level: {unit: "-", label: Level}
  after_level: {unit: "-", label: After level}
  powers: {unit: "-", label: Powers, range: "< 9"}
  twice: {unit: "-", label: Twice}
  wait: {unit: "-", label: Wait, infinite: never}
  grade: {label: Grade, choices: [low, high]}
  passes: {type: yes/no, label: Passes}
equations:
  - {id: e.1, formula: steps = floor((a - c) / 0.3) + ceil(b / 0.7) + n}
  - {id: e.2, formula: "rounded = round(a * b / 4, 2) + round(max(a, b) - abs(c))"}
  - id: e.3
    cases:
      - {when: a + 0.1 == b, formula: ratio = 1}
      - {when: a + 0.1 != b, formula: ratio = (exp(a + 0.1) - exp(b)) / (a + 0.1 - b)}
  - {id: e.4, formula: "hidden = min(1 / (a - c), 2) + (b + 2)^0.3 + ln(a + 2.5) + a^2"}
  - {id: e.5, formula: a = root^3 + root, solve_for: root}
  - id: e.6
    cases:
      - {when: kind == "plain" and a * 3 <= b, formula: tiered = c}
      - {when: kind == "plain" and b < a * 3 <= b + 6, formula: tiered = a * n}
      - {when: kind == "plain" and a * 3 > b + 6, formula: tiered = spare}
      - {when: kind == "steep" and (flag or not a > 0), formula: tiered = 2 * b}
  - {id: e.7, when: a >= -2.5, formula: overlapping = 1}
  - {id: e.8, when: a <= -2.5, formula: overlapping = 2}
  - {id: e.9, when: a < 2, formula: level = 0.1}
  - {id: e.10, when: a >= 2, gives: [level], no_value: Too high}
  - {id: e.11, when: given(b) and level * 3 == c, formula: after_level = level + 1}
  - {id: e.17, when: not given(b), formula: after_level = 0}
  - {id: e.12, when: a > -2, formula: wait = 1 / (a + 2)}
  - {id: e.13, when: a <= -2, formula: wait = infinity}
  - {id: e.14, when: a + b > c, formula: grade = "high"}
  - {id: e.15, when: a + b <= c, formula: grade = "low"}
  - {id: e.16, formula: passes = grade == "high" and (flag or spare > 1 or a > -2)}
  - {id: e.18, formula: powers = (a + 2)^0.25 * (a + 2)^0.75 / (b - a) + sqrt(abs(b - a))}
  - {id: e.19, formula: "twice = powers * (b - a) - min(a * b, 1, (b - a) / 2) + a * b"}
constraints:
  - {id: apart, when: kind == "steep", holds: a + b != 0.3 and spare > 0, message: Too close}
"""
TARGETS = "steps rounded ratio hidden root tiered overlapping after_level wait grade passes twice".split()  # noqa: SIM905


@pytest.fixture
def book(small_tree):
    return recupera.load("test", rules=small_tree(RULES))


@pytest.fixture(scope="module")
def flanders():
    return recupera.load("flanders")


def columns_for(target, shared):
    rng = random.Random(target)
    cells = {
        "a": [n / 10 for n in range(-5 if target == "root" else -26, 30)] + [None, 60.0, math.inf],
        "b": [n / 10 for n in range(-21, 30)] + [None, 1 / 3],
        "n": [0, 1, 2, 3] * 10 + [0.5],
        "kind": ["plain"] * 20 + ["Steep"] * 10 + ["odd"],
        "flag": [True, False],
    }
    return {
        name: options[8] if name in shared else rng.choices(options, k=600)
        for name, options in cells.items()
        if name != "flag"
    } | {"flag": rng.choices(cells["flag"], k=600)}


def assert_as_one_by_one(book, columns, target):
    found = book.evaluate_many(columns, target)
    for row, value in enumerate(found[target]):
        case = {name: cells[row] if isinstance(cells, list) else cells for name, cells in columns.items()}
        try:
            expected = book.evaluate(case, target)[target]
        except recupera.RecuperaError as error:
            assert found.errors[row].code == error.code and (value is None or math.isnan(value)), case
        else:
            if isinstance(expected, float):
                expected = pytest.approx(expected, rel=1e-11, abs=1e-14)
            assert row not in found.errors and (math.isnan(value) if expected is None else value == expected), case


@pytest.mark.parametrize("length", [1, 7, 600])
@pytest.mark.parametrize("shared", [(), ("b", "kind", "n")])
@pytest.mark.parametrize("target", TARGETS)
def test_tables_give_what_single_cases_give(book, target, shared, length):
    """In a short table, whole branches hold for no row."""
    columns = columns_for(target, shared)
    for start in range(0, 600, length):
        part = {name: cells if name in shared else cells[start : start + length] for name, cells in columns.items()}
        assert_as_one_by_one(book, part, target)


def test_a_long_table_against_plain_numpy(flanders, monkeypatch):
    monkeypatch.setattr(table, "BLOCK_ROWS", 32_768)
    columns = random_columns(130_000)
    found = flanders.evaluate_many(columns | CHOICES, "eta_test")
    assert found["eta_test"] == pytest.approx(by_numpy.eta_test(columns), rel=1e-12)


LONG_RULES = """
quantities:
  a: {unit: "-", label: A, range: "< 100"}
  b: {unit: "-", label: B}
  spare: {unit: "-", label: Spare, range: "> 0"}
  y: {unit: "-", label: Y, range: "< 10"}
equations: [{id: e.1, formula: y = abs(a - 1) / b + (a - 1) * 0.1}]
constraints: [{id: apart, holds: a + b > 0.3, message: Too small}]
"""


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"b": 0.0}, "undefined"),
        ({"b": 0.01}, "result-out-of-range"),
        ({"a": 0.1, "b": 0.2}, "apart"),  # in floats, 0.1 + 0.2 > 0.3
        ({"a": 100.0}, "out-of-range"),
        ({"a": np.nan}, "missing"),
        ({"spare": -1.0}, "out-of-range"),  # though nothing reads it
    ],
)
def test_one_bad_row_among_many_is_found(small_tree, change, code):
    rng = np.random.default_rng(1)
    columns = {name: rng.uniform(2, 3, 140_000) for name in ("a", "b", "spare")}
    expected = np.abs(columns["a"] - 1) / columns["b"] + (columns["a"] - 1) * 0.1
    expected[100_000] = np.nan
    for name, value in change.items():
        columns[name][100_000] = value
    found = recupera.load("test", rules=small_tree(LONG_RULES)).evaluate_many(columns, "y")
    assert {row: error.code for row, error in found.errors.items()} == {100_000: code}
    np.testing.assert_allclose(found["y"], expected, rtol=1e-14)


def test_typed_stacks_are_counted_exactly(flanders):
    tenths = [(c, f) for c in range(4000, 4400) for f in (21, 23, 27)]
    columns = {"C_ref": [c / 1e4 for c, _ in tenths], "F11_ref": [f / 1e4 for _, f in tenths]}
    found = flanders.evaluate_many(
        columns | {"F22_ref": 0.0025, "G_ref": 0.0002, "exchanger": "counterflow"}, "n_channels_ref"
    )
    assert found["n_channels_ref"].tolist() == [math.floor(Fraction(c - 2, f + 25)) for c, f in tenths]


def test_tabulated_roots_against_ht(flanders):
    efficiency = np.concatenate([np.random.default_rng(1).uniform(0, 1, 3000), [1e-6, 0.999]])
    ntu = flanders.evaluate_many({"eta_ahu_ref": efficiency}, "NTU_ref1")["NTU_ref1"]
    expected = [ht.NTU_from_effectiveness(x, Cr=1, subtype="crossflow approximate") for x in efficiency[:3000:5]]
    assert ntu[:3000:5] == pytest.approx(expected, rel=1e-10)
    assert by_numpy.crossflow_ntu(efficiency, 1e-18)[efficiency > 0.01] == pytest.approx(
        ntu[efficiency > 0.01], rel=1e-12
    )


@pytest.mark.parametrize(
    "kinds",
    [
        ["plain", None, "?"],
        np.array(["plain", "", "?"]),
        pl.Series(["plain", None, "?"]),
        pl.Series(["plain", None, "?"], dtype=pl.Categorical),
    ],
)
@pytest.mark.parametrize("a", [[-0.1, -0.1, 1], np.float32([-0.1, -0.1, 1]), pl.Series([-0.1, -0.1, 1.0]), "-10 %"])
def test_kinds_of_column(book, kinds, a):
    found = book.evaluate_many({"kind": kinds, "a": a, "b": -0.3}, ["tiered", "grade"])
    assert found["tiered"][0] == 0.3 and found["grade"].tolist() == ["low", None, None]
    assert {row: error.code for row, error in found.errors.items()} == {1: "missing", 2: "unknown-choice"}


def test_cells_that_are_equal_in_python_are_each_read_as_what_they_are(small_tree):
    rules = "quantities: {mark: {label: Mark, choices: ['yes', '1']}, flag: {type: yes/no, label: Flag}}"
    book = recupera.load("test", rules=small_tree(rules))
    assert book.evaluate_many({"mark": [True, 1, 1.0]}, "mark")["mark"].tolist() == ["yes", "1", "1"]
    for flags in ([0.0, -0.0, 1], np.array([0.0, -0.0, 1])):
        assert_as_one_by_one(book, {"flag": list(flags)}, "flag")
        assert book.evaluate_many({"flag": flags}, "flag")["flag"].tolist() == [False, None, True]


def test_a_frame_may_have_other_columns_and_no_rows(book):
    frame = pl.DataFrame({"article": ["x"], "a": [2.0], "kind": ["plain"]})
    assert book.evaluate_many(frame, "root")["root"] == pytest.approx([1])
    assert len(book.evaluate_many(frame.clear(), "root")["root"]) == 0


@pytest.mark.parametrize(
    ("columns", "code"), [({"a": [1], "b": [1, 2]}, "column-length"), ({"z": [1]}, "unknown-name")]
)
def test_unusable_columns(book, columns, code):
    with pytest.raises(recupera.RecuperaError) as caught:
        book.evaluate_many(columns, "root")
    assert caught.value.code == code
