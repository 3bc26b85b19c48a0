"""Questions about the rules that take more than one calculation.

>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({"regions/here.yaml": b'''
... quantities: {side: {unit: m, label: Side, range: ">= 0"}, area: {unit: m2, label: Area}}
... equations: [{id: square, formula: area = side^2}]'''})
>>> from recupera.analysis.solve import solve
>>> from recupera.files.whole_case import WholeCase
>>> from recupera.pipeline import load_calculator
>>> solve(WholeCase(load_calculator(tree, "here", None, None), {}), "side", "area < 2.25").intervals
(Interval(low=0.0, high=1.5, includes_low=True, includes_high=False),)
"""
