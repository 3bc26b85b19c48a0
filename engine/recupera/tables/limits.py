"""Bounds on tables. A CSV or Parquet file on disk may have any number of rows."""

COLUMNS = 2_000
LINE_LENGTH = 1_000_000
ROWS_ABOVE_HEADER = 100
# What is held in memory whole: a workbook, a pipe or an upload.
UNPACKED_BYTES = 300_000_000
PACKING, FREELY_PACKED_BYTES = 200, 20_000_000  # past that size, a workbook may be this many times its file
CELLS = 10_000_000
