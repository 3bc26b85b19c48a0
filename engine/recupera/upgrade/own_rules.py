"""Finds a user's edits to the rule files of a release, and writes them as the files of a layer.

First the shared text is brought level, then each region, the parents first. What then still differs is reported.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from recupera.errors import Place, Problem
from recupera.rules.files import decode
from recupera.rules.layers import Layer
from recupera.rules.loading.loader import Loader
from recupera.rules.loading.overlay import Overlay, RegionFile
from recupera.rules.loading.schema import ENTRY_KEYS
from recupera.rules.model import Period
from recupera.rules.review.texts import GROUPS, REGION_KEYS, DatedText, Thing, as_yaml, plain, squeezed, texts_of
from recupera.rules.shapes import Record
from recupera.rules.tree import RuleTree
from recupera.upgrade.differences import Keys, differences, is_translated, patch_between, write_difference
from recupera.upgrade.releases import is_same

_COMMENT = re.compile(r"(?:^|\s)(#(?! yaml-language-server)\s*[^\s\d].*)")
# The keys of a file whose edits become the layer's, or else show when the two are compared.
_CARRIED = {
    *GROUPS.values(),
    *(f"{kind}s" for kind in ENTRY_KEYS),
    *REGION_KEYS,
    *("format", "source", "examples", "include", "results", "replace", "remove", "amend"),
}
_SharedTexts = dict[Thing, tuple[str, list[DatedText]]]  # each with its file


def unplaced(path: str, message: str, hint: str = "") -> Problem:
    return Problem("unplaced", message, Place(path), hint)


def added_comments(path: str, old: bytes, new: bytes) -> str:
    """As lines for the top of a file. They are a user's reasons, which no key can hold."""
    before, after = (_COMMENT.findall(decode(data, path)) for data in (old, new))
    return "".join(f"{comment.rstrip()}\n" for comment in after if comment not in before)


class OwnRules:
    """`files` are those of the layer, and `unplaced` what they cannot say, at paths inside the user's tree."""

    def __init__(self, release: RuleTree, copy: RuleTree) -> None:
        self._release, self._copy = release, copy
        self._old, self._new = Loader(release), Loader(copy)
        self._documents: dict[str, Keys] = {}
        shipped = [path for path in release.files if path.startswith("equations/")]
        old = _shared_texts(self._old, shipped)
        gone = old.keys() - _shared_texts(self._new, [path for path in shipped if path in copy.files]).keys()
        added = [path for path in copy.files if path not in release.files and not self._is_shipped_region(path)]
        # A new file that holds what has left a shipped one is a renamed or a split one, and not the user's own.
        moved = [path for path in added if path.startswith("equations/") and gone & {*_shared_texts(self._new, [path])}]
        self._whole = {path: copy.files[path] for path in added if path not in moved}
        self._edited = [path for path in copy.files if path not in self._whole and self._differs(path)]
        self._write_shared(old, _shared_texts(self._new, [p for p in copy.files if p in shipped or p in moved]))
        for region in sorted(release.regions.keys() & copy.regions.keys(), key=lambda one: len(self._new.lineage(one))):
            self._write_region(region)
        self._write_examples()
        self.files = self._layer_files()
        self.unplaced = list(dict.fromkeys([*self._remaining(), *self._deleted_examples(), *self._other_edits()]))

    def _is_shipped_region(self, path: str) -> bool:
        return any(self._copy.regions.get(region) == path for region in self._release.regions)

    def _differs(self, path: str) -> bool:
        return not is_same(self._release.files.get(path), self._copy.files[path])

    def _document(self, path: str) -> Keys:
        return self._documents.setdefault(path, {})

    def _write_shared(self, old: _SharedTexts, new: _SharedTexts) -> None:
        for thing in old | new:
            (path, before), (own_path, after) = old.get(thing, ("", [])), new.get(thing, ("", []))
            write_difference(self._document(path or own_path), thing, before, after)

    def _write_region(self, region: str) -> None:
        """Own acts are left out on both sides. They go into the layer as they are, and apply after its corrections."""
        path = self._copy.regions[region]
        before, after, document = self._old.region_record(region), self._new.record(path), self._document(path)
        heading = patch_between(*(plain(record.only(*REGION_KEYS)) for record in (before, after)))
        document |= {key: value for key, value in heading.items() if key != "drop"}
        known = [typed.text for typed in before.get("include", ())]
        if included := [typed.text for typed in after.get("include", ()) if typed.text not in known]:
            document["include"] = included
        if after.get("results") and after["results"] != before.get("results"):
            document["results"] = after["results"]
        own_acts = [path for path in self._whole if self._copy.region_of_act(path)]
        files = {path: data for path, data in self._copy.files.items() if path not in own_acts}
        wanted = texts_of(Loader(RuleTree(files)).overlay(region))
        found = texts_of(self._layered(without=own_acts).overlay(region))
        for thing in wanted | found:
            write_difference(document, thing, found.get(thing, []), wanted.get(thing, []))

    def _write_examples(self) -> None:
        """One whose values were changed becomes the layer's own. `check` sets the shipped one aside if it fails."""
        known = [squeezed(one) for _, one in _examples(self._old, self._release.files)]
        for path, example in _examples(self._new, self._edited):
            if squeezed(example) not in known and not self._copy.region_of_act(path):
                self._document(path).setdefault("examples", []).append(example)

    def _layer_files(self) -> dict[str, bytes]:
        files = dict(self._whole)
        for path in dict.fromkeys([*self._documents, *self._edited]):
            document = {key: value for key, value in self._documents.get(path, {}).items() if value}
            comments = added_comments(path, self._old_text(path), self._copy.files.get(path, b""))
            if (document or comments) and not self._copy.region_of_act(path):
                record = (self._new if path in self._copy.files else self._old).record(path)
                is_titled = not document.keys() <= {"replace", "remove", "amend", "examples"}
                head = {"format": record.get("format", "1"), **(plain(record.only("title")) if is_titled else {})}
                files[path] = (comments + as_yaml(head | document)).encode()
        return files

    def _old_text(self, path: str) -> bytes:
        """Of a file that was renamed or split, any shipped one may be the origin."""
        return self._release.files.get(path) or b"\n".join(self._release.files.values())

    def _layered(self, without: Iterable[str] = ()) -> Loader:
        own = {f"own:{path}": data for path, data in self._layer_files().items() if path not in without}
        return Loader(RuleTree(self._release.files | own, [Layer("", ""), Layer("own", "", "1", ("",))]))

    def _remaining(self) -> Iterator[Problem]:
        """What the release with the layer over it says otherwise than the copy."""
        layered, reported, kept = self._layered(), set[Thing](), list[str]()
        for region in self._release.regions.keys() - self._copy.regions.keys():
            message = f"The region {region} was deleted. A layer cannot take a region away."
            yield unplaced(self._release.regions[region], message)
        for region in sorted(self._copy.regions, key=lambda one: len(self._new.lineage(one))):
            path, (ours, theirs) = self._copy.regions[region], (one.overlay(region) for one in (self._new, layered))
            wanted, found = texts_of(ours), texts_of(theirs)
            apart = [one for one in wanted | found if _lacking(found.get(one, []), wanted.get(one, []))]
            apart = [thing for thing in apart if thing not in reported]
            reported.update(apart)
            if deleted := [thing.name for thing in apart if thing not in wanted]:
                yield unplaced(path, f"A layer cannot delete a declaration, so {region} keeps {', '.join(deleted)}.")
            for thing in (thing for thing in apart if thing in wanted):
                days, before, after = _lacking(found.get(thing, []), wanted[thing])[0]
                patch = patch_between(before or {}, after or {})
                keys = ", ".join([*(key for key in patch if key != "drop"), *patch.get("drop", ())])
                message = f"In {region}, the edit to {thing} could not be carried over whole: {keys} {days}".rstrip()
                yield unplaced(path, f"{message}.", "Make it again in the layer.")
            if results := [name for name in theirs.result_places if name not in {*ours.result_places, *kept}]:
                kept += results
                yield unplaced(path, f"A layer cannot take headline results away: {', '.join(results)}.")
            lost = layered.region_record(region).only(*REGION_KEYS).keys() - self._new.record(path).keys()
            if lost:
                yield unplaced(path, f"A layer cannot delete a region's {' or '.join(sorted(lost))}.", "Give a value.")

    def _deleted_examples(self) -> Iterator[Problem]:
        kept = [example for _, example in _examples(self._new, self._copy.files)]
        names, inputs = {one.get("name") for one in kept} - {None}, [one.get("given") for one in kept]
        deleted: dict[str, list[str]] = {}
        for path, example in _examples(self._old, self._release.files):
            if example.get("name") not in names and example.get("given") not in inputs:
                deleted.setdefault(path, []).append(example.get("name", "one without a name"))
        for path, own in deleted.items():
            hint = "They still run, and `check` sets aside those that the layer outdates."
            yield unplaced(path, f"A layer cannot delete examples: {'; '.join(own)}.", hint)

    def _other_edits(self) -> Iterator[Problem]:
        for path in (path for path in self._edited if path in self._release.files):
            if self._copy.region_of_act(path):
                message = "This shipped act was edited. Only what that changes in the rules was carried over."
                yield unplaced(path, message, "Its title, notes and examples stay as shipped.")
                continue
            before, after = (squeezed(plain(side.record(path))) for side in (self._old, self._new))
            for key in (key for key in before | after if key not in _CARRIED and before.get(key) != after.get(key)):
                yield unplaced(path, f"A layer cannot change the `{key}` of a file beneath it.")


def _lacking(found: list[DatedText], wanted: list[DatedText]) -> list[tuple[Period, Keys | None, Keys | None]]:
    """Where they differ in more than the languages that a layer keeps of a text that it corrects."""

    def is_kept(value: Any, own: Any) -> bool:
        texts = own if isinstance(own, dict) else {"en": own}
        return squeezed(value) == squeezed(own) or (is_translated(value) and texts.items() <= value.items())

    return [
        (days, before, after)
        for days, before, after in differences(found, wanted)
        if before is None
        or after is None
        or not all(is_kept(before.get(key), after.get(key)) for key in before | after)
    ]


def _shared_texts(loader: Loader, paths: list[str]) -> _SharedTexts:
    """What these files under equations/ declare, before any region departs from it."""
    found: _SharedTexts = {}
    for path in paths:
        overlay = Overlay(loader.tree, loader.record, [])
        overlay.add(loader.record(path), RegionFile("", Record(Place(""))))
        for thing, texts in texts_of(overlay).items():
            found.setdefault(thing, (path, []))[1].extend(texts)
    return found


def _examples(loader: Loader, paths: Iterable[str]) -> Iterator[tuple[str, Any]]:
    return ((path, plain(example)) for path in paths for example in loader.record(path).get("examples", ()))
