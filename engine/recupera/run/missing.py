"""Finds the inputs that the live branches lack, or the rule that gives a quantity no value."""

import functools
import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from recupera.backends.values import FAILED, Mask, first_of
from recupera.errors import MissingInputs, Problem
from recupera.language import syntax
from recupera.language.syntax import Expr, Logic, Name, Unary
from recupera.rules.edition import Edition
from recupera.rules.model import Branch, Quantity, Value, in_language
from recupera.run.calculation import Calculation
from recupera.units import pretty_unit

_MOST_COMBINATIONS = 16


class Needs(NamedTuple):
    """`asked` is every input on the live branches, in order: the missing ones, and those given or left to a default."""

    asked: tuple[str, ...]
    missing: tuple[str, ...]
    void: tuple[Branch, ...]  # the no_value rules that were met
    instead: dict[str, tuple[str, ...]]  # by `ask` quantity that is missing: what its equation still lacks
    reached: frozenset[str]  # every quantity on the live branches, the computed ones too


def describe(quantity: Quantity, lang: str = "en") -> str:
    """A quantity's meaning, and what to type for it."""
    kind = " | ".join(quantity.choices) or ("yes | no" if quantity.type == "yes/no" else pretty_unit(quantity.unit))
    kind = ", ".join(filter(None, [kind, quantity.list and f"a list over {quantity.list}"]))
    return (in_language(quantity.label, lang) + (f" [{kind}]" if kind else "")).strip()


def missing_error(edition: Edition, needs: dict[str, Needs]) -> MissingInputs:
    quantities = edition.quantities
    problems = []
    for target, need in needs.items():
        width = max(map(len, need.missing))
        lines = [f"{target} lacks {len(need.missing)} input{'s' * (len(need.missing) > 1)}:"]
        for name in need.missing:
            lines.append(f"  {name:{width}}  {describe(quantities[name])}")
            if sources := need.instead.get(name):
                lines.append(f"  {'':{width}}  (or, to have it computed: {', '.join(sources)})")
        problems.append(Problem("missing", "\n".join(lines), None, "", need.missing, {"target": target}))
    return MissingInputs(*problems)


def needs_of(calculation: Calculation, targets: Iterable[str], conditions: Iterable[Expr | None] = ()) -> Needs:
    walk = _Walk(calculation, tuple(targets))
    walk.push(_CASE, walk.targets)
    for condition in filter(None, conditions):
        walk.push(_CASE, walk.consulted(_CASE, condition)[0])
    return walk.run()


def foreseen_needs(
    calculation: Calculation, targets: Sequence[str], anew: Callable[[Mapping[str, Value]], Calculation]
) -> Needs:
    """The needs, and what is lacking too however a few open choices are made. `anew` starts another calculation."""
    needs, edition = needs_of(calculation, targets), calculation.operations.edition
    choices = {name: edition.quantities[name].choices for name in needs.missing if edition.quantities[name].choices}
    if not 1 < math.prod(map(len, choices.values())) <= _MOST_COMBINATIONS:
        return needs
    answers = (dict(zip(choices, words, strict=True)) for words in itertools.product(*choices.values()))
    each = [needs_of(anew({**calculation.given, **answer}), targets).missing for answer in answers]
    always = [name for name in each[0] if all(name in missing for missing in each)]
    asked = tuple(edition.as_declared([*needs.asked, *always]))
    return needs._replace(asked=asked, missing=tuple(name for name in asked if name in (*needs.missing, *always)))


class _Group(NamedTuple):
    """Items of a list that take the same way, so that the first can speak for all; or the case as a whole."""

    level: str | None
    items: Mask


_CASE = _Group(None, 1)


@functools.lru_cache(4096)
def _always_read(guard: Expr | None) -> set[str]:
    """The names that must be known for a guard to hold."""
    guard = guard and syntax.bare(guard)
    if isinstance(guard, Logic):
        each = [_always_read(operand) for operand in guard.operands]
        return set.union(*each) if guard.op == "and" else set.intersection(*each)
    return set() if any(isinstance(node, Logic) for node in syntax.walk(guard)) else set(syntax.names(guard))


class _Walk:
    """Goes from the targets along the branches that are not ruled out."""

    def __init__(self, calculation: Calculation, targets: tuple[str, ...]) -> None:
        self.calculation, self.targets = calculation, targets
        self.edition, self.given = calculation.operations.edition, calculation.given
        self.pending: list[tuple[_Group, str]] = []
        self.seen: dict[str, dict[str | None, Mask]] = {}
        self.asked: dict[str, bool] = {}  # whether it is missing
        self.void: dict[str, Branch] = {}
        self.instead: dict[str, tuple[str, ...]] = {}
        self.needed_anyway: dict[str, frozenset[str]] = {}

    def run(self) -> Needs:
        while self.pending:
            group, name = self.pending.pop()
            quantity, seen = self.edition.quantities[name], self.seen.setdefault(name, {})
            if name in self.given or name not in self.edition.branches:
                self.asked[name] = name not in self.given and quantity.default is None
                continue
            level, items = group if group.level == quantity.list else _CASE
            fresh = _Group(level, items ^ (items & seen.get(level, 0)))
            seen[level] = seen.get(level, 0) | items
            for alike in self.alike(fresh, quantity):
                self.visit(alike, quantity)
        asked = tuple(self.edition.as_declared(self.asked))
        missing, reached = tuple(filter(self.asked.get, asked)), frozenset(self.seen)
        return Needs(asked, missing, tuple(self.void.values()), self.instead, reached)

    def key(self, expr: Expr) -> str:
        """That of its value, which is computed if it is not there yet."""
        key = self.calculation.operations.key(expr)
        self.calculation.compute(key)
        return key

    def value(self, group: _Group, expr: Expr) -> Value:
        """What has failed lacks nothing, so it counts as known. Of another list, only that is told."""
        calculation, key = self.calculation, self.key(expr)
        if calculation.operations[key].list in (None, group.level):
            value = calculation.at(key, first_of(group.items), group.level)
            return False if value is FAILED else value
        _, gaps, failed = calculation.masks(key)
        return None if gaps and not failed else False

    def push(self, group: _Group, names: Iterable[str]) -> None:
        self.pending += [(group, name) for name in reversed(dict.fromkeys(names))]

    def alike(self, group: _Group, quantity: Quantity) -> list[_Group]:
        """Groups in which each part of the quantity's guards comes out the same."""
        level, parts = group.level, [group.items] if group.items else []
        if level:
            conditions = [branch.when for branch in self.edition.branches[quantity.name] if branch.when]
            for condition in [*conditions, *[Name(quantity.name)] * quantity.ask]:
                parts = [part for items in parts for part in self.split(_Group(level, items), condition)]
        return [_Group(level, items) for items in sorted(parts, key=first_of)]

    def split(self, group: _Group, condition: Expr) -> Iterator[Mask]:
        """The items by the truth of the condition and, while that is undecided, of its parts."""
        condition = syntax.as_logic(condition)
        yes, gaps, failed = (group.items & mask for mask in self.calculation.masks(self.key(condition), group.level))
        yield from filter(None, (yes, group.items ^ yes ^ gaps ^ failed))
        undecided = [gaps ^ failed] if gaps ^ failed else []
        is_compound = isinstance(condition, Logic) or (isinstance(condition, Unary) and condition.op == "not")
        for operand in syntax.children(condition) if is_compound else ():
            undecided = [part for items in undecided for part in self.split(_Group(group.level, items), operand)]
        yield from undecided

    def visit(self, group: _Group, quantity: Quantity) -> None:
        name = quantity.name
        if quantity.list and not group.level:
            self.push(_Group(quantity.list, self.calculation.everything(quantity.list)), [name])
        elif quantity.ask and self.value(group, Name(name)) is None and self.better_asked(group, name):
            self.asked[name] = True
        else:
            self.push(group, self.live_names(group, name))

    def better_asked(self, group: _Group, name: str) -> bool:
        below = _Walk(self.calculation, ())
        below.push(group, below.live_names(group, name))
        needs = below.run()
        if not needs.missing:
            return not needs.void
        given = sum(asked in self.given for asked in needs.asked)
        if name in self.targets or given >= len(needs.missing):
            return False
        self.instead[name] = needs.missing
        return True

    def live_names(self, group: _Group, name: str) -> list[str]:
        """What the guards read, and what the formulas need that may still apply."""
        branches = self.edition.branches[name]
        truths = [branch.when is None or self.value(group, branch.when) for branch in branches]
        names: list[str] = []
        for branch, truth in zip(branches, truths, strict=True):
            if truth is None and any(truths):
                continue
            read, open_choice = self.consulted(group, branch.when) if branch.when else ([], False)
            # A branch that is ruled out asks for nothing, but the choice that ruled it out stays on the form.
            names += [n for n in read if truth is not False or self.value(group, Name(n)) is not None]
            if truth is not False and not open_choice:
                names += branch.operands
            if truth and branch.right is None:
                self.void[branch.equation] = branch
        if not any(truths) and not group.level:
            names += sorted(self.unavoidable(group, name))
        return names

    def unavoidable(self, group: _Group, name: str) -> frozenset[str]:
        """The inputs that a quantity needs whichever way the open choices go."""
        found, pending = self.needed_anyway, [name]
        while pending:
            quantity = self.edition.quantities[current := pending[-1]]
            if current in found:
                pending.pop()
            elif current in self.given or current not in self.edition.branches:
                found[current] = frozenset([current])
            elif quantity.list or (quantity.ask and current != name):
                found[current] = frozenset()
            else:
                branches = self.edition.branches[current]
                live = (one for one in branches if one.when is None or self.value(group, one.when) is not False)
                ways = [(*_always_read(branch.when), *branch.operands) for branch in live]
                if fresh := [other for way in ways for other in way if other not in found]:
                    pending += fresh
                else:
                    each = [frozenset[str]().union(*(found[other] for other in way)) for way in ways]
                    found[current] = frozenset.intersection(*each or [frozenset()])
        return found[name]

    def is_open_choice(self, group: _Group, name: str) -> bool:
        """For a quantity that has no value yet. A word that follows from numbers is no choice of the user's."""
        quantities = self.edition.quantities
        if quantities[name].numeric:
            return False
        # What a list quantity needs differs by item, so its own equations' names stand in for it.
        behind = [other for branch in self.edition.branches.get(name, ()) for other in branch.needs]
        names = {
            other
            for one in (behind if behind and quantities[name].list else [name])
            for other in self.unavoidable(group, one)
        }
        inputs = (quantities[other] for other in names if other not in self.given)
        lacking = [quantity for quantity in inputs if quantity.default is None]
        return not (lacking and all(quantity.numeric for quantity in lacking))

    def consulted(self, group: _Group, condition: Expr) -> tuple[list[str], bool]:
        """The names that a condition reads, and whether it stopped at a choice that has not been made."""
        condition = syntax.as_logic(condition)
        if isinstance(condition, Unary) and condition.op == "not":
            return self.consulted(group, condition.operand)
        if self.calculation.operations[self.key(condition)].list and not group.level:
            return list(syntax.names(condition)), False
        if not isinstance(condition, Logic):
            read = list(syntax.names(condition))
            unknown = (name for name in read if self.value(group, Name(name)) is None)
            return read, any(self.is_open_choice(group, name) for name in unknown)
        names: list[str] = []
        waiting = False
        for operand in condition.operands:
            read, open_choice = self.consulted(group, operand)
            if self.value(group, operand) is (condition.op == "or"):
                known = [name for name in names if self.value(group, Name(name)) is not None]
                return known + read, False
            if not (waiting and condition.op == "and"):
                names += read
            waiting = waiting or open_choice
        return names, waiting
