"""What counts as the same value, and what does not."""

import pytest


def formula(text, more=""):
    return [f"  - {{id: t.1, formula: '{text}'{more}}}"]


def kinds(comparison):
    return {change.id: change.kind for change in comparison.changes}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("0.85 * x", "x * 17 / 20"),
        ("0.90 * x", "0.9 * x"),
        ("0.1 * x + 0.2 * x", "0.3 * x"),
        ("0.05 / (1.56 - 1) * (s - x) / x", "(s / x - 1) * 5 / 56"),
        ("(x + s)^2", "x^2 + 2 * x * s + s * s"),
        ("sqrt(x)", "x^0.5"),
        ("exp(ln(x))", "x"),
        ("exp(x) * exp(s)", "exp(s + x)"),
        ("x^0.22 * x^0.78", "x"),
        ("ln(x^2)", "2 * ln(x)"),
        ("min(x, s)", "-max(-s, -x)"),
        ("abs(x)", "x"),
        ("floor(n + 0.5)", "n"),
        ("sum(2 * part + part)", "sum(3 * part)"),
        ("x * (1 - 1 / big)", "x - x / big"),
    ],
)
def test_a_rewrite_is_no_difference(compared, one, other):
    comparison = compared(formula(f"y = {one}"), formula(f"y = {other}"))
    assert kinds(comparison) == {"t.1": "rewritten"}
    assert not comparison.differs


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("0.85 * x", "0.8500001 * x"),
        ("abs(s)", "s"),
        ("sqrt(s^2)", "s"),
        ("sqrt(s)^2", "s"),
        ("s / s", "1 + 0 * s"),
        ("exp(ln(s))", "s"),
        ("ln(s^2)", "2 * ln(s)"),
        ("x / (1 / s)", "x * s"),
        ("x - (s - 1)", "x - s - 1"),
        ("max(s, 0)", "max(s, 0.0001)"),
        ("min(x, 5000)", "min(x, 5001)"),
        ("round(s)", "floor(s + 0.5)"),
        ("floor(x)", "floor(x + 0.000001)"),
    ],
)
def test_a_near_miss_is_a_change_with_a_witness(compared, one, other):
    (change,) = compared(formula(f"y = {one}"), formula(f"y = {other}")).changes
    witness = change.witness
    assert (change.kind, change.downstream, witness.target) == ("changed", ("total",), "total")
    assert witness.left != witness.right


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("0.85 * x", "0.85000000000000000001 * x"),
        ("1 - 1 / big", "(big - 1) / big"),
        ("sum(part)", "largest(part)"),
        ("sum(part^2)", "sum(part)^2"),
        ("x", "x + 0 * s"),
        ("0 * s^x", "0 * s * x"),
    ],
)
def test_what_ordinary_inputs_do_not_show_is_still_a_change(compared, one, other):
    (change,) = compared(formula(f"y = {one}"), formula(f"y = {other}")).changes
    assert change.kind == "changed"
    assert change.witness or "No input was found" in change.remark


def test_an_implicit_equation_is_compared_by_its_solutions(compared):
    implicit = formula("x = 2 * y + 1", ", solve_for: y")
    assert kinds(compared(implicit, formula("y = (x - 1) / 2"))) == {"t.1": "rewritten"}
    assert kinds(compared(implicit, formula("y = (x + 1) / 2"))) == {"t.1": "changed"}


def pieces(*pairs, ids="123"):
    return [
        f"  - {{id: t.{n}, when: '{when}', formula: y = {value}}}" for n, (when, value) in zip(ids, pairs, strict=False)
    ]


def test_a_guard_is_compared_within_the_ranges(compared):
    one = pieces(('kind == "a" or kind == "b"', "x"), ('kind == "c" and 0 < s <= 2 * x', 0))
    other = pieces(('kind != "c"', "x"), ('s / x <= 2 and kind in ("c") and s > 0', 0))
    assert kinds(compared(one, other)) == {"t.1": "rewritten", "t.2": "rewritten"}


def test_a_guard_that_no_longer_protects_a_division_is_a_change(compared):
    one, other = pieces(("s != 0 and 1 / s > 2", 1)), pieces(("1 / s > 2 and s != 0", 1))
    assert kinds(compared(one, other)) == {"t.1": "changed"}


def test_a_threshold_may_change_hands_only_where_the_pieces_meet(compared):
    def handed_over(above):
        return compared(pieces(("x <= 3", "x"), ("x > 3", above)), pieces(("x < 3", "x"), ("x >= 3", above)))

    assert kinds(handed_over("2 * x - 3")) == {"t.1": "rewritten", "t.2": "rewritten"}
    for change in handed_over("2 * x").changes:
        assert (change.witness.inputs, change.witness.left, change.witness.right) == ({"x": 3}, 6, 12)


def test_renaming_or_splitting_an_equation_is_a_rewrite(compared):
    comparison = compared(formula("y = abs(s)"), pieces(("s < 0", "-s"), ("s >= 0", "s"), ids="78"))
    assert kinds(comparison) == dict.fromkeys(["t.1", "t.7", "t.8"], "rewritten")


def test_a_second_equation_with_the_same_value_is_an_overlap_and_no_rewrite(compared):
    (change,) = compared(pieces(("x > 0", "x")), pieces(("x > 0", "x"), ("x > 50", "x"))).changes
    assert (change.id, change.kind) == ("t.2", "added")
    assert change.witness.inputs["x"] > 50
    assert "overlap" in change.witness.right_error


def test_wording_is_kept_apart_from_substance(compared):
    old = formula("y = 2 * x", ", label: Twice, section: '4'")
    (change,) = compared(old, formula("y = 2 * x", ", label: Double, section: '5'")).changes
    assert (change.kind, change.witness) == ("wording", None)
    assert change.aspects == (("label (en)", "wording", "Twice", "Double"), ("section", "wording", "4", "5"))
    (change,) = compared(old, formula("y = 3 * x", ", label: Thrice, section: '4'")).changes
    assert [aspect[:2] for aspect in change.aspects] == [("formula", "changed"), ("label (en)", "wording")]


def test_respelling_a_declaration_is_a_rewrite(compared):
    swap = ('m3/h, range: "> 0 and <= 900"', 'm^3/h, range: "> 0.0 and <= 9e2"')
    assert kinds(compared(formula("y = flow"), swap=swap)) == {"flow": "rewritten"}


def test_a_proof_does_not_lean_on_a_range_that_only_one_side_has(compared):
    comparison = compared(
        formula("y = x"), formula("y = abs(x)"), swap=('x: {unit: "-", range: "> 0"', 'x: {unit: "-"')
    )
    assert kinds(comparison) == {"t.1": "changed", "x": "changed"}


def test_a_change_of_type_is_reported_and_does_not_break_the_search(compared):
    one, other = pieces(('kind == "a"', 1), ('kind != "a"', 2)), pieces(("kind", 1), ("not kind", 2))
    comparison = compared(one, other, swap=("choices: [a, b, c]", "type: yes/no"))
    assert kinds(comparison) == dict.fromkeys(["t.1", "t.2", "kind"], "changed")


def test_an_input_that_waits_for_its_equation_has_changed_already(compared):
    later = "  - {id: t.2, from: 2990-01-01, formula: s = 2 * x}"
    assert kinds(compared(formula("y = s"), [*formula("y = s"), later])) == {"s": "changed"}
