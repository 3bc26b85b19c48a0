"""Where the branches of a quantity are products with factors in common, those are multiplied once for all rows."""

import functools
import operator
from collections.abc import Sequence
from typing import Any

from recupera.backends import spans
from recupera.backends.tape import Run, Term

Factors = dict[tuple[str, bool], Term]  # by key, and by whether it stands below the line
_MOST_FACTORS, _WIDEST = 10, 1e30  # so that no order of multiplying can overflow
_WORTH_SHARING = 3


def _factors(term: Any) -> Factors | None:
    """None if one is a plain number or stands twice."""
    found: Factors = {}
    pending = [(term, False)]
    for part, is_below in pending:
        if not isinstance(part, Term) or (part.key, is_below) in found:
            return None
        if part.operands and not part.function:
            pending.append((part.operands[0], is_below))
        elif part.function and part.function.name in ("*", "/"):
            pending += zip(part.operands, (is_below, is_below != (part.function.name == "/")), strict=True)
        else:
            found[part.key, is_below] = part
    return found if len(found) <= _MOST_FACTORS else None


def _product(factors: Factors) -> Any:
    above, below = ([term for (_, is_below), term in factors.items() if is_below == side] for side in (False, True))
    return functools.reduce(operator.truediv, below, functools.reduce(operator.mul, above, 1.0))


def factored(runs: Sequence[Run]) -> tuple[Any, list[Any]] | None:
    """What the runs' terms share, and what is left of each. None unless that pays and is safe."""
    each = [_factors(run.term) or {} for run in runs]
    common = {key: term for key, term in each[0].items() if all(key in own for own in each)}
    if len(common) < _WORTH_SHARING:
        return None
    for run, own in zip(runs, each, strict=True):
        ends = (spans.of_term(term, run.bounds) or (0, 0) for term in own.values())
        if not all(low > 1 / _WIDEST and high < _WIDEST for low, high in ends):
            return None
    for run in runs[1:]:
        run.skip(common.values())
    return _product(common), [_product({key: own[key] for key in own if key not in common}) for own in each]
