import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from recupera.rules.tree import RuleTree
from recupera.verify.schemas import schema_files

ROOT = Path(__file__).parents[2]


class EditorLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """Editors read YAML 1.2, in which dates, `yes` and `on` are text."""


for tag in ("timestamp", "bool"):
    EditorLoader.add_constructor(f"tag:yaml.org,2002:{tag}", lambda _, node: node.value)


def errors(kind, text):
    schema = json.loads((ROOT / "equations" / f"{kind}.schema.json").read_text(encoding="utf-8"))
    return [error.message for error in jsonschema.Draft7Validator(schema).iter_errors(yaml.load(text, EditorLoader))]


def test_the_committed_schemas_are_valid_and_current():
    for path, text in schema_files(RuleTree.read()).items():
        jsonschema.Draft7Validator.check_schema(json.loads(text))
        current = (ROOT / path).read_text(encoding="utf-8") == text
        assert current, f"{path} is stale: run `recupera check --rules . --write-schemas`"


def test_each_shipped_file_points_at_its_schema_and_fits_it():
    for path, data in RuleTree.read().files.items():
        kind = "region" if path.startswith("regions/") else "rules"
        pointer = data.decode().partition("\n")[0].partition("# yaml-language-server: $schema=")[2]
        assert ((ROOT / path).parent / pointer).resolve() == ROOT.resolve() / "equations" / f"{kind}.schema.json", path
        assert errors(kind, data) == [], path


def test_the_example_cases_fit(examples):
    paths = list(examples.glob("*.yaml"))
    assert paths
    assert {path.name: found for path in paths if (found := errors("case", path.read_bytes()))} == {}


@pytest.mark.parametrize(
    "text",
    ["q_v_proj: 0,1 m³/s", "q_v_proj:", "exhaust_fan: 11", "t_outdoor: [-5, 0]", "reading: wallonia-eq2=corrected"],
)
def test_what_people_type_in_a_case_fits(text):
    assert errors("case", text) == []


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("rules", "equations: [{id: a, wehn: x > 1}]"),
        ("rules", "equations: [{formula: y = x}]"),
        ("rules", "quantities: {x: {type: float}}"),
        ("rules", "quantities: {2x: {unit: m}}"),
        ("rules", "include: [main]"),
        ("region", "replace: {id: a}"),
        ("case", "q_v_prj: 300"),
        ("case", "q_v_proj: -1"),
        ("case", "q_v_proj: [300]"),
        ("case", "q_v_proj: plenty"),
        ("case", "method: seires"),
        ("case", "region: atlantis"),
    ],
)
def test_a_bad_file_does_not_fit(kind, text):
    assert errors(kind, text)


def test_the_schemas_follow_an_edit(cli, small_tree):
    folder = small_tree('quantities: {income: {unit: EUR, range: ">= 0", label: Income}}')
    cli("check", "--rules", folder, "--write-schemas")
    validator = jsonschema.Draft7Validator(json.loads((folder / "equations" / "case.schema.json").read_bytes()))
    assert [validator.is_valid({"region": "test", "income": income}) for income in (0, -1)] == [True, False]


def test_rules_that_do_not_load_leave_the_schemas_alone(cli, small_tree):
    folder = small_tree("quantities: [")
    assert cli("check", "--rules", folder, "--write-schemas").exit_code == 1
    assert not list(folder.rglob("*.json"))
