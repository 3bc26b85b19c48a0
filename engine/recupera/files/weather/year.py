"""A weather file as the items of a list: one year of checked values, in the units of the list's quantities."""

import importlib
import io
import itertools
import math
from collections.abc import Iterator, Mapping

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted
from recupera.files.source import InputFile, at
from recupera.files.weather import Weather, calendar
from recupera.files.weather.records import CUT_SHORT, Records, WeatherColumn, fault, number_in
from recupera.inputs.reader import read_value
from recupera.rules.model import ItemList, Quantity, Value

# The Magnus formula over water (WMO-No. 8, Annex 4.B).
_MAGNUS, _MAGNUS_DEGREES = 17.62, 243.12


def read_year(
    file: InputFile,
    kind: str,
    options: Mapping[str, str],
    item_list: ItemList,
    quantities: Mapping[str, Quantity],
    warnings: list[Problem],
) -> tuple[dict[str, list[Value]], Weather]:
    """A column for each quantity that takes a field, and the station and the period."""
    if not item_list.weather:
        raise fault(file.name, 0, f"The list {item_list.name} cannot be read from a weather file.")
    records = _records(file, kind, options)
    takers = {field: quantities[name] for field, name in item_list.weather.items()}
    if "dry_bulb" in takers:
        _drop_gaps(records, warnings)
    per_hour = records.per_hour
    if per_hour:
        part, last = calendar.shares(per_hour)
        lasting = ([part] * (per_hour - 1) + [last]) * (len(records.lines) // per_hour)
    else:
        hours = calendar.hours_of_year(records)
        calendar.check_cover(records, hours)
        lasting = calendar.durations(hours)
        if sum(lasting) < 8759:
            message = f"The records cover only {sum(lasting):,.0f} hours, so a sum over them is not a year's."
            warnings.append(Problem("weather", message, Place(file.name)))
    hour_starts = _hour_starts(records) if len(lasting) > limits.LIST_LENGTH or not per_hour else None
    period = calendar.period(records, round(len(hour_starts) / sum(lasting), 6) if hour_starts else 1)
    columns = _measured(records, takers, warnings)
    calendar.to_standard_time(records, options.get("time_zone"))
    times = {"month": records.months, "day": records.days, "hour": records.hours}
    if hour_starts and len(lasting) > limits.LIST_LENGTH:
        if len(hour_starts) > limits.LIST_LENGTH:
            message = f"The list has more than {limits.LIST_LENGTH:,} items."
            hint = "Choose up to eleven years: add #year=2011-2020 to the file's name."
            raise InputError(Problem("limit", message, Place(file.name), hint))
        spans = list(itertools.pairwise([*hour_starts, len(lasting)]))
        columns = {field: [math.fsum(v[a:b]) / (b - a) for a, b in spans] for field, v in columns.items()}
        times = {field: [values[start] for start in hour_starts] for field, values in times.items()}
        lasting = [round(math.fsum(lasting[a:b]), 12) for a, b in spans]
        records.remarks.append("means of each hour")
    for field, numbers in (times | {"duration": lasting}).items():
        if field in takers:
            unit = "h" if field == "duration" else ""
            with at(Place(file.name)):
                values = {number: read_value(takers[field], number, ".", unit) for number in set(numbers)}
            columns[field] = list(map(values.__getitem__, numbers))
    about = Weather(_station(records), records.kind, period, records.remarks, times["month"])
    return {quantity.name: columns[field] for field, quantity in takers.items() if field in columns}, about


def _records(file: InputFile, kind: str, options: Mapping[str, str]) -> Records:
    if "station" in options and kind != "knmi":
        raise fault(file.name, 0, "The file has no stations to choose from.", "Leave #station out.")
    records: Records = importlib.import_module(f"{__package__}.{kind}").read(file.name, _lines(file, kind), options)
    if not records.lines:
        raise fault(file.name, 0, "The file holds no records.", CUT_SHORT)
    if "year" in options:
        calendar.choose_years(records, options["year"])
    return records


def _lines(file: InputFile, kind: str) -> Iterator[tuple[int, str]]:
    """With their numbers. Quotation marks come from a spreadsheet, and mean nothing outside JSON."""
    text, is_json = io.TextIOWrapper(io.BytesIO(file.head(file.size())), file.encoding()[0], "replace"), False
    try:
        for number, line in enumerate(text, 1):
            if '"' in line or number < 3:
                is_json = is_json or (kind == "pvgis" and number < 3 and line.lstrip().startswith("{"))
                line = line if is_json else line.replace('"', "")
            yield number, line.rstrip("\n\x1a")
    except UnicodeError:
        raise InputError(Problem("encoding", "This is not a text file.", Place(file.name))) from None


def _station(records: Records) -> str:
    if records.station or not records.position:
        return " ".join(records.station.split())[:80] or "an unnamed station"
    latitude, longitude = records.position
    return f"{abs(latitude):g}° {'NS'[latitude < 0]}, {abs(longitude):g}° {'EW'[longitude < 0]}"


def _hour_starts(records: Records) -> list[int]:
    """The index of the first record of each hour."""
    times = zip(records.hours, records.days, strict=True)
    return [0, *(index for index, (one, other) in enumerate(itertools.pairwise(times), 1) if one != other)]


def _numbers(field: WeatherColumn) -> dict[str, float | None]:
    """Each different cell as a number; None for a gap, and NaN for what is no number."""
    found: dict[str, float | None] = {}
    for cell in dict.fromkeys(field.cells):
        number = number_in(cell)
        if number is None:
            found[cell] = math.nan if cell.strip() else None
        elif number >= field.missing:
            found[cell] = None
        else:
            # Dividing by ten rounds once, as reading 4.9 does; multiplying by 0.1 would round twice.
            found[cell] = round(number * 10**field.power, 9) if field.power > 0 else number / 10**-field.power
    return found


def _drop_gaps(records: Records, warnings: list[Problem]) -> None:
    """A record without a temperature is left out if another year has that hour, and refused if none has."""
    if "dry_bulb" not in records.fields:
        raise fault(records.name, 0, "The file has no air temperature.", "Download it with that column.")
    field = records.fields["dry_bulb"]
    empty = {cell for cell, number in _numbers(field).items() if number is None}
    if not empty:
        return
    hours = calendar.hours_of_year(records)
    kept = [index for index, cell in enumerate(field.cells) if cell not in empty]
    gaps = [index for index, cell in enumerate(field.cells) if cell in empty]
    covered = {hours[index] for index in kept}
    holes = [records.lines[index] for index in gaps if hours[index] not in covered]
    if holes:
        raise fault(records.name, holes[0], "dry_bulb is marked as missing in this record.", "Fill the gap.")
    message = f"dry_bulb is missing in {len(gaps):,} records from here on; others of the same hour take their place."
    warnings.append(Problem("weather", message, Place(records.name, records.lines[gaps[0]])))
    records.keep(kept)
    records.per_hour = None


def _measured(records: Records, takers: Mapping[str, Quantity], warnings: list[Problem]) -> dict[str, list[Value]]:
    """A field other than the temperature is used only if it is whole, since few calculations need one."""
    if "dew_point" in takers:
        _derive_dew_point(records)
    columns = {}
    for name, field in records.fields.items():
        if name not in takers:
            continue
        numbers = _numbers(field)
        if name != "dry_bulb" and set(numbers.values()) == {None}:
            continue
        values: dict[str, Value] = {}
        try:
            for cell, number in numbers.items():
                values[cell] = _checked(name, cell, number, field, takers[name])
        except InputError as error:
            problem = error.problems[0]._replace(place=Place(records.name, records.lines[field.cells.index(cell)]))
            if name == "dry_bulb":
                raise InputError(problem) from None
            warnings.append(problem._replace(hint=f"So {takers[name].name} is not taken from this file."))
        else:
            columns[name] = list(map(values.__getitem__, field.cells))
    return columns


def _checked(name: str, cell: str, number: float | None, field: WeatherColumn, quantity: Quantity) -> Value:
    if number is None:
        raise InputError(Problem("weather", f"{name} is marked as missing in this record."))
    if math.isnan(number):
        raise InputError(Problem("weather", f"{name}: {quoted(cell.strip())} is not a number."))
    in_range = quantity.range.low <= number <= quantity.range.high
    if in_range and field.unit == quantity.unit and quantity.type == "number":
        return number + 0.0
    return read_value(quantity, number, ".", field.unit)


def _derive_dew_point(records: Records) -> None:
    """Some formats state only the relative humidity."""
    fields = records.fields
    if not {"dry_bulb", "relative_humidity"} <= fields.keys() or "dew_point" in fields:
        return
    temperatures, humidities = _numbers(fields["dry_bulb"]), _numbers(fields["relative_humidity"])

    def dew_point(temperature: float | None, humidity: float | None) -> str:
        if temperature is None or humidity is None or not (abs(temperature) < 100 and 0 < humidity <= 110):
            return ""
        exponent = math.log(min(humidity, 100) / 100) + _MAGNUS * temperature / (_MAGNUS_DEGREES + temperature)
        return f"{_MAGNUS_DEGREES * exponent / (_MAGNUS - exponent):.2f}"

    pairs = zip(fields["dry_bulb"].cells, fields["relative_humidity"].cells, strict=True)
    dew_points = [dew_point(temperatures[one], humidities[other]) for one, other in pairs]
    fields["dew_point"] = WeatherColumn(dew_points, "degC")
    records.remarks.append("dew point from relative humidity")
