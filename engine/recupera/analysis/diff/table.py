"""What many cases give under both sides: how many results move, and by how much."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from recupera.analysis.diff.case import ComparedResult
from recupera.errors import Problem
from recupera.run.calculator import Calculator


class Move(NamedTuple):
    """`change` is right minus left in the left side's unit, where both are finite numbers."""

    number: int
    title: str
    values: ComparedResult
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
    warnings: list[Problem] = field(default_factory=list)

    def to_json(self, left: Calculator, right: Calculator) -> dict[str, Any]:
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
