"""Gives a name or an id that a layer declares another, in all the layer's files. Comments and prose stay as typed.

Each place where the word stands gets a numbered mark. The YAML with its marks then says which of them are names.
"""

import contextlib
import os
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from recupera.errors import InputError, Place, Problem, RecuperaError, quoted, suggest
from recupera.rules.document import Mapping, Node, Scalar, Sequence, parse_yaml
from recupera.rules.files import decode, replacing
from recupera.rules.loading import schema
from recupera.rules.model import RESERVED
from recupera.rules.review.lock import Lock, read_lock, write_lock
from recupera.rules.review.review import Review
from recupera.rules.review.texts import Thing
from recupera.rules.tree import without_extension
from recupera.verify.starter import COPIED, files_in


class _Uses(NamedTuple):
    """Where a kind of thing is named: as a key of a mapping under `keys_of`, or in a value under `values_of`."""

    keys_of: tuple[str, ...]
    values_of: tuple[str, ...]


_CASE = "a case"  # stands for the key above the inputs of a case file
_FORMULAS = ("formula", "printed", "corrected", "when", "holds", "instead", "rows")
_OF_RULES = ("solve_for", "gives", "by", "interpolate", "concerns", "details", "criteria", "offered_with", "targets")
_OF_REGIONS = ("results", "show", "highest", "list", "in", "weather", "correlations")
_OF_FORMS = ("fields", "table", "of", "over", "change", "month", "sums", "quantities", "file")
_DECLARING = ("quantities", "lists", "dates", "alternatives", "amend", "headings", "verdicts", "when")
_NAMES = _Uses(
    (*_DECLARING, "given", "expect", "tolerance", "uncertainty", _CASE),
    (*_FORMULAS, *_OF_RULES, *_OF_REGIONS, *_OF_FORMS),
)
_USES = {
    **dict.fromkeys(("quantity", "list", "date", "alternatives"), _NAMES),
    "entry": _Uses(("requirements",), ("id", "in", "remove", "refused", "cautions")),
    "source": _Uses(("sources",), ("source",)),
    "erratum": _Uses(("reading",), ("code", "erratum", "reading")),
    "datasheet": _Uses(("datasheets",), ("extends",)),
    "form": _Uses(("forms",), ("form",)),
    "region": _Uses((), ("extends", "region")),
}
_MARK = re.compile(r"RENAMED([0-9]+)MARK")
# In a formula these are no quantities: a choice, a unit, the key of an item, and a function.
_NO_NAME = re.compile(r"\"[^\"]*\"|“[^”]*”|'[^']*'|(?<![\w.])[0-9.]+ *(?:\[[^]]*\]|RENAMED\w+)|\.\w+|\w+(?=\()")


def rename(review: Review, old: str, new: str) -> list[str]:
    """Gives the paths of the files that it has changed."""
    things, folder = _own_things(review, old, new), review.layer.folder
    files = {f"{top}/{path}": data for top in COPIED for path, data in files_in(Path(folder, top)).items()}
    changed = {}
    for path in (path for path in files if without_extension(path) != path):
        text = before = decode(files[path], os.path.join(folder, path))
        for thing in things:
            text = _renamed(text, os.path.join(folder, path), path.partition("/")[0], thing, new)
        if text != before:
            changed[os.path.join(folder, path)] = text.replace("\n", "\r\n") if b"\r\n" in files[path] else text
    for path, text in changed.items():
        with replacing(path) as temporary:
            Path(temporary).write_bytes(text.encode())
    is_region = Thing("region", old) in things
    for entry in list(Path(folder, "regions").iterdir()) if is_region else ():
        if without_extension(entry.name).casefold() == old.casefold():
            changed[os.fspath(entry.rename(entry.with_name(new + entry.name[len(old) :])))] = ""
    lock = read_lock(folder)
    records = {
        (thing._replace(name=new) if thing in things else thing, new if is_region and region == old else region): texts
        for (thing, region), texts in lock.beneath.items()
    }
    if records != lock.beneath:
        write_lock(folder, Lock(lock.over, records))
    return [os.path.normpath(path) for path in changed]


def _own_things(review: Review, old: str, new: str) -> list[Thing]:
    """Of several kinds that have the name, only those that the rules beneath have too."""
    overrides, place = review.overrides, Place("--rename")
    taken = [twin.thing for twin in overrides.twins()] + [one.thing for one in review.shifts if one.state == "taken"]
    free = [one.thing for one in overrides.all if one.declares and not overrides.beneath(one.thing, one.region)]
    own = dict.fromkeys([*taken, *overrides.declared, *free])
    things = [thing for thing in own if thing.name == old and (thing in taken or old not in {t.name for t in taken})]
    if not things:
        message = f"The layer {review.layer.name} declares nothing called {quoted(old)}."
        raise InputError(Problem("unknown-name", message, place, suggest(old, (thing.name for thing in own))))
    for thing in things:
        (schema.NAME if _USES[thing.kind] is _NAMES else schema.ID).read(Scalar(place, new, plain=False), [])
    if new in overrides.names:
        raise InputError(Problem("duplicate-id", f"The rules have {quoted(new)} already.", place, "Choose another."))
    return things


def _spellings(name: str) -> str:
    """A pattern for a name, in which eta may be typed as η."""

    def spelt(part: re.Match[str]) -> str:
        with contextlib.suppress(KeyError):
            size, letter = "SMALL" if part[0].islower() else "CAPITAL", part[0].upper().replace("LAMBDA", "LAMDA")
            return f"(?:{part[0]}|{unicodedata.lookup(f'GREEK {size} LETTER {letter}')})"
        return part[0]

    return re.sub("[A-Za-z]+", spelt, name)


def _renamed(text: str, path: str, top: str, thing: Thing, new: str) -> str:
    uses = _USES[thing.kind]
    whole = rf"(?<![^\W²³]){_spellings(thing.name)}(?![^\W⁰¹²³⁴-⁹])"
    pattern = whole if uses is _NAMES else rf"(?<![\w.-]){re.escape(thing.name)}(?![\w.-])"
    words: list[str] = []

    def marked(found: re.Match[str]) -> str:
        words.append(found[0])
        return f"RENAMED{len(words) - 1}MARK"

    def unmarked(part: str) -> str:
        return _MARK.sub(lambda mark: words[int(mark[1])], part)

    def named(node: Node, keys: tuple[str, ...]) -> Iterator[str]:
        """The texts whose marks are names."""
        if isinstance(node, Sequence):
            yield from (part for item in node.items for part in named(item, keys))
        elif isinstance(node, Mapping):
            is_of_case = top == "examples" and keys[-1] != "reading"
            above = _CASE if is_of_case else "headings" if top == "words" and keys[1:] == ("choices",) else keys[-1]
            for key, value in node.values.items():
                yield from [_NO_NAME.sub("", key) if uses is _NAMES else key] if above in uses.keys_of else ()
                is_free = above in _NAMES.keys_of or above in (
                    "choices",
                    "keys",
                )  # the key is a name, not a word of ours
                inner = "weather" if keys[-1] == "weather" else unmarked(key)
                inner = "" if is_free and not (is_of_case and inner in RESERVED) else inner
                yield from named(_without_key_cells(value, node) if inner == "rows" else value, (*keys, inner))
        elif keys[-1] in uses.values_of and (keys[-1] != "extends" or (len(keys) == 2) == (thing.kind == "region")):
            yield _NO_NAME.sub("", node.text) if uses is _NAMES else node.text

    with_marks = re.sub(pattern, marked, text)
    try:
        root = parse_yaml(with_marks.encode(), path, []) if words else None
    except RecuperaError as error:
        raise InputError(*error.problems, Problem("yaml", "Nothing was renamed.", None, "Mend that first.")) from None
    chosen = {number for part in (named(root, ("",)) if root else ()) for number in _MARK.findall(part)}
    return _MARK.sub(lambda mark: new if mark[1] in chosen else words[int(mark[1])], with_marks)


def _without_key_cells(rows: Node, table: Mapping) -> Node:
    """The cells under a table's `by` hold choices and ranges."""
    by = table.values.get("by")
    if by is None or not isinstance(rows, Sequence):
        return rows
    count = len(by.items) if isinstance(by, Sequence) else 1
    return rows._replace(items=[cell for row in rows.items for cell in getattr(row, "items", ())[count:]])
