"""Brings every form of a text to one: lines of prose with LaTeX between dollar signs, and tabs between cells."""

import html
import io
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from typing import NamedTuple

from recupera import limits
from recupera.errors import InputError, Place, Problem
from recupera.files.archive import parts_of, unpacked
from recupera.files.source import ZIP_MARK, InputFile
from recupera.gazette import notations
from recupera.gazette.elements import Element, parse_html, parse_xml
from recupera.rules.files import check_size, decode

PICTURE = r"$$\picture$$"
FIGURE = "\ufffc"  # a picture that may or may not be a formula
_DOLLAR = "＄"  # one that is money, and starts no formula
_OTHER_FORMS = "Markdown with LaTeX, Word with its own equations, HTML or XML with MathML, or EUR-Lex's Formex"
_SCAN = f"Run it through an OCR tool that writes formulas as LaTeX, or get the text as {_OTHER_FORMS}."
_REFUSED = {
    b"%PDF": ("This is a PDF, which holds its formulas as shapes.", _SCAN),
    **dict.fromkeys((b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF8"), ("This is a picture.", _SCAN)),
    **dict.fromkeys(
        (b"\xd0\xcf\x11\xe0", b"{\\rtf"), ("This is an old Word file, or has a password.", "Save it as .docx.")
    ),
}
_MATH = re.compile(
    r"\$\$(?P<display>(?:[^$\n]|\n(?!\s*\n\s*\n)|\$(?!\$)){1,20000}?)\$\$"
    r"|(?<!\\)\\\[(?P<bracketed>(?:(?!\\\[).){1,20000}?)\\\]"
    r"|```math\n(?P<fenced>[^`]{1,20000})```"
    r"|(?P<environment>\\begin\{(?P<name>(?:equation|align|gather|eqnarray|multline)\*?)\}"
    r"(?:(?!\\begin\{(?P=name)).){1,20000}?\\end\{(?P=name)\})"
    r"|\\\((?P<inline>(?:(?!\\\().){1,4000}?)\\\)"
    r"|(?<!\\)\$(?P<dollar>(?:[^$\n]|\n(?!\s*\n)){1,4000})\$(?!\d)"
    r"|(?P<money>\\?\$)",
    re.DOTALL,
)
_BLOCKS = {
    *[
        "p",
        "div",
        "li",
        "ul",
        "ol",
        "table",
        "section",
        "article",
        "figure",
        "figcaption",
        "caption",
        "blockquote",
        "pre",
        "dl",
        "dt",
        "br",
        "hr",
        "body",
    ],
    *[
        "P",
        "ALINEA",
        "NP",
        "TITLE",
        "TI",
        "TI.ART",
        "STI.ART",
        "LIST",
        "DLIST",
        "TBL",
        "PARAG",
        "FORMULA.S",
        "Text",
        "Para",
        "Title",
        "Number",
        "Formula",
    ],
}
_ROWS, _CELLS = ("tr", "ROW", "DLIST.ITEM"), ("td", "th", "dd", "CELL", "TERM", "DEFINITION")
_SKIPPED = ("head", "script", "style", "NOTE", "Metadata", "Versions", "BIB.INSTANCE", "del", "moveFrom", "Fallback")
_SCRIPTS = {
    **dict.fromkeys(("sub", "SUB", "Inferior", "oj-sub", "subscript"), "_"),
    **dict.fromkeys(("sup", "SUP", "Superior", "oj-super", "superscript"), "^"),
}


class PrintedLine(NamedTuple):
    """`number` is the line in the file, or the paragraph in a Word file. A heading starts with #."""

    text: str
    number: int


def lines_of(name: str, data: bytes) -> list[PrintedLine]:
    check_size(data, limits.TEXT_BYTES, name)
    for mark, (message, hint) in _REFUSED.items():
        if data.startswith(mark) or (mark == b"%PDF" and data[:1024].lstrip().startswith(mark)):
            raise InputError(Problem("unreadable", message, Place(name), hint))
    if data.startswith(ZIP_MARK):
        lines = _from_archive(name, data)
    else:
        text = decode(data, name)
        start = re.sub(r"<!--.*?-->", "", text[:4000], flags=re.DOTALL).lstrip()
        is_fragment = re.match(r"<(?:p|div|h\d|body|table|section|math)\b", start) and re.search(
            r"<(\w+:)?math\b", text
        )
        if re.match(r"(<\?xml[^>]*>\s*)?<(!doctype\s+)?html\b", start, re.IGNORECASE) or is_fragment:
            lines = _Writer().lines_of(parse_html(text, name))
        elif re.match(r"<\?xml|<!DOCTYPE", start) or (start.startswith("<") and name.lower().endswith(".xml")):
            lines = _Writer().lines_of(parse_xml(text.lstrip(), name))
        elif name.lower().endswith((".html", ".htm", ".xhtml")):
            lines = _Writer().lines_of(parse_html(text, name))
        else:
            lines = list(_from_markdown(text))
    for line in lines:
        if len(line.text) > limits.TEXT_LINE_LENGTH:
            message = f"The line is longer than {limits.TEXT_LINE_LENGTH:,} characters."
            raise InputError(Problem("limit", message, Place(name, line.number)))
    return [PrintedLine(unicodedata.normalize("NFC", text), number) for text, number in lines]


def _from_archive(name: str, data: bytes) -> list[PrintedLine]:
    """A Word file, or Formex as EUR-Lex packs it: an act and its annexes."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = parts_of(archive)
            is_word = "word/document.xml" in parts
            formex = [
                part for part in sorted(parts) if part.endswith(".xml") and "/" not in part and "content" not in part
            ]
            wanted = [parts[part] for part in (["word/document.xml"] if is_word else formex)]
            if not wanted or ("mimetype" in parts or "[content_types].xml" in parts) != is_word:
                raise InputError(Problem("unreadable", "This is not a Word file.", Place(name), "Save it as .docx."))
            source, share = InputFile(name, data), limits.TEXT_BYTES
            documents = []
            for part in wanted:
                documents.append(b"".join(unpacked(source, archive, [part], share)))
                share -= len(documents[-1])
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError, OverflowError):
        raise InputError(Problem("unreadable", "The file is damaged.", Place(name), "Save it again.")) from None
    lines = [line for document in documents for line in _Writer(is_word).lines_of(parse_xml(document, name))]
    return (
        [PrintedLine(line.text, index) for index, line in enumerate(filter(lambda one: one.text, lines), 1)]
        if is_word
        else lines
    )


def _with_dollars(text: str) -> str:
    """Every formula on one line, between $ or $$. A line end inside one goes behind it, to keep the line numbers."""

    def rewritten(found: re.Match[str]) -> str:
        if found["money"]:
            return _DOLLAR
        latex = next(filter(None, found.groups()))
        if found["bracketed"] and not re.search(r"[=<>\\]", latex):
            return f"[{latex}]"  # Markdown's way to write brackets
        fence = "$" if found["inline"] or found["dollar"] else "$$"
        latex = " ".join(re.split("[ \t\n]+", latex.replace("$", ""))).strip() or "{}"
        return f"{fence}{latex}{fence} " + "\v" * found[0].count("\n")

    return _MATH.sub(rewritten, text)


def _from_markdown(text: str) -> Iterator[PrintedLine]:
    number = 1
    text = re.sub(r"(!\[[^\]\n]{0,200}\])\([^)\n]*\)", r"\1()", text.replace("\v", " ").replace("\f", ""))
    for line in _with_dollars(text).split("\n"):
        pieces = re.split(r"(\$\$[^$]+\$\$|\$[^$]+\$)", line.replace("\v", ""))
        pieces[::2] = map(_prose, pieces[::2])
        yield from (PrintedLine(row.strip(), number) for row in "".join(pieces).split("\n"))
        number += 1 + line.count("\v")


def _prose(text: str) -> str:
    """Without the marks of Markdown, and the bits of HTML that OCR tools put in it."""
    text = re.sub(r"!\[[^\]]{0,200}\]\(\)", lambda found: _picture(found[0]), text)
    text = re.sub(r"<(sub|sup)>([^<]{0,80})</\1>", lambda found: f"{_SCRIPTS[found[1]]}{{{found[2]}}}", text)
    text = re.sub(r"</t[dh]>|\|", "\t", text.replace("</tr>", "\n"))
    text = re.sub(
        r"</?(?:[ibup]|em|strong|span|br|div|center|t[dhr]|table|thead|tbody)\b[^<>]{0,200}>|\*\*|__", "", text
    )
    text = re.sub(r"(?<![\w^*])\*(?=\w)([^*]{1,80})(?<=[\w.:])\*", r"\1", text)
    return html.unescape(re.sub(r"\\([\[\]()*_.#<>-])", r"\1", text)).replace("$", _DOLLAR).replace("\u00a0", " ")


def _picture(description: str) -> str:
    return PICTURE if re.search("formul|formel|equation|gleichung", description, re.IGNORECASE) else FIGURE


class _Writer:
    """Walks HTML, Formex, Word or any other XML that holds MathML."""

    def __init__(self, is_word: bool = False) -> None:
        self.is_word = is_word
        self.lines: list[PrintedLine] = []
        self.pieces: list[str] = []
        self.number, self.in_row = 0, False

    def lines_of(self, root: Element) -> list[PrintedLine]:
        self.walk(root)
        self.end_line()
        return self.lines

    def end_line(self) -> None:
        text = re.sub(" +", " ", "".join(self.pieces)).strip()
        text = re.sub(r"([_^])\{([^{}]*)\}\1\{", r"\1{\2", text)
        self.lines += [PrintedLine(text, self.number), PrintedLine("", self.number)] if text else []
        self.pieces = []

    def write(self, text: str, element: Element) -> None:
        if not "".join(self.pieces[:9]).strip():
            self.pieces, self.number = [], element.line
        self.pieces.append(text)

    def formula(self, latex: str, is_display: bool, element: Element) -> None:
        fence = "$$" if is_display else "$"
        self.write(f"{fence}{latex}{fence} " if latex.strip() else "", element)

    def walk(self, element: Element) -> None:
        tag, attributes = element.tag, element.attributes
        kinds = (
            tag,
            attributes.get("TYPE"),
            attributes.get("class"),
            self.is_word and element.setting("rPr", "vertAlign"),
        )
        script = next((_SCRIPTS[kind] for kind in kinds if kind in _SCRIPTS), None)
        if tag in _SKIPPED or tag in ("instrText", "pPr", "rPr"):
            return
        if tag == "math":
            self.formula(notations.from_mathml(element), attributes.get("display") == "block", element)
        elif tag in ("oMath", "oMathPara"):
            for one in [element] if tag == "oMath" else [child for child in element.children if child.tag == "oMath"]:
                self.formula(notations.from_word(one), tag != "oMath", element)
        elif tag == "FORMULA":
            self.formula(notations.from_formex(element), False, element)
        elif tag in ("img", "INCL.ELEMENT", "object", "drawing") and not any(
            one.tag == "p" for one in element.descendants()
        ):
            about = [attributes, *(one.attributes for one in element.descendants())]
            self.write(_picture(" ".join(v for one in about for k, v in one.items() if k != "src")), element)
        elif script:
            self.write(f"{script}{{{element.text.strip().replace('$', _DOLLAR)}}}", element)
        else:
            self.container(element)

    def container(self, element: Element) -> None:
        tag = element.tag
        is_heading = re.fullmatch("h[1-6]", tag) or re.match(
            "(?i)heading|kop|titre|.?berschrift", element.setting("pPr", "pStyle")
        )
        # A table that only lays out a page has whole paragraphs in a cell.
        is_row = tag in _ROWS and not any(one.tag in _ROWS for one in element.descendants())
        breaks = (is_heading or tag in _BLOCKS or tag in _ROWS) and not self.in_row and tag != "dt"
        if breaks or tag == "dt":
            self.end_line()
        self.in_row |= is_row
        self.write("# " if is_heading else "\t" if tag in (*_CELLS, "tc", "tab") else " " * (tag in _BLOCKS), element)
        for child in element.content:
            if isinstance(child, Element):
                self.walk(child)
            elif self.is_word:
                self.write(child.replace("$", _DOLLAR).replace("\u00a0", " ") if tag == "t" else "", element)
            else:
                text = re.sub(r"[ \t\r\n\u00a0]+", " ", child)
                self.write(_with_dollars(text) if re.search(r"\\|\$\$", text) else text.replace("$", _DOLLAR), element)
        self.in_row &= not is_row
        if breaks:
            self.end_line()
