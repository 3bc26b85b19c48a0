"""Writes a formula as LaTeX. Text from rule files never passes through as commands."""

import re
from collections.abc import Iterable, Mapping

from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.symbols import GREEK
from recupera.language.syntax import Expr
from recupera.language.tokens import latin
from recupera.render.formulas.symbols import is_plain_symbol
from recupera.render.formulas.typesetting import FormulaWriter
from recupera.rules.model import Quantity, Value
from recupera.units import pretty_unit

_ESCAPES = {
    **{mark: "\\" + mark for mark in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "\n": " "},
}


def escape(text: str) -> str:
    return "".join(_ESCAPES.get(character, character) for character in text)


def escape_prose(text: str) -> str:
    """Also spells out the Greek letters and signs that pdfLaTeX does not take as text."""

    def spelt(found: re.Match[str]) -> str:
        name = latin(found[0])
        sign = {"≤": r"\le", "≥": r"\ge", "−": "-", "≠": r"\ne", "≈": r"\approx"}.get(found[0])
        return f"${sign}$" if sign else f"$\\{name}$" if name in GREEK else found[0]

    return re.sub("[\u0391-\u03c9≤≥−≠≈]", spelt, escape(text))


def symbol_of(quantity: Quantity) -> str:
    """The declared symbol with its words upright; the name itself if there is none that is safe."""
    if not quantity.symbol or not is_plain_symbol(quantity.symbol):
        return rf"\text{{{escape(quantity.name)}}}"
    return re.sub(
        r"\\mathrm\{[^{}]*\}|\\[A-Za-z]+|([A-Za-z]{2,})",
        lambda m: rf"\mathrm{{{m[1]}}}" if m[1] else m[0],
        quantity.symbol,
    )


def number(text: str) -> str:
    if text == syntax.PI:
        return r"\pi "
    digits, _, power = text.lower().partition("e")
    if text in ("infinity", "inf"):
        return r"\infty"
    return rf"{digits} \cdot 10^{{{int(power)}}}" if power else digits


def unit(text: str) -> str:
    return rf"\;\text{{{escape(pretty_unit(text))}}}" if pretty_unit(text) else ""


class Typesetter(FormulaWriter[str]):
    r"""Call it with a formula. The numbers among `values` take the place of their names.

    >>> from recupera.language.parser import parse_expression
    >>> print(Typesetter({})(parse_expression("ln(3 / 1[kW])")))
    \ln\left(\frac{3}{1\;\text{kW}}\right)
    """

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        values: Mapping[str, Value] | None = None,
        precision: Mapping[str, int] | None = None,
    ) -> None:
        self.quantities, self.values, self.precision = quantities, values or {}, precision or {}

    __call__ = FormulaWriter[str].write

    def number(self, text: str, in_unit: str = "") -> str:
        return number(text) + unit(in_unit)

    def word(self, text: str) -> str:
        return rf"\text{{{escape(text)}}}"

    keyword = word

    def name(self, name: str) -> str:
        return symbol_of(self.quantities[name])

    def given(self, name: str) -> str:
        return self.word("given") + self.fenced(symbol_of(self.quantities[name]))

    def listed(self, items: Iterable[str]) -> str:
        return r",\, ".join(items)

    def fenced(self, inside: str, pair: str = "()") -> str:
        return rf"\left{escape(pair[0])}{inside}\right{escape(pair[1])}"

    def prefix(self, row: Function, operand: str) -> str:
        return (row.notation.latex or rf"{self.word(row.name)}\;") + operand

    def infix(self, left: str, row: Function, right: str) -> str:
        return " ".join([left, row.notation.latex or rf"\;{self.word(row.name)}\;", right])

    def power(self, base: str, exponent: str, of: Expr) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def fraction(self, above: str, below: str) -> str:
        return rf"\frac{{{above}}}{{{below}}}"

    def call(self, row: Function, arguments: str) -> str:
        notation = row.notation
        if notation.radical:
            return rf"\sqrt{{{arguments}}}"
        if notation.latex_fences:
            return rf"\left{notation.latex_fences[0]}{arguments}\right{notation.latex_fences[1]}"
        below = f"_{{{escape(notation.subscript)}}}" if notation.subscript else ""
        return (notation.latex or rf"\mathrm{{{escape(row.name)}}}") + below + self.fenced(arguments)
