"""Derives what the search for a witness aims at: conditions under which a change shows, and a formula's thresholds."""

import itertools
from collections.abc import Iterable, Iterator

from recupera.analysis.diff.aspects import branches_for
from recupera.analysis.diff.meaning import ALWAYS, outline
from recupera.analysis.diff.records import Change
from recupera.language import syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Compare, Expr, Logic, Name, Number, Truth, Unary, Word
from recupera.rules.loading.references import TRUTH, expression_kind
from recupera.rules.model import Entry, Quantity

Goal = list[Expr]  # all must hold
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def mentioned(*exprs: Expr) -> set[str]:
    """The quantities that the expressions name, those in `given()` too."""
    return {*syntax.names(*exprs), *syntax.optional_names(*exprs)}


def negated(condition: Expr) -> Expr:
    match condition := syntax.as_logic(condition):
        case Logic(op, operands):
            return Logic("or" if op == "and" else "and", tuple(map(negated, operands)))
        case Compare((op,), operands):
            return Compare((_OPPOSITE[op],), operands)
        case Unary("not", operand):
            return operand
        case Truth(value):
            return Truth(not value)
    return Unary("not", condition)


def conjuncts(*conditions: Expr | None) -> Goal:
    """Splits conditions at `and`, into single comparisons, names and their negations, and alternatives."""
    found: Goal = []
    for condition in map(syntax.as_logic, filter(None, conditions)):
        if isinstance(condition, Logic) and condition.op == "and":
            found += conjuncts(*condition.operands)
        elif isinstance(condition, Unary) and not isinstance(syntax.bare(condition.operand), Name | syntax.Given):
            found += conjuncts(negated(condition.operand))
        elif condition != ALWAYS:
            found.append(condition)
    return list(dict.fromkeys(found))


def turning_points(exprs: Iterable[Expr | None]) -> list[Expr]:
    """Expressions whose values change just where a comparison, a rounding, min, max or abs switches."""
    found: list[Expr] = []
    for node in (node for expr in exprs for node in syntax.walk(expr)):
        pairs: Iterable[tuple[Expr, Expr]] = ()
        if isinstance(node, Compare):
            pairs = itertools.pairwise(node.operands)
        elif isinstance(node, syntax.Member):
            pairs = ((node.operands[0], option) for option in node.operands[1:])
        elif syntax.is_call(node, "arithmetic") and FUNCTIONS[node.function].picks:
            pairs = itertools.combinations(node.operands if node.operands[1:] else (*node.operands, Number("0")), 2)
        elif syntax.is_call(node, "rounding"):
            found.append(node)
        found += (Compare(("<=",), pair) for pair in pairs)
    return list(dict.fromkeys(found))


def goals(change: Change, on_left: bool, start: str) -> Iterator[Goal]:
    """Conditions, in one side's own terms, under which it may treat the quantity `start` differently from the other."""
    own, other = (change.left, change.right) if on_left else (change.right, change.left)
    if isinstance(own, Quantity) and isinstance(other, Quantity):
        yield from _quantity_goals(own, other)
    elif isinstance(own, Entry):
        counterpart = other if isinstance(other, Entry) else None
        yield from _equation_goals(own, counterpart, start) if own.branches else _check_goals(own, counterpart)


def _equation_goals(own: Entry, other: Entry | None, target: str) -> Iterator[Goal]:
    ours, theirs = branches_for(own, target), branches_for(other, target)
    unchanged = set(map(outline, theirs))
    changed = [branch for branch in ours if outline(branch) not in unchanged]
    for branch in changed:
        guard = outline(branch)[0]
        if not any(outline(rival)[0] == guard for rival in theirs):
            yield conjuncts(branch.when, *(negated(rival.when or ALWAYS) for rival in theirs))
        for rival in sorted(theirs, key=lambda rival: outline(rival)[0] != guard):
            if outline(rival)[1:] != outline(branch)[1:]:
                if branch.right and rival.right and expression_kind(branch.right, {}) == TRUTH:
                    yield conjuncts(branch.when, rival.when, branch.right, negated(rival.right))
                yield conjuncts(branch.when, rival.when)
                if outline(rival)[0] == guard:
                    break
    if theirs:  # one side may have two branches that overlap
        yield from (conjuncts(branch.when) for branch in changed)


def _check_goals(own: Entry, other: Entry | None) -> Iterator[Goal]:
    broken = negated(own.condition or ALWAYS)
    if other and other.condition != own.condition:
        yield conjuncts(own.when, broken, other.when, other.condition)
    elsewhere = negated(other.when or ALWAYS) if other and other.when != own.when else None
    yield conjuncts(own.when, broken, elsewhere)
    if own.kind == "requirement":
        yield conjuncts(own.when, elsewhere)


def _quantity_goals(own: Quantity, other: Quantity) -> Iterator[Goal]:
    inside = other.range.condition(own.name)
    if own.numeric and own.range[:2] != other.range[:2] and inside:
        yield conjuncts(negated(inside))
    for choice in own.choices:
        if choice not in other.choices:
            yield [Compare(("==",), (Name(own.name), Word(choice)))]
    yield []
