"""What LaTeX and MathML have in common: one layout, and signs that come from the table of functions."""

import re

import pytest

from recupera.language.function_row import Function, Notation
from recupera.language.functions import FUNCTIONS
from recupera.language.parser import parse_expression
from recupera.language.syntax import Call, Number
from recupera.render.formulas import latex, mathml


def both(expr):
    """The LaTeX, and the text that the MathML shows."""
    return latex.Typesetter({})(expr), re.sub("<[^>]*>", "", mathml.MathWriter({})(expr))


@pytest.mark.parametrize(
    ("notation", "in_latex", "on_the_page"),
    [
        (Notation(), r"\mathrm{new\_one}\left(2\right)", "new_one(2)"),
        (Notation("lg", r"\lg", subscript="b"), r"\lg_{b}\left(2\right)", "lgb(2)"),
        (Notation("∏", r"\prod"), r"\prod\left(2\right)", "∏(2)"),
        (Notation(fences=("‖", "‖"), latex_fences=(r"\|", r"\|")), r"\left\|2\right\|", "‖2‖"),
        (Notation(fences=("‖", "‖")), r"\mathrm{new\_one}\left(2\right)", "‖2‖"),
    ],
)
def test_a_new_function_is_typeset_from_its_row_alone(monkeypatch, notation, in_latex, on_the_page):
    monkeypatch.setitem(FUNCTIONS, "new_one", Function("new_one", "arithmetic", notation=notation))
    assert both(Call("new_one", (Number("2"),))) == (in_latex, on_the_page)


def test_an_operator_takes_its_sign_from_its_row(monkeypatch):
    monkeypatch.setitem(FUNCTIONS, "*", FUNCTIONS["*"]._replace(notation=Notation("×", r"\times")))
    assert both(parse_expression("2 * 3")) == (r"2 \times 3", "2×3")


@pytest.mark.parametrize(
    ("text", "in_latex", "on_the_page"),
    [
        ("3 * 1[kW]", r"3 \cdot 1\;\text{kW}", "3⋅1\u2009kW"),
        ("1[m]^2", r"{\left(1\;\text{m}\right)}^{2}", "(1\u2009m)2"),
        ("3 * 1.2[kg/m3]", r"3 \cdot 1.2", "3⋅1.2"),
        ("1 - -2 * 3", r"1 - \left(-2 \cdot 3\right)", "1−(−2⋅3)"),
        (
            "yes or no and not no",
            r"\text{yes} \;\text{or}\; \left(\text{no} \;\text{and}\; \text{not}\;\text{no}\right)",
            "yesor(noandnotno)",
        ),
    ],
)
def test_both_show_the_same_units_and_brackets(text, in_latex, on_the_page):
    assert both(parse_expression(text)) == (in_latex, on_the_page)


def test_an_unknown_node_is_not_guessed_at():
    with pytest.raises(AssertionError, match="unreachable"):
        latex.Typesetter({})(object())
