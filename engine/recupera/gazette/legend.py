"""The lines of a legend: a symbol, what it means, and its unit.

>>> [tuple(one)[:3] for one in meanings("$q_v$ the flow of the fan, in m ³ /h;", Place("a.md", 1), in_legend=False)]
[('q_{v}', 'the flow of the fan', 'm3/h')]
"""

import re
from typing import NamedTuple

from recupera.errors import Place
from recupera.gazette import tex
from recupera.gazette.symbols import is_one_symbol, symbol_of
from recupera.units import typed_unit

# A symbol that a scan has left without its dollar signs.
BARE_SYMBOL = r"(?:[Δ∆] ?)?[^\W\d_]{1,6}(?:[_^](?:\{[^{}$]{1,60}\}|\*|\w{1,12}))+"
_TERM = rf"\$([^$]+)\$|({BARE_SYMBOL})|((?:[Δ∆] ?)?[^\W\d_]{{1,6}}\*?)(?=[\s:])"
_LINE = re.compile(rf"(?:{_TERM})(\s*[:=–—-]\s+|\s*\t\s*|\s+(?:is|ist|est)\s+|\s*(?<=\$)|\s+)(\S.*)")
_NEXT = re.compile(rf"(?<=;)\s+(?=(?:\$[^$]+\$|{BARE_SYMBOL})\s)")
_PIECE = r"(?:[^\W\d_]|[°€%])+(?: ?\^?\{?[-⁻]?[1-4²³¹]\}?(?![\d.,]\d))?"
_FACTOR = rf"(?:{_PIECE}|\({_PIECE}(?: ?[·.*/] ?{_PIECE}){{0,4}}\))"
_IN_UNIT = re.compile(rf"\b(?:in|en) ((?:1 ?/ ?)?{_PIECE}(?:(?: ?[/·*] ?|\.){_FACTOR}){{0,4}})|\b({_PIECE}/{_FACTOR})")
_IN_BRACKETS = re.compile(
    r"(?<![\w/])\((?:in |en )?((?:[^()]|\([^()]*\)){1,24})\)|\[([^\[\]]{1,24})\]|\t([^\t]{1,24})$"
)
_ALSO_WORDS = ("a", "an", "ans", "in", "u", "U", "A", "C", "d", "l", "t", "F", "second", "foot", "bar", "rev")


class LegendLine(NamedTuple):
    symbol: str
    label: str
    unit: str | None
    place: Place


def unit_from(typed: str) -> str | None:
    """A printed unit as a rule file declares it; None if it is none."""
    text = re.sub(r"[\^{}]| (?=[\d²³/·.*)])|(?<=[/·.*(°]) ", "", typed.strip()).translate(str.maketrans("²³·.", "23**"))
    if text in ("-", "–", "—", "−"):
        return "-"
    if text == "°":
        return "deg"
    if text.count("/") == 2 and "(" not in text:
        text = text.replace("/", "/(", 1) + ")"  # W/m³/s
    is_unit = re.search(r"[^\W\d_]|[%€]", text) and typed_unit(text)
    return text.replace("°C", "degC").replace("€", "EUR") if is_unit else None


def meanings(line: str, place: Place, in_legend: bool) -> list[LegendLine]:
    """Empty if the line is none of a legend. Outside one, a plain word is not taken for a symbol."""
    found = [_meaning(part, place, in_legend) for part in _NEXT.split(line)]
    return [one for one in found if one] if found[0] else []


def _meaning(line: str, place: Place, in_legend: bool) -> LegendLine | None:
    found = _LINE.fullmatch(line.strip())
    if not found or line.rstrip().endswith(":"):
        return None
    math, bare, word, joint, text = found.groups()
    if word and not (in_legend and (joint.strip(" ") or len(word) == 1 or word.isupper()) and word not in ("a", "à")):
        return None
    if word == "A" and joint == " " and not re.match(r"(?:the|de|het|der|die|das|le|la|l['’])\b", text):
        return None
    marks = tex.marks_of(math or re.sub(r"_(\w{2,})", r"_{\1}", bare or word.replace("*", "^*")))
    if not is_one_symbol(marks) or not re.search(r"[^\W\d_]{3}", re.sub(r"\$[^$]*\$", "", text)):
        return None
    text = tex.in_plain(text).rstrip(" ;.,\t")
    units: dict[str, str] = {}
    for one in (*_IN_BRACKETS.finditer(text), *_IN_UNIT.finditer(_IN_BRACKETS.sub(lambda x: " " * len(x[0]), text))):
        typed = next(filter(None, one.groups()))
        is_word = typed in _ALSO_WORDS and (one[0][0] == "(" or re.match(r"\s*\w", text[one.end() :]))
        is_cut = typed == "°" and re.match(r"\s*[CFK]\b", text[one.end() :])  # as in “° C”
        if not (is_word or is_cut) and (unit := unit_from(typed)):
            units.setdefault(unit, one[0])
    unit = next(iter(units)) if len(units) == 1 else None
    label = re.split(r"(?<=[^\W\d_]{2}|[/°]\w)\s?\.\s+(?=[A-Z])", text.removesuffix(units.get(unit or "", "")))[0]
    return LegendLine(symbol_of(marks), " ".join(label.split()).rstrip(" ,;"), unit, place)
