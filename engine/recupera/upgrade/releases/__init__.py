"""What `init` wrote in each release, so that a user's edits can be told from the release's own text.

docs/contributing.md says how a release gets its archive here.
"""

import re
import tarfile
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from recupera.rules.tree import is_rule_file
from recupera.verify.starter import shipped_files

FOLDER = Path(__file__).parent
SUFFIX = ".tar.xz"


class Origin(NamedTuple):
    """The files that a copy started from. Those of the installed rules have no `version`."""

    version: str
    files: dict[str, bytes]


def versions() -> list[str]:
    """The earliest first."""
    names = (path.name.removesuffix(SUFFIX) for path in FOLDER.glob(f"*{SUFFIX}"))
    return sorted(names, key=lambda name: list(map(int, re.findall("[0-9]+", name))))


def files_of(version: str) -> dict[str, bytes]:
    with tarfile.open(FOLDER / f"{version}{SUFFIX}") as archive:
        return {member.name: file.read() for member in archive if (file := archive.extractfile(member))}


def is_same(one: bytes | None, other: bytes | None) -> bool:
    """Whatever their line ends."""
    return one is not None and other is not None and one.splitlines() == other.splitlines()


def origin_of(files: Mapping[str, bytes]) -> Origin | None:
    """The release whose rules have the most lines in common with these and the fewest apart; None if none is near.

    A file that was taken over as it is from a later release is no edit, so it counts as a part of the origin.
    """

    def lines(own: Mapping[str, bytes]) -> set[bytes]:
        rules = (data.replace(b"\0", b"") for path, data in own.items() if is_rule_file(path))
        return {re.sub(rb"[\s\"']", b"", line) for data in rules for line in data.splitlines()}

    candidates = [*(Origin(version, files_of(version)) for version in versions()), Origin("", shipped_files())]
    own, theirs = lines(files), [lines(candidate.files) for candidate in candidates]
    # Only the files that the copy still has count against a release: whole laws may have been deleted from it.
    kept = [lines({path: data for path, data in one.files.items() if path in files}) for one in candidates]
    index = min(range(len(candidates)), key=lambda at: len(own - theirs[at]) + len(kept[at] - own))
    if len(own & kept[index]) * 4 <= len(kept[index]):
        return None
    later = (item for one in candidates[index + 1 :] for item in one.files.items())
    taken_over = {path: data for path, data in later if is_same(data, files.get(path))}
    return Origin(candidates[index].version, candidates[index].files | taken_over)
