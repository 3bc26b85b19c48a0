"""Reads a printed text: its formulas with their numbers and conditions, its sections and its legends.

    file ─forms→ lines with LaTeX ─layout→ printed equations ─formula→ syntax trees

>>> from recupera.gazette.layout import read_text
>>> text = read_text("fees.md", rb"If $n > 2$:  $$F = 0,85 \\cdot n \\tag{4}$$")
>>> [(one.number, one.when, one.formulas[0].latex) for one in text.equations]
[('4', 'n > 2', 'F = 0,85 \\\\cdot n')]
"""
