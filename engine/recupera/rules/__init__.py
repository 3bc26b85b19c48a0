"""YAML to an immutable ruleset, with a position on everything.

>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({"regions/here.yaml": b'''
... quantities: {side: {unit: m, label: Side, range: ">= 0"}, area: {unit: m2, label: Area}}
... equations: [{id: square, formula: area = side^2}]'''})
>>> from recupera.rules.loading.loader import Loader
>>> [(entry.id, entry.branches[0].needs) for entry in Loader(tree).ruleset("here").entries]
[('square', ('side',))]
"""
