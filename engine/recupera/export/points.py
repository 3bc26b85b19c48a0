"""The test points of a case in a workbook: each is computed by itself, and formulas choose one as `calc` does."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from recupera.answer.choice import NO_VALUE, REFUSED, order_of_choice
from recupera.backends.spreadsheet.compiler import equals
from recupera.backends.spreadsheet.entries import FAILED, MISSING, checked
from recupera.backends.spreadsheet.terms import Operand, Term, all_of, any_of, call, choose, infix, term, total, when
from recupera.export.answers import Answers, as_typed, has_text
from recupera.export.book import Book
from recupera.export.words import demand_text, unit_text
from recupera.rules.model import Alternatives, Value
from recupera.tables.xlsx import fit_row

SPARE_POINTS = 3
_TOP = 4  # the row of the first point, below the title, the help, the labels and the names
_RESULT_WIDTHS = (22, 13, 34, 70)


class _PointRow(NamedTuple):
    """`entries` are its cells to type in, and `own` their checked values. `typed` adds those that all points share.

    `order` holds its keys in the choice, and `shown` its value, standing and remarks.
    """

    name_entry: Term
    name: Term
    entries: dict[str, Term]
    own: dict[str, Term]
    is_filled: Term
    typed: Mapping[str, Term]
    rank: Term
    order: tuple[Term, Term]
    shown: tuple[Term, Term, Term]


class PointsSheet:
    """`shared` is the case without a point. `answers` is the case with the chosen one, which is numbered `chosen`."""

    def __init__(self, shared: Answers, among: Alternatives, given: Mapping[str, Mapping[str, Value]]) -> None:
        self.shared, self.among, self.given, self.cells, self.t = shared, among, given, shared.cells, shared.t
        self.label = self.t.text(among.label) or among.name
        self.names = [name for name in shared.entries if any(name in own for own in given.values())]
        self.points = [self._point(number) for number in range(1, len(given) + SPARE_POINTS + 1)]
        self.chosen = self._choose()
        self.chosen_name = self._of_chosen([point.name for point in self.points], "name")
        typed = {name: self._of_chosen([point.typed[name] for point in self.points], name) for name in self.names}
        self.answers = Answers(shared.contents, self.t, self.cells, typed, self._slips())
        self.results = [self._results(number, point) for number, point in enumerate(self.points, 1)]

    def _point(self, number: int) -> _PointRow:
        cells, shared, target, title = self.cells, self.shared, self.among.highest, f"{self.among.name} {number}"
        name_entry = cells.entry(title)
        entries = {name: cells.entry(f"{title}: {name}") for name in self.names}
        own = {name: checked(cells, entry, shared.quantities[name], name) for name, entry in entries.items()}
        typed = {
            name: cells.add(when(equals(value, MISSING), shared.compiler.typed[name], value), name)
            for name, value in own.items()
        }
        name = call("TRIM", name_entry)
        is_filled = cells.add(any_of(has_text(name), *(infix(one, "<>", MISSING) for one in own.values())), "?")
        answers = Answers(shared.contents.about(target), self.t, cells, typed)
        stands = when(answers.has_value(target), answers.rank(target), NO_VALUE)
        rank = cells.add(when(is_filled, when(answers.is_answered(target), stands, REFUSED), NO_VALUE + 1), "#")
        value = cells.add(when(rank < REFUSED, answers.compiler[target], 0), target)
        tier, within = (cells.add(key, "<") for key in order_of_choice(rank, value))
        shown = answers.result(target), answers.standing(target), answers.remarks(target)
        cells.name_after([name_entry, *entries.values()], title)
        name = when(has_text(name), name, str(number))
        return _PointRow(name_entry, name, entries, own, is_filled, answers.compiler.typed, rank, (tier, within), shown)

    def _choose(self) -> Term:
        """The number of the first point that none comes before."""
        cells, title = self.cells, f"{self.among.name}: {self.t.term('test point', 'chosen')}"
        chosen, (tier, within) = term(1), self.points[0].order
        for number, point in enumerate(self.points[1:], 2):
            own_tier, own_within = point.order
            wins = cells.add(any_of(own_tier < tier, all_of(infix(own_tier, "=", tier), own_within < within)), title)
            pairs: list[tuple[Operand, Term]] = [(number, chosen), (own_tier, tier), (own_within, within)]
            chosen, tier, within = (cells.add(when(wins, new, old), title) for new, old in pairs)
        return chosen

    def _of_chosen(self, options: list[Term], what: str) -> Term:
        return self.cells.add(choose(self.chosen, options), f"{self.among.name}: {what}")

    def gives(self, name: str) -> Term:
        """Whether the chosen point has a value of its own for an input."""
        if name not in self.names:
            return term(False)
        return infix(self._of_chosen([point.own[name] for point in self.points], name), "<>", MISSING)

    def _slips(self) -> list[tuple[Operand, Operand]]:
        """A point that is typed wrongly stops the case, whichever is chosen: it may have been the best."""
        quantities, found = self.shared.quantities, list[tuple[Operand, Operand]]()
        for point in self.points:
            demands = [(equals(own, FAILED), demand_text(quantities[name], self.t)) for name, own in point.own.items()]
            text = self.cells.joined(demands, " ", self.t("impossible input"))
            found.append((has_text(text), total([f"{self.label}, ", point.name, ": ", text], "&")))
        return found

    def _results(self, number: int, point: _PointRow) -> list[Term]:
        """Its value and standing, why it is used or not, and its remarks."""
        t, (value, standing, remarks) = self.t, point.shown
        best_rank = self._of_chosen([one.rank for one in self.points], "#")
        best = (self._of_chosen([one.order[n] for one in self.points], "<") for n in range(2))
        same_tier, same_value = (infix(own, "=", other) for own, other in zip(point.order, best, strict=True))
        before, _, after = t.term("test point", "lower standing", standing="\n").partition("\n")
        outcomes: list[tuple[Operand, Operand]] = [
            (infix(self.chosen, "=", number), t.term("test point", "chosen")),
            (infix(point.rank, "=", REFUSED), t.term("test point", "refused")),
            (all_of(same_tier, same_value), t.term("test point", "tied")),
            (
                all_of(best_rank < point.rank, point.rank < REFUSED),
                total([before, standing, after], "&"),
            ),
            (all_of(same_value, best_rank < REFUSED, point.rank < REFUSED), t.term("test point", "same")),
        ]
        outcome = self.cells.first(outcomes, t.term("test point", "lower"), self.label)
        return [when(point.is_filled, one, "") for one in (value, standing, outcome, remarks)]

    def _entries(self) -> list[list[Term]]:
        return [[point.name_entry, *point.entries.values()] for point in self.points]

    def shown(self) -> list[Term]:
        return [cell for row in (*self._entries(), *self.results) for cell in row]

    def typed(self) -> dict[int, Any]:
        """What its entries hold, by the number of their cell."""
        typed: dict[int, Any] = {}
        for point, (name, own) in zip(self.points, self.given.items(), strict=False):
            typed |= {point.name_entry.references()[0]: name} | as_typed(point.entries, own)
        return typed

    def places(self) -> dict[int, str]:
        sheet = self.t.term("sheet", "points")
        return {
            entry.references()[0]: f"'{sheet}'!{xl_rowcol_to_cell(row, column, True, True)}"
            for row, entries in enumerate(self._entries(), _TOP)
            for column, entry in enumerate(entries)
        }

    def write(self, book: Book, places: Mapping[int, str], values: list[Any]) -> None:
        t, quantities, start = self.t, self.shared.quantities, 1 + len(self.names)
        sheet = book.sheet("points")
        columns = [quantities[name] for name in (*self.names, self.among.highest)]
        units = (unit_text(quantity, t) for quantity in columns)
        headings = [f"{one.name} [{unit}]" if unit else one.name for one, unit in zip(columns, units, strict=True)]
        widths = [12, *(max(14, len(heading) + 4) for heading in headings[:-1]), *_RESULT_WIDTHS]
        labels = ["", *(t.text(quantity.label) for quantity in columns)]
        words = [t.term("column", key) for key in ("name", "standing", "outcome", "remarks")]
        book.text(sheet, 0, 0, self.label, "title")
        sheet.set_row(0, 22)
        help_text = t("Change a point, or add one in an empty row. An empty cell takes the value on the first sheet.")
        book.text(sheet, 1, 0, help_text, "note")
        for column, heading in enumerate([words[0], *headings, *words[1:]]):
            sheet.set_column(column, column, widths[column])
            book.text(sheet, _TOP - 2, column, "".join(labels[column : column + 1]), "small")
            book.text(sheet, _TOP - 1, column, heading, "heading")
        fit_row(sheet, _TOP - 2, labels, widths)
        for row, (point, results) in enumerate(zip(self.points, self.results, strict=True), _TOP):
            book.text(sheet, row, 0, point.name_entry.value(values) or "", "text entry")
            for column, (name, entry) in enumerate(point.entries.items(), 1):
                book.entry(sheet, row, column, quantities[name], entry.value(values))
            for column, cell in enumerate(results, start):
                style = "result" if column == start else "text"
                book.formula(sheet, row, column, cell.written(places, self.label), cell.value(values), style)
            fit_row(sheet, row, [str(cell.value(values)) for cell in results[2:]], _RESULT_WIDTHS[2:], 3)
        last = _TOP + len(self.points) - 1
        for column, name in enumerate(self.names, 1):
            book.validate(sheet, (_TOP, column, last, column), quantities[name])
        book.colour_results(sheet, (_TOP, start, last, start + 1))
        book.colour(sheet, (_TOP, start + 2, last, start + 2), {t.term("test point", "chosen"): "valid"})
        sheet.freeze_panes(_TOP, 1)
