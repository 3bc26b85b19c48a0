"""The case and the rules that a command's options select."""

import contextlib
import functools
import os
import sys
from collections.abc import Iterable

from recupera.answer.result import Result
from recupera.cli.output import echo, print_warnings
from recupera.compile.standing import is_below, worst
from recupera.errors import Place, RecuperaError
from recupera.files.case import Case, read_case
from recupera.files.whole_case import WholeCase, whole_case
from recupera.pipeline import load_program
from recupera.rules.document import Scalar, Sequence
from recupera.rules.edition import requests_in
from recupera.rules.layers import shipped_folder
from recupera.rules.tree import RuleTree, holds_rules
from recupera.run.calculator import Calculator


def mention_rules_around() -> None:
    """Says that the shipped rules are used, if the working folder is in a rule tree that differs from them."""
    with contextlib.suppress(OSError, RecuperaError):
        folder = os.getcwd()
        while not holds_rules(folder):
            if folder == os.path.dirname(folder):
                return
            folder = os.path.dirname(folder)
        if folder != shipped_folder() and RuleTree.read(folder).edited:
            advice = f"For those in this folder, add `--rules {os.path.relpath(folder)}`"
            echo(f"These are the shipped rules. {advice}", err=True)


class RuleOptions:
    """The values of --region, --date, --rules, --reading and --set."""

    def __init__(
        self,
        region: str | None = None,
        date: str | None = None,
        rules: str | None = None,
        reading: tuple[str, ...] = (),
        assignments: tuple[str, ...] = (),
    ) -> None:
        self.region, self.date, self.rules, self.reading, self.assignments = region, date, rules, reading, assignments

    @functools.cached_property
    def tree(self) -> RuleTree:
        return RuleTree.read(self.rules)

    def source(self, path: str | None) -> Case:
        """The case file, if any, with the options laid over it."""
        case = read_case(path) if path else Case(folder="")
        case.rules = self.rules
        case.assign(self.assignments)
        for key, value in (("region", self.region), ("date", self.date)):
            if value:
                case.put(key, Scalar(Place(f"--{key}"), value, plain=False), Place(f"--{key}"))
        if self.reading:
            # A blanket reading replaces all that the file says; one for a single erratum adds to it.
            kept = case.reading if all("=" in part for part in self.reading) else []
            place = Place("--reading")
            case.put("reading", Sequence(place, [Scalar(place, part, False) for part in (*kept, *self.reading)]), place)
        return case

    def case(self, path: str | None, beside: tuple[str, ...] = ()) -> WholeCase:
        """`beside` names regions that are shown with this one; a reading may be meant for one of their errata."""
        source = self.source(path)
        with source.locating():
            program = load_program(self.tree, source.region)
            theirs = {code for region in beside for code in load_program(self.tree, region).ruleset.errata}
            theirs -= program.ruleset.errata.keys()
            reading = [f"{code}={value}" for code, value in requests_in(source.reading) if code not in theirs]
            case = whole_case(Calculator(program, source.date, reading), source)
        print_warnings(source.warnings)
        return case


def falls_short(standings: Iterable[str], has_skipped: bool, min_standing: str | None) -> bool:
    """Whether --min-standing refuses these results. One that was skipped has no standing, and so reaches none."""
    return min_standing is not None and (has_skipped or is_below(worst(standings), min_standing))


def exit_if_unmet(result: Result, strict: bool, min_standing: str | None) -> None:
    if min_standing and result.skipped:
        echo(f"Skipped: {', '.join(result.skipped)}. Give the inputs, or choose results with -t.", err=True)
    unmet = strict and any(requirement.status == "not_met" for requirement in result.requirements)
    if unmet or falls_short(result.standing.values(), bool(result.skipped), min_standing):
        sys.exit(1)
