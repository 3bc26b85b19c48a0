"""The page for a table of cases."""
