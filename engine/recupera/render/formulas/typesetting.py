"""Lays a formula out for print: the one walk of the syntax tree behind LaTeX and MathML."""

from collections.abc import Collection, Iterable, Mapping
from functools import reduce
from typing import Protocol, TypeGuard, TypeVar, assert_never

from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word
from recupera.rules.model import Value
from recupera.words.numbers import format_number

T = TypeVar("T")
COMPOUND = syntax.ATOM - 1  # how tightly a number binds that has a unit or a power of ten


def _is_product(expr: Expr) -> TypeGuard[Binary]:
    return isinstance(expr, Binary) and expr.op == "*"


def _shown_unit(expr: Expr) -> str:
    """A factor such as 1[kW] is there only for its unit, and would look like a slip without it. So would an angle."""
    return (expr.unit or "") if isinstance(expr, Number) and (expr.text == "1" or expr.unit in ("deg", "°")) else ""


class FormulaWriter(Protocol[T]):
    """Decides brackets, fractions, powers and signs. A writer derives from it, and makes each part as its own T."""

    values: Mapping[str, Value] = {}  # numbers that take the place of their names
    precision: Mapping[str, int] = {}  # their significant digits, where those are not the usual
    marked: Collection[int] = ()  # the `id` of each highlighted node, which a fraction may not split

    def number(self, text: str, in_unit: str = "") -> T: ...
    def word(self, text: str) -> T: ...  # a choice or a text
    def keyword(self, text: str) -> T: ...
    def name(self, name: str) -> T: ...
    def listed(self, items: Iterable[T]) -> T: ...
    def fenced(self, inside: T, pair: str = "()") -> T: ...
    def prefix(self, row: Function, operand: T) -> T: ...
    def infix(self, left: T, row: Function, right: T) -> T: ...
    def power(self, base: T, exponent: T, of: Expr) -> T: ...
    def fraction(self, above: T, below: T) -> T | None: ...  # None if it is too wide
    def call(self, row: Function, arguments: T) -> T: ...
    def given(self, name: str) -> T: ...

    def digits(self, expr: Expr) -> str:
        """The number that a node is shown as, if any."""
        if isinstance(expr, Name) and isinstance(value := self.values.get(expr.name), float):
            return format_number(value, self.precision.get(expr.name, 6))
        return expr.text if isinstance(expr, Number) else ""

    def binding(self, expr: Expr) -> int:
        """How tightly a node binds as it is shown: -3 and 2·10³ are more than one thing."""
        digits = self.digits(expr).lower()
        if digits.startswith("-"):
            return syntax.NEGATION
        return COMPOUND if "e" in digits or _shown_unit(expr) else syntax.binding(expr)

    def write(self, expr: Expr) -> T:
        level = syntax.binding(expr)
        match expr:
            case syntax.Day():
                return self.word(str(expr.date))
            case Number(text):
                return self.number(text, _shown_unit(expr))
            case Word(text):
                return self.word(text)
            case Truth(value):
                return self.keyword("yes" if value else "no")
            case Name(name):
                return self.number(self.digits(expr)) if self.digits(expr) else self.name(name)
            case Given(name):
                return self.given(name)
            case Unary(_, operand):
                row = syntax.function_of(expr)  # brackets have none
                return self.prefix(row, self._after_sign(operand, level)) if row else self.fenced(self.write(operand))
            case Binary(op, left, right):
                if op == "^":
                    return self.power(self.part(left, syntax.ATOM), self.write(syntax.bare(right)), left)
                if op == "/":
                    return self._quotient(left, right)
                return self.infix(self.part(left, level), FUNCTIONS[op], self._after_sign(right, level + 1))
            case Call(function, (angle,)) if FUNCTIONS[function].takes == ("deg",) and self.digits(angle):
                return self.call(FUNCTIONS[function], self.number(self.digits(angle), "deg"))
            case Call(function, operands):
                return self.call(FUNCTIONS[function], self.listed(map(self.write, operands)))
            case Compare(ops, operands):
                rest = [(FUNCTIONS[op], self.part(x, level + 1)) for op, x in zip(ops, operands[1:], strict=True)]
                return reduce(lambda left, link: self.infix(left, *link), rest, self.part(operands[0], level + 1))
            case Member(op, operands):
                options = self.fenced(self.listed(map(self.write, operands[1:])), "{}")
                return self.infix(self.part(operands[0], level + 1), FUNCTIONS[op], options)
            case Logic(op, operands):
                # Not every reader knows that `and` binds before `or`, so either gets brackets inside the other.
                parts = [self.fenced(self.write(x)) if isinstance(x, Logic) else self.write(x) for x in operands]
                return reduce(lambda left, right: self.infix(left, FUNCTIONS[op], right), parts)
        assert_never(expr)

    def part(self, operand: Expr, least: int) -> T:
        return self.fenced(self.write(operand)) if self.binding(operand) < least else self.write(operand)

    def _after_sign(self, operand: Expr, least: int) -> T:
        """An operand behind a sign needs brackets if it starts with a sign itself."""
        first = operand
        while isinstance(first, Binary) and (first.op == "*" or (first.op == "/" and _is_product(first.left))):
            first = first.left
        return self.part(operand, syntax.ATOM if self.binding(first) == syntax.NEGATION else least)

    def _quotient(self, left: Expr, right: Expr) -> T:
        """In a * b / c, only b stands above the line, as the texts print it."""
        if _is_product(left) and id(left) not in self.marked:
            factor = self.part(left.left, syntax.binding(left))
            return self.infix(factor, FUNCTIONS["*"], self._quotient(Unary("()", left.right), right))
        above = self.write(syntax.bare(left))
        stacked = self.fraction(above, self.write(syntax.bare(right)))
        return stacked or self.infix(self.fenced(above), FUNCTIONS["/"], self.part(right, syntax.ATOM))
