"""A file as a Sheet. Its first bytes say what it is, whatever its name."""

import os
from collections.abc import Iterator

import polars as pl

from recupera.errors import InputError, Place, Problem
from recupera.tables import limits
from recupera.tables.delimited import read_delimited
from recupera.tables.headings import Names, no_header
from recupera.tables.sheet import CHUNK_ROWS, Sheet, Source, chunk_of


def open_sheet(source: Source, names: Names, wanted: str | None = None) -> Sheet:
    with source.open() as file:
        head = file.read(8)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise source.unreadable("it is an old .xls workbook, or has a password", "Save it as .xlsx, without one.")
    if head.startswith(b"PK\x03\x04"):
        from recupera.tables.workbook import read_workbook

        sheet = read_workbook(source, names, wanted)
    elif wanted:
        raise InputError(Problem("unknown-sheet", "Only a workbook has sheets.", Place(source.name)))
    else:
        sheet = _read_parquet(source, names) if head.startswith(b"PAR1") else read_delimited(source, names)
    if len(sheet.headings) > limits.COLUMNS:
        raise source.past_limit("columns", limits.COLUMNS)
    return sheet


def _read_parquet(source: Source, names: Names) -> Sheet:
    damaged = source.unreadable("it is not a whole Parquet file")
    # polars would take a name for a pattern or an address.
    origin = os.path.abspath(source.name) if source.data is None else source.data
    try:
        scan = pl.scan_parquet(origin, glob=False, hive_partitioning=False)
        headings, height = scan.collect_schema().names(), scan.select(pl.len()).collect().item()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        raise damaged from None
    if not names.find_header([headings]).score:
        raise no_header(source.name)
    if source.data is not None and height * len(headings) > limits.CELLS:
        raise source.past_limit("cells", limits.CELLS)
    step = 4 * CHUNK_ROWS  # a usual row group, which has to be unpacked whole

    def read() -> Iterator[tuple[pl.DataFrame, float]]:
        for start in range(0, height, step):
            try:
                cells = scan.slice(start, step).collect()
            except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
                raise damaged from None
            cells.columns = [str(position) for position in range(len(headings))]
            yield chunk_of(cells, start + 1), (start + cells.height) / height

    return Sheet(source.name, 0, headings, read)
