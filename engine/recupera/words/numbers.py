"""Numbers and values as they are written in no particular language: as digits, and in JSON."""

import datetime
import math
import re

from recupera.rules.model import Quantity, Value, in_language


def format_number(number: float, digits: int = 6) -> str:
    """To `digits` significant digits, but a large number keeps all of its whole part."""
    if 10**digits - 0.5 <= abs(number) < 1e15:
        return f"{number:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{number + 0.0:.{digits}g}")


def json_value(value: Value, quantity: Quantity) -> Value:
    """JSON has no infinity, so the quantity's word stands for it."""
    if isinstance(value, list):
        return [json_value(item, quantity) for item in value]
    if value == math.inf:
        return in_language(quantity.infinite)
    if not isinstance(value, float):
        return str(value) if isinstance(value, datetime.date) else value
    return int(value) if quantity.type == "integer" else value + 0.0  # and no negative zero
