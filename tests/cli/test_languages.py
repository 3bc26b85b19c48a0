"""A trace, its requirements and its notices are wholly in the chosen language."""

import re

import pytest

from recupera.catalogue import LANGUAGES
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree

FOREIGN = {
    "en": "because|Requirements|Notices|Inputs|Result|Skipped|given|default|reading|solved|together|lacks|give|checked"
    "|not|and|or|yes|the|with|from|Table|Annex|formula|valid|unproven|value|year",
    "de": "Gleichung|Tabelle|Formel|weil|nicht",
    "nl": "Tabel|vergelijking|omdat",
}
CASES = [
    ["series-wheel.yaml"],
    ["whole-unit.yaml", "--region", "wallonia"],
    ["tested-unit.yaml", "--region", "wallonia", "--set", "q_v_proj=9000"],
    ["ecodesign.yaml"],
    ["economics.yaml"],
]


@pytest.mark.parametrize(("lang", "form"), [("fr", "text"), ("nl", "markdown"), ("de", "latex")])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case[0])
def test_no_word_of_another_language_is_left(cli, examples, case, form, lang):
    result = cli("explain", examples / case[0], *case[1:], "--lang", lang, "--format", form, "--set", "name=X")
    assert result.exit_code == 0
    # Ids, names, choices and LaTeX's commands are the same in every language.
    prose = re.sub(r'\w+[._-][\w.-]*\w|"\w+"|\\[a-z]+|\\_\w+|\\mathrm\{\w+\}', "", result.stdout)
    words = "|".join(words for other, words in FOREIGN.items() if other != lang)
    assert re.findall(rf".{{0,30}}\b(?:{words})\b.{{0,30}}", prose) == []


def test_the_notice_of_an_erratum_gives_the_other_value(cli):
    inputs = ["method=tested", "test_object=hx", "eta_hx_test=0.8", "q_v_test=400", "q_v_proj=350"]
    text = cli("calc", "--region", "wallonia", "--lang", "fr", *(f"--set={one}" for one in inputs)).stdout
    assert "La lecture imprimée a été retenue ; la lecture corrigée donne eta_test = 0.68." in text


def test_each_text_that_a_trace_shows_is_in_all_languages():
    tree, lacking = RuleTree.read(), set()
    for ruleset in (load_program(tree, region).ruleset for region in tree.regions):
        for item in (*ruleset.entries, *ruleset.quantities.values(), *ruleset.errata.values()):
            texts = (getattr(item, key, None) for key in ("label", "notice", "message", "infinite"))
            lacking |= {str(item.place) for text in texts if text and tuple(sorted(text)) != tuple(sorted(LANGUAGES))}
    assert lacking == set()
