"""The workbench follows the files while someone edits them."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def address(browser, serving, tax_tree):
    with serving("--rules", tax_tree) as address:
        yield address


@pytest.fixture
def edit(tax_tree):
    """Saves as editors do, by way of another file, and gives the line of the edit."""

    def save(old, new):
        path, draft = tax_tree / "equations" / "main.yaml", tax_tree / "equations" / ".main.yaml.swp"
        text = path.read_text("utf-8")
        draft.write_text(text.replace(old, new), "utf-8")
        draft.replace(path)
        return text[: text.index(old)].count("\n") + 1

    return save


def test_an_edit_shows_without_a_reload_and_so_does_the_example_that_it_breaks(page, address, edit):
    page.goto(f"{address}en/read/test/equations/main.html")
    formula = page.locator('[id="act.1"] .display .formula')
    expect(formula).to_have_text("T=r⋅(I−1000)")
    edit("income - 1000", "income - 900")
    expect(formula).to_have_text("T=r⋅(I−900)")
    expect(page.locator("#faults .fault")).to_contain_text(["525"])  # 0.25 * (3000 - 900), where 500 is expected
    expect(page.locator('[id="act.1"] .examples')).to_contain_text("fails")


def test_a_broken_edit_shows_checks_message_and_the_answers_outlive_it(page, address, edit):
    page.goto(f"{address}en/calculate?region=test&target=tax")
    page.get_by_label("Income").fill("5000")
    result, fault = page.locator('#summary [data-quantity="tax"]'), page.locator("#faults .fault").first
    expect(result).to_have_text("1000 €")
    before = "income - 1000)"
    for broken, message in (("incme - 1000)", "Did you mean income?"), ("income: - 1000)", "not valid YAML")):
        line, before = edit(before, broken), broken
        expect(fault).to_contain_text(message)
        expect(fault).to_contain_text(f"equations/main.yaml:{line}:")
        expect(fault.locator("pre")).to_contain_text(broken)
        expect(result).to_have_count(0)
    edit(before, "income - 1000) * 2")
    expect(result).to_have_text("2000 €")


def test_an_answer_that_is_not_computed_yet_outlives_an_edit(page, address, edit):
    page.goto(f"{address}en/calculate?region=test&target=tax")
    page.route("**/en/calculate", lambda held: None)  # the form's own request gets no answer
    page.get_by_label("Income").fill("5000")
    edit("income - 1000)", "income - 1000) * 2")
    expect(page.locator('#summary [data-quantity="tax"]')).to_have_text("2000 €")


def test_the_page_says_so_when_the_server_has_stopped(page, serving, tax_tree):
    with serving("--rules", tax_tree) as address:
        page.goto(address)
        expect(page.locator("#offline")).to_be_hidden()
    expect(page.locator("#offline")).to_be_visible()
