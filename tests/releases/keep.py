"""Keeps what `init` writes in this release, so that every later one can `upgrade` a copy of it.

python -m tests.releases.keep
"""

import io
import tarfile
import tomllib
from pathlib import Path

from recupera.rules.tree import fingerprint_of
from recupera.upgrade import releases
from recupera.verify.starter import shipped_files

VERSION = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text("utf-8"))["project"]["version"]


def without_schemas(files):
    """Those are written afresh, and never compared."""
    return {path: data.replace(b"\r\n", b"\n") for path, data in files.items() if not path.endswith(".schema.json")}


def keep(version, files):
    """The same files give the same bytes."""
    path = releases.FOLDER / f"{version}{releases.SUFFIX}"
    with tarfile.open(path, "w:xz", preset=9) as archive:
        for name, data in sorted(without_schemas(files).items()):
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return path


if __name__ == "__main__":
    if "dev" in VERSION:
        raise SystemExit(f"{VERSION} is no release. Set the version in pyproject.toml first.")
    print(f"Wrote {keep(VERSION, shipped_files())}, with the fingerprint {fingerprint_of(releases.files_of(VERSION))}.")
