"""Starts this tree, or another installed release, in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


class Release:
    """The release that `python` has installed, or this tree if there is no `python`. Both can import these tests."""

    def __init__(self, python, cache):
        self.python = Path(python or sys.executable).absolute()
        self.command = self.python.with_name("recupera")
        paths = [ROOT] if python else [ROOT, ROOT / "engine"]
        self.environment = os.environ | {
            "PYTHONPATH": os.pathsep.join(map(str, paths)),
            "PYTHONSAFEPATH": "1",
            "RECUPERA_CACHE": str(cache),
        }
        self.environment.pop("PYTHONDONTWRITEBYTECODE", None)
        self.package = self._package()

    def _package(self):
        asking = [self.python, "-c", "import recupera; print(recupera.__file__)"]
        try:
            done = subprocess.run(asking, env=self.environment, capture_output=True, text=True)
        except OSError as error:
            sys.exit(f"Cannot start {self.python}: {error.strerror}")
        if done.returncode:
            sys.exit(f"{self.python} cannot import recupera:\n{done.stderr}")
        return Path(done.stdout.strip()).parent

    @property
    def shipped(self):
        """The folder of its rules and examples: in the package, or at the top of its checkout."""
        inside = self.package / "shipped"
        return inside if inside.is_dir() else self.package.parent.parent
