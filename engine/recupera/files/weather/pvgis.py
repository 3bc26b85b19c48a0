"""The European Commission's PVGIS: a typical year or an hourly series, as CSV or JSON."""

import itertools
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from recupera.errors import quoted
from recupera.files.weather.records import (
    CUT_SHORT,
    Records,
    WeatherColumn,
    fault,
    number_in,
    read_columns,
    separator_of,
)

_FIELDS = {"dry_bulb": ("T2m", "degC"), "relative_humidity": ("RH", "%"), "pressure": ("SP", "Pa")}
_TYPICAL, _SERIES = "time(UTC)", "time"  # the heading of the times
_KEPT = (_TYPICAL, _SERIES, *(heading for heading, _ in _FIELDS.values()))
# The lines of the records, their columns by heading, and what the file says of the place.
_Table = tuple[Sequence[int], dict[str, list[str]], Mapping[str, Any]]


def read(name: str, lines: Iterator[tuple[int, str]], options: Mapping[str, str]) -> Records:
    first = next((pair for pair in lines if pair[1].strip()), (1, ""))
    lines = itertools.chain([first], lines)
    numbers, columns, location = (_from_json if first[1].lstrip().startswith("{") else _from_csv)(name, lines)
    records = Records(name, "PVGIS", numbers)
    if not numbers:
        return records
    stamps = [stamp.strip() for stamp in columns.get(_TYPICAL) or columns[_SERIES]]
    for line, stamp in zip(numbers, stamps, strict=True):
        if len(stamp) != 13 or stamp[8] != ":":
            raise fault(name, line, f"{quoted(stamp)} is not a time such as 20180101:0000.")
    years, months, days, hours = ([stamp[a:b] for stamp in stamps] for a, b in ((0, 4), (4, 6), (6, 8), (9, 11)))
    records.months, records.days = records.integers("a month", months, 1, 12), records.integers("a day", days, 1, 31)
    # As in the other formats, a reading stands for the hour that ends with it. That of 00:00 UTC ends hour 1 of UTC+1.
    records.hours = [hour + 1 for hour in records.integers("an hour", hours, 0, 23)]
    records.zone, records.shift = 1, None
    records.set_years(years)
    for field, (heading, unit) in _FIELDS.items():
        if heading in columns:
            records.fields[field] = WeatherColumn(columns[heading], unit)
    records.locate(*(number_in(str(location.get(key))) for key in ("latitude", "longitude")))
    if _TYPICAL in columns:
        records.claim_a_year("A typical year")
    return records


def _from_csv(name: str, lines: Iterator[tuple[int, str]]) -> _Table:
    location, spellings = {}, {heading.lower(): heading for heading in _KEPT}
    for _, line in itertools.islice(lines, 200):
        separator = separator_of(line)
        headings = [spellings.get(cell.strip().lower()) for cell in line.split(separator)]
        if _TYPICAL in headings or _SERIES in headings:
            break
        stated = re.match(r"\s*(latitude|longitude)[^:]*:[\s,;]*(-?[0-9]+(?:[.,][0-9]+)?)", line.lower())
        if stated:
            location[stated[1]] = stated[2]
    else:
        raise fault(name, 1, "This is not hourly PVGIS data: no line names the column time(UTC) or time.")
    kept = [heading for heading in _KEPT if heading in headings]
    positions = [headings.index(heading) for heading in kept]
    # A legend follows the records.
    body = (pair for pair in lines if not pair[1].lstrip()[:1].isalpha())
    numbers, columns = read_columns(name, body, separator, positions, max(positions) + 1)
    return numbers, dict(zip(kept, columns, strict=True)), location


def _from_json(name: str, lines: Iterator[tuple[int, str]]) -> _Table:
    def slimmed(item: dict[str, Any]) -> dict[str, Any]:
        return {key: item[key] for key in _KEPT if key in item} if "T2m" in item else item

    try:
        document = json.loads("\n".join(line for _, line in lines), parse_float=str, parse_int=str, object_hook=slimmed)
        outputs, location = document["outputs"], dict(document["inputs"]["location"])
        items = outputs["tmy_hourly"] if "tmy_hourly" in outputs else outputs["hourly"]
        kept = [_TYPICAL if _TYPICAL in items[0] else _SERIES, *(key for key in _KEPT[2:] if key in items[0])]
        columns = {key: [str(item.get(key) or "") for item in items] for key in kept}
    except json.JSONDecodeError as error:
        raise fault(name, error.lineno, f"This is not valid JSON: {error.msg}.", CUT_SHORT) from None
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
        raise fault(name, 0, "This is not hourly PVGIS data: it has neither tmy_hourly nor hourly outputs.") from None
    return [0] * len(items), columns, location
