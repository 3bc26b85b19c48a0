"""Whether a table writes decimals with a point or a comma.

Only a cell such as 1.200 or 1,200 depends on that; every other one says it itself.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from recupera.errors import InputError, Place, Problem, quoted
from recupera.tables.sheet import LINE, Sheet, split_cells

_START, _END = r"^[^0-9.,#]*", r"(?:[^0-9.,]|$)"
_UNCLEAR = {mark: rf"{_START}[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?:[^0-9.,eE]|EUR|$)" for mark in ".,"}
# Text such as `v1.2` or `no. 5` is no number, and proves nothing.
_DECIMAL = {
    mark: rf"^[^0-9A-Za-z.,#]*(?:[0-9]{{1,3}}(?:[{other}\s'’][0-9]{{3}})+|[0-9]*)[{mark}][0-9]+{_END}"
    for mark, other in (".,", ",.")
}
_HINT = "Name the decimal mark with --decimal point or --decimal comma."
_OTHER = {".": ",", ",": "."}
_NAMES = {".": "point", ",": "comma"}


class _Seen(NamedTuple):
    line: int
    cell: str


class DecimalMark:
    """`mark` comes from the first cell that proves one. A later cell that proves the other has the file read again."""

    def __init__(self, sheet: Sheet, keys: list[str], chosen: str | None) -> None:
        self.sheet, self.keys, self.chosen = sheet, keys, chosen
        self._proofs: dict[str, _Seen] = {}
        self._unclear: dict[str, _Seen] = {}
        self.warnings: list[Problem] = []
        self._settled = chosen is not None
        if chosen not in (None, ".", ","):
            raise InputError(Problem("bad-value", f"{quoted(chosen)} is not a decimal mark.", None, "Use . or ,"))
        if not chosen:
            self._scan(until_proof=True)
        usual = "," if sheet.separator == ";" else "."
        self.mark = chosen or (next(iter(self._proofs)) if len(self._proofs) == 1 else usual)

    def settle(self) -> None:
        """Look at every cell now."""
        if not self._settled:
            self._scan(until_proof=False)

    def for_cell(self, cell: str) -> str | None:
        """The mark to read a cell with; None if it is clear by itself."""
        if self.chosen or any(re.match(pattern, cell) for pattern in _UNCLEAR.values()):
            return self.mark
        if re.match(_DECIMAL[_OTHER[self.mark]], cell):
            self.settle()
        return None

    def _pieces(self) -> Iterator[pl.DataFrame]:
        for chunk, _ in self.sheet.read():
            yield chunk.head(100)  # which nearly always has the proof
            yield chunk.slice(100)

    def _scan(self, until_proof: bool) -> None:
        for chunk in self._pieces():
            for key in self.keys:
                if (text := split_cells(chunk[key])[1]) is not None:
                    self._note(text, chunk[LINE])
            if until_proof and len(self._proofs) == 1:
                return
        self._settled = True
        # Where commas part the cells, a point is a decimal point unless something says otherwise.
        if self.sheet.separator == "," and not self._proofs and (seen := self._unclear.pop(".", None)):
            message = f"The point in {quoted(seen.cell)} is read as a decimal point."
            self.warnings.append(Problem("ambiguous", message, Place(self.sheet.name, seen.line), _HINT))
        if self._unclear and len(self._proofs) != 1:
            raise self._ambiguous()

    def _note(self, text: pl.Series, lines: pl.Series) -> None:
        for mark in ".,":
            if not text.str.contains(mark, literal=True).any():
                continue
            unclear = text.str.contains(_UNCLEAR[mark])
            for found, mask in ((self._unclear, unclear), (self._proofs, text.str.contains(_DECIMAL[mark]) & ~unclear)):
                if mark not in found and len(rows := mask.arg_true()):
                    found[mark] = _Seen(lines[rows[0]], text[rows[0]].strip())

    def _ambiguous(self) -> InputError:
        mark, (line, cell) = min(self._unclear.items(), key=lambda item: item[1])
        proofs = " and ".join(f"{quoted(seen.cell)} in line {seen.line}" for seen in self._proofs.values())
        cause = f"the file has both {proofs}" if proofs else "no other number in the file shows which"
        message = f"{quoted(cell)} is ambiguous: the {_NAMES[mark]} may mark thousands or decimals, and {cause}."
        return InputError(Problem("ambiguous", message, Place(self.sheet.name, line), _HINT))
