"""The syntax tree of a formula. It keeps the order, the brackets and the digits of the printed text."""

import datetime
from collections.abc import Callable, Iterator
from typing import Any, ClassVar, Self, TypeGuard, TypeVar

from recupera.language import days
from recupera.language.function_row import Function, Kind
from recupera.language.functions import FUNCTIONS

T = TypeVar("T")


class Node:
    """A node never changes. Two are equal if the fields in their `__match_args__` are.

    Dataclasses would do, but making them takes a twentieth of a whole `calc`.
    """

    __slots__ = ("_text", "_names", "_below", "_conditionals")
    __match_args__: ClassVar[tuple[str, ...]] = ()
    _text: str
    _names: tuple[str, ...]
    _below: "list[Expr]"
    _conditionals: "list[Call]"

    def _fields(self) -> tuple[Any, ...]:
        return tuple([getattr(self, name) for name in self.__match_args__ if name != "offset"])

    def __eq__(self, other: object) -> bool:
        return self is other or (type(other) is type(self) and self._fields() == other._fields())

    def __hash__(self) -> int:
        return hash(to_text(self))  # type: ignore[arg-type]

    def __reduce__(self) -> tuple[type[Self], tuple[Any, ...]]:
        return type(self), tuple([getattr(self, name) for name in self.__match_args__])

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self._fields()))})"


class Number(Node):
    """`text` is as typed, or "infinity"."""

    __slots__ = __match_args__ = ("text", "unit")

    def __init__(self, text: str, unit: str | None = None) -> None:
        self.text, self.unit = text, unit


class Day(Number):
    """A date in a formula. It computes as its day number, which is its `text`."""

    __slots__ = ()

    @classmethod
    def of(cls, date: datetime.date) -> "Day":
        return cls(f"{days.day_number(date):.0f}")

    @property
    def date(self) -> datetime.date:
        return days.date_of(int(self.text))


class Word(Node):
    """A choice or a text in quotes. Here and below, `offset` says where in the formula it was typed."""

    __slots__ = __match_args__ = ("text", "offset")

    def __init__(self, text: str, offset: int = 0) -> None:
        self.text, self.offset = text, offset


class Truth(Node):
    __slots__ = __match_args__ = ("value",)

    def __init__(self, value: bool) -> None:
        self.value = value


class Name(Node):
    __slots__ = __match_args__ = ("name", "offset")

    def __init__(self, name: str, offset: int = 0) -> None:
        self.name, self.offset = name, offset


class Given(Node):
    """Whether the case gives a quantity. It does not need the quantity's value."""

    __slots__ = __match_args__ = ("name", "offset")

    def __init__(self, name: str, offset: int = 0) -> None:
        self.name, self.offset = name, offset


class Unary(Node):
    """`op` is "-", "not", or "()" for brackets."""

    __slots__ = __match_args__ = ("op", "operand")

    def __init__(self, op: str, operand: "Expr") -> None:
        self.op, self.operand = op, operand


class Binary(Node):
    """`op` is one of + - * / ^."""

    __slots__ = __match_args__ = ("op", "left", "right")

    def __init__(self, op: str, left: "Expr", right: "Expr") -> None:
        self.op, self.left, self.right = op, left, right


class Call(Node):
    __slots__ = __match_args__ = ("function", "operands")

    def __init__(self, function: str, operands: "tuple[Expr, ...]") -> None:
        self.function, self.operands = function, operands


class Compare(Node):
    """A chain such as a < x <= b: one operator between each two operands."""

    __slots__ = __match_args__ = ("ops", "operands")

    def __init__(self, ops: tuple[str, ...], operands: "tuple[Expr, ...]") -> None:
        self.ops, self.operands = ops, operands

    def pairs(self) -> "Iterator[tuple[str, Expr, Expr]]":
        return zip(self.ops, self.operands, self.operands[1:], strict=False)


class Member(Node):
    """`op` is "in" or "not in". The operands are the subject, then the options."""

    __slots__ = __match_args__ = ("op", "operands")

    def __init__(self, op: str, operands: "tuple[Expr, ...]") -> None:
        self.op, self.operands = op, operands


class Logic(Node):
    """`op` is "and" or "or"."""

    __slots__ = __match_args__ = ("op", "operands")

    def __init__(self, op: str, operands: "tuple[Expr, ...]") -> None:
        self.op, self.operands = op, operands


Expr = Number | Word | Truth | Name | Given | Unary | Binary | Call | Compare | Member | Logic

PI = "3.14159265358979323846264338327950288419716939937510582097494459"  # the text of the Number that `pi` is
KEYWORDS = ("and", "or", "not", "in", "yes", "no", "infinity")

_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
COMPARISON, NEGATION, ATOM = 4, 7, 9


def binding(expr: Expr) -> int:
    """How tightly the outermost operator binds."""
    kind, op = type(expr), getattr(expr, "op", "")
    if kind is Compare or kind is Member:
        return COMPARISON
    return NEGATION if kind is Unary and op == "-" else _BINDING.get(op, ATOM)


def children(expr: Expr) -> tuple[Expr, ...]:
    if isinstance(expr, Binary):
        return (expr.left, expr.right)
    if isinstance(expr, Unary):
        return (expr.operand,)
    return getattr(expr, "operands", ())


def with_children(expr: Expr, new: tuple[Expr, ...]) -> Expr:
    if isinstance(expr, Binary):
        return Binary(expr.op, *new)
    if isinstance(expr, Unary):
        return Unary(expr.op, *new)
    if isinstance(expr, Call):
        return Call(expr.function, new)
    if isinstance(expr, Compare):
        return Compare(expr.ops, new)
    return type(expr)(expr.op, new) if isinstance(expr, Member | Logic) else expr


def function_of(expr: Expr) -> Function | None:
    """The row of the outermost operator or function. A leaf, brackets and a chain of comparisons have none."""
    if isinstance(expr, Call):
        return FUNCTIONS[expr.function]
    if isinstance(expr, Binary | Member | Logic):
        return FUNCTIONS[expr.op]
    if isinstance(expr, Unary) and expr.op != "()":
        return FUNCTIONS["negative" if expr.op == "-" else expr.op]
    return FUNCTIONS.get(expr.ops[0]) if isinstance(expr, Compare) and len(expr.ops) == 1 else None


def is_call(expr: Expr, *kinds: Kind) -> TypeGuard[Call]:
    """Whether it calls a function of one of these kinds."""
    return isinstance(expr, Call) and FUNCTIONS[expr.function].kind in kinds


def decimals_of(rounding: Call) -> int:
    """How many decimals a rounding keeps."""
    digits = rounding.operands[-1]
    return int(digits.text) if len(rounding.operands) == 2 and isinstance(digits, Number) else 0


def fold(expr: Expr, leaf: Callable[[Expr], T], apply: Callable[[Function, list[T]], T]) -> T:
    """Works arithmetic out in any kind of number. `leaf` gives the value of a constant, a name, a rounding or a sum.

    >>> from recupera.language.parser import parse_expression
    >>> fold(parse_expression("max(2, 3) ^ 2"), lambda number: float(number.text), lambda row, xs: row.floats(*xs))
    9.0
    """
    expr = bare(expr)
    function = function_of(expr)
    if function is None or function.kind != "arithmetic":
        return leaf(expr)
    return apply(function, [fold(operand, leaf, apply) for operand in children(expr)])


def walk(expr: Expr | None) -> Iterator[Expr]:
    """Every node, from left to right, a parent before its children."""
    if expr is None:
        return iter(())
    if not hasattr(expr, "_below"):
        below, pending = [], [*children(expr)[::-1]]
        while pending:
            below.append(pending.pop())
            pending += children(below[-1])[::-1]
        expr._below = below
    return iter([expr, *expr._below])


def names(*exprs: Expr | None) -> tuple[str, ...]:
    """The quantities whose values the expressions use, in order of appearance."""
    if len(exprs) != 1 or exprs[0] is None:
        return tuple(dict.fromkeys([name for expr in exprs if expr for name in names(expr)]))
    expr = exprs[0]
    if not hasattr(expr, "_names"):
        expr._names = tuple(dict.fromkeys([node.name for node in walk(expr) if isinstance(node, Name)]))
    return expr._names


def free_names(expr: Expr | None) -> set[str]:
    """The names that stand outside any sum."""
    found, pending = set(), [expr] if expr else []
    while pending:
        node = pending.pop()
        if isinstance(node, Name):
            found.add(node.name)
        elif not is_call(node, "aggregate"):
            pending += children(node)
    return found


def read_where(expr: Expr) -> Iterator[tuple[Expr, Expr | None]]:
    """Each child, and for a side of an `if` the condition under which it is taken."""
    if is_call(expr, "conditional"):
        condition = expr.operands[0]
        return zip(expr.operands, (None, condition, Unary("not", condition)), strict=True)
    return ((child, None) for child in children(expr))


def conditionals(expr: Expr) -> list[Call]:
    """Each `if` in it."""
    if not hasattr(expr, "_conditionals"):
        expr._conditionals = [node for node in walk(expr) if is_call(node, "conditional")]
    return expr._conditionals


def unconditional_names(expr: Expr | None) -> tuple[str, ...]:
    """The names that are read whichever side each `if` takes."""
    if expr is None or not conditionals(expr):
        return names(expr)
    each = [unconditional_names(child) for child in children(expr)]
    if is_call(expr, "conditional"):
        each[1:] = [tuple(name for name in each[1] if name in each[2])]
    return tuple(dict.fromkeys(name for own in each for name in own))


def optional_names(*exprs: Expr | None) -> tuple[str, ...]:
    """The quantities of which the expressions ask whether they are given, in order of appearance."""
    return tuple(dict.fromkeys(node.name for expr in exprs for node in walk(expr) if isinstance(node, Given)))


def bare(expr: Expr) -> Expr:
    """Without the brackets around the whole."""
    while isinstance(expr, Unary) and expr.op == "()":
        expr = expr.operand
    return expr


def conjunction(*exprs: Expr | None) -> Expr | None:
    parts: list[Expr] = []
    for expr in filter(None, exprs):
        parts += expr.operands if isinstance(expr, Logic) and expr.op == "and" else [expr]
    return Logic("and", tuple(parts)) if len(parts) > 1 else next(iter(parts), None)


def as_logic(expr: Expr) -> Expr:
    """A chain or an `in` as the single comparisons that it stands for; anything else without its brackets."""
    expr = bare(expr)
    if isinstance(expr, Compare) and len(expr.ops) > 1:
        return Logic("and", tuple(Compare((op,), (left, right)) for op, left, right in expr.pairs()))
    if isinstance(expr, Member):
        subject, *options = expr.operands
        op, joint = ("==", "or") if expr.op == "in" else ("!=", "and")
        return Logic(joint, tuple(Compare((op,), (subject, option)) for option in options))
    return expr


def to_text(expr: Expr, spell: Callable[[Expr], str | None] | None = None) -> str:
    """The expression as it is typed. `spell` may give other text for any node, such as a name's value."""
    if spell:
        spelt = spell(expr)
        return _text_of(expr, spell) if spelt is None else spelt
    if type(expr) is Name:
        return expr.name
    text = getattr(expr, "_text", None)
    if text is None:
        text = expr._text = _text_of(expr, None)
    return text


def _text_of(expr: Expr, spell: Callable[[Expr], str | None] | None) -> str:
    def part(operand: Expr, least: int = 0) -> str:
        text = to_text(operand, spell)
        return f"({text})" if least and binding(operand) < least else text

    level = binding(expr)
    match expr:
        case Day():
            return f'date("{expr.date}")'
        case Number(text, unit):
            return f"{text}[{unit}]" if unit else "π" if text == PI else text
        case Word(text):
            return f"'{text}'" if '"' in text else f'"{text}"'
        case Truth(value):
            return "yes" if value else "no"
        case Name(name):
            return name
        case Given(name):
            return f"given({name})"
        case Unary("()", operand):
            return f"({part(operand)})"
        case Unary(op, operand):
            return ("not " if op == "not" else op) + part(operand, level)
        case Binary("^", left, right):
            return f"{part(left, ATOM)}^{part(right, NEGATION)}"
        case Binary(op, left, right):
            return f"{part(left, level)} {op} {part(right, level + 1)}"
        case Call(function, operands):
            return f"{FUNCTIONS[function].written}({', '.join(map(part, operands))})"
        case Compare(ops, operands):
            rest = (f" {op} {part(operand, level + 1)}" for op, operand in zip(ops, operands[1:], strict=True))
            return part(operands[0], level + 1) + "".join(rest)
        case Member(op, operands):
            return f"{part(operands[0], level + 1)} {op} ({', '.join(map(part, operands[1:]))})"
        case Logic(op, operands):
            return f" {op} ".join(part(operand, level + 1) for operand in operands)
