"""Cuts the lines of a text into headings, displayed formulas, their numbers and prose. Page headers are dropped."""

import collections
import re
from collections.abc import Iterator
from typing import NamedTuple

from recupera.gazette import cues
from recupera.gazette.forms import PrintedLine
from recupera.gazette.legend import BARE_SYMBOL, unit_from
from recupera.gazette.tex import compares

INLINE = re.compile(r"\$([^$]+)\$")
_RELATION = re.compile("[=<>≤≥≠⩽⩾]")
_DISPLAY = re.compile(r"\$\$([^$]+)\$\$")
_NUMBER = rf"(?:{cues.LABEL}|\(\s*{cues.NUMBER}\s*\))"
_LABEL_BEFORE = re.compile(rf"(?:(?<![^\s.:;])(?<![^\W\d_] ){cues.LABEL}|^\(\s*{cues.NUMBER}\s*\))\s*:?$")
_BRACKETS = r"\((?:[^()]|\([^()]*\)){1,30}\)|\[[^\[\]]{1,30}\]"
_SECTION = r"\d{1,2}(?:\.\d{1,2}){0,5}|[A-Z](?:\.\d{1,2}){1,5}"
_HEADING = re.compile(
    rf"[#\s“”\"„]*(?:({_SECTION})\.?\s+[^\W\d_]|{cues.DIVISION}\s*({_SECTION}|[IVX]+)\b(?:\.|$|\s*[-–—:]|\s+[A-Z]))"
)
_OPERAND = rf"(?:\$++|{BARE_SYMBOL}|\d+(?:[.,]\d+)?(?: ?%)?|(?:min|max|exp|ln)(?= ?\()|[Δ∆]?[^\W\d_](?![^\W\d_]))"
_SIGN = r"[ ()]{0,9}(?:<=|>=|[-−+·×*/=<>≤≥≠])[ (\-−]{0,9}"
# A formula that is typed as text, in whole or in part.
_BARE = re.compile(rf"(?<![\w$.,)])\({{0,9}}{_OPERAND}(?:(?:{_SIGN}|(?<=[nxp]) ?\(|(?<=\}}); ?){_OPERAND}){{1,60}}\)*")
_CONDITION_BEHIND = re.compile(
    rf"[\s,]*((?:{cues.IF}|{cues.FOR})\s+\$[^$]+\$(?:[\s,]*+(?:{cues.AND}|{cues.OR})?\s*+\$[^$]+\$)*+)\s*+([^\s$:]{{0,12}})[\s.,;]*+"
)


class Paragraph(NamedTuple):
    """`kind` is heading, formula, number, unit or prose. A formula's text is LaTeX; a heading's is its number."""

    kind: str
    text: str
    line: int


def paragraphs(lines: list[PrintedLine]) -> list[Paragraph]:
    found: list[Paragraph] = []
    section = ""
    for text, number in _unwrapped(_without_page_headers(lines)):
        if _HEADING.match(text) and re.search(r"\.{4}|\t\d+$", text) and not _RELATION.search(text):
            continue  # a line of the contents
        heading = _heading(text, section)
        if heading is not None:
            section = heading or section
            found.append(Paragraph("heading", heading, number))
            if len(text) < 300 and not _RELATION.search(text) and not text.endswith((".", ":")):
                continue
        text = re.sub(r"^(?:[-*•–#>]+|\(?[a-z]\)|\d{1,2}[°)])\s+(?=\S)", "", text)
        found += (Paragraph(kind, part, number) for kind, part in _parts(_with_bare_formulas(text)))
    return found


def _without_page_headers(lines: list[PrintedLine]) -> list[PrintedLine]:
    """A header comes back, as it was or with another page number. A page number may also stand alone."""

    def unnumbered(text: str) -> str | None:
        rest = re.sub(r"^\d+\s+|\s+\d+(?: ?/ ?\d+)?$", "", text.lstrip("# "))
        is_other = "$" in text or "\t" in rest or re.match(rf"{_NUMBER}|{cues.DIVISION}\s*\d+$", text.lstrip("# "))
        return rest if rest != text.lstrip("# ") and not is_other and not text.endswith((":", ";")) else None

    pages = collections.Counter(unnumbered(text) for text in {line.text for line in lines if len(line.text) < 200})
    repeats = collections.Counter(
        text for text, _ in lines if re.fullmatch(r"[^$\t]{20,200}[^$\t.:;,]", text) and not _HEADING.match(text)
    )
    is_page = re.compile(
        r"[-–—_=:\s]+|[-–\s]*\d{1,6}[-–\s]*|(?i:page|pagina|seite|blz\.?) \d+.{0,10}|<!--.*-->"
    ).fullmatch
    return [
        line
        for line in lines
        if len(line.text) >= 200
        or not (is_page(line.text) or pages[unnumbered(line.text) or ""] > 1 or repeats[line.text] > 2)
    ]


def _unwrapped(lines: list[PrintedLine]) -> Iterator[PrintedLine]:
    """A sentence that runs over several lines is put on one."""
    held: PrintedLine | None = None
    for line in lines:
        continues = re.match(r"[a-zà-ÿ]{2,}\b(?![_^\t])|\$[^$]*(?:[=<>≤≥]|\\[lg]e)[^$]*\$(?!\$)", line.text)
        is_open = held and re.search(r"[\w,$]$", held.text) and not re.search(r"\t|\$\$|^#|^[\d.]+ ", held.text)
        if (
            held
            and continues
            and is_open
            and len(held.text) < 2000
            and re.search(r"[^\W\d_]{2}", INLINE.sub("", held.text))
        ):
            held = PrintedLine(f"{held.text} {line.text}", held.number)
            continue
        if held:
            yield held
        held = line if line.text else None
    if held:
        yield held


def _heading(text: str, current: str) -> str | None:
    """The section's number, which is empty for a heading that has none."""
    found, is_marked = _HEADING.match(text), text.startswith("#")
    if not found:
        return "" if is_marked and not re.match(_NUMBER, text.lstrip("# ")) else None
    if is_marked or found[2]:
        return found[1] or found[2]
    if text.endswith((".", ":", ";", ",")) or len(text) > 300 or not found[0][-1].isupper() or "$$" in text:
        return None
    top = current.partition(".")[0]
    follows = not (found[1].isdigit() and top.isdigit()) or found[1] == "1" or 0 < int(found[1]) - int(top) <= 3
    return found[1] if follows else None


def masked(text: str) -> str:
    """With each formula blanked out to dollar signs, so that a search finds only prose and positions stay."""
    return re.sub(r"\$\$[^$]+\$\$|\$[^$]+\$", lambda found: "$" * len(found[0]), text)


def _with_bare_formulas(text: str) -> str:
    prose = masked(text)
    if "$$" in text or not _RELATION.search(prose):
        return text
    for found in reversed(list(_BARE.finditer(prose))):
        start, end = found.span()
        while prose[end - 1] == ")" and prose.count(")", start, end) > prose.count("(", start, end):
            end -= 1
        while prose[start] == "(" and prose.count("(", start, end) > prose.count(")", start, end):
            start += 1
        if _RELATION.search(found[0]) and re.search(r"[^\W\d_]|\$", found[0]):
            pieces = INLINE.split(text[start:end])
            pieces[::2] = (re.sub(r"_(\w{2,})", r"_{\1}", piece) for piece in pieces[::2])
            text = f"{text[:start]}${''.join(pieces)}${text[end:]}"
    return text


def _tail(text: str) -> tuple[list[tuple[str, str]], str]:
    """The numbers and units at the start of a text, and the rest of it."""
    found = []
    while one := re.match(rf"[\s,.;]*(?:({_NUMBER}(?: ?:)?)|({_BRACKETS}))", text):
        typed = one[0].strip(" \t,.;:")
        if not one[1] and not unit_from(re.sub(r"\$|\\(?:text|mathrm)", "", typed[1:-1])):
            break
        found.append(("number" if one[1] else "unit", typed))
        text = text[one.end() :]
    return found, text


def as_latex(text: str) -> str:
    """Prose with formulas in it, to be put behind a formula."""
    pieces = INLINE.split(text)
    pieces[::2] = (rf"\text{{{piece}}}" if piece else "" for piece in pieces[::2])
    return r" \quad " + "".join(pieces)


def condition_behind(text: str) -> str | None:
    """The LaTeX of a text that is nothing but a condition, as it stands behind a formula."""
    found = _CONDITION_BEHIND.fullmatch(text)
    unit = found[2].rstrip(".,;") if found else ""
    return as_latex(f"{found[1]} {unit}") if found and (not unit or unit_from(unit)) else None


def _around_displays(text: str) -> list[str]:
    """Prose and displayed formulas by turns. One that has its line to itself, or a number behind it, is displayed."""
    inline = None if "$$" in text else INLINE.search(text)
    if inline and compares(inline[1]):
        before, after = text[: inline.start()], text[inline.end() :]
        found, rest = _tail(after)
        ends_line = not rest.strip(" \t.,;")
        is_alone = not _tail(before)[1].strip() and (ends_line or _behind(rest))
        if is_alone or (ends_line and any(kind == "number" for kind, _ in found)):
            return [before, inline[1], after]
    return _DISPLAY.split(text)


def _behind(text: str) -> str | None:
    """The LaTeX of a condition, and perhaps a number, that are all that follows a formula."""
    ending = re.search(rf"{_NUMBER}\s*$", text[:300])
    condition = condition_behind(text[: ending.start()] if ending else text)
    return condition and condition + (as_latex(ending[0]) if ending else "")


def _parts(text: str) -> Iterator[tuple[str, str]]:
    """What stands with a displayed formula on its line is put into it."""
    prose, *pieces = _around_displays(text)
    for latex, after in zip(pieces[::2], pieces[1::2], strict=True):
        label = _LABEL_BEFORE.search(prose[-200:].strip())
        if label:
            prose, latex = prose.strip().removesuffix(label[0]), rf"\text{{{label[0].rstrip(': ')}}} \quad {latex}"
        yield from _loose(prose)
        found, prose = _tail(after)
        if label and any(kind == "number" for kind, _ in found):  # it is the next formula's
            cut = [kind for kind, _ in found].index("number")
            found, prose = found[:cut], after[after.index(found[cut][1]) :]
        condition = _behind(prose)
        yield "formula", latex + "".join(as_latex(typed) for _, typed in found) + (condition or "")
        prose = "" if condition else prose
    yield from _loose(prose)


def _loose(text: str) -> Iterator[tuple[str, str]]:
    found, rest = _tail(text)
    if found and not rest.strip(" \t.,;"):
        yield from found
    elif text.strip(" \t.,;"):
        yield "prose", text.strip()
