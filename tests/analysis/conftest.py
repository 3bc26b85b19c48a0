"""Fixtures for the analyses."""

import functools
import itertools
import json

import pytest

import recupera
from recupera.files.case import read_case
from recupera.rules.document import to_plain


@pytest.fixture(scope="session")
def shipped():
    return functools.cache(lambda region, reading=None: recupera.load(region, "2024-01-01", reading=reading))


@pytest.fixture(scope="session")
def example(examples):
    """The inputs of an example case, with its uncertainties."""

    def read(name):
        case = read_case(examples / f"{name}.yaml")
        return case.values | {key: to_plain(node) for key, node in case.reserved.items() if key != "region"}

    return read


@pytest.fixture
def rules(small_tree):
    """`rules("x y", "y = 2 * x if x > 1", x={"range": "> 0"})` is a rulebook of plain numbers, with ids e1, e2, …"""
    numbers = itertools.count()

    def load(names, *formulas, more=None, **declared):
        quantities = {name: {"label": name} | {"unit": "-"} for name in names.split()}
        for name, keys in declared.items():
            plain = "choices" in keys or keys.get("type") in ("yes/no", "text")
            quantities[name] = {"label": name} | ({} if plain else {"unit": "-"}) | keys
        equations = []
        for number, formula in enumerate(formulas, 1):
            if isinstance(formula, str):
                text, _, guard = formula.partition(" if ")
                formula = {"formula": text} | ({"when": guard} if guard else {})
            equations.append({"id": f"e{number}"} | formula)
        document = {"quantities": quantities, "equations": equations} | (more or {})
        return recupera.load("test", rules=small_tree(json.dumps(document), name=f"tree{next(numbers)}"))

    return load
