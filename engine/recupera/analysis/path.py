"""The path of a value: the branches that gave it, and what the roundings in them came to."""

import functools
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from recupera.compile.operations import Selection
from recupera.language import syntax
from recupera.language.syntax import Call
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Value
from recupera.run.calculation import Calculation


class Path(NamedTuple):
    """Between two cases with the same path, a value follows the same formulas. Items of lists are left out."""

    branches: Mapping[str, Branch]
    roundings: Mapping[str, Value]


def roundings_in(branch: Branch) -> list[Call]:
    nodes = (*syntax.walk(branch.left), *syntax.walk(branch.right))
    return [node for node in nodes if syntax.is_call(node, "rounding")]


class Paths:
    def __init__(self, edition: Edition, targets: Iterable[str]) -> None:
        self.edition, self.targets = edition, tuple(targets)
        self._parts = functools.cache(self._parts_of)

    def _parts_of(self, name: str) -> dict[int, tuple[tuple[str, ...], list[str]]]:
        return {
            id(branch): (branch.operands, [syntax.to_text(call) for call in roundings_in(branch)])
            for branch in self.edition.branches.get(name, ())
        }

    def of(self, calculation: Calculation) -> Path:
        """The branches come in order of their distance from the targets."""
        branches: dict[str, Branch] = {}
        roundings: dict[str, Value] = {}
        pending, seen = list(self.targets), set(self.targets)
        for name in pending:
            selection = calculation.operations[name]
            if not isinstance(selection, Selection) or name in calculation.given:
                continue
            for branch, guard in zip(selection.branches, selection.guards, strict=True):
                if calculation.masks(guard, selection.list)[0]:
                    operands, keys = self._parts(name)[id(branch)]
                    pending += (operand for operand in operands if operand not in seen)
                    seen.update(operands)
                    if not selection.list:
                        branches[name] = branch
                        roundings |= {key: calculation[key] for key in keys if not calculation.operations[key].list}
        return Path(branches, roundings)
