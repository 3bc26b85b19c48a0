"""A rule tree as it was at a git revision. It is read from the repository; the working files are not touched."""

import functools
import os
import subprocess
from collections.abc import Sequence
from pathlib import Path

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted
from recupera.rules.layers import MANIFEST, Layer, read_if_there, shipped_folder, stack
from recupera.rules.tree import FOLDERS, RuleTree, is_rule_file, rule_files, stacked_files

_FILE_MODES = (b"100644", b"100755")


class RevisionTree(RuleTree):
    def __init__(self, files: dict[str, bytes], layers: Sequence[Layer], revision: str) -> None:
        super().__init__(files, [layer._replace(folder="") for layer in layers])
        self.revision = revision

    def located(self, place: Place) -> Place:
        return place._replace(file=f"{self.revision}:{place.file}") if place.file in self.files else place


def _refusal(message: str, hint: str = "") -> InputError:
    return InputError(Problem("unknown-revision", message, None, hint))


def _git(folder: str, *arguments: str, given: bytes = b"") -> "subprocess.CompletedProcess[bytes]":
    command = ["git", "-C", folder, *arguments]
    return subprocess.run(command, input=given, capture_output=True, check=False, env=_outside_hooks())


def _outside_hooks() -> dict[str, str]:
    """git tells a hook where its repository is, which would overrule the folder. Objects being pushed stay readable."""
    places = ("DIR", "WORK_TREE", "IMPLICIT_WORK_TREE", "COMMON_DIR", "INDEX_FILE", "PREFIX", "OBJECT_DIRECTORY")
    kept = {key: value for key, value in os.environ.items() if key not in {f"GIT_{place}" for place in places}}
    if os.environ.get("GIT_OBJECT_DIRECTORY"):
        key = "GIT_ALTERNATE_OBJECT_DIRECTORIES"
        kept[key] = os.pathsep.join(filter(None, [os.path.abspath(os.environ["GIT_OBJECT_DIRECTORY"]), kept.get(key)]))
    return kept


def _output(folder: str, *arguments: str, given: bytes = b"") -> bytes:
    done = _git(folder, *arguments, given=given)
    if done.returncode:
        raise _refusal(f"git cannot read the repository in {folder}: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout


def _commit(folder: str, revision: str) -> str:
    neither = f"{quoted(revision)} is neither a folder nor a git revision"
    # The user's text reaches git only here, on standard input, where it cannot be taken for an option.
    if not revision.isprintable():
        raise _refusal(f"{neither}.")
    try:
        done = _git(folder, "cat-file", "--batch-check", given=os.fsencode(revision) + b"^{commit}\n")
    except OSError:
        raise _refusal(
            f"There is no folder {quoted(revision)}, and git is not installed to look for a revision."
        ) from None
    fields = done.stdout.split()
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
        raise _refusal(f"{neither}.", f"In {os.path.abspath(folder)}, git says: {cause}")
    if len(fields) != 3 or fields[1] != b"commit":
        raise _refusal(f"{neither}.", f"`git log --oneline` in {os.path.abspath(folder)} lists the revisions.")
    return fields[0].decode()


def read_revision(folder: str, revision: str) -> RuleTree:
    """`folder` holds a tree or a layer, and may lie anywhere inside its repository.

    Of the folders that a layer stands over, those in the same repository are read at the same revision. The others,
    and the shipped rules, are read as they are now.
    """
    commit = _commit(folder, revision)
    top = Path(os.fsdecode(_output(folder, "rev-parse", "--show-toplevel").rstrip(b"\r\n"))).resolve()

    @functools.cache
    def committed(own: str) -> dict[str, bytes]:
        path, is_beneath = Path(own).resolve(), Path(own).resolve() != Path(folder).resolve()
        if not path.is_relative_to(top) or (is_beneath and own == shipped_folder()):
            return {}
        files = _committed(os.fspath(top), path.relative_to(top).as_posix(), commit, revision)
        if not (is_beneath or MANIFEST in files or any(name.startswith("regions/") for name in files)):
            hint = "Name their folder with --rules, or commit them."
            raise _refusal(f"At {revision}, {folder} holds no rules.", hint)
        return files

    def manifest(path: str) -> bytes | None:
        files = committed(os.path.dirname(path) or ".")
        return files.get(MANIFEST) if files else read_if_there(path)

    def rules(own: str) -> dict[str, bytes]:
        files = committed(own)
        return {path: data for path, data in files.items() if path != MANIFEST} if files else rule_files(own)

    layers = stack(folder, manifest)
    return RevisionTree(stacked_files(layers, rules), layers, revision)


def _committed(repository: str, inside: str, commit: str, revision: str) -> dict[str, bytes]:
    """The rule files and the manifest of a folder, by their paths inside it."""
    prefix = "" if inside == "." else f"{inside}/"
    wanted = (f":(literal){prefix}{name}" for name in (*FOLDERS, MANIFEST))
    blobs: dict[str, tuple[bytes, int]] = {}
    for line in filter(None, _output(repository, "ls-tree", "-r", "-l", "-z", commit, "--", *wanted).split(b"\0")):
        facts, _, name = line.partition(b"\t")
        (mode, _, blob, length), path = facts.split(), os.fsdecode(name).removeprefix(prefix)
        if mode not in _FILE_MODES and is_rule_file(path if os.path.splitext(path)[1] else f"{path}/a.yaml"):
            hint = "Put that version in a folder, with `git worktree add`, and compare the folder."
            raise _refusal(f"At {revision}, {path} is a link or a submodule, which cannot be followed.", hint)
        if is_rule_file(path) or path == MANIFEST:
            blobs[path] = blob, int(length) if length.isdigit() else 0
    if len(blobs) > limits.RULE_FILES or any(size > limits.YAML_BYTES for _, size in blobs.values()):
        message = (
            f"At {revision} there are over {limits.RULE_FILES:,} files, or one of over {limits.YAML_BYTES:,} bytes."
        )
        raise InputError(Problem("limit", message))
    output = _output(repository, "cat-file", "--batch", given=b"".join(blob + b"\n" for blob, _ in blobs.values()))
    files, position = {}, 0
    for path, (blob, size) in blobs.items():
        header = b"%s blob %d\n" % (blob, size)
        if not output.startswith(header, position):
            raise _refusal(f"The repository in {repository} lacks {path} of {revision}.")
        position += len(header) + size + 1
        files[path] = output[position - size - 1 : position - 1]
    return files
