"""LaTeX from a formula's tree."""

import pytest

from recupera.errors import Place
from recupera.language.parser import parse_expression
from recupera.pipeline import load_program
from recupera.render.formulas import latex
from recupera.rules.tree import RuleTree


@pytest.fixture
def quantities(small_tree):
    rules = r"""
        quantities:
          a: {symbol: a, unit: "-"}
          b: {symbol: b, unit: "-"}
          star: {symbol: "C_r^*", unit: "-"}
          plain_name: {type: text}
    """
    return load_program(RuleTree.read(small_tree(rules)), "test").ruleset.quantities


def typeset(text, quantities, **options):
    return latex.Typesetter(quantities, **options)(parse_expression(text, Place("test", 1, 1)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a - (b + 0.90)", r"a - \left(b + 0.90\right)"),
        ("a * b / 2", r"a \cdot \frac{b}{2}"),
        ("(a * b) / 2", r"\frac{a \cdot b}{2}"),
        ("-a^2", "-{a}^{2}"),
        ("(-a)^2", r"{\left(-a\right)}^{2}"),
        ("(a / b)^2", r"{\left(\frac{a}{b}\right)}^{2}"),
        ("1e-4^a", r"{\left(1 \cdot 10^{-4}\right)}^{a}"),
        ("star^2", "{C_r^*}^{2}"),
        ("floor(a / b)", r"\left\lfloor \frac{a}{b}\right\rfloor "),
        ("a < b <= 1.56[m]", r"a < b \le 1.56"),
        ('plain_name == "50% $"', r"\text{plain\_name} = \text{50\% \$}"),
    ],
)
def test_a_formula_is_set_as_it_is_typed(quantities, text, expected):
    assert typeset(text, quantities) == expected


def test_a_negative_value_gets_brackets_where_it_needs_them(quantities):
    filled = typeset("a - a + a^2", quantities, values={"a": -3.0})
    assert filled == r"-3 - \left(-3\right) + {\left(-3\right)}^{2}"
    assert typeset("-a", quantities, values={"a": -3.0}) == r"-\left(-3\right)"


@pytest.mark.parametrize("symbol", [r"\input{secret}", "a}", "a_", "a_b_c", "$a$", "a%", r"\\", "<mi>", "a^^5c"])
def test_a_symbol_that_is_more_than_letters_and_scripts_gives_way_to_the_name(quantities, symbol):
    assert latex.symbol_of(quantities["a"]._replace(symbol=symbol)) == r"\text{a}"


def test_words_in_a_symbol_stand_upright(quantities):
    assert latex.symbol_of(quantities["a"]._replace(symbol=r"\eta_{ahu,test}")) == r"\eta_{\mathrm{ahu},\mathrm{test}}"


def test_prose_cannot_hold_commands():
    assert latex.escape_prose(r"\input{x} η ≤ 5 %") == r"\textbackslash{}input\{x\} $\eta$ $\le$ 5 \%"
