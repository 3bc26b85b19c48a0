"""A table before its cells mean anything: headings, and rows of cells as the file stores them."""

import datetime
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from recupera.errors import Place

BLANKS = " \t\r\n\u00a0\u202f\u2009\u200b\ufeff"
# What stands in the place of a formula that has no result.
NO_VALUE, NOT_CALCULATED = "#formula without a saved value", "#formula that was never calculated"
# The row's number in the file, a cell for each heading, and what is wrong with the row's shape.
SheetRow = tuple[int, Sequence[Any], str | None]


class Percent(float):
    """A number that a workbook shows as a percentage."""


class Sheet:
    """`separator` is that of a text file, and `bom` says whether the file was anything but plain UTF-8."""

    separator: str | None = None
    bom = False

    def __init__(self, name: str, header_line: int, headings: Sequence[str], warnings: Sequence[str] = ()) -> None:
        self.name, self.header_place = name, Place(name, header_line)
        self.headings, self.warnings = list(headings), list(warnings)

    def rows(self) -> Iterator[SheetRow]:
        """The rows below the header that are not empty, from the first each time. An empty cell is None."""
        raise NotImplementedError


def is_number(cell: Any) -> bool:
    """Whether the file stores the cell as a number, so that no decimal mark applies to it."""
    return isinstance(cell, int | float | Decimal) and not isinstance(cell, bool)


def is_empty(cells: Sequence[Any]) -> bool:
    return not any(cell.strip(BLANKS) if isinstance(cell, str) else cell is not None for cell in cells)


def cell_text(cell: Any) -> str:
    """Any cell as a person would type it."""
    if isinstance(cell, str) or cell is None:
        return cell or ""
    if isinstance(cell, bytes):  # some programs write Parquet's text without saying that it is text
        return cell.decode(errors="backslashreplace")
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(abs(round(cell.total_seconds())), 60)
        return f"{'-' * (cell.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, Percent):
        return f"{Decimal(repr(cell)).scaleb(2):f} %"
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)
