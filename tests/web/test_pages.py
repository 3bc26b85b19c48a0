"""The Read and Compare pages, served and as a static site."""

import itertools
import posixpath
import re
import string
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from recupera.rules.model import LANGUAGES
from recupera.rules.tree import RuleTree
from recupera.web import graph
from recupera.web.language import language
from recupera.web.library import Library
from recupera.web.pages import Pages


@pytest.fixture(scope="module")
def pages():
    return Pages(Library(RuleTree.read()), live=False)


def test_every_flemish_page_renders_and_its_links_lead_somewhere(pages):
    texts = {path: pages.page(language("nl"), path) for path in pages.contents if path.startswith("read/flanders/")}
    anchors = {path: set(re.findall(r' id="([^"]*)"', text)) for path, text in texts.items()}
    for path, text in texts.items():
        for address in map(urlsplit, set(re.findall(r'<a [^>]*href="([^"]*)"', text))):
            lang, _, target = posixpath.normpath(f"nl/{posixpath.dirname(path)}/{unquote(address.path)}").partition("/")
            target = target if address.path else path
            assert lang in LANGUAGES and target in pages.contents, (path, address)
            assert not address.fragment or address.fragment in anchors[target], (path, address)
    shown = set().union(*anchors.values())
    assert {entry.id for entry in pages.library.programs["flanders"].ruleset.entries} <= shown


def test_an_erratum_shows_both_readings_with_the_difference_marked(client, parsed):
    document = parsed(client.get("/nl/read/flanders/equations/epb/5-6-1-heat-capacity.html"))
    assert document.texts("class", "changed") == ["1", "3600"]
    assert "11,2⋅max(qv11,ref;qv22,ref)" in document.texts("tag", "mfrac")
    assert "3600" in document.texts("class", "reading default")[0]


def test_a_replaced_equation_stays_in_its_section(client, parsed):
    (article,) = parsed(client.get("/de/read/wallonia/equations/epb/4-tested.html")).texts("id", "epb.2")
    assert article.startswith("Gleichung 2") and "regions/wallonia.yaml:" in article


@pytest.mark.parametrize(
    ("query", "found"), [("13", "epb.13"), ("Eq. 59", "epb.59"), ("η_ser1", "eta_ser1"), ("ontwerpdebiet", "q_v_proj")]
)
def test_search(client, parsed, query, found):
    document = parsed(client.get("/en/read/flanders/search.html", query_string={"q": query}))
    assert found in [row["data-name"] for row in document.having("data-name")][:8]


def test_two_dates_are_compared(client, parsed):
    query = {"left": "europe", "right": "europe", "left_date": "2016-06-01", "right_date": "2018-06-01"}
    marks = parsed(client.get("/fr/compare/index.html", query_string=query)).texts("class", "changed")
    assert {"0,67", "0,73", "900", "800"} <= set(marks)  # the two tiers of Regulation 1253/2014


def test_a_graph_is_small_and_its_boxes_do_not_overlap(pages):
    outline = pages.library.outlines["flanders"]
    for result in outline.ruleset.results:
        nodes = graph.neighbourhood(result, outline.needs).nodes
        assert nodes[0].name == result and 1 < len(nodes) <= 16
        names = {node.name for node in nodes}
        for one, other in itertools.permutations(nodes, 2):
            assert one.y != other.y or abs(one.x - other.x) >= graph.WIDTH
            assert other.name not in outline.needs(one.name) or other.y > one.y
        assert all(node.hidden == len(set(outline.needs(node.name)) - names) for node in nodes)


@pytest.mark.parametrize("code", LANGUAGES[1:])
def test_a_language_has_every_word_with_the_same_fields(code):
    def fields(words):
        return {key: {part[1] for part in string.Formatter().parse(text)} - {None} for key, text in words.items()}

    assert fields(language(code).words) == fields(language("en").words)


def test_a_site_is_read_and_searched_from_disk(cli, page, tax_tree, tmp_path):
    assert cli("site", tmp_path / "site", "--rules", tax_tree, "--lang", "nl").exit_code == 0
    page.goto((tmp_path / "site" / "index.html").as_uri())
    page.get_by_role("link", name="Taxland").click()
    for query, names in (("formula 2", ["act.2"]), ("inkomen", ["income"]), ("Rate", ["Rate"]), ("zebra", [])):
        page.get_by_role("searchbox").fill(query)
        with page.expect_navigation():
            page.keyboard.press("Enter")
        expect(page.locator("#filtered tr:visible .origin")).to_have_text(names)
    expect(page.locator("#nothing-found")).to_be_visible()
    assert not page.locator('a[href*="calculate"]').count()


def test_a_site_drops_its_own_old_pages_and_nothing_else(cli, tax_tree, tmp_path):
    site, rules = tmp_path / "site", tax_tree / "equations" / "main.yaml"
    assert cli("site", site, "--rules", tax_tree).exit_code == 0
    names = [path.name.lower() for path in (site / "de/read/test/quantities").iterdir()]
    assert len(set(names)) == 4, "rate and Rate need two files on a disk that ignores case"
    (site / "mine.html").write_text("mine")
    rules.write_text(rules.read_text("utf-8").replace("income", "wage"), "utf-8")
    assert cli("site", site, "--rules", tax_tree).exit_code == 0
    assert (site / "mine.html").exists() and not list(site.rglob("income.html"))
    refused = cli("site", tax_tree, "--rules", tax_tree)
    assert refused.exit_code == 2 and "other files" in refused.stderr
