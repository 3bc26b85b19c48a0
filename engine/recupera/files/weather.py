"""The records of an EnergyPlus weather (EPW) file as the items of a list."""

import math
import re
from collections.abc import Mapping

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted
from recupera.rules.model import ItemList, Quantity, Value
from recupera.run.inputs import read_value

# By field: its position in a record, its unit, and the value from which on it means "missing".
_FIELDS = {
    "month": (1, "", math.inf),
    "day": (2, "", math.inf),
    "hour": (3, "", math.inf),
    "dry_bulb": (6, "degC", 99.9),
    "dew_point": (7, "degC", 99.9),
    "relative_humidity": (8, "%", 999),
    "pressure": (9, "Pa", 999999),
}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def read_weather(
    text: str, path: str, item_list: ItemList, quantities: Mapping[str, Quantity]
) -> dict[str, list[Value]]:
    if not item_list.weather:
        raise InputError(
            Problem("weather", f"The list {item_list.name} cannot be read from a weather file.", Place(path))
        )
    rows = [(number, line.split(",")) for number, line in enumerate(text.split("\n"), 1) if line.strip(" ,\t")]
    start = next((i for i, (_, cells) in enumerate(rows[:20]) if cells[0].strip().upper() == "DATA PERIODS"), None)
    if start is None:
        raise InputError(Problem("weather", "This is not an EPW file: it has no DATA PERIODS line.", Place(path, 1)))
    records = rows[start + 1 :]
    per_hour = _records_per_hour(rows[start][1], len(records), Place(path, rows[start][0]))
    columns = {}
    for field, name in item_list.weather.items():
        if field == "duration":
            columns[name] = [read_value(quantities[name], 1 / per_hour, ".", "h")] * len(records)
        elif (values := _column(field, quantities[name], records, path)) is not None:
            columns[name] = values
    return columns


def _records_per_hour(periods: list[str], count: int, place: Place) -> int:
    """A file that is shorter than it says would silently give part of a year."""
    try:
        per_hour, days = int(periods[2]), 0
        for index in range(min(int(periods[1]), 366)):
            first, last = (_day_of_year(periods[5 + 4 * index + end]) for end in (0, 1))
            days += (last - first) % 365 + 1
    except (ValueError, IndexError):
        raise InputError(Problem("weather", "The DATA PERIODS line cannot be read.", place)) from None
    if count > limits.LIST_LENGTH:
        raise InputError(Problem("limit", f"The list has more than {limits.LIST_LENGTH:,} items.", place))
    # A leap day may or may not be there.
    if not count or count not in (days * 24 * per_hour, (days + 1) * 24 * per_hour):
        message = f"The file announces {days * 24 * per_hour:,} records, but holds {count:,}."
        hint = "It may have been cut short." if count < days * 24 * per_hour else "Several years are not read at once."
        raise InputError(Problem("weather", message, place, hint))
    return per_hour


def _day_of_year(text: str) -> int:
    """The format allows 32, 2/1, 2/1/2001, 1 February and Feb 1."""
    if month_name := re.search("[a-z]+", text.lower()):
        text = f"{_MONTHS.index(month_name[0][:3]) + 1}/{text.lower().replace(month_name[0], '')}"
    numbers = [int(part) for part in text.split("/")]
    if len(numbers) == 1:
        return numbers[0]
    month, day = numbers[1:] if numbers[0] > 12 else numbers[:2]
    return sum(_DAYS_IN_MONTH[: month - 1]) + day


def _column(field: str, quantity: Quantity, records: list[tuple[int, list[str]]], path: str) -> list[Value] | None:
    position, unit, missing_from = _FIELDS[field]
    known: dict[str, Value] = {}
    values = []
    for line, cells in records:
        cell = "".join(cells[position : position + 1]).strip()
        try:
            if cell not in known:
                known[cell] = None if float(cell) >= missing_from else read_value(quantity, cell, ".", unit)
        except ValueError:
            raise InputError(
                Problem("weather", f"{field}: {quoted(cell)} is not a number.", Place(path, line))
            ) from None
        except InputError as error:
            raise InputError(error.problems[0]._replace(place=Place(path, line))) from None
        values.append(known[cell])
    if None not in values:
        return values
    if field != "dry_bulb" and all(value is None for value in values):
        return None
    place = Place(path, records[values.index(None)][0])
    raise InputError(Problem("weather", f"{field} is marked as missing in this record.", place, "Fill the gap."))
