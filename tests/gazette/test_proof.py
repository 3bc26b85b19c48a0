"""`check --against`: by meaning, with departures that excuse nothing else."""

import html
import re

import pytest
import sympy

import recupera
from recupera.errors import InputError


def test_the_rules_are_proved_and_each_departure_is_declared(order, against):
    found = against(*order())
    assert [(one["number"], one["id"], one["status"]) for one in found["equations"]] == [
        *(("1", "order.1", "same"), ("2", "order.2", "same"), ("3", "order.3", "declared")),
        *(("4", "order.4", "declared"), ("5", "order.5", "declared")),
    ]
    assert [one["id"] for one in found["unnumbered"]] == ["order.beyond", "order.surcharges", "order.surcharges"]
    assert found["source"] == "order"
    assert found["prose"] == [{"id": "order.base", "section": "3", "constants": ["0.30"], "missing": []}]


@pytest.mark.parametrize(
    "edit",
    [
        (r"\pi d h", r"h \cdot (\pi \cdot d)"),
        (r"A = \pi d h", r"d = \frac{A}{\pi h}"),
        (r"A = \pi d h", r"\frac{A}{h} = \pi d"),
        ("1,15 ", r"\frac{23}{20} "),
        ("1,15 ", r"115 \% "),
        (r"\Delta T^{1,25}", r"\Delta T \sqrt[4]{\Delta T}"),
        (r"\frac{h - 0,2}{d}", r"h/d - 2 \cdot 10^{-1}/d"),
        (r"\frac{h - 0,2}{d}", r"\lfloor\frac{h - 20\,\text{cm}}{d}\rfloor"),
        (r"\Phi \le 2 \Phi_{max}", r"\Phi_{max} \geq 0,50 \Phi"),
        (r"If $\Phi > 2 \Phi_{max}$:", "Otherwise:"),
        (r"$s = 0,5 f$ $t = 0$", r"$t = 0$ $s = \frac{f}{2}$"),
        (r"\tag{2}", r"\quad (02)"),
    ],
)
def test_another_way_to_print_the_same_is_proved(order, against, edit):
    assert against(*order(text=edit))["failing"] == {}


@pytest.mark.parametrize(
    ("edit", "failing"),
    [
        (("1,15", "1,1500001"), {"2": "differs"}),
        (("1,25", "1,24"), {"2": "differs"}),
        ((r"\pi d", "3,14159265 d"), {"1": "differs"}),
        ((r"\pi d h", r"\pi d d"), {"1": "differs"}),
        ((r"A = \pi d h", r"h = \pi d A"), {"1": "differs"}),
        ((r"A = \pi d h", "A - A = 0"), {"1": "differs"}),
        ((r"\cdot U", r"\cdot V"), {"2": "differs"}),
        (("h - 0,2", "h + 0,2"), {"3": "differs"}),
        (("h - 0,2", "h - 0,20001"), {"3": "differs"}),
        (("h - 0,2", r"h - 0,2\,\text{kg}"), {"3": "differs"}),
        ((r"\min", r"\max"), {"4": "differs"}),
        ((r"\le", "<"), {"4": "differs"}),
        ((r"If $\Phi \le 2 \Phi_{max}$:", ""), {"4": "differs"}),
        ((r"\Phi > 2", r"\Phi \ge 2"), {"order.beyond": "differs"}),
        (("$f = 0$", "$f = 0,1$"), {"order.beyond": "differs"}),
        (("$f = 0$", "$g = 0$"), {None: "not_entered"}),
        (("0,7 f", "0,8 f"), {"order.surcharges": "differs"}),
        (("$s = 0$ $t = 0,7 f$", ""), {"order.surcharges": "not_printed"}),
        (("60 f", "3600 f"), {"5": "differs"}),
        ((r"\tag{5}", r"\tag{6}"), {"5": "not_printed", "6": "not_entered"}),
        ((r"\frac{h - 0,2}{d}", "h / 2 d"), {"3": "unread"}),
    ],
)
def test_a_slip_in_the_text_is_caught(order, against, edit, failing):
    assert against(*order(text=edit))["failing"] == failing


@pytest.mark.parametrize(
    ("edit", "number"),
    [
        (("floor((h", "ceil((h"), "3"),
        (("floor((h - 0.2) / d)", "(h - 0.2) / d"), "3"),
        (("max(0.7,", "max(0.71,"), "4"),
        (("most <= 2", "most <= 2 and d < 3"), "4"),
        (("formula: area =", "when: d < 3, formula: area ="), "1"),
        (("corrected: C = 3600", "corrected: C = 360"), "5"),
        (("printed: C = 60", "printed: C = 6"), "5"),
        (("area = h * d * pi", "area = h * dd * pi"), "1"),
        (("[indoors, f / 2, 0]", "[indoors, 0, f / 2]"), "order.surcharges"),
    ],
)
def test_a_slip_in_an_entry_is_caught_whatever_it_declares(order, against, edit, number):
    assert against(*order(rules=edit))["failing"] == {number: "differs"}


def test_a_condition_that_is_not_printed_can_be_declared(order, against):
    edit = ("formula: area =", "when: d < 3, departures: {when: d < 3, reason: Our scope.}, formula: area =")
    assert against(*order(rules=edit))["equations"][0]["status"] == "declared"


def test_a_witness_holds_what_each_side_gives(order, against):
    witness = against(*order(text=("1,15", "1,2")))["equations"][1]["witness"]
    rest = witness["values"]["U"] * witness["values"]["area"] * witness["values"]["dT"] ** 1.25
    assert (witness["text"], witness["rule"]) == pytest.approx((1.2 * rest, 1.15 * rest))
    witness = against(*order(text=(r"\le", "<")))["equations"][3]["witness"]
    assert witness["values"]["loss"] == 2 * witness["values"]["most"]
    assert (witness["text"], witness["rule"]) == (False, True)


def test_a_constant_of_a_rule_in_words_must_stand_in_its_section(order, against, cli):
    path, tree = order(rules=("share = 0.30", "share = 1.15"))
    assert against(path, tree)["prose"][0]["missing"] == ["1.15"]
    said = cli("check", "--against", path, "--rules", tree, "--region", "test").stdout
    assert "§ 3 of the text does not have 1.15" in said and "weaker than a proof" in said


def test_the_source_may_be_named_and_a_foreign_text_is_refused(order, cli, tmp_path):
    path, _ = order()
    assert "Choose from" in cli("check", "--against", path, "--region", "europe", "--source", "nothing").stderr
    path.write_text("$$Z_{foo} = 1$$")
    refusal = cli("check", "--against", path, "--region", "europe")
    assert refusal.exit_code == 2 and "recupera import" in refusal.stderr


@pytest.mark.parametrize(("lang", "title"), [("en", "Proof"), ("nl", "Bewijs"), ("fr", "Preuve"), ("de", "Nachweis")])
def test_the_page_to_sign(order, cli, against, tmp_path, lang, title):
    path, tree = order(text=("1,15", "1,2"), rules=("The prose says so.", "<script>alert(1)</script>"))
    page = tmp_path / "proof.html"
    assert (
        cli("check", "--against", path, "--rules", tree, "--region", "test", "-o", page, "--lang", lang).exit_code == 1
    )
    text, found = page.read_text(encoding="utf-8"), against(path, tree)
    assert f"<h1>{title}" in text and found["fingerprint"] in text and found["rules_fingerprint"] in text
    assert re.findall(r'class="changed"><mn>([\d.,]+)', text.replace(",", ".")) == ["1.2", "1.15"]
    assert "<script>" not in text and html.escape("<script>alert(1)</script>") in text


def test_a_rule_as_a_sympy_expression(order):
    book = recupera.load("test", rules=order()[1])
    d, h, loss, most = sympy.symbols("d h loss most")
    assert book.symbolic("order.1") == book.symbolic("area") == sympy.pi * d * h
    assert [book.symbolic("f").subs({loss: x, most: 10}) for x in (1, 15, 21)] == [sympy.S(9) / 10, sympy.S(7) / 10, 0]
    assert book.symbolic("order.surcharges").keys() == {"s", "t"}
    with pytest.raises(InputError, match="No equation gives d"):
        book.symbolic("d")


def test_pi_is_a_constant_unless_a_quantity_has_that_name(small_tree):
    rules = "quantities: {x: {unit: '-'}, y: {unit: '-'}%s}\nequations: [{id: a, formula: y = pi * x}]"
    assert recupera.load("test", rules=small_tree(rules % "")).evaluate({"x": 2}, "y")["y"] == 6.283185307179586
    own = small_tree(rules % ", pi: {unit: '-'}", name="own")
    assert recupera.load("test", rules=own).evaluate({"x": 2, "pi": 5}, "y")["y"] == 10
