"""A release's process, and the file that keeps its answers."""

import hashlib
import pickle
import sqlite3
import subprocess
import sys
import zlib

# Raise this when `asking` changes what it asks or answers, so that kept answers are asked for again.
FORMAT = 2


class Side:
    """A release that answers jobs. `ask` returns at once, so that two sides work at the same time."""

    def __init__(self, release):
        command = [release.python, "-m", "tests.releases.asking"]
        self.process = subprocess.Popen(command, env=release.environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.package = release.package

    def ask(self, job):
        self.job = job["name"]
        pickle.dump(job, self.process.stdin)
        self.process.stdin.flush()

    def answer(self):
        try:
            return pickle.load(self.process.stdout)
        except EOFError:
            sys.exit(f"The process of {self.package} ended during {self.job}.")

    def close(self):
        self.process.kill()
        self.process.communicate()


class Kept:
    """Answers in an SQLite file, under a digest of the release and the job, so that none can be stale."""

    def __init__(self, path, release):
        self.file = sqlite3.connect(path, timeout=120, isolation_level=None)
        self.file.execute("PRAGMA synchronous = OFF")
        self.file.execute("CREATE TABLE IF NOT EXISTS answers (digest BLOB PRIMARY KEY, answer BLOB)")
        self.release = hashlib.sha256(str(FORMAT).encode())
        files = sorted(release.package.rglob("*.py"))
        for folder in ("equations", "regions", "docs/examples"):
            files += sorted(path for path in (release.shipped / folder).rglob("*") if path.is_file())
        for file in files:
            self.release.update(file.read_bytes())

    def _digest(self, job):
        digest = self.release.copy()
        digest.update(repr(job | {"load": job["load"] | {"rules": None}}).encode())  # a random tree's folder varies
        return digest.digest()

    def get(self, job):
        rows = self.file.execute("SELECT answer FROM answers WHERE digest = ?", [self._digest(job)]).fetchall()
        return pickle.loads(zlib.decompress(rows[0][0])) if rows else None

    def put(self, job, answer):
        packed = zlib.compress(pickle.dumps(answer))
        self.file.execute("INSERT OR REPLACE INTO answers VALUES (?, ?)", [self._digest(job), packed])

    def close(self):
        self.file.close()
