"""Checks a rule tree: its entries, units, guards and examples, and how well the examples test it."""
