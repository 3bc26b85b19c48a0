"""One block of rows, evaluated: its targets, and which rows fail."""

import functools
import weakref
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from recupera.rules.model import Entry
from recupera.run.arrays.code import ArrayCode
from recupera.run.arrays.conditions import NO, YES, open_rows
from recupera.run.arrays.encoded import Encoded
from recupera.run.arrays.frame import Array, Block, Frame
from recupera.run.calculator import Calculator
from recupera.run.deep import unwound

# Small enough for a block's arrays to stay in the processor's cache, large enough to outweigh Python's share.
BLOCK_ROWS = 65536
_CODE: "weakref.WeakKeyDictionary[Calculator, ArrayCode]" = weakref.WeakKeyDictionary()


class Evaluated(NamedTuple):
    """`frame` holds the targets. Where a row is `unsure`, only the scalar path can tell whether NaN is an answer."""

    frame: Frame
    failed: Array
    unsure: Array


def array_code(calculator: Calculator) -> ArrayCode:
    if calculator not in _CODE:
        _CODE[calculator] = ArrayCode(calculator.code)
    return _CODE[calculator]


def blocks_of(size: int) -> Iterator[slice]:
    return (slice(start, min(start + BLOCK_ROWS, size)) for start in range(0, size, BLOCK_ROWS))


def has_lists(calculator: Calculator, names: Iterable[str]) -> bool:
    """A row with lists is a table in itself, and takes the scalar path."""
    return any(calculator.edition.quantities[name].list for name in names)


def raising() -> np.errstate:
    return np.errstate(all="raise", under="ignore")


def root_frame(code: ArrayCode, rows: Encoded, given: dict[str, Array], holes: set[str]) -> Frame:
    """`holes` are the given names that are NaN in some rows."""
    frame = Frame(Block(code, rows.size, given, rows.words))
    frame.block.holes |= holes
    frame.update(given)
    # A given column stands as it is, unless a default or an equation has to fill its gaps.
    for name in holes:
        if name in code.edition.branches or code.edition.quantities[name].default is not None:
            del frame[name]
    return frame


def evaluate_block(calculator: Calculator, rows: Encoded, names: list[str]) -> Evaluated:
    code = array_code(calculator)
    given, holes, failed = rows.checked()
    frame = root_frame(code, rows, given, holes)
    block = frame.block
    lacking, refused = np.zeros((2, block.size), bool)
    with raising():
        for name in names:
            lacking |= np.isnan(unwound(frame.__getitem__, name))
        failed |= block.failed | (lacking & ~block.unsure)
        unsure = lacking & block.unsure
        for entry, concerned in [(entry, _concerned(frame, entry)) for entry in calculator.constraints_for(given)]:
            if concerned is not None:
                unwound(functools.partial(_mark_violations, code, entry, refused), concerned)
    # What goes wrong inside a constraint leaves it undecided, so it cannot be trusted to refuse.
    failed |= refused & ~block.failed
    return Evaluated(frame, failed, (unsure | refused) & ~failed)


def _concerned(frame: Frame, entry: Entry) -> Frame | None:
    block = frame.block
    needed = [part for name in entry.concerns for part in block.needed.get(name, ())]
    if not entry.concerns or any(part is frame for part in needed):
        return frame
    mask = np.zeros(block.size, bool)
    for part in needed:
        part.mark(mask)
    for name in block.given.keys() & entry.concerns:
        mask |= ~np.isnan(block.given[name])
    return frame.where(f"concerns {entry.id}", mask)


def _mark_violations(code: ArrayCode, entry: Entry, refused: Array, frame: Frame) -> None:
    part, applies = open_rows(frame, code.parts(entry.when))
    if part is not None and entry.condition is not None:
        broken = part[code.condition(entry.condition)] == NO
        if broken.any():
            part.mark(refused, broken & (applies == YES))
