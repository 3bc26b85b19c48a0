"""Clocks, processes and the peers' environment."""

import functools
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from tests.interpreters import ROOT

HERE = Path(__file__).parent
OPENFISCA = "openfisca-core==46.1.1"
# A child starts with its parent's peak, so a small process in between does the measuring.
_METER = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
try:
    done = subprocess.run(sys.argv[2:], stdout=subprocess.PIPE, text=True, timeout=float(sys.argv[1]))
    seconds, status, output = time.perf_counter() - start, done.returncode, done.stdout
except subprocess.TimeoutExpired:
    seconds, status, output = float("inf"), 0, ""
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps([status, seconds, peak, output]))
"""


class Measured(NamedTuple):
    seconds: float  # infinite if the process was stopped at its time limit
    peak: int
    output: str


def _finished(command, environment):
    # Both sides may keep their bytecode, as an installed package does.
    environment = environment or {name: x for name, x in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return subprocess.run(list(map(str, command)), env=environment, capture_output=True, text=True)


def _failed(command, text):
    sys.exit(f"{' '.join(map(str, command))} failed:\n{text}")


def run(*command, environment=None):
    """Its standard output."""
    done = _finished(command, environment)
    return _failed(command, done.stderr) if done.returncode else done.stdout


def measure(*command, environment=None, limit=3600, status=0):
    """The time and peak memory of a process that must end with `status`, or is stopped after `limit` seconds."""
    done = _finished((sys.executable, "-c", _METER, limit, *command), environment)
    if done.returncode:
        _failed(command, done.stderr)
    ended, *figures = json.loads(done.stdout)
    measured = Measured(*figures)
    if ended != status and measured.seconds < float("inf"):
        _failed(command, measured.output + done.stderr)
    return measured


def timed(function, repeats=1):
    """A function that gives the seconds for one call."""

    def seconds():
        start = time.perf_counter()
        for _ in range(repeats):
            function()
        return (time.perf_counter() - start) / repeats

    return seconds


def best_of(rounds, *contestants, patience=30):
    """The least time of each. They take turns, so that a busy moment hits all of them.

    No further round starts after `patience` seconds.
    """
    start, times = time.perf_counter(), []
    while len(times) < rounds and time.perf_counter() - start < patience:
        times.append([seconds() for seconds in contestants])
    return [min(column) for column in zip(*times, strict=True)]


@functools.cache
def openfisca():
    """The command that runs the OpenFisca model. Its environment is made if it is missing."""
    folder = ROOT / ".venv-bench"
    python = folder / "bin" / "python"
    if not python.exists() or subprocess.run([python, "-c", "import openfisca_core"], capture_output=True).returncode:
        print(f"Installing {OPENFISCA} in {folder.name}", file=sys.stderr)
        run(sys.executable, "-m", "venv", "--clear", folder)
        run(python, "-m", "pip", "install", "--quiet", OPENFISCA)
    return python, HERE / "by_openfisca.py"
