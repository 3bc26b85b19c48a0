"""Lowers "the same case again, with one change" to renamed copies of the operations that the change affects."""

import copy
from collections.abc import Mapping, Sequence

from recupera.compile.conditions import FALSE, TRUE, Condition, Gives, Is, gives, is_
from recupera.compile.operations import (
    Comparison,
    Constant,
    IsGiven,
    Junction,
    Negation,
    Operation,
    Selection,
    operands_first,
)
from recupera.compile.program import Operations, lowered_once
from recupera.language import syntax


class Variant:
    """`key` and `condition` translate from `source` to `operations`, in which the copies stand.

    The quantities `set_aside` count as not given. Those that are `reworded` have other equations in `source`.
    """

    def __init__(
        self, operations: Operations, source: Operations, label: str, set_aside: Sequence[str], reworded: Sequence[str]
    ) -> None:
        self.operations, self.source, self._label = operations, source, label
        self._set_aside, self._changed = set_aside, frozenset([*set_aside, *reworded])
        self._keys: dict[str, str] = {}
        self._conditions: dict[Condition, Condition] = {}

    def key(self, key: str) -> str:
        def operands_of(key: str) -> Sequence[str]:
            return self.source[key].operands if self._affects(key) else ()

        for part in operands_first([key], operands_of, self._keys):
            self._keys[part] = self._copied(self.source[part]) if self._affects(part) else part
        return self._keys[key]

    def condition(self, condition: Condition) -> Condition:
        new = self._conditions
        for part in operands_first([condition], lambda part: part.operands, new):
            operands = [new[operand] for operand in part.operands]
            if isinstance(part, Is):
                new[part] = is_(self.operations[self.key(part.key)], part.outcomes)
            elif isinstance(part, Gives):
                new[part] = self._gives(part.name)
            else:
                new[part] = part if operands == list(part.operands) else part.with_operands(operands)
        return new[condition]

    def _gives(self, name: str) -> Condition:
        return FALSE if name in self._set_aside else gives(name)

    def _affects(self, key: str) -> bool:
        return self.source.may_need([key], self._changed, or_test=bool(self._set_aside))

    def _copied(self, operation: Operation) -> str:
        """No case gives a copy, since its key is no quantity's name."""
        operations, name, key = self.operations, operation.key, f"{operation.key} @ {self._label}"
        made = Constant(name, "truth", False) if isinstance(operation, IsGiven) else copy.copy(operation)
        made.operands = tuple(map(self._keys.__getitem__, operation.operands))
        if isinstance(made, Selection) and name in operations.edition.quantities and name not in self._set_aside:
            given = syntax.Given(name)
            guards = [operations.key(given), operations.key(syntax.Unary("not", given))]
            made = Selection(made.quantity, (), guards, [name, operations.add_copy(made, f"{key} if not given")])
        return operations.add_copy(made, key)


class WithChoices(Variant):
    """The case with some open choices made. Every number stays as it is, which keeps the copies few."""

    def __init__(self, operations: Operations, words: Mapping[str, str]) -> None:
        super().__init__(operations, operations, f"with {words}", (), list(words))
        self._words = words

    def _gives(self, name: str) -> Condition:
        return TRUE if name in self._words else gives(name)

    def _affects(self, key: str) -> bool:
        return self.source[key].type != "number" and super()._affects(key)

    def _copied(self, operation: Operation) -> str:
        operands = [self.operations[self._keys[key]] for key in operation.operands]
        known = [operand.value for operand in operands if isinstance(operand, Constant)]
        if operation.key in self._words:
            return self.operations.key(syntax.Word(self._words[operation.key]))
        if isinstance(operation, Junction) and operation.deciding in known:
            return self.operations.key(syntax.Truth(operation.deciding))
        if isinstance(operation, Junction | Negation | Comparison) and len(known) == len(operands):
            truth = operation.function.form("floats")(*known) if isinstance(operation, Comparison) else known[0]
            return self.operations.key(syntax.Truth(not truth if isinstance(operation, Negation) else truth))
        is_same = tuple(operand.key for operand in operands) == operation.operands
        return operation.key if is_same else super()._copied(operation)


@lowered_once
def without(operations: Operations, *names: str) -> Variant:
    """The case without these inputs. Each then has its equations, its default, or no value."""
    return Variant(operations, operations, f"without {', '.join(names)}", names, ())


@lowered_once
def in_other_reading(operations: Operations, code: str) -> Variant:
    """The case under the other reading of one erratum."""
    entries = (entry for entry in operations.edition.ruleset.entries if entry.erratum == code)
    reworded = [name for entry in entries for name in entry.targets]
    return Variant(operations, operations.with_other_reading(code), f"other {code}", (), reworded)
