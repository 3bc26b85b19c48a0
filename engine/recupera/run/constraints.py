"""Finds the constraints that refuse a case, or the rows of a table."""

from collections.abc import Iterable, Sequence

from recupera.backends.values import Mask, Values
from recupera.compile.operations import Check
from recupera.errors import InputError
from recupera.run.demand import reads
from recupera.run.failures import refusal


def concerned(values: Values, targets: Sequence[str], checks: Iterable[Check]) -> list[tuple[Check, Mask]]:
    """Each constraint with the rows that it is tried on: those that give or read what it `concerns`."""
    found, read = [], None
    for check in checks:
        rows = 0 if check.entry.concerns else values.everything()
        for name in check.entry.concerns:
            read = read or reads(values, targets)
            rows |= values.everything() * (name in targets)  # a list without items is asked for too
            rows |= values.given_in(name) | values.converted(read.get(name, 0), values.operations[name].list, None)
        found.append((check, rows))
    return [(check, rows) for check, rows in found if rows]


def refused_rows(values: Values, targets: Sequence[str], checks: Iterable[Check]) -> list[tuple[Check, Mask]]:
    broken = (check for check in checks if values.masks(check.broken)[0])
    found = ((check, rows & values.masks(check.broken)[0]) for check, rows in concerned(values, targets, broken))
    return [(check, rows) for check, rows in found if rows]


def enforce(values: Values, targets: Sequence[str], checks: Sequence[Check]) -> None:
    """Raises if a constraint refuses the case."""
    for check in checks:
        if values[check.broken]:
            break
    else:
        return
    refusing = refused_rows(values, targets, checks)
    if refusing:
        raise InputError(*(refusal(values, check, reads(values, [*targets, check.broken])) for check, _ in refusing))
