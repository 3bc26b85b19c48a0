"""Formulas of a spreadsheet, each with the value that it will show, so that a workbook is saved with true values.

>>> cells = Cells()
>>> side = cells.entry("side")
>>> area = cells.add(when(call("ISNUMBER", side), infix(side, "*", side), "?"), "area")
>>> cells[1].formula.written(["A1"])
'IF(ISNUMBER(A1),A1*A1,"?")'
>>> area.value(cells.values(cells, {0: 3.0}))
9.0
"""

import decimal
import functools
import math
import operator
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from recupera.errors import Problem, RuleError
from recupera.language import days

COMPARISON, JOIN, SUM, PRODUCT, ATOM = range(5)  # how tightly a formula's outermost operator binds
BINDING = {"&": JOIN, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}
ERRORS = (ArithmeticError, ValueError)  # stand for #DIV/0!, #NUM! and the like
_MOST_OPERANDS, _DEEPEST, _LONGEST_FORMULA = 255, 64, 8192  # Excel's limits
# A text in a formula holds 255 characters, of which a rare one counts as two. XlsxWriter rewrites SORT( even in quotes.
_PIECE = re.compile(r".(?:[^(]|(?<![A-Z])\(){0,126}", re.DOTALL)
_CHUNK = 20
_MARK = "\0"  # around the number of a cell, until a layout gives it an address
_VARIES: Any = object()


def _operator(sign: str) -> Callable[["Term", "Operand"], "Term"]:
    return lambda left, right: infix(left, sign, right)


class Term:
    """A formula or a part of one. `value` takes the values of all cells; `fixed` is its value if that cannot vary."""

    __slots__ = ("binding", "depth", "fixed", "text", "value")

    def __init__(self, text: str, value: Callable[[Any], Any], binding: int = ATOM, depth: int = 0) -> None:
        self.text, self.value, self.binding, self.depth, self.fixed = text, value, binding, depth, _VARIES

    @property
    def is_fixed(self) -> bool:
        return self.fixed is not _VARIES

    __add__, __sub__, __mul__, __truediv__ = map(_operator, "+-*/")
    __lt__, __le__, __ge__ = map(_operator, ["<", "<=", ">="])

    def __abs__(self) -> "Term":
        return call("ABS", self)

    def __and__(self, other: "Term") -> "Term":
        return all_of(self, other)

    def references(self) -> list[int]:
        return list(map(int, self.text.split(_MARK)[1::2]))

    def bracketed(self, least: int) -> str:
        return f"({self.text})" if self.binding < least else self.text

    def written(self, addresses: Mapping[int, str] | Sequence[str], title: str = "") -> str:
        """Raises if it is more than Excel holds."""
        parts = self.text.split(_MARK)
        parts[1::2] = [addresses[int(number)] for number in parts[1::2]]
        text = "".join(parts)
        if len(text) >= _LONGEST_FORMULA or self.depth > _DEEPEST:
            raise unexportable(title, "its formula is too long for a cell", "Split it over several quantities.")
        return text


Operand = Term | str | float | bool


def unexportable(name: str, cause: str, hint: str = "") -> RuleError:
    return RuleError(Problem("unexportable", f"{name} cannot be exported: {cause}.", None, hint, values={"name": name}))


def term(operand: Operand) -> Term:
    """A constant as a formula. A text is quoted, so nothing in it is ever read as a formula."""
    return operand if isinstance(operand, Term) else _constant(operand)


@functools.lru_cache(1 << 12, typed=True)
def _constant(operand: str | float | bool) -> Term:
    value: Any = operand
    if isinstance(operand, str):
        value = re.sub(r"[\x00-\x09\x0b-\x1f\ud800-\udfff\ufffe\uffff]", " ", operand)
        pieces = [piece.replace('"', '""') for piece in _PIECE.findall(value)] or [""]
        text, binding = "&".join(f'"{piece}"' for piece in pieces), JOIN if pieces[1:] else ATOM
    elif isinstance(operand, bool):
        text, binding = str(operand).upper(), ATOM
    else:
        value = float(operand)
        digits = repr(abs(value)).upper().removesuffix(".0")
        text, binding = f"(-{digits})" if value < 0 else digits, ATOM
    constant = Term(text, lambda values: value, binding)
    constant.fixed = value
    return constant


def combined(text: str, compute: Callable[..., Any], operands: Sequence[Term], binding: int = ATOM) -> Term:
    """A formula whose value is `compute` of all of its operands' values."""
    getters = [operand.value for operand in operands]
    depth = max((operand.depth for operand in operands), default=0) + (binding == ATOM)
    if len(operands) > _MOST_OPERANDS:
        depth = _DEEPEST + 1
    return Term(text, lambda values: compute(*[get(values) for get in getters]), binding, depth)


def as_text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return "" if value is None else value if isinstance(value, str) else f"{value:.15G}"


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _same(a: Any, b: Any) -> bool:
    return a.lower() == b.lower() if isinstance(a, str) and isinstance(b, str) else bool(a == b)


def _round(number: float, places: float) -> float:
    exact = decimal.Decimal(repr(number)).scaleb(int(places))
    return float(exact.to_integral_value(decimal.ROUND_HALF_UP).scaleb(-int(places)))


# The functions that hold the program's own together. Those of the language are in its table.
_CALLS: dict[str, Callable[..., Any]] = {
    "ABS": abs,
    "AND": lambda *truths: all(truths),
    "COUNT": lambda *values: sum(map(_is_number, values)),
    "DAY": lambda number: days.date_of(number).day,
    "EXACT": lambda a, b: as_text(a) == as_text(b),
    "FIND": lambda part, text: text.index(part) + 1,
    "INT": math.floor,
    "ISLOGICAL": lambda value: isinstance(value, bool),
    "ISNUMBER": _is_number,
    "LEN": len,
    "LOG10": math.log10,
    "MAX": lambda *values: max(filter(_is_number, values), default=0),
    "MID": lambda text, start, length: text[int(start) - 1 : int(start + length) - 1],
    "MIN": lambda *values: min(filter(_is_number, values), default=0),
    "MONTH": lambda number: days.date_of(number).month,
    "NA": lambda: float("not available"),
    "NOT": operator.not_,
    "OR": lambda *truths: any(truths),
    "POWER": math.pow,
    "ROUND": _round,
    "SIGN": lambda x: (x > 0) - (x < 0),
    "SUBSTITUTE": str.replace,
    "TRIM": lambda value: " ".join(filter(None, as_text(value).split(" "))),
    "YEAR": lambda number: days.date_of(number).year,
}
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "&": lambda a, b: as_text(a) + as_text(b),
    "=": _same,
    "<>": lambda a, b: not _same(a, b),
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
}


def _folded(made: Term, operands: Sequence[Term]) -> Term:
    if operands and all(operand.is_fixed for operand in operands):
        try:
            return term(made.value(()))
        except (*ERRORS, TypeError):  # it stands where no case leads
            pass
    return made


def _called(name: str, operands: Sequence[Term]) -> str:
    return f"{name}({','.join(operand.text for operand in operands)})"


def call(name: str, *operands: Operand) -> Term:
    terms = list(map(term, operands))
    return _folded(combined(_called(name, terms), _CALLS[name], terms), terms)


def infix(left: Operand, sign: str, right: Operand) -> Term:
    a, b, binding = term(left), term(right), BINDING.get(sign, COMPARISON)
    if sign in ("+", "-") and b.text == "0":
        return a
    text = a.bracketed(max(binding, JOIN)) + sign + b.bracketed(binding + 1)
    return _folded(combined(text, _OPERATORS[sign], (a, b), binding), (a, b))


def _lazy(name: str, operands: Sequence[Term], value: Callable[[Any], Any]) -> Term:
    made = combined(_called(name, operands), bool, operands)
    made.value = value
    return made


def when(condition: Operand, then: Operand, otherwise: Operand) -> Term:
    test, a, b = term(condition), term(then), term(otherwise)
    if test.is_fixed or a.text == b.text:
        return b if test.is_fixed and not test.fixed else a
    return _lazy("IF", (test, a, b), lambda values: a.value(values) if test.value(values) else b.value(values))


def choose(position: Term, options: Sequence[Operand]) -> Term:
    terms = list(map(term, options))
    if position.is_fixed and _is_number(position.fixed):
        return terms[int(position.fixed) - 1]
    if len(terms) > _CHUNK:  # LibreOffice chooses among 30 at most
        parts = [
            choose(infix(position, "-", start), terms[start : start + _CHUNK]) for start in range(0, len(terms), _CHUNK)
        ]
        return choose(call("INT", infix(infix(position, "+", _CHUNK - 1), "/", _CHUNK)), parts)
    return _lazy("CHOOSE", (position, *terms), lambda values: terms[int(position.value(values)) - 1].value(values))


def unless_error(attempt: Term, instead: Operand) -> Term:
    other = term(instead)

    def value(values: Any) -> Any:
        try:
            found = attempt.value(values)
        except ERRORS:
            return other.value(values)
        return other.value(values) if isinstance(found, float) and not math.isfinite(found) else found

    return attempt if attempt.is_fixed else _lazy("IFERROR", (attempt, other), value)


def _junction(name: str, deciding: bool, operands: Iterable[Operand]) -> Term:
    terms = {one.text: one for one in map(term, operands) if one.fixed is not (not deciding)}
    if any(one.fixed is deciding for one in terms.values()):
        return term(deciding)
    return call(name, *terms.values()) if len(terms) > 1 else next(iter(terms.values()), term(not deciding))


def all_of(*conditions: Operand) -> Term:
    """Every condition is computed, so none may raise an error."""
    return _junction("AND", False, conditions)


def any_of(*conditions: Operand) -> Term:
    return _junction("OR", True, conditions)


def total(operands: Iterable[Operand], sign: str = "+") -> Term:
    """With `&`, their text end to end."""
    nothing = term("" if sign == "&" else 0)
    terms = [one for one in map(term, operands) if one.text != nothing.text] or [nothing]
    if len(terms) == 1:
        return terms[0]
    compute = (lambda *values: "".join(map(as_text, values))) if sign == "&" else lambda *values: sum(values)
    text = sign.join(one.bracketed(BINDING[sign]) for one in terms)
    return _folded(combined(text, compute, terms, BINDING[sign]), terms)


def date_text(day: Term) -> Term:
    """Year-month-day. The codes of TEXT differ with the spreadsheet's language."""
    month, number = (
        call("MID", infix(infix(call(part, day), "+", 100.0), "&", ""), 2.0, 2.0) for part in ("MONTH", "DAY")
    )
    return total([call("YEAR", day), "-", month, "-", number], "&")


class Cell(NamedTuple):
    """`title` says what it holds. An entry, which the user types in, has no formula."""

    number: int
    title: str
    formula: Term | None


class Cells(list[Cell]):
    """Each after those that it refers to. They get their places when a workbook is laid out."""

    def __init__(self) -> None:
        self._references: dict[tuple[str, str | None], Term] = {}

    def entry(self, title: str) -> Term:
        return self._kept(title, None)

    def add(self, formula: Term, title: str) -> Term:
        """A reference to a cell with this formula; a constant stays as it is."""
        return formula if formula.is_fixed else self._kept(title, formula)

    def reference(self, number: int) -> Term:
        return Term(f"{_MARK}{number}{_MARK}", operator.itemgetter(number))

    def _kept(self, title: str, formula: Term | None) -> Term:
        key = (title, formula.text if formula else None)
        if key not in self._references:
            self._references[key] = self.reference(len(self))
            self.append(Cell(len(self), title, formula))
        return self._references[key]

    def name_after(self, entries: Iterable[Term], title: str) -> None:
        """Puts a title in front of that of each formula that rests on these entries."""
        resting = {number for entry in entries for number in entry.references()}
        for cell in self[min(resting) :]:
            if cell.formula and not resting.isdisjoint(cell.formula.references()):
                resting.add(cell.number)
                self[cell.number] = cell._replace(title=f"{title}, {cell.title}")

    def first(self, cases: Sequence[tuple[Operand, Operand]], otherwise: Operand, title: str) -> Term:
        """The value of the first (condition, value) that holds. A long chain is cut into cells."""
        found, length = term(otherwise), 0
        for condition, value in reversed(cases):
            if length >= _CHUNK or len(found.text) > _LONGEST_FORMULA // 4:
                found, length = self.add(found, title), 0
            found, length = when(condition, value, found), length + 1
        return found

    def joined(self, cases: Sequence[tuple[Operand, Operand]], separator: str, title: str) -> Term:
        """The texts of each (condition, text) that holds. Excel 2016 has no TEXTJOIN."""
        parts: list[Term] = []
        for condition, text in cases:
            if len(parts) >= _CHUNK or sum(len(part.text) for part in parts) > _LONGEST_FORMULA // 4:
                parts = [self.add(total(parts, "&"), title)]
            parts.append(when(condition, total([separator, text], "&"), ""))
        return self.add(call("MID", total(parts, "&"), len(separator) + 1, 32_000), title)

    def behind(self, formulas: Iterable[Term]) -> list[Cell]:
        """The cells that these formulas rest on, in order. A workbook needs no others."""
        needed = {number for formula in formulas for number in formula.references()}
        for cell in reversed(self):
            if cell.formula and cell.number in needed:
                needed.update(cell.formula.references())
        return [cell for cell in self if cell.number in needed]

    def values(self, cells: Iterable[Cell], typed: Mapping[int, Any]) -> list[Any]:
        """By number, what these cells show when the entries hold what is `typed`."""
        values: list[Any] = [None] * len(self)
        for number, _, formula in cells:
            values[number] = formula.value(values) if formula else typed.get(number)
        return values
