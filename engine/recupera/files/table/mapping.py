"""A mapping file: what the columns and words of one table stand for, so that the table itself needs no editing.

>>> mapping = parse_mapping(b"columns: {Flow: 'q [m3/h]', Remark: }\\nwords: {kind: {AP: A+}}", "map.yaml")
>>> mapping.column(" FLOW")[1:3], mapping.column("Remark").name, mapping.word("kind", "ap")
(('q', 'm3/h'), '', 'A+')
"""

import os
import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.files.table.sheet import BLANKS, Sheet
from recupera.inputs.numerals import split_number
from recupera.inputs.reader import read_value
from recupera.rules import document
from recupera.rules.files import read_bytes
from recupera.rules.model import Quantity


class MappedColumn(NamedTuple):
    """A column without a `name` is not to be used."""

    heading: str
    name: str
    unit: str
    place: Place


class MappedWord(NamedTuple):
    """An empty `meaning` is an empty cell."""

    word: str
    meaning: str
    place: Place


def _key(text: str) -> str:
    return " ".join(text.strip(BLANKS).split()).casefold()


class TableMapping(NamedTuple):
    """Headings and words match whatever their case and spacing."""

    columns: Mapping[str, MappedColumn] = {}
    words: Mapping[str, Mapping[str, MappedWord]] = {}  # by quantity

    def column(self, heading: str) -> MappedColumn | None:
        return self.columns.get(_key(heading))

    def word(self, name: str, text: str) -> str:
        """What a cell of this quantity stands for; itself if the file does not say."""
        found = self.words[name].get(_key(text)) if name in self.words else None
        return found.meaning if found else text

    def check_names(self, quantities: Mapping[str, Quantity], known: Collection[str]) -> None:
        """`known` holds all that a column may give."""
        named = [(column.name, column.place) for column in self.columns.values() if column.name]
        problems = [_unknown(name, known, place) for name, place in named if name not in known]
        for name, words in self.words.items():
            for word in words.values():
                if name not in quantities:
                    problems.append(_unknown(name, quantities, word.place))
                    break
                problems += _misfits(quantities[name], word)
        if problems:
            raise InputError(*problems)

    def check_headings(self, sheet: Sheet) -> None:
        """A misspelt heading would leave its quantity to a default, without a word."""
        present = set(map(_key, sheet.headings))
        absent = [column for key, column in self.columns.items() if column.name and key not in present]
        if absent:
            raise InputError(*(_absent(column, sheet) for column in absent))


def _absent(column: MappedColumn, sheet: Sheet) -> Problem:
    hint = suggest(column.heading, sheet.headings) or "Delete the line."
    return Problem("unknown-name", f"{sheet.name} has no column {quoted(column.heading)}.", column.place, hint)


def _unknown(name: str, known: Collection[str], place: Place) -> Problem:
    items = [other for other in known if other.startswith(f"{name}.")]
    hint = f"Name one item: {', '.join(items)}." if items else suggest(name, known)
    return Problem("unknown-name", f"There is no quantity {quoted(name)}.", place, hint)


def _misfits(quantity: Quantity, word: MappedWord) -> Iterator[Problem]:
    if quantity.numeric and _is_number(word.word):
        message = f"{quoted(word.word)} is a number, and the numbers of {quantity.name} are read as they stand."
        yield Problem("bad-value", message, word.place, "Map only words, such as n/a.")
    try:
        if word.meaning:
            read_value(quantity, word.meaning)
    except InputError as error:
        yield error.problems[0]._replace(place=word.place)


def _is_number(text: str) -> bool:
    try:
        return not split_number(text)[1]
    except InputError as error:
        return error.code == "ambiguous"


def read_mapping(path: str | os.PathLike[str]) -> TableMapping:
    return parse_mapping(read_bytes(path, limits.YAML_BYTES), os.fspath(path))


def parse_mapping(data: bytes, name: str) -> TableMapping:
    problems: list[Problem] = []
    root = document.parse_yaml(data, name, problems)
    if root is None:
        raise InputError(Problem("empty-file", "The mapping file is empty.", Place(name, 1), "Start with `columns:`."))
    columns: dict[str, MappedColumn] = {}
    words: dict[str, dict[str, MappedWord]] = {}
    for key, section, place in _pairs(root, "`columns:` and `words:`", problems):
        if key == "columns":
            for heading, text, own in _texts(section, "`heading: name [unit]`", problems):
                columns[_key(heading)] = MappedColumn(heading, *_name_and_unit(text), own)
        elif key == "words":
            for quantity, node, _ in _pairs(section, "`name: {word: value}`", problems):
                words[quantity] = {_key(one[0]): MappedWord(*one) for one in _texts(node, "`word: value`", problems)}
        else:
            hint = suggest(key, ("columns", "words")) or "Put headings under `columns:`."
            problems.append(Problem("unknown-key", f"{quoted(key)} is not a known key.", place, hint))
    if problems:
        raise InputError(*problems)
    return TableMapping(columns, words)


def _name_and_unit(text: str) -> tuple[str, str]:
    name, unit = re.split(r"(?=[\s(\[])|$", text, maxsplit=1)
    unit = unit.strip()
    return name, unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit


def _pairs(node: document.Node, wanted: str, problems: list[Problem]) -> list[tuple[str, document.Node, Place]]:
    if isinstance(node, document.Mapping):
        return [(key, value, node.key_places[key]) for key, value in node.values.items()]
    if not (isinstance(node, document.Scalar) and node.is_null):
        problems.append(Problem("bad-value", f"Expected {wanted} here.", node.place))
    return []


def _texts(node: document.Node, wanted: str, problems: list[Problem]) -> Iterator[tuple[str, str, Place]]:
    seen: dict[str, Place] = {}
    for key, value, place in _pairs(node, wanted, problems):
        if seen.setdefault(_key(key), place) != place:
            message = f"{quoted(key)} stands twice, here and on line {seen[_key(key)].line}."
            problems.append(Problem("duplicate-key", message, place, "Letter case does not count."))
        elif isinstance(value, document.Scalar):
            yield key, "" if value.is_null else value.text.strip(), place
        else:
            problems.append(Problem("bad-value", f"Expected {wanted} here.", value.place))
