"""Reads a formula into a syntax tree. Only this grammar is accepted, and no text is ever run as code.

>>> parse_expression("2 * max(a, b)")
Binary('*', Number('2', None), Call('max', (Name('a'), Name('b'))))
"""

import contextlib
import datetime
import math
import re
from collections.abc import Mapping
from typing import NoReturn

from recupera import limits
from recupera.errors import Place, Problem, RuleError, quoted, suggest
from recupera.language import angles, days, slips, syntax
from recupera.language.functions import FUNCTIONS, callable_names
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word
from recupera.language.tokens import Token, tokens

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_LEVELS = {"or": 1, "and": 2, "in": 4, "not": 4, **dict.fromkeys(_COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6}
_TRUTHS = {"yes": True, "no": False, "true": True, "false": False}
_MEANT = {"log": "Write ln or log10.", **{f"arc{name}": f"Write a{name}." for name in ("sin", "cos", "tan")}}
_CLOSING = {"(": ")", "[": "]", "{": "}"}


def parse_expression(
    text: str, place: Place | None = None, units: Mapping[str, str] | None = None, gives: str = ""
) -> Expr:
    """`units` holds the unit of each quantity. With it, `1500 m3/h`, `YES` and `pi` can be told from names."""
    parser = _Parser(text, place, units or {}, equals="==", gives=gives)
    return parser.finished(parser.expression())


def parse_equality(text: str, place: Place | None = None, units: Mapping[str, str] | None = None) -> tuple[Expr, Expr]:
    """The two sides of `left = right`."""
    parser = _Parser(text, place, units or {})
    left = parser.expression()
    parser.expect("=")
    right = parser.finished(parser.expression())
    return parser.finished(left), right


class _Parser:
    """`equals` is what a single = stands for, and `gives` the unit of a value that the text does not name."""

    def __init__(
        self, text: str, place: Place | None, units: Mapping[str, str], equals: str = "=", gives: str = ""
    ) -> None:
        self.text, self.place, self.units, self.gives = text, place, units, gives
        self.position = self.depth = 0
        if len(text) > limits.FORMULA_LENGTH:
            self.fail(f"The formula is longer than {limits.FORMULA_LENGTH:,} characters.", 0, code="limit")
        date = slips.date_in(text)
        if date:
            self.fail(date.message, date.offset, date.hint)
        self.tokens = [token._replace(text=equals) if token.text == "=" else token for token in tokens(text)]
        self.next = self.tokens[0]

    def take(self) -> Token:
        self.position += 1
        taken, self.next = self.next, self.tokens[self.position]
        return taken

    def accept(self, text: str) -> bool:
        return self.next.text == text and bool(self.take())

    def expect(self, text: str) -> None:
        if not self.accept(text):
            self.unexpected(quoted(text))

    def fail(self, message: str, offset: int, hint: str = "", code: str = "syntax") -> NoReturn:
        raise RuleError(Problem(code, message, self.place and self.place.shifted(offset), hint))

    def unexpected(self, wanted: str) -> NoReturn:
        token = self.next
        if token.kind == "end":
            closed = slips.mended(self.text, token.end, token.end, wanted.strip("'"))
            hint = f"Close the bracket, as in {closed}." if wanted.strip("'") in _CLOSING.values() else ""
            self.fail(f"Expected {wanted}, but the formula ends.", token.offset, hint)
        before = self.tokens[self.position - 1]
        hint = slips.operator_hint(self.text, before, token, self.tokens[self.position + 1])
        if token.text == "=":
            hint = f"Compare with ==: {slips.mended(self.text, token.offset, token.end, '==')}."
        elif before.text + token.text in ("=>", "==>") and before.end - before.offset == 1:
            hint = f"Write {slips.mended(self.text, before.offset, token.end, '>=')}."
        self.fail(f"Expected {wanted}, but found {quoted(self.typed(token) or token.text)}.", token.offset, hint)

    def typed(self, token: Token) -> str:
        return self.text[token.offset : token.end]

    def close(self, opening: Token) -> None:
        closing = _CLOSING[self.typed(opening)]
        if self.typed(self.next) != closing:
            self.unexpected(quoted(closing))
        self.take()

    def negates(self) -> bool:
        """Takes a `not`. In capitals it may be a quantity's name, but no name is followed by a value."""
        if self.next.text.lower() != "not":
            return False
        after = self.tokens[self.position + 1]
        before_value = after.text == "(" or (after.kind in ("name", "number") and after.text not in _LEVELS)
        return (self.next.text == "not" or before_value) and bool(self.take())

    def too_deep(self) -> NoReturn:
        message = f"The formula nests deeper than {limits.FORMULA_DEPTH} operations."
        self.fail(message, 0, "Give a part of it a name of its own.", "limit")

    def finished(self, expr: Expr) -> Expr:
        if self.next.kind != "end":
            self.unexpected("an operator or the end")
        level = [expr] if len(self.tokens) > limits.FORMULA_DEPTH else []  # each level takes a token
        for _ in range(limits.FORMULA_DEPTH):
            level = [child for node in level for child in syntax.children(node)]
            if not level:
                return expr
        self.too_deep()

    def expression(self, least: int = 1) -> Expr:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            self.too_deep()
        left = Unary("not", self.expression(3)) if least <= 3 and self.negates() else self.signed()
        while (level := _LEVELS.get(self.next.text, 0)) >= least:
            left = self.continued(left, level)
        self.depth -= 1
        return left

    def continued(self, left: Expr, level: int) -> Expr:
        op = self.next.text
        if op in ("in", "not"):
            negated = self.accept("not")
            self.expect("in")
            return Member("not in" if negated else "in", (left, *self.options(left)))
        if level > syntax.COMPARISON:
            return Binary(self.take().text, left, self.expression(level + 1))
        ops, operands = [], [left]
        while self.next.text in (_COMPARISONS if op in _COMPARISONS else (op,)):
            ops.append(self.take().text)
            operands.append(self.expression(level + 1))
        return Compare(tuple(ops), tuple(operands)) if op in _COMPARISONS else Logic(op, tuple(operands))

    def options(self, subject: Expr) -> tuple[Expr, ...]:
        opening = self.next
        options = self.arguments()
        if self.typed(opening) == "[" and len(options) == 2 and not isinstance(options[0], Word):
            low, name, high = map(syntax.to_text, (options[0], subject, options[1]))
            hint = f"Write `{low} <= {name} <= {high}`, or `{name} in ({low}, {high})`."
            self.fail(f"[{low}, {high}] may be an interval or two values.", opening.offset, hint)
        return options

    def signed(self) -> Expr:
        if self.accept("-"):
            return Unary("-", self.expression(syntax.NEGATION))
        base = self.atom()
        if not self.accept("^"):
            return base
        offset = self.next.offset
        exponent = self.expression(syntax.NEGATION)
        if abs(_constant(exponent) or 0) > limits.EXPONENT:
            self.fail(f"The exponent is larger than {limits.EXPONENT:,}.", offset, code="limit")
        return Binary("^", base, exponent)

    def atom(self) -> Expr:
        kind, text, offset, _ = token = self.next
        if self.accept("("):
            inner = self.expression()
            self.close(token)
            return Unary("()", inner)
        if kind not in ("number", "word", "name") or text in ("and", "or", "not", "in"):
            self.unexpected("a number, a name or a bracket")
        self.take()
        if kind == "number":
            return self.number(token)
        if kind == "word":
            return Word(text[1:-1], offset)
        if text in ("yes", "no") or (text.lower() in _TRUTHS and self.units and text not in self.units):
            return Truth(_TRUTHS[text.lower()])
        if text == "infinity":
            return Number(text)
        if text == "pi" and self.units and text not in self.units:
            return Number(syntax.PI)
        if self.typed(token) == "√" and self.next.text != "(":
            return Call(text, (self.atom(),)) if self.next.text != text else self.unexpected("a bracket")
        if self.next.text != "(":
            return Name(text, offset)
        if text in self.units and text.lower() not in callable_names():
            self.unexpected("an operator")
        return self.call(text, offset)

    def number(self, token: Token) -> Number:
        text, offset = token.text, token.offset
        power = text.lower().partition("e")[2]
        if len(text) > limits.NUMBER_LENGTH or abs(int(power or 0)) > 200:
            self.fail(f"The number {quoted(text)} is too long, too large or too small.", offset, code="limit")
        return Number(text, self.unit_of(token))

    def unit_of(self, number: Token) -> str | None:
        if self.next.kind == "unit":
            if slips.is_arithmetic(self.next.text[1:-1], self.units):
                self.unexpected("an operator or a unit")
            return self.take().text[1:-1]
        if self.next.kind not in ("name", "other") or self.next.text in _LEVELS:
            return None
        start = self.next.offset
        unit = slips.bare_unit(self.text, number, start, self.units)
        if isinstance(unit, slips.Slip):
            self.fail(unit.message, unit.offset, unit.hint)
        while unit and self.next.offset < start + len(unit):
            self.take()
        return unit

    def call(self, typed: str, offset: int) -> Expr:
        function = typed.lower()
        if function == "date":
            return self.day(offset)
        if function not in (*callable_names(), "given"):
            hint = _MEANT.get(function) or suggest(function, callable_names(), list_all=True)
            self.fail(f"There is no function {quoted(typed)}.", offset, hint, "unknown-function")
        operands = self.arguments()
        if function == "given":
            if len(operands) != 1 or not isinstance(operands[0], Name):
                self.fail("given() takes the name of one quantity.", offset)
            return Given(operands[0].name, operands[0].offset)
        least, most = FUNCTIONS[function].arity
        if not least <= len(operands) <= most:
            wanted = "one argument" if most == 1 else f"{least}{f' to {most}' * (least < most)} arguments"
            self.fail(f"{function}() takes {wanted}, not {len(operands)}.", offset, slips.comma_hint(self.text))
        decimals = operands[1:] if FUNCTIONS[function].kind == "rounding" else ()
        if not all(re.fullmatch("[0-9]", syntax.to_text(digits)) for digits in decimals):
            self.fail(f"The second argument of {function}() is the number of decimals, 0 to 9.", offset)
        if f"{function}_deg" in FUNCTIONS:
            row = angles.row_for(function, operands[0], offset, self.tokens, self.units, self.gives)
            if isinstance(row, slips.Slip):
                self.fail(row.message, row.offset, row.hint)
            function = row.name
        return Call(function, operands)

    def day(self, offset: int) -> Expr:
        typed, *others = self.arguments()
        if isinstance(typed, Word) and not others and re.fullmatch("[0-9]{4}-[0-9]{2}-[0-9]{2}", typed.text):
            with contextlib.suppress(ValueError):
                if (date := datetime.date.fromisoformat(typed.text)) >= days.FIRST:
                    return syntax.Day.of(date)
        message = f"date() takes one day of the calendar, from {days.FIRST} on."
        self.fail(message, offset, 'Write year-month-day in quotes, as in date("2026-07-24").', "bad-date")

    def arguments(self) -> tuple[Expr, ...]:
        opening = self.next
        self.expect("(")
        operands = [self.expression()]
        while self.next.text == ",":
            before, comma, after = self.tokens[self.position - 1 : self.position + 2]
            touching = before.offset + len(before.text) == comma.offset == after.offset - 1
            if touching and self.typed(comma) == "," and before.kind == after.kind == "number":
                message = f"{before.text},{after.text} may be one number or two."
                one, two = (slips.mended(self.text, comma.offset, comma.end, mark) for mark in (".", ", "))
                self.fail(message, before.offset, f"Write {one} or {two}.")
            self.take()
            operands.append(self.expression())
        self.close(opening)
        return tuple(operands)


def _constant(expr: Expr, depth: int = 0) -> float | None:
    """Roughly the value of plain arithmetic on numbers; None if anything else takes part."""
    if isinstance(expr, Number):
        return float(expr.text)
    if not isinstance(expr, Unary | Binary) or depth > limits.FORMULA_DEPTH:
        return None
    values = [_constant(child, depth + 1) for child in syntax.children(expr)]
    function = syntax.function_of(expr)
    if None in values or function is None:
        return None if None in values else values[0]
    try:
        return float(function.form("floats")(*values)) if function.kind == "arithmetic" else None
    except OverflowError:
        return math.inf
    except (ValueError, ZeroDivisionError):
        return None
