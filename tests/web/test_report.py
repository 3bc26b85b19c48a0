"""`recupera report`."""

import base64
import io
import json
import re
import shlex

import pypdfium2
import pytest

from recupera.rules.tree import RuleTree
from recupera.words.language import language
from tests.benchmarks.weather import write_case

WALLOON = "region: wallonia\nmethod: tested\ntest_object: hx\neta_hx_test: 0.8\n"
WALLOON += "q_v11_test: 400\nq_v22_test: 400\nq_v_proj: 0.1 m3/s\n"

DISCLAIMER = (
    "Not an official text or tool: the published text prevails. "
    "Labels and translations are written by a language model."
)


@pytest.fixture
def report(cli, tmp_path):
    def write(case, *options):
        result = cli("report", case, "-o", tmp_path / "written.html", *options)
        assert result.exit_code == 0, result.stderr
        return (tmp_path / "written.html").read_text("utf-8")

    return write


def test_it_holds_every_step_input_and_requirement_and_loads_nothing(report, parsed, cli, examples):
    case = examples / "series-unit.yaml"
    text, expected = report(case), json.loads(cli("explain", case, "--json").stdout)
    document = parsed(text)
    assert document.texts("tag", "h1") == ["Aria 600, from the test of the Aria 400"]
    assert "decree of 4 December 2015" in document.texts("class", "facts")[0]
    computed = [step for step in expected["steps"] if step["equation"]]
    for step, shown in zip(computed, document.texts("class", "step"), strict=True):
        assert step["citation"] in shown and f"={step['value']:.6g}" in shown
    assert "0.38−0.00020.0022+0.0022" in " ".join(document.texts("tag", "mfrac"))  # Eq. 56 with its numbers
    assert "2.2 mm" in document.texts("class", "value")
    assert len(document.having("data-requirement")) == len(expected["requirements"])
    assert document.texts("id", "fingerprint") == [RuleTree.read().fingerprint]
    addresses = re.findall(r'(?:href=|src=|url\()"([^"]*)', text)
    assert addresses and all(address.startswith("data:") for address in addresses) and "<script src" not in text


@pytest.mark.parametrize("name", ["series-wheel.yaml", "measurement.yaml", "annual.yaml", "test-report.yaml"])
def test_its_own_case_and_command_reproduce_it(report, parsed, cli, examples, name, tmp_path, monkeypatch):
    first = parsed(report(examples / name, "--lang", "fr", "--date", "2020-02-02"))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.yaml").write_bytes(base64.b64decode(first.having("id", "case-file")[0]["href"].partition(",")[2]))
    assert cli(*shlex.split(first.texts("id", "command")[0])[1:]).exit_code == 0
    assert parsed((tmp_path / "report.html").read_text("utf-8")).texts("tag", "main") == first.texts("tag", "main")


def test_it_names_the_reading_used_and_the_value_under_the_other(report, parsed, tmp_path):
    (tmp_path / "unit.yaml").write_text(WALLOON)
    document = parsed(report(tmp_path / "unit.yaml", "--lang", "de"))
    assert document.texts("data-quantity", "eta_test") == ["0,0 %"] and "0,1 m3/s = 360 m³/h" in document.texts(
        "class", "value"
    )
    assert re.search("wie gedruckt.*= 68,0 %", document.texts("data-notice", "wallonia-eq2")[0])  # 0.85 * 0.8


def test_it_has_a_budget_if_the_case_states_uncertainties(report, parsed, examples):
    (budget,) = parsed(report(examples / "measurement.yaml", "--lang", "nl")).texts("class", "budget")
    assert "± 0,022" in budget  # Huber and Kaup, Table 3
    assert not parsed(report(examples / "tested-unit.yaml")).having("class", "budget")


@pytest.mark.parametrize(
    ("addition", "output", "message"),
    [
        ("t11: warm\n", "report.html", "unit.yaml:8"),
        ("uncertainty: {q_v_prj: {rectangular: 1}}\n", "report.html", "q_v_prj"),
        ("", "report.pdf", "print that file"),
        ("", "unit.yaml", "replace an input"),
        ("", "absent/report.html", "Cannot write"),
    ],
)
def test_a_refusal_writes_nothing(cli, tmp_path, addition, output, message):
    (case := tmp_path / "unit.yaml").write_text(WALLOON + addition)
    result = cli("report", case, "-o", tmp_path / output)
    assert result.exit_code == 2 and message in result.stderr
    assert list(tmp_path.iterdir()) == [case] and case.read_text() == WALLOON + addition


@pytest.mark.parametrize("name", ["series-wheel.yaml", "combilus.yaml"])
def test_it_prints_on_a4_with_nothing_cut_off(page, report, examples, name):
    page.set_viewport_size({"width": 642, "height": 900})  # 210 mm less the margins
    page.emulate_media(media="print")
    page.set_content(report(examples / name, "--lang", "de"))
    assert page.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)") <= 642
    sizes = set(re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True)))
    assert [tuple(round(float(points) / 72 * 25.4) for points in size) for size in sizes] == [(210, 297)]


@pytest.mark.parametrize(
    ("name", "lang", "words"),
    [
        ("test-report.yaml", "en", ["valid", "“B” is used", "28.4", "Design flow"]),
        ("series-wheel.yaml", "de", ["gültig", "Messung 7"]),
        ("office-unit.yaml", "fr", ["Marge", "265"]),
    ],
)
def test_the_first_printed_page_has_the_standing_the_heading_and_every_input(
    page, report, parsed, examples, name, lang, words
):
    targets = ["-t", "ecodesign_verdict", "-t", "hr_class"] if name == "office-unit.yaml" else []  # as its form asks
    text = report(examples / name, *targets, "--lang", lang, "--project", "Villa <Zon>", "--reference", "Messung 7")
    page.set_content(text)
    page.locator("#author").fill("Typed later")
    first = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))[0].get_textpage().get_text_range()
    first = " ".join(first.split())
    last_line = language(lang)(DISCLAIMER)[:20]
    assert [part for part in ("Villa <Zon>", "Typed later", last_line, *words) if part not in first] == []
    assert first.index(parsed(text).texts("data-standing")[0]) < first.index(language(lang).term("report", "project"))
    assert language(lang)("Print or save as PDF") not in first


@pytest.mark.parametrize("name", ["office-unit.yaml", "residential.yaml", "whole-unit.yaml"])
def test_many_results_fit_the_first_page_and_leave_no_page_almost_empty(page, report, parsed, cli, examples, name):
    text = report(examples / name, "--lang", "de")
    page.set_content(text)
    pages = [one.get_textpage().get_text_range() for one in pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))]
    first, results = " ".join(pages[0].split()), json.loads(cli("calc", examples / name, "--json").stdout)["results"]
    labels = parsed(text).texts("class", "what")
    assert len(labels) == len(results) > 2 and [label for label in labels if label[:25] not in first] == []
    assert language("de").term("report", "project") in first and language("de")(DISCLAIMER)[:20] in first
    assert min(len(one.splitlines()) for one in pages[:3]) > 20


def test_it_names_the_station_and_the_period_of_its_weather(report, parsed, cli, client, tmp_path):
    case = write_case(tmp_path)
    (weather,) = json.loads(cli("calc", case, "--json").stdout)["weather"].values()
    written = parsed(report(case)).texts("id", "files")
    form = {"region": "europe", "target": "eta_annual", "q.q_nom": "1.5", "q.eta_t": "0.78", "q.t_extract": "21"}
    upload = {"action": "list", "list.bins": (io.BytesIO(case.with_suffix(".epw").read_bytes()), "year.epw")}
    loaded = parsed(client.post("/en/calculate", data=form | {"q.t_supply_set": "19", "q.dp_hrs": "300"} | upload))
    served = parsed(client.get(loaded.having("id", "case")[0]["data-address"] + "&action=report")).texts("id", "files")
    for (text,) in (written, served):
        assert "Nowhere" in text and weather["period"] in text
