r"""Reads a printed formula into a syntax tree whose names are its symbols. With two readings or none, it is `Unread`.

>>> reader = FormulaReader(["NTU"], [r"c = 1 - \frac{1}{9} NTU^{0,22}"])
>>> [syntax.to_text(part) for part in reader.statements(r"c = 1 - \frac{1}{9} NTU^{0,22}")]
['c == 1 - 1 / 9 * NTU^0.22']
"""

import functools
import re
from collections.abc import Iterable

from recupera import limits
from recupera.catalogue import in_all_languages
from recupera.gazette import cues, tex
from recupera.gazette.legend import unit_from
from recupera.gazette.numerals import digits_of, usual_mark
from recupera.gazette.symbols import Vocabulary, is_letter, key, letter_run, own_scripts, symbol_of
from recupera.gazette.tex import FRACTION, GAP, ROOT, UNKNOWN, Mark, Marks, Unread, latex_of, marks_of, shape, stripped
from recupera.language import syntax
from recupera.language.functions import FUNCTIONS, callable_names
from recupera.language.syntax import Binary, Call, Compare, Expr, Logic, Name, Number, Unary

_COMPARISONS = dict(zip(tex.RELATIONS, ("==", "<", ">", "<=", ">=", "!="), strict=True))
_FENCES = {**dict(zip(tex.OPENING, tex.CLOSING, strict=True)), "|": "|"}
_FENCE_FUNCTIONS = {"|": "abs", "⌊": "floor", "⌈": "ceil"}
_NUMBER = re.compile(r"\d+(?: \d{3}(?!\d))*(?:[.,]\d+(?: \d+)*)*(?:[eE][-+]?\d{1,2}(?![\d.,]))?|\.\d+", re.ASCII)


def _refusal(macro: str) -> Unread:
    """For an unknown mark. Some stand for what the other readers could not take in."""
    causes = {
        r"\toolong": in_all_languages("It is too long, or nests too deeply."),
        r"\unclosed": in_all_languages("Its braces do not match."),
        r"\picture": in_all_languages("It is a picture. Type it as an equation, or use a copy that holds it as text."),
        r"\missing": in_all_languages("No formula stands with this number."),
        r"\negated": in_all_languages("A word such as “not” or “unless” stands in its condition."),
    }
    return Unread(causes.get(macro) or in_all_languages("The rule language has nothing for {sign}."), sign=macro)


class FormulaReader:
    """Reads the formulas of one text. All of them together show its decimal mark and its symbols."""

    def __init__(self, declared: Iterable[str], formulas: Iterable[str]) -> None:
        formulas = list(formulas)
        self.vocabulary = Vocabulary(declared, formulas)
        self.decimal_mark = usual_mark(*map(marks_of, formulas))

    def condition(self, latex: str) -> Expr:
        return self._read(latex, is_condition=True)

    def term(self, latex: str) -> Expr:
        return self._read(latex, is_condition=False)

    def _read(self, latex: str, is_condition: bool) -> Expr:
        marks = marks_of(latex)
        _refuse_unknown(marks)
        try:
            parser = _PrintParser(marks, self.vocabulary, self.decimal_mark or usual_mark(marks))
            expr = parser.finished(parser.alternatives())
        except RecursionError:
            raise _refusal(r"\toolong") from None
        _check_kinds(expr, is_condition, 0)
        return expr

    def statements(self, latex: str) -> list[Expr]:
        """Each equality, or the one condition that it states. a = b = 0 gives both a value."""
        expr = self.condition(latex)
        if not isinstance(expr, Compare) or len(expr.ops) == 1 or "==" not in expr.ops:
            return [expr]
        *lefts, right = expr.operands
        if set(expr.ops) != {"=="} or not all(isinstance(left, Name) for left in lefts):
            raise Unread(in_all_languages("It is a chain, and does not say which link is the rule."))
        return [Compare(("==",), (left, right)) for left in lefts]


def _refuse_unknown(marks: Marks) -> None:
    for mark in marks:
        if mark.char == UNKNOWN:
            raise _refusal(mark.name or UNKNOWN)
        for part in mark.parts:
            _refuse_unknown(part)


def _check_kinds(expr: Expr, is_condition: bool, depth: int) -> None:
    if depth >= limits.FORMULA_DEPTH - 10:
        raise _refusal(r"\toolong")
    expr = syntax.bare(expr)
    joins = isinstance(expr, Logic) or (isinstance(expr, Unary) and expr.op == "not")
    if is_condition != (joins or isinstance(expr, Compare)):
        if is_condition:
            raise Unread(in_all_languages("It has no = or other comparison."))
        raise Unread(in_all_languages("A comparison stands for a number in it."))
    for child in syntax.children(expr):
        _check_kinds(child, joins, depth + 1)


class _PrintParser:
    def __init__(self, marks: Marks, vocabulary: Vocabulary, decimal_mark: str) -> None:
        self.marks, self.vocabulary, self.decimal_mark = list(stripped(marks)), vocabulary, decimal_mark
        self.text, self.position = shape(self.marks), 0
        self.bars = 0  # how many |…| are open

    def peek(self) -> str:
        """The next mark that is no space; $ at the end."""
        while self.text[self.position : self.position + 1] in (" ", GAP, "&"):
            self.position += 1
        return self.text[self.position : self.position + 1] or "$"

    def take(self) -> Mark:
        self.position += 1
        return self.marks[self.position - 1]

    def accept(self, chars: str) -> str:
        return self.take().char if self.peek() in chars else ""

    def word(self) -> str:
        """The letters that come next."""
        if self.peek() == "$" or not is_letter(self.marks[self.position]):
            return ""
        return self.text[self.position : letter_run(self.marks, self.position)]

    def at_word(self, words: str) -> bool:
        word = self.word()
        return bool(word) and self.marks[self.position].upright and word.islower() and cues.is_one_of(words, word)

    def accept_word(self, words: str) -> bool:
        found = self.at_word(words)
        self.position += len(self.word()) if found else 0
        return found

    def rest(self) -> str:
        return latex_of(self.marks[self.position :])[:40]

    def unexpected(self) -> Unread:
        if self.peek() == "$":
            return Unread(in_all_languages("It ends too soon, or a bracket is not closed."))
        return Unread(in_all_languages("It cannot be read from here on: {rest}"), rest=self.rest())

    def finished(self, expr: Expr) -> Expr:
        if self.peek() != "$" or self.position < len(self.marks):
            raise self.unexpected()
        return expr

    def inner(self, marks: Marks) -> Expr:
        parser = _PrintParser(marks, self.vocabulary, self.decimal_mark)
        return parser.finished(parser.sum())

    def alternatives(self) -> Expr:
        parts, joints = [self.comparison()], set()
        while self.peek() in ",;∧∨" or self.at_word(f"{cues.AND}|{cues.OR}"):
            self.accept(",;")
            joints.add("or" if self.accept("∨") or self.accept_word(cues.OR) else "and")
            _ = self.accept("∧") or self.accept_word(cues.AND)
            parts.append(self.comparison())
        if len(joints) > 1:
            raise Unread(in_all_languages("It mixes “and” with “or”, and has no brackets to say which goes first."))
        return Logic(joints.pop(), tuple(parts)) if joints else parts[0]

    def comparison(self) -> Expr:
        if self.accept("¬"):
            return Unary("not", self.atom())
        ops, operands = [], [self.sum()]
        while sign := self.accept(tex.RELATIONS):
            ops.append(_COMPARISONS[sign])
            operands.append(self.sum())
        return Compare(tuple(ops), tuple(operands)) if ops else operands[0]

    def sum(self) -> Expr:
        self.accept("+")
        left = self.product()
        while sign := self.accept("+-"):
            left = Binary(sign, left, self.product())
        return left

    def product(self) -> Expr:
        factors, divided = self.signed(), False
        left = _multiplied(factors)
        while True:
            if sign := self.accept("·*/÷"):
                divided, factors = sign in "/÷", self.signed()
            elif self.starts_a_factor():
                self.check_juxtaposed(factors[-1])
                factors = [factors[-1], *self.factors()] if divided else self.factors()
            else:
                return left
            if divided and len(factors) > 1:
                raise Unread(in_all_languages("In a/bc, the c may stand above or below the line."))
            for factor in factors:
                if isinstance(factor, Binary) and factor.op == "/" and not divided:
                    left = Binary("/", Binary("*", left, factor.left), factor.right)  # as a rule file types it
                else:
                    left = Binary("/" if divided else "*", left, factor)

    def signed(self) -> list[Expr]:
        if not self.accept("-"):
            return self.factors()
        first, *rest = self.signed()
        return [Unary("-", first), *rest]

    def starts_a_factor(self) -> bool:
        char = self.peek()
        if char == "$" or self.at_word(f"{cues.AND}|{cues.OR}"):
            return False
        opens = char in f"{tex.OPENING}{FRACTION}{ROOT}∑" or (char == "|" and not self.bars)
        return opens or char.isdigit() or is_letter(self.marks[self.position])

    def check_juxtaposed(self, before: Expr) -> None:
        """Refuses neighbours that may be something else than a product."""
        earlier, mark = self.text[: self.position], self.marks[self.position]
        last = self.marks[len(earlier.rstrip()) - 1]
        if earlier.endswith(GAP):
            raise Unread(in_all_languages("A wide space stands before {rest}, and no sign."), rest=self.rest())
        ends_open = last.char.isalnum() or (last.char == "^" and shape(last.parts[0]).isdigit())
        if mark.char.isdigit() and ends_open:
            raise Unread(
                in_all_languages(
                    "A number follows a letter or a number without a sign: it may be an index or an exponent."
                )
            )
        if mark.char == FRACTION and last.char.isdigit() and all(shape(part).isdigit() for part in mark.parts):
            raise Unread(in_all_languages("A fraction follows a number: that may be a sum or a product."))
        if mark.upright and last.upright and tex.is_latin(last) and tex.is_latin(mark) and not self.function():
            raise Unread(in_all_languages("It holds words, not symbols."))
        if mark.char == "(" and isinstance(before, Name):
            inside = self.text[self.position + 1 :].partition(")")[0].strip()
            is_word = len(before.name) > 2 and before.name.isalpha() and before.name.islower()
            if re.fullmatch(r"[^\W\d_][_']*", inside) or (is_word and before.name not in self.vocabulary.declared):
                raise Unread(in_all_languages("{symbol}(…) may be a function or a product."), symbol=before.name)

    def function(self) -> str:
        word = self.word()
        name = {"lg": "log10"}.get(word.lower(), word.lower())
        is_known = name in ("log", *callable_names()) and word not in self.vocabulary.declared
        return name if is_known and (name == "log" or FUNCTIONS[name].kind != "aggregate") else ""

    def factors(self) -> list[Expr]:
        """One factor, or those of a run of letters."""
        if self.word() and not self.function():
            return self.symbols()
        base = self.atom()
        if self.peek() != "^":
            return [base]
        if isinstance(base, Call) and base.function in ("ln", "log10") and self.text[self.position - 1] == ")":
            raise Unread(in_all_languages("The exponent may belong to the logarithm or to its argument."))
        return [self.power(base, self.take().parts[0])]

    def power(self, base: Expr, raised: Marks) -> Expr:
        exponent = self.inner(raised)
        if any(isinstance(one, Number) and float(one.text) > limits.EXPONENT for one in syntax.walk(exponent)):
            raise Unread(in_all_languages("An exponent is larger than {limit}."), limit=limits.EXPONENT)
        if base == Name("e") and "e" not in self.vocabulary.declared | self.vocabulary.left_sides:
            return Call("exp", (exponent,))
        return Binary("^", base, exponent)

    def symbols(self) -> list[Expr]:
        end = letter_run(self.marks, self.position)
        letters = [mark for mark in self.marks[self.position : end] if mark.char != " "]
        scripts, exponent, self.position = own_scripts(self.marks, end)
        if any(not stripped(part) for mark in (*letters, *scripts) for part in mark.parts):
            raise Unread(in_all_languages("An index or an accent is empty."))
        if any(mark.parts and not re.fullmatch(r"\w+", shape(stripped(mark.parts[0]))) for mark in letters):
            raise Unread(in_all_languages("An accent stands over more than a symbol."))
        raised = [Mark("^", parts=(tuple(exponent or ()),))]
        if exponent and key([*letters, *scripts, *raised]) in self.vocabulary.declared | self.vocabulary.left_sides:
            scripts, exponent = scripts + raised, None
        found: list[Expr] = []
        for symbol in self.vocabulary.split(letters, scripts):
            is_pi = shape(symbol) == "π" and "π" not in self.vocabulary.declared | self.vocabulary.left_sides
            found.append(Number(syntax.PI) if is_pi else Name(symbol_of(symbol)))
        return found if exponent is None else [*found[:-1], self.power(found[-1], exponent)]

    def atom(self) -> Expr:
        char = self.peek()
        if _NUMBER.match(self.text, self.position):
            return self.number()
        if char in _FENCES:
            self.take()
            outer, self.bars = self.bars, int(char == "|")
            inside = self.alternatives()
            self.bars = outer
            if not self.accept(_FENCES[char]):
                raise self.unexpected()
            return Call(_FENCE_FUNCTIONS[char], (inside,)) if char in _FENCE_FUNCTIONS else Unary("()", inside)
        if char == FRACTION:
            above, below = map(self.inner, self.take().parts)
            is_product = isinstance(above, Binary) and above.op in "*/"
            return Binary("/", Unary("()", above) if is_product else above, below)
        if char == ROOT:
            radicand, degree = self.take().parts
            if not degree:
                return Call("sqrt", (self.inner(radicand),))
            return Binary("^", self.inner(radicand), Binary("/", Number("1"), self.inner(degree)))
        if char == "∑":
            return self.total()
        if self.function():
            return self.call()
        raise self.unexpected()

    def total(self) -> Expr:
        self.take()
        while self.peek() in "_^":
            limit = self.take()
            bounds = r"[^\W\d](=1)?" if limit.char == "_" else r"([^\W\d]=)?[^\W\d]_?"
            if not re.fullmatch(bounds, shape(limit.parts[0]).replace(" ", "")):
                raise Unread(in_all_languages("Its sum has limits, and a rule can only sum over a whole list."))
        return Call("sum", (self.product(),))

    def call(self) -> Expr:
        name, length = self.function(), len(self.word())
        self.position += length
        if name == "log":
            base = shape(stripped(self.take().parts[0])) if self.peek() == "_" else ""
            if base not in ("10", "e"):
                raise Unread(in_all_languages("Its log has no base, or one other than 10 and e."))
            name = "log10" if base == "10" else "ln"
        if self.peek() not in "([{":
            operands = self.factors()
            if len(operands) > 1 or self.starts_a_factor() or self.peek() in "/÷":
                raise Unread(in_all_languages("No bracket says where the argument of {function} ends."), function=name)
        else:
            closing = tex.outside_brackets(self.marks[self.position :])[1:].lstrip("…")
            if not closing.startswith(_FENCES[self.peek()]):
                raise Unread(in_all_languages("A bracket is not closed."))
            start, self.position = self.position + 1, len(self.marks) - len(closing) + 1
            operands = list(map(self.inner, _arguments(self.marks[start : self.position - 1], name)))
        least, most = FUNCTIONS[name].arity
        if not least <= len(operands) <= most or (name == "round" and len(operands) > 1):
            raise Unread(
                in_all_languages("{function} cannot take {count} arguments."), function=name, count=len(operands)
            )
        return Call(name, tuple(operands))

    def number(self) -> Number:
        found = _NUMBER.match(self.text, self.position)
        assert found
        typed = found[0]
        if re.search("[eE]", typed):
            power = self.marks[found.start() + typed.lower().index("e") : found.end()]
            if power[0].char in self.vocabulary.declared or any(mark.spaced for mark in power):
                typed = typed[: -len(power)]
        self.position += len(typed)
        digits = digits_of(typed.replace(" ", ""), self.decimal_mark)
        return Number(digits, self.accept("%‰") or self.unit())

    def unit(self) -> str | None:
        """Upright letters behind a number are its unit, unless they are a symbol of the text.

        In a condition, so are slanted ones such as m/s or kW, if no legend explains the first.
        """
        self.peek()
        start = end = self.position
        may_slant = re.search("[<>≤≥]", self.text) and self.word()[:1] not in self.vocabulary.declared
        while end < len(self.marks) and (
            self.text[end] in "^/·() °€" or self.marks[end].upright or self.text[end].isalpha()
        ):
            end += 1
        for stop in range(min(end, start + 24), start, -1):
            marks = self.marks[start:stop]
            typed, cut = tex.plain(marks), self.text[stop - 1 : stop + 1]
            is_slanted = any(mark.char.isalpha() and not mark.upright for mark in marks) and "°" not in typed
            if cut[1:] == "_" or (len(cut) == 2 and cut.isalpha()) or typed[:1] in "/·(0123456789":
                continue
            if is_slanted and not (may_slant and re.search(r"/|[^\W\d]{2}", typed)):
                continue
            is_symbol = key([mark for mark in marks if mark.char != "^"]) in self.vocabulary.declared
            unit = None if (is_symbol and "°" not in typed) or self.function() else unit_from(typed)
            if unit:
                self.position = stop
                return unit
        return None


def _multiplied(factors: list[Expr]) -> Expr:
    return functools.reduce(lambda left, right: Binary("*", left, right), factors)


def _arguments(marks: Marks, function: str) -> list[Marks]:
    """Semicolons part them, or else commas. A comma between digits is then a decimal one only if a space tells so."""
    text = tex.outside_brackets(marks)
    cuts = [index for index, char in enumerate(text) if char == ";"]
    if not cuts and FUNCTIONS[function].arity[0] > 1:
        cuts = [index for index, char in enumerate(text) if char == ","]
        between_digits = [i for i in cuts if re.fullmatch(r"\d,\d", text[i - 1 : i + 2]) and not marks[i + 1].spaced]
        others = [index for index in cuts if index not in between_digits]
        if between_digits and len(cuts) > 1:
            if not others or not all(
                text[i + 1 : i + 2] == " " or any(m.spaced for m in marks[i + 1 : i + 2]) for i in others
            ):
                raise Unread(
                    in_all_languages("A comma in {function}(…) may be a decimal one or part the arguments."),
                    function=function,
                )
            cuts = others
    return [marks[start + 1 : end] for start, end in zip([-1, *cuts], [*cuts, len(marks)], strict=True)]
