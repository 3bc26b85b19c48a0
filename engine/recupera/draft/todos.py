"""The to-dos that a text leaves for a person."""

from collections.abc import Iterator

from recupera.gazette import cues
from recupera.gazette.layout import Lead, PrintedText
from recupera.rules.printed import NO_SECTION, PrintedEquation

OF_EDITION = "Only formulas were compared. Read the text for what it changes in words, and update `sources`."


def cited(equation: PrintedEquation) -> str:
    where = (
        f"Eq. {equation.number}" if equation.number else f"Table {equation.table}" if equation.table else "A formula"
    )
    return f"{where} (line {equation.place.line} of the text)"


def left_out(equation: PrintedEquation, cause: str) -> str:
    latex = "; ".join(one.latex for one in equation.formulas)
    return f"{cited(equation)} is not entered. {cause} It is printed as: {latex[:300]}"


def of_lead(lead: Lead) -> Iterator[str]:
    """What the sentence before a formula asks for, beyond a condition."""
    if cues.ROUNDED.search(lead.sentence):
        yield "The text speaks of rounding. Put floor(), ceil() or round() around it, and say so under `departures`."


def of_text(text: PrintedText) -> Iterator[str]:
    for latex, place in text.loose:
        yield f"Line {place.line} of the text has {latex[:200]} without a formula. Enter it if it is a rule."
    with_formulas = {equation.section for equation in text.equations}
    others = [section for section in text.printed.numbers if section not in (*with_formulas, NO_SECTION)]
    listed = f" These sections have no formula: {', '.join(others)}." if others else ""
    yield f"Only formulas are read. Enter what the text rules in words or in tables of values.{listed}"
