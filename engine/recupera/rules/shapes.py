"""The kinds of value that a file may hold. Each shape both reads a YAML node and describes itself as JSON Schema."""

import contextlib
import datetime
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from recupera.errors import Place, Problem, RecuperaError, RuleError, quoted, suggest
from recupera.language import days
from recupera.rules.document import Mapping, Node, Scalar, Sequence, to_plain

Schema = dict[str, Any]
_TRUTHS = {
    **dict.fromkeys(("yes", "true", "y", "1", "ja", "j", "waar", "wahr", "oui", "vrai"), True),
    **dict.fromkeys(("no", "false", "n", "0", "nee", "neen", "onwaar", "nein", "falsch", "non", "faux"), False),
}
_A_SCALAR = {"type": ["string", "number", "boolean"]}


def truth(text: str) -> bool | None:
    """Yes or no in English, Dutch, French or German."""
    return _TRUTHS.get(text.strip().casefold())


def parse_date(text: str, place: Place | None = None) -> datetime.date:
    """Only year-month-day is taken: 01/02/2024 is two different days."""
    found = re.fullmatch(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})(?:[T ][0-9:.]+Z?)?", text.strip())
    if found:
        with contextlib.suppress(ValueError):
            return datetime.date(*map(int, found.groups()))
    hint = "Write year-month-day, as in 2018-01-31."
    backwards = re.fullmatch(r"([0-3]?[0-9])[-/.](0?[1-9]|1[0-2])[-/.]([0-9]{4})", text.strip())
    if backwards:
        day, month, year = map(int, backwards.groups())
        hint = f"Write year-month-day: {year}-{month:02}-{day:02}, if the day comes first in yours."
    raise RecuperaError(Problem("bad-date", f"{quoted(text)} is not a date.", place, hint))


def parse_day(text: str, place: Place | None = None) -> datetime.date:
    """A date that a formula can compute with."""
    day = parse_date(text, place)
    if day < days.FIRST:
        raise RecuperaError(Problem("bad-date", f"{day} is before {days.FIRST}.", place, "Check the year."))
    return day


class Typed(NamedTuple):
    """Text that is parsed later, with its place."""

    text: str
    place: Place


class Record(dict[str, Any]):
    """A mapping that was read. `damaged` says that a fault cost it a key, so that it should not be built on."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}
        self.faulty: set[str] = set()  # the keys that were lost

    @property
    def damaged(self) -> bool:
        return bool(self.faulty)

    def only(self, *keys: str) -> "Record":
        result = Record(self.place)
        result.update({key: value for key, value in self.items() if key in keys})
        result.places = self.places
        return result

    def patched(self, patch: "Record") -> "Record":
        """With the keys of the patch, and without those that its `drop` names."""
        result = Record(patch.place)
        result.update({key: value for key, value in self.items() if key not in patch.get("drop", ())} | patch)
        result.pop("drop", None)
        result.places = self.places | patch.places
        result.faulty = self.faulty | patch.faulty
        return result


class Shape:
    def read(self, node: Node, problems: list[Problem]) -> Any:
        """The node's value. A fault in a part goes to `problems`; one that leaves no value is raised."""
        raise NotImplementedError

    def schema(self) -> Schema:
        raise NotImplementedError


def _wrong(node: Node, wanted: str, hint: str = "") -> RuleError:
    found = "a list" if isinstance(node, Sequence) else "a mapping"
    if isinstance(node, Scalar):
        found = "nothing" if node.is_null else quoted(node.text)
    return RuleError(Problem("bad-value", f"Expected {wanted}, but found {found}.", node.place, hint))


class Leaf(Shape):
    """A single value. `convert` gives None for text that does not fit."""

    def __init__(self, wanted: str, convert: Callable[[Scalar], Any], schema: Schema, options: tuple[str, ...] = ()):
        self.wanted, self.convert, self._schema, self.options = wanted, convert, schema, options

    def read(self, node: Node, problems: list[Problem]) -> Any:
        if not isinstance(node, Scalar) or node.is_null:
            raise _wrong(node, self.wanted)
        value = self.convert(node)
        if value is None:
            raise _wrong(node, self.wanted, suggest(node.text, self.options))
        return value

    def schema(self) -> Schema:
        return self._schema


def matching(wanted: str, pattern: str) -> Leaf:
    compiled = re.compile(pattern)
    schema = {"type": ["string", "number"], "pattern": f"^{pattern}$"}
    return Leaf(wanted, lambda node: node.text if compiled.fullmatch(node.text) else None, schema)


def one_of(*options: str) -> Leaf:
    wanted = f"one of {', '.join(options)}"
    return Leaf(wanted, lambda node: node.text if node.text in options else None, {"enum": list(options)}, options)


STRING = Leaf("text", lambda node: node.text.strip(), _A_SCALAR)
TYPED = Leaf("a formula or a value", lambda node: Typed(node.text, node.place), _A_SCALAR)
FLAG = Leaf("yes or no", lambda node: truth(node.text), {"enum": ["yes", "no", True, False]})
DATE = Leaf("a date", lambda node: parse_date(node.text, node.place), {"type": "string", "format": "date"})


class Anything(Shape):
    def read(self, node: Node, problems: list[Problem]) -> Any:
        return to_plain(node)

    def schema(self) -> Schema:
        return {}


class ListOf(Shape):
    """A list. With `single`, one item may stand without brackets."""

    def __init__(self, item: Shape, single: bool = False) -> None:
        self.item, self.single = item, single

    def read(self, node: Node, problems: list[Problem]) -> list[Any]:
        if not isinstance(node, Sequence):
            if self.single:
                return [self.item.read(node, problems)]
            raise _wrong(node, "a list", "Start each item with a dash.")
        items = []
        for item in node.items:
            try:
                items.append(self.item.read(item, problems))
            except RecuperaError as error:
                problems += error.problems
        return items

    def schema(self) -> Schema:
        array = {"type": "array", "items": self.item.schema()}
        return {"anyOf": [self.item.schema(), array]} if self.single else array


_WHOLE = ("given", "expect")  # without one of its values, an example would fail for the wrong reason


class _Keyed(Shape):
    def shape_of(self, key: str, place: Place, problems: list[Problem]) -> Shape:
        raise NotImplementedError

    def read(self, node: Node, problems: list[Problem]) -> Record:
        if not isinstance(node, Mapping):
            raise _wrong(node, "a mapping of `key: value` lines")
        record = Record(node.place)
        for key, value in node.values.items():
            place = node.key_places[key]
            try:
                # YAML reads {x: 0,5} as x: 0 and a key 5 without a value.
                if key[:1].isdigit() and to_plain(value) is None and value.place.line == place.line:
                    message = f"A comma parts the entries here, so {quoted(key)} stands alone."
                    raise RuleError(Problem("bad-value", message, place, "Write decimals with a point."))
                record[key] = self.shape_of(key, place, problems).read(value, problems)
                record.places[key] = place
            except RecuperaError as error:
                problems += error.problems
                record.faulty.add(key)
        return record


class Named(_Keyed):
    """A mapping whose keys the author chooses."""

    def __init__(self, key: Shape, value: Shape) -> None:
        self.key, self.value = key, value

    def shape_of(self, key: str, place: Place, problems: list[Problem]) -> Shape:
        self.key.read(Scalar(place, key, plain=False), problems)
        return self.value

    def schema(self) -> Schema:
        return {"type": "object", "propertyNames": self.key.schema(), "additionalProperties": self.value.schema()}


class Fields(_Keyed):
    """A mapping with known keys, each with its shape and a line of help."""

    def __init__(self, fields: dict[str, tuple[Shape, str]], required: tuple[str, ...] = ()) -> None:
        self.fields, self.required = fields, required

    def shape_of(self, key: str, place: Place, problems: list[Problem]) -> Shape:
        if key not in self.fields:
            hint = suggest(key, self.fields, list_all=True)
            if " " in key:
                hint = "Inside {…}, put quotes around text that holds a comma."
            raise RuleError(Problem("unknown-key", f"There is no key {quoted(key)} here.", place, hint))
        return self.fields[key][0]

    def read(self, node: Node, problems: list[Problem]) -> Record:
        record = super().read(node, problems)
        record.faulty.update([key for key in _WHOLE if key in record and record[key].damaged])
        lacking = [key for key in self.required if key not in record]
        if lacking:
            message = f"This entry lacks {' and '.join(f'`{key}`' for key in lacking)}."
            hint = " ".join(["Add it.", *(f"`{key}`: {self.fields[key][1]}" for key in lacking if self.fields[key][1])])
            raise RuleError(*([] if record.damaged else [Problem("missing-key", message, node.place, hint)]))
        return record

    def schema(self) -> Schema:
        properties = {
            key: shape.schema() | ({"description": help_text} if help_text else {})
            for key, (shape, help_text) in self.fields.items()
        }
        required = {"required": list(self.required)} if self.required else {}
        return {"type": "object", "properties": properties, "additionalProperties": False, **required}


class Either(Shape):
    """One shape for a mapping, another for anything else."""

    def __init__(self, mapping: Shape, other: Shape) -> None:
        self.mapping, self.other = mapping, other

    def read(self, node: Node, problems: list[Problem]) -> Any:
        return (self.mapping if isinstance(node, Mapping) else self.other).read(node, problems)

    def schema(self) -> Schema:
        return {"anyOf": [self.other.schema(), self.mapping.schema()]}
