"""Small trees in memory."""

import textwrap

import pytest

from recupera.rules.tree import RuleTree
from recupera.verify.check import check_tree

QUANTITIES = """
quantities:
  x: {unit: "-", range: ">= 0 and <= 10"}
  u: {unit: "-"}
  y: {unit: "-"}
  z: {unit: "-"}
  n: {type: integer, unit: "-"}
  on: {type: yes/no}
  kind: {choices: [a, b, c]}
"""


@pytest.fixture(scope="session")
def tree_of():
    """The rules may use QUANTITIES. Each keyword is a region that includes them, with what else its file holds."""

    def build(rules, **regions):
        files = {"equations/main.yaml": textwrap.dedent(rules), "equations/shared.yaml": QUANTITIES}
        for name, text in (regions or {"test": ""}).items():
            files[f"regions/{name}.yaml"] = "include: [main, shared]\n" + textwrap.dedent(text)
        return RuleTree({path: text.encode() for path, text in files.items()})

    return build


@pytest.fixture(scope="session")
def faults(tree_of):
    """The faults as `code: message`, without those that every sketch of a tree has."""

    def run(rules, ignore=("missing-label", "unused-quantity", "unreached"), **regions):
        found = check_tree(tree_of(rules, **regions)).faults
        return [f"{fault.code}: {fault.message}" for fault in found if fault.code not in ignore]

    return run
