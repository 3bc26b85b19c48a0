"""bad/ holds a rule file for each code, with its region or acts if it needs them, and what `check` must say of it."""

import ast
import re
from pathlib import Path

import pytest

import recupera
from recupera.render.check import fault_text
from recupera.rules.tree import RuleTree
from recupera.verify.check import check_tree
from recupera.verify.mutation.mutate import mutate

BAD = Path(__file__).parent / "bad"
ENGINE = Path(recupera.__file__).parent
CODES = sorted(path.stem for path in BAD.glob("*.txt"))
# These are about a case, an option or the disk; or they are no faults.
NOT_OF_RULE_FILES = {
    "unsupported",
    "no-region",
    "not-in-force",
    "unknown-reading",
    "no-rules",
    "unreadable",
    "unwritable",
}
NOT_OF_RULE_FILES |= {"rival", "unreached-row"}
OF_LAYERS = {"unknown-layer", "unreviewed"}  # tests/layers has their messages
NOT_OF_RULE_FILES |= {"exists", "wrong-unit", "equivalent", "leftover"}


def findings(code):
    region = BAD / f"{code}.region.yaml"
    files = {
        "equations/main.yaml": (BAD / f"{code}.yaml").read_bytes(),
        "regions/test.yaml": region.read_bytes() if region.exists() else b"include: [main]\n",
    }
    files |= {f"regions/test/{path.name.split('.')[1]}.yaml": path.read_bytes() for path in BAD.glob(f"{code}.act*")}
    report = check_tree(RuleTree(files))
    return report, report.faults or mutate(report).survivors


@pytest.mark.parametrize("code", CODES)
def test_a_bad_file_gives_its_message_and_no_other_code(code, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setenv("NO_COLOR", "1")
    report, problems = findings(code)
    assert {problem.code for problem in problems} == {code}
    text = "\n\n".join(fault_text(report, problem) for problem in problems)
    assert text + "\n" == (BAD / f"{code}.txt").read_text(encoding="utf-8")


def codes_in_the_engine():
    found = set()
    for path in (
        path for stage in ("language", "rules", "compile", "proof", "verify") for path in (ENGINE / stage).rglob("*.py")
    ):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            called = isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2]
            if called in ("Problem", "report"):
                texts = node.args[:1]
            elif called == "fail":
                texts = [*node.args[3:], *(keyword.value for keyword in node.keywords)]
            elif isinstance(node, ast.FunctionDef) and node.name == "fail":
                texts = node.args.defaults[-1:]
            else:
                continue
            found |= {text.value for text in texts if isinstance(text, ast.Constant)}
    return found - NOT_OF_RULE_FILES


def test_no_code_lacks_a_bad_file():
    assert codes_in_the_engine() == {*CODES, *OF_LAYERS}


def test_the_manual_lists_every_code():
    page = (Path(__file__).parents[2] / "docs" / "checking.md").read_text(encoding="utf-8")
    table = page.partition("## Codes")[2].partition("\n## ")[0]
    assert sorted(re.findall(r"^\| `([a-z-]+)` \|", table, re.MULTILINE)) == sorted([*CODES, *OF_LAYERS])
