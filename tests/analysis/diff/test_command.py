"""`recupera diff` as people run it."""

import json
import subprocess
from pathlib import Path

import pytest

from tests.analysis.diff.test_meaning import formula, pieces

HX = "method: tested\ntest_object: hx\neta_hx_test: 80 %\nq_v11_test: 400\nq_v22_test: 400\nq_v_proj: 350\n"


def of_kind(document, *kinds):
    return [change["equation"] for change in document["changes"] if change["kind"] in kinds]


def test_flanders_and_wallonia(diff_json, cli, tmp_path):
    document = diff_json("flanders", "wallonia")
    assert of_kind(document, "changed", "added", "rewritten") == ["epb.2"]
    assert {name.partition(".")[0] for name in of_kind(document, "removed")} == {"combilus"}
    assert "epb.27" in of_kind(document, "wording")
    change = document["changes"][0]
    assert (change["errata"], change["downstream"]) == (["wallonia-eq2"], ["eta_test"])
    witness = change["witness"]
    (case := tmp_path / "witness.json").write_text(json.dumps(witness["inputs"]))
    for region, side in (("flanders", "left"), ("wallonia", "right")):
        results = json.loads(cli("calc", case, "--region", region, "--json").stdout)["results"]
        assert results[witness["target"]]["value"] == witness[side]
    assert witness["left"] > 0.5 > witness["right"]


@pytest.mark.parametrize("reading", ["corrected", "wallonia-eq2=corrected"])
def test_the_corrected_reading_ends_the_difference(diff_json, reading):
    document = diff_json("flanders", "wallonia", "--reading", reading)
    assert "epb.2" not in [change["equation"] for change in document["changes"]]
    assert not of_kind(document, "changed")


def test_a_region_against_itself(diff_json, cli):
    assert diff_json("flanders", "Flanders", status=0)["changes"] == []
    assert "No difference." in cli("diff", "wallonia", "wallonia").stdout


def test_the_printed_witness_is_a_case_file(cli, tmp_path):
    text = cli("diff", "wallonia@2017-01-01", "flanders@2017-01-01").stdout
    lines = [
        line for line in text.partition("Witness")[2].partition("\n\n")[0].splitlines() if line.startswith(" " * 6)
    ]
    (case := tmp_path / "witness.yaml").write_text("\n".join(lines))
    heading, _, value, *_ = cli("calc", case).stdout.splitlines()
    assert heading == "Flanders, 2017-01-01"
    assert f"+ {value}" in text
    assert "Only in flanders@2017-01-01" in text


def test_markdown_keeps_the_rules_text_inert(cli, trees):
    old, new = trees(formula("y = 2 * x"), formula("y = 3 * x", ", label: '<b>bold</b>', note: '``` out'"))
    text = cli("diff", f"{old}:test", f"{new}:test", "--format", "markdown").stdout
    assert "```diff\n@@ formula @@\n- y = 2 * x\n+ y = 3 * x\n```" in text
    assert "#### t.1: \\<b\\>bold\\</b\\>" in text
    assert "````diff\n@@ note (en) @@\n+ ``` out\n````" in text
    assert "```yaml\nregion: test\nx: " in text


def test_an_amendment_on_another_day_or_reading_is_pointed_out(cli, trees, diff_json):
    dated = [*formula("y = x", ", until: 2989-12-31"), *formula("y = 2 * x", ", from: 2990-01-01")]
    old, new = trees(formula("y = x"), dated)
    done = cli("diff", f"{old}:test", f"{new}:test")
    assert (done.exit_code, "Not compared: on 2990-01-01, the text of t.1 differs." in done.stdout) == (0, True)
    assert of_kind(diff_json(f"{old}:test", f"{new}:test", "--date", "2990-01-01"), "changed") == ["t.1"]
    assert of_kind(diff_json("test@2989-12-31", "test@2990-01-01", "--rules", new), "changed") == ["t.1"]
    readings = ["  - {id: t.1, erratum: e, formula: {printed: y = x, corrected: y = 2 * x}}", "errata:"]
    old, new = trees([*readings, "  - {code: e, default: printed, evidence: None.}"], swap=("2 * x}", "3 * x}"))
    (elsewhere,) = diff_json(f"{old}:test", f"{new}:test", status=0)["elsewhere"]
    assert (elsewhere["reading"], elsewhere["ids"]) == ("corrected", ["t.1"])


def test_an_equation_that_becomes_a_fallback_on_another_day_is_pointed_out(trees, diff_json):
    dated = [*formula("y = x", ", until: 2989-12-31"), *formula("y = x", ", from: 2990-01-01, fallback: yes")]
    old, new = trees(formula("y = x"), dated)
    (elsewhere,) = diff_json(f"{old}:test", f"{new}:test", status=0)["elsewhere"]
    assert (elsewhere["date"], elsewhere["ids"]) == ("2990-01-01", ["t.1"])


def test_a_quantity_that_may_be_infinite_from_another_day_is_pointed_out(trees, diff_json):
    old, new = trees(formula("y = x"))
    (act := Path(new, "regions/test/act.yaml")).parent.mkdir()
    act.write_text("title: An act\nfrom: 2990-01-01\namend:\n  x: {infinite: endless}\n")
    (elsewhere,) = diff_json(f"{old}:test", f"{new}:test", status=0)["elsewhere"]
    assert (elsewhere["date"], elsewhere["ids"]) == ("2990-01-01", ["x"])


def test_a_case_shows_both_values_and_where_they_part(diff_json, cli, trees, tmp_path):
    (case := tmp_path / "case.yaml").write_text(HX + "region: europe\n")
    result = diff_json("flanders", "wallonia", "--case", case)["case"]["results"]["eta_test"]
    assert (result["left"], result["right"]) == (pytest.approx(0.85 * 0.8), 0)
    assert result["parting"]["right"]["formula"] == "eta_test = 0"
    text = cli("diff", "flanders", "wallonia", "--case", case, "--set", "q_v_proj=700").stdout
    assert "eta_test = 0 on both sides" in text
    old, new = trees([*formula("y = s + 1"), "  - {id: t.2, formula: s = 2 * x}"], swap=("2 * x", "3 * x"))
    result = diff_json(f"{old}:test", f"{new}:test", "--set", "x=5")["case"]["results"]["total"]
    assert (result["left"], result["right"], result["parting"]["quantity"]) == (22, 32, "s")


def test_a_case_that_only_one_side_can_compute(diff_json, cli, trees, examples):
    old, new = trees(pieces(("x > 1", "x")), pieces(("x > 9", "x")))
    result = diff_json(f"{old}:test", f"{new}:test", "--set", "x=5")["case"]["results"]["total"]
    assert (result["left"], result["parting"]["quantity"], result["parting"]["right"]) == (10, "y", None)
    assert "No equation gives y" in result["right_error"]
    text = cli("diff", "wallonia", "flanders", "--case", examples / "combilus.yaml").stdout
    assert "- eta_gen_combi cannot be computed: wallonia has no quantity" in text


def test_a_table_is_counted(diff_json, cli, tmp_path):
    (table := tmp_path / "units.csv").write_text(
        "unit;region;test_object;eta_hx_test;eta_ahu_test;q_v_proj\n"
        "A;flanders;hx;0,8;;350\nB;flanders;hx;0,6;;400\nC;europe;hx;0,8;;450\nD;;ahu;;0,8;350\nE;;hx;much;;350\n"
    )
    (base := tmp_path / "base.yaml").write_text("method: tested\nq_v11_test: 400\nq_v22_test: 400\n")
    arguments = ["flanders", "wallonia", "--cases", table, "--case", base]
    cases = diff_json(*arguments)["cases"]
    assert (cases["rows"], cases["moved"], [failure["line"] for failure in cases["failures"]]) == (5, 2, [6])
    tally = cases["results"]["eta_test"]
    assert (tally["rows"], [move["row"] for move in tally["moves"]]) == (4, [1, 2])
    assert tally["change"] == pytest.approx({"least": -0.68, "mean": -0.595, "greatest": -0.51})
    done = cli("diff", *arguments)
    assert "0 up, 2 down; from -0.68 to -0.51, mean -0.595" in done.stdout
    assert "LEFT and RIGHT override the column region" in done.stderr
    assert diff_json(*arguments, "--reading", "corrected")["cases"]["moved"] == 0
    assert cli("diff", "flanders", "wallonia", "--cases", table, "-t", "eta_test").exit_code == 2


def git(folder, *arguments):
    settings = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    return subprocess.run(["git", "-C", folder, *settings, *arguments], check=True, capture_output=True).stdout


@pytest.fixture
def repository(trees, tmp_path):
    """The tree old/ was committed with a factor of 2, then of 3, and now has 4."""
    folder, _ = trees(formula("y = 2 * x"))
    git(tmp_path, "init")
    for factor in (2, 3):
        git(tmp_path, "add", "old")
        git(tmp_path, "commit", "-m", f"Factor {factor}")
        file = folder / "equations" / "main.yaml"
        file.write_text(file.read_text().replace(f"{factor} * x", f"{factor + 1} * x"))
    return folder


def test_revisions_are_read_without_touching_the_working_files(diff_json, repository, monkeypatch):
    def factors(*arguments):
        witness = diff_json(*arguments)["changes"][0]["witness"]
        return [witness[side] / witness["inputs"]["x"] / 2 for side in ("left", "right")]

    status = git(repository, "status", "--porcelain")
    assert factors("HEAD~1:test", "HEAD:test", "--rules", repository) == [2, 3]
    monkeypatch.chdir(repository / "equations")
    assert factors("HEAD:test", "test") == [3, 4]
    assert factors("HEAD@{1}:test@2020-01-01", "test") == [2, 4]
    assert git(repository, "status", "--porcelain") == status
    monkeypatch.chdir(repository.parent)
    git(repository, "branch", "new")
    assert factors("new:test", "old:test") == [2, 4]  # the folder wins over the branch


@pytest.mark.parametrize("revision", ["nowhere", "--output=made", "-p", "HEAD\nHEAD", "HEAD~9", "HEAD:old"])
def test_what_is_no_revision_is_refused(cli, repository, monkeypatch, revision):
    monkeypatch.chdir(repository)
    done = cli("diff", "--", f"{revision}:test", "test")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "neither a folder nor a git revision" in done.stderr
    assert sorted(path.name for path in repository.iterdir()) == ["equations", "regions"]


def test_a_fault_in_a_revision_names_that_revision(cli, repository):
    file = repository / "equations" / "main.yaml"
    file.write_text(file.read_text().replace("4 * x", "4 * z"))
    git(repository, "commit", "-am", "Break it")
    assert "HEAD:equations/main.yaml:" in cli("diff", "HEAD:test", "HEAD~1:test", "--rules", repository).stderr
    (repository / "equations" / "linked.yaml").symlink_to("main.yaml")
    git(repository, "add", ".")
    git(repository, "commit", "-m", "Link")
    assert "is a link" in cli("diff", "HEAD:test", "test", "--rules", repository).stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["flandres", "wallonia"], "Did you mean flanders?"),
        (["flanders@2016", "wallonia"], "is not a date"),
        (["flanders@2015-12-31", "wallonia"], "in force from 2016-01-01"),
        (["@2016-01-01", "wallonia"], "does not name a region"),
        (["flanders", "wallonia", "--reading", "walonia-eq2=corrected"], "Did you mean wallonia-eq2?"),
        (["flanders", "wallonia", "--reading", "right"], "is not a reading"),
        (["flanders", "wallonia", "-t", "eta_test"], "-t needs"),
        (["flanders", "wallonia", "--set", "q_v_prj=3"], "Did you mean q_v_proj?"),
        (["flanders", "wallonia", "--set", "method=tested", "-t", "eta_tst"], "Neither side has a quantity"),
        (["flanders", "wallonia", "--set", "method=tested"], "lacks"),
    ],
)
def test_unusable_input(cli, arguments, message):
    done = cli("diff", *arguments)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr
