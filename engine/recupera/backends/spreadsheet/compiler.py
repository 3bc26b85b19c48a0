"""Makes a cell of each operation, with the meaning that `backends.floats` gives it.

Every branch has its cells. As elsewhere, a missing or failed value is just a value, so no cell ever shows an error.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from recupera.backends.spreadsheet import numbers, roots
from recupera.backends.spreadsheet.entries import FAILED, MISSING, NO, YES, in_cell
from recupera.backends.spreadsheet.terms import (
    Cells,
    Operand,
    Term,
    all_of,
    any_of,
    call,
    choose,
    infix,
    term,
    total,
    unless_error,
    when,
)
from recupera.compile.operations import (
    Aggregate,
    Arithmetic,
    Comparison,
    Constant,
    Input,
    IsGiven,
    Junction,
    Negation,
    Operation,
    Root,
    Rounding,
    Selection,
)
from recupera.compile.program import Operations
from recupera.language.functions import FUNCTIONS, MissingForm
from recupera.language.syntax import Name
from recupera.rules.model import Quantity

Slot = tuple[str, str | None]  # an operation's key, and the item if it is over a list with fixed keys


def equals(value: Operand, word: str) -> Term:
    return infix(value, "=", word)


def is_gap(value: Term) -> Term:
    return any_of(equals(value, MISSING), equals(value, FAILED))


def title_of(slot: Slot) -> str:
    key, item = slot
    return key if item is None else f"{key}.{item}" if key.isidentifier() else f"{key} [{item}]"


def _truth(condition: Term) -> Term:
    return when(condition, YES, NO)


def _gap(operands: Iterable[Term]) -> Term:
    return when(any_of(*(equals(operand, FAILED) for operand in operands)), FAILED, MISSING)


def _are_numbers(operands: Iterable[Term]) -> Term:
    own = {operand.text: operand for operand in operands if not isinstance(operand.fixed, float)}
    if any(operand.is_fixed for operand in own.values()):
        return term(False)
    if len(own) > 1:
        return infix(call("COUNT", *own.values()), "=", len(own))
    return all_of(*(call("ISNUMBER", operand) for operand in own.values()))


def _numeric(operands: Sequence[Term], formula: Term) -> Term:
    return when(_are_numbers(operands), unless_error(formula, FAILED), _gap(operands))


class Compiler:
    """`typed` holds the checked entries of a workbook; whatever has none counts as not given.

    `compiler[slot]` is the cell of an operation, or its value if that is the same in every case. A list without fixed
    keys has no items here, so what sums over it is missing.
    """

    def __init__(self, operations: Operations, cells: Cells, typed: Mapping[Slot, Term]) -> None:
        self.operations, self.cells, self.typed = operations, cells, typed
        self.positions: dict[Slot, Term] = {}  # of a quantity: which branch holds, counted from 1
        self.unchecked: dict[Slot, Term] = {}  # of a quantity: what that branch gives, in range or not
        self.computed: dict[Slot, Term] = {}  # of a quantity: its value if it is not given
        self.residuals: dict[Slot, Term] = {}  # of a root
        self._values: dict[Slot, Term] = {}
        self._done: set[str] = set()

    def items(self, list_name: str | None) -> Sequence[str | None]:
        return [None] if list_name is None else getattr(self.operations.edition.ruleset.lists[list_name], "keys", ())

    def slots(self, key: str) -> list[Slot]:
        return [(key, item) for item in self.items(self.operations[key].list)]

    def slot(self, key: str, item: str | None) -> Slot:
        """Of an operand, as this item sees it."""
        return key, item if self.operations[key].list else None

    def operands(self, slot: Slot) -> list[Slot]:
        operation = self.operations[slot[0]]
        if isinstance(operation, Aggregate):
            return [self.slot(operation.operands[0], item) for item in self.items(operation.over)]
        return [self.slot(key, slot[1]) for key in operation.operands]

    def is_given(self, slot: Slot) -> Term:
        return infix(self.typed.get(slot, MISSING), "<>", MISSING)

    def __getitem__(self, slot: Slot) -> Term:
        for operation in self.operations.in_order([slot[0]], self._done) if slot[0] not in self._done else ():
            for own in self.slots(operation.key):
                self._values[own] = self._cell(operation, own)
            self._done.add(operation.key)
        return self._values[slot]

    def _cell(self, operation: Operation, slot: Slot) -> Term:
        operands = [self._values[operand] for operand in self.operands(slot)]
        try:
            formula = _FORMULAS[type(operation)](self, operation, slot, operands)
        except MissingForm as error:
            problem = error.problems[0]
            message = f"{operation.key} cannot be exported. {problem.message}"
            raise MissingForm(problem._replace(message=message)) from None
        return self.cells.add(formula, title_of(slot))

    def _input(self, operation: Input, slot: Slot, operands: list[Term]) -> Term:
        typed, default = self.typed.get(slot, term(MISSING)), in_cell(operation.quantity.default)
        return typed if default == MISSING else when(self.is_given(slot), typed, default)

    def _is_given(self, operation: IsGiven, slot: Slot, operands: list[Term]) -> Term:
        return _truth(any_of(*map(self.is_given, self.slots(operation.name))))

    def _arithmetic(self, operation: Arithmetic, slot: Slot, operands: list[Term]) -> Term:
        endless = numbers.endless_names(operation.leaves, self.operations.edition.quantities)
        formula = numbers.Formula(dict(zip(operation.leaves, operands, strict=True)), endless)
        return _numeric(operands, formula.exact_at_zero(operation.expr))

    def _finite(self, operation: Operation, operands: list[Term], formula: Term) -> Term:
        quantities = self.operations.edition.quantities
        endless = any(quantities[name].infinite for name in operation.names)
        return when(any_of(*map(numbers.is_infinite, operands if endless else ())), FAILED, formula)

    def _rounding(self, operation: Rounding, slot: Slot, operands: list[Term]) -> Term:
        formula = numbers.rounded(operation.function, operands[0], operation.decimals)
        return _numeric(operands, self._finite(operation, operands, formula))

    def _aggregate(self, operation: Aggregate, slot: Slot, operands: list[Term]) -> Term:
        if not operands:
            return term(MISSING)
        return _numeric(operands, self._finite(operation, operands, numbers.applied(operation.function, operands)))

    def _root(self, operation: Root, slot: Slot, operands: list[Term]) -> Term:
        goal, *known = operands
        unknown, ready = Name(operation.quantity.name), _are_numbers(operands)
        leaves = [leaf for position, leaf in enumerate(operation.curve.leaves) if position != operation.position]

        def curve(x: Term) -> Term:
            cells = {**dict(zip(leaves, known, strict=True)), operation.curve.leaves[operation.position]: x}
            return numbers.Formula(cells).plain(operation.curve.expr)

        title = title_of((unknown.name, slot[1]))
        root, self.residuals[slot] = roots.solve(self.cells, title, ready, curve, goal, operation.quantity.range)
        return when(ready, self._finite(operation, operands, when(call("ISNUMBER", root), root, FAILED)), _gap(operands))

    def _comparison(self, operation: Comparison, slot: Slot, operands: list[Term]) -> Term:
        a, b = operands
        if self.operations[operation.operands[0]].type == "number":
            holds = numbers.compared(operation.function, a, b, operation.delicate)
            return when(_are_numbers(operands), _truth(holds), _gap(operands))
        same = call("EXACT", a, b)
        holds = same if operation.function.form("floats")(0, 0) else call("NOT", same)
        return when(any_of(*map(is_gap, operands)), _gap(operands), _truth(holds))

    def _junction(self, operation: Junction, slot: Slot, operands: list[Term]) -> Term:
        deciding, other = in_cell(operation.deciding), in_cell(not operation.deciding)
        ends = [(any_of(infix(truth, "=", deciding), equals(truth, FAILED)), truth) for truth in operands]
        undecided = any_of(*(equals(truth, MISSING) for truth in operands))
        return self.cells.first(ends, when(undecided, MISSING, other), title_of(slot))

    def _negation(self, operation: Negation, slot: Slot, operands: list[Term]) -> Term:
        (truth,) = operands
        return when(equals(truth, YES), NO, when(equals(truth, NO), YES, truth))

    def _selection(self, operation: Selection, slot: Slot, operands: list[Term]) -> Term:
        title, count = title_of(slot), len(operation.guards)
        guards, formulas = operands[:count], operands[count:]
        holding = total(when(equals(guard, YES), 1, 0) for guard in guards)
        which = total(when(equals(guard, YES), position, 0) for position, guard in enumerate(guards, 1))
        failed = any_of(infix(holding, ">", 1), *(equals(guard, FAILED) for guard in guards))
        undecided = any_of(operation.quantity.ask, *(equals(guard, MISSING) for guard in guards))
        position = when(failed, FAILED, when(infix(holding, "=", 1), which, when(undecided, MISSING, FAILED)))
        position = self.positions[slot] = self.cells.add(position, f"{title}: #")
        value = when(call("ISNUMBER", position), choose(position, formulas), position)
        if not position.is_fixed:
            value = self.cells.add(value, f"{title}: =")
        self.unchecked[slot] = value
        if operation.type == "number":
            value = when(call("ISNUMBER", value), _in_range(value, operation.quantity), value)
        self.computed[slot] = value
        return when(self.is_given(slot), self.typed.get(slot, MISSING), value)


def _in_range(value: Term, quantity: Quantity) -> Term:
    """A rounding error at the very edge of the range does not count."""
    if value.is_fixed and not isinstance(value.fixed, float):
        return value
    bounds = [(FUNCTIONS[sign], term(float(number))) for sign, number in quantity.range.bounds]
    fits = [numbers.compared(function, value, bound) for function, bound in bounds]
    kept = value
    for function, bound in bounds:
        if function.name in ("<=", ">=") and bound.fixed != 0:
            kept = call("MIN" if function.name == "<=" else "MAX", kept, bound)
    if quantity.type == "integer":
        kept = call("ROUND", value, 0)
        fits.append(numbers.tied(value, kept))
    return when(all_of(*fits), kept, FAILED)


_FORMULAS: dict[type[Operation], Callable[[Compiler, Any, Slot, list[Term]], Term]] = {
    Constant: lambda compiler, operation, slot, operands: term(in_cell(operation.value)),
    Input: Compiler._input,
    IsGiven: Compiler._is_given,
    Arithmetic: Compiler._arithmetic,
    Rounding: Compiler._rounding,
    Aggregate: Compiler._aggregate,
    Root: Compiler._root,
    Comparison: Compiler._comparison,
    Junction: Compiler._junction,
    Negation: Compiler._negation,
    Selection: Compiler._selection,
}
