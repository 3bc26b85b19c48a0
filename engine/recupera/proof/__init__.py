"""Proves the entries of a document against what its text prints, by meaning.

>>> import datetime
>>> from recupera.gazette.layout import read_text
>>> from recupera.pipeline import RuleTree, load_ruleset
>>> from recupera.proof.matching import prove
>>> ruleset = load_ruleset(RuleTree({"regions/here.yaml": b'''
... quantities: {a: {unit: m}, b: {unit: m}}
... equations: [{id: here.1, formula: b = a / 2}]'''}), "here")
>>> text = read_text("law.md", b"$$b = 0,5 a$$ (1)")
>>> [(one.number, one.status) for one in prove(ruleset, datetime.date.today(), text.printed).verdicts]
[('1', 'same')]
"""
