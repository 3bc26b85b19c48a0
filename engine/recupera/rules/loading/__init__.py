"""Builds a region's ruleset from the files of a rule tree. `loader` shows the way."""
