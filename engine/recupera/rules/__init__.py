"""YAML to an immutable ruleset, with a position on everything."""
