"""Whether a table writes decimals with a point or a comma.

Only a cell such as 1.200 or 1,200 depends on that; every other one says it itself.
"""

import re
from collections.abc import Iterator, Mapping

from recupera.errors import InputError, Place, Problem, quoted
from recupera.files.table.sheet import Sheet
from recupera.inputs.numerals import may_be_thousands
from recupera.rules.model import Quantity

# polars takes these patterns too.
_START, _END = r"^[^0-9.,#]*", r"(?:[^0-9.,]|$)"
UNCLEAR = {mark: rf"{_START}[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?:[^0-9.,eE]|EUR|$)" for mark in ".,"}
# Text such as `v1.2` or `no. 5` is no number, and proves nothing.
DECIMAL = {
    mark: rf"^[^0-9A-Za-z.,#]*(?:[0-9]{{1,3}}(?:[{other}\s'’][0-9]{{3}})+|[0-9]*)[{mark}][0-9]+{_END}"
    for mark, other in (".,", ",.")
}
_OTHER = {".": ",", ",": "."}
_NAMES = {".": "point", ",": "comma"}
# A cell with a mark in it: whether it proves the mark, the mark, the column's key, the line and the text.
Sighting = tuple[bool, str, str, int, str]


class DecimalMark:
    """`mark` comes from the first cell that proves one. A later cell that proves the other has the file read again.

    `columns` holds the quantity and the unit of each numeric column, by its key. `chosen` is the user's own answer.
    """

    hint = "Name the decimal mark with --decimal point or --decimal comma."

    def __init__(self, sheet: Sheet, columns: Mapping[str, tuple[Quantity, str]], chosen: str | None) -> None:
        self.sheet, self.columns, self.chosen = sheet, columns, chosen
        self._proofs: dict[str, tuple[int, str]] = {}
        self._unclear: dict[tuple[str, str], tuple[int, str]] = {}  # by mark and column
        self.warnings: list[Problem] = []
        self._settled = chosen is not None
        if chosen not in (None, ".", ","):
            raise InputError(Problem("bad-value", f"{quoted(chosen)} is not a decimal mark.", None, "Use . or ,"))
        if not chosen:
            self._scan(until_proof=True)
        usual = "," if sheet.separator == ";" and not self.warnings else "."
        self.mark = chosen or (next(iter(self._proofs)) if len(self._proofs) == 1 else usual)

    def settle(self) -> None:
        """Look at every cell now."""
        if not self._settled:
            self._scan(until_proof=False)

    def for_cell(self, cell: str) -> str | None:
        """The mark to read a cell with; None if it is clear by itself."""
        if self.chosen or any(mark in cell and re.match(UNCLEAR[mark], cell) for mark in ".,"):
            return self.mark
        if _OTHER[self.mark] in cell and re.match(DECIMAL[_OTHER[self.mark]], cell):
            self.settle()
        return None

    def sightings(self) -> Iterator[list[Sighting]]:
        """For each stretch of rows, at least the first cell of each kind in each column."""
        found: list[Sighting] = []
        for count, (line, cells, _) in enumerate(self.sheet.rows(), 1):
            for key in self.columns:
                cell = cells[int(key)]
                for mark in ".," if isinstance(cell, str) else ():
                    if mark in cell and re.match(UNCLEAR[mark], cell):
                        found.append((False, mark, key, line, cell))
                    elif mark in cell and re.match(DECIMAL[mark], cell):
                        found.append((True, mark, key, line, cell))
            if count % 100 == 0:
                yield found
                found = []
        yield found

    def _scan(self, until_proof: bool) -> None:
        for stretch in self.sightings():
            for proves, mark, key, line, cell in stretch:
                if proves:
                    self._proofs.setdefault(mark, (line, cell.strip()))
                else:
                    self._unclear.setdefault((mark, key), (line, cell.strip()))
            if until_proof and len(self._proofs) == 1:
                return
        self._settled = True
        if self._unclear and not self._proofs and self._points_are_decimal():
            line, cell = min(self._unclear.values())
            message = f"The point in {quoted(cell)} is read as a decimal point."
            self.warnings.append(Problem("ambiguous", message, Place(self.sheet.name, line), self.hint))
        elif self._unclear and len(self._proofs) != 1:
            raise self._ambiguous()

    def _points_are_decimal(self) -> bool:
        """They are where commas part the cells, or where thousands would be out of range in every column."""
        if any(mark == "," for mark, _ in self._unclear):
            return False
        firsts = [(cell, *self.columns[key]) for (_, key), (_, cell) in self._unclear.items()]
        return self.sheet.separator == "," or not any(may_be_thousands(*first) for first in firsts)

    def _ambiguous(self) -> InputError:
        (mark, key), (line, cell) = min(self._unclear.items(), key=lambda item: item[1])
        proofs = " and ".join(f"{quoted(text)} in line {number}" for number, text in self._proofs.values())
        cause = f"the file has both {proofs}" if proofs else "no other number in the file shows which"
        subject = f"{self.columns[key][0].name}: {quoted(cell)}"
        message = f"{subject} is ambiguous: the {_NAMES[mark]} may mark thousands or decimals, and {cause}."
        return InputError(Problem("ambiguous", message, Place(self.sheet.name, line), self.hint))
