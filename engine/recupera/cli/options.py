"""The options that commands share, and the case and rules that they select."""

import contextlib
import functools
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import click

from recupera.cli.output import print_warnings
from recupera.errors import InputError, Place, Problem, RecuperaError, quoted
from recupera.files.case import Case, read_case
from recupera.pipeline import load_program
from recupera.rules.document import Scalar, Sequence
from recupera.rules.edition import requests_in
from recupera.rules.model import LANGUAGES, STANDINGS
from recupera.rules.tree import FOLDERS, RuleTree
from recupera.run.calculator import Calculator
from recupera.run.result import Result
from recupera.run.standing import INVALID, is_below, worst

Command = Callable[..., Any]


def _edited_tree_around() -> str | None:
    """The way to the rule tree that the working folder is in, if it is one that differs from the shipped rules."""
    with contextlib.suppress(OSError, RecuperaError):
        folder = os.getcwd()
        while not all(os.path.isdir(os.path.join(folder, name)) for name in FOLDERS):
            if folder == os.path.dirname(folder):
                return None
            folder = os.path.dirname(folder)
        if RuleTree.read(folder).edited:
            return os.path.relpath(folder)
    return None


def _say_which_rules(context: click.Context, option: click.Parameter, folder: str | None) -> str | None:
    """A diff is left alone, since its sides name their own trees."""
    around = _edited_tree_around() if folder is None and context.command.name != "diff" else None
    if around:
        click.echo(f"These are the shipped rules. For those in this folder, add `--rules {around}`", err=True)
    return folder


rules_option = click.option(
    "--rules", metavar="DIR", callback=_say_which_rules, help="A rule tree to use instead of the shipped one."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
lang_option = click.option(
    "--lang", type=click.Choice(LANGUAGES, case_sensitive=False), default="en", help="The language of labels."
)
reading_option = click.option(
    "--reading", multiple=True, metavar="[CODE=]printed|corrected", help="How to read all errata, or one."
)
target_option = click.option("-t", "--target", "targets", multiple=True, metavar="NAME", help="A quantity to compute.")
set_option = click.option(
    "--set", "assignments", multiple=True, metavar="NAME=VALUE", help="An input; overrides the file."
)
strict_option = click.option("--strict", is_flag=True, help="Exit with 1 if a requirement is not met.")
min_standing_option = click.option(
    "--min-standing",
    type=click.Choice(STANDINGS, case_sensitive=False),
    default=INVALID,
    help="Exit with 1 if a result stands lower.",
)
case_argument = click.argument("case_file", required=False, metavar="[CASE.yaml]")


class Job(NamedTuple):
    """A case with the rules for it. Work on it inside `case.locating()`, so that errors point into the file."""

    case: Case
    calculator: Calculator
    inputs: dict[str, Any]

    def evaluated(self, targets: Iterable[str]) -> Result:
        names = self.calculator.target_names(targets)
        with self.case.locating():
            result = self.calculator.evaluate(self.inputs, names)
        result.choice = self.case.choice
        return result


@dataclass
class Selection:
    """The values of --region, --date, --rules and --reading."""

    region: str | None = None
    date: str | None = None
    rules: str | None = None
    reading: tuple[str, ...] = ()

    @functools.cached_property
    def tree(self) -> RuleTree:
        return RuleTree.read(self.rules)

    def case(self, path: str | None, assignments: tuple[str, ...] = ()) -> Case:
        """The case file, if any, with the options laid over it."""
        case = read_case(path) if path else Case(folder="")
        case.rules = self.rules
        case.assign(assignments)
        for key, value in (("region", self.region), ("date", self.date)):
            if value:
                case.put(key, Scalar(Place(f"--{key}"), value, plain=False), Place(f"--{key}"))
        if self.reading:
            # A blanket reading replaces all that the file says; one for a single erratum adds to it.
            kept = case.reading if all("=" in part for part in self.reading) else []
            place = Place("--reading")
            case.put("reading", Sequence(place, [Scalar(place, part, False) for part in (*kept, *self.reading)]), place)
        return case

    def job(
        self,
        path: str | None,
        assignments: tuple[str, ...] = (),
        beside: tuple[str, ...] = (),
        targets: tuple[str, ...] | None = None,
    ) -> Job:
        """`beside` names regions that are shown with this one; a reading may be meant for one of their errata.

        A command that shows the case's `choice` itself passes its `targets`. Any other is told of it in a warning.
        """
        case = self.case(path, assignments)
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
    from recupera.run.choice import settled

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


def selects_rules(command: Command) -> Command:
    """Adds --region, --date, --rules and --reading, and passes them on as `selection`."""

    @click.option("--region", metavar="NAME", help="The region; overrides the case file.")
    @click.option("--date", metavar="YYYY-MM-DD", help="The day whose rules apply; today if absent.")
    @rules_option
    @reading_option
    @functools.wraps(command)
    def with_selection(region: str, date: str, rules: str, reading: tuple[str, ...], **others: Any) -> Any:
        return command(selection=Selection(region, date, rules, reading), **others)

    return with_selection


def refuse_overwriting(output: str, *inputs: str | None) -> None:
    for path in filter(None, inputs):
        if os.path.exists(output) and os.path.exists(path) and os.path.samefile(output, path):
            raise InputError(
                Problem("same-file", "The output would replace an input.", Place(output), "Choose another name.")
            )


def name_and_span(text: str, option: str, required: bool) -> tuple[str, tuple[str, str] | None]:
    """NAME=LOW:HIGH."""
    name, equals, span = text.partition("=")
    low, colon, high = span.partition(":")
    if not (equals or required):
        return name.strip(), None
    if not colon or ":" in high:
        raise InputError(Problem("bad-value", f"{quoted(text)} is not NAME=LOW:HIGH.", Place(option)))
    return name.strip(), (low, high)


def only(values: tuple[str, ...], option: str, hint: str = "") -> str | None:
    """click would keep the last of several without a word."""
    if len(values) > 1:
        raise InputError(Problem("bad-value", "This option can be given only once.", Place(option), hint))
    return next(iter(values), None)


def exit_if_unmet(result: Result, strict: bool, min_standing: str = INVALID) -> None:
    unmet = strict and any(requirement.status == "not_met" for requirement in result.requirements)
    if unmet or is_below(worst(result.standing.values()), min_standing):
        raise click.exceptions.Exit(1)
