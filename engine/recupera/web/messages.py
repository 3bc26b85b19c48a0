"""Words the engine's problems in the language of a page, from their codes, names and values."""

from fractions import Fraction

from recupera.errors import Problem
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity
from recupera.units import conversion
from recupera.web.form.answers import ambiguous
from recupera.words.language import Language
from recupera.words.numbers import format_number, scaled

_NAMES_SHOWN = 8


def about_answer(problem: Problem, quantity: Quantity, t: Language, shown_unit: str = "") -> str:
    """Say why `read_value` refused an answer, or an item of a list. `shown_unit` is the one beside its field."""
    if shown_unit and shown_unit != quantity.unit:
        factor = conversion(quantity.unit, shown_unit)[0]
        bounds = tuple((op, f"{scaled(Fraction(text), factor):f}") for op, text in quantity.range.bounds)
        quantity = quantity._replace(unit=shown_unit, range=quantity.range._replace(bounds=bounds))
        problem = problem._replace(values={**problem.values, "slip": None})
    message, item = _about_value(problem, quantity, t), problem.values.get("item")
    return message if item is None else t("Value {number}: {message}", number=item, message=message)


def _about_value(problem: Problem, quantity: Quantity, t: Language) -> str:
    unit, values = t.unit(quantity.unit), problem.values
    match problem.code, values:
        case "bad-date" | "ambiguous", _ if quantity.type == "date":
            return t("Give a date as year-month-day.")
        case ("unknown-choice", _) | ("bad-value", {"expected": "yes/no"}):
            return t("It must be one of: {choices}.", choices=", ".join(quantity.choices or (t("yes"), t("no"))))
        case "bad-value", {"expected": "integer"}:
            return t("It must be a whole number.")
        case "bad-value", {"expected": "one value"}:
            return t("Give one value, not a list.")
        case "out-of-range", {"value": number, "slip": slip}:
            message = t("It must be {range}.", range=f"{t.bounds(quantity)} {unit}".rstrip())
            advice = t.term("slip", slip, unit=unit, text=t.typed(format_number(number, 12))) if slip else ""
            return f"{message} {advice}".rstrip()
        case "unknown-unit" | "wrong-unit", _ if unit:
            return t("What follows the number is not a unit that converts to {unit}.", unit=unit)
        case "unknown-unit" | "wrong-unit", _:
            return t("Give a number without a unit, or a percentage.")
        case "ambiguous", {"text": text, "whole": whole, "fraction": fraction}:
            return ambiguous(text, whole, fraction, t)
        case "limit", {"most": _}:
            return t("The list is too long.")
        case "not-a-number", _:
            return t("This is not a number.")
        case "limit", _:
            return t("This number is too long, too large or too small.")
    return f"{problem.message} {problem.hint}".rstrip()  # better in English than not at all


def about_failure(problem: Problem, edition: Edition, t: Language) -> str:
    """Say why a calculation has no result: a constraint's own message, or the kind of failure and its inputs."""
    if (constraint := edition.entries.get(problem.code)) and constraint.message:
        return t.text(constraint.message)
    cause = t.term("failure", problem.code, otherwise=t("The calculation cannot be completed."))
    names = [name for name in dict.fromkeys(problem.names) if name in edition.quantities]
    listed = ", ".join(names[:_NAMES_SHOWN] + ["…"] * (len(names) > _NAMES_SHOWN))
    return f"{cause} {t('Inputs concerned: {names}.', names=listed)}" if names else cause
