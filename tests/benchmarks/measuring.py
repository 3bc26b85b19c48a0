"""Clocks, processes and the peers' environment."""

import os
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
RECUPERA = Path(sys.executable).with_name("recupera")
OPENFISCA = "openfisca-core==46.1.1"
# A child starts with its parent's peak, so a small process in between does the measuring.
_PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == 'darwin' else 1024))"
)


def run(*command):
    """Its standard output. Both sides may keep their bytecode, as an installed package does."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    done = subprocess.run(list(map(str, command)), env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return done.stdout


def timed(function, repeats=1):
    """A function that gives the seconds for one call."""

    def seconds():
        start = time.perf_counter()
        for _ in range(repeats):
            function()
        return (time.perf_counter() - start) / repeats

    return seconds


def best_of(rounds, *contestants):
    """The least time of each. They take turns, so that a busy moment hits all of them."""
    return [min(times) for times in zip(*([seconds() for seconds in contestants] for _ in range(rounds)), strict=True)]


def seconds_and_peak(*command):
    start = time.perf_counter()
    peak = int(run(sys.executable, "-c", _PEAK, *command).split()[-1])
    return time.perf_counter() - start, peak


def openfisca():
    """The command that runs the OpenFisca model. Its environment is made if it is missing."""
    folder = ROOT / ".venv-bench"
    python = folder / "bin" / "python"
    if not python.exists() or subprocess.run([python, "-c", "import openfisca_core"], capture_output=True).returncode:
        print(f"Installing {OPENFISCA} in {folder.name}", file=sys.stderr)
        run(sys.executable, "-m", "venv", "--clear", folder)
        run(python, "-m", "pip", "install", "--quiet", OPENFISCA)
    return python, HERE / "by_openfisca.py"
