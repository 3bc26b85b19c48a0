"""The folders that make up a rule tree: a whole tree alone, or layers over one.

A file of the lowest folder goes by its path. One of a layer above has that layer's name before it.

>>> layer_of("agency:regions/a.yaml"), inner_path("agency:regions/a.yaml"), layer_of("regions/a:b.yaml")
('agency', 'regions/a.yaml', '')
"""

import os
from collections.abc import Callable
from typing import NamedTuple

from recupera import limits
from recupera.cache import PACKAGE_FOLDER
from recupera.errors import Place, Problem, RuleError, quoted, suggest
from recupera.rules.document import parse_yaml
from recupera.rules.files import read_bytes
from recupera.rules.shapes import STRING, TYPED, Fields, ListOf, Record, Typed, matching

MANIFEST = "recupera.yaml"
LOCK = "recupera.lock"
SHIPPED = "shipped"
MANIFEST_FILE = Fields(
    {
        "name": (matching("a name of letters, digits, dots and dashes", r"\w[\w.\-]{0,59}"), "How results name it."),
        "version": (STRING, "Your own number for this state of the layer."),
        "over": (ListOf(TYPED, single=True), "What it stands over, lowest first: shipped, or folders."),
    },
    ("name", "version", "over"),
)
FileReader = Callable[[str], bytes | None]  # gives None for a file that is not there


class Layer(NamedTuple):
    """One folder of a tree. A whole tree has no `version`. `beneath` names all that a layer stands over."""

    name: str
    folder: str
    version: str = ""
    beneath: tuple[str, ...] = ()
    is_reviewed: bool = True  # as far as is known; `pipeline.layers_of` finds out

    def __str__(self) -> str:
        return f"{self.name} {self.version}".rstrip()


def shipped_folder() -> str:
    """Where the rules that come with Recupera are: inside the installed package, or at the top of a checkout."""
    installed = os.path.join(PACKAGE_FOLDER, SHIPPED)
    return installed if os.path.isdir(installed) else os.path.dirname(os.path.dirname(PACKAGE_FOLDER))


def layer_of(path: str) -> str:
    """The name before a file's path; empty for a file of the lowest folder."""
    return path.partition("/")[0].rpartition(":")[0]


def inner_path(path: str) -> str:
    """A file's path inside its own folder."""
    return path.partition(":")[2] if layer_of(path) else path


def read_if_there(path: str) -> bytes | None:
    return read_bytes(path, limits.YAML_BYTES) if os.path.lexists(path) else None


def stack(folder: str | None, read: FileReader = read_if_there) -> tuple[Layer, ...]:
    """The folder and all that it stands over, each once, the lowest first. None stands for the shipped rules."""
    found: dict[str, Layer] = {}

    def visit(folder: str, above: dict[str, str], named_at: Place | None) -> Layer:
        real = os.path.realpath(folder)
        if real in above:
            circle = " -> ".join([*list(above.values())[list(above).index(real) :], above[real]])
            raise RuleError(Problem("cycle", f"Layers stand over each other: {circle}.", named_at, "Delete one."))
        if real in found:
            return found[real]
        if len(found) + len(above) >= limits.LAYERS:
            raise RuleError(Problem("limit", f"There are more than {limits.LAYERS} layers.", named_at))
        manifest = _manifest(folder, read)
        if manifest is None:
            layer = Layer(_name_of_tree(real, {one.name for one in found.values()}), folder)
        else:
            path = above | {real: manifest["name"]}
            lower = [visit(_folder_of(typed, folder, read), path, typed.place) for typed in manifest["over"]]
            beneath = dict.fromkeys(name for one in lower for name in (*one.beneath, one.name))
            layer = Layer(manifest["name"], folder, manifest["version"], tuple(beneath))
            twin = next((one.folder for one in found.values() if one.name == layer.name), None)
            if twin or layer.name == SHIPPED:
                message = f"{layer.name} is also the name of the rules in {twin or shipped_folder()}."
                raise RuleError(Problem("duplicate-id", message, manifest.places["name"], "Choose another name."))
        found[real] = layer
        return layer

    visit(shipped_folder() if folder is None else folder, {}, None)
    return tuple(found.values())


def _manifest(folder: str, read: FileReader) -> Record | None:
    path = os.path.normpath(os.path.join(folder, MANIFEST))
    data = read(path)
    if data is None:
        return None
    problems: list[Problem] = []
    node = parse_yaml(data, path, problems)
    if node is None:
        hint = f"Give it `name`, `version` and `over: [{SHIPPED}]`."
        raise RuleError(Problem("empty-file", "The file is empty.", Place(path, 1, 1), hint))
    try:
        record = MANIFEST_FILE.read(node, problems)
    except RuleError as error:
        raise RuleError(*problems, *error.problems) from None
    if not record["version"]:
        problems.append(Problem("bad-value", "The version is empty.", record.places["version"], 'Write one, as "1".'))
    if problems:
        raise RuleError(*problems)
    return record


def _folder_of(typed: Typed, seen_from: str, read: FileReader) -> str:
    """The folder that an item of `over` names."""
    text = typed.text.strip()
    if text == SHIPPED:
        return shipped_folder()
    joined = os.path.join(seen_from, os.path.expanduser(text.replace("\\", "/")))
    # If the layer is reached through a link, `..` leads to the neighbours of its real folder.
    folder = os.path.normpath(joined)
    folder = folder if os.path.realpath(folder) == os.path.realpath(joined) else os.path.realpath(joined)
    if read(os.path.join(folder, MANIFEST)) is not None or os.path.isdir(os.path.join(folder, "regions")):
        return folder
    state = f"holds neither {MANIFEST} nor regions/" if os.path.isdir(folder) else "is not a folder"
    hint = suggest(text, [SHIPPED]) or f"Write {SHIPPED}, or a folder as seen from this file."
    message = f"The layer cannot stand over {quoted(text)}: {os.path.abspath(folder)} {state}."
    raise RuleError(Problem("unknown-layer", message, typed.place, hint))


def _name_of_tree(real: str, taken: set[str]) -> str:
    if real == os.path.realpath(shipped_folder()):
        return SHIPPED
    name = os.path.basename(real).replace(":", "-")
    while name in {*taken, SHIPPED, ""}:
        name += "+"
    return name
