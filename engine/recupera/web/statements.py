"""Arranges an entry's formulas and conditions in rows or as a table, and finds the parts that a version changed."""

from typing import NamedTuple

from markupsafe import Markup

from recupera.language.syntax import Expr
from recupera.render.formulas.mathml import MathWriter, differing
from recupera.render.guards import own_condition, own_guards
from recupera.rules.model import Branch, Entry


class StatementRow(NamedTuple):
    """The branches that share one case or one row of a table."""

    condition: Markup | None
    branches: list[Branch]


class Statement(NamedTuple):
    """An entry ready to typeset. If it reads best as a table, `columns` are the quantities that every row gives."""

    math: MathWriter
    rows: list[StatementRow]
    columns: tuple[str, ...]


def statement(entry: Entry, math: MathWriter) -> Statement:
    by_guard: dict[Expr | None, list[Branch]] = {}
    for branch in entry.branches:
        by_guard.setdefault(own_condition(entry, branch), []).append(branch)
    rows = [StatementRow(math(guard) if guard else None, branches) for guard, branches in by_guard.items()]
    regular = all(sorted(branch.target for branch in row.branches) == sorted(entry.targets) for row in rows)
    explicit = all(branch.right and not branch.implicit for branch in entry.branches)
    constant = not any(branch.operands for branch in entry.branches)
    if len(rows) < 2 or not (regular and explicit and (entry.table or constant or len(entry.targets) > 1)):
        return Statement(math, rows, ())
    for row in rows:
        row.branches.sort(key=lambda branch: entry.targets.index(branch.target))
    return Statement(math, rows, entry.targets)


def changed_nodes(entry: Entry, other: Entry | None) -> set[int]:
    """Find the parts of an entry that its counterpart lacks, each by its `id`."""
    if other is None:
        return set()
    pairs: list[tuple[Expr | None, Expr | None]] = [(entry.when, other.when), (entry.condition, other.condition)]
    for target in entry.targets:
        ours, theirs = ([branch for branch in side.branches if branch.target == target] for side in (entry, other))
        by_guard = {own_condition(other, branch): branch for branch in theirs}
        for index, branch in enumerate(ours):
            twin = by_guard.get(own_condition(entry, branch)) or (theirs[index] if len(ours) == len(theirs) else None)
            pairs += [(branch.left, twin and twin.left), (branch.right, twin and twin.right)]
            guards = own_guards(other, twin) if twin else []
            own = own_guards(entry, branch)
            pairs += zip(own, [*guards, *[None] * len(own)], strict=False)
    return set().union(*(differing(own, counterpart) for own, counterpart in pairs if own))
