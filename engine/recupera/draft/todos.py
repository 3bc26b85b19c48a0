"""The to-dos that a text leaves for a person."""

from collections.abc import Iterable, Iterator

from recupera.gazette import cues
from recupera.gazette.layout import Lead, PrintedText
from recupera.rules.model import Source
from recupera.rules.printed import NO_SECTION, PrintedEquation

OF_EDITION = "Only formulas were compared. Read the text for what it changes in words, and write that under `replace`."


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


def of_source(source: Source) -> str:
    """What the drafted `sources` of an act still needs."""
    kept = ", ".join(f"`{key}`" for key in ("short", "applies", "note") if getattr(source, key))
    return (
        f"Under `sources`, give {source.key} the new edition's `title` in place of its file's name, and add its `date`."
        + f" What you do not write there stays as it was: {kept}." * bool(kept)
        + " `drop: [superseded]` ends the warning that the text is superseded: take it out if this edition is too."
        * bool(source.superseded)
    )


def listing(said: str, items: Iterable[str]) -> list[str]:
    """One to-do for all the items, or none."""
    listed = ", ".join(items)
    return [f"{said}: {listed}."] * bool(listed)


def of_inputs(names: Iterable[str]) -> list[str]:
    return listing('Any value passes as valid, even a negative one, until you give a `range` such as ">= 0" to', names)
