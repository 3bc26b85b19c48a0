"""Which values the targets really read. All branches are computed, but only a live one asks for inputs or can fail."""

from collections.abc import Iterable, Iterator, Mapping

from recupera.backends.values import Mask, Values
from recupera.compile.operations import Aggregate, Junction, Operation, Selection


def _without(rows: Mask, others: Mask) -> Mask:
    """Every operation on a long mask makes a copy, even one that changes nothing."""
    return rows ^ (rows & others) if others else rows


def operands_read(values: Values, operation: Operation, rows: Mask) -> Iterator[tuple[str, Mask]]:
    """Each operand with the rows, or items, that read it. Reading ends where it is decided or has failed.

    A guard that is not among the values yet may hold.
    """
    level = operation.list
    if isinstance(operation, Aggregate):
        yield operation.operands[0], values.converted(rows, None, operation.over)
    elif isinstance(operation, Selection):
        rows = _without(rows, values.given_in(operation.key, level))
        taken, holding = 0, []
        for guard in operation.guards:
            yield guard, rows
            yes, _, failed = values.masks(guard, level)
            rows = _without(rows, failed | (taken & yes))
            taken |= yes
            holding.append(yes if guard in values else rows)
        yield from ((formula, rows & yes) for formula, yes in zip(operation.formulas, holding, strict=True))
    else:
        for key in operation.operands:
            yield key, rows
            if type(values[key]) is float:
                continue
            yes, gaps, ends = values.masks(key, level)
            if isinstance(operation, Junction) and key in values:
                ends |= yes if operation.deciding else values.everything(level) ^ yes ^ gaps
            rows = _without(rows, ends)


def reads(values: Values, keys: Iterable[str] | Mapping[str, Mask]) -> dict[str, Mask]:
    """By key, the rows that read it; for a list's value, the items. A mapping says which rows ask for each key."""
    operations, asked = (
        values.operations,
        keys if isinstance(keys, Mapping) else dict.fromkeys(keys, values.everything()),
    )
    read = {key: values.converted(rows, None, operations[key].list) for key, rows in asked.items()}
    for operation in reversed(operations.upstream(tuple(asked))):
        if operation.operands and read.get(operation.key):
            level = operation.over if isinstance(operation, Aggregate) else operation.list
            for key, rows in operands_read(values, operation, read[operation.key]):
                own = operations[key].list
                rows = rows if own == level else values.converted(rows, level, own)
                if rows and read.get(key) is not rows:
                    read[key] = read[key] | rows if key in read else rows
    return read
