"""An expert's commands on the shipped rules: show, amend, check, history and diff."""

import json
import re

import pytest

FLOW_LIMIT = ["epb.3", "epb.4", "epb.tested-beyond", "epb.6", "epb.series-beyond"]
ACT = "format: 2\ntitle: Decree <b>of</b> 2029\nfrom: 2030-01-01\n"


def found(cli, query, region="flanders"):
    return [match["id"] for match in json.loads(cli("show", query, "--region", region, "--json").stdout)["matches"]]


def with_act(folder, body, name="act"):
    (folder / "regions" / "flanders").mkdir(exist_ok=True)
    (folder / "regions" / "flanders" / f"{name}.yaml").write_text(body, encoding="utf-8")
    return folder


@pytest.mark.parametrize("query", ["1.56", "1,56", "1.560", "156 %"])
def test_show_finds_a_number(cli, query):
    assert found(cli, query) == FLOW_LIMIT


def test_show_finds_a_number_in_the_reading_that_is_not_used(cli):
    assert {"epb.2", "epb.4", "epb.12"} <= set(found(cli, "0,85", "wallonia"))
    assert "0.95 stands in: [" in cli("show", "0.95").stdout


@pytest.mark.parametrize("region", ["flanders", "wallonia"])
@pytest.mark.parametrize(
    "query", ["équation 23", "Équation (23)", "eq. 23", "Eq.23", "vergelijking 23", "Gl. 23", "formule n° 23", "23"]
)
def test_show_finds_an_equation_as_it_is_cited(cli, query, region):
    assert found(cli, query, region) == ["epb.23"]


def test_show_takes_a_whole_citation(cli):
    assert found(cli, "Annexe XI flamande, § 5.2, équation 9") == ["epb.9"]


@pytest.mark.parametrize(
    ("term", "name"),
    [
        ("luchtbehandelingsgroep", "eta_ahu_test"),
        ("Luftbehandlungseinheit", "eta_ahu_test"),
        ("Frischluft", "t21"),
        ("oppervlaktedensiteit", "beta_ref"),
    ],
)
def test_show_finds_the_terms_of_the_decrees(cli, term, name):
    assert name in found(cli, term)


def test_show_lists_all_that_depends_on_a_rule(cli):
    below = json.loads(cli("show", "epb.23", "--region", "flanders", "--json").stdout)["matches"][0]["downstream"]
    # § 5.6.1 leads through Eq. 22, 21, 19 and 10 to Eq. 5 and 6.
    assert below["equations"] == ["epb.22", "epb.21", "epb.19", "epb.10", "epb.5", "epb.6"]
    assert below["results"] == ["eta_test"]


def test_amend_starts_an_act_that_changes_nothing_and_replaces_no_file(cli, small_tree):
    folder = small_tree("quantities: {y: {unit: m}}\nequations: [{id: e, formula: y = 1}]", "from: 2020-01-01")
    arguments = "amend", "Test", "--rules", folder, "--title", 'Arrêté: "a" #2', "--from"
    assert cli(*arguments, "2030-01-01").exit_code == 0
    assert "starts on the same day" in cli(*arguments, "2030-01-01").stdout
    names = sorted(path.name for path in (folder / "regions" / "test").iterdir())
    assert names == ["2030-01-01-arrete-a-2-2.yaml", "2030-01-01-arrete-a-2.yaml"]
    assert cli("diff", "test@2029-01-01", "test@2030-01-01", "--rules", folder).exit_code == 0
    assert [cli(*arguments, day).exit_code for day in ("2019-12-31", "1/2/2030")] == [2, 2]


def test_history(cli, shipped_copy):
    with_act(shipped_copy, ACT + "substitute: {number: 0.95, by: 0.97, in: epb.9}")
    result = cli("history", "Gleichung", "9", "--region", "flanders", "--rules", shipped_copy, "--json")
    history = next(one for one in json.loads(result.stdout)["histories"] if one["id"] == "epb.9")
    assert [(one["from"], one["until"], [act["title"] for act in one["acts"]]) for one in history["versions"]] == [
        ("2016-01-01", "2029-12-31", []),
        ("2030-01-01", None, ["Decree <b>of</b> 2029"]),
    ]
    assert "from 2030-01-01: amended by Decree" in cli("history", "eta_ser", "--rules", shipped_copy).stdout
    assert cli("history", "eta_sre", "--rules", shipped_copy).exit_code == 2


RULES = """
    quantities: {x: {unit: m, label: X}, k: {unit: "-", default: 1, label: K}, y: {unit: m, label: Y}}
    errata: [{code: c, label: C, default: printed, evidence: E}]
    equations:
      - {id: e, label: Twice 2.5, formula: y = 2.5 * k * x, when: x >= 0}
      - {id: f, erratum: c, when: x < 0, formula: {printed: y = x, corrected: y = -x}}
"""
TEMPORARY = ACT + "until: 2030-01-31\n"


@pytest.mark.parametrize(
    ("rules", "region", "act", "differing"),
    [
        (RULES, "", ACT + "replace: [{id: e, label: Other}]", []),
        (RULES, "", ACT + "replace: [{id: e, formula: y = 5 * x * k / 2}]", []),
        (RULES, "", TEMPORARY + "substitute: {number: 2.5, by: 3, in: e}", [("2030-01-01", "2030-01-31")]),
        (RULES, "", TEMPORARY + "amend: {k: {default: 2}}", [("2030-01-01", "2030-01-31")]),
        (RULES, "replace: [{id: e, until: 1999-12-31, formula: y = x}]", ACT, [(None, "1999-12-31")]),
        (RULES.replace("y = -x", "y = -2 * x"), "", ACT, [(None, None)]),
    ],
)
def test_all_dates_says_when_an_edit_changes_anything(cli, small_tree, rules, region, act, differing):
    old, new = small_tree(RULES, name="old"), small_tree(rules, region, "new", {"test/a": act})
    sides = f"{old}:test", f"{new}:test"
    result = cli("diff", *sides, "--all-dates", "--json")
    assert [(one["from"], one["until"]) for one in json.loads(result.stdout)["periods"] if one["differs"]] == differing
    assert result.exit_code == cli("diff", *sides, "--all-dates").exit_code == bool(differing)
    one_day = cli("diff", *sides, "--date", "2020-01-01")
    assert one_day.exit_code == 0
    assert "Not compared" in one_day.stdout or not differing


def test_all_dates_counts_days_on_which_one_side_is_not_in_force(cli, small_tree):
    folder = small_tree(RULES, regions={"late": "extends: test\nfrom: 2090-01-01"})
    result = cli("diff", "test", "late", "--rules", folder, "--all-dates")
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (1, "The rules differ until 2089-12-31.")
    assert cli("diff", "test@2020-01-01", "late", "--rules", folder, "--all-dates").exit_code == 2


def test_the_redline_marks_what_goes_and_comes_and_keeps_text_as_text(cli, small_tree, tmp_path):
    act = ACT + "substitute: {number: 2.5, by: 3.5, in: e}\nremove: f\namend: {k: {default: 1.2}}"
    folder, page = small_tree(RULES, regions={"test/a": act}), tmp_path / "redline.html"
    arguments = "diff", "test@2029-12-31", "test@2030-01-01", "--rules", folder, "--lang", "fr", "-o"
    assert cli(*arguments, page).exit_code == 1
    html = page.read_text(encoding="utf-8")
    assert re.findall(r"<del>([^<]*)</del><ins>([^<]*)</ins>", html) == [("2.5", "3.5"), ("2,5", "3,5"), ("1", "1,2")]
    assert (html.count('<del class="line">'), "abrogé" in html) == (2, True)
    assert "Decree &lt;b&gt;of&lt;/b&gt; 2029, à partir du 1er janvier 2030" in html
    assert not re.search(r"<script|<link|src=", html)
    assert cli(*arguments, tmp_path / "redline.yaml").exit_code == 2


def test_the_redline_defines_a_quantity_that_an_act_brings(cli, small_tree, tmp_path):
    act = ACT + "quantities: {d: {unit: m, default: 0.02, label: Deduction}}\nreplace: [{id: e, formula: y = x - d}]"
    folder, page = small_tree(RULES, regions={"test/a": act}), tmp_path / "redline.html"
    cli("diff", "test@2029-12-31", "test@2030-01-01", "--rules", folder, "-o", page)
    assert re.findall("<ins>(.*?)</ins>", page.read_text(encoding="utf-8"))[-3:] == ["Deduction", "m", "0.02"]


@pytest.mark.parametrize(
    ("lang", "aspect"),
    [("en", "superseded"), ("nl", "vervangen door"), ("fr", "remplacé par"), ("de", "ersetzt durch")],
)
def test_the_redline_of_two_regions_names_a_superseded_source(cli, tmp_path, lang, aspect):
    result = cli("diff", "flanders", "wallonia", "--lang", lang, "-o", tmp_path / "red.html")
    assert result.exit_code == 1
    assert f"<dt>{aspect}</dt>" in (tmp_path / "red.html").read_text(encoding="utf-8")


def test_the_belgian_texts_differ_in_prose(cli):
    text = " ".join(cli("diff", "flanders", "wallonia").stdout.split())
    for flemish, walloon in [("Annex V", "Annex A1"), ("was dry", "sensible only"), ("permit application", "entry")]:
        assert re.search(rf" - [^+]*{flemish}[^+]* \+ [^+]*{walloon}", text), flemish
