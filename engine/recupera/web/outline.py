"""Arranges a region's rules for reading: a part for each source, a section for each file, and cross-references."""

import re
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from recupera.compile.program import Program
from recupera.language import syntax
from recupera.rules.layers import inner_path, layer_of
from recupera.rules.model import Entry, Source, Text
from recupera.rules.numbers import nodes_of
from recupera.rules.tree import without_extension
from recupera.verify.examples import ExampleOutcome, ExampleRunner


class Section(NamedTuple):
    """The entries of one rule file, which share a page."""

    key: str  # the file's path without its extension
    title: Text
    source: Source | None
    number: str  # the printed section number that its entries share
    ids: tuple[str, ...]


def _natural(text: str) -> list[str | int]:
    return [int(part) if index % 2 else part for index, part in enumerate(re.split("([0-9]{1,9})", text))]


def _shared_number(entries: list[Entry]) -> str:
    numbers = [
        entry.section.split(".") for entry in entries if entry.section and re.fullmatch("[0-9.]+", entry.section)
    ]
    shared = []
    for parts in zip(*numbers, strict=False):
        if len(set(parts)) > 1:
            break
        shared.append(parts[0])
    return ".".join(shared)


def mentioned(*entries: Entry) -> tuple[str, ...]:
    """Return every quantity that the entries name, those that they give first."""
    named = (node.name for entry in entries for node in nodes_of(entry) if isinstance(node, syntax.Name | syntax.Given))
    return tuple(dict.fromkeys((*(name for entry in entries for name in entry.targets), *named)))


def numbers_used(versions: list[Entry]) -> list[str]:
    """List the numbers in the formulas and conditions of any version of an entry."""
    nodes = (node for entry in versions for node in nodes_of(entry))
    return list(dict.fromkeys(node.text for node in nodes if type(node) is syntax.Number))


def words_used(entry: Entry, name: str) -> list[str]:
    """List the choices of a quantity that an entry gives it or compares it with."""
    groups: list[tuple[syntax.Expr, ...]] = [(branch.left, branch.right) for branch in entry.branches if branch.right]
    groups += [node.operands for node in nodes_of(entry) if isinstance(node, syntax.Compare | syntax.Member)]
    words = (
        part.text for group in groups if syntax.Name(name) in group for part in group if isinstance(part, syntax.Word)
    )
    return list(dict.fromkeys(words))


class Outline:
    """A region's table of contents and index.

    `versions` holds, by id, the entry for every period and reading. `givers` and `users` hold, by quantity, the ids of
    the entries that compute it and that read it.
    """

    def __init__(self, program: Program) -> None:
        self.ruleset, self._runner = program.ruleset, ExampleRunner(program)
        self._outcomes: dict[int, ExampleOutcome] = {}
        self.versions: dict[str, list[Entry]] = {}
        self.givers: dict[str, dict[str, None]] = {name: {} for name in self.ruleset.quantities}
        self.users: dict[str, dict[str, None]] = {name: {} for name in self.ruleset.quantities}
        for entry in self.ruleset.entries:
            self.versions.setdefault(entry.id, []).append(entry)
            for name in mentioned(entry):
                (self.givers if name in entry.targets else self.users)[name][entry.id] = None

    @cached_property
    def sections(self) -> dict[str, Section]:
        """The sections in reading order. An entry that a region replaces stays in the section of the original."""
        by_file: dict[str, list[Entry]] = {}
        for versions in self.versions.values():
            entry = min(versions, key=lambda version: bool(version.replaced_in))
            by_file.setdefault(entry.declared_in, []).append(entry)
        sections = [self._section(file, entries) for file, entries in by_file.items()]
        # The texts that lead to the region's own results come first.
        leading = (self.versions[one][0].source for name in self.ruleset.results for one in self.givers[name])
        order = list(dict.fromkeys([*leading, *self.ruleset.sources, None]))
        sections.sort(key=lambda s: (order.index(s.source.key if s.source else None), _natural(s.number or s.key)))
        return {section.key: section for section in sections}

    def _section(self, file: str, entries: list[Entry]) -> Section:
        top, _, name = without_extension(inner_path(file)).partition("/")
        key = "/".join(filter(None, [top, layer_of(file) and f"_{layer_of(file)}", name]))
        source = Counter(entry.source for entry in entries).most_common(1)[0][0]
        number = _shared_number([entry for entry in entries if entry.source == source])
        title = entries[0].heading or {"en": name}
        return Section(key, title, self.ruleset.sources.get(source or ""), number, tuple(entry.id for entry in entries))

    @cached_property
    def parts(self) -> list[tuple[Source | None, list[Section]]]:
        by_source: dict[str, list[Section]] = {}
        for section in self.sections.values():
            by_source.setdefault(section.source.key if section.source else "", []).append(section)
        return [(sections[0].source, sections) for sections in by_source.values()]

    @cached_property
    def table_sizes(self) -> Counter[tuple[str | None, str | None]]:
        return Counter((entry.source, entry.table) for entry, *_ in self.versions.values())

    @cached_property
    def section_of(self) -> dict[str, Section]:
        return {entry_id: section for section in self.sections.values() for entry_id in section.ids}

    def needs(self, name: str) -> list[str]:
        """List the quantities that any equation for a quantity may read."""
        entries = (entry for entry_id in self.givers[name] for entry in self.versions[entry_id])
        branches = (branch for entry in entries for branch in entry.branches if branch.target == name)
        return list(dict.fromkeys(other for branch in branches for other in branch.needs if other != name))

    def fed_by(self, entry: Entry) -> list[str]:
        return list(dict.fromkeys(user for name in entry.targets for user in self.users[name] if user != entry.id))

    @cached_property
    def _examples_naming(self) -> dict[str, list[int]]:
        """The positions of the examples, by each quantity that they expect and each id that they test."""
        found: dict[str, list[int]] = {}
        for index, example in enumerate(self.ruleset.examples):
            for key in filter(None, (*example.expect, *example.requirements, example.refused)):
                found.setdefault(key, []).append(index)
        return found

    def examples(self, entry: Entry) -> list[ExampleOutcome]:
        """Run the examples that put this entry to the test, under these rules."""
        found = []
        for index in sorted({i for key in entry.targets or [entry.id] for i in self._examples_naming.get(key, ())}):
            example = self.ruleset.examples[index]
            if entry.period.covers(example.date or self.ruleset.period.start):
                outcome = self._outcomes[index] = self._outcomes.get(index) or self._runner.run(example)
                reached = not entry.branches or any(branch.equation == entry.id for branch in outcome.branches)
                if not outcome.skipped and (reached or (outcome.problems and not outcome.branches)):
                    found.append(outcome)
        return found
