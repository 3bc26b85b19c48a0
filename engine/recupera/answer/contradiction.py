"""Whether a given value and the computed one differ by more than the rounding of the figures can explain."""

import copy
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from recupera.backends.buffers import Array, pack, unpack
from recupera.backends.tolerance import is_explained, widened
from recupera.backends.values import Mask
from recupera.compile.program import Operations
from recupera.inputs.encoded import NAN, Encoded
from recupera.inputs.rounding import rounding_of
from recupera.run.block import Block, block_without
from recupera.run.calculation import Calculation
from recupera.run.trace import Trace

_HALVINGS = 12  # of a figure's rounding, in the search for a jump
_LEAST_JUMP = 0.01  # of the value. Smaller steps count as a slope.


def _moved(rows: Encoded, name: str, share: Array) -> Encoded:
    """With one figure moved by a share of its rounding. A default of ours is a rounded figure too."""
    quantity, part = rows.quantities[name], copy.copy(rows)
    numbers = rows.lists[name].numbers if name in rows.lists else rows.given.get(name, NAN)
    if quantity.assumption and quantity.default is not None:
        numbers = np.where(np.isnan(numbers), quantity.default, numbers)
    moved = np.clip(numbers + share * rounding_of(rows, name, numbers), *quantity.range[:2])
    moved = np.where(np.isinf(numbers), numbers, moved)[()]
    if name in rows.lists:
        part.lists = rows.lists | {name: rows.lists[name]._replace(numbers=moved)}
    else:
        part.given = rows.given | {name: moved}
    return part


def beyond_rounding(calculation: Calculation, name: str, rows: Mask) -> Mask:
    """Those of the `rows` in which the given `name` contradicts the figures that it can be computed from.

    Each figure is moved by half a digit, up and down, and the shifts of the computed value are added up. Where a move
    makes it jump, each side counts by itself. A choice or a yes/no is not contradicted if any one such move gives it.
    """
    operations, table, computed = calculation.operations, calculation.encoded(), calculation.restart([name])
    numbers = {one for one, quantity in table.quantities.items() if quantity.type == "number"}
    figures = [
        one
        for one, using in Trace(computed, [name]).used.items()
        if one in numbers and using & rows and (using & computed.given_in(one) or table.quantities[one].assumption)
    ]
    search = _Search(operations, table, name, rows)
    with np.errstate(all="ignore"):
        jumps = search.around(table, figures)
        if jumps and search.left():  # the other side may read other figures
            typed = (one for one in (*table.given, *table.lists) if one in numbers)
            behind = (one for one in typed if operations.may_need(operations[name].operands, [one]))
            search.across(table, list(dict.fromkeys([*figures, *behind])), jumps)
    return search.left()


class _Jump(NamedTuple):
    figure: str
    sign: int
    beyond: Array  # the value just after it; NaN in the rows that do not jump


class _Search:
    """Looks for figures that round to the typed ones and lead to the given value."""

    def __init__(self, operations: Operations, table: Encoded, name: str, rows: Mask) -> None:
        self.operations, self.quantity, self.rows = operations, table.quantities[name], rows
        self.whole = Block(operations, table)
        self.whole.compute(name)
        self.given = self.whole.floats(name)
        self.rounding = rounding_of(table, name, self.given) if self.quantity.type == "number" else 0
        self.unexplained = np.ones(len(self.given), bool)
        self.free: dict[str, Array] = {}  # 0 in the rows where a figure has been moved already, else 1

    def left(self) -> Mask:
        return self.rows & self.whole.converted(pack(self.unexplained), self.quantity.list, None)

    def computed_from(self, inputs: Encoded) -> Array:
        block = block_without(self.operations, inputs, [self.quantity.name])
        block.compute(self.quantity.name)
        return block.floats(self.quantity.name)

    def accept(self, low: Array, high: Array, computed: Array) -> None:
        self.unexplained &= self.given != computed
        if self.quantity.numeric:
            self.unexplained &= ~is_explained(self.quantity, self.given, self.rounding, computed, low, high)

    def around(self, inputs: Encoded, figures: Sequence[str], also: Array = NAN) -> list[_Jump]:
        """Accepts what the figures reach without a jump, from the computed value or as far as `also`."""
        computed, jumps = self.computed_from(inputs), []
        low, high = np.fmin(computed, also), np.fmax(computed, also)
        self.accept(low, high, computed)
        for figure in figures:
            if not self.left():
                break
            ends = {
                sign: self.computed_from(_moved(inputs, figure, sign * self.free.get(figure, 1))) for sign in (1, -1)
            }
            self.unexplained &= (self.given != ends[1]) & (self.given != ends[-1])
            may_jump = self.quantity.numeric and not (self.quantity.list or inputs.quantities[figure].list)
            for sign in ends if may_jump else ():
                ends[sign], beyond = self.sides(inputs, figure, sign, computed, ends[sign])
                jumps += [] if np.isnan(beyond).all() else [_Jump(figure, sign, beyond)]
            low, high = widened(np, low, high, computed, ends[1], ends[-1])
            self.accept(low, high, computed)
        return jumps

    def across(self, inputs: Encoded, figures: Sequence[str], jumps: Sequence[_Jump]) -> None:
        """Goes on in each row from the jump that leads nearest to the given value."""
        beyond = np.array([jump.beyond for jump in jumps])
        nearest = np.nan_to_num(np.abs(beyond - self.given), nan=np.inf).argmin(axis=0)
        also = beyond[nearest, np.arange(len(nearest))]
        signs = np.where(np.isnan(also), 0, np.array([jump.sign for jump in jumps])[nearest])
        moving = np.array([jump.figure for jump in jumps])[nearest]
        for figure in dict.fromkeys(jump.figure for jump in jumps):
            shares = signs * (moving == figure)
            inputs, self.free[figure] = _moved(inputs, figure, shares), 1 - np.abs(shares)
        self.around(inputs, figures, also)

    def sides(self, inputs: Encoded, figure: str, sign: int, start: Array, end: Array) -> tuple[Array, Array]:
        """Of one move: the values just before and just beyond its jump, or else its end and NaN.

        A change that stays in one half of the move, however often that is halved, is a jump.
        """
        least = np.fmax(np.abs(end - start) / 8, _LEAST_JUMP * np.fmax(np.abs(start), np.abs(end)))
        is_open = self.unexplained & unpack(self.rows, len(start))
        jumps = np.flatnonzero(is_open & (np.abs(end - start) > least))
        before, beyond, share = start[jumps], end[jumps], np.zeros(len(jumps))
        for width in (0.5**count for count in range(1, _HALVINGS + 1)):
            if not len(jumps):
                break
            middle = self.computed_from(_moved(inputs.take(jumps), figure, sign * (share + width)))
            is_later = np.abs(beyond - middle) > np.abs(middle - before)
            before, beyond = np.where(is_later, middle, before), np.where(is_later, beyond, middle)
            stays = np.abs(np.subtract(beyond, before)) > least[jumps]
            jumps, before, beyond, share = (own[stays] for own in (jumps, before, beyond, share + is_later * width))
        near, far = end.copy(), np.full(len(end), NAN)
        near[jumps], far[jumps] = before, beyond
        return near, far
