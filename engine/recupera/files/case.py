"""A case as it was typed: its keys and values, and the place of each."""

import contextlib
import datetime
import itertools
import os
import re
from collections import abc
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from recupera import limits
from recupera.errors import InputError, Place, Problem, RecuperaError, RuleError, closest, quoted
from recupera.inputs.numerals import either_reading, may_be_thousands, shows_decimals
from recupera.rules.document import Mapping, Node, Scalar, Sequence, parse_yaml, to_plain
from recupera.rules.edition import as_list
from recupera.rules.files import read_bytes
from recupera.rules.items import Keyed, spread
from recupera.rules.model import RESERVED, Ruleset
from recupera.rules.shapes import parse_date

if TYPE_CHECKING:
    from recupera.files.lists import ListFile

LACKING = ("missing", "no-result")  # the codes of problems that more inputs would solve
STATISTICS = ("uncertainty", "correlations")
HEADING = ("project", "author", "reference")
QUESTION, FORM, TAKEN_FROM = "question", "form", "taken_from"


class CaseNotes(NamedTuple):
    """What a case says beside its inputs. `weather` holds by list the file, with its station and period if any."""

    heading: abc.Mapping[str, str]
    weather: abc.Mapping[str, str]
    question: tuple[str, ...]
    form: str


def note_keys(ruleset: Ruleset) -> list[str]:
    """The keys of a case's notes. One that the rules declare keeps the meaning that they give it."""
    declared = (ruleset.quantities, ruleset.keyed, ruleset.lists, ruleset.dates, ruleset.alternatives)
    return [key for key in (*HEADING, QUESTION, FORM, TAKEN_FROM) if not any(key in names for names in declared)]


class Case:
    """`values` holds the inputs as typed, and `reserved` the nodes of the other keys.

    `folder` is where the files that the case names are looked for. Without one, only a Path object names a file.
    `warnings` holds what `inputs` read in one way and the user may have meant in another, and `lists` the
    files that it read. `rules` is the folder of the tree whose words head their columns. `when_lacking` adds advice
    to an error about missing inputs.
    """

    def __init__(self, file: str = "", folder: str | None = None, values: dict[str, Any] | None = None) -> None:
        self.file, self.folder, self.values = file, folder, values or {}
        self.reserved: dict[str, Node] = {}
        self.places: dict[str, Place] = {}
        self.warnings: list[Problem] = []
        self.lists: dict[str, ListFile] = {}
        self.rules: str | None = None
        self.when_lacking: Callable[[Collection[str]], str] | None = None

    def replaced(self, **changes: Any) -> "Case":
        """A copy with other values for some attributes."""
        other = Case()
        vars(other).update(vars(self), **changes)
        return other

    def text(self, key: str) -> str | None:
        node = self.reserved.get(key)
        if node is not None and not isinstance(node, Scalar):
            raise InputError(Problem("bad-value", f"{key} must be a single value.", node.place))
        return None if node is None or node.is_null else node.text

    @property
    def region(self) -> str | None:
        """A misspelt key is reported here, because the other keys cannot be judged without a region."""
        near = [] if "region" in self.reserved else closest("region", self.values, cutoff=0.8)
        if near:
            message = f"No region is given: {quoted(near[0])} is not a known key."
            raise InputError(Problem("no-region", message, self.places.get(near[0]), "Did you mean region?"))
        return self.text("region")

    @property
    def date(self) -> datetime.date | None:
        text = self.text("date")
        return parse_date(text, self.places["date"]) if text else None

    @property
    def reading(self) -> list[str]:
        reading = to_plain(self.reserved["reading"]) if "reading" in self.reserved else None
        if isinstance(reading, dict):
            return [f"{code}={value}" for code, value in reading.items()]
        return [str(part) for part in reading] if isinstance(reading, list) else [reading] if reading else []

    @property
    def statistics(self) -> dict[str, Any]:
        return {key: to_plain(self.reserved[key]) for key in STATISTICS if key in self.reserved}

    def is_option(self, key: str) -> bool:
        """Whether a value comes from the command line, and so overrides what any file says."""
        return key in self.places and self.places[key].file.startswith("--")

    def notes(self, ruleset: Ruleset) -> CaseNotes:
        """Once the inputs have been read."""
        stated = {key: self.values[key] for key in note_keys(ruleset) if self.values.get(key) is not None}

        def refuse(key: str, shape: str) -> InputError:
            return InputError(Problem("bad-value", f"{key} must be {shape}.", self.places.get(key), "", (key,)))

        for key in (key for key in (*HEADING, FORM) if isinstance(stated.get(key), list | dict)):
            raise refuse(key, "a single value")
        question, origins = as_list(stated.get(QUESTION)), stated.get(TAKEN_FROM, {})
        if isinstance(stated.get(QUESTION), dict) or not all(isinstance(name, str) for name in question):
            raise refuse(QUESTION, "the name of a result, or a list of those")
        if not (isinstance(origins, dict) and all(isinstance(text, str) for text in origins.values())):
            raise refuse(TAKEN_FROM, "a list's name with a text, as in {NAME: FILE}")
        # What an option has replaced no longer comes from that file.
        replaced = {one.list for name, one in ruleset.quantities.items() if self.is_option(name)} if origins else ()
        weather = {name: text for name, text in origins.items() if name not in replaced}
        weather |= {name: file.origin for name, file in self.lists.items()}
        texts = {"name": self.text("name") or self.values.get("name"), **{key: stated.get(key) for key in HEADING}}
        heading = {key: str(text) for key, text in texts.items() if text}
        return CaseNotes(heading, weather, tuple(question), str(stated.get(FORM, "")))

    def put(self, key: str, node: Node, place: Place) -> None:
        self.places[key] = place
        if key in RESERVED:
            self.reserved[key] = node
        else:
            self.values[key] = to_plain(node)

    def assign(self, assignments: Iterable[str]) -> None:
        """Apply NAME=VALUE options, which override the file. A list or a mapping is written in brackets."""
        for assignment in assignments:
            name, equals, text = (part.strip() for part in assignment.partition("="))
            place = Place(f"--set {name}")
            if not equals or not name:
                raise InputError(Problem("bad-value", f"{quoted(assignment)} is not NAME=VALUE.", Place("--set")))
            node = parse_yaml(os.fsencode(text), place.file, []) if text.startswith(("[", "{")) else None
            problems = _split_decimals(name, node) if node else []
            if problems:
                raise InputError(*problems)
            self.put(name, node or Scalar(place, text, plain=True), place)

    def inputs(self, ruleset: Ruleset) -> dict[str, Any]:
        """The values without the notes, and with each file that a list names replaced by its columns."""
        self.warnings, self.lists = [], {}
        if not ruleset.keyed.keys().isdisjoint(self.places):
            self._name_items(ruleset.keyed)
        if problems := list(self._unclear_points(ruleset)):
            raise InputError(*problems)
        notes = note_keys(ruleset)
        inputs = {key: value for key, value in self.values.items() if key not in notes}
        for name in [name for name in ruleset.lists if name in inputs]:
            if inputs[name] is None:
                del inputs[name]
            elif path := self._path_of(name):
                from recupera.files.lists import read_list_file

                del inputs[name]
                columns = read_list_file(path, ruleset.lists[name], ruleset.quantities, self.warnings, self.rules)
                self.lists[name] = columns
                for column, values in columns.items():
                    if inputs.get(column) is not None:
                        message = f"{column} is given here and also in {path}."
                        place = self.places.get(column)
                        raise InputError(Problem("duplicate-key", message, place, "Keep one of them."))
                    inputs[column] = values
                    self.places[column] = Place(columns.path)
        return inputs

    def inputs_of_part(self, values: dict[str, Any], ruleset: Ruleset, key: str, opening: str) -> dict[str, Any]:
        """Of one set of inputs under `key`. Its numbers are judged beside the case's, and may add `warnings`."""
        part = Case(values=values)
        part.rules, beside = self.rules, Case(values=self.values | values)

        def placed(problem: Problem) -> Problem:
            return problem._replace(message=opening + problem.message, place=problem.place or self.places.get(key))

        try:
            inputs = part.inputs(ruleset)
            if problems := list(beside._unclear_points(ruleset)):
                raise InputError(*problems)
        except InputError as error:
            raise InputError(*map(placed, error.problems)) from None
        self.warnings += (placed(warning) for warning in beside.warnings if warning.names[0] in values)
        # A note has no meaning here, so it stays, to be refused as an unknown name.
        return inputs | {name: values[name] for name in note_keys(ruleset) if name in values}

    def _name_items(self, keyed: Keyed) -> None:
        """Gives each item of a whole its own value and place. An option overrides what the file says of that item."""
        options = {name for name, place in self.places.items() if place.file.startswith("--set")}
        values: dict[str, Any] = {}
        for is_option in (False, True):
            layer = {name: value for name, value in self.values.items() if (name in options) == is_option}
            values |= spread(keyed, layer)
            for name in layer.keys() & keyed.keys() & self.places.keys():
                self.places |= dict.fromkeys(spread(keyed, {name: layer[name]}), self.places[name])
        self.values = values

    def _path_of(self, name: str) -> str | None:
        value = self.values[name]
        if isinstance(value, os.PathLike):
            return os.fsdecode(value)
        if self.folder is None or not isinstance(value, str):
            return None
        typed_here = self.places[name].file == self.file
        return os.path.join(self.folder if typed_here else "", value.replace("\\", os.sep))

    def _unclear_points(self, ruleset: Ruleset) -> Iterator[Problem]:
        """Where decimals are written with a comma, 1.200 may well be twelve hundred."""
        numbers = [
            (name, text)
            for name, value in self.values.items()
            if name in ruleset.quantities and ruleset.quantities[name].numeric
            for text in (value if isinstance(value, list) else [value])
            if isinstance(text, str)
        ]
        comma = next((name for name, text in numbers if shows_decimals(text, ",")), None)
        point = any(shows_decimals(text, ".") for _, text in numbers)
        for name, text in numbers:
            quantity = ruleset.quantities[name]
            digits = may_be_thousands(text, quantity)
            if not digits:
                continue
            place, hint = self.places.get(name), either_reading(digits)
            if comma:
                message = f"{name}: {quoted(text)} is ambiguous, because {comma} is written with a decimal comma."
                yield Problem("ambiguous", message, place, hint, (name,))
            elif (digits.endswith("0") or not point) and quantity.unit != "-":
                message = f"{name}: the point in {quoted(text)} is read as a decimal point."
                self.warnings.append(Problem("ambiguous", message, place, hint, (name,)))

    @contextlib.contextmanager
    def locating(self) -> Iterator[None]:
        """Give each error that is raised inside the place of the input behind it."""
        try:
            yield
        except RuleError:
            raise
        except RecuperaError as error:
            raise type(error)(*map(self._located, error.problems)) from None

    def _located(self, problem: Problem) -> Problem:
        if self.when_lacking and problem.code in LACKING:
            problem = problem._replace(hint=f"{problem.hint} {self.when_lacking(problem.names)}".strip())
        places = (self.places[name] for name in problem.names if name in self.places and problem.code != "missing")
        return problem._replace(place=problem.place or next(places, Place(self.file) if self.file else None))


def read_case(path: str | os.PathLike[str]) -> Case:
    name = os.fspath(path)
    case = parse_case(read_bytes(name, limits.YAML_BYTES), name)
    case.folder = os.path.dirname(name)
    return case


def parse_case(data: bytes, name: str) -> Case:
    """A case from YAML or JSON that did not come from disk, and so may name no files.

    >>> case = parse_case(b"region: here\\nside: 150 cm", "case.yaml")
    >>> case.region, case.values, str(case.places["side"])
    ('here', {'side': '150 cm'}, 'case.yaml:2:1')
    """
    problems: list[Problem] = []
    root = parse_yaml(data, name, problems)
    if root is None:
        hint = "`recupera template` writes one to fill in."
        raise InputError(Problem("empty-file", "The case file is empty.", Place(name, 1), hint))
    if not isinstance(root, Mapping):
        hint = "Put a space after each colon; for a table of units, use `recupera batch`."
        raise InputError(Problem("bad-value", "A case file must hold `name: value` lines.", root.place, hint))
    case = Case(name)
    for key, node in root.values.items():
        case.put(key, node, root.key_places[key])
        problems += _split_decimals(key, node)
    if problems:
        raise InputError(*problems)
    return case


def _split_decimals(name: str, node: Node) -> list[Problem]:
    """YAML reads [1,5, 2,5] as four numbers."""
    items = [item for item in node.items if isinstance(item, Scalar)] if isinstance(node, Sequence) else []
    touching = [
        (one, other)
        for one, other in itertools.pairwise(items)
        if one.plain and other.place == one.place.shifted(len(one.text) + 1)
    ]
    for one, other in touching:
        mixed = len(touching) < len(items) - 1 or ";" in other.text
        if mixed and re.fullmatch(r"[^.]*[0-9],[0-9][^.]*", f"{one.text},{other.text}"):
            message = f"{name}: {one.text},{other.text} in a list may be one number or two."
            return [Problem("ambiguous", message, one.place, "Write decimals with a point.", (name,))]
    return []
