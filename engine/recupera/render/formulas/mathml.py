"""Writes a formula as MathML. Browsers do not break MathML, so a formula is a run of pieces that may wrap."""

import functools
import html
import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Expr, Logic, Name
from recupera.render.formulas.symbols import is_plain_symbol, scripted, symbol_parts
from recupera.render.formulas.typesetting import FormulaWriter
from recupera.rules.model import Quantity, Value
from recupera.units import pretty_unit
from recupera.words.language import ENGLISH, LIST_ITEMS_SHOWN, Language
from recupera.words.numbers import format_number

# In em: what stays on one line in a narrow window, and what fits across a printed page.
SHORT, WIDE = 15, 34


class Piece(NamedTuple):
    """Markup that is never broken, and an estimate of its width."""

    markup: str
    width: float
    tall: bool = False


Run = list[Piece]
_GAP = Piece('<mspace width="0.45em"></mspace>', 0.45)
_SMALL_OPERATOR = ' largeop="false" lspace="0em" rspace="0em"'


def _token(tag: str, text: str, attributes: str = "") -> Piece:
    return Piece(f"<{tag}{attributes}>{html.escape(text)}</{tag}>", 0.5 * len(text))


def _fused(run: Iterable[Piece], attributes: str = "") -> Piece:
    markups, widths, talls = zip(*run, strict=True)
    markup = markups[0] if len(markups) == 1 and not attributes else f"<mrow{attributes}>{''.join(markups)}</mrow>"
    return Piece(markup, sum(widths), any(talls))


def _led(lead: Piece, run: Run) -> Run:
    """A line may break before a sign, but not after it."""
    return [_fused([lead, run[0]]), *run[1:]]


def _written(run: Run) -> Markup:
    return Markup("<wbr>".join(f'<math displaystyle="true">{piece.markup}</math>' for piece in run))


@functools.lru_cache(maxsize=10_000)
def _symbol(name: str, symbol: str | None) -> tuple[tuple[str, str, str], Piece]:
    """A quantity's base and scripts, and the whole. Its name stands in for a symbol that is absent or not plain."""
    named = _token("mi", name, ' class="name" mathvariant="normal"').markup, "", ""
    parts = symbol_parts(symbol) if symbol and is_plain_symbol(symbol) else named
    base, below, above = (len(re.sub("<[^>]*>", "", part)) for part in parts)
    return parts, Piece(scripted(*parts), 0.6 * base + 0.35 * max(below, above))


class MathWriter(FormulaWriter[Run]):
    """Call it with a formula. All text is escaped here.

    >>> from recupera.language.parser import parse_expression
    >>> print(MathWriter({}, Language("nl"))(parse_expression("0.85 / 2")))
    <math displaystyle="true"><mfrac><mn>0,85</mn><mn>2</mn></mfrac></math>
    """

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        t: Language = ENGLISH,
        values: Mapping[str, Value] | None = None,
        marked: Collection[int] = (),
        precision: Mapping[str, int] | None = None,
    ) -> None:
        self.quantities, self.t, self.values, self.marked = quantities, t, values or {}, marked
        self.precision = precision or {}

    def __call__(self, expr: Expr) -> Markup:
        return _written(self.write(syntax.bare(expr)))

    def symbol(self, name: str) -> Markup:
        return _written([self._symbol(name)[1]])

    def equality(self, left: Expr, right: Expr) -> Markup:
        return Markup("").join(self.sides(left, right))

    def sides(self, left: Expr, right: Expr) -> tuple[Markup, Markup]:
        """An equality in two parts, to align on the equals sign. Brackets keep a = (b < c) from reading as a chain."""
        run = self.part(right, syntax.COMPARISON + 1)
        return _written(self.write(left)), _written(self.infix([], FUNCTIONS["=="], run))

    def write(self, expr: Expr) -> Run:
        run = super().write(expr)
        run = [_fused(run)] if sum(piece.width for piece in run) <= SHORT else run
        return [_fused([piece], ' class="changed"') for piece in run] if id(expr) in self.marked else run

    def number(self, text: str, in_unit: str = "") -> Run:
        if text == syntax.PI:
            return [_token("mi", "π")]
        digits, _, power = text.lower().partition("e")
        run = [_token("mn", "∞" if math.isinf(float(text)) else self.t.digits(digits))]
        if power:
            exponent = Piece(f"<msup><mn>10</mn><mn>{self.t.digits(str(int(power)))}</mn></msup>", 2)
            run = self.infix(run, FUNCTIONS["*"], [exponent])
        if in_unit:
            run.append(_token("mtext", "\u2009" + self.t.unit_words(pretty_unit(in_unit))))
        return [_fused(run)]

    def word(self, text: str) -> Run:
        return [_token("mi", text, ' class="word" mathvariant="normal"')]

    def keyword(self, text: str) -> Run:
        return [_token("mtext", self.t.keywords.get(text, text))]

    def name(self, name: str) -> Run:
        """Its symbol; or a short list of numbers, in square brackets as in a case file."""
        value = self.values.get(name)
        items = value if isinstance(value, list) and len(value) <= LIST_ITEMS_SHOWN else []
        runs = [self.number(format_number(item)) for item in items if isinstance(item, float)]
        return self.fenced(self.listed(runs), "[]") if 0 < len(runs) == len(items) else [self._symbol(name)[1]]

    def symbol_of(self, name: str) -> str | None:
        return self.quantities[name].symbol

    def _symbol(self, name: str) -> tuple[tuple[str, str, str], Piece]:
        return _symbol(name, self.symbol_of(name))

    def given(self, name: str) -> Run:
        return _led(self.keyword("given")[0], self.fenced([self._symbol(name)[1]]))

    def listed(self, items: Iterable[Run]) -> Run:
        comma = _token("mo", self.t.separator.strip(), ' form="infix"')
        *runs, last = items
        return [piece for run in runs for piece in (*run[:-1], _fused([run[-1], comma]))] + last

    def fenced(self, inside: Run, pair: Sequence[str] = "()") -> Run:
        whole = _fused(inside)
        grows = whole.tall and whole.width <= WIDE
        size = ' minsize="2.2em"' if whole.tall and not grows else "" if grows else ' stretchy="false"'
        opening = _token("mo", pair[0], f' form="prefix"{size}')
        closing = _token("mo", pair[1], f' form="postfix"{size}')
        if grows or len(inside) == 1:
            return [_fused([opening, *inside, closing])]
        return [_fused([opening, inside[0]]), *inside[1:-1], _fused([inside[-1], closing])]

    def prefix(self, row: Function, operand: Run) -> Run:
        sign = row.notation.sign
        return _led(_token("mo", sign, ' form="prefix"') if sign else _fused([*self.keyword(row.name), _GAP]), operand)

    def infix(self, left: Run, row: Function, right: Run) -> Run:
        sign = _token("mo", row.notation.sign, ' form="infix"')._replace(width=0.7 if row.name == "*" else 1.2)
        return left + _led(sign if row.notation.sign else _fused([_GAP, *self.keyword(row.name), _GAP]), right)

    def power(self, base: Run, exponent: Run, of: Expr) -> Run:
        # A power stands above a subscript, as the texts print it. A symbol with a superscript gets brackets.
        parts, symbol = self._symbol(of.name) if isinstance(of, Name) else (("", "", ""), None)
        low, high = _fused(self.fenced(base) if base == [symbol] and parts[2] else base), _fused(exponent)
        below = parts[:2] if low == symbol else (f"<mrow>{low.markup}</mrow>", "")
        return [Piece(scripted(*below, high.markup), low.width + 0.7 * high.width, low.tall or high.tall)]

    def fraction(self, above: Run, below: Run) -> Run | None:
        top, bottom = _fused(above), _fused(below)
        piece = Piece(f"<mfrac>{top.markup}{bottom.markup}</mfrac>", max(top.width, bottom.width), tall=True)
        return [piece] if piece.width <= WIDE else None

    def call(self, row: Function, arguments: Run) -> Run:
        notation, whole = row.notation, _fused(arguments)
        if notation.fences:
            return self.fenced(arguments, notation.fences)
        if notation.radical and whole.width <= WIDE:
            return [Piece(f"<msqrt>{whole.markup}</msqrt>", whole.width + 1, whole.tall)]
        text = notation.sign or row.name
        name = _token("mi", text) if text[0].isalpha() else _token("mo", text, _SMALL_OPERATOR)
        below = _token("mn" if notation.subscript.isdigit() else "mi", notation.subscript).markup
        markup = f"<msub>{name.markup}{below}</msub>" if notation.subscript else name.markup
        return _led(Piece(markup, 0.5 * len(row.name)), self.fenced(arguments))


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
