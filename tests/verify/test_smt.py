import datetime
import math

import pytest

from recupera.backends.prover import Prover
from recupera.backends.smt import Theory
from recupera.language.parser import parse_expression
from recupera.rules.edition import Edition
from recupera.rules.loading.loader import Loader


@pytest.fixture(scope="module")
def edition(tree_of):
    tree = tree_of("equations: [{id: y, formula: y = x + 1}, {id: z, formula: z = 2 * y}]")
    return Edition(Loader(tree).ruleset("test"), datetime.date(2020, 1, 1))


def solved(theory, text, depth=0):
    claim = theory.term(parse_expression(text))
    return theory.prover.solve(claim, *theory.background(claim, depth=depth))


FUNCTIONS = {
    "exp(u)": math.exp,
    "ln(u)": math.log,
    "log10(u)": math.log10,
    "sqrt(u)": math.sqrt,
    "u^0.22": lambda u: math.pow(u, 0.22),
    "u^-1.5": lambda u: math.pow(u, -1.5),
    "u^9": lambda u: u**9,
    "0.5^u": lambda u: 0.5**u,
    "ceil(u)": math.ceil,
    "floor(u)": math.floor,
    "abs(u)": abs,
    "min(u, 1, 2)": lambda u: min(u, 1),
}


@pytest.mark.parametrize("text", FUNCTIONS)
def test_nothing_false_is_said_of_a_function(edition, text):
    theory = Theory(Prover(), edition)
    for u in (-2.5, -1, 0, 0.3, 1, 7.25):
        try:
            value = FUNCTIONS[text](u)
        except ValueError:
            defined = theory.defined(parse_expression(text))
            assert theory.prover.solve(defined, theory.variable("u") == theory.literal(u)).status == "unsat"
            continue
        near = parse_expression(f"u == {u} and abs({text} - ({value!r})) < 1e-9")
        facts = [theory.term(near), theory.defined(near)]
        answer = theory.prover.solve(*facts)
        assert answer.status == "sat"
        assert theory.prover.solve(*facts, *theory.prover.truths_near(answer, *facts)).status == "sat"


def test_depth_says_how_far_definitions_are_followed(edition):
    theory = Theory(Prover(), edition)
    assert [solved(theory, "z < 2", depth).status for depth in (0, 1, 2)] == ["sat", "sat", "unsat"]


def test_a_model_comes_back_as_the_values_of_a_case(edition):
    theory = Theory(Prover(), edition)
    answer = solved(theory, 'kind not in ("a", "c") and not on and 2 < n < 4 and x^2 == 2')
    assert theory.values(answer, ["kind", "on", "n", "x"]) == {"kind": "b", "on": False, "n": 3, "x": math.sqrt(2)}
    assert answer.exact
    assert not solved(theory, "exp(x) > 3").exact
