"""Works out where lowered conditions hold: as a mask over rows or items, or as far as they are settled beforehand."""

from collections.abc import Callable, Iterable, Sequence

from recupera.backends.values import FAILED, Mask, Values, without
from recupera.compile.conditions import (
    ABSENT,
    FAILURE,
    OTHER,
    YES,
    Condition,
    Fewer,
    Gate,
    Gives,
    Is,
    Not,
    Searched,
    parts_of,
)


def outcome_of(value: object) -> int:
    return YES if value is True else ABSENT if value is None else FAILURE if value is FAILED else OTHER


def rows_where(condition: Condition, values: Values, compute: Callable[[str], None] | None) -> Mask:
    """`compute` adds a value that is not there yet; without it, such a value may have any outcome.

    Nothing is looked at that cannot change the answer.
    """
    known, suspended = values.truths if compute else {}, []
    node, position, found = condition, 0, None
    while condition not in known:
        operands, whole = node.operands, values.everything(node.list)
        if type(node) is Gate:
            deciding = whole if node.is_any else 0
            found = whole ^ deciding if found is None else found
            while found != deciding and position < len(operands) and operands[position] in known:
                mask = values.converted(known[operands[position]], operands[position].list, node.list)
                found, position = found | mask if node.is_any else found & mask, position + 1
            position = len(operands) if found == deciding else position
        else:
            while position < len(operands) and operands[position] in known:
                position += 1
        if position < len(operands):
            suspended.append((node, position, found))
            node, position, found = operands[position], 0, None
        else:
            known[node] = _other(node, values, compute, known) if found is None else whole if found == whole else found
            node, position, found = suspended.pop() if suspended else (node, 0, None)
    return known[condition]


def _other(
    condition: Condition, values: Values, compute: Callable[[str], None] | None, known: dict[Condition, Mask]
) -> Mask:
    whole = values.everything(condition.list)
    if isinstance(condition, Is):
        if condition.key not in values:
            if compute is None:
                return whole
            compute(condition.key)
        yes, gaps, failed = values.masks(condition.key, condition.list)
        by_outcome = {YES: yes, ABSENT: without(gaps, failed), FAILURE: failed}
        if condition.outcomes & OTHER:
            return without(whole, sum(mask for outcome, mask in by_outcome.items() if not outcome & condition.outcomes))
        return sum(mask for outcome, mask in by_outcome.items() if outcome & condition.outcomes)
    if isinstance(condition, Gives):
        return values.given_in(condition.name)
    masks = [known[operand] for operand in condition.operands]
    if isinstance(condition, Fewer):
        these, those, found = _at_least(masks[: condition.count]), _at_least(masks[condition.count :]), 0
        for count, mask in enumerate(those):
            found |= without(mask, these[count] if count < len(these) else 0)
        return found
    assert isinstance(condition, Not), "what takes a search must be supplied before it is asked about"
    return whole ^ masks[0]


def _at_least(masks: Sequence[Mask]) -> list[Mask]:
    """Where at least one of them holds, at least two, and so on.

    >>> _at_least([0b011, 0b110])
    [7, 2]
    """
    found: list[Mask] = []
    for mask in filter(None, masks):
        found = [reached | (one_less & mask) for reached, one_less in zip([*found, 0], [mask, *found], strict=True)]
    return found


def settled(conditions: Iterable[Condition], leaf: Callable[[Condition], bool | None]) -> dict[Condition, bool]:
    """Those of their parts that come out the same in every case, given what `leaf` knows of each `Is` and `Gives`."""
    known: dict[Condition, bool] = {}
    for part in parts_of(conditions):
        truths, truth = [known.get(operand) for operand in part.operands], None
        if isinstance(part, Gate):
            if not part.list and any(operand.list for operand in part.operands):  # a row may have no items
                truths = [None if one else one for one in truths]
            truth = part.is_any if part.is_any in truths else None if None in truths else not part.is_any
        elif isinstance(part, Not):
            truth = None if truths[0] is None else not truths[0]
        elif isinstance(part, Searched):
            truth = False if truths[0] is False else None
        elif isinstance(part, Is | Gives):
            truth = leaf(part)
        if truth is not None:
            known[part] = truth
    return known
