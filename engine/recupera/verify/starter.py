"""Copies the shipped rules to a folder for editing, with their schemas and example cases."""

import contextlib
import os
import re
import shutil
from pathlib import Path

from recupera.errors import InputError, Place, Problem
from recupera.rules.layers import shipped_folder
from recupera.rules.tree import FOLDERS

_COPIED = {**{folder: folder for folder in FOLDERS}, "words": "words", "examples": "docs/examples"}
_SCHEMA_LINE = re.compile(rb"\A# yaml-language-server:.*\n")
_CASE_SCHEMA = b"# yaml-language-server: $schema=../equations/case.schema.json\n"


def copy_shipped(folder: str) -> None:
    """The folder may exist, but nothing in it is replaced. If a write fails, nothing of the copy is left."""
    if not folder.strip():
        raise InputError(Problem("bad-value", "The folder has no name.", None, "Write . for the working folder."))
    if os.path.lexists(folder) and not os.path.isdir(folder):
        raise InputError(Problem("unwritable", "This is not a folder.", Place(folder), "Choose another name."))
    taken = [name + "/" for name in _COPIED if os.path.lexists(os.path.join(folder, name))]
    if taken:
        message = f"The folder already holds {', '.join(taken)}. Nothing was written."
        raise InputError(Problem("exists", message, Place(folder), "Choose another folder."))
    with contextlib.ExitStack() as undo:
        try:
            for name, origin in _COPIED.items():
                target = Path(folder, name)
                target.mkdir(parents=True)
                undo.callback(shutil.rmtree, target, ignore_errors=True)
                _copy(Path(shipped_folder(), origin), target, are_cases=name == "examples")
        except OSError as error:
            raise InputError(Problem("unwritable", f"Cannot write here: {error.strerror}.", Place(folder))) from None
        undo.pop_all()


def _copy(origin: Path, target: Path, are_cases: bool) -> None:
    # Contents only: an installed package may be read-only, and its copy must not be.
    for path in sorted(origin.iterdir()):
        if path.name.startswith((".", "__")):
            continue
        if path.is_dir():
            (target / path.name).mkdir()
            _copy(path, target / path.name, are_cases)
            continue
        data = path.read_bytes()
        if are_cases and path.suffix == ".yaml":
            data = _SCHEMA_LINE.sub(b"", data).replace(b"docs/examples/", b"examples/")
            data = _CASE_SCHEMA + data if origin.name == "examples" else data  # a folder below holds other files
        (target / path.name).write_bytes(data)
