"""A cell as a value. It means what the same text means in a case file; a choice may also be in the trade's words."""

import re
from collections.abc import Callable
from typing import Any

from recupera.errors import InputError, Problem, quoted
from recupera.files.table.decimal_mark import DecimalMark
from recupera.files.table.headings import Headings
from recupera.files.table.sheet import BLANKS, NO_VALUE, NOT_CALCULATED, cell_text
from recupera.inputs.reader import read_value
from recupera.rules.model import Quantity, Value
from recupera.units import conversion


def cleaned(cell: str | None) -> str:
    """Without blanks, and without the apostrophe that keeps a spreadsheet from taking text for a formula."""
    text = (cell or "").strip(BLANKS)
    return text[1:] if text.startswith(("'-", "'+", "'=", "'@")) else text


class CellReader:
    """For one column. `unit` is that of its heading, and `report` is told of each choice that is read from a word."""

    def __init__(
        self,
        quantity: Quantity,
        unit: str,
        marks: DecimalMark,
        names: Headings | None = None,
        report: Callable[[str], None] | None = None,
    ) -> None:
        self.quantity, self.unit, self.marks, self.names, self.report = quantity, unit, marks, names, report
        self.factor, self.offset = conversion(unit or quantity.unit, quantity.unit)

    def value(self, cell: Any, stored_as_number: bool = False) -> Value:
        """None for an empty cell."""
        name, text = self.quantity.name, cleaned(cell_text(cell))
        mapped = self.names.mapping.word(name, text) if self.names and text else text
        if mapped != text:
            return read_value(self.quantity, mapped) if mapped else None
        if not text:
            return None
        if text in (NO_VALUE, NOT_CALCULATED):
            hint = "Open the workbook, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it."
            raise InputError(Problem("not-calculated", f"{name}: The cell holds a {text[1:]}.", None, hint, (name,)))
        if self.quantity.list and text.startswith("[") and text.endswith("]"):
            items = re.split(r";" if ";" in text else r",\s+" if self.marks.mark == "," else ",", text[1:-1])
            return [self.value(item) for item in items if text[1:-1].strip()]
        mark = "." if stored_as_number else self.marks.for_cell(text) if self.quantity.numeric else None
        try:
            return read_value(self.quantity, text, mark, self.unit)
        except InputError as error:
            choice = self._choice(text) if error.code == "unknown-choice" else None
            if choice is None:
                raise
            return choice

    def _choice(self, text: str) -> str | None:
        name = self.quantity.name
        choices = self.names.choices_for(self.quantity, text) if self.names else []
        choices = [choice for choice in choices if choice in self.quantity.choices]
        if len(choices) > 1:
            message = f"{name}: {quoted(text)} may be {' or '.join(choices)}."
            raise InputError(Problem("ambiguous", message, None, "Write one of them.", (name,))) from None
        if choices and self.report:
            self.report(f"{name}: {quoted(text)} is read as {choices[0]}.")
        return next(iter(choices), None)
