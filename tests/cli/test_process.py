"""The command as a process: pipes, consoles, the cache and what is imported."""

import json
import os
import subprocess
import sys
import time

import pytest

from recupera.cli import commands

RECUPERA = [sys.executable, "-m", "recupera"]
NAMES = commands.list_commands(None)
FIXED = ["calc", "--json", "--region", "flanders", "--set", "method=fixed", "--set", "exchanger=twin_coil"]
TABLE_1 = 0.30


def run(*arguments, **environment):
    return subprocess.run([*RECUPERA, *map(str, arguments)], capture_output=True, env=os.environ | environment)


def eta_test(output):
    return json.loads(output)["results"]["eta_test"]["value"]


@pytest.mark.parametrize("name", NAMES)
def test_help_has_an_example(cli, name):
    assert f"recupera {name} " in cli(name, "--help").stdout.partition("Example")[2].replace("\n", " \n")


def test_version():
    assert run("--version").stdout.startswith(b"recupera 1.")


def test_a_closed_pipe_is_no_error(examples):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*RECUPERA, "explain", examples / "series-unit.yaml"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_a_narrow_console_without_unicode(examples, encoding):
    done = run(
        "explain", examples / "series-wheel.yaml", "--set", "name=η ≥ 1", PYTHONIOENCODING=encoding, COLUMNS="80"
    )
    assert done.returncode == 0
    text = done.stdout.decode("utf-8" if encoding == "ascii" else encoding)
    assert text.startswith(("eta >= 1", "η ≥ 1"))
    assert encoding == "ascii" or "m³/h" in text


@pytest.mark.parametrize("case", ["series-unit.yaml", "series-wheel.yaml", "annual.yaml"])
def test_lines_fit_80_columns(examples, case):
    lines = run("explain", examples / case, COLUMNS="80", PYTHONIOENCODING="utf-8").stdout.decode().splitlines()
    assert 70 < max(map(len, lines)) <= 80


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("no_color", "coloured"), [("", True), ("1", False)])
def test_no_color(examples, no_color, coloured):
    ours, theirs = os.openpty()
    command = [*RECUPERA, "calc", examples / "tested-unit.yaml"]
    subprocess.run(command, stdout=theirs, env=os.environ | {"NO_COLOR": no_color}, check=True)
    assert (b"\x1b[" in os.read(ours, 4096)) == coloured
    os.close(ours)
    os.close(theirs)


def test_a_cached_calc_imports_nothing_heavy(examples):
    run("calc", examples / "series-unit.yaml")
    imported = run("calc", examples / "series-unit.yaml", PYTHONPROFILEIMPORTTIME="1").stderr.decode().split()
    assert "recupera.pipeline" in imported
    assert {"babel", "sympy", "networkx", "pint", "numpy"} & set(imported) == set()


def test_eight_processes_on_a_cold_cache_and_one_on_a_truncated_one(tmp_path):
    environment = os.environ | {"RECUPERA_CACHE": str(tmp_path)}
    processes = [subprocess.Popen([*RECUPERA, *FIXED], stdout=subprocess.PIPE, env=environment) for _ in range(8)]
    assert [eta_test(process.communicate()[0]) for process in processes] == [TABLE_1] * 8
    files = list(tmp_path.iterdir())
    assert files
    for path in files:
        os.truncate(path, path.stat().st_size // 2)
    assert eta_test(run(*FIXED, RECUPERA_CACHE=str(tmp_path)).stdout) == TABLE_1


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process without telling it")
def test_a_run_that_is_told_to_stop_leaves_no_file(tmp_path):
    (tmp_path / "units.csv").write_text("method,exchanger\n" + "fixed,twin_coil\n" * 500_000)
    command = [*RECUPERA, "batch", "units.csv", "--region", "flanders", "-o", "out.xlsx"]
    with subprocess.Popen(command, cwd=tmp_path) as process:
        while len(os.listdir(tmp_path)) == 1 and process.poll() is None:
            time.sleep(0.05)
        time.sleep(0.2)
        process.terminate()
    assert (process.returncode, os.listdir(tmp_path)) == (143, ["units.csv"])


def test_a_cache_that_cannot_be_written(tmp_path):
    (tmp_path / "file").touch()
    done = run(*FIXED, RECUPERA_CACHE=str(tmp_path / "file" / "cache"))
    assert (eta_test(done.stdout), done.stderr) == (TABLE_1, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize(
    "words",
    [
        "--version",
        "calc --help",
        "calc tested-unit.yaml",
        "calc tested-unit.yaml --json",
        "explain tested-unit.yaml --format latex",
        "batch tested-units.csv --region flanders",
        "show epb.2",
    ],
)
def test_a_full_disk_gives_one_line(examples, words):
    with open("/dev/full", "wb") as full:
        done = subprocess.run([*RECUPERA, *words.split()], stdout=full, stderr=subprocess.PIPE, cwd=examples)
    assert (done.returncode, done.stderr) == (2, b"error: Cannot write the output: No space left on device.\n")


def test_an_unforeseen_error_has_its_own_status():
    broken = "import recupera.cli as cli, recupera.cli.calc as calc; calc.refuse_table = lambda path: 1 / 0; cli.main()"
    done = subprocess.run([sys.executable, "-c", broken, "calc"], capture_output=True)
    assert (done.returncode, b"ZeroDivisionError" in done.stderr) == (70, True)
