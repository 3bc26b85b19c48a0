"""The workbench on the shipped rules, used in Chromium as a person would."""

import csv
import json
import re

import pytest
import yaml
from playwright.sync_api import expect


def field(page, name):
    return page.locator(f'[id="q.{name}"]')


def shown(page, name="eta_test"):
    return page.locator(f'#case:not([aria-busy]) #summary [data-exact="{name}"]')


def calc(cli, *arguments):
    return f"{json.loads(cli('calc', *arguments, '--json').stdout)['results']['eta_test']['value']:.6g}"


@pytest.mark.parametrize("example", ["tested-unit.yaml", "series-unit.yaml"])
def test_a_unit_typed_into_the_form_gives_what_calc_gives(page, address, cli, examples, example):
    case = yaml.load((examples / example).read_text("utf-8"), yaml.BaseLoader)
    page.goto(address)
    page.get_by_role("navigation").get_by_role("link", name="Calculate").click()
    page.get_by_label("Region").select_option(case.pop("region"))
    page.get_by_label("Question").select_option("eta_test")
    page.get_by_label("Name of the case").fill(case.pop("name"))
    expect(field(page, "method")).to_be_visible()
    assert not field(page, "t11").count(), "nothing is asked for before the method is chosen"
    while case:
        expect(page.locator("#case:not([aria-busy])")).to_be_visible()
        tags = dict(page.locator('[id^="q."]').evaluate_all("all => all.map(one => [one.id, one.tagName])"))
        asked = [name for name in case if f"q.{name}" in tags]
        assert asked, f"the form never asks for {list(case)}"
        for name in asked:
            control, value = field(page, name), case.pop(name)
            control.select_option(value) if tags[f"q.{name}"] == "SELECT" else control.fill(value)
    expect(shown(page)).to_have_text(calc(cli, examples / example))
    document = json.loads(cli("explain", examples / example, "--json").stdout)
    steps = dict(page.locator(".step").evaluate_all("all => all.map(one => [one.id, one.firstElementChild.innerText])"))
    for step in (step for step in document["steps"] if step["equation"]):
        assert f"= {step['value']:.6g}" in steps[f"step.{step['quantity']}"]
    assert page.locator("#requirements tr .met").count() == sum(r["status"] == "met" for r in document["requirements"])


def test_the_trace_leads_to_a_step_and_to_its_rule_and_back_keeps_the_answers(page, address, cli, examples):
    page.goto(f"{address}en/calculate?example=series-unit.yaml")
    field(page, "q_v_proj").fill("700")
    expect(shown(page)).to_have_text(changed := calc(cli, examples / "series-unit.yaml", "--set", "q_v_proj=700"))
    for name in ("eta_ser", "eta_ser1"):
        page.locator(f'details[open] a[href="#step.{name}"]').click()
        expect(page.locator(f'[id="step.{name}"] .calculation')).to_be_visible()
    page.locator('[id="step.eta_ser1"]').get_by_role("link", name="Eq. 13").click()
    expect(page.locator("article:target .margin")).to_have_text("Eq. 13")
    expect(page.locator("article:target")).to_contain_text(re.compile(r"equations/epb/\S+\.yaml:\d+"))
    page.go_back()
    expect(field(page, "q_v_proj")).to_have_value("700")
    expect(shown(page)).to_have_text(changed)
    for area in ("Read", "Calculate"):
        page.get_by_role("navigation", name="Workbench").get_by_role("link", name=area, exact=True).click()
    expect(shown(page)).to_have_text(changed)


def test_the_difference_in_eq_2_is_marked_and_its_witness_opens_in_the_calculator(page, address):
    page.goto(f"{address}en/compare/index.html")
    page.locator("[name=left]").select_option("flanders")
    page.locator("[name=right]").select_option("wallonia")
    page.get_by_role("button", name="Compare").click()
    change = page.locator('[id="epb.2"]')
    expect(change.locator(".changed")).to_have_text([re.compile(r"^0\.85⋅ηhx,test$"), "0"])
    flemish, walloon = change.locator(".witness .amount").all_inner_texts()
    assert float(flemish) > 0 and walloon == "0"
    change.get_by_role("link", name="calculator: Wallonia").click()
    expect(shown(page)).to_have_text("0")
    expect(page.locator('[data-notice="wallonia-eq2"]')).to_contain_text(f"{100 * float(flemish):.1f}")
    page.locator(".more > summary").click()
    page.locator('[id="reading.wallonia-eq2"]').select_option("corrected")
    expect(shown(page)).to_have_text(flemish)


def test_an_uploaded_sheet_comes_back_with_the_results_of_calc(page, address, cli, examples, tmp_path):
    (tmp_path / "flows.csv").write_text("model;q_v_proj\nsmall;350,5\nlarge;500\nwrong;-1\n")
    page.goto(f"{address}en/calculate?example=tested-unit.yaml")
    page.locator("#sheets > summary").click()
    page.locator("#sheet_file").set_input_files(tmp_path / "flows.csv")
    page.get_by_label("take the answer from the form").check()
    page.get_by_role("button", name="Compute the sheet").click()
    expect(page.locator(".sheet-result")).to_contain_text(
        re.compile(r"3 rows\s*1 not computed\s*2 valid.*wrong.*flows.csv:4.*small.*large", re.S)
    )
    with page.expect_download() as download:
        page.get_by_role("link", name="flows-results.csv").click()
    small, large, wrong = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines(), delimiter=";")
    for row, flow in ((small, 350.5), (large, 500)):
        expected = calc(cli, examples / "tested-unit.yaml", "--set", f"q_v_proj={flow}")
        assert f"{float(row['eta_test'].replace(',', '.')):.6g}" == expected
        expect(page.locator(".preview tr", has_text=row["model"])).to_contain_text(f"{100 * float(expected):.1f}")
    assert not wrong["eta_test"] and "q_v_proj" in wrong["error"]


def test_a_case_is_opened_switched_to_dutch_saved_and_reported(page, address, cli, examples, tmp_path):
    page.goto(f"{address}en/calculate")
    page.get_by_label("Open a case").set_input_files(examples / "tested-unit.yaml")
    expect(field(page, "t11")).to_have_value("25.1")
    page.get_by_role("button", name="nl", exact=True).click()
    expect(field(page, "t11")).to_have_value("25,1")
    field(page, "t22").fill("22,125")
    expected = calc(cli, examples / "tested-unit.yaml", "--set", "t22=22.125")
    expect(shown(page)).to_have_text(expected.replace(".", ","))
    page.reload()
    for button, name in (("Dossier opslaan", "saved.yaml"), ("Rekennota downloaden", "report.html")):
        with page.expect_download() as download:
            page.get_by_role("button", name=button).click()
        download.value.save_as(tmp_path / name)
    assert calc(cli, tmp_path / "saved.yaml") == expected
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator('[data-exact="eta_test"]')).to_have_text(expected.replace(".", ","))


def test_the_form_works_by_keyboard_and_an_error_stands_beside_its_field(page, address):
    page.goto(f"{address}en/calculate?example=tested-unit.yaml")
    flow = field(page, "q_v_proj")
    flow.focus()
    page.keyboard.press("Control+A")
    page.keyboard.type("-45")
    expect(flow).to_have_attribute("aria-invalid", "true")
    expect(flow).to_have_accessible_description(re.compile(r"must be >\s0 m³/h"))
    expect(shown(page)).to_have_count(0)
    for key in ("Home", "Delete", "End", "0", "Enter"):
        page.keyboard.press(key)
    expect(shown(page)).to_be_visible()
    expect(flow).to_be_focused()
    expect(flow).to_have_value("450")
    page.get_by_label("Over the input").select_option("t22")
    expect(page.locator("img.chart")).to_have_attribute("src", re.compile("chart.over=t22"))
    expect(page.locator("img.chart")).to_have_js_property("complete", True)
    assert page.locator("img.chart").evaluate("image => image.naturalWidth") > 0


def test_the_calculator_works_without_scripts(browser, address):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{address}en/calculate?region=flanders&target=eta_test")
        for name, choice in (("method", "fixed"), ("exchanger", "heat_pipe")):
            field(page, name).select_option(choice)
            page.get_by_role("button", name="Calculate", exact=True).click()
        expect(shown(page)).to_have_text("0.3")  # Table 1 of the annex


def test_each_kind_of_page_fits_a_narrow_window_and_labels_its_fields(page, address):
    page.set_viewport_size({"width": 360, "height": 700})
    for path in (
        "index.html",
        "read/wallonia/index.html",
        "read/wallonia/equations/epb/6-2-1-unit-efficiency.html",
        "read/flanders/quantities/eta_test.html",
        "read/flanders/search.html?q=14",
        "compare/flanders/wallonia.html",
        "calculate?example=measurement.yaml",
        "calculate?form=epb&example=series-unit.yaml",
        "calculate?form=epb&example=test-report.yaml",
        "calculate?form=year&example=office-year.yaml",
        "sheet",
        "compare/edit.html",
    ):
        assert page.goto(f"{address}de/{path}").ok
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        assert page.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)") <= 360, path
        controls = page.locator("input:not([type=hidden]), select, textarea")
        unnamed = "all => all.filter(one => !one.labels.length && !one.ariaLabel).map(one => one.name)"
        assert controls.evaluate_all(unnamed) == [], path


def test_brackets_grow_with_the_embedded_font(page, address):
    page.goto(f"{address}en/read/flanders/equations/epb/5-9-channels.html")
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(font => font.status))") == ["loaded"]
    formula = page.locator('[id="epb.56"] .display')
    bracket, fraction = (formula.locator(part).first.bounding_box() for part in ("mo:text('⌊')", "mfrac"))
    assert bracket["height"] >= 0.9 * fraction["height"]
