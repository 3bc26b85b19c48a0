"""Compares this tree's answers with those of another installed release: `python -m tests.releases --help`."""
