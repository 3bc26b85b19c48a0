"""Two calculators that are asked the same question."""

import functools
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import networkx as nx

from recupera.analysis.diff.meaning import outline
from recupera.analysis.diff.records import Change
from recupera.answer.judging import status_of
from recupera.answer.result import Result, evaluate
from recupera.compile.graph import find_cycles
from recupera.compile.program import Program
from recupera.errors import RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.loading.references import kind_of
from recupera.rules.model import Branch, Entry, Period, Quantity, Value
from recupera.run.calculator import Calculator
from recupera.units import conversion, parse_unit

Inputs = dict[str, Value]
# Two spellings of one formula, or two searches for one root, may part by less.
NOISE = 1e-10


class SideOutcome(NamedTuple):
    value: Value = None
    error: RecuperaError | None = None
    result: Result | None = None

    @property
    def reason(self) -> str | None:
        return " ".join(self.error.problems[0].message.split()) if self.error else None


def status_in(result: Result, requirement: str) -> str:
    """That takes far less than `result.requirements`, which also say what each one lacks."""
    return status_of(result.calculation, result.question.statuses.get(requirement)) or "not_reported"


def apart(one: Value, other: Value) -> bool:
    if isinstance(one, list) and isinstance(other, list):
        return len(one) != len(other) or any(map(apart, one, other))
    if isinstance(one, float) and isinstance(other, float) and one != other:
        return not abs(one - other) <= NOISE * min(abs(one), abs(other)) + 1e-13
    return bool(one != other)


def starting_points(change: Change) -> tuple[str, ...]:
    """The quantities at which a change enters a calculation."""
    entries = [side for side in (change.left, change.right) if isinstance(side, Entry)]
    if not entries:
        return (change.id,)
    if len(entries) == 2 and all(entry.branches for entry in entries):
        ours, theirs = ({(branch.target, outline(branch)) for branch in entry.branches} for entry in entries)
        if ours != theirs:
            return tuple(sorted({target for target, _ in ours ^ theirs}))
    names = (name for entry in entries for name in entry.targets or entry.concerns or entry.needs)
    return tuple(dict.fromkeys(names))


class Pair:
    """A bare number is in the unit that the left side declares."""

    def __init__(self, left: Calculator, right: Calculator) -> None:
        self.calculators = self.left, self.right = left, right
        ours, theirs = left.edition.quantities, right.edition.quantities
        self.quantities = {**theirs, **ours}
        declared = ours.keys() & theirs.keys()
        # What both sides can give: not a quantity whose equations are all out of force on one of them.
        self.shared = {
            name
            for name in declared
            if all(calculator.edition.branches.get(name) != [] for calculator in self.calculators)
        }
        # To give one of these is to hand a value to one side that the other has to work out.
        self.private = {
            name
            for edition in (left.edition, right.edition)
            for name, branches in edition.branches.items()
            if branches and name not in declared and not edition.quantities[name].ask
        }
        self.reshaped = {name for name in declared if _shape(ours[name]) != _shape(theirs[name])}
        self.whole = {name for name in declared if "integer" in (ours[name].type, theirs[name].type)}
        self.headlines = tuple(dict.fromkeys(left.edition.ruleset.results + right.edition.ruleset.results))
        self.rescaled = {name for name in declared if _rescaled(ours[name].unit, theirs[name].unit)}

    def opposite(self, calculator: Calculator) -> Calculator:
        return self.right if calculator is self.left else self.left

    def inputs_for(self, calculator: Calculator, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """Without the names that only the other side knows."""
        known = calculator.edition.quantities
        return {name: value for name, value in inputs.items() if name in known or name not in self.quantities}

    def foreign_keys(self, calculator: Calculator) -> set[str]:
        """The lists, dates and sets of inputs that only the other side knows."""
        ours, theirs = (
            {*one.edition.ruleset.lists, *one.edition.ruleset.dates, *one.edition.ruleset.alternatives}
            for one in (calculator, self.opposite(calculator))
        )
        return theirs - ours

    def spelt(self, inputs: Mapping[str, Value]) -> Inputs:
        """With the unit written out wherever the sides declare different ones."""

        def with_its_unit(name: str, value: Value) -> Value:
            if isinstance(value, list):
                return [with_its_unit(name, item) for item in value]
            unit = self.quantities[name].unit
            return f"{value!r} {unit}".replace(".0 ", " ") if isinstance(value, float) and unit != "-" else value

        return {name: with_its_unit(name, value) if name in self.rescaled else value for name, value in inputs.items()}

    def in_left_unit(self, calculator: Calculator, name: str, value: Value) -> Value:
        if isinstance(value, list):
            return [self.in_left_unit(calculator, name, item) for item in value]
        if name not in self.rescaled or not isinstance(value, float):
            return value
        factor, offset = conversion(calculator.edition.quantities[name].unit, self.quantities[name].unit, declared=True)
        return value * float(factor) + float(offset)

    def outcome(
        self, calculator: Calculator, inputs: Mapping[str, Any], name: str, requirement: str | None = None
    ) -> SideOutcome:
        """The value of a quantity in the left side's unit, or the status of a requirement when it is computed."""
        try:
            result = evaluate(calculator, self.inputs_for(calculator, inputs), name)
        except RecuperaError as error:
            return SideOutcome(error=error)
        if requirement:
            return SideOutcome(status_in(result, requirement), None, result)
        return SideOutcome(self.in_left_unit(calculator, name, result[name]), None, result)

    @functools.cached_property
    def graph(self) -> Any:
        """An edge leads from a quantity to one that needs it on either side."""
        return nx.compose(self.left.edition.graph, self.right.edition.graph)

    def downstream(self, names: Iterable[str]) -> set[str]:
        """The names, and all that may need them on either side."""
        names = set(names)
        return names.union(*nx.bfs_layers(self.graph, list(names & self.graph.nodes)))

    @functools.cached_property
    def steps_to_headline(self) -> dict[str, int]:
        """For each quantity that leads to a headline result of both sides."""
        layers = nx.bfs_layers(self.graph.reverse(copy=False), list(self.shared.intersection(self.headlines)))
        return {name: steps for steps, layer in enumerate(layers) for name in layer}

    def grafted(self, base: Calculator, change: Change) -> Calculator:
        """`base` with just this change taken over from the other side, to tell its effect from that of the others.

        An equation brings all equations for its quantity along, because their guards only fit together. Where the
        mixture would not run, it is the other side as a whole.
        """
        other = self.opposite(base)
        ours, theirs = base.edition, other.edition
        if self.reshaped:
            return other
        quantities = {**theirs.quantities, **ours.quantities}
        out_of_force = {name for name, branches in ours.branches.items() if not branches and theirs.branches.get(name)}
        taken = quantities.keys() - ours.quantities.keys() | out_of_force
        if change.subject == "equation":
            taken |= set(starting_points(change))
        elif change.subject == "quantity" and change.id in theirs.quantities:
            quantities[change.id] = theirs.quantities[change.id]
        checks = [entry for entry in ours.entries.values() if not entry.branches and entry.id != change.id]
        brought = [entry for entry in theirs.entries.values() if not entry.branches and entry.id == change.id]
        brought += _equations(ours, quantities.keys() - taken, "") + _equations(theirs, taken, "'")
        entries = (*checks, *(entry._replace(period=Period(), erratum=None, reading=None) for entry in brought))
        lists = {**theirs.ruleset.lists, **ours.ruleset.lists}
        ruleset = ours.ruleset._replace(quantities=quantities, lists=lists, entries=entries, versions=())
        if find_cycles(ruleset):
            return other
        calculator = Calculator(Program(ruleset), ours.date, ours.readings, ours.dates)
        for name in quantities:
            if name in (theirs if name in taken else ours).branches:
                calculator.edition.branches.setdefault(name, [])  # out of force, which does not make it an input
        return calculator


def _equations(edition: Edition, targets: set[str], mark: str) -> list[Entry]:
    def kept(entry: Entry) -> tuple[Branch, ...]:
        return tuple(branch._replace(equation=entry.id + mark) for branch in entry.branches if branch.target in targets)

    entries = (entry._replace(id=entry.id + mark, branches=kept(entry)) for entry in edition.entries.values())
    return [entry for entry in entries if entry.branches]


def _shape(quantity: Quantity) -> object:
    """A formula that is written for one quantity can be evaluated with another of the same shape."""
    return kind_of(quantity), quantity.list


def _rescaled(one: str, other: str) -> bool:
    ours, theirs = (parse_unit(one), parse_unit(other)) if one and other and one != other else (None, None)
    return bool(ours and theirs and ours != theirs and ours.dimension == theirs.dimension)
