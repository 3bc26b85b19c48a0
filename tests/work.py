"""Measures work without a clock."""

import cProfile
import pstats


def calls_of(function):
    """How many calls of any function it makes in this thread."""
    with cProfile.Profile() as profile:
        function()
    return pstats.Stats(profile).total_calls
