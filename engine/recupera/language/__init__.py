"""The formula language: its syntax tree, its parser, and the table of its operators and functions."""
