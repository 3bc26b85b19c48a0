"""Conditions on the outcomes of operations. What is read, what is missing and the standing are lowered to these.

Unlike a guard, a condition is always yes or no: that a value is missing is just one more outcome to ask about. One with
a `list` holds or not for each item of that list. The functions that make them leave out what is constant.

>>> from recupera.compile.operations import Operation
>>> has_x = is_(Operation("x", "number"), VALUE)
>>> all_of(TRUE, has_x) is has_x, all_of(has_x, FALSE) is FALSE, not_(not_(has_x)) is has_x
(True, True, True)
"""

import functools
from collections.abc import Iterable, Mapping, Sequence

from recupera.compile.operations import Constant, Input, IsGiven, Operation, operands_first

# The outcomes of an operation. OTHER is a no, a number or a word; ABSENT is a missing input, or no value by a rule.
YES, OTHER, ABSENT, FAILURE = 1, 2, 4, 8
VALUE, GAP, ANY_OUTCOME = YES | OTHER, ABSENT | FAILURE, 15
# Equal conditions are one object for as long as they are remembered here, which only saves work.
_shared = functools.lru_cache(1 << 15)


class Condition:
    __slots__ = ("list", "operands")

    def __init__(self, operands: Sequence["Condition"] = (), list: str | None = None) -> None:
        self.operands, self.list = operands, list

    def with_operands(self, operands: Sequence["Condition"]) -> "Condition":
        return self


class Is(Condition):
    """The operation `key` has one of these outcomes."""

    __slots__ = ("key", "outcomes")

    def __init__(self, key: str, outcomes: int, list: str | None) -> None:
        self.key, self.outcomes, self.operands, self.list = key, outcomes, (), list


class Gives(Condition):
    """The case gives this quantity."""

    __slots__ = ("name",)

    def __init__(self, name: str) -> None:
        self.name, self.operands, self.list = name, (), None


class Gate(Condition):
    """Any of its operands holds, or else all do. A row's condition counts for its items, and any item's for the row."""

    __slots__ = ("is_any",)

    def __init__(self, is_any: bool, operands: Sequence[Condition], list: str | None) -> None:
        self.is_any, self.operands, self.list = is_any, operands, list

    def with_operands(self, operands: Sequence[Condition]) -> Condition:
        return over(_gate(self.is_any, operands), self.list)


class Not(Condition):
    __slots__ = ()

    def with_operands(self, operands: Sequence[Condition]) -> Condition:
        return over(not_(operands[0]), self.list)


class Fewer(Condition):
    """Fewer of the first `count` operands hold than of the others."""

    __slots__ = ("count",)

    def __init__(self, these: Sequence[Condition], those: Sequence[Condition]) -> None:
        super().__init__((*these, *those))
        self.count = len(these)

    def with_operands(self, operands: Sequence[Condition]) -> Condition:
        return Fewer(operands[: self.count], operands[self.count :])


class Searched(Condition):
    """One about the quantity `name` that takes a search through the inputs, so whoever asks for it has to supply it.

    It can hold only where its one operand does.
    """

    __slots__ = ("name",)
    name: str

    @property
    def is_possible(self) -> Condition:
        return self.operands[0]


class Contradicts(Searched):
    """The given value differs from the one under the key `computed` by more than rounding explains."""

    __slots__ = ("computed",)

    def __init__(self, name: str, computed: str, compared: Condition) -> None:
        super().__init__((compared,))
        self.name, self.computed = name, computed


class NearJump(Searched):
    """An input misses a jump of the result by a few float steps. `steps` holds each quantity's close calls."""

    __slots__ = ("steps",)

    def __init__(self, name: str, steps: Mapping[str, Condition]) -> None:
        super().__init__((any_of(*steps.values()),))
        self.name, self.steps = name, steps


TRUE: Condition = Gate(False, (), None)
FALSE: Condition = Gate(True, (), None)
gives, _is, _not, _new_gate = _shared(Gives), _shared(Is), _shared(Not), _shared(Gate)


def is_(operation: Operation, outcomes: int) -> Condition:
    possible = ANY_OUTCOME if operation.type == "truth" else ANY_OUTCOME ^ YES
    if type(operation) is Constant:
        possible = ABSENT if operation.value is None else YES if operation.value is True else OTHER
    elif type(operation) in (Input, IsGiven):
        possible &= VALUE | ABSENT if type(operation) is Input else VALUE
    if outcomes & possible in (0, possible):
        return TRUE if outcomes & possible else FALSE
    return _is(operation.key, outcomes, operation.list)


def not_(condition: Condition) -> Condition:
    if condition is TRUE or condition is FALSE:
        return FALSE if condition is TRUE else TRUE
    if type(condition) is Is:
        return _is(condition.key, condition.outcomes ^ ANY_OUTCOME, condition.list)
    return condition.operands[0] if type(condition) is Not else _not((condition,), condition.list)


def _gate(is_any: bool, conditions: Sequence[Condition]) -> Condition:
    deciding, neutral = (TRUE, FALSE) if is_any else (FALSE, TRUE)
    operands = dict.fromkeys(conditions)
    if deciding in operands:
        return deciding
    operands.pop(neutral, None)
    if len(operands) < 2:
        return next(iter(operands), neutral)
    level = None
    for operand in operands:
        level = level or operand.list
    return _new_gate(is_any, tuple(operands), level)


def all_of(*conditions: Condition) -> Condition:
    """An operand is not looked at once those before it have decided, so put first what rules out most."""
    return _gate(False, conditions)


def any_of(*conditions: Condition) -> Condition:
    return _gate(True, conditions)


def over(condition: Condition, level: str | None) -> Condition:
    """As one on the items of a list; for None, as one on the row, which holds if it does for any item."""
    return condition if condition.list == level or condition is FALSE else _new_gate(True, (condition,), level)


def in_row(*conditions: Condition) -> Condition:
    """Whether any of them holds for the row, or for any of its items."""
    return any_of(*(over(condition, None) for condition in conditions))


def parts_of(conditions: Iterable[Condition]) -> list[Condition]:
    """They and all that they are made of, each after its operands."""
    return list(operands_first(conditions, lambda condition: condition.operands))
