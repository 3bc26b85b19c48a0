"""Why a value cannot be had: the inputs that the live branches lack, or a rule that gives it no value."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from recupera.errors import CalculationError, InputError, Problem
from recupera.language import syntax
from recupera.language.syntax import Expr, Logic, Unary
from recupera.rules.model import Branch, Quantity, Value, in_language
from recupera.rules.references import free_lists
from recupera.run.deep import unwound
from recupera.run.scalar import Resolver, ScalarCode
from recupera.run.scope import Scope
from recupera.units import pretty_unit


class Needs(NamedTuple):
    """`asked` is every input on the live branches, in order: the missing ones, and those given or left to a default."""

    asked: tuple[str, ...]
    missing: tuple[str, ...]
    void: tuple[Branch, ...]  # the no_value rules that were met
    instead: dict[str, tuple[str, ...]]  # by `ask` quantity that is missing: what its equation still lacks
    reached: frozenset[str]  # every quantity on the live branches, the computed ones too


class MissingInputs(InputError):
    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(name for problem in self.problems for name in problem.names)


def describe(quantity: Quantity, lang: str = "en") -> str:
    """A quantity's meaning, and what to type for it."""
    kind = " | ".join(quantity.choices) or ("yes | no" if quantity.type == "yes/no" else pretty_unit(quantity.unit))
    kind = ", ".join(filter(None, [kind, quantity.list and f"a list over {quantity.list}"]))
    return (in_language(quantity.label, lang) + (f" [{kind}]" if kind else "")).strip()


def missing_error(code: ScalarCode, needs: dict[str, Needs]) -> MissingInputs:
    quantities = code.edition.quantities
    problems = []
    for target, need in needs.items():
        width = max(map(len, need.missing))
        lines = [f"{target} lacks {len(need.missing)} input{'s' * (len(need.missing) > 1)}:"]
        for name in need.missing:
            lines.append(f"  {name:{width}}  {describe(quantities[name])}")
            if sources := need.instead.get(name):
                lines.append(f"  {'':{width}}  (or, to have it computed: {', '.join(sources)})")
        problems.append(Problem("missing", "\n".join(lines), None, "", need.missing))
    return MissingInputs(*problems)


def needs_of(code: ScalarCode, scope: Scope, targets: Iterable[str], conditions: Iterable[Expr | None] = ()) -> Needs:
    walk = _Walk(code, tuple(targets))
    walk.push([scope], walk.targets)
    for condition in filter(None, conditions):
        walk.push([scope], walk.consulted(scope, condition)[0])
    return walk.run()


def _outcome(resolver: Resolver, scope: Scope) -> Value:
    """A step that fails lacks nothing, so it counts as known."""
    try:
        return unwound(resolver, scope)
    except CalculationError:
        return False


def _always_read(guard: Expr | None) -> set[str]:
    """The names that must be known for a guard to hold."""
    guard = guard and syntax.bare(guard)
    if isinstance(guard, Logic):
        each = [_always_read(operand) for operand in guard.operands]
        return set.union(*each) if guard.op == "and" else set.intersection(*each)
    return set() if any(isinstance(node, Logic) for node in syntax.walk(guard)) else set(syntax.names(guard))


class _Walk:
    """It goes through a list in groups of items that take the same way, since a year of weather has thousands."""

    def __init__(self, code: ScalarCode, targets: tuple[str, ...]) -> None:
        self.code, self.edition, self.targets = code, code.edition, targets
        self.pending: list[tuple[Sequence[Scope], str]] = []
        self.seen: dict[str, set[int]] = {}  # by name, the ids of the scopes
        self.asked: dict[str, bool] = {}  # whether it is missing
        self.void: dict[str, Branch] = {}
        self.instead: dict[str, tuple[str, ...]] = {}
        self.needed_anyway: dict[str, frozenset[str]] = {}

    def run(self) -> Needs:
        while self.pending:
            scopes, name = self.pending.pop()
            quantity, seen = self.edition.quantities[name], self.seen.setdefault(name, set())
            home = scopes[0].home_of(quantity)
            if name in home.given or name not in self.edition.branches:
                self.asked[name] = name not in home.given and quantity.default is None
                continue
            fresh = [scope for scope in (scopes if home.list_name else [home]) if id(scope) not in seen]
            seen.update(map(id, fresh))
            for group in self.alike(fresh, quantity):
                self.visit(group, quantity)
        asked = tuple(self.edition.as_declared(self.asked))
        missing, reached = tuple(filter(self.asked.get, asked)), frozenset(self.seen)
        return Needs(asked, missing, tuple(self.void.values()), self.instead, reached)

    def value(self, scope: Scope, expr: Expr) -> Value:
        return _outcome(self.code.expression(expr), scope)

    def push(self, scopes: Sequence[Scope], names: Iterable[str]) -> None:
        self.pending += [(scopes, name) for name in reversed(dict.fromkeys(names))]

    def alike(self, scopes: list[Scope], quantity: Quantity) -> Iterable[list[Scope]]:
        """Groups in which each part of the quantity's guards comes out the same."""
        if len(scopes) <= 1:
            return [scopes] if scopes else []
        tests = [self.outcomes(branch.when) for branch in self.edition.branches[quantity.name] if branch.when]
        if quantity.ask:
            tests.append(lambda scope: self.value(scope, syntax.Name(quantity.name)) is None)
        groups: dict[object, list[Scope]] = {}
        for scope in scopes:
            groups.setdefault(tuple([test(scope) for test in tests]), []).append(scope)
        return groups.values()

    def outcomes(self, condition: Expr) -> Callable[[Scope], object]:
        """A function that gives the truth of the condition and, while that is undecided, of its parts."""
        condition = syntax.as_logic(condition)
        is_compound = isinstance(condition, Logic) or (isinstance(condition, Unary) and condition.op == "not")
        parts = [self.outcomes(part) for part in syntax.children(condition)] if is_compound else []
        whole = self.code.expression(condition)
        return lambda scope: (
            tuple([part(scope) for part in parts]) if (truth := _outcome(whole, scope)) is None else truth
        )

    def visit(self, group: list[Scope], quantity: Quantity) -> None:
        scope, name = group[0], quantity.name
        if quantity.list and not scope.list_name:
            if items := scope.items_of(quantity.list):
                self.push(items, [name])
        elif quantity.ask and self.value(scope, syntax.Name(name)) is None and self.better_asked(group, name):
            self.asked[name] = True
        else:
            self.push(group, self.live_names(scope, name))

    def better_asked(self, group: list[Scope], name: str) -> bool:
        scope, below = group[0], _Walk(self.code, ())
        below.push(group, below.live_names(scope, name))
        needs = below.run()
        if not needs.missing:
            return not needs.void
        given = sum(asked in scope.given for asked in needs.asked)
        if name in self.targets or given >= len(needs.missing):
            return False
        self.instead[name] = needs.missing
        return True

    def live_names(self, scope: Scope, name: str) -> list[str]:
        """What the guards read, and what the formulas need that may still apply."""
        branches = self.edition.branches[name]
        truths = [branch.when is None or self.value(scope, branch.when) for branch in branches]
        names: list[str] = []
        for branch, truth in zip(branches, truths, strict=True):
            if truth is None and any(truths):
                continue
            read, open_choice = self.consulted(scope, branch.when) if branch.when else ([], False)
            # A branch that is ruled out asks for nothing, but the choice that ruled it out stays on the form.
            names += [n for n in read if truth is not False or self.value(scope, syntax.Name(n)) is not None]
            if truth is not False and not open_choice:
                names += branch.operands
            if truth and branch.right is None:
                self.void[branch.equation] = branch
        if not any(truths) and not scope.list_name:
            names += sorted(self.unavoidable(scope, name))
        return names

    def unavoidable(self, scope: Scope, name: str) -> frozenset[str]:
        """The inputs that a quantity needs whichever way the open choices go."""
        found, pending = self.needed_anyway, [name]
        while pending:
            quantity = self.edition.quantities[current := pending[-1]]
            if current in found:
                pending.pop()
            elif current in scope.given or current not in self.edition.branches:
                found[current] = frozenset([current])
            elif quantity.list or (quantity.ask and current != name):
                found[current] = frozenset()
            else:
                branches = self.edition.branches[current]
                live = (one for one in branches if one.when is None or self.value(scope, one.when) is not False)
                ways = [(*_always_read(branch.when), *branch.operands) for branch in live]
                if fresh := [other for way in ways for other in way if other not in found]:
                    pending += fresh
                else:
                    each = [frozenset[str]().union(*(found[other] for other in way)) for way in ways]
                    found[current] = frozenset.intersection(*each or [frozenset()])
        return found[name]

    def is_open_choice(self, scope: Scope, name: str) -> bool:
        """For a quantity that has no value yet. A word that follows from numbers is no choice of the user's."""
        quantities = self.edition.quantities
        if quantities[name].numeric:
            return False
        # What a list quantity needs differs by item, so its own equations' names stand in for it.
        behind = [other for branch in self.edition.branches.get(name, ()) for other in branch.needs]
        names = {
            other
            for one in (behind if behind and quantities[name].list else [name])
            for other in self.unavoidable(scope, one)
        }
        inputs = (quantities[other] for other in names if other not in scope.given)
        lacking = [quantity for quantity in inputs if quantity.default is None]
        return not (lacking and all(quantity.numeric for quantity in lacking))

    def consulted(self, scope: Scope, condition: Expr) -> tuple[list[str], bool]:
        """The names that a condition reads, and whether it stopped at a choice that has not been made."""
        condition = syntax.as_logic(condition)
        if isinstance(condition, Unary) and condition.op == "not":
            return self.consulted(scope, condition.operand)
        if free_lists(condition, self.edition.quantities) and not scope.list_name:
            return list(syntax.names(condition)), False
        if not isinstance(condition, Logic):
            read = list(syntax.names(condition))
            unknown = (name for name in read if self.value(scope, syntax.Name(name)) is None)
            return read, any(self.is_open_choice(scope, name) for name in unknown)
        names: list[str] = []
        waiting = False
        for operand in condition.operands:
            read, open_choice = self.consulted(scope, operand)
            if self.value(scope, operand) is (condition.op == "or"):
                known = [name for name in names if self.value(scope, syntax.Name(name)) is not None]
                return known + read, False
            if not (waiting and condition.op == "and"):
                names += read
            waiting = waiting or open_choice
        return names, waiting
