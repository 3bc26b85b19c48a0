"""The files with which one starts to edit rules: a layer over the shipped ones, or a whole copy of them."""

import contextlib
import json
import os
import re
import shutil
from collections.abc import Mapping
from pathlib import Path

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.rules.files import read_bytes
from recupera.rules.layers import LOCK, MANIFEST, SHIPPED, Layer, shipped_folder, stack
from recupera.rules.model import FORMAT
from recupera.rules.review.lock import lock_text
from recupera.rules.review.review import Review
from recupera.rules.tree import FOLDERS, RuleTree, rule_files
from recupera.verify.schemas import schema_files

COPIED = {**{folder: folder for folder in FOLDERS}, "words": "words", "examples": "docs/examples"}
_SCHEMA_LINE = re.compile(rb"\A# yaml-language-server:.*\n")
_CASE_SCHEMA = b"# yaml-language-server: $schema=../equations/case.schema.json\n"
_HIDDEN = (".", "__", "~", "#")
_SHARED_FOLDERS = (".github",)  # a repository may have other files there
_MANIFEST = """\
# yaml-language-server: $schema=equations/layer.schema.json
name: {name}
version: "1"  # results cite the name and the version, so raise it with each change that you publish
over: [shipped]  # lowest first: the shipped rules, or the folder of a tree or of another layer
"""
CORRECTIONS = "equations/corrections.yaml"
_CORRECTIONS = f"""\
# yaml-language-server: $schema=rules.schema.json
format: {FORMAT}

# Corrections of the rules beneath, for every region and on all dates. Delete the # before those that you need.
# Law that changes from a day on goes in an act instead: see `recupera amend --help`.

# A quantity, with just the keys and the languages that change.
#amend:
#  NAME: {{label: {{nl: TEXT}}}}

# An entry, likewise.
#replace:
#  - {{id: ID, note: TEXT}}
"""
_WORKFLOW = f"""\
# For GitHub Actions, with the layer at the top of its repository. Set the repository variable RECUPERA to what you
# install Recupera from, such as its git URL with a release's tag. Any other CI needs just the three `run` lines.
name: check
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    env:
      RECUPERA: ${{{{ vars.RECUPERA }}}}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install "${{RECUPERA:?Set the repository variable RECUPERA}}"
      - run: recupera check --rules .
      - name: What stands beneath each override is recorded and committed
        run: git add {LOCK} && git diff --cached --exit-code
"""


def shipped_files() -> dict[str, bytes]:
    """A whole copy, with the schemas and the example cases, by path."""
    files, layers = {}, _example_layers()
    for name, origin in COPIED.items():
        for path, data in files_in(Path(shipped_folder(), origin)).items():
            if name == "examples" and path.partition("/")[0] in layers:
                continue
            if name == "examples" and path.endswith(".yaml"):
                data = _SCHEMA_LINE.sub(b"", data).replace(b"docs/examples/", b"examples/")
                data = data if "/" in path else _CASE_SCHEMA + data  # a folder below holds other files
            files[f"{name}/{path}"] = data
    return files


def _example_layers() -> dict[str, Path]:
    return {path.parent.name: path.parent for path in Path(shipped_folder(), COPIED["examples"]).glob(f"*/{MANIFEST}")}


def files_in(folder: Path) -> dict[str, bytes]:
    """At any depth, by their paths inside it. Hidden ones and those of editors are left out."""
    files = {}
    for inside, folders, names in os.walk(folder, followlinks=True):
        folders[:] = sorted(name for name in folders if not name.startswith(_HIDDEN))
        for path in (Path(inside, name) for name in sorted(names) if not name.startswith(_HIDDEN)):
            files[path.relative_to(folder).as_posix()] = read_bytes(path, limits.LIST_FILE_BYTES)
    return files


def layer_name(folder: str) -> str:
    name = "-".join(re.findall(r"\w[\w.]*", os.path.basename(os.path.abspath(folder))))[:60]
    return "own" if name in ("", SHIPPED) else name


def layer_files(folder: str, schemas_of: RuleTree | None = None) -> dict[str, bytes]:
    """A layer without rules of its own, named after its folder, by path. Its schemas may be those of another tree."""
    name = layer_name(folder)
    tree = RuleTree(rule_files(shipped_folder()), [*stack(None), Layer(name, "", "1", (SHIPPED,))])
    typed = name if re.fullmatch(r"[a-z][\w.-]*", name) and name != "null" else json.dumps(name, ensure_ascii=False)
    texts = {
        MANIFEST: _MANIFEST.format(name=typed),
        LOCK: lock_text(Review(tree).lock_as_reviewed),
        CORRECTIONS: _CORRECTIONS,
        ".github/workflows/recupera.yaml": _WORKFLOW,
        **schema_files(schemas_of or tree),
    }
    return {path: text.encode() for path, text in texts.items()}


def example_layer_files(name: str) -> dict[str, bytes]:
    """One of the layers among the shipped examples, with its schemas and a CI file, by path."""
    known = _example_layers()
    if name not in known:
        message = f"There is no example layer {quoted(name)}."
        raise InputError(Problem("unknown-name", message, Place("--example"), suggest(name, known, list_all=True)))
    start = layer_files(name, RuleTree.read(str(known[name])))
    del start[CORRECTIONS]
    return start | files_in(known[name])


def write_new(folder: str, files: Mapping[str, bytes]) -> None:
    """The folder may exist, but nothing in it is replaced. If a write fails, none of the files is left."""
    if not folder.strip():
        raise InputError(Problem("bad-value", "The folder has no name.", None, "Write . for the working folder."))
    if os.path.lexists(folder) and not os.path.isdir(folder):
        raise InputError(Problem("unwritable", "This is not a folder.", Place(folder), "Choose another name."))
    tops = ("".join(path.partition("/")[:2]) if not path.startswith(_SHARED_FOLDERS) else path for path in files)
    made = list(dict.fromkeys(tops))
    claimed = dict.fromkeys([*made, "regions/", MANIFEST])
    taken = [name for name in claimed if os.path.lexists(os.path.join(folder, name.rstrip("/")))]
    if taken:
        message = f"The folder already holds {', '.join(taken)}. Nothing was written."
        raise InputError(Problem("exists", message, Place(folder), "Choose another folder."))
    try:
        for path, data in files.items():
            Path(folder, path).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, path).write_bytes(data)  # contents only: an installed package may be read-only
    except OSError as error:
        for name in made:
            with contextlib.suppress(OSError):
                (shutil.rmtree if name.endswith("/") else os.remove)(os.path.join(folder, name))
        raise InputError(Problem("unwritable", f"Cannot write here: {error.strerror}.", Place(folder))) from None
