"""`import` and `amend --text`."""

import json
import math

import pytest
import yaml

import recupera
from tests.gazette.conftest import TEXT, changed
from tests.gazette.texts import generated


@pytest.fixture
def imported(cli, tmp_path):
    """`imported(text)` gives the text's path, the new tree, and the keys of its rule file."""

    def run(text):
        path, tree = tmp_path / "law.md", tmp_path / "new" / "rules"
        path.write_text(text, encoding="utf-8")
        assert cli("import", path, "--rules", tree, "--region", "test").exit_code == 0
        return path, tree, yaml.safe_load((tree / "equations" / "test" / "rules.yaml").read_text(encoding="utf-8"))

    return run


def todos(cli, tree):
    faults = json.loads(cli("check", "--rules", tree, "--json").stdout)["faults"]
    assert all(
        "todo" in one["source"] or one["source"].lstrip().startswith("-") for one in faults if one["code"] == "todo"
    )
    return " ".join(one["message"] for one in faults if one["code"] == "todo")


def test_an_imported_text_computes_and_is_proved(imported, against, examples):
    path, tree, keys = imported((examples / "texts" / "stores-2027.md").read_text(encoding="utf-8"))
    assert keys["quantities"]["Phi_loss"] == {"symbol": r"\Phi_{loss}", "unit": "W", "label": "the heat loss"}
    assert keys["equations"][3]["when"] == "not (Phi_loss <= Phi_max)"
    loss = 1.15 * 0.4 * (math.pi * 0.6 * 1.5 + math.pi * 0.18) * 45
    result = recupera.load("test", rules=tree).evaluate({"d": 0.6, "h": 1.5, "U": 0.4, "Delta_T": 45, "Phi_max": 60})
    assert result["f_store"] == pytest.approx(0.95 * 60 / loss)
    assert [one["status"] for one in against(path, tree)["equations"]] == ["same"] * 4


def test_a_long_text_is_imported_whole(imported, against):
    path, tree, _ = imported(generated(60))
    assert [one["status"] for one in against(path, tree)["equations"]] == ["same"] * 60


def test_formulas_that_only_words_part_get_a_choice(imported, against, cli):
    path, tree, keys = imported("- for a tank:\n\n$$y = 2x$$ (1)\n\n- for a pipe:\n\n$$y = 1,5 \\cdot 1,500 x$$ (2)")
    assert keys["quantities"]["case_y"]["choices"] == {"eq1": "for a tank", "eq2": "for a pipe"}
    assert recupera.load("test", rules=tree).evaluate({"x": 4, "case_y": "eq2"})["y"] == 9
    assert "only in words" in todos(cli, tree) and not against(path, tree)["failing"]


@pytest.mark.parametrize(
    ("text", "todo"),
    [
        ("$$y = x$$", "no unit"),
        ("$$y = x$$", "No legend"),
        ("$$y = x + z$$", '`range` such as ">= 0" to: x, z.'),
        ("If the tank is lagged:\n\n$$y = x$$", "If the tank is lagged"),
        ("The result is rounded up:\n\n$$y = x$$", "rounding"),
        ("$$y = x$$ (1)\n\n$$z = x / 2 y$$ (2)", "Eq. 2 (line 3 of the text) is not entered. In a/bc"),
        ("$$y = 1 + \\exp(-y)$$", "Confirm that y is sought"),
        ("$$a = b + 1$$ (1)\n\n$$b = 2a$$ (2)", "solve_for"),
        ("$$y = \\sum_i a_i \\cdot k$$", "one list"),
        ("$$y = x$$\n\nIt holds while $x < 5$.", "x < 5"),
        ("1 Scope\n\nTanks of 50 l.\n\n2 Rule\n\n$$y = x$$", "no formula: 1."),
        ("$$y = q_{v,scr}$$\n\nwhere:\n\n$q_{v,ser}$ the flow", "misread q_{v,ser}"),
        ("$$y = C \\quad (W)$$\n\nwhere:\n\n$y$ the length, in m", "units m (line 5) and W (line 1)"),
    ],
)
def test_what_needs_a_person_is_a_todo(imported, cli, text, todo):
    assert todo in todos(cli, imported(text)[1])


def test_a_numbered_inequality_is_a_requirement(imported, against):
    path, tree, _ = imported("$$y = 2x$$ (1)\n\n$$y \\le 10$$ (2)")
    assert recupera.load("test", rules=tree).evaluate({"x": 6}).standing["y"] == "invalid"
    assert not against(path, tree)["failing"]


def test_import_replaces_nothing(imported, cli):
    path, tree, _ = imported("$$y = x$$")
    assert "exists already" in cli("import", path, "--rules", tree, "--region", "Test").stderr
    assert cli("import", path, "--rules", tree, "--region", "../up").exit_code == 2


CASE = {"d": 1, "h": 2, "U": 1, "dT": 16, "most": 1000, "site": "outdoors"}
LOSS = 1.15 * 2 * math.pi * 32


@pytest.fixture
def amended(order, cli, against):
    """`amended(*edits)` gives the act's keys, and what computes the case under it. The new text must then be proved."""

    def run(*edits, failing=None):
        path, tree = order()
        text = TEXT
        for edit in edits:
            text = changed(text, edit)
        path.write_text(text, encoding="utf-8")
        assert cli("amend", "test", "--from", "2030-01-01", "--text", path, "--rules", tree).exit_code == 0
        assert against(path, tree, "--date", "2030-01-01")["failing"] == (failing or {})
        assert recupera.load("test", "2029-12-31", tree).evaluate(CASE, "loss")["loss"] == pytest.approx(LOSS)
        act = yaml.safe_load((tree / "regions" / "test" / "2030-01-01.yaml").read_text(encoding="utf-8"))
        return act, lambda name, **more: recupera.load("test", "2030-01-01", tree).evaluate(CASE | more, name)[name]

    return run


def test_the_same_text_changes_nothing(amended):
    act, _ = amended((r"\pi d h", r"h d \pi"))
    assert act.keys() == {"format", "title", "from", "source", "sources", "todo", "printed"}


def test_a_changed_formula_keeps_its_departure_and_a_changed_cell_its_row(amended):
    act, value = amended(("h - 0,2", "h + 1,2"), ("0,7 f", "0,8 f"))
    assert act["replace"][0] == {"id": "order.3", "formula": "n = floor((h + 1.2) / d)"}
    assert (value("n"), value("t"), value("s")) == (3, pytest.approx(0.8 * (1 - LOSS / 1000)), 0)


def test_renumbering_is_told_from_change_by_meaning(amended):
    moved = [(rf"\tag{{{n}}}", rf"\tag{{{n + 1}}}") for n in (5, 4, 3, 2)]
    act, value = amended(
        *moved, (r"$$\Phi = 1,15", "$$k = 1 + 0,1 m \\tag{2}$$\n\n$$\\Phi = k"), ("2 Factor", "2.1 Factor")
    )
    assert [one["formula"] for one in act["equations"]] == ["k = 1 + 0.1 * m"] and "remove" not in act
    assert [one["id"] for one in act["replace"] if "formula" in one] == ["order.2"]
    assert {"id": "order.4", "number": "5", "section": "2.1"} in act["replace"]
    assert value("loss", m=3) == pytest.approx(LOSS / 1.15 * 1.3)


def test_a_new_band_between_two_others(amended):
    band = "If $2 \\Phi_{lim} < \\Phi \\le 3 \\Phi_{lim}$:\n\n$$f = 0,4 \\tag{4a}$$\n\nIf $\\Phi > 3"
    _, value = amended((r"If $\Phi > 2", band))
    assert [value("f", most=LOSS / ratio) for ratio in (1.9, 2.5, 3.5)] == [0.7, 0.4, 0]


def test_a_new_rival_in_words_applies_only_when_asked_for(amended):
    act, value = amended(("The number of", "For a sphere:\n\n$$A = \\pi d^2 \\tag{1a}$$\n\nThe number of"))
    assert "For a sphere" in act["equations"][0]["todo"]
    assert (value("area"), value("area", use_eq1a=True)) == pytest.approx((2 * math.pi, math.pi))


def test_what_a_repealed_equation_gave_becomes_an_input(amended):
    act, value = amended((r"$$A = \pi d h \quad (m^2) \tag{1}$$", ""))
    assert act["remove"] == ["order.1"] and value("loss", area=1) == pytest.approx(1.15 * 32)


def test_an_unread_formula_repeals_nothing(amended):
    act, _ = amended((r"\frac{h - 0,2}{d}", "h / 2 d"), failing={"3": "unread"})
    assert "remove" not in act and "Eq. 3" in act["todo"][1]
