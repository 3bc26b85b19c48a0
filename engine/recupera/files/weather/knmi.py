"""Hourly data of the Royal Netherlands Meteorological Institute, with any choice of columns and stations."""

import itertools
import re
from collections.abc import Iterator, Mapping

from recupera.errors import InputError, Place, Problem, quoted
from recupera.files.weather.records import Records, WeatherColumn, fault, read_columns, separator_of

# By field: its heading, its unit, and the power of ten that takes it there. RH would be the rain.
_FIELDS = {
    "dry_bulb": ("T", "degC", -1),
    "dew_point": ("TD", "degC", -1),
    "relative_humidity": ("U", "%", 0),
    "pressure": ("P", "Pa", 1),
}
_STATION = r"#\s*([0-9]+):?(?:\s+-?[0-9.]+){3}\s+([^,;]+)"


def read(name: str, lines: Iterator[tuple[int, str]], options: Mapping[str, str]) -> Records:
    names: dict[str, str] = {}
    for number, line in itertools.islice(lines, 400):  # noqa: B007
        separator = separator_of(line)
        headings = [cell.strip("# \t\u00a0").upper() for cell in line.split(separator)]
        if "STN" in headings and "YYYYMMDD" in headings:
            break
        station = re.match(_STATION, line[:200])
        if station:
            names[station[1]] = station[2].strip()
    else:
        raise fault(name, 1, "This is not KNMI data: no line names the columns STN and YYYYMMDD.")
    hour = next((heading for heading in ("HH", "H") if heading in headings), None)
    if hour is None:
        raise fault(name, number, "These are daily values, without hours.", "Download hourly data (uurgegevens).")
    fields = {field: about for field, about in _FIELDS.items() if about[0] in headings}
    positions = [headings.index(key) for key in ("STN", "YYYYMMDD", hour, *(about[0] for about in fields.values()))]
    body = (pair for pair in lines if not pair[1].startswith("#"))
    numbers, (stations, dates, hours, *columns) = read_columns(name, body, separator, positions, max(positions) + 1)
    records = Records(name, "KNMI", numbers)
    if not numbers:
        return records
    records.integers("a date such as 20200131", dates, 10_000_000, 99_999_999)
    parts = {date: (date.strip()[:4], date.strip()[4:6], date.strip()[6:]) for date in set(dates)}
    years, months, days = ([parts[date][index] for date in dates] for index in range(3))
    records.set_times(months, days, hours)
    records.years = records.integers("a year", years, 1, 9998)
    for (field, (heading, unit, power)), cells in zip(fields.items(), columns, strict=True):
        decimals = [cell for cell in set(cells) if power and re.search("[.,]0*[1-9]", cell)]
        if decimals:
            message = f"{heading}: {quoted(decimals[0].strip())} has decimals, but KNMI counts in whole tenths."
            raise fault(name, numbers[cells.index(decimals[0])], message, "Use the file as it was downloaded.")
        records.fields[field] = WeatherColumn(cells, unit, power)
    chosen = _choose_station(records, [cell.strip() for cell in stations], names, options.get("station"))
    records.station = f"{names[chosen]} ({chosen})" if chosen in names else f"station {chosen}"
    records.shift = 1  # the records are in UT
    records.remarks += ["pressure at sea level"] * ("pressure" in fields)
    return records


def _choose_station(records: Records, stations: list[str], names: Mapping[str, str], wanted: str | None) -> str:
    known = list(dict.fromkeys(stations))
    fits = [one for one in known if wanted is None or wanted.casefold() in (one, names.get(one, one).casefold())]
    if len(fits) != 1:
        message = f"The file holds {len(known)} stations." if fits else f"The file has no station {quoted(wanted)}."
        listed = ", ".join(f"{one} {names.get(one, '')}".strip() for one in known[:60])
        hint = f"Add #station={known[0]} to its name, or another of: {listed}."
        raise InputError(Problem("ambiguous" if fits else "weather", message, Place(records.name), hint))
    if len(known) > 1:
        records.keep([index for index, one in enumerate(stations) if one == fits[0]])
    return fits[0]
