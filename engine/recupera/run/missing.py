"""The inputs that one case lacks, in the order in which to ask for them."""

from collections.abc import Iterable
from typing import NamedTuple

from recupera.compile.asking import Asking, Ways, asking_below, asking_for
from recupera.compile.foresight import missing_for
from recupera.compile.operations import operands_first
from recupera.errors import MissingInputs, Problem
from recupera.language.syntax import Expr
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity, in_language
from recupera.run.calculation import Calculation
from recupera.units import pretty_unit

_TYPED_AS = {"yes/no": "yes | no", "date": "year-month-day"}


class Needs(NamedTuple):
    """`asked` is every input on the live branches, in order: the missing ones, and those given or left to a default."""

    asked: tuple[str, ...]
    missing: tuple[str, ...]
    instead: dict[str, tuple[str, ...]]  # by `ask` quantity that is missing: what its equation still lacks
    reached: frozenset[str]  # every quantity on the live branches, the computed ones too


def needs_of(calculation: Calculation, targets: Iterable[str], conditions: Iterable[Expr | None] = ()) -> Needs:
    """What to give next for the values of some quantities, and to decide some conditions."""
    return _needs(calculation, asking_for(calculation.operations, tuple(targets), *filter(None, conditions)))


def foreseen_needs(calculation: Calculation, targets: Iterable[str]) -> Needs:
    """With what the targets will lack however the open choices are made."""
    operations, names, where = calculation.operations, tuple(targets), calculation.where
    needs = needs_of(calculation, names)
    lacking = [name for name, condition in missing_for(operations, names, where).items() if where(condition)]
    asked = tuple(operations.edition.as_declared([*needs.asked, *reversed(lacking)]))
    return needs._replace(asked=asked, missing=tuple(filter(lacking.__contains__, asked)))


def _needs(calculation: Calculation, asking: Asking) -> Needs:
    where, operations = calculation.where, calculation.operations

    def followed(ways: Ways) -> list[str]:
        return [name for name, condition in ways if where(condition)]

    reached = list(operands_first(followed(asking.start), lambda name: followed(asking.ways.get(name, []))))
    asked = tuple(operations.edition.as_declared(name for name in reached if where(asking.asked[name])))
    missing = tuple(name for name in asked if where(asking.missing[name]))
    direct = (name for name in reached if where(asking.instead[name]))
    instead = {name: _needs(calculation, asking_below(operations, name)).missing for name in direct}
    return Needs(asked, missing, instead, frozenset(reached))


def describe(quantity: Quantity, lang: str = "en") -> str:
    """A quantity's meaning, and what to type for it."""
    kind = " | ".join(quantity.choices) or _TYPED_AS.get(quantity.type) or pretty_unit(quantity.unit)
    kind = ", ".join(filter(None, [kind, quantity.list and f"a list over {quantity.list}"]))
    return (in_language(quantity.label, lang) + (f" [{kind}]" if kind else "")).strip()


def missing_error(edition: Edition, needs: dict[str, Needs]) -> MissingInputs:
    quantities = edition.quantities
    problems = []
    for target, need in needs.items():
        width = max(map(len, need.missing))
        lines = [f"{target} lacks {len(need.missing)} input{'s' * (len(need.missing) > 1)}:"]
        for name in need.missing:
            lines.append(f"  {name:{width}}  {describe(quantities[name])}")
            if sources := need.instead.get(name):
                lines.append(f"  {'':{width}}  (or, to have it computed: {', '.join(sources)})")
        problems.append(Problem("missing", "\n".join(lines), None, "", need.missing, {"target": target}))
    return MissingInputs(*problems)
