"""A plan's tape run over a table, and the operations on it that numpy does not have."""

import os
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from recupera.language.syntax import Call, Expr
from recupera.run import exact
from recupera.run.arrays.arithmetic import exact_floats, exact_sign, near_band
from recupera.run.arrays.blocks import blocks_of, raising, root_frame
from recupera.run.arrays.code import ArrayCode
from recupera.run.arrays.encoded import Encoded
from recupera.run.arrays.frame import Array, Frame
from recupera.run.arrays.roots import Inverse
from recupera.run.arrays.tape import Player
from recupera.run.deep import unwound

RUN = "the run"  # the name under which a tape is handed its Run
_MOST_THREADS = 4


class Run:
    """One block. A row on which anything out of the ordinary happens is set `aside` for the general path."""

    def __init__(self, code: ArrayCode, rows: Encoded, aside: Array) -> None:
        self.code, self.rows, self.aside = code, rows, aside
        self._root: Frame | None = None

    def set_aside(self, rows: Array) -> None:
        self.aside |= rows

    def check_range(self, values: Array, low: float | None, high: float | None) -> None:
        if low is not None and not values.min() >= low:
            self.aside |= ~(values >= low)
        if high is not None and not values.max() <= high:
            self.aside |= ~(values <= high)

    def check_whole(self, values: Array) -> None:
        self.aside |= values != np.floor(values)

    def check_cancelled(self, difference: Array, term: Array) -> None:
        if not difference.min() > exact.CANCELLED * _extent(term):
            self.aside |= np.abs(difference) < exact.CANCELLED * np.abs(term)

    def difference(self, a: Array, b: Array, left: Expr, right: Expr, out: Array) -> None:
        """Its sign is that of exact arithmetic."""
        np.subtract(a, b, out)
        band = near_band(_extent(b))
        if out.min() > band or out.max() < -band:
            return
        near = np.flatnonzero((out <= band) & (out >= -band))
        near = near[np.abs(out[near]) <= near_band(b[near] if np.ndim(b) else b)]
        self._settle(out, near, exact_sign, left, right)

    def rounded(self, values: Array, call: Call, out: Array) -> None:
        scale = 10.0 ** exact.decimals_of(call)
        values = values * scale + 0.5 if call.function == "round" else values
        np.abs(np.subtract(values, np.rint(values, out), out), out)
        near = np.flatnonzero(out <= near_band(_extent(values) + 1))
        (np.ceil if call.function == "ceil" else np.floor)(values, out)
        if scale > 1:
            out /= scale
        self._settle(out, near, exact_floats, call)

    def root(self, inverse: Inverse, goal: Array, out: Array) -> None:
        with np.errstate(all="ignore"):
            out[:] = inverse.tabulated(goal)
        self.check_range(out, -np.inf, None)

    def _settle(self, out: Array, rows: Array, function: Any, *exprs: Expr) -> None:
        if len(rows := rows[~self.aside[rows]]):
            if self._root is None:
                self._root = root_frame(self.code, self.rows, self.rows.given, set())
            part = Frame(self._root.block, self._root, rows)
            out[rows] = found = unwound(lambda frame: function(frame, self.code.partition, *exprs), part)
            self.aside[rows] = np.isnan(found)
            part.release()


def choose(mask: Array, where_true: Array, elsewhere: Array, out: Array) -> None:
    """By bits, which takes a third of the time of np.where on a mask without a pattern."""
    bits, other = out.view(np.int64), np.asarray(elsewhere).view(np.int64)
    np.bitwise_xor(np.asarray(where_true).view(np.int64), other, bits)
    bits *= mask
    bits ^= other


def least(a: Array, b: Array, out: Array) -> None:
    np.minimum(a, b, out=out)


def most(a: Array, b: Array, out: Array) -> None:
    np.maximum(a, b, out=out)


def _extent(values: Array) -> float:
    """The greatest size; infinite if there is a NaN."""
    extent = max(values.max(), -values.min()) if np.ndim(values) else abs(values)
    return float(extent) if extent == extent else np.inf


def play(player: Player, code: ArrayCode, table: Encoded, results: list[Array], aside: Array) -> None:
    """Fills `results` and `aside`. numpy lets go of the interpreter while it works, so blocks run side by side."""
    blocks = iter(list(blocks_of(table.size)))

    def work() -> None:
        slots, size = [], 0
        for rows in blocks:
            part = table.take(rows)
            part.words = dict(table.words)
            if size != part.size:
                slots, size = player.new_slots(part.size), part.size
            outside = {RUN: Run(code, part, aside[rows]), **part.given}
            try:
                with raising():
                    found = player.play(slots, outside)
            except FloatingPointError:
                with np.errstate(all="ignore"):
                    found = player.play(slots, outside, aside[rows])
            for result, values in zip(results, found, strict=True):
                result[rows] = values
            if np.count_nonzero(aside[rows]) > size / 2:  # the plan does not suit this table
                for rest in blocks:
                    aside[rest] = True

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with ThreadPoolExecutor(_MOST_THREADS) as pool:
        others = [pool.submit(work) for _ in range(min(cores, _MOST_THREADS) - 1)]
        work()
        for other in others:
            other.result()
