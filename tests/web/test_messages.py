"""What the engine says in English reaches a translated page in its own language."""

import pytest

from recupera.rules.model import LANGUAGES
from recupera.run.numerals import read_number
from recupera.web.app import create_app
from recupera.web.language import language

RULES = """
title: Shares
quantities:
  whole: {unit: "-", label: Whole}
  parts: {unit: "-", type: integer, label: Parts}
  spare: {unit: "-", label: Spare}
  share: {unit: "-", label: Share}
errata:
  - {code: slip, label: {en: A slip, nl: Een vergissing}, evidence: The table divides., default: corrected}
equations:
  - id: s.1
    label: Share
    erratum: slip
    formula: {printed: share = PRINTED, corrected: share = whole / parts}
"""


@pytest.fixture
def ask(small_tree, parsed):
    def send(lang, printed="whole / (parts - 2)", **changes):
        tree = small_tree(RULES.replace("PRINTED", printed), "label: Test\nresults: [share]\n")
        answers = {"q.whole": "6", "q.parts": "2"} | {f"q.{name}": text for name, text in changes.items()}
        form = {"region": "test", "target": "share", "typed_in": lang} | answers
        client = create_app(str(tree)).test_client()
        return [parsed(client.post(f"/{lang}/calculate", data=form | more)) for more in ({}, {"action": "report"})]

    return send


@pytest.mark.parametrize(
    ("printed", "reason"),
    [("whole / (parts - 2)", "deling door nul"), ("whole / spare", "Er ontbreekt invoer. Betrokken invoer: spare.")],
)
def test_an_other_reading_without_a_result_says_why_in_dutch(ask, printed, reason):
    for document in ask("nl", printed):
        (notice,) = document.texts("data-notice", "slip")
        assert notice.startswith("Een vergissing.") and reason in notice
        assert not {"has", "no", "it", "needs"} & set(notice.split())


def test_a_failed_calculation_is_explained_in_german_and_still_names_its_equation(ask):
    (problem,) = ask("de", parts="0")[0].texts("class", "problem")
    assert problem.startswith("Eine Formel hat keinen Wert") and "s.1" in problem


def test_a_whole_number_is_asked_for_in_french(ask):
    assert ask("fr", parts="2,5")[0].texts("class", "error") == ["Il faut un nombre entier."]


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_unit_can_be_typed_as_the_page_shows_it(code):
    assert read_number(f"15 {language(code).unit('year')}", "year") == 15


def test_a_unit_that_is_a_word_is_translated(client, parsed):
    document = parsed(client.get("/de/calculate?example=economics.yaml"))
    assert document.texts("data-quantity", "payback")[0].endswith(" Jahre")
    assert "year" not in " ".join(document.texts("class", "unit") + document.texts("class", "calculation"))
