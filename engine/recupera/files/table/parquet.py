"""Parquet, read with polars."""

import math
import os
from collections.abc import Iterator

import polars as pl

from recupera.files import limits
from recupera.files.source import InputFile
from recupera.files.table.header import Header, no_header
from recupera.files.table.headings import Headings
from recupera.files.table.sheet import Sheet, SheetRow, is_empty

_DAMAGE = (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError)
_ROW_GROUP = 262_144  # a usual one, which has to be unpacked whole


class ParquetSheet(Sheet):
    def __init__(self, source: InputFile, names: Headings) -> None:
        self._damaged = source.unreadable("it is not a whole Parquet file")
        # polars would take a name for a pattern or an address.
        origin = os.path.abspath(source.name) if source.data is None else source.data
        try:
            self._scan = pl.scan_parquet(origin, glob=False, hive_partitioning=False)
            headings = self._scan.collect_schema().names()
            self.height: int = self._scan.select(pl.len()).collect().item()
        except _DAMAGE:
            raise self._damaged from None
        if not Header([headings], names).score:
            raise no_header(source.name, names, [[headings]])
        if source.data is not None and self.height * len(headings) > limits.CELLS:
            raise source.past_limit("cells", limits.CELLS)
        super().__init__(source.name, 0, headings)

    def frames(self, first_height: int = _ROW_GROUP) -> Iterator[tuple[int, pl.DataFrame]]:
        """The rows in parts, each with the number of its first."""
        start, step = 0, first_height
        while start < self.height:
            try:
                frame = self._scan.slice(start, step).collect()
            except _DAMAGE:
                raise self._damaged from None
            yield start + 1, frame
            start, step = start + step, _ROW_GROUP

    def rows(self) -> Iterator[SheetRow]:
        for first, frame in self.frames(100):
            # 0.413 in 32 bits is 0.41299998…; its shortest spelling is what was meant.
            plain = frame.with_columns(
                pl.col(pl.Float32).cast(pl.String).cast(pl.Float64), pl.selectors.temporal().dt.to_string()
            )
            for line, row in enumerate(plain.iter_rows(), first):
                cells = [None if isinstance(cell, float) and math.isnan(cell) else cell for cell in row]
                if not is_empty(cells):
                    yield line, cells, None
