"""Long arrays multiply the factors that a quantity's branches share only once."""

import numpy as np
import pytest

import recupera
from recupera.backends import arrays, products

RULES = """
quantities: {a: {unit: "-"}, b: {unit: "-"}, c: {unit: "-"}, d: {unit: "-"}, y: {unit: "-"}, z: {unit: "-"}}
equations:
  - {id: e.1, when: a < 2, formula: y = c * (b + 1) * a / (d * (c + d))}
  - {id: e.2, when: 2 <= a < 3, formula: y = (b + 1) / (c + d) * c / d}
  - {id: e.3, when: a >= 3, formula: y = c / ((c + d) * d / (b + 1)) / a / b}
  - {id: e.4, formula: z = y * (b + 1) + (b + 1) / (c + d) * c / d}
"""


def by_python(a, b, c, d):
    shared = c * (b + 1) / (d * (c + d))
    return shared * (a if a < 2 else 1 if a < 3 else 1 / (a * b)) * (b + 1) + shared


@pytest.mark.parametrize(("scale", "is_factored"), [(1, True), (-1, False), (1e40, False)])
def test_against_python(small_tree, monkeypatch, scale, is_factored):
    outcomes, factored = [], products.factored
    monkeypatch.setattr(arrays, "_SPANS_FROM", 1)
    monkeypatch.setattr(products, "factored", lambda runs: outcomes.append(factored(runs)) or outcomes[-1])
    a, b, c, d = np.random.default_rng(1).uniform(1, 4, (4, 500)) * np.c_[[1, 1, scale, scale]]
    b[7] = np.nan
    columns = {"a": a, "b": b, "c": c, "d": d}
    copies = {name: cells.copy() for name, cells in columns.items()}
    found = recupera.load("test", rules=small_tree(RULES)).evaluate_many(columns, "z")
    assert found["z"] == pytest.approx(list(map(by_python, a, b, c, d)), rel=1e-14, abs=0, nan_ok=True)
    assert list(found.errors) == [7] and any(outcomes) == is_factored
    np.testing.assert_equal(columns, copies)
