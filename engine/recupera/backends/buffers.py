"""What the array back end is built on: masks as arrays, and buffers that are used again."""

import weakref
from typing import Any

import numpy as np

from recupera.backends.values import Mask

Array = Any  # a numpy array; where it says so, also a number that all rows share
_LARGE_PAGE = 1 << 21  # bytes. Memory that is aligned to it costs one page fault instead of 512.
_IN_A_SLAB = 16  # buffers; those that are never used take no memory
_SMALLEST_POOLED = 12_000  # numbers; the allocator reuses smaller arrays by itself


def pack(flags: Array) -> Mask:
    return int.from_bytes(np.packbits(flags, bitorder="little").data, "little")


def unpack(mask: Mask, size: int) -> Array:
    data = np.frombuffer(mask.to_bytes((size + 7) // 8, "little"), np.uint8)
    return np.unpackbits(data, count=size, bitorder="little").view(bool)


def indices_of(mask: Mask, size: int) -> Array:
    return unpack(mask, size).nonzero()[0]


def mask_of(indices: Array, size: int) -> Mask:
    if not len(indices):
        return 0
    flags = np.zeros(size, bool)
    flags[indices] = True
    return pack(flags)


def bounds_of(numbers: Array) -> tuple[float, float]:
    """The least and the greatest number, NaN aside."""
    return float(np.fmin.reduce(numbers)), float(np.fmax.reduce(numbers))


class Buffers:
    """Arrays for one thread, of up to `capacity` floats. The memory of one that is dropped goes to the next.

    Fresh memory for every operation would cost several times the arithmetic, and would not be in the processor's cache.
    """

    def __init__(self, capacity: int = 0) -> None:
        self.capacity = capacity
        self._free: list[memoryview] = []
        self._lent: dict[int, tuple[Any, memoryview]] = {}

    def new(self, size: int) -> Array:
        if not _SMALLEST_POOLED <= size <= self.capacity:
            return np.empty(size)
        if not self._free:
            length = -(-self.capacity // 8) * 64
            slab = np.empty(_IN_A_SLAB * length + 2 * _LARGE_PAGE, np.uint8)
            starts = range(-slab.ctypes.data % _LARGE_PAGE, len(slab), length)[:_IN_A_SLAB]
            self._free += [slab.data[start : start + length] for start in reversed(starts)]
        memory = self._free.pop()
        array = np.frombuffer(memory, float, size)  # every view of it keeps it alive
        free, lent = self._free, self._lent
        watcher = weakref.ref(array, lambda dead: free.append(lent.pop(id(dead))[1]))
        lent[id(watcher)] = watcher, memory
        return array


UNPOOLED = Buffers()
