"""What a layer's keeper must look at after the rules beneath it have changed."""

from typing import Any, NamedTuple

from recupera.errors import InputError, Place, Problem
from recupera.rules.layers import MANIFEST
from recupera.rules.loading.loader import Loader
from recupera.rules.review.overrides import Twin
from recupera.rules.review.review import Review, Shift, unreviewed_layers
from recupera.rules.review.texts import DatedText, dates_of
from recupera.rules.tree import RuleTree


class LayerStatus(NamedTuple):
    """`faults` keep the layer from loading, beyond its `twins`. `lower` are the layers beneath that await a review."""

    review: Review
    twins: list[Twin]
    faults: list[Problem]
    lower: list[str]

    @property
    def is_sound(self) -> bool:
        """Whether nothing is left to do that --accept cannot settle."""
        return not (self.twins or self.faults or self.lower)

    def to_json(self) -> dict[str, Any]:
        layer = self.review.layer
        return {
            "layer": {"name": layer.name, "version": layer.version},
            "changed": list(map(self._shift_json, self.review.shifts)),
            "taken": [
                {**twin.thing._asdict(), "own": self.where(twin.place), "beneath": self.where(twin.other)}
                for twin in self.twins
            ],
            "faults": [
                fault._replace(place=fault.place and self.review.tree.located(fault.place)).to_json()
                for fault in self.faults
            ],
            "unreviewed_beneath": self.lower,
        }

    def where(self, place: Place) -> str:
        return str(self.review.tree.located(place)._replace(column=0))

    def _shift_json(self, shift: Shift) -> dict[str, Any]:
        def listed(texts: list[DatedText]) -> list[dict[str, Any]]:
            return [{**dates_of(days), "text": text} for days, text in texts]

        return {
            **shift.thing._asdict(),
            "region": shift.region or None,
            "state": shift.state,
            "old": None if shift.old is None else listed(shift.old),
            "new": listed(shift.new),
            "own": [
                {**dates_of(one.period), "text": one.own, "place": self.where(one.place)} for one in shift.overrides
            ],
        }


def review_of(folder: str) -> Review:
    tree = RuleTree.read(folder)
    if not tree.layers[-1].version:
        message = f"This is a whole tree: it has no {MANIFEST}, and nothing stands beneath it."
        hint = f"`recupera upgrade {folder} -o NEW` makes a layer of its changes."
        raise InputError(Problem("bad-value", message, Place(folder), hint))
    if not tree.layers[-1].beneath:
        raise InputError(Problem("bad-value", "This layer stands over nothing.", Place(folder)))
    return Review(tree)


def status_of(folder: str) -> LayerStatus:
    review = review_of(folder)
    tree, twins = review.tree, review.overrides.twins()
    loader = Loader(tree)
    for region in tree.regions:
        loader.ruleset(region)
    # A name that means two things breaks every rule that uses it, and saying so would mislead.
    faults = [] if twins else list(dict.fromkeys(loader.problems))
    lower = [
        layer.folder
        for layer in tree.layers[:-1]
        if layer.beneath and layer.name in unreviewed_layers(tree.up_to(layer))
    ]
    return LayerStatus(review, twins, faults, lower)
