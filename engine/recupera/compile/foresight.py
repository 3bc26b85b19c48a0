"""Lowers what will be missing however the open choices are made, so that it can be asked for together with them."""

import itertools
import math
from collections.abc import Callable

from recupera.compile.asking import Asking, asking_for
from recupera.compile.conditions import FALSE, TRUE, Condition, all_of, any_of, not_
from recupera.compile.program import Operations, lowered_once
from recupera.compile.reading import Where
from recupera.compile.variants import WithChoices
from recupera.language import syntax

_MOST_COMBINATIONS = 16  # with more ways to make them, the choices are asked for first


def missing_for(
    operations: Operations, targets: tuple[str, ...], is_wanted: Callable[[Condition], object] = bool
) -> Where:
    """By input, where the targets lack it now or will lack it.

    Looking ahead from some choices is lowered only if the condition that they are open `is_wanted`.
    """
    asking = asking_for(operations, targets)
    missing = Where(asking.missing)
    for choices, are_open in _open_together(operations, targets).items():
        for name, is_lacking in _lacking_anyway(operations, targets, choices).items() if is_wanted(are_open) else ():
            missing[name] = any_of(missing[name], all_of(are_open, is_lacking))
    return missing


def _guard_names(operations: Operations, name: str) -> list[str]:
    """The words and the yes/no that a quantity's guards read."""
    read = syntax.names(*(branch.when for branch in operations.edition.branches.get(name, ())))
    return [one for one in read if not operations.edition.quantities[one].numeric]


@lowered_once
def _open_together(operations: Operations, targets: tuple[str, ...]) -> dict[tuple[str, ...], Condition]:
    """Each choice, and each set of choices that decide one quantity together, with where those are open."""
    asking, quantities = asking_for(operations, targets), operations.edition.quantities
    sizes = {name: len(quantities[name].choices) for name, missing in asking.missing.items() if missing is not FALSE}
    sizes = {name: size for name, size in sizes.items() if size}
    sets: dict[tuple[str, ...], None] = {(name,): None for name in sizes}
    for name in asking.ways:
        own = sorted(filter(sizes.__contains__, _guard_names(operations, name)))
        sets |= {part: None for count in (2, 3, 4) for part in itertools.combinations(own, count)}
    are_few = _are_few(asking, sizes)
    small = (names for names in sets if math.prod(map(sizes.__getitem__, names)) <= _MOST_COMBINATIONS)
    return {names: all_of(*map(asking.missing.__getitem__, names), are_few) for names in small}


def _are_few(asking: Asking, sizes: dict[str, int]) -> Condition:
    """Where the open choices, of which each has so many words, can be made in few enough ways."""
    reached = {1: TRUE}  # by a number of ways, where some of the open choices so far have that many
    for name, size in sizes.items():
        for count, holds in list(reached.items()):
            more = min(count * size, _MOST_COMBINATIONS + 1)
            reached[more] = any_of(reached.get(more, FALSE), all_of(holds, asking.missing[name]))
    return not_(reached.get(_MOST_COMBINATIONS + 1, FALSE))


@lowered_once
def _lacking_anyway(operations: Operations, targets: tuple[str, ...], choices: tuple[str, ...]) -> Where:
    """By input behind a quantity that waits for the choices, where it is missing whichever way they are made."""
    asking, quantities = asking_for(operations, targets), operations.edition.quantities
    waiting = [name for name in asking.ways if operations.may_need(_guard_names(operations, name), choices)]
    behind = Asking(operations, [way for name in waiting for way in asking.ways[name]], targets).missing
    found = Where(dict.fromkeys(behind, TRUE))
    for words in itertools.product(*(quantities[name].choices for name in choices)):
        variant = WithChoices(operations, dict(zip(choices, words, strict=True)))
        lacking = ((name, all_of(so_far, variant.condition(behind[name]))) for name, so_far in found.items())
        found = Where({name: condition for name, condition in lacking if condition is not FALSE})
    return found
