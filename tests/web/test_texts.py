"""The workbench proves the rules against an uploaded text, and starts a draft act from one."""

import html
import io
import re

import pytest

from recupera.web.app import create_app

TEXT = """2 Tax

If $I > 1000$:

$$T = r (I - 1000)$$ (1)

Otherwise:

$$T = 0$$ (2)

The rate in per cent is

$$R = 100 r$$ (3)"""


@pytest.fixture
def upload(tax_tree):
    client = create_app(str(tax_tree)).test_client()

    def post(text, name="act.md", **fields):
        data = {"region": "test", "text_file": (io.BytesIO(text.encode()), name), **fields}
        page = client.post("/en/compare/text.html", data=data, follow_redirects=True)
        links = dict(re.findall(r'<a id="([\w-]+)"[^>]* href="([^"]+)"', page.text))
        return page, lambda key: client.get(html.unescape(links[key])).text

    return post


def test_a_text_is_proved_and_the_proof_downloaded(upload):
    assert "Equations: 3 same." in upload(TEXT)[0].text
    page, download = upload(TEXT.replace("100 r", "10 r"))
    assert "Equations: 2 same, 1 differing." in page.text
    assert "The rules are not proved against this text." in download("proof")


def test_a_new_edition_starts_a_draft_act(upload):
    page, download = upload(TEXT.replace("1000", "1200"), draft="1", date="2030-01-01")
    assert "The two differ in substance." in page.text
    assert "formula: tax = rate * (income - 1200)" in download("act-file")


@pytest.mark.parametrize("fields", [{}, {"draft": "1"}])
def test_a_pdf_is_refused_with_advice(upload, fields):
    page, _ = upload("%PDF-1.4", "act.pdf", **fields)
    assert page.status_code == 400 and "OCR" in page.text


def test_an_equations_page_shows_the_print(client):
    first = re.search(r'href="([^"#]*)#epb\.22"', client.get("/en/read/flanders/quantities/c-r_star.html").text)[1]
    assert "Proved against the printed text, with a stated departure." in client.get(first).text
