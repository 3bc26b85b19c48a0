"""The calculator's chart of a result over one input."""

import base64
import math
from collections.abc import Mapping

from recupera.analysis.sweep import sweep
from recupera.errors import RecuperaError
from recupera.render.chart import chart_bytes
from recupera.rules.model import Quantity
from recupera.run.book import Book
from recupera.run.numerals import format_number
from recupera.run.result import Result
from recupera.web.answers import unclear_point, with_point
from recupera.web.language import Language


def _span(value: float, quantity: Quantity) -> tuple[float, float]:
    """From half to twice the value, but inside the range."""
    low, high = sorted((value / 2, value * 2)) if value else (-1.0, 1.0)
    if low < quantity.range.low:
        low = quantity.range.low if len(repr(quantity.range.low)) < 12 else value + 0.9 * (quantity.range.low - value)
    if high > quantity.range.high:
        high = (
            quantity.range.high if len(repr(quantity.range.high)) < 12 else value + 0.9 * (quantity.range.high - value)
        )
    return (math.ceil(low), math.floor(high)) if quantity.type == "integer" else (low, high)


class Chart:
    """`image` is an address that holds the picture; it is drawn once an input is chosen."""

    def __init__(self, book: Book, result: Result, chosen: Mapping[str, str], t: Language) -> None:
        quantities = book.edition.quantities
        self.targets = [name for name in result._shown if not quantities[name].list]
        self.target = chosen["of"] if chosen.get("of") in self.targets else next(iter(self.targets), "")
        behind = book.edition.upstream([self.target]) - {self.target}
        steps = (step for step in result._used if step.origin != "computed" and step.quantity in behind)
        self.inputs = {step.quantity: step.value for step in steps if isinstance(step.value, float)}
        self.over = chosen["over"] if chosen.get("over") in self.inputs else ""
        self.typed = [chosen.get(key, "") for key in ("from", "to")]
        self.usual, self.image, self.error = ["", ""], "", ""
        if not self.over:
            return
        varied = quantities[self.over]
        usual = [format_number(end, 12) for end in _span(self.inputs[self.over], varied)]
        self.usual = list(map(t.typed, usual))
        self.error = next(filter(None, (unclear_point(text, varied, t) for text in self.typed)), "")
        mark = "," if t.decimal_mark == "," else None
        low, high = (with_point(text, mark) or end for text, end in zip(self.typed, usual, strict=True))
        try:
            if not self.error:
                curves = sweep([book], result._scope.given, self.over, low, high, self.target)
                picture = chart_bytes(curves, "svg", t.code, t.decimal_mark)
                self.image = f"data:image/svg+xml;base64,{base64.b64encode(picture).decode()}"
        except RecuperaError as error:
            self.error = str(error)
