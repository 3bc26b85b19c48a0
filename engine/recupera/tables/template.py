"""An empty sheet to fill in: a column for each input, with its unit, its help and its choices."""

import contextlib
import itertools
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from xlsxwriter.utility import xl_range_abs

from recupera.errors import InputError, Place, Problem, RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.files import replacing
from recupera.rules.model import Quantity, in_language
from recupera.run.calculator import Calculator
from recupera.run.inputs import read_value
from recupera.run.missing import Needs
from recupera.tables.formats import suffix_of
from recupera.tables.xlsx import HEADING, new_workbook, write_text
from recupera.units import pretty_unit

_ROWS = 5_000  # that have help and choices
_MOST_BRANCHES = 500
_LINE_HEIGHT = 15  # points
_FIRST = 2  # below the labels and the header


def needs_of_any_choice(calculator: Calculator, given: Mapping[str, Any], targets: Sequence[str]) -> Needs:
    """Rows may answer an open choice differently, so `asked` also has the inputs that each answer brings."""
    quantities, first = calculator.edition.quantities, calculator.needs(given, targets)
    asked = set(first.asked)
    pending = [(dict(given), first.missing, frozenset[str]())]
    for answers, missing, open_before in itertools.islice(pending, _MOST_BRANCHES):
        for name in (name for name in missing if name not in open_before and not quantities[name].list):
            for word in _choices(quantities[name]):
                with contextlib.suppress(RecuperaError):
                    needs = calculator.needs(answers | {name: word}, targets)
                    asked.update(needs.asked)
                    pending.append((answers | {name: word}, needs.missing, open_before.union(missing)))
    choices_first = sorted(
        calculator.edition.as_declared(asked - set(first.asked)), key=lambda name: quantities[name].numeric
    )
    return first._replace(asked=(*first.asked, *choices_first))


def _choices(quantity: Quantity) -> list[str]:
    return ["yes", "no"] if quantity.type == "yes/no" else list(quantity.choices)


def write_template(
    path: str, edition: Edition, settings: Mapping[str, Any], given: Mapping[str, Any], needs: Needs, lang: str = "en"
) -> None:
    """The first row holds what is given so far. `settings` are the reserved keys of a case."""
    if suffix_of(path) != ".xlsx":
        raise InputError(Problem("unknown-format", "A sheet to fill in is written as .xlsx.", Place(path)))
    quantities = [edition.quantities[name] for name in dict.fromkeys([*given, *needs.asked])]
    reserved = {key: value for key, value in settings.items() if value or key == "name"}
    with replacing(path) as temporary, new_workbook(temporary) as workbook:
        sheet, help_sheet = workbook.add_worksheet("Cases"), workbook.add_worksheet("Help")
        choices_sheet = workbook.add_worksheet("Choices")
        bold = workbook.add_format(HEADING)
        small = workbook.add_format({"text_wrap": True, "valign": "bottom", "font_size": 9, "font_color": "#444444"})
        for column, (key, value) in enumerate(reserved.items()):
            write_text(sheet, 1, column, key, bold)
            sheet.set_column(column, column, 24 if key == "name" else 12)
            if value:
                write_text(sheet, _FIRST, column, ",".join(value) if isinstance(value, list) else str(value))
        for column, quantity in enumerate(quantities, len(reserved)):
            unit = pretty_unit(quantity.unit)
            heading = f"{quantity.name} [{unit}]" if unit else quantity.name
            write_text(sheet, 0, column, in_language(quantity.label, lang), small)
            write_text(sheet, 1, column, heading, bold)
            sheet.set_column(column, column, max(16, len(heading) + 2, *(len(word) + 3 for word in quantity.choices)))
            rule = _validation(quantity, choices_sheet, column, lang)
            sheet.data_validation(_FIRST, column, _FIRST + _ROWS - 1, column, rule)
            if quantity.name in given:
                _write_value(sheet, column, read_value(quantity, given[quantity.name]))
        sheet.set_row(0, 64)
        sheet.freeze_panes(_FIRST, 1)
        choices_sheet.hide()
        _write_help(workbook, help_sheet, quantities, lang)


def _write_value(sheet: Any, column: int, value: Any) -> None:
    if isinstance(value, float) and abs(value) < float("inf"):
        sheet.write_number(_FIRST, column, value)
    else:
        write_text(sheet, _FIRST, column, _as_typed(value))


def _as_typed(value: Any) -> str:
    if isinstance(value, list):
        return f"[{'; '.join(map(_as_typed, value))}]"
    if isinstance(value, float):
        return repr(value).removesuffix(".0").replace("inf", "infinity")
    return ("no", "yes")[value] if isinstance(value, bool) else "" if value is None else str(value)


def _allowed(quantity: Quantity, lang: str) -> str:
    choices = [f"{word}: {in_language(text, lang)}".rstrip(": ") for word, text in quantity.choices.items()]
    return "\n".join(choices) or ("yes, no" if quantity.type == "yes/no" else str(quantity.range))


def _validation(quantity: Quantity, choices_sheet: Any, column: int, lang: str) -> dict[str, Any]:
    """XlsxWriter leaves out a rule whose title, message or list is longer than Excel allows, so lists go in cells."""
    text = "\n".join(filter(None, [in_language(quantity.label, lang), _allowed(quantity, lang)]))
    rule = {"input_title": quantity.name[:32], "input_message": text if len(text) <= 240 else text[:239] + "…"}
    words = _choices(quantity)
    for row, word in enumerate(words):
        write_text(choices_sheet, row, column, word)
    if not words:
        return rule | {"validate": "any"}
    cells = xl_range_abs(0, column, len(words) - 1, column)
    return rule | {"validate": "list", "source": f"={choices_sheet.name}!{cells}", "error_type": "warning"}


def _write_help(workbook: Any, sheet: Any, quantities: list[Quantity], lang: str) -> None:
    bold, wrapped = workbook.add_format(HEADING), workbook.add_format({"text_wrap": True, "valign": "top"})
    widths = {"Column": 24, "Meaning": 45, "Unit": 10, "Values": 55, "If empty": 12, "Note": 70}
    for column, (heading, width) in enumerate(widths.items()):
        sheet.set_column(column, column, width)
        write_text(sheet, 0, column, heading, bold)
    for row, quantity in enumerate(quantities, 1):
        texts = [quantity.name, in_language(quantity.label, lang), pretty_unit(quantity.unit)]
        texts += [_allowed(quantity, lang), _as_typed(quantity.default), in_language(quantity.note, lang)]
        for column, text in enumerate(texts):
            write_text(sheet, row, column, text, wrapped)
        # LibreOffice does not fit a row to its text on opening.
        lines = (
            sum(len(textwrap.wrap(line, width)) for line in text.splitlines())
            for text, width in zip(texts, widths.values(), strict=True)
        )
        sheet.set_row(row, _LINE_HEIGHT * max(lines) + 2)
    sheet.freeze_panes(1, 0)
