"""Lowers where a formula gets to a name. One that stands only in a side of an `if` is reached where that is taken."""

from recupera.compile.conditions import TRUE, YES, Condition, all_of, any_of, in_row, is_
from recupera.compile.program import Operations
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.model import Branch


def reaches(operations: Operations, branch: Branch, name: str) -> Condition:
    """The rows, or the items of its target's list, in which a branch that is taken gets to one of its `needs`."""
    parts = (branch.when, branch.right, branch.left if branch.implicit else None)
    return any_of(*(_reaches(operations, part, name) for part in parts if part and name in syntax.names(part)))


def _reaches(operations: Operations, expr: Expr, name: str) -> Condition:
    if name in syntax.unconditional_names(expr):
        return TRUE
    ways = (
        all_of(is_(operations[operations.key(condition)], YES) if condition else TRUE, _reaches(operations, part, name))
        for part, condition in syntax.read_where(expr)
        if name in syntax.names(part)
    )
    return (in_row if syntax.is_call(expr, "aggregate") else any_of)(*ways)
