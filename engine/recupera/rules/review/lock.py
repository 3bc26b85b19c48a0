"""The file in which a layer records what stood beneath its overrides when they were last reviewed."""

import os
from typing import NamedTuple

from recupera.errors import Place, Problem, RecuperaError, RuleError
from recupera.rules.document import parse_yaml
from recupera.rules.files import write_text
from recupera.rules.layers import LOCK, read_if_there
from recupera.rules.loading.entries import period_of
from recupera.rules.review.texts import DatedText, Thing, as_yaml, dates_of
from recupera.rules.shapes import DATE, STRING, Anything, Fields, ListOf, Named

_HEAD = """\
# What stood beneath this layer's overrides when they were last reviewed. Commit this file, and do not edit it:
# `recupera check` adds new overrides, and `recupera upgrade --accept` records a review.
"""
_WORDING = Fields({"from": (DATE, ""), "until": (DATE, ""), "text": (Named(STRING, Anything()), "")}, ("text",))
_RECORD = Fields(
    {**dict.fromkeys(("kind", "name", "region"), (STRING, "")), "beneath": (ListOf(_WORDING), "")},
    ("kind", "name", "beneath"),
)
_FILE = Fields({"over": (Named(STRING, STRING), ""), "overrides": (ListOf(_RECORD), "")}, ("over", "overrides"))


class Lock(NamedTuple):
    """`over` holds a fingerprint of each lower layer. `beneath` holds texts, by thing and region."""

    over: dict[str, str]
    beneath: dict[tuple[Thing, str], list[DatedText]]


def read_lock(folder: str) -> Lock:
    """An empty one if there is no file."""
    path = os.path.normpath(os.path.join(folder, LOCK))
    data = read_if_there(path) if folder else None
    if data is None:
        return Lock({}, {})
    problems: list[Problem] = []
    try:
        node = parse_yaml(data, path, problems)
        file = node and _FILE.read(node, problems)
    except RecuperaError as error:
        file, problems = None, [*problems, *error.problems]
    if problems or not file:
        hint = (
            "Restore it. If you cannot, review every override yourself, delete it, and run `recupera upgrade --accept`."
        )
        place = problems[0].place if problems else Place(path)
        raise RuleError(Problem("bad-value", "This record of what was reviewed is damaged.", place, hint))
    beneath = {
        (Thing(one["kind"], one["name"]), one.get("region", "")): [
            DatedText(period_of(version, []), dict(version["text"])) for version in one["beneath"]
        ]
        for one in file["overrides"]
    }
    return Lock(dict(file["over"]), beneath)


def lock_text(lock: Lock) -> str:
    overrides = [
        {
            **thing._asdict(),
            **({"region": region} if region else {}),
            "beneath": [{**dates_of(one.period), "text": one.text} for one in wordings],
        }
        for (thing, region), wordings in sorted(lock.beneath.items())
    ]
    return _HEAD + as_yaml({"over": lock.over, "overrides": overrides})


def write_lock(folder: str, lock: Lock) -> str:
    """Gives its path."""
    path = os.path.normpath(os.path.join(folder, LOCK))
    write_text(path, lock_text(lock))
    return path
