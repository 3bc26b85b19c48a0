"""YAML as a tree of untouched text with positions.

The tree is built from parser events: PyYAML's own composer recurses without a bound, and its constructor would turn
`5.10` into 5.1 and `no` into false.
"""

import contextlib
import itertools
import re
import sys
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted
from recupera.rules.files import check_size, decode
from recupera.rules.flow import quoted_formulas

_NULLS = ("", "~", "null", "Null", "NULL")
_KEY = r" *(?:- +)?\w+"
# A slip, what to say of it, and the line as it is meant.
_SLIPS = (
    (r" *```.*", "Delete the lines with ```, which mark code in a message or a web page", ""),
    (r'(?:.*[,{"])? */[/*].*', "Delete the comment, or start it with # instead of a slash", ""),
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
# What those patterns find is hidden from the parser behind characters that Unicode keeps for a program's own use. Each
# scalar gets its signs back, so a match inside quotes, a block of text or a comment changes nothing.
_SIGNS = "-%#,:[]?&*!|>@`"
_STAND_INS = "".join(chr(0xFDD0 + index) for index in range(len(_SIGNS)))
_HIDE, _RESTORE = str.maketrans(_SIGNS, _STAND_INS), str.maketrans(_STAND_INS, _SIGNS)
_SURROGATE_PAIR = r"(?<!\\)\\u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})"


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
    text = text.replace("\u00a0", " ").replace("\u202f", " ")
    if text.lstrip().startswith("{") and "\\u" in text:
        text = re.sub(_SURROGATE_PAIR, _joined, text)
    shown = _hiding(_BARE_UNIT, text) if re.search("unit: +[-%]", text) else text
    shown = _hiding(_SUBSTITUTED, shown) if "substitute:" in text else shown
    without_hashes = _hiding(_HASH_IN_BRACES, shown) if " #" in text and "}" in text else shown
    if without_hashes != shown:
        with contextlib.suppress(InputError):  # if the braces close as they stand, each # does start a comment
            duplicates: list[Problem] = []
            root = _parsed(shown, text, name, duplicates)
            problems += duplicates
            return root
    return _parsed(without_hashes, text, name, problems)


def _hiding(pattern: str, text: str) -> str:
    return re.sub(pattern, lambda found: found[1] + found[2].translate(_HIDE), text)


def _parsed(shown: str, text: str, name: str, problems: list[Problem]) -> Node | None:
    """`shown` is the text as the parser gets it."""
    try:
        parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(shown)
        return _Composer(iter(parser.get_event, None), text, name, problems).root()
    except yaml.YAMLError as error:
        raise InputError(_syntax_problem(error, name, text)) from None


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
    lines, in_flow = text.split("\n"), "flow" in (error.context or "")
    hint = _quoting(lines[mark.line], error.context_mark.line < mark.line) if in_flow and lines[mark.line :] else ""
    return Problem("yaml", f"This is not valid YAML: {error.problem}.", place, hint or _remedy(lines, mark.line))


def _quoting(line: str, inside: bool) -> str:
    mended = quoted_formulas(line[:1000], inside)
    return f"Inside {{…}} or […], put the formula in quotes: `{mended.strip()}`." if mended else ""


def _remedy(lines: list[str], index: int) -> str:
    """The parser's words tell a user little, but the line shows the usual slips.

    It may notice one a line late, and one in the first line later still.
    """
    for line in (*reversed(lines[max(index - 1, 0) : index + 1]), lines[0]):
        for slip, hint, meant in _SLIPS:
            found = re.match(slip, line[:1000])
            if found:
                return f"{hint}: `{found.expand(meant).strip()}`." if meant and len(line) < 200 else f"{hint}."
    return "Write `name: value`, line it up with the keys beside it, and close each quote and bracket."


class _Composer:
    """Makes nodes of a parser's events. An alias counts towards the limits as if it were written out."""

    def __init__(self, events: Iterator[Any], text: str, name: str, problems: list[Problem]) -> None:
        self.events, self.name, self.problems = events, name, problems
        self.text = text
        self.commented = {index: line for index, line in enumerate(text.split("\n")) if "#" in line}
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # each with its number of values and of levels
        self.values = self.deepest = 0

    def root(self) -> Node | None:
        starts = (event for event in self.events if hasattr(event, "anchor"))
        nodes = (self.node(event, 0) for event in starts)
        filled = (node for node in nodes if not (isinstance(node, Scalar) and node.is_null))
        first, second = next(filled, None), next(filled, None)
        if second:
            raise InputError(Problem("yaml", "A second document starts here.", second.place, "Keep one a file."))
        return first

    def node(self, event: Any, depth: int, in_list: bool = False) -> Node:
        """The node that starts with this event, inside `depth` lists and mappings."""
        kind, mark = type(event).__name__, event.start_mark
        place = Place(self.name, mark.line + 1, mark.column + 1 + (getattr(event, "style", "") in ("'", '"')))
        node: Node
        if kind == "ScalarEvent":
            text = event.value if event.value.isascii() else event.value.translate(_RESTORE)
            # Equal texts are one object, which makes the cache smaller and looking up a name faster.
            node, values, levels = Scalar(place, sys.intern(text), not event.style, self.comment(event)), 1, 0
            self.count(1, depth, place)
        elif kind == "AliasEvent":
            if event.anchor not in self.anchors:
                raise InputError(Problem("yaml", f"*{event.anchor} refers to nothing above it.", place))
            node, values, levels = self.anchors[event.anchor]
            self.count(values, depth + levels, place)
        else:
            values_before, deepest_before, self.deepest = self.values, self.deepest, 0
            self.count(1, depth + 1, place)
            if kind == "SequenceStartEvent":
                node = Sequence(place, [self.node(item, depth + 1, in_list=True) for item in self.parts()])
            else:
                node = self.mapping(place, depth + 1, in_list)
            values, levels = self.values - values_before, self.deepest - depth
            self.deepest = max(self.deepest, deepest_before)
        if event.anchor:
            self.anchors[event.anchor] = node, values, levels
        return node

    def parts(self) -> Iterator[Any]:
        """The first event of each part of the open list or mapping. Only the event that ends it has no `anchor`."""
        return itertools.takewhile(lambda event: hasattr(event, "anchor"), self.events)

    def comment(self, event: Any) -> str:
        end = event.end_mark
        if event.style or end.line not in self.commented:
            return ""
        line = self.commented[end.line]
        return line[end.column :].rstrip() if line[end.column : end.column + 100].lstrip().startswith("#") else ""

    def count(self, values: int, depth: int, place: Place) -> None:
        self.values += values
        if self.values > limits.YAML_VALUES:
            message = f"With its aliases written out, the file has more than {limits.YAML_VALUES:,} values."
            raise InputError(Problem("limit", message, place))
        if depth > self.deepest:
            self.deepest = depth
            if depth > limits.YAML_DEPTH:
                raise InputError(Problem("limit", f"The file nests deeper than {limits.YAML_DEPTH} levels.", place))

    def mapping(self, place: Place, depth: int, in_list: bool) -> Mapping:
        values: dict[str, Node] = {}
        key_places: dict[str, Place] = {}
        for event in self.parts():
            key = self.node(event, depth)
            if not isinstance(key, Scalar):
                raise InputError(Problem("yaml", "A key must be a word, not a list or a mapping.", key.place))
            value = self.node(next(self.events), depth)
            if key.text.count(")") > key.text.count("(") and key.plain and to_plain(value) is None:
                hint = _quoting(self.text.split("\n")[key.place.line - 1], place.line < key.place.line)
                if hint:
                    message = f"A comma parts the entries here, so {quoted(key.text)} stands alone."
                    raise InputError(Problem("yaml", message, key.place, hint))
            if key.text not in values:
                values[key.text], key_places[key.text] = value, key.place
                continue
            message = f"{quoted(key.text)} stands twice, here and on line {key_places[key.text].line}."
            if in_list and key.text == next(iter(values)):
                # Two entries have run together. Each of their keys would be reported, and "keep one" would lose a rule.
                raise InputError(Problem("duplicate-key", message, key.place, "Start a new entry with `- `."))
            self.problems.append(Problem("duplicate-key", message, key.place, "Keep one of them."))
        return Mapping(place, values, key_places)
