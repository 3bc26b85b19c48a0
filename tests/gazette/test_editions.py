"""What a new edition changes beside its formulas: wording, rules in words, numbers of equations and the source."""

import json

import pytest
import yaml

import recupera

OLD = r"""
1 Fee

If $q \le 1,25 r$:

$$f = 40 q \tag{1}$$

If $q > 1,25 r$:

$$f = 55 r \tag{2}$$

The charges follow from the fee.

$$g = f + 17 \tag{3}$$

$$k = 0,75 g \tag{4}$$

2 Permit

A permit is needed above 1,25 times the rating.
"""
RULES = """
format: 2
source: order
quantities:
  q: {unit: "-", range: "> 0", label: Flow}
  r: {unit: "-", range: "> 0", label: Rating}
  f: {unit: "-", label: Fee, note: It is flat beyond 1.25 times the rating.}
  g: {unit: "-", label: Gross fee, note: "See Eq. 3, Eq. 1 and Table 4."}
  k: {unit: "-", label: Net fee}
equations:
  - {id: order.1, section: "1", when: q <= 1.25 * r, formula: f = 40 * q}
  - id: order.2
    section: "1"
    when: q > 1.25 * r
    formula: f = 55 * r
    label: {en: Beyond 1.25 times, nl: "Boven 1,25 maal"}
    notice: {en: The flow is over 1.25 times the rating., de: "Mehr als das 1,25-Fache."}
  - {id: order.3, section: "1", formula: g = f + 17}
  - {id: order.4, section: "1", formula: k = 0.75 * g}
requirements:
  - {id: order.permit, section: "2", label: No permit up to 1.25 times, holds: q <= 1.25 * r, concerns: [k]}
  - id: order.least
    section: "2"
    label: Least rating
    holds: r >= 7
    concerns: [k]
    departures: {constant: 7, reason: Nothing smaller is sold.}
"""
REGION = "sources: {order: {title: Fee order, date: 2001-01-01, superseded: a later order}}"
RENUMBERED = OLD.replace("{4}", "{5}").replace("{3}", "{4}").replace("$$g", "$$u = 3 w \\tag{3}$$\n\n$$g")


@pytest.fixture
def edition(small_tree, tmp_path):
    def write(text):
        (tmp_path / "new.md").write_text(text, encoding="utf-8")
        return tmp_path / "new.md", small_tree(RULES, REGION)

    return write


@pytest.fixture
def drafted(edition, cli):
    """`drafted(text)` gives the tree, the act's to-dos, and what `show` says on its first day."""

    def run(text):
        path, tree = edition(text)
        assert cli("amend", "test", "--from", "2030-01-01", "--text", path, "--rules", tree).exit_code == 0
        act = yaml.safe_load((tree / "regions" / "test" / "2030-01-01.yaml").read_text(encoding="utf-8"))
        return tree, "\n".join(act["todo"]), lambda *words: cli("show", *words, "--rules", tree, "--date", "2030-01-01")

    return run


def test_a_changed_limit_reaches_the_wording_and_the_rule_in_words(drafted):
    _, todo, show = drafted(OLD.replace("1,25", "1,40"))
    assert "Boven 1,40 maal" in show("order.2", "--lang", "nl").stdout
    assert "das 1,40-Fache" in show("order.2", "--lang", "de").stdout
    permit = show("order.permit").stdout
    assert "No permit up to 1.40 times" in permit and "q <= 1.40 * r" in permit
    assert "holds for: order.permit." in todo and "that one: the note of f (1.25)." in todo


def test_a_rule_in_words_keeps_a_number_that_its_section_keeps(drafted):
    _, todo, show = drafted(OLD.replace("1,25 r", "1,40 r"))
    assert "q <= 1.25 * r" in show("order.permit").stdout and "the rule order.permit (1.25)" in todo


def test_a_new_input_is_asked_a_range_and_an_old_citation_is_named(drafted):
    _, todo, _ = drafted(RENUMBERED)
    assert '">= 0" to: w.' in todo and "this text: the note of g (3 is now 4)." in todo


def test_the_new_edition_is_not_called_superseded(drafted):
    tree, todo, _ = drafted(OLD.replace("17", "18"))
    old, new = (
        recupera.load("test", day, tree).evaluate({"q": 8, "r": 8}, "k") for day in ("2029-12-31", "2030-01-01")
    )
    assert [one.key for one in old.superseded] == ["order"] and not new.superseded
    assert "`title`" in todo and "drop: [superseded]" in todo


def test_an_old_number_is_shown_as_old(drafted):
    _, _, show = drafted(OLD.replace("{4}", "{9}"))
    assert "Eq. 4 until 2029-12-31, and now Eq. 9" in show("Eq. 4").stdout
    assert "renumbered" not in show("Eq. 3").stdout and show("Eq. 5").exit_code == 2


def test_the_proof_of_a_renumbered_text_says_what_has_moved(edition, cli, against, tmp_path):
    path, tree = edition(RENUMBERED)
    found = against(path, tree)
    assert found["failing"] == {"3": "differs", "4": "differs", "5": "not_entered"}
    assert [one["same_as"] and one["same_as"]["id"] for one in found["equations"]][2:] == [None, "order.3", "order.4"]
    said = cli("check", "--against", path, "--rules", tree, "--region", "test", "-o", tmp_path / "p.html").stdout
    for text in (" ".join(said.split()), (tmp_path / "p.html").read_text(encoding="utf-8")):
        assert "Eq. 4–5 (3–4)" in text and "amend --text" in text and "no entry holds it" in text
        assert "the text gives" not in text and "order.4" not in text


def test_a_renumbered_and_changed_equation_is_compared_with_its_own_entry(edition, cli):
    path, tree = edition(RENUMBERED.replace("17", "18"))
    said = cli("check", "--against", path, "--rules", tree, "--region", "test").stdout
    assert "Eq. 4: differs  order.3" in said and "g = f + 17" in said and "0.75" not in said


def test_an_entry_that_renumbering_hides_is_named(edition, cli):
    path, tree = edition(OLD.replace("$$g = f + 17 \\tag{3}$$", "").replace("{4}", "{3}"))
    result = cli("check", "--against", path, "--rules", tree, "--region", "test", "--json")
    assert "No printed equation continues order.3." in json.loads(result.stdout)["text"]["renumbering"]


def test_a_declared_constant_is_counted(edition, cli):
    path, tree = edition(OLD)
    said = " ".join(cli("check", "--against", path, "--rules", tree, "--region", "test").stdout.split())
    assert "of which 1 with a constant that the text lacks. Declared as a departure: 1." in said
