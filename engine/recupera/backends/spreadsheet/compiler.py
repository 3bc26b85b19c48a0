"""Makes a cell of each operation, with the meaning that `backends.floats` gives it.

Every branch has its cells. As elsewhere, a missing or failed value is just a value, so no cell ever shows an error.
"""

import copy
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
    Calendar,
    CloseCall,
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
from recupera.language import syntax
from recupera.language.function_row import MissingForm
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Expr, Name, Number
from recupera.rules.model import Quantity


def equals(value: Operand, word: str) -> Term:
    return infix(value, "=", word)


def is_gap(value: Term) -> Term:
    return any_of(equals(value, MISSING), equals(value, FAILED))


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
    """`typed` holds the checked entries of a workbook by name; whatever has none counts as not given.

    `compiler[key]` is the cell of an operation, or its value if that is the same in every case. A workbook holds no
    lists, so what is over one is missing.
    """

    def __init__(self, operations: Operations, cells: Cells, typed: Mapping[str, Term]) -> None:
        self.operations, self.cells, self.typed = operations, cells, typed
        self.unchecked: dict[str, Term] = {}  # by quantity: what that branch gives, in range or not
        self.residuals: dict[str, Term] = {}  # by the key of a root
        self._values: dict[str, Term] = {}
        inputs = (name for name in typed if name not in operations.edition.branches)
        self._typed_numbers = frozenset(name for name in inputs if operations.edition.quantities[name].type == "number")

    def is_given(self, name: str) -> Term:
        return infix(self.typed.get(name, MISSING), "<>", MISSING)

    def __getitem__(self, key: str) -> Term:
        for operation in self.operations.in_order([key], self._values) if key not in self._values else ():
            self._values[operation.key] = term(MISSING) if operation.list else self._cell(operation)
        return self._values[key]

    def _cell(self, operation: Operation) -> Term:
        operands = [self._values[key] for key in operation.operands]
        try:
            formula = _FORMULAS[type(operation)](self, operation, operands)
        except MissingForm as error:
            problem = error.problems[0]
            message = f"{operation.key} cannot be exported. {problem.message}"
            raise MissingForm(problem._replace(message=message)) from None
        return formula if formula is self.typed.get(operation.key) else self.cells.add(formula, operation.title)

    def _input(self, operation: Input, operands: list[Term]) -> Term:
        typed = self.typed.get(operation.key, term(MISSING))
        default = operation.quantity.default
        return typed if default is None else when(self.is_given(operation.key), typed, in_cell(default))

    def _arithmetic(self, operation: Arithmetic, operands: list[Term]) -> Term:
        quantities = self.operations.edition.quantities
        endless = [leaf for leaf in operation.leaves if _may_be_infinite(leaf, quantities)]
        formula = numbers.Formula(dict(zip(operation.leaves, operands, strict=True)), endless)
        return _numeric(operands, formula.written(operation.expr, snap=True))

    def _finite(self, operation: Operation, operands: list[Term], formula: Term) -> Term:
        quantities = self.operations.edition.quantities
        endless = any(quantities[name].infinite for name in operation.names)
        return when(any_of(*map(numbers.is_infinite, operands if endless else ())), FAILED, formula)

    def _rounding(self, operation: Rounding, operands: list[Term]) -> Term:
        formula = numbers.rounded(operation.function, operands[0], operation.decimals)
        return _numeric(operands, self._finite(operation, operands, formula))

    def _root(self, operation: Root, operands: list[Term]) -> Term:
        goal, *known = operands
        quantity, ready = operation.quantity, _are_numbers(operands)
        leaves = [leaf for position, leaf in enumerate(operation.curve.leaves) if position != operation.position]

        def curve(x: Term) -> Term:
            cells = {**dict(zip(leaves, known, strict=True)), operation.curve.leaves[operation.position]: x}
            return numbers.Formula(cells).written(operation.curve.expr)

        root, self.residuals[operation.key] = roots.solve(self.cells, quantity.name, ready, curve, goal, quantity.range)
        found = when(call("ISNUMBER", root), root, FAILED)
        return when(ready, self._finite(operation, operands, found), _gap(operands))

    def _comparison(self, operation: Comparison, operands: list[Term]) -> Term:
        a, b = operands
        if self.operations[operation.operands[0]].type == "number":
            holds = numbers.compared(operation.function, a, b, operation.delicate)
            return when(_are_numbers(operands), _truth(holds), _gap(operands))
        same = call("EXACT", a, b)
        holds = same if operation.function.form("floats")(0, 0) else call("NOT", same)
        return when(any_of(*map(is_gap, operands)), _gap(operands), _truth(holds))

    def _close_call(self, operation: CloseCall, operands: list[Term]) -> Term:
        """A workbook takes such numbers for equal, but it sees the noise in an input's last digits."""
        names = self.operations.needed_among(operation.key, self._typed_numbers)
        noisy = (self.cells.add(numbers.is_noisy(self.typed[name]), f"{name}: ε") for name in names)
        is_noisy = self.cells.first([(one, True) for one in noisy], False, "ε")
        x, edges = operands[0], operation.edges
        edge = call("ROUND", x * edges, 0) / edges if edges else operands[1]
        return when(all_of(_are_numbers(operands), self.cells.add(is_noisy, "ε")), _truth(numbers.tied(x, edge)), NO)

    def across(self, name: str, close_calls: Iterable[CloseCall]) -> Term:
        """A quantity's value if each close call in its own guards and formulas went the other way."""
        other = copy.copy(self)
        other.unchecked, other.residuals = {}, {}
        other._values = {key: self[key] for key in self.operations[name].names}
        for close in close_calls:
            own, (x, *_) = self[close.of.key], map(self.__getitem__, close.operands)
            if isinstance(close.of, Rounding):
                sides = (
                    numbers.rounded(close.of.function, x * (1 + shift), close.of.decimals) for shift in (1e-9, -1e-9)
                )
                turned = total(sides) - own
            else:
                turned = when(equals(own, YES), NO, YES)
            other._values[close.of.key] = self.cells.add(when(equals(self[close.key], YES), turned, own), close.of.key)
        return other[name]

    def _junction(self, operation: Junction, operands: list[Term]) -> Term:
        deciding, other = in_cell(operation.deciding), in_cell(not operation.deciding)
        ends = [(any_of(infix(truth, "=", deciding), equals(truth, FAILED)), truth) for truth in operands]
        undecided = any_of(*(equals(truth, MISSING) for truth in operands))
        return self.cells.first(ends, when(undecided, MISSING, other), operation.title)

    def _negation(self, operation: Negation, operands: list[Term]) -> Term:
        (truth,) = operands
        return when(equals(truth, YES), NO, when(equals(truth, NO), YES, truth))

    def _selection(self, operation: Selection, operands: list[Term]) -> Term:
        name, count = operation.key, len(operation.guards)
        guards, formulas = operands[:count], operands[count:]
        holding = total(when(equals(guard, YES), 1, 0) for guard in guards)
        which = total(when(equals(guard, YES), position, 0) for position, guard in enumerate(guards, 1))
        failed = any_of(infix(holding, ">", 1), *(equals(guard, FAILED) for guard in guards))
        undecided = any_of(operation.quantity.ask, *(equals(guard, MISSING) for guard in guards))
        position = when(failed, FAILED, when(infix(holding, "=", 1), which, when(undecided, MISSING, FAILED)))
        position = self.cells.add(position, f"{operation.title}: #")
        value = when(call("ISNUMBER", position), choose(position, formulas), position)
        self.unchecked[name] = value = value if position.is_fixed else self.cells.add(value, f"{operation.title}: =")
        if operation.type == "number" and (operation.quantity.range.bounds or operation.quantity.type == "integer"):
            value = when(call("ISNUMBER", value), _in_range(value, operation.quantity), value)
        value = value if value is self.unchecked[name] else self.cells.add(value, f"{operation.title}: ✓")
        return when(self.is_given(name), self.typed.get(name, MISSING), value)


def _may_be_infinite(leaf: Expr, quantities: Mapping[str, Quantity]) -> bool:
    if syntax.is_call(leaf, "conditional"):
        parts = (part for side in leaf.operands[1:] for part in syntax.walk(side) if isinstance(part, Name | Number))
        return any(_may_be_infinite(part, quantities) for part in parts)
    return bool(quantities[leaf.name].infinite) if isinstance(leaf, Name) else leaf == Number("infinity")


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


_FORMULAS: dict[type[Operation], Callable[[Compiler, Any, list[Term]], Term]] = {
    Constant: lambda compiler, operation, operands: term(in_cell(operation.value)),
    Input: Compiler._input,
    IsGiven: lambda compiler, operation, operands: _truth(compiler.is_given(operation.name)),
    Arithmetic: Compiler._arithmetic,
    Rounding: Compiler._rounding,
    Aggregate: lambda compiler, operation, operands: term(MISSING),
    Root: Compiler._root,
    Calendar: lambda compiler, operation, operands: operands[0],  # a cell holds a date as its day number
    Comparison: Compiler._comparison,
    CloseCall: Compiler._close_call,
    Junction: Compiler._junction,
    Negation: Compiler._negation,
    Selection: Compiler._selection,
}
