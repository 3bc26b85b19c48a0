"""Writes how one text of a thing differs from another as the keys of a layer's file."""

from collections.abc import Iterator
from typing import Any

from recupera.catalogue import LANGUAGES
from recupera.rules.loading.entries import BODIES
from recupera.rules.loading.patches import OF_THE_TYPE
from recupera.rules.loading.schema import WORDING
from recupera.rules.model import Period
from recupera.rules.review.texts import GROUPS, DatedText, Thing, dates_of, joined, squeezed

Keys = dict[str, Any]


def differences(old: list[DatedText], new: list[DatedText]) -> Iterator[tuple[Period, Keys | None, Keys | None]]:
    """Each stretch of days on which the two differ, with the text of each. None is no text."""
    for days in Period().split(one.period for one in (*old, *new)):
        before, after = (next((one.text for one in own if one.period.covers(days.start)), None) for own in (old, new))
        if squeezed(before) != squeezed(after):
            yield days, before, after


def write_difference(file: Keys, thing: Thing, old: list[DatedText], new: list[DatedText]) -> None:
    """Adds to a file what turns `old` into `new`. It leaves out what no layer can say, such as to undeclare a name."""
    found = list(differences(old, new))
    if thing.kind == "entry":
        _write_entry(file, thing.name, found)
        return
    if len(found) != 1 or found[0][0] != Period() or found[0][2] is None:
        return
    _, before, after = found[0]
    assert after is not None
    patch = {key: value for key, value in patch_between(before or {}, after).items() if key != "drop"}
    if thing.kind == "erratum":
        file.setdefault("errata", []).append({"code": thing.name, **patch})
    elif thing.kind == "quantity" and before is not None:
        file.setdefault("amend", {})[thing.name] = patch_between(before, after)
    elif patch or thing.kind == "datasheet":
        file.setdefault(GROUPS[thing.kind], {})[thing.name] = after if thing.kind == "datasheet" else patch


def _write_entry(file: Keys, entry_id: str, found: list[tuple[Period, Keys | None, Keys | None]]) -> None:
    changes: dict[str, list[DatedText]] = {}
    for days, before, after in found:
        if before is not None and after is not None and before["kind"] == after["kind"]:
            changes.setdefault("replace", []).append(DatedText(days, patch_between(before, after)))
            continue
        if before is not None:
            changes.setdefault("remove", []).append(DatedText(days, {}))
        if after is not None:
            keys = {key: value for key, value in after.items() if key != "kind"}
            changes.setdefault(after["kind"] + "s", []).append(DatedText(days, keys))
    for group, own in changes.items():
        for days, keys in joined(own):
            item = {"id": entry_id, **dates_of(days), **keys}
            file.setdefault(group, []).append(item if len(item) > 1 else entry_id)


def is_translated(value: Any) -> bool:
    return isinstance(value, dict) and value.keys() <= set(LANGUAGES)


def patch_between(old: Keys, new: Keys) -> Keys:
    """Just the keys that differ, and of corrected wording just the languages. `patches` reads it back."""
    changed = [key for key in new if squeezed(new[key]) != squeezed(old.get(key))]
    dropped = [key for key in old if key not in new]
    if {*changed} & {*BODIES, "gives"}:  # these go together, and take the place of all the others
        changed += (key for key in (*BODIES, "gives") if key in new)
        dropped = [key for key in dropped if key not in (*BODIES, "gives")]
    if ("choices" in old, old.get("type")) != ("choices" in new, new.get("type")):
        changed += (key for key in OF_THE_TYPE if key in new)
    patch = {key: value for key, value in new.items() if key in changed}
    if all(key in WORDING or is_translated(patch.get(key)) for key in (*patch, *dropped)):
        for key, text in patch.items():
            before = old[key] if is_translated(old.get(key)) else {"en": old[key]} if key in old else {}
            if is_translated(text) and before.keys() <= text.keys():
                patch[key] = {lang: words for lang, words in text.items() if words != before.get(lang)}
            elif is_translated(text):
                dropped.append(key)
    return patch | ({"drop": dropped} if dropped else {})
