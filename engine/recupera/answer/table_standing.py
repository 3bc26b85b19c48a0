"""The standing of each row of a table."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

import numpy as np

from recupera.answer.contradiction import block_without
from recupera.answer.standing import Ground, Judge
from recupera.backends.buffers import Array, pack, unpack
from recupera.inputs.encoded import Encoded
from recupera.rules.model import STANDINGS
from recupera.run.block import Block, blocks_of
from recupera.run.calculator import Calculator
from recupera.run.trace import Trace

_WORDS = np.array([*STANDINGS, None], object)


class BlockJudge(Judge):
    def __init__(self, block: Block, rows: Encoded) -> None:
        super().__init__(block.calculator, block)
        self.rows = rows

    def anew(self, calculator: Calculator, without: Collection[str] = ()) -> Block:
        return block_without(calculator, self.rows, list(without))

    def encoded(self) -> Encoded:
        return self.rows


def ranks_of(grounds: Iterable[Ground], size: int) -> Array:
    """For each row, the position of its standing among the STANDINGS."""
    masks = dict.fromkeys(STANDINGS, 0)
    for ground in grounds:
        masks[ground.standing] |= ground.rows
    ranks = np.zeros(size, np.uint8)
    for rank, rows in enumerate(masks.values()):
        if rows:
            ranks[unpack(rows, size)] = rank
    return ranks


class TableStanding(Mapping[str, Array]):
    """By target, each row's standing, or None where it failed. A target is judged when it is first looked up.

    The `irregular` rows are not in `table`; `alone` gives the standings of one of them.
    """

    def __init__(
        self,
        calculator: Calculator,
        table: Callable[[], Encoded],
        names: list[str],
        failed: Array,
        irregular: Array,
        alone: Callable[[int], Mapping[str, str]],
    ) -> None:
        self._calculator, self._table, self._names = calculator, table, names
        self._failed, self._irregular, self._alone = failed, irregular, alone
        self._judged: dict[str, Array] = {}

    def __getitem__(self, name: str) -> Array:
        if name not in self._names:
            raise KeyError(name)
        if name not in self._judged:
            self._judged[name] = self._judge(name)
        return self._judged[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def _judge(self, name: str) -> Array:
        table = self._table()
        ranks, regular = np.zeros(table.size, np.uint8), ~(self._failed | self._irregular)
        for rows in blocks_of(table):
            if regular[rows].any():
                part = table.take(rows)
                block = Block(self._calculator, part)
                block.compute(name)
                grounds = BlockJudge(block, part).grounds(Trace(block, {name: pack(regular[rows])}))
                ranks[rows] = ranks_of(grounds, part.size)
        ranks[self._failed] = len(STANDINGS)
        standings = _WORDS[ranks]
        for row in np.flatnonzero(self._irregular & ~self._failed).tolist():
            standings[row] = self._alone(row)[name]
        return standings
