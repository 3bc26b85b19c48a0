"""The numpy path: many rows at once, with the same results and the same failures as one case at a time."""
