"""The operations that one question needs, in order. A plan gets faster as the question comes up again."""

import copy
import functools
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from recupera.backends.floats import COMPUTE
from recupera.backends.masks import outcome_of, settled
from recupera.backends.values import FAILED, Values
from recupera.compile.conditions import Condition, Gives, Is, parts_of
from recupera.compile.operations import (
    Aggregate,
    Arithmetic,
    Check,
    Comparison,
    Junction,
    Operation,
    Root,
    Selection,
    operands_first,
)
from recupera.compile.program import Operations
from recupera.compile.question import question_of
from recupera.compile.reading import operands_read

# Each costs about as much as that many plain runs.
_USES_TO_PRUNE, _USES_TO_COMPILE = 8, 32


class Schedule(NamedTuple):
    """Values and conditions that are the same each time, and the operations and conditions that give the others."""

    constants: Mapping[str, Any]
    operations: Sequence[Operation]
    settled: Mapping[Condition, bool] = {}
    conditions: Sequence[Condition] = ()
    code: Callable[[Values, Callable[[Operation], Any]], None] | None = None


class Plan:
    """For the targets, the constraints and some `conditions`, in cases with the same keys and the same `choices`."""

    def __init__(
        self,
        operations: Operations,
        targets: Sequence[str],
        checks: Sequence[Check],
        start: Collection[str],
        choices: Mapping[str, Any],
        conditions: Sequence[Condition] = (),
    ) -> None:
        self.operations, self.checks, self.start, self.choices = operations, checks, start, choices
        self.targets, self.conditions = targets, conditions
        self.roots = (*targets, *(check.broken for check in checks))
        self.whole = operations.in_order([*self.roots, *_keys_in(parts_of(conditions))], start)
        self.schedule = Schedule({}, self.whole)
        self.words: dict[Any, float] | None = None  # those of the arrays among the constants
        self._uses, self._is_pruned = 0, False
        self._code: Schedule | None = None
        self._varied = ""  # the input that differs between the cases of a `varying` plan

    def next_schedule(self, has_lists: bool) -> Schedule:
        """That for one more case."""
        self._uses += 1
        if self._code is None and self._uses > _USES_TO_COMPILE and not has_lists:
            self._code = self._compiled()
        if has_lists or self._code is None:
            return self.pruned() if has_lists or self._uses > _USES_TO_PRUNE else self.schedule
        return self._code

    def _compiled(self) -> Schedule:
        """As code that gives each target's standing and its reasons too. Along a line, only values are asked for."""
        from recupera.backends.straight_line import straight_line

        wanted: list[Condition] = []
        for name in () if self._varied else self.targets:
            standing = question_of(self.operations, (name,)).standing(self.start)
            wanted += [*standing.levels.values(), *(reason.holds for reason in standing.reasons)]
            wanted += (search.is_possible for search in standing.searches)
        plan = Plan(self.operations, self.targets, self.checks, self.start, self.choices, wanted) if wanted else self
        constants, operations, truths, conditions, _ = schedule = plan.pruned()
        return schedule._replace(code=straight_line(operations, constants, conditions, truths, wanted))

    def pruned(self) -> Schedule:
        """Works out what the choices and the missing inputs decide, and leaves out the branches that they rule out."""
        if not self._is_pruned:
            known = Values(self.operations, dict.fromkeys(self.start))
            known.update(self.choices)
            for operation in self.whole:
                if self._is_settled(operation, known):
                    operands = [known[key] for key in operation.operands]
                    known[operation.key] = COMPUTE[type(operation)](operation, operands, known, 0)
            ways = {one.key: operands_read(self.operations, one.key) for one in self.whole if one.key not in known}
            conditions = [*self.conditions, *(condition for own in ways.values() for _, condition in own)]
            truths = settled(conditions, functools.partial(self._truth_of, known))
            parts = list(operands_first(self.conditions, lambda part: () if part in truths else part.operands))
            undecided = [part for part in parts if part not in truths]
            live = {*self.roots, *_keys_in(undecided)}
            for key in reversed(ways):
                live.update(operand for operand, read in ways[key] if key in live and truths.get(read, True))
            operations = [operation for operation in self.whole if operation.key in live and operation.key in ways]
            self.schedule = Schedule(dict(known), operations, {p: truths[p] for p in parts if p in truths}, undecided)
            self.checks = [check for check in self.checks if known.get(check.broken, True) is True]
            self._is_pruned = True
        return self.schedule

    def _truth_of(self, known: Values, leaf: Condition) -> bool | None:
        if isinstance(leaf, Is):
            return bool(outcome_of(known[leaf.key]) & leaf.outcomes) if leaf.key in known else None
        assert isinstance(leaf, Gives)
        return None if f"given({leaf.name})" in self.start else leaf.name in self.start

    @functools.cached_property
    def purposes(self) -> Sequence[str]:
        """The keys whose values count. With conditions, those are all that is shown and judged with the targets."""
        if not self.conditions:
            return self.roots
        operations, question = self.operations, question_of(self.operations, tuple(self.targets))
        checks = (operations.check(operations.edition.entries[key]).broken for key in question.statuses)
        copies = (key for key in _keys_in(self.pruned().conditions) if operations[key].copied_after is not None)
        return [*self.roots, *question.shown.roots, *checks, *copies]

    @functools.cached_property
    def for_arrays(self) -> list[tuple[Operation, list[str]]]:
        """Each operation with the formulas and quantities whose last reader it is."""
        ordered = self.pruned().operations
        last_readers = {key: operation for operation in ordered for key in operation.operands}
        spent: dict[Operation, list[str]] = {operation: [] for operation in ordered}
        for key, reader in last_readers.items():
            if key not in self.targets and isinstance(self.operations[key], Arithmetic | Selection):
                spent[reader].append(key)
        return list(spent.items())

    def _is_settled(self, operation: Operation, known: Values) -> bool:
        unknown = [key for key in operation.operands if key not in known]
        if isinstance(operation, Aggregate):
            quantities = self.operations.edition.quantities
            return not unknown and all(quantities[n].list != operation.over for n in self.start if n in quantities)
        if f"given({operation.key})" in self.start:
            return False
        if isinstance(operation, Selection):
            needed = (
                formula for guard, formula in zip(operation.guards, operation.formulas, strict=True) if known[guard]
            )
            return not any(key in unknown for key in (*operation.guards, *needed))
        if isinstance(operation, Junction) and unknown:
            before = operation.operands[: operation.operands.index(unknown[0])]
            return any(known[key] is operation.deciding or known[key] is FAILED for key in before)
        if isinstance(operation, Arithmetic | Comparison | Root) and unknown:
            lacks_an_input = any(known.get(key, 0) is None for key in operation.operands)
            return lacks_an_input and all(key in self.start for key in unknown)
        return not unknown

    def varying(self, name: str, calculation: Values) -> "Plan":
        """A plan for cases that differ from this computed one in a single input."""
        constants, operations, *_ = self.pruned()
        plan = copy.copy(self)
        plan._uses, plan._code = 0, None
        shared = {key: calculation[key] for key in self.start if key != name}
        plan.schedule, plan.words, plan._varied = (
            Schedule(shared | dict(constants), operations),
            calculation.words,
            name,
        )
        plan.keep(calculation)
        return plan

    def keep(self, calculation: Values) -> None:
        """In a `varying` plan: what one of its cases has computed, and is the same for all, is not done again."""
        moving, constants = {self._varied}, dict(self.schedule.constants)
        for key, value in calculation.items():  # each stands after its operands
            if key not in constants and (key in moving or not moving.isdisjoint(self.operations[key].operands)):
                moving.add(key)
            else:
                constants.setdefault(key, value)
        operations = [operation for operation in self.schedule.operations if operation.key in moving]
        self.schedule = self.schedule._replace(constants=constants, operations=operations)


def _keys_in(conditions: Sequence[Condition]) -> list[str]:
    return [condition.key for condition in conditions if isinstance(condition, Is)]
