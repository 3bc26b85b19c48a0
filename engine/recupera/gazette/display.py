r"""Takes a displayed formula apart: its number, its formulas with their own conditions, and the unit behind them.

>>> [(one.number, one.unit, *one.formulas[0]) for one in displayed(r"P = 2 a \quad [kW] \quad (03) \text{ if } a < 2")]
[('03', 'kW', 'P = 2a', 'a < 2')]
"""

import re
from typing import NamedTuple

from recupera.gazette import cues, tex
from recupera.gazette.legend import unit_from
from recupera.gazette.tex import CASES, END_CASES, GAP, Mark, Marks, latex_of, marks_of, shape, stripped
from recupera.rules.printed import PrintedFormula

_EDGES = " \t&,;."
_LABEL = re.compile(rf"(?<![^\W\d_]){cues.LABEL}:?")
_BRACKETED = re.compile(rf"#? ?\( ?({cues.NUMBER}) ?\)")
_AFTER_SIGN = re.compile(rf"(?:[{re.escape(tex.OPERATORS + tex.RELATIONS)}]|\b(?:ln|exp|log|lg)[ _]*)[ \t&]*$")
_CUE = re.compile(rf"(?<![^\W\d_])(?:{cues.IF}|{cues.FOR})(?![^\W\d_])(?!_)", re.IGNORECASE)
_COMPARES = re.compile("[<>≤≥≠]")


class Displayed(NamedTuple):
    """`words` is a condition in prose."""

    number: str | None
    formulas: tuple[PrintedFormula, ...]
    unit: str | None
    words: str


def displayed(latex: str) -> list[Displayed]:
    """Rows with numbers of their own are equations of their own. Under one number, all rows are one equation."""
    rows = [_row(marks) for marks in _rows(marks_of(latex))]
    if len([row for row in rows if row.number]) > 1:
        return [row for row in rows if row.formulas or row.number]
    number, unit = (next(filter(None, values), None) for values in ([r.number for r in rows], [r.unit for r in rows]))
    formulas = tuple(formula for row in rows for formula in row.formulas)
    return [Displayed(number, formulas, unit, " ".join(row.words for row in rows).strip())]


def negation(conditions: list[str]) -> str:
    """What "otherwise" stands for after these conditions."""
    return r" \land ".join(rf"\neg({condition})" for condition in dict.fromkeys(conditions))


def _rows(marks: Marks) -> list[Marks]:
    """A row that starts or follows a sign continues the one before. The sign may be printed on both."""
    rows: list[list[Mark]] = []
    text = re.sub(f"{CASES}[^{END_CASES}]*", lambda found: "…" * len(found[0]), shape(marks))
    for found in re.finditer("[^\n]+", text):
        row = list(stripped(marks[found.start() : found.end()]))
        last, first = shape(rows[-1][-1:] if rows else ()), shape(row[:1])
        signs = set(tex.OPERATORS + tex.RELATIONS)
        if last and row and (last in signs or first in signs):
            rows[-1] += row[last == first and first != "-" :]
        elif row:
            rows.append(row)
    return list(rows)


def _row(marks: Marks) -> Displayed:
    number, marks = _without_number(marks)
    unit, marks = _without_unit(marks)
    start, end = shape(marks).find(CASES), shape(marks).rfind(END_CASES)
    if 0 < start < end == len(marks) - 1 and shape(marks[:start]).rstrip(" \t&").endswith("="):
        return _cases(marks[:start], marks[start + 1 : end])._replace(number=number, unit=unit)
    if start == 0 and end == len(marks) - 1:
        rows = [_row(row) for row in _rows(marks[1:-1]) if CASES not in shape(row)]
        if rows and CASES not in shape(marks[1:]):
            return Displayed(
                number, tuple(f for row in rows for f in row.formulas), unit, "".join(r.words for r in rows)
            )
    marks, when, words = _without_condition(marks)
    if not unit:
        unit, marks = _without_unit(marks)
    return Displayed(number, tuple(PrintedFormula(latex_of(part), when) for part in _formulas(marks)), unit, words)


def _cases(left: Marks, body: Marks) -> Displayed:
    formulas: list[PrintedFormula] = []
    words = []
    for found in re.finditer("[^\n]+", shape(body)):
        row = stripped(body[found.start() : found.end()])
        cut = shape(row).find("&")
        if cut >= 0:
            value, when, prose = row[:cut], *_condition(row[cut:])
        else:
            value, when, prose = _without_condition(row)
        if cues.OTHERWISE.search(prose) and formulas and all(formula.when for formula in formulas):
            when, prose = negation([formula.when or "" for formula in formulas]), ""
        if row:
            formulas.append(PrintedFormula(latex_of([*left, *stripped(value, _EDGES)]), when))
            words.append(prose)
    return Displayed(None, tuple(formulas), None, "; ".join(filter(None, words)))


def _without_number(marks: Marks) -> tuple[str | None, Marks]:
    """Words behind a closing number are a remark, unless they state a condition."""
    text = shape(marks)
    found = _LABEL.search(text)
    if found and not (marks[found.end() - 1].upright or marks[found.start() + 1].upright or found.start() == 0):
        found = None
    for bracket in () if found else _BRACKETED.finditer(text):
        left, right = text[: bracket.start()], text[bracket.end() :]
        is_apart = left.endswith((GAP, "&")) or bracket[0].startswith("#") or not right.strip(_EDGES)
        opens = not left and right.startswith((GAP, " ", "&"))
        if opens or (left and is_apart and not _AFTER_SIGN.search(left)):
            found = bracket
    if not found:
        return None, marks
    before, after = marks[: found.start()], stripped(marks[found.end() :], _EDGES)
    is_remark = "=" in shape(before) and re.match(r"[^\W\d_]{3,} [^=<>≤≥≠]*$", shape(after)) and after[0].upright
    if is_remark and not _CUE.match(shape(after)) and not cues.OTHERWISE.search(shape(after)):
        after = ()
    return found[1], stripped([*before, Mark(GAP), *after])


def _without_unit(marks: Marks) -> tuple[str | None, Marks]:
    marks = stripped(marks, _EDGES)
    text = tex.outside_brackets(marks)
    found = re.search(r"([ \t&]*)(\(…*\)|\[…*\])$", text) or re.search(r"(\t)(?:in |en )?([^\t]+)$", text)
    if not found or not found.start() or _AFTER_SIGN.search(text[: found.start()]):
        return None, marks
    is_bracketed = found[2][0] in "([" and found[2][-1] in ")]"
    inside = marks[found.start(2) + is_bracketed : found.end(2) - is_bracketed]
    letters = [mark for mark in inside if mark.char.isalpha()]
    is_upright, is_apart = bool(letters) and all(mark.upright for mark in letters), found[1].strip(" ") != ""
    typed = tex.plain(inside)
    unit = unit_from(typed)
    if unit and (typed == "-" or is_upright or (is_apart and is_bracketed)):
        return unit, stripped(marks[: found.start()], _EDGES)
    if is_apart and is_bracketed and (is_upright or found[2][0] == "[") and not re.search("[-+=<>≤≥_]", typed):
        return typed, stripped(marks[: found.start()], _EDGES)
    return None, marks


def _without_condition(marks: Marks) -> tuple[Marks, str | None, str]:
    """The formula, and the condition behind it in signs or in words."""
    text = tex.outside_brackets(marks)
    words = (*_CUE.finditer(text), *cues.OTHERWISE.finditer(text))
    cuts = [found.start() for found in words if marks[found.start()].upright and found.start()]
    if not cuts and "=" in text:
        gaps = (found.start() for found in re.finditer(r"[\t;]|,(?!\d)", text) if found.start() > text.index("="))
        cuts = [cut for cut in gaps if _COMPARES.search(shape(marks[cut:])) and "=" not in text[cut:]]
    if not cuts:
        return marks, None, ""
    return stripped(marks[: min(cuts)], _EDGES), *_condition(marks[min(cuts) :])


def _condition(marks: Marks) -> tuple[str | None, str]:
    marks = stripped(marks, _EDGES)
    if re.fullmatch(r"\(…*\)", tex.outside_brackets(marks)):
        marks = stripped(marks[1:-1])
    if not re.search(f"[{tex.RELATIONS}]", shape(marks)):
        return None, tex.plain(marks)
    cue = _CUE.match(shape(marks)) or re.match(rf"(?:{cues.WHERE})[ \t]", shape(marks))
    if cue and cues.has(cues.NOT, cue[0]):
        return r"\negated", ""
    return latex_of(marks[cue.end() if cue else 0 :]), ""


def _formulas(marks: Marks) -> list[Marks]:
    """Several equalities in a row are parted by a comma, a semicolon, a wide space or "and"."""
    text = tex.outside_brackets(marks)
    found: list[Marks] = []
    start = 0
    for cut in re.finditer(
        rf"(?:[;\t]|,(?!\d)| (?:{cues.AND}|{cues.WHERE}) )[ \t&]*(?:(?:{cues.AND}|{cues.WHERE})[ \t]+)?", text
    ):
        if "=" in text[start : cut.start()] and re.match(r"[^=;\t,]+=", text[cut.end() :]):
            found.append(stripped(marks[start : cut.start()], _EDGES))
            start = cut.end()
    return [part for part in (*found, stripped(marks[start:], _EDGES)) if part]
