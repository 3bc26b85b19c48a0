"""Prints a line for each piece of work, and stops the run if its results are wrong."""

import math
import sys

import numpy as np

HEAD = f"{'work':30}{'Recupera':>10}  {'peer':11}{'its time':>9}{'ratio':>9}  aim"


def shown(seconds, limit=None):
    if math.isinf(seconds):
        return f"over {limit:g} s"
    return f"{seconds:.2f} s" if seconds >= 0.9995 else f"{seconds * 1e3:.3g} ms"


def line(work, ours, peer="", theirs=None, at_least=None, at_most=None, limit=None):
    """The ratio is one of speeds with `at_least`, and else one of times. An aim that is missed fails nothing."""
    text = f"{work:30}{shown(ours, limit):>10}"
    if theirs:
        ratio = theirs / ours if at_least else ours / theirs
        figure = f"> {limit / theirs:.0f}" if math.isinf(ours) else f"{ratio:.2f}"
        text += f"  {peer:11}{shown(theirs):>9}{figure:>9}  "
        if at_least or at_most:
            met = ratio >= at_least if at_least else ratio <= at_most
            goal = f"speed >= {at_least}" if at_least else f"time <= {at_most}"
            text += f"{goal:14}{'met' if met else 'missed'}"
        else:
            text += "time, no aim"
    print(text, flush=True)


def agree(peer, ours, theirs, tolerance, exceptions=0):
    differing = np.count_nonzero(~(np.abs(np.asarray(ours) - theirs) <= tolerance))
    if differing > exceptions:
        sys.exit(f"{peer} gives another result in {differing} of {np.size(ours)} values.")
