"""LaTeX derived from a formula's tree. Text from rule files never passes through as commands."""

import re
import unicodedata
from collections.abc import Callable, Mapping

from recupera.language import syntax
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word
from recupera.render.symbols import GREEK, is_plain_symbol
from recupera.rules.model import Quantity
from recupera.units import pretty_unit

_ESCAPES = {
    **{mark: "\\" + mark for mark in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "\n": " "},
}
_RELATIONS = {
    "<": "<",
    "<=": r"\le",
    ">": ">",
    ">=": r"\ge",
    "==": "=",
    "!=": r"\ne",
    "in": r"\in",
    "not in": r"\notin",
}
_FENCES = {"abs": ("|", "|"), "floor": (r"\lfloor ", r"\rfloor "), "ceil": (r"\lceil ", r"\rceil ")}
_FUNCTIONS = {"exp": r"\exp", "ln": r"\ln", "log10": r"\log_{10}", "min": r"\min", "max": r"\max", "sum": r"\sum"}


def escape(text: str) -> str:
    return "".join(_ESCAPES.get(character, character) for character in text)


def escape_prose(text: str) -> str:
    """Also spells out the Greek letters and signs that pdfLaTeX does not take as text."""

    def spelt(found: re.Match[str]) -> str:
        words = unicodedata.name(found[0], "").split()
        letter = words[-1].replace("LAMDA", "LAMBDA") if words else ""
        name = letter.title() if "CAPITAL" in words else letter.lower()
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
    digits, _, power = text.lower().partition("e")
    if text in ("infinity", "inf"):
        return r"\infty"
    return rf"{digits} \cdot 10^{{{int(power)}}}" if power else digits


def unit(text: str) -> str:
    return rf"\;\text{{{escape(pretty_unit(text))}}}" if pretty_unit(text) else ""


class Typesetter:
    """`spell` may give LaTeX for any node, such as the value of a name."""

    def __init__(self, quantities: Mapping[str, Quantity], spell: Callable[[Expr], str | None] | None = None) -> None:
        self.quantities, self.spell = quantities, spell

    def word(self, text: str) -> str:
        return rf"\text{{{escape(text)}}}"

    def __call__(self, expr: Expr) -> str:
        if self.spell and (spelt := self.spell(expr)) is not None:
            return spelt
        return self.plain(expr)

    def plain(self, expr: Expr) -> str:
        """The node as it is printed, with `spell` applied to its parts only."""
        level = syntax.binding(expr)
        match expr:
            case Number(text):
                return number(text)
            case Word(text):
                return self.word(text)
            case Truth(value):
                return self.word("yes" if value else "no")
            case Name(name):
                return symbol_of(self.quantities[name])
            case Given(name):
                return rf"{self.word('given')}\left({symbol_of(self.quantities[name])}\right)"
            case Unary("()", operand):
                return rf"\left({self(operand)}\right)"
            case Unary("-", operand):
                return "-" + self.after_sign(operand, level)
            case Unary(_, operand):
                return self.word("not") + r"\;" + self.part(operand, level)
            case Binary():
                return self.binary(expr)
            case Call():
                return self.call(expr)
            case Compare(ops, operands):
                rest = (f" {_RELATIONS[op]} {self(operand)}" for op, operand in zip(ops, operands[1:], strict=True))
                return self(operands[0]) + "".join(rest)
            case Member(op, operands):
                return rf"{self(operands[0])} {_RELATIONS[op]} \left\{{{self.listed(operands[1:])}\right\}}"
            case Logic(op, operands):
                return rf" \;{self.word(op)}\; ".join(self.part(operand, level + 1) for operand in operands)

    def part(self, operand: Expr, least: int) -> str:
        return self(Unary("()", operand) if syntax.binding(operand) < least else operand)

    def after_sign(self, operand: Expr, least: int) -> str:
        text = self.part(operand, least)
        return rf"\left({text}\right)" if text.startswith("-") else text

    def listed(self, operands: tuple[Expr, ...]) -> str:
        return r",\, ".join(map(self, operands))

    def binary(self, expr: Binary) -> str:
        op, left, right = expr.op, expr.left, expr.right
        if op == "^":
            base = self.part(left, syntax.ATOM)
            # A base such as 2·10^3, or a number with its sign, needs brackets that its node does not show.
            base = (
                rf"\left({base}\right)"
                if base.startswith("-") or (r"\cdot" in base and not syntax.children(left))
                else base
            )
            return f"{{{base}}}^{{{self(syntax.bare(right))}}}"
        if op == "/":
            before = ""
            if isinstance(left, Binary) and left.op == "*" and not (self.spell and self.spell(left)):
                before, left = self.part(left.left, syntax.binding(left)) + r" \cdot ", left.right
            return rf"{before}\frac{{{self(syntax.bare(left))}}}{{{self(syntax.bare(right))}}}"
        level = syntax.binding(expr)
        sign = r"\cdot" if op == "*" else op
        return f"{self.part(left, level)} {sign} {self.after_sign(right, level + 1)}"

    def call(self, call: Call) -> str:
        inside = self.listed(call.operands)
        if call.function == "sqrt":
            return rf"\sqrt{{{inside}}}"
        opening, closing = _FENCES.get(call.function, ("(", ")"))
        name = "" if call.function in _FENCES else _FUNCTIONS.get(call.function, rf"\mathrm{{{call.function}}}")
        return rf"{name}\left{opening}{inside}\right{closing}"
