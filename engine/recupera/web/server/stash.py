"""Keeps for a while what is too large for an address: long lists, uploads and their results."""

import hashlib
import pickle
import threading
from typing import Any, TypeVar

from flask import abort

from recupera.inputs.reader import read_value
from recupera.rules.model import Quantity, Value

T = TypeVar("T")
_MOST_BYTES = 300_000_000


class Stash:
    """Keeps things under a digest of their contents. What was used longest ago goes first."""

    def __init__(self) -> None:
        self._items: dict[str, tuple[Any, int]] = {}
        self._lock = threading.Lock()

    def put(self, item: Any) -> str:
        data = pickle.dumps(item)
        key = hashlib.sha256(data).hexdigest()[:24]
        with self._lock:
            self._items.pop(key, None)
            self._items[key] = item, len(data)
            total = sum(size for _, size in self._items.values())
            while total > _MOST_BYTES and len(self._items) > 1:
                total -= self._items.pop(next(iter(self._items)))[1]
        return key

    def find(self, key: str) -> Any:
        with self._lock:
            if key not in self._items:
                return None
            self._items[key] = self._items.pop(key)
            return self._items[key][0]

    def get(self, key: str, kind: type[T]) -> T:
        return item if isinstance(item := self.find(key), kind) else abort(404)


class StashedList(list[str]):
    """A long list as typed. It is read once, and not again with each key that the user presses."""

    name = key = ""
    _read: tuple[Quantity, Value] | None = None

    @classmethod
    def kept(cls, name: str, items: list[str], stash: Stash) -> "StashedList":
        column = cls(items)
        column.name = name
        column.key = stash.put(column)
        return column

    def value(self, quantity: Quantity) -> Value:
        read = self._read
        if read is None or read[0] is not quantity:
            self._read = read = quantity, read_value(quantity, list(self))
        return read[1]

    def __getstate__(self) -> dict[str, str]:
        return {"name": self.name, "key": self.key}
