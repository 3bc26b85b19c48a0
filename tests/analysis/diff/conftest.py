"""Comparisons of two small trees, and of the shipped rules with an edited copy."""

import json

import pytest

from recupera.analysis.diff import compare
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

RULES = """
quantities:
  x: {unit: "-", range: "> 0", label: X}
  s: {unit: "-", label: Of either sign}
  n: {type: integer, unit: "-", range: ">= 0", label: N}
  big: {unit: "-", range: "> 0", infinite: endless, label: Big}
  flow: {unit: m3/h, range: "> 0 and <= 900", label: Flow}
  rate: {unit: "-", default: 0.2, label: Rate}
  kind: {choices: [a, b, c], label: Kind}
  part: {unit: "-", list: parts, label: Part}
  y: {unit: "-", label: Y}
  total: {unit: "-", label: Total}
lists:
  parts: {label: Parts}
equations:
  - {id: t.total, formula: total = 2 * y}
"""


@pytest.fixture
def trees(small_tree):
    """`trees(left, right)` takes the lines that follow RULES; `swap` is a replacement in the right tree's text."""

    def write(left, right=None, swap=("", "")):
        texts = [RULES + "".join(f"{line}\n" for line in lines) for lines in (left, right or left)]
        assert swap[0] in texts[1]
        texts[1] = texts[1].replace(*swap)
        return [small_tree(text, "results: [total]", name) for text, name in zip(texts, ("old", "new"), strict=True)]

    return write


@pytest.fixture
def compared(trees):
    def run(*arguments, **options):
        books = (Calculator(load_program(RuleTree.read(folder), "test")) for folder in trees(*arguments, **options))
        return compare(*books, cases=[])

    return run


@pytest.fixture
def diff_json(cli):
    def run(*arguments, status=1):
        done = cli("diff", *arguments, "--json")
        assert done.exit_code == status, done.stderr
        return json.loads(done.stdout)

    return run
