"""A case whose uncertain inputs deviate from their values, in each of its sets of inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from recupera.analysis.distributions import Sources, read_sources
from recupera.files.whole_case import WholeCase


class DeviatingCase:
    """`sources` are those of the set that is used.

    The sets are taken to be measured with the same instruments: an input that each gives for itself is off by as many
    standard uncertainties in all of them.
    """

    def __init__(self, case: WholeCase, sources: Sources, targets: Sequence[str]) -> None:
        self.case, self._used = case, {source.name: source for source in sources.items}
        read, stated = case.calculator.inputs.read, case.statistics["uncertainty"]
        self._given = {point: read(inputs) for point, inputs in (case.candidates(targets) or {"": case.inputs}).items()}
        self._own = {}
        for point, given in self._given.items():
            names = [name for name in stated if name in given or name not in case.own_names]
            entries = {"uncertainty": {name: stated[name] for name in names}}
            self._own[point] = read_sources(case.calculator.edition, given, entries, {}).items if names else ()

    def inputs(self, point: str, values: Mapping[str, Any]) -> dict[str, Any]:
        """Those of one set, when the one that is used has these `values`: numbers, or columns of them."""
        found = dict(self._given[point])
        for own in (own for own in self._own[point] if own.name in values):
            used, value = self._used[own.name], values[own.name]
            found[own.name] = value if own == used else own.value + (value - used.value) * (own.u / (used.u or 1.0))
        return found

    def at(self, values: Mapping[str, Any]) -> WholeCase:
        if "" in self._given:
            return WholeCase(self.case.calculator, self.inputs("", values))
        return replace(self.case, points={point: self.inputs(point, values) for point in self._given})
