"""A ruleset to a program: its dependency graph and generated code, kept in a cache."""
