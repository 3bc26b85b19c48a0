"""Formula text to a tree. Only what this grammar names is accepted; nothing is ever evaluated as code."""

import math
import re
from typing import NamedTuple, NoReturn

from recupera.errors import Place, Problem, RuleError, quoted, suggest
from recupera.rules import limits, syntax
from recupera.rules.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word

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
        if function not in (*syntax.FUNCTIONS, "given"):
            hint = "Write ln or log10." if function == "log" else suggest(function, syntax.FUNCTIONS, list_all=True)
            self.fail(f"There is no function {quoted(function)}.", offset, hint, "unknown-function")
        operands = self.arguments()
        if function == "given":
            if len(operands) != 1 or not isinstance(operands[0], Name):
                self.fail("given() takes the name of one quantity.", offset)
            return Given(operands[0].name, operands[0].offset)
        least, most = syntax.FUNCTIONS[function]
        if not least <= len(operands) <= most:
            wanted = "one argument" if most == 1 else f"{least} to {most} arguments"
            self.fail(f"{function}() takes {wanted}, not {len(operands)}.", offset, _HINTS[","])
        if function == "round" and not all(re.fullmatch("[0-9]", syntax.to_text(digits)) for digits in operands[1:]):
            self.fail("The second argument of round() is the number of decimals, 0 to 9.", offset)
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
    a, b = values[0], values[-1]
    if a is None or b is None:
        return None
    if isinstance(expr, Unary):
        return -a if expr.op == "-" else a
    try:
        return (
            math.pow(a, b)
            if expr.op == "^"
            else a / b
            if expr.op == "/"
            else {"+": a + b, "-": a - b}.get(expr.op, a * b)
        )
    except OverflowError:
        return math.inf
    except (ValueError, ZeroDivisionError):
        return None
