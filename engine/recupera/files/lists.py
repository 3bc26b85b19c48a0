"""The items of a list from a file: a table whose columns are the list's quantities, or weather records."""

import os
from collections.abc import Mapping

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.files import limits as file_limits
from recupera.files.source import InputFile
from recupera.files.weather import Weather, open_weather
from recupera.rules.files import read_bytes
from recupera.rules.model import ItemList, Quantity, Value

_TABLE_OPTIONS, _WEATHER_OPTIONS = ("sheet", "decimal"), ("year", "station", "time_zone", "file")


class ListFile(dict[str, list[Value]]):
    """The values of each quantity that a file gives. `weather` is None for a table."""

    path = ""
    weather: Weather | None = None

    @property
    def origin(self) -> str:
        """The file's name, with the station and the period if it holds weather."""
        name = os.path.basename(self.path)
        return f"{name}: {self.weather}" if self.weather else name


def read_list_file(
    path: str,
    item_list: ItemList,
    quantities: Mapping[str, Quantity],
    warnings: list[Problem],
    rules: str | None = None,
) -> ListFile:
    """Options may follow the file's name, as in `weather.zip#year=2023` and `bins.xlsx#sheet=Munich`."""
    path, options = split_options(path)
    source = InputFile(path, read_bytes(path, file_limits.WEATHER_BYTES))
    return read_list(source, options, item_list, quantities, warnings, rules)


def read_list(
    source: InputFile,
    options: Mapping[str, str],
    item_list: ItemList,
    quantities: Mapping[str, Quantity],
    warnings: list[Problem],
    rules: str | None = None,
) -> ListFile:
    """From a file or an upload. `rules` is the folder of the tree whose words head the columns."""
    path = source.name
    if source.size() > file_limits.WEATHER_BYTES:
        raise source.past_limit("bytes", file_limits.WEATHER_BYTES)
    weather = open_weather(source, options.get("file"))
    allowed = _WEATHER_OPTIONS if weather else _TABLE_OPTIONS
    for key in (key for key in options if key not in allowed):
        message = f"{'A weather file' if weather else 'A table'} has no option {quoted(key)}."
        raise InputError(Problem("unknown-key", message, Place(path), suggest(key, allowed, list_all=True)))
    found = ListFile()
    found.path = path
    if weather:
        from recupera.files.weather.year import read_year

        columns, found.weather = read_year(*weather, options, item_list, quantities, warnings)
        found.update(columns)
    else:
        from recupera.files.table.items import read_items

        if source.size() > limits.LIST_FILE_BYTES:
            raise source.past_limit("bytes", limits.LIST_FILE_BYTES)
        members = {name: quantity for name, quantity in quantities.items() if quantity.list == item_list.name}
        found.update(read_items(source, options, members, item_list.name, rules, warnings))
    return found


def split_options(text: str) -> tuple[str, dict[str, str]]:
    """A file's name, and the options behind it. A name may have a # of its own.

    >>> split_options("knmi.txt#station=260#year=2023")
    ('knmi.txt', {'year': '2023', 'station': '260'})
    """
    options = {}
    while "=" in text.partition("#")[2] and not os.path.exists(text):
        rest, _, option = text.rpartition("#")
        key, equals, value = option.partition("=")
        if not equals or not key.strip().isidentifier():
            break
        text, options[key.strip()] = rest.rstrip(), value.strip()
    return text, options
