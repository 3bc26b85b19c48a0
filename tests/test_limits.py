"""Past a limit comes a refusal, and no text of a rule file is ever run."""

import builtins
import re
import subprocess
import sys
from pathlib import Path

import pytest

import recupera
from recupera import limits
from tests.benchmarks.chains import chain
from tests.export import layouts, office
from tests.work import calls_of

resource = pytest.importorskip("resource")
DECLARED = "quantities: {x: {unit: '-'}, y: {unit: '-'}}\n"
ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(30))


def formula(text):
    return f"{DECLARED}equations: [{{id: e, formula: 'y = {text}'}}]"


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


PAST_A_LIMIT = {
    "alias bomb": (ALIAS_BOMB, "x: 1", "aliases"),
    "alias bomb in a case": (formula("x"), ALIAS_BOMB, "aliases"),
    "nested YAML": (formula("x"), "x: " + "[" * 500 + "]" * 500, "nests deeper"),
    "10,000 YAML brackets": (formula("x"), "x: " + "[" * 10_000 + "]" * 10_000, "nest"),
    "large file": (formula("x"), "#" * (limits.YAML_BYTES + 1), "larger than the limit"),
    "tower of powers": (formula("9^9^9"), "x: 1", "exponent"),
    "tower of values": (formula("x^x^x^x"), "x: 9", "overflows"),
    "10,000 brackets": (formula("(" * 10_000 + "x" + ")" * 10_000), "x: 1", "longer than"),
    "1,000 brackets": (formula("(" * 1000 + "x" + ")" * 1000), "x: 1", "nests deeper"),
    "1,000 terms": (formula("+".join("x" * 1000)), "x: 1", "nests deeper"),
    "long number": (formula("x"), "x: " + "9" * 100_000, "too long"),
    "long list": (
        formula("x").replace("}}", "}, z: {unit: m, list: l}}\nlists: {l: {}}"),
        f"z: {[1] * 100_001}",
        "items",
    ),
}


@pytest.mark.parametrize(("rules", "case", "words"), PAST_A_LIMIT.values(), ids=PAST_A_LIMIT)
def test_past_a_limit(small_tree, tmp_path, rules, case, words):
    (tmp_path / "case.yaml").write_text(case)
    command = ["calc", tmp_path / "case.yaml", "-t", "y", "--region", "test", "--rules", small_tree(rules)]
    cap = capped if sys.platform == "linux" else None
    done = subprocess.run([sys.executable, "-m", "recupera", *command], capture_output=True, text=True, preexec_fn=cap)
    assert done.returncode == 2
    assert words in done.stderr
    assert len(done.stderr) < 1000


def test_the_manual_states_each_limit():
    page = (Path(__file__).parent.parent / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = {name: value for value, name in re.findall(r"\| ([0-9,]+)[^|]*\| `(\w+)` \|", page)}
    assert stated == {name: f"{value:,}" for name, value in vars(limits).items() if name.isupper()}


CODE = '__import__("os").getcwd()'


@pytest.mark.parametrize(
    "rules",
    [
        formula(CODE),
        formula("x").replace("id: e", f"id: '{CODE}'"),
        formula("x").replace("x: {", f"'{CODE}': {{"),
        formula("x").replace("x: {unit: '-'}", f"x: {{choices: ['{CODE}']}}"),
        formula("x").replace("x: {unit: '-'}", f"x: {{unit: '-', range: '> {CODE}'}}"),
        formula("x").replace("x: {unit: '-'}", "x: !!python/object/apply:os.getcwd []"),
    ],
)
def test_code_in_a_rule_file_is_refused(small_tree, rules):
    with pytest.raises(recupera.RecuperaError, match=r"main.yaml:\d"):
        recupera.load("test", rules=small_tree(rules))


def test_generated_code_holds_no_text_of_the_rules(small_tree, monkeypatch):
    rules = """
        quantities:
          lambda: {unit: "crafted()"}
          exec: {type: text}
          import: {unit: "-"}
        equations:
          - {id: crafted.1, when: 'exec != "crafted()"', formula: "import = floor(2.5[crafted()] * lambda) + lambda"}
    """
    sources, original = [], compile

    def watched(source, name, *arguments, **options):
        if name == "<program>":
            sources.append(source)
        return original(source, name, *arguments, **options)

    monkeypatch.setattr(builtins, "compile", watched)
    book, inputs = recupera.load("test", rules=small_tree(rules)), {"lambda": 1, "exec": "crafted"}
    assert [book.evaluate(inputs, "import")["import"] for _ in range(40)] == [3] * 40
    assert book.evaluate_many(inputs | {"lambda": [1, 3]}, "import")["import"].tolist() == [3, 10]
    assert {source.split()[0] for source in sources} == {"lambda", "def"}
    assert not re.search("crafted|exec|import", "".join(sources))


def calls_to_load_and_run(folder, length):
    def load_and_run():
        book, target = recupera.load("test", rules=folder), f"x{length + 1}"
        result = book.evaluate({"x0": 0}, target)
        assert (result[target], len(result.trace)) == (length // 10, length + 2)
        assert book.evaluate_many({"x0": [0, 0.5]}, target)[target].tolist() == [length // 10] * 2
        with pytest.raises(recupera.RecuperaError, match="x0"):
            book.evaluate({}, target)

    return calls_of(load_and_run)


def test_work_grows_linearly_with_a_chain_of_equations(small_tree):
    _, short, long = (calls_to_load_and_run(small_tree(chain(n), name=str(n)), n) for n in (10, 500, 2000))
    assert long < 4.4 * short


def test_the_work_of_an_export_grows_linearly_with_a_chain_of_equations(small_tree):
    def calls(length):
        book, workbooks = recupera.load("test", rules=small_tree(chain(length), name=str(length))), []
        count = calls_of(lambda: workbooks.append(book.export({"x0": 0.55}, f"x{length + 1}")))
        assert layouts.case_shown(office.sheets_of(workbooks[0]))[f"x{length + 1}"] == length // 10
        return count

    _, short, long = map(calls, (10, 200, 800))
    assert long < 4.4 * short
