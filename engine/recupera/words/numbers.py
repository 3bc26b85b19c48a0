"""Numbers and other values as they are shown."""

import math
import re

from recupera.rules.model import Quantity, Value, in_language
from recupera.units import pretty_unit


def format_number(number: float, digits: int = 6) -> str:
    """To `digits` significant digits, but a large number keeps all of its whole part."""
    if 10**digits - 0.5 <= abs(number) < 1e15:
        return f"{number:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{number + 0.0:.{digits}g}")


def format_value(value: Value, quantity: Quantity, digits: int = 6, lang: str = "en") -> str:
    """Without the unit. A long list shows its ends."""
    if isinstance(value, list):
        is_long = len(value) > 6
        items = [*value[:3], "...", value[-1]] if is_long else value
        # Only a trace has None in a list, for an item that did not need the quantity.
        shown = ("unused" if item is None else format_value(item, quantity, digits, lang) for item in items)
        return f"[{', '.join(shown)}]" + (f" ({len(value)})" if is_long else "")
    if value is None:
        return "no value"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if value == math.inf and quantity.infinite:
        return in_language(quantity.infinite, lang)
    return format_number(value, digits)


def with_unit(value: Value, quantity: Quantity, digits: int = 6) -> str:
    unit = pretty_unit(quantity.unit) if value not in (None, math.inf) else ""
    return f"{format_value(value, quantity, digits)} {unit}".rstrip()


def json_value(value: Value, quantity: Quantity) -> Value:
    """JSON has no infinity, so the quantity's word stands for it."""
    if isinstance(value, list):
        return [json_value(item, quantity) for item in value]
    if value == math.inf:
        return in_language(quantity.infinite)
    if not isinstance(value, float):
        return value
    return int(value) if quantity.type == "integer" else value + 0.0  # and no negative zero
