"""Arithmetic, cliffs and roots, against mpmath and exact fractions."""

import math
from fractions import Fraction

import mpmath
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import recupera
from recupera.answer.result import evaluate
from recupera.answer.table import evaluate_many
from recupera.compile.program import Program
from recupera.language import syntax
from recupera.rules.loading.loader import Loader
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from tests.rules.formulas import ARITHMETIC, CONDITIONS


def book_of(*equations, y_range="> -1e30 and < 1e30", constraint="yes"):
    text = "quantities: {a: {unit: '-'}, b: {unit: '-'}, c: {unit: '-'}, y: {unit: '-', range: '%s'}}\n" % y_range  # noqa: UP031
    text += f"constraints: [{{id: c, message: Refused, holds: '{constraint}'}}]\nequations:\n"
    text += "".join(f"- {{id: e{index}, {equation}}}\n" for index, equation in enumerate(equations))
    loader = Loader(RuleTree({"regions/test.yaml": text.encode()}))
    ruleset = loader.ruleset("test")
    assert not loader.problems
    return Calculator(Program(ruleset))


def y(book, **inputs):
    """The value, which the array path must give too."""
    value = evaluate(book, inputs, "y")["y"]
    assert evaluate_many(book, {name: [x] for name, x in inputs.items()}, "y")["y"][0] == pytest.approx(value, 1e-9)
    return value


def by_mpmath(expr, values):
    """None where the expression has no real value of a usual size, or stands on a step."""
    if isinstance(expr, syntax.Name | syntax.Number):
        return mpmath.mpf(str(values[expr.name]) if isinstance(expr, syntax.Name) else expr.text)
    parts = [by_mpmath(child, values) for child in syntax.children(expr)]
    if None in parts:
        return None
    name = "neg" if isinstance(expr, syntax.Unary) and expr.op == "-" else getattr(expr, "op", None) or expr.function
    if name in ("floor", "ceil", "round") and abs(2 * parts[0] - mpmath.nint(2 * parts[0])) < 1e-6:
        return None
    own = {"+": mpmath.fadd, "-": mpmath.fsub, "*": mpmath.fmul, "/": mpmath.fdiv, "^": mpmath.power, "abs": abs}
    own |= {"neg": mpmath.fneg, "()": mpmath.mpf, "min": min, "max": max, "round": mpmath.nint}
    try:
        value = (own.get(name) or getattr(mpmath, name))(*parts)
    except ZeroDivisionError:
        return None
    return value if isinstance(value, mpmath.mpf) and 1e-4 < abs(value) < 1e4 else None


@given(ARITHMETIC)
def test_compiled_code_computes_what_the_formula_says(expr):
    values = {"a": 1.37, "b": 0.61, "c": 2.9}
    with mpmath.workdps(40):
        expected = by_mpmath(expr, values)
    assume(expected is not None)
    assert y(book_of(f"formula: 'y = {syntax.to_text(expr)}'"), **values) == pytest.approx(float(expected), 1e-7)


def outcome(book, inputs):
    try:
        return evaluate(book, inputs, "y")["y"]
    except recupera.RecuperaError as error:
        return str(error)


VALUES = st.sampled_from([0, 1, 2, 0.5, -1.5, 0.1, 1.56, 3, 1.37, 0.9000000000000001, 700])


@given(
    CONDITIONS,
    CONDITIONS,
    ARITHMETIC,
    ARITHMETIC,
    st.lists(st.tuples(VALUES, VALUES, VALUES), min_size=8),
    st.booleans(),
)
def test_a_repeated_question_gets_the_answer_of_a_first_one(guard, constraint, one, other, rows, lacks_c):
    when, holds, one, other = map(syntax.to_text, (guard, constraint, one, other))
    equations = (f"when: '{when}', formula: 'y = {one}'", f"when: 'not ({when})', formula: 'y = {other}'")
    warm, fresh = (book_of(*equations, y_range="> -2 and < 50", constraint=f"a > 1 or {holds}") for _ in range(2))
    cases = [dict(zip("ab" if lacks_c else "abc", row, strict=False)) for row in rows[:20]]
    for case in cases[:4]:
        for _ in range(32):
            outcome(warm, case)
    assert [outcome(warm, case) for case in cases] == [outcome(fresh, case) for case in cases]


def test_a_repeated_question_is_traced_from_the_inputs_as_they_were():
    book, inputs = book_of("formula: y = 2 * a"), {"a": 1.5}
    results = [evaluate(book, inputs, "y") for _ in range(40)]
    inputs["a"] = 4
    assert [step.value for step in results[-1].trace] == [1.5, 3]


def test_floor_counts_as_decimals_do():
    assert math.floor((0.413 - 0.0002) / (0.0023 + 0.0025)) == 85
    assert y(book_of("formula: y = floor((a - 0.0002) / (b + c))"), a=0.413, b=0.0023, c=0.0025) == 86


def test_a_threshold_is_met_as_decimals_meet_it():
    book = book_of("when: a <= 1.56 * b, formula: y = 1", "when: a > 1.56 * b, formula: y = 0")
    for tenths in range(1000, 1200):
        limit = float(Fraction(156, 100) * Fraction(tenths, 10))
        assert (y(book, a=limit, b=tenths / 10), y(book, a=math.nextafter(limit, 1e9), b=tenths / 10)) == (1, 0)


@pytest.mark.parametrize("small", [3e-16, -1e-13, 1e-9, 1e-6])
@pytest.mark.parametrize(
    ("formula", "reference"),
    [
        ("((1 + a)^10 - 1) / a", lambda a: math.expm1(10 * math.log1p(a)) / a),
        ("ln(1 + 3 * a) / ln(1 + a)", lambda a: math.log1p(3 * a) / math.log1p(a)),
        ("a / (1 - exp(-2 * a))", lambda a: a / -math.expm1(-2 * a)),
    ],
)
def test_a_removable_singularity_keeps_its_digits(formula, reference, small):
    assert y(book_of(f"formula: y = {formula}"), a=small) == pytest.approx(reference(small), rel=1e-10)


def test_an_overflow_below_the_line_does_not_pass_for_zero():
    assert y(book_of("formula: y = exp(a) / (4 * exp(a))"), a=23025) == 0.25
    assert y(book_of("formula: y = exp(a) / (4 * exp(a))"), a=709) == 0.25
    assert y(book_of("formula: y = a / (a * a) * a"), a=1e200) == 1


def test_a_flow_converted_to_a_recurring_decimal_still_meets_its_threshold():
    book = book_of("when: a * 3600 == b, formula: y = 1", "when: a * 3600 != b, formula: y = 0")
    assert {y(book, a=flow / 3600, b=flow) for flow in range(-50, 1100, 7)} == {1}


def test_a_root_is_found_to_twelve_digits():
    book = book_of("formula: a = y * exp(y), solve_for: y", y_range="> 0")
    for a in (1e-9, 0.3, 1, 1e6):
        assert y(book, a=a) == pytest.approx(float(mpmath.lambertw(a).real), rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("equation", "words"),
    [
        ("formula: a = -exp(y), solve_for: y", "e0 has no solution"),
        ("formula: a = y^2, solve_for: y", "more than one solution"),
        ("formula: y = 1 / (a - 2)", "divides by zero.*a = 2"),
        ("formula: y = 100 * a", "e0 gives y = 200.*must be > -9 and < 9.*a = 2"),
        ("when: a < 2, formula: y = 1", "No equation gives y"),
    ],
)
def test_a_step_without_a_usable_value_is_an_error(equation, words):
    with pytest.raises(recupera.RecuperaError, match=words):
        y(book_of(equation, y_range="> -9 and < 9"), a=2)


def test_a_branch_that_is_not_taken_does_no_harm():
    assert y(book_of("when: a == 0, formula: y = 0", "when: a != 0, formula: y = b / a"), a=0) == 0


def test_equations_of_different_dates_may_need_each_other(small_tree):
    """Taken together they form a loop, so each edition is ordered by itself."""
    tree = small_tree("""
        quantities: {a: {unit: m, label: A}, b: {unit: m, label: B}, c: {unit: m, label: C}}
        equations:
          - {id: a.old, until: 2019-12-31, formula: a = 2 * b}
          - {id: b.old, until: 2019-12-31, formula: b = c + 1}
          - {id: a.new, from: 2020-01-01, formula: a = c + 2}
          - {id: b.new, from: 2020-01-01, formula: b = 3 * a}
    """)
    found = [
        dict(recupera.load("test", day, tree).evaluate({"c": 1}, ["a", "b"])) for day in ("2019-12-31", "2020-01-01")
    ]
    assert found == [{"a": 4, "b": 2}, {"a": 3, "b": 9}]
