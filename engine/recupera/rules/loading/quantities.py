"""A quantity from its declaration."""

import math
import re
import sys

from recupera import limits
from recupera.errors import Place, Problem, RecuperaError, RuleError, quoted, suggest
from recupera.language.slips import comma_hint
from recupera.language.syntax import KEYWORDS
from recupera.rules.model import RESERVED, ItemList, Quantity, Range, Value
from recupera.rules.shapes import Record, Typed, parse_day, truth
from recupera.units import pretty_unit

_NUMBER = r"-?[0-9]{1,30}(?:\.[0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?"
_BOUND = re.compile(rf"\s*(<=|>=|<|>)\s*({_NUMBER})\s*")
_SIGNS = str.maketrans({"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "−": "-", "–": "-"})
_ANY_FINITE = Range(-sys.float_info.max, sys.float_info.max)


def parse_range(typed: Typed) -> Range:
    low, high = _ANY_FINITE.low, _ANY_FINITE.high
    bounds = []
    for part in re.split(" and ", typed.text.strip("“”„‘’‚").translate(_SIGNS), flags=re.IGNORECASE):
        found = _BOUND.fullmatch(part)
        if not found:
            hint = 'Write it as "> 0" or ">= 0 and < 1", in quotes.'
            if re.search("[0-9],[0-9]", part):
                hint = comma_hint(typed.text)
            raise RuleError(Problem("bad-value", f"{quoted(typed.text)} is not a range.", typed.place, hint))
        op, number = found[1], float(found[2])
        bounds.append((op, found[2]))
        if op.startswith(">"):
            low = max(low, number if op == ">=" else math.nextafter(number, math.inf))
        else:
            high = min(high, number if op == "<=" else math.nextafter(number, -math.inf))
    if low > high:
        raise RuleError(Problem("bad-value", f"No number is {typed.text}.", typed.place, "Check the two bounds."))
    return Range(low, high, tuple(bounds))


def build_quantity(name: str, record: Record, place: Place, problems: list[Problem]) -> Quantity:
    """The quantity, as far as it can be built: a fault in one key should not make its name unknown everywhere."""
    choices = record.get("choices", {})
    quantity = Quantity(
        name=name,
        type="choice" if "choices" in record else record.get("type", "number"),
        unit=record.get("unit", ""),
        range=_ANY_FINITE,
        choices=dict(choices) if isinstance(choices, dict) else {choice: {} for choice in choices},
        default=None,
        assumption=record.get("assumption", False),
        leeway=None,
        ask=record.get("ask", False),
        list=record.get("list"),
        infinite=record.get("infinite"),
        details=tuple(record.get("details", ())),
        criteria=tuple(record.get("criteria", ())),
        offered_with=tuple(record.get("offered_with", ())),
        symbol=record.get("symbol"),
        label=record.get("label", {}),
        note=record.get("note", {}),
        place=place,
    )
    if not record.damaged:
        problems += _misfits(quantity, record)
    try:
        if "range" in record:
            quantity = quantity._replace(range=parse_range(record["range"]))
        if "leeway" in record:
            quantity = quantity._replace(leeway=parse_range(record["leeway"]))
        if "default" in record:
            quantity = quantity._replace(default=_default(quantity, record["default"]))
    except RecuperaError as error:
        problems += error.problems
    return quantity


def build_list(name: str, record: Record, place: Place, problems: list[Problem]) -> ItemList:
    keys = record.get("keys", {})
    labels = dict(keys) if isinstance(keys, dict) else {key: {} for key in keys}
    if "keys" in record and not 0 < len(keys) == len(labels) <= limits.LIST_KEYS:
        message = f"{name} needs 1 to {limits.LIST_KEYS} different keys."
        problems.append(Problem("bad-value", message, record.places["keys"], "Add, rename or delete some."))
        labels = dict(list(labels.items())[: limits.LIST_KEYS])
    return ItemList(name, record.get("label", {}), dict(record.get("weather", {})), place, labels)


def _misfits(quantity: Quantity, record: Record) -> list[Problem]:
    name, place = quantity.name, quantity.place
    problems = []
    if name in RESERVED or name in KEYWORDS:
        problems.append(Problem("bad-value", f"{name} is a reserved word.", place, "Choose another name."))
    if quantity.numeric and not quantity.unit:
        problems.append(Problem("missing-key", f"{name} has no unit.", place, 'Add `unit: "-"` if it has none.'))
    if quantity.type == "date" and quantity.unit:
        problems.append(Problem("bad-value", f"{name} is a date, so it has no unit.", place, "Delete `unit`."))
    if quantity.type == "choice":
        if not quantity.choices or len({word.casefold() for word in quantity.choices}) < len(quantity.choices):
            message = f"{name} needs choices that differ in more than letter case."
            problems.append(Problem("bad-value", message, place, "Rename or add some."))
        if "type" in record:
            problems.append(Problem("bad-value", f"{name} has choices and a type.", place, "Delete `type`."))
    for key in ("range", "leeway", "infinite"):
        if key in record and not quantity.numeric:
            message = f"{name} is not a number, so it cannot have `{key}`."
            problems.append(Problem("bad-value", message, record.places[key], "Delete the key."))
    return problems


def _default(quantity: Quantity, typed: Typed) -> Value:
    text = typed.text.strip()
    hint = "Write yes or no."
    if quantity.numeric:
        digits = text.translate(_SIGNS).removesuffix(quantity.unit).removesuffix(pretty_unit(quantity.unit)).strip()
        number = float(digits) if re.fullmatch(_NUMBER, digits) else math.nan
        if quantity.range.low <= number <= quantity.range.high and (quantity.type == "number" or number.is_integer()):
            return number
        hint = f"Write a bare {quantity.type} {quantity.range}".rstrip() + "."
        if re.search("[0-9],[0-9]", text):
            hint = comma_hint(text)
    elif quantity.type == "date":
        return parse_day(text, typed.place)
    elif quantity.type == "yes/no":
        flag = truth(text)
        if flag is not None:
            return flag
    elif quantity.type == "text" or text in quantity.choices:
        return text
    else:
        hint = suggest(text, quantity.choices, list_all=True)
    raise RuleError(
        Problem("bad-value", f"{quoted(text)} cannot be the default of {quantity.name}.", typed.place, hint)
    )
