"""The rows of the sheet of steps: each branch of each computed quantity, with its label and citation."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from recupera.backends.spreadsheet.compiler import equals
from recupera.backends.spreadsheet.entries import FAILED, MISSING
from recupera.backends.spreadsheet.roots import HALVINGS
from recupera.backends.spreadsheet.terms import Term, all_of, any_of, when
from recupera.export.answers import Answers
from recupera.export.book import Book
from recupera.export.words import unit_text
from recupera.language import syntax
from recupera.tables.xlsx import fit_row

HEADINGS = ("name", "meaning", "value", "unit", "formula", "condition", "source")
WIDTHS = (20, 46, 17, 13, 58, 44, 36)
VALUE = HEADINGS.index("value")


class Step(NamedTuple):
    """`texts` go under the headings. `shown` is its value where the results rest on it, and `cell` where that is."""

    texts: list[str]
    shown: Term
    cell: Term


def steps(answers: Answers) -> Iterator[Step]:
    compiler, t, edition = answers.compiler, answers.t, answers.edition
    for name in answers.contents.steps:
        quantity, value = edition.quantities[name], compiler[name]
        asked = (demand[name] for demand in (*answers.asked.values(), answers.checking))
        reached = any_of(answers.is_used(name), *asked)
        is_live = answers.cells.add(all_of(equals(answers.refusal, ""), reached), f"{name}: {t.term('sheet', 'steps')}")
        gap = when(equals(value, MISSING), t("no value"), answers.shown(name))
        shown = when(equals(value, FAILED), t("cannot be computed"), gap)
        formulas = answers.operations[name].operands[len(edition.branches[name]) :]
        for position, (branch, key) in enumerate(zip(edition.branches[name], formulas, strict=True), 1):
            entry, is_taken = edition.entries[branch.equation], all_of(is_live, compiler.takes(name, [position]))
            condition = t.formula(syntax.to_text(branch.when)) if branch.when else ""
            formula = t.formula(branch.formula) if branch.formula else t.text(entry.message)
            citation = edition.citation(entry.id, t.code)
            texts = [name, t.text(quantity.label), "", unit_text(quantity, t), formula, condition, citation]
            yield Step(texts, when(is_taken, shown, ""), value)
            if key in compiler.residuals:
                texts = ["", t("Residual after {steps} solver steps", steps=HALVINGS), "", "", "", "", citation]
                yield Step(texts, when(is_taken, compiler.residuals[key], ""), compiler.residuals[key])


def write(book: Book, sheet: Any, headings: Sequence[str], all_steps: Sequence[Step]) -> None:
    for column, key in enumerate(headings):
        book.text(sheet, 0, column, book.t.term("column", key), "heading")
    for row, step in enumerate(all_steps, 1):
        for column, text in enumerate(step.texts):
            book.text(sheet, row, column, text)
        fit_row(sheet, row, step.texts, WIDTHS)
    sheet.freeze_panes(1, 1)
