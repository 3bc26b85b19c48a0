"""A quantity over fixed keys, named as a whole: its items, and a value for each."""

from collections.abc import Iterable, Mapping
from typing import Any

from recupera.errors import InputError, Problem, quoted, suggest

Keyed = Mapping[str, tuple[str, ...]]  # the names of the items, by the name of the whole


def items_of(keyed: Keyed, names: Iterable[str]) -> tuple[str, ...]:
    """The names, with each whole replaced by its items."""
    return tuple(dict.fromkeys(item for name in names for item in keyed.get(name, (name,))))


def spread(keyed: Keyed, values: Mapping[str, Any]) -> dict[str, Any]:
    """The values by item. That of a whole is a mapping by key, a list in the order of the keys, or one for all.

    >>> spread({"x": ("x.a", "x.b")}, {"x": [1, 2], "y": 3})
    {'x.a': 1, 'x.b': 2, 'y': 3}
    """
    found: dict[str, Any] = {}
    for name, value in values.items():
        for item, own in _by_item(name, keyed[name], value) if name in keyed else [(name, value)]:
            if own is not None and found.get(item) is not None:
                message = f"{item} is given twice: by itself, and under {item.partition('.')[0]}."
                raise InputError(Problem("duplicate-key", message, None, "Keep one of them.", (item, name)))
            if own is not None or item not in found:
                found[item] = own
    return found


def _by_item(name: str, items: tuple[str, ...], value: Any) -> Iterable[tuple[str, Any]]:
    keys = [item.partition(".")[2] for item in items]
    if isinstance(value, Mapping):
        for key in value:
            if key not in keys:
                hint = suggest(str(key), keys, list_all=True)
                raise InputError(Problem("unknown-name", f"{name} has no key {quoted(key)}.", None, hint, (name,)))
        return [(f"{name}.{key}", own) for key, own in value.items()]
    if isinstance(value, str) or not hasattr(value, "__len__"):
        return [(item, value) for item in items]
    if len(value) != len(items):
        message = f"{name} needs {len(items)} values, for {', '.join(keys)}, but has {len(value)}."
        hint = f"To give only some, name them, as in {items[0]}."
        raise InputError(Problem("list-mismatch", message, None, hint, (name,), {"keys": keys}))
    return zip(items, value, strict=True)
