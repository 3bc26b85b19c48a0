"""One slip gives one fault, at the place where it can be mended."""

import pytest

from recupera.verify.check import check_tree

SKETCH = ("missing-label", "unused-quantity")


@pytest.fixture
def found(tree_of):
    def run(rules, ignore=(*SKETCH, "unreached"), **regions):
        return [fault for fault in check_tree(tree_of(rules, **regions)).faults if fault.code not in ignore]

    return run


def test_a_gap_is_shown_at_the_guard_that_borders_on_it(found):
    (gap,) = found("""\
        equations:
          - {id: a, when: kind == "a" and x < 5, formula: y = 1}
          - {id: b, when: kind == "b", formula: y = 2}
          - {id: c, when: kind == "c", formula: y = 3}
        """)
    assert (gap.code, gap.place.line) == ("guard-gap", 2)


def test_a_gap_that_an_equation_leaves_by_ending_names_that_equation(found):
    (gap,) = found("""\
        equations:
          - {id: a, until: 2029-12-31, when: x < 5, formula: y = 1}
          - {id: b, when: x >= 5, formula: y = 2}
        """)
    assert gap.place.line == 2
    assert gap.hint.startswith("a covers that only until 2029-12-31.")


@pytest.mark.parametrize(("guard", "code"), [("x > 5", "guard-gap"), ("x >= 4", "guard-overlap")])
def test_examples_that_run_into_a_faulty_guard_are_not_listed_too(found, guard, code):
    rules = f"""\
        equations: [{{id: a, when: x < 5, formula: y = 1}}, {{id: b, when: {guard}, formula: y = 2}}]
        examples:
          - {{given: {{x: {5 if code == "guard-gap" else 4}}}, expect: {{y: 2}}, origin: A}}
          - {{given: {{x: 9}}, expect: {{y: 7}}, origin: A}}
        """
    assert [(fault.code, fault.place.line) for fault in found(rules)] == [(code, 1), ("example", 4)]


def test_a_wrong_value_points_at_the_formula_that_no_other_example_confirms(found):
    (fault,) = found("""\
        equations:
          - {id: inner, formula: z = 3 * x}
          - {id: outer, formula: y = z + 1}
        examples:
          - {given: {z: 1}, expect: {y: 2}, origin: A}
          - {given: {x: 1}, expect: {y: 3}, origin: A}
        """)
    assert fault.hint.startswith("Look first at inner (line 2). ")


@pytest.mark.parametrize(
    ("example", "message", "hint"),
    [
        ("given: {}, expect: {y: 1}", "it lacks x.", "Add that under `given`"),
        ("given: {x: 1, kidn: a}, expect: {y: 1}", "test has no quantity 'kidn'.", "Did you mean kind?"),
    ],
)
def test_a_slip_in_the_example_itself_is_not_blamed_on_the_law(found, example, message, hint):
    (fault,) = found(f"equations: [{{id: e, formula: y = x}}]\nexamples: [{{{example}, origin: A}}]")
    assert fault.message == f"This example fails: {message}"
    assert fault.hint.startswith(hint)


def test_an_error_that_each_region_cites_differently_is_one_fault(found):
    rules = "source: s\nequations: [{id: e, formula: x = u}]\nexamples: [{given: {u: 30}, expect: {x: 3}, origin: A}]"
    assert len(found(rules, a="sources: {s: {short: A}}", b="sources: {s: {short: B}}")) == 1


def test_what_replaces_a_faulty_entry_raises_no_alarm(found):
    region = """
        replace: [{id: e, erratum: slip, formula: {printed: y = 0, corrected: y = u}}]
        errata: [{code: slip, label: A, default: printed, evidence: B}]
        """
    faults = found("equations: [{id: e, when: x >, formula: y = x}]", test=region)
    assert [fault.code for fault in faults] == ["syntax"]


def test_an_equation_from_before_its_region_is_not_asked_for_an_example(found):
    rules = "equations: [{id: e, until: 2009-12-31, formula: y = x}]"
    (fault,) = found(rules, SKETCH, test="from: 2016-01-01")
    assert "when no region with it is in force" in fault.hint


@pytest.mark.parametrize(
    ("check", "outcome"),
    [
        ("holds: x <= 70", "always"),
        ("holds: x >= 70", "never"),
        ("when: x > 5, holds: x > 3", "always"),
        ("holds: x <= 7", None),
        ("when: x > 5, holds: x < 3", None),
        ("when: x > 5, holds: no", None),
    ],
)
@pytest.mark.parametrize(
    "entry", ["constraints: [{id: c, message: A, %s}]", "requirements: [{id: c, concerns: [x], %s}]"]
)
def test_a_condition_that_the_ranges_decide(found, entry, check, outcome):
    expected = [f"The condition of c {outcome} holds within the declared ranges."] if outcome else []
    assert [fault.message for fault in found(entry % check)] == expected


def test_a_condition_that_tests_something_in_one_region_is_no_fault(found):
    rules = "constraints: [{id: c, message: A, holds: x <= 70}]"
    assert found(rules, narrow="", wide='amend: {x: {range: "> 0"}}') == []


def test_a_file_that_notepad_saved_as_text_is_reported(cli, small_tree):
    folder = small_tree("title: A\n")
    for name in ("north.yaml.txt", "notes.txt", "test.yaml.bak"):
        (folder / "regions" / name).write_text("extends: test\n")
    output = cli("check", "--rules", folder).stdout
    assert "north.yaml.txt:1:1: unused-file" in output
    assert "1 fault." in output


def test_a_unit_without_a_name_is_told_in_those_of_the_formula(found):
    (fault,) = found(
        "quantities: {tax: {unit: EUR/year}, due: {unit: EUR/year}}\nequations: [{id: e, formula: due = tax^2}]"
    )
    assert fault.message.endswith("in (€/year) × (€/year).")


def test_an_amendment_that_drops_the_old_equation_leaves_the_days_before_it_open(found):
    rules = "equations: [{id: inner, from: 2030-01-01, formula: z = x}, {id: outer, %s formula: y = z}]"
    assert [fault.message for fault in found(rules % "")] == [
        "The first equation for z starts on 2030-01-01, but other rules need it before."
    ]
    assert found(rules % "from: 2030-01-01,") == []
