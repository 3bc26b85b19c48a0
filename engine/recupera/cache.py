"""Compiled results on disk. A cache that is damaged, foreign or unwritable costs time and nothing else."""

import contextlib
import functools
import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Sequence
from typing import Any, TypeVar, cast

T = TypeVar("T")
PACKAGE_FOLDER = os.path.dirname(os.path.abspath(__file__))
_FILES_KEPT = 60


def cache_folder() -> str:
    if chosen := os.environ.get("RECUPERA_CACHE"):
        return chosen
    import platformdirs

    return platformdirs.user_cache_dir("recupera", appauthor=False)


@functools.cache
def _engine_digest() -> bytes:
    """Covers the interpreter and all code and words that decide what a cache file holds."""
    digest = hashlib.sha256(sys.version.encode())
    paths = [os.path.join(PACKAGE_FOLDER, name) for name in ("catalogue.py", "errors.py", "limits.py", "units.py")]
    stages = ("language", "rules", "rules/loading", "rules/review", "compile", "backends", "words", "gazette", "proof")
    for stage in stages:
        paths += sorted(entry.path for entry in os.scandir(os.path.join(PACKAGE_FOLDER, stage)) if entry.is_file())
    for path in paths:
        with open(path, "rb", buffering=0) as file:
            digest.update(file.read())
    return digest.digest()


def cached(key: str, build: Callable[[], T]) -> T:
    name = hashlib.sha256(_engine_digest() + os.fsencode(key)).hexdigest()[:40]
    path = os.path.join(cache_folder(), name + ".cache")
    with contextlib.suppress(OSError), open(path, "rb", buffering=0) as file:
        checksum, payload = file.read(32), file.read()
        # A pickle can run code, so one that another user could have planted is not opened.
        own = not hasattr(os, "getuid") or os.fstat(file.fileno()).st_uid == os.getuid()
        if own and checksum == _checksum(name, payload):
            return cast(T, pickle.loads(payload))
    value = build()
    with contextlib.suppress(OSError):
        payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        _write(path, _checksum(name, payload) + payload)
    return value


class Packed(Sequence[T]):
    """Items that a cache file holds, but that are unpickled only when one is asked for."""

    def __init__(self, items: Sequence[T]) -> None:
        self._payload = pickle.dumps(items, pickle.HIGHEST_PROTOCOL)

    @functools.cached_property
    def _items(self) -> Sequence[T]:
        return cast(Sequence[T], pickle.loads(self._payload))

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)


def _checksum(name: str, payload: bytes) -> bytes:
    digest = hashlib.sha256(name.encode())
    digest.update(payload)
    return digest.digest()


def _write(path: str, data: bytes) -> None:
    import tempfile

    folder = os.path.dirname(path)
    os.makedirs(folder, mode=0o700, exist_ok=True)
    handle, temporary = tempfile.mkstemp(dir=folder, suffix=".cache")
    with os.fdopen(handle, "wb") as file:
        file.write(data)
    os.replace(temporary, path)
    files = [entry for entry in os.scandir(folder) if entry.name.endswith(".cache")]
    for stale in sorted(files, key=lambda entry: entry.stat().st_mtime)[:-_FILES_KEPT]:
        os.remove(stale.path)
