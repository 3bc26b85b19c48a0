"""The engine's shape: each stage shows an example that holds, and no modules import each other in a circle."""

import ast
import collections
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
    """Imports inside functions count too, and so do those for annotations alone."""
    modules = grimp.build_graph("recupera", cache_dir=None)
    graph = nx.DiGraph(
        (one, other) for one in modules.modules for other in modules.find_modules_directly_imported_by(one)
    )
    assert [members for members in nx.strongly_connected_components(graph) if len(members) > 1] == []


def test_no_two_classes_share_a_name():
    """A leading underscore makes no other name."""
    modules = collections.defaultdict(list)
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ClassDef):
                modules[node.name.lstrip("_")].append(path.relative_to(PACKAGE).as_posix())
    assert {name: paths for name, paths in modules.items() if len(paths) > 1} == {}


def test_no_folder_has_more_than_twenty_modules():
    counts = collections.Counter(path.parent.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.py"))
    assert {folder: count for folder, count in counts.items() if count > 20} == {}
