"""Finds where two answers differ."""

import math
from typing import NamedTuple

TOLERANCE = 1e-12
ABSENT = "(absent)"


class Difference(NamedTuple):
    path: tuple
    ours: object
    theirs: object

    @property
    def is_slight(self):
        """Beyond the tolerance, but more likely the order of operations than another meaning."""
        are_floats = type(self.ours) is type(self.theirs) is float
        return are_floats and math.isclose(self.ours, self.theirs, rel_tol=1e-9, abs_tol=1e-12)


def differences(ours, theirs, integers=(), path=()):
    """Floats agree to the tolerance, unless they stand under a name in `integers`. All else is equal, types too."""
    if type(ours) is not type(theirs):
        yield Difference(path, ours, theirs)
    elif type(ours) is dict:
        for key in theirs | ours:
            yield from differences(ours.get(key, ABSENT), theirs.get(key, ABSENT), integers, (*path, key))
    elif type(ours) is list and len(ours) == len(theirs):
        for index, (one, other) in enumerate(zip(ours, theirs, strict=True)):
            if type(one) is not float or type(other) is not float or one != other:
                yield from differences(one, other, integers, (*path, index))
    elif type(ours) is list:
        own = [[item for item in one if item not in other] for one, other in ((ours, theirs), (theirs, ours))]
        yield Difference((*path, "items that the other lacks"), *own) if any(own) else Difference(path, ours, theirs)
    elif ours != theirs and not (type(ours) is float and _agree(ours, theirs, any(key in integers for key in path))):
        yield Difference(path, ours, theirs)


def _agree(ours, theirs, is_integer):
    if math.isnan(ours) and math.isnan(theirs):
        return True
    return not is_integer and math.isclose(ours, theirs, rel_tol=TOLERANCE)


def by_sort(ours, theirs, integers=()):
    """The first difference of each sort, among the parts that the other release has.

    Where the outcomes differ, so does all else, and that is left out.
    """
    if ours["outcome"] != theirs["outcome"]:
        told = [
            (one["outcome"], one.get("values") or one.get("error messages") or one.get("crash"))
            for one in (ours, theirs)
        ]
        return {f"outcome {grouped(ours['outcome'])}, was {grouped(theirs['outcome'])}": Difference((), *told)}
    found = {}
    for difference in differences({part: ours.get(part, ABSENT) for part in theirs}, theirs, integers):
        nature = ", last digits" if difference.is_slight else ", wording" if difference.path[-1] == "message" else ""
        found.setdefault(difference.path[0] + nature, difference)
    return found


def grouped(code):
    """A constraint's id has a dot, and there are too many to list."""
    return "a constraint" if "." in code else code
