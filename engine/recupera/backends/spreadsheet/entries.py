"""What a user types in a cell, as a value that the program can read."""

import datetime

from recupera.backends.spreadsheet.numbers import INFINITY
from recupera.backends.spreadsheet.terms import (
    Cells,
    Operand,
    Term,
    all_of,
    any_of,
    call,
    infix,
    term,
    unexportable,
    unless_error,
    when,
)
from recupera.language import days
from recupera.rules.model import Quantity, Value

# A cell holds a number or a word. These are the words for truth, for None and for FAILED.
YES, NO, MISSING, FAILED = "yes", "no", "?", "!"
_OTHER_SPELLINGS = {YES: ("ja", "oui"), NO: ("nee", "non", "nein")}


def in_cell(value: Value) -> Operand:
    if isinstance(value, bool):
        return YES if value else NO
    if isinstance(value, datetime.date):
        return days.day_number(value)
    if value is None or isinstance(value, str):
        return MISSING if value is None else value
    return max(-INFINITY, min(float(value), INFINITY))


def words_of(quantity: Quantity) -> list[str]:
    return [YES, NO] if quantity.type == "yes/no" else list(quantity.choices)


def checked(cells: Cells, entry: Term, quantity: Quantity, title: str) -> Term:
    """MISSING if the entry is empty, and FAILED if it holds what the quantity cannot be."""
    if MISSING in quantity.choices or FAILED in quantity.choices:
        raise unexportable(quantity.name, f"a workbook keeps the choices {MISSING} and {FAILED} for itself")
    text = call("TRIM", entry)
    if quantity.numeric:
        bounds = (infix(entry, sign, float(number)) for sign, number in quantity.range.bounds)
        whole = infix(entry, "=", call("INT", entry)) if quantity.type == "integer" else True
        words = dict.fromkeys(["infinity", *quantity.infinite.values()] if quantity.infinite else ())
        endless = when(any_of(*(infix(text, "=", word) for word in words)), INFINITY, FAILED)
        # To LibreOffice, TRUE is a number.
        is_number = all_of(call("ISNUMBER", entry), call("NOT", call("ISLOGICAL", entry)))
        value = when(is_number, when(all_of(*bounds, whole), entry, FAILED), endless)
    elif quantity.type == "date":
        is_day = all_of(infix(entry, ">=", days.LOWEST), infix(entry, "<", days.HIGHEST + 1))
        value = when(call("ISNUMBER", entry), when(is_day, call("INT", entry), FAILED), FAILED)
    elif quantity.type == "text":
        value = when(infix(text, "=", MISSING), FAILED, text)
    else:
        others = _OTHER_SPELLINGS if quantity.type == "yes/no" else {}
        spellings = {word: (word, *others.get(word, ())) for word in words_of(quantity)}
        cases = [(any_of(*(infix(text, "=", one) for one in own)), term(word)) for word, own in spellings.items()]
        value = cells.first(cases, FAILED, title)
    return cells.add(unless_error(when(infix(text, "=", ""), MISSING, value), FAILED), title)
