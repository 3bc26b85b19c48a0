"""Spreadsheets in and out: a table as people save it becomes cases, and their results become a table again.

>>> from recupera.rules.tree import RuleTree
>>> tree = RuleTree({"regions/here.yaml": b'''
... quantities: {side: {unit: m, label: Side, range: ">= 0"}, area: {unit: m2, label: Area}}
... equations: [{id: square, formula: area = side^2}]'''})
>>> import io
>>> from recupera.tables.batch import run_batch
>>> from recupera.tables.cases import parse_table
>>> table, output = parse_table(b"region;side [cm]\\nhere;150,0", "in.csv", tree), io.BytesIO()
>>> run_batch(table, output, ["area"]).failed, b"2,25" in output.getvalue()
(0, True)
"""
