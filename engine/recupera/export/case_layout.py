"""The workbook for one case: results and inputs on the first sheet, then the steps, then the cells that compute."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from recupera.backends.spreadsheet.compiler import equals
from recupera.backends.spreadsheet.entries import FAILED, MISSING, NO, YES
from recupera.backends.spreadsheet.terms import Cell, Operand, Term, all_of, any_of, call, term, total, when
from recupera.compile import conditions
from recupera.compile.reading import holding
from recupera.export import steps
from recupera.export.answers import Answers, as_typed, has_text
from recupera.export.book import GREY, Book, style_for
from recupera.export.points import PointsSheet
from recupera.export.words import allowed_text, default_text, unit_text
from recupera.rules.model import Quantity, Value
from recupera.tables.xlsx import fit_row

_WIDTHS = (27, 54, 20, 13, 32, 62)
_VALUE, _REMARKS = 2, 5  # columns
_RESULT_LINES = 4  # room for remarks, since a row does not grow with its formula's text


class _Row(NamedTuple):
    """`kind` is the style of its value, or of the whole of a heading. An entry's value is that of its `quantity`."""

    kind: str
    cells: Sequence[str | Term]
    quantity: Quantity | None = None
    computed: Quantity | None = None  # whose value a formula shows


class CaseLayout:
    """If the case has `points`, the `answers` are those with the chosen one."""

    def __init__(self, answers: Answers, points: PointsSheet | None) -> None:
        self.answers, self.points, self.t, self.contents = answers, points, answers.t, answers.contents
        self.book, self.quantities = Book(answers), answers.quantities
        self._unchecked = answers.unchecked(self.contents.requirements)
        self.rows = [*self._results(), *self._inputs(), *self._requirements(), *self._overrides()]

    def _heading(self, title: str, fifth: str) -> list[_Row]:
        keys = ("meaning", "value", "unit", fifth, "remarks")
        return [_Row("line", []), _Row("heading", [title, *(self.t.term("column", key) for key in keys)])]

    def _described(self, name: str) -> tuple[str, str]:
        return self.t.text(self.quantities[name].label), unit_text(self.quantities[name], self.t)

    def _results(self) -> list[_Row]:
        answers = self.answers
        rows = self._heading(self.t("Results"), "standing")
        for name, details in self.contents.details.items():
            (label, unit), standing, remarks = self._described(name), answers.standing(name), answers.remarks(name)
            rows.append(
                _Row(
                    "result",
                    [name, label, answers.result(name), unit, standing, remarks],
                    computed=self.quantities[name],
                )
            )
            for detail in details:  # column A is kept for the row in which it can be given
                label, unit = self._described(detail)
                value = when(
                    all_of(answers.is_answered(name), answers.has_value(name), answers.has_value(detail)),
                    answers.shown(detail),
                    "",
                )
                rows.append(_Row("value", ["", f"{detail}: {label}", value, unit], computed=self.quantities[detail]))
        if self.points:
            why = self.t("The sheet “{sheet}” says why.", sheet=self.t.term("sheet", "points"))
            label = f"{self.points.label}: {self.t.term('test point', 'chosen')}"
            rows.append(_Row("value", ["", label, self.points.chosen_name, "", "", why]))
        return rows

    def _inputs(self) -> list[_Row]:
        titles = {entry.place.file: entry.heading for entry in reversed(self.answers.edition.ruleset.entries)}
        rows, last = self._heading(self.t("Inputs"), "allowed"), ""
        for name in self.contents.inputs:
            title = self.t.text(titles.get(self.quantities[name].place.file))
            if title != last:
                rows.append(_Row("group", ["", title, "", "", "", ""]))
            last = title
            rows.append(self._entry(name))
        return rows

    def _overrides(self) -> list[_Row]:
        heading = [_Row("line", []), _Row("heading", [self.t("Computed, unless you give a value"), "", "", "", "", ""])]
        return [*heading, *map(self._entry, self.contents.overrides)] if self.contents.overrides else []

    def _entry(self, name: str) -> _Row:
        quantity, (label, unit) = self.quantities[name], self._described(name)
        allowed, advice = allowed_text(quantity, self.t), self._advice(quantity)
        return _Row("entry", [self.book.entry_name(name), label, "", unit, allowed, advice], quantity)

    def _advice(self, quantity: Quantity) -> Term:
        """Whether the case needs this input, and what holds if it is empty."""
        answers, t, name = self.answers, self.t, quantity.name
        is_needed = answers.holds(conditions.any_of(*(missing[name] for missing in answers.missing.values())), name)
        is_wanted = all_of(equals(answers.refusal, ""), answers.holds(self._unchecked[name], name))
        is_reached = any_of(answers.is_reached(name), name in self.contents.optional)
        if_empty: Operand = default_text(quantity, t)
        instead = ""
        if name in self.contents.steps:
            sources = dict.fromkeys(one for branch in answers.edition.branches[name] for one in branch.needs)
            instead = f", {t('or computed from {names}', names=', '.join(sources))}" if sources else ""
            if_empty = when(answers.has_value(name), t("computed"), "")
        cases: list[tuple[Operand, Operand]] = [
            (equals(answers.compiler.typed[name], FAILED), t("impossible input")),
            (is_needed, total([t("needed"), instead], "&")),
            (is_wanted, t("for a requirement")),
            (call("NOT", is_reached), t("not used")),
            (equals(answers.compiler.typed[name], MISSING), if_empty),
        ]
        if self.points:
            source = total([f"{self.points.label}, ", self.points.chosen_name, ": ", answers.compiler.typed[name]], "&")
            cases.append((self.points.gives(name), source))
        return answers.cells.first(cases, "", name)

    def _requirements(self) -> list[_Row]:
        answers, t = self.answers, self.t
        rows = [row for target in self.contents.targets for row in self._criteria(target)]
        for entry in self.contents.requirements:
            lacking = answers.lacking(answers.unchecked([entry]), entry.id)
            advice = when(
                all_of(equals(answers.refusal, ""), has_text(lacking)), total([t("Give: "), lacking], "&"), ""
            )
            citation = answers.edition.citation(entry.id, t.code)
            cells: list[str | Term] = [entry.id, t.text(entry.label), answers.status(entry), "", citation, advice]
            rows.append(_Row("status", cells))
        return [*self._heading(t("Requirements"), "source"), *rows] if rows else []

    def _criteria(self, target: str) -> Iterator[_Row]:
        answers, t = self.answers, self.t
        for name, truth in answers.criteria(target).items():
            cases = [(equals(truth, word), t.term("status", key)) for word, key in ((YES, "met"), (NO, "not_met"))]
            status = answers.cells.first(cases, when(has_text(truth), t.term("status", "not_checked"), ""), name)
            ways = holding(answers.operations, name)
            cited = [answers.edition.citation(branch.equation, t.code) for branch, _ in ways]
            taken = [(answers.holds(holds, name), text) for (_, holds), text in zip(ways, cited, strict=True)]
            citation = answers.cells.first(taken, "".join(cited[:1]), name)
            limits = [(answers.holds(holds, name), answers.against_limit(branch.right)) for branch, holds in ways]
            facts = when(has_text(truth), answers.cells.first(limits, "", name), "")
            yield _Row("status", ["", f"{name}: {self._described(name)[0]}", status, "", citation, facts])

    def write(self, title: str, about: Sequence[str], given: Mapping[str, Value]) -> bytes:
        answers, book, points, t = self.answers, self.book, self.points, self.t
        all_steps = list(steps.steps(answers))
        shown = [cell for row in self.rows for cell in row.cells if isinstance(cell, Term)]
        shown += points.shown() if points else []
        cells = answers.cells.behind([*shown, *(step.shown for step in all_steps), *answers.entries.values()])
        self.values = answers.cells.values(cells, as_typed(answers.entries, given) | (points.typed() if points else {}))
        first = book.sheet("case", _WIDTHS)
        top = book.head(
            first,
            title,
            about,
            t(
                "Type in the yellow cells, in the unit shown. An empty cell is not given. "
                "Grey rows are not needed so far."
            ),
        )
        working = [cell for cell in cells if cell.formula]
        self.places = self._places(top, working) | (points.places() if points else {})
        self._write_first(first, top)
        if points:
            points.write(book, self.places, self.values)
        self._write_steps(book.sheet("steps", (*steps.WIDTHS, 14)), all_steps)
        third = book.sheet("working", (70, 26))
        book.text(
            third,
            0,
            0,
            t(
                "Do not edit. ? is a missing value, and ! an impossible one. "
                "# is the branch that holds, = what it gives, and ✓ that value if it is in range."
            ),
            "note",
        )
        nearby = {number: place.removeprefix(f"'{third.name}'!") for number, place in self.places.items()}
        for row, cell in enumerate(working, 1):
            book.text(third, row, 0, cell.title, "line")
            formula = cell.formula or term("")
            book.formula(third, row, 1, formula.written(nearby, cell.title), formula.value(self.values), "value")
        return book.close()

    def _places(self, top: int, working: list[Cell]) -> dict[int, str]:
        """How formulas refer to each cell. A quantity has a name, so that they read like the rules."""
        answers, sheet = self.answers, self.t.term("sheet", "working")
        self._addresses = {cell.number: xl_rowcol_to_cell(row, 1) for row, cell in enumerate(working, 1)}
        places = {number: f"'{sheet}'!{address}" for number, address in self._addresses.items()}
        for row, line in enumerate(self.rows, top):
            if line.quantity:
                address = xl_rowcol_to_cell(row, _VALUE, True, True)
                places[answers.entries[line.quantity.name].references()[0]] = (
                    f"'{self.t.term('sheet', 'case')}'!{address}"
                )
        taken: set[str] = set()
        for name in dict.fromkeys([*answers.entries, *self.contents.steps]):
            for number in filter(self._addresses.__contains__, answers.compiler[name].references()):
                # With _ in front, x1 is no cell address. To Excel, names that differ only in case are one.
                label = "_" + re.sub(r"\W", "_", name[:200], flags=re.ASCII)
                while label.lower() in taken:
                    label += "_"
                taken.add(label.lower())
                self.book.workbook.define_name(label, f"='{sheet}'!$B${self._addresses[number][1:]}")
                places[number] = label
        return places

    def _formula(self, sheet: object, row: int, column: int, formula: Term, style: str, title: str = "") -> None:
        text = formula.written(self.places, title)
        self.book.formula(sheet, row, column, text, formula.value(self.values), style)

    def _write_first(self, sheet: Any, top: int) -> None:
        book, t = self.book, self.t
        for row, (kind, cells, quantity, computed) in enumerate(self.rows, top):
            for column, cell in enumerate(cells):
                style = kind if kind in ("heading", "group") or column == _VALUE else "text"
                style = style_for(computed, style) if column == _VALUE else style
                if quantity and column == _VALUE:
                    book.entry(sheet, row, column, quantity, self.answers.entries[quantity.name].value(self.values))
                    book.validate(sheet, (row, column, row, column), quantity)
                elif isinstance(cell, Term):
                    self._formula(sheet, row, column, cell, style, str(cells[0]))
                else:
                    book.text(sheet, row, column, cell, style)
            if cells and kind not in ("heading", "group"):
                texts = [cell if isinstance(cell, str) else str(cell.value(self.values)) for cell in cells]
                fit_row(sheet, row, texts, _WIDTHS, _RESULT_LINES if kind == "result" else 1)
        for first, last in self._spans("result", top):
            book.colour_results(sheet, (first, _VALUE, last, _REMARKS - 1))
            book.colour_unmet(sheet, (first, _VALUE, last, _VALUE), f"$F{first + 1}")
        for first, last in self._spans("status", top):
            book.colour_statuses(sheet, (first, _VALUE, last, _VALUE))
            book.style_where(sheet, (first, 0, last, _REMARKS), f'$C{first + 1}=""', GREY)
        for first, last in self._spans("entry", top):
            area, remark, needed = (first, _VALUE, last, _VALUE), f"$F{first + 1}", t("needed")
            book.style_where(sheet, area, f'LEFT({remark},{len(needed)})="{needed}"', {"bg_color": "#FFD966"})
            book.style_where(sheet, area, f'{remark}="{t("impossible input")}"', {"bg_color": "#FFC7CE"})
            unused = f'{remark}="{t("not used")}"'
            book.style_where(sheet, area, unused, GREY | {"bg_color": "#F5F5F5"})
            for left, right in ((0, _VALUE - 1), (_VALUE + 1, _REMARKS)):
                book.style_where(sheet, (first, left, last, right), unused, GREY)

    def _spans(self, kind: str, top: int) -> list[tuple[int, int]]:
        """The first and last row of this kind, if there is one."""
        rows = [row for row, line in enumerate(self.rows, top) if line.kind == kind]
        return [(rows[0], rows[-1])] if rows else []

    def _write_steps(self, sheet: Any, all_steps: list[steps.StepRow]) -> None:
        book, last = self.book, len(steps.HEADINGS)
        steps.write(book, sheet, (*steps.HEADINGS, "cell"), all_steps)
        for row, step in enumerate(all_steps, 1):
            self._formula(
                sheet,
                row,
                steps.VALUE,
                step.shown,
                style_for(self.quantities.get(step.texts[0]), "value"),
                step.texts[0],
            )
            for number in filter(self._addresses.__contains__, step.cell.references()):
                place = f"'{self.t.term('sheet', 'working')}'!{self._addresses[number]}"
                sheet.write_url(row, last, f"internal:{place}", book.styles["link"], self._addresses[number])
        book.style_where(sheet, (1, 0, len(all_steps) + 1, last), '$C2=""', GREY)
        sheet.autofilter(0, 0, len(all_steps), last)
