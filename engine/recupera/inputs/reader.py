"""What a caller gives, turned into checked values in the declared units."""

import datetime
import math
import numbers
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from recupera import limits
from recupera.errors import InputError, Problem, RecuperaError, quoted, suggest
from recupera.inputs.dates import has_time_zone, read_day
from recupera.inputs.long_list import LONG_LIST, LongList
from recupera.inputs.numerals import Figure, read_number
from recupera.rules.edition import Edition, choose_readings
from recupera.rules.items import spread
from recupera.rules.model import RESERVED, Quantity, Value
from recupera.rules.shapes import parse_date, truth
from recupera.units import pretty_unit
from recupera.words.language import ENGLISH
from recupera.words.numbers import ALL_DIGITS, format_number, safe_digits


def read_value(quantity: Quantity, raw: Any, decimal_mark: str | None = None, bare_unit: str = "") -> Value:
    """One value, or a list of them for a list quantity. An InputError names the quantity, and any faulty `item`."""
    if type(raw) is LongList and raw.quantity == quantity:
        return raw
    index = 0
    try:
        raw = _plain(quantity, raw)
        if not (quantity.list and isinstance(raw, list | tuple)):
            value = _single(quantity, raw, decimal_mark, bare_unit)
            if quantity.type != "number" or quantity.list or not isinstance(raw, str | Figure) or math.isinf(value):
                return value
            figure = Figure(value)
            figure.typed = raw.typed if isinstance(raw, Figure) else (raw, quantity.unit, decimal_mark, bare_unit)
            return figure
        if len(raw) > limits.LIST_LENGTH:
            raise _refusal("limit", f"The list has more than {limits.LIST_LENGTH:,} items.", most=limits.LIST_LENGTH)
        if len(raw) >= LONG_LIST and quantity.numeric and not bare_unit:
            plain_numbers = LongList.of_numbers(quantity, raw)
            if plain_numbers:
                return plain_numbers
        values = LongList(quantity) if len(raw) >= LONG_LIST else []
        for item in raw:
            index += 1
            values.append(_single(quantity, _plain(quantity, item), decimal_mark, bare_unit))
        return values
    except InputError as error:
        problem = error.problems[0]
        position, facts = (f", item {index}", {**problem.values, "item": index}) if index else ("", problem.values)
        message = f"{quantity.name}{position}: {problem.message}"
        raise InputError(problem._replace(message=message, names=(quantity.name,), values=facts)) from None


def _refusal(code: str, message: str, hint: str = "", **values: Any) -> InputError:
    return InputError(Problem(code, message, None, hint, values=values))


def _plain(quantity: Quantity, raw: Any) -> Any:
    """An array, a series or one of numpy's scalars as Python's own lists and values."""
    if isinstance(raw, range):
        return list(raw[: limits.LIST_LENGTH + 1])
    if has_time_zone(raw):
        return raw.to_list()
    if not hasattr(raw, "__array__"):
        return raw
    import numpy as np

    array = np.asanyarray(raw)
    if array.dtype.kind == "M" and quantity.type == "date":
        return np.asarray(np.datetime_as_string(array)).tolist()
    if array.dtype.kind in "mM":
        # As plain values, these would pass for integers.
        raise _refusal("bad-value", "Expected a value, but found a date or a duration.", expected="one value")
    # 0.413 in 32 bits is 0.41299998…; its shortest spelling is what was meant.
    return (array.astype(str).astype(float) if array.dtype.kind == "f" and array.itemsize < 8 else array).tolist()


def _single(quantity: Quantity, raw: Any, decimal_mark: str | None, bare_unit: str) -> Value:
    if quantity.type == "date" and isinstance(raw, str | numbers.Real | datetime.date):
        return read_day(str(raw).strip())
    if not isinstance(raw, str | numbers.Real | Decimal):
        found = "nothing" if raw is None else "a list" if isinstance(raw, list | tuple) else quoted(raw)
        raise _refusal("bad-value", f"Expected one value, but found {found}.", expected="one value")
    if quantity.numeric:
        return _number(quantity, raw, decimal_mark, bare_unit)
    text = raw.strip() if isinstance(raw, str) else ("no", "yes")[raw] if isinstance(raw, bool) else quoted(raw)
    if quantity.type == "text":
        return raw.strip() if isinstance(raw, str) else text.removesuffix(".0")
    if quantity.type == "yes/no":
        if (flag := truth(text.removesuffix(".0"))) is None:
            raise _refusal("bad-value", f"{quoted(raw)} is neither yes nor no.", expected="yes/no", text=text)
        return flag
    folded = text.casefold()
    for spelling in (folded, folded.removesuffix(".0").removesuffix(",0").replace(" ", "_").replace("-", "_")):
        for choice in quantity.choices:
            if choice.casefold() == spelling:
                return choice
    hint = suggest(text, quantity.choices, list_all=True)
    raise _refusal("unknown-choice", f"{quoted(raw)} is not one of its choices.", hint, text=text)


def _number(quantity: Quantity, raw: Any, decimal_mark: str | None, bare_unit: str) -> float:
    if isinstance(raw, str):
        if quantity.infinite and raw.strip().casefold() in ("infinity", *map(str.casefold, quantity.infinite.values())):
            return math.inf
        number = read_number(raw, quantity.unit, decimal_mark, bare_unit)
    else:
        try:
            number = math.nan if isinstance(raw, bool) else float(raw)
        except (OverflowError, ValueError):
            number = math.nan
        if number == math.inf and quantity.infinite:
            return number
        if not math.isfinite(number):
            raise _refusal("not-a-number", f"{quoted(raw)} is not a finite number.", text=quoted(raw))
        if bare_unit:
            number = read_number(repr(number), quantity.unit, ".", bare_unit)
    low, high, _ = quantity.range
    if not low <= number <= high:
        hint = slip = ""
        if quantity.unit == "-" and high < number <= 200 and low <= number / 100 <= high and "%" not in str(raw):
            hint = f'If you mean per cent, write {format_number(number / 100, 12)} or "{format_number(number, 12)} %".'
            slip = "per-cent"
        elif quantity.unit != "-" and number > high and not bare_unit and str(raw).strip()[-1].isdigit():
            hint = f"A bare number is in {pretty_unit(quantity.unit)}; if you mean another unit, write it."
            slip = "bare-number"
        digits = safe_digits(number, (float(bound) for _, bound in quantity.range.bounds), 15)
        message = f"{ENGLISH.plain_amount(number, quantity, digits)} is out of range; it must be {quantity.range}."
        raise _refusal("out-of-range", message, hint, value=number, slip=slip)
    if quantity.type == "integer" and not number.is_integer():
        message = f"{format_number(number, ALL_DIGITS)} is not a whole number."
        raise _refusal("bad-value", message, expected="integer", value=number)
    return number


class InputReader:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        quantities = edition.quantities.values()
        self._ranges = {quantity.name: quantity.range[:2] for quantity in quantities if quantity.type == "number"}
        self._choices = {quantity.name: quantity.choices for quantity in quantities if quantity.choices}

    def read(self, inputs: Mapping[str, Any]) -> dict[str, Value]:
        """Every fault is reported at once. None and empty text count as not given."""
        if not hasattr(inputs, "items"):
            raise InputError(Problem("bad-value", "The inputs must be a mapping of names to values."))
        given: dict[str, Value] = {}
        problems: list[Problem] = []
        ranges = self._ranges
        for name, raw in inputs.items():
            kind = type(raw)
            if (kind is float or kind is int) and name in ranges:
                low, high = ranges[name]
                if low <= raw <= high:
                    given[name] = float(raw)
                    continue
            elif kind is str and raw in self._choices.get(name, ()):
                given[name] = raw
                continue
            elif name in self.edition.ruleset.keyed:
                return self.read(spread(self.edition.ruleset.keyed, inputs))
            try:
                quantity = self.quantity_of(name, raw)
                if quantity and not (raw is None or (isinstance(raw, str) and not raw.strip())):
                    given[name] = read_value(quantity, raw)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)
        return given

    def quantity_of(self, name: str, raw: Any) -> Quantity | None:
        """None for a key of a case file that takes no part in a calculation."""
        edition = self.edition
        if name in edition.ruleset.lists:
            message = f"{name}: a file can only be named in a case file on disk."
            raise InputError(
                Problem("list-file", message, None, "Give its columns as lists, or in Python a Path.", (name,))
            )
        if name in edition.ruleset.alternatives:
            message = f"{name} can only be chosen from in a single case."
            hint = "In a table, give each a row and use `batch --best`."
            raise InputError(Problem("bad-value", message, None, hint, (name,)))
        if name not in RESERVED and name not in edition.ruleset.dates:
            return edition.quantity(name, also=(*RESERVED, *edition.ruleset.dates, *edition.ruleset.alternatives))
        if raw is not None and not self._agrees(name, raw):
            message = f"{name} is not an input: it selects the rules, and {quoted(raw)} is not what was loaded."
            raise InputError(Problem("bad-value", message, None, "Pass it to recupera.load().", (name,)))
        return None

    def _agrees(self, key: str, raw: Any) -> bool:
        """Whether a reserved key of a case fits the rules that were loaded."""
        edition = self.edition
        try:
            if key == "date" or key in edition.ruleset.dates:
                return parse_date(str(raw)) == edition.dates.get(key, edition.date)
            if key == "reading":
                return choose_readings(edition.ruleset, raw) == edition.readings
        except RecuperaError:
            return False
        return key != "region" or str(raw).strip().casefold() == edition.ruleset.region.casefold()
