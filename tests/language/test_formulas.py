"""Dates, angles and `if` in formulas, and what the checks make of them."""

import calendar
import json
import math
from datetime import UTC, date, datetime, timedelta

import numpy as np
import polars as pl
import pytest

import recupera
from recupera.language.parser import parse_expression
from recupera.verify.mutation.mutants import _changes

SMALL = """
lists:
  parts: {label: Parts}
  seasons: {keys: [winter, summer]}
quantities:
  a: {type: date, label: A}
  b: {type: date, label: B}
  made: {type: date, list: parts, label: Made}
  size: {unit: "-", list: parts, label: Size}
  spare: {unit: "-", list: parts, label: Spare}
  sun: {unit: deg, list: seasons, label: Sun}
  d: {unit: deg, range: ">= 0 and <= 90", label: D}
  r: {unit: rad, label: R}
  x: {unit: "-", label: X}
  y: {unit: "-", label: Y}
  z: {unit: "-", label: Z}
equations:
"""


@pytest.fixture
def tree_of(small_tree):
    """From lines of `formula` or `formula WHEN guard`."""

    def write(*lines, name="tree"):
        parts = (dict(zip(("formula", "when"), line.split(" WHEN "), strict=False)) for line in lines)
        entries = "".join(f"  - {json.dumps({'id': f'e{n}', **one})}\n" for n, one in enumerate(parts))
        return small_tree(SMALL + entries, "results: [y]", name)

    return write


@pytest.mark.parametrize(
    ("formula", "inputs", "expected"),
    [
        ("y = sin(30°) + cos(pi) + tan(45 deg)", {}, 0.5),
        ("y = sin(90°-d)", {"d": 30}, math.sqrt(3) / 2),
        ("y = sin((d + 2 * d) / 3)", {"d": f"{math.pi / 6} rad"}, 0.5),
        ("y = sin(r)", {"r": "30°"}, 0.5),
        ("y = sin(x)", {"x": 30}, -0.9880316240928618),
        ("y = 4 * atan(x) / pi", {"x": 1}, 1),
        ("y = acos(x) / d", {"x": 0.5, "d": 30}, 2),
        ("y = sum(sin(sun)) + sin(sun.winter)", {"sun": [30, 90]}, 2),
        ("y = floor(2 * sin(d))", {"d": 30}, 1),
        ("y = if(asin(x) <= 30°, 1, 0)", {"x": 0.5}, 1),
        ("y = if(if(x > 0, z > 0, no), 1, 2)", {"x": 0}, 2),
        ("y = floor(if(x > 0, (0.1 + 0.7) * 10 * x, 0))", {"x": 1}, 8),
        ("y = sum(if(size > 0, 1 / size, 5))", {"size": [0, 2]}, 5.5),
        ("y = sum(if(size > 0, 1 / size, 5))", {"size": [0, 2] * 200}, 1100),
        ("y = sum(if(size > 0, size, spare))", {"size": [1, 2]}, 3),
        ("y = sum(if(given(x), x, size))", {"size": [1, 2]}, 3),
        (
            "y = sum(if(add_years(made, 1) < a, 1, 0))",
            {"made": ["2020-01-01", "2025-01-01"] * 200, "a": "2025-06-01"},
            200,
        ),
        ("y = days_between(smallest(made), largest(made)) / 1[day]", {"made": ["2024-03-01", "2024-02-01"]}, 29),
    ],
)
def test_values(tree_of, faults, formula, inputs, expected):
    tree = tree_of(formula)
    assert recupera.load("test", rules=tree).evaluate(inputs, "y")["y"] == pytest.approx(expected, rel=1e-14)
    assert not faults(tree, "unit")


def test_the_same_text_in_degrees_and_in_radians(small_tree):
    rules = SMALL + "  - {id: e, formula: y = sin(d)}"
    trees = small_tree(rules), small_tree(rules.replace("d: {unit: deg", "d: {unit: rad"), name="other")
    assert [recupera.load("test", rules=tree).evaluate({"d": 30}, "y")["y"] for tree in trees] == [0.5, math.sin(30)]


def test_a_quantity_keeps_a_name_that_the_language_has_too(small_tree):
    names = ("sin", "pi", "deg", "rad", "if", "add_years")
    declared = "".join(f'  {name}: {{unit: "-", label: One}}\n' for name in (*names, "y"))
    tree = small_tree(f"quantities:\n{declared}equations:\n  - {{id: e, formula: y = {' + '.join(names)}}}")
    assert recupera.load("test", rules=tree).evaluate(dict.fromkeys(names, 2), "y")["y"] == 12


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("y = sin(30)", "sin(30°) or sin(30[rad])"),
        ("y = sin(d * pi / 180)", "would be made twice"),
        ("d = atan(x) * 180 / pi", "would be made twice"),
        ("y = sin(d / 1[deg])", "degrees for radians"),
        ("y = sin(d + r)", "is added to"),
        ("y = d", "in °"),
        ("a = b + 1[year]", "add_years(day, 2)"),
        ("y = 1 WHEN a > 2026", "is a number, where a date is needed"),
        ('y = 1 WHEN a > "2026-07-24"', 'Write date("2026-07-24")'),
        ("y = 1 WHEN a > 2026-07-24", '`a > date("2026-07-24")`'),
        ("y = 1 WHEN a > date(2026-07-24)", '`a > date("2026-07-24")`'),
        ('a = date("2026-02-29")', "one day of the calendar"),
        ("a = add_years(b, d)", "needs a number in year"),
        ("y = if(x, 1, 2)", "where yes or no is needed"),
        ("y = if(x > 0, 1, a)", "is a date, where a number is needed"),
        ("y = sin(if(x > 0, d, r))", "stands for r"),
        ("y = if(x > 0, 1)", "takes 3 arguments"),
    ],
)
def test_slips(tree_of, faults, formula, words):
    found = faults(tree_of(formula), "unit", "syntax", "type", "bad-date", "cycle")
    assert any(words in f"{fault['message']} {fault['hint']}" for fault in found), found


def test_shifts_agree_with_counting_through_the_calendar(book):
    starts = [date(2023, 12, 1) + timedelta(days) for days in range(500)]
    for months in (-13, 1, 2, 48):
        expected = []
        for start in starts:
            year, month = start.year, start.month
            for _ in range(abs(months)):
                month += 1 if months > 0 else -1
                year, month = {0: (year - 1, 12), 13: (year + 1, 1)}.get(month, (year, month))
            expected.append(date(year, month, min(start.day, calendar.monthrange(year, month)[1])))
        shift = {"years": 0, "months": months}
        assert book.evaluate_many({"granted": starts} | shift, "expires")["expires"].tolist() == expected
        assert [book.evaluate({"granted": one} | shift, "expires")["expires"] for one in starts[:95]] == expected[:95]


def test_the_dates_of_numpy_and_polars(book):
    day, expected = date(2028, 2, 29), date(2029, 2, 28)
    late = pl.Series([datetime(2028, 2, 28, 23, 30, tzinfo=UTC), None]).dt.convert_time_zone("Europe/Brussels")
    for column in (
        np.array([day, None], "datetime64[D]"),
        np.array([day, None], "datetime64[ns]"),
        pl.Series([day, None]),
        late,
    ):
        table = book.evaluate_many(
            pl.DataFrame({"granted": column}) if column is late else {"granted": column}, "expires"
        )
        assert table["expires"].tolist() == [expected, None] and table.errors[1].code == "missing"
        assert table.result(0)["expires"] == book.evaluate({"granted": column[0]}, "expires")["expires"] == expected
    assert len(book.evaluate_many({"granted": np.array([46000.0, 2026])}, "expires").errors) == 2


@pytest.mark.parametrize(
    ("one", "other", "code"),
    [
        ('a <= date("2026-07-23")', 'a >= date("2026-07-24")', None),
        ('a < date("2026-07-24")', 'a > date("2026-07-24")', "guard-gap"),
        ('a <= date("2026-07-24")', 'a >= date("2026-07-24")', "guard-overlap"),
        ("a <= add_years(b, 1)", "a >= add_days(add_years(b, 1), 1)", None),
        ("a <= add_years(b, 1)", "a > add_months(b, 12)", None),
        ("a < add_years(b, 2)", "a > add_years(b, 2)", "guard-gap"),
        ("a <= add_months(b, 7)", "a > add_months(b, 6)", "guard-overlap"),
        ('a < add_years(date("2026-07-24"), 2)', 'a >= date("2028-07-24")', None),
        ("sin(d) >= 0.5", "d < 30°", None),
        ("sin(d) > 0.5", "d < 30°", "guard-gap"),
        ("sin(d) > 0.7", "d < 40°", "guard-gap"),
        ("if(x > 0, x, -x) > 1", "abs(x) <= 1", None),
        ("if(x > 0, x, -x) > 1", "x <= 1", "guard-overlap"),
    ],
)
def test_guards_are_proved(tree_of, faults, one, other, code):
    found = faults(tree_of(f"y = 1 WHEN {one}", f"y = 2 WHEN {other}"), "guard", "undecided")
    assert [fault["code"] for fault in found] == [code] * bool(code)


def test_a_gap_counts_only_on_the_side_that_reads_it(tree_of, faults):
    assert not faults(tree_of("y = if(x > 0, z, 0)", "z = 1 WHEN x > 0"), "guard", "undecided")
    assert faults(tree_of("y = if(x >= 0, z, 0)", "z = 1 WHEN x > 0"), "guard-gap")


def test_only_the_side_that_is_taken_is_a_step(book):
    assert [step.quantity for step in book.evaluate({"listed": True, "area": 900, "floors": 3}, "fee").trace] == [
        "listed",
        "area",
        "fee",
    ]
    assert book.evaluate({"listed": True, "area": 900}, "fee").standing["fee"] == "invalid"


def test_slopes(book, tree_of):
    def u(book, target, name, **inputs):
        return (
            book.uncertainty(inputs | {"uncertainty": {name: {"normal": 0.01, "k": 1}}}, target).to_json()["u"] / 0.01
        )

    assert u(book, "rise", "pitch", pitch=60, length=4) == pytest.approx(4 * 0.5 * math.pi / 180)
    assert u(book, "back", "length", length=1.25) == pytest.approx(180 / math.pi / 0.6 / 1.25**2)
    assert u(book, "fee", "floors", listed=False, floors=5) == pytest.approx(3)
    dated = recupera.load("test", rules=tree_of("y = x * days_between(a, add_years(a, 1))", name="dated"))
    assert u(dated, "y", "x", x=1, a="2024-01-01") == pytest.approx(366)


def test_a_sweep_finds_the_jump_of_an_if(book):
    found = book.sweep({"listed": False}, "floors", 0.3, 5, targets="fee")
    assert [(one.at, one.kind) for one in found.curves[0].breaks] == [(2, "cliff")]


@pytest.mark.parametrize(
    ("old", "new", "differs"),
    [
        ('a >= date("2026-07-24")', 'a > date("2026-07-23")', None),
        ('a >= date("2026-07-24")', 'a > date("2026-07-24")', lambda case: case["a"] == "2026-07-24"),
        ("a <= add_years(b, 1)", "a <= add_years(b, 2)", lambda case: case["a"] > case["b"]),
        ("sin(d) > 0.5", "cos(d) > 0.5", lambda case: not 30 < case["d"] < 60),
    ],
)
def test_diff(cli, tree_of, old, new, differs):
    trees = (tree_of(f"y = if({text}, 1, 2)", name=name) for name, text in (("old", old), ("new", new)))
    done = cli("diff", *(f"{tree}:test" for tree in trees), "--json")
    assert done.exit_code == bool(differs)
    if differs:
        witness = json.loads(done.stdout)["changes"][0]["witness"]
        assert differs(witness["inputs"]) and {witness["left"], witness["right"]} == {1, 2}


def test_mutants():
    expr = parse_expression('if(add_years(a, 2) < date("2026-07-24"), sin(d), pi)', None, {"d": "deg"})
    assert {change.words for change in _changes(expr, False)} == {
        *("the sides of `if` change places", "`<` becomes `<=`", "`<` becomes `>`", "sin becomes cos"),
        *("add_years becomes add_months", "2 becomes 3", "2 becomes 1"),
        *("2026-07-24 becomes 2026-07-25", "2026-07-24 becomes 2026-07-23"),
    }


@pytest.mark.parametrize(("expected", "count"), [("2029-02-28", 0), ("2029-03-01", 1)])
def test_an_example_expects_a_date(law, faults, expected, count):
    example = f"examples:\n  - {{given: {{granted: 2028-02-29}}, expect: {{expires: {expected}}}, origin: By hand}}\n"
    assert len(faults(law("datasheets:", example + "datasheets:"), "example")) == count
