"""Turns a whole copy of any release's rules into a layer of just the user's changes."""

import os
import tempfile
from pathlib import Path
from typing import NamedTuple

from recupera.errors import InputError, Place, Problem, RuleError
from recupera.pipeline import located
from recupera.rules.layers import LOCK, SHIPPED, Layer, stack
from recupera.rules.loading.loader import Loader
from recupera.rules.review.lock import lock_text
from recupera.rules.review.review import Review
from recupera.rules.tree import RuleTree, stacked_files
from recupera.upgrade.own_extras import OwnExtras
from recupera.upgrade.own_rules import OwnRules, unplaced
from recupera.upgrade.releases import origin_of
from recupera.verify.starter import COPIED, CORRECTIONS, files_in, layer_files, layer_name, write_new


class Conversion(NamedTuple):
    """`release` is the one that the copy started from, or empty for the installed rules. `files` hold the changes."""

    release: str
    files: list[str]
    unplaced: list[Problem]


def convert(old: str, new: str) -> Conversion:
    """`old` is only read. The layer's lock records the old release, so a review shows what has changed since."""
    copy = _whole_copy(old, new)
    files = {f"{top}/{path}": data for top in COPIED for path, data in files_in(Path(old, top)).items()} | copy.files
    origin = origin_of(files)
    if origin is None:
        hint = "Such a tree opens as it is, and a layer can name it under `over`."
        raise InputError(Problem("bad-value", "This is no copy of the rules of any release.", Place(old), hint))
    with tempfile.TemporaryDirectory() as scratch:
        layers = [Layer(SHIPPED, f"{scratch}/old"), Layer(layer_name(new), f"{scratch}/new", "1", (SHIPPED,))]
        write_new(layers[0].folder, origin.files)
        rules, extras = OwnRules(RuleTree.read(layers[0].folder), copy), OwnExtras(origin.files, files)
        own = rules.files | extras.files
        write_new(layers[1].folder, own)
        lock = lock_text(Review(RuleTree(stacked_files(layers), layers)).lock_as_reviewed)
        try:
            today = [*stack(None), layers[1]]
            start = layer_files(new, RuleTree(stacked_files(today), today))
        except RuleError:  # the review says why it does not load
            start = layer_files(new)
    del start[CORRECTIONS]
    write_new(new, start | own | {LOCK: lock.encode()})
    others = sorted(name for name in os.listdir(old) if name not in COPIED and not name.startswith("."))
    left = [
        *rules.unplaced,
        *extras.unplaced,
        *(unplaced(name, "This holds no rules, and was not copied.") for name in others),
    ]
    places = (
        one._replace(place=one.place and Place(os.path.normpath(os.path.join(old, one.place.file)))) for one in left
    )
    return Conversion(origin.version, sorted(own), list(places))


def _whole_copy(old: str, new: str) -> RuleTree:
    copy = RuleTree.read(old)
    if copy.layers[-1].version:
        hint = f"`recupera upgrade {old}`, without -o, shows what has changed beneath it."
        raise InputError(Problem("bad-value", "This is a layer already.", Place(old), hint))
    if Path(new).resolve().is_relative_to(Path(old).resolve()):
        message = f"The layer would lie inside {old}, which must stay as it is."
        raise InputError(Problem("same-file", message, Place(new), "Choose a folder beside it."))
    loader = Loader(copy)
    for region in copy.regions:
        loader.ruleset(region)
    for path in loader.unread:
        loader.record(path)
    if loader.problems:
        message = "The copy does not load, so its edits cannot be told. Nothing was written."
        hint = f"Mend these faults, with `recupera check --rules {old}`."
        raise RuleError(*located(copy, list(dict.fromkeys(loader.problems))), Problem("bad-value", message, None, hint))
    return copy
