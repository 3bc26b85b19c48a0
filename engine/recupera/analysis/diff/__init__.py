"""What differs between two editions of the rules, and for whom."""

from recupera.analysis.diff.comparison import compare
from recupera.analysis.diff.start_cases import example_cases

__all__ = ["compare", "example_cases"]
