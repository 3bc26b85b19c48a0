"""The operations that one question needs, in order. A plan gets faster as the question comes up again."""

import functools
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from recupera.backends.floats import COMPUTE
from recupera.backends.values import FAILED, Values
from recupera.compile.operations import Aggregate, Arithmetic, Check, Comparison, Junction, Operation, Root, Selection
from recupera.compile.program import Operations
from recupera.run.calculation import Calculation
from recupera.run.demand import reads

# Each costs about as much as that many plain runs.
_USES_TO_PRUNE, _USES_TO_COMPILE = 4, 32


class Schedule(NamedTuple):
    """Values that are the same each time, and the operations that give the others."""

    constants: Mapping[str, Any]
    operations: Sequence[Operation]
    code: Any = None  # backends.straight_line.Code


class Plan:
    """For the targets and the constraints, in cases that start with the same keys and make the same `choices`."""

    def __init__(
        self,
        operations: Operations,
        targets: Sequence[str],
        checks: Sequence[Check],
        start: Collection[str],
        choices: Mapping[str, Any],
    ) -> None:
        self.operations, self.checks, self.start, self.choices = operations, checks, start, choices
        self.targets, self.roots = targets, (*targets, *(check.broken for check in checks))
        self._whole = operations.in_order(self.roots, start)
        self.schedule = Schedule({}, self._whole)
        self._uses, self._is_pruned = 0, False
        self._varied = ""  # the input that differs between the cases of a `varying` plan
        self._words: dict[str, float] | None = None  # those of the arrays among the constants

    def run(self, calculation: Calculation) -> None:
        """Adds the values of the operations."""
        has_lists = bool(calculation.counts)
        constants, operations, code = self.schedule if self.schedule.code else self._improved(has_lists)
        calculation.update(constants)
        if self._words is not None:
            calculation.words = self._words
        if has_lists or not code:
            calculation.run(operations)
            return
        for operation, value in zip(operations, code(calculation)[0], strict=True):
            calculation[operation.key] = calculation.step(operation) if value is FAILED else value

    def _improved(self, has_lists: bool) -> Schedule:
        self._uses += 1
        schedule = self.pruned() if has_lists or self._uses >= _USES_TO_PRUNE else self.schedule
        if self._uses >= _USES_TO_COMPILE and not has_lists:
            from recupera.backends.straight_line import straight_line

            refusals = [check.broken for check in self.checks]
            code = straight_line(schedule.operations, schedule.constants, self.targets, refusals)
            self.schedule = schedule._replace(code=code)
        return schedule

    def pruned(self) -> Schedule:
        """Works out what the choices and the missing inputs decide, and leaves out the branches that they rule out."""
        if not self._is_pruned:
            # Not from the schedule, which another thread may have pruned meanwhile.
            known, operations = Values(self.operations, dict.fromkeys(self.start)), self._whole
            known.update(self.choices)
            for operation in operations:
                if self._is_settled(operation, known):
                    operands = [known[key] for key in operation.operands]
                    known[operation.key] = COMPUTE[type(operation)](operation, operands, known, 0)
            live = reads(known, self.roots)
            self.schedule = Schedule(dict(known), [op for op in operations if op.key in live and op.key not in known])
            self.checks = [check for check in self.checks if known.get(check.broken, True) is True]
            self._is_pruned = True
        return self.schedule

    @functools.cached_property
    def for_arrays(self) -> list[tuple[Operation, list[str]]]:
        """Each operation with the formulas and quantities whose last reader it is.

        A constraint follows at once on what it reads, so that no array is kept for it alone.
        """
        operations, needed = self.pruned().operations, set(self.operations.upstream(tuple(self.targets)))
        ready: dict[str, int] = {}
        for index, operation in enumerate(operations):
            if operation in needed:
                ready.update({key: index for key in (operation.key, *operation.operands) if key not in ready})
            else:
                waits = (
                    ready.get(key, index) for key in operation.operands if self.schedule.constants.get(key) is None
                )
                ready[operation.key] = max(waits, default=index)
        ordered = sorted(operations, key=lambda operation: ready[operation.key])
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

    def varying(self, name: str, calculation: Calculation) -> "Plan":
        """A plan for cases that differ from this computed one in a single input."""
        constants, operations, _ = self.pruned()
        plan = object.__new__(Plan)
        schedule = Schedule({key: calculation[key] for key in self.start if key != name} | dict(constants), operations)
        vars(plan).update(vars(self), schedule=schedule, _uses=0, _words=calculation.words, _varied=name)
        plan.keep(calculation)
        return plan

    def keep(self, calculation: Calculation) -> None:
        """In a `varying` plan: what one of its cases has computed, and is the same for all, is not done again."""
        moving, constants = {self._varied}, dict(self.schedule.constants)
        for key, value in calculation.items():  # each stands after its operands
            if key not in constants and (key in moving or not moving.isdisjoint(self.operations[key].operands)):
                moving.add(key)
            else:
                constants.setdefault(key, value)
        operations = [operation for operation in self.schedule.operations if operation.key in moving]
        self.schedule = self.schedule._replace(constants=constants, operations=operations)
