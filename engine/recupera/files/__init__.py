"""The files that a user brings: cases, tables, lists and weather."""
