"""A browser, a running workbench, and a small rule tree that has nothing to do with ventilation."""

import contextlib
import os
import shutil
import subprocess
import sys
from html.parser import HTMLParser

import pytest

from recupera.web.app import create_app

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
TAX = """
title: {en: Income tax, nl: Inkomstenbelasting}
source: act
quantities:
  income: {symbol: I, unit: EUR, range: ">= 0", label: {en: Income, nl: Inkomen}}
  rate: {symbol: r, unit: "-", range: ">= 0 and <= 1", default: 0.25, label: Rate}
  Rate: {symbol: R, unit: "-", label: Rate in per cent}
  tax: {symbol: T, unit: EUR, range: ">= 0", label: {en: Tax, nl: Belasting}}
equations:
  - id: act.1
    section: "2"
    label: Tax above the allowance
    when: income > 1000
    formula: tax = rate * (income - 1000)
  - {id: act.2, section: "2", label: No tax, when: income <= 1000, formula: tax = 0}
  - {id: act.3, section: "2", label: The rate in per cent, formula: Rate = 100 * rate}
examples:
  - {name: Above, given: {income: 3000}, expect: {tax: 500, Rate: 25}, origin: by mental arithmetic}
  - {name: Below, given: {income: 800}, expect: {tax: 0}, origin: by mental arithmetic}
"""
REGION = """
label: Taxland
results: [tax, Rate]
sources:
  act: {title: Income Tax Act, equation: "Formula {}", section: "§ {}"}
"""


@pytest.fixture
def tax_tree(small_tree):
    return small_tree(TAX, REGION)


@pytest.fixture(scope="session")
def client():
    """The workbench on the shipped rules, without a socket."""
    app = create_app()
    app.testing = True
    return app.test_client()


@pytest.fixture(scope="session")
def serving():
    """`with serving(*options) as address` runs the real command."""

    @contextlib.contextmanager
    def run(*options):
        command = [sys.executable, "-m", "recupera", "serve", "--port", "0", *map(str, options)]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
            try:
                address = process.stdout.readline().strip()
                assert address.startswith("http://127.0.0.1:")
                yield address
                assert process.poll() is None, "the server has stopped"
            finally:
                process.kill()

    return run


@pytest.fixture(scope="module")
def address(browser, serving):
    """That of a workbench on the shipped rules."""
    with serving() as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("RECUPERA_BROWSER") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not path:
        absent = pytest.fail if os.environ.get("RECUPERA_REQUIRE_BROWSER") == "1" else pytest.skip
        absent(f"no browser: install one of {', '.join(BROWSERS)}, or set RECUPERA_BROWSER to its path")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright, contextlib.closing(playwright.chromium.launch(executable_path=path)) as one:
        yield one


@pytest.fixture
def page(browser):
    """A tab. A script error, a breach of the content policy or a request to elsewhere fails the test."""
    faults = []
    with browser.new_context(viewport={"width": 1300, "height": 900}) as context:
        context.set_default_timeout(60_000)
        tab = context.new_page()
        own = ("http://127.0.0.1:", "file:", "data:")
        tab.on("pageerror", faults.append)
        tab.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        tab.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        yield tab
    assert not faults


class Document(HTMLParser):
    """`elements` holds each tag with its attributes and its text."""

    def __init__(self, markup):
        super().__init__()
        self.elements, self._open = [], []
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.elements.append(element := dict(attributes) | {"tag": tag, "text": ""})
        if tag not in ("meta", "link", "input", "img", "br", "wbr"):
            self._open.append(element)

    def handle_endtag(self, tag):
        assert self._open.pop()["tag"] == tag

    def handle_data(self, data):
        for element in self._open:
            element["text"] += data

    def having(self, key, value=None):
        return [one for one in self.elements if key in one and value in (None, one[key])]

    def texts(self, key, value=None):
        return [" ".join(one["text"].split()) for one in self.having(key, value)]


@pytest.fixture(scope="session")
def parsed():
    """Reads a response or a text, and fails on tags that do not nest."""
    return lambda source: Document(source if isinstance(source, str) else source.text)
