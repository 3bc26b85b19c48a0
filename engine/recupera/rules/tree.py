"""The files of a rule tree, wherever they came from."""

import functools
import hashlib
import itertools
import os
from collections.abc import Callable, Mapping, Sequence

from recupera import limits
from recupera.errors import InputError, Place, Problem, RuleError, quoted, suggest
from recupera.rules.files import read_bytes
from recupera.rules.layers import MANIFEST, SHIPPED, Layer, inner_path, layer_of, stack

FOLDERS = ("equations", "regions")
FORM_SUFFIX = ".form.yaml"  # such a file arranges the workbench, and holds no rules


def is_rule_file(path: str) -> bool:
    """Whether a path inside a tree, with forward slashes, is read. Editors' lock and backup files are not."""
    hidden = "/." in path or "/~" in path or "/#" in path or path.endswith(FORM_SUFFIX)
    return path.partition("/")[0] in FOLDERS and path.lower().endswith((".yaml", ".yml")) and not hidden


def holds_rules(folder: str) -> bool:
    """Whether it is a layer, or has the folders of a whole tree."""
    is_whole = all(os.path.isdir(os.path.join(folder, name)) for name in FOLDERS)
    return is_whole or os.path.isfile(os.path.join(folder, MANIFEST))


def without_extension(path: str) -> str:
    return path.rpartition(".")[0] if path.lower().endswith((".yaml", ".yml")) else path


def rule_files(folder: str) -> dict[str, bytes]:
    """Those of one folder, by their paths inside it."""
    paths: list[str] = []
    for top in FOLDERS:
        for inside, _, file_names in os.walk(os.path.join(folder, top), followlinks=True):
            prefix = os.path.relpath(inside, folder).replace(os.sep, "/")
            paths += filter(is_rule_file, (f"{prefix}/{name}" for name in file_names))
            if len(paths) > limits.RULE_FILES:
                raise RuleError(Problem("limit", f"The tree has more than {limits.RULE_FILES:,} files.", Place(folder)))
    return {path: read_bytes(os.path.join(folder, path), limits.YAML_BYTES) for path in paths}


def stacked_files(layers: Sequence[Layer], read: Callable[[str], Mapping[str, bytes]] = rule_files) -> dict[str, bytes]:
    """The files of all the layers, by their paths in the tree. `read` gives those of a folder."""
    files = dict(read(layers[0].folder))
    for layer in layers[1:]:
        own = read(layer.folder)
        twice = [] if layer.version else sorted(own.keys() & set(map(inner_path, files)))
        if twice:
            message = f"This is a whole tree, and the rules beneath it have {twice[0]} too."
            hint = f"Stand over only one of them, or make it a layer with `recupera upgrade {layer.folder} -o NEW`."
            raise RuleError(Problem("duplicate-id", message, Place(layer.folder), hint))
        files |= {f"{layer.name}:{path}": data for path, data in own.items()}
    return files


class RuleTree:
    """`files` maps paths such as regions/a.yaml to their bytes. Places carry those paths; `located` leads to them.

    `layers` are the folders that they came from, the lowest first, and `root` is the highest. `regions` gives the file
    that first declares each.
    """

    def __init__(self, files: Mapping[str, bytes], layers: Sequence[Layer] = (Layer("", ""),)) -> None:
        self.layers, self.root = tuple(layers), layers[-1].folder
        self._ranks = {layer.name: rank for rank, layer in enumerate(layers)}
        self.files = dict(sorted(files.items(), key=lambda item: (self.rank_of(item[0]), item[0])))
        self.regions: dict[str, str] = {}
        self._region_of: dict[str, str] = {}
        for path in self.files:
            top, _, name = without_extension(inner_path(path)).partition("/")
            if top == "regions" and "/" not in name:
                region = (layer_of(path) and self._spelling_of(name)) or name
                self._region_of[path] = region
                if region not in self.regions or self.rank_of(self.regions[region]) == self.rank_of(path):
                    self.regions[region] = path
        if not self.regions:
            hint = f"A layer holds {MANIFEST}, and a whole tree equations/ and regions/; `recupera init DIR` makes one."
            raise RuleError(Problem("no-rules", "There is no region file here.", Place(self.root or "."), hint))

    @classmethod
    def read(cls, folder: str | os.PathLike[str] | None = None) -> "RuleTree":
        layers = stack(None if folder is None else os.fspath(folder))
        return cls(stacked_files(layers), layers)

    def rank_of(self, path: str) -> int:
        """The position among the layers of the one that holds a file."""
        return self._ranks.get(layer_of(path), 0)

    def path_in(self, layer: Layer, path: str) -> str:
        """The path in the tree of one of a layer's files."""
        return f"{layer.name}:{path}" if self._ranks[layer.name] else path

    def with_draft(self, region: str, data: bytes) -> "RuleTree":
        """With one more act in the highest layer. Its faults are in no file on disk."""
        stems = (f"regions/{region}/draft{f'-{number}' if number else ''}" for number in itertools.count())
        paths = (self.path_in(self.layers[-1], f"{stem}.yaml") for stem in stems)
        path = next(path for path in paths if path not in self.files)
        return RuleTree(self.files | {path: data}, [layer._replace(folder="") for layer in self.layers])

    def up_to(self, layer: Layer) -> "RuleTree":
        """The tree of one of the layers, without those that it does not stand over."""
        kept = [one for one in self.layers if one == layer or one.name in layer.beneath]
        paths = ((path, self.layers[self.rank_of(path)]) for path in self.files)
        files = {inner_path(path) if own == kept[0] else path: self.files[path] for path, own in paths if own in kept}
        return RuleTree(files, kept)

    def files_of(self, region: str) -> list[str]:
        """A region's file, and then those of the same name in the layers above."""
        first = self.regions[region]
        later = (path for path, own in self._region_of.items() if own == region)
        return [first, *(path for path in later if self.rank_of(path) > self.rank_of(first))]

    def acts_of(self, region: str) -> list[str]:
        """The files in the folders that are named after a region."""
        return [path for path in self.files if self.region_of_act(path) == region]

    def region_of_act(self, path: str) -> str | None:
        top, folder, *rest = inner_path(path).split("/")
        return self._spelling_of(folder) if top == "regions" and rest else None

    def _spelling_of(self, name: str) -> str | None:
        alike = (region for region in self.regions if region.casefold() == name.casefold())
        return name if name in self.regions else next(alike, None)

    @functools.cached_property
    def fingerprint(self) -> str:
        """A SHA-256 of the files' names and contents, and of the layers' versions."""
        return fingerprint_of(self.files | {str(layer): b"" for layer in self.layers if layer.version})

    @functools.cached_property
    def edited(self) -> bool:
        """Whether these rules differ from the shipped ones."""
        top = self.layers[-1]
        return top.name != SHIPPED and (bool(top.version) or self.fingerprint != RuleTree.read().fingerprint)

    def region_named(self, name: str | None) -> str:
        """The region's own spelling. No region is ever assumed."""
        if not name:
            hint = f"Add `region:` to the case, or use --region. Choose from: {', '.join(self.regions)}."
            raise InputError(Problem("no-region", "No region is given.", None, hint))
        region = self._spelling_of(name) or self._spelling_of(name.strip())
        if region:
            return region
        hint = suggest(name, self.regions, list_all=True)
        raise InputError(Problem("unknown-region", f"There is no region {quoted(name)}.", None, hint, ("region",)))

    def located(self, place: Place) -> Place:
        """A place in this tree as the user can open it from the working folder."""
        if place.file not in self.files or not self.root:
            return place
        path = os.path.abspath(os.path.join(self.layers[self.rank_of(place.file)].folder, inner_path(place.file)))
        return place._replace(file=path.removeprefix(os.path.join(os.getcwd(), "")))


def fingerprint_of(files: Mapping[str, bytes]) -> str:
    """The same for Windows and Unix line ends."""
    digest = hashlib.sha256()
    for path, data in files.items():
        unix = data.replace(b"\r\n", b"\n") if b"\r" in data else data
        digest.update(os.fsencode(path) + b"\0" + hashlib.sha256(unix).digest())
    return digest.hexdigest()
