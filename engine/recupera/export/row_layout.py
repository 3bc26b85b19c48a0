"""The workbook with a case on each row. A row holds all of its own formulas, so it can be copied, sorted or deleted."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from recupera.backends.spreadsheet.terms import Term, unexportable, when
from recupera.export import steps
from recupera.export.answers import Answers, as_typed
from recupera.export.book import Book, style_for
from recupera.export.words import allowed_text, default_text, unit_text
from recupera.rules.model import Entry, Quantity, Value

_MOST_COLUMNS = 16_384
_ROW = "\1"  # stands for the row's number in a formula


class _SheetColumn(NamedTuple):
    """`kind` is the style of its cells. `note` stands between its label and its heading."""

    kind: str
    heading: str
    label: str
    cell: Term
    note: str = ""
    width: float = 16
    quantity: Quantity | None = None


class RowLayout:
    def __init__(self, answers: Answers) -> None:
        self.answers, self.t, self.contents, self.book = answers, answers.t, answers.contents, Book(answers)
        self.is_filled = answers.cells.entry("")  # its formula takes a range, and so waits for the columns' places
        self.results = self._results()
        self.inputs = [self._entry(name) for name in self.contents.inputs]
        self.requirements = list(map(self._requirement, self.contents.requirements))

    def _if_filled(self, formula: Term) -> Term:
        return when(self.is_filled, formula, "")

    def _heading(self, name: str, quantity: Quantity) -> str:
        unit = unit_text(quantity, self.t)
        return f"{name} [{unit}]" if unit else name

    def _results(self) -> list[_SheetColumn]:
        answers, t, columns = self.answers, self.t, []
        for name in self.contents.targets:
            quantity, standing = answers.quantities[name], answers.standing(name)
            result, remarks = answers.result(name), answers.remarks(name)
            style = style_for(quantity, "result")
            columns += [
                _SheetColumn(style, self._heading(name, quantity), t.text(quantity.label), result, width=20),
                _SheetColumn("text", f"{name} standing", t.term("column", "standing"), standing),
                _SheetColumn("text", f"{name} remarks", t.term("column", "remarks"), remarks, width=50),
            ]
        return [column._replace(cell=self._if_filled(column.cell)) for column in columns]

    def _entry(self, name: str) -> _SheetColumn:
        t, quantity = self.t, self.answers.quantities[name]
        heading = self._heading(self.book.entry_name(name), quantity)
        note = "; ".join(filter(None, [allowed_text(quantity, t), default_text(quantity, t)]))
        width = max([16, *(len(word) + 3 for word in quantity.choices)])
        return _SheetColumn("entry", heading, t.text(quantity.label), self.answers.entries[name], note, width, quantity)

    def _requirement(self, entry: Entry) -> _SheetColumn:
        verdict, citation = self.answers.status(entry), self.answers.edition.citation(entry.id, self.t.code)
        return _SheetColumn("line", entry.id, self.t.text(entry.label), self._if_filled(verdict), citation, 24)

    def write(
        self, title: str, about: Sequence[str], cases: Sequence[tuple[str, Mapping[str, Value]]], rows: int
    ) -> bytes:
        answers, book = self.answers, self.book
        all_steps, entries = list(steps.steps(answers)), self.inputs
        shown = [*self.results, *entries, *self.requirements]
        cells = answers.cells.behind(column.cell for column in shown)
        working = [cell for cell in cells if cell.formula]
        start = 1 + len(shown) + 1  # after the names, and a column that says whether the row is filled
        if start + len(working) > _MOST_COLUMNS:
            raise unexportable(", ".join(self.contents.targets), "a row has too few columns", "Export fewer targets.")
        first_entry = 1 + len(self.results)
        positions = {column.cell.references()[0]: position for position, column in enumerate(entries, first_entry)}
        positions |= {cell.number: position for position, cell in enumerate(working, start)}
        (filled,) = self.is_filled.references()
        places = {
            number: xl_col_to_name(position) + _ROW for number, position in (positions | {filled: start - 1}).items()
        }
        typed_area = f"{xl_col_to_name(first_entry)}{_ROW}:{xl_col_to_name(first_entry + len(entries) - 1)}{_ROW}"
        formulas = [
            (position, column.kind, column.cell, column.cell.written(places, column.heading))
            for position, column in enumerate(shown, 1)
            if not column.quantity
        ]
        counted = [(start - 1, "line", self.is_filled, f"COUNTA(A{_ROW}{f',{typed_area}' if entries else ''})>0")]
        inner = [
            (positions[number], "line", answers.cells.reference(number), formula.written(places, name))
            for number, name, formula in working
            if formula
        ]
        sheet = book.sheet("rows")
        top = (
            book.head(
                sheet,
                title,
                about,
                self.t(
                    "Type a case on each row, in the units shown. For more cases, copy a whole row. "
                    "The formulas are in the folded columns on the right."
                ),
            )
            + 3
        )
        self._write_headings(sheet, top, rows, shown, [cell.title for cell in working])
        empty = answers.cells.values(cells, {filled: False})
        for row, (name, given) in enumerate([*cases, *[("", {})] * (rows - len(cases))], top):
            typed = as_typed(answers.entries, given)
            values = answers.cells.values(cells, typed | {filled: True}) if name or typed else empty
            book.text(sheet, row, 0, name, "text entry")
            for position, column in enumerate(entries, first_entry):
                assert column.quantity is not None
                book.entry(sheet, row, position, column.quantity, column.cell.value(values))
            for position, style, cell, text in (*formulas, *counted, *inner):
                book.formula(sheet, row, position, text.replace(_ROW, str(row + 1)), cell.value(values), style)
            sheet.set_row(row, 15)
        self._write_steps(all_steps, {number: place.removesuffix(_ROW) for number, place in places.items()})
        return book.close()

    def _write_headings(self, sheet: Any, top: int, rows: int, shown: list[_SheetColumn], titles: list[str]) -> None:
        book, t, last = self.book, self.t, top + rows - 1
        sheet.set_column(0, 0, 26)
        book.text(sheet, top - 1, 0, "name", "heading")
        for position, column in enumerate(shown, 1):
            sheet.set_column(position, position, max(column.width, len(column.heading) + 4))
            book.text(sheet, top - 3, position, column.label, "small")
            book.text(sheet, top - 2, position, column.note, "small")
            book.text(sheet, top - 1, position, column.heading, "heading")
            if column.quantity:
                book.validate(sheet, (top, position, last, position), column.quantity)
        start = 1 + len(shown)
        for position, text in enumerate([t("given"), *titles], start):
            book.text(sheet, top - 3, position, text, "small")
        book.text(
            sheet,
            top - 4,
            start,
            t(
                "Do not edit. ? is a missing value, and ! an impossible one. "
                "# is the branch that holds, = what it gives, and ✓ that value if it is in range."
            ),
            "note",
        )
        sheet.set_column(start, start + len(titles), 16, None, {"level": 1, "hidden": True})
        sheet.set_column(start + len(titles) + 1, start + len(titles) + 1, None, None, {"collapsed": True})
        sheet.set_row(top - 3, 50)
        sheet.set_row(top - 2, 50)
        book.colour_results(sheet, (top, 1, last, len(self.results)))
        for position, column in enumerate(self.results, 1):
            if column.kind == "result":
                book.colour_unmet(sheet, (top, position, last, position), f"${xl_col_to_name(position + 2)}{top + 1}")
        if self.requirements:
            book.colour_statuses(sheet, (top, start - len(self.requirements), last, start - 1))
        sheet.freeze_panes(top, 3)
        sheet.print_area(0, 0, last, len(self.results))

    def _write_steps(self, all_steps: list[steps.StepRow], columns: Mapping[int, str]) -> None:
        """In place of its value, a step names the column that holds it."""
        for step in all_steps:
            step.texts[steps.VALUE] = "".join(columns.get(number, "") for number in step.cell.references())
        headings = ["column" if key == "value" else key for key in steps.HEADINGS]
        steps.write(self.book, self.book.sheet("steps", steps.WIDTHS), headings, all_steps)
