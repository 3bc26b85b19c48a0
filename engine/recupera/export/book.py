"""What both layouts share: the file, its styles, the cells to type in, and the lines that name the rules."""

import io
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from recupera.answer.caveats import caveats
from recupera.backends.spreadsheet.entries import words_of
from recupera.export.answers import Answers
from recupera.export.words import demand_text
from recupera.language import days
from recupera.rules.model import Quantity
from recupera.tables.xlsx import DATE_STYLE, HEADING, Validations, write_text

GREY = {"font_color": "#8C8C8C"}
_PLAIN = {"valign": "top", "text_wrap": True}
_STYLES: dict[str, dict[str, Any]] = {
    "text": _PLAIN | {"align": "left", "indent": 1},
    "status": _PLAIN | {"align": "right"},
    "line": {"valign": "top"},
    "caveat": {"valign": "top", "bold": True, "font_color": "#9C5700"},
    "link": {"valign": "top", "font_color": "#1F4E79", "underline": 1},
    "title": {"bold": True, "font_size": 14},
    "note": {"font_size": 9, "font_color": "#555555", "valign": "top"},
    "small": _PLAIN | {"font_size": 9, "font_color": "#444444"},
    "heading": HEADING | {"align": "left", "indent": 1},
    "group": {"bold": True, "align": "left", "indent": 1, "font_color": "#1F4E79", "bottom": 4},
    "value": _PLAIN | {"align": "right"},
    "result": _PLAIN | {"align": "right", "bold": True, "bg_color": "#EEF3F9"},
    "entry": {"valign": "top", "align": "right", "bg_color": "#FFF9DB", "border": 1, "border_color": "#D0D0D0"},
}
_STYLES["text entry"] = _STYLES["entry"] | {"num_format": "@", "align": "left"}
_STYLES |= {f"{name} date": _STYLES[name] | DATE_STYLE for name in ("entry", "result", "value")}
_COLOURS = {"valid": "#C9EBD0", "unproven": "#FFEB9C", "doubtful": "#FFD19A", "invalid": "#FFC7CE"}


def style_for(quantity: Quantity | None, style: str) -> str:
    """The style for a cell that shows a quantity's value."""
    return f"{style} date" if quantity and quantity.type == "date" else style


class _AllDigits(float):
    """XlsxWriter keeps 16 digits of a number, and the 17th may decide on which side of a jump it lies."""

    def __format__(self, spec: str) -> str:
        return repr(float(self))


class Book:
    def __init__(self, answers: Answers) -> None:
        self.answers, self.t, self._file = answers, answers.t, io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self.styles = {name: self.workbook.add_format(style) for name, style in _STYLES.items()}
        self._validations = Validations(self.t.term("sheet", "choices"))

    def sheet(self, key: str, widths: Sequence[float] = ()) -> Any:
        sheet = self.workbook.add_worksheet(self.t.term("sheet", key))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2 if key == "case" else 1)
        sheet.set_paper(9)  # A4
        sheet.set_landscape()
        sheet.set_margins(0.4, 0.4, 0.5, 0.5)
        sheet.fit_to_pages(1, 0)
        return sheet

    def text(self, sheet: Any, row: int, column: int, text: str, style: str = "text") -> None:
        if text:
            write_text(sheet, row, column, text, self.styles[style])
        else:
            sheet.write_blank(row, column, None, self.styles[style])

    def formula(self, sheet: Any, row: int, column: int, text: str, value: Any, style: str = "line") -> None:
        sheet.write_formula(row, column, f"={text}", self.styles[style], value)

    def entry(self, sheet: Any, row: int, column: int, quantity: Quantity, value: Any) -> None:
        style = "text entry" if quantity.type == "text" else style_for(quantity, "entry")
        if isinstance(value, float):
            sheet.write_number(row, column, _AllDigits(value), self.styles[style])
        else:
            self.text(sheet, row, column, value or "", style)

    def validate(self, sheet: Any, area: tuple[int, int, int, int], quantity: Quantity) -> None:
        """A drop-down list or a range, and a tip. The formulas check again, since pasting gets past these."""
        t, bounds = self.t, quantity.range.bounds
        meanings = [f"{word}: {t.text(text)}" for word, text in quantity.choices.items() if text]
        tip = "\n".join(meanings) or t.text(quantity.note) or t.text(quantity.label)
        demand = demand_text(quantity, t)
        rule = self._validations.rule(quantity.name, words_of(quantity), input_message=tip, error_message=demand)
        if quantity.numeric and not quantity.infinite:
            rule |= {"validate": "integer" if quantity.type == "integer" else "decimal"} | _criteria(bounds)
        if quantity.type == "date":
            rule |= {"validate": "date", "criteria": ">=", "value": days.FIRST}
        sheet.data_validation(*area, rule)

    def colour(self, sheet: Any, area: tuple[int, int, int, int], colours: dict[str, str]) -> None:
        """Gives a cell that shows one of these texts the colour of a standing."""
        for text, standing in colours.items():
            style = self.workbook.add_format({"bg_color": _COLOURS[standing]})
            sheet.conditional_format(*area, {"type": "cell", "criteria": "==", "value": f'"{text}"', "format": style})

    def colour_results(self, sheet: Any, area: tuple[int, int, int, int]) -> None:
        t = self.t
        colours = {t("input missing"): "unproven", t("impossible input"): "invalid", t("cannot be computed"): "invalid"}
        self.colour(sheet, area, colours | {t.term("standing", standing): standing for standing in _COLOURS})

    def colour_unmet(self, sheet: Any, area: tuple[int, int, int, int], remarks: str) -> None:
        """Marks results whose remarks, of which the first is at this address, start with what is not met."""
        opening = self.t("Not met: {label}.", label="\n").partition("\n")[0]
        self.style_where(sheet, area, f'LEFT({remarks},{len(opening)})="{opening}"', {"bg_color": _COLOURS["invalid"]})

    def colour_statuses(self, sheet: Any, area: tuple[int, int, int, int]) -> None:
        statuses = {"met": "valid", "not_checked": "unproven", "not_met": "invalid"}
        self.colour(sheet, area, {self.t.term("status", key): standing for key, standing in statuses.items()})

    def style_where(self, sheet: Any, area: tuple[int, int, int, int], condition: str, style: dict[str, str]) -> None:
        rule = {"type": "formula", "criteria": f"={condition}", "format": self.workbook.add_format(style)}
        sheet.conditional_format(*area, rule)

    def entry_name(self, name: str) -> str:
        """As in the output of `batch`, a result that may also be given is `input NAME` there."""
        return f"input {name}" if name in self.answers.contents.targets else name

    def head(self, sheet: Any, title: str, about: Sequence[str], help_text: str) -> int:
        """Names the rules, says what there is to say `about` the case, and gives the number of rows that this took."""
        t, edition, program = self.t, self.answers.edition, self.answers.contents.calculator.program
        ruleset = edition.ruleset
        region = f"{t.text(ruleset.label)} ({ruleset.region})" if ruleset.label else ruleset.region
        entries = self.answers.contents.entries()
        facts = [t("{region}, rules of {date}", region=region, date=edition.date)]
        facts += (f"{t.text(ruleset.dates[key].label)}: {day}" for key, day in edition.dates.items())
        codes = dict.fromkeys(entry.erratum for entry in entries if entry.erratum)
        readings = "; ".join(f"{code}: {t.term('reading label', edition.readings[code])}" for code in codes)
        sources = (ruleset.sources.get(key or "") for key in dict.fromkeys(entry.source for entry in entries))
        superseded = (source for source in sources if source and source.superseded)
        lines = [
            (title, "title"),
            ("; ".join(facts), "line"),
            *((text, "line") for text in about),
            *((text, "caveat") for text in caveats(program, superseded, t)),
            (f"{t('Fingerprint')}: {program.fingerprint}", "note"),
            *([(readings, "note")] if readings else []),
            (
                t(
                    "Not an official tool: the published text prevails. "
                    "Labels and translations are written by a language model."
                ),
                "note",
            ),
            (help_text, "note"),
        ]
        for row, (text, style) in enumerate(lines):
            self.text(sheet, row, 0, text, style)
        sheet.set_row(0, 22)
        return len(lines)

    def close(self) -> bytes:
        self._validations.write(self.workbook)
        self.workbook.close()
        return self._file.getvalue()


def _criteria(bounds: Sequence[tuple[str, str]]) -> dict[str, Any]:
    if len(bounds) == 1:
        return {"criteria": bounds[0][0], "value": float(bounds[0][1])}
    numbers = [float(number) for _, number in bounds] or [-1e99, 1e99]
    return {"criteria": "between", "minimum": min(numbers), "maximum": max(numbers)}
