"""The path of a value: the branches that gave it, and what the roundings in them came to."""

from collections.abc import Sequence
from typing import NamedTuple

from recupera.compile.operations import Rounding, Selection
from recupera.language import syntax
from recupera.language.syntax import Call
from recupera.rules.model import Branch, Value
from recupera.run.calculation import Calculation


class Path(NamedTuple):
    """Between two cases with the same path, a value follows the same formulas. Items of lists are left out."""

    branches: dict[str, Branch]
    roundings: dict[str, Value]


def roundings_in(branch: Branch) -> list[Call]:
    nodes = (*syntax.walk(branch.left), *syntax.walk(branch.right))
    return [node for node in nodes if syntax.is_call(node, "rounding")]


def path_of(calculation: Calculation, targets: Sequence[str]) -> Path:
    """The branches come in order of their distance from the targets."""
    path, pending, seen = Path({}, {}), list(targets), set(targets)
    for name in pending:
        selection = calculation.operations[name]
        if not isinstance(selection, Selection) or name in calculation.given:
            continue
        for branch, guard, formula in zip(selection.branches, selection.guards, selection.formulas, strict=True):
            if calculation[guard] is False or not calculation.masks(guard, selection.list)[0]:
                continue
            pending += [operand for operand in branch.operands if operand not in seen]
            seen.update(branch.operands)
            if not selection.list:
                path.branches[name] = branch
                parts = () if formula in branch.operands else calculation.operations[formula].parts
                path.roundings.update({x.key: calculation[x.key] for x in parts if type(x) is Rounding and not x.list})
    return path
