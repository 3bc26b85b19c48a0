"""Splits a formula into tokens. Whatever has one meaning comes out in one spelling, however it was typed.

>>> [token.text for token in tokens("η_a – 2 × [x²]")]
['eta_a', '-', '2', '*', '(', 'x', '^', '2', ')', '']
"""

import re
import sys
import unicodedata
from typing import NamedTuple

_LETTER = "A-Za-zΑ-Ωα-ωµϑϕϵ∆"
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*(?P<unit>\[[^\[\]\n]+\]))?
      | (?P<name>[{_LETTER}][{_LETTER}0-9₀-₉_]*(?:\.[A-Za-z][A-Za-z0-9_]*)?)
      | (?P<word>"[^"\n]*"|'[^'\n]*')
      | (?P<power>⁻?[⁰¹²³⁴-⁹]+)
      | (?P<op><=|>=|==|!=|<>|=<|\*\*|&&|\|\||[-+*/^<>=(),;\[\]{{}}·⋅∙•×∗÷−–—‐‑≤⩽≥⩾≠√])
      | (?P<space>[\s\u200b\u00ad]+)
      | (?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
_SPELLINGS = {
    **dict.fromkeys("·⋅∙•×∗", "*"),
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("[{", "("),
    **dict.fromkeys("]}", ")"),
    **dict.fromkeys(("≤", "⩽", "=<"), "<="),
    **dict.fromkeys("≥⩾", ">="),
    **dict.fromkeys(("≠", "<>"), "!="),
    **{"**": "^", "÷": "/", "&&": "and", "||": "or", ";": ",", "√": "sqrt"},
}
# After a value, only an operator can stand, so these words are never taken from a quantity of that name.
_CONNECTIVES = {
    **dict.fromkeys(("and", "en", "et", "und"), "and"),
    **dict.fromkeys(("or", "of", "ou", "oder"), "or"),
    **{"in": "in", "not": "not"},
}
# Word processors curl the quotes.
_STRAIGHT = str.maketrans("“”„‘’‚", "\"\"\"'''")


class Token(NamedTuple):
    """`text` is the usual spelling of what was typed from `offset` up to `end`."""

    kind: str  # number, unit, name, word, op, other or end
    text: str
    offset: int
    end: int


def latin(text: str) -> str:
    """Greek letters by their names, and raised or lowered digits as plain ones.

    >>> latin("Δt₁₁"), latin("η_total")
    ('Deltat11', 'eta_total')
    """

    def spelt(character: str) -> str:
        if not ("Α" <= character <= "ω" and character.isalpha()):
            return character
        name = unicodedata.name(character).split()[-1].replace("LAMDA", "LAMBDA")
        return name.capitalize() if character.isupper() else name.lower()

    return text if text.isascii() else "".join(map(spelt, unicodedata.normalize("NFKC", text.replace("∆", "Δ"))))


def tokens(text: str) -> list[Token]:
    """All tokens but the spaces, and one of the kind `end`."""
    found: list[Token] = []
    for match in _TOKEN.finditer(text.translate(_STRAIGHT)):
        kind, typed = match.lastgroup or "", match[0]
        if kind in ("number", "unit"):
            parts = ("number", "unit")
            found += (Token(part, sys.intern(match[part]), *match.span(part)) for part in parts if match[part])
        elif kind == "power":
            signs = ["^", "-"] if typed.startswith("⁻") else ["^"]
            found += (Token("op", sign, match.start(), match.start()) for sign in signs)
            found.append(Token("number", latin(typed.lstrip("⁻")), *match.span()))
        elif kind != "space":
            spelling = _name(typed, found) if kind == "name" else _SPELLINGS.get(typed, typed)
            found.append(Token("name" if typed == "√" else kind, sys.intern(spelling), *match.span()))
    return [*found, Token("end", "", len(text), len(text))]


def ends_a_value(token: Token) -> bool:
    is_name = token.kind == "name" and token.text not in ("and", "or", "not", "in")
    return is_name or token.kind in ("number", "unit", "word") or token.text == ")"


def _name(typed: str, before: list[Token]) -> str:
    word = typed.lower()
    if before and ends_a_value(before[-1]):
        return _CONNECTIVES.get(word, latin(typed))
    is_not_in = word == "in" and len(before) > 1 and before[-1].text == "not" and ends_a_value(before[-2])
    return word if is_not_in else latin(typed)
