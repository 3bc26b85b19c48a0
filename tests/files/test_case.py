import datetime
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recupera.answer.result import evaluate
from recupera.errors import RecuperaError
from recupera.files.case import parse_case
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

RULES = Path(__file__).parent.parent / "other_field"
KEYS = ["price", "first_home", "wage", "months", "principal", "instalment", "earners", "name", "date", "reading", "<<"]
PIECES = [*"019.,-: []{}#\"'\t\n&*!|>%€é\0", "yes", "1e308", "&x ", "*x", "!!binary ", "2020-02-30", "---\n", "~"]
LINES = st.tuples(st.sampled_from(KEYS), st.lists(st.sampled_from(PIECES), max_size=5).map("".join)).map(": ".join)
ENCODINGS = st.sampled_from(["utf-8", "utf-16", "cp1252", "utf-16-le"])
FILES = st.builds(str.encode, st.lists(LINES, max_size=4).map("\n".join), ENCODINGS)


@pytest.fixture(scope="module")
def program():
    return load_program(RuleTree.read(RULES), "north")


@given(FILES | st.binary())
def test_any_file_gives_a_result_or_an_error_that_names_it(program, data):
    try:
        case = parse_case(data, "case.yaml")
        with case.locating():
            book = Calculator(program, case.date or datetime.date(2021, 1, 1), case.reading)
            assert evaluate(book, case.inputs(program.ruleset)).to_json(steps=True)["results"]
    except RecuperaError as error:
        assert str(error).startswith("case.yaml")


def test_decimal_commas_in_a_list_are_not_split():
    with pytest.raises(RecuperaError, match="1,5 in a list may be one number or two"):
        parse_case(b"wage: [1,5, 2,5]", "case.yaml")


def test_a_case_that_is_not_on_disk_opens_no_file(program, tmp_path):
    (tmp_path / "wages.csv").write_text("wage\n5\n")
    inputs = parse_case(f"earners: {tmp_path / 'wages.csv'}".encode(), "upload").inputs(program.ruleset)
    with pytest.raises(RecuperaError, match="only be named in a case file on disk"):
        Calculator(program).calculate(inputs, "income")
