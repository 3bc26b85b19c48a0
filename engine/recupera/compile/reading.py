"""Lowers what is read. All branches are computed, but only one that is read is a step, can fail, or is checked."""

import functools
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence

from recupera.compile.conditions import (
    ABSENT,
    FAILURE,
    FALSE,
    OTHER,
    TRUE,
    VALUE,
    YES,
    Condition,
    all_of,
    any_of,
    gives,
    in_row,
    is_,
    not_,
    over,
)
from recupera.compile.operations import Aggregate, Junction, Operation, Selection
from recupera.compile.program import Operations, lowered_once
from recupera.compile.sides import reaches
from recupera.rules.model import Branch

Roots = tuple[tuple[str, Condition], ...]  # keys, each with the rows that ask for it


class Where(dict[str, Condition]):
    """A condition by key. For a key that it lacks, it never holds."""

    def __missing__(self, key: str) -> Condition:
        return FALSE


def always(keys: Iterable[str]) -> Roots:
    return tuple((key, TRUE) for key in keys)


@lowered_once
def operands_read(operations: Operations, key: str) -> list[tuple[str, Condition]]:
    """Each operand, and where an operation that is computed reads it. Reading ends once it is decided or has failed."""
    operation, found, going_on = operations[key], [], TRUE
    if isinstance(operation, Selection):
        none_holds = TRUE
        for guard in map(operations.__getitem__, operation.guards):
            found.append((guard.key, going_on))
            passed = not_(is_(guard, YES))
            going_on = all_of(going_on, not_(is_(guard, FAILURE)), any_of(none_holds, passed))
            none_holds = all_of(none_holds, passed)
        ways = zip(operation.guards, operation.formulas, strict=True)
        return [*found, *((formula, all_of(is_(operations[guard], YES), going_on)) for guard, formula in ways)]
    undecided = (OTHER if operation.deciding else YES) if isinstance(operation, Junction) else VALUE
    for operand in operation.operands:
        found.append((operand, going_on))
        going_on = all_of(going_on, is_(operations[operand], undecided | ABSENT))
    return found


def _read(operations: Operations, roots: Iterable[tuple[str, Condition]], order: Sequence[Operation]) -> Where:
    """Follows the operations in `order` alone, from the last to the first."""
    ways: defaultdict[str, list[Condition]] = defaultdict(list)
    for key, wanted in roots:
        ways[key].append(over(wanted, operations[key].list))
    for operation in reversed(order):
        rows = any_of(*ways[operation.key])
        if isinstance(operation, Selection):
            rows = all_of(rows, not_(gives(operation.key)))
        elif isinstance(operation, Aggregate):
            rows = over(rows, operation.over)
        for key, condition in operands_read(operations, operation.key) if rows is not FALSE else ():
            ways[key].append(over(all_of(rows, condition), operations[key].list))
    return Where({key: any_of(*own) for key, own in ways.items() if own})


@lowered_once
def reads(operations: Operations, roots: Roots) -> Where:
    """By key, the rows that read it; for a list's value, the items."""
    return _read(operations, roots, operations.in_order(key for key, _ in roots))


def holding(operations: Operations, name: str) -> list[tuple[Branch, Condition]]:
    """Each branch of a quantity, and where its guard holds."""
    selection = operations[name]
    ways = zip(selection.branches, selection.guards, strict=True) if isinstance(selection, Selection) else ()
    return [(branch, is_(operations[guard], YES)) for branch, guard in ways]


def takes(operations: Operations, name: str, is_meant: Callable[[Branch], object]) -> Condition:
    """The rows that do not give a quantity, and in which one of these branches holds."""
    return all_of(not_(gives(name)), in_row(*(holds for one, holds in holding(operations, name) if is_meant(one))))


def _is_known(operations: Operations, name: str, read: Condition) -> Condition:
    """The rows in which a trace has something to say of a quantity: its value, or the rule that gives it none."""
    operation = operations[name]
    if operation.list:
        is_empty = not_(in_row(over(TRUE, operation.list)))
        return any_of(gives(name), in_row(all_of(read, is_(operation, VALUE))), is_empty)
    has_rule = any_of(*(holds for _, holds in holding(operations, name)))
    return any_of(gives(name), all_of(read, any_of(is_(operation, VALUE), has_rule)))


class Steps:
    """What some keys rest on: the branches that are taken, and the known quantities that those name."""

    def __init__(self, operations: Operations, roots: Roots) -> None:
        self.operations, self.roots, self.read = operations, dict(roots), reads(operations, roots)

    def taken(self, name: str) -> list[tuple[Branch, Condition]]:
        """Each branch with the rows, or items, that get the quantity from it."""
        computed = all_of(self.read[name], not_(gives(name)))
        return [(branch, all_of(computed, holds)) for branch, holds in holding(self.operations, name)]

    def known(self, name: str) -> Condition:
        return _is_known(self.operations, name, self.read[name])

    @functools.cached_property
    def used(self) -> Where:
        """By quantity, the rows that have it among their steps."""
        used, ways = Where(self.roots), defaultdict[str, list[Condition]](list)
        for name in (operation.key for operation in reversed(self.operations.in_order(self.roots))):
            if name in ways:
                used[name] = any_of(used[name], all_of(any_of(*ways[name]), self.known(name)))
            for branch, items in self.taken(name) if name in used else ():
                for need in branch.needs:
                    ways[need].append(all_of(used[name], in_row(all_of(items, reaches(self.operations, branch, need)))))
        return used

    def using(self, names: Iterable[str]) -> Condition:
        return any_of(*map(self.used.__getitem__, names))


@lowered_once
def steps_of(operations: Operations, roots: Roots) -> Steps:
    return Steps(operations, roots)


@lowered_once
def _next_steps(operations: Operations, name: str) -> Where:
    """By quantity, the rows in which it is a step right behind this one, were this one computed."""
    selection, ways = operations[name], defaultdict[str, list[Condition]](list)
    roots = ((key, over(condition, selection.list)) for key, condition in operands_read(operations, name))
    read = _read(operations, roots, selection.parts[:-1])
    for branch, holds in holding(operations, name):
        for need in branch.needs:
            ways[need].append(in_row(all_of(holds, reaches(operations, branch, need))))
    return Where({need: all_of(any_of(*own), _is_known(operations, need, read[need])) for need, own in ways.items()})


class Behind:
    """By computed quantity, the rows in which any step behind it has a property, whether or not they give it.

    `Steps` goes down from one result. This goes up, so that a workbook in which any step can be typed over stays
    proportional to the rules. `among` are the only quantities that can have the property.
    """

    def __init__(
        self,
        operations: Operations,
        has_it: Callable[[str], Condition],
        among: Iterable[str],
        next_steps: Callable[[Operations, str], Mapping[str, Condition]] = _next_steps,
    ) -> None:
        self.operations, self.has_it, self.next_steps = operations, has_it, next_steps
        self.among, self._found = frozenset(among), Where()

    def __getitem__(self, name: str) -> Condition:
        operations, found = self.operations, self._found
        for operation in operations.in_order([name], found) if operations.may_need([name], self.among) else ():
            key, ways = operation.key, []
            if key in operations.edition.branches and operations.may_need(operation.operands, self.among):
                for need, is_step in self.next_steps(operations, key).items():
                    own = self.has_it(need) if need in self.among else FALSE
                    ways.append(all_of(is_step, any_of(own, all_of(not_(gives(need)), found[need]))))
            found.setdefault(key, any_of(*ways))
        return found[name]
