"""Which values a result really rests on, as formulas. It follows `run.demand` and `run.trace`."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from recupera.backends.spreadsheet.compiler import Compiler, equals, is_gap
from recupera.backends.spreadsheet.entries import MISSING, YES, in_cell
from recupera.backends.spreadsheet.terms import Term, all_of, any_of, call, infix, term
from recupera.compile.operations import Aggregate, Junction, Operation, Selection

_LONGEST_INLINE = 200


class Demand(dict[str, Term]):
    """By key, whether it is reached."""

    def __missing__(self, key: str) -> Term:
        return term(False)


def _operands_read(compiler: Compiler, operation: Operation, stepwise: bool) -> Iterator[tuple[str, Term]]:
    """Each operand, and when the operation reads it."""
    key = operation.key
    if isinstance(operation, Selection):
        is_computed = equals(compiler.typed.get(key, MISSING), MISSING)
        if stepwise and operation.quantity.ask:
            is_computed = all_of(is_computed, infix(compiler[key], "<>", MISSING))
        for guard, formula in zip(operation.guards, operation.formulas, strict=True):
            yield guard, is_computed
            yield formula, all_of(is_computed, equals(compiler[guard], YES))
    elif isinstance(operation, Junction):
        goes_on: list[Term] = []
        for operand in operation.operands:
            yield operand, all_of(*goes_on)
            waits = stepwise and not operation.deciding
            truth = compiler[operand]
            goes_on.append(equals(truth, YES) if waits else infix(truth, "<>", in_cell(operation.deciding)))
    elif not isinstance(operation, Aggregate):
        yield from ((operand, term(True)) for operand in operation.operands)


def _either(compiler: Compiler, ways: list[Term], title: str) -> Term:
    """A cell, unless one that exists will do."""
    while len(ways) > 10:
        ways = [compiler.cells.add(any_of(*ways[:10]), title), *ways[10:]]
    found = any_of(*ways)
    return found if found.depth == 0 and len(found.references()) == 1 else compiler.cells.add(found, title)


def reads(compiler: Compiler, roots: Mapping[str, Term], title: str, stepwise: bool = False) -> Demand:
    """What the roots read, each under its condition. `title` has {} for the key.

    `stepwise` is what to ask a user for: it stops at a condition that is still open, and at a quantity that the rules
    ask for by name.
    """
    ways: defaultdict[str, list[Term]] = defaultdict(list, {key: [wanted] for key, wanted in roots.items()})
    read = Demand()
    for operation in reversed(compiler.operations.in_order(roots)):
        own, key = ways[operation.key], operation.key
        if own and not operation.list:
            is_short = len(own) == 1 and len(own[0].text) < _LONGEST_INLINE and not isinstance(operation, Selection)
            read[key] = own[0] if is_short else _either(compiler, own, title.format(key))
            for operand, condition in _operands_read(compiler, operation, stepwise):
                way = all_of(read[key], condition)
                if way.text not in (other.text for other in ways[operand]):
                    ways[operand].append(way)
    return read


def uses(compiler: Compiler, roots: Mapping[str, Term], read: Demand, title: str) -> Demand:
    """The quantities among the steps of the roots' trace."""
    ways: defaultdict[str, list[Term]] = defaultdict(list)
    used = Demand()
    for operation in reversed(compiler.operations.in_order(roots)):
        name = operation.key
        if operation.list or not (ways[name] or name in roots):
            continue
        has_value = call("NOT", is_gap(compiler[name]))
        has_branch = call("ISNUMBER", compiler.positions.get(name, MISSING))
        is_known = any_of(compiler.is_given(name), all_of(read[name], any_of(has_value, has_branch)))
        is_needed = _either(compiler, ways[name], title.format(name)) if len(ways[name]) > 3 else any_of(*ways[name])
        reached = all_of(is_needed, is_known)
        used[name] = compiler.cells.add(any_of(roots.get(name, False), reached), title.format(name))
        branches = operation.branches if isinstance(operation, Selection) else ()
        for needed in dict.fromkeys(needed for branch in branches for needed in branch.needs):
            positions = [position for position, branch in enumerate(branches, 1) if needed in branch.needs]
            ways[needed].append(all_of(used[name], read[name], compiler.takes(name, positions)))
    return used
