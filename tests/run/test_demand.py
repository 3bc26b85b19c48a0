"""Which rows read a value."""

import recupera

RULES = """
lists: {parts: {label: Parts}}
quantities:
  x: {unit: "-", list: parts}
  z: {unit: "-", list: parts}
  k: {unit: "-"}
  m: {unit: "-"}
  y: {unit: "-"}
  flag: {type: yes/no}
requirements:
  - {id: small, concerns: [k], holds: k < 1}
equations:
  - {id: e.0, formula: k = 2 * m}
  - {id: e.1, cases: [{when: x > 0, formula: z = k}, {when: x <= 0, formula: z = 0}]}
  - {id: e.2, cases: [{when: flag, formula: y = k}, {when: not flag, formula: y = sum(z)}]}
"""


def test_an_item_is_not_taken_for_the_row_of_the_same_number(small_tree):
    """Row 1 reads k itself, and row 0 through item 1. Only a row that reads k fails its requirement."""
    book = recupera.load("test", rules=small_tree(RULES))
    for items, values, standing in (([-1, 1], [4, 6], "invalid"), ([-1, -1], [0, 6], "valid")):
        table = book.evaluate_many({"x": [items, [-1, -1]], "flag": [False, True], "m": [2, 3]}, "y")
        assert (table["y"].tolist(), table.standing["y"].tolist()) == (values, [standing, "invalid"])
