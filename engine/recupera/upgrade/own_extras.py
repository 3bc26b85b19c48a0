"""Finds a user's edits to the files of a release that hold no rules: forms, synonyms, drawings and example cases."""

from collections.abc import Iterator, Mapping
from typing import Any

from recupera.errors import Problem, RecuperaError
from recupera.files import words
from recupera.rules.document import parse_yaml, to_plain
from recupera.rules.review.texts import as_yaml
from recupera.rules.tree import FORM_SUFFIX, is_rule_file
from recupera.upgrade.own_rules import added_comments, unplaced
from recupera.upgrade.releases import is_same


class OwnExtras:
    """`files` are those of the layer, and `unplaced` what they cannot say. Schemas are written afresh."""

    def __init__(self, release: Mapping[str, bytes], copy: Mapping[str, bytes]) -> None:
        self.files: dict[str, bytes] = {}
        self.unplaced: list[Problem] = []
        paths = [path for path in {**release, **copy} if not (is_rule_file(path) or path.endswith(".schema.json"))]
        for path in (path for path in paths if not is_same(release.get(path), copy.get(path))):
            is_merged = path.endswith(FORM_SUFFIX) or (path.startswith(words.FOLDER) and path.endswith(".yaml"))
            if path in release and is_merged and path in copy:
                self._merge(path, release[path], copy[path])
            elif path in copy:
                self.files[path] = copy[path]
            elif is_merged and any(other.startswith(path.rpartition("/")[0]) for other in copy):
                self.unplaced.append(unplaced(path, "This file was deleted. A layer cannot take it away."))
        # An own case may read a shipped table that lies beside it.
        cases = b"\n".join(data for path, data in self.files.items() if path.startswith("examples/"))
        beside = (path for path in paths if path.startswith("examples/") and not path.endswith(".yaml"))
        self.files |= {path: copy[path] for path in beside if path in copy and path.split("/")[-1].encode() in cases}

    def _merge(self, path: str, old: bytes, new: bytes) -> None:
        """Only what differs. A file that cannot be read goes over whole, so that `check` says what is wrong."""
        try:
            nodes = [parse_yaml(data, path, []) for data in (old, new)]
        except RecuperaError:
            nodes = [None, None]
        before, after = (node and to_plain(node) for node in nodes)
        if not (isinstance(before, dict) and isinstance(after, dict)):
            self.files[path] = new
            return
        # A form or a verdict takes the place of the one beneath as a whole, while words add to those beneath.
        depth = 2 if path.endswith(FORM_SUFFIX) else 3
        own = {key: value for key in ("title", "lead") if (value := after.get(key)) != before.get(key) and value}
        own = (_added(before, after, depth) or {}) | own
        if own:
            self.files[path] = (added_comments(path, old, new) + as_yaml(own)).encode()
        if lost := list(_deleted(before, after, depth)):
            self.unplaced.append(unplaced(path, f"A layer cannot take these away: {'; '.join(lost)}."))


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def _added(old: Any, new: Any, depth: int) -> Any:
    """The keys of mappings down to `depth` levels, and the items of lists, that are new or differ."""
    if isinstance(new, dict) and isinstance(old, dict) and depth:
        return {key: part for key, value in new.items() if (part := _added(old.get(key), value, depth - 1))}
    if isinstance(new, list):
        return [item for item in new if item not in _as_list(old)]
    return new if new != old else None


def _deleted(old: Any, new: Any, depth: int, name: str = "") -> Iterator[str]:
    """An item of a list is still there if one has its label, or if it has none and any item is new."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items() if depth else ():
            yield from _deleted(value, new.get(key), depth - 1, f"{name} {key}".strip())
    elif isinstance(old, list):
        items = _as_list(new)
        kept = [item.get("label", len(items) >= len(old)) if isinstance(item, dict) else item for item in items]
        for index, item in enumerate(old, 1):
            if item not in items and (item.get("label", True) if isinstance(item, dict) else item) not in kept:
                yield f"{name}: {item if isinstance(item, str) else f'item {index}'}"
    elif old and not new:
        yield name
