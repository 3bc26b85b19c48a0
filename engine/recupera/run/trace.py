"""The steps behind a result, read back from a finished scope."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from recupera.language import syntax
from recupera.rules.model import Branch, Value
from recupera.run.scope import Scope


class Step(NamedTuple):
    """One quantity of a trace. `origin` is given, default or computed.

    `inputs` are the values in the formula, and `conditions` those that the guard read. The items of a list may take
    different branches; `equation`, `citation`, `when` and `formula` are then those of the first.
    """

    quantity: str
    value: Value
    unit: str
    origin: str
    equation: str | None
    citation: str | None
    when: str | None
    formula: str | None
    inputs: Mapping[str, Value]
    conditions: Mapping[str, Value]


def branches_taken(scope: Scope, name: str) -> list[Branch]:
    list_name = scope.resolvers.edition.quantities[name].list
    homes = scope.items_of(list_name) if list_name else [scope]
    return list({id(home.chosen[name]): home.chosen[name] for home in homes if name in home.chosen}.values())


def _value(scope: Scope, name: str) -> Value:
    """What has been worked out so far. An item that did not need a list quantity shows None."""
    list_name = scope.resolvers.edition.quantities[name].list
    if not list_name:
        return scope.get(name)
    values = [item.get(name) for item in scope.items_of(list_name)]
    return values if not values or any(value is not None for value in values) else None


def build_trace(scope: Scope, targets: Iterable[str], lang: str = "en") -> tuple[Step, ...]:
    """Each step once, after those that it needs."""
    edition = scope.resolvers.edition
    steps: dict[str, Step] = {}
    entered: dict[str, Step] = {}
    pending = list(targets)[::-1]
    while pending:
        name = pending[-1]
        if name in entered:
            steps.setdefault(pending.pop(), entered[name])
            continue
        branches = branches_taken(scope, name)

        def known(names: Iterable[str]) -> dict[str, Any]:
            values = {other: _value(scope, other) for other in names}
            return {other: value for other, value in values.items() if value is not None or other in scope.chosen}

        first = branches[0] if branches else None
        entered[name] = step = Step(
            quantity=name,
            value=_value(scope, name),
            unit=edition.quantities[name].unit,
            origin="given" if name in scope.given else "computed" if name in edition.branches else "default",
            equation=first.equation if first else None,
            citation=edition.citation(first.equation, lang) if first else None,
            when=syntax.to_text(first.when) if first and first.when else None,
            formula=first.formula if first else None,
            inputs=known(operand for branch in branches for operand in branch.operands),
            conditions=known(syntax.names(*(branch.when for branch in branches))),
        )
        pending += [other for other in reversed([*step.conditions, *step.inputs]) if other not in entered]
    return tuple(steps.values())
