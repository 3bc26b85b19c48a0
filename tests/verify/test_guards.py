import itertools
import random

import pytest
import z3


def cases(*guards, target="y"):
    return "".join(
        f"  - {{id: {target}.{n}, when: '{when}', formula: {target} = {n}}}\n" for n, when in enumerate(guards)
    )


def rules(*guards, more=""):
    return "equations:\n" + cases(*guards) + more


@pytest.mark.parametrize(
    "guards",
    [
        ["x < 2", "x >= 2"],
        ["x > 0", "x == 0"],  # the range leaves nothing below
        ["n <= 1", "n >= 2"],
        ['kind == "a"', 'kind in ("b", "c") and on', 'not on and kind != "a"'],
        ["given(u) and u > 0", "not given(u) or u <= 0"],
        ["x^2 < 4", "x >= 2"],
        ["sqrt(x) < 2", "x >= 4"],
        ["exp(u) < 1", "u >= 0"],
        ["floor(x) <= 2", "x >= 3"],
        ["round(u) < 0", "u > -0.5"],  # a half goes away from zero
        ["max(x, u) < 3", "x >= 3 or u >= 3"],
        ["u <= 0.1 + 0.2", "u > 0.3"],
        ["u / x < 1", "u >= x and x > 0"],  # x = 0 is an error of its own
    ],
)
def test_guards_that_part_the_cases_pass(faults, guards):
    assert faults(rules(*guards)) == []


@pytest.mark.parametrize(
    ("guards", "fault"),
    [
        (["u > 0", "u == 0"], "guard-gap: No equation gives y where u = -"),
        (["n < 1", "n >= 2"], "guard-gap: No equation gives y where n = 1."),
        (
            ['kind == "a" and x < 2', 'kind == "a" and x >= 2', 'kind == "b"'],
            "guard-gap: No equation gives y where kind = c.",
        ),
        (["given(u)"], "guard-gap: No equation gives y where u is not given."),
        (["x <= 1.56", "x > 1.5601"], "guard-gap: No equation gives y where x = 1.560"),
        (["exp(x) < 5", "exp(x) > 5.2"], "guard-gap: No equation gives y where x = 1.6"),
        (["x^0.78 < 2", "x^0.78 > 2.01"], "guard-gap: No equation gives y where x = 2.4"),
        (["((((((x^6)^6)^6)^6)^6)^6)^6 < 2", "x >= 2"], "guard-gap: No equation gives y where x = 1."),
        (["ln(x + 1) < 1", "x >= 1.7"], "guard-overlap: y.1 and y.0 (line 2) both give y where x = 1.7"),
        (["on", "not on", "x > 10"], "guard-never: This guard of y.2 never holds"),
    ],
)
def test_a_fault_comes_with_the_values_that_matter(faults, guards, fault):
    (found,) = faults(rules(*guards))
    assert found.startswith(fault)


def test_two_formulas_without_guards_overlap(faults):
    found = faults("equations: [{id: one, formula: y = 1}, {id: two, formula: y = 2}]")
    assert found == ["guard-overlap: two and one (line 1) both give y in any case."]


def test_a_gap_counts_only_where_the_quantity_is_needed(faults):
    def used(first):
        return (
            rules('kind == "a"')
            + f"  - {{id: z, cases: [{{when: '{first}', formula: z = y}}, {{when: 'not ({first})', formula: z = 0}}]}}"
        )

    assert faults(used('kind == "a"')) == []
    assert faults(used('kind != "c"')) == ["guard-gap: No equation gives y where kind = b, though z needs it."]
    assert len(faults(used('kind == "a"'), test="results: [y]")) == 1


def test_a_guard_reads_from_left_to_right(faults):
    assert (
        faults(
            rules("on") + cases("on and y > 0", "not on or y <= 0", target="z"),
            ignore=("guard-never", "missing-label", "unused-quantity", "unreached"),
        )
        == []
    )
    assert "guard-gap: No equation gives y where on = no, though z.0 needs it." in faults(
        rules("on") + cases("y == 0 and on", "not on or y != 0", target="z")
    )


def test_a_requirement_needs_what_it_reads(faults):
    text = rules("on", more="  - {id: z, formula: z = x}\nrequirements: [{id: r, concerns: z, holds: y > 0%s}]")
    assert faults(text % "") == ["guard-gap: No equation gives y where on = no, though r needs it."]
    assert faults(text % ", when: on") == []


def test_a_constraint_closes_a_gap_only_if_it_is_tried(faults):
    text = rules("x < 2", more="  - {id: z, formula: z = u}\nconstraints: [{id: c, holds: x < 2, message: No%s}]")
    assert faults(text % "") == faults(text % ", concerns: y") == []
    assert faults(text % ", concerns: z")[0].startswith("guard-gap")


def test_ask_and_no_value_close_a_gap(faults):
    assert faults(rules("on"), test="amend: {y: {ask: yes}}") == []
    assert faults(rules("on", more="  - {id: none, when: not on, no_value: Off, gives: y}")) == []


def test_a_computed_quantity_follows_its_equation_unless_it_is_asked_for(faults):
    text = rules("z >= 1", more="  - {id: z, formula: z = u^2 + 1}")
    assert faults(text) == []
    assert faults(text, test="amend: {z: {ask: yes}}")[0].startswith("guard-gap")


LISTS = """
lists: {parts: {}}
quantities:
  w: {unit: "-", range: ">= 0", list: parts}
  v: {unit: "-", list: parts}
  s: {unit: "-", list: parts}
equations:
"""


def test_a_sum_needs_every_item(faults):
    partial = LISTS + cases("w > 1", target="v")
    users = "  - {id: s, cases: [{when: w > 1, formula: s = %s}, {when: w <= 1, formula: s = 0}]}"
    assert faults(partial + users % "v") == []
    assert faults(partial + users % "sum(v)")[0].startswith("guard-gap: No equation gives v")


def test_guards_on_a_sum(faults):
    assert faults(LISTS + cases("sum(w) > 0", "sum(w) == 0")) == []
    assert faults(LISTS + cases("sum(w) < 3", "sum(w) > 3")) == ["guard-gap: No equation gives y where w = 3."]


def test_infinity_is_a_value(faults):
    endless = "amend: {x: {infinite: never}}"
    assert faults(rules("x <= 10"), test=endless) == ["guard-gap: No equation gives y where x = never."]
    assert faults(rules("x <= 10", "x == infinity"), test=endless) == []


def test_a_fault_names_its_region_and_days(faults):
    found = faults(rules("x < 2", "x >= 2"), plain="", changed="replace: [{id: y.1, from: 2030-01-01, when: x > 2}]")
    assert found == ["guard-gap: No equation gives y where x = 2. This is so in changed from 2030-01-01."]


def test_readings_are_tried_in_every_mix(faults):
    found = faults("""
        equations:
          - {id: low, erratum: e1, when: {printed: x < 2, corrected: x <= 2}, formula: y = 1}
          - {id: high, erratum: e2, when: {printed: x >= 2, corrected: x > 2}, formula: y = 2}
        errata: [{code: e1, default: printed, evidence: A}, {code: e2, default: printed, evidence: B}]
    """)
    assert sorted(found) == [
        "guard-gap: No equation gives y where x = 2, e1 is read as printed, e2 is read as corrected.",
        "guard-overlap: high and low (line 3) both give y where x = 2, e1 is read as corrected, e2 is read as printed.",
    ]


def test_a_guard_that_one_region_never_meets_is_no_fault(faults):
    narrow = 'amend: {x: {range: "< 2"}}'
    assert faults(rules("x < 2", "x >= 2"), wide="", narrow=narrow) == []
    assert faults(rules("x < 2", "x >= 2"), narrow=narrow)[0].startswith("guard-never")


def test_an_equation_may_end_only_if_nothing_needs_it(faults):
    ended = "equations:\n  - {id: y, until: 2020-12-31, formula: y = x}\n"
    assert faults(ended) == faults(ended + "  - {id: z, until: 2020-12-31, formula: z = y}") == []
    assert faults(ended + "  - {id: z, formula: z = y}") == [
        "date-gap: The last equation for y ends on 2020-12-31, but other rules still need it."
    ]


def test_a_solver_that_gives_up_passes_nothing(faults, monkeypatch):
    monkeypatch.setattr(z3.Solver, "check", lambda *_: z3.unknown)
    found = faults(rules("x < 2", "x >= 2"))
    assert {fault.partition(":")[0] for fault in found} == {"undecided"}
    assert [sum(word in fault for fault in found) for word in ("gap", "overlaps", "ever hold")] == [1, 1, 2]


@pytest.mark.parametrize("seed", range(40))
def test_the_proofs_agree_with_trying_every_case(faults, seed):
    """Thresholds are whole numbers, so the halves between them stand for all other values."""
    chance = random.Random(seed)
    atoms = {f"x {op} {k}": (op, k) for op in ("<", "<=", ">", ">=") for k in (0, 2, 10)}
    tests = {"<": float.__lt__, "<=": float.__le__, ">": float.__gt__, ">=": float.__ge__}
    grid = list(itertools.product([n / 2 for n in range(21)], "abc"))
    guards = {}
    for _ in range(chance.randint(2, 4)):
        atom, kinds, joint = chance.choice(list(atoms)), chance.sample("abc", 2), chance.choice(["and", "and", "or"])
        op, k = atoms[atom]
        pick = all if joint == "and" else any
        where = {(x, kind) for x, kind in grid if pick([tests[op](x, float(k)), kind in kinds])}
        guards[f'kind in ("{kinds[0]}", "{kinds[1]}") {joint} {atom}'] = where
    expected = {
        "guard-gap": set().union(*guards.values()) != set(grid),
        "guard-overlap": any(a & b for a, b in itertools.combinations(guards.values(), 2)),
        "guard-never": not all(guards.values()),
    }
    assert {fault.partition(":")[0] for fault in faults(rules(*guards))} == {
        code for code in expected if expected[code]
    }
