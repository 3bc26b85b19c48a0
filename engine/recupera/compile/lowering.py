"""Turns syntax trees and branches into operations. Equal parts of formulas become one operation."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import TypeVar, assert_never

from recupera.compile.operations import (
    ALWAYS,
    NO_VALUE,
    Aggregate,
    Arithmetic,
    Calendar,
    Check,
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
from recupera.errors import Place
from recupera.language import syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word
from recupera.rules.loading.references import DATE, NUMBER, TRUTH, WORD, expression_kind
from recupera.rules.model import Branch, Entry, Quantity, Range

Made = TypeVar("Made", bound=Operation)
_UNDECLARED = Quantity(
    "", "", "", Range(-math.inf, math.inf), {}, None, False, None, False, None, None, (), None, {}, {}, Place("")
)


class Lowering:
    """`operations` holds all that has been lowered but the quantities, whose branches differ between editions."""

    def __init__(self, quantities: Mapping[str, Quantity], computed: Collection[str]) -> None:
        self.quantities, self.computed = quantities, computed
        self.operations: dict[str, Operation] = {}
        self._keys: dict[str, str] = {}
        # An entry and a quantity's branches have a version for each reading and date.
        self._quantities: dict[str, list[Operation]] = {}
        self._checks: dict[str, list[Check]] = {}
        self._add(Constant(ALWAYS, "truth", True))
        self._add(Constant(NO_VALUE, "number", None))

    def quantity(self, name: str, branches: Sequence[Branch] | None) -> Operation:
        """A quantity with these branches in force; with None, an input."""
        versions, quantity = self._quantities.setdefault(name, []), self.quantities[name]
        wanted = None if branches is None else tuple(branches)
        for operation in versions:
            if getattr(operation, "branches", None) == wanted:
                return operation
        versions.append(operation := Input(quantity) if wanted is None else self._selection(quantity, wanted))
        return operation

    def check(self, entry: Entry) -> Check:
        """Lowers a constraint, a requirement or a caution."""
        for check in self._checks.setdefault(entry.id, []):
            if check.entry is entry:
                return check
        holds = entry.condition or Truth(True)
        breach = Logic("and", (entry.when, Unary("not", holds))) if entry.when else Unary("not", holds)
        applies, broken = self.key(entry.when) if entry.when else ALWAYS, self.key(breach)
        check = Check(entry, applies, self.key(holds), broken, self._list_of([broken]), self._required(breach, True))
        self._checks[entry.id].append(check)
        return check

    def close_call(self, operation: Comparison | Rounding) -> str:
        return self._add(CloseCall(operation))

    def _required(self, condition: Expr, outcome: bool) -> frozenset[str]:
        """The inputs without which a condition cannot have this outcome."""
        match syntax.as_logic(condition):
            case Unary("not", operand):
                return self._required(operand, not outcome)
            case Logic(op, operands):
                each = [self._required(operand, outcome) for operand in operands]
                return frozenset.union(*each) if (op == "and") == outcome else frozenset.intersection(*each)
            case Given(name):
                return frozenset([name] if outcome else [])
        inputs = (self.quantities[name] for name in syntax.unconditional_names(condition) if name not in self.computed)
        return frozenset(quantity.name for quantity in inputs if quantity.default is None and not quantity.list)

    def key(self, expr: Expr) -> str:
        """Lowers an expression, and gives the key of its value."""
        if type(expr) is Name:
            return expr.name
        text = syntax.to_text(expr)
        key = self._keys.get(text)
        if key is None:
            key = self._lower(syntax.as_logic(expr))
            if key not in self.quantities and expression_kind(expr, self.quantities) == DATE:
                key = self._add(Calendar(f"date of {key}", "word", key, self._list_of([key])))
            self._keys[text] = key
        return key

    def _operand(self, expr: Expr) -> str:
        """As `key`, but for a date that of its day number."""
        if expression_kind(expr, self.quantities) != DATE:
            return self.key(expr)
        key = self._lower(syntax.bare(expr))
        if key not in self.quantities:
            return key
        return self._add(Calendar(f"day number of {key}", "number", key, self._list_of([key])))

    def _selection(self, quantity: Quantity, branches: Sequence[Branch]) -> Selection:
        guards = [self.key(branch.when) if branch.when else ALWAYS for branch in branches]
        return self._linked(Selection(quantity, branches, guards, list(map(self._formula, branches))))

    def _formula(self, branch: Branch) -> str:
        if branch.right is None:
            return NO_VALUE
        if not branch.implicit:
            return self.key(branch.right)
        side, other = _unknown_on_one_side(branch.target, branch.left, branch.right)
        curve, goal, quantity = self._arithmetic(side), self.key(other), self.quantities[branch.target]
        return self._add(Root(f"{branch.target} with {branch.formula}", goal, quantity.list, curve, quantity))

    def _lower(self, expr: Expr) -> str:
        text = syntax.to_text(expr)
        match expr:
            case Name(name):
                return name
            case Number(digits):
                return self._add(Constant(text, "number", float(digits), digits))
            case Word(word):
                return self._add(Constant(text, "word", word))
            case Truth(value):
                return self._add(Constant(text, "truth", value))
            case Given(name):
                return self._add(IsGiven(name))
            case Logic(op, operands):
                keys = list(map(self.key, operands))
                return self._add(Junction(text, keys, self._list_of(keys), op == "or")) if keys[1:] else keys[0]
            case Unary("not", operand):
                key = self.key(operand)
                return self._add(Negation(text, key, self._list_of([key])))
            case Compare() | Member():
                return self._add(self._comparison(text, expr))
            case Call() if syntax.is_call(expr, "conditional"):
                return self._add(self._conditional(text, expr))
            case Call() if syntax.is_call(expr, "rounding", "aggregate"):
                return self._add(self._rounding_or_aggregate(text, expr))
            case Unary() | Binary() | Call():
                return self._add(self._arithmetic(expr))
            case _:
                assert_never(expr)

    def _arithmetic(self, expr: Expr) -> Arithmetic:
        found: list[Expr] = []
        syntax.fold(expr, found.append, lambda function, operands: None)
        leaves = list(dict.fromkeys(leaf for leaf in found if not isinstance(leaf, Number)))
        keys = list(map(self._operand, leaves))
        return Arithmetic(syntax.to_text(syntax.bare(expr)), keys, self._list_of(keys), expr, leaves)

    def _conditional(self, text: str, call: Call) -> Selection:
        sides = [(self.key(where), self._operand(side)) for side, where in syntax.read_where(call) if where]
        guards, formulas = zip(*sides, strict=True)
        kind = {TRUTH: "yes/no", WORD: "text"}.get(expression_kind(call, self.quantities) or "", "number")
        own = _UNDECLARED._replace(name=text, type=kind, list=self._list_of([*guards, *formulas]))
        return Selection(own, (), guards, formulas)

    def _rounding_or_aggregate(self, text: str, call: Call) -> Operation:
        function, operand = FUNCTIONS[call.function], self._operand(call.operands[0])
        list_name = self._list_of([operand])
        if function.kind == "rounding":
            return Rounding(text, operand, list_name, call, function, syntax.decimals_of(call))
        assert list_name is not None
        return Aggregate(text, operand, list_name, call, function)

    def _comparison(self, text: str, expr: Compare | Member) -> Comparison:
        function, keys = syntax.function_of(expr), list(map(self._operand, expr.operands))
        assert function is not None
        numeric = expression_kind(expr.operands[0], self.quantities) == NUMBER
        delicate = numeric and not all(map(self._is_typed, expr.operands))
        return Comparison(text, keys, self._list_of(keys), function, delicate)

    def _is_typed(self, expr: Expr) -> bool:
        """Whether its float is the nearest to a decimal that someone typed. Two of those compare exactly."""
        expr = syntax.bare(expr)
        if isinstance(expr, Unary):
            return self._is_typed(expr.operand)
        return isinstance(expr, Number) or (isinstance(expr, Name) and expr.name not in self.computed)

    def _list_of(self, keys: Sequence[str]) -> str | None:
        for key in keys:
            found = (self.operations.get(key) or self.quantities[key]).list
            if found:
                return found
        return None

    def _linked(self, operation: Made) -> Made:
        parts: list[Operation] = []
        names: list[str] = []
        for key in operation.operands:
            operand = self.operations.get(key)
            parts += operand.parts if operand else ()
            names += operand.names if operand else [key]
        operation.parts, operation.names = (*dict.fromkeys(parts), operation), tuple(dict.fromkeys(names))
        return operation

    def _add(self, operation: Operation) -> str:
        self.operations.setdefault(operation.key, self._linked(operation))
        return operation.key


def _unknown_on_one_side(unknown: str, left: Expr, right: Expr) -> tuple[Expr, Expr]:
    """An implicit equation as a side that holds the unknown and a side that does not."""
    for side, other in ((left, right), (right, left)):
        if unknown not in syntax.names(other):
            return side, other
    return Binary("-", left, right), Number("0")
