"""What belongs to a formula: its number, its condition, its section and its legend."""

import pytest

from recupera.gazette.layout import read_text
from tests.gazette.texts import read


@pytest.mark.parametrize(
    "text",
    [
        r"$$\text{Eq. 6} \quad y = x$$",
        r"$$\text{Eq. } 6 \qquad y = x \quad (-)$$",
        r"$$y = x \tag{6}$$",
        r"$$y = x \tag*{(6)}$$",
        r"$$y = x \eqno(6)$$",
        r"$$y = x \quad [W] \quad (6)$$",
        r"$$y = x \quad \text{(Gl. 6)}$$",
        r"$$(6) \quad y = x$$",
        "\\[\ny = x \\qquad (6)\n\\]",
        "\\begin{equation}\ny = x \\label{a} \\tag{6}\n\\end{equation}",
        "$$\ny = x\n$$\n\n(6)",
        "$$y = x$$ (6)",
        "$$y = x$$ [W] (6)",
        "$$y = x$$\n(-)\n(Eq. 6)",
        "Gleichung 6\n\n$$y = x$$",
        "**Équation 6 :**\n\n$$y = x$$",
        "### Formula 6\n$$y = x$$",
        "Gleichung 6 $y = x$ (-)",
        r"(6) \(y = x\)",
        "Eq. 6\ty = x\t(-)",
        "| Eq. 6 | $y = x$ | (-) |\n|---|---|---|",
        "<table><tr><td>$y = x$</td><td>(6)</td></tr></table>",
        "It follows that $y = x$ (6).",
        "See Eq. 5 and (4).\n\nIt is, as in Eq. 3:\n\n$$y = x$$\n\n- 12 -\n\n(6)",
    ],
)
def test_a_number_is_found_wherever_it_stands(text):
    assert read(text) == ["6||y=x"]


def test_numbers_on_lines_of_their_own_go_to_the_right_formulas():
    assert read("Eq. 1\n\n$$a = x$$\n\nEq. 2\n\n$$b = x$$") == ["1||a=x", "2||b=x"]
    assert read("$$a = x$$\n\n(1)\n\n$$b = x$$\n\n(2)") == ["1||a=x", "2||b=x"]
    assert read("$$a = x$$ (A.1) $$b = x$$ (3.2a)") == ["A.1||a=x", "3.2a||b=x"]
    assert read(r"\begin{align} a &= x \tag{1} \\ b &= 2 \cdot (3) \tag{2} \end{align}") == ["1||a=x", "2||b=2*(3)"]


def test_a_number_whose_formula_is_lost_or_a_picture_is_unread():
    lost, picture, _ = read("Eq. 1\n\nThe text goes on here.\n\nEq. 2\n\n![](image.png)\n\n$$y = x \\tag{3}$$")
    assert lost.startswith("1||unread: No formula") and picture.startswith("2||unread: It is a picture")


@pytest.mark.parametrize(
    ("lead", "condition"),
    [
        (r"Indien $x \leq 1,5$ geldt:", "x<=1.5"),
        (r"Wenn $x > 1$, $a \geq b$, $c = 1$:", "x>1 and a>=b and c=1"),
        (r"Si $x < 1$ ou $x > 2$, alors :", "x<1 or x>2"),
        (r"Für $0.1 < x < 2.0\text{ m}^3/\text{s}$", "0.1<x<2.0[m3/s]"),
        (r"For $x > 500$ m³/h, the following applies:", "x>500[m3/h]"),
        (r"- if $x$ ≥ 2 · $a$:", "x>=2*a"),
        (r"Indien q_{v,proj} ≤ 1,5 · q_{v} geldt:", "q_v_proj<=1.5*q_v"),
        ("The factor depends on the load. Where $x > 1$, it is:", "x>1"),
        ("If the flow is such that\n$x > 1$, the factor\nis given by:", "x>1"),
        (r"If $x > 1$, the factor $y$ is given by", "x>1"),
        ("If $x > 1$:\n\n7 Annex B: The factors\n", "x>1"),
        ("If $x > 1$:\n\nFigure 2: A store\n\n![](figure.png)", "x>1"),
        (r"(a) $x \ge 3$:", "x>=3"),
    ],
)
def test_the_condition_that_leads_up_to_a_formula(lead, condition):
    assert read(f"{lead}\n\n$$y = x \\tag{{1}}$$")[-1].split("|")[2] == f"y=x if {condition}"


@pytest.mark.parametrize(
    "text",
    [
        "If $x > 1$: $y = 0$.",
        "If $x > 1$, then $y = 0$.",
        "If $x > 1$, $y = 0$.",
        "It is $y = 0$ if $x > 1$.",
        "$$y = 0$$ for $x > 1$",
        "$$y = 0$$\n\nvoor $x > 1$.",
        "Indien x > 1 geldt: y = 0.",
        "| flow | factor |\n|---|---|\n| $x > 1$ | $y = 0$ |",
    ],
)
def test_a_formula_and_its_condition_in_one_sentence_or_row(text):
    assert read(text) == ["||y=0 if x>1"]


@pytest.mark.parametrize(
    "text", ["If $x > 1$: $y = 0$, otherwise $y = 1$.", "It is $y = 0$ if $x > 1$, and $y = 1$ otherwise."]
)
def test_two_cases_in_one_sentence(text):
    assert read(text) == ["||y=0 if x>1", "||y=1 if not(x>1)"]


def test_a_condition_lasts_over_an_alternative_and_a_page_header_and_no_further():
    text = """3 Annex: Stores

2 The factor

If $x > 1$:

$$y = a$$ (1)

or:

4 Annex: Stores

$$y = b$$ (2)

Otherwise:

$$y = c$$ (3)

in which:

$$c = 2a$$ (4)

2.1 The rest

For $x < 0$:

$$z = a$$ (5)

The loss is found as follows:

$$w = z$$ (6)"""
    assert read(text) == [
        *("1|2|y=a if x>1", "2|2|y=b if x>1", "3|2|y=c if not(x>1)", "4|2|c=2*a"),
        *("5|2.1|z=a if x<0", "6|2.1|w=z"),
    ]


def test_a_negation_in_words_is_not_dropped():
    assert "unread" in read("If $x > 1$ does not hold:\n\n$$y = x$$")[0]
    assert "unread" in read("Tenzij $x > 1$:\n\n$$y = x$$")[0]


@pytest.mark.parametrize(
    ("heading", "section"),
    [("## 4.2 Loss", "4.2"), ("4.2. Loss", "4.2"), ("**§ 7 Verlust**", "7"), ("Article 9", "9"), ("ANNEX III", "III")],
)
def test_sections(heading, section):
    assert read(f"1 Scope ....... 2\n\n{heading}\n\n$$y = x$$") == [f"|{section}|y=x"]


@pytest.mark.parametrize(
    ("line", "label", "unit"),
    [
        ("$q_v$ het debiet, in m ³ /h;", "het debiet", "m3/h"),
        ("q_{v}\tthe flow [m³/s]", "the flow", "m3/s"),
        ("- $q_v$: the share (–).", "the share", "-"),
        ("| $q_v$ | le débit | kg/s |", "le débit", "kg/s"),
        ("$q_v$ = the capacity, in kJ/(kg.K);", "the capacity", "kJ/(kg*K)"),
        ("$q_v$ is the temperature in a room, in °C. It is measured.", "the temperature in a room, in °C", "degC"),
        ("$q_v$ die Fläche in $m^2$ des Speichers", "die Fläche in m2 des Speichers", "m2"),
        ("$q_v$ the output of the generator(s)", "the output of the generator(s)", None),
    ],
)
def test_a_legend_gives_meanings_and_units(line, label, unit):
    (meaning,) = read_text("text.md", f"$$y = q_v$$\n\nwhere:\n\n{line}".encode()).legend
    assert meaning[:3] == ("q_{v}", label, unit)


def test_places_count_the_lines_inside_formulas_and_money_starts_none():
    text = read_text("text.md", b"A fee of $5 or $10.\n\n$$\na = x\n$$\n\n$$b = x$$")
    assert [one.place.line for one in text.equations] == [3, 7]
