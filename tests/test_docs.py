"""The manual's commands run and print what it shows. docs/contributing.md has the conventions."""

import doctest
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:^<!-- (write|append|insert): (\S+) -->\n+)?^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text(encoding="utf-8")


def has_something_to_run(page):
    return any(language in ("console", "pycon") for _, _, language, _ in BLOCK.findall(text_of(page)))


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    for folder in ("equations", "regions", "docs/examples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "docs" / "images").mkdir()
    monkeypatch.chdir(tmp_path)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Rules"]):
        subprocess.run(["git", *arguments], check=True)


def check_command(cli, command, shown):
    program, *arguments = shlex.split(command, comments=True)
    assert program == "recupera", f"only recupera is run from a console block: {command}"
    result = cli(*arguments)
    assert (result.exit_code == 2) == shown.startswith("error"), f"{command}\n{result.output}"
    # Where a line breaks depends on the terminal, so only the words count.
    rest = " ".join(result.output.split()) + " "
    for line in shown.splitlines():
        for part in filter(None, (" ".join(part.split()) for part in line.split("…"))):
            found = re.search(re.escape(part) + (r"(?![0-9])" if "…" not in line else ""), rest)
            assert found, f"{command}\ndoes not print, at this point: {part}\n{result.output}"
            rest = rest[found.end() :]


@pytest.mark.parametrize("page", list(filter(has_something_to_run, PAGES)), ids=lambda page: page.stem)
def test_a_page_runs_as_shown(page, cli, checkout):
    names = {}
    for action, path, language, body in BLOCK.findall(text_of(page)):
        if action == "insert":
            key, text = "\n" + body.partition("\n")[0] + "\n", text_of(Path(path))
            assert text.count(key) == 1, f"{path} has no line {key.strip()}"
            Path(path).write_text(text.replace(key, "\n" + body), encoding="utf-8")
        elif action:
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            with open(path, action[0], encoding="utf-8") as file:
                file.write(body)
        elif language == "console":
            for exchange in re.split(r"^\$ ", body.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
                check_command(cli, *exchange.split("\n", 1))
        elif language == "pycon":
            session = doctest.DocTestParser().get_doctest(body, names, page.name, None, 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
            assert not runner.run(session, clear_globs=False).failed
            names = session.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)", BLOCK.sub("", text_of(page))):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(linked), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in text_of(PAGES[0])] == []
