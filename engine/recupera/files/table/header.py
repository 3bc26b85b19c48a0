"""Which of a table's first rows is its header, and which row holds its units."""

import re
from collections.abc import Iterable, Iterator, Sequence

from recupera.errors import InputError, Place, Problem
from recupera.files.table.headings import Headings, converts, readings, split_heading
from recupera.files.table.sheet import BLANKS

Rows = Sequence[Sequence[str]]
_NAME, _WORDING, _SETTING = 3, 2, 1  # what a heading adds to its row's score
TWO_QUANTITIES = 2 * _WORDING


class Header:
    """The row that names the most, with the units of a row beside it put into its headings.

    `named` counts the quantities that it has by name; `score` is 0 if there is no header. `first_row` is the index of
    the first row below the header and its units.
    """

    def __init__(self, rows: Rows, names: Headings) -> None:
        self.names = names
        self.named = self.score = self.line = self.first_row = 0
        self.headings: list[str] = []
        self.warnings: list[str] = []
        for index, row in enumerate(rows):
            named, score = self._weigh(row)
            if (named * (named > 1), score) > self.rank:
                self.named, self.score, self.line, self.headings = named, score, index + 1, list(row)
        if self.score:
            self._take_units(rows, self.line - 1)
            self.warnings += self._other_tables(rows, self.line - 1)

    @property
    def rank(self) -> tuple[int, int]:
        """A row of names beats any row of labels, which may well stand above it."""
        return self.named * (self.named > 1), self.score

    def _quantities(self, row: Sequence[str], by_name: bool) -> set[str]:
        matches = map(self.names.match, filter(_has_letters, row))
        found = {match.names[0] for match in matches if match.names and (match.by_name or not by_name)}
        return found & self.names.quantities.keys()

    def _weigh(self, row: Sequence[str]) -> tuple[int, int]:
        """A quantity weighs more than `date`, which a title may hold."""
        texts = list(filter(_has_letters, row))
        named, worded = len(self._quantities(texts, True)), len(self._quantities(texts, False))
        settings = {name for text in texts for name in self.names.match(text).names if name != "name"}
        others = len(settings - self.names.quantities.keys())
        return named, _NAME * named + _WORDING * (worded - named) + _SETTING * others

    def _take_units(self, rows: Rows, index: int) -> None:
        units = self._units_in(rows[index - 1], labels=True) if index else {}
        self.first_row = index + 1
        below = next((n for n in range(index + 1, len(rows)) if "".join(rows[n]).strip(BLANKS)), None)
        if below is not None:
            own_row = self._units_in(rows[below], labels=False)
            if own_row or {cell.strip(BLANKS + "[]()") for cell in rows[below]} <= {"", "-"}:
                units, self.first_row = own_row, below + 1
        changed = []
        for position, unit in units.items():
            if not self.names.match(self.headings[position]).unit:
                self.headings[position] = f"{self.headings[position].strip(BLANKS)} [{unit}]"
                changed.append(self.headings[position])
        if changed:
            self.warnings.append(f"The row next to the header was read as units: {', '.join(changed)}.")

    def _units_in(self, row: Sequence[str], labels: bool) -> dict[int, str]:
        """The units that a row gives to the numeric columns. With `labels`, other text in it is passed over."""
        units, fitting = {}, {}
        for position, (heading, cell) in enumerate(zip(self.headings, row, strict=False)):
            quantity, text = self.names.quantity_of(heading), cell.strip(BLANKS)
            if not (text and quantity and quantity.numeric):
                continue
            if re.match(r"[-+−]?[0-9.,](?!\s*/)", text) and not labels:
                return {}
            units[position] = split_heading(text)[1] or text
            # In a label, `, day` is no unit.
            behind = [unit for _, unit in readings(text) if not unit.isalpha() or len(unit) <= 2]
            for unit in (units[position], *filter(None, behind)):
                if unit not in ("-", "1") and len(unit) <= 12 and converts(unit, quantity.unit):
                    units[position] = fitting[position] = unit
                    break
        return fitting if labels or not fitting else {key: unit for key, unit in units.items() if unit != "-"}

    def _other_tables(self, rows: Rows, header: int) -> Iterator[str]:
        """Warnings of inputs among the titles, and of a second table below the first."""
        own = self._quantities(rows[header], False)
        each = [self._quantities(row, True) for row in rows[:header]]
        above = set[str]().union(*each)
        if above - own or any(len(names) > 1 for names in each):
            yield f"What stands above the header in line {header + 1} is not read: {', '.join(sorted(above))}."
        for index in range(header + 1, len(rows)):
            if len(self._quantities(rows[index], False)) > 1 and rows[index] != rows[header]:
                yield f"Line {index + 1} looks like another header. Line {header + 1} heads the rows below it too."


def _has_letters(cell: str) -> bool:
    return cell.lower() != cell.upper()


def no_header(name: str, names: Headings, tops: Iterable[Rows]) -> InputError:
    """`tops` holds the first rows of each sheet, or under each separator. Their wordiest is taken for the header."""
    row = max((row for rows in tops for row in rows), key=lambda row: sum(map(_has_letters, row)), default=[])
    hint = f"Not understood: {names.with_guesses(row)}. " * any(map(_has_letters, row)) + names.no_header_hint
    return InputError(Problem("no-header", "No column is named after a quantity.", Place(name), hint.strip()))
