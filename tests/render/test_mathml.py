"""What a reader makes of the MathML must be what was typed."""

import math
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from recupera.errors import Place
from recupera.language import syntax
from recupera.language.parser import parse_expression
from recupera.render.formulas.mathml import MathWriter, differing
from recupera.render.formulas.symbols import is_plain_symbol, scripted, symbol_parts
from recupera.rules.tree import RuleTree
from recupera.web.library import Library
from recupera.words.language import language

VALUES = {"t11": -2.5, "t12": 1.5e-7, "t21": 3.0}


def parse(text):
    return parse_expression(text, Place("test", 1, 1))


@pytest.fixture(scope="module")
def quantities():
    return Library(RuleTree.read()).programs["flanders"].ruleset.quantities


def xml(markup):
    return ElementTree.fromstring(f"<all>{str(markup).replace('<wbr>', '')}</all>")


def read_aloud(node):
    """Python for what stands on the page. Grouping that cannot be seen, such as an mrow, counts for nothing."""
    parts = [read_aloud(child) for child in node]
    if node.tag == "mfrac":
        return f"(({parts[0]})/({parts[1]}))"
    if node.tag == "msup":
        return f"{parts[0]}**({parts[1]})"
    return "".join(parts) or node.text.translate(str.maketrans("−⋅", "-*"))


formulas = st.recursive(
    st.sampled_from([*VALUES, "2", "0.90", "1e-2", "1.23456789012345678901234567890123456789"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/^"), inner).map(" ".join),
        inner.map("({})".format),
        inner.map("-{}".format),
        inner.map("exp({})".format),
    ),
    max_leaves=10,
)


@settings(max_examples=400, deadline=None, derandomize=True)
@given(formulas)
def test_a_formula_with_its_numbers_put_in_reads_as_the_same_value(quantities, text):
    try:
        expected = eval(text.replace("^", "**").replace(" 2", " 2.0"), {"exp": math.exp}, VALUES)
    except (ArithmeticError, TypeError):
        assume(False)
    seen = read_aloud(xml(MathWriter(quantities, values=VALUES)(parse(text))))
    assert eval(seen, {"exp": math.exp}) == pytest.approx(expected, rel=1e-9, nan_ok=True)


@pytest.mark.parametrize(
    ("text", "seen"),
    [
        ("t21 < 4", "=(3<4)"),
        ("t21 < 4 or t21 > 5 and t21 < 6", "=(3<4or(3>5and3<6))"),
        ("1 - t11 * 2 / 4", "=1−(−2.5⋅24)"),
        ("sum(t22^2)", "=∑([1,−2]2)"),
    ],
)
def test_brackets_keep_conditions_signs_and_lists_apart(quantities, text, seen):
    _, right = MathWriter(quantities, values=VALUES | {"t22": [1.0, -2.0]}).sides(parse("t12"), parse(text))
    assert "".join(xml(right).itertext()) == seen


def test_a_divisor_with_a_power_of_ten_stays_one_thing_where_the_fraction_is_too_wide(quantities):
    seen = read_aloud(xml(MathWriter(quantities, values=VALUES)(parse(f"({' + '.join(['t21'] * 30)}) / t12"))))
    assert "/(" in seen and eval(seen) == pytest.approx(90 / 1.5e-7)


def test_constants_keep_their_digits_and_take_the_decimal_mark(quantities):
    markup = MathWriter(quantities, language("nl"))(parse("0.90 * min(1.2[kg/m3], 101325)"))
    assert "".join(xml(markup).itertext()) == "0,90⋅min(1,2;101\u202f325)"


def test_a_power_stands_above_the_subscript(quantities):
    (power,) = xml(MathWriter(quantities)(parse("NTU_ser1^0.22"))).iter("msubsup")
    assert ["".join(part.itertext()) for part in power] == ["NTU", "ser1", "0.22"]


def test_a_long_formula_comes_in_pieces_that_start_with_a_sign(quantities):
    _, *others = xml(MathWriter(quantities)(parse(" + ".join(["t11 * t12"] * 12))))
    assert len(others) > 5 and all("".join(piece.itertext()).startswith("+") for piece in others)


@pytest.mark.parametrize(
    ("own", "other", "marked"),
    [
        ("0.85 * a", "0", ["0.85 * a"]),
        ("0.85 * a", "a", ["0.85"]),
        ("a", "0.85 * a", []),
        ("a - 0.05 / (1.56 - 1) * b", "a - 0.05 / (1.57 - 1) * b", ["1.56"]),
        ("a + b - c", "a + b + c", ["c"]),
        ("a + b + c", "a + c", ["b"]),
        ("a * b / c", "a * b * c", ["c"]),
        ("exp(a^2)", "exp(a^3)", ["2"]),
        ("a < b and c", "a <= b and c", ["a < b"]),
        ("(a + b)", "a + b", []),
    ],
)
def test_the_smallest_changed_part_is_marked(own, other, marked):
    expr = parse(own)
    ids = differing(expr, parse(other))
    assert [syntax.to_text(node) for node in syntax.walk(expr) if id(node) in ids] == marked


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(["a", "12", "_", "^", "{", "}", r"\eta", r"\dot", r"\mathrm", " ", "*", "<", "&"])))
def test_a_symbol_is_refused_or_gives_well_formed_mathml(tokens):
    if is_plain_symbol(symbol := "".join(tokens)):
        for node in xml(scripted(*symbol_parts(symbol))).iter():
            assert len(node) == {"msub": 2, "msup": 2, "mover": 2, "msubsup": 3}.get(node.tag, len(node))
    else:
        assert not symbol.isalnum()
