"""Tracks the entries that failed to load, so that the other checks can skip them and raise no false alarm."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from recupera.compile.graph import find_cycles
from recupera.errors import Problem
from recupera.rules.document import Mapping, Node, Scalar, Sequence, parse_yaml
from recupera.rules.items import items_of
from recupera.rules.layers import layer_of
from recupera.rules.loading.references import check_references
from recupera.rules.model import Entry, Quantity, Ruleset
from recupera.rules.tree import RuleTree

_WORD = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_ID = re.compile(r"[\w.-]+")
_ASSIGNED = re.compile(r"\s*([A-Za-z][A-Za-z0-9_]*)\s*=(?!=)")
_PROSE = ("label", "note", "message", "notice", "no_value", "name", "origin", "evidence", "title")


class _FilePart(NamedTuple):
    """A top-level key of a file, or one item under the key `group`."""

    line: int
    group: str
    name: str
    node: Node


class BrokenEntries:
    """The ids and quantities that the loader's faults affect.

    A `broken` quantity may have lost an equation, a range or a constraint. A `mentioned` one is named in an entry that
    has a fault.
    """

    def __init__(self, tree: RuleTree, problems: list[Problem], unreadable: set[str]) -> None:
        self.any = bool(problems)
        self.broken: set[str] = set()
        self.mentioned: set[str] = set()
        self.ids: set[str] = set()  # of the faulty entries
        places = [problem.place for problem in problems if problem.place and problem.place.file in tree.files]
        for path in {place.file for place in places}:
            if path in unreadable:
                text = tree.files[path].replace(b"\0", b"").decode(errors="replace")
                self.broken.update(_WORD.findall(text))
                self.ids.update(_ID.findall(text))
                self.mentioned |= self.broken | self.ids
                continue
            blocks = list(_blocks(tree, path))
            for line in {place.line for place in places if place.file == path}:
                before = [block for block in blocks if block.line <= line]
                if before:
                    self._note(before[-1])
        # What replaces a faulty entry is lost with it.
        for path in (
            {path for path in tree.files if "regions/" in path or layer_of(path)} - unreadable if self.ids else ()
        ):
            for block in _blocks(tree, path):
                if block.group == "replace" and self.ids & {t for key, t in _texts(block.node, "") if key == "id"}:
                    self._note(block)

    def _note(self, block: _FilePart) -> None:
        texts = list(_texts(block.node, ""))
        words = {word for _, text in texts for word in _WORD.findall(text)}
        self.mentioned |= words | {text for key, text in texts if key == "erratum"}
        self.ids |= {text for key, text in texts if key in ("id", "code")}
        if block.group == "substitute":
            self.ids |= {text for key, text in texts if "in" in (key, block.name)}
        if block.group in ("quantities", "amend"):
            self.broken.add(block.name)
        elif block.group not in ("equations", "replace", "requirements", "examples"):
            self.broken |= words
        else:
            self.broken |= {text for key, text in texts if key in ("gives", "solve_for")}
            self.broken |= {found[1] for _, text in texts if (found := _ASSIGNED.match(text))}

    def standing(self, ruleset: Ruleset) -> tuple[Ruleset, list[Problem]]:
        """The ruleset without the entries that cannot run, and a problem for each dependency cycle that was removed."""
        if self.any:
            self.broken.update(name for entry in ruleset.entries if entry.id in self.ids for name in entry.targets)
            for names in (self.broken, self.mentioned):
                names.update(items_of(ruleset.keyed, names))
            elsewhere = set(check_references(ruleset._replace(entries=()), {}))
            unsound = [
                e for e in ruleset.entries if set(check_references(ruleset._replace(entries=(e,)), {})) - elsewhere
            ]
            known = ruleset.quantities.keys()

            def pruned(quantity: Quantity) -> Quantity:
                return quantity._replace(details=tuple(detail for detail in quantity.details if detail in known))

            quantities = {name: pruned(quantity) for name, quantity in ruleset.quantities.items()}
            results = tuple(name for name in ruleset.results if name in known)
            dated = tuple(result for result in ruleset.dated_results if result[0] in known)
            versions = tuple(pruned(one) if isinstance(one, Quantity) else one for one in ruleset.versions)
            ruleset = ruleset._replace(quantities=quantities, results=results, dated_results=dated, versions=versions)
            ruleset = self._without(ruleset, unsound)
        cycles: list[Problem] = []
        while found := find_cycles(ruleset):
            cycles += found
            places = {problem.place for problem in found}
            ruleset = self._without(ruleset, [e for e in ruleset.entries if places & {b.place for b in e.branches}])
        return ruleset, cycles

    def _without(self, ruleset: Ruleset, entries: list[Entry]) -> Ruleset:
        for entry in entries:
            self.any = True
            self.ids.add(entry.id)
            self.broken.update(entry.needs if entry.kind == "constraint" else entry.targets)
            self.mentioned.update(entry.needs, entry.concerns, entry.targets)
        gone = set(map(id, entries))
        return ruleset._replace(entries=tuple(entry for entry in ruleset.entries if id(entry) not in gone))


def _blocks(tree: RuleTree, path: str) -> Iterator[_FilePart]:
    root = parse_yaml(tree.files[path], path, [])
    if not isinstance(root, Mapping):
        return
    for group, value in root.values.items():
        yield _FilePart(root.key_places[group].line, "", "", value)
        if isinstance(value, Sequence):
            yield from (_FilePart(item.place.line, group, "", item) for item in value.items)
        elif isinstance(value, Mapping):
            yield from (
                _FilePart(value.key_places[name].line, group, name, item) for name, item in value.values.items()
            )


def _texts(node: Node, key: str) -> Iterator[tuple[str, str]]:
    """Each key and each value that is not prose, with the key above it."""
    if isinstance(node, Scalar):
        yield key, node.text
    elif isinstance(node, Sequence):
        for item in node.items:
            yield from _texts(item, key)
    else:
        for inner, value in node.values.items():
            if inner not in _PROSE:
                yield "", inner
                yield from _texts(value, inner)
