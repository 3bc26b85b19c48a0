"""Reads a formula into a syntax tree. Only this grammar is accepted, and no text is ever run as code.

>>> parse_expression("2 * max(a, b)")
Binary('*', Number('2', None), Call('max', (Name('a'), Name('b'))))
"""

import math
import re
from typing import NamedTuple, NoReturn

from recupera import limits
from recupera.errors import Place, Problem, RuleError, quoted, suggest
from recupera.language import syntax
from recupera.language.functions import FUNCTIONS, callable_names
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word

_TOKEN = re.compile(
    r"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | (?P<word>"[^"\n]*"|'[^'\n]*')
      | (?P<unit>\[[^\[\]\n]+\])
      | (?P<op><=|>=|==|!=|\*\*|[-+*/^<>=(),·×−≤≥≠])
      | (?P<space>\s+)
      | (?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
_SPELLINGS = {"**": "^", "·": "*", "×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!="}
# Word processors curl the quotes.
_STRAIGHT = str.maketrans("“”„‘’‚", "\"\"\"'''")
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_LEVELS = {"or": 1, "and": 2, "in": 4, "not": 4, **dict.fromkeys(_COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6}
_HINTS = {
    ",": "Write decimals with a point.",
    ";": "Separate arguments with a comma.",
    "=": "Compare with ==.",
    "%": "Write a percentage as a fraction.",
}


class _Token(NamedTuple):
    kind: str
    text: str
    offset: int


def parse_expression(text: str, place: Place | None = None) -> Expr:
    parser = _Parser(text, place)
    return parser.finished(parser.expression())


def parse_equality(text: str, place: Place | None = None) -> tuple[Expr, Expr]:
    """The two sides of `left = right`."""
    parser = _Parser(text, place)
    left = parser.expression()
    parser.expect("=")
    right = parser.finished(parser.expression())
    return parser.finished(left), right


class _Parser:
    def __init__(self, text: str, place: Place | None) -> None:
        self.place = place
        self.position = self.depth = 0
        if len(text) > limits.FORMULA_LENGTH:
            self.fail(f"The formula is longer than {limits.FORMULA_LENGTH:,} characters.", 0, code="limit")
        self.tokens = [
            _Token(found.lastgroup or "", _SPELLINGS.get(found[0], found[0]), found.start())
            for found in _TOKEN.finditer(text.translate(_STRAIGHT))
            if found.lastgroup != "space"
        ] + [_Token("end", "", len(text))]

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def take(self) -> _Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def accept(self, text: str) -> bool:
        found = self.next.text == text
        self.position += found
        return found

    def expect(self, text: str) -> None:
        if not self.accept(text):
            self.unexpected(quoted(text))

    def fail(self, message: str, offset: int, hint: str = "", code: str = "syntax") -> NoReturn:
        raise RuleError(Problem(code, message, self.place and self.place.shifted(offset), hint))

    def unexpected(self, wanted: str) -> NoReturn:
        token = self.next
        found = "the formula ends" if token.kind == "end" else f"found {quoted(token.text)}"
        missing_operator = token.kind in ("name", "number") or token.text == "("
        hint = "Is an operator such as * missing?" if missing_operator else _HINTS.get(token.text, "")
        self.fail(f"Expected {wanted}, but {found}.", token.offset, hint)

    def too_deep(self) -> NoReturn:
        message = f"The formula nests deeper than {limits.FORMULA_DEPTH} operations."
        self.fail(message, 0, "Give a part of it a name of its own.", "limit")

    def finished(self, expr: Expr) -> Expr:
        if self.next.kind != "end":
            self.unexpected("an operator or the end")
        level = [expr]
        for _ in range(limits.FORMULA_DEPTH):
            if not (level := [child for node in level for child in syntax.children(node)]):
                return expr
        self.too_deep()

    def expression(self, least: int = 1) -> Expr:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            self.too_deep()
        left = Unary("not", self.expression(3)) if least <= 3 and self.accept("not") else self.signed()
        while (level := _LEVELS.get(self.next.text, 0)) >= least:
            left = self.continued(left, level)
        self.depth -= 1
        return left

    def continued(self, left: Expr, level: int) -> Expr:
        op = self.next.text
        if op in ("in", "not"):
            negated = self.accept("not")
            self.expect("in")
            return Member("not in" if negated else "in", (left, *self.arguments()))
        if level > syntax.COMPARISON:
            return Binary(self.take().text, left, self.expression(level + 1))
        ops, operands = [], [left]
        while self.next.text in (_COMPARISONS if op in _COMPARISONS else (op,)):
            ops.append(self.take().text)
            operands.append(self.expression(level + 1))
        return Compare(tuple(ops), tuple(operands)) if op in _COMPARISONS else Logic(op, tuple(operands))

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
        kind, text, offset = self.next
        if self.accept("("):
            inner = self.expression()
            self.expect(")")
            return Unary("()", inner)
        if kind not in ("number", "word", "name") or text in ("and", "or", "not", "in"):
            self.unexpected("a number, a name or a bracket")
        self.take()
        if kind == "number":
            return self.number(text, offset)
        if kind == "word":
            return Word(text[1:-1], offset)
        if text in ("yes", "no"):
            return Truth(text == "yes")
        if text == "infinity":
            return Number(text)
        return self.call(text, offset) if self.next.text == "(" else Name(text, offset)

    def number(self, text: str, offset: int) -> Number:
        power = text.lower().partition("e")[2]
        if len(text) > limits.NUMBER_LENGTH or abs(int(power or 0)) > 200:
            self.fail(f"The number {quoted(text)} is too long, too large or too small.", offset, code="limit")
        return Number(text, self.take().text[1:-1] if self.next.kind == "unit" else None)

    def call(self, function: str, offset: int) -> Expr:
        if function not in (*callable_names(), "given"):
            hint = "Write ln or log10." if function == "log" else suggest(function, callable_names(), list_all=True)
            self.fail(f"There is no function {quoted(function)}.", offset, hint, "unknown-function")
        operands = self.arguments()
        if function == "given":
            if len(operands) != 1 or not isinstance(operands[0], Name):
                self.fail("given() takes the name of one quantity.", offset)
            return Given(operands[0].name, operands[0].offset)
        least, most = FUNCTIONS[function].arity
        if not least <= len(operands) <= most:
            wanted = "one argument" if most == 1 else f"{least} to {most} arguments"
            self.fail(f"{function}() takes {wanted}, not {len(operands)}.", offset, _HINTS[","])
        decimals = operands[1:] if FUNCTIONS[function].kind == "rounding" else ()
        if not all(re.fullmatch("[0-9]", syntax.to_text(digits)) for digits in decimals):
            self.fail(f"The second argument of {function}() is the number of decimals, 0 to 9.", offset)
        return Call(function, operands)

    def arguments(self) -> tuple[Expr, ...]:
        self.expect("(")
        operands = [self.expression()]
        while self.next.text == ",":
            before, comma, after = self.tokens[self.position - 1 : self.position + 2]
            touching = before.offset + len(before.text) == comma.offset == after.offset - 1
            if touching and before.kind == after.kind == "number":
                message = f"{before.text},{after.text} may be one number or two."
                self.fail(message, before.offset, "Write decimals with a point, and a space after a comma.")
            self.take()
            operands.append(self.expression())
        self.expect(")")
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
