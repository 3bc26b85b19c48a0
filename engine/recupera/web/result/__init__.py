"""A result on a page or in a report."""
