import pytest
from hypothesis import given
from hypothesis import strategies as st

from recupera.errors import Place, RecuperaError
from recupera.language import syntax
from recupera.language.parser import parse_expression
from tests.rules.formulas import ARITHMETIC, CONDITIONS, WORDS_AND_UNITS


def without_brackets(expr):
    expr = syntax.bare(expr)
    return syntax.with_children(expr, tuple(map(without_brackets, syntax.children(expr))))


@given(ARITHMETIC | CONDITIONS | WORDS_AND_UNITS)
def test_printing_then_parsing_gives_the_same_tree(expr):
    # Printing adds the brackets that a built tree lacks, and a parsed tree holds them as nodes.
    parsed = parse_expression(syntax.to_text(expr))
    assert without_brackets(parsed) == without_brackets(expr)
    assert parse_expression(syntax.to_text(parsed)) == parsed


PIECES = [*"a1.,()^*/-+<>=[]'\" e_²٣\n", "and", "not", "in", "min(", "round(", "given(", "1e", "999", "infinity"]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map(" ".join) | st.lists(st.sampled_from(PIECES)).map("".join))
def test_any_text_is_parsed_or_refused(text):
    try:
        parsed = parse_expression(text)
    except RecuperaError as error:
        assert error.code in ("syntax", "limit", "unknown-function")
    else:
        assert parse_expression(syntax.to_text(parsed)) == parsed


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("-a^2", "-(a^2)"),
        ("a^b^c", "a^(b^c)"),
        ("a - b - c", "(a - b) - c"),
        ("a / b * c", "(a / b) * c"),
        ("a^-b * c", "(a^(-b)) * c"),
        ("not a < b or b and c", "(not (a < b)) or (b and c)"),
        ("a × b − c ≤ a**2", "((a * b) - c) <= (a^2)"),
    ],
)
def test_precedence(text, meaning):
    assert without_brackets(parse_expression(text)) == without_brackets(parse_expression(meaning))


def test_constants_stay_as_printed():
    assert syntax.to_text(parse_expression("0.90*(E-(I+1e-4))")) == "0.90 * (E - (I + 1e-4))"


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("0,85 * a", 11, "decimals with a point"),
        ("min(0,85, a)", 14, "one number or two"),
        ("2 a", 12, "operator"),
        ("log(a)", 10, "ln or log10"),
        ("(a + b", 16, "the formula ends"),
        ('__import__("os")', 10, "found '_'"),
        ("a.__class__", 11, "found '.'"),
    ],
)
def test_a_fault_is_shown_at_its_column(text, column, words):
    with pytest.raises(RecuperaError, match=f"^f.yaml:3:{column}: .*{words}"):
        parse_expression(text, Place("f.yaml", 3, 10))
