"""Checks a rule tree: its entries, units, guards and examples, and how well the examples test it.

>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({"regions/here.yaml": b'''
... quantities: {side: {unit: m, label: Side, range: ">= 0"}, area: {unit: m2, label: Area}}
... equations: [{id: square, formula: area = side^2}]'''})
>>> from recupera.verify.check import check_tree
>>> [fault.code for fault in check_tree(tree).faults]  # no example takes the equation
['unreached']
"""
