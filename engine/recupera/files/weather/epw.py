"""EnergyPlus weather (EPW). The records decide; the period in the header only shows a file to be cut short."""

import itertools
import re
from collections.abc import Iterator, Mapping

from recupera.errors import Place, Problem
from recupera.files.weather.records import (
    CUT_SHORT,
    Records,
    WeatherColumn,
    fault,
    number_in,
    read_columns,
    separator_of,
)

# By field: its position in a record, its unit, and the value from which on it means "missing".
_FIELDS = {
    "dry_bulb": (6, "degC", 99.9),
    "dew_point": (7, "degC", 99.9),
    "relative_humidity": (8, "%", 999),
    "pressure": (9, "Pa", 999999),
}
_DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def read(name: str, lines: Iterator[tuple[int, str]], options: Mapping[str, str]) -> Records:
    header: dict[str, list[str]] = {}
    for number, line in itertools.islice(lines, 60):  # noqa: B007
        separator = separator_of(line)
        key, *cells = (cell.strip() for cell in line.split(separator))
        header[key.upper()] = cells
        if key.upper() == "DATA PERIODS":
            break
    else:
        raise fault(name, 1, "This is not an EPW file: it has no DATA PERIODS line.")
    positions = [0, 1, 2, 3, *(position for position, _, _ in _FIELDS.values())]
    numbers, (years, months, days, hours, *columns) = read_columns(name, lines, separator, positions, 10)
    records = Records(name, "EPW", numbers)
    if not numbers:
        return records
    records.set_times(months, days, hours)
    records.set_years(years)
    for (field, (_, unit, missing)), cells in zip(_FIELDS.items(), columns, strict=True):
        records.fields[field] = WeatherColumn(cells, unit, missing=missing)
    _locate(records, header.get("LOCATION", []))
    _compare_period(records, header["DATA PERIODS"], Place(name, number))
    return records


def _locate(records: Records, location: list[str]) -> None:
    """The line ends in latitude, longitude, time zone and height. A name before them may hold a comma."""
    while location and not location[-1]:
        location.pop()
    records.station = location[0] if location and location[0] not in ("", "-", "unknown") else ""
    latitude, longitude, zone = map(number_in, location[-4:-1]) if len(location) >= 9 else (None, None, None)
    records.locate(latitude, longitude)
    records.zone = zone if zone and abs(zone) <= 14 else 0
    # Some tools leave their records in UTC, and say so here.
    if zone == 0 and records.position:
        records.shift = None


def _compare_period(records: Records, periods: list[str], place: Place) -> None:
    count = len(records.lines)
    try:
        per_hour, days = int(periods[1]), 0
        for index in range(min(int(periods[0]), 366)):
            first, last = (_day_of_year(periods[4 + 4 * index + end]) for end in (0, 1))
            days += (last - first) % 365 + 1
    except (ValueError, IndexError):
        message = "The DATA PERIODS line cannot be read, and the records cover no whole year."
        records.shortfall = Problem("weather", message, place)
        return
    # A leap day may or may not be there.
    if days <= 365 and count in (days * 24 * per_hour, (days + 1) * 24 * per_hour):
        records.per_hour = per_hour
    elif count < days * 24 * per_hour:
        message = f"The file announces {days * 24 * per_hour:,} records, but holds {count:,}."
        records.shortfall = Problem("weather", message, place, CUT_SHORT)


def _day_of_year(text: str) -> int:
    """The format allows 32, 2/1, 2/1/2001, 1 February and Feb 1. Tools also write 1-Feb, 2001-02-01 and 31.12."""
    numbers = [int(digits) for digits in re.findall("[0-9]{1,4}", text)]
    word = re.search(r"[^\W\d]+", text.lower())
    if word:
        from recupera.inputs.dates import months_named

        month = months_named(word[0])[0]  # a spreadsheet writes the period in its own language
        day = numbers[numbers[0] > 31]
    elif len(numbers) == 1:
        return numbers[0]
    elif numbers[0] > 31:
        month, day = numbers[1:3]
    else:
        month, day = numbers[1::-1] if numbers[0] > 12 or "." in text else numbers[:2]
    return sum(_DAYS_IN_MONTH[: month - 1]) + day
