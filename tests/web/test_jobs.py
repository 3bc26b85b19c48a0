"""The three jobs, each done in Chromium from the home page to its file, and what every page must be like."""

import csv
import re

import pypdfium2
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.benchmarks.weather import write_case

PASTE = """(cell, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def field(page, name):
    return page.locator(f'[id="q.{name}"]')


def figure(page, name):
    return page.locator(f'#case:not([aria-busy]) #summary [data-quantity="{name}"]')


def settled(page):
    page.wait_for_load_state()
    expect(page.locator("[aria-busy]")).to_have_count(0)


def press(page, target):
    """Tabs to an element, as someone without a mouse must, and presses Enter on it."""
    tab_to(page, target)
    page.keyboard.press("Enter")


def tab_to(page, target):
    expect(target).to_be_visible()
    for _ in range(150):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail("Tab does not reach it")


def test_a_reporter_goes_from_pasted_points_to_a_pdf_in_dutch(page, address):
    page.goto(f"{address}nl/")
    page.get_by_role("link", name="Begin met een leeg formulier").click()
    field(page, "method").select_option("tested")
    field(page, "test_object").select_option("hx")
    field(page, "q_v_proj").fill("300")
    settled(page)
    points = "laag\t150\t150\t25,0\t7,0\t5,0\t23,0\r\nmidden\t250\t250\t25,0\t8,0\t5,0\t22,0\r\n"
    field(page, "q_v11_test").evaluate(PASTE, points + "hoog\t400\t400\t25,0\t9,0\t5,0\t21,0\r\n")
    # Eq. 4 for the middle point: 0.85 * 0.85 - 0.05 / 0.56 * 50 / 250. The low one is too far, the high gives 68 %.
    expect(figure(page, "eta_test")).to_have_text("70,5 %")
    expect(page.locator("[data-choice] b")).to_have_text(["0,0 %", "70,5 %", "68,0 %"])
    expect(page.locator("#summary .badge")).to_have_text("niet aangetoond")
    expect(page.locator("#summary")).not_to_contain_text("EPB-software")
    for name, answer in (("measured_to_en308", "yes"), ("test_category", "I"), ("t11_wet", "13,2")):
        page.locator(f'.reasons a[href="#q.{name}"]').first.click()
        expect(field(page, name)).to_be_focused()
        field(page, name).fill(answer) if name == "t11_wet" else field(page, name).select_option(answer)
        settled(page)
    expect(page.locator("#summary .badge")).to_have_text("geldig")
    expect(page.locator("#summary")).to_contain_text("Voer deze waarde in de EPB-software in.")
    page.get_by_label("Project").fill("Woning Lindestraat")
    page.get_by_label("Nr. van het proefverslag").fill("PV-2041")
    with page.expect_popup() as opened:
        page.get_by_role("button", name="Rekennota en pdf").click()
    report = opened.value
    report.evaluate("() => { window.print = () => { document.title = 'printed'; }; }")
    report.get_by_role("button", name="Afdrukken of opslaan als pdf").click()
    expect(report).to_have_title("printed")
    first = pypdfium2.PdfDocument(report.pdf(prefer_css_page_size=True))[0].get_textpage().get_text_range()
    for part in ("70,5", "geldig", "Woning Lindestraat", "PV-2041", "laag", "midden", "hoog"):
        assert part in first


def test_a_maker_finds_the_failing_unit_and_what_to_change_by_keyboard_alone(page, address):
    page.goto(address)
    press(page, page.get_by_role("link", name="Open a range of units"))
    expect(page.locator(".preview tbody th")).to_have_text([f"Vento {size}" for size in (70, 90, 120, 20, 35, 54)])
    expect(page.locator(".preview tr", has_text="Vento 90")).to_contain_text(re.compile(r"72\.96\s%.*73\.00\s%"))
    with page.expect_download() as download:
        press(page, page.get_by_role("link", name="office-range-results.csv"))
    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    assert [row["model"] for row in rows if row["ecodesign_verdict"] == "fails"] == ["Vento 70", "Vento 90"]
    press(page, page.get_by_role("link", name="Vento 70"))
    expect(field(page, "q_nom")).to_have_value("7000 m3/h")
    # Annex III: 300 / 0.62 + 270 / 0.60 = 933.9 against 1100 + 0.025 * 3000 - 150 * 7000 / 3600 = 883.3
    expect(page.locator('[data-margin="SFP_int_met"] .value')).to_have_text(["934", "≤ 883", "−51"])
    way = page.locator('[data-way="dp_int_sup"]')
    expect(way).to_contain_text("at most 268 Pa")  # (883.3 - 450) * 0.62 = 268.7
    press(page, way.get_by_role("button"))
    expect(figure(page, "ecodesign_verdict")).to_have_text("Conforms")
    with page.expect_download() as download:
        press(page, page.get_by_role("button", name="Download the report"))
    assert "268\u00a0Pa" in download.value.path().read_text("utf-8")


def test_a_planner_gets_a_year_by_month_from_a_weather_file(page, address, tmp_path):
    weather = write_case(tmp_path).with_suffix(".epw")
    page.goto(address)
    page.get_by_role("link", name="A year’s saving").click()
    page.get_by_label("Choose another file").set_input_files(weather)
    expect(page.locator(".loaded")).to_contain_text(re.compile(r"year\.epw: Nowhere.*8760 values", re.S))
    for name, text in (("load_night", "100"), ("days_per_week", "7"), ("t_supply_set", "22"), ("eta_t", "50")):
        field(page, name).fill(text)
    settled(page)
    # Half of the way from each outdoor temperature to 22 °C, for 1.5 m³/s of air at 1.2 kg/m³ and 1.01 kJ/(kg·K).
    by_month = [0.0] * 12
    for record in csv.reader(weather.read_text().splitlines()[8:]):
        by_month[int(record[1]) - 1] += 1.5 * 1.2 * 1.01 * 0.5 * max(22 - float(record[6]), 0)
    shown = page.locator(".by-month tbody td:first-of-type").all_text_contents()
    assert [float(text.replace("\u202f", "")) for text in shown] == pytest.approx(by_month, abs=0.5)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the report").click()
    assert "Month by month" in download.value.path().read_text("utf-8")


def test_an_expert_sees_a_draft_beside_the_original_and_takes_its_redline(page, address):
    page.goto(address)
    page.get_by_role("link", name="Open a draft amendment").click()
    # Those between 1 and 1.60 times their test flow move; 1000 m³/h is 1.67 times 600.
    expect(page.get_by_role("heading", name="Units that move: 3 of 5")).to_be_visible()
    act = page.get_by_label("Draft act")
    act.fill(act.input_value().replace("by: 1.60", "by: 1.70"))
    page.get_by_role("button", name="Compare").click()
    expect(page.get_by_role("heading", name="Units that move: 4 of 5")).to_be_visible()
    # Eq. 3: 0.80 - 0.05 / 0.70 * 400 / 600
    expect(page.locator(".moves tr", has_text="Brisa 900").locator(".value")).to_have_text(["0.0 %", "75.2 %"])
    for side, number in enumerate(("1.56", "1.70")):
        expect(page.locator('[id="epb.3"] > .sides > div').nth(side).locator(".changed").first).to_have_text(number)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the redline").click()
    redline = download.value.path().read_text("utf-8")
    assert "Draft decree on the flow limit" in redline and "1.70" in redline


@pytest.mark.parametrize("size", [(1280, 720), (375, 667)])
def test_the_result_and_its_standing_stay_in_view_while_the_form_scrolls(page, address, size):
    page.set_viewport_size(dict(zip(("width", "height"), size, strict=True)))
    page.goto(f"{address}en/calculate?form=epb&example=series-unit.yaml")
    holder = page.locator("#summary .figure" if size[0] > 1000 else "#peek")
    for name in ("q_v_proj", "G_ser", "t11_wet", "same_casing"):
        field(page, name).focus()
        expect(holder).to_be_in_viewport(ratio=1)
    field(page, "same_casing").select_option("no")
    expect(holder).to_contain_text(re.compile(r"78\.8\s%\s*invalid"))
    expect(holder).to_be_in_viewport(ratio=1)
    expect(field(page, "same_casing")).to_be_in_viewport()


def test_rows_are_added_and_removed_and_the_solver_and_the_uncertainties_have_forms(page, address):
    answers = "q.method=tested&q.test_object=ahu&q.eta_ahu_test=0.8&q.q_v11_test=1000&q.q_v22_test=1000&q.q_v_proj=900"
    page.goto(f"{address}en/calculate?form=epb&region=flanders&{answers}")
    page.get_by_role("button", name="Add a row").click()
    expect(page.locator('[id="row.1.name"]')).to_be_focused()
    for name, text in (("q_v11_test", "1000"), ("q_v22_test", "1000"), ("eta_ahu_test", "70")):
        page.locator(f'[id="row.1.{name}"]').fill(text)
    expect(page.locator("[data-choice] b")).to_have_text(["80.0 %", "70.0 %"])
    page.get_by_role("button", name="Remove: 1").click()
    expect(field(page, "eta_ahu_test")).to_have_value("70")
    page.get_by_role("heading", name="Which value do I need?").click()
    page.locator('[id="solve.value"]').fill("67.5")
    expect(page.locator(".solution")).to_contain_text("to 1280 m³/h")  # Eq. 3: half of the way down
    page.get_by_role("heading", name="Measurement uncertainty").click()
    page.locator('[id="u.eta_ahu_test"]').fill("1.5")
    expect(page.locator(".budget .amount")).to_have_text("0.700 ± 0.015")
    page.reload()
    expect(page.locator('[id="u.eta_ahu_test"]')).to_have_value("1.5")


def test_long_work_shows_progress_and_is_cancelled_and_started_again(page, address, tmp_path):
    rows = "".join(f"tested,ahu,0.8,1000,1000,{900 + number % 600}\n" for number in range(500_000))
    (table := tmp_path / "many.csv").write_text(
        "method,test_object,eta_ahu_test,q_v11_test,q_v22_test,q_v_proj\n" + rows
    )
    page.goto(f"{address}en/sheet")
    page.locator("#sheet_file").set_input_files(table)
    page.get_by_role("button", name="Compute the sheet").click()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator(".busy")).to_contain_text("stopped")
    page.get_by_role("button", name="Start again").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.locator(".counts")).to_contain_text("500000 rows")
    expect(page.locator(".preview tbody tr")).to_have_count(200)


@pytest.mark.parametrize(
    "path",
    [
        "en/index.html",
        "nl/calculate",
        "en/calculate?form=epb&example=test-report.yaml",
        "de/calculate?form=epb&example=series-unit.yaml",
        "fr/calculate?form=year&example=office-year.yaml",
        "en/calculate?form=ecodesign&region=europe&q.eta_t=0.7&q.q_nom=1&q.filters=both&q.dp_hrs=300",
        "en/calculate?example=measurement.yaml",
        "en/calculate?form=epb&region=flanders&q.method=tested&q.q_v_proj=x",
        "en/sheet?example=office-range.csv&region=europe&form=ecodesign",
        "en/compare/index.html",
        "en/compare/edit.html?example=flanders/flow-limit.yaml",
        "en/read/wallonia/equations/epb/4-tested.html",
        "en/read/flanders/quantities/eta_test.html",
        "en/read/flanders/search.html?q=1,56",
        "en/calculate?region=flanders&q.method=fixed&q.exchanger=heat_pipe&action=print",
    ],
)
def test_axe_finds_no_serious_fault(page, address, path):
    assert page.goto(address + path).ok
    settled(page)
    page.evaluate("document.querySelectorAll('details:not(.step, .change)').forEach(fold => fold.open = true)")
    found = Axe().run(page).response
    serious = [one for one in found["violations"] if one["impact"] in ("serious", "critical")]
    assert [(one["id"], node["html"][:150]) for one in serious for node in one["nodes"][:3]] == []
