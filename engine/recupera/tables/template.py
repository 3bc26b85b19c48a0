"""An empty sheet to fill in: a column for each input, with its unit, its help and its choices."""

import contextlib
import datetime
import itertools
from collections.abc import Mapping, Sequence
from typing import Any

from recupera.backends.spreadsheet.entries import words_of
from recupera.errors import InputError, Place, Problem, RecuperaError
from recupera.files.table.sheet import cell_text
from recupera.files.whole_case import WholeCase
from recupera.rules.files import replacing
from recupera.rules.model import Quantity, in_language
from recupera.run.calculator import Calculator
from recupera.run.missing import Needs
from recupera.tables.formats import suffix_of
from recupera.tables.xlsx import DATE_STYLE, HEADING, Validations, fit_row, new_workbook, write_text
from recupera.units import pretty_unit

_ROWS = 5_000  # that have help and choices
_MOST_BRANCHES = 500
_FIRST = 2  # below the labels and the header


def _needs_of_any_choice(calculator: Calculator, given: Mapping[str, Any], targets: Sequence[str]) -> Needs:
    """Rows may answer an open choice differently, so `asked` also has the inputs that each answer brings."""
    quantities, first = calculator.edition.quantities, calculator.needs(given, targets)
    asked = set(first.asked)
    pending = [(dict(given), first.missing, frozenset[str]())]
    for answers, missing, open_before in itertools.islice(pending, _MOST_BRANCHES):
        for name in (name for name in missing if name not in open_before and not quantities[name].list):
            for word in words_of(quantities[name]):
                with contextlib.suppress(RecuperaError):
                    needs = calculator.needs(answers | {name: word}, targets)
                    asked.update(needs.asked)
                    pending.append((answers | {name: word}, needs.missing, open_before.union(missing)))
    later = calculator.edition.as_declared(asked - set(first.asked))
    choices_first = sorted(later, key=lambda name: quantities[name].numeric)
    return first._replace(asked=(*first.asked, *choices_first))


def write_template(
    path: str, case: WholeCase, settings: Mapping[str, Any], targets: Sequence[str], lang: str = "en"
) -> None:
    """The first row holds what is given so far; or a row for each of the case's points, which `--best` chooses among.

    `settings` are the case's name and what selects its rules.
    """
    if suffix_of(path) != ".xlsx":
        raise InputError(Problem("unknown-format", "A sheet to fill in is written as .xlsx.", Place(path)))
    calculator = case.calculator
    rows = [calculator.inputs.read({**case.inputs, **own}) for own in list(case.points.values()) or [{}]]
    needs = _needs_of_any_choice(calculator, rows[0], targets)
    names = dict.fromkeys([*(name for given in rows for name in given), *needs.asked])
    quantities = [calculator.edition.quantities[name] for name in names]
    reserved = {key: value for key, value in settings.items() if value or key == "name"}
    with replacing(path) as temporary, new_workbook(temporary) as workbook:
        sheet, help_sheet = workbook.add_worksheet("Cases"), workbook.add_worksheet("Help")
        validations = Validations("Choices")
        bold, dated = workbook.add_format(HEADING), workbook.add_format(DATE_STYLE)
        small = workbook.add_format({"text_wrap": True, "valign": "bottom", "font_size": 9, "font_color": "#444444"})
        for column, (key, value) in enumerate(reserved.items()):
            write_text(sheet, 1, column, key, bold)
            sheet.set_column(column, column, 24 if key == "name" else 12)
            for row in range(_FIRST, _FIRST + len(rows)) if value else ():
                write_text(sheet, row, column, ",".join(value) if isinstance(value, list) else str(value))
        for column, quantity in enumerate(quantities, len(reserved)):
            unit = pretty_unit(quantity.unit)
            heading = f"{quantity.name} [{unit}]" if unit else quantity.name
            write_text(sheet, 0, column, in_language(quantity.label, lang), small)
            write_text(sheet, 1, column, heading, bold)
            width = max(16, len(heading) + 2, *(len(word) + 3 for word in quantity.choices))
            sheet.set_column(column, column, width, dated if quantity.type == "date" else None)
            tip = "\n".join(filter(None, [in_language(quantity.label, lang), _allowed(quantity, lang)]))
            rule = validations.rule(quantity.name, words_of(quantity), input_message=tip) | {"error_type": "warning"}
            sheet.data_validation(_FIRST, column, _FIRST + _ROWS - 1, column, rule)
            for row, given in enumerate(rows, _FIRST):
                if quantity.name in given:
                    _write_value(sheet, row, column, given[quantity.name], dated)
        for row, text in enumerate(["point", *case.points] if case.points else (), _FIRST - 1):
            write_text(sheet, row, len(reserved) + len(quantities), text, bold if row < _FIRST else None)
        sheet.set_row(0, 64)
        sheet.freeze_panes(_FIRST, 1)
        validations.write(workbook)
        _write_help(workbook, help_sheet, quantities, lang)


def _write_value(sheet: Any, row: int, column: int, value: Any, dated: Any) -> None:
    if isinstance(value, datetime.date):
        sheet.write_datetime(row, column, value, dated)
    elif isinstance(value, float) and abs(value) < float("inf"):
        sheet.write_number(row, column, value)
    else:
        write_text(sheet, row, column, _as_typed(value))


def _as_typed(value: Any) -> str:
    if isinstance(value, list):
        return f"[{'; '.join(map(_as_typed, value))}]"
    return cell_text(value).replace("inf", "infinity") if isinstance(value, float) else cell_text(value)


def _allowed(quantity: Quantity, lang: str) -> str:
    choices = [f"{word}: {in_language(text, lang)}".rstrip(": ") for word, text in quantity.choices.items()]
    return "\n".join(choices) or {"yes/no": "yes, no", "date": "a date"}.get(quantity.type, str(quantity.range))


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
        fit_row(sheet, row, texts, list(widths.values()))
    sheet.freeze_panes(1, 0)
