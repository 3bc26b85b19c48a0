"""Spreadsheets in and out: a table as people save it becomes cases, and their results become a table again."""
