"""What a weather file says, in one shape for all formats. Cells stay text until a list asks for their field."""

import math
from collections.abc import Iterable, Sequence

from recupera.errors import InputError, Place, Problem, quoted
from recupera.files import limits

CUT_SHORT = "It may have been cut short."


class WeatherColumn:
    """A column. Its cells times 10 to the `power` are in `unit`; an empty one is a gap, as is one from `missing` up."""

    def __init__(self, cells: Sequence[str], unit: str, power: int = 0, missing: float = math.inf) -> None:
        self.cells, self.unit, self.power, self.missing = cells, unit, power, missing


class Records:
    """The columns of a file. `hours` run from 1 to 24 and name the hour that ends then, on the file's own clock.

    `years` is None for a typical year, whose months come from different years. `shift` is what takes that clock to
    the place's standard time; None means that the clock is UTC and that `position` must tell the time zone.
    `per_hour` is set where the file's header agrees with the number of its records, so that they need no counting.
    """

    years: list[int] | None = None
    months: list[int]
    days: list[int]
    hours: list[int]
    shift: float | None = 0
    zone: float = 0  # of the file's clock, in hours east of UTC
    position: tuple[float, float] | None = None  # latitude and longitude
    per_hour: int | None = None
    station = basis = ""  # `basis` names the years behind a typical one
    shortfall: Problem | None = None  # what to say unless the records cover a whole year

    def __init__(self, name: str, kind: str, lines: Sequence[int]) -> None:
        self.name, self.kind, self.lines = name, kind, lines
        self.fields: dict[str, WeatherColumn] = {}
        self.remarks: list[str] = []

    def integers(self, what: str, cells: Sequence[str], low: int, high: int) -> list[int]:
        known = {}
        for cell in dict.fromkeys(cells):
            digits = cell.strip().removesuffix(".0")
            if not (digits.isascii() and digits.isdigit() and len(digits) < 9 and low <= int(digits) <= high):
                raise fault(self.name, self.lines[cells.index(cell)], f"{quoted(cell.strip())} is not {what}.")
            known[cell] = int(digits)
        return list(map(known.__getitem__, cells))

    def set_times(self, months: Sequence[str], days: Sequence[str], hours: Sequence[str]) -> None:
        self.months = self.integers("a month", months, 1, 12)
        self.days = self.integers("a day", days, 1, 31)
        self.hours = self.integers("an hour", hours, 0, 24)
        if 0 in self.hours:
            if 24 in self.hours:
                raise fault(self.name, self.lines[self.hours.index(0)], "The hours run from 0 as well as to 24.")
            self.hours = [hour + 1 for hour in self.hours]  # counted by their start

    def set_years(self, cells: Sequence[str]) -> None:
        """Call it after `set_times`. A real series changes its year only in January, and by going forward."""
        years = self.integers("a year", cells, 0, 9998)
        changes = [index for index in range(1, len(years)) if years[index] != years[index - 1]]
        if min(years) and all(self.months[i] < self.months[i - 1] and years[i] > years[i - 1] for i in changes):
            self.years = years
        elif min(years):
            self.basis = f"{min(years)} to {max(years)}"

    def locate(self, latitude: float | None, longitude: float | None) -> None:
        if latitude is not None and longitude is not None and abs(latitude) <= 90 and abs(longitude) <= 180:
            self.position = latitude, longitude

    def claim_a_year(self, title: str) -> None:
        message = f"{title} has 8,760 records, but the file holds {len(self.lines):,}."
        self.shortfall = Problem("weather", message, Place(self.name), CUT_SHORT)

    def keep(self, indices: Sequence[int]) -> None:
        """Drops all other records."""
        self.lines = [self.lines[index] for index in indices]
        self.years = self.years and [self.years[index] for index in indices]
        self.months, self.days, self.hours = (
            [part[i] for i in indices] for part in (self.months, self.days, self.hours)
        )
        for field in self.fields.values():
            field.cells = [field.cells[index] for index in indices]


def fault(name: str, line: int, message: str, hint: str = "") -> InputError:
    return InputError(Problem("weather", message, Place(name, line), hint))


def read_columns(
    name: str, lines: Iterable[tuple[int, str]], separator: str | None, positions: Sequence[int], width: int
) -> tuple[list[int], list[list[str]]]:
    """The numbers of the lines that are not empty, and their cells at `positions`. Each must have `width` cells."""
    numbers: list[int] = []
    columns: list[list[str]] = [[] for _ in positions]
    pairs = list(zip(positions, columns, strict=True))
    shared = dict[str, str]().setdefault  # a year has few different cells
    for number, line in lines:
        cells = line.split(separator, width)
        if not "".join(cells[:4]).strip() and not line.strip(' \t,;"'):
            continue
        if len(cells) < width:
            raise fault(name, number, f"The record has {len(cells)} of {width} fields.", CUT_SHORT)
        if len(numbers) == limits.WEATHER_RECORDS:
            message = f"The file is past the limit of {limits.WEATHER_RECORDS:,} records."
            raise InputError(Problem("limit", message, Place(name)))
        numbers.append(number)
        for position, column in pairs:
            column.append(shared(cells[position], cells[position]))
    return numbers, columns


def separator_of(line: str) -> str:
    """A spreadsheet may have saved the file with its own separator."""
    return max(",;\t|", key=line.count)


def number_in(text: str) -> float | None:
    try:
        number = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        return None
    return number if math.isfinite(number) else None
