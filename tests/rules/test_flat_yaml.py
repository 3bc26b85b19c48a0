"""Simple cases are read without PyYAML. Whatever is read so must be what PyYAML makes of it, places and all."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from recupera.rules.document import _flat, _nested

KEYS = st.sampled_from(["a", "b", "q_v", "SEC.cold", "é", "1", "a b", "", "-", "null", "? a"])
PIECES = [*"aé1.-+ ,#:\"'\\[]{}%&*!|>@`~?€°\t\x85\u2028😀", " #", ": ", "---", "\n", "\n  ", "null"]
TEXTS = st.builds(
    str.__add__, st.sampled_from(["", "1", "m", "-2"]), st.lists(st.sampled_from(PIECES), max_size=3).map("".join)
)
VALUES = TEXTS | TEXTS.map('"{}"'.format)
GAPS = st.sampled_from([" ", " ", " ", "  ", "", "\n "])
LINES = st.builds("{}:{}{}{}".format, KEYS, GAPS, VALUES, st.sampled_from(["", " ", "  # x: y ", "#x"]))
BLOCKS = st.lists(LINES | st.sampled_from(["", " ", " # a: 1", "---"]), max_size=3).map("\n".join)
MEMBERS = st.builds('{}"{}":{}{}{}'.format, GAPS, KEYS, GAPS, VALUES, GAPS)
OBJECTS = st.builds(
    "{{{}{}".format, st.lists(MEMBERS, max_size=2).map(",".join), st.sampled_from(["}", "}\n", ",}", ""])
)


@settings(max_examples=3000)
@given(BLOCKS | OBJECTS)
def test_what_is_read_is_what_pyyaml_reads(text):
    problems = []
    flat = _flat(text, "case.yaml")
    if flat is not None:
        assert (flat, []) == (_nested(text, "case.yaml", problems), problems)


@pytest.mark.parametrize("indent", [None, 2])
def test_json_as_programs_write_it_is_read(indent):
    text = json.dumps({"region": "flanders", "t11": -2.5e-7, "ducted": True, "q": "1,5 m3/h"}, indent=indent)
    assert _flat(text, "case.json") == _nested(text, "case.json", [])


def test_a_commented_case_is_read(examples):
    text = (examples / "series-unit.yaml").read_text(encoding="utf-8")
    assert _flat(text, "case.yaml") == _nested(text, "case.yaml", [])
