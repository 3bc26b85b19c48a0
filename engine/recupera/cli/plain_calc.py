"""What `calc` does, and its arguments in their plain spelling.

Scripts start it once for each unit, and importing click would take a fifth of that time.
"""

import sys
from typing import Any

from recupera.cli.output import echo, print_json, reporting
from recupera.cli.selection import Selection, exit_if_unmet, mention_rules_around
from recupera.errors import InputError, Place, Problem
from recupera.render.results import calc_text
from recupera.rules.model import LANGUAGES, STANDINGS
from recupera.tables.formats import is_table

# The argument that each option gives, and its default: a tuple if the option repeats, and False if it is a flag.
OPTIONS: dict[str, tuple[str, Any]] = {
    **dict.fromkeys(("-t", "--target"), ("targets", ())),
    **{f"--{name}": (name, None) for name in ("region", "date", "rules")},
    "--set": ("assignments", ()),
    "--reading": ("reading", ()),
    "--strict": ("strict", False),
    "--json": ("as_json", False),
    "--min-standing": ("min_standing", STANDINGS[-1]),
    "--lang": ("lang", LANGUAGES[0]),
}


def arguments_in(words: list[str]) -> dict[str, Any] | None:
    """What click would make of the words. None for help, a mistake or another spelling, which are left to click.

    >>> arguments_in(["unit.yaml", "-t", "x"])["targets"], arguments_in(["--tagret", "x"])
    (('x',), None)
    """
    arguments: dict[str, Any] = {"case_file": None, **dict(OPTIONS.values())}
    rest = iter(words)
    for word in rest:
        if word not in OPTIONS:
            if word.startswith("-") or arguments["case_file"] is not None:
                return None
            arguments["case_file"] = word
            continue
        name, default = OPTIONS[word]
        value = default is False or next(rest, None)
        if value is None:
            return None
        arguments[name] = (*arguments[name], value) if default == () else value
    is_valid = arguments["lang"] in LANGUAGES and arguments["min_standing"] in STANDINGS
    # On Windows, click expands wildcards and makes the console show styles.
    return arguments if is_valid and sys.platform != "win32" else None


def try_plain_calc(words: list[str]) -> None:
    """Ends the program, unless the words need click to read them."""
    arguments = arguments_in(words)
    if arguments is None:
        return
    selection = Selection(*map(arguments.pop, ("region", "date", "rules", "reading", "assignments")))
    try:
        with reporting():
            if selection.rules is None:
                mention_rules_around()
            print_calc(selection, **arguments)
    except KeyboardInterrupt:
        sys.exit("\nAborted!")
    sys.exit(0)


def refuse_table(path: str | None) -> None:
    if path and is_table(path):
        hint = "`recupera batch` computes all its rows, and `recupera explain --row N` traces one."
        raise InputError(Problem("bad-value", "This is a table, not a case file.", Place(path), hint))


def print_calc(
    selection: Selection,
    case_file: str | None,
    targets: tuple[str, ...],
    strict: bool,
    min_standing: str,
    as_json: bool,
    lang: str,
) -> None:
    refuse_table(case_file)
    job = selection.job(case_file, targets)
    result = job.evaluated(targets)
    if as_json:
        print_json(result.to_json() | job.case.weather_json())
    else:
        echo(calc_text(job.calculator.edition, result, job.case.text("name"), lang))
    exit_if_unmet(result, strict, min_standing)
