"""Compares what stands beneath a layer's overrides with what its lock records."""

import functools
import itertools
from collections.abc import Container, Iterator
from typing import NamedTuple

from recupera.errors import Problem, RecuperaError
from recupera.rules.layers import Layer, inner_path
from recupera.rules.review.lock import Lock, read_lock
from recupera.rules.review.overrides import Override, Overrides
from recupera.rules.review.texts import DatedText, Thing, squeezed
from recupera.rules.tree import RuleTree, fingerprint_of


class Shift(NamedTuple):
    """A change beneath the `overrides` of one thing. `old` is None if nothing was recorded.

    `state` is `changed`; `gone` if nothing stands there now; `taken` if the layer declared a name that was free and
    no longer is; or `unrecorded` if there is no record, and the lower layers are not those of the last review.
    """

    state: str
    overrides: tuple[Override, ...]
    old: list[DatedText] | None
    new: list[DatedText]

    @property
    def thing(self) -> Thing:
        return self.overrides[0].thing

    @property
    def region(self) -> str:
        return self.overrides[0].region


class Review:
    """Of the highest layer of a tree. `fresh` are the overrides that were written since the lock was.

    `has_moved` says whether anything at all has changed beneath it since the last review.
    """

    def __init__(self, tree: RuleTree) -> None:
        self.tree, self.layer = tree, tree.layers[-1]
        self.overrides, self._lock = Overrides(tree), read_lock(tree.root)
        self.shifts: list[Shift] = []
        self.fresh: list[Override] = []
        groups: dict[tuple[Thing, str], list[Override]] = {}
        for one in self.overrides.all:
            groups.setdefault((one.thing, one.region), []).append(one)
        self._now = {key: self.overrides.beneath(*key) for key in groups}
        self.has_moved = any(self._lock.over.get(name, own) != own for name, own in self._fingerprints.items())
        for key, group in groups.items():
            self._compare(group, self._lock.beneath.get(key), self._now[key])

    @functools.cached_property
    def _fingerprints(self) -> dict[str, str]:
        tree = self.tree
        ranks = itertools.groupby(tree.files, tree.rank_of)
        files = {rank: {inner_path(path): tree.files[path] for path in paths} for rank, paths in ranks}
        return {one.name: fingerprint_of(files.get(rank, {}))[:16] for rank, one in enumerate(tree.layers[:-1])}

    def _compare(self, group: list[Override], old: list[DatedText] | None, new: list[DatedText]) -> None:
        if old is None:
            if new and self.has_moved:
                self.shifts.append(Shift("unrecorded", tuple(group), None, new))
            elif new or group[0].declares:  # anything else names what is not there, which is a fault of its own
                self.fresh += group
            return
        touched = tuple(one for one in group if _differs(one.seen_in(old), one.seen_in(new)))
        if touched:
            state = "gone" if not new else "taken" if not old and touched[0].declares else "changed"
            self.shifts.append(Shift(state, touched, old, new))

    @property
    def lock_with_fresh(self) -> Lock:
        """The lock with what stands beneath the fresh overrides. Nothing that is in it changes."""
        added = {key: self._now[key] for key in ((one.thing, one.region) for one in self.fresh)}
        return Lock(self._fingerprints | self._lock.over, self._lock.beneath | added)

    @property
    def lock_as_reviewed(self) -> Lock:
        """The lock that says that all that stands beneath the layer now has been reviewed."""
        return Lock(self._fingerprints, self._now)

    def faults(self, regions: Container[str]) -> Iterator[Problem]:
        """Those of the shared text, and of these regions."""
        folder = self.layer.folder
        for shift in (one for one in self.shifts if one.region in regions or not one.region):
            messages = {
                "changed": f"What stands beneath {shift.thing} has changed since it was last reviewed.",
                "gone": f"The rules beneath no longer have {shift.thing}.",
                "taken": f"The rules beneath now have {shift.thing} too, so this would change theirs.",
                "unrecorded": f"The rules beneath have changed since the last review, which lacked {shift.thing}.",
            }
            hint = f"`recupera upgrade {folder}` shows both. Once this fits them, run it with --accept."
            yield Problem("unreviewed", messages[shift.state], shift.overrides[0].place, hint)


def _differs(old: list[DatedText], new: list[DatedText]) -> bool:
    """Where regions differ there are several wordings for one day, in no order."""
    one, other = ([(days, squeezed(text)) for days, text in side] for side in (old, new))
    return len(one) != len(other) or any(wording not in other for wording in one)


def unreviewed_layers(tree: RuleTree) -> list[str]:
    """The names of those beneath whose overrides a rule has changed, or whose lock cannot tell."""

    def is_reviewed(layer: Layer) -> bool:
        try:
            return all(shift.thing.kind == "form" for shift in Review(tree.up_to(layer)).shifts)
        except RecuperaError:
            return False

    return [layer.name for layer in tree.layers if layer.beneath and not is_reviewed(layer)]


def rival_overrides(reviews: list[Review]) -> Iterator[Problem]:
    """Where two layers that do not know of each other change the same thing. No lock can record that."""
    for lower, higher in itertools.combinations(reviews, 2):
        if lower.layer.name in higher.layer.beneath:
            continue
        for one, other in itertools.product(higher.overrides.all, lower.overrides.all):
            meet = one.period.overlap(other.period) and (
                one.region == other.region or not (one.region and other.region)
            )
            keys = (one.is_of_substance and other.is_of_substance) or one.wording.keys() & other.wording.keys()
            if one.thing == other.thing and meet and keys:
                message = f"The layer {lower.layer.name} also writes {one.thing}, at {other.place}."
                hint = f"Add it to the `over` of {higher.layer.name}, so that its changes are reviewed there."
                yield Problem("rival", message, one.place, hint)
