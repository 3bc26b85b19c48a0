import json

import pytest

from recupera.errors import InputError, Place
from recupera.language import syntax
from recupera.language.parser import parse_expression
from recupera.rules.model import Clause
from recupera.verify.check import check_tree
from recupera.verify.mutation.mutants import mutants_of
from recupera.verify.mutation.mutate import mutate


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "0.85 * a - 287.042",
            ["0.85 * a + 287.042", "0.85 / a - 287.042", "0.851 * a - 287.042", "0.85 * a - 287.043"],
        ),
        ("a < 250", ["a <= 250", "a > 250", "a < 251", "a < 249"]),
        ("a == 0", ["a != 0", "a == 0.01", "a == -0.01"]),
        ("-min(a, b)^2", ["min(a, b)^2", "-(min(a, b) * 2)", "-max(a, b)^2", "-min(a, b)^2.01"]),
        ('not a or b in ("c")', ['not a and b in ("c")', 'a or b in ("c")', 'not a or b not in ("c")']),
        ("round(a, 2)", ["floor(a)", "round(a, 3)"]),
    ],
)
def test_the_mutants_of_a_formula(text, expected):
    mutants = mutants_of(Clause(parse_expression(text), Place("file")))
    assert [syntax.to_text(mutant.change.whole) for mutant in mutants] == expected


def examples(*rows):
    return "examples:\n" + "".join(f"  - {{given: {{{given}}}, {rest}, origin: A}}\n" for given, rest in rows)


@pytest.fixture
def outcome(tree_of):
    def run(rules, only=(), **regions):
        report = check_tree(tree_of(rules, **regions))
        assert not [fault for fault in report.faults if fault.code == "example"]
        return mutate(report, only)

    return run


def words(problems):
    return [problem.message.partition(" when ")[2] for problem in problems]


STEP = "equations:\n  - {id: low, when: x < 2, formula: y = x}\n  - {id: high, when: x >= 2, formula: y = u}\n"
LOOSE = [("x: 1", "expect: {y: 1}"), ("x: 5, u: 7", "expect: {y: 7}")]


def test_a_threshold_needs_examples_on_it_and_just_beside_it(outcome):
    loose = outcome(STEP + examples(*LOOSE))
    assert (loose.total, loose.noticed) == (8, 2)
    assert loose.survivors[0].hint == "Add an example that expects y, where x = 2."
    tight = outcome(STEP + examples(*LOOSE, ("x: 2, u: 7", "expect: {y: 7}"), ("x: 1.999", "expect: {y: 1.999}")))
    assert (tight.noticed, tight.survivors) == (8, [])


def test_too_few_decimals_let_a_constant_survive(outcome):
    rules = "equations: [{id: e, formula: y = 0.85 * x}]\n"
    assert words(outcome(rules + examples(("x: 3", "expect: {y: 2.55}"))).survivors) == ["0.85 becomes 0.851."]
    assert outcome(rules + examples(("x: 3", "expect: {y: 2.550}"))).survivors == []


def test_only_a_proof_excuses_a_survivor(outcome):
    found = outcome(
        "equations: [{id: e, formula: 'y = max(x, -1) * 1 + min(u, 3)'}]\n" + examples(("x: 2, u: 1", "expect: {y: 3}"))
    )
    assert words(found.equivalent) == ["`*` becomes `/`.", "1 becomes 1.01."]  # x is never below 0
    assert words(found.survivors) == ["`-` is left out.", "3 becomes 3.01."]


def test_equivalent_in_one_region_is_not_enough(outcome):
    rules = "equations: [{id: e, formula: 'y = min(x, 20)'}]\n" + examples(("x: 2", "expect: {y: 2}"))
    assert words(outcome(rules, first="").equivalent) == ["20 becomes 20.1."]
    assert words(outcome(rules, first="", second='amend: {x: {range: "> 0"}}').survivors) == ["20 becomes 20.1."]


def test_constraints_and_requirements_are_mutated(outcome):
    rules = "equations: [{id: e, formula: y = n}]\nconstraints: [{id: c, holds: n >= 1, message: No}]\n"
    rules += "requirements: [{id: r, concerns: y, holds: n != 4}]\n"
    found = outcome(rules + examples(("n: 1", "expect: {y: 1}"), ("n: 4", "targets: y, requirements: {r: not_met}")))
    assert (found.noticed, words(found.equivalent), found.survivors) == (6, ["1 becomes 0.99."], [])


def test_a_constraint_on_defaults_meets_every_example(outcome):
    rules = "equations: [{id: e, formula: y = x}]\nconstraints: [{id: c, holds: u != z, message: No}]\n"
    found = outcome(rules + examples(("x: 1", "expect: {y: 1}")), test="amend: {u: {default: 1}, z: {default: 2}}")
    assert (found.total, found.noticed) == (1, 1)


def test_each_reading_needs_its_own_example(outcome):
    rules = "equations: [{id: e, erratum: slip, formula: {printed: y = x + u, corrected: y = x - u}}]\n"
    rules += "errata: [{code: slip, default: printed, evidence: A}]\n"
    (survivor,) = outcome(rules + examples(("x: 3, u: 1", "expect: {y: 4}"))).survivors
    assert "slip=corrected" in survivor.hint


def test_a_survivor_points_at_its_token(tree_of):
    report = check_tree(
        tree_of("equations:\n  - id: e\n    formula: >-\n      on = x + 3 < u <= 4\n      or (z > 0)\n")
    )
    marked = [report.source.line(item.place)[item.place.column - 1 :][:2] for item in mutate(report).survivors]
    assert marked == ["or", "< ", "< ", "<=", "<=", "+ ", "3 ", "3 ", "4", "4", "> ", "> ", "0)", "0)"]


def test_only_selects_ids_files_and_folders(outcome):
    rules = STEP + examples(*LOOSE)
    totals = [outcome(rules, [name]).total for name in ("low", "main", "equations/main.yaml", "equations/")]
    assert totals == [4, 8, 8, 8]
    with pytest.raises(InputError, match="Did you mean high"):
        outcome(rules, ["hihg"])


def test_survivors_set_the_exit_status(cli, small_tree):
    rules = "quantities: {x: {unit: m, label: A}, y: {unit: m, label: B}}\nequations: [{id: e, formula: y = x + 1}]\n"
    weak = small_tree(rules + examples(("x: 1", "expect: {y: 2.0}")), name="weak")
    assert cli("check", "--rules", weak).exit_code == 0
    result = cli("check", "--rules", weak, "--mutate", "--json")
    mutants = json.loads(result.stdout)["mutants"]
    assert (result.exit_code, mutants["total"], mutants["noticed"], len(mutants["survivors"])) == (1, 2, 1, 1)
    result = cli("check", "--rules", small_tree(rules + examples(("x: 1", "expect: {y: 2}"))), "--mutate")
    assert result.exit_code == 0
    assert "2 mutants: 2 noticed by an example, 0 proved equivalent, no survivors." in result.stdout
