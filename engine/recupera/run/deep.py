"""Evaluation on demand is recursive, and a chain of equations may be longer than Python's stack."""

from collections.abc import Callable
from typing import Any, TypeVar

from recupera.errors import RecuperaError

T = TypeVar("T")


class TooDeep(Exception):
    """The stack ran out while `lookup(key)` was at work. It keeps its result, so it can be run ahead of its callers."""

    def __init__(self, lookup: Callable[[Any], Any], key: Any) -> None:
        self.lookup, self.key = lookup, key


def unwound(lookup: Callable[[Any], T], key: Any) -> T:
    """`lookup(key)`, however deep it goes."""
    pending: list[tuple[Callable[[Any], Any], Any]] = []
    while True:
        try:
            if not pending:
                return lookup(key)
            pending[-1][0](pending[-1][1])
            pending.pop()
        except TooDeep as deep:
            if pending and pending[-1][1] == deep.key:
                raise RecursionError from None
            pending.append((deep.lookup, deep.key))
        except RecuperaError:
            if not pending:
                raise
            pending.pop()  # the failure is kept too, and its callers will meet it
