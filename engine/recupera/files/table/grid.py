"""A workbook's sheet in one shape for all formats: its cells, and what their values alone do not tell."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from recupera.files import limits
from recupera.files.source import InputFile

Cell = tuple[int, int]  # row and column, from 0
AS_CSV = "Remove stray cells and sheets, or save the sheet as CSV, which may have any size."
# By their numbers in the binary formats.
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
PERCENT_FORMATS = {9: "0%", 10: "0.00%"}  # built in, so a file need not spell them out
# In a number format, text in quotes or behind a backslash is only shown; `_` and `*` pad with the next character.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^]]*\]')


class NumberFormat(NamedTuple):
    """What a number format does to a positive number: show it as a percentage, or put a text behind it."""

    percent: bool = False
    suffix: str = ""

    @classmethod
    def of(cls, code: str) -> "NumberFormat":
        """
        >>> NumberFormat.of('0.0 "l/s";[Red]-0')
        NumberFormat(percent=False, suffix='l/s')
        """
        code = code[:255]
        masked = _LITERAL.sub(lambda found: " " * len(found[0]), code).partition(";")[0]
        digits = re.match(r".*(?:[0#?]|General)", masked)
        tail = code[digits.end() : len(masked)] if digits else ""
        return cls("%" in masked, _LITERAL.sub(lambda found: found[1] or found[2] or "", tail).strip())


@dataclass
class SheetFindings:
    """Of one sheet. `suffixes` holds the text that a format shows behind a number; `merged`, first and last cells.

    `stale` are the formulas whose saved values the workbook itself marks as out of date.
    """

    errors: dict[Cell, str] = field(default_factory=dict)
    percent: set[Cell] = field(default_factory=set)
    suffixes: dict[Cell, str] = field(default_factory=dict)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    stale: list[Cell] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def note_display(self, cell: Cell, display: NumberFormat | None) -> None:
        if display and display.percent:
            self.percent.add(cell)
        elif display and display.suffix:
            self.suffixes[cell] = display.suffix


class Grid(NamedTuple):
    """`rows(count)` gives the first rows, or with None all. An empty cell is an empty text."""

    title: str
    visible: bool
    rows: Callable[[int | None], list[list[Any]]]
    findings: SheetFindings


class Room:
    """Counts what a workbook takes in memory. Repeats and shared strings make a few bytes stand for many."""

    def __init__(self, source: InputFile) -> None:
        self.source = source
        self.cells = self.characters = 0

    def occupy(self, sheet: SheetFindings, height: int, width: int, characters: int = 0) -> None:
        if height > sheet.height or width > sheet.width:
            self.cells -= sheet.height * sheet.width
            sheet.height, sheet.width = max(height, sheet.height), max(width, sheet.width)
            self.cells += sheet.height * sheet.width
            if self.cells > limits.CELLS:
                raise self.source.past_limit("cells, up to the last row and column in use", limits.CELLS, AS_CSV)
        self.characters += characters
        if self.characters > limits.UNPACKED_BYTES:
            raise self.source.past_limit("characters", limits.UNPACKED_BYTES, AS_CSV)
