"""What a record becomes under a patch, which holds just the keys that differ."""

from recupera.rules.layers import layer_of
from recupera.rules.loading.entries import BODIES
from recupera.rules.loading.schema import WORDING
from recupera.rules.model import Translations
from recupera.rules.shapes import Record

# What a quantity loses when it gets another type.
OF_THE_TYPE = ("type", "choices", "unit", "range", "default", "infinite")
_ADDRESS = ("id", "code", "from", "until")


def keys_of(patch: Record) -> frozenset[str]:
    """Those that it writes or drops."""
    return frozenset({*patch, *patch.get("drop", ())}.difference(_ADDRESS, ["drop"]))


def rewritten(patch: Record, old: Record) -> Record:
    return old.patched(patch)


def laid_over(patch: Record, old: Record) -> Record:
    """A layer that corrects wording in some languages keeps the others. New substance would outdate them."""
    record = old.patched(patch)
    if layer_of(patch.place.file):
        is_wording = all(key in WORDING or isinstance(patch.get(key), Translations) for key in keys_of(patch))
        for key, text in patch.items():
            if is_wording and isinstance(text, Translations) and key not in patch.get("drop", ()):
                record[key] = Translations({**old.get(key, {}), **text})
    return record


def replaced(patch: Record, old: Record) -> Record:
    """An entry."""
    record = laid_over(patch, old)
    if patch.keys() & BODIES:
        for key in {*BODIES, "gives"} - patch.keys():
            record.pop(key, None)
    # A new single formula also ends the erratum of the one that it replaces.
    parts = [record.get(key) for key in ("formula", "when", "holds")]
    parts += [part for case in record.get("cases", ()) for part in case.values()]
    if "erratum" not in patch and not any(isinstance(part, Record) for part in parts):
        record.pop("erratum", None)
    return record


def amended(patch: Record, old: Record) -> Record:
    """A quantity."""

    def kind(record: Record) -> str:
        return "choice" if "choices" in record else record.get("type", "number").replace("integer", "number")

    record = laid_over(patch, old)
    if patch.keys() & {"type", "choices"} and kind(patch) != kind(old):
        for key in OF_THE_TYPE - patch.keys():
            record.pop(key, None)
    return record


def relaid(patch: Record, old: Record) -> Record:
    """A data sheet. One with a title and rows is whole, and replaces it.

    The rows of any other wait under `changes`, since they may change rows of the sheet that this one extends.
    """
    if {"title", "rows"} <= patch.keys():
        return patch
    record = laid_over(patch, old)
    record.pop("remove", None)
    record["rows"] = old.get("rows", [])
    if patch.keys() & {"rows", "remove"}:
        record["changes"] = [*old.get("changes", ()), patch]
    return record
