"""New names, far-off thresholds, long chains, and tables on which the sides part ways."""

import json

import pytest

from recupera.render.diff import witness_case
from tests.analysis.diff.conftest import RULES
from tests.analysis.diff.test_meaning import formula


@pytest.fixture
def renamed(small_tree, diff_json):
    """The kind of each change, where a quantity has another name on the right."""

    def run(old, new, left, right, status):
        example = "examples: [{given: {y: 9, x: 1}, expect: {total: 18}, origin: A}]\n"
        texts = [f"{RULES}  - {{id: t.y, formula: {text}}}\n{example}" for text in (left, right)]
        texts[1] = texts[1].replace(f" {old}:", f" {new}:").replace(f"{{{old}:", f"{{{new}:")
        texts[1] = texts[1].replace(f"* {old}", f"* {new}")
        sides = (f"{small_tree(text, 'results: [total]', name)}:test" for text, name in zip(texts, "ab", strict=True))
        return {change["equation"]: change for change in diff_json(*sides, status=status)["changes"]}

    return run


def test_a_new_name_for_a_computed_quantity_is_a_rewrite(renamed):
    changes = renamed("y", "w", "y = 3 * x", "w = 3 * x", status=0)
    assert {key: change["kind"] for key, change in changes.items()} == dict.fromkeys(
        ["t.total", "t.y", "w"], "rewritten"
    )


def test_a_new_name_for_an_input_is_one_change(renamed):
    changes = renamed("x", "w", "y = 3 * x", "y = 3 * x", status=1)
    assert {key: change["kind"] for key, change in changes.items()} == {"w": "changed", "t.y": "rewritten"}


def test_a_new_name_does_not_hide_a_new_factor(renamed):
    witness = renamed("y", "w", "y = 3 * x", "w = 4 * x", status=1)["t.y"]["witness"]
    (x,) = witness["inputs"].values()
    assert (witness["left"], witness["right"]) == pytest.approx((6 * x, 8 * x))


def test_a_witness_file_marks_what_its_side_does_not_know(compared):
    old, new = 'x: {unit: "-", range: "> 0", label: X}', 'w: {unit: "-", range: "> 100", label: W}'
    comparison = compared(formula("y = 3 * x"), formula("y = 3 * w"), swap=(old, new))
    text = witness_case(comparison, comparison.changes[0].witness)
    own, _, foreign = text.partition("# for the other side only")
    assert ("w:" in own, "x:" in own, "x:" in foreign) == (True, False, True)


def test_a_cap_on_a_sum_shows_with_a_longer_list(compared):
    example = "examples: [{given: {part: [1, 2]}, expect: {y: 2}, origin: A}]"
    left, right = ([*formula(f"y = min(count(part), {cap})"), example] for cap in (7, 9))
    (change,) = compared(left, right).changes
    items = len(change.witness.inputs["part"])
    assert (change.witness.left, change.witness.right) == (14, 2 * min(items, 9))


def test_a_cap_far_above_every_example(compared):
    (change,) = compared(formula("y = floor(x)"), formula("y = min(floor(x), 1000000000)")).changes
    assert change.witness.right == 2e9 < change.witness.left


def test_a_narrower_range_is_shown_just_beyond_its_end(compared):
    (change,) = compared(
        formula("y = x"), swap=('x: {unit: "-", range: "> 0', 'x: {unit: "-", range: "> 0 and < 50000')
    ).changes
    assert 50000 <= change.witness.inputs["x"] <= 55000


def test_a_change_at_the_start_of_a_long_chain_reaches_its_end(small_tree, diff_json):
    def chain(step, name):
        lines = ["quantities:", *(f"  x{n}: {{unit: m}}" for n in range(1201)), "equations:"]
        lines += [f"  - {{id: e{n}, formula: x{n} = x{n - 1} + {step if n == 1 else 1}}}" for n in range(1, 1201)]
        return f"{small_tree(chr(10).join(lines), 'results: [x1200]', name)}:test"

    (change,) = diff_json(chain(1, "a"), chain(2, "b"))["changes"]
    witness = change["witness"]
    start = witness["inputs"]["x0"]
    assert (witness["target"], witness["left"], witness["right"]) == ("x1200", start + 1200, start + 1201)


def test_rows_that_one_side_refuses_move_and_those_that_both_refuse_fail(trees, cli, tmp_path):
    left, right = trees(formula("y = flow / 1[m3/h]"), swap=("<= 900", "<= 500"))
    (table := tmp_path / "units.csv").write_text("flow\n100\n600\n950\n")
    for asked in ([], ["-t", "total"]):
        cases = json.loads(cli("diff", f"{left}:test", f"{right}:test", "--cases", table, "--json", *asked).stdout)[
            "cases"
        ]
        (move,) = cases["results"]["total"]["moves"]
        assert (move["row"], move["left"], move["right"], move["change"]) == (2, 1200, None, None)
        assert "<= 500" in move["right_error"]
        assert [failure["line"] for failure in cases["failures"]] == [4]


def test_a_table_is_compared_in_a_result_that_one_side_lacks(diff_json, tmp_path):
    (table := tmp_path / "units.csv").write_text("method,exchanger\nfixed,twin_coil\n")
    (move,) = diff_json("europe", "flanders", "--cases", table)["cases"]["results"]["eta_test"]["moves"]
    assert (move["left"], move["right"]) == (None, 0.30)


def test_a_constraint_on_inputs_that_one_side_lacks_needs_no_witness(diff_json):
    assert not any(change["witness"] for change in diff_json("europe", "flanders")["changes"])


def test_a_slip_in_the_base_of_a_table_is_shown_where_it_was_typed(cli, tmp_path):
    (table := tmp_path / "units.csv").write_text("exchanger\ntwin_coil\n")
    done = cli("diff", "flanders", "wallonia", "--cases", table, "--set", "metod=fixed")
    assert done.exit_code == 2
    assert done.stderr.startswith("error: --set metod")
