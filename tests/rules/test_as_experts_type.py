"""What is copied from a decree or a word processor: accepted if it has one meaning, and else shown mended."""

import pytest

import recupera

RULES = """\
format: 2
quantities:
  q: {unit: m3/h}
  eta_a: {unit: "-"}
  ok: {type: yes/no}
  y:
    unit: "-"
    label: The result
equations:
  - id: one
    when: ok
    formula: y = eta_a
  - {id: two, when: not ok, formula: y = 0}
"""
CASE = {"q": 3000, "eta_a": 0.5, "ok": True}


def load(small_tree, right, typed, rules=RULES):
    assert right in rules
    return recupera.load("test", rules=small_tree(rules.replace(right, typed, 1)))


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("1 – eta_a × 3", -0.5),
        ("1 − 3 · η_a", -0.5),
        ("eta_a² + eta_a⁻¹", 2.25),
        ("–eta_a²", -0.25),
        ("2 * [1 – {eta_a + 1} ÷ 3]", 1),
        ("exp[eta_a - 0.5]", 1),
        ("MIN(eta_a; 0.25)", 0.25),
        ("√(eta_a / 2)", 0.5),
        ("q / 1500 m3/h", 2),
        ("q / 1500 m³/h + 1", 3),
        ("1.013 + 0.500", 1.513),
        ("2030 - 10 - 10", 2010),
    ],
)
def test_a_formula_with_one_meaning(small_tree, formula, value):
    assert load(small_tree, "y = eta_a", f"y = {formula}").evaluate(CASE, "y")["y"] == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize(
    "guard",
    ["ok AND q > 1500 m3/h", "q < 1500 m³/h OR ok", "NOT q ≤ 1500", "ok et η_a = 0.5", "ok == YES", "q <> 1 und ok"],
)
def test_a_guard_with_one_meaning(small_tree, guard):
    assert load(small_tree, "when: ok", f"when: {guard}").evaluate(CASE, "y")["y"] == 0.5


@pytest.mark.parametrize("unit", ["-", "–", "(-)", "[-]", "-  # none"])
def test_a_dash_is_no_unit(small_tree, unit):
    book = load(small_tree, 'unit: "-"\n', f"unit: {unit}\n", RULES.replace('{unit: "-"}', "{unit: -}"))
    assert [step.unit for step in book.evaluate(CASE, "y").trace if step.quantity != "ok"] == ["-", "-"]


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("label: Result #2 of the test", "Result #2 of the test"),
        ("label: {en: Result #2, nl: Uitkomst #2}", "Result #2"),
        ("label: Result  # a comment", "Result"),
    ],
)
def test_a_hash_in_a_label(small_tree, cli, typed, label):
    tree = small_tree(RULES.replace("label: The result", typed, 1))
    shown = cli("show", "y", "--rules", tree, "--region", "test").stdout
    assert label in shown and "a comment" not in shown and "Uitkomst" not in shown


@pytest.mark.parametrize(
    ("right", "typed", "mended"),
    [
        ("y = eta_a", "y = q / 1.500", "`y = q / 1500` or `y = q / 1.5`"),
        ("y = eta_a", "y = q / 1,500", "`y = q / 1500`"),
        ("y = eta_a", "y = q / 1 500", "`y = q / 1500`"),
        ("y = eta_a", "y = 0,85 * eta_a", "`y = 0.85 * eta_a`"),
        ("y = eta_a", "y = min(0,85, eta_a)", "`y = min(0.85, eta_a)`"),
        ("y = eta_a", "y = 0.85 x eta_a", "`y = 0.85 * eta_a`"),
        ("y = eta_a", "y = 0.85 eta_a", "`y = 0.85 * eta_a`"),
        ("y = eta_a", "y = 2 [eta_a + 1]", "`y = 2 * [eta_a + 1]`"),
        ("y = eta_a", "y = 85 % * eta_a", "`y = 0.85 * eta_a`"),
        ("y = eta_a", "y = (1 + eta_a", "`y = (1 + eta_a)`"),
        ("when: ok", "when: q > 0.5 m3/s", "`q > 1800[m3/h]`"),
        ("when: ok", "when: q => 5", "`q >= 5`"),
        ("when: ok", "when: q in [1, 2]", "`1 <= q <= 2`"),
        ("when: ok", "when: q >= 2030-01-01", "`from: 2030-01-01`"),
        ("when: ok", "when: q >= 31/12/2030", "`from: 2030-12-31`"),
        ("when: ok", "when: q >= 1.1.2030", "`from: 2030-01-01`"),
        ("label: The result", "label: The # of plates", '"The # of plates"'),
        ("label: The result", "label: # of plates", '"# of plates"'),
    ],
)
def test_anything_else_gets_its_line_and_the_mended_text(small_tree, right, typed, mended):
    with pytest.raises(recupera.RecuperaError) as caught:
        load(small_tree, right, typed)
    (problem,) = caught.value.problems
    assert problem.place.line == RULES[: RULES.index(right)].count("\n") + 1
    assert mended in problem.hint


def test_format_1_still_opens_with_1_500_but_each_result_says_how_it_was_read(small_tree):
    book = load(small_tree, "y = eta_a", "y = q / 1.500", RULES.replace("format: 2", "format: 1"))
    result = book.evaluate(CASE, "y")
    assert result["y"] == 2000
    assert "1.500 may mark thousands" in result.notices[0].message
