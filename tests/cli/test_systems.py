"""What differs on Windows and macOS, as far as any system can play it, and other surroundings of a process."""

import codecs
import errno
import ntpath
import os
import shutil
import signal
import socket
import subprocess
import sys

import click
import pytest

from recupera.errors import InputError
from recupera.rules.files import replacing
from recupera.tables import chunks
from recupera.web.app import HOST, create_server
from recupera.web.server.listening import listening_socket

RECUPERA = [sys.executable, "-m", "recupera"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions or signals")


def test_a_second_server_cannot_take_the_port():
    with listening_socket(HOST, 0) as first, pytest.raises(InputError, match="Cannot listen"):
        create_server(None, "en", first.getsockname()[1])


def test_the_port_is_exclusive_where_the_system_knows_that(monkeypatch):
    monkeypatch.setattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_KEEPALIVE, raising=False)  # a stand-in
    with listening_socket(HOST, 0) as listener:
        assert listener.getsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE)
        assert not listener.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)


@pytest.mark.parametrize(
    ("form", "environment"),
    [("markdown", {"PYTHONIOENCODING": "cp1252"}), ("text", {"LC_ALL": "C", "PYTHONUTF8": "0"})],
)
def test_redirected_output_is_utf_8(examples, form, environment):
    command = [*RECUPERA, "explain", examples / "series-unit.yaml", "--format", form]
    assert "m³/h" in subprocess.run(command, capture_output=True, env=os.environ | environment).stdout.decode()


def test_explain_writes_a_file_but_not_over_its_case(cli, examples, tmp_path):
    case = tmp_path / "unit.yaml"
    case.write_bytes((examples / "series-unit.yaml").read_bytes())
    cli("explain", case, "-o", tmp_path / "trace.txt")
    assert (tmp_path / "trace.txt").read_text(encoding="utf-8") == cli("explain", case).stdout
    assert "would replace an input" in cli("explain", case, "-o", case).stderr


@pytest.mark.parametrize("names", [["é", "a"], ["a" * 100_000] * 25 + ["é"], ["a"]], ids=["first", "last", "none"])
def test_csv_has_a_byte_order_mark_where_excel_needs_one(cli, tmp_path, monkeypatch, names):
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 1)
    (tmp_path / "in.csv").write_bytes("".join(["model,method\n", *(f"{name},default\n" for name in names)]).encode())
    command = ["batch", tmp_path / "in.csv", "--region", "flanders", "-t", "eta_test"]
    cli(*command, "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_bytes() == codecs.BOM_UTF8 * ("é" in names) + cli(*command).stdout_bytes


def test_an_output_that_is_open_in_excel(cli, examples, tmp_path, monkeypatch):
    def locked(source, target):
        raise PermissionError(errno.EACCES, "Access is denied")

    (tmp_path / "out.xlsx").write_text("old")
    monkeypatch.setattr(os, "replace", locked)
    result = cli("batch", examples / "range.csv", "--base", examples / "range-base.yaml", "-o", tmp_path / "out.xlsx")
    assert result.exit_code == 2 and "open in another program, such as Excel" in result.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_closed_pipe_as_windows_reports_it(cli, examples, monkeypatch):
    def closed(*arguments, **options):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(click, "echo", closed)
    assert cli("calc", examples / "series-unit.yaml").exit_code == 0


def test_a_path_on_another_drive(cli, small_tree, tmp_path, monkeypatch):
    tree, relpath = small_tree("quantities: {x: {unit: m, label: X}}"), os.path.relpath
    other = str(tmp_path)
    monkeypatch.setattr(
        os.path, "relpath", lambda path, start: ntpath.relpath("D:/a", "C:/") if path == other else relpath(path, start)
    )
    assert "is no id, file or folder" in cli("check", "--rules", tree, "--mutate", "--only", other).stderr


@posix
@pytest.mark.parametrize("mode", [0o600, 0o640, 0o444])
def test_a_replaced_file_keeps_its_permissions(tmp_path, mode):
    (tmp_path / "out").touch()
    (tmp_path / "out").chmod(mode)
    with replacing(tmp_path / "out") as temporary:
        assert os.stat(temporary).st_mode & 0o077 == 0
    assert (tmp_path / "out").stat().st_mode & 0o777 == mode


def test_diff_inside_a_git_hook(cli, small_tree, tmp_path, monkeypatch):
    rules = "quantities: {x: {unit: m}}\nequations: [{id: a, formula: x = 1}]"
    tree = small_tree(rules, name="inner")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Rules"]):
        subprocess.run(["git", "-C", tmp_path, *arguments], check=True)
    monkeypatch.setenv("GIT_DIR", str(tmp_path / ".git"))
    assert cli("diff", "HEAD:test", "test", "--rules", tree).exit_code == 0
    small_tree(rules.replace("= 1", "= 2"), name="inner")
    assert cli("diff", "HEAD:test", "test", "--rules", tree).exit_code == 1


@posix
def test_ctrl_c_stops_check_inside_a_proof():
    """The proof is swapped for a factorisation that z3 does not finish."""
    script = """if True:
        import signal, sys, z3
        from recupera import cli
        from recupera.verify import check

        def endless(tree, region):
            x, y = z3.BitVecs("x y", 256)
            solver = z3.Solver()
            solver.set(ctrl_c=False)
            solver.add(x * y == 2**127 - 1, *(z3.And(z3.ULT(1, v), z3.ULT(v, 2**120)) for v in (x, y)))
            print("proving", flush=True)
            solver.check()

        signal.signal(signal.SIGINT, signal.default_int_handler)
        check.check_tree, sys.argv = endless, ["recupera", "check"]
        cli.main()
    """
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        try:
            process.stdout.readline()
            with pytest.raises(subprocess.TimeoutExpired):
                process.wait(0.3)
            process.send_signal(signal.SIGINT)
            assert b"Aborted!" in process.communicate(timeout=60)[1] and process.returncode == 1
        finally:
            process.kill()


def test_a_trace_does_not_replace_the_map_of_its_table(cli, examples, tmp_path):
    shutil.copytree(examples / "register", tmp_path, dirs_exist_ok=True)
    mapping = tmp_path / "map.yaml"
    done = cli("explain", tmp_path / "list.csv", "--row", 1, "--region", "flanders", "--map", mapping, "-o", mapping)
    assert "would replace an input" in done.stderr
    assert mapping.read_bytes() == (examples / "register/map.yaml").read_bytes()
