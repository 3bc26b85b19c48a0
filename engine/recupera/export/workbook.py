"""Writes the rules behind some targets as a workbook of live formulas.

    calculator ─contents→ what it holds ─answers→ formulas ─layout→ XLSX

>>> from recupera.pipeline import load_calculator
>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({"regions/here.yaml": b'''
... quantities: {side: {unit: m}, area: {unit: m2}}
... equations: [{id: square, formula: area = side^2}]'''})
>>> case_workbook(load_calculator(tree, "here", None, None), {"side": 1.5}, "area")[:2]
b'PK'
"""

import contextlib
import io
import os
import zipfile
from collections.abc import Mapping, Sequence
from typing import Any

from recupera.answer.result import evaluate
from recupera.errors import InputError, Place, Problem, RecuperaError
from recupera.export.answers import Answers
from recupera.export.case_layout import CaseLayout
from recupera.export.contents import Contents
from recupera.export.row_layout import RowLayout
from recupera.rules.files import replacing
from recupera.rules.model import Value
from recupera.run.calculator import Calculator, Targets
from recupera.words.language import language

SPARE_ROWS, MOST_ROWS = 20, 500
_UNTOUCHED = b"As exported by Recupera"  # the archive's comment, which no spreadsheet program keeps when it saves


def case_workbook(
    calculator: Calculator, inputs: Mapping[str, Any], targets: Targets = None, lang: str = "en"
) -> bytes:
    """For one case, which may be incomplete. Its `name` is the title."""
    given = calculator.inputs.read(inputs)
    answers = Answers(contents_for(calculator, [given], targets, overrides=True), language(lang))
    return _marked(CaseLayout(answers).write(str(inputs.get("name") or _title(answers)), given))


def rows_workbook(
    calculator: Calculator,
    cases: Sequence[Mapping[str, Any]],
    targets: Targets = None,
    lang: str = "en",
    rows: int | None = None,
) -> bytes:
    """With a case on each row. `rows` counts the empty ones too."""
    rows = max(len(cases), min(len(cases) + SPARE_ROWS, MOST_ROWS) if rows is None else rows)
    if not 1 <= rows <= MOST_ROWS:
        message, hint = f"A live workbook has 1 to {MOST_ROWS} rows.", "`recupera batch` computes longer tables."
        raise InputError(Problem("limit", message, None, hint, values={"most": MOST_ROWS}))
    named = [(str(case.get("name") or ""), calculator.inputs.read(case)) for case in cases]
    answers = Answers(contents_for(calculator, [given for _, given in named], targets), language(lang))
    return _marked(RowLayout(answers).write(_title(answers), named, rows))


def contents_for(
    calculator: Calculator, cases: Sequence[Mapping[str, Value]], targets: Targets, overrides: bool = False
) -> Contents:
    """Without targets: the headline results that the first case allows, or else the region's first."""
    names = calculator.target_names(targets)
    if not names and cases:
        with contextlib.suppress(RecuperaError):
            names = list(evaluate(calculator, cases[0]))
    names = names or calculator.target_names(calculator.edition.ruleset.results[:1])
    if not names:
        raise InputError(Problem("no-result", "The region has no headline result.", None, "Name a quantity with -t."))
    return Contents(calculator, names, dict.fromkeys(name for given in cases for name in given), overrides)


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
