"""What the files under a layer's equations/ change in the text beneath, for every region that has it."""

from collections.abc import Callable, Iterator

from recupera.errors import Place, Problem, quoted, suggest
from recupera.rules.layers import inner_path
from recupera.rules.loading.schema import ENTRY_KEYS
from recupera.rules.shapes import Record, Typed
from recupera.rules.tree import RuleTree

_KEYS = ("replace", "remove", "amend")


def id_of(change: Record | Typed) -> str:
    """The entry that an item of `replace` or `remove` names."""
    return change.text if isinstance(change, Typed) else str(change["id"])


def _declared(file: Record) -> tuple[set[str], set[str]]:
    """The ids of its entries, and the names of its quantities."""
    return {entry["id"] for kind in ENTRY_KEYS for entry in file.get(kind + "s", ())}, set(file.get("quantities", ()))


def _named(file: Record) -> list[tuple[int, str, Place]]:
    """What its corrections name: 0 and an id, or 1 and a quantity."""
    ids = [(0, id_of(one), one.place) for key in ("replace", "remove") for one in file.get(key, ())]
    return ids + [(1, name, file["amend"].places[name]) for name in file.get("amend", ())]


class Corrections:
    """Those of one region. Each waits until a lower layer's file declares what it names.

    `without_rules` are the files that declare nothing, and which no region need include.
    """

    def __init__(self, tree: RuleTree, read: Callable[[str], Record]) -> None:
        self._tree, self._read = tree, read
        paths = [path for path in tree.files if tree.rank_of(path) and inner_path(path).startswith("equations/")]
        self.files = {path: read(path) for path in paths if _named(read(path))}
        self.without_rules = [path for path in paths if read(path).keys() <= {*_KEYS, "format", "title", "source"}]
        self._made: set[Place] = set()

    @property
    def made(self) -> list[str]:
        """The files whose corrections have all been made. What else they hold goes with those."""
        return [path for path, own in self.files.items() if self._made.issuperset(one[2] for one in _named(own))]

    def due_after(self, file: Record) -> Iterator[Record]:
        """Of each correcting file, the part that names what this file declares."""
        ids, names = _declared(file) if self.files else ((), ())
        for path, own in self.files.items():
            if self._tree.rank_of(path) <= self._tree.rank_of(file.place.file):
                continue
            due, amend = Record(own.place), own.get("amend", Record(own.place))
            for key in ("replace", "remove"):
                due[key] = [one for one in own.get(key, ()) if id_of(one) in ids and one.place not in self._made]
                self._made.update(one.place for one in due[key])
            due["amend"] = amend.only(*names)
            self._made.update(amend.places[name] for name in due["amend"])
            yield due

    def unknown(self) -> Iterator[Problem]:
        """Those that name what no region has beneath them. A misspelt one must not pass for another region's."""
        for path, own in self.files.items():
            lower = [other for other in self._tree.files if self._tree.rank_of(other) < self._tree.rank_of(path)]
            for group, name, place in (one for one in _named(own) if one[2] not in self._made):
                likeliest = sorted(lower, key=lambda other: name.encode() not in self._tree.files[other])
                if not any(name in _declared(self._read(other))[group] for other in likeliest):
                    hint = suggest(name, (known for other in lower for known in _declared(self._read(other))[group]))
                    message = f"There is no {('entry', 'quantity')[group]} {quoted(name)} beneath this layer."
                    code = ("unknown-id", "unknown-name")[group]
                    yield Problem(code, message, place, hint or "Correct or delete it.")
