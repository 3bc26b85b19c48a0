"""Fixtures for all tests."""

import os
import shutil
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from recupera.cli import commands

ROOT = Path(__file__).parent.parent

# The same few examples on every run; `--hypothesis-profile long` searches afresh and for minutes.
_PATIENT = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=100, **_PATIENT)
settings.register_profile("long", derandomize=False, max_examples=10_000, **_PATIENT)
settings.load_profile("quick")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Tests neither read nor fill the user's cache. Parallel workers share one."""
    base = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RECUPERA_CACHE", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"))
        yield


@pytest.fixture(scope="session")
def examples():
    return ROOT / "docs" / "examples"


@pytest.fixture(scope="session")
def cli():
    """`cli("calc", path)` gives click's result: exit_code, stdout, stderr. A traceback fails the test."""

    def run(*arguments):
        return CliRunner().invoke(commands, list(map(str, arguments)), catch_exceptions=False, env={"COLUMNS": "400"})

    return run


@pytest.fixture
def shipped_copy(tmp_path):
    """A copy of the shipped rules, free to edit."""
    for folder in ("equations", "regions"):
        shutil.copytree(ROOT / folder, tmp_path / "rules" / folder)
    return tmp_path / "rules"


@pytest.fixture
def small_tree(tmp_path):
    """`small_tree(text)` writes a tree with one rule file and the region `test`, and gives its folder.

    `regions` holds more files under regions/, by their paths without the extension.
    """

    def write(rules, region="", name="tree", regions=None):
        files = {"equations/main.yaml": rules, "regions/test.yaml": "include: [main]\n" + textwrap.dedent(region)}
        files |= {f"regions/{path}.yaml": text for path, text in (regions or {}).items()}
        for path, text in files.items():
            (tmp_path / name / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name / path).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return tmp_path / name

    return write
