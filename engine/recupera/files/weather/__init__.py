"""Weather files: EnergyPlus (EPW), DWD test reference years, PVGIS and KNMI, each also inside a zip.

The module of each format turns text into `Records`, and `year` turns those into the columns of a list.
"""

from recupera.errors import InputError, Place, Problem, quoted
from recupera.files import limits
from recupera.files.source import ZIP_MARK, InputFile
from recupera.rules.files import marked_encoding

_HEAD = 16_384  # bytes that show the format
# With the name of the module that reads it. In an archive, the source's name ends in that of the part.
WeatherFile = tuple[InputFile, str]


class Weather:
    """What is known of a list that was read from a weather file. `months` has each item's, from 1 to 12."""

    def __init__(self, station: str, kind: str, period: str, remarks: list[str], months: list[int]) -> None:
        self.station, self.kind, self.period, self.remarks, self.months = station, kind, period, remarks, months

    def __str__(self) -> str:
        return ", ".join([f"{self.station} ({self.kind})", self.period, *self.remarks])

    def to_json(self) -> dict[str, object]:
        return {"station": self.station, "format": self.kind, "period": self.period, "remarks": self.remarks}


def open_weather(source: InputFile, wanted: str | None = None) -> WeatherFile | None:
    """None if the file is no weather file. In an archive with several, `wanted` is a part of one's name."""
    head = source.head(_HEAD)
    if head.startswith(ZIP_MARK):
        return _from_archive(source, wanted)
    kind = _kind(head, source.name)
    return (source, kind) if kind else None


def _kind(head: bytes, name: str) -> str | None:
    text = head.decode(marked_encoding(head) or "utf-8", "ignore").replace("\r", "\n").lower()
    start = text.lstrip('\ufeff \t\n"')
    if name.lower().endswith(".epw") or (start.startswith("location") and "data periods" in text):
        return "epw"
    if "time(utc)" in text or ("latitude" in text and "t2m" in text) or (start[:1] == "{" and '"meteo_data"' in text):
        return "pvgis"
    if "stn" in text and "yyyymmdd" in text:
        return "knmi"
    return "dwd" if "\n***" in text and {"mm", "hh"} <= set(text.split()) else None


def _from_archive(source: InputFile, wanted: str | None) -> WeatherFile | None:
    from recupera.files.archive import open_archive, open_part, parts_of, unpacked

    with open_archive(source) as archive:
        parts = parts_of(archive)
        if "[content_types].xml" in parts or "content.xml" in parts:
            return None
        found = {}
        for name, info in parts.items():
            if name.endswith((".epw", ".dat", ".txt", ".csv", ".json")) and not name.startswith("__macosx/"):
                with open_part(archive, info) as part:
                    found[info] = _kind(part.read(_HEAD), name)
        kinds = {info: kind for info, kind in found.items() if kind}
        fits = [info for info in kinds if (wanted or "").casefold() in info.filename.casefold()]
        if len(fits) == 1:
            data = b"".join(unpacked(source, archive, fits, limits.WEATHER_BYTES))
            return InputFile(f"{source.name}/{fits[0].filename}", data), kinds[fits[0]]
    if not kinds:
        hint = "EPW, DWD, PVGIS and KNMI files are read from a zip. Unpack a table first."
        raise InputError(Problem("weather", "The archive holds no weather file.", Place(source.name), hint))
    message = f"The archive holds {len(fits) or 'no'} weather files" + (f" named {quoted(wanted)}." if wanted else ".")
    listed = ", ".join(info.filename for info in (fits or list(kinds))[:12])
    hint = f"Add #file= and a part of one's name to the archive's name: {listed}."
    raise InputError(Problem("ambiguous" if fits else "weather", message, Place(source.name), hint))
