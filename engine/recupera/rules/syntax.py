"""The tree of a formula. It keeps the order, the brackets and the digits of the printed text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Number:
    text: str  # as typed, or "infinity"
    unit: str | None = None


@dataclass(frozen=True)
class Word:
    """A choice or a text in quotes."""

    text: str
    offset: int = field(default=0, compare=False)


@dataclass(frozen=True)
class Truth:
    value: bool


@dataclass(frozen=True)
class Name:
    name: str
    offset: int = field(default=0, compare=False)


@dataclass(frozen=True)
class Given:
    """Whether the case gives a quantity. It does not need the quantity's value."""

    name: str
    offset: int = field(default=0, compare=False)


@dataclass(frozen=True)
class Unary:
    op: str  # "-", "not", or "()" for brackets
    operand: "Expr"


@dataclass(frozen=True)
class Binary:
    op: str  # + - * / ^
    left: "Expr"
    right: "Expr"


@dataclass(frozen=True)
class Call:
    function: str
    operands: tuple["Expr", ...]


@dataclass(frozen=True)
class Compare:
    """A chain such as a < x <= b: one operator between each two operands."""

    ops: tuple[str, ...]
    operands: tuple["Expr", ...]

    def pairs(self) -> Iterator[tuple[str, "Expr", "Expr"]]:
        return zip(self.ops, self.operands, self.operands[1:], strict=False)


@dataclass(frozen=True)
class Member:
    op: str  # "in" or "not in"
    operands: tuple["Expr", ...]  # the subject, then the options


@dataclass(frozen=True)
class Logic:
    op: str  # "and" or "or"
    operands: tuple["Expr", ...]


Expr = Number | Word | Truth | Name | Given | Unary | Binary | Call | Compare | Member | Logic

ROUNDINGS = ("floor", "ceil", "round")
AGGREGATES = ("sum", "count", "largest", "smallest")
# The least and the most arguments of each function.
FUNCTIONS = {
    **dict.fromkeys(("exp", "ln", "log10", "sqrt", "abs", "floor", "ceil", *AGGREGATES), (1, 1)),
    "round": (1, 2),
    "min": (2, 100),
    "max": (2, 100),
}
KEYWORDS = ("and", "or", "not", "in", "yes", "no", "infinity")

_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
COMPARISON, NEGATION, ATOM = 4, 7, 9


def binding(expr: Expr) -> int:
    """How tightly the outermost operator binds."""
    match expr:
        case Unary("-"):
            return NEGATION
        case Unary("not") | Binary() | Logic():
            return _BINDING[expr.op]
        case Compare() | Member():
            return COMPARISON
    return ATOM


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
    return replace(expr, operands=new) if isinstance(expr, Call | Compare | Member | Logic) else expr


def walk(expr: Expr | None) -> Iterator[Expr]:
    """Every node, from left to right, a parent before its children."""
    pending = [expr] if expr else []
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def names(*exprs: Expr | None) -> tuple[str, ...]:
    """The quantities whose values the expressions use, in order of appearance."""
    return tuple(dict.fromkeys(node.name for expr in exprs for node in walk(expr) if isinstance(node, Name)))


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
    if spell and (spelt := spell(expr)) is not None:
        return spelt

    def part(operand: Expr, least: int = 0) -> str:
        text = to_text(operand, spell)
        return f"({text})" if binding(operand) < least else text

    level = binding(expr)
    match expr:
        case Number(text, unit):
            return f"{text}[{unit}]" if unit else text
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
            return f"{function}({', '.join(map(part, operands))})"
        case Compare(ops, operands):
            rest = (f" {op} {part(operand, level + 1)}" for op, operand in zip(ops, operands[1:], strict=True))
            return part(operands[0], level + 1) + "".join(rest)
        case Member(op, operands):
            return f"{part(operands[0], level + 1)} {op} ({', '.join(map(part, operands[1:]))})"
        case Logic(op, operands):
            return f" {op} ".join(part(operand, level + 1) for operand in operands)
