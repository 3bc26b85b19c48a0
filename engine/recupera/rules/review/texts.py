"""What the rules say of each thing, as plain YAML values that can be stored, compared and written into a file.

>>> from recupera.rules.loading.loader import Loader
>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({"regions/here.yaml": b"quantities: {fee: {unit: EUR, default: 40, details: [tax]}}"})
>>> (version,) = texts_of(Loader(tree).overlay("here"))[Thing("quantity", "fee")]
>>> print(as_yaml(version.text), end="")
unit: EUR
default: 40
details: tax
"""

import datetime
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

import yaml

from recupera.rules.loading.overlay import Overlay
from recupera.rules.loading.timeline import Draft
from recupera.rules.model import Period
from recupera.rules.shapes import Record, Typed

# The key of a file under which each kind of thing is declared. Entries have several.
GROUPS = {
    "quantity": "quantities",
    "source": "sources",
    "date": "dates",
    "alternatives": "alternatives",
    "datasheet": "datasheets",
    "list": "lists",
    "erratum": "errata",
}
REGION_KEYS = ("label", "extends", "from", "until")
_ALWAYS_LISTS = ("choices", "keys", "columns")
_AS_TYPED = ("given", "expect")
_SHORT = 70  # characters that are written on one line


class Thing(NamedTuple):
    """`kind` is entry, region, form, or one of the GROUPS."""

    kind: str
    name: str

    def __str__(self) -> str:
        return self.name if self.kind == "entry" else f"the {self.kind} {self.name}"


class DatedText(NamedTuple):
    """The keys of a thing on some days. An entry's also say which `kind` it is."""

    period: Period
    text: dict[str, Any]


Texts = dict[Thing, list[DatedText]]


def plain(value: Any, key: str = "") -> Any:
    """Strings, lists and dicts that read as this value did."""
    if key in _AS_TYPED or value is None:
        return dict(value) if isinstance(value, dict) else value
    if isinstance(value, Typed):
        return " ".join(value.text.split())
    if isinstance(value, dict):
        is_one_text = not isinstance(value, Record) and value.keys() == {"en"}
        return value["en"] if is_one_text else {inner: plain(part, inner) for inner, part in value.items()}
    if isinstance(value, list):
        items = list(map(plain, value))
        return items[0] if len(items) == 1 and isinstance(items[0], str) and key not in _ALWAYS_LISTS else items
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def squeezed(value: Any) -> Any:
    """A plain value without its spaces, which mean nothing."""
    if isinstance(value, dict):
        return {key: squeezed(part) for key, part in value.items()}
    return list(map(squeezed, value)) if isinstance(value, list) else value and "".join(value.split())


def drafts_of(overlay: Overlay) -> dict[Thing, list[Draft]]:
    """The versions of each thing, the earliest first."""
    groups = {"entry": overlay.entries, "quantity": overlay.quantities}
    groups |= {kind: overlay.declarations[group] for kind, group in GROUPS.items() if group in overlay.declarations}
    found: dict[Thing, list[Draft]] = {}
    for kind, drafts in groups.items():
        for draft in drafts:
            found.setdefault(Thing(kind, draft.name), []).append(draft)
    return {thing: sorted(drafts, key=lambda draft: draft.period) for thing, drafts in found.items()}


def wordings_of(thing: Thing, drafts: Iterable[Draft]) -> list[DatedText]:
    def text(draft: Draft) -> dict[str, Any]:
        keys = {key: value for key, value in plain(draft.record).items() if key not in ("id", "code", "from", "until")}
        keys |= {"source": draft.source} if draft.source and "source" not in keys else {}
        return {"kind": draft.kind, **keys} if thing.kind == "entry" else keys

    return joined(DatedText(draft.period, text(draft)) for draft in drafts)


def texts_of(overlay: Overlay) -> Texts:
    return {thing: wordings_of(thing, drafts) for thing, drafts in drafts_of(overlay).items()}


def joined(wordings: Iterable[DatedText]) -> list[DatedText]:
    """By date. Those that say the same on days that meet or overlap become one."""
    result: list[DatedText] = []
    for one in sorted(wordings, key=lambda wording: wording.period):
        for index, other in enumerate(result):
            if (one.period.start - other.period.end).days <= 1 and squeezed(one.text) == squeezed(other.text):
                result[index] = other._replace(period=Period(other.period.start, max(one.period.end, other.period.end)))
                break
        else:
            result.append(one)
    return result


def dates_of(period: Period) -> dict[str, str]:
    """As the keys `from` and `until`."""
    ends = zip(("from", "until"), period, strict=True)
    return {key: day.isoformat() for key, day in ends if datetime.date.min < day < datetime.date.max}


class RuleDumper(yaml.SafeDumper):
    """Writes as people write rule files: no aliases, and lists indented."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


class _Dumper(RuleDumper):
    """Values are read as typed, so only text that would be taken for no value needs quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def represent_data(self, data: Any) -> Any:
        node = super().represent_data(data)
        if isinstance(node, yaml.CollectionNode):
            parts = data.values() if isinstance(data, dict) else data
            is_flat = not any(isinstance(part, dict) for part in parts)
            is_row = isinstance(data, list) and all(isinstance(part, str) and len(part) < _SHORT for part in data)
            node.flow_style = is_flat and (is_row or len(str(data)) < _SHORT)
        return node


_Dumper.add_implicit_resolver("tag:yaml.org,2002:null", re.compile(r"^(?:~|null|Null|NULL|)$"), [*"~nN", ""])


def as_yaml(document: dict[str, Any], width: int = 120) -> str:
    """Each key of the document starts a line."""
    node = _Dumper(None, sort_keys=False).represent_data(document)  # type: ignore[arg-type]
    node.flow_style = False
    return str(yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=width))
