"""Which row is the header, and what each of its columns holds."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from recupera.errors import InputError, Place, Problem, closest, quoted
from recupera.files.lists import split_heading
from recupera.rules.model import Quantity, Ruleset
from recupera.tables.sheet import BLANKS, Sheet
from recupera.units import conversion

SETTINGS = ("region", "date", "reading")
RENAMED = "input "  # in an output, before the heading of an input column that has the name of a result
_A_NUMBER = re.compile(r"[-+−]?[0-9.,](?!\s*/)")


class Column(NamedTuple):
    """`key` is its name in a chunk, and `name` that of a quantity, a list or a reserved key."""

    key: str
    name: str
    unit: str


class Header(NamedTuple):
    """`first_row` is the index of the first row below the header and its units. No header has a `score` of 0."""

    score: int = 0
    line: int = 0
    first_row: int = 0
    headings: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


class Names:
    """All that a column may be named after, in any of the regions that the rows may be in."""

    def __init__(self, rulesets: Iterable[Ruleset]) -> None:
        rulesets = list(rulesets)
        self.regions = [ruleset.region for ruleset in rulesets]
        self.quantities = {name: quantity for ruleset in rulesets for name, quantity in ruleset.quantities.items()}
        self.lists = {name for ruleset in rulesets for name in ruleset.lists}
        self.computed = {name for ruleset in rulesets for entry in ruleset.entries for name in entry.targets}
        self.results = list(dict.fromkeys(name for ruleset in rulesets for name in ruleset.results))
        self.settings = (*SETTINGS, *dict.fromkeys(key for ruleset in rulesets for key in ruleset.dates))
        self.known = [*self.quantities, *sorted(self.lists), *self.settings, "name"]
        self._by_folded: dict[str, list[str]] = {}
        for name in self.known:
            self._by_folded.setdefault(name.casefold(), []).append(name)

    def fitting(self, heading: str) -> list[str]:
        name = split_heading(heading.strip(BLANKS))[0].replace(" ", "_")
        fits = self._by_folded.get(name.casefold(), [])
        return [name] if name in fits else fits

    def is_numeric(self, name: str) -> bool:
        return name in self.quantities and self.quantities[name].numeric

    def quantity_of(self, heading: str) -> Quantity | None:
        return next((self.quantities.get(name) for name in self.fitting(heading)), None)

    def find_header(self, rows: Sequence[Sequence[str]]) -> Header:
        """The first of the rows that name the most. A quantity weighs more than `date`, which a title may hold."""
        named = [{fits[0] for cell in row if (fits := self.fitting(cell))} for row in rows]
        scores = [len(names - {"name"}) + len(names & self.quantities.keys()) for names in named]
        if not any(scores):
            return Header()
        index = scores.index(max(scores))
        headings, first_row = list(rows[index]), index + 1
        units = self._units_in(rows[index - 1], headings, labels=True) if index else {}
        below = next((n for n in range(first_row, len(rows)) if "".join(rows[n]).strip(BLANKS)), None)
        if below is not None:
            own_row = self._units_in(rows[below], headings, labels=False)
            if own_row or {cell.strip(BLANKS + "[]()") for cell in rows[below]} <= {"", "-"}:
                units, first_row = own_row, below + 1
        changed = []
        for position, unit in units.items():
            if not split_heading(headings[position])[1]:
                headings[position] = f"{headings[position].strip(BLANKS)} [{unit}]"
                changed.append(headings[position])
        warnings = [f"The row next to the header was read as units: {', '.join(changed)}."] * bool(changed)
        warnings += self._other_tables(rows, named, index)
        return Header(scores[index], index + 1, first_row, tuple(headings), tuple(warnings))

    def _other_tables(self, rows: Sequence[Sequence[str]], named: list[set[str]], header: int) -> Iterator[str]:
        """Warnings of inputs among the titles, and of a second table below the first."""
        above = set[str]().union(*named[:header]) & self.quantities.keys()
        if above - named[header] or any(len(names & above) > 1 for names in named[:header]):
            yield f"What stands above the header in line {header + 1} is not read: {', '.join(sorted(above))}."
        for index in range(header + 1, len(rows)):
            if len(named[index] & self.quantities.keys()) > 1 and rows[index] != rows[header]:
                yield f"Line {index + 1} looks like another header. Line {header + 1} heads the rows below it too."

    def _units_in(self, row: Sequence[str], headings: list[str], labels: bool) -> dict[int, str]:
        """The units that a row gives to the numeric columns. With `labels`, other text in it is passed over."""
        units, fitting = {}, {}
        for position, (heading, cell) in enumerate(zip(headings, row, strict=False)):
            quantity, text = self.quantity_of(heading), cell.strip(BLANKS)
            if not (text and quantity and quantity.numeric):
                continue
            if _A_NUMBER.match(text) and not labels:
                return {}
            units[position] = unit = split_heading(text)[1] or text
            if unit not in ("-", "1") and len(unit) <= 12 and converts(unit, quantity.unit):
                fitting[position] = unit
        return fitting if labels or not fitting else {key: unit for key, unit in units.items() if unit != "-"}

    def columns(self, sheet: Sheet, skipped: Container[int] = ()) -> tuple[dict[str, Column], list[Problem]]:
        """The columns that mean something, by name; and a warning for each other one that nearly does."""
        place, columns = Place(sheet.name, sheet.header_line), dict[str, Column]()
        faults, warnings = [], []
        for position, heading in enumerate(sheet.headings):
            if position in skipped:
                continue
            fits, unit = self.fitting(heading), split_heading(heading.strip(BLANKS))[1]
            subject = f"The column {quoted(heading.strip(BLANKS))}"
            if len(fits) > 1:
                message = f"{subject} may be {' or '.join(fits)}, which are different quantities."
                faults.append(Problem("ambiguous", message, place, "Spell it as one of them."))
            elif fits and fits[0] in columns and fits[0] != "name":
                faults.append(Problem("duplicate-key", f"Two columns give {fits[0]}.", place, "Keep one."))
            elif fits:
                quantity = self.quantities.get(fits[0])
                unit = unit if quantity and quantity.numeric else ""
                columns.setdefault(fits[0], Column(str(position), fits[0], unit))
                try:
                    if quantity and unit:
                        conversion(unit, quantity.unit)
                except InputError as error:
                    problem = error.problems[0]
                    faults.append(problem._replace(message=f"{subject}: {problem.message}", place=place))
            elif close := self._close_to(heading):
                hint = f"Did you mean {' or '.join(close)}?"
                warnings.append(Problem("unknown-name", f"{subject} is not used.", place, hint))
        if faults:
            raise InputError(*faults)
        return columns, warnings

    def _close_to(self, heading: str) -> list[str]:
        name = split_heading(heading.strip(BLANKS))[0]
        # `x_1 mm`, `x_1/mm` and `x_1_mm` have their unit in a place where it is not read.
        stem = re.sub(r"(\s+in)?[\s/,_]+[^\s_]{1,8}$", "", name)
        # `Length x_1` holds a name too. One that is a plain word may stand in any heading, and means nothing there.
        words = [word for word in re.findall(r"\w+", heading) if word in self.quantities and not word.isalpha()]
        close = closest(re.sub(r"[\s,.-]+", "_", name), self.known, cutoff=0.8)
        return close or (self.fitting(stem) if len(stem) > 2 else []) or words


def converts(unit: str, target: str, unchanged: bool = False) -> bool:
    """With `unchanged`, whether the two are the same unit."""
    try:
        factor, offset = conversion(unit, target)
    except InputError:
        return False
    return not unchanged or (factor == 1 and not offset)


def no_header(name: str) -> InputError:
    hint = "Head each column with a name from a case file. `recupera template -o FILE.xlsx` writes a sheet to fill in."
    return InputError(Problem("no-header", "No column is named after a quantity.", Place(name), hint))
