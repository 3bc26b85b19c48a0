"""YAML as a tree of untouched text with positions.

The tree is built from parser events: PyYAML's own composer recurses without a bound, and its constructor would turn
`5.10` into 5.1 and `no` into false.
"""

import re
import sys
from typing import Any, NamedTuple

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted
from recupera.rules.files import check_size, decode

_NULLS = ("", "~", "null", "Null", "NULL")
_KEY = r" *(?:- +)?\w+"
# A slip, what to say of it, and the line as it is meant.
_SLIPS = (
    (r" *\t.*", "Indent with spaces, not tabs", ""),
    (rf"({_KEY}):([^\s/].*)", "Put a space after the colon", r"\1: \2"),
    (rf"({_KEY}) *= *([^=].*)", "Write `name: value`, with a colon", r"\1: \2"),
    (rf"({_KEY}): +((?:[%@*]|>=? *-?[0-9]|\[.*\] *[-+*/^<>=×–]).*)", "Put the value in quotes", r"\1: '\2'"),
    (rf"({_KEY}): +([^\s\"'{{\[#][^#]*:(?: .*|$))", "Put text that holds a colon in quotes", r'\1: "\2"'),
)
# To YAML, a dash starts a list and a per cent sign a directive.
_BARE_UNIT = r"(?m)((?:^|[{,]) *unit: +)([-%])(?= *(?:$|[,}]| #))"
# Inside {…}, a # would start a comment that swallows the closing brace.
_HASH_IN_BRACES = (
    r"([{,] *(?:label|note|notice|message|en|nl|fr|de): +)"
    r"""([^\s"'{}#,:][^"{}#,:\n]{0,200} #[^"{},\\\n]{1,200})(?=,[^\n]{0,500}\}|\})"""
)
# Inside {…}, a decimal comma would part two entries.
_SUBSTITUTED = r"([{,] *(?:number|by): +)(-?[0-9]+,[0-9]+)(?= *[,}])"
_SURROGATE_PAIR = r"(?<!\\)\\u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})"

# What `_flat` reads: an entry on a line of its own, and one of a JSON object. The groups are key, value and comment.
_LINE = r"""(?:([A-Za-z_][\w.]{0,99}): +("[^"\\\n]*"|-?\w(?:[^#:\n]*[^ #:\n])?)( +#.*)? *| *(?:#.*)?)(?:\n|\Z)"""
_MEMBER = r"""[ \n]*"([\w.]{1,99})": +("[^"\\\n]*"|-?\w[\w.+-]*)()[ \n]*(?:,|\}[ \n]*\Z)"""


class Scalar(NamedTuple):
    place: Place
    text: str
    plain: bool
    comment: str = ""  # what follows on its line, from the spaces before the #

    @property
    def is_null(self) -> bool:
        return self.plain and self.text in _NULLS


class Sequence(NamedTuple):
    place: Place
    items: list[Any]  # of nodes


class Mapping(NamedTuple):
    place: Place
    values: dict[str, Any]  # of nodes
    key_places: dict[str, Place]


Node = Scalar | Sequence | Mapping


def to_plain(node: Node) -> Any:
    """Texts, lists and dicts; None for an empty value."""
    if isinstance(node, Scalar):
        return None if node.is_null else node.text
    if isinstance(node, Sequence):
        return [to_plain(item) for item in node.items]
    return {key: to_plain(value) for key, value in node.values.items()}


def parse_yaml(data: bytes, name: str, problems: list[Problem]) -> Node | None:
    """The file's one document, or None if it is empty. Duplicate keys go to `problems`; other faults are raised."""
    check_size(data, limits.YAML_BYTES, name)
    text = decode(data, name)
    # Word processors and web pages put no-break spaces where YAML needs plain ones.
    text = re.sub("[\u00a0\u202f]", " ", text)
    if text.lstrip().startswith("{") and "\\u" in text:
        text = re.sub(_SURROGATE_PAIR, _joined, text)
    if "unit:" in text:
        text = re.sub(_BARE_UNIT, r'\1"\2"', text)
    if " #" in text and "}" in text:
        text = re.sub(_HASH_IN_BRACES, r'\1"\2"', text)
    if "substitute:" in text:
        text = re.sub(_SUBSTITUTED, r'\1"\2"', text)
    return _flat(text, name) or _nested(text, name, problems)


def _flat(text: str, name: str) -> Mapping | None:
    """What PyYAML makes of simple `name: value` entries, as most cases are; None for any other text.

    Importing PyYAML takes a sixth of a whole `calc`.
    """
    is_json = text.startswith("{")
    if len(text) > 20_000 or not text.replace("\n", "").isprintable() or is_json != text.rstrip().endswith("}"):
        return None

    def place(index: int) -> Place:
        return Place(name, text.count("\n", 0, index) + 1, index - text.rfind("\n", 0, index))

    pattern, position = re.compile(_MEMBER if is_json else _LINE), int(is_json)
    values: dict[str, Node] = {}
    key_places: dict[str, Place] = {}
    while position < len(text):
        entry = pattern.match(text, position)
        if entry is None or entry[1] in values:
            return None
        (key, value, comment), position = entry.groups(""), entry.end()
        if key:
            is_quoted = value.startswith('"')
            key_places[key], start = place(entry.start(1)), place(entry.start(2) + is_quoted)
            values[key] = (
                Scalar(start, value[1:-1], False) if is_quoted else Scalar(start, value, True, comment.rstrip())
            )
    return Mapping(place(0) if is_json else min(key_places.values()), values, key_places) if values else None


def _nested(text: str, name: str, problems: list[Problem]) -> Node | None:
    import yaml

    builder = _Builder(name, problems, text.split("\n") if " #" in text else [])
    try:
        for event in yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
            builder.take(event)
    except yaml.YAMLError as error:
        raise InputError(_syntax_problem(error, name, text)) from None
    return builder.root


def _joined(pair: re.Match[str]) -> str:
    """JSON escapes a character such as an emoji in two halves, which YAML does not allow."""
    return bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be")


def _syntax_problem(error: Any, name: str, text: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        found = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, found.start()) + 1 if found else 0
        return Problem("yaml", "The file holds a control character.", Place(name, line), "Delete it.")
    if error.context_mark and "simple key" in (error.context or ""):
        mark = error.context_mark
    place = Place(name, mark.line + 1, mark.column + 1)
    return Problem("yaml", f"This is not valid YAML: {error.problem}.", place, _remedy(text.split("\n"), mark.line))


def _remedy(lines: list[str], index: int) -> str:
    """The parser's words tell a user little, but the line shows the usual slips. It may notice one a line late."""
    for line in reversed(lines[max(index - 1, 0) : index + 1]):
        for slip, hint, meant in _SLIPS:
            found = re.match(slip, line[:1000])
            if found:
                return f"{hint}: `{found.expand(meant).strip()}`." if meant and len(line) < 200 else f"{hint}."
    return "Write `name: value`, line it up with the keys beside it, and close each quote and bracket."


class _Open:
    def __init__(self, node: Sequence | Mapping, anchor: str | None, values_before: int) -> None:
        self.node, self.anchor, self.values_before, self.height = node, anchor, values_before, 1
        self.key: Scalar | None = None


class _Builder:
    def __init__(self, name: str, problems: list[Problem], lines: list[str]) -> None:
        self.name = name
        self.lines = lines
        self.problems = problems
        self.root: Node | None = None
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.values = 0

    def take(self, event: Any) -> None:
        kind = type(event).__name__
        place = Place(self.name, event.start_mark.line + 1, event.start_mark.column + 1)
        if kind == "ScalarEvent":
            quote = event.style in ("'", '"')
            # Equal texts are one object, which makes the cache smaller and looking up a name faster.
            scalar = Scalar(place.shifted(quote), sys.intern(event.value), not event.style)
            if scalar.plain and event.end_mark.line < len(self.lines):
                column = event.end_mark.column
                line = self.lines[event.end_mark.line]
                if line[column : column + 100].lstrip().startswith("#"):
                    scalar = scalar._replace(comment=line[column:].rstrip())
            self._count(1, 0, place)
            self._close(scalar, event.anchor, 1, 0)
        elif kind in ("SequenceStartEvent", "MappingStartEvent"):
            node = Sequence(place, []) if kind == "SequenceStartEvent" else Mapping(place, {}, {})
            self.open.append(_Open(node, event.anchor, self.values))
            self._count(1, 0, place)
        elif kind in ("SequenceEndEvent", "MappingEndEvent"):
            done = self.open.pop()
            self._close(done.node, done.anchor, self.values - done.values_before, done.height)
        elif kind == "AliasEvent":
            if event.anchor not in self.anchors:
                raise InputError(Problem("yaml", f"*{event.anchor} refers to nothing above it.", place))
            target, size, height = self.anchors[event.anchor]
            self._count(size, height, place)
            self._close(target, None, size, height)

    def _count(self, values: int, height: int, place: Place) -> None:
        self.values += values
        if self.values > limits.YAML_VALUES:
            message = f"With its aliases written out, the file has more than {limits.YAML_VALUES:,} values."
            raise InputError(Problem("limit", message, place))
        if len(self.open) + height > limits.YAML_DEPTH:
            raise InputError(Problem("limit", f"The file nests deeper than {limits.YAML_DEPTH} levels.", place))

    def _close(self, node: Node, anchor: str | None, size: int, height: int) -> None:
        if anchor:
            self.anchors[anchor] = (node, size, height)
        if self.open:
            parent = self.open[-1]
            parent.height = max(parent.height, height + 1)
            self._attach(parent, node)
        elif not (isinstance(node, Scalar) and node.is_null):
            if self.root is not None:
                raise InputError(Problem("yaml", "A second document starts here.", node.place, "Keep one a file."))
            self.root = node

    def _attach(self, parent: _Open, node: Node) -> None:
        if isinstance(parent.node, Sequence):
            parent.node.items.append(node)
        elif parent.key is None:
            if not isinstance(node, Scalar):
                raise InputError(Problem("yaml", "A key must be a word, not a list or a mapping.", node.place))
            parent.key = node
        else:
            key, parent.key = parent.key, None
            if first := parent.node.key_places.get(key.text):
                self._refuse_twice(key, first, parent.node)
            else:
                parent.node.values[key.text] = node
                parent.node.key_places[key.text] = key.place

    def _refuse_twice(self, key: Scalar, first: Place, mapping: Mapping) -> None:
        message = f"{quoted(key.text)} stands twice, here and on line {first.line}."
        in_list = len(self.open) > 1 and isinstance(self.open[-2].node, Sequence)
        if in_list and key.text == next(iter(mapping.values)):
            # Two entries have run together. Each of their keys would be reported, and "keep one" would lose a rule.
            raise InputError(Problem("duplicate-key", message, key.place, "Start a new entry with `- `."))
        self.problems.append(Problem("duplicate-key", message, key.place, "Keep one of them."))
