"""What is mended in a YAML file is mended only where it is no part of a text or a comment."""

import pytest
import yaml

from recupera.rules.document import parse_yaml, to_plain

MENDED = ["unit: %", "unit: -", "label: Plate #2", "by: 1,5"]


def read(text):
    problems = []
    root = parse_yaml(text.encode(), "case.yaml", problems)
    assert not problems
    return root


@pytest.mark.parametrize("inner", MENDED)
@pytest.mark.parametrize(
    "form",
    [
        'name: "Hall, @, east}"',
        "name: 'Hall {@} east'",
        "name: 'Hall, @' # a comment}",
        'name: "Hall\n  @\n  {@}"',
        "name: |\n  @\n  {@, b}\n",
        "name: >-\n  Hall\n  @\n  {@}\n",
        "name: Hall  # {@, b}",
        "name: Hall,\n  east # , @}",
        '{"name": "Hall, @, east"}',
    ],
)
def test_valid_yaml_means_what_it_says(form, inner):
    text = "# substitute:\n" + form.replace("@", inner)
    assert to_plain(read(text)) == yaml.safe_load(text)


def test_a_comment_inside_braces_stays_one():
    assert to_plain(read("a: {b: 1, label: x # ends with }\n  }")) == {"a": {"b": "1", "label": "x"}}


def test_slips_are_mended_beside_such_texts_and_keep_their_places():
    root = read(
        'name: "Hall, unit: %, {label: a #1}"\n'
        "unit: %  # {unit: -}\n"
        "substitute: {unit: -, label: Flow [m3/h] #2, by: 1,5, last: x}\n"
    )
    mended = {"unit": "-", "label": "Flow [m3/h] #2", "by": "1,5", "last": "x"}
    assert to_plain(root) == {"name": "Hall, unit: %, {label: a #1}", "unit": "%", "substitute": mended}
    assert root.values["unit"].comment == "  # {unit: -}"
    assert root.values["substitute"].key_places["last"][1:3] == (3, 55)
