"""From `[DIR: or GIT-REV:]REGION[@DATE]` to the rules that it names."""

import datetime
import functools
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from recupera.analysis.diff.revision import read_revision
from recupera.compile.program import Program
from recupera.errors import InputError, Place, Problem, closest, quoted, suggest
from recupera.pipeline import load_program
from recupera.rules.edition import requests_in
from recupera.rules.layers import MANIFEST, SHIPPED, shipped_folder
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator


class Side(NamedTuple):
    tree: RuleTree
    calculator: Calculator
    origin: str  # where the files are from, in words


class SideRules(NamedTuple):
    """A side for all dates, with the day that it names, if any."""

    tree: RuleTree
    program: Program
    origin: str
    date: datetime.date | None


class _Address:
    def __init__(self, text: str) -> None:
        self.text = text
        self.origin, colon, rest = text.rpartition(":")
        self.region, at, day = rest.partition("@")
        if not self.region.strip() or (colon and not self.origin) or "/" in self.region:
            hint = (
                "Write [DIR: or GIT-REV:]REGION[@DATE] on both sides, or on both just a folder, a revision or shipped."
            )
            raise InputError(Problem("bad-value", f"{quoted(text)} does not name a region's rules.", None, hint))
        self.date = parse_date(day, Place(text)) if at else None

    def region_in(self, tree: RuleTree) -> str:
        try:
            return tree.region_named(self.region)
        except InputError as error:
            hint = error.problems[0].hint
            if not self.origin and (os.path.isdir(self.text) or not closest(self.region, tree.regions)):
                hint += f" For a folder or a git revision, write {self.text}:REGION."
            raise InputError(error.problems[0]._replace(place=Place(self.text), hint=hint)) from None


def _is_revision(origin: str) -> bool:
    return origin not in ("", SHIPPED) and not os.path.isdir(os.path.expanduser(origin))


def _open_trees(origins: Sequence[str], rules: str | None) -> list[tuple[RuleTree, str]]:
    """Each with where it is from, in words. `rules` serves a side without an origin.

    A revision is one of the tree in `rules`, or else of the working folder's. A side without an origin is then that
    same tree as it stands on disk.
    """
    if rules is None and any(map(_is_revision, origins)):
        rules = _working_tree()

    def opened(origin: str) -> tuple[RuleTree, str]:
        if _is_revision(origin):
            tree, words = read_revision(rules or ".", origin), f"from revision {origin}"
        else:
            folder = None if origin == SHIPPED and not os.path.isdir(origin) else os.path.expanduser(origin) or rules
            tree = RuleTree.read(folder)
            words = "as shipped" if folder in (None, shipped_folder()) else f"from the folder {folder}"
        layers = [str(layer) for layer in tree.layers if layer.version]
        return tree, words + (f" ({', '.join(layers)})" if layers else "")

    return list(map(opened, origins))


def open_whole_trees(texts: Sequence[str], rules: str | None = None) -> list[tuple[RuleTree, str]] | None:
    """The trees that the sides name, each with where it is from in words. None if a side names a region."""

    @functools.cache
    def regions() -> list[str]:
        return [name.casefold() for name in RuleTree.read(rules).regions]

    def is_whole(text: str) -> bool:
        if text.endswith(":") or (os.path.isdir(os.path.expanduser(text)) and text.casefold() not in regions()):
            return True
        is_dated = re.search("@[0-9]", text)
        return not (":" in text or is_dated or closest(text, regions())) or text == SHIPPED

    if not all(map(is_whole, texts)):
        return None
    origins = [text.removesuffix(":") for text in texts]
    # A revision beside a folder is one of that folder.
    return _open_trees(origins, rules or next(filter(os.path.isdir, origins), None))


def _working_tree() -> str:
    """The rule tree that the user is in, or else the shipped one."""
    folders = (
        folder
        for folder in (Path.cwd(), *Path.cwd().parents)
        if (folder / "regions").is_dir() or (folder / MANIFEST).is_file()
    )
    return next((os.path.relpath(folder) for folder in folders), shipped_folder())


def open_sides(
    texts: Sequence[str], rules: str | None = None, date: datetime.date | None = None, reading: Sequence[str] = ()
) -> list[Side]:
    """`rules` and `date` serve a side that names none."""
    opened = open_rules(texts, rules)
    days = [one.date or date or datetime.date.today() for one in opened]
    both = calculators([one.program for one in opened], days, reading)
    return [Side(one.tree, calculator, one.origin) for one, calculator in zip(opened, both, strict=True)]


def open_rules(texts: Sequence[str], rules: str | None = None) -> list[SideRules]:
    """`rules` serves a side that names no folder."""
    addresses = list(map(_Address, texts))
    trees = _open_trees([address.origin for address in addresses], rules)
    return [
        SideRules(tree, load_program(tree, address.region_in(tree)), origin, address.date)
        for address, (tree, origin) in zip(addresses, trees, strict=True)
    ]


def check_readings(programs: Sequence[Program], reading: Sequence[str]) -> None:
    known = [code for program in programs for code in program.ruleset.errata]
    for code, _ in requests_in(reading):
        if code and code not in known:
            hint = suggest(code, dict.fromkeys(known), list_all=True)
            raise InputError(Problem("unknown-reading", f"Neither side has an erratum {quoted(code)}.", None, hint))


def calculators(
    programs: Sequence[Program], dates: Sequence[datetime.date | None], reading: Sequence[str] = ()
) -> list[Calculator]:
    """A reading such as CODE=corrected may name an erratum that only one side has."""
    check_readings(programs, reading)
    sides = zip(programs, dates, strict=True)
    return [Calculator(program, date, readings_for([program], reading)) for program, date in sides]


def readings_for(programs: Sequence[Program], reading: Sequence[str]) -> list[str]:
    """Without the errata that none of them has."""
    known = {"", *(code for program in programs for code in program.ruleset.errata)}
    return [f"{code}={value}" for code, value in requests_in(reading) if code in known]
