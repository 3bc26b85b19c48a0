"""Finds what belongs to each formula: its number, section and table, and the condition that leads up to it."""

import hashlib
import os
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from recupera import limits
from recupera.errors import InputError, Place, Problem
from recupera.gazette import cues
from recupera.gazette.display import Displayed, displayed, negation
from recupera.gazette.forms import FIGURE, PICTURE, lines_of
from recupera.gazette.legend import LegendLine, meanings, unit_from
from recupera.gazette.paragraphs import INLINE, Paragraph, as_latex, condition_behind, masked, paragraphs
from recupera.gazette.symbols import is_one_symbol, key_of
from recupera.gazette.tex import compares, in_plain, latex_of, marks_of
from recupera.rules.files import read_bytes
from recupera.rules.printed import NO_SECTION, Printed, PrintedEquation, PrintedFormula

_MISSING = (PrintedFormula(r"\missing"),)
_ASIDE = re.compile(rf"^(?:\d|{FIGURE}|{cues.CAPTION})|\s\d+$", re.IGNORECASE)
_NEXT_CASE = rf"(?:(?:{cues.AND}) +)?(?:\$+ +)?(?:{cues.IF}|{cues.FOR}|{cues.OTHERWISE.pattern})\b"
_SENTENCE_END = re.compile(
    rf"(?P<stop>(?<=[\w$)]) ?[.!;] +(?=[A-ZÀ-Ý][a-zà-ÿ]))|(?<=\$) ?(?:[,;] +|(?= (?:{cues.AND}) ) )(?={_NEXT_CASE})"
)
_REFERENCE = re.compile(rf"{cues.LABEL}|{cues.DIVISION}\s*[\d.]+|\[\d+\]|[_^]\{{[^{{}}]*\}}|[_^]\w|\d+(?:\.\d+){{2,}}")


class Lead(NamedTuple):
    """The sentence before a formula. `when` is its condition in LaTeX, and `words` its condition in prose."""

    sentence: str = ""
    when: str | None = None
    words: str = ""
    otherwise: bool = False


class PrintedText(NamedTuple):
    """`leads` has one for each equation. `loose` are the comparisons in the prose that lead up to no formula."""

    name: str
    printed: Printed
    leads: tuple[Lead, ...]
    legend: tuple[LegendLine, ...]
    loose: tuple[tuple[str, Place], ...]

    @property
    def equations(self) -> tuple[PrintedEquation, ...]:
        return self.printed.equations

    @property
    def symbols(self) -> list[str]:
        """Those that a legend explains."""
        return [meaning.symbol for meaning in self.legend]


def read_text(path: str | os.PathLike[str], data: bytes | None = None) -> PrintedText:
    """From a file, or from the `data` of one."""
    name = os.fspath(path)
    data = read_bytes(name, limits.TEXT_BYTES) if data is None else data
    lines = lines_of(name, data)
    layout = _Layout(name)
    for paragraph in _numbered(paragraphs(lines)):
        layout.take(paragraph)
    layout.drop_lead()
    if all(one.formulas[0].latex in (r"\picture", r"\missing") for one in layout.equations):
        pictures = sum(line.text.count(PICTURE) for line in lines)
        has_figures = any(FIGURE in line.text for line in lines)
        message = "No formula was found in the text." + " It has pictures, and those are not read." * has_figures
        hint = (
            "Formulas are read from LaTeX between $ signs, Word's own equations, MathML and Formex. For EU law, "
            "download the Formex version from EUR-Lex. Otherwise run the pages through an OCR tool that writes LaTeX."
        )
        message = f"The text has its {pictures} formulas only as pictures." if pictures else message
        raise InputError(Problem("no-formulas", message, Place(name), hint))
    numbers = {section: tuple(sorted(found, key=Decimal)) for section, found in layout.numbers.items()}
    printed = Printed(tuple(layout.equations), numbers, hashlib.sha256(data).hexdigest())
    return PrintedText(name, printed, tuple(layout.leads), tuple(layout.legend), tuple(layout.loose))


def _numbered(found: list[Paragraph]) -> Iterator[Paragraph]:
    """Puts each number and unit that stands on a line of its own into its formula.

    In a run of numbers and formulas that lack one, a number follows its formula only if the run ends in a number.
    """
    run: list[Paragraph] = []
    for paragraph in (*found, Paragraph("end", "", 0)):
        if paragraph.kind == "prose" and paragraph.text == FIGURE and run and run[-1].kind == "number":
            paragraph = paragraph._replace(kind="formula", text=r"\picture")
        behind = as_latex(paragraph.text) if paragraph.kind == "unit" else None
        behind = behind or (condition_behind(paragraph.text) if paragraph.kind == "prose" else None)
        formulas = [index for index, one in enumerate(run[-2:], len(run[:-2])) if one.kind == "formula"]
        if behind and formulas:
            run[formulas[-1]] = run[formulas[-1]]._replace(text=run[formulas[-1]].text + behind)
        elif paragraph.kind in ("formula", "number"):
            run.append(paragraph)
        else:
            yield from _paired(run)
            run = []
            if paragraph.kind in ("heading", "prose"):
                yield paragraph


def _paired(run: list[Paragraph]) -> list[Paragraph]:
    follows = bool(run) and run[0].kind == "formula" and run[-1].kind == "number"
    paired: list[Paragraph] = []
    for one in run if follows else reversed(run):
        if one.kind == "formula":
            paired.append(one)
            continue
        label = as_latex(one.text)
        if paired and not any(display.number for display in displayed(paired[-1].text)):
            paired[-1] = paired[-1]._replace(text=paired[-1].text + label)
        elif re.match(cues.LABEL, one.text):
            paired.append(Paragraph("formula", r"\missing" + label, one.line))
    return paired if follows else paired[::-1]


def _target(formula: PrintedFormula) -> str:
    return key_of(formula.latex.partition("=")[0])


class _Layout:
    def __init__(self, name: str) -> None:
        self.name = name
        self.equations: list[PrintedEquation] = []
        self.leads: list[Lead] = []
        self.legend: list[LegendLine] = []
        self.loose: list[tuple[str, Place]] = []
        self.numbers: dict[str, set[str]] = {}
        self.section: str | None = None
        self.table: str | None = None
        self.lead, self.lead_line = Lead(), 0
        self.is_waiting = False  # the lead, or an "or" behind it, has not met its formula yet
        self.in_legend = False

    def take(self, paragraph: Paragraph) -> None:
        kind, text, line = paragraph
        if kind == "heading":
            self.section, self.table, self.in_legend = text or self.section, None, False
            if not (self.is_waiting and self.lead.sentence.endswith(":")):
                self.drop_lead()
            return
        self.numbers.setdefault(self.section or NO_SECTION, set()).update(_numbers_in(text))
        if kind == "prose":
            self.prose(text, line)
            return
        for display in displayed(text):
            if display.number or not all(is_one_symbol(marks_of(one.latex)) for one in display.formulas):
                self.add(display, self.lead, line)
                self.is_waiting = self.in_legend = False

    def drop_lead(self) -> None:
        if self.lead.when and self.is_waiting:
            self.loose.append((self.lead.when, Place(self.name, self.lead_line)))
        self.lead, self.is_waiting = Lead(), False

    def prose(self, text: str, line: int) -> None:
        if caption := cues.TABLE.match(text):
            self.table, self.in_legend = caption[1], False
            self.drop_lead()
        elif cues.is_one_of(rf"(?:(?:{cues.AND}) )?(?:{cues.WHERE})", text):
            self.in_legend = True
            self.drop_lead()
        elif cues.is_one_of(f"{cues.OR}|{cues.AND}", text):
            self.is_waiting = True
        else:
            where = re.match(rf"(?:{cues.WHERE})\b[\s:]*", text, re.IGNORECASE)
            found = meanings(text[where.end() if where else 0 :], Place(self.name, line), self.in_legend or bool(where))
            self.legend += found
            if found and not any(map(compares, INLINE.findall(text))):
                self.in_legend |= bool(where)
                self.drop_lead()
                return
            if text.endswith((".", ":")) and "\t" not in text:
                self.table, self.in_legend = None, self.in_legend and bool(found)
            for sentence in _sentences(text):
                self.sentence(sentence, line)

    def sentence(self, text: str, line: int) -> None:
        conditions, formulas = _conditions_and_formulas(text)
        lead = _lead(text, conditions)
        is_conditional = bool(lead.when or lead.words or lead.otherwise)
        if formulas:
            lead = self.lead if self.is_waiting and not is_conditional else lead
            for formula in formulas:
                for display in displayed(formula[1] + "".join(map(as_latex, _unit_behind(text, formula)))):
                    self.add(display, lead, line, running="\t" not in text and self.table is None)
            self.lead, self.is_waiting = Lead(), False
        elif lead.when and not (_cue(masked(text)) or text.endswith(":")):
            self.drop_lead()
            self.loose.append((lead.when, Place(self.name, line)))
        elif is_conditional or not self.passes_over(text):
            self.drop_lead()
            self.lead, self.lead_line, self.is_waiting = lead, line, True

    def passes_over(self, text: str) -> bool:
        """Whether a condition lasts beyond a line: a caption, a page header, or more words before its formula."""
        is_open = self.is_waiting and (self.lead.sentence.endswith(":") or not text.endswith((":", ".", ",")))
        is_aside = (_ASIDE.search(text) or text.isupper()) and not text.endswith((":", ","))
        return bool(is_aside or (is_open and (self.lead.when or self.lead.words or self.lead.otherwise)))

    def add(self, display: Displayed, lead: Lead, line: int, running: bool = False) -> None:
        if len(self.equations) >= limits.PRINTED_EQUATIONS:
            message = f"The text has more than {limits.PRINTED_EQUATIONS:,} formulas."
            raise InputError(Problem("limit", message, Place(self.name, line)))
        formulas = display.formulas or _MISSING
        if cues.OTHERWISE.search(display.words):
            lead = Lead(display.words, otherwise=True)
        elif display.words:
            lead = lead._replace(words=f"{lead.words} {display.words}".strip())
        if lead.otherwise:
            lead = self.other_case(lead, formulas[0])
            self.lead = lead if self.lead.otherwise else self.lead
        table = None if display.number else self.table
        equation = PrintedEquation(
            *(formulas, Place(self.name, line), display.number, self.section, table, lead.when),
            *(bool(lead.words or (table and not lead.when)), running, display.unit),
        )
        last = self.equations[-1] if self.equations else None
        is_alike = table and last and last._replace(formulas=formulas, place=equation.place) == equation
        # A cell ends where a quantity gets a second formula: not every form of a text keeps its borders.
        if last and is_alike and _left_sides(last.formulas).isdisjoint(_left_sides(formulas)):
            self.equations[-1] = last._replace(formulas=last.formulas + formulas)
            return
        self.equations.append(equation)
        self.leads.append(lead)

    def other_case(self, lead: Lead, formula: PrintedFormula) -> Lead:
        """ "Otherwise" denies the conditions of the formulas just before it that give the same quantity."""
        near = [one for one in self.equations[-20:] if one.section == self.section]
        rivals = [one for one in near if _target(formula) in _left_sides(one.formulas)] or near[-1:]
        conditions = [one.when or own.when for one in rivals for own in one.formulas]
        if rivals and all(conditions) and not any(one.in_words for one in rivals):
            return Lead(lead.sentence, negation([condition or "" for condition in conditions]))
        return Lead(lead.sentence, None, lead.sentence.strip(" :"))


def _left_sides(formulas: tuple[PrintedFormula, ...]) -> set[str]:
    return {key_of(side) for formula in formulas for side in formula.latex.split("=")[:-1]}


def _sentences(text: str) -> Iterator[str]:
    """A second case in one sentence, as in "…, otherwise …", counts as a sentence of its own."""
    start = 0
    for end in _SENTENCE_END.finditer(masked(text)):
        if end["stop"] or _conditions_and_formulas(text[max(start, end.start() - 2000) : end.start()])[1]:
            yield text[start : end.end()].strip()
            start = end.end()
    yield text[start:].strip()


def _cue(prose: str) -> re.Match[str] | None:
    """The word that starts a condition."""
    return re.search(
        rf"\b(?:{cues.IF})\b|^\W*(?:{cues.FOR}|where)\b(?! volgt)|\b(?:{cues.FOR}) (?=\$)", prose, re.IGNORECASE
    )


def _lead(text: str, conditions: list[re.Match[str]]) -> Lead:
    """Beside a condition in signs, there is one in words if more than a word stands before the signs."""
    prose, when = INLINE.sub("$", text), _joined(text, conditions)
    joints = "|".join((cues.IF, cues.FOR, cues.THEN, cues.AND, cues.OR))
    before = re.sub(rf"\b(?:{joints})\b", "", prose.rpartition("$")[0], flags=re.IGNORECASE)
    cue = _cue(prose)
    has_words = cue and (len(re.findall(r"[^\W\d_]{3,}", before)) > 1 if when else not cue[0].endswith(" "))
    words = " ".join((prose.replace("$", "…") if when else in_plain(text)).split()).strip(" :")
    otherwise = bool(cues.OTHERWISE.search(prose)) and not when
    return Lead(text, when, words if has_words else "", otherwise)


def _unit_behind(text: str, formula: re.Match[str]) -> list[str]:
    """A unit or a number in brackets behind a formula in running text."""
    found = re.match(r"\s*(\([^()]{1,20}\)|\[[^\[\]]{1,20}\])", text[formula.end() : formula.end() + 50])
    is_own = found and (unit_from(found[1][1:-1]) or re.fullmatch(cues.NUMBER, found[1][1:-1]))
    return [found[1]] if found and is_own else []


def _conditions_and_formulas(text: str) -> tuple[list[re.Match[str]], list[re.Match[str]]]:
    """An equality is a condition between an "if" and its "then", and a formula elsewhere."""
    found = [one for one in INLINE.finditer(text) if compares(one[1])]
    prose = masked(text)
    cue = _cue(prose)
    within = [one for one in found if cue and one.start() >= cue.end()]
    then = re.search(rf":|\b(?:{cues.THEN})\b", prose[within[0].end() :]) if within else None
    if then:
        within = [one for one in within if one.start() < within[0].end() + then.start()]
    elif (
        len(within) > 1
        and within[0] is found[0]
        and not cues.has(f"{cues.AND}|{cues.OR}", prose[within[-2].end() : within[-1].start()])
    ):
        within.pop()  # If $a$, $b$.
    if cue and within and re.search(r":|, ", prose[cue.end() : within[0].start()]) and within[0] is found[-1]:
        within = []  # For a wheel: $b$.
    equalities = [one for one in found if one not in within and compares(one[1]) == "="]
    return [one for one in found if one not in equalities], equalities


def _joined(text: str, conditions: list[re.Match[str]]) -> str | None:
    """As one condition, with the "and", the "or" and the units that stand between them."""
    latex = ""
    for index, one in enumerate(conditions):
        before = INLINE.sub("", text[conditions[index - 1].end() if index else 0 : one.start()])
        after = text[one.end() : one.end() + 100]
        behind = " ".join(re.split("[$,:;]", after)[0].split()[:4])
        if cues.has(cues.NOT, " ".join(before.split()[-3:]) + " " + behind):
            return r"\negated"
        unit = re.match(r" *([^\s$,;:]+)", after)
        typed = unit[1].rstrip(".") if unit else ""
        has_unit = one[1].rstrip()[-1].isdigit() and not cues.is_one_of("a|an|in|u", typed) and unit_from(typed)
        joint = "" if not index else r" \lor " if cues.has(cues.OR, before) else r" \land "
        latex += joint + one[1] + (rf"\text{{ {typed}}}" if has_unit else "")
    return latex_of(marks_of(latex)) or None


def _numbers_in(text: str) -> Iterator[str]:
    """Each value that a number in the text may have. That of a section, an equation or an index is none."""
    text = re.sub(r"(?<=\d)(?:\\,|[\u2009\u202f])(?=\d{3})|[{}](?=,)|(?<=,)[{}]", "", _REFERENCE.sub(" ", text))
    yield from (cues.NUMERALS[word] for word in re.findall(r"[^\W\d_]+", text.lower()) if word in cues.NUMERALS)
    for digits, share in re.findall(r"(?<![\w.,])([0-9]{1,15}(?:[.,][0-9]{1,15})?)(?![0-9])[ $\\,]*(%?)", text):
        value = Decimal(digits.replace(",", "."))
        yield from (f"{one.normalize():f}" for one in ([value, value / 100] if share else [value]))
    for grouped in re.findall(r"(?<![\w.,])[1-9][0-9]{0,2}(?:[ .,][0-9]{3}){1,4}(?![0-9])", text):
        yield re.sub(r"\D", "", grouped)
