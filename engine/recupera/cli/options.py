"""The options that commands share."""

import functools
import os
from collections.abc import Callable
from typing import Any

import click

from recupera.cli.selection import Selection, mention_rules_around
from recupera.errors import InputError, Place, Problem, quoted
from recupera.rules.model import LANGUAGES, STANDINGS
from recupera.run.standing import INVALID

Command = Callable[..., Any]


def _say_which_rules(context: click.Context, option: click.Parameter, folder: str | None) -> str | None:
    """A diff is left alone, since its sides name their own trees."""
    if folder is None and context.command.name != "diff":
        mention_rules_around()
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
