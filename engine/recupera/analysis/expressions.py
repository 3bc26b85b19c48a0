"""A whole rule as a sympy expression, for those who want to do their own algebra on it."""

from typing import Any

import sympy

from recupera.backends.symbolic import to_sympy
from recupera.errors import InputError, Problem
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Given, Logic, Name, Truth, Unary, Word
from recupera.rules.edition import Edition
from recupera.rules.model import Branch


def rule_in_sympy(edition: Edition, name_or_id: str) -> Any:
    """The right side of a formula, or a `Piecewise` of several with their guards. An id's own guard is left out.

    An implicit formula is an `Eq`, a requirement its condition, and an entry for several quantities a dict by name.

    >>> import datetime
    >>> from recupera.pipeline import RuleTree, load_ruleset
    >>> tree = RuleTree({"regions/a.yaml": b"{quantities: {r: {unit: m}, s: {unit: m2}}, "
    ...                                    b"equations: [{id: disc, formula: s = pi * r^2}]}"})
    >>> rule_in_sympy(Edition(load_ruleset(tree, "a"), datetime.date.today()), "disc")
    pi*r**2
    """
    entry = edition.entries.get(name_or_id)
    if entry is None:
        name = edition.quantity(name_or_id, edition.entries).name
        if not edition.branches.get(name):
            raise InputError(Problem("bad-value", f"No equation gives {name} on {edition.date}.", names=(name,)))
        return _pieces([(branch, branch.when) for branch in edition.branches[name]])
    if entry.condition:
        return _condition(entry.condition)
    by_target: dict[str, list[tuple[Branch, Expr | None]]] = {}
    for branch in entry.branches:
        own = syntax.conjunction(*(guard.expr for guard in branch.guards if guard != entry.guard))
        by_target.setdefault(branch.target, []).append((branch, own))
    rules = {name: _pieces(pieces) for name, pieces in by_target.items()}
    return rules if len(rules) > 1 else rules.popitem()[1]


def _pieces(pieces: list[tuple[Branch, Expr | None]]) -> Any:
    def formula(branch: Branch) -> Any:
        if branch.right is None:
            return sympy.nan
        return sympy.Eq(_value(branch.left), _value(branch.right)) if branch.implicit else _value(branch.right)

    return sympy.Piecewise(*((formula(branch), _condition(when) if when else True) for branch, when in pieces))


def _value(expr: Expr) -> Any:
    """A choice is a symbol with its quotes, and a sum an undefined function of its item."""

    def leaf(node: Expr) -> Any:
        if isinstance(node, Name | Word | Given):
            return sympy.Symbol(syntax.to_text(node))
        if syntax.is_call(node, "aggregate"):
            return sympy.Function(node.function)(_value(node.operands[0]))
        return None

    inner = syntax.as_logic(expr)
    is_condition = isinstance(inner, Compare | Logic | Truth) or (isinstance(inner, Unary) and inner.op == "not")
    return _condition(inner) if is_condition else to_sympy(expr, leaf)


def _condition(expr: Expr) -> Any:
    match syntax.as_logic(expr):
        case Truth(value):
            return sympy.true if value else sympy.false
        case Unary("not", operand):
            return sympy.Not(_condition(operand))
        case Logic(op, operands):
            return (sympy.And if op == "and" else sympy.Or)(*map(_condition, operands))
        case Compare((op,), (left, right)):
            return sympy.Rel(_value(left), _value(right), op)
    return _value(expr)
