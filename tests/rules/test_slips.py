"""What people who do not program do to a YAML file, and what they are told."""

import pytest

import recupera

RULES = """\
quantities:
  kind:
    choices: [a, b]
  x:
    unit: m
    range: "> 0"
  y:
    label: The result
    unit: m
equations:
  - id: one
    when: kind == "a"
    formula: y = x
  - id: two
    when: kind == "b"
    formula: y = 2 * x
examples:
  - given: {kind: a, x: 0.5}
    expect: {y: 0.5}
    origin: By definition
"""
REGION = "replace: [{id: two, formula: y = 3 * x}]\namend: {x: {label: A length}}"


def load(small_tree, right, wrong):
    assert right in RULES
    return recupera.load("test", rules=small_tree(RULES.replace(right, wrong, 1), REGION))


@pytest.mark.parametrize(
    ("right", "wrong", "line", "hint"),
    [
        ("    formula: y = x", "\tformula: y = x", 13, "not tabs"),
        ("formula: y = x", "formula:y = x", 13, "a space after the colon"),
        ("label: The", "label:The", 9, "a space after the colon"),
        ("    formula: y = x", "     formula: y = x", 13, "line it up"),
        ("    formula: y = x", "  formula: y = x", 13, "line it up"),
        ('"> 0"', "> 0", 6, "value in quotes"),
        ("The result", "Eq. 2: the result", 8, "holds a colon in quotes"),
        ("  - id: two", "    id: two", 14, "Start a new entry with `- `"),
        ("x: 0.5", "x: 0,5", 18, "decimals with a point"),
        ("y: 0.5", "y: 0,5", 19, "decimals with a point"),
    ],
)
def test_one_slip_is_one_fault_with_its_own_remedy(small_tree, right, wrong, line, hint):
    with pytest.raises(recupera.RecuperaError) as caught:
        load(small_tree, right, wrong)
    (problem,) = caught.value.problems
    assert problem.place.line == line
    assert hint in problem.hint


@pytest.mark.parametrize(("right", "curled"), [('"b"', "“b”"), ('"b"', "„b“"), ('"b"', "‘b’"), ('"> 0"', "“> 0”")])
def test_curled_quotes_are_quotes(small_tree, right, curled):
    book = load(small_tree, right, curled)
    assert book.evaluate({"kind": "b", "x": 2}, "y")["y"] == 6
    with pytest.raises(recupera.RecuperaError, match="out of range"):
        book.evaluate({"kind": "b", "x": 0}, "y")
