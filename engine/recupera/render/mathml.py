"""MathML derived from a formula's tree. Browsers do not break MathML, so a formula is a run of pieces that may wrap."""

import functools
import html
import math
import re
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple, TypeGuard

from markupsafe import Markup

from recupera.language import syntax
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word
from recupera.render.symbols import is_plain_symbol, scripted, symbol_parts
from recupera.rules.model import Quantity, Value
from recupera.run.numerals import format_number
from recupera.units import pretty_unit

# In em: what stays on one line in a narrow window, and what fits across a printed page.
SHORT, WIDE = 15, 34
LIST_ITEMS_SHOWN = 6
_SIGNS = {"-": "−", "*": "⋅", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTIONS = {
    "log10": "<msub><mi>log</mi><mn>10</mn></msub>",
    "sum": '<mo largeop="false" lspace="0em" rspace="0em">∑</mo>',
}


class Piece(NamedTuple):
    """Markup that is never broken, and an estimate of its width."""

    markup: str
    width: float
    tall: bool = False


Run = list[Piece]


def _token(tag: str, text: str, attributes: str = "") -> Piece:
    return Piece(f"<{tag}{attributes}>{html.escape(text)}</{tag}>", 0.5 * len(text))


def _sign(op: str) -> Piece:
    return _token("mo", _SIGNS.get(op, op), ' form="infix"')._replace(width=0.7 if op == "*" else 1.2)


def _fused(run: Iterable[Piece], attributes: str = "") -> Piece:
    markups, widths, talls = zip(*run, strict=True)
    markup = markups[0] if len(markups) == 1 and not attributes else f"<mrow{attributes}>{''.join(markups)}</mrow>"
    return Piece(markup, sum(widths), any(talls))


def _led(lead: Piece, run: Run) -> Run:
    """A line may break before a sign, but not after it."""
    return [_fused([lead, run[0]]), *run[1:]]


def _is_product(expr: Expr) -> TypeGuard[Binary]:
    return isinstance(expr, Binary) and expr.op == "*"


def _written(run: Run) -> Markup:
    return Markup("<wbr>".join(f'<math displaystyle="true">{piece.markup}</math>' for piece in run))


@functools.lru_cache(maxsize=10_000)
def _symbol(name: str, symbol: str | None) -> tuple[tuple[str, str, str], Piece]:
    """A quantity's base and scripts, and the whole. Its name stands in for a symbol that is absent or not plain."""
    named = _token("mi", name, ' class="name" mathvariant="normal"').markup, "", ""
    parts = symbol_parts(symbol) if symbol and is_plain_symbol(symbol) else named
    base, below, above = (len(re.sub("<[^>]*>", "", part)) for part in parts)
    return parts, Piece(scripted(*parts), 0.6 * base + 0.35 * max(below, above))


def grouped(digits: str, decimal_mark: str) -> str:
    """Digits with the language's decimal mark, and a thin space between thousands from five digits on."""
    spaced = re.sub(r"^-?[0-9]{5,}", lambda whole: f"{int(whole[0]):,}".replace(",", "\u202f"), digits)
    return spaced.replace(".", decimal_mark).replace("-", "−")


class MathWriter:
    """`words` translates and, or, not, yes, no, given and units. `values` take the place of their names.

    `marked` holds the `id` of each node to highlight. All text is escaped here.
    """

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        decimal_mark: str = ".",
        words: Mapping[str, str] | None = None,
        values: Mapping[str, Value] | None = None,
        marked: Collection[int] = (),
    ) -> None:
        self.quantities, self.decimal_mark, self.words = quantities, decimal_mark, words or {}
        self.values, self.marked = values or {}, marked

    def __call__(self, expr: Expr) -> Markup:
        return _written(self.run(syntax.bare(expr)))

    def symbol(self, name: str) -> Markup:
        return _written([self._name(name)])

    def equality(self, left: Expr, right: Expr) -> Markup:
        return Markup("").join(self.sides(left, right))

    def sides(self, left: Expr, right: Expr) -> tuple[Markup, Markup]:
        """An equality in two parts, to align on the equals sign."""
        # Without brackets, `a = b < c` would read as a chain.
        run = self._fenced(self.run(right)) if isinstance(right, Compare | Member | Logic) else self.run(right)
        return _written(self.run(left)), _written(_led(_sign("="), run))

    def run(self, expr: Expr) -> Run:
        run = self._unmarked(expr)
        run = [_fused(run)] if sum(piece.width for piece in run) <= SHORT else run
        return [_fused([piece], ' class="changed"') for piece in run] if id(expr) in self.marked else run

    def _unmarked(self, expr: Expr) -> Run:
        match expr:
            case Number("1", str(unit)):
                # Such a factor is there only for its unit, and would look like a slip without it.
                name = self.words.get(f"unit.{unit}") or pretty_unit(unit)
                return [_fused([self._number("1"), _token("mtext", f"\u2009{name}")])]
            case Number(text):
                return [self._number(text)]
            case Word(text):
                return [_token("mi", text, ' class="word" mathvariant="normal"')]
            case Truth(value):
                return [self._word("yes" if value else "no")]
            case Name(name):
                digits = self._digits(expr)
                return [self._number(digits)] if digits else self._items(name) or [self._name(name)]
            case Given(name):
                return _led(self._word("given"), self._fenced([self._name(name)]))
            case Unary("()", operand):
                return self._fenced(self.run(operand))
            case Unary("-", operand):
                return _led(_token("mo", "−", ' form="prefix"'), self._later(operand, syntax.NEGATION))
            case Unary(_, operand):
                return _led(self._word("not", after=True), self._part(operand, syntax.binding(expr)))
            case Binary("^", left, right):
                return [self._power(left, right)]
            case Binary("/", left, right):
                return self._fraction(left, right)
            case Binary(op, left, right):
                level = syntax.binding(expr)
                return self._part(left, level) + _led(_sign(op), self._later(right, level + 1))
            case Call():
                return self._call(expr)
            case Compare(ops, (first, *others)):
                rest = (_led(_sign(op), self.run(operand)) for op, operand in zip(ops, others, strict=True))
                return self.run(first) + [piece for run in rest for piece in run]
            case Member(op, operands):
                member, *choices = map(self.run, operands)
                return member + _led(_sign(op), self._fenced(self._listed(choices), "{}"))
        assert isinstance(expr, Logic)
        # Not every reader knows that `and` binds before `or`.
        first_run, *runs = (
            self._fenced(self.run(operand)) if isinstance(operand, Logic) else self.run(operand)
            for operand in expr.operands
        )
        joint = self._word(expr.op, before=True, after=True)
        return first_run + [piece for run in runs for piece in _led(joint, run)]

    def _word(self, key: str, before: bool = False, after: bool = False) -> Piece:
        gap = Piece('<mspace width="0.45em"></mspace>', 0.45)
        return _fused([*[gap] * before, _token("mtext", self.words.get(key, key)), *[gap] * after])

    def _digits(self, expr: Expr) -> str:
        """What stands for a node that is shown as a number."""
        value = self.values.get(expr.name) if isinstance(expr, Name) else None
        if isinstance(value, float):
            return format_number(value)
        return expr.text if isinstance(expr, Number) else ""

    def _number(self, text: str) -> Piece:
        if math.isinf(float(text)):
            return _token("mn", "∞")
        digits, _, power = text.lower().partition("e")
        number = _token("mn", grouped(digits, self.decimal_mark))
        if not power:
            return number
        exponent = f"<msup><mn>10</mn><mn>{grouped(str(int(power)), '')}</mn></msup>"
        return _fused([number, _sign("*"), Piece(exponent, 2)])

    def _items(self, name: str) -> Run:
        """A short list of numbers, in square brackets as in a case file."""
        value = self.values.get(name)
        if not (isinstance(value, list) and 0 < len(value) <= LIST_ITEMS_SHOWN):
            return []
        runs = [[self._number(format_number(item))] for item in value if isinstance(item, float)]
        return self._fenced(self._listed(runs), "[]") if len(runs) == len(value) else []

    def _parts(self, name: str) -> tuple[str, str, str]:
        return _symbol(name, self.quantities[name].symbol)[0]

    def _name(self, name: str) -> Piece:
        return _symbol(name, self.quantities[name].symbol)[1]

    def _part(self, operand: Expr, least: int) -> Run:
        return self._fenced(self.run(operand)) if syntax.binding(operand) < least else self.run(operand)

    def _later(self, operand: Expr, least: int) -> Run:
        """An operand behind a sign needs brackets if it starts with a sign itself."""
        first = operand
        while isinstance(first, Binary) and (first.op == "*" or (first.op == "/" and _is_product(first.left))):
            first = first.left
        signed = self._digits(first).startswith("-") or (isinstance(first, Unary) and first.op == "-")
        return self._fenced(self.run(operand)) if signed else self._part(operand, least)

    def _fenced(self, run: Run, pair: str = "()") -> Run:
        whole = _fused(run)
        grows = whole.tall and whole.width <= WIDE
        size = ' minsize="2.2em"' if whole.tall and not grows else "" if grows else ' stretchy="false"'
        opening = _token("mo", pair[0], f' form="prefix"{size}')
        closing = _token("mo", pair[1], f' form="postfix"{size}')
        if grows or len(run) == 1:
            return [_fused([opening, *run, closing])]
        return [_fused([opening, run[0]]), *run[1:-1], _fused([run[-1], closing])]

    def _listed(self, items: Iterable[Run]) -> Run:
        comma = _token("mo", ";" if self.decimal_mark == "," else ",", ' form="infix"')
        *runs, last = items
        return [piece for run in runs for piece in (*run[:-1], _fused([run[-1], comma]))] + last

    def _atom(self, operand: Expr) -> Run:
        """A base or a divisor. A number with a sign or a power of ten is more than one thing."""
        compound = re.search("^-|e", self._digits(operand).lower())
        return self._fenced(self.run(operand)) if compound else self._part(operand, syntax.ATOM)

    def _power(self, left: Expr, right: Expr) -> Piece:
        exponent, base = _fused(self.run(syntax.bare(right))), _fused(self._atom(left))
        parts = self._parts(left.name) if isinstance(left, Name) and base == self._name(left.name) else None
        if parts and parts[2]:
            base = _fused(self._fenced([base]))
        # A power stands above a subscript, as the texts print it.
        below = parts[:2] if parts and not parts[2] else (f"<mrow>{base.markup}</mrow>", "")
        return Piece(scripted(*below, exponent.markup), base.width + 0.7 * exponent.width, base.tall or exponent.tall)

    def _fraction(self, left: Expr, right: Expr) -> Run:
        before: Run = []
        if _is_product(left) and id(left) not in self.marked:
            before, left = self._part(left.left, syntax.binding(left)), left.right
        above, below = self.run(syntax.bare(left)), self.run(syntax.bare(right))
        top, bottom = _fused(above), _fused(below)
        run = [Piece(f"<mfrac>{top.markup}{bottom.markup}</mfrac>", max(top.width, bottom.width), tall=True)]
        if run[0].width > WIDE:
            run = self._fenced(above) + _led(_sign("/"), self._atom(right))
        return before + _led(_sign("*"), run) if before else run

    def _call(self, call: Call) -> Run:
        inside = self._listed(map(self.run, call.operands))
        if call.function in _FENCES:
            return self._fenced(inside, _FENCES[call.function])
        if call.function == "sqrt" and (whole := _fused(inside)).width <= WIDE:
            return [Piece(f"<msqrt>{whole.markup}</msqrt>", whole.width + 1, whole.tall)]
        name = _token("mi", call.function)
        return _led(name._replace(markup=_FUNCTIONS.get(call.function, name.markup)), self._fenced(inside))


def _links(expr: Expr, ops: tuple[str, ...]) -> list[tuple[str, Expr]]:
    """The terms of a sum, the factors of a product or the parts of a condition, each with the operator before it."""
    if isinstance(expr, Binary) and expr.op in ops:
        return [*_links(expr.left, ops), (expr.op, syntax.bare(expr.right))]
    parts = expr.operands if isinstance(expr, Logic) and expr.op in ops else (expr,)
    return [(ops[0], syntax.bare(part)) for part in parts]


def _unmatched(ours: list[tuple[str, Expr]], theirs: list[tuple[str, Expr]]) -> list[tuple[str, Expr]]:
    return [link for index, link in enumerate(ours) if ours[: index + 1].count(link) > theirs.count(link)]


def differing(own: Expr, other: Expr | None) -> set[int]:
    """The smallest parts of `own` that `other` lacks, each by its `id`."""
    own, other = syntax.bare(own), other and syntax.bare(other)
    if other is None or own == other:
        return set() if other else {id(own)}
    for ops in (("or",), ("and",), ("+", "-"), ("*", "/")):
        ours, theirs = _links(own, ops), _links(other, ops)
        new, gone = _unmatched(ours, theirs), _unmatched(theirs, ours)
        alike = [op for op, _ in new] == [op for op, _ in gone]
        if len(ours) > 1 and len(theirs) > 1 and alike:
            return set().union(*(differing(one, twin) for (_, one), (_, twin) in zip(new, gone, strict=True)))
        if len(new) < len(ours):
            return {id(part) for _, part in new}
    parts, others = syntax.children(own), syntax.children(other)
    if parts and len(parts) == len(others) and syntax.with_children(own, others) == other:
        return set().union(*map(differing, parts, others))
    return {id(own)}
