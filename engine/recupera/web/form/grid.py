"""The rows of a form's table, such as a report's test points: added, removed, or pasted from a spreadsheet."""

import csv
import io
import re
from collections.abc import Sequence
from typing import cast

from recupera.errors import InputError, Problem
from recupera.files.table.headings import Headings
from recupera.files.words import Words
from recupera.inputs.numerals import split_number
from recupera.rules.model import Ruleset
from recupera.web.form.answers import MOST_ROWS, TITLE, FormAnswers, has_unit
from recupera.web.library import Library
from recupera.words.language import Language


def _as_rows(answers: FormAnswers, columns: Sequence[str]) -> None:
    """Turn a single row, which is held as plain inputs, into the first of several."""
    if not answers.rows:
        names = [name for name in dict.fromkeys(columns) if isinstance(answers.values.get(name), str)]
        answers.rows = [{name: cast(str, answers.values.pop(name)) for name in names}]


def _as_inputs(answers: FormAnswers) -> None:
    if len(answers.rows) == 1:
        answers.values |= {name: text for name, text in answers.rows.pop().items() if name != TITLE}


def add_row(answers: FormAnswers, columns: Sequence[str]) -> None:
    _as_rows(answers, columns)
    answers.rows += [{}] if len(answers.rows) < MOST_ROWS else []


def remove_row(answers: FormAnswers, index: int) -> None:
    del answers.rows[index : index + 1]
    _as_inputs(answers)


def _is_number(cell: str) -> bool:
    try:
        split_number(cell, ".")
    except InputError:
        return bool(re.fullmatch(r"[-+−]?[0-9][0-9., ]*(\s*\D.*)?", cell))
    return True


def paste(
    answers: FormAnswers, text: str, at: tuple[int, str], columns: list[str], library: Library, t: Language
) -> list[Problem]:
    """Fills cells from `at`, a row and a column, as a spreadsheet would. Gives warnings; a refusal changes nothing.

    A first line without numbers holds headings, which then say where each column goes, and in which unit.
    """
    ruleset = library.ruleset(answers.region)
    separator = "\t" if "\t" in text or ";" not in text else ";"
    try:
        lines = [[cell.strip() for cell in line] for line in csv.reader(io.StringIO(text), delimiter=separator)]
    except csv.Error:
        lines = []
    lines = [line for line in lines if any(line)]
    start, column = at
    order = [TITLE, *columns]
    targets: list[tuple[str, str] | None] = [
        (name, "") for name in order[order.index(column) if column in order else 1 :]
    ]
    warnings = []
    is_headed = len(lines) > 1 and not any(map(_is_number, lines[0]))
    if is_headed:
        headings = lines.pop(0)
        targets, start = _named(headings, ruleset, Words(library.tree.root)), 0
        if not any(targets):
            message = t(
                "Nothing was pasted, since none of these headings names a column: {headings}. "
                "Copy the numbers alone, in the order of the table.",
                headings=", ".join(headings),
            )
            raise InputError(Problem("paste", message))
        if targets[0] is None:
            targets[0] = TITLE, ""
        unknown = [heading for heading, target in zip(headings, targets, strict=True) if heading and not target]
        if unknown:
            message = t(
                "These columns were left out, since their heading is not understood or stands twice: {headings}.",
                headings=", ".join(unknown),
            )
            warnings.append(Problem("paste", message))
    elif column == columns[0] and lines and not any(_is_number(line[0]) or not line[0] for line in lines):
        targets.insert(0, (TITLE, ""))
    if not lines or start + len(lines) > MOST_ROWS or any(any(line[len(targets) :]) for line in lines):
        message = t(
            "Nothing was pasted. From this cell there is room for {columns} columns, and the table takes {rows} rows.",
            rows=MOST_ROWS,
            columns=len(targets),
        )
        raise InputError(Problem("paste", message))
    _as_rows(answers, [*columns, *(target[0] for target in targets if target and target[0] != TITLE)])
    if is_headed:  # a whole table: no cell of the last one may stay behind in it
        answers.rows = []
    for index, line in enumerate(lines, start):
        for target, cell in zip(targets, line, strict=False):
            if target:
                name, unit = target
                cell = f"{cell} {unit}" if cell and unit and not has_unit(cell) else cell
                answers.take_cell(index, name, cell, ruleset.quantities.get(name), t, library.forms)
    _as_inputs(answers)
    return warnings


def _named(headings: list[str], ruleset: Ruleset, words: Words) -> list[tuple[str, str] | None]:
    """Read each heading's quantity and unit, as in a table. One that is unclear or repeated gives None."""
    matches = list(map(Headings(ruleset.quantities, words).match, headings))
    found = [match.names[0] if len(match.names) == 1 else None for match in matches]
    return [
        (name, match.unit) if name and found.count(name) == 1 else None
        for name, match in zip(found, matches, strict=True)
    ]
