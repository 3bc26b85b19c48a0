"""Lowers rules to a program: typed operations in the order of their dependency graph."""
