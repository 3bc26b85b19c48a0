"""What the files of one layer override, and what stands beneath that."""

import functools
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from recupera.errors import Place
from recupera.rules import forms
from recupera.rules.layers import inner_path
from recupera.rules.loading.corrections import id_of
from recupera.rules.loading.entries import period_of
from recupera.rules.loading.loader import Loader
from recupera.rules.loading.overlay import Overlay
from recupera.rules.loading.patches import keys_of
from recupera.rules.loading.schema import WORDING
from recupera.rules.loading.timeline import Draft
from recupera.rules.model import Period, Translations
from recupera.rules.review.texts import GROUPS, REGION_KEYS, DatedText, Thing, drafts_of, joined, plain, wordings_of
from recupera.rules.shapes import Record
from recupera.rules.tree import RuleTree

_DECLARED = ("date", "alternatives", "datasheet", "list")
_DECLARED_WORDING = (*WORDING, "title", "evidence")


class Override(NamedTuple):
    """One change that a layer makes. A correction of the shared text has no `region`.

    `own` is the change as it was typed. `wording` are the keys of mere wording that it writes, each with its languages
    if it has only some. One that `declares` would stand by itself if nothing were beneath it.
    """

    thing: Thing
    region: str
    period: Period
    place: Place
    own: dict[str, Any]
    wording: dict[str, tuple[str, ...]]
    is_of_substance: bool
    declares: bool = False

    def seen_in(self, wordings: list[DatedText]) -> list[DatedText]:
        """The part of a text that matters to it: its days, the wording that it writes, and any substance."""

        def part(text: dict[str, Any]) -> Iterator[tuple[str, Any]]:
            for key, value in text.items():
                if self.wording.get(key) and isinstance(value, dict):
                    yield key, {lang: words for lang, words in value.items() if lang in self.wording[key]}
                elif key in self.wording or (self.is_of_substance and key not in _DECLARED_WORDING):
                    yield key, value

        overlaps = ((one.period.overlap(self.period), one.text) for one in wordings)
        return joined(DatedText(days, dict(part(text))) for days, text in overlaps if days)


class Twin(NamedTuple):
    """A name or an id that a layer declares at `place`, and the rules beneath it at `other`."""

    thing: Thing
    place: Place
    other: Place


class _WithoutOwnRules(Loader):
    """Of the highest layer it keeps only what decides which lower files a region has."""

    def record(self, path: str) -> Record:
        record, is_own = super().record(path), self.tree.rank_of(path) == len(self.tree.layers) - 1
        return record.only("extends", "include", "title", "from", "until") if is_own else record


class Overrides:
    """Those of the highest layer of a tree, which need not load.

    `declared` are the things that the layer brings itself, and `names` those of all things in the tree.
    """

    def __init__(self, tree: RuleTree) -> None:
        self.tree, self._loader, self._lower = tree, Loader(tree), _WithoutOwnRules(tree)
        self._lower_drafts = functools.cache(lambda region: drafts_of(self._lower.overlay(region)))
        paths = [path for path in tree.files if self._is_own(path)]
        found = [one for path in paths for one in self._in_file(path)]
        for key, form in self._forms(-1).items():
            found.append(_patch(Thing("form", key), "", Period(), form)._replace(declares=True))
        drafts = [item for region in tree.regions for item in self._drafts(region).items()]
        self.declared = list(dict.fromkeys(thing for thing, own in drafts if self._has(own)))
        self.names = {*tree.regions, *(thing.name for thing, _ in drafts), *(one.thing.name for one in found)}
        # An act may well amend the layer's own law.
        self.all = [one for one in found if one.declares or one.thing not in self.declared or self.beneath(*one[:2])]
        self.is_complete = self._loader.unreadable.isdisjoint(tree.files)

    def _is_own(self, path: str) -> bool:
        return self.tree.rank_of(path) == len(self.tree.layers) - 1

    def _has(self, drafts: list[Draft]) -> bool:
        return any(self._is_own(draft.original.place.file) for draft in drafts)

    def _drafts(self, region: str) -> dict[Thing, list[Draft]]:
        return drafts_of(self._overlays[region])

    @functools.cached_property
    def _overlays(self) -> dict[str, Overlay]:
        return {region: self._loader.overlay(region) for region in self.tree.regions}

    def _forms(self, rank: int) -> dict[str, Record]:
        folder = self.tree.layers[rank].folder
        files = forms.form_files(Path(folder, forms.FOLDER), []).values() if folder else ()
        return {key: form for file in files for key, form in file.get("forms", {}).items()}

    def _in_file(self, path: str) -> Iterator[Override]:
        file, tree = self._loader.record(path), self.tree
        of_act = tree.region_of_act(path)
        region = of_act or next((name for name in tree.regions if path in tree.files_of(name)), "")
        if not region and not inner_path(path).startswith("equations/"):
            return
        period = period_of(file, []) if of_act else Period()

        def days(record: Any) -> Period:
            return (isinstance(record, Record) and period_of(record, []).overlap(period)) or period

        if region and not of_act:
            heading = file.only(*REGION_KEYS)
            yield _patch(Thing("region", region), region, period, heading, wording=REGION_KEYS)._replace(declares=True)
        for patch in file.get("replace", ()):
            is_repeal = patch.keys() == {"id", "until"}
            one = _patch(Thing("entry", patch["id"]), region, period if is_repeal else days(patch), patch)
            yield one._replace(is_of_substance=True) if is_repeal else one
        for item in file.get("remove", ()):
            yield Override(Thing("entry", id_of(item)), region, days(item), item.place, {"remove": "yes"}, {}, True)
        for name, patch in file.get("amend", {}).items():
            yield _patch(Thing("quantity", name), region, period, patch)._replace(place=file["amend"].places[name])
        for item in file.get("substitute", ()):
            own = {"substitute": plain(item.only("number", "by"))}
            for name, place in item["in"]:
                known = self._overlays[region].declared.keys() - {one.name for one in self._overlays[region].entries}
                yield Override(
                    Thing("quantity" if name in known else "entry", name), region, period, place, own, {}, True
                )
        for key, patch in file.get("sources", {}).items():
            yield _patch(Thing("source", key), region, period, patch, wording=tuple(patch))._replace(declares=True)
        named = [(kind, key, one) for kind in _DECLARED for key, one in file.get(GROUPS[kind], {}).items()]
        for kind, key, record in [*named, *(("erratum", one["code"], one) for one in file.get("errata", ()))]:
            yield _patch(Thing(kind, key), region, period, record, _DECLARED_WORDING)._replace(declares=True)

    def beneath(self, thing: Thing, region: str) -> list[DatedText]:
        """What the lower layers say of a thing in a region, or in any if none is named."""
        if thing.kind == "form":
            lower = (self._forms(rank).get(thing.name) for rank in reversed(range(len(self.tree.layers) - 1)))
            return [DatedText(Period(), plain(form)) for form in lower if form][:1]
        if thing.kind == "region":
            files = [self._loader.record(path) for path in self.tree.files_of(region) if not self._is_own(path)]
            keys = {key: value for file in files for key, value in plain(file.only(*REGION_KEYS)).items()}
            return [DatedText(Period(), keys)] if files else []
        drafts = (self._lower_drafts(name).get(thing, ()) for name in ([region] if region else self.tree.regions))
        return joined(wording for own in drafts for wording in wordings_of(thing, own))

    def twins(self) -> list[Twin]:
        """The quantities and entries that a region would get both from the layer and from beneath it."""
        pairs: list[tuple[Thing, Place, Place]] = []
        for region, overlay in self._overlays.items():
            pairs += ((Thing("quantity", name), one, other) for name, one, other in overlay.declared_twice)
            for thing, drafts in self._drafts(region).items():
                own = [draft for draft in drafts if self._has([draft])] if thing.kind == "entry" else []
                meeting = ((one, other) for one in own for other in drafts if one.period.overlap(other.period))
                pairs += ((thing, one.original.place, other.original.place) for one, other in meeting)
        found: dict[Thing, Twin] = {}
        for thing, *places in pairs:
            other, place = sorted(places, key=lambda place: self._is_own(place.file))
            if self._is_own(place.file) and not self._is_own(other.file):
                found.setdefault(thing, Twin(thing, place, other))
        return list(found.values())


def _patch(thing: Thing, region: str, days: Period, patch: Record, wording: tuple[str, ...] = WORDING) -> Override:
    keys = frozenset(patch) if thing.kind == "region" else keys_of(patch)
    is_of_substance = not keys.issubset(wording)
    texts = {key: patch[key] for key in keys.intersection(wording, patch)}
    partial = {
        key: tuple(text) for key, text in texts.items() if isinstance(text, Translations) and not is_of_substance
    }
    own = {key: value for key, value in plain(patch).items() if key not in ("id", "code")}
    return Override(thing, region, days, patch.place, own, dict.fromkeys(texts, ()) | partial, is_of_substance)
