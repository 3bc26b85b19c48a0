"""Tables of cubics that stand in for a costly, smooth function of one long array.

A cell's cubic goes through four true values, and is used only if it also meets the one in the cell's middle. Any other
cell gives NaN, and the caller computes those rows in full.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from recupera.backends import tape
from recupera.backends.buffers import Array, Buffers, bounds_of, indices_of, pack
from recupera.backends.values import Mask
from recupera.compile.operations import Arithmetic
from recupera.language.functions import Function

_FORMULA_ERROR, _PART_ERROR = 1e-14, 1e-6
_CELL_BITS, _FRACTION_BITS = 11, 52  # the first bits of a float's fraction say which cell of its octave it lies in
_MOST_OCTAVES = 24
_CALLS_WORTH_A_TABLE = 3
_QUICK = ("+", "-", "*", "/", "negative", "sqrt")


def cubics(values: Array, error: float) -> Array:
    """For each cell, in its own span from 0 to 1, with a row for each power from the highest.

    `values` are half a cell apart, from one cell before the first to one cell after the last.
    """
    around = np.lib.stride_tricks.sliding_window_view(values[::2], 4).T
    found = np.einsum("ij,jk", np.linalg.inv(np.vander(np.arange(-1.0, 3))), around - around[1])
    found[-1] = around[1]
    found[:, ~(np.abs(np.polyval(found, 0.5) / values[3:-2:2] - 1) < error)] = np.nan
    return found


def look_up(table: Array, cells: Array, positions: Array, buffers: Buffers) -> Array:
    out, term = buffers.new(len(cells)), buffers.new(len(cells))
    table[0].take(cells, mode="clip", out=out)
    for coefficients in table[1:]:
        out *= positions
        out += coefficients.take(cells, mode="clip", out=term)
    return out


def _functions(term: Any) -> Iterator[Function]:
    pending = [term]
    for part in pending:
        if isinstance(part, tape.Term):
            pending += part.operands if part.function else part.operands[:1]
            yield from filter(None, [part.function])


def _is_costly_and_smooth(operation: Arithmetic) -> bool:
    if "costly" not in operation.cache:
        functions = list(_functions(tape.term_of(operation)))
        is_smooth = not any(function.picks for function in functions)
        operation.cache["costly"] = is_smooth and sum(f.name not in _QUICK for f in functions) >= _CALLS_WORTH_A_TABLE
    return bool(operation.cache["costly"])


def _computed(term: Any, operands: Mapping[str, Any], parts: list[Array]) -> Array:
    """Its value. That of each part of it is added to `parts`."""
    if not isinstance(term, tape.Term):
        return term
    if not term.function:
        return _computed(term.operands[0], operands, parts) if term.operands else operands[term.key]
    parts.append(term.function.form("arrays")(np)(*(_computed(one, operands, parts) for one in term.operands)))
    return parts[-1]


def _octave(term: Any, shared: Mapping[str, float | None], octave: int) -> Array:
    """In the distance from each cell's start.

    A peak could hide between a cell's points, but only if some part of the formula changes too fast for a cubic.
    """
    halves = 2 ** (_CELL_BITS + 1)
    points, parts = np.ldexp(1 + np.arange(-2, halves + 3) / halves, octave), list[Array]()
    operands = {key: points if number is None else number for key, number in shared.items()}
    found = cubics(_computed(term, operands, parts), _FORMULA_ERROR)
    for part in filter(np.ndim, parts):
        found[:, np.isnan(cubics(part, _PART_ERROR)[0])] = np.nan
    return np.ldexp(found, np.c_[[3, 2, 1, 0]] * (_CELL_BITS - octave))


def _table(operation: Arithmetic, run: tape.Run, octaves: range) -> Array:
    """Cells grow with the number, so a row's value depends on no other row."""
    shared = {key: operand if type(operand) is float else None for key, operand in run.operands.items()}
    made_for, known = operation.cache.get("cubics", (None, {}))
    known = known if made_for == shared else {}
    known |= {octave: _octave(run.term, shared, octave) for octave in octaves if octave not in known}
    operation.cache["cubics"] = shared, known
    return np.hstack([known[octave] for octave in octaves])


def of_formula(operation: Arithmetic, run: tape.Run, rows: Mask) -> Array | None:
    """Its values in these rows, where none can fail. None unless it pays: one operand varies, and is above zero."""
    varying = [key for key, operand in run.operands.items() if type(operand) is not float]
    if len(varying) != 1 or not _is_costly_and_smooth(operation):
        return None
    x = run.operands[varying[0]]
    low, high = np.clip(bounds_of(x), *run.bounds[varying[0]] or (0, 0)).tolist()  # other rows may hold anything
    octaves = range(math.frexp(low)[1] - 1, math.frexp(high)[1])
    if not (2**-60 < low <= high < 2**60 and len(octaves) <= _MOST_OCTAVES):
        return None
    buffers, shift = run.buffers, _FRACTION_BITS - _CELL_BITS
    cells, distances = buffers.new(run.size).view(np.int64), buffers.new(run.size)
    np.bitwise_and(x.view(np.int64), -1 << shift, cells)
    np.subtract(x, cells.view(float), distances)
    cells >>= shift
    cells -= np.float64(2.0 ** octaves[0]).view(np.int64) >> shift
    out = look_up(_table(operation, run, octaves), cells, distances, buffers)
    if math.isnan(out.min()):
        rest = indices_of(pack(np.isnan(out)) & rows, run.size)
        out[rest] = _computed(run.term, run.operands | {varying[0]: x[rest]}, [])
    return out
