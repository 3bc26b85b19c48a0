"""The Read and Compare pages, served and as a static site."""

import io
import itertools
import posixpath
import re
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from recupera.catalogue import LANGUAGES
from recupera.rules.tree import RuleTree
from recupera.web.app import create_app
from recupera.web.browse import graph
from recupera.web.browse.pages import Pages
from recupera.web.library import Library
from recupera.words.language import language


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
    ("query", "found"),
    [
        ("13", "epb.13"),
        ("Eq. 59", "epb.59"),
        ("η_ser1", "eta_ser1"),
        ("ontwerpdebiet", "q_v_proj"),
        ("équation 23", "epb.23"),
        ("0,85", "epb.2"),
    ],
)
def test_search(client, parsed, query, found):
    document = parsed(client.get("/en/read/flanders/search.html", query_string={"q": query}))
    assert found in [row["data-name"] for row in document.having("data-name")][:8]


def test_a_rule_shows_its_history(tax_tree, parsed):
    (acts := tax_tree / "regions" / "test").mkdir()
    (acts / "a.yaml").write_text(
        "{title: Relief Act, from: 2030-01-01, substitute: [{number: 1000, by: 1200, in: [act.1, act.2]}]}"
    )
    (acts / "b.yaml").write_text("{title: Tidying Act, from: 2032-01-01, remove: [act.3]}")
    document = parsed(create_app(str(tax_tree)).test_client().get("/en/read/test/equations/main.html"))
    first, _, last = document.texts("class", "history")
    assert first == "Until 31 December 2029 · Original textFrom 1 January 2030 · Amended by Relief Act"
    assert last.endswith("From 1 January 2032 · Repealed by Tidying Act")


def test_edited_rules_are_set_beside_the_shipped_ones(cli, tmp_path, parsed):
    mine = tmp_path / "mine"
    assert cli("init", mine).exit_code == 0
    file = mine / "equations" / "epb" / "4-tested.yaml"
    file.write_text(
        file.read_text("utf-8").replace("eta_test = 0.85 * eta_hx_test", "eta_test = 0.9 * eta_hx_test", 1), "utf-8"
    )
    client = create_app(str(mine)).test_client()
    link = next(one for one in parsed(client.get("/en/index.html")).having("href") if one["text"].startswith("My edit"))
    units = "model,method,test_object,eta_hx_test,q_v11_test,q_v22_test,q_v_proj\n"
    units += "near,tested,hx,0.8,500,500,400\nfar,tested,hx,0.8,500,500,600\n"
    form = {"region": "flanders", "units_file": (io.BytesIO(units.encode()), "units.csv")}
    document = parsed(client.post(link["href"], data=form, follow_redirects=True))
    assert "Units that move: 1 of 2" in document.texts("tag", "h2")
    assert document.texts("class", "changed") == ["0.85", "0.9"]
    assert re.search(r"near.*68\.0 %.*72\.0 %", document.texts("class", "listing ruled moves")[0])
    broken = parsed(client.post(link["href"], data={"act": "title: No date\nremove: [epb.2]"}, follow_redirects=True))
    assert "draft.yaml:1" in broken.texts("class", "problem")[0] and "No date" in broken.texts("id", "act")[0]
    act = "format: 2\ntitle: Half an act\nfrom: 2030-01-01\nsubstitute: [{number: 1.56, by: 1.40, in: [epb.3]}]"
    gap = parsed(client.post(link["href"], data={"region": "flanders", "act": act}, follow_redirects=True))
    assert "No equation gives eta_test" in gap.texts("class", "problem")[0]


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


def test_an_inherited_page_is_unpacked_at_its_anchor_and_its_text_is_plain_somewhere(cli, page, tax_tree, tmp_path):
    (tax_tree / "regions" / "heir.yaml").write_text("extends: test\nlabel: Heirland\n")
    site = tmp_path / "site"
    assert cli("site", site, "--rules", tax_tree).exit_code == 0
    inherited = site / "en/read/heir/equations/main.html"
    assert "Tax above the allowance" in (site / "en/read/test/equations/main.html").read_text("utf-8")
    assert '<noscript><a href="../../test/equations/main.html">' in inherited.read_text("utf-8")
    page.set_viewport_size({"width": 1300, "height": 300})
    page.goto(inherited.as_uri() + "#act.3")
    expect(page.locator('[id="act.3"] h2')).to_be_in_viewport()
    page.locator('[id="act.3"] .legend a.symbol').last.click()
    expect(page.locator("main .kicker")).to_contain_text("Heirland")
    page.go_back()
    expect(page.locator('[id="act.1"]')).to_contain_text("Tax above the allowance")


def test_the_shipped_site_is_at_most_25_megabytes(cli, tmp_path):
    assert cli("site", tmp_path).exit_code == 0
    assert sum(path.stat().st_size for path in tmp_path.rglob("*.*")) <= 25_000_000
    assert (tmp_path / "de/read/wallonia/quantities/eta_test.html").is_file()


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


def test_search_gives_the_version_in_force_and_dates_any_other(client, parsed):
    def found(query):
        page = parsed(client.get(f"/en/read/europe/search.html?q={query}"))
        return page.texts("data-name", "eu1253.3")[0]

    assert ["1100" in found("eu1253.3"), "1200" in found("eu1253.3")] == [True, False]
    assert "from 1 January 2018" in found("eu1253.3")
    assert "until 31 December 2017" in found("1200")


def test_a_heading_is_that_of_the_text_in_force(small_tree, parsed):
    rules = """
        quantities: {x: {unit: "-", default: 12, label: X is 12}, y: {unit: "-", label: Y}}
        equations: [{id: a, label: Times 1.56, formula: y = 1.56 * x}]
    """
    acts = {
        "test/past": "title: P\nfrom: 2001-01-01\n"
        "substitute: [{number: 1.56, by: 1.58, in: a}, {number: 12, by: 13, in: x}]",
        "test/future": "title: F\nfrom: 2999-01-01\nsubstitute: {number: 1.58, by: 1.60, in: a}",
    }
    client = create_app(str(small_tree(rules, regions=acts))).test_client()

    def headings(path, tag):
        return parsed(client.get(f"/en/read/test/{path}.html")).texts("tag", tag)

    assert headings("equations/main", "h2") == ["Times 1.58 a"]
    assert headings("equations/main", "h3") == ["Times 1.56", "Times 1.60"]
    assert headings("quantities/x", "h1") == ["X is 13"]
