"""The engine's shape: each stage shows an example that holds, and no modules import each other in a circle."""

import doctest
import importlib
from pathlib import Path

import grimp
import networkx as nx
import pytest

import recupera

PACKAGE = Path(recupera.__file__).parent
WITH_EXAMPLES = [
    ".".join(("recupera", *path.relative_to(PACKAGE).with_suffix("").parts)).removesuffix(".__init__")
    for path in sorted(PACKAGE.rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_in_a_module_hold(name):
    failed, tried = doctest.testmod(importlib.import_module(name))
    assert tried and not failed


@pytest.mark.parametrize("stage", sorted(path.parent.name for path in PACKAGE.glob("*/__init__.py")))
def test_each_stage_has_an_example(stage):
    assert any(name.split(".")[1] == stage for name in WITH_EXAMPLES)


def test_no_import_circle():
    """Imports inside functions count too; those for annotations alone never run."""
    modules = grimp.build_graph("recupera", exclude_type_checking_imports=True, cache_dir=None)
    graph = nx.DiGraph(
        (one, other) for one in modules.modules for other in modules.find_modules_directly_imported_by(one)
    )
    assert [members for members in nx.strongly_connected_components(graph) if len(members) > 1] == []
