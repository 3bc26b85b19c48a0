r"""MathML, Word's equations and Formex formulas as LaTeX.

An element that is not known becomes a macro that is not known, so that its formula is unread and not misread.

>>> from recupera.gazette.elements import parse_xml
>>> from_mathml(parse_xml("<math><msqrt><mi>a</mi></msqrt><maction/></math>", "a.xml").children[0])
'\\sqrt{a}\\maction '
"""

import re
from collections.abc import Callable

from recupera.gazette.elements import Element

_ESCAPED = {**{char: f"\\{char}" for char in "{}%"}, "$": r"\dollar{}", "\\": r"\backslash{}", "\n": " ", "\t": " "}
_ACCENTS = {
    **dict.fromkeys("˙\u0307.", "dot"),
    **dict.fromkeys("¯‾\u0304\u0305―_", "bar"),
    **dict.fromkeys("ˆ^\u0302", "hat"),
    **dict.fromkeys("˜~\u0303", "tilde"),
}


def _escaped(text: str) -> str:
    return "".join(_ESCAPED.get(char, char) for char in text)


def _upright(text: str) -> str:
    return f"\\text{{{_escaped(text)}}}"


def _unknown(element: Element) -> str:
    return f"\\{re.sub('[^A-Za-z]', '', element.tag) or 'unknown'} "


def _accented(accent: str, base: str) -> str:
    return f"\\{_ACCENTS.get(accent.strip(), 'overset')}{{{base}}}"


def _array(rows: list[str]) -> str:
    return r"\begin{array}{l}" + r" \\ ".join(rows) + r"\end{array}"


_MATHML = {
    **{"mfrac": r"\frac{{{}}}{{{}}}", "mroot": r"\sqrt[{1}]{{{0}}}", "msub": "{}_{{{}}}", "msup": "{}^{{{}}}"},
    **{"msubsup": "{}_{{{}}}^{{{}}}", "munder": "{}_{{{}}}", "munderover": "{}_{{{}}}^{{{}}}"},
}


def from_mathml(element: Element) -> str:
    """What is shown counts, not the annotation that may say how it was typed."""
    tag, attributes = element.tag, element.attributes
    if tag in ("mi", "mn", "mo"):
        text = element.text.strip(" \n\t\r")
        if text.isalpha() and len(text) > 1:
            return f"{_upright(text)}\\,"
        is_upright = text.isalpha() and attributes.get("mathvariant") == "normal"
        return _upright(text) if is_upright else _escaped(text).replace(" ", r"\,")
    if tag in ("mtext", "ms"):
        return _upright(element.text)
    if tag == "mspace":
        width = re.match(r"\d*\.?\d+(?=em)", attributes.get("width", ""))
        return r"\quad " if width and float(width[0]) >= 0.9 else "" if "-" in attributes.get("width", "") else r"\,"
    if tag in ("annotation", "annotation-xml", "mphantom", "none"):
        return ""
    parts = list(map(from_mathml, element.children))
    if tag in ("math", "mrow", "mstyle", "mpadded", "semantics", "mtd"):
        return "".join(parts)
    if tag == "msqrt":
        return f"\\sqrt{{{''.join(parts)}}}"
    if tag == "mfenced":
        opening, closing = (_escaped(attributes.get(*one)) for one in (("open", "("), ("close", ")")))
        return opening + f"{_escaped(attributes.get('separators', ',').strip()[:1])} ".join(parts) + closing
    if tag == "mtable":
        return _array(parts)
    if tag in ("mtr", "mlabeledtr"):
        return " & ".join(parts) if tag == "mtr" or not parts else f"{' & '.join(parts[1:])} \\tag{{{parts[0]}}}"
    if tag == "mover" and len(parts) == 2:
        return _accented(element.children[1].text, parts[0])
    is_barless = re.fullmatch(r"0+(\.0*)?[a-z]*", attributes.get("linethickness", ""))
    if tag in _MATHML and len(parts) == 2 + (tag in ("msubsup", "munderover")) and not is_barless:
        return _MATHML[tag].format(parts[0].removesuffix(r"\,"), *parts[1:])
    return _unknown(element)


def from_word(element: Element) -> str:
    """Office Math, in which Word keeps its own equations."""
    tag = element.tag

    def part(name: str) -> str:
        found = element.find(name)
        return from_word(found) if found else ""

    def setting(name: str, default: str = "") -> str:
        return element.setting(f"{tag}Pr", name, default=default)

    if tag == "r":
        text = "".join(child.text for child in element.children if child.tag == "t")
        if element.find("sym"):
            return r"\sym "
        is_upright = element.find("rPr", "nor") or (
            element.setting("rPr", "sty") == "p" and re.search(r"[^\W\d]", text)
        )
        return _upright(text) if is_upright else re.sub(" {3,}", r"\\quad ", _escaped(text)).replace(" ", r"\,")
    if tag.endswith("Pr") or tag in ("del", "moveFrom", "bookmarkStart", "bookmarkEnd", "proofErr"):
        return ""
    if tag in ("oMath", "e", "num", "den", "sub", "sup", "deg", "fName", "lim", "ins", "moveTo", "box", "borderBox"):
        return "".join(map(from_word, element.children))
    inner = [child for child in element.children if child.tag in ("e", "mr")]
    forms: dict[str, Callable[[], str]] = {
        "f": lambda: r"\binom " * (setting("type") == "noBar") + f"\\frac{{{part('num')}}}{{{part('den')}}}",
        "sSub": lambda: f"{part('e')}_{{{part('sub')}}}",
        "sSup": lambda: f"{part('e')}^{{{part('sup')}}}",
        "sSubSup": lambda: f"{part('e')}_{{{part('sub')}}}^{{{part('sup')}}}",
        "limLow": lambda: part("e") + (f"_{{{part('lim')}}}" if part("lim") else ""),
        "rad": lambda: f"\\sqrt[{part('deg')}]{{{part('e')}}}",
        "func": lambda: f"\\,{part('fName')}\\,{part('e')}",
        "acc": lambda: _accented(setting("chr", "^"), part("e")),
        "bar": lambda: _accented("¯" if setting("pos") == "top" else "", part("e")),
        "d": lambda: (
            _escaped(setting("begChr", "("))
            + _escaped(setting("sepChr", "|")).join(map(from_word, inner))
            + _escaped(setting("endChr", ")"))
        ),
        "nary": lambda: (
            _escaped(setting("chr", "∫"))
            + "".join(
                f"{mark}{{{part(name)}}}" for mark, name in (("_", "sub"), ("^", "sup")) if part(name).strip("\u200b")
            )
            + part("e")
        ),
        "eqArr": lambda: _array(list(map(from_word, inner))),
        "m": lambda: _array(list(map(from_word, inner))),
        "mr": lambda: " & ".join(map(from_word, inner)),
    }
    return forms[tag]() if tag in forms else _unknown(element)


_FORMEX_SIGNS = {
    **{"EQ": "=", "NE": "≠", "LT": "<", "LE": "≤", "GT": ">", "GE": "≥"},
    **{"PLUS": "+", "MINUS": "-", "MULT": "·", "CARTPROD": "·", "DIV": "/"},
}
_FORMEX_FENCES = {"BRACKET": "()", "SQBRACKET": "[]", "BRACE": "{}", "BAR": "||"}
_FORMEX = {"IND": "_{{{}}}", "EXPONENT": "^{{{}}}", "UNDER": "_{{{}}}", "OVER": "^{{{}}}", "SUM": "∑{}"}
_FORMEX |= {"FRACTION": r"\frac{}", "DIVIDEND": "{{{}}}", "DIVISOR": "{{{}}}", "OVERLINE": r"\bar{{{}}}"}
_FORMEX |= dict.fromkeys(("FORMULA", "FMT.VALUE", "FT", "EXPR", "HT"), "{}") | {"DEGREE": ""}


def from_formex(element: Element) -> str:
    """Formex 4, the XML of the EU's Official Journal."""
    tag, kind = element.tag, element.attributes.get("TYPE", "")
    if tag in ("OP.CMP", "OP.MATH"):
        return _FORMEX_SIGNS.get(kind, _unknown(element))
    inside = "".join(_escaped(one) if isinstance(one, str) else from_formex(one) for one in element.content)
    if tag == "EXPR" and kind:
        fences = _FORMEX_FENCES.get(kind)
        return _escaped(fences[0]) + inside + _escaped(fences[1]) if fences else _unknown(element)
    if tag == "ROOT":
        degree = element.find("DEGREE")
        return f"\\sqrt[{_escaped(degree.text) if degree else ''}]{{{inside}}}"
    if tag in ("FT", "FMT.VALUE"):
        return inside.strip().replace(" ", r"\,")
    tag = {"SUB": "IND", "SUP": "EXPONENT"}.get(kind, tag)
    return _FORMEX[tag].format(inside) if tag in _FORMEX else _unknown(element)
