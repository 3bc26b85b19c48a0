"""Formulas typeset as LaTeX and MathML."""
