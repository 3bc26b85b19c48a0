import json
import math
from statistics import NormalDist

import pytest
from pytest import approx

from recupera import RecuperaError

PHI = NormalDist().cdf
UNIT = {
    "normal": {"normal": 1, "k": 1},
    "rectangular": {"rectangular": math.sqrt(3)},
    "triangular": {"triangular": math.sqrt(6)},
}


def around_zero(**shapes):
    return dict.fromkeys(shapes, 0) | {"uncertainty": {name: UNIT[shape] for name, shape in shapes.items()}}


@pytest.mark.parametrize(("shape", "end"), [("normal", 3.92), ("rectangular", 3.88)])
def test_the_additive_model_of_jcgm_101(rules, shape, end):
    case = around_zero(**dict.fromkeys("abcd", shape))
    budget = rules("a b c d y", "y = a + b + c + d").uncertainty(case, "y", k=1.96, monte_carlo=2_000_000)
    found = budget.monte_carlo
    assert (budget.u, found.coverage, found.agrees) == (approx(2), approx(0.95, abs=1e-5), True)
    assert (found.mean, found.u, found.low, found.high) == approx((0, 2, -end, end), abs=0.012)


def test_one_dominant_rectangle_makes_the_methods_disagree(rules):
    case = around_zero(**dict.fromkeys("abcd", "rectangular"))
    budget = rules("a b c d y", "y = a + b + c + 10 * d").uncertainty(case, "y", k=1.96, monte_carlo=200_000)
    assert (budget.U, budget.monte_carlo.high) == approx((19.9, 17.0), abs=0.1)  # JCGM 101 § 9.2.4
    assert [warning.code for warning in budget.warnings] == ["methods-disagree"]


@pytest.mark.parametrize(
    ("one", "other", "r"),
    [
        ("normal", "normal", 0.3),
        ("rectangular", "rectangular", 0.9),
        ("normal", "rectangular", 0.95),
        ("triangular", "rectangular", -0.6),
        ("triangular", "triangular", 1),
    ],
)
def test_draws_have_the_stated_correlation(rules, one, other, r):
    case = around_zero(a=one, b=other) | {"correlations": [["a", "b", r]]}
    budget = rules("a b y", "y = a - b").uncertainty(case, "y", monte_carlo=200_000)
    assert (budget.u, budget.monte_carlo.u) == approx((math.sqrt(2 - 2 * r),) * 2, rel=0.007, abs=1e-9)


@pytest.mark.parametrize("correlations", [[], [["a", "b", 0.5]]])
@pytest.mark.parametrize(
    ("shape", "below_1"),
    [("normal", PHI(1)), ("rectangular", 0.5 + 0.5 / 3**0.5), ("triangular", 1 - (1 - 6**-0.5) ** 2 / 2)],
)
def test_draws_have_the_stated_distribution(rules, shape, below_1, correlations):
    case = around_zero(a=shape, b="normal") | {"correlations": correlations}
    budget = rules("a b y", "y = a").uncertainty(case, "y", monte_carlo=200_000, limit="y <= 1")
    assert budget.monte_carlo.probability == approx(below_1, abs=0.003)


def test_a_correlation_that_the_distributions_cannot_have_is_refused(rules):
    case = around_zero(a="normal", b="rectangular") | {"correlations": [["a", "b", 0.99]]}  # the most is √(3/π)
    with pytest.raises(RecuperaError, match="No draws can be made"):
        rules("a b y", "y = a - b").uncertainty(case, "y", monte_carlo=1000)


def test_draws_without_a_result_are_counted_and_do_not_meet_a_limit(rules):
    book = rules("", "y = x", x={"range": "< 1"}, y={"range": "> -2"})
    budget = book.uncertainty(around_zero(x="normal"), "y", monte_carlo=200_000, limit="not y < 0")
    found = budget.monte_carlo
    assert found.out_of_range["x"] / found.draws == approx(PHI(-1), abs=0.003)
    assert found.failed / found.draws == approx(PHI(-1) + PHI(-2), abs=0.003)
    assert found.probability == approx(PHI(1) - 0.5, abs=0.003)
    assert f"{found.failed:,} of 200,000 draws" in {w.code: w.message for w in budget.warnings}["failed-draws"]


def test_a_limit_may_be_a_verdict_or_lie_on_a_plateau(rules):
    formulas = ("y = 0.1 + 0.2 + 0 * x if x < 0", "y = 1 if x >= 0", "fine = x < 1", 'mark = "a" if fine')
    book = rules("x y", *formulas, 'mark = "b" if not fine', fine={"type": "yes/no"}, mark={"choices": ["a", "b"]})
    for limit, expected in (("y <= 0.3", 0.5), ("fine", PHI(1)), ("mark = b", PHI(-1)), ("-1 < x < 1 and fine", 0.683)):
        found = book.uncertainty(around_zero(x="normal"), "y", monte_carlo=20_000, limit=limit).monte_carlo
        assert found.probability == approx(expected, abs=0.012), limit


def test_table_3_by_monte_carlo_is_repeatable(cli, examples):
    def run(seed):
        done = cli("uncertainty", examples / "measurement.yaml", "--monte-carlo", "1e5", "--seed", seed, "--json")
        return json.loads(done.stdout)["monte_carlo"]

    first = run(7)
    assert first == run(7) != run(8)
    assert ((first["high"] - first["low"]) / 2, first["failed"]) == (approx(0.022, abs=0.001), 0)


@pytest.mark.parametrize(
    ("options", "told"),
    [
        (["--monte-carlo", "10000001"], "1,000 to 10,000,000"),
        (["--monte-carlo", "0"], "1,000 to 10,000,000"),
        (["--monte-carlo", "nan"], "1,000 to 10,000,000"),
        (["--seed", "-1"], "whole number"),
        (["-k", "0"], "coverage factor"),
        (["--limit", "hr_class = H1"], "lacks"),
        (["--limit", "2 * phi_reference > 1"], "quantities and constants"),
    ],
)
def test_bad_options_are_refused(cli, examples, options, told):
    done = cli("uncertainty", examples / "measurement.yaml", *options)
    assert (done.exit_code, done.stdout) == (2, "")
    assert told in done.stderr
