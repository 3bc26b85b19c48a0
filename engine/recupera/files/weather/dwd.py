"""The test reference years (TRY) of the Deutscher Wetterdienst, in the layouts of 2010 and of 2015."""

import itertools
import re
from collections.abc import Iterator, Mapping

from recupera.files.weather.records import Records, WeatherColumn, fault, read_columns

# By field: its heading, its unit, and the power of ten that takes it there.
_FIELDS = {"dry_bulb": ("t", "degC", 0), "relative_humidity": ("RF", "%", 0), "pressure": ("p", "Pa", 2)}


def read(name: str, lines: Iterator[tuple[int, str]], options: Mapping[str, str]) -> Records:
    """Three stars end the header, and the line before them names the columns."""
    above = itertools.takewhile(lambda pair: not pair[1].lstrip().startswith("***"), itertools.islice(lines, 200))
    header = [line for _, line in above if line.strip()]
    headings = header[-1].split() if header else []
    if not {"MM", "DD", "HH", "t"} <= set(headings):
        raise fault(name, 1, "This is not a test reference year: the line above *** does not name MM, DD, HH and t.")
    fields = {field: about for field, about in _FIELDS.items() if about[0] in headings}
    positions = [headings.index(heading) for heading in ("MM", "DD", "HH", *(about[0] for about in fields.values()))]
    numbers, (months, days, hours, *columns) = read_columns(name, lines, None, positions, len(headings))
    records = Records(name, "DWD test reference year", numbers)
    records.set_times(months, days, hours)
    for (field, (_, unit, power)), cells in zip(fields.items(), columns, strict=True):
        records.fields[field] = WeatherColumn(cells, unit, power)

    def stated(key: str) -> str:
        found = re.search(rf"^{key} *: *(.*?)(?:  |$)", "\n".join(header), re.MULTILINE)
        return found[1].strip() if found else ""

    grid = [stated(key).partition(" ")[0] for key in ("Rechtswert", "Hochwert")]
    records.station = stated("Station") or (f"grid point {grid[0]} E, {grid[1]} N" if all(grid) else "")
    records.basis = stated("Bezugszeitraum").replace("-", " to ")
    records.remarks += filter(None, [stated("Art des TRY")])
    records.zone = 1  # MEZ
    records.claim_a_year("A test reference year")
    return records
