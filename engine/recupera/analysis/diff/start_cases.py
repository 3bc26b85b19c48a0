"""Collects realistic inputs, from case files and the rules' examples, at which the search for a witness starts."""

import contextlib
import datetime
import glob
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from recupera.analysis.diff.pair import Inputs, Pair
from recupera.analysis.diff.trial_values import roundest
from recupera.backends.roots import UNBOUNDED
from recupera.errors import RecuperaError
from recupera.files.case import Case, read_case
from recupera.inputs.reader import read_value
from recupera.language import syntax
from recupera.rules.layers import SHIPPED, shipped_folder
from recupera.rules.model import Quantity, Ruleset, Value
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

_FOLDERS = ("examples", os.path.join("docs", "examples"))
# A witness is read and pasted by people.
MOST_ITEMS, _FEW_ITEMS = 100, 12


def example_cases(*trees: RuleTree) -> list[Case]:
    """The case files in each tree's examples/ or docs/examples/, then the shipped ones. Other files are passed over."""
    own = (layer.folder for tree in trees for layer in reversed(tree.layers) if layer.name != SHIPPED)
    roots = dict.fromkeys(os.path.abspath(root) for root in (*own, shipped_folder()) if root)
    patterns = (os.path.join(glob.escape(root), folder, "*.y*ml") for root in roots for folder in _FOLDERS)
    cases = []
    for path in filter(os.path.isfile, (path for pattern in patterns for path in sorted(glob.glob(pattern)))):
        with contextlib.suppress(RecuperaError):
            cases.append(read_case(path))
    return cases


def item_count(inputs: Mapping[str, Value]) -> int:
    return max((len(value) for value in inputs.values() if isinstance(value, list)), default=1)


class StartCase(NamedTuple):
    """One set of inputs to start from.

    `standing` ranks it: 0 for a case file, 1 for an example, 2 for a refused example, and 3 for one with long lists.
    """

    inputs: Inputs
    standing: int


class StartCases:
    """The start cases for a comparison of two editions, the best first.

    `usual` holds the names that people give: inputs, and the computed quantities that are meant to be given.
    """

    def __init__(self, pair: Pair, cases: Iterable[Case | Mapping[str, Any]]) -> None:
        self.pair = pair
        self._seeds: dict[str, StartCase] = {}
        self._read: dict[tuple[str, str], Value] = {}
        for typed in cases:
            for calculator in pair.calculators:
                self._add(calculator, _inputs_of(typed, calculator.edition.ruleset), 0)
        self.usual = {name for case in self._seeds.values() for name in case.inputs}
        for calculator in pair.calculators:
            edition = calculator.edition
            self.usual |= {name for name, q in edition.quantities.items() if q.ask or name not in edition.branches}
            branches = (branch for branches in edition.branches.values() for branch in branches)
            self.usual.update(syntax.optional_names(*(part for one in branches for part in (one.when, one.right))))
            for example in edition.ruleset.examples:
                self._add(calculator, example.given, 2 if example.refused else 1)
        self.all = sorted(self._seeds.values(), key=lambda case: case.standing)
        self._giving: dict[str, list[StartCase]] = {}
        for case in self.all:
            for name in case.inputs:
                self._giving.setdefault(name, []).append(case)

    def _add(self, calculator: Calculator, typed: Mapping[str, Any], standing: int) -> None:
        inputs = {}
        for name, raw in typed.items():
            if name in calculator.edition.quantities and name not in self.pair.private and raw is not None:
                key = name, repr(raw)
                with contextlib.suppress(RecuperaError):
                    if key not in self._read or name in self.pair.rescaled:
                        value = read_value(calculator.edition.quantities[name], raw)
                        self._read[key] = self.pair.in_left_unit(calculator, name, value)
                    inputs[name] = self._read[key]
        items = item_count(inputs)
        if inputs and items <= MOST_ITEMS:
            self._seeds.setdefault(repr(inputs), StartCase(inputs, 3 if items > _FEW_ITEMS else standing))

    def numbers(self, name: str) -> list[float]:
        """The values that the start cases have for a quantity."""
        values = [case.inputs[name] for case in self._giving.get(name, ())]
        flat = (item for value in values for item in (value if isinstance(value, list) else [value]))
        return sorted({item for item in flat if isinstance(item, float) and math.isfinite(item)})

    def supply(self, inputs: Inputs, missing: list[str], calculator: Calculator) -> Inputs:
        """Values for some of the missing names, all from the start case that fits best, so that they go together."""

        def fit(case: StartCase) -> tuple[int, ...]:
            theirs = case.inputs
            clashes = sum(isinstance(v, str | bool) and theirs.get(name, v) != v for name, v in inputs.items())
            shared = sum(theirs.get(name) == value for name, value in inputs.items())
            return case.standing > 1, -sum(name in theirs for name in missing), case.standing, clashes, -shared

        quantities = calculator.edition.quantities
        if missing[0] not in self._giving:
            return {missing[0]: _invented(quantities[missing[0]])}
        donor = min(self._giving[missing[0]], key=fit).inputs
        supplied = {name: donor[name] for name in missing if name in donor}
        lengths = {quantities[n].list: len(v) for n, v in inputs.items() if isinstance(v, list) and n in quantities}
        for name, value in supplied.items():
            if isinstance(value, list) and value and lengths.get(quantities[name].list, len(value)) != len(value):
                supplied[name] = value[0]
        return supplied


def _inputs_of(case: Case | Mapping[str, Any], ruleset: Ruleset) -> Mapping[str, Any]:
    if not isinstance(case, Case):
        return case
    try:
        return case.inputs(ruleset)
    except RecuperaError:
        return {}


def _invented(quantity: Quantity) -> Value:
    """For a quantity that no example gives: a round number inside its range."""
    if quantity.type == "date":
        return datetime.date(2020, 1, 1)
    if not quantity.numeric:
        return True if quantity.type == "yes/no" else next(iter(quantity.choices), "text")
    low, high, _ = quantity.range
    low = low if low > -UNBOUNDED else min(0.0, high - 20)
    high = high if high < UNBOUNDED else low + max(20, abs(low))
    inside = roundest(low, high, quantity.type == "integer")
    return inside if inside is not None else float(math.ceil(low)) if quantity.type == "integer" else low
