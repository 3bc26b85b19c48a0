"""Writes rules from a printed text: a new region, or the act that leads to a new edition.

>>> from recupera.draft.region import draft_region
>>> from recupera.gazette.layout import read_text
>>> files = draft_region(read_text("law.md", b"$$F = 0,5 n$$ (1)"), "here").files
>>> "formula: F = 0.5 * n" in files["equations/here/rules.yaml"]
True
"""
