"""Starts the file of an amending act."""

import datetime
import itertools
import json
import os
import re
import unicodedata

from recupera.errors import InputError, Place, Problem
from recupera.rules.model import FORMAT, Ruleset
from recupera.rules.tree import RuleTree

_HEADING = """\
# yaml-language-server: $schema=../../equations/act.schema.json
format: {format}
title: {title}
from: {day}

"""
_ADVICE = """\
# Results cite this act by its title. Below are the usual changes: delete the # before those that you need.

# A number, in the formulas, conditions and texts of these entries. `recupera show NUMBER` lists where it stands.
#substitute:
#  - {number: OLD, by: NEW, in: [ID, ID]}

# An entry, with just the keys that change.
#replace:
#  - id: ID
#    formula: NAME = ...

# Entries that are repealed.
#remove: [ID]

# A quantity, with just the keys that change.
#amend:
#  NAME: {default: VALUE}

# New rules go under quantities, equations, requirements or constraints, as in the files under equations/.

# A case that you have worked out yourself. It is computed on the act's first day.
#examples:
#  - given: {NAME: VALUE, NAME: VALUE}
#    expect: {NAME: VALUE}
#    origin: How you worked it out
"""


def act_heading(ruleset: Ruleset, day: datetime.date, title: str | None) -> str:
    """The first lines of an act's file."""
    if not ruleset.period.covers(day):
        message = f"The act would start on {day}, but the rules of {ruleset.region} are in force {ruleset.period}."
        raise InputError(Problem("bad-date", message, Place("--from"), "Correct the date."))
    typed = json.dumps(" ".join((title or "").split()) or f"Act in force from {day}", ensure_ascii=False)
    return _HEADING.format(format=FORMAT, title=typed, day=day)


def start_act(
    tree: RuleTree, ruleset: Ruleset, day: datetime.date, title: str | None = None, body: str | None = None
) -> str:
    """Writes an act, and gives its path. Without a `body`, it changes nothing yet. No file is replaced."""
    text = act_heading(ruleset, day, title) + (body or _ADVICE)
    plain = unicodedata.normalize("NFKD", title or "").encode("ascii", "ignore").decode().lower()
    stem = "-".join([day.isoformat(), *re.findall("[a-z0-9]+", plain)[:6]])[:80]
    folder = os.path.join(tree.root, "regions", ruleset.region)
    names = (f"{stem}{f'-{number}' if number > 1 else ''}.yaml" for number in itertools.count(1))
    path = os.path.join(folder, next(name for name in names if not os.path.lexists(os.path.join(folder, name))))
    try:
        os.makedirs(folder, exist_ok=True)
        with open(path, "x", encoding="utf-8", errors="replace") as file:
            file.write(text)
    except OSError as error:
        raise InputError(Problem("unwritable", f"Cannot write here: {error.strerror}.", Place(folder))) from None
    return path
