"""Lowers what is missing: the inputs that some results ask for, given the answers so far.

A choice is asked for before the inputs of the branches that it decides between. A number in a guard is asked for
together with them.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence

from recupera.compile.conditions import (
    ABSENT,
    FAILURE,
    FALSE,
    GAP,
    TRUE,
    VALUE,
    YES,
    Condition,
    Fewer,
    all_of,
    any_of,
    gives,
    in_row,
    is_,
    not_,
    over,
)
from recupera.compile.program import Operations, lowered_once
from recupera.compile.reading import Where
from recupera.language import syntax
from recupera.language.syntax import Binary, Expr, Logic, Name, Truth, Unary

Ways = list[tuple[str, Condition]]  # quantities in the order of asking, each with where it is asked about


class Asking:
    """Each mapping holds a condition by name. `start`, and then `ways` by quantity, give the order of asking.

    `reached` is every quantity on the branches that are not ruled out. `asked` are the inputs among them, whether they
    are `missing`, given or left to a default. A quantity with `ask` counts as an input if that is the shorter way; it
    is then in `instead` if its equation lacks inputs. `void` says whether a rule on the way gives no value.
    """

    def __init__(self, operations: Operations, start: Ways, targets: Collection[str] = ()) -> None:
        self.start, self.ways = start, dict[str, Ways]()
        self.reached, self.asked, self.missing, self.instead = Where(), Where(), Where(), Where()
        edition, void, pushed = operations.edition, [], defaultdict[str, list[Condition]](list)
        for name, condition in start:
            pushed[name].append(condition)
        for name in (operation.key for operation in reversed(operations.in_order(list(pushed)))):
            if name not in pushed:
                continue
            quantity, is_absent = edition.quantities[name], not_(gives(name))
            self.reached[name] = reached = in_row(*pushed[name])
            if name not in edition.branches:
                self.asked[name] = reached
                self.missing[name] = all_of(reached, is_absent) if quantity.default is None else FALSE
                continue
            computed = all_of(any_of(*(over(way, quantity.list) for way in pushed[name])), is_absent)
            if quantity.ask:
                computed = self._unless_better_asked(operations, name, computed, name in targets)
            self.asked[name] = any_of(all_of(reached, gives(name)), self.missing[name])
            ways, gives_none = _ways_of(operations, name)
            self.ways[name] = [(other, all_of(computed, condition)) for other, condition in ways]
            void.append(all_of(computed, gives_none))
            for other, condition in self.ways[name]:
                pushed[other].append(condition)
        self.void, self.lacks = in_row(*void), any_of(*self.missing.values())

    def _unless_better_asked(self, operations: Operations, name: str, rows: Condition, is_target: bool) -> Condition:
        """Of the rows that need a quantity with `ask`, those in which it is left to its equations."""
        below, is_open = asking_below(operations, name), all_of(rows, is_(operations[name], ABSENT))
        given = [all_of(asked, gives(other)) for other, asked in below.asked.items()]
        is_shorter = FALSE if is_target else Fewer(given, [one for one in below.missing.values() if one is not FALSE])
        is_void = any_of(below.void, in_row(_ways_of(operations, name)[1]))
        better = any_of(all_of(not_(below.lacks), not_(is_void)), is_shorter)
        self.missing[name], self.instead[name] = in_row(all_of(is_open, better)), in_row(all_of(is_open, is_shorter))
        return all_of(rows, not_(all_of(is_open, better)))


@lowered_once
def asking_for(operations: Operations, targets: tuple[str, ...], *conditions: Expr) -> Asking:
    """For the values of some quantities, and to decide some conditions."""
    start = [way for condition in reversed(conditions) for way in to_decide(operations, condition)]
    return Asking(operations, [*start, *((name, TRUE) for name in targets)], targets)


def to_decide(operations: Operations, condition: Expr | None, rows: Condition = TRUE) -> Ways:
    """What to ask about in order to decide a condition in some rows."""
    return [(name, all_of(rows, way)) for name, way in _consulted(operations, condition or Truth(True), None)[0]]


@lowered_once
def asking_below(operations: Operations, name: str) -> Asking:
    """For the equations of a quantity that has no value yet."""
    lacking = is_(operations[name], ABSENT)
    return Asking(operations, [(other, all_of(lacking, way)) for other, way in _ways_of(operations, name)[0]])


def _outcome(operations: Operations, expr: Expr, level: str | None) -> tuple[Condition, Condition]:
    """Where it is yes, and where it is unknown. What has failed lacks nothing. Of another list, only that is told."""
    operation = operations[operations.key(expr)]
    if operation.list in (None, level):
        return is_(operation, YES), is_(operation, ABSENT)
    return FALSE, all_of(in_row(is_(operation, ABSENT)), not_(in_row(is_(operation, FAILURE))))


def _is_known(operations: Operations, name: str, level: str | None) -> Condition:
    return not_(_outcome(operations, Name(name), level)[1])


@lowered_once
def _ways_of(operations: Operations, name: str) -> tuple[Ways, Condition]:
    """What a quantity's guards read and what the formulas need that may still apply; and where it is given no value."""
    level, branches = operations[name].list, operations.edition.branches[name]
    outcomes = [_outcome(operations, branch.when or Truth(True), level) for branch in branches]
    is_open, ways = not_(any_of(*(holds for holds, _ in outcomes))), Ways()
    for branch, (holds, unknown) in zip(branches, outcomes, strict=True):
        read, waits = _consulted(operations, branch.when, level) if branch.when else ([], FALSE)
        may_apply, is_ruled_out = any_of(holds, all_of(unknown, is_open)), not_(any_of(holds, unknown))
        for other, condition in read:
            # A branch that is ruled out asks for nothing, but the choice that ruled it out stays on the form.
            stays = all_of(is_ruled_out, _is_known(operations, other, level))
            ways.append((other, all_of(any_of(may_apply, stays), condition)))
        applies = all_of(may_apply, not_(waits))
        formula = Binary("-", branch.left, branch.right) if branch.right and branch.implicit else branch.right
        needed = _needed(operations, formula, level) if formula else Where()
        ways += ((other, all_of(applies, needed[other])) for other in branch.operands)
    if not level and is_open is not FALSE:
        ways += ((other, all_of(is_open, way)) for other, way in sorted(_unavoidable(operations, name).items()))
    gives_none = (holds for branch, (holds, _) in zip(branches, outcomes, strict=True) if branch.right is None)
    return ways, any_of(*gives_none)


def _needed(operations: Operations, formula: Expr, level: str | None) -> Where:
    """By name in a formula, where it is asked about. An `and` or an `or` that is decided lacks nothing."""
    formula = syntax.as_logic(formula)
    if isinstance(formula, Unary) and formula.op == "not":
        return _needed(operations, formula.operand, level)
    if not isinstance(formula, Logic):
        return _named(operations, formula, level)
    is_open, found = is_(operations[operations.key(formula)], GAP), Where()
    for operand in formula.operands:
        for name, needed in _needed(operations, operand, level).items():
            found[name] = any_of(found[name], all_of(needed, any_of(is_open, is_(operations[name], VALUE))))
    return found


def _named(operations: Operations, expr: Expr, level: str | None) -> Where:
    """By name in a value, where it is asked about. The condition of an `if` counts as the guard of its sides."""
    if not syntax.conditionals(expr):
        return Where(dict.fromkeys(syntax.names(expr), TRUE))
    ways: Ways = []
    if syntax.is_call(expr, "aggregate"):
        items = operations[operations.key(expr.operands[0])].list
        ways += ((name, in_row(way)) for name, way in _named(operations, expr.operands[0], items).items())
    elif syntax.is_call(expr, "conditional"):
        ways, waits = _consulted(operations, expr.operands[0], level)
        for side, condition in syntax.read_where(expr):
            if condition:
                holds, unknown = _outcome(operations, condition, level)
                applies = any_of(holds, all_of(unknown, not_(waits)))
                ways += ((name, all_of(applies, way)) for name, way in _needed(operations, side, level).items())
    else:
        ways += (way for child in syntax.children(expr) for way in _named(operations, child, level).items())
    found = Where()
    for name, way in ways:
        found[name] = any_of(found[name], way)
    return found


def _consulted(operations: Operations, condition: Expr, level: str | None) -> tuple[Ways, Condition]:
    """The names that a condition reads, and where it waits for a choice that has not been made."""
    condition = syntax.as_logic(condition)
    if isinstance(condition, Unary) and condition.op == "not":
        return _consulted(operations, condition.operand, level)
    if (items := operations[operations.key(condition)].list) and not level:
        return [(name, in_row(way)) for name, way in _named(operations, condition, items).items()], FALSE
    if not isinstance(condition, Logic):
        named = list(_named(operations, condition, level).items())
        unmade = (all_of(way, not_(_is_known(operations, x, level)), _is_choice(operations, x)) for x, way in named)
        return named, any_of(*unmade)
    outcomes = [_outcome(operations, operand, level) for operand in condition.operands]
    decides = [holds if condition.op == "or" else not_(any_of(holds, unknown)) for holds, unknown in outcomes]
    is_open, ways, is_reached, waits = not_(any_of(*decides)), Ways(), TRUE, FALSE
    for operand, is_decisive in zip(condition.operands, decides, strict=True):
        read, own_wait = _consulted(operations, operand, level)
        is_next = not_(waits) if condition.op == "and" else TRUE
        for name, way in read:
            is_of_use = any_of(is_decisive, all_of(is_next, any_of(is_open, _is_known(operations, name, level))))
            ways.append((name, all_of(is_reached, way, is_of_use)))
        is_reached, waits = all_of(is_reached, not_(is_decisive)), any_of(waits, own_wait)
    return ways, all_of(is_open, waits)


@lowered_once
def _is_choice(operations: Operations, name: str) -> Condition:
    """For a quantity that has no value yet. A word that follows from numbers is no choice of the user's."""
    edition = operations.edition
    if edition.quantities[name].numeric or name not in edition.branches:
        return FALSE if edition.quantities[name].numeric else TRUE
    # What a list quantity needs differs by item, so its own equations' names stand in for it.
    behind = operations[name].names if operations[name].list else [name]
    numbers, words = list[Condition](), list[Condition]()
    for other, way in (way for one in behind for way in _inputs_of(operations, one, is_root=True).items()):
        if edition.quantities[other].default is None:
            (numbers if edition.quantities[other].numeric else words).append(all_of(way, not_(gives(other))))
    return any_of(not_(any_of(*numbers)), *words)


def _inputs_of(operations: Operations, name: str, is_root: bool = False) -> Where:
    quantity = operations.edition.quantities[name]
    if name not in operations.edition.branches:
        return Where({name: TRUE})
    if quantity.list or (quantity.ask and not is_root):
        return Where()
    return Where({other: all_of(not_(gives(name)), way) for other, way in _unavoidable(operations, name).items()})


def _unavoidable(operations: Operations, name: str) -> Where:
    """By input, where a computed quantity needs it whichever way the open choices go."""
    found = _unavoidable_so_far(operations)
    for operation in operations.in_order([name], found) if name not in found else ():
        live, ways, own = [], [], Where()
        for branch in operations.edition.branches.get(operation.key, ()) if not operation.list else ():
            live.append(is_(operations[operations.key(branch.when or Truth(True))], YES | ABSENT))
            certain = (*syntax.unconditional_names(branch.left), *syntax.unconditional_names(branch.right))
            read = (*_always_read(branch.when), *(other for other in branch.operands if other in certain))
            ways.append([_inputs_of(operations, other) for other in read])
        for other in dict.fromkeys(other for way in ways for inputs in way for other in inputs):
            needed = (any_of(*(inputs[other] for inputs in way)) for way in ways)
            own[other] = all_of(any_of(*live), *(any_of(not_(a), b) for a, b in zip(live, needed, strict=True)))
        found[operation.key] = own
    return found[name]


@lowered_once
def _unavoidable_so_far(operations: Operations) -> dict[str, Where]:
    """Filled in the order of evaluation, since a chain of equations may be too long to recurse along."""
    return {}


def _always_read(guard: Expr | None) -> Sequence[str]:
    """The names that must be known for a guard to hold."""
    guard = guard and syntax.bare(guard)
    if isinstance(guard, Logic):
        each = [_always_read(operand) for operand in guard.operands]
        return [name for own in each for name in own if guard.op == "and" or all(name in other for other in each)]
    return () if any(isinstance(node, Logic) for node in syntax.walk(guard)) else syntax.unconditional_names(guard)
