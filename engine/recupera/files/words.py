"""The trade's words for quantities and choices, from the optional folder words/ of a rule tree.

They decide only how a table's headings and cells are understood, so they are no part of the rules' fingerprint.
"""

import functools
import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from recupera import limits as yaml_limits
from recupera.errors import InputError, Place, Problem, RecuperaError, RuleError, quoted, suggest
from recupera.files import limits
from recupera.rules.document import Node, Scalar, parse_yaml, to_plain
from recupera.rules.files import read_bytes
from recupera.rules.layers import shipped_folder, stack
from recupera.rules.model import Ruleset
from recupera.rules.shapes import STRING, Fields, ListOf, Named, Record

FOLDER = "words"
_FORMAT = "1"


class Synonyms(NamedTuple):
    """The words for a quantity's column or, with `choice`, for one of its choices."""

    name: str
    choice: str | None
    words: list[str]
    place: Place

    def key(self, word: str) -> tuple[str | None, str]:
        """Where a word counts, among the headings or among the choices of one quantity; and the word."""
        return self.choice and self.name, " ".join(word.casefold().split())


class Words:
    """The words of the tree in `root` and of all its layers. They are read when first asked for.

    If its lowest folder has none, the shipped ones stand in. A word of a higher layer loses the meaning that it had.
    """

    def __init__(self, root: str | None = None) -> None:
        self._root = root or None

    @functools.cached_property
    def _folders(self) -> list[str]:
        return [os.path.join(layer.folder, FOLDER) for layer in stack(self._root)]

    @functools.cached_property
    def entries(self) -> list[Synonyms]:
        lowest, *higher = self._folders
        problems: list[Problem] = []
        entries = read_words(lowest if os.path.isdir(lowest) else os.path.join(shipped_folder(), FOLDER), problems)
        for folder in higher:
            own = read_words(folder, problems)
            taken = {one.key(word) for one in own for word in one.words}
            kept = (one._replace(words=[word for word in one.words if one.key(word) not in taken]) for one in entries)
            entries = [*kept, *own]
        if problems:
            raise RuleError(*problems)
        return entries

    def faults(self, rulesets: Iterable[Ruleset]) -> list[Problem]:
        """What is wrong with the files, and each name or choice in them that none of the regions has."""
        choices: dict[str, list[str]] = {}
        for ruleset in rulesets:
            for name, quantity in ruleset.quantities.items():
                choices.setdefault(name, []).extend(quantity.choices)
        problems: list[Problem] = []
        entries = [entry for folder in self._folders if self._root for entry in read_words(folder, problems)]
        for name, choice, _, place in entries:
            if name not in choices:
                hint = suggest(name, choices) or "Delete its words."
                problems.append(Problem("unknown-name", f"There is no quantity {quoted(name)}.", place, hint))
            elif choice is not None and choice not in choices[name]:
                hint = suggest(choice, dict.fromkeys(choices[name]), list_all=True)
                problems.append(Problem("unknown-choice", f"{name} has no choice {quoted(choice)}.", place, hint))
        return problems


def read_words(folder: str, problems: list[Problem]) -> list[Synonyms]:
    entries: list[Synonyms] = []
    try:
        for path in _paths(folder):
            document = parse_yaml(read_bytes(path, yaml_limits.YAML_BYTES), path, problems)
            entries += _entries(document, problems) if document and to_plain(document) else ()
    except RecuperaError as error:
        problems += error.problems
    return entries


def _paths(folder: str) -> list[str]:
    """Editors' lock and backup files are passed over."""
    paths = [
        os.path.join(inside, name)
        for inside, _, names in os.walk(folder)
        for name in names
        if name.lower().endswith((".yaml", ".yml")) and not name.startswith((".", "~", "#"))
    ]
    if len(paths) > limits.WORD_FILES:
        raise InputError(Problem("limit", f"The folder has more than {limits.WORD_FILES:,} files.", Place(folder)))
    return sorted(paths)


class _OptionalShape(Named):
    """It may be left empty."""

    def read(self, node: Node, problems: list[Problem]) -> Record:
        return Record(node.place) if isinstance(node, Scalar) and node.is_null else super().read(node, problems)


_WORDS = _OptionalShape(STRING, ListOf(STRING, single=True))
_FILE = Fields({"format": (STRING, ""), "headings": (_WORDS, ""), "choices": (_OptionalShape(STRING, _WORDS), "")})


def _entries(document: Node, problems: list[Problem]) -> Iterator[Synonyms]:
    file = _FILE.read(document, problems)
    if file.get("format", _FORMAT) != _FORMAT:
        message = f"This release reads words of format {_FORMAT}."
        problems.append(Problem("newer-format", message, file.places["format"], "Upgrade Recupera."))
    for name, words in file.get("headings", {}).items():
        yield Synonyms(name, None, words, file["headings"].places[name])
    for name, choices in file.get("choices", {}).items():
        yield from (Synonyms(name, choice, words, choices.places[choice]) for choice, words in choices.items())
