"""What a layer can hold, and how every way in takes it. Expected values are sums of the tariff's figures."""

import io
import json
import re
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml

import recupera
from recupera.web.app import create_app
from tests.layers.folders import contents, edit, faults, layer, write

ACT = """
format: 2
title: Order of 2029
from: 2030-01-01
substitute: {number: 40, by: 44, in: fee.1}
"""


def total(rules, region="town", date="2025-01-01", **inputs):
    return recupera.load(region, date, rules).evaluate({"flow": 100, **inputs}, "total")["total"]


def shown(cli, name, *options):
    return cli("show", name, "--region", "town", "--rules", "own", *options).stdout


def test_an_act_amends_a_region_beneath_and_those_that_extend_it(cli):
    layer("own", {"regions/town/dearer.yaml": ACT})
    assert [total("own", "port", day) for day in ("2029-12-31", "2030-01-01")] == [45, 49]
    assert faults(cli, "--rules", "own") == []


def test_a_correction_reaches_every_region_but_yields_to_a_regions_own_text(cli):
    layer("own", {"equations/mended.yaml": "replace: [{id: fee.2, formula: fee = 80}]\namend: {rebate: {default: 6}}"})
    assert [total("own", region, flow=300) for region in ("town", "port")] == [80 + 10 - 6, 70 + 10 - 6]
    report = json.loads(cli("check", "--rules", "own", "--json").stdout)
    assert [fault["message"] for fault in report["faults"]] == ["No example reaches fee.2."]
    assert {"id": "rebate", "file": str(Path("own/equations/mended.yaml")), "line": 2} in report["set_aside"][0]["by"]


def test_a_wrong_example_of_the_layer_itself_is_never_set_aside(cli):
    text = "amend: {rebate: {default: 6}}\nexamples: [{given: {flow: 1}, expect: {total: 45}, origin: Outdated}]"
    layer("own", {"equations/mended.yaml": text})
    assert faults(cli, "--rules", "own") == [("example", "This example fails: total is 44, where 45 is expected.")]


def test_an_example_that_fails_beneath_the_layer_too_stays_a_fault(cli):
    layer("own", {"equations/mended.yaml": "amend: {rebate: {default: 6}}"})
    edit("base/equations/tariff/fee.yaml", "total: 45", "total: 54")
    assert "example" in dict(faults(cli, "--rules", "own"))


def test_a_file_named_after_a_region_beneath_changes_that_region(cli):
    layer("own", {"regions/Port.yaml": "label: Harbour\nreplace: [{id: fee.2, formula: fee = 71}]\nresults: [fee]"})
    assert [total("own", region, flow=300) for region in ("town", "port")] == [95, 76]
    printed = cli("calc", "--rules", "own", "--region", "port", "--set", "flow=300").stdout
    assert printed.startswith("Harbour") and re.findall(r"^(\w+) = ", printed, re.MULTILINE) == ["fee", "total"]


def test_what_a_layer_removes_is_no_fault_in_the_rules_beneath():
    text = "remove: [fee.2]\nequations: [{id: own.2, when: flow > 250, formula: fee = 1}]"
    layer("own", {"equations/mended.yaml": text})
    assert total("own", "port", flow=300) == 6


def test_acts_of_all_layers_apply_by_date_even_past_a_corrected_label():
    later = "title: Later\nfrom: 2035-01-01\nreplace: [{id: fee.1, formula: fee = 50}]"
    write("base", {"regions/town/later.yaml": later})
    own = later.replace("2035", "2030").replace("50", "44")
    layer("own", {"regions/town/earlier.yaml": own, "regions/town.yaml": "replace: [{id: fee.1, label: Little}]"})
    assert [total("own", date=f"{year}-01-01") for year in (2029, 2030, 2035)] == [45, 49, 55]


def test_an_act_beneath_that_finds_its_number_gone_is_a_remark(cli):
    write("base", {"regions/town/later.yaml": ACT})
    layer("own", {"regions/town/earlier.yaml": ACT.replace("2030", "2025").replace("44", "42")})
    (remark,) = json.loads(cli("check", "--rules", "own", "--json").stdout)["remarks"]
    assert remark["code"] == "rival" and remark["file"].endswith("earlier.yaml") and "2030-01-01" in remark["message"]


def test_a_source_of_ones_own_region_keeps_no_title_of_another_text(cli):
    layer("own", {"regions/hill.yaml": "extends: town\nsources: {order: {short: {nl: Heuvelbesluit}}}"})
    assert "Heuvelbesluit, Eq. 1" in cli("show", "fee.1", "--region", "hill", "--rules", "own").stdout


def test_only_the_layers_own_formulas_are_mutated(cli):
    layer("own", {"equations/a.yaml": "replace: [{id: fee.4, formula: total = levy + fee - rebate}]"})
    mutants = json.loads(cli("check", "--rules", "own", "--mutate", "--json").stdout)["mutants"]
    assert 0 < mutants["total"] == mutants["noticed"] < 10


def test_a_corrected_label_keeps_the_other_languages_unless_it_is_one_text_for_all(cli):
    layer("own", {"equations/mended.yaml": "amend: {flow: {label: {nl: Luchtdebiet}}}"})
    assert "Luchtdebiet" in shown(cli, "flow", "--lang", "nl") and "Débit" in shown(cli, "flow", "--lang", "fr")
    layer("own", {"equations/mended.yaml": "amend: {flow: {label: Stream}}"})
    assert "Stream" in shown(cli, "flow", "--lang", "fr")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("amend: {flwo: {label: x}}", "There is no quantity 'flwo' beneath this layer. Did you mean flow?"),
        ("remove: [fee.22]", "There is no entry 'fee.22' beneath this layer. Did you mean fee.2?"),
    ],
)
def test_a_misspelt_correction_is_refused(text, message):
    layer("own", {"equations/mended.yaml": text})
    with pytest.raises(recupera.RecuperaError, match=re.escape(message)):
        total("own")


def test_a_law_that_no_region_includes_is_a_fault(cli):
    layer("own", {"equations/law.yaml": "quantities: {x: {unit: m, label: X}}"})
    assert faults(cli, "--rules", "own") == [("unused-file", "No region includes this file.")]


def test_layers_over_layers_count_a_shared_base_once_and_the_higher_wins(cli):
    layer("lower", {"equations/a.yaml": "amend: {rebate: {default: 6}}"})
    layer("own", {"equations/a.yaml": "amend: {rebate: {default: 7}}"}, over="../base, ../lower")
    assert (total("lower"), total("own")) == (44, 43)
    assert "rival" not in cli("check", "--rules", "own").stdout


def test_two_layers_that_do_not_know_of_each_other_are_told_what_both_change(cli):
    for name, default in (("one", 6), ("other", 7)):
        layer(name, {"equations/a.yaml": f"amend: {{rebate: {{default: {default}}}}}"})
    layer("own", over="../one, ../other")
    assert total("own") == 43
    assert "The layer one also writes the quantity rebate" in cli("check", "--rules", "own").stdout


@pytest.mark.parametrize(
    ("manifest", "code", "words"),
    [
        ("name: own\nversion: 1", "missing-key", "lacks `over`"),
        ("name: own\nover: [../base]", "missing-key", "lacks `version`"),
        ("name: own\nversion: 1\nover: [../nowhere]", "unknown-layer", "nowhere is not a folder"),
        ("name: own\nversion: 1\nover: [../base/equations]", "unknown-layer", "holds neither recupera.yaml nor"),
        ("name: own\nversion: 1\nover: [shiped]", "unknown-layer", "Did you mean shipped?"),
        ("name: own\nversion: 1\nover: [.]", "cycle", "own -> own"),
        ("name: own\nversion: 1\nover: [../upper]", "cycle", "own -> upper -> own"),
        ("name: lower\nversion: 1\nover: [../lower]", "duplicate-id", "lower is also the name"),
        ("name: own\nversion: 1\nover: [../base, ../twin]", "duplicate-id", "This is a whole tree"),
        ("name: own\nversion: 1\nover: [../base]\novre: x", "unknown-key", "Did you mean"),
        ("", "empty-file", "Give it `name`"),
    ],
)
def test_a_faulty_manifest_says_where_and_why(manifest, code, words):
    layer("upper", over="../own"), layer("lower"), write("twin", {"regions/town.yaml": "label: Twin"})
    write("own", {"recupera.yaml": manifest})
    with pytest.raises(recupera.RecuperaError) as raised:
        total("own")
    assert raised.value.code == code and words in str(raised.value) and raised.value.problems[0].place


def test_a_manifest_as_windows_saves_it():
    Path("own").mkdir()
    Path("own/recupera.yaml").write_bytes("name: own\r\nversion: 2027.10\r\nover: ..\\base\r\n".encode("utf-16"))
    result = recupera.load("town", rules="own").evaluate({"flow": 1})
    assert result.layers == [{"name": "own", "version": "2027.10", "reviewed": True}]


@pytest.mark.parametrize("command", [["calc"], ["check"], ["history"], ["amend", "town", "--from", "2030-01-01"]])
def test_a_second_rules_option_is_refused(cli, command):
    layer("own")
    done = cli(*command, "--rules", "base", "--rules", "own")
    assert done.exit_code == 2 and "--rules takes one folder, but got base and own" in done.stderr


def test_every_way_in_names_the_layers(cli):
    layer("own", {"regions/town/dearer.yaml": ACT}, version="7.10")
    write(".", {"case.yaml": "region: town\ndate: 2030-01-01\nflow: 100", "units.csv": "flow\n100\n"})
    options = "case.yaml", "--rules", "own"
    printed = cli("calc", *options, "-t", "fee").stdout
    assert "Layers: base + own 7.10" in printed and "Order, Eq. 1, as amended by Order of 2029 (own 7.10)" in printed
    assert "Order, Eq. 4 [" in cli("explain", *options).stdout  # what the layer left alone is cited as before
    assert json.loads(cli("calc", *options, "--json").stdout)["rules"]["layers"][0]["version"] == "7.10"
    done = cli("batch", "units.csv", "--base", *options, "-t", "total")
    assert "100,49" in done.stdout and "own 7.10" in done.stderr
    for command in ("report", "datasheet"):
        assert cli(command, *options, "-o", "page.html", "--lang", "nl").exit_code == 0
        assert "Lagen: base + own 7.10" in Path("page.html").read_text(encoding="utf-8")
    sheet = openpyxl.load_workbook(io.BytesIO(recupera.load("town", rules="own").export({"flow": 1}))).worksheets[0]
    assert any("own 7.10" in str(cell.value) for row in sheet.iter_rows() for cell in row)


def test_the_layers_are_named_once(cli):
    layer("own", version="7.10")
    write(".", {"case.yaml": "region: town\nflow: 100", "units.csv": "flow\n100\n300\n"})
    named, options = "base + own 7.10", ("case.yaml", "--rules", "own")
    assert [cli(command, *options).output.count(named) for command in ("calc", "explain")] == [1, 1]
    assert cli("batch", "units.csv", "--base", *options, "-o", "out.csv").output.count(named) == 1
    heading, *rows = Path("out.csv").read_text(encoding="utf-8").splitlines()
    assert heading.endswith(",caveats") and [row.rpartition(",")[2] for row in rows] == [f"Layers: {named}"] * 2
    for command in ("report", "datasheet"):
        cli(command, *options, "-o", "page.html")
        assert Path("page.html").read_text(encoding="utf-8").count(named) == 1
    book = openpyxl.load_workbook(io.BytesIO(recupera.load("town", rules="own").export({"flow": 1})))
    assert sum(named in str(cell) for sheet in book for row in sheet.values for cell in row) == 1
    client = create_app("own").test_client()
    page = client.get("/en/calculate?region=town&target=total&q.flow=100", follow_redirects=True).text
    assert "result valid" in page and page.count(named) == 1
    form = {"sheet_file": (io.BytesIO(b"flow\n100\n"), "units.csv"), "region": "town", "target": "total"}
    page = client.post("/en/sheet", data=form).text
    assert "sheet-download" in page and page.count(named) == 1


def test_synonyms_add_to_those_beneath_and_take_a_word_over(cli):
    write("base", {"words/a.yaml": "headings: {flow: [volume, amount]}"})
    layer("own", {"words/a.yaml": "headings: {rebate: [amount]}"})
    write(".", {"units.csv": "volume,amount\n100,7\n"})
    assert "100,7,43" in cli("batch", "units.csv", "--region", "town", "--rules", "own", "-t", "total").stdout


def test_the_workbench_and_the_site_have_the_forms_and_the_pages_of_all_layers(cli):
    form = "forms: {KEY: {label: LABEL, region: town, results: [total], groups: [{label: Unit, fields: [flow]}]}}"
    write("base", {"equations/forms/a.form.yaml": form.replace("KEY", "bill").replace("LABEL", "Base form")})
    law = "title: Stamp duty\nquantities: {stamp: {unit: EUR, label: Stamp}}\nequations: [{id: s, formula: stamp = 2}]"
    own = form.replace("KEY", "mine").replace("LABEL", "Own form")
    layer("own", {"equations/forms/a.form.yaml": own, "equations/tariff/fee.yaml": law})
    client = create_app("own").test_client()

    def page(address):
        return client.get(address, follow_redirects=True).get_data(as_text=True)

    assert "Base form" in page("/en/calculate?region=town&form=bill")
    assert "Own form" in page("/en/calculate?region=town&form=mine")
    edit("own/recupera.yaml", '"1"', '"2"')
    assert "Layers: base + own 2" in page("/en/index.html")
    edit("base/equations/forms/a.form.yaml", "Base form", "Renewed form")
    assert "Renewed form" in page("/en/calculate?region=town&form=bill")
    assert cli("site", "site", "--rules", "own").exit_code == 0
    pages = contents("site")
    assert any(b"Stamp duty</h1>" in text for text in pages.values()) and not any(":" in path for path in pages)


def test_init_writes_a_small_layer_with_schemas_and_a_ci_file(cli):
    assert cli("init", "Mijn regels 2027", "--layer").exit_code == 0
    files = {path: data.decode() for path, data in contents("Mijn regels 2027").items()}
    assert sum(text.count("\n") for path, text in files.items() if not path.endswith(".json")) < 50
    for path in ("recupera.yaml", "equations/corrections.yaml"):
        named = Path(path).parent / re.search(r"\$schema=(\S+)", files[path])[1]
        jsonschema.validate(yaml.safe_load(files[path]), json.loads(files[named.as_posix()]))
    steps = yaml.safe_load(files[".github/workflows/recupera.yaml"])["jobs"]["check"]["steps"]
    assert "recupera check --rules ." in [step.get("run") for step in steps]
    assert faults(cli, "--rules", "Mijn regels 2027", "--region", "wallonia") == []
    for again in (["--layer"], []):
        assert "Nothing was written" in cli("init", "Mijn regels 2027", *again).stderr


def test_a_command_in_a_layer_says_that_it_is_not_used(cli, monkeypatch):
    monkeypatch.chdir(layer("own"))
    assert "add `--rules .`" in cli("show", "epb.2", "--region", "europe").stderr
