"""A plain `calc` reads its arguments without click, and must read them as click does."""

import click
import pytest
from hypothesis import given
from hypothesis import strategies as st

from recupera.cli.calc import calc
from recupera.cli.plain_calc import OPTIONS, arguments_in

WORDS = [*OPTIONS, "unit.yaml", "x=1", "", "-", "--", "-h", "-tx", "--lang=nl", "nl", "NL", "valid", "--tagret"]


def test_it_knows_each_option_of_the_command():
    assert set(OPTIONS) == {name for one in calc.params if isinstance(one, click.Option) for name in one.opts}


@given(st.lists(st.sampled_from(WORDS), max_size=6) | st.lists(st.sampled_from([*OPTIONS, "nl", "valid"]), max_size=9))
def test_what_it_reads_is_what_click_reads(words):
    arguments = arguments_in(words)
    if arguments is not None:
        assert arguments == calc.make_context("calc", list(words)).params


@pytest.mark.parametrize("words", ["", "unit.yaml -t a -t b --set x=1 --json", "--lang fr --min-standing valid a.yaml"])
def test_the_usual_spellings_are_read(words):
    assert arguments_in(words.split()) == calc.make_context("calc", words.split()).params


@pytest.mark.parametrize("words", ["--help", "a.yaml b.yaml", "-t", "--lang xx --lang nl --lang yy", "--jsno"])
def test_help_and_mistakes_are_left_to_click(words):
    assert arguments_in(words.split()) is None
