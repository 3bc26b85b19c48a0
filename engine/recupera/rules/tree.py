"""The files of a rule tree, wherever they came from."""

import functools
import hashlib
import os
from collections.abc import Mapping

from recupera import limits
from recupera.cache import PACKAGE_FOLDER
from recupera.errors import InputError, Place, Problem, RuleError, quoted, suggest
from recupera.rules.files import read_bytes

FOLDERS = ("equations", "regions")
FORM_SUFFIX = ".form.yaml"  # such a file arranges the workbench, and holds no rules


def shipped_folder() -> str:
    """Where the rules that come with Recupera are: inside the installed package, or at the top of a checkout."""
    installed = os.path.join(PACKAGE_FOLDER, "shipped")
    return installed if os.path.isdir(installed) else os.path.dirname(os.path.dirname(PACKAGE_FOLDER))


def is_rule_file(path: str) -> bool:
    """Whether a path inside a tree, with forward slashes, is read. Editors' lock and backup files are not."""
    hidden = "/." in path or "/~" in path or "/#" in path or path.endswith(FORM_SUFFIX)
    return path.partition("/")[0] in FOLDERS and path.lower().endswith((".yaml", ".yml")) and not hidden


def without_extension(path: str) -> str:
    return path.rpartition(".")[0] if path.lower().endswith((".yaml", ".yml")) else path


class RuleTree:
    """`files` maps paths such as regions/a.yaml to their bytes. Places carry those paths; `root` leads to them."""

    def __init__(self, files: Mapping[str, bytes], root: str = "") -> None:
        self.files = dict(sorted(files.items()))
        self.root = root
        self.regions = {
            without_extension(path).removeprefix("regions/"): path
            for path in self.files
            if path.startswith("regions/") and path.count("/") == 1
        }
        if not self.regions:
            hint = "A rule tree holds equations/ and regions/; `recupera init DIR` makes one."
            raise RuleError(Problem("no-rules", "There is no region file here.", Place(root or "."), hint))

    def acts_of(self, region: str) -> list[str]:
        """The files in the folder that is named after a region."""
        return [path for path in self.files if self.region_of_act(path) == region]

    def region_of_act(self, path: str) -> str | None:
        top, folder, *rest = path.split("/")
        return self._spelling_of(folder) if top == "regions" and rest else None

    def _spelling_of(self, name: str) -> str | None:
        alike = (region for region in self.regions if region.casefold() == name.casefold())
        return name if name in self.regions else next(alike, None)

    @classmethod
    def read(cls, folder: str | os.PathLike[str] | None = None) -> "RuleTree":
        root = shipped_folder() if folder is None else os.fspath(folder)
        paths: list[str] = []
        for top in FOLDERS:
            for inside, _, file_names in os.walk(os.path.join(root, top), followlinks=True):
                prefix = os.path.relpath(inside, root).replace(os.sep, "/")
                paths += filter(is_rule_file, (f"{prefix}/{name}" for name in file_names))
                if len(paths) > limits.RULE_FILES:
                    message = f"The tree has more than {limits.RULE_FILES:,} files."
                    raise RuleError(Problem("limit", message, Place(root)))
        return cls({path: read_bytes(os.path.join(root, path), limits.YAML_BYTES) for path in paths}, root)

    @property
    def fingerprint(self) -> str:
        """A SHA-256 of names and contents, the same for Windows and Unix line ends."""
        digest = hashlib.sha256()
        for path, data in self.files.items():
            unix = data.replace(b"\r\n", b"\n") if b"\r" in data else data
            digest.update(os.fsencode(path) + b"\0" + hashlib.sha256(unix).digest())
        return digest.hexdigest()

    @functools.cached_property
    def edited(self) -> bool:
        """Whether these rules differ from the shipped ones."""
        return self.root != shipped_folder() and self.fingerprint != RuleTree.read().fingerprint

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
        path = os.path.abspath(os.path.join(self.root, place.file))
        return place._replace(file=path.removeprefix(os.path.join(os.getcwd(), "")))
