"""The path of a value: the branches that gave it, and what the roundings in them came to."""

import functools
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from recupera.language import syntax
from recupera.language.syntax import Call
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Value
from recupera.run.calculator import Calculator
from recupera.run.result import Result
from recupera.run.scope import Scope


class Path(NamedTuple):
    """Between two cases with the same path, a value follows the same formulas. Items of lists are left out."""

    branches: Mapping[str, Branch]
    roundings: Mapping[str, Value]


def evaluated(calculator: Calculator, inputs: Mapping[str, Any], targets: Iterable[str]) -> tuple[Result, Scope]:
    result = calculator.evaluate(inputs, targets)
    return result, result._scope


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

    def of(self, scope: Scope) -> Path:
        """The branches come in order of their distance from the targets."""
        branches: dict[str, Branch] = {}
        roundings: dict[str, Value] = {}
        pending, seen = list(self.targets), set(self.targets)
        for name in pending:
            if self.edition.quantities[name].list:
                operands: Iterable[str] = (operand for names, _ in self._parts(name).values() for operand in names)
            elif branch := scope.chosen.get(name):
                branches[name] = branch
                operands, keys = self._parts(name)[id(branch)]
                roundings |= {key: scope.get(key) for key in keys}
            else:
                continue
            for operand in operands:
                if operand not in seen:
                    seen.add(operand)
                    pending.append(operand)
        return Path(branches, roundings)
