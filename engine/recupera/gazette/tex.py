r"""LaTeX as the row of marks that it prints. What does not show on paper, such as a group's braces, is dropped.

>>> marks = marks_of(r"\left( \eta_{\text{hx}} \right) \times {2}")
>>> shape(marks), latex_of(marks)
('(η_)·2', '(\\eta_{hx}) \\cdot 2')
"""

import functools
import itertools
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream, LatexWalkerError
from pylatexenc.macrospec import LatexContextDb

from recupera import limits
from recupera.language.symbols import ACCENTS, GREEK

# Marks that are no character of their own. A narrow space is " ", and the end of a row is "\n".
FRACTION, ROOT, ACCENT, UNKNOWN, GAP, CASES, END_CASES = "⁄", "√", "ˆ", "�", "\t", "⎧", "⎫"
RELATIONS = "=<>≤≥≠"
OPERATORS = "+-·*/÷"
OPENING, CLOSING = "([{⌊⌈", ")]}⌋⌉"

_WRITTEN = {
    **{letter: f"\\{name}" for name, letter in GREEK.items()},
    **{"·": r"\cdot", "÷": r"\div", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "∑": r"\sum", "∞": r"\infty"},
    **{"⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil", "∧": r"\land", "∨": r"\lor", "¬": r"\neg"},
    **{"{": r"\{", "}": r"\}", "%": r"\%", "#": r"\#", "$": r"\$", "ℓ": r"\ell", " ": r"\,", GAP: r"\quad"},
    **{"\n": r"\\", CASES: r"\begin{cases}", END_CASES: r"\end{cases}"},
}
_MACROS = {
    **{written[1:]: char for char, written in _WRITTEN.items()},
    **dict.fromkeys(("times", "bullet", "centerdot", "cdotp"), "·"),
    **dict.fromkeys(("leq", "leqslant", "leqq"), "≤"),
    **dict.fromkeys(("geq", "geqslant", "geqq"), "≥"),
    **dict.fromkeys(("vert", "lvert", "rvert", "mid"), "|"),
    **dict.fromkeys((" ", "\n", ";", ":", ">", "thinspace", "enspace", "medspace", "thickspace", "space"), " "),
    **dict.fromkeys(("qquad", "hfill", "eqno", "leqno"), GAP),
    **{"neq": "≠", "lt": "<", "gt": ">", "ast": "*", "star": "*", "prime": "'", "circ": "°", "degree": "°"},
    **{"lbrace": "{", "rbrace": "}", "lbrack": "[", "rbrack": "]", "wedge": "∧", "vee": "∨", "lnot": "¬"},
    **{"varDelta": "Δ", "triangle": "Δ", "varPhi": "Φ", "euro": "€", "cr": "\n", "slash": "/", "coloneqq": "="},
}
_CHARACTERS = {
    **dict.fromkeys("⋅∙•×", "·"),
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("~\u00a0\u2002\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f", " "),
    **dict.fromkeys("\u2001\u2003", GAP),
    **dict.fromkeys("\u200b\u200c\u200d\u00ad\u2060\u2061\ufeff", ""),
    **{"∗": "*", "⩽": "≤", "≦": "≤", "⩾": "≥", "≧": "≥", "∆": "Δ", "µ": "μ", "′": "'", "″": "''", "∕": "/", "⁄": "/"},
    **{"∣": "|", "∘": "°", "\u2062": " ", "\u2063": ",", "≔": "="},
}
_NO_MACROS = LatexContextDb()  # so that ~ and & come as characters
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))
_LOWERED = dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
_TEXT = ("text", "textrm", "textit", "textbf", "textnormal", "textsf", "texttt", "mbox", "hbox")
_UPRIGHT = ("mathrm", "operatorname", "mathsf", "mathtt", "mathup")
_FONTS = ("mathit", "mathbf", "boldsymbol", "bm", "mathnormal", "boxed", "mathop", "ensuremath")
_UNSEEN = re.compile(r"left|right|middle|[bB]igg?[lrm]?|(display|text|script)style|(no)?limits|nonumber|notag|!|it|bf")
_NAMED = ("min", "max", "exp", "ln", "log", "lg", "sin", "cos", "tan")
_ROWS = re.compile(r"(align(ed|at)?|gather(ed)?|eqnarray|equation|split|multline|displaymath|array|d?cases)\*?")


class Mark(NamedTuple):
    """`parts` are what a fraction, a root, a script or an accent holds. `name` is that of an accent or unknown mark."""

    char: str
    upright: bool = False
    spaced: bool = False  # a space was typed before it, which LaTeX does not print
    parts: "tuple[tuple[Mark, ...], ...]" = ()
    name: str = ""


Marks = Sequence[Mark]


class Unread(Exception):
    """A formula has two readings, or none. `cause` says which, by language."""

    def __init__(self, cause: Mapping[str, str], **fields: object) -> None:
        self.cause = {lang: text.format(**fields) if fields else text for lang, text in cause.items()}
        super().__init__(self.cause["en"])


def shape(marks: Marks) -> str:
    """One character for each mark, so that a position in it is one in the marks."""
    return "".join([mark.char for mark in marks])


def stripped(marks: Marks, chars: str = " \t&") -> Marks:
    text = shape(marks)
    return marks[len(text) - len(text.lstrip(chars)) : len(text.rstrip(chars))]


def outside_brackets(marks: Marks) -> str:
    """The shape, with all that stands between brackets hidden."""
    depth, chars = 0, []
    for mark in marks:
        depth -= mark.char in CLOSING
        chars.append("…" if depth > 0 else mark.char)
        depth += mark.char in OPENING
    return "".join(chars)


def plain(marks: Marks) -> str:
    """As a line of text, for a unit or a few words."""

    def typed(mark: Mark) -> str:
        if mark.char == FRACTION:
            return f"{plain(mark.parts[0])}/({plain(mark.parts[1])})"
        return plain(mark.parts[0]) if mark.char == "^" else mark.char + "".join(map(plain, mark.parts))

    return " ".join("".join(map(typed, marks)).split())


def readable(latex: str) -> str:
    """On one line for a terminal, with Greek letters and signs as they print."""

    def line(marks: Marks, tight: bool = False) -> str:
        text = ""
        for mark in stripped(marks):
            parts = [line(part, mark.char in "_^") for part in mark.parts]
            held = [part if re.fullmatch(r"[\w,.*']+|\([^()]*\)", part) else f"({part})" for part in parts]
            is_sign = mark.char in f"{RELATIONS}+-·*÷∧∨" and not tight and text.rstrip()[-1:] not in "([{=·"
            if mark.char == FRACTION:
                text += f" {held[0]}/{held[1]} "
            elif mark.char == ACCENT:
                text += parts[0] + {"dot": "\u0307", "bar": "\u0304", "hat": "\u0302", "tilde": "\u0303"}[mark.name]
            elif parts:
                text = text.rstrip() + f"{parts[1] if parts[1:] else ''}{mark.char}{held[0]} "
            else:
                text += (
                    f" {mark.char} "
                    if is_sign
                    else mark.name or mark.char + " " * (mark.char in ",;" and not tight and not text[-1:].isdigit())
                )
        return re.sub(r"(?<=[(\[{]) | (?=[)\]};,])|(?<=min|max|exp|.ln) (?=[(\[])", "", " ".join(text.split()))

    return line(marks_of(latex))


def in_plain(prose: str) -> str:
    """Prose with the formulas between its dollar signs as plain text."""
    return re.sub(r"\$([^$]+)\$", lambda inline: plain(marks_of(inline[1])), prose)


@functools.lru_cache(maxsize=4096)
def marks_of(latex: str) -> tuple[Mark, ...]:
    """It never fails: what cannot be taken in is an unknown mark."""
    if len(latex) > limits.PRINTED_FORMULA_LENGTH:
        return (Mark(UNKNOWN, name=r"\toolong"),)
    try:
        return tuple(_Reader(latex).row(None, "math"))
    except RecursionError:
        return (Mark(UNKNOWN, name=r"\toolong"),)


def compares(latex: str) -> str:
    """Its first = or other sign of comparison, those in an index aside. Empty if it has none."""
    text = shape(marks_of(latex))
    found = re.search(f"[{RELATIONS}]", latex if UNKNOWN in text else text)
    return found[0] if found else ""


def _tokens(latex: str) -> Iterator[tuple[str, str]]:
    """Each kind and text. A law has per cents where LaTeX has comments."""
    latex = re.sub(r"(?<!\\)%", r"\\%", latex.replace("\n", " "))
    walker, position = LatexWalker(latex, latex_context=_NO_MACROS), 0
    while True:
        try:
            token = walker.get_token(position)
        except LatexWalkerEndOfStream:
            return
        except (LatexWalkerError, IndexError):
            yield "macro", "broken"
            return
        if token.pre_space:
            yield from (("char", char) for char in token.pre_space)
        yield token.tok, token.arg
        position = token.pos + token.len - len(getattr(token, "post_space", ""))


class _Reader:
    """`mode` is math, upright or text. Only in text do typed spaces print."""

    def __init__(self, latex: str) -> None:
        self.pending = list(_tokens(latex))[::-1]
        self.depth = 0

    def row(self, end: str | None, mode: str) -> list[Mark]:
        self.depth += 1
        if self.depth > limits.PRINTED_FORMULA_DEPTH:
            raise RecursionError
        marks: list[Mark] = []
        spaced = False
        while self.pending and end not in (self.pending[-1][0], self.pending[-1]):
            kind, text = self.pending[-1]
            if kind == "char" and text in " \t" and mode != "text":
                spaced = bool(self.pending.pop())
            elif kind == "macro" and text == "over":
                self.pending.pop()
                self.depth -= 1
                return [Mark(FRACTION, parts=(tuple(marks), tuple(self.row(end, mode))))]
            elif kind == "macro" and text == "rm":
                mode = "upright"
                self.pending.pop()
            else:
                for mark in self.next(mode, marks):
                    _append(marks, mark._replace(spaced=True) if spaced else mark)
                    spaced = False
        if self.pending:
            self.pending.pop()
        elif end:
            marks.append(Mark(UNKNOWN, name=r"\unclosed"))
        self.depth -= 1
        return marks

    def skip_spaces(self) -> None:
        while self.pending[-1:] == [("char", " ")]:
            self.pending.pop()

    def accept(self, char: str) -> bool:
        self.skip_spaces()
        return self.pending[-1:] == [("char", char)] and bool(self.pending.pop())

    def argument(self, mode: str) -> tuple[Mark, ...]:
        self.skip_spaces()
        return tuple(self.next(mode, [])) if self.pending else ()

    def next(self, mode: str, before: list[Mark]) -> list[Mark]:
        kind, text = self.pending.pop()
        if kind == "brace_open":
            return self.row("brace_close", mode)
        if kind == "begin_environment":
            return self.environment(text, before)
        if kind == "macro":
            return self.macro(text, mode)
        if kind != "char":
            return [Mark(UNKNOWN, name=r"\unclosed")]
        if text in "_^":
            return [Mark(text, parts=(self.argument(mode),))]
        for script, table in (("^", _RAISED), ("_", _LOWERED)):
            if text in table:
                digits = [Mark(table[text])]
                while self.pending and self.pending[-1][1] in table:
                    digits.append(Mark(table[self.pending.pop()[1]]))
                return [Mark(script, parts=(tuple(digits),))]
        if text in (ROOT, FRACTION, ACCENT, CASES, END_CASES) and text not in _CHARACTERS:
            return [Mark(UNKNOWN, name=text)]
        if "\U0001d400" <= text <= "\U0001d7ff" or text == "ℎ":  # Word's italic letters
            text = unicodedata.normalize("NFKC", text)
        return [Mark(char, mode != "math") for char in _CHARACTERS.get(text, text)]

    def macro(self, name: str, mode: str) -> list[Mark]:
        if name in _MACROS:
            return [Mark(_MACROS[name], mode != "math")]
        if name in _NAMED:
            return [Mark(" "), *(Mark(char, True) for char in name), Mark(" ")]
        if name in (*_TEXT, *_UPRIGHT, *_FONTS):
            return list(self.argument("text" if name in _TEXT else "upright" if name in _UPRIGHT else mode))
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            return [Mark(FRACTION, parts=(self.argument(mode), self.argument(mode)))]
        if name == "sqrt":
            degree = tuple(self.row(("char", "]"), mode)) if self.accept("[") else ()  # type: ignore[arg-type]
            return [Mark(ROOT, parts=(self.argument(mode), degree))]
        accent = {"overline": "bar", "widehat": "hat", "widetilde": "tilde"}.get(name, name)
        if accent in ACCENTS:
            return [Mark(ACCENT, parts=(self.argument(mode),), name=accent)]
        if name == "tag":
            self.accept("*")
            return [Mark(GAP), Mark("("), *stripped(self.argument("text"), "() "), Mark(")"), Mark(GAP)]
        if name in ("label", "hspace", "phantom", "vphantom"):
            self.accept("*")
            self.argument(mode)
            return [Mark(GAP)] if name == "hspace" else []
        if _UNSEEN.fullmatch(name):
            if name in ("left", "right"):
                self.accept(".")
            return []
        return [Mark(UNKNOWN, name=f"\\{name}")]

    def environment(self, name: str, before: list[Mark]) -> list[Mark]:
        if name.startswith(("array", "alignat")):
            self.argument("math")
        rows = self.row("end_environment", "math")
        if not _ROWS.fullmatch(name):
            return [Mark(UNKNOWN, name=r"\matrix")]
        if shape(before).rstrip().endswith("{"):
            del before[shape(before).rindex("{") :]
        elif not name.endswith("cases"):
            return rows
        return [Mark(CASES), *rows, Mark(END_CASES)]


def _append(marks: list[Mark], mark: Mark) -> None:
    """Joins what is typed in two characters, and runs of spaces."""
    pair = marks[-1].char + mark.char if marks else ""
    joined = {"<=": "≤", ">=": "≥", ":=": "=", " \t": GAP, "\t ": GAP, "\t\t": GAP, "  ": " "}.get(pair)
    if joined:
        marks[-1] = marks[-1]._replace(char=joined)
    else:
        marks.append(mark)


def is_latin(mark: Mark) -> bool:
    return mark.char.isalpha() and mark.char < "ɐ"


def latex_of(marks: Marks, in_index: bool = False) -> str:
    """Tidy LaTeX that prints the same, and that `marks_of` reads back."""
    text = ""
    for is_word, group in itertools.groupby(stripped(marks), lambda mark: mark.upright and is_latin(mark)):
        run = list(group)
        word = shape(run)
        if is_word and not in_index:
            pieces = [f"\\{word}" if word in _NAMED else f"\\mathrm{{{word}}}"]
        else:
            pieces = list(map(_written, run))
        for mark, piece in zip(run, pieces, strict=False):
            is_sign = mark.char in f"{RELATIONS}+-·÷∧∨\t" and not in_index and text[-1:] not in "(["
            is_sign = is_sign and (mark.spaced or not re.search(r"\d[eE]$", text[-2:]))  # not in 1,5E-2
            after_macro = piece[:1].isalnum() and re.search(r"\\[A-Za-z]+$", text[-20:])
            keeps_space = mark.spaced and (text[-1:] in (",", ";") or (text[-1:] + piece).isalpha()) and not in_index
            text += f" {piece} " if is_sign else f" {piece}" if after_macro or keeps_space else piece
    text = re.sub(r"(?<=[^\\],)\\,|\\,(?=,)", "", text) if in_index else text
    text = re.sub(rf"(?:\\,)?(\\(?:{'|'.join(_NAMED)}))(?:\\,|(?![a-z]))", r"\1 ", text)
    return re.sub(r"(?<=[a-z]) (?=[(\[_])(?<!cdot )(?<!\\le )(?<!\\ge )", "", " ".join(text.split()))


def _written(mark: Mark) -> str:
    parts = [latex_of(part, in_index=mark.char == "_") for part in mark.parts]
    if mark.char == FRACTION:
        return f"\\frac{{{parts[0]}}}{{{parts[1]}}}"
    if mark.char == ROOT:
        return f"\\sqrt{f'[{parts[1]}]' if parts[1] else ''}{{{parts[0]}}}"
    if mark.char == ACCENT:
        return f"\\{mark.name}{{{parts[0]}}}"
    if parts:
        return f"{mark.char}{{{parts[0]}}}"
    return f"{mark.name} " if mark.name else _WRITTEN.get(mark.char, mark.char)
