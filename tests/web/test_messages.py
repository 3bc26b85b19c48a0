"""What the engine says in English reaches a translated page in its own language."""

import pickle
import re

import pytest

from recupera import limits
from recupera.catalogue import LANGUAGES
from recupera.errors import InputError, Problem
from recupera.inputs.numerals import read_number
from recupera.inputs.reader import read_value
from recupera.rules.tree import RuleTree
from recupera.web.app import create_app
from recupera.web.library import Library
from recupera.web.messages import about_answer
from recupera.words.language import language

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
    assert not re.search(
        r"\byears?\b", " ".join(document.texts("class", "unit") + document.texts("class", "calculation"))
    )


@pytest.fixture(scope="module")
def quantities():
    return Library(RuleTree.read()).ruleset("europe").quantities


def refusal(quantity, typed):
    with pytest.raises(InputError) as raised:
        read_value(quantity, typed)
    return raised.value.problems[0]


@pytest.mark.parametrize(
    ("name", "typed", "ending"),
    [
        ("eta_t", "85.5", "Bedoelt u procent, schrijf dan 85,5 %."),
        ("eta_t", "high", "Dit is geen getal."),
        ("eta_t", "1e999", "Dit getal is te lang, te groot of te klein."),
        ("eta_t", "3 m", "Geef een getal zonder eenheid, of een percentage."),
        ("eta_t", ["0.5", "0.6"], "Geef één waarde, geen lijst."),
        ("q_maximum", "1,200", "1,200 is op twee manieren te lezen. Schrijf 1200 of 1,2."),
        ("q_maximum", "3 kg", "Achter het getal staat geen eenheid die naar m³/h om te rekenen is."),
        ("residential_only", "perhaps", "Kies uit: ja, nee."),
        (
            "t_outdoor",
            "5000",
            "Een getal zonder eenheid staat in °C; bedoelt u een andere eenheid, schrijf die er dan bij.",
        ),
        ("t_outdoor", ["1", "2", "x"], "Waarde 3: Dit is geen getal."),
        ("t_outdoor", range(limits.LIST_LENGTH + 1), "De lijst is te lang."),
    ],
)
def test_a_refused_answer_is_translated_without_its_english(quantities, name, typed, ending):
    problem = refusal(quantities[name], typed)._replace(message="", hint="")
    assert about_answer(problem, quantities[name], language("nl")).endswith(ending)


def test_a_problem_with_values_can_be_hashed_and_pickled(quantities):
    problem = refusal(quantities["t_outdoor"], [1, 5000])
    assert problem.values == {"item": 2, "value": 5000, "slip": "bare-number"}
    assert {problem} == {pickle.loads(pickle.dumps(problem))}
    assert Problem("code", "Message.").values == {}
