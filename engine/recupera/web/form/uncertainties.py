"""The uncertainty form: a row for each input, written to and read from the lines of a case file."""

from collections.abc import Mapping
from typing import NamedTuple

from recupera.errors import RecuperaError
from recupera.files.case import parse_case
from recupera.render.case_file import statistics_text, yaml_value
from recupera.rules.document import to_plain
from recupera.rules.forms import Forms
from recupera.rules.model import Ruleset
from recupera.web.form.answers import FormAnswers, has_unit, in_shown_unit, with_point
from recupera.words.language import Language

AMOUNT, SHAPE = "u.", "shape."
SHAPES = ("normal 2", "normal 1", "rectangular", "triangular")  # a normal one with its coverage factor


class UncertaintyRow(NamedTuple):
    """One input's row: its ± as typed, and its distribution."""

    amount: str
    shape: str


def take_rows(
    answers: FormAnswers, form: Mapping[str, str], ruleset: Ruleset, forms: Forms, typed_in: Language
) -> None:
    """Puts the form's rows before the lines that were typed as text."""
    lines = []
    for name, quantity in ruleset.quantities.items():
        if text := form.get(AMOUNT + name, "").strip():
            shape, _, k = form.get(SHAPE + name, SHAPES[0]).partition(" ")
            amount, unit = with_point(text, typed_in), forms.display(quantity).unit
            if unit != quantity.unit and not has_unit(amount):
                amount = f"{amount} {unit}"
            entry = f"{yaml_value(shape)}: {yaml_value(amount)}" + (f", k: {yaml_value(k)}" if k else "")
            lines.append(f"  {name}: {{{entry}}}")
    if lines:
        answers.uncertainty = "\n".join(filter(None, ["uncertainty:", *lines, answers.uncertainty]))


def rows_of(answers: FormAnswers, ruleset: Ruleset, forms: Forms, t: Language) -> tuple[dict[str, UncertaintyRow], str]:
    """Split the uncertainties into rows and remaining lines. What a row cannot hold leaves everything as text."""
    try:
        case = parse_case(answers.uncertainty.encode(errors="replace"), "")
    except RecuperaError:
        return {}, answers.uncertainty
    stated = to_plain(case.reserved.pop("uncertainty")) if "uncertainty" in case.reserved else None
    if not isinstance(stated, dict) or case.values or case.reserved.keys() - {"correlations"}:
        return {}, answers.uncertainty
    rows = {}
    for name, entry in stated.items():
        shapes = [key for key in entry if key != "k"] if isinstance(entry, dict) else []
        if name not in ruleset.quantities or len(shapes) != 1 or not all(isinstance(v, str) for v in entry.values()):
            return {}, answers.uncertainty
        quantity, amount = ruleset.quantities[name], entry[shapes[0]]
        unit = forms.display(quantity).unit
        if unit != quantity.unit:
            amount = in_shown_unit(amount, quantity, unit).removesuffix(f" {unit}")
        rows[name] = UncertaintyRow(t.typed(amount), f"{shapes[0]} {entry.get('k', '')}".strip())
    return rows, statistics_text(case.statistics)
