"""Many cases under both sides: how many results move, and by how much."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from recupera.analysis.diff.case import Values, checked_targets, outcomes, values_of
from recupera.analysis.diff.pair import Pair
from recupera.errors import Place, Problem, RecuperaError
from recupera.run.book import Book


class Unit(NamedTuple):
    """One row. `inputs` gives the left side's and the right side's, and raises if the row cannot be read."""

    number: int
    title: str
    place: Place
    inputs: Callable[[], Sequence[Mapping[str, Any]]]


class Move(NamedTuple):
    """`change` is right minus left in the left side's unit, where both are finite numbers."""

    number: int
    title: str
    values: Values
    change: float | None


@dataclass
class Tally:
    """One result over all rows that have it on at least one side."""

    rows: int = 0
    moves: list[Move] = field(default_factory=list)

    @property
    def changes(self) -> list[float]:
        return [move.change for move in self.moves if move.change is not None]

    @property
    def spread(self) -> dict[str, float | None]:
        """Over the rows that move."""
        changes = self.changes
        mean = math.fsum(change / len(changes) for change in changes) if changes else None
        return {"least": min(changes, default=None), "mean": mean, "greatest": max(changes, default=None)}


@dataclass
class TableComparison:
    """`failures` holds the fault of each row that neither side can compute."""

    rows: int = 0
    moved: int = 0
    results: dict[str, Tally] = field(default_factory=dict)
    failures: list[Problem] = field(default_factory=list)

    def to_json(self, left: Book, right: Book) -> dict[str, Any]:
        def tally(item: Tally) -> dict[str, Any]:
            moves = [
                {"row": move.number, "name": move.title, **move.values.to_json(left, right), "change": move.change}
                for move in item.moves
            ]
            return {"rows": item.rows, "moved": len(moves), "change": item.spread, "moves": moves}

        return {
            "rows": self.rows,
            "moved": self.moved,
            "results": {name: tally(item) for name, item in self.results.items()},
            "failures": [problem.to_json() for problem in self.failures],
        }


def compare_table(left: Book, right: Book, units: Iterable[Unit], targets: Iterable[str] = ()) -> TableComparison:
    """It is an error if no row can be computed."""
    pair, comparison = Pair(left, right), TableComparison()
    names = checked_targets(pair, targets)
    first_error = None
    for unit in units:
        comparison.rows += 1
        try:
            found = outcomes(pair, unit.inputs(), names)
        except RecuperaError as error:
            comparison.failures.append(error.problems[0]._replace(place=unit.place))
            first_error = first_error or type(error)(comparison.failures[0])
            continue
        moved = False
        for name, (one, other) in found.items():
            tally, values = comparison.results.setdefault(name, Tally()), values_of(name, one, other)
            tally.rows += 1
            if values.differs:
                numbers = isinstance(one.value, float) and isinstance(other.value, float)
                change = other.value - one.value if numbers and math.isfinite(other.value - one.value) else None
                tally.moves.append(Move(unit.number, unit.title, values, change))
                moved = True
        comparison.moved += moved
    if first_error and not comparison.results:
        raise first_error
    return comparison
