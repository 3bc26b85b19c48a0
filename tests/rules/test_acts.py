"""Amending acts: each changes the text as it then stands, from its own day on."""

import datetime
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import recupera
from recupera.pipeline import load_ruleset
from recupera.rules.edition import Edition
from recupera.rules.history import histories
from recupera.rules.tree import RuleTree

RULES = """
    source: law
    quantities:
      x: {unit: "-", range: ">= 0 and <= 100", label: X}
      k: {unit: "-", default: 1.5, label: "A factor, 1.5 if unknown"}
      y: {unit: "-", label: Y}
      z: {unit: "-", label: Z}
    equations:
      - id: r.1
        label: {en: Up to 1.56, nl: "Tot 1,56", fr: "Jusqu’à 1,56 (§ 1.56)", de: "Das 1,56-Fache, nicht 11,56"}
        when: x <= 1.56
        formula: y = 0.85 * x / 1.560001
      - id: r.2
        when: x > 1.56
        formula: y = 0
        notice: {en: Beyond 1.56., fr: "Au-delà de 1,56, soit 156 %."}
      - {id: r.3, formula: z = 0.85 * k}
    requirements:
      - {id: small, label: Small, concerns: y, holds: x < 1}
"""
REGION = "results: [y]\nsources: {law: {title: The Act}}\n"


def act(day, body, title="Decree"):
    return f"format: 2\ntitle: {title}\nfrom: {day}\n{body}"


@pytest.fixture
def amended(small_tree):
    """`amended(name=text)` gives a function from a day and a region to the rulebook."""

    def build(region="", others=None, **acts):
        files = {f"test/{name}": text for name, text in acts.items()} | (others or {})
        folder = small_tree(RULES, REGION + region, regions=files)
        return lambda day, name="test": recupera.load(name, day, folder)

    return build


def z_on(on, *days, region="test"):
    return [on(day, region).evaluate({"k": 1}, "z")["z"] for day in days]


def problems_of(on):
    with pytest.raises(recupera.RecuperaError) as caught:
        on("2040-01-01")
    return caught.value.problems


THREE = {
    "z_first": act("2030-01-01", "substitute: {number: 0.85, by: 0.9, in: r.3}", "First"),
    "m_second": act("2032-01-01", "replace: [{id: r.3, label: Renamed}]", "Second"),
    "a_third": act("2034-01-01", "substitute: {number: 0.90, by: 0.95, in: r.3}", "Third"),
}


def test_acts_stack_by_date_and_leave_the_past_and_other_regions_alone(amended):
    on = amended(others={"other": "include: [main]\n" + REGION, "child": "extends: test"}, **THREE)
    days = "2029-12-31", "2030-01-01", "2032-01-01", "2033-12-31", "2034-01-01"
    assert z_on(on, *days) == z_on(on, *days, region="child") == [0.85, 0.9, 0.9, 0.9, 0.95]
    assert z_on(on, *days, region="other") == [0.85] * 5
    citations = [on(day).evaluate({}, "z").trace[-1].citation for day in (days[0], days[-1])]
    assert citations == ["The Act, Eq. 3", "The Act, Eq. 3, as amended by First; Second; Third"]


def test_the_acts_of_a_region_and_of_its_parent_interleave(amended):
    own = act("2031-01-01", "replace: [{id: r.3, formula: z = 0.9 * k + 1}]")
    on = amended(others={"child": "extends: test", "child/own": own}, **THREE)
    assert z_on(on, "2030-06-01", "2031-01-01", "2034-01-01", region="child") == [0.9, 1.9, 1.95]


def test_dated_entries_of_format_1_stack_too(amended):
    on = amended(
        "replace:\n- {id: r.3, from: 2032-01-01, label: Renamed}\n- {id: r.3, from: 2030-01-01, formula: z = 0.9 * k}\n"
        "remove: [{id: small, from: 2031-01-01}]"
    )
    assert z_on(on, "2029-12-31", "2030-01-01", "2032-01-01") == [0.85, 0.9, 0.9]
    assert [len(on(day).evaluate({"x": 1}).requirements) for day in ("2030-12-31", "2031-01-01")] == [1, 0]


def test_a_replacement_with_only_an_end_is_a_repeal(amended):
    on = amended("replace: [{id: small, until: 2030-12-31}]")
    assert [len(on(day).evaluate({"x": 1}).requirements) for day in ("2030-12-31", "2031-01-01")] == [1, 0]


def test_a_temporary_act_gives_way_to_the_text_before(amended):
    on = amended(a=act("2030-01-01", "until: 2030-12-31\nsubstitute: {number: 0.85, by: 2, in: r.3}\nremove: small"))
    assert z_on(on, "2030-12-31", "2031-01-01") == [2, 0.85]
    assert [len(on(day).evaluate({"x": 1}).requirements) for day in ("2030-12-31", "2031-01-01")] == [0, 1]


@pytest.mark.parametrize("numbers", ["number: 1.56, by: 1.60", "number: 1,56, by: 1,60", 'number: "1,56", by: 1.60'])
def test_a_substitution_reaches_guards_and_texts_in_every_language(amended, cli, tmp_path, numbers):
    on = amended(a=act("2030-01-01", f"substitute:\n- {{{numbers}, in: [r.1, r.2]}}"))
    assert [on(day).evaluate({"x": 1.58})["y"] for day in ("2029-12-31", "2030-01-01")] == [0, 0.85 * 1.58 / 1.560001]

    def shown(entry, lang):
        options = ("--rules", tmp_path / "tree", "--region", "test", "--date", "2030-01-01", "--lang", lang)
        return cli("show", entry, *options).stdout

    labels = {"en": "Up to 1.60", "nl": "Tot 1,60", "fr": "Jusqu’à 1,60 (§ 1.56)", "de": "Das 1,60-Fache, nicht 11,56"}
    assert [lang for lang, label in labels.items() if label not in shown("r.1", lang)] == []
    assert "Beyond 1.60." in shown("r.2", "en") and "Au-delà de 1,60, soit 160 %." in shown("r.2", "fr")


def test_the_substitutions_of_an_act_are_made_at_once(amended):
    swap = "substitute: [{number: 0.85, by: 1.56, in: r.1}, {number: 1.56, by: 0.85, in: [r.1, r.2]}]"
    book = amended(a=act("2030-01-01", swap))("2030-01-01")
    assert [book.evaluate({"x": x})["y"] for x in (0.85, 0.86)] == [1.56 * 0.85 / 1.560001, 0]


def test_an_act_changes_quantities_sources_and_results(amended):
    body = """substitute: {number: 1.5, by: 2, in: k}
amend: {x: {range: ">= 0 and <= 1"}}
sources: {law: {title: The Code}}
results: [w]
quantities: {w: {unit: "-", label: W}}
equations: [{id: new, source: law, formula: w = y + 1}]
constraints: [{id: c, holds: x != 0.5, message: Not a half}]
requirements: [{id: large, label: Large, concerns: w, holds: x > 0}]"""
    on = amended(a=act("2030-01-01", body))
    old, new = on("2029-12-31"), on("2030-01-01")
    assert (old.evaluate({}, "z")["z"], new.evaluate({}, "z")["z"]) == (0.85 * 1.5, 0.85 * 2)
    assert (dict(old.evaluate({"x": 0})), dict(new.evaluate({"x": 0}))) == ({"y": 0}, {"w": 1, "y": 0})
    assert new.evaluate({"x": 0}, "w").trace[-1].citation == "The Code, as inserted by Decree"
    assert [item.id for item in new.evaluate({"x": 0}).requirements] == ["small", "large"]
    assert list(new.evaluate_many({"x": [0.0], "k": [3.0]}, "z")["z"]) == [0.85 * 3]
    for x, message in ((2, "out of range"), (0.5, "Not a half")):
        assert old.evaluate({"x": x})
        with pytest.raises(recupera.RecuperaError, match=message):
            new.evaluate({"x": x})


def test_an_act_may_compute_what_was_an_input(amended):
    on = amended(a=act("2030-01-01", "equations: [{id: new, formula: k = 2 * x}]"))
    assert [on(day).evaluate({"x": 2}, "z")["z"] for day in ("2029-12-31", "2030-01-01")] == [0.85 * 1.5, 0.85 * 4]


def test_an_act_may_bring_an_erratum(amended):
    body = """errata: [{code: e, label: E, default: printed, evidence: Why}]
replace: [{id: r.3, erratum: e, formula: {printed: z = 9 * k, corrected: z = 0.9 * k}}]"""
    on = amended(a=act("2030-01-01", body))
    assert on("2029-12-31").evaluate({"k": 1}, "z").notices == ()
    assert on("2030-01-01").evaluate({"k": 1}, "z").notices[0].alternatives == {"z": 0.9}


SUBSTITUTE = "substitute: {number: 0.85, by: %s, in: r.3}"


@pytest.mark.parametrize(
    ("acts", "code", "words"),
    [
        (["title: A\n" + SUBSTITUTE % 1], "missing-key", "lacks `from`"),
        (["from: 2030-01-01\n" + SUBSTITUTE % 1], "missing-key", "lacks `title`"),
        ([act("01/02/2030", SUBSTITUTE % 1)], "bad-date", "2030-02-01"),
        ([act("2030-01-01", "substitute: {number: 0.85, by: 1, in: [r.2, r.3]}")], "no-match", "not stand in r.2"),
        ([act("2030-01-01", "substitute: {number: 0.85, by: 1, in: []}")], "no-match", "in nothing"),
        ([act("2030-01-01", "substitute: {number: 0.85, by: 1, in: 3}")], "unknown-id", "by its id: r.3"),
        ([act("2030-01-01", SUBSTITUTE % "1.500")], "bad-value", "1500 or 1.5"),
        ([act("2030-01-01", SUBSTITUTE % 1), act("2031-01-01", SUBSTITUTE % 2)], "no-match", "last changed at"),
        ([act("2030-01-01", SUBSTITUTE % 1), act("2030-01-01", SUBSTITUTE % 2)], "conflict", "act0.yaml"),
        ([act("2030-01-01", "remove: r.3"), act("2030-01-01", SUBSTITUTE % 2)], "conflict", "act0.yaml"),
        ([act("2030-01-01", SUBSTITUTE % 2), act("2030-01-01", "remove: r.3")], "conflict", "act1.yaml"),
        ([act("2030-01-01", f"amend: {{k: {{default: {n}}}}}") for n in (2, 3)], "conflict", "k is changed"),
        ([act("2030-01-01", f"replace: [{{id: r.3, formula: z = {n}}}]") for n in (2, 3)], "conflict", "r.3"),
        (
            [act("2030-01-01", "replace: [{id: r.3, formula: z = k}]"), act("2030-01-01", SUBSTITUTE % 2)],
            "conflict",
            "r.3",
        ),
        ([act("2030-01-01", "remove: r.3"), act("2031-01-01", SUBSTITUTE % 2)], "unknown-id", "It was repealed"),
        ([act("2030-01-01", "equations: [{id: r.3, formula: z = 1}]")], "duplicate-id", "under `replace`"),
        ([act("2030-01-01", "replace: [{id: r.3, from: 2020-01-01, label: A}]")], "bad-date", "in force only"),
    ],
)
def test_a_faulty_act_is_one_fault_in_its_file(amended, acts, code, words):
    (problem,) = problems_of(amended(**{f"act{index}": text for index, text in enumerate(acts)}))
    assert (problem.code, "/regions/test/" in problem.place.file.replace("\\", "/")) == (code, True)
    assert words in str(problem)


def test_two_acts_of_one_day_may_change_different_keys(amended):
    on = amended(a=act("2030-01-01", SUBSTITUTE % 2), b=act("2030-01-01", "replace: [{id: r.3, label: New}]"))
    assert z_on(on, "2030-01-01") == [2]


def test_an_act_in_a_misspelt_folder_is_not_passed_over(amended):
    (problem,) = problems_of(amended(others={"tset/a": act("2030-01-01", SUBSTITUTE % 2)}))
    assert (problem.code, problem.hint) == ("unknown-region", "Did you mean test?")


def test_history_names_the_act_behind_each_version(small_tree):
    acts = {**THREE, "end": act("2036-01-01", "until: 2036-12-31\nremove: r.3", "Pause")}
    tree = RuleTree.read(small_tree(RULES, REGION, regions={f"test/{name}": text for name, text in acts.items()}))
    declaration, equation = histories(load_ruleset(tree, "test"), "z")
    assert (declaration.kind, len(declaration.versions), equation.name) == ("quantity", 1, "r.3")
    assert [
        (str(one.period), one.item and one.item.branches[0].formula, [a.title["en"] for a in one.acts + one.expired])
        for one in equation.versions
    ] == [
        ("until 2029-12-31", "z = 0.85 * k", []),
        ("from 2030-01-01 until 2031-12-31", "z = 0.9 * k", ["First"]),
        ("from 2032-01-01 until 2033-12-31", "z = 0.9 * k", ["Second"]),
        ("from 2034-01-01 until 2035-12-31", "z = 0.95 * k", ["Third"]),
        ("from 2036-01-01 until 2036-12-31", None, ["Pause"]),
        ("from 2037-01-01", "z = 0.95 * k", ["Pause"]),
    ]


@given(st.lists(st.sampled_from(["formula", "label", "substitute"]), min_size=1, max_size=6), st.randoms())
def test_any_series_of_acts_equals_the_edits_made_by_hand_in_order(kinds, random):
    files = {"regions/here.yaml": "{quantities: {y: {unit: m}}, equations: [{id: e, label: L, formula: y = 0.5}]}"}
    number, label, expected = Fraction(1, 2), "L", []
    for index, (kind, name) in enumerate(zip(kinds, random.sample("abcdef", len(kinds)), strict=True)):
        new = number + 1
        body = {
            "formula": f"replace: [{{id: e, formula: y = {float(new)}}}]",
            "label": f"replace: [{{id: e, label: {name}}}]",
            "substitute": f"substitute: {{number: {float(number)}, by: {float(new)}, in: e}}",
        }[kind]
        number, label = (number, name) if kind == "label" else (new, label)
        files[f"regions/here/{name}.yaml"] = act(f"{2030 + index}-01-01", body)
        expected.append((f"y = {float(number)}", label))
    ruleset = load_ruleset(RuleTree({path: text.encode() for path, text in files.items()}), "here")
    entries = (Edition(ruleset, datetime.date(2029 + n, 7, 1)).entries["e"] for n in range(len(kinds) + 1))
    assert [(entry.branches[0].formula, entry.label["en"]) for entry in entries] == [("y = 0.5", "L"), *expected]


def cited(rulebook, name, **inputs):
    return rulebook.evaluate(inputs, name).trace[-1].citation


@pytest.mark.parametrize(
    "change", ["replace: [{id: r.3, formula: z = 0.9 * k}]", "substitute: {number: 0.85, by: 0.9, in: r.3}"]
)
def test_an_act_that_a_region_overrides_is_not_cited_there(amended, change):
    child = "extends: test\nreplace: [{id: r.3, formula: z = 0.5 * k}]"
    on = amended(
        others={"child": child, "other": "extends: test\nreplace: [{id: r.3, label: Z}]"}, a=act("2030-01-01", change)
    )
    found = ["as amended by Decree" in cited(on("2031-01-01", name), "z") for name in ("test", "child", "other")]
    assert found == [True, False, True]


def test_an_act_that_changed_only_a_temporary_one_ends_with_it(amended, tmp_path):
    on = amended(
        a=act("2030-01-01", "until: 2030-12-31\nsubstitute: {number: 0.85, by: 0.9, in: r.3}", "Trial"),
        b=act("2030-07-01", "substitute: {number: 0.9, by: 0.95, in: r.3}", "Rise"),
    )
    assert z_on(on, "2030-08-01", "2031-01-01") == [0.95, 0.85]
    assert cited(on("2030-08-01"), "z").endswith("as amended by Trial; Rise")
    assert cited(on("2031-01-01"), "z") == cited(on("2029-01-01"), "z")
