"""Writes the rules behind some targets as a workbook of live formulas.

    calculator ─contents→ what it holds ─answers→ formulas ─layout→ XLSX

>>> from recupera.pipeline import load_calculator
>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({"regions/here.yaml": b'''
... quantities: {side: {unit: m}, area: {unit: m2}}
... equations: [{id: square, formula: area = side^2}]'''})
>>> case_workbook(WholeCase(load_calculator(tree, "here", None, None), {"side": 1.5}), "area")[:2]
b'PK'
"""

import contextlib
import io
import os
import zipfile
from collections.abc import Sequence

from recupera.backends.spreadsheet.terms import Cells
from recupera.errors import InputError, Place, Problem, RecuperaError
from recupera.export.answers import Answers
from recupera.export.case_layout import CaseLayout
from recupera.export.contents import Contents
from recupera.export.points import PointsSheet
from recupera.export.row_layout import RowLayout
from recupera.files.whole_case import WholeCase
from recupera.rules.files import replacing
from recupera.rules.model import Value
from recupera.run.calculator import Calculator, Targets
from recupera.words.language import Language, language

SPARE_ROWS, MOST_ROWS = 20, 500
_UNTOUCHED = b"As exported by Recupera"  # the archive's comment, which no spreadsheet program keeps when it saves


def case_workbook(case: WholeCase, targets: Targets = None, lang: str = "en") -> bytes:
    """For one case, which may be incomplete. It holds all of its test points, if they can matter to the targets."""
    read, t = case.calculator.inputs.read, language(lang)
    contents = contents_for(case.calculator, [case], targets, is_single=True)
    answers, points = Answers(contents, t, Cells()), None
    if case.among and case.candidates(contents.targets):
        points = PointsSheet(answers, case.among, {name: read(own) for name, own in case.points.items()})
        answers = points.answers
    title = case.heading.get("name") or _title(answers)
    return _marked(CaseLayout(answers, points).write(title, _about(case, t), read(case.inputs)))


def rows_workbook(
    calculator: Calculator,
    cases: Sequence[WholeCase],
    targets: Targets = None,
    lang: str = "en",
    rows: int | None = None,
) -> bytes:
    """With a case on each row, and so with only one test point for each. `rows` counts the empty ones too."""
    rows = max(len(cases), min(len(cases) + SPARE_ROWS, MOST_ROWS) if rows is None else rows)
    if not 1 <= rows <= MOST_ROWS:
        message, hint = f"A live workbook has 1 to {MOST_ROWS} rows.", "`recupera batch` computes longer tables."
        raise InputError(Problem("limit", message, None, hint, values={"most": MOST_ROWS}))
    t, contents = language(lang), contents_for(calculator, cases, targets)
    answers = Answers(contents, t, Cells())
    named = [(case.heading.get("name", ""), _one_point(case, contents.targets)[1]) for case in cases]
    about = list(dict.fromkeys(line for case in cases for line in _about(case, t)))
    about += points_left_out(cases, contents.targets, t)
    return _marked(RowLayout(answers).write(_title(answers), about, named, rows))


def points_left_out(cases: Sequence[WholeCase], targets: Sequence[str], t: Language) -> list[str]:
    """What a workbook with a case on each row must say of the test points."""
    kept = ((row, _one_point(case, targets)[0]) for row, case in enumerate(cases, 1))
    listed = ", ".join(t("{name} in case {row}", name=name, row=row) for row, name in kept if name)
    said = t("A row holds one test point, and does not choose again when you change it: {points}.", points=listed)
    return [said] if listed else []


def _one_point(case: WholeCase, targets: Sequence[str]) -> tuple[str, dict[str, Value]]:
    """The name of the point that is chosen, if any, and the inputs with that one."""
    choice = case.choice(targets)
    return choice.chosen.name if choice else "", case.calculator.inputs.read(case.inputs_of(choice))


def _about(case: WholeCase, t: Language) -> list[str]:
    heading = (f"{t.term('report', key)}: {text}" for key, text in case.heading.items() if key != "name")
    return [*heading, *(f"{name}: {text}" for name, text in case.weather.items())]


def contents_for(
    calculator: Calculator, cases: Sequence[WholeCase], targets: Targets, is_single: bool = False
) -> Contents:
    """Without targets: the headline results that the first case allows, or else the region's first.

    The workbook of a single case has an entry for each step, and computes what its test points are chosen by.
    """
    names, read = calculator.target_names(targets), calculator.inputs.read
    if not names and cases:
        with contextlib.suppress(RecuperaError):
            names = list(cases[0].evaluate())
    names = names or calculator.target_names(calculator.edition.ruleset.results[:1])
    if not names:
        raise InputError(Problem("no-result", "The region has no headline result.", None, "Name a quantity with -t."))
    given = dict.fromkeys(name for case in cases for own in (case.inputs, *case.points.values()) for name in read(own))
    beside = [case.among.highest for case in cases if is_single and case.among and case.candidates(names)]
    return Contents(calculator, names, given, is_single, beside)


def _title(answers: Answers) -> str:
    first, *others = answers.contents.targets
    return ", ".join([first, *others]) if others else answers.t.text(answers.quantities[first].label) or first


def _marked(workbook: bytes) -> bytes:
    file = io.BytesIO(workbook)
    with zipfile.ZipFile(file, "a") as archive:
        archive.comment = _UNTOUCHED
    return file.getvalue()


def check_output(path: str) -> None:
    """An earlier export may be replaced, but not once someone has saved it: it may hold what they typed."""
    if not path.lower().endswith(".xlsx"):
        raise InputError(Problem("unknown-format", "A live workbook is written as .xlsx.", Place(path)))
    if os.path.isfile(path) and os.path.getsize(path):
        with contextlib.suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
            if archive.comment == _UNTOUCHED:
                return
        message = "The file exists, and may have been filled in."
        raise InputError(Problem("same-file", message, Place(path), "Choose another name, or delete it first."))


def save(path: str, workbook: bytes) -> None:
    with replacing(path) as temporary, open(temporary, "wb") as file:
        file.write(workbook)
