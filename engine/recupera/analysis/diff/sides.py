"""From `[DIR: or GIT-REV:]REGION[@DATE]` to the rules that it names."""

import datetime
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from recupera.analysis.diff.revision import read_revision
from recupera.compile.program import Program
from recupera.errors import InputError, Place, Problem, closest, quoted, suggest
from recupera.pipeline import load_program
from recupera.rules.edition import requests_in
from recupera.rules.layers import shipped_folder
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
            hint = "Write [DIR: or GIT-REV:]REGION[@DATE]; the region is always needed."
            raise InputError(Problem("bad-value", f"{quoted(text)} does not name a region's rules.", None, hint))
        self.date = parse_date(day, Place(text)) if at else None
        self.is_revision = bool(self.origin) and not os.path.isdir(os.path.expanduser(self.origin))

    def tree(self, rules: str | None) -> tuple[RuleTree, str]:
        """With where it is from, in words."""
        if self.is_revision:
            return read_revision(rules or ".", self.origin), f"from revision {self.origin}"
        folder = os.path.expanduser(self.origin) or rules
        return RuleTree.read(folder), "as shipped" if folder in (
            None,
            shipped_folder(),
        ) else f"from the folder {folder}"

    def region_in(self, tree: RuleTree) -> str:
        try:
            return tree.region_named(self.region)
        except InputError as error:
            hint = error.problems[0].hint
            if not self.origin and (os.path.isdir(self.text) or not closest(self.region, tree.regions)):
                hint += f" For a folder or a git revision, write {self.text}:REGION."
            raise InputError(error.problems[0]._replace(place=Place(self.text), hint=hint)) from None


def _working_tree() -> str:
    """The rule tree that the user is in, or else the shipped one."""
    folders = (folder for folder in (Path.cwd(), *Path.cwd().parents) if (folder / "regions").is_dir())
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
    """`rules` serves a side that names no folder.

    A revision is one of the tree in `rules`, or else of the working folder's. A side without a prefix is then that
    same tree as it stands on disk.
    """
    addresses = list(map(_Address, texts))
    if rules is None and any(address.is_revision for address in addresses):
        rules = _working_tree()
    trees = [address.tree(rules) for address in addresses]
    return [
        SideRules(tree, load_program(tree, address.region_in(tree)), origin, address.date)
        for address, (tree, origin) in zip(addresses, trees, strict=True)
    ]


def calculators(
    programs: Sequence[Program], dates: Sequence[datetime.date | None], reading: Sequence[str] = ()
) -> list[Calculator]:
    """A reading such as CODE=corrected may name an erratum that only one side has."""
    requests = requests_in(reading)
    known = [code for program in programs for code in program.ruleset.errata]
    for code, _ in requests:
        if code and code not in known:
            hint = suggest(code, dict.fromkeys(known), list_all=True)
            raise InputError(Problem("unknown-reading", f"Neither side has an erratum {quoted(code)}.", None, hint))
    return [
        Calculator(
            program, date, [f"{code}={value}" for code, value in requests if code in ("", *program.ruleset.errata)]
        )
        for program, date in zip(programs, dates, strict=True)
    ]
