"""When a weather file's records fall: which are used, how long each lasts, and their time on the place's clock."""

import datetime
import itertools
import math
import re
from collections import Counter
from collections.abc import Sequence

from recupera.cache import cached
from recupera.errors import InputError, quoted
from recupera.files.weather.records import Records, fault, number_in

# Days are counted in a leap year, so that each has one number in all years.
_BEFORE_MONTH = (0, 0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335, 366)
_LEAP_DAY = range(59 * 24, 60 * 24)
_YEAR = [hour for hour in range(366 * 24) if hour not in _LEAP_DAY]
_MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905


def choose_years(records: Records, wanted: str) -> None:
    """Keeps the records of one year, or of a span such as 2021-2024."""
    span = re.fullmatch(r"([0-9]{4})(?:\s*[-–]\s*([0-9]{4}))?", wanted)
    if not span:
        raise fault(records.name, 0, f"{quoted(wanted)} is not a year.", "Write #year=2023 or #year=2021-2024.")
    if not records.years:
        raise fault(records.name, 0, "This is a typical year, so there is no year to choose.", "Leave #year out.")
    first, last, held = int(span[1]), int(span[2] or span[1]), set(records.years)
    if first > last or not held >= set(range(first, last + 1)):
        hint = f"Its records run from {min(held)} to {max(held)}."
        raise fault(records.name, 0, f"The file does not hold {'all of ' * (first != last)}{wanted}.", hint)
    records.keep([index for index, year in enumerate(records.years) if first <= year <= last])
    if len(held) > last - first + 1:
        records.per_hour = records.shortfall = None


def hours_of_year(records: Records) -> list[int]:
    """For each record, its hour in the calendar, from 0."""
    for month, day in set(zip(records.months, records.days, strict=True)):
        if _BEFORE_MONTH[month] + day > _BEFORE_MONTH[month + 1]:
            index = list(zip(records.months, records.days, strict=True)).index((month, day))
            raise fault(records.name, records.lines[index], f"{_MONTHS[month - 1]} has no day {day}.")
    times = zip(records.months, records.days, records.hours, strict=True)
    return [(_BEFORE_MONTH[month] + day - 1) * 24 + hour - 1 for month, day, hour in times]


def check_cover(records: Records, hours: Sequence[int]) -> None:
    """The records must leave no hole in the calendar. Only a file that does not claim a whole year may be a part."""
    held = set(hours)
    if held.issuperset(_YEAR):
        return
    start = _YEAR.index(hours[0]) if hours[0] not in _LEAP_DAY else _YEAR.index(_LEAP_DAY.stop)
    onward = [hour in held for hour in _YEAR[start:] + _YEAR[:start]]
    end = onward.index(False)
    if any(onward[end:]):
        day, hour = divmod(_YEAR[(start + end) % len(_YEAR)], 24)
        date = datetime.date(2000, 1, 1) + datetime.timedelta(day)
        message = f"There is no record for hour {hour + 1} of {_day(date.month, date.day)}."
        raise fault(records.name, 0, message, "Fill the gap.")
    if records.shortfall:
        raise InputError(records.shortfall)


def durations(hours: Sequence[int]) -> list[float]:
    """The records of one hour of the calendar share that hour, so several years give their average.

    29 February counts as often as it comes.
    """
    counts = Counter(hours)
    seen: Counter[int] = Counter()
    found = []
    for hour in hours:
        count = counts[hour]
        if hour in _LEAP_DAY and counts.get(hour - 24, 0) > count:
            found.append(shares(counts[hour - 24])[0])
        else:
            seen[hour] += 1
            found.append(shares(count)[seen[hour] == count])
    return found


def shares(count: int) -> tuple[float, float]:
    """An hour in equal parts, and the last part. They add up to 1 in decimals, or a year would fall short of 8,760."""
    part = 10**12 // count
    return part / 10**12, (10**12 - part * (count - 1)) / 10**12


def period(records: Records, years: float) -> str:
    """The period in words. `years` is how many times the records cover the calendar."""
    first, last = (_day(records.months[end], records.days[end]) for end in (0, -1))
    if not records.years:
        part = "" if (first, last) == ("1 January", "31 December") else f", {first} to {last}"
        return "a typical year" + (f" from {records.basis}" if records.basis else "") + part
    text = f"{first} {records.years[0]} to {last} {records.years[-1]}"
    return f"the average year of {text}" if years > 1 else text


def _day(month: int, day: int) -> str:
    return f"{day} {_MONTHS[month - 1]}"


def to_standard_time(records: Records, wanted: str | None) -> None:
    """Moves each record to the place's standard time, or to the `wanted` zone. Summer time is left aside."""
    if wanted is not None:
        zone = number_in(wanted.upper().removeprefix("UTC") or "0")
        if zone is None or abs(zone) > 14:
            raise fault(records.name, 0, f"{quoted(wanted)} is not a time zone.", "Write #time_zone=1 for UTC+1.")
    elif records.shift is not None:
        zone = records.zone + records.shift
    elif records.position:
        zone = _zone_at(*records.position)
    else:
        message = "The file is in UTC and does not say where it is from."
        raise fault(records.name, 0, message, "Add #time_zone=1 to its name for UTC+1.")
    if records.shift != 0 or zone != records.zone:
        records.remarks.append(f"hours in UTC{zone:+g}")
    shift = math.ceil(zone - records.zone)
    if not shift:
        return
    leap_days = (2, 29) in zip(records.months, records.days, strict=True)
    years = records.years if records.years and leap_days else itertools.repeat(2000 if leap_days else 2001)
    for index, (year, hour) in enumerate(zip(years, records.hours, strict=False)):
        days, hour = divmod(hour - 1 + shift, 24)
        records.hours[index] = hour + 1
        if days:
            month = datetime.date(2000 + year % 4, records.months[index], 1)
            date = month + datetime.timedelta(records.days[index] - 1 + days)
            records.months[index], records.days[index] = date.month, date.day


def _zone_at(latitude: float, longitude: float) -> float:
    """The hours by which standard time is ahead of UTC there. The map of zones is slow to load, hence the cache."""

    def look_up() -> float:
        import zoneinfo

        from tzfpy import get_tz

        try:
            zone = zoneinfo.ZoneInfo(get_tz(longitude, latitude))
        except (KeyError, ValueError, OSError):
            return round(longitude / 15)
        offsets = (zone.utcoffset(datetime.datetime(2025, month, 15)) for month in (1, 7))
        return min(offset.total_seconds() if offset else 0 for offset in offsets) / 3600

    return cached(f"time zone at {latitude} {longitude}", look_up)
