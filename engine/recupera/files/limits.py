"""Bounds on tables and weather files, as docs/limits.md states them. A CSV or Parquet file may have any length."""

COLUMNS = 2_000
LINE_LENGTH = 1_000_000
ROWS_ABOVE_HEADER = 100
# What is held in memory whole: a workbook, a pipe or an upload.
UNPACKED_BYTES = 300_000_000
PACKING, FREELY_PACKED_BYTES = 200, 20_000_000  # past that size, an archive may unpack to this many times its own
ARCHIVE_PARTS = 10_000
XLS_BYTES = 50_000_000
CELLS = 10_000_000
WEATHER_BYTES = 60_000_000
WEATHER_RECORDS = 600_000
WORD_FILES = 200
