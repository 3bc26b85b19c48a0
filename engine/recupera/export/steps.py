"""The rows of the sheet of steps: each branch of each computed quantity, with its label and citation."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from recupera.backends.spreadsheet.compiler import equals
from recupera.backends.spreadsheet.entries import FAILED, MISSING
from recupera.backends.spreadsheet.roots import HALVINGS
from recupera.backends.spreadsheet.terms import Term, all_of, when
from recupera.compile.conditions import gives, not_
from recupera.compile.reading import holding
from recupera.export.answers import Answers
from recupera.export.book import Book
from recupera.export.words import unit_text
from recupera.language import syntax
from recupera.tables.xlsx import fit_row

HEADINGS = ("name", "meaning", "value", "unit", "formula", "condition", "source")
WIDTHS = (20, 46, 17, 13, 58, 44, 36)
VALUE = HEADINGS.index("value")


class StepRow(NamedTuple):
    """`texts` go under the headings. `shown` is its value where the results rest on it, and `cell` where that is."""

    texts: list[str]
    shown: Term
    cell: Term


def steps(answers: Answers) -> Iterator[StepRow]:
    compiler, t, edition = answers.compiler, answers.t, answers.edition
    for name in answers.contents.steps:
        quantity, value = edition.quantities[name], compiler[name]
        is_computed = all_of(equals(answers.refusal, ""), answers.holds(not_(gives(name)), name))
        is_live = answers.cells.add(
            all_of(is_computed, answers.is_reached(name)), f"{name}: {t.term('sheet', 'steps')}"
        )
        gap = when(equals(value, MISSING), t("no value"), answers.shown(name))
        shown = when(equals(value, FAILED), t("cannot be computed"), gap)
        formulas = answers.operations[name].operands[len(edition.branches[name]) :]
        for (branch, holds), key in zip(holding(answers.operations, name), formulas, strict=True):
            entry, is_taken = edition.entries[branch.equation], all_of(is_live, answers.holds(holds, name))
            condition = t.formula(syntax.to_text(branch.when)) if branch.when else ""
            formula = t.formula(branch.formula) if branch.formula else t.text(entry.message)
            citation = edition.citation(entry.id, t.code)
            texts = [name, t.text(quantity.label), "", unit_text(quantity, t), formula, condition, citation]
            yield StepRow(texts, when(is_taken, shown, ""), value)
            if key in compiler.residuals:
                texts = ["", t("Residual after {steps} solver steps", steps=HALVINGS), "", "", "", "", citation]
                yield StepRow(texts, when(is_taken, compiler.residuals[key], ""), compiler.residuals[key])


def write(book: Book, sheet: Any, headings: Sequence[str], all_steps: Sequence[StepRow]) -> None:
    for column, key in enumerate(headings):
        book.text(sheet, 0, column, book.t.term("column", key), "heading")
    for row, step in enumerate(all_steps, 1):
        for column, text in enumerate(step.texts):
            book.text(sheet, row, column, text)
        fit_row(sheet, row, step.texts, WIDTHS)
    sheet.freeze_panes(1, 1)
