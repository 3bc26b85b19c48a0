"""The values of a block of rows, or of the part of it that a branch applies to.

Every value is a float: yes is 1, a word is its number in `Block.words`, and NaN cannot be had. A value that all rows
share stays a numpy scalar.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, Protocol

import numpy as np

from recupera.rules.model import Branch, Value
from recupera.run.deep import TooDeep

Array = Any  # a numpy array over a frame's rows, or a numpy scalar
NAN = np.float64("nan")


def as_float(value: Value, words: dict[str, int]) -> np.float64:
    """A word that is new is added to `words`."""
    if value is None:
        return NAN
    return np.float64(words.setdefault(value, len(words)) if isinstance(value, str) else value)


class Resolvers(Protocol):
    def __getitem__(self, key: str, /) -> "Callable[[Frame], Array]": ...


class Block:
    """What the frames of one block share."""

    def __init__(self, resolvers: Resolvers, size: int, given: Mapping[str, Array], words: dict[str, int]) -> None:
        self.resolvers, self.size, self.given, self.words = resolvers, size, given, words
        self.holes: set[str] = set()  # keys that are NaN in some row
        self.failed = np.zeros(size, bool)
        self.faults: list[tuple[str, Frame, Array]] = []  # the step, and the rows that fail in it
        self.unsure = np.zeros(size, bool)  # a NaN here may be an answer, which only the scalar path can tell
        self.needed: dict[str, list[Frame]] = {}
        self.taken: dict[str, list[tuple[Branch, Frame]]] = {}


class Frame(dict[str, Array]):
    __slots__ = ("_indices", "block", "decimals", "parent", "parts", "ratios", "size")

    def __init__(self, block: Block, parent: "Frame | None" = None, index: Array = None) -> None:
        self.block, self.parent = block, parent
        self.size: int = block.size if parent is None else len(index)
        self.parts: dict[str, Frame | None] = {}
        self.decimals: dict[str, Any] = {}
        self.ratios: dict[tuple[str, bool], Any] = {}
        self._indices = {id(parent): index}

    def __missing__(self, key: str) -> Array:
        holder = self.parent
        while holder is not None and key not in holder:
            holder = holder.parent
        try:
            value = self[key] = self.block.resolvers[key](self) if holder is None else self.own(holder[key], holder)
        except RecursionError:
            raise TooDeep(self.__getitem__, key) from None
        return value

    def index_in(self, ancestor: "Frame | None" = None) -> Array:
        """Where this frame's rows are in an ancestor; by default, in the block."""
        parent = self.parent
        if ancestor is self or parent is None:
            return slice(None)
        if id(ancestor) not in self._indices:
            own = self._indices[id(parent)]
            self._indices[id(ancestor)] = own if parent.parent is None else parent.index_in(ancestor).take(own)
        return self._indices[id(ancestor)]

    def own(self, values: Array, ancestor: "Frame | None" = None) -> Array:
        """This frame's share of an ancestor's values."""
        index = self.index_in(ancestor)
        return values if not values.ndim or isinstance(index, slice) else values.take(index)

    def where(self, key: str, mask: Array) -> "Frame | None":
        """The rows where `mask` holds, or None. A key always stands for the same mask, so its values are kept."""
        if key not in self.parts:
            count = np.count_nonzero(mask) if mask.ndim else self.size * bool(mask)
            if count == self.size:
                return self
            self.parts[key] = Frame(self.block, self, np.flatnonzero(mask)) if count else None
        return self.parts[key]

    def merged(self, values: Array, part: "Frame", replacement: Array) -> Array:
        """A copy of `values` with the rows of `part` replaced."""
        if part is self:
            return replacement
        result = np.array(np.broadcast_to(values, self.size))
        result[part.index_in(self)] = replacement
        return result

    def mark(self, flags: Array, mask: Array = True) -> None:
        """Set one of the block's masks for these rows."""
        index = self.index_in()
        if not np.ndim(mask):
            flags[index if mask else slice(0)] = True
        elif isinstance(index, slice):
            flags |= mask
        else:
            flags[index.compress(mask)] = True

    def fail(self, step: str, mask: Array) -> None:
        if mask.any():
            self.mark(self.block.failed, mask)
            self.block.faults.append((step, self, mask))

    def family(self) -> "Iterator[Frame]":
        """This frame, and all its parts and theirs."""
        frames = [self]
        for frame in frames:
            frames += (part for part in frame.parts.values() if part is not None)
            yield frame

    def release(self) -> None:
        """Frames refer to each other. Without this, their arrays would wait for the garbage collector."""
        for frame in self.family():
            frame.clear()
            frame.parts.clear()
        for records in (self.block.needed, self.block.taken, self.block.faults):
            records.clear()

    def has_holes(self, key: str) -> bool:
        return key in self.block.holes and bool(np.isnan(self[key].min()))
