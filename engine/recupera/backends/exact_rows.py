"""Exact values for some rows of an array: in ratios where those can hold them, and otherwise in decimals."""

from collections.abc import Callable
from typing import Any

import numpy as np

from recupera.backends import ratios
from recupera.backends.buffers import Array, indices_of, unpack
from recupera.backends.ratios import UNKNOWN, Ratio
from recupera.backends.values import Many, Mask, Values
from recupera.compile.operations import Aggregate, Arithmetic, Constant, Operation, Selection, operands_first
from recupera.language import syntax
from recupera.language.function_row import Function

_FEW_ROWS = 20  # in decimals, these take less time than finding out which of them matter
_LARGEST_SCALE_BITS = 500
_MIXER = np.uint64(0x9E3779B97F4A7C15)  # odd, with bits as if at random


class ExactRows:
    """The rows, or the items of the list `level`, at these indices."""

    def __init__(self, values: Values, level: str | None, indices: Array) -> None:
        self.values, self.level, self.indices = values, level, indices
        self.known: dict[str, Ratio] = {}
        # All that the ratios were made from. Rows that agree in it have the same exact values.
        self.sources: list[Array] | None = []
        self._ways: dict[str, list[tuple[Array, str | None]]] = {}

    def of(self, key: str) -> Ratio:
        for next_key in operands_first([key], self._operands_of, self.known):
            ratio = self._ratio(self.values.operations[next_key])
            bits = ratio.scale.numerator.bit_length() + ratio.scale.denominator.bit_length()
            self.known[next_key] = ratio if bits <= _LARGEST_SCALE_BITS else UNKNOWN
        return self.known[key]

    def formula(self, operation: Arithmetic) -> Ratio:
        leaves = dict(zip(operation.leaves, map(self.of, operation.operands), strict=True))
        return syntax.fold(
            operation.expr,
            lambda leaf: ratios.constant(leaf.text) if isinstance(leaf, syntax.Number) else leaves[leaf],
            lambda function, operands: apply(function, *operands),
        )

    def total(self, operation: Aggregate) -> Ratio:
        self.sources = None
        runs = [] if self.level else [self.values.items_of(row, operation.over) for row in self.indices.tolist()]
        if not runs or not all(runs) or not operation.function.ratios:
            return UNKNOWN
        lengths = np.array(list(map(len, runs)))
        starts = np.cumsum(lengths) - lengths
        items = np.repeat([run.start for run in runs] - starts, lengths) + np.arange(lengths.sum())
        terms = ExactRows(self.values, operation.over, items).of(operation.operands[0])
        return apply(operation.function, terms, len(items), starts)

    def alike(self, among: Array) -> tuple[Array, Array]:
        """Of some of the rows: one of each group that has the same exact values, and each row's group."""
        if self.sources is None or len(among) < 2:
            return np.arange(len(among)), np.arange(len(among))
        table = np.stack([source[among] for source in self.sources or [np.zeros(len(self.indices))]], 1, dtype=float)
        bits = table.view(np.uint64)
        hashes = (bits ^ bits >> np.uint64(32)) @ np.cumprod(np.full(bits.shape[1], _MIXER))
        distinct, groups = np.unique(hashes, return_inverse=True)
        members = np.zeros(len(distinct), int)
        members[groups] = np.arange(len(among))
        return (members, groups) if np.array_equal(bits[members][groups], bits) else (np.arange(len(among)),) * 2

    def _operands_of(self, key: str) -> list[str]:
        operation = self.values.operations[key]
        if isinstance(operation, Selection):
            self._ways[key] = self._ways_of(operation)
            return [formula for _, formula in self._ways[key] if formula]
        return list(operation.operands) if isinstance(operation, Arithmetic) else []

    def _ways_of(self, selection: Selection) -> list[tuple[Array, str | None]]:
        """The formulas that some of the rows take, and which rows those are. None stands for the given value."""
        values, level = self.values, self.level
        everything, given = values.everything(level), values.given_in(selection.key, level)
        guarded = zip(selection.guards, selection.formulas, strict=True) if given != everything else ()
        masks = [(values.masks(guard, level)[0], formula) for guard, formula in guarded]
        ways: list[tuple[Array, str | None]] = []
        for mask, formula in (*masks, (given, None)):
            flags = np.bool_(mask) if mask in (0, everything) else self._at(unpack(mask, values.size(level)))
            if flags.any() and (formula is None or formula in values):
                ways.append((flags, formula))
        return ways

    def _at(self, numbers: Array, own_level: bool = True) -> Array:
        if not own_level and self.level:
            numbers = self.values.spread(numbers, self.level)
        taken = numbers if len(numbers) == len(self.indices) else numbers.take(self.indices)
        if self.sources is not None:
            self.sources.append(taken)
        return taken

    def _typed(self, value: Any) -> Ratio:
        if isinstance(value, Many) and value.numbers is not None:
            return ratios.typed(self._at(value.numbers, value.list == self.level))
        return ratios.typed(value) if isinstance(value, float) else UNKNOWN

    def _ratio(self, operation: Operation) -> Ratio:
        key, values = operation.key, self.values
        if isinstance(operation, Constant):
            return ratios.constant(operation.text) if operation.text else UNKNOWN
        if isinstance(operation, Arithmetic):
            return self.formula(operation)
        if isinstance(operation, Aggregate) and not operation.function.flat:
            return self.total(operation)
        if not isinstance(operation, Selection):
            return self._typed(values[key])
        merged = None
        for flags, formula in self._ways.pop(key):
            piece = self.known[formula] if formula else self._typed(values.given_value(key))
            merged = piece if merged is None else ratios.choose(flags, piece, merged)
        return merged or UNKNOWN


def apply(function: Function, *operands: Any) -> Ratio:
    unknown = function.ratios is None or any(operand is UNKNOWN for operand in operands)
    found: Ratio = UNKNOWN if unknown or not function.ratios else function.ratios(ratios)(*operands)
    return found


def settle(
    operation: Operation,
    values: Values,
    level: str | None,
    rows: Mask,
    in_ratios: Callable[[ExactRows], Array],
    in_decimals: Callable[[int], float],
) -> tuple[Array, Array]:
    """The indices of the rows, and a float for each. NaN is no value, or a row that nothing will read."""
    size = values.size(level)
    exact = ExactRows(values, level, indices := indices_of(rows, size))
    with np.errstate(all="ignore"):
        found = np.full(len(indices), in_ratios(exact))
    rest = np.isnan(found).nonzero()[0]
    if not len(rest):
        return indices, found
    firsts, groups = exact.alike(rest)
    needed, each = np.arange(len(firsts)), np.full(len(firsts), np.nan)
    if len(firsts) > _FEW_ROWS:
        needed = np.unique(groups[unpack(values.wanted(operation.key, level), size)[indices[rest]]])
    each[needed] = [in_decimals(index) for index in indices[rest[firsts[needed]]].tolist()]
    found[rest] = each[groups]
    return indices, found
