"""A rule tree as it was at a git revision. It is read from the repository; the working files are not touched."""

import os
import subprocess

from recupera import limits
from recupera.errors import InputError, Place, Problem, quoted
from recupera.rules.tree import FOLDERS, RuleTree, is_rule_file

_FILE_MODES = (b"100644", b"100755")


class RevisionTree(RuleTree):
    def __init__(self, files: dict[str, bytes], revision: str) -> None:
        super().__init__(files)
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
    """`folder` holds equations/ and regions/, and may lie anywhere inside its repository."""
    commit = _commit(folder, revision)
    blobs: dict[str, tuple[bytes, int]] = {}
    for line in filter(None, _output(folder, "ls-tree", "-r", "-l", "-z", commit, "--", *FOLDERS).split(b"\0")):
        facts, _, name = line.partition(b"\t")
        (mode, _, blob, length), path = facts.split(), os.fsdecode(name)
        if mode not in _FILE_MODES and is_rule_file(path if os.path.splitext(path)[1] else f"{path}/a.yaml"):
            hint = "Put that version in a folder, with `git worktree add`, and compare the folder."
            raise _refusal(f"At {revision}, {path} is a link or a submodule, which cannot be followed.", hint)
        if is_rule_file(path):
            blobs[path] = blob, int(length) if length.isdigit() else 0
    if not any(path.startswith("regions/") for path in blobs):
        raise _refusal(f"At {revision}, {folder} holds no rules.", "Name their folder with --rules, or commit them.")
    if len(blobs) > limits.RULE_FILES or any(size > limits.YAML_BYTES for _, size in blobs.values()):
        message = (
            f"At {revision} there are over {limits.RULE_FILES:,} files, or one of over {limits.YAML_BYTES:,} bytes."
        )
        raise InputError(Problem("limit", message))
    output = _output(folder, "cat-file", "--batch", given=b"".join(blob + b"\n" for blob, _ in blobs.values()))
    files, position = {}, 0
    for path, (blob, size) in blobs.items():
        header = b"%s blob %d\n" % (blob, size)
        if not output.startswith(header, position):
            raise _refusal(f"The repository in {folder} lacks {path} of {revision}.")
        position += len(header) + size + 1
        files[path] = output[position - size - 1 : position - 1]
    return RevisionTree(files, revision)
