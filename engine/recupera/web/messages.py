"""The engine speaks English. This says the same, from a problem's code and names, in the language of a page."""

from recupera.errors import InputError, Problem
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity
from recupera.run.inputs import read_value
from recupera.web.language import Language

_NAMES_SHOWN = 8


def about_answer(quantity: Quantity, typed: str | list[str], t: Language) -> str:
    """What is wrong with an answer, or with the first faulty item of a list."""
    is_list = isinstance(typed, list)
    for number, text in enumerate(typed if isinstance(typed, list) else [typed], 1):
        try:
            read_value(quantity, text)
        except InputError as error:
            message = _about_item(quantity, text, error.problems[0], t)
            return t("error.item", number=number, message=message) if is_list else message
    return t("error.too-many")


def _about_item(quantity: Quantity, text: str, problem: Problem, t: Language) -> str:
    unit = t.unit(quantity.unit)
    if not quantity.numeric:
        return t("error.choice", choices=", ".join(quantity.choices or (t("yes"), t("no"))))
    if problem.code == "out-of-range":
        message = t("error.out-of-range", range=f"{t.bounds(quantity)} {unit}".rstrip())
        advice = t("error.bare-number", unit=unit) if unit else t("error.per-cent", text=t.typed(text))
        return f"{message} {advice}" if problem.hint else message
    if problem.code in ("unknown-unit", "wrong-unit"):
        return t("error.unit", unit=unit) if unit else t("error.no-unit")
    if problem.code == "bad-value" and quantity.type == "integer":
        return t("error.not-whole")
    if problem.code in ("not-a-number", "limit"):
        return t(f"error.{problem.code}")
    return f"{problem.message.removeprefix(quantity.name).lstrip(': ')} {problem.hint}".rstrip()


def about_failure(problem: Problem, edition: Edition, t: Language) -> str:
    """Why a calculation gives no result: a constraint's own message, or the kind of failure and its inputs."""
    if (constraint := edition.entries.get(problem.code)) and constraint.message:
        return t.text(constraint.message)
    cause = t.words.get(f"failure.{problem.code}") or t("failure.other")
    names = [name for name in dict.fromkeys(problem.names) if name in edition.quantities]
    listed = ", ".join(names[:_NAMES_SHOWN] + ["…"] * (len(names) > _NAMES_SHOWN))
    return f"{cause} {t('failure.inputs', names=listed)}" if names else cause
