import json
import re

from recupera.rules.tree import RuleTree
from recupera.verify.check import check_tree

SKETCH = ("missing-label", "unused-quantity")
DOUBLE = "equations: [{id: e, formula: y = 2 * x}]\nexamples: [{given: {x: 3}, expect: {y: 6}, origin: A}]\n"


def codes(found):
    return sorted(fault.partition(":")[0] for fault in found)


def test_the_shipped_rules_are_sound_and_an_erratum_owns_the_missing_3600(cli):
    result = cli("check", "--json")
    report = json.loads(result.stdout)
    assert (report["faults"], report["complete"], result.exit_code) == ([], True, 0)
    (excused,) = report["excused"]
    assert (excused["code"], excused["message"][:7]) == ("unit-scale", "epb.23:")
    assert "3600[s/h]" in excused["hint"]


def test_without_its_correction_the_missing_3600_is_a_fault():
    files = {path: data for path, data in RuleTree.read().files.items() if re.match("equations/(epb|common)", path)}
    path = "equations/epb/5-6-1-heat-capacity.yaml"
    files |= {
        path: files[path].replace(b"N_ref * 3600[s/h]", b"N_ref * 1"),
        "regions/a.yaml": b"include: [epb, common]\nsources: {annex: {}, own: {}}",
    }
    found = [fault for fault in check_tree(RuleTree(files)).faults if fault.code.startswith("unit")]
    hint = "Multiply it by 3600[s/h]. If its numbers allow for that already, by 1[s/h] instead."
    assert {(fault.place.file, fault.hint) for fault in found} == {(path, hint)}


def test_faults_of_every_kind_come_in_one_run(faults):
    found = faults(
        """
        quantities: {L: {unit: m}, v: {unit: "-"}, w: {unit: "-"}, k: {unit: "-"}}
        equations:
          - {id: a, formula: v = x +}
          - {id: b, formula: w = xx}
          - {id: c, formula: L = x}
          - {id: d, when: x < 2, formula: y = x}
          - {id: e, formula: z = u}
          - {id: f, formula: u = z}
          - {id: g, formula: k = 1}
        examples:
          - {given: {x: 1}, expect: {y: 5, L: 1}, origin: A}
          - {given: {x: 1}, expect: {v: 1, w: 1}, origin: A}
          - {given: {x: 1}, expect: {z: 1}, origin: A}
        """,
        ignore=SKETCH,
    )
    assert codes(found) == ["cycle", "example", "guard-gap", "syntax", "unit-dimension", "unknown-name", "unreached"]


def test_a_file_that_cannot_be_read_hides_only_what_it_names(tree_of):
    tree = tree_of("equations: [{id: d, when: x < 2, formula: y = x}, {id: e, when: on, formula: z = 1}]")
    files = tree.files | {"equations/main/more.yaml": b"equations: [{id: f, when: not on, formula: z = 2"}
    report = check_tree(RuleTree(files))
    found = [(fault.code, fault.names) for fault in report.faults if fault.code in ("yaml", "guard-gap")]
    assert (found, report.complete) == ([("guard-gap", ("y",)), ("yaml", ())], False)


def test_a_region_that_departs_from_the_shared_text_sets_its_examples_aside(faults):
    for departure in ("remove: [e]", 'amend: {x: {range: "< 1"}}', "constraints: [{id: c, holds: x < 1, message: No}]"):
        assert faults(DOUBLE, SKETCH, shared="", other=departure) == []
        assert codes(faults(DOUBLE, SKETCH, other=departure)) == ["example"]


def test_a_replaced_equation_needs_an_example_of_its_own(faults):
    replaced = "replace: [{id: e, formula: y = 3 * x}]\n"
    own = "examples: [{given: {x: 3}, expect: {y: %s}, origin: A}]"
    assert faults(DOUBLE, SKETCH, shared="", other=replaced) == ["unreached: No example reaches e."]
    assert faults(DOUBLE, SKETCH, shared="", other=replaced + own % 9) == []
    assert codes(faults(DOUBLE, SKETCH, shared="", other=replaced + own % 6)) == ["example"]


def test_an_equation_that_only_a_constraint_works_out_is_not_reached(faults):
    rules = DOUBLE.replace("x}]", "x}, {id: f, formula: z = x}]") + "constraints: [{id: c, holds: z < 5, message: No}]"
    assert faults(rules, SKETCH) == ["unreached: No example reaches f."]


def test_a_quantity_that_one_region_uses_is_used(faults):
    unused = [fault for fault in faults(DOUBLE, (), a="", b="results: [u]") if fault.startswith("unused")]
    assert unused == [f"unused-quantity: No rule uses {name}." for name in ("z", "n", "on", "kind")]


def test_json_gives_the_place_and_the_source_line(cli, small_tree):
    folder = small_tree("quantities:\n  x: {unit: m, label: A}\n")
    result = cli("check", "--rules", folder, "--json")
    assert result.exit_code == 1
    assert json.loads(result.stdout)["faults"] == [
        {
            **{"code": "unused-quantity", "message": "No rule uses x.", "hint": "Use it, or delete it."},
            **{"file": str(folder / "equations" / "main.yaml"), "line": 2, "column": 3},
            "source": "  x: {unit: m, label: A}",
        }
    ]


def test_text_from_a_file_cannot_steer_the_terminal(cli, small_tree):
    result = cli("check", "--rules", small_tree('examples: [{name: "\\a\\e]0;x", origin: A}]'))
    assert "??]0;x" in result.stdout


def test_what_is_not_a_tree_is_unusable_input(cli, tmp_path):
    result = cli("check", "--rules", tmp_path)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "recupera init" in result.stderr
    assert cli("check", "--only", "e").exit_code == cli("check", "--write-schemas").exit_code == 2


def test_a_decimal_comma_in_an_example_is_its_only_fault(small_tree):
    tree = small_tree("""
        quantities: {x: {unit: m, label: X}, y: {unit: m, label: Y}}
        equations: [{id: a, formula: y = x}]
        examples:
          - {given: {x: 0.35}, expect: {y: 0,35}, origin: By hand}
    """)
    assert ["comma" in fault.message for fault in check_tree(RuleTree.read(tree)).faults] == [True]
