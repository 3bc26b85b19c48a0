"""Sorts rows without a result into kinds that fail alike, so that one row of each can speak for the rest."""

import functools
import hashlib

import numpy as np

from recupera.run.arrays.blocks import array_code, evaluate_block, raising
from recupera.run.arrays.conditions import CONDITION
from recupera.run.arrays.encoded import Encoded
from recupera.run.arrays.frame import Array, Frame
from recupera.run.calculator import Calculator
from recupera.run.deep import unwound


@functools.lru_cache(1 << 14)
def _weights(fact: str) -> Array:
    """A random number for each of the fact's three states."""
    return np.frombuffer(hashlib.blake2b(fact.encode(), digest_size=24).digest(), np.uint64)


def kinds_of(calculator: Calculator, columns: Encoded, names: list[str]) -> Array:
    """A 64-bit hash for each row: of the inputs that it has, the truth of each guard, and the steps that fail."""
    root, code = evaluate_block(calculator, columns, names).frame, array_code(calculator)
    block, upstream = root.block, sorted(calculator.edition.upstream(names))
    # What a row lacks also depends on the guards behind a branch that is undecided.
    with raising():
        for name in upstream:
            unwound(functools.partial(code.partition, root), name)
    kinds = np.zeros(block.size, np.uint64)

    def add(frame: Frame, facts: list[tuple[str, Array]]) -> None:
        total, common = np.zeros(frame.size, np.uint64), 0
        for fact, state in facts:
            if state.ndim:
                total += _weights(fact).take(state)
            else:
                common += int(_weights(fact)[int(state)])
        kinds[frame.index_in()] += total + np.uint64(common % 2**64)

    add(root, [(name, np.isnan(block.given[name])) for name in upstream if name in block.given])
    for frame in root.family():
        add(frame, [(key, truth) for key, truth in frame.items() if key.startswith(CONDITION)])
    for step, frame, rows in block.faults:
        kinds[frame.index_in()] += rows * _weights(step)[2]
    root.release()
    return kinds
