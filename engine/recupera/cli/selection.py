"""The case and the rules that a command's options select."""

import contextlib
import functools
import os
import sys
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from recupera.answer.result import Result, evaluate
from recupera.cli.output import echo, print_warnings
from recupera.compile.standing import is_below, worst
from recupera.errors import InputError, Place, Problem, RecuperaError
from recupera.files.case import Case, read_case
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


class Job(NamedTuple):
    """A case with the rules for it. Work on it inside `case.locating()`, so that errors point into the file."""

    case: Case
    calculator: Calculator
    inputs: dict[str, Any]

    def evaluated(self, targets: Iterable[str]) -> Result:
        names = self.calculator.target_names(targets)
        with self.case.locating():
            result = evaluate(self.calculator, self.inputs, names)
        result.choice = self.case.choice
        return result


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

    def case(self, path: str | None) -> Case:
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

    def job(self, path: str | None, targets: tuple[str, ...] | None = None, beside: tuple[str, ...] = ()) -> Job:
        """`beside` names regions that are shown with this one; a reading may be meant for one of their errata.

        A command that shows the case's `choice` itself passes its `targets`. Any other is told of it in a warning.
        """
        case = self.case(path)
        with case.locating():
            program = load_program(self.tree, case.region)
            theirs = {code for region in beside for code in load_program(self.tree, region).ruleset.errata}
            theirs -= program.ruleset.errata.keys()
            reading = [f"{code}={value}" for code, value in requests_in(case.reading) if code not in theirs]
            calculator = Calculator(program, case.date, reading)
            inputs = case.inputs(calculator.edition.ruleset)
            job = Job(case, calculator, inputs)
            if not inputs.keys().isdisjoint([*program.ruleset.dates, *program.ruleset.alternatives]):
                job = _settled(job, targets)
        print_warnings(case.warnings)
        return job


def _settled(job: Job, targets: tuple[str, ...] | None) -> Job:
    from recupera.answer.choice import settled

    case, ruleset = job.case, job.calculator.edition.ruleset

    def read(values: Mapping[str, Any]) -> dict[str, Any]:
        own = Case(values=dict(values))
        inputs = own.inputs(ruleset)
        known = {warning.message for warning in case.warnings}
        case.warnings += (warning for warning in own.warnings if warning.message not in known)
        return inputs

    names = list(targets or ()) if set(targets or ()) <= ruleset.quantities.keys() else []
    calculator, inputs, choice = settled(job.calculator, job.inputs, names, read)
    for key in ruleset.alternatives:
        for own in job.inputs.get(key) or ():
            for name in (name for name in own if name in case.places and case.places[name].file.startswith("--")):
                message = f"{name} is given in {key} too, so this option would change nothing there."
                raise InputError(Problem("duplicate-key", message, case.places[name], "Change it in the file."))
    if choice and targets is None:
        message = f"Of the {choice.among.name}, {choice.chosen.name} is used throughout. `recupera calc` says why."
        case.warnings.append(Problem("choice", message, case.places.get(choice.among.name)))
    case.choice = choice
    return Job(case, calculator, inputs)


def exit_if_unmet(result: Result, strict: bool, min_standing: str) -> None:
    unmet = strict and any(requirement.status == "not_met" for requirement in result.requirements)
    if unmet or is_below(worst(result.standing.values()), min_standing):
        sys.exit(1)
