"""Printed numbers, whose commas and points may mark decimals or thousands."""

import re

from recupera.catalogue import in_all_languages
from recupera.gazette.tex import Marks, Unread, shape

_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def _decimal_marks(marks: Marks) -> str:
    """One for each number that shows what the decimal mark is."""
    found = (re.fullmatch(r"\d+([.,])\d+", number) for number in re.findall(r"[\d.,]*\d", shape(marks)))
    own = "".join(one[1] for one in found if one and not _THOUSANDS.fullmatch(one[0]))
    return own + "".join(_decimal_marks(part) for mark in marks if mark.char != "_" for part in mark.parts)


def usual_mark(*formulas: Marks) -> str:
    """The decimal mark of more than two in three of the numbers that show one. Empty if there is none."""
    marks = "".join(map(_decimal_marks, formulas))
    return next((mark for mark in ".," if marks.count(mark) > 2 * (len(marks) - marks.count(mark))), "")


def digits_of(typed: str, decimal_mark: str) -> str:
    """With a decimal point, and without marks between thousands."""
    if len(typed) > 40:
        raise Unread(in_all_languages("A number in it is too long."))
    if _THOUSANDS.fullmatch(typed) and typed[-4] != decimal_mark:
        raise Unread(
            in_all_languages("In {number}, the mark may be a decimal one or stand between thousands."), number=typed
        )
    if len(re.findall("[.,]", typed)) < 2:
        return re.sub(r"^\.", "0.", typed.replace(",", "."))
    grouped = re.fullmatch(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", typed)
    if not grouped:
        raise Unread(in_all_languages("{number} may be one number or several."), number=typed)
    return grouped[1].replace(grouped[2], "") + (f".{grouped[3]}" if grouped[3] else "")
