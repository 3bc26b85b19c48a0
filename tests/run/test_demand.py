"""Which rows read a value."""

import recupera
from recupera.inputs.columns import Columns
from recupera.run.block import Block
from recupera.run.demand import reads

RULES = """
lists: {parts: {label: Parts}}
quantities:
  x: {unit: "-", list: parts}
  z: {unit: "-", list: parts}
  k: {unit: "-"}
  y: {unit: "-"}
  flag: {type: yes/no}
equations:
  - {id: e.1, cases: [{when: x > 0, formula: z = k}, {when: x <= 0, formula: z = 0}]}
  - {id: e.2, cases: [{when: flag, formula: y = k}, {when: not flag, formula: y = sum(z)}]}
"""


def test_an_item_is_not_taken_for_the_row_of_the_same_number(small_tree):
    """Row 1 reads k itself. Row 0 reads it through item 1."""
    calculator = recupera.load("test", rules=small_tree(RULES))._calculator
    rows, _ = Columns(calculator.inputs, {"x": [[-1, 1], [-1, -1]], "flag": [False, True], "k": [2, 3]}).encoded()
    block = Block(calculator, rows)
    block.compute("y")
    assert reads(block, ["y"])["k"] == 0b11
